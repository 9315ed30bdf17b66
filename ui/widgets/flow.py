"""A row of controls that wraps, so that the dock fits at the side of a small screen."""

from __future__ import annotations

from qgis.PyQt.QtCore import QRect, QSize, Qt
from qgis.PyQt.QtWidgets import QHBoxLayout, QLayout, QLayoutItem, QWidget

_GAP_PX = 10
_ROW_GAP_PX = 2


def group(*widgets: QWidget, spacing_px: int = 1) -> QWidget:
    """Controls that stay together on one row."""
    holder = QWidget()
    row = QHBoxLayout(holder)
    row.setContentsMargins(0, 0, 0, 0)
    row.setSpacing(spacing_px)
    for widget in widgets:
        row.addWidget(widget)
    return holder


class FlowLayout(QLayout):
    """Places items left to right, on as many rows as it takes; the last keeps to the right."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._items: list[QLayoutItem] = []
        self.setContentsMargins(4, 2, 4, 2)

    def addItem(self, item: QLayoutItem) -> None:
        self._items.append(item)

    def count(self) -> int:
        return len(self._items)

    def itemAt(self, index: int) -> QLayoutItem | None:
        return self._items[index] if 0 <= index < len(self._items) else None

    def takeAt(self, index: int) -> QLayoutItem | None:
        return self._items.pop(index) if 0 <= index < len(self._items) else None

    def expandingDirections(self) -> Qt.Orientation:
        return Qt.Orientation.Horizontal

    def hasHeightForWidth(self) -> bool:
        return True

    def heightForWidth(self, width: int) -> int:
        boxes = self._boxes(QRect(0, 0, width, 0))
        return max((box.bottom() for box in boxes), default=0) + 1 + self.contentsMargins().bottom()

    def fits_one_row(self, width: int) -> bool:
        """Whether nothing wraps at this width."""
        return len({box.top() for box in self._boxes(QRect(0, 0, width, 0))}) <= 1

    def sizeHint(self) -> QSize:
        return self.minimumSize()

    def minimumSize(self) -> QSize:
        size, margins = QSize(), self.contentsMargins()
        for item in self._items:
            size = size.expandedTo(item.sizeHint())
        return size + QSize(margins.left() + margins.right(), margins.top() + margins.bottom())

    def setGeometry(self, area: QRect) -> None:
        super().setGeometry(area)
        for item, box in zip(self._items, self._boxes(area)):
            item.setGeometry(box)

    def _boxes(self, area: QRect) -> list[QRect]:
        inner = area.marginsRemoved(self.contentsMargins())
        height = max((item.sizeHint().height() for item in self._items), default=0)
        boxes: list[QRect] = []
        x, y = inner.left(), inner.top()
        for item in self._items:
            width = item.sizeHint().width()
            if boxes and x + width > inner.right() + 1:
                x, y = inner.left(), y + height + _ROW_GAP_PX
            boxes.append(QRect(x, y, width, height))
            x += width + _GAP_PX
        if boxes and boxes[-1].right() < inner.right():
            boxes[-1].moveRight(inner.right())
        return boxes
