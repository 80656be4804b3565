"""The sheets of Excel's old binary workbooks, through GDAL."""

from __future__ import annotations

import re
from functools import partial
from pathlib import Path
from typing import Any

from osgeo import ogr

from ...core.errors import HaritaError
from .workbooks import (
    DayClock,
    RowReader,
    Sheets,
    iso_date,
    tidy,
)

_TIME_OF_DAY = re.compile(r"([01]\d|2[0-3]):\d\d:\d\d")


def xls_sheets(path: Path) -> Sheets:
    try:
        book = ogr.Open(str(path))
    except RuntimeError:
        book = None
    if book is None:
        raise HaritaError(
            "GDAL cannot open the workbook “{file}”. Save it as XLSX, without a password.",
            file=path.name,
        )
    names = [book.GetLayer(index).GetName() for index in range(book.GetLayerCount())]
    return {name: partial(_xls_rows, book, name) for name in names}


def _xls_rows(book: Any, name: str) -> RowReader:
    layer = book.GetLayerByName(name)
    layer.ResetReading()
    names, kinds = [item.name for item in layer.schema], [item.type for item in layer.schema]
    unnamed = [f"Field{number}" for number in range(1, len(names) + 1)]
    if names != unnamed:
        yield 1, [None if name == other else name for name, other in zip(names, unnamed)]
    for feature in layer:
        cells = [feature.GetField(index) for index in range(len(names))]
        for index, kind in enumerate(kinds):
            if type(cells[index]) is str and _TIME_OF_DAY.fullmatch(cells[index]):
                cells[index] = DayClock(cells[index])
            elif cells[index] is not None and kind == ogr.OFTString:
                cells[index] = tidy(cells[index])
            elif cells[index] and kind in (ogr.OFTDate, ogr.OFTDateTime):
                cells[index] = iso_date(cells[index].replace("/", "-").replace(" ", "T"))
        yield feature.GetFID(), cells
