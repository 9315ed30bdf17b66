"""Processing models, described in a few lines and in the user's language."""

from __future__ import annotations

import importlib
import pkgutil
from collections.abc import Iterator
from typing import Any

from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.PyQt.QtCore import QPointF

from ...core.language import tr

Source = Any

_LEFT, _TOP, _COLUMN, _ROW = 140.0, 60.0, 300.0, 110.0


class ModelBuilder:
    """Inputs are laid out down the left, steps down the middle, and results on the right."""

    def __init__(self, title: str, description: str) -> None:
        self.model = QgsProcessingModelAlgorithm()
        self.model.setName(title)
        self.model.setGroup(tr("Example models"))
        self.model.setHelpContent({"ALG_DESC": description})
        self._inputs: list[str] = []
        self._steps: dict[str, Any] = {}

    def input(self, parameter: Any) -> Source:
        """Ask the user for a parameter; pass the result to a step."""
        box = QgsProcessingModelParameter(parameter.name())
        box.setPosition(QPointF(_LEFT, _TOP + 0.75 * _ROW * len(self._inputs)))
        self._inputs.append(parameter.name())
        self.model.addModelParameter(parameter, box)
        self.model.setParameterOrder(self._inputs)
        return QgsProcessingModelChildParameterSource.fromModelParameter(parameter.name())

    def step(self, name: str, algorithm: str, label: str = "", **values: Any) -> None:
        """Run one of our algorithms. Values are inputs, other steps' outputs, or constants."""
        child = QgsProcessingModelChildAlgorithm(f"magsurvey:{algorithm}")
        child.setChildId(name)
        child.setDescription(label or child.algorithm().displayName())
        child.setPosition(QPointF(_LEFT + 1.2 * _COLUMN, _TOP + _ROW * (0.5 + len(self._steps))))
        sources = QgsProcessingModelChildParameterSource
        for key, value in values.items():
            source = value if isinstance(value, sources) else sources.fromStaticValue(value)
            child.addParameterSources(key, [source])
        self._steps[name] = child

    def output(self, step: str, key: str = "OUTPUT") -> Source:
        """What a step makes, to pass to a later one."""
        return QgsProcessingModelChildParameterSource.fromChildOutput(step, key)

    def result(self, step: str, key: str, label: str) -> None:
        """Give the user a step's output. Scripts name it ``step:key``."""
        child = self._steps[step]
        results = child.modelOutputs()
        results[key] = QgsProcessingModelOutput(key, label)
        results[key].setChildId(step)
        results[key].setChildOutputName(key)
        results[key].setPosition(child.position() + QPointF(_COLUMN, 45.0 * len(results) - 15))
        child.setModelOutputs(results)

    def finish(self) -> dict[str, Any]:
        """The model, as QGIS stores it."""
        self.model.setChildAlgorithms(self._steps)
        stored: dict[str, Any] = self.model.toVariant()
        # Later versions of QGIS would name results after their labels, which are translated.
        stored.pop("internal_version", None)
        return stored


class ExampleModel(QgsProcessingModelAlgorithm):
    """A model whose id stays the same in every language."""

    def __init__(self, model_id: str, stored: dict[str, Any]) -> None:
        super().__init__()
        self._id, self._stored = model_id, stored
        self.loadVariant(stored)

    def name(self) -> str:
        return self._id

    def groupId(self) -> str:
        return "models"

    def createInstance(self) -> ExampleModel:
        return ExampleModel(self._id, self._stored)

    def editable(self) -> QgsProcessingModelAlgorithm:
        """A plain copy, to edit or save."""
        model = QgsProcessingModelAlgorithm()
        model.loadVariant(self._stored)
        return model


def example_models() -> Iterator[ExampleModel]:
    """Every model. The provider must be registered first, since the steps are looked up."""
    for found in pkgutil.iter_modules(importlib.import_module(__package__).__path__):
        module = importlib.import_module(f".{found.name}", __package__)
        if hasattr(module, "build"):
            yield ExampleModel(found.name, module.build().finish())
