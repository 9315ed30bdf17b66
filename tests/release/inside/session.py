"""A session in desktop QGIS: the models, background runs, and unloading and reloading."""

import gc
import os
import sys
import threading

from qgis import utils
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.gui import QgsModelDesignerDialog
from qgis.PyQt.QtCore import QEvent, QEventLoop, QTimer
from qgis.PyQt.QtWidgets import (
    QAction,
    QApplication,
    QDockWidget,
    QTreeView,
)

REGISTRY = QgsApplication.processingRegistry()


def find(iface):
    facts = {"modeller": open_in_modeller(iface), "batch": run_batch(), "runs": run_often()}
    return {**facts, **reload_often(iface)}


def wait(milliseconds=50):
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def open_in_modeller(iface):
    """Right-click tools in the toolbox, and count the steps that the modeller then shows."""
    toolbox = utils.plugins["processing"].toolbox
    toolbox.show()
    tree, steps = toolbox.findChild(QTreeView), {}

    def choose():
        menu = QApplication.activePopupWidget()
        chosen.extend(action for action in menu.actions() if "modeller" in action.text())
        menu.close()
        for action in chosen:
            action.trigger()

    for name in ("grid", "groundsurveymodel", "squaresmodel", "boreholemodel"):
        tree.setFilterString(REGISTRY.algorithmById(f"magsurvey:{name}").displayName())
        index, chosen = tree.model().index(0, 0), []
        while getattr(tree.algorithmForIndex(index), "id", str)() != f"magsurvey:{name}":
            index = tree.indexBelow(index)
        QTimer.singleShot(0, choose)
        toolbox.showPopupMenu(tree.visualRect(index).center())
        steps[name] = 0
        for window in QApplication.topLevelWidgets():
            if isinstance(window, QgsModelDesignerDialog) and window.isVisible():
                steps[name] = len(window.model().childAlgorithms()) * window.model().validate()[0]
                window.close()
        wait()
    return steps


def run_batch():
    """Two rows of the borehole model in the batch dialog; gives the files made."""
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    model = REGISTRY.createAlgorithmById("magsurvey:boreholemodel")
    dialog, context = BatchAlgorithmDialog(model), QgsProcessingContext()
    dialog.show()
    panel = dialog.mainWidget()
    panel.addRow()
    for row in (0, 1):
        for key, name in {
            "COLLARS": "collars.gpkg",
            "SURVEYS": "surveys.csv",
            "LOG": "logs.csv",
        }.items():
            wrapper = panel.wrappers[row][panel.parameter_to_column[key]]
            wrapper.setParameterValue(os.path.join(os.environ["HOLES"], name), context)
        for output in model.destinationParameterDefinitions():
            column = panel.parameter_to_column[output.name()]
            path = os.path.abspath(f"batch{row}{column}.{output.defaultFileExtension()}")
            panel.tblParameters.cellWidget(row + 1, column).setValue(path)
    dialog.runButton().click()
    while not dialog.runButton().isEnabled():
        wait()
    dialog.close()
    dialog.deleteLater()
    return sorted({name.split(".")[0] for name in os.listdir() if name.startswith("batch")})


def survey():
    return {"ROVER": [os.environ["ROVER"]], "BASE": [os.environ["BASE"]]}


def run_often():
    """Survey to map 30 times, two at once, while the canvas draws; gives the readings of each."""
    algorithm, counts = REGISTRY.algorithmById("magsurvey:surveytomap"), []
    for _ in range(15):
        runs = [start(algorithm, counts) for _ in range(2)]
        wanted = len(counts) + len(runs)
        while len(counts) < wanted:
            wait()
    return counts


def start(algorithm, counts):
    context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
    context.setProject(QgsProject.instance())

    def show(is_done, results):
        layer = context.takeResultLayer(results["READINGS"]) if is_done else None
        counts.append(layer.featureCount() if is_done else feedback.textLog())
        QgsProject.instance().addMapLayer(layer)

    task = QgsProcessingAlgRunnerTask(algorithm, survey(), context, feedback)
    task.executed.connect(show)
    QgsApplication.taskManager().addTask(task)
    return task, context, feedback


def reload_often(iface):
    QgsProject.instance().clear()
    utils.unloadPlugin("magsurvey")
    states = {"unloaded": [traces(iface)], "loaded": []}
    for _ in range(2):
        utils.loadPlugin("magsurvey")
        utils.startPlugin("magsurvey")
        iface.mainWindow().findChild(QAction, "MagSurveyDockAction").trigger()
        states["loaded"].append(traces(iface))
        utils.unloadPlugin("magsurvey")
        states["unloaded"].append(traces(iface))
        QgsProject.instance().clear()
    return states


def traces(iface):
    """Everything in which a plugin can leave something behind."""
    from processing.gui.ProviderActions import ProviderContextMenuActions

    wait()
    gc.collect()
    window, project = iface.mainWindow(), QgsProject.instance()
    signals = ("readProject", "writeProject", "layersAdded", "layersRemoved", "cleared")
    return {
        "algorithms": sum(each.id().startswith("magsurvey:") for each in REGISTRY.algorithms()),
        "docks": len(window.findChildren(QDockWidget, "MagSurveyDock")),
        "menus": sum("MagSurvey" in each.text() for each in iface.pluginMenu().actions()),
        "buttons": len(iface.pluginToolBar().actions()),
        "context menu": len(ProviderContextMenuActions.actions),
        "modules": sum(name.startswith("magsurvey") for name in sys.modules),
        "widgets": sum(
            type(w).__module__.startswith("magsurvey") for w in QApplication.allWidgets()
        ),
        "canvas items": len(iface.mapCanvas().scene().items()),
        "threads": threading.active_count(),
        "listeners": [project.receivers(getattr(project, name)) for name in signals],
    }
