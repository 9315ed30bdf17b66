"""Tool buttons whose icons follow the window's theme."""

from __future__ import annotations

from collections.abc import Callable

from qgis.PyQt.QtCore import QEvent, QSize, Qt
from qgis.PyQt.QtGui import QPalette
from qgis.PyQt.QtWidgets import QMenu, QToolButton, QWidget, QWidgetAction

from .icons import icon


class Button(QToolButton):
    """A flat button. Its name is that of its icon, and it finds the button in tests and scripts."""

    def __init__(
        self, name: str, tip: str, text: str = "", clicked: Callable[[], object] | None = None
    ) -> None:
        super().__init__()
        self._colour = ""
        self.setObjectName(name)
        self.setAutoRaise(True)
        self.setToolTip(tip)
        self.setAccessibleName(text or tip)
        self.setText(text)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        side = max(16, round(self.fontMetrics().height() * 0.95))
        self.setIconSize(QSize(side, side))
        self.show_text(bool(text))
        if clicked is not None:
            self.clicked.connect(lambda: clicked())
        self._tint()

    def show_text(self, is_shown: bool) -> None:
        """Show the text beside the icon, or only the icon."""
        styles = Qt.ToolButtonStyle
        is_shown = is_shown and bool(self.text())
        self.setToolButtonStyle(
            styles.ToolButtonTextBesideIcon if is_shown else styles.ToolButtonIconOnly
        )
        if self.parentWidget() is not None:
            # The row that holds this must know its new width before it is next laid out.
            self.parentWidget().layout().invalidate()
            self.parentWidget().updateGeometry()

    def open_menu(self, content: QWidget | None = None) -> QMenu:
        """Make a click open a menu, which may hold a form that stays open while it is used."""
        menu = QMenu(self) if content is None else form_menu(self, content)
        self.setMenu(menu)
        self.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        return menu

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.StyleChange):
            self._tint()

    def _tint(self) -> None:
        colour = self.palette().color(QPalette.ColorGroup.Active, QPalette.ColorRole.ButtonText)
        if colour.name() != self._colour:
            self._colour = colour.name()
            self.setIcon(icon(self.objectName(), self._colour))


def form_menu(parent: QWidget, form: QWidget) -> QMenu:
    """A menu that holds a form."""
    menu = QMenu(parent)
    holder = QWidgetAction(menu)
    holder.setDefaultWidget(form)
    menu.addAction(holder)
    # A menu measures its form only when the action changes, and the form may have grown since.
    menu.aboutToShow.connect(lambda: holder.setData(not holder.data()))
    return menu
