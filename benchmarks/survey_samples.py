"""A synthetic mountain survey as QGIS layers, for the benchmark and the pictures."""

from __future__ import annotations

from typing import Any

import numpy as np
from survey_truth import buried_masses, observe

REDUCTION_FIELDS = {
    f"{name.upper()}_FIELD": name
    for name in ("id", "height", "n", "xi", "eta", "from", "to", "back", "type", "value")
}


def layer(fields: list[tuple[str, str]], rows: list[list[Any]], places: Any = None) -> Any:
    """A memory table, or points if longitudes and latitudes are given."""
    from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsVectorLayer

    kind = "None" if places is None else "Point"
    definitions = "".join(f"&field={name}:{field_type}" for name, field_type in fields)
    result = QgsVectorLayer(f"{kind}?crs=EPSG:4258{definitions}", kind, "memory")
    features = [QgsFeature() for _ in rows]
    for index, (feature, row) in enumerate(zip(features, rows)):
        feature.setAttributes(row)
        if places is not None:
            feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*places[index])))
    result.dataProvider().addFeatures(features)
    return result


def network(size: int, count: int) -> tuple[Any, Any]:
    """``size`` stations, and ``count`` exact observations of five types between them."""
    random = np.random.default_rng(3)
    places = random.uniform([31.87, 38.9], [32.13, 39.1], (size, 2))
    lon, lat = places.T
    height = 1600 + 700 * np.sin(35 * lon) * np.cos(45 * lat)
    values = np.vstack([lon, lat, height, buried_masses(lon, lat).T])
    fields = [("id", "string"), *((name, "double") for name in ("height", "n", "xi", "eta"))]
    stations = [[f"P{index}", *row] for index, row in enumerate(values[2:].T.tolist())]

    start = random.integers(size, size=count)
    end, back = (start + random.integers(1, size, (2, count))) % size
    true, behind = (observe(values[:, start], values[:, other]) for other in (end, back))
    true["direction"] = (true["azimuth"] + start) % 360
    true["angle"] = (true["azimuth"] - behind["azimuth"]) % 360
    kinds = ["slope_distance", "zenith", "direction"] * 3 + ["angle", "azimuth"]
    table = [
        [
            f"P{start[i]}",
            f"P{end[i]}",
            f"P{back[i]}" if kind == "angle" else None,
            kind,
            float(true[kind][i]),
        ]
        for i, kind in enumerate(kinds[i % len(kinds)] for i in range(count))
    ]
    columns = [*((name, "string") for name in ("from", "to", "back", "type")), ("value", "double")]
    return layer(fields, stations, places), layer(columns, table)
