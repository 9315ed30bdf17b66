"""How the results of one run arrive in the Layers panel."""

import shutil

from qgis.core import QgsProject

from magsurvey.plugin.about import EXAMPLES


def test_results_are_named_and_stacked(provider, tmp_path, qgis_new_project, monkeypatch):
    import processing

    # The test runner's interface has no layer tree, which later versions of QGIS ask it for.
    monkeypatch.setattr("processing.gui.Postprocessing.iface", None, raising=False)
    folder = shutil.copytree(EXAMPLES / "boreholes", tmp_path / "holes")
    files = {"COLLARS": "collars.gpkg", "SURVEYS": "surveys.csv", "LOG": "logs.csv"}
    outputs = provider.algorithm("boreholemodel").destinationParameterDefinitions()
    given = {key: str(folder / name) for key, name in files.items()}
    given.update({output.name(): "TEMPORARY_OUTPUT" for output in outputs}, FRAME=1)

    processing.runAndLoadResults("magsurvey:boreholemodel", given)

    nodes = QgsProject.instance().layerTreeRoot().findLayers()
    names = [node.name() for node in nodes]
    assert names[:3] == ["Targets", "Anomaly vectors", "Hole traces"]
    assert sorted(names[3:]) == ["Cross-section", "Plan arrows"]
    assert QgsProject.instance().count() == 5
