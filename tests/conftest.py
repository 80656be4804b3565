import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
sys.path[:0] = [str(ROOT / "tests"), str(ROOT / "benchmarks"), str(ROOT / "scripts")]

import harness  # noqa: E402

harness.register_package()


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app, qgis_processing):
    """Harita, loaded as qgis_process loads it."""
    instance = sys.modules["harita"].classFactory(None)
    instance.initProcessing()
    yield instance
    instance.unload()


@pytest.fixture(scope="session")
def shared_data():
    path = ROOT.parent / "shared" / "data"
    if not path.is_dir():
        pytest.skip("the reference data sets are not beside the checkout, in ../shared/data")
    return path


@pytest.fixture
def world():
    from qgis.core import QgsVectorLayer
    from qgis.PyQt import sip

    layer = QgsVectorLayer(harness.world_map(), "world")
    yield layer
    # pytest keeps the last test's arguments until QGIS has shut down, when closing a file crashes.
    if not sip.isdeleted(layer):
        sip.delete(layer)
