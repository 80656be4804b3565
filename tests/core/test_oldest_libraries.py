"""The plugin's source names nothing that the installed Python, numpy and GDAL lack.

It matters under `scripts/check-debian bullseye`, where those are the oldest and QGIS cannot run.
"""

import ast
import inspect
import re
from functools import reduce

import numpy as np
from osgeo import gdal, ogr, osr

import harness

LIBRARIES = {"np": np, "gdal": gdal, "ogr": ogr, "osr": osr}
#: These hand their keywords on to a function that lists them.
OPTIONS = {f"gdal.{name}": f"gdal.{name}Options" for name in ("Warp", "Translate", "BuildVRT")}
NODES = [
    (f"{path.parent.name}/{path.name}:{node.lineno}", node)
    for folder in ("core", "algorithms", "ui")
    for path in (harness.ROOT / folder).rglob("*.py")
    for node in ast.walk(ast.parse(path.read_text("utf-8"), feature_version=(3, 9)))
    if isinstance(node, (ast.Attribute, ast.Call, ast.Subscript))
]
CALLS = [(where, node) for where, node in NODES if isinstance(node, ast.Call)]
MISSING = object()


def member(name):
    """What a dotted name stands for in a library; None if it is no such name."""
    first, *rest = name.split(".")
    if first not in LIBRARIES or not all(map(str.isidentifier, rest)):
        return None
    return reduce(lambda owner, key: getattr(owner, key, MISSING), rest, LIBRARIES[first])


def test_every_name_exists():
    found = {(where, ast.unparse(node)) for where, node in NODES if isinstance(node, ast.Attribute)}
    assert sum(member(name) is not None for _, name in found) > 1000
    assert [item for item in found if member(item[1]) is MISSING] == []


def test_every_keyword_exists():
    unknown = []
    for where, call in CALLS:
        name = ast.unparse(call.func)
        function = member(OPTIONS.get(name, name))
        if callable(function) and inspect.isfunction(inspect.unwrap(function)):
            known = inspect.signature(function).parameters
            if not any(item.kind == item.VAR_KEYWORD for item in known.values()):
                unknown += [(where, k.arg) for k in call.keywords if k.arg and k.arg not in known]
    assert unknown == []


def test_every_method_of_gdal_exists():
    """Its methods are told from all others by their capital, and from classes by their verb."""
    verbs = ("Get", "Set", "Read", "Write", "Create", "Import", "Export", "Is", "Clone", "Flush")
    verbs += ("Close", "Add", "Build", "Fill", "Delete", "Reset", "Execute", "Compute", "Strip")
    classes = [item for library in (gdal, ogr, osr) for item in vars(library).values()]
    known = {
        name for item in (gdal, ogr, osr, *filter(inspect.isclass, classes)) for name in dir(item)
    }
    called = [
        (where, call.func.attr)
        for where, call in CALLS
        if isinstance(call.func, ast.Attribute) and call.func.attr.startswith(verbs)
    ]
    assert len(called) > 10
    assert [item for item in called if item[1] not in known] == []


def test_no_array_takes_the_default_integer():
    """Under numpy 1 on Windows, `int` has 32 bits."""
    assert [
        where
        for where, call in CALLS
        if ast.unparse(call.func).startswith("np.") or ast.unparse(call.func).endswith(".astype")
        for value in (*call.args, *(item.value for item in call.keywords))
        if ast.unparse(value) in ("int", "np.int_", "np.uint")
    ] == []


def test_no_index_is_a_list_that_could_hold_arrays():
    """Before 1.23, numpy takes a list of arrays for a tuple of indices."""
    assert [
        where
        for where, node in NODES
        if isinstance(node, ast.Subscript)
        and isinstance(node.slice, (ast.List, ast.ListComp))
        and not re.fullmatch(r"[-\d, \[\]]+", ast.unparse(node.slice))
    ] == []
