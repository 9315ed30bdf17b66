"""The legend and the tables of a sheet."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from qgis.core import (
    QgsLayoutFrame,
    QgsLayoutItemAttributeTable,
    QgsLayoutItemLegend,
    QgsLayoutMultiFrame,
    QgsLayoutTable,
    QgsLayoutTableColumn,
    QgsLegendStyle,
    QgsVectorLayer,
)

from .sheet import Sheet, fitted, literal, text_format

Column = tuple[str, str, float]
"""A heading, an expression, and a share of the width."""

_CELL_MARGIN = 1.6


def add_legend(sheet: Sheet, layers: Mapping[QgsVectorLayer, str]) -> None:
    """End the side panel with the symbols of these layers, under these names."""
    legend = QgsLayoutItemLegend(sheet.layout)
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.clear()
    for layer, name in layers.items():
        node = root.addLayer(layer)
        node.setCustomProperty("legend/title-label", literal(name))
        legend.model().refreshLayerLegend(node)
    for part, is_bold in (
        (QgsLegendStyle.Style.Subgroup, True),
        (QgsLegendStyle.Style.SymbolLabel, False),
    ):
        legend.setStyleFont(part, text_format(7.5, is_bold).font())
    legend.setStyleMargin(QgsLegendStyle.Style.Symbol, QgsLegendStyle.Side.Top, 0.6)
    legend.setSymbolHeight(3)
    legend.setBoxSpace(0)
    legend.setBackgroundEnabled(False)
    legend.setId("legend")
    sheet.place(legend, sheet.panel_box(30))


def add_table(sheet: Sheet, heading: str, layer: QgsVectorLayer, columns: Sequence[Column]) -> None:
    """Add a layer's rows, on as many new pages as they need."""
    box = sheet.new_page(heading)
    table = QgsLayoutItemAttributeTable(sheet.layout)
    sheet.layout.addMultiFrame(table)
    table.setVectorLayer(layer)
    table.setMaximumNumberOfFeatures(max(layer.featureCount(), 1))
    table.setCellMargin(_CELL_MARGIN)
    table.setGridStrokeWidth(0.1)
    table.setHeaderMode(QgsLayoutTable.HeaderMode.AllFrames)
    table.setHeaderTextFormat(text_format(7, bold=True))
    table.setContentTextFormat(text_format(7.5))
    table.setWrapBehavior(QgsLayoutTable.WrapBehavior.WrapText)
    room = box.width - len(columns) * (2 * _CELL_MARGIN + 0.2)
    shares = sum(share for _, _, share in columns)
    table.setColumns([_column(name, text, room * share / shares) for name, text, share in columns])
    table.refreshAttributes()  # rows that still have the old columns would crash QGIS
    table.addFrame(fitted(QgsLayoutFrame(sheet.layout, table), box))
    table.setResizeMode(QgsLayoutMultiFrame.ResizeMode.RepeatUntilFinished)


def _column(heading: str, expression: str, width: float) -> QgsLayoutTableColumn:
    column = QgsLayoutTableColumn(heading)
    column.setAttribute(expression)
    column.setWidth(width)
    return column
