"""What the shipped graphical models are made of. Write them with the oldest supported QGIS."""

from __future__ import annotations

import sys
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "benchmarks"))

from qgis.core import (
    QgsApplication,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.PyQt.QtCore import QPointF

import harness

Source = QgsProcessingModelChildParameterSource


def definition(algorithm: str, name: str) -> Any:
    registry = QgsApplication.processingRegistry()
    return registry.algorithmById(f"harita:{algorithm}").parameterDefinition(name).clone()


def add_inputs(model: Any, definitions: Sequence[Any], texts: Mapping[str, str]) -> dict[str, Any]:
    """``texts`` are the model's help, and hints for inputs with none. Returns sources by name."""
    for place, item in enumerate(definitions):
        item.setHelp(item.help() or texts.get(item.name(), ""))
        component = QgsProcessingModelParameter(item.name())
        component.setPosition(QPointF(130 + 240 * (place // 4), 60 + 80 * (place % 4)))
        model.addModelParameter(item, component)
    model.setParameterOrder([item.name() for item in definitions])
    # On loading a model, QGIS replaces its inputs' hints by these.
    model.setHelpContent({**texts, **{item.name(): item.help() for item in definitions}})
    return {item.name(): Source.fromModelParameter(item.name()) for item in definitions}


def step(
    algorithm: str, x: float, inputs: Mapping[str, Any], outputs: Mapping[str, str], name: str = ""
) -> Any:
    """``outputs`` has their labels by name. The step's name is its algorithm's unless given."""
    child = QgsProcessingModelChildAlgorithm(f"harita:{algorithm}")
    child.setChildId(name or algorithm)
    child.setDescription(child.algorithm().displayName())
    child.setPosition(QPointF(x, 480))
    # QGIS 3.22 calls a step invalid unless it has a value for every required parameter.
    for item in child.algorithm().parameterDefinitions():
        if not item.isDestination() and not item.flags() & item.Flag.FlagOptional:
            child.addParameterSources(item.name(), [Source.fromStaticValue(item.defaultValue())])
    for key, source in inputs.items():
        child.addParameterSources(key, [source])
    model_outputs = {}
    for row, (key, label) in enumerate(outputs.items()):
        output = model_outputs[key] = QgsProcessingModelOutput(key, label)
        output.setChildId(child.childId())
        output.setChildOutputName(key)
        output.setPosition(QPointF(x + 130, 580 + 60 * row))
    child.setModelOutputs(model_outputs)
    return child


def write(name: str, build: Callable[[], Any]) -> None:
    harness.start_qgis()
    path = harness.ROOT / "resources" / "models" / f"{name}.model3"
    if not build().toFile(str(path)):
        raise OSError(f"Could not write {path}")
    harness.finish()
