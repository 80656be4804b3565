"""georeferencescan on images whose colours say where each pixel lies on the Earth."""

from functools import lru_cache

import numpy as np
import pytest
from drawn_sheets import (
    ALL,
    FIELDS,
    HAMMER,
    MILLER,
    MOLLWEIDE,
    VAN_DER_GRINTEN,
    Drawn,
    control_layer,
)
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsRasterLayer

from harita.algorithms.crs.catalog import world_crs, world_projection
from harita.algorithms.crs.parts import wkt
from harita.core.projections.newton import NewtonInverse
from helpers import Log, rows, run

WIDTH, HEIGHT = 420, 260
_TYPES = {"uint8": gdal.GDT_Byte, "uint16": gdal.GDT_UInt16, "float32": gdal.GDT_Float32}


def page(index, meridian=0.0, **changes):
    # These two are too tall for the page at the others' radius.
    radius = {MILLER: 48.0, VAN_DER_GRINTEN: 38.0}.get(index, 60.0)
    settings = {"radius": radius, "turn": 3.0, "centre": 205 - 133j, **changes}
    return Drawn(index, meridian, **settings)


def save(path, bands, matrix=None, crs=None, palette=None, driver="GTiff"):
    count, height, width = bands.shape
    image = gdal.GetDriverByName("MEM").Create("", width, height, count, _TYPES[bands.dtype.name])
    image.WriteRaster(0, 0, width, height, bands.tobytes())
    if matrix:
        image.SetGeoTransform(matrix)
    if crs:
        image.SetProjection(wkt(QgsCoordinateReferenceSystem(crs)))
    if palette:
        table = gdal.ColorTable()
        for index, colour in enumerate(palette):
            table.SetColorEntry(index, colour)
        image.GetRasterBand(1).SetColorTable(table)
    gdal.GetDriverByName(driver).CreateCopy(str(path), image)
    return str(path)


@lru_cache
def pixel_centres(width=WIDTH, height=HEIGHT):
    """Two bands: each pixel's own x and y, which bilinear resampling carries exactly."""
    return np.array(np.meshgrid(np.arange(width) + 0.5, -np.arange(height) - 0.5), dtype="float32")


def load(path):
    """The bands, and the coordinates of the pixel centres."""
    image = gdal.Open(path)
    shape = image.RasterCount, image.RasterYSize, image.RasterXSize
    bands = np.frombuffer(image.ReadRaster(buf_type=gdal.GDT_Float64)).reshape(shape)
    assert image.GetRasterBand(shape[0]).GetColorInterpretation() == gdal.GCI_AlphaBand
    x, width, _, y, _, height = image.GetGeoTransform()
    centres = x + width * (np.arange(shape[2]) + 0.5), y + height * (np.arange(shape[1]) + 0.5)
    return bands, *np.meshgrid(*centres)


def georeference(tmp_path, image, name="out.tif", **parameters):
    return run("georeferencescan", INPUT=image, OUTPUT=str(tmp_path / name), **parameters)


@pytest.fixture
def ruler(tmp_path):
    return save(tmp_path / "ruler.tif", pixel_centres())


@pytest.mark.parametrize("index", ALL)
def test_every_pixel_comes_from_where_proj_draws_it(tmp_path, ruler, index):
    drawn = page(index, (0, 150, -70.5)[index % 3])
    result = georeference(tmp_path, ruler, **drawn.by_control(), RESIDUALS="memory:")
    (x, y, alpha), longitude, latitude = load(result["OUTPUT"])
    assert QgsRasterLayer(result["OUTPUT"]).crs().authid() == "EPSG:4326"
    assert QgsRasterLayer(result["OUTPUT"]).extent().toString(6) == (
        "-180.000000,-90.000000 : 180.000000,90.000000"
    )
    assert alpha.shape == {60: (189, 377), 48: (151, 302), 38: (120, 239)}[drawn.radius]
    assert alpha.all()
    assert np.abs(x + 1j * y - drawn.place(longitude, latitude)).max() < 0.01
    assert result["RMS"] < 1e-4
    assert len(rows(result["RESIDUALS"])) == 35
    assert not result.warnings


@pytest.mark.parametrize("target", ["ESRI:54009", "ESRI:54044", "ESRI:54030", "ESRI:53008", "Mayr"])
def test_it_is_transparent_outside_the_outline_of_the_target(tmp_path, ruler, target):
    drawn = page(HAMMER, 150)
    index = {"ESRI:54009": 1, "ESRI:54044": 0, "ESRI:54030": 8, "ESRI:53008": 3, "Mayr": 2}[target]
    crs = world_crs(2) if target == "Mayr" else target
    result = georeference(tmp_path, ruler, **drawn.by_control(), TARGET_CRS=crs)
    (x, y, alpha), east, north = load(result["OUTPUT"])
    assert QgsRasterLayer(result["OUTPUT"]).crs().isValid()
    out = Drawn(index, radius={"ESRI:53008": 6371000, "Mayr": 6371007.181}.get(target, 6378137))
    latitude = np.linspace(0, 90, 2000)
    edge = out.at(180 + 0 * latitude, latitude)
    beyond = np.abs(east) - np.interp(np.abs(north), edge.imag, edge.real, right=0)
    assert ((alpha > 0) == (beyond < 0))[np.abs(beyond) > 1e5].all()
    assert east.max() == pytest.approx(edge.real.max(), rel=0.01)
    for place in [(100, 40), (-120, -50)]:
        nearest = np.argmin(np.abs(east + 1j * north - out.place(*place)))
        centre = east.flat[nearest] / out.radius, north.flat[nearest] / out.radius
        true = drawn.place(*NewtonInverse(world_projection(index))(*centre))
        assert abs(x.flat[nearest] + 1j * y.flat[nearest] - true) < 0.01


@pytest.mark.parametrize("index", ALL)
def test_each_projection_can_be_warped_to_and_from_franz_mayr(tmp_path, ruler, index):
    for source, target in ((index, 2), (2, index)):
        drawn, out = page(source, 40), Drawn(target, radius=6371007.181)
        parameters = {**drawn.by_control(), "CENTRAL_MERIDIAN": 40, "RESOLUTION": 4e5}
        result = georeference(tmp_path, ruler, **parameters, TARGET_CRS=world_crs(target))
        (x, y, alpha), east, north = load(result["OUTPUT"])
        place = NewtonInverse(world_projection(target))(east / out.radius, north / out.radius)
        inside = np.isfinite(place[0])
        assert ((alpha > 0) == inside).mean() > 0.998
        errors = np.abs((x + 1j * y)[inside] - drawn.place(*(p[inside] for p in place)))
        assert np.percentile(errors, 99.8) < 0.1


@pytest.mark.parametrize("target", ["EPSG:3857", "EPSG:3031", "PROJ:+proj=merc +datum=WGS84"])
def test_a_target_without_end_gets_a_sensible_extent(tmp_path, ruler, target):
    result = georeference(tmp_path, ruler, **page(HAMMER).by_control(), TARGET_CRS=target)
    bands, _, north = load(result["OUTPUT"])
    assert 3e6 < north.max() < 2.1e7
    assert (bands[-1] > 0).mean() > 0.99


def test_a_scan_of_part_of_the_map(tmp_path, ruler):
    drawn = page(MOLLWEIDE, radius=500, centre=-100 - 450j)
    places = [(lon, lat) for lon in (25, 40, 55) for lat in (27, 38, 45)]
    result = georeference(tmp_path, ruler, **drawn.by_control(places=places))
    (x, y, alpha), longitude, latitude = load(result["OUTPUT"])
    true = drawn.place(longitude, latitude)
    margin = np.minimum(
        WIDTH / 2 - np.abs(true.real - WIDTH / 2), HEIGHT / 2 - np.abs(true.imag + HEIGHT / 2)
    )
    assert ((alpha > 0) == (margin > 0))[np.abs(margin) > 1].all()
    assert 0.5 < (alpha > 0).mean() < 0.95
    assert np.abs(x + 1j * y - true)[margin > 1].max() < 0.01
    assert (x[alpha > 0].min(), x[alpha > 0].max()) == pytest.approx((0, WIDTH), abs=1)


@pytest.mark.parametrize("kind", ["colour", "grey", "deep grey", "paletted", "transparent"])
@pytest.mark.parametrize("name", ["out.tif", "out.png"])
def test_colour_grey_and_paletted_images(tmp_path, kind, name):
    east = (pixel_centres()[0] > 210).astype("uint8")
    colours = {
        "colour": [(0, 0, 0), (200, 100, 50)],
        "grey": [(0,), (255,)],
        "deep grey": [(0,), (40000,)],
        "paletted": [(10, 20, 250), (200, 100, 50)],
        "transparent": [(9, 9, 9, 0), (200, 100, 50, 255)],
    }[kind]
    bands = np.array(colours, "uint16" if kind == "deep grey" else "uint8")[east].transpose(2, 0, 1)
    palette = colours if kind == "paletted" else None
    image = save(
        tmp_path / "in.png", east[None] if palette else bands, palette=palette, driver="PNG"
    )
    result = georeference(tmp_path, image, name, RADIUS=60, ORIGIN_X=210, ORIGIN_Y=-130)
    found, _, _ = load(result["OUTPUT"])
    assert QgsRasterLayer(result["OUTPUT"]).crs().authid() == "EPSG:4326"
    assert tuple(found[: len(colours[1]), 90, 300]) == colours[1]
    assert found[-1, 90, 300] == (65535 if kind == "deep grey" else 255)
    if kind == "transparent":
        assert found[-1, 90, 50] == 0
    else:
        assert tuple(found[:-1, 90, 50]) == colours[0]
        assert found[-1].all()


@pytest.mark.parametrize("way", ["rows", "centre", "centre as row", "centre as row, y south"])
def test_rows_may_count_downwards(tmp_path, ruler, way):
    drawn = page(MOLLWEIDE, turn=0)
    parameters = {**drawn.by_radius(), "ORIGIN_X": 205, "ORIGIN_Y": 133 if "row" in way else -133}
    parameters["AXES"] = 2 if "south" in way else 0
    if way == "rows":
        table = drawn.control() * [1, -1, 1, 1]
        parameters = {
            "PROJECTION": MOLLWEIDE,
            "CONTROL_POINTS": control_layer(table.tolist()),
            **FIELDS,
        }
    result = georeference(tmp_path, ruler, **parameters)
    (x, y, _), longitude, latitude = load(result["OUTPUT"])
    assert np.abs(x + 1j * y - drawn.place(longitude, latitude)).max() < 0.01
    assert not result.warnings


@pytest.mark.parametrize("crs", ["ESRI:54044", None])
def test_a_scan_with_its_own_coordinates(tmp_path, crs):
    size = 6378137 / 60
    image = save(
        tmp_path / "in.tif", pixel_centres(), [-205 * size, size, 0, 133 * size, 0, -size], crs
    )
    result = georeference(
        tmp_path,
        image,
        RADIUS=None if crs else 6378137,
        RESOLUTION=0.5,
        EXTENT="0,90,-10,60 [EPSG:4326]",
    )
    (x, y, alpha), longitude, latitude = load(result["OUTPUT"])
    assert alpha.shape == (140, 180)
    assert np.abs(x + 1j * y - page(HAMMER, turn=0).place(longitude, latitude)).max() < 0.01


def test_rows_counted_upwards_are_warned_of(tmp_path, ruler):
    table = page(HAMMER).control() + [0, HEIGHT, 0, 0]
    result = georeference(tmp_path, ruler, CONTROL_POINTS=control_layer(table.tolist()), **FIELDS)
    assert "mirror image" in result.warnings


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({}, "cannot be placed"),
        ({"RADIUS": 60, "ORIGIN_X": 5000}, "wholly outside the image"),
        ({"RADIUS": 60, "RESOLUTION": 1e-6}, "the limits are"),
        ({"RADIUS": 60, "name": "out.jpg"}, "GeoTIFF"),
        ({"RADIUS": 60, "name": "ruler.tif"}, "would overwrite “Scanned image”"),
        ({"RADIUS": 60, "name": "ruler.tif/no.tif"}, "Could not write"),
    ],
)
def test_refusals(tmp_path, ruler, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        georeference(tmp_path, ruler, **parameters)


def test_control_points_in_other_units_are_refused(tmp_path, ruler):
    with pytest.raises(QgsProcessingException, match="outside the image"):
        georeference(tmp_path, ruler, **page(HAMMER, radius=200).by_control())


def test_a_truncated_scan_is_an_error(tmp_path):
    noise = np.random.default_rng(0).integers(0, 255, (3, HEIGHT, WIDTH), dtype="uint8")
    path = tmp_path / "in.png"
    save(path, noise, driver="PNG")
    path.write_bytes(path.read_bytes()[:150_000])
    with pytest.raises(QgsProcessingException, match="Could not"):
        georeference(tmp_path, str(path), **page(HAMMER).by_control())


def test_progress_and_cancel(tmp_path, ruler):
    log, seen = Log(), []
    log.progressChanged.connect(
        lambda percent: seen.append(percent) or percent > 10 and log.cancel()
    )
    result = georeference(
        tmp_path, ruler, **page(HAMMER).by_control(), RESOLUTION=0.1, feedback=log
    )
    assert "OUTPUT" not in result
    assert not (tmp_path / "out.tif").exists()
    assert len(seen) > 3 and max(seen) < 20


UPRIGHT = {"RADIUS": 60, "ORIGIN_X": 205, "ORIGIN_Y": -133, "RESOLUTION": 5}


@pytest.mark.parametrize(("bits", "driver"), [(1, "PNG"), (4, "PNG"), (4, "GTiff")])
def test_white_stays_white_with_few_bits(tmp_path, bits, driver):
    white = gdal.Open(save(tmp_path / "a.tif", np.full((1, HEIGHT, WIDTH), 2**bits - 1, "uint8")))
    path = str(tmp_path / f"few.{'png' if driver == 'PNG' else 'tif'}")
    gdal.GetDriverByName(driver).CreateCopy(path, white, options=[f"NBITS={bits}"])
    assert (load(georeference(tmp_path, path, **UPRIGHT)["OUTPUT"])[0] == 255).all()


def test_values_are_not_clipped_to_fit_a_png(tmp_path):
    image = save(tmp_path / "float.tif", pixel_centres()[:1])
    with pytest.raises(QgsProcessingException, match="A PNG cannot hold"):
        georeference(tmp_path, image, "out.png", **UPRIGHT)


def test_axes_that_mirror_a_bare_image_are_noticed(tmp_path, ruler):
    assert "mirror image" in georeference(tmp_path, ruler, **UPRIGHT, AXES=1).warnings
    assert not georeference(tmp_path, ruler, **{**UPRIGHT, "ORIGIN_Y": 133}, AXES=1).warnings
