"""Every switch between QGIS versions and between Qt 5 and Qt 6."""

from __future__ import annotations

from datetime import date, datetime, time

import numpy as np
from qgis.core import Qgis, QgsField
from qgis.PyQt.QtCore import QMetaType, QVariant

if Qgis.QGIS_VERSION_INT >= 33800:
    _FIELD_TYPES = {
        float: QMetaType.Type.Double,
        int: QMetaType.Type.Int,
        str: QMetaType.Type.QString,
        bool: QMetaType.Type.Bool,
        np.int64: QMetaType.Type.LongLong,
        date: QMetaType.Type.QDate,
        time: QMetaType.Type.QTime,
        datetime: QMetaType.Type.QDateTime,
    }
else:
    _FIELD_TYPES = {
        float: QVariant.Double,
        int: QVariant.Int,
        str: QVariant.String,
        bool: QVariant.Bool,
        np.int64: QVariant.LongLong,
        date: QVariant.Date,
        time: QVariant.Time,
        datetime: QVariant.DateTime,
    }


def make_field(name: str, kind: type) -> QgsField:
    """A field for ``float``, ``int``, ``str``, ``bool``, dates and times, or ``np.int64``."""
    return QgsField(name, _FIELD_TYPES[kind])


def is_null(value: object) -> bool:
    """Whether an attribute is empty: ``NULL`` on Qt 5, ``None`` on Qt 6."""
    return value is None or (isinstance(value, QVariant) and value.isNull())
