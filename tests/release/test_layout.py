"""Imports run one way, so that each folder can be read without those above it."""

import ast
import graphlib

import harness
from harita.algorithms.provider import GROUP_FOLDERS

#: From the top down. A folder imports only itself and those of later rows.
LAYERS = (
    ("ui",),
    ("provider",),
    GROUP_FOLDERS,
    ("geometry", "rasters"),
    ("reports",),
    ("framework",),
    ("tables",),
    ("crs",),
    ("common",),
    ("core",),
)
DEPTH = {folder: depth for depth, folders in enumerate(LAYERS) for folder in folders}
MODULES = {
    path.relative_to(harness.ROOT).with_suffix("").parts: ast.parse(path.read_text("utf-8"))
    for top in ("ui", "algorithms", "core")
    for path in (harness.ROOT / top).rglob("*.py")
    if path.stem != "__init__"
}


def folder_of(module):
    return module[1] if module[0] == "algorithms" else module[0]


def imported(module):
    for node in ast.walk(MODULES[module]):
        if isinstance(node, ast.ImportFrom) and node.level:
            base = (*module[: -node.level], *(node.module.split(".") if node.module else ()))
            yield from {base, *((*base, item.name) for item in node.names)} & MODULES.keys()


def test_a_folder_imports_only_those_below_it():
    pairs = [(module, other) for module in MODULES for other in imported(module)]
    assert len(pairs) > len(MODULES)
    assert [
        (module, other)
        for module, other in pairs
        if folder_of(module) != folder_of(other)
        and DEPTH[folder_of(module)] >= DEPTH[folder_of(other)]
    ] == []


def test_no_modules_import_each_other_in_a_circle():
    graph = graphlib.TopologicalSorter({module: set(imported(module)) for module in MODULES})
    assert set(graph.static_order()) == set(MODULES)


def test_core_needs_neither_qgis_nor_gdal():
    libraries = {
        name.partition(".")[0]
        for module, tree in MODULES.items()
        for node in ast.walk(tree)
        if module[0] == "core" and isinstance(node, (ast.Import, ast.ImportFrom))
        for name in (getattr(node, "module", None) or "", *(item.name for item in node.names))
    }
    assert "numpy" in libraries and not libraries & {"qgis", "osgeo", "scipy", "PyQt5"}
