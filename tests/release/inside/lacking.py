"""What the plugin says in a QGIS whose Python lacks a library."""

import os

import processing
from qgis.core import QgsApplication, QgsProcessingException
from qgis.PyQt.QtWidgets import QAction, QDockWidget


def find(iface):
    provider, window = (
        QgsApplication.processingRegistry().providerById("magsurvey"),
        iface.mainWindow(),
    )
    facts = {"algorithms": sorted(each.name() for each in provider.algorithms()), "tool": ""}
    facts["help"] = provider.algorithm("grid").helpUrl()
    try:
        processing.run("magsurvey:surveytomap", {"ROVER": [os.environ["ROVER"]]})
    except QgsProcessingException as error:
        facts["tool"] = str(error)
    iface.messageBar().clearWidgets()
    window.findChild(QAction, "MagSurveyDockAction").trigger()
    facts["bar"] = " ".join(item.text() for item in iface.messageBar().items())
    facts["docks"] = len(window.findChildren(QDockWidget, "MagSurveyDock"))
    return facts
