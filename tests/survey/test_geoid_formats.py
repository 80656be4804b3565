"""One small geoid in every format. Bilinear interpolation gives it back exactly."""

import shutil
import subprocess

import numpy as np
import pytest
from dialogs import as_in_dialog
from examples import algorithm
from osgeo import gdal, osr
from qgis.core import QgsProcessingException, QgsRasterLayer

from helpers import make_layer, rows, run

LON, LAT = np.meshgrid(np.linspace(31, 34, 7), np.linspace(41, 38, 13))
PLACES = [(32.85, 39.93), (31.0, 41.0), (33.9, 38.1)]


def geoid(lon, lat):
    return 36 + 0.4 * (lon - 32) - 0.8 * (lat - 39) + 0.2 * (lon - 32) * (lat - 39)


N = geoid(LON, LAT)
EXPECTED = [geoid(*place) for place in PLACES]


def sample(source, places=PLACES, **parameters):
    points = make_layer("Point", [f"Point({x} {y})" for x, y in places])
    result = run("geoidatpoints", INPUT=points, GEOID=source, **parameters)
    result.n = [row["n"] for row in rows(result["OUTPUT"])]
    return result


def written(folder, name, text):
    (folder / name).write_bytes(text.encode() if isinstance(text, str) else text)
    return str(folder / name)


def block(values, per_line=7):
    cells = [f"{value:10.5f}" for value in np.ravel(values)]
    return "".join("".join(cells[n : n + per_line]) + "\n" for n in range(0, len(cells), per_line))


def lines(pattern, *columns):
    return "".join(pattern.format(*row) + "\n" for row in zip(*(c.ravel() for c in columns)))


def isg(body=None, **changes):
    keys = {
        **{"data_units": "meters", "data_ordering": "N-to-S, W-to-E", "EPSG_code": "---"},
        **{"lat_min": 38, "lat_max": 41, "lon_min": 31, "lon_max": 34},
        **{"delta_lat": 0.25, "delta_lon": 0.5, "nrows": 13, "ncols": 7},
        **{"nodata": -99, "ISG_format": "2.0", **changes},
    }
    head = "".join(f"{key.replace('_', ' '):15}= {value}\n" for key, value in keys.items())
    return f"1 2 3 free text\nbegin_of_head ====\n{head}end_of_head ====\n{body or block(N)}"


def icgem(body=None, functional="geoid", unit="meter"):
    head = f"  functional   {functional}\n  unit   {unit}\n  gapvalue   99.0\n\n lon lat geoid\n"
    return f"{head}end_of_head ====\n" + (body or lines("{} {} {:.6f}", LON, LAT, N))


EDGES = {"lat_min": 37.875, "lat_max": 41.125, "lon_min": 30.75, "lon_max": 34.25}
DMS = {
    "lat_min": "38°00'00\"",
    "lon_max": "34°00'00\"",
    "delta_lat": "0°15'00\"",
    "delta_lon": "30'",
}
BY_LAT_LON = lines("{} {} {:.6f}", LAT, LON, N)
FILES = {
    "nodes.isg": isg(),
    "edges.isg": isg(**EDGES),
    "old.isg": isg(**EDGES, ISG_format="1.0"),
    "feet.isg": isg(block(N / 0.3048), **EDGES, data_units="feet"),
    "dms.isg": isg(**DMS, EPSG_code=7912),
    "latin.isg": isg(**DMS).replace("\n", "\r\n").encode("latin-1"),
    "sparse.isg": isg(BY_LAT_LON, data_format="sparse", data_ordering="lat, lon, N"),
    "icgem.gdf": icgem(),
    "anomaly.gdf": icgem(lines("{} {} 900 {:.6f}", LON, LAT, N), "height_anomaly"),
    "gravsoft.gri": "38 41 31 34 .25 .5\n\n" + block(N, 8),
    "named.csv": "\ufeffLatitude,Longitude,N\n" + lines("{},{},{:.6f}", LAT, LON, N),
    "more.txt": "Model X\n# lon (deg) sd lat (deg) N (m)\n"
    + lines("{} 0.1 {} {:.6f}", LON, LAT, N),
    "türkçe.csv": "Enlem;Boylam;N\n" + lines("{};{};{:.6f}", LAT, LON, N).replace(".", ","),
    "feet.csv": "lat,lon,Geoid height (ft)\n" + lines("{},{},{:.6f}", LAT, LON, N / 0.3048),
    "quoted.csv": '"lat","lon","N_cm"\n' + lines('"{}","{}","{:.4f}"', LAT, LON, N * 100),
    "wide.txt": ("lat lon N\n" + BY_LAT_LON + "\x1a").encode("utf-16"),
    "sparse_dms.isg": isg(
        lines("{:.0f}°{:02.0f}'00\" {} {:.6f}", LAT // 1, LAT % 1 * 60, LON, N),
        data_format="sparse",
    ),
    "named.xyz": "X Y Z\n" + lines("{} {} {:.6f}", LON, LAT, N),
}


@pytest.mark.parametrize("name", FILES)
def test_every_format_gives_the_same_geoid(tmp_path, name):
    result = sample(written(tmp_path, name, FILES[name]))
    assert result.n == pytest.approx(EXPECTED, abs=1e-5)
    assert "has 7 by 13 nodes, from 31 to 34 east" in result.infos and not result.warnings


def test_a_file_that_is_no_raster_can_be_chosen_in_the_dialog(tmp_path):
    path = written(tmp_path, "a.gri", FILES["gravsoft.gri"])
    assert "*.*" in algorithm("geoidatpoints").parameterDefinition("GEOID").createFileFilter()
    points = make_layer("Point", ["Point(32.85 39.93)"])
    result = run("geoidatpoints", **as_in_dialog("geoidatpoints", INPUT=points, GEOID=path))
    assert rows(result["OUTPUT"])[0]["n"] == pytest.approx(EXPECTED[0], abs=1e-5)


def test_a_loaded_layer_is_read_as_its_file_is(tmp_path):
    layer = QgsRasterLayer(written(tmp_path, "a.xyz", lines("{} {} {:.6f}", LON, LAT, N)))
    assert layer.isValid() and sample(layer).n == pytest.approx(EXPECTED, abs=1e-5)


@pytest.mark.parametrize("order", ["lat, lon, N", "lon, lat, N"])
@pytest.mark.parametrize("along", ["parallels", "meridians"])
def test_unnamed_columns_are_a_guess(tmp_path, order, along):
    columns = (LAT, LON, N) if order.startswith("lat") else (LON, LAT, N)
    text = lines("{} {} {:.6f}", *(c if along == "parallels" else c.T for c in columns))
    result = sample(written(tmp_path, "a.xyz", text))
    assert result.n == pytest.approx(EXPECTED, abs=1e-5) and f"taken as {order}" in result.warnings


def test_where_either_order_holds_the_points_the_lines_run_along_parallels(tmp_path):
    path = written(tmp_path, "a.dat", lines("{} {} {:.6f}", LAT, LON + 7, N))
    assert sample(path, [(39.85, 39.93)]).n == pytest.approx(EXPECTED[:1], abs=1e-5)


@pytest.mark.parametrize("shift, least", [(-32.5, 0), (147.5, -180)])
def test_lines_whose_longitudes_start_again_within_the_grid(tmp_path, shift, least):
    text = "lat lon N\n" + lines("{} {} {:.6f}", LAT, (LON + shift - least) % 360 + least, N)
    places = [(x + shift, y) for x, y in PLACES]
    assert sample(written(tmp_path, "a.txt", text), places).n == pytest.approx(EXPECTED, abs=1e-5)


@pytest.mark.parametrize("name, cause", [("a.tif", "holds colours"), ("a.nc", "Band1, Band2")])
def test_a_picture_and_a_file_of_several_variables(tmp_path, name, cause):
    picture = gdal.GetDriverByName("MEM").Create("", 4, 4, 3)
    path = str(tmp_path / name)
    if name == "a.tif":
        for band in (1, 2, 3):
            picture.GetRasterBand(band).SetColorInterpretation(gdal.GCI_RedBand + band - 1)
    gdal.Translate(path, picture, outputBounds=[30, 42, 35, 37], outputSRS="EPSG:4326")
    with pytest.raises(QgsProcessingException, match=cause):
        sample(path)


def test_rounded_steps(tmp_path):
    lon, lat = np.meshgrid(np.linspace(200, 210, 601), np.linspace(40, 39, 61))
    values = (lon - 200) * (lat - 39)
    edges = {"lat_min": 38.9917, "lat_max": 40.0083, "lon_min": 199.9917, "lon_max": 210.0083}
    steps = {"delta_lat": 0.0167, "delta_lon": 0.0167, "nrows": 61, "ncols": 601}
    for name, text in {
        "a.gri": "39 40 200 210 0.0167 0.0167\n" + block(values),
        "a.txt": lines("{:.4f} {:.4f} {:.5f}", lat, lon, values),
        "a.isg": isg(block(values), **edges, **steps, ISG_format="1.0"),
    }.items():
        assert sample(written(tmp_path, name, text), [(-151, 39.9)]).n == pytest.approx(
            [8.1], abs=5e-4
        )


def test_gaps_are_null(tmp_path):
    def holed(value):
        return np.where((LON == 33) & (LAT == 40), value, N)

    kept = holed(0) > 0
    for name, text in {
        "a.isg": isg(block(holed(-99))),
        "a.gdf": icgem(lines("{} {} {:.6f}", LON, LAT, holed(99))),
        "a.gri": "38 41 31 34 .25 .5\n" + block(holed(9999)).replace("9999.00000", " 9999"),
        "a.txt": lines("{} {} {:.6f}", LAT[kept], LON[kept], N[kept]),
    }.items():
        found = sample(written(tmp_path, name, text)).n
        assert found[0] is None and found[1:] == pytest.approx(EXPECTED[1:], abs=1e-5)


def test_a_projected_isg_needs_its_epsg_code(tmp_path):
    bounds = {"north_min": 43e5, "north_max": 46e5, "east_min": 2e5, "east_max": 8e5}
    keys = {"coord_type": "projected", **bounds, "delta_north": 25e3, "delta_east": 1e5}
    body = block(np.tile(np.arange(7.0), 13))
    path = written(tmp_path, "a.isg", isg(body, **keys, EPSG_code=32636))
    assert sample(path, [(33, 40)]).n == pytest.approx([3])
    with pytest.raises(QgsProcessingException, match="has no CRS"):
        sample(written(tmp_path, "b.isg", isg(body, **keys)))


def pgm(folder, cut=0):
    counts = np.random.default_rng(0).integers(20000, 50000, (19, 36)).astype(">u2")
    head = b"P5\n# Description A test\n# Offset -108\n# Scale 0.003\n36 19\n65535\n"
    data = head + counts.tobytes()
    return written(folder, "test.pgm", data[: len(data) - cut])


@pytest.mark.skipif(not shutil.which("GeoidEval"), reason="GeographicLib's tools are not installed")
def test_a_pgm_against_geographiclib(tmp_path):
    places = [
        *np.random.default_rng(1).uniform([-180, -90], [180, 90], (50, 2)),
        (-1, 90),
        (0, -90),
    ]
    found = sample(pgm(tmp_path), places).n
    command = ["GeoidEval", "-l", "-d", str(tmp_path), "-n", "test"]
    text = "".join(f"{lat:.12f} {lon:.12f}\n" for lon, lat in places)
    answer = subprocess.run(command, input=text, capture_output=True, text=True, check=True)
    assert found == pytest.approx(list(map(float, answer.stdout.split())), abs=1e-4)


def add_page(path, bands, matrix, names=()):
    options = ["APPEND_SUBDATASET=YES"] if path.exists() else []
    height, width = bands.shape[1:]
    page = gdal.GetDriverByName("GTiff").Create(
        str(path), width, height, len(bands), gdal.GDT_Float64, options
    )
    page.SetGeoTransform(matrix)
    page.SetProjection(osr.SRS_WKT_WGS84_LAT_LONG)
    page.WriteRaster(0, 0, width, height, bands.tobytes())
    for number, name in enumerate(names, 1):
        page.GetRasterBand(number).SetDescription(name)
    return str(path)


MATRIX = (30.75, 0.5, 0, 41.125, 0, -0.25)


def test_the_band_that_is_named_as_the_geoid_and_the_finest_page(tmp_path):
    path, fine = tmp_path / "a.tif", (32.65, 0.1, 0, 40.05, 0, -0.1)
    add_page(path, np.array([0 * N, N]), MATRIX, ["accuracy", "geoid_undulation"])
    add_page(path, np.full((1, 4, 4), 0.1), fine, ["accuracy"])
    add_page(path, np.full((2, 4, 4), 50.0), fine)
    for source in (str(path), QgsRasterLayer(f"GTIFF_DIR:1:{path}")):
        assert sample(source).n == pytest.approx([50, *EXPECTED[1:]])


@pytest.mark.parametrize(
    "name", ["latitude_offset", "Latitude Offset (arc seconds)", "east_velocity"]
)
def test_another_geodetic_grid_is_no_geoid(tmp_path, name):
    with pytest.raises(QgsProcessingException, match="is no geoid"):
        sample(add_page(tmp_path / "a.tif", N[None], MATRIX, [name]))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (isg()[:-40], "may be incomplete"),
        (isg(delta_lat=0.5), "another size"),
        (isg(lat_min="?"), "no usable “lat min”"),
        (isg(data_ordering="S-to-N, W-to-E"), "no usable “data ordering”"),
        (icgem(functional="gravity_anomaly", unit="mgal"), "is no geoid"),
        (icgem() + "31 40\n", "Not every line"),
        ("38 41 31 34 .25 .5\n" + block(N[1:]), "may be incomplete"),
        (BY_LAT_LON + "40 32 high\n", "high"),
        (BY_LAT_LON + "40 32 7\n", "no regular grid"),
        ("39.1 32.47 36\n39.83 32.1 37\n40.02 33.9 35\n38.2 31.3 34\n", "as the known points"),
        ("Dear colleague,\n", "is no geoid grid that Harita reads"),
        ("", "is no geoid grid that Harita reads"),
        (bytes(range(256)), "is no geoid grid that Harita reads"),
    ],
    ids=lambda value: value[-12:] if len(value) < 40 else "",
)
def test_a_bad_file_is_refused_with_its_cause(tmp_path, text, message):
    with pytest.raises(QgsProcessingException, match=message):
        sample(written(tmp_path, "grid.dat", text))


def test_a_truncated_pgm_is_refused(tmp_path):
    with pytest.raises(QgsProcessingException, match="may be incomplete"):
        sample(pgm(tmp_path, cut=10))


@pytest.mark.parametrize(
    ("name", "place", "expected"),
    [
        *(
            (name, PLACES[0], 36.8553)
            for name in ("v2_feet.isg", "v2_nodes.isg", "icgem.gdf", "gravsoft.gri")
        ),
        ("egm96-60.pgm", PLACES[0], 36.8483),
        ("proj_test_vgrid_with_subgrid.tif", (5.5, 53.5), 110),
        ("proj_test_vgrid_in_second_channel.tif", (4.5, 52.5), 11.5),
    ],
)
def test_files_of_other_programs(shared_data, tmp_path, name, place, expected):
    path = shutil.copy(shared_data.parent / "inputs" / "grids" / name, tmp_path)
    assert sample(path, [place]).n == pytest.approx([expected], abs=5e-4)
