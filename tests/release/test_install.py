"""Each way of installing gives a working product, outside the checkout."""

import pkgutil
import sys
import zipfile

import build_zip
import pytest
from installs import Profile, call
from qgis.core import QgsVectorLayer

import harita.core
import harness
from harita.algorithms.crs.mayr import mayr_crs

CORE = [item.name for item in pkgutil.walk_packages(harita.core.__path__, "harita.core.")]


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree as a git repository, with what is not committed yet."""
    folder = tmp_path_factory.mktemp("repository")
    git = ["git", f"--git-dir={folder}", f"--work-tree={harness.ROOT}"]
    call("git", "init", "--bare", folder)
    call(*git, "add", "--all")
    call(*git, "-c", "user.name=Test", "-c", "user.email=", "commit", "-m", "Snapshot")
    return folder


@pytest.mark.parametrize("way", ["zip", "clone"])
def test_the_main_job_runs_from_an_empty_profile(way, repository, world, tmp_path):
    profile = Profile(tmp_path)
    if way == "zip":
        profile.install_zip()
    else:
        call("git", "clone", repository, profile.plugins / "harita")
    profile.process("plugins", "enable", "harita")
    arguments = [f"INPUT={harness.world_map()}", "CENTRAL_MERIDIAN=150", "OUTPUT=out.gpkg"]
    profile.process("run", "harita:reprojecttomayr", "--", *arguments)
    layer = QgsVectorLayer(str(tmp_path / "out.gpkg"))
    assert layer.featureCount() == world.featureCount()
    assert layer.crs() == mayr_crs(150)

    (settings,) = tmp_path.glob("profiles/default/QGIS/QGIS*.ini")
    with settings.open("a") as file:
        file.write("\n[locale]\noverrideFlag=true\nuserLocale=tr\n")
    assert "izometrik enlem" in profile.process("help", "harita:convertlatitude")


def test_the_zip_holds_the_plugin_alone_and_passes_bandit(tmp_path):
    with zipfile.ZipFile(build_zip.build(tmp_path)) as archive:
        names = archive.namelist()
        archive.extractall(tmp_path)
    assert {"harita/LICENSE", "harita/metadata.txt"} <= set(names)
    parts = {part for name in names for part in name.split("/")}
    assert not parts & {"tests", "scripts", "benchmarks", "__pycache__"}
    report = call(sys.executable, "-m", "bandit", "-r", tmp_path / "harita")
    assert "No issues identified" in report


def test_pip_gives_core_without_qgis(repository, tmp_path):
    install = [sys.executable, "-m", "pip", "install", "--no-deps", "--target", tmp_path]
    call(*install, f"git+{repository.as_uri()}")
    program = f"""
import importlib, sys
sys.modules.update(qgis=None, PyQt5=None, PyQt6=None, osgeo=None, scipy=None)
for name in {CORE}:
    importlib.import_module(name)
from harita.core.projections import mayr
print(round(float(mayr.forward(0, 60, radius=1)[1]), 10))
"""
    assert call(sys.executable, "-c", program, cwd=tmp_path).strip() == "0.9480253194"


def test_the_demo_writes_a_layer_and_a_picture(tmp_path):
    call("bash", harness.ROOT / "scripts" / "demo", tmp_path, silent=True)
    assert QgsVectorLayer(str(tmp_path / "world_mayr.gpkg")).crs() == mayr_crs(150)
    assert (tmp_path / "world_mayr.png").stat().st_size > 100_000
