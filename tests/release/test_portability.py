"""The check for Qt 6 spellings tells the old ones from those that serve both Qts."""

import pytest

from magsurvey.scripts.portability import faults

IMPORTS = """from qgis.core import Qgis, QgsProcessing, QgsWkbTypes
from qgis.PyQt import QtCore
from qgis.PyQt.QtCore import Qt, QVariant
from qgis.PyQt.QtGui import QPainter
"""


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Qt.AlignLeft", "Qt.AlignmentFlag.AlignLeft"),
        ("QtCore.QEvent.Show", "QtCore.QEvent.Type.Show"),
        ("QgsProcessing.TypeVectorPoint", "QgsProcessing.SourceType.TypeVectorPoint"),
        ("QgsWkbTypes.PointZ", "QgsWkbTypes.Type.PointZ"),
        ("Qgis.Warning", "Qgis.MessageLevel.Warning"),
        ("q = Qt; q.DashLine", "q = Qt.PenStyle; q.DashLine"),
        ("painter.Antialiasing", "QPainter.RenderHint.Antialiasing"),
        ("int(Qt.AlignmentFlag.AlignLeft)", "int(3.5)"),
        ("from PyQt5.QtCore import QSize", "from qgis.PyQt.QtCore import QSize"),
        ("import sip", "from qgis.PyQt import sip"),
        ("from qgis.PyQt.QtCore import QRegExp", "import re"),
        ("dialog.exec_()", "dialog.exec()"),
        ("self.fontMetrics().width('a')", "self.rect().width()"),
        ("event.x()", "event.pos().x()"),
        ("box.activated[str]", "box.textActivated"),
        ("value == QVariant()", "value is None"),
        ("feature['a'].isNull()", "feature.geometry().isNull()"),
        ("QVariant.Type.String", "QVariant.String"),
    ],
)
def test_finds_the_old_spelling_only(old, new):
    assert [line for line, _ in faults(IMPORTS + old)] == [5]
    assert faults(IMPORTS + new) == []
