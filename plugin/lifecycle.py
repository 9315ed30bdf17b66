"""Loading into QGIS, and leaving it as it was found."""

from __future__ import annotations

import sys
from collections.abc import Callable
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsProject
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QAction

from ..core.language import tr
from .about import ICON, ROOT
from .failures import explain
from .translator import use_language

_MENU = "&MagSurvey"


class MagSurveyPlugin:
    """The provider, the menu and the dock. The dock is built when it is first opened."""

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._provider: Any = None
        self._dock: Any = None
        self._edit_model: Any = None
        self._actions: list[QAction] = []
        use_language()

    def initProcessing(self) -> None:
        """Add the algorithms; this is all that ``qgis_process`` calls."""
        from ..processing.provider import Provider

        if self._provider is None:
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        """Add the algorithms, the menu and the toolbar button."""
        from ..processing.models.editing import EditCopyAction

        self.initProcessing()
        self._edit_model = EditCopyAction()
        self._edit_model.install()
        dock = self._add_action(tr("Profiles and boreholes"), self._toggle_dock)
        dock.setIcon(QIcon(str(ICON)))
        dock.setObjectName("MagSurveyDockAction")
        dock.setToolTip(tr("MagSurvey: show or hide profiles and boreholes"))
        self._iface.addToolBarIcon(dock)
        self._add_action(tr("Survey to map…"), self._open_survey_to_map)
        self._add_action(tr("Load the example"), self._load_example)
        self._add_action(tr("Open the manual's folder"), self._open_manual)
        QgsProject.instance().readProject.connect(self._project_read)

    def unload(self) -> None:
        """Remove everything that was added."""
        if self._actions:
            self._edit_model.remove()
            QgsProject.instance().readProject.disconnect(self._project_read)
            self._iface.removeToolBarIcon(self._actions[0])
        for action in self._actions:
            self._iface.removePluginMenu(_MENU, action)
            action.setParent(None)
            action.deleteLater()
        self._actions.clear()
        if self._dock is not None:
            self._dock.close_down()
            self._iface.removeDockWidget(self._dock)
            self._dock.setParent(None)
            self._dock.deleteLater()
            self._dock = None
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider("magsurvey")
            self._provider = None
        _declare_modules()

    def _add_action(self, text: str, work: Callable[[], None]) -> QAction:
        action = QAction(text, self._iface.mainWindow())
        action.triggered.connect(lambda: self._guarded(work))
        self._iface.addPluginToMenu(_MENU, action)
        self._actions.append(action)
        return action

    def _guarded(self, work: Callable[[], None]) -> None:
        try:
            work()
        except Exception as error:
            bar = self._iface.messageBar()
            bar.pushMessage("MagSurvey", explain(error), Qgis.MessageLevel.Warning, 0)

    def _toggle_dock(self) -> None:
        if self._dock is not None and not self._dock.visibleRegion().isEmpty():
            self._dock.hide()
        else:
            self._show_dock()

    def _show_dock(self) -> None:
        if self._dock is None:
            from ..ui.dock import MagSurveyDock

            self._dock = MagSurveyDock(self._iface)
            self._iface.addDockWidget(Qt.DockWidgetArea.BottomDockWidgetArea, self._dock)
        self._dock.show()
        self._dock.raise_()

    def _project_read(self, *_: object) -> None:
        if self._dock is None and QgsProject.instance().readEntry("MagSurvey", "dock/state")[1]:
            self._guarded(self._show_dock)

    def _load_example(self) -> None:
        from ..ui.example import load_example

        self._show_dock()
        load_example(self._iface)

    def _open_survey_to_map(self) -> None:
        import processing

        processing.execAlgorithmDialog("magsurvey:surveytomap")

    def _open_manual(self) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(str(ROOT / "docs")))


def _declare_modules() -> None:
    """Let QGIS see each of our modules, so that it forgets them all after unloading.

    It notes only those named in an import statement. The rest, the algorithms among them, would
    outlive an upgrade and be mixed with the new version.
    """
    prefix = __name__.partition(".")[0] + "."
    for name in [name for name in sys.modules if name.startswith(prefix)]:
        __import__(name, fromlist=["__name__"])
