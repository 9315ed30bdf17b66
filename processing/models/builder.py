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
    QgsProcessingParameterDefinition,
)
from qgis.PyQt.QtCore import QPointF, QSizeF

from ...core.language import tr

Source = Any

_LEFT, _TOP, _COLUMN, _ROW, _BOX = 150.0, 40.0, 560.0, 105.0, 260.0
_RESULT_ROW = _ROW / 3


class ModelBuilder:
    """Inputs are laid out along the top, steps below what they use, and results beside them."""

    def __init__(self, title: str, description: str) -> None:
        self.model = QgsProcessingModelAlgorithm()
        self.model.setName(title)
        self.model.setGroup(tr("Example models"))
        self.model.setHelpContent({"ALG_DESC": description})
        self._inputs: list[str] = []
        self._steps: dict[str, Any] = {}
        self._cells: dict[str, tuple[int, int]] = {}

    def input(self, parameter: Any) -> Source:
        """Ask the user for a parameter; pass the result to a step.

        A script that leaves it out gets the step's default, so the two defaults must be equal.
        """
        box = QgsProcessingModelParameter(parameter.name())
        box.setPosition(QPointF(_LEFT - 30 + _BOX * len(self._inputs), _TOP))
        self._inputs.append(parameter.name())
        self.model.addModelParameter(parameter, box)
        self.model.setParameterOrder(self._inputs)
        return QgsProcessingModelChildParameterSource.fromModelParameter(parameter.name())

    def step(self, name: str, algorithm: str, label: str = "", **values: Any) -> None:
        """Run one of our algorithms. Values are inputs, other steps' outputs, or constants."""
        child = QgsProcessingModelChildAlgorithm(f"magsurvey:{algorithm}")
        child.setChildId(name)
        child.setDescription(label or child.algorithm().displayName())
        child.setSize(QSizeF(_BOX, 30))
        kind = QgsProcessingModelChildParameterSource
        above: list[str] = []
        for key, value in {**_required_defaults(child.algorithm()), **values}.items():
            source = value if isinstance(value, kind) else kind.fromStaticValue(value)
            child.addParameterSources(key, [source])
            above += filter(None, [source.outputChildId()])
        child.setPosition(self._place(name, above))
        self._steps[name] = child

    def _place(self, name: str, above: list[str]) -> QPointF:
        """The first free cell under the steps that feed this one."""
        row = max((self._cells[step][0] + 1 for step in above), default=0)
        column = min((self._cells[step][1] for step in above), default=0)
        while (row, column) in self._cells.values():
            column += 1
        self._cells[name] = row, column
        return QPointF(_LEFT + 100 + _COLUMN * column, _TOP + _ROW * (row + 1.6))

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
        results[key].setPosition(
            child.position() + QPointF(_BOX + 10, _RESULT_ROW * (len(results) - 0.2))
        )
        child.setModelOutputs(results)

    def finish(self) -> dict[str, Any]:
        """The model, as QGIS stores it."""
        self.model.setChildAlgorithms(self._steps)
        stored: dict[str, Any] = self.model.toVariant()
        # Later versions of QGIS would name results after their labels, which are translated.
        stored.pop("internal_version", None)
        return stored


def _required_defaults(algorithm: Any) -> dict[str, Any]:
    """The modeller shows a step as broken unless these are spelled out."""
    optional = QgsProcessingParameterDefinition.Flag.FlagOptional
    return {
        parameter.name(): parameter.defaultValue()
        for parameter in algorithm.parameterDefinitions()
        if not parameter.flags() & optional and parameter.defaultValue() is not None
    }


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
        """A plain copy, to edit or save. The modeller shows names, so results take their labels."""
        model = QgsProcessingModelAlgorithm()
        model.loadVariant(self._stored)
        for step in model.childAlgorithms():
            child = model.childAlgorithm(step)
            # This renames each result after its key.
            child.setModelOutputs({o.description(): o for o in child.modelOutputs().values()})
        model.updateDestinationParameters()
        return model


def example_models() -> Iterator[ExampleModel]:
    """Every model. The provider must be registered first, since the steps are looked up."""
    for found in pkgutil.iter_modules(importlib.import_module(__package__).__path__):
        module = importlib.import_module(f".{found.name}", __package__)
        if hasattr(module, "build"):
            yield ExampleModel(found.name, module.build().finish())
