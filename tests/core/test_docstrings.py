"""The examples in core's docstrings, on every version of its libraries."""

import doctest
import importlib
import pkgutil

import harita.core

CORE = [item.name for item in pkgutil.walk_packages(harita.core.__path__, "harita.core.")]


def test_the_examples_in_core_are_true():
    results = [doctest.testmod(importlib.import_module(name)) for name in CORE]
    assert sum(result.failed for result in results) == 0
    assert sum(result.attempted for result in results) > 0
