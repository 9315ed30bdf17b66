"""Desktop QGIS runs this. It writes what the function ``find`` of $SCRIPT gives to $FOUND."""

import faulthandler
import json
import os
import runpy
import sys
import traceback

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QTimer
from qgis.utils import iface


def run_script():
    faulthandler.enable(sys.__stderr__)
    facts = {"tracebacks": []}
    # QGIS's own hook would wait for someone to close a dialog.
    sys.excepthook = lambda *error: facts["tracebacks"].append(
        "".join(traceback.format_exception(*error))
    )
    QgsApplication.messageLog().messageReceived.connect(
        lambda text, tag, level: "Traceback" in text and facts["tracebacks"].append(text)
    )
    try:
        facts.update(runpy.run_path(os.environ["SCRIPT"])["find"](iface))
    except Exception:
        facts["tracebacks"].append(traceback.format_exc())
    with open(os.environ["FOUND"], "w") as file:
        json.dump(facts, file)
    QgsProject.instance().clear()
    # Asked again and again, since QGIS ignores it until it has finished starting.
    closer = QTimer(iface.mainWindow())
    closer.timeout.connect(iface.actionExit().trigger)
    closer.start(200)


QTimer.singleShot(0, run_script)
