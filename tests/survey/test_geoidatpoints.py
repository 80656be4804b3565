import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsProcessingException, QgsRasterLayer, QgsRasterRange
from survey_truth import GEOD, buried_masses, egm96

from harita.core.ellipsoid import GRS80
from harita.core.geoid import GeoidGrid
from helpers import Log, geometries, make_layer, rows, run

NAMES = ("n", "xi", "eta")


def points(lon, lat, crs="EPSG:4326"):
    return make_layer("Point", [f"Point({x:.17g} {y:.17g})" for x, y in zip(lon, lat)], crs)


def table(result, names=NAMES):
    return np.array([[row[name] for name in names] for row in rows(result["OUTPUT"])], float)


def sample(raster, lon, lat):
    return table(run("geoidatpoints", INPUT=points(lon, lat), GEOID=str(raster)))


def write_raster(path, values, geotransform, epsg=4326, kind=gdal.GDT_Float64, **band):
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), *values.shape[::-1], 1, kind)
    if geotransform:
        dataset.SetGeoTransform(geotransform)
    if epsg:
        dataset.SetProjection(reference(epsg).ExportToWkt())
    for name, value in band.items():
        getattr(dataset.GetRasterBand(1), f"Set{name}")(value)
    data = values.astype(float).tobytes()
    dataset.WriteRaster(0, 0, *values.shape[::-1], data, buf_type=gdal.GDT_Float64)
    return str(path)


def reference(epsg):
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(epsg)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


def convert(x, y, source, target):
    transform = osr.CoordinateTransformation(reference(source), reference(target))
    return np.array(transform.TransformPoints(np.column_stack([x, y]).tolist())).T[:2]


@pytest.fixture(scope="module")
def grid():
    if egm96() is None:
        pytest.skip("PROJ's data has no egm96_15.gtx")
    return str(egm96())


@pytest.fixture
def plane(tmp_path):
    """Nodes at whole degrees from 30° to 34° E and 42° to 38° N, with a hole at 33° E 39° N."""
    values = 30.0 + np.arange(5) + 2 * np.arange(5)[:, None]
    values[3, 3] = -88.8888
    return write_raster(
        tmp_path / "plane.tif", values, (29.5, 1, 0, 42.5, 0, -1), NoDataValue=-88.8888
    )


def proj_heights(grid, lon, lat):
    options = osr.CoordinateTransformationOptions()
    options.SetOperation(
        "+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad "
        f"+step +proj=vgridshift +grids={grid} +multiplier=1"
    )
    transform = osr.CoordinateTransformation(None, None, options)
    return np.array(transform.TransformPoints([(x, y, 0.0) for x, y in zip(lon, lat)]))[:, 2]


def world_points():
    random = np.random.default_rng(1)
    seams = [180, -180, 179.9, -179.99, 179.76, 0, -0.1, 0.01, 182.1, 359.9]
    return np.append(random.uniform(-180, 180, 500), seams), random.uniform(-89, 89, 510)


def test_egm96_agrees_with_proj(grid):
    lon, lat = world_points()
    found = sample(grid, lon, lat)
    assert found[:, 0] == pytest.approx(proj_heights(grid, lon, lat), abs=1e-6)
    for column, (dx, dy) in ((1, (0, 0.125)), (2, (0.125, 0))):
        rise = proj_heights(grid, lon + dx, lat + dy) - proj_heights(grid, lon - dx, lat - dy)
        slope = rise / GEOD.inv(lon - dx, lat - dy, lon + dx, lat + dy)[2]
        assert found[:, column] == pytest.approx(-np.degrees(slope) * 3600, abs=1e-3)


@pytest.mark.parametrize("layout", ["0-360", "repeated column", "south up"])
def test_other_layouts_of_a_global_grid(grid, tmp_path, layout):
    dataset = gdal.Open(grid)
    values = np.frombuffer(dataset.ReadRaster(), "f4").reshape(721, 1440)
    values, geotransform = {
        "0-360": (np.roll(values, 720, axis=1), (-0.125, 0.25, 0, 90.125, 0, -0.25)),
        "repeated column": (np.hstack([values, values[:, :1]]), dataset.GetGeoTransform()),
        "south up": (values[::-1], (-180.125, 0.25, 0, -90.125, 0, 0.25)),
    }[layout]
    other = write_raster(tmp_path / "other.tif", values, geotransform)
    assert sample(other, *world_points()) == pytest.approx(sample(grid, *world_points()), abs=1e-5)


def test_a_pole_has_a_height_but_no_deflection(grid):
    result = run("geoidatpoints", INPUT=points([10, 0], [90, -90]), GEOID=grid)
    assert table(result)[:, 0] == pytest.approx([13.606, -29.534], abs=1e-3)
    assert np.isnan(table(result)[:, 1:]).all() and "pole" in result.warnings


def test_a_regional_grid_in_east_longitudes(tmp_path):
    values = np.array([[1.0, 2, 3], [1, 2, 3]])
    path = write_raster(tmp_path / "east.tif", values, (259.5, 1, 0, 41.5, 0, -1))
    assert sample(path, [-99.5, 260.5], [40.5, 40.5])[:, 0] == pytest.approx([1.5, 1.5])


@pytest.mark.parametrize("turn", [0, 0.4])
def test_a_projected_raster_gives_slopes_to_true_north(tmp_path, turn):
    cos, sin = 400 * np.cos(turn), 400 * np.sin(turn)
    geotransform = (920e3 - 50 * (cos + sin), cos, sin, 4328e3 - 50 * (sin - cos), sin, -cos)
    column, row = (part.ravel() + 0.5 for part in np.meshgrid(np.arange(100), np.arange(100)))
    x, y = np.reshape(geotransform, (2, 3)) @ [np.ones(10000), column, row]
    values = buried_masses(*convert(x, y, 32635, 4326))[:, 0].reshape(100, 100)
    path = write_raster(tmp_path / "utm.tif", values, geotransform, 32635)
    lon, lat = np.linspace(31.8, 31.9, 9), np.linspace(38.95, 39.05, 9)
    layer = points(*convert(lon, lat, 4326, 3857), "EPSG:3857")
    result = run("geoidatpoints", INPUT=layer, GEOID=path)
    assert (np.abs(table(result) - buried_masses(lon, lat)) < [5e-4, 0.02, 0.02]).all()
    assert result["OUTPUT"].crs() == layer.crs() and not result.warnings


def test_outside_and_no_data_are_null_with_a_warning(plane):
    lon, lat = [30, 31.5, 32, 29.9, 32.5, 100], [42, 40.5, 39, 40, 39.5, 0]
    result = run("geoidatpoints", INPUT=points(lon, lat), GEOID=plane)
    found = table(result)
    assert found[:3, 0] == pytest.approx([30, 34.5, 38])
    # The slope is one-sided in the corner and beside the hole.
    assert found[:3, 1] == pytest.approx(np.full(3, 3.715), abs=0.003)
    assert found[:3, 2] * np.cos(np.radians(lat[:3])) == pytest.approx(np.full(3, -1.85), abs=0.003)
    assert np.isnan(found[3:]).all()
    assert "Feature 5: it is outside the geoid grid" in result.warnings
    assert "3 in all" in result.warnings


def test_no_data_that_only_qgis_or_nobody_declares(plane, tmp_path):
    layer = QgsRasterLayer(plane)
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(30, 30)])
    found = table(run("geoidatpoints", INPUT=points([30.5, 31.5], [41.5, 41.5]), GEOID=layer))
    assert found[:, 0] == pytest.approx([np.nan, 32.5], nan_ok=True)
    path = write_raster(tmp_path / "a.tif", np.array([[30, -9999], [30, 30]]), (0, 1, 0, 2, 0, -1))
    assert np.isnan(sample(path, [0.51], [0.51])).all()


def test_a_terrain_model_in_place_of_a_geoid_is_warned_of(tmp_path):
    values = np.array([[120.0, 150], [110, 135]])
    path = write_raster(tmp_path / "dem.tif", values, (32, 0.01, 0, 39, 0, -0.01))
    result = run("geoidatpoints", INPUT=points([32.01], [38.99]), GEOID=path)
    assert "Feature 1: the raster slopes by 6547″" in result.warnings


def test_scale_offset_and_unit(tmp_path):
    band = {"Scale": 0.01, "Offset": 50, "UnitType": "ft"}
    values, geotransform = np.full((2, 2), 5000), (0, 1, 0, 2, 0, -1)
    path = write_raster(tmp_path / "a.tif", values, geotransform, None, gdal.GDT_Int16, **band)
    result = run("geoidatpoints", INPUT=points([1], [1]), GEOID=path)
    assert table(result)[0] == pytest.approx([30.48, 0, 0])
    assert "has no CRS" in result.warnings


def test_a_huge_grid_is_read_in_small_windows():
    windows = []

    def read(column, row, width, height):
        windows.append(width * height)
        return np.broadcast_to(1e-3 * (row + np.arange(height))[:, None], (height, width))

    lon, lat = world_points()
    grid = GeoidGrid(read, 360_000, 180_000, (-180, 0.001, 0, 90, 0, -0.001))
    assert grid.sample(GRS80, lon, lat)[0] == pytest.approx(90 - lat - 0.0005)
    assert max(windows) <= 256 * 3 and sum(windows) < 20 * len(lon)


@pytest.mark.parametrize(("kind", "expected"), [(0, [135, 100.5]), (1, [100.5, 66])])
def test_heights(plane, kind, expected):
    features = [("Point(31.5 40.5)", height, "x") for height in ("100,5", None, "high")]
    layer = make_layer("Point", features, fields=[("z", str), ("N", str)])
    result = run("geoidatpoints", INPUT=layer, GEOID=plane, HEIGHT_FIELD="z", HEIGHT_TYPE=kind)
    found = table(result, ("h_ell", "h_ortho", "n_2"))
    assert found[0] == pytest.approx([*expected, 34.5]) and np.isnan(found[1:, :2]).all()
    assert "Feature 3" in result.warnings and "Feature 2" not in result.warnings
    assert [row["N"] for row in rows(result["OUTPUT"])] == ["x"] * 3


def test_odd_geometries_keep_their_rows(plane):
    shapes = [
        "MultiPointZ(31.5 40.5 7)",
        None,
        "MultiPointZ(31 40 0, 32 40 0)",
        "MultiPointZ(31 95 0)",
    ]
    result = run("geoidatpoints", INPUT=make_layer("MultiPointZ", shapes), GEOID=plane)
    assert table(result)[:, 0] == pytest.approx([34.5, np.nan, np.nan, np.nan], nan_ok=True)
    assert geometries(result["OUTPUT"])[0].vertexAt(0).z() == 7
    assert "not one point" in result.warnings and "(31, 95)" in result.warnings
    assert not rows(run("geoidatpoints", INPUT=points([], []), GEOID=plane)["OUTPUT"])


@pytest.mark.parametrize("crs", ["EPSG:4978", "EPSG:4936"])
def test_geocentric_points_are_placed_by_all_three_coordinates(plane, crs):
    x, y, z = GRS80.cartesian(*np.radians([31.5, 40.5]), 1500)
    layer = make_layer("PointZ", [f"PointZ({x} {y} {z})", f"PointZ({x} {y} 0)", None], crs)
    result = run("geoidatpoints", INPUT=layer, GEOID=plane)
    assert table(result)[:, 0] == pytest.approx([34.5, np.nan, np.nan], nan_ok=True)
    assert "not on the Earth" in result.warnings
    with pytest.raises(QgsProcessingException, match="no Z"):
        run("geoidatpoints", INPUT=points([x], [y], crs), GEOID=plane)


def test_another_datum_is_warned_of(plane):
    result = run("geoidatpoints", INPUT=points([31.5], [40.5], "EPSG:4230"), GEOID=plane)
    assert "not to that of the points, ED50" in result.warnings


def test_astronomic_coordinates():
    features = [
        ("Point(32 60)", "60°00'08\"K", "32 00 10"),
        ("Point(180 -60)", "60°00'08\"S", "179°59'50\"W"),
        ("Point(32 60)", "32", "60"),
        ("Point(32 60)", "60°61'", "32"),
        ("Point(32 60)", None, "32"),
    ]
    layer = make_layer("Point", features, fields=[("b", str), ("l", str)])
    result = run("geoidatpoints", INPUT=layer, ASTRO_LAT_FIELD="b", ASTRO_LON_FIELD="l")
    found = table(result)
    assert found[:2, 1:] == pytest.approx(np.array([[8, 5], [-8, 5]]))
    assert np.isnan(found[:, 0]).all() and np.isnan(found[2]).all()
    # A longitude alone still gives eta.
    assert np.isnan(found[3:, 1]).all() and (found[3:, 2] == 0).all()
    for text in ("3: a deflection of", "4: “60°61'”", "5: its astronomic latitude"):
        assert text in result.warnings


def known_layer(count=50, names=NAMES, edit=lambda features: None):
    random = np.random.default_rng(4)
    lon, lat = random.uniform(31.6, 32.4, count), random.uniform(38.7, 39.3, count)
    values = buried_masses(lon, lat) + random.normal(size=(count, 3)) * [0.02, 0.3, 0.3]
    places = zip(*convert(lon, lat, 4326, 32636), values.tolist())
    features = [[f"Point({x} {y})", *row] for x, y, row in places]
    edit(features)
    return make_layer("Point", features, "EPSG:32636", [(name, float) for name in names])


def test_prediction_from_known_points():
    lon, lat = np.linspace(31.8, 32.2, 20), np.linspace(39.2, 38.8, 20)
    layer = make_layer("Point", [*geometries(points(lon, lat)), "Point(35 39)", None])
    result = run("geoidatpoints", INPUT=layer, KNOWN_POINTS=known_layer(names=("N", "xi", "eta")))
    deviations = table(result, ("sd_n", "sd_xi", "sd_eta"))
    assert (np.abs(table(result)[:20] - buried_masses(lon, lat)) < 3.5 * deviations[:20]).all()
    assert (deviations[:20] < [0.04, 1, 1]).all() and deviations[20, 0] > 0.5
    assert np.isnan([table(result)[21], deviations[21]]).all()
    assert 0.015 < result["RMS_N"] < 0.05 and 0.25 < result["RMS_ETA"] < 1
    assert f"Leave-one-out error of n: RMS {result['RMS_N']:.3f} m" in result.infos
    assert "Known point" not in result.warnings


def test_bad_known_points_are_named():
    def spoil(features):
        features[6][1] += 0.5
        features[1][0], features[2][2], features[3][1:] = None, -9999.0, [None] * 3

    known = known_layer(names="abc", edit=spoil)
    fields = {"KNOWN_N_FIELD": "a", "KNOWN_XI_FIELD": "b", "KNOWN_ETA_FIELD": "c"}
    result = run("geoidatpoints", INPUT=points([32], [39]), KNOWN_POINTS=known, **fields)
    for text in ("7: its n is +0.", "2 is left out", "-9999 is not between", "4 is left out"):
        assert text in result.warnings
    assert "47 known points" in result.infos


def test_refusals(plane, tmp_path):
    layer = make_layer("Point", [("Point(32 39)", 39.0)], fields=[("b", float)])
    bare = write_raster(tmp_path / "bare.tif", np.ones((2, 2)), None, None)
    for parameters, message in (
        ({}, "exactly one"),
        ({"GEOID": plane, "KNOWN_POINTS": known_layer(3)}, "exactly one"),
        ({"ASTRO_LAT_FIELD": "b"}, "Give both"),
        ({"GEOID": plane, "BAND": 2}, "no band 2"),
        ({"GEOID": bare}, "not georeferenced"),
        ({"KNOWN_POINTS": layer}, "no known N"),
        ({"KNOWN_POINTS": known_layer(1001)}, "at most 1000"),
        ({"KNOWN_POINTS": known_layer(3), "CORRELATION_LENGTH": 30}, "between 100 and"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            run("geoidatpoints", INPUT=layer, **parameters)


def test_cancel_stops_collocation():
    log = Log()
    log.cancel()
    result = run("geoidatpoints", log, INPUT=points([32], [39]), KNOWN_POINTS=known_layer(1000))
    assert "Cancelled" in result.warnings and "Collocation from" not in result.infos


@pytest.mark.parametrize(("crs", "warns"), [("EPSG:4121", True), ("EPSG:4258", False)])
def test_another_datum_on_the_same_ellipsoid_gets_a_warning(crs, warns):
    result = run(
        "geoidatpoints", INPUT=make_layer("Point", ["POINT(23 38)"], crs), GEOID=str(egm96())
    )
    assert ("refer to the datum" in result.warnings) == warns
