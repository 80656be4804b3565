import pytest


@pytest.fixture(scope="session", autouse=True)
def plugin():
    """These tests need no QGIS, so that they also run where there is none."""
