"""Import coordinates, on lists as treaties, decrees and spreadsheets have them."""

import csv

import numpy as np
import pytest
from pyproj import Geod
from qgis.core import QgsProcessingException

from harita.algorithms.latitudes import listing
from harita.core import legs
from helpers import geometries, make_layer, rows, run, run_and_load

GEOD = Geod(ellps="WGS84")


@pytest.fixture
def imported(tmp_path):
    def read(text, **parameters):
        path = tmp_path / f"list{len(list(tmp_path.iterdir()))}.csv"
        path.write_text(text.replace("|", "\n") + "\n", encoding="utf-8")
        outputs = {"LINES": "memory:", "REJECTED": "memory:"}
        return run("importcoordinates", INPUT=str(path), **{**outputs, **parameters})

    return read


def points(result):
    return np.array([tuple(item.asPoint()) for item in geometries(result["OUTPUT"])])


def parts(result, line=0):
    geometry = geometries(result["LINES"])[line]
    return [np.array(list(map(tuple, part))) for part in geometry.asMultiPolyline()]


def column(result, name, output="OUTPUT"):
    return [row[name] for row in rows(result[output])]


def published(shared_data, case, **parameters):
    path = shared_data / "boundary-cases" / f"{case}.csv"
    fields = {"LAT_FIELD": "lat_published", "LON_FIELD": "lon_published"}
    result = run("importcoordinates", INPUT=str(path), LINES="memory:", **fields, **parameters)
    table = list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))
    expected = np.array([(row["lon"], row["lat"]) for row in table], dtype=float)
    assert points(result) == pytest.approx(expected, abs=1e-9)
    return result, table


@pytest.mark.parametrize(
    "case",
    ["gulf_of_maine_1984", "nicaragua_colombia_2012", "romania_ukraine_2009", "somalia_kenya_2021"],
)
def test_the_points_of_judgments(shared_data, case):
    assert not published(shared_data, case, LON_SIGN=2 * ("nicaragua" in case))[0].warnings


def test_the_lengths_in_the_statute_of_the_philippines(shared_data):
    result, table = published(shared_data, "philippines_ra9522_first13")
    stated = [float(row["next_nm_published"]) for row in table[:-1]]
    assert column(result, "leg_nm") == pytest.approx([*stated, None], abs=0.005)
    assert not result.warnings


def test_both_kinds_of_leg_on_the_baseline_of_the_united_kingdom(shared_data):
    geodesic, table = published(shared_data, "uk_2014_geodesics", LON_SIGN=2)
    stated = [float(row["next_nm_geodesic"]) for row in table[:-1]]
    assert column(geodesic, "leg_nm")[:-1] == pytest.approx(stated, abs=1e-4)
    (line,) = parts(published(shared_data, "uk_2014_geodesics", LON_SIGN=2, LINE_TYPE=1)[0])
    corners = [np.flatnonzero((line == point).all(axis=1))[0] for point in points(geodesic)]
    for start, end, row in zip(corners, corners[1:], table):
        (lon, lat), count = line[start : end + 1].T, end + 1 - start
        azimuth, _, distance = GEOD.inv([lon[0]] * count, [lat[0]] * count, list(lon), list(lat))
        gap = np.abs(distance * np.sin(np.radians(np.subtract(azimuth, azimuth[-1])))).max()
        assert gap == pytest.approx(float(row["next_loxodrome_gap_m"]), abs=1)


@pytest.mark.parametrize(
    "text",
    [
        "Latitude,Longitude|38°30′15″S,5°06′W",
        "Enlem;Boylam|38 30 15 G;5,1 B",
        "Latitude South,Longitude West|38 30 15,5.1",
        "Lat (°S),LongitudeWest|38 30 15,5.1",
        "Güney enlemi,Batı boylamı|38 30 15,5.1",
        "lat_d,lat_m,lat_s,lat_h,lon_d,lon_m,lon_s,lon_h|38,30,15,S,5,6,0,W",
        "lon_s,lon_m,lon_d,lat_s,lat_m,lat_d|0,6,-5,15,30,-38",
        "LATDEG,LATMIN,LATSEC,LONDEG,LONMIN,LONSEC,x,N/S,E/W|38.0,30.0,15.0,5,6,,1,South,West",
        "lat,lat min,lat sec,lon,lon min,lon sec|-38,-30,-15,-5,-6,0",
        "Lat,a,b,c,Long,d,e,f,depth|38°,30′,15″,S,5°,06′,00″,W,12",
        "c,Lat,a,f,Long,d,depth|S,38,30.25,W,5,6,12",
        "Latitude S,a,b,Longitude W,d,e|38,30,15,5,6,0",
        "enlem,enlem dk,enlem yön,boylam,boylam dk,boylam yön|38,30.25,G,5,6,B",
        "lat,lat_ref,lon,lon_ref|-38.5041666667,S,5.1W,W",
        "Latitude,,,,Longitude West,,|°,′,″,,°,′,″|38,30,15,S,5,6,0",
        "Latitude,,Longitude,|deg,min,deg,min|-38,30.25,-5,6",
        "lat,a,b,lon,c,d|-38,30,1.5E+01,-5,6,0.0E+00",
        "Latitude (° ' ''),Longitude (° ' '')|-38 30 15,-5 06 00",
        "Latitude,Longitude|°S,°W|38 30 15,5.1",
        "Latitude,Longitude|South,West|38 30 15,5.1",
        "Latitude South,,,Longitude West,,|D,M,S,D,M,S|38,30,15,5,6,0",
        "lat_min,lat,lat_max,lon|30,-38.5041666667,40,-5.1",
    ],
)
def test_layouts_of_one_point(imported, text):
    assert points(imported(text)) == pytest.approx(np.array([[-5.1, -38 - 30.25 / 60]]), abs=1e-9)


def test_parts_between_spaces_with_no_header(imported):
    result = imported("1 38 30 00 S 5 06 00 W", LAT_FIELD="field_2", LON_FIELD="field_6")
    assert points(result).tolist() == [[-5.1, -38.5]]


def test_columns_that_only_look_like_parts_are_left_alone(imported):
    result = imported("id,lon,lat,depth|B,27,38,12|C,28,39,15|D,29,40,9")
    assert points(result).tolist() == [[27, 38], [28, 39], [29, 40]] and not result.warnings


def test_parts_in_numeric_fields_under_any_names():
    fields = [(name, float) for name in "abcd"] + [("e", str)]
    table = [(None, 30, -0.0, 1e-5, 5, "O"), (None, -30, 0, 6, 5, "E"), (None, 30, None, 6, 5, "E")]
    result = run(
        "importcoordinates",
        INPUT=make_layer("None", table, None, fields),
        LAT_FIELD="b",
        LAT_MIN_FIELD="a",
        LON_FIELD="d",
        LON_SEC_FIELD="c",
        LON_HEMISPHERE_FIELD="e",
    )
    expected = np.array([[-5 - 1e-5 / 3600, -0.5], [5 + 6 / 3600, -0.5]])
    assert points(result) == pytest.approx(expected, abs=1e-12)
    assert "O is read as west" in result.warnings and "“b” is empty" in result.warnings


def test_guesses_are_warnings(imported):
    assert "“a”, “b” follow whole degrees" in imported("lat,a,lon,b|38,30,5,6").warnings
    assert "“Longitude West”" in imported("lat,Longitude West|38,5").warnings
    assert "“Min”, “Minutes” are not" in imported("Min,lat,lon,Minutes|30,38,5,6").warnings
    assert "all fit" in imported("lat (ED50),lat (WGS84),lon|38.1,38.2,5").warnings
    assert "“lat”, “lat_1” all fit" in imported("lat,lon,lat,lon|1,2,3,4").warnings
    assert "table from row 1." in imported("lat,lon|1,2||name,lat,lon|a,3,4|b,5,6").warnings
    assert "“a”, “b” are not" in imported("lat,lon,a,b|1,2,S,W").warnings
    assert "O may mean west" in imported("Latitud (S),Longitud (O)|1,2").warnings
    assert "say nothing are north" in imported("lat,ns,lon|38,S,5|39,,5").warnings


@pytest.mark.parametrize("rule", ["positive west", "+W", "west positive; east negative"])
def test_longitudes_that_count_to_the_west(imported, rule):
    result = imported(f"lat,Longitude ({rule})|1,5|2,-6|3,+7|4,8 E")
    assert points(result)[:, 0].tolist() == [-5, 6, -7, 8]


def test_the_sign_parameters_outrank_the_heading_but_not_a_letter(imported):
    text = "Latitude North,Longitude West|1,5|2 N,6 O|3,7 W"
    assert points(imported(text)).tolist() == [[-5, 1], [-6, 2], [-7, 3]]
    assert points(imported(text, LAT_SIGN=2, LON_SIGN=1)).tolist() == [[5, -1], [6, 2], [-7, -3]]


@pytest.mark.parametrize(
    "text, unit", [("lat,ns,lon,ew|4807.5,N,01130.0,E", 6), ("lat,lon|480750,113000", 7)]
)
def test_packed_minutes(imported, text, unit):
    assert points(imported(text, ANGLE_UNIT=unit)).tolist() == [[11.5, 48.125]]


def test_the_datum_gives_the_crs_and_the_ellipsoid(imported):
    azimuth, _, length = Geod(ellps="intl").inv(30, 40, 29, 41)
    for crs in ("EPSG:4230", "EPSG:23036"):
        result = imported("lat,lon|40,30|41,29", CRS=crs)
        assert result["OUTPUT"].crs().authid() == result["LINES"].crs().authid() == "EPSG:4230"
        assert column(result, "leg_m") == pytest.approx([length, None], abs=1e-6)
        assert column(result, "azimuth") == pytest.approx([azimuth + 360, None], abs=1e-9)
        assert ("is not geographic" in result.warnings) == (crs == "EPSG:23036")


def test_groups_need_not_be_neighbours_and_may_be_closed(imported):
    text = "g,lat,lon|a,0,0|b,5,5|a,0,1|b,5,6|a,1,1|c,9,9|d,0,0|,0,1|,1,1|,0,0"
    result = imported(text, GROUP_FIELD="g", CLOSE=True, TOLERANCE=1000)
    assert column(result, "line", "LINES") == ["a", "b", "d"]
    assert column(result, "legs", "LINES") == [3, 1, 3]
    assert (
        parts(result)[0].tolist()
        == parts(result, 2)[0].tolist()
        == [[0, 0], [1, 0], [1, 1], [0, 0]]
    )
    assert column(result, "leg_m")[3:6] == pytest.approx([None, GEOD.inv(1, 1, 0, 0)[2], None])
    assert "no leg" in result.warnings and "continue the one above them: 3" in result.warnings


def test_each_leg_has_its_type(imported):
    text = "lat,lon,t|60,0,Parallel|60,10,|60,20,none|50,0,Rhumb line|50,10,arc|40,0,parallel|41,1,"
    result = imported(text, LINE_TYPE_FIELD="t")
    first, second, _ = parts(result)
    assert set(first[first[:, 0] <= 10, 1]) == {60} and set(second[:, 1]) == {50}
    assert first[:, 1].max() == pytest.approx(GEOD.npts(10, 60, 20, 60, 1)[0][1], abs=1e-9)
    assert column(result, "leg_m")[:3] == pytest.approx(
        [558000.016, GEOD.inv(10, 60, 20, 60)[2], None], abs=1e-3
    )
    assert "“arc” is not" in result.warnings and "another parallel" in result.warnings


def test_a_line_is_cut_at_the_antimeridian(imported):
    result = imported("lat,lon|-16,178E|-18,178W|-20,183|-21,180")
    west, east = parts(result)
    assert (west[-1, 0], east[0, 0], east[-1, 0]) == (180, -180, -180)
    assert points(result)[:, 0].tolist() == [178, -178, -177, 180]
    length = sum(GEOD.line_length(*part.T) for part in (west, east))
    assert column(result, "length_m", "LINES") == pytest.approx([length], abs=0.01)


def test_a_rejected_row_breaks_its_line(imported):
    result = imported("id,lat,lon|1,0,0|2,0,1|3,0 61,2|4,0,3|5,0,4|6,,5", TOLERANCE=10)
    assert [part.tolist() for part in parts(result)] == [[[0, 0], [1, 0]], [[3, 0], [4, 0]]]
    assert column(result, "id") == ["1", "2", "4", "5"] and column(result, "leg_m")[1] is None
    first, second = column(result, "reason", "REJECTED")
    assert "0 61" in first and "“lat” is empty" in second and "broken" in result.warnings


@pytest.mark.parametrize(
    "text, parameters, cause",
    [
        ("lat,lon|1,55°29′49″O.", {}, "No row .* O is west in French"),
        ("lat,lon|662740,103000", {}, "No row .* DDMMmm"),
        ("x,y|1,2", {}, "has: x, y.*LAT_FIELD"),
        ("Latitude (gon),Longitude (gon)|52.5,2.5", {}, "not degrees.*ANGLE_UNIT"),
        ("lat,lon|DD.MMSS,DD.MMSS|52.3015,2.45", {}, "not degrees.*ANGLE_UNIT"),
        ("lat,lon", {}, "has no rows"),
        ("lat,lon|1,2", {"LON_FIELD": "lat"}, "a field of its own"),
        ("lat,lon|1,2", {"CRS": "EPSG:1"}, "not a known CRS"),
        ("lat,lon|1,2", {"CRS": "EPSG:4807"}, "from Greenwich.*EPSG:4275"),
    ],
)
def test_refusals(imported, text, parameters, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        imported(text, **parameters)


def test_limits(imported, monkeypatch):
    monkeypatch.setattr(legs, "MOST_VERTICES", 10)
    result = imported("lat,lon|0,0|50,50")
    assert len(points(result)) == 2 and "Raise the tolerance" in result.warnings
    monkeypatch.setattr(listing, "MOST_ROWS", 1)
    with pytest.raises(QgsProcessingException, match="at most 1 rows"):
        imported("lat,lon|0,0|50,50")


def test_a_list_of_several_batches(imported):
    table = [f"{row / 100},{row / 100} O" for row in range(2100)]
    result = imported("|".join(["lat,lon", *table, "30,0 E"]), LINES=None)
    assert points(result)[2050].tolist() == [-20.5, 20.5]
    assert column(result, "leg_m")[1999] == pytest.approx(GEOD.inv(19.99, 19.99, 20, 20)[2])


def test_the_outputs_are_styled():
    fields = [("Point", str), ("lat", float), ("lon", float)]
    table = make_layer("None", [(None, "A", 1, 2), (None, "B", 2, 3)], None, fields)
    layers = run_and_load("importcoordinates", INPUT=table, LINES="memory:")
    assert layers["OUTPUT"].labeling().settings().fieldName == '"Point"'
    assert layers["LINES"].renderer().symbol().color().name() == "#0b5394"
