"""Saving a pick to the picks layer."""

from __future__ import annotations

from qgis.core import QgsProject, QgsVectorLayer

from ....core.depth import fit, halfwidth, slope
from ....core.depth.picks import Pick
from ....core.depth.tables import line_picks_table
from ....core.frame import Frame
from ....core.language import tr
from ....plugin.styles.picks import picks_style
from ....plugin.vectors.features import Features
from ....plugin.vectors.write import memory_layer
from ...widgets.choosers import LayerBox
from ..edits import add_pick

_DETAILS = {**halfwidth.DETAILS, **slope.DETAILS, **fit.DETAILS}


def save_pick(box: LayerBox, pick: Pick, frame: Frame) -> QgsVectorLayer:
    """Add a pick to the box's layer, making a scratch layer first if there is none."""
    if box.layer is None:
        layer = memory_layer(tr("Picks"), Features.points(line_picks_table([], frame, _DETAILS)))
        picks_style()(layer)
        project = QgsProject.instance()
        project.addMapLayer(layer, False)
        project.layerTreeRoot().insertLayer(0, layer)
        box.choose(layer)
    add_pick(box.layer, line_picks_table([pick], frame, _DETAILS), frame)
    return box.layer
