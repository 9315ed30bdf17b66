"""The dock: it holds the two views and keeps them in step with the project."""

from __future__ import annotations

from functools import partial

from qgis.core import QgsProject
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QEvent, QTimer
from qgis.PyQt.QtWidgets import QDockWidget, QStackedWidget, QWidget

from ..core.language import tr
from .borehole.view import BoreholeView
from .connections import Connections, Soon
from .example import load_example, stop_loading
from .ground.backdrop import Backdrop
from .profile.view import ProfileView
from .state import Saved, read_state, write_state
from .view import Surroundings
from .widgets.buttons import Button, form_menu
from .widgets.choosers import project_layers
from .widgets.flow import group


class MagSurveyDock(QDockWidget):
    """Profiles and borehole vectors, live against the map. Call ``close_down`` before deleting."""

    def __init__(self, iface: QgisInterface) -> None:
        super().__init__("MagSurvey", iface.mainWindow())
        self.setObjectName("MagSurveyDock")
        self._is_open, self._is_closed_down = True, False
        self.backdrop = Backdrop()
        around = Surroundings(
            iface, self.backdrop, form_menu(self, self.backdrop), lambda: load_example(iface)
        )
        self.profile = ProfileView(around, self._switch(0))
        self.borehole = BoreholeView(around, self._switch(1))
        self._views = (self.profile, self.borehole)
        self._pages = QStackedWidget()
        for view in self._views:
            self._pages.addWidget(view)
        self.setWidget(self._pages)
        self._offer_soon = Soon(self, self._offer)
        self._project, self._layers = Connections(), Connections()
        project = QgsProject.instance()
        self._project.add(project, self._offer_soon.request, "layersAdded")
        self._project.add(project, self._layers_removed, "layersRemoved")
        self._project.add(project, self._restore, "readProject", "cleared")
        self._project.add(project, self._save, "writeProject")
        self._restore()

    def show_view(self, index: int) -> None:
        """Show the profile (0) or the boreholes (1)."""
        self._pages.setCurrentIndex(index)
        for view in self._views:
            view.set_active(self._is_open and view is self._pages.currentWidget())

    def restore(self, saved: Saved) -> None:
        """Take a whole set of choices; what it leaves out is worked out afresh."""
        self.backdrop.restore(saved.part("backdrop"))
        self.profile.restore(saved.part("profile"))
        self.borehole.restore(saved.part("borehole"))
        self._offer()
        self.show_view(int(saved.get("view", "") == "borehole"))

    def close_down(self) -> None:
        """Stop all work, and leave nothing on the map or connected to QGIS."""
        self._is_closed_down = True
        stop_loading()
        self._project.release()
        self._layers.release()
        self.backdrop.close_down()
        for view in self._views:
            view.close_down()
        for timer in self.findChildren(QTimer):
            timer.blockSignals(True)

    def event(self, event: QEvent) -> bool:
        kinds = QEvent.Type
        if event.type() in (kinds.ShowToParent, kinds.HideToParent) and not self._is_closed_down:
            self._is_open = event.type() == kinds.ShowToParent
            self.show_view(self._pages.currentIndex())
        return bool(super().event(event))

    def _switch(self, current: int) -> QWidget:
        buttons = [
            Button("profile", tr("Profiles along lines"), tr("Profile")),
            Button("borehole", tr("Logs and vectors down holes"), tr("Borehole")),
        ]
        for index, button in enumerate(buttons):
            button.setCheckable(True)
            button.setChecked(index == current)
            button.clicked.connect(partial(self._switched, button, index, index == current))
        return group(*buttons, spacing_px=0)

    def _switched(self, button: Button, index: int, is_own: bool, _checked: bool = False) -> None:
        button.setChecked(is_own)
        self.show_view(index)

    def _offer(self) -> None:
        self._offer_soon.stop()
        layers = project_layers()
        self._layers.release()
        for layer in QgsProject.instance().mapLayers().values():
            signals = ("nameChanged", "updatedFields", "dataSourceChanged")
            self._layers.add(layer, self._offer_soon.request, *signals)
        self.backdrop.offer(layers)
        for view in self._views:
            view.offer(layers)

    def _layers_removed(self, _ids: list[str]) -> None:
        self._offer()

    def _restore(self, *_signal_arguments: object) -> None:
        self.restore(read_state(QgsProject.instance()))

    def _save(self, *_signal_arguments: object) -> None:
        state = {
            "view": ("profile", "borehole")[self._pages.currentIndex()],
            "backdrop": self.backdrop.state(),
            "profile": self.profile.state(),
            "borehole": self.borehole.state(),
        }
        write_state(QgsProject.instance(), state, self._is_open)
