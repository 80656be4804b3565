"""Keeps i18n/*.ts in step with the source, and compiles the .qm files that the plugin loads.

Run it after changing a string, translate what it lists (Qt Linguist opens the .ts file), and
run it again. To start a language, name it: translations.py de
"""

from __future__ import annotations

import ast
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
FOLDER = ROOT / "i18n"


def _trees() -> list[ast.Module]:
    files = [path for part in ("core", "algorithms", "ui") for path in (ROOT / part).rglob("*.py")]
    return [ast.parse(path.read_text(encoding="utf-8")) for path in sorted(files)]


def _takers(nodes: list[ast.AST]) -> set[str]:
    """``tr``, ``Message`` and all that inherits from it."""
    names = {"tr", "Message"}
    classes = [node for node in nodes if isinstance(node, ast.ClassDef)]
    for _ in range(3):
        names |= {item.name for item in classes if names & set(map(ast.unparse, item.bases))}
    return names


def _code_strings() -> Iterator[str]:
    nodes = [node for tree in _trees() for node in ast.walk(tree)]
    takers = _takers(nodes)
    for node in nodes:
        if isinstance(node, ast.Call) and node.args and ast.unparse(node.func) in takers:
            first = node.args[0]
            for text in (first.body, first.orelse) if isinstance(first, ast.IfExp) else (first,):
                if isinstance(text, ast.JoinedStr):
                    raise ValueError(f"An f-string cannot be translated: {ast.unparse(text)}")
                if isinstance(text, ast.Constant) and isinstance(text.value, str):
                    yield text.value


def _model_strings() -> Iterator[str]:
    """Titles, help and the labels of inputs and outputs."""
    paths = (
        "Option[@name='model_name']",
        "Option[@name='help']/Option[@name='ALG_DESC']",
        "Option[@name='help']/Option[@name='SHORT_DESCRIPTION']",
        "Option[@name='parameterDefinitions']/Option/Option[@name='description']",
        "Option[@name='parameterDefinitions']/Option/Option[@name='help']",
        "Option[@name='parameterDefinitions']/Option/Option[@name='options']/Option",
        ".//Option[@name='outputs']/Option/Option[@name='component_description']",
    )
    for file in sorted((ROOT / "resources" / "models").glob("*.model3")):
        model = ElementTree.parse(file).getroot()
        for item in (item for path in paths for item in model.iterfind(path)):
            yield from item.get("value", "").split("\n")


def source_strings() -> list[str]:
    return [text for text in dict.fromkeys([*_code_strings(), *_model_strings()]) if text]


def read(language: str) -> dict[str, str]:
    """The finished translations."""
    path = FOLDER / f"harita_{language}.ts"
    messages = ElementTree.parse(path).iterfind(".//message") if path.exists() else []
    return {
        item.findtext("source", ""): item.findtext("translation", "")
        for item in messages
        if item.find("translation[@type]") is None
    }


def write(language: str, known: dict[str, str]) -> list[str]:
    """Writes the .ts and the .qm file, and returns the strings that have no translation."""
    catalogue = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = ElementTree.SubElement(catalogue, "context")
    ElementTree.SubElement(context, "name").text = "Harita"
    strings = source_strings()
    for text in strings:
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if known.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(text)
    ElementTree.indent(catalogue)
    path = FOLDER / f"harita_{language}.ts"
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_text(head + ElementTree.tostring(catalogue, "unicode") + "\n", encoding="utf-8")
    program = shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease"
    subprocess.run([program, "-silent", str(path)], check=True)
    return [text for text in strings if not known.get(text)]


def languages() -> list[str]:
    return sorted(path.stem.partition("_")[2] for path in FOLDER.glob("harita_*.ts"))


if __name__ == "__main__":
    for code in sys.argv[1:] or languages():
        for missing in write(code, read(code)):
            print(f"{code}: {missing}")
