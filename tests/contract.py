"""The public names that scripts and models depend on. Run this file to record new ones.

It only adds to contract.json: what is recorded there is released.
"""

import enum
import importlib
import inspect
import json
import pkgutil
import sys
import tempfile
from pathlib import Path

FILE = Path(__file__).with_name("contract.json")


def _algorithm(name, parameters, folder):
    import processing
    from examples import algorithm, files
    from qgis.core import QgsVectorLayer, QgsWkbTypes

    for item in algorithm(name).parameterDefinitions():
        optional = bool(item.flags() & item.Flag.FlagOptional)
        default = None if item.isDestination() else item.defaultValue()
        yield f"{name} parameter {item.name()}", [item.type(), default, optional]
        if item.type() == "enum":
            yield f"{name} values {item.name()}", item.options()
    for item in algorithm(name).outputDefinitions():
        yield f"{name} output {item.name()}", [item.type()]
    (folder / name).mkdir()
    paths = files(name, folder / name, every=True)
    results = processing.run(f"harita:{name}", {**parameters, **paths})
    for key, path in paths.items():
        if path.endswith(".gpkg") and key in results:
            layer = QgsVectorLayer(path)
            yield f"{name} geometry {key}", [QgsWkbTypes.displayString(layer.wkbType())]
            yield f"{name} fields {key}", [f"{f.name()} {f.typeName()}" for f in layer.fields()]


def _expressions():
    from qgis.core import QgsExpression

    for function in QgsExpression.Functions():
        if function.name().startswith("harita_"):
            yield f"expression {function.name()}", [item.name() for item in function.parameters()]


def _arguments(function):
    def shown(default):
        if isinstance(default, enum.Enum):
            return default.name
        return default if isinstance(default, (int, float, str, type(None))) else "…"

    return [
        item.name if item.default is item.empty else f"{item.name}={shown(item.default)}"
        for item in inspect.signature(function).parameters.values()
    ]


def _members(prefix, owner, module):
    for name, member in vars(owner).items():
        if name.startswith("_") and name != "__init__":
            continue
        function = getattr(member, "__func__", member)
        if isinstance(member, property):
            yield f"{prefix}.{name}", []
        elif getattr(function, "__module__", "") != module or isinstance(member, enum.Enum):
            continue
        elif inspect.isfunction(function):
            yield f"{prefix}.{name}", _arguments(function)
        elif isinstance(member, enum.EnumMeta):
            yield f"{prefix}.{name}", [f"{item.name}={item.value}" for item in member]
        elif inspect.isclass(member):
            yield f"{prefix}.{name}", list(getattr(member, "_fields", ()))
            yield from _members(f"{prefix}.{name}", member, module)


def _core():
    package = importlib.import_module("harita.core")
    for item in pkgutil.walk_packages(package.__path__, "harita.core."):
        if "._" not in item.name:
            yield from _members(item.name, importlib.import_module(item.name), item.name)


def current(folder):
    from examples import examples

    entries = [*_expressions(), *_core()]
    for name, parameters in examples(folder).items():
        entries += _algorithm(name, parameters, folder)
    return json.loads(json.dumps(dict(entries), default=lambda null: None))


def recorded():
    return json.loads(FILE.read_text(encoding="utf-8"))


def breaks(old, now):
    """Each entry is a list, which may only grow at its end; no new input may be required."""
    found = [
        f"{key}: was {value}, is {now.get(key)}"
        for key, value in old.items()
        if key not in now or now[key][: len(value)] != value
    ]
    released = {key.split()[0] for key in old}
    for key, value in now.items():
        if " parameter " in key and key not in old and key.split()[0] in released:
            # Even with a default: QGIS 3.22 calls a saved model invalid that lacks it.
            found += [f"{key}: is new and required"] * (not value[2])
        elif key in old and key.startswith("harita.core") and key.split(".")[-1].islower():
            found += [
                f"{key}: {new} is required" for new in value[len(old[key]) :] if "=" not in new
            ]
    return found


if __name__ == "__main__":
    sys.path.insert(0, str(FILE.parents[1] / "benchmarks"))
    import harness

    harness.start_qgis()
    with tempfile.TemporaryDirectory() as scratch:
        names = current(Path(scratch))
    if broken := breaks(recorded(), names):
        sys.exit("\n".join(broken))
    lines = (
        f"{json.dumps(key)}: {json.dumps(names[key], ensure_ascii=False)}" for key in sorted(names)
    )
    FILE.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
    harness.finish()
