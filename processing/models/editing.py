"""Opening an example model in the modeller, which QGIS offers only for models of its own."""

from __future__ import annotations

import sys
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtGui import QIcon

from ...core.language import tr
from .builder import ExampleModel


class EditCopyAction:
    """An entry in the toolbox's context menu; its members are those that the toolbox calls."""

    is_separator = False

    def __init__(self) -> None:
        self.name = tr("Edit a copy in the modeller…")
        self._chosen: Any = None

    def install(self) -> None:
        """Join the menu now, or else when the Processing plugin loads and adds its providers."""
        QgsApplication.processingRegistry().providerAdded.connect(self._join)
        self._join()

    def remove(self) -> None:
        """Leave the menu."""
        QgsApplication.processingRegistry().providerAdded.disconnect(self._join)
        if self in _menu_actions():
            _menu_actions().remove(self)

    def setData(self, algorithm: Any, _toolbox: Any) -> None:
        self._chosen = algorithm

    def isEnabled(self) -> bool:
        return isinstance(self._chosen, ExampleModel)

    def icon(self) -> QIcon:
        return QgsApplication.getThemeIcon("/processingModel.svg")

    def execute(self, *_: object) -> None:
        from processing.modeler.ModelerDialog import ModelerDialog

        dialog = ModelerDialog.create(self._chosen.editable())
        dialog.update_model.connect(_list_saved_models)
        dialog.show()
        dialog.activate()

    def _join(self, *_: object) -> None:
        if self not in _menu_actions():
            _menu_actions().append(self)


def _menu_actions() -> list[Any]:
    # Importing the Processing plugin ourselves would slow QGIS's start for those who turn it off.
    module = sys.modules.get("processing.gui.ProviderActions")
    return module.ProviderContextMenuActions.actions if module else []


def _list_saved_models() -> None:
    QgsApplication.processingRegistry().providerById("model").refreshAlgorithms()
