"""The panel that appears beside an anomaly: a depth by each method, and what to do with it."""

from __future__ import annotations

from collections.abc import Mapping
from html import escape

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import (
    QBoxLayout,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QPushButton,
    QSizePolicy,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ....core.depth.picks import Pick
from ....core.language import tr
from ....core.models.body import Body
from ....core.models.registry import FIT_BODIES
from ...plot.theme import theme_of
from ...widgets.buttons import Button
from ...widgets.choosers import narrow_box
from . import words
from .conditions import Conditions
from .parameters import Parameters


class DepthPanel(QWidget):
    """Choosing a row of the table draws that method's working."""

    method_chosen = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self.conditions, self.parameters = Conditions(), Parameters()
        self.body = narrow_box(tr("The kind of body under the anomaly"), 4)
        self.body.addItem(tr("Likeliest body"), "")
        for kind in FIT_BODIES:
            self.body.addItem(kind.label(), kind.code)
        self.settings = Button(
            "settings", tr("Sensor height, strike and the Earth's field"), tr("Settings")
        )
        self.settings.open_menu(self.conditions)
        self.save = QPushButton(tr("Save pick"))
        self.save.setToolTip(tr("Add the chosen depth to the picks layer (Enter)"))
        self.dismiss = Button("close", tr("Clear this anomaly (Esc)"))
        self.table = self._new_table()
        self.note = QLabel()
        self.note.setTextFormat(Qt.TextFormat.RichText)
        self.note.setWordWrap(True)
        self.note.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.note.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self._lay_out()
        self.hide()

    @property
    def kind(self) -> type[Body] | None:
        """The chosen body; ``None`` for whichever fits best."""
        return next((kind for kind in FIT_BODIES if kind.code == self.body.currentData()), None)

    def stand(self, is_beside: bool, height_px: int) -> None:
        """Take a shape that suits a place beside a plot of this height, or one beneath it."""
        ways, metrics = QBoxLayout.Direction, self.fontMetrics()
        self._fit_rows()
        stacked_px = self.table.height() + self.note.minimumHeight()
        stacked_px += 4 * (self.save.sizeHint().height() + 4) + 12
        is_stacked = not is_beside or height_px >= stacked_px
        self._outer.setDirection(ways.TopToBottom if is_stacked else ways.LeftToRight)
        self._outer.setContentsMargins(6, 0 if is_beside else 4, 4, 0)
        self.settings.show_text(is_beside)
        self.parameters.use_columns(2 if is_stacked else 1)
        self.table.setMinimumWidth(metrics.horizontalAdvance("0") * 47 * is_beside)

    def show_picks(self, picks: Mapping[str, Pick], method: str, waiting: str = "") -> None:
        """Fill the table. A method with no pick is greyed, unless it is still ``waiting``."""
        self.table.blockSignals(True)
        for key, row in self.rows.items():
            pick = picks.get(key)
            texts = (
                ("…" if key == waiting else "", "", "") if pick is None else words.depth_words(pick)
            )
            doubts = "" if pick is None else words.doubts(pick)
            for column, text in enumerate(texts, 1):
                row.setText(column, text)
                row.setToolTip(column, doubts or text)
            row.setIcon(2, QgsApplication.getThemeIcon("/mIconWarning.svg") if doubts else QIcon())
            row.setDisabled(pick is None and key != waiting)
        self._fit_rows()
        self.table.setCurrentItem(self.rows.get(method))
        self.table.blockSignals(False)
        self.save.setEnabled(method in picks)

    def say(self, problem: str, remarks: str) -> None:
        """Set the words under the table: what is wrong, in red, and then the rest."""
        theme = theme_of(self)
        parts = [
            f'<span style="color:{colour}; font-size:{theme.font_pt + 0.5}pt">{escape(text)}</span>'
            for text, colour in ((problem, theme.flagged), (remarks, theme.faint))
        ]
        self.note.setText(" ".join(parts))
        self.note.setToolTip(f"<p>{escape(problem)} {escape(remarks)}</p>")

    def _new_table(self) -> QTreeWidget:
        table = QTreeWidget()
        table.setHeaderLabels([tr("Method"), tr("Depth"), tr("Range"), tr("Body")])
        table.setRootIsDecorated(False)
        table.setAutoScroll(False)
        table.setAllColumnsShowFocus(True)
        table.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        table.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        table.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        table.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        row_px = self.fontMetrics().height() + 2
        table.setIconSize(QSize(row_px - 7, row_px - 7))
        table.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        bold = table.font()
        bold.setBold(True)
        self.rows: dict[str, QTreeWidgetItem] = {}
        for key, name in words.method_names().items():
            self.rows[key] = row = QTreeWidgetItem(table, [name])
            row.setFont(1, bold)
            row.setSizeHint(3, QSize(0, row_px))
            row.setTextAlignment(1, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        table.currentItemChanged.connect(self._row_chosen)
        return table

    def _fit_rows(self) -> None:
        """Make the table as tall as its rows, which the window's theme may have changed."""
        table = self.table
        table.ensurePolished()
        rows_px = sum(map(table.sizeHintForRow, range(len(self.rows))))
        table.setFixedHeight(table.header().sizeHint().height() + rows_px + 2 * table.frameWidth())

    def _lay_out(self) -> None:
        top = QHBoxLayout()
        top.setSpacing(2)
        top.addWidget(self.body, 1)
        for widget in (self.settings, self.save, self.dismiss):
            top.addWidget(widget)
        column = QVBoxLayout()
        column.setSpacing(3)
        column.addLayout(top)
        column.addWidget(self.table)
        column.addWidget(self.note, 1)
        self.note.setMinimumHeight(round(1.9 * self.fontMetrics().height()))
        self._outer = QBoxLayout(QBoxLayout.Direction.LeftToRight, self)
        self._outer.setSpacing(3)
        self._outer.addLayout(column, 1)
        self._outer.addWidget(self.parameters)

    def _row_chosen(self, row: QTreeWidgetItem | None, _previous: object) -> None:
        if row is not None:
            self.method_chosen.emit(list(self.rows)[self.table.indexOfTopLevelItem(row)])
