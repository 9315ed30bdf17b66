"""What the two views have in common: controls over a plot over a status line."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from matplotlib.figure import Figure
from qgis import processing
from qgis.core import QgsMapLayer, QgsPointXY, QgsProject
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QEvent, Qt
from qgis.PyQt.QtGui import QResizeEvent
from qgis.PyQt.QtWidgets import (
    QBoxLayout,
    QFileDialog,
    QLabel,
    QMenu,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from ..core.errors import MagSurveyError
from ..core.language import tr
from ..core.table import Table
from ..plugin.failures import explain
from .connections import Connections, Soon
from .ground.backdrop import Backdrop
from .maptools import ButtonTool
from .markers import MapItem
from .plot import export
from .plot.canvas import PlotCanvas
from .state import Saved
from .widgets.buttons import Button
from .widgets.flow import FlowLayout, group
from .widgets.status import StatusLine
from .widgets.welcome import Welcome
from .worker import Worker

_WORDS_GO_IN_ORDER = ("select", "flag", "layers", "channels", "depth", "locate")


@dataclass(frozen=True)
class Surroundings:
    """What the dock lends to each view."""

    iface: QgisInterface
    backdrop: Backdrop
    backdrop_menu: QMenu
    load_example: Callable[[], None]


class View(QWidget):
    """A page of the dock. Only the active one reads layers and draws on the map."""

    HOVER_PX = 20
    """How near the mouse must be on the map for the plot's cursor to follow it."""

    def __init__(self, around: Surroundings, switch: QWidget) -> None:
        super().__init__()
        self.around, self.map = around, around.iface.mapCanvas()
        self.is_active = False
        self.worker, self.status = Worker(self), StatusLine()
        self.plot, self.welcome = PlotCanvas(), Welcome()
        self.tools: list[ButtonTool] = []
        self.map_items: list[MapItem] = []
        self.connections = Connections()
        self.repaint_soon = Soon(self, self.show_scene)
        self._bar = QWidget()
        self._controls = FlowLayout(self._bar)
        self._controls.addWidget(switch)
        self.pages = QStackedWidget()
        self.pages.addWidget(self.welcome)
        self.pages.addWidget(self.plot)
        self.body = QBoxLayout(QBoxLayout.Direction.LeftToRight)
        self.body.addWidget(self.pages, 1)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self._bar)
        column.addLayout(self.body, 1)
        column.addWidget(self.status)
        self.welcome.offer("example", tr("Load the example"), around.load_example).setDefault(True)
        self.worker.busy_changed.connect(self.status.set_busy)
        self.connections.add(self.map, self._map_hovered, "xyCoordinates")
        self.connections.add(self.map, self.repaint_soon.request, "destinationCrsChanged")

    def offer(self, layers: Sequence[QgsMapLayer]) -> None:
        """List the project's layers."""
        raise NotImplementedError

    def state(self) -> dict[str, Any]:
        """What to save with the project."""
        raise NotImplementedError

    def restore(self, saved: Saved) -> None:
        """Take saved choices; ``offer`` must follow."""
        raise NotImplementedError

    def show_scene(self) -> None:
        """Draw what has been loaded, on the plot and on the map."""
        raise NotImplementedError

    def follow_map(self, point: QgsPointXY) -> None:
        """Move the plot's cursor to the mouse on the map."""
        raise NotImplementedError

    def draw_on(self, figure: Figure) -> None:
        """Draw the plot again for export."""
        raise NotImplementedError

    def table(self) -> Table:
        """The plotted numbers."""
        raise NotImplementedError

    def title(self) -> str:
        """What is plotted, for the heading and the name of an export."""
        raise NotImplementedError

    def add_controls(self, *groups: QWidget, guide: str) -> None:
        """Fill the row of controls, which ends with export and help."""
        self.export_button = Button("export", tr("Export the plot or its numbers"))
        menu = self.export_button.open_menu()
        for suffix, name in export.formats().items():
            menu.addAction(name + "…", partial(self._ask_export, suffix, name))
        words = QLabel(guide)
        words.setTextFormat(Qt.TextFormat.PlainText)
        words.setMargin(10)
        help_button = Button("help", tr("Mouse and keys"))
        help_button.open_menu(words)
        for widget in (*groups, group(self.export_button, help_button)):
            self._controls.addWidget(widget)

    def backdrop_button(self) -> Button:
        """The button that opens the choice of geology, faults and terrain."""
        button = Button("layers", tr("Choose the geology, faults and terrain"), tr("Map layers"))
        button.setMenu(self.around.backdrop_menu)
        button.setPopupMode(Button.ToolButtonPopupMode.InstantPopup)
        return button

    def offer_algorithm(self, name: str, text: str) -> None:
        """Add a button to the empty view that opens one of our algorithms."""
        self.welcome.offer(name, text, lambda: processing.execAlgorithmDialog(f"magsurvey:{name}"))

    def show_welcome(
        self, problem: str, layer: QgsMapLayer | None, heading: str, first: str
    ) -> None:
        """Say why there is no plot: a problem, a layer still being read, or nothing to read."""
        if problem:
            self.welcome.say(tr("Nothing to plot"), problem)
        elif layer is not None:
            self.welcome.say("", tr("Reading {layer}…").format(layer=layer.name()))
        else:
            self.welcome.say(heading, first, has_buttons=True)

    def show_plot(self, is_shown: bool) -> None:
        """Show the plot, or the words that stand in for it."""
        self.pages.setCurrentWidget(self.plot if is_shown else self.welcome)
        self.export_button.setEnabled(is_shown)

    def set_active(self, is_active: bool) -> None:
        """Start or stop working with the map."""
        self.is_active = is_active
        if is_active:
            self.repaint_soon.request()
            return
        for tool in self.tools:
            tool.put_away()
        self.clear_map()

    def clear_map(self) -> None:
        """Take this view's marks off the map."""
        for item in self.map_items:
            item.clear()

    def export_to(self, path: Path) -> None:
        """Write the plot, or its numbers, in the format of the path's suffix."""

        def done(_: object = None) -> None:
            self.status.say(tr("Saved {file}.").format(file=path))

        if path.suffix.lower() == ".csv":
            work = partial(export.write_numbers, self.table(), path)
            self.worker.start(f"export {path}", work, done, self.status.complain)
            return
        try:
            export.write_picture(self.draw_on, self.title(), path)
        except (MagSurveyError, OSError) as error:
            self.status.complain(explain(error))
        else:
            done()

    def close_down(self) -> None:
        """Stop all work, and leave nothing on the map or connected to it."""
        self.is_active = False
        self.connections.release()
        self.worker.close_down()
        for tool in self.tools:
            tool.close_down()
        self.tools = []
        self.clear_map()

    @property
    def is_wide(self) -> bool:
        """Whether the dock lies along the top or the bottom of the window, and not at its side."""
        return bool(self.width() > 1.4 * self.height())

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Height is scarce in a wide dock, so buttons give up their words to stay on one row."""
        super().resizeEvent(event)
        buttons = [self.findChild(Button, name) for name in _WORDS_GO_IN_ORDER]
        buttons = [button for button in buttons if button is not None]
        for button in buttons:
            button.show_text(True)
        for button in buttons if self.is_wide else buttons[:2]:
            if self._controls.fits_one_row(self.width()):
                break
            button.show_text(False)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        kinds = QEvent.Type
        if event.type() in (kinds.PaletteChange, kinds.StyleChange, kinds.FontChange):
            self.repaint_soon.request()

    def _map_hovered(self, point: QgsPointXY) -> None:
        if self.is_active:
            self.follow_map(point)

    def _ask_export(self, suffix: str, name: str, _checked: bool = False) -> None:
        folder = Path(QgsProject.instance().homePath() or Path.home())
        dialog = QFileDialog(self, tr("Export"), str(folder), f"{name} (*.{suffix})")
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(suffix)
        dialog.selectFile(f"{export.file_stem(self.title())}.{suffix}")
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.fileSelected.connect(partial(self._export_as, suffix))
        dialog.open()

    def _export_as(self, suffix: str, name: str) -> None:
        if self.export_button.isEnabled():
            self.export_to(
                Path(name if name.lower().endswith(f".{suffix}") else f"{name}.{suffix}")
            )
