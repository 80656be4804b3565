import gc
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
sys.path[:0] = [str(ROOT / name) for name in ("tests", "benchmarks", "scripts", "scripts/generate")]

import harness  # noqa: E402

harness.register_package()


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app, qgis_processing):
    """Harita, loaded as qgis_process loads it."""
    instance = sys.modules["harita"].classFactory(None)
    instance.initProcessing()
    yield instance
    instance.unload()
    close_leaked_layers()


def close_leaked_layers():
    """QGIS never frees a failed run's traceback, which holds the calling test's layers.

    A file that is closed after QGIS has shut down crashes the process.
    """
    from qgis.core import QgsMapLayer, QgsProcessingContext, QgsProject
    from qgis.PyQt import sip

    gc.collect()
    QgsProject.instance().clear()
    for kind in (QgsProcessingContext, QgsMapLayer):
        for item in [item for item in gc.get_objects() if issubclass(type(item), kind)]:
            if not sip.isdeleted(item) and sip.ispyowned(item):
                sip.delete(item)


@pytest.fixture(scope="session")
def shared_data():
    path = ROOT.parent / "shared" / "data"
    if not path.is_dir():
        pytest.skip("the reference data sets are not beside the checkout, in ../shared/data")
    return path


@pytest.fixture
def world():
    from qgis.core import QgsVectorLayer

    return QgsVectorLayer(harness.world_map(), "world")
