"""A list of coordinates serves wherever points do."""

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException
from table_files import delimited, dropped, save, save_xlsx

from harita.algorithms.framework import parameters as p
from helpers import make_layer, read_input, rows, run

THREE = "id,party,lat,lon\nA,North,41.2,29.1\nB,East,42.1,27.9\nC,West,44.4,33.7\n"


def points(source, parameter=None):
    """The positions, with None for a row that has none, and the warnings."""
    found = read_input(parameter or p.source("INPUT", "Points", p.POINTS), source)
    shapes = (feature.geometry() for feature in found["features"])
    return [None if item.isNull() else tuple(item.asPoint()) for item in shapes], found.warnings


def test_a_tripoint_from_any_kind_of_table(tmp_path):
    path, table = save(tmp_path, THREE), [line.split(",") for line in THREE.split()]
    fields = [(name, str) for name in table[0]]
    in_memory = make_layer("None", [(None, *row) for row in table[1:]], None, fields)
    book = str(save_xlsx(tmp_path, a=table))
    for source in (str(path), dropped(path), delimited(path, delimiter=","), in_memory, book):
        result = run("tripoint", INPUT=source)
        assert rows(result["OUTPUT"])[0]["lat"] == pytest.approx(43.274410, abs=5e-7)
        assert "“lat” and “lon” are taken as degrees in WGS 84" in result.warnings
        assert result["OUTPUT"].crs().authid() == "EPSG:4326"


def test_coasts_and_a_layer_to_reproject(tmp_path):
    path = str(save(tmp_path, THREE))
    table = [line.split(",") for line in THREE.split()[1:]]
    features = [(f"Point ({lon} {lat})", party) for _, party, lat, lon in table]
    layer = make_layer("Point", features, fields=[("party", str)])
    for name, more in (("equidistanceline", {"PARTY_FIELD": "party"}), ("reprojecttomayr", {})):
        outputs = (run(name, INPUT=source, **more)["OUTPUT"] for source in (path, layer))
        listed, drawn = ([f.geometry().asWkt() for f in item.getFeatures()] for item in outputs)
        assert listed == drawn != []


@pytest.mark.parametrize(
    "text",
    [
        "LATITUDE;LONGITUDE\n38,5;-27,25",
        "Boylam;ENLEM (°)\n27°15'B;38°30'K",
        "decimalLatitude,decimalLongitude\n38.5,-27.25",
        "lat_dms,Long. (DMS)\n38°30'00\"N,27°15'00\"W",
        "Latitude North,Longitude West\n38 30 00,27 15 00",
        "lat,lng\n°N,°W\n38.5,27.25",
        "lat_conv,lat,lon,lat_dms\n1,38.5,-27.25,2",
        "lat,min,lon,min\n38,30,-27,15",
        "lat_deg,lat_min,lon_deg,lon_min\n38,30,-27,15",
        "No,Latitude,,,Longitude,,\n,°,',\",°,',\"\n1,38,30,0,-27,15,0",
        "lat,NS,lon,EW\n38.5,N,27.25,W",
        "Länge;Breite\n27°15'W;38°30'N",
        "1 38° 30' N 27° 15' W",
        "id lat ns lon ew\n1 38.5 N 27.25 W",
        "N. Lat.,W. Long.\n38.5,27.25",
        "Latitud Norte;Longitud Oeste\n38,5;27,25",
        "Point Latitude Longitude\n1 38° 30' 00\" N 27° 15' 00\" W",
        "Point Latitude Longitude\nA 38° 30′.0 N. 27° 15′.0 W.",
    ],
)
def test_names_and_spellings(tmp_path, text):
    assert points(str(save(tmp_path, text)))[0] == [(-27.25, 38.5)]


@pytest.mark.parametrize(
    "text, cause",
    [
        ("name,x,y\na,1,2", "no columns named like latitude and longitude. It has: name, x, y"),
        ("lat,lon\nhere,there\n95,1", "No row .* Feature 1 .* “there”"),
        ("lat,lon\n", "It has no rows"),
        ("lat (rad),lon (rad)\n0.6,0.4", "heading “lon .rad.”"),
        ("lat,lon\ngon,gon\n42.5,30.25", "heading “lon gon”"),
        ("lat_dms,lon_dms\n38.3000,27.1500", "heading “lon_dms”"),
    ],
)
def test_what_would_give_wrong_points_or_none(tmp_path, text, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        points(str(save(tmp_path, text)))


def test_a_name_that_is_a_hemisphere_moves_no_point(tmp_path):
    found, warnings = points(str(save(tmp_path, "side,lat,lon\nNorth,2,1\nSouth,1,1\n")))
    assert found == [(1, 2), (1, 1)] and "“side” are not used" in warnings


def test_a_row_with_no_position_is_named_once(tmp_path):
    found, warnings = points(str(save(tmp_path, "id,lat,lon\na,,2\nb,1,2\nc,1,2°61'\n")))
    assert found == [None, (2, 1), None]
    assert warnings.count("Feature 1 ") == warnings.count("Feature 3 ") == 1


def test_a_point_layer_with_no_geometry_at_all():
    with pytest.raises(QgsProcessingException, match="No feature .* has a geometry"):
        run("tripoint", INPUT=make_layer("Point", [None] * 3))


def test_points_on_a_sheet(tmp_path):
    parameter = p.on_sheet(p.source("INPUT", "Control points", p.POINTS))
    path = save(tmp_path, "lon;lat;X;Y\n30;60;330,5;-42\n")
    assert points(str(path), parameter) == ([(330.5, -42)], "")


@pytest.mark.parametrize(
    "crs, x, y",
    [("EPSG:4326", 30, 60), ("EPSG:3857", 3339584.7238, 8399737.8898), ("", 30, 60)],
)
def test_the_georeferencers_file(tmp_path, crs, x, y):
    reference = QgsCoordinateReferenceSystem(crs)
    text = (
        f"#CRS: {reference.toWkt(reference.WktVariant.WKT_PREFERRED)}\n"
        "mapX,mapY,sourceX,sourceY,enable,dX,dY,residual\n"
        f"10,10,377,-249,0,0,0,0\n{x},{y},330.5,-42.25,1,0,0,0\n"
    )
    path = save(tmp_path, text, name="scan.png.points")
    found = read_input(p.on_sheet(p.source("INPUT", "Control points", p.POINTS)), str(path))
    (feature,) = found["features"]
    assert tuple(feature.geometry().asPoint()) == (330.5, -42.25)
    assert (feature["lon"], feature["lat"]) == pytest.approx((30, 60), abs=1e-8)
    assert ("state no CRS" in found.warnings) == (not crs)
