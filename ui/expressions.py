"""Expression functions, for the field calculator, labels and the modeler."""

from __future__ import annotations

import math
import re
from functools import cache
from html import escape
from typing import Any, Callable, NamedTuple, TypeVar

from qgis.core import QgsExpression, QgsExpressionFunction, QgsGeometry, QgsPointXY

from ..algorithms.common.compat import is_null
from ..algorithms.common.i18n import tr
from ..core.angles import Unit, format_angle, format_dms, parse_angle, parse_number
from ..core.arrays import Array
from ..core.ellipsoid import ELLIPSOIDS
from ..core.errors import HaritaError
from ..core.latitudes import Kind, convert_degrees
from ..core.projections import mayr
from ..core.projections.world import EARTH_RADIUS

_Option = TypeVar("_Option")

_KINDS = {kind.name.lower(): kind for kind in Kind}
_UNITS = {unit.name.lower(): unit for unit in Unit}
_ELLIPSOIDS = {ellipsoid.name: ellipsoid for ellipsoid in ELLIPSOIDS}
_AXES = {"any": None, "lat": "lat", "lon": "lon"}
_TRUTHS = {"false": False, "true": True, "0": False, "1": True}
#: What else people, PROJ and EPSG call an option. Plain "Clarke 1880" is several ellipsoids.
_OTHER_NAMES = {
    "geodetic": "geographic",
    "reduced": "parametric, reduced (parametric)",
    "authalic": "equal-area",
    "degrees": "degree, deg, decimal degrees, DD",
    "radians": "radian, rad",
    "gon": "gons, grad, grads, grade, grades, gradian, gradians",
    "dms": "sexagesimal",
    "packed_decimal": "DD.MMSS, DD.MMSSsss",
    "packed": "DDMMSS, DDMMSS.sss",
    "packed_minutes": "DDMM.mm, DDMM.mmm, NMEA",
    "packed_hundredths": "DDMMmm",
    "WGS 84": "WGS 1984, EPSG:7030",
    "GRS 80": "GRS 1980, EPSG:7019",
    "Hayford": "Hayford 1909, Hayford 1910, International, International 1924, intl, EPSG:7022",
    "Bessel 1841": "Bessel, EPSG:7004",
    "Clarke 1866": "clrk66, EPSG:7008",
    "Krassovsky": "Krassovsky 1940, Krassowsky, Krassowsky 1940, Krasovsky, Krasovsky 1940, "
    "krass, EPSG:7024",
    "Airy 1830": "Airy, EPSG:7001",
    "Clarke 1880 (IGN)": "clrk80ign, EPSG:7011",
    "Everest 1830": "Everest, Everest 1830 (1937 Adjustment), evrst30, EPSG:7015",
    "lat": "latitude",
    "lon": "longitude, long, lng",
}

# QGIS holds no reference to a function that Python registers.
_registered: list[_Function] = []


def register() -> None:
    """Adds the functions. It needs no interface, and does nothing the second time."""
    for function in _functions():
        if QgsExpression.registerFunction(function):
            _registered.append(function)


def unregister() -> None:
    while _registered:
        QgsExpression.unregisterFunction(_registered[-1].name())
        _registered.pop()


class _Argument(NamedTuple):
    name: str
    help: str
    #: None makes the argument required.
    default: Any = None


class _Function(QgsExpressionFunction):
    """A NULL argument gives NULL; a ``HaritaError`` becomes an evaluation error."""

    def __init__(
        self,
        name: str,
        compute: Callable[..., Any],
        summary: str,
        arguments: list[_Argument],
        example: tuple[str, str],
    ) -> None:
        parameters = [
            QgsExpressionFunction.Parameter(item.name, item.default is not None, item.default)
            for item in arguments
        ]
        super().__init__(name, parameters, "Harita", _help(name, summary, arguments, example))
        self._compute = compute

    def func(self, values: list[Any], context: Any, parent: QgsExpression, node: Any) -> Any:
        if any(map(is_null, values)):
            return None
        try:
            return self._compute(*values)
        except HaritaError as error:
            parent.setEvalErrorString(tr(error))
            return None

    def usesGeometry(self, node: Any) -> bool:
        return False

    def referencedColumns(self, node: Any) -> set[str]:
        return set()


def _help(name: str, summary: str, arguments: list[_Argument], example: tuple[str, str]) -> str:
    signature = ", ".join(
        item.name if item.default is None else f"{item.name}:={_literal(item.default)}"
        for item in arguments
    )
    rows = "".join(
        f'<tr><td class="argument">{item.name}</td><td>{escape(item.help)}</td></tr>'
        for item in arguments
    )
    errors = tr("NULL gives NULL. An unreadable value is an error, which try() turns into NULL.")
    return (
        f'<h3>{name}</h3><div class="description"><p>{escape(summary)} {escape(errors)}</p></div>'
        f'<h4>{escape(tr("Syntax"))}</h4><div class="syntax"><code>{name}({signature})</code></div>'
        f'<h4>{escape(tr("Arguments"))}</h4><div class="arguments"><table>{rows}</table></div>'
        f'<h4>{escape(tr("Example"))}</h4><div class="examples">'
        f"<code>{escape(example[0])}</code> → <code>{escape(example[1])}</code></div>"
    )


def _literal(value: Any) -> str:
    return f"'{value}'" if isinstance(value, str) else str(value).lower()


def _option(value: Any, options: dict[str, _Option]) -> _Option:
    """The option that has this name among its names."""
    if isinstance(value, str) and value in options:
        return options[value]
    wanted = _folded(str(value))
    for name, option in options.items():
        if wanted in _names(name):
            return option
    raise HaritaError("“{value}” is not one of {names}.", value=value, names=_listed(options))


@cache
def _names(name: str) -> frozenset[str]:
    return frozenset(map(_folded, [name, *_OTHER_NAMES.get(name, name).split(",")]))


def _folded(name: str) -> str:
    return re.sub("[-_ ()]", "", name).lower()


def _listed(options: dict[str, Any]) -> str:
    return ", ".join(map(_literal, options))


def _convert_latitude(
    latitude: Any, source: Any, target: Any, ellipsoid: Any, input_unit: Any, output_unit: Any
) -> float | str | None:
    source, target = _option(source, _KINDS), _option(target, _KINDS)
    axis = "isometric" if source == Kind.ISOMETRIC else "lat"
    degrees = parse_angle(latitude, _option(input_unit, _UNITS), axis)
    if degrees is None:
        return None
    result = float(convert_degrees(degrees, source, target, _option(ellipsoid, _ELLIPSOIDS)))
    if math.isinf(result):
        return None
    letters = None if target == Kind.ISOMETRIC else "lat"
    return format_angle(result, _option(output_unit, _UNITS), axis=letters)


def _parse_angle(value: Any, unit: Any, axis: Any) -> float | None:
    return parse_angle(value, _option(unit, _UNITS), _option(axis, _AXES))


def _format_dms(value: Any, decimals: Any, axis: Any) -> str | None:
    axis = _option(axis, _AXES)
    degrees, count = parse_angle(value, axis=axis), parse_number(decimals)
    return None if degrees is None or count is None else format_dms(degrees, round(count), axis)


def _mayr_forward(longitude: Any, latitude: Any, *settings: Any) -> QgsGeometry | None:
    position = parse_angle(longitude, axis="lon"), parse_angle(latitude, axis="lat")
    return _mayr(mayr.forward, position, *settings)


def _mayr_inverse(x: Any, y: Any, *settings: Any) -> QgsGeometry | None:
    return _mayr(mayr.inverse, (parse_number(x), parse_number(y)), *settings)


def _mayr(
    function: Callable[..., tuple[Array, Array]],
    position: tuple[float | None, float | None],
    central_meridian: Any,
    radius: Any,
    ellipsoidal: Any,
) -> QgsGeometry | None:
    numbers = *position, parse_angle(central_meridian, axis="lon"), parse_number(radius)
    if None in numbers:
        return None
    x, y = map(float, function(*numbers, _option(ellipsoidal, _TRUTHS)))
    return QgsGeometry.fromPointXY(QgsPointXY(x, y)) if math.isfinite(x + y) else None


def _functions() -> list[_Function]:
    angle = tr("A number, or text such as 38°30′N.")
    kinds = tr("The kind of latitude: {names}.").format(names=_listed(_KINDS))
    units = tr("The unit: {names}.").format(names=_listed(_UNITS))
    ellipsoids = tr("The ellipsoid: {names}.").format(names=_listed(_ELLIPSOIDS))
    axis = _Argument("axis", tr("'lat' or 'lon' sets the range and the hemisphere letters."), "any")
    settings = [
        _Argument("central_meridian", tr("The longitude of the middle of the map."), 0),
        _Argument("radius", tr("The sphere's radius, in the unit of x and y."), EARTH_RADIUS),
        _Argument("ellipsoidal", tr("Whether map areas equal those on WGS 84."), False),
    ]
    return [
        _Function(
            "harita_convert_latitude",
            _convert_latitude,
            tr("Converts one kind of latitude to another. A pole's isometric latitude is NULL."),
            [
                _Argument("latitude", angle),
                _Argument("source", kinds),
                _Argument("target", kinds),
                _Argument("ellipsoid", ellipsoids, "WGS 84"),
                _Argument("input_unit", units, "degrees"),
                _Argument("output_unit", units, "degrees"),
            ],
            ("harita_convert_latitude(38, 'geodetic', 'isometric', 'Hayford')", "40.900339"),
        ),
        _Function(
            "harita_parse_angle",
            _parse_angle,
            tr("Reads an angle in any common spelling, and returns decimal degrees."),
            [_Argument("value", angle), _Argument("unit", units, "degrees"), axis],
            ("harita_parse_angle('38 30 00 S')", "-38.5"),
        ),
        _Function(
            "harita_format_dms",
            _format_dms,
            tr("Writes an angle as degrees, minutes and seconds."),
            [
                _Argument("degrees", angle),
                _Argument("decimals", tr("The number of decimals of the seconds."), 5),
                axis,
            ],
            ("harita_format_dms(-38.5, 1, 'lat')", "38°30'00.0\"S"),
        ),
        _Function(
            "harita_mayr_forward",
            _mayr_forward,
            tr("Returns the point of a longitude and latitude on the Franz Mayr map."),
            [_Argument("longitude", angle), _Argument("latitude", angle), *settings],
            ("x(harita_mayr_forward(90, 60, radius:=1))", "1.110721"),
        ),
        _Function(
            "harita_mayr_inverse",
            _mayr_inverse,
            tr(
                "Returns the longitude and latitude of a place on the Franz Mayr map as a point, "
                "or NULL outside the map's outline."
            ),
            [_Argument("x", tr("Eastwards.")), _Argument("y", tr("Northwards.")), *settings],
            ("y(harita_mayr_inverse(0, 0.948025, radius:=1))", "60.0000"),
        ),
    ]
