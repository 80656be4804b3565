"""The XML parts of a zipped workbook.

What makes strangers' XML dangerous is entities, which only a document type can declare. No
spreadsheet writes one, so a part that has one is refused before it is parsed.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser  # nosec B405
from xml.parsers import expat
from zipfile import ZipFile

__all__ = ["BLOCK", "Element", "XmlParts"]

#: Bytes of XML. The elements of a larger block would keep the garbage collector busy.
BLOCK = 1 << 13


class XmlParts:
    def __init__(self, archive: ZipFile, check_cancel: Callable[[], None]) -> None:
        self.archive = archive
        self._check_cancel = check_cancel

    def root(self, part: str) -> Element:
        *_, (document, _) = self._growing(part)
        return document[0]

    def elements(self, part: str, *names: str) -> Iterator[Element]:
        """The elements with the first name, and those around them with another, as each ends.

        ``iterparse`` would spend as much time again on an event for every cell.
        """
        for document, is_open in self._growing(part):
            yield from _taken(document, names, is_open)

    def _growing(self, part: str) -> Iterator[tuple[Element, bool]]:
        """The parent of the part's root after each block, and whether more is to come."""
        self._refuse_document_type(part)
        builder = TreeBuilder()
        document, parser = builder.start("", {}), XMLParser(target=builder)  # nosec B314
        with self.archive.open(part) as stream:
            while block := stream.read(BLOCK):
                self._check_cancel()
                parser.feed(block)
                yield document, True
        parser.close()
        yield document, False

    def _refuse_document_type(self, part: str) -> None:
        """It can only stand before the first element."""

        def refuse(*declaration: object) -> None:
            raise ValueError("DOCTYPE")

        parser, started = expat.ParserCreate(), []
        parser.StartDoctypeDeclHandler = refuse
        parser.StartElementHandler = lambda name, attributes: started.append(name)
        with self.archive.open(part) as stream:
            while not started:
                # Expat may hold a long token back until it is told that the part has ended.
                block = stream.read(BLOCK)
                parser.Parse(block, not block)


def _taken(parent: Element, names: tuple[str, ...], is_open: bool) -> Iterator[Element]:
    """Takes out what is complete, which is all but the last child of an open element."""
    count = max(len(parent) - is_open, 0)
    for child in parent[:count]:
        if not child.tag.endswith(names[0]):
            yield from _taken(child, names, False)
        if child.tag.endswith(names):
            yield child
    del parent[:count]
    if len(parent) and not parent[0].tag.endswith(names[0]):
        yield from _taken(parent[0], names, True)
