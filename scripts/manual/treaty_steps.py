"""Runs the commands of docs/treaty.md, for its pictures and its test."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.core import QgsVectorLayer

import harness

PAGE = harness.ROOT / "docs" / "treaty.md"


def follow_page(folder: Path) -> dict[str, Any]:
    """The layers that the commands write to ``folder``, by the names of their files."""
    text = PAGE.read_text("utf-8").replace("\\\n", "")
    homes = {".csv": harness.ROOT / "resources" / "samples", ".gpkg": folder, ".html": folder}
    for algorithm, arguments in re.findall(r"qgis_process run (\S+) -- (.*)", text):
        parameters = dict(argument.split("=") for argument in arguments.split())
        for name, value in parameters.items():
            if Path(value).suffix in homes:
                parameters[name] = str(homes[Path(value).suffix] / value)
        harness.run(algorithm, **parameters)
    return {path.stem: QgsVectorLayer(str(path)) for path in folder.glob("*.gpkg")}
