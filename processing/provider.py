"""The Processing provider."""

from __future__ import annotations

import importlib
import pkgutil
from collections.abc import Iterator

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..plugin.about import ICON, version
from .algorithm import Algorithm
from .groups import GROUPS


class Provider(QgsProcessingProvider):
    """Offers the algorithm in each file of the group folders."""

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

    def loadAlgorithms(self) -> None:
        for algorithm in _algorithms():
            self.addAlgorithm(algorithm())


def _algorithms() -> Iterator[type[Algorithm]]:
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
