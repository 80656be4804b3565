"""When and from what a result was computed, so that the other side can repeat it."""

from __future__ import annotations

import configparser
import hashlib
from collections.abc import Iterator
from datetime import datetime, timezone
from pathlib import Path

from qgis.core import Qgis, QgsCoordinateReferenceSystem

from ...core.ellipsoid import Ellipsoid
from ..common.i18n import tr
from ..common.resources import ROOT
from ..crs.parts import describe
from ..framework.run import Run
from ..reports.report import Report
from ..tables.sources import Source
from .attributes import label_of

#: Bytes of a file that are read between two chances to cancel.
_BLOCK = 2**22
_SQLITE = b"SQLite format 3\0"


def add_provenance(
    report: Report, run: Run, crs: QgsCoordinateReferenceSystem, ellipsoid: Ellipsoid
) -> None:
    """The date, the versions, the datum, every parameter that has a value, and every layer."""
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    shape = f"1/f = {1 / ellipsoid.flattening:.12g}" if ellipsoid.flattening else "f = 0"
    report.heading(tr("Datum and parameters"))
    facts = [
        (tr("Date"), datetime.now(timezone.utc).strftime("%Y-%m-%d %H:%M UTC")),
        (tr("Software"), f"Harita {metadata['general']['version']}, QGIS {Qgis.version()}"),
        (tr("Datum and coordinates"), describe(crs)),
        (tr("Ellipsoid"), f"{ellipsoid.name}: a = {ellipsoid.semimajor_axis:.12g} m, {shape}"),
    ]
    report.table([], [*facts, *_settings(run)])
    report.heading(tr("Inputs"))
    for name, inputs in run.inputs.items():
        for found, source in zip(inputs, run.sources(name)):
            report.table([], _layer(run, source, Path(found.path)))
    report.paragraph(
        tr(
            "The checksum of the features covers the geometry and the values of those that were "
            "read, in their order. That of a file is what any SHA-256 tool gives."
        )
    )


def _settings(run: Run) -> Iterator[tuple[str, str]]:
    for item in run.algorithm.parameterDefinitions():
        name, kind = item.name(), item.type()
        if kind == "boolean":
            yield item.description(), tr("Yes") if run.boolean(name) else tr("No")
        elif kind == "enum" and name != "ELLIPSOID":
            yield item.description(), item.options()[run.choice(name)]
        elif kind == "number" and (run.given(name) or item.defaultValue() is not None):
            yield item.description(), f"{run.number(name):.12g}"
        elif kind in ("field", "point") and run.text(name):
            yield item.description(), run.text(name)


def _layer(run: Run, source: Source, path: Path) -> Iterator[tuple[str, str]]:
    count, digest = 0, hashlib.sha256()
    for count, feature in enumerate(source.features(), 1):  # noqa: B007
        run.check_cancel()
        digest.update(feature.geometry().asWkb().data())
        digest.update(("\t".join(map(label_of, feature.attributes())) + "\n").encode())
    role = run.algorithm.parameterDefinition(source.parameter).description()
    crs = describe(source.crs) if source.crs.isValid() else ""
    yield role, "; ".join(filter(None, [source.name or path.name, crs]))
    yield tr("Features"), str(count)
    yield tr("SHA-256 of the features"), digest.hexdigest()
    if path.is_file() and (checksum := _file_checksum(run, path)):
        yield tr("SHA-256 of {file}").format(file=path.name), checksum


def _file_checksum(run: Run, path: Path) -> str:
    """Empty for an SQLite file, such as a GeoPackage, which changes whenever QGIS opens it."""
    with path.open("rb") as file:
        digest = hashlib.sha256(start := file.read(len(_SQLITE)))
        if start == _SQLITE:
            return ""
        while block := file.read(_BLOCK):
            run.check_cancel()
            digest.update(block)
    return digest.hexdigest()
