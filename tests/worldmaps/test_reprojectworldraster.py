"""reprojectworldraster on rasters whose three bands hold each pixel's direction in space."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsProcessingException,
    QgsRasterLayer,
    QgsRasterRange,
)

from harita.algorithms.crs.catalog import PROJECTION_COUNT, world_crs, world_projection
from harita.algorithms.crs.parts import wgs84, wkt
from harita.algorithms.crs.transform import Transform
from harita.algorithms.rasters.pixels import TYPES
from harita.algorithms.worldmaps.reprojectworldraster import ReprojectWorldRaster
from harita.core.projections.world import EARTH_RADIUS as R
from helpers import Log, run

MAYR, PLATE_CARREE = 2, 12
WORLD = (-180, 2, 0, 90, 0, -2)


def transformed(source, target, x, y):
    return Transform(source, target, QgsCoordinateTransformContext())(x, y)


def centres(matrix, width, height):
    column, row = np.meshgrid(np.arange(width) + 0.5, np.arange(height) + 0.5)
    return [start + column * a + row * b for start, a, b in (matrix[:3], matrix[3:])]


def directions(longitude, latitude):
    lon, lat = np.radians(longitude), np.radians(latitude)
    return np.array([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])


def save(path, bands, matrix=WORLD, crs="EPSG:4326", nodata=None, palette=None):
    count, height, width = bands.shape
    image = gdal.GetDriverByName("GTiff").Create(
        str(path), width, height, count, TYPES[bands.dtype]
    )
    if matrix:
        image.SetGeoTransform(matrix)
    if crs:
        image.SetProjection(wkt(QgsCoordinateReferenceSystem(crs)))
    if nodata is not None:
        image.GetRasterBand(1).SetNoDataValue(nodata)
    if palette:
        table = gdal.ColorTable()
        for index, colour in enumerate(palette):
            table.SetColorEntry(index, colour)
        image.GetRasterBand(1).SetColorTable(table)
    image.WriteRaster(0, 0, width, height, bands.tobytes())
    return str(path)


def globe(folder, matrix=WORLD, size=(180, 90), crs="EPSG:4326", stated=None):
    places = transformed(QgsCoordinateReferenceSystem(crs), wgs84(), *centres(matrix, *size))
    return save(folder / "in.tif", directions(*places).astype("float32"), stated or matrix, crs)


class Warped:
    def __init__(self, folder, source, name="out.tif", **parameters):
        self.result = run(
            "reprojectworldraster", INPUT=source, OUTPUT=str(folder / name), **parameters
        )
        self.image = image = gdal.Open(self.result["OUTPUT"])
        shape = image.RasterCount, image.RasterYSize, image.RasterXSize
        self.bands = np.frombuffer(image.ReadRaster(buf_type=gdal.GDT_Float64)).reshape(shape)
        mask = image.GetRasterBand(1).GetMaskBand().ReadRaster()
        self.shown = np.frombuffer(mask, "uint8").reshape(shape[1:]) > 0
        self.x, self.y = centres(image.GetGeoTransform(), *shape[:0:-1])
        self.index = parameters.get("PROJECTION", MAYR)
        self.meridian = parameters.get("CENTRAL_MERIDIAN", 0)

    def beyond(self):
        """How far each pixel lies outside the outline, along its row."""
        latitude = 90 * np.sin(np.linspace(0, np.pi / 2, 5000))
        x, y = world_projection(self.index).forward(np.full(5000, 180.0), latitude)
        return np.abs(self.x) - R * np.interp(np.abs(self.y) / R, y, x, right=-1)

    def misses(self):
        """From each pixel to where PROJ draws the place that it shows, in metres."""
        x, y, z = self.bands[:, self.shown]
        place = np.degrees(np.arctan2(y, x)), np.degrees(np.arctan2(z, np.hypot(x, y)))
        east, north = transformed(wgs84(), world_crs(self.index, self.meridian), *place)
        inner = (np.abs(place[1]) < 85) & (self.beyond()[self.shown] < -2e4)
        return np.hypot(east - self.x[self.shown], north - self.y[self.shown])[inner]

    def assert_whole(self):
        beyond = self.beyond()
        assert (self.shown == (beyond < 0))[np.abs(beyond) > 2000].all()


@pytest.mark.parametrize("index", range(PROJECTION_COUNT))
def test_the_map_is_whole_right_and_empty_outside(tmp_path, index):
    meridian = (150, 0, -70.5)[(index + 1) % 3]
    out = Warped(tmp_path, globe(tmp_path), PROJECTION=index, CENTRAL_MERIDIAN=meridian)
    out.assert_whole()
    assert out.misses().max() < 2000
    layer = QgsRasterLayer(out.result["OUTPUT"])
    x, y = world_projection(index).forward(np.array([180.0, 0]), np.array([0.0, 90]))
    corner = layer.extent().xMaximum(), -layer.extent().yMinimum()
    assert corner == pytest.approx((R * x[0], R * y[1]), abs=1)
    place = np.array([20.0]), np.array([50.0])
    expected = transformed(wgs84(), world_crs(index, meridian), *place)
    assert np.allclose(transformed(wgs84(), layer.crs(), *place), expected, rtol=0, atol=0.01)
    assert not out.result.warnings


@pytest.mark.parametrize(
    ("matrix", "size", "stated"),
    [
        ((0, 2, 0, 90, 0, -2), (180, 90), None),
        ((-1, 2, 0, 91, 0, -2), (180, 91), None),
        ((-1, 2, 0, 91, 0, -2), (181, 91), None),
        ((-181, 2, 0, -91, 0, 2), (181, 91), None),
        ((-1, 2, 0, 89, 0, -2), (180, 89), None),
        ((20, 2, 0, 90, 0, -2), (180, 90), (20, 1.9999, 0, 90, 0, -2)),
        (WORLD, (180, 90), (-179, 358 / 180, 0, 89, 0, -178 / 90)),
    ],
)
def test_global_grids_as_they_are_stored(tmp_path, matrix, size, stated):
    out = Warped(tmp_path, globe(tmp_path, matrix, size, stated=stated), CENTRAL_MERIDIAN=150)
    out.assert_whole()
    assert out.misses().max() < 2500
    assert ("pixels' centres" in out.result.warnings) == (matrix == WORLD)


def test_a_grid_that_lacks_a_column_is_not_stretched(tmp_path):
    out = Warped(tmp_path, globe(tmp_path, (-179, 2, 0, 90, 0, -2), (179, 90)))
    assert np.median(out.misses()) < 500 and not out.result.warnings


@pytest.mark.parametrize(
    ("crs", "matrix"),
    [
        ("EPSG:4326", (160, 0.5, 0, 10, 0, -0.5)),
        ("EPSG:4326", (-50, 0.5, 0, 60, 0, -0.5)),
        ("EPSG:4326", (20, 0.4, 0.2, 60, 0.2, -0.4)),
        ("EPSG:4230", (28, 1e-4, 0, 41, 0, -1e-4)),
        ("EPSG:32636", (4e5, 2000, 0, 45e5, 0, -2000)),
        ("EPSG:3857", (18e6, 5e4, 0, 0, 0, -5e4)),
        ("EPSG:3031", (-2e6, 5e4, 0, 2e6, 0, -5e4)),
        ("PROJ:+proj=geos +h=35785831 +R=6371000 +lon_0=140", (-2e6, 5e4, 0, 2e6, 0, -5e4)),
    ],
)
def test_a_region_keeps_its_place_and_its_area(tmp_path, crs, matrix):
    ruler = np.array(centres((0, 1, 0, 0, 0, 1), 80, 80), "float32")
    out = Warped(tmp_path, save(tmp_path / "in.tif", ruler, matrix, crs), CENTRAL_MERIDIAN=150)
    column, row = out.bands[:, out.shown]

    def places(column, row):
        position = [start + column * a + row * b for start, a, b in (matrix[:3], matrix[3:])]
        return transformed(QgsCoordinateReferenceSystem(crs), wgs84(), *position)

    x, y = transformed(wgs84(), world_crs(MAYR, 150), *places(column, row))
    misses = np.hypot(x - out.x[out.shown], y - out.y[out.shown])
    _, width, _, _, _, height = out.image.GetGeoTransform()
    assert (
        np.percentile(misses[np.abs(out.bands[:, out.shown] - 40).max(axis=0) < 39], 99)
        < width / 50
    )
    corners = directions(*places(*np.meshgrid(np.arange(81.0), np.arange(81.0))))
    cells = np.cross(np.diff(corners, axis=1)[:, :, 1:], np.diff(corners, axis=2)[:, 1:], axis=0)
    area = R * R * np.linalg.norm(cells, axis=0).sum()
    assert out.shown.sum() * width * -height == pytest.approx(area, rel=0.01)


def test_a_world_map_in_another_projection(tmp_path):
    first = Warped(tmp_path, globe(tmp_path), "first.tif", RESOLUTION=1e5)
    out = Warped(tmp_path, first.result["OUTPUT"], PROJECTION=11, RESOLUTION=2e5)
    assert out.shown[out.beyond() < 0].mean() > 0.99 and np.median(out.misses()) < 500


@pytest.mark.parametrize(("method", "name"), [(0, "bilinear"), (1, "near"), (2, "cubic")])
def test_the_kernels_are_gdals(tmp_path, method, name):
    noise = np.random.default_rng(0).uniform(0, 1, (1, 30, 40)).astype("float32")
    source = save(tmp_path / "in.tif", noise, (0, 1, 0, 30, 0, -1))
    out = Warped(tmp_path, source, PROJECTION=PLATE_CARREE, RESAMPLING=method, RESOLUTION=3e4)
    peer = gdal.GetDriverByName("MEM").CreateCopy("", out.image)
    gdal.Warp(peer, source, resampleAlg=name, errorThreshold=0)
    expected = np.frombuffer(peer.ReadRaster(), "float32").reshape(out.bands.shape)
    assert np.abs(out.bands - expected)[0, 9:-9, 9:-9].max() < 1e-5


def test_a_fine_raster_is_averaged_and_read_in_parts(tmp_path, monkeypatch):
    stripes = np.tile(np.array([0, 200], "uint8"), (1, 360, 360))
    source = save(tmp_path / "in.tif", stripes, (-180, 0.5, 0, 90, 0, -0.5))
    monkeypatch.setattr("harita.algorithms.rasters.resampling._MOST_VALUES", 20_000)
    out = Warped(tmp_path, source, RESOLUTION=2.3e5)
    out.assert_whole()
    assert (out.bands[0][out.shown] == 100).all()


@pytest.mark.parametrize("method", range(3))
@pytest.mark.parametrize(
    ("dtype", "hole", "stated"),
    [
        ("float32", -9999, True),
        ("float32", np.nan, False),
        ("int16", -99, True),
        ("int16", -9, False),
    ],
)
def test_no_data_never_leaks_into_values(tmp_path, method, dtype, hole, stated):
    heights = np.full((1, 90, 180), 700, dtype)
    heights[:, :45, :90] = hole
    layer = QgsRasterLayer(save(tmp_path / "in.tif", heights, nodata=hole if stated else None))
    if hole == -9:
        layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(-9, -9)])
    out = Warped(tmp_path, layer, RESAMPLING=method, RESOLUTION=(2.1e5, 5e5)[method == 0])
    assert out.image.RasterCount == 1
    assert out.bands[0][out.shown] == pytest.approx(700, abs=1e-3)
    assert out.shown.sum() / (out.beyond() < 0).sum() == pytest.approx(0.75, abs=0.01)


def test_scale_offset_and_unit_are_kept(tmp_path):
    source = save(tmp_path / "in.tif", np.ones((1, 90, 180), "int16"))
    image = gdal.Open(source, gdal.GA_Update)
    image.GetRasterBand(1).SetScale(0.01)
    image.GetRasterBand(1).SetOffset(273.15)
    image.GetRasterBand(1).SetUnitType("K")
    del image
    out = Warped(tmp_path, source)
    band = out.image.GetRasterBand(1)
    assert (band.GetScale(), band.GetOffset(), band.GetUnitType()) == (0.01, 273.15, "K")


@pytest.mark.parametrize("name", ["out.tif", "out.png"])
@pytest.mark.parametrize("nodata", [None, 255])
def test_a_palette_is_kept_or_turned_into_colours(tmp_path, name, nodata):
    classes = np.tile(np.repeat(np.array([0, 2], "uint8"), 90), (1, 90, 1))
    palette = [(0, 0, 250), (9, 9, 9), (200, 100, 0)]
    source = save(tmp_path / "in.tif", classes, nodata=nodata, palette=palette)
    out = Warped(tmp_path, source, name)
    out.assert_whole()
    assert out.bands[:, 40, [40, 140]].T.tolist() == [[0, 0, 250, 255], [200, 100, 0, 255]]
    assert wkt(QgsRasterLayer(out.result["OUTPUT"]).crs()).startswith('DERIVEDPROJCRS["Franz Mayr')
    if (name, nodata) == ("out.png", None):
        with pytest.raises(QgsProcessingException, match="A PNG cannot hold"):
            Warped(tmp_path, source, name, RESAMPLING=1)
        return
    out = Warped(tmp_path, source, f"kept-{name}", RESAMPLING=1)
    out.assert_whole()
    assert set(out.bands[0][out.shown]) == {0, 2}
    assert out.image.GetRasterBand(1).GetColorTable().GetColorEntry(2) == (200, 100, 0, 255)


def test_a_colour_is_missing_only_where_all_its_bands_are(tmp_path):
    red = np.zeros((3, 90, 180), "uint8")
    red[0, :45] = 255
    out = Warped(tmp_path, save(tmp_path / "in.tif", red, nodata=0))
    assert out.bands[:, [20, -20], 90].T.tolist() == [[255, 0, 0, 255], [0, 0, 0, 0]]


def test_degrees_without_a_crs_are_taken_as_wgs84(tmp_path):
    out = Warped(tmp_path, save(tmp_path / "in.tif", np.ones((1, 90, 180), "uint8"), crs=None))
    out.assert_whole()
    assert "taken as degrees on WGS 84" in out.result.warnings


@pytest.mark.parametrize(
    ("matrix", "crs", "message"),
    [
        (None, None, "Georeference a scanned world map"),
        ((4e5, 30, 0, 45e5, 0, -30), None, "has no CRS"),
        ((4e5, 30, 0, 45e5, 0, -30), "EPSG:4326", "off the Earth"),
    ],
)
def test_a_raster_without_a_place_is_refused(tmp_path, matrix, crs, message):
    with pytest.raises(QgsProcessingException, match=message):
        Warped(tmp_path, save(tmp_path / "in.tif", np.ones((1, 9, 9), "uint8"), matrix, crs))


def test_a_cloud_optimized_geotiff_where_qgis_can_ask_for_one(tmp_path, monkeypatch):
    """The method is QGIS 4's."""
    monkeypatch.setattr(
        ReprojectWorldRaster, "parameterAsOutputRasterFormat", lambda *_: "COG", False
    )
    path = Warped(tmp_path, globe(tmp_path)).result["OUTPUT"]
    assert gdal.Open(path).GetMetadataItem("LAYOUT", "IMAGE_STRUCTURE") == "COG"
    assert wkt(QgsRasterLayer(path).crs()).startswith('DERIVEDPROJCRS["Franz Mayr')


def test_cancel_leaves_no_file(tmp_path):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 1 and log.cancel())
    path = str(tmp_path / "out.tif")
    result = run("reprojectworldraster", log, INPUT=globe(tmp_path), RESOLUTION=1e4, OUTPUT=path)
    assert "OUTPUT" not in result and not list(tmp_path.glob("out*"))
