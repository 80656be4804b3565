"""Self-contained, printable HTML reports. All text is escaped here, so it stays text."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape
from pathlib import Path

from ...core.errors import HaritaError
from .svg import Drawing

_STYLE = """
body { font: 14px/1.45 sans-serif; color: #1d2733; background: #fff; max-width: 62em;
       margin: 2em auto; padding: 0 1em }
h1 { font-size: 1.6em } h2 { font-size: 1.2em; margin-top: 1.6em; break-after: avoid }
table { border-collapse: collapse; margin: .8em 0; font-variant-numeric: tabular-nums }
th, td { border-bottom: 1px solid #ccd3da; padding: .25em .6em; text-align: left;
         vertical-align: top }
th { background: #eef2f6 } .number { text-align: right; white-space: nowrap }
.wide { font-size: .85em } .wide th, .wide td { padding: .25em .4em }
figure { display: inline-block; margin: .5em 1em .5em 0; max-width: 100%; vertical-align: top }
figcaption { font-size: .9em; color: #4a5866 } svg { max-width: 100%; height: auto }
tr, figure { break-inside: avoid }
@media print { body { font-size: 9pt; margin: 0; max-width: none } }
"""
#: A table with more columns is set smaller, to fit on a sheet of paper.
_MOST_COLUMNS = 8


class Report:
    def __init__(self, title: str) -> None:
        self._title = escape(title)
        self._body = [f"<h1>{self._title}</h1>"]

    def heading(self, text: str) -> None:
        self._body.append(f"<h2>{escape(text)}</h2>")

    def paragraph(self, text: str) -> None:
        self._body.append(f"<p>{escape(text)}</p>")

    def table(
        self, header: Sequence[str], rows: Iterable[Sequence[object]], numbers: Iterable[int] = ()
    ) -> None:
        """``numbers`` lists the columns to align right; an empty header is left out."""
        right = set(numbers)

        def row(tag: str, cells: Sequence[object]) -> str:
            opening = (f"<{tag}>", f'<{tag} class="number">')
            parts = (f"{opening[i in right]}{escape(str(c))}</{tag}>" for i, c in enumerate(cells))
            return f"<tr>{''.join(parts)}</tr>"

        head = f"<thead>{row('th', header)}</thead>" if header else ""
        body = "\n".join(row("td", cells) for cells in rows)
        look = ' class="wide"' * (len(header) > _MOST_COLUMNS)
        self._body.append(f"<table{look}>{head}<tbody>{body}</tbody></table>")

    def figure(self, drawing: Drawing, caption: str) -> None:
        self._body.append(
            f'<figure style="width:{drawing.width:g}px">{drawing.markup()}'
            f"<figcaption>{escape(caption)}</figcaption></figure>"
        )

    def write(self, path: str) -> None:
        head = f'<meta charset="utf-8"><title>{self._title}</title><style>{_STYLE}</style>'
        body = "\n".join(self._body)
        page = f"<!DOCTYPE html>\n<html><head>{head}</head>\n<body>\n{body}\n</body></html>\n"
        try:
            Path(path).write_text(page, encoding="utf-8")
        except OSError as error:
            raise HaritaError(
                "Could not write the report to {path}: {cause}", path=path, cause=error.strerror
            ) from error
