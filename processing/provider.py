"""The Processing provider."""

from __future__ import annotations

import importlib
import pkgutil
from collections.abc import Iterator

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..plugin.about import ICON, version
from .algorithm import Algorithm
from .groups import GROUPS
from .models.builder import example_models


class Provider(QgsProcessingProvider):
    """Offers the algorithm in each file of the group folders, and the example models."""

    def id(self) -> str:
        return "magsurvey"

    def name(self) -> str:
        return "MagSurvey"

    def versionInfo(self) -> str:
        return version()

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def supportsNonFileBasedOutput(self) -> bool:
        return True

    def load(self) -> bool:
        self.refreshAlgorithms()
        QgsApplication.processingRegistry().providerAdded.connect(self._registered)
        return True

    def loadAlgorithms(self) -> None:
        for algorithm in algorithm_classes():
            self.addAlgorithm(algorithm())
        if QgsApplication.processingRegistry().providerById(self.id()) is self:
            self._add_models()

    def _registered(self, _: str) -> None:
        QgsApplication.processingRegistry().providerAdded.disconnect(self._registered)
        self._add_models()
        self.algorithmsLoaded.emit()

    def _add_models(self) -> None:
        for model in example_models():
            self.addAlgorithm(model)


def algorithm_classes() -> Iterator[type[Algorithm]]:
    """The class of each algorithm."""
    for group in GROUPS:
        package = importlib.import_module(f".{group}", __package__)
        for found in pkgutil.iter_modules(package.__path__):
            module = importlib.import_module(f".{found.name}", package.__name__)
            for item in vars(module).values():
                # A shared base class has no name of its own, and is no algorithm.
                if (
                    isinstance(item, type)
                    and issubclass(item, Algorithm)
                    and item.__module__ == module.__name__
                    and "displayName" in vars(item)
                ):
                    yield item
