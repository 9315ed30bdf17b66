"""What holds for every algorithm, each run on the examples with its defaults."""

import functools
import runpy
from pathlib import Path
from urllib.request import url2pathname

import pytest
from qgis.core import QgsMapLayer, QgsRasterLayer, QgsVectorLayer

from magsurvey.plugin.about import EXAMPLES
from magsurvey.plugin.history import read_history
from magsurvey.processing.provider import algorithm_classes
from magsurvey.scripts.qgisapp import with_text_paths
from magsurvey.tests.processing import pinned

NAMES = sorted(algorithm().name() for algorithm in algorithm_classes())


class Examples:
    """The bundled examples, and inputs made from them when first asked for."""

    folder = EXAMPLES

    def __init__(self, tmp):
        self.tmp = tmp

    def run(self, name, **parameters):
        import processing

        return processing.run(f"magsurvey:{name}", with_text_paths(parameters))

    def _imported(self, name):
        files, output = [EXAMPLES / "survey" / f"{name}.txt"], self.tmp / f"{name}.gpkg"
        return self.run("importsurvey", INPUT=files, OUTPUT=output)["OUTPUT"]

    rover = functools.cached_property(lambda self: self._imported("rover"))
    base = functools.cached_property(lambda self: self._imported("base"))
    readings = property(lambda self: self._mapped["READINGS"])
    grid = property(lambda self: self._mapped["GRID"])
    contours = property(lambda self: self._mapped["CONTOURS"])

    @functools.cached_property
    def _mapped(self):
        return self.run(
            "surveytomap",
            ROVER=[EXAMPLES / "survey" / "rover.txt"],
            BASE=[EXAMPLES / "survey" / "base.txt"],
            READINGS=self.tmp / "readings.gpkg",
            CONTOURS=self.tmp / "contours.gpkg",
        )

    @functools.cached_property
    def _cases(self):
        files = sorted((Path(__file__).parent / "examples").glob("*.py"))
        return {k: v for f in files for k, v in runpy.run_path(str(f))["cases"](self).items()}

    def inputs(self, name):
        if callable(self._cases[name]):
            self._cases[name] = self._cases[name]()
        return self._cases[name]


@pytest.fixture(scope="module")
def ex(provider, tmp_path_factory):
    return Examples(tmp_path_factory.mktemp("examples"))


@pytest.mark.parametrize("name", NAMES)
def test_runs_with_defaults_to_styled_outputs_with_history(name, ex, run, provider):
    results = run(name, **ex.inputs(name))
    assert len(run.log.percentages) >= 2 and run.log.percentages[-1] == 100
    made = [
        d for d in provider.algorithm(name).destinationParameterDefinitions() if d.createByDefault()
    ]
    pinned.check(name, "fields", pinned.fields_of(results))
    for definition in made:
        if definition.name() not in results:
            continue
        output = results[definition.name()]
        if definition.type() == "fileDestination":
            assert Path(output).stat().st_size
            continue
        layer = output if isinstance(output, QgsMapLayer) else QgsRasterLayer(output)
        assert layer.isValid()
        assert f"magsurvey:{name}" in read_history(layer)[-1]
        if isinstance(layer, QgsRasterLayer):
            assert Path(output).with_suffix(".qml").exists()
        elif isinstance(layer, QgsVectorLayer) and layer.isSpatial():
            assert layer.renderer() is not None


@pytest.mark.parametrize("name", NAMES)
def test_cancel_leaves_nothing(name, ex, run, provider, tmp_path):
    outputs = {
        d.name(): tmp_path / f"{d.name()}.{d.defaultFileExtension()}"
        for d in provider.algorithm(name).destinationParameterDefinitions()
        if d.createByDefault()
    }
    assert run(name, cancel_at=1, **{**ex.inputs(name), **outputs}) == {}
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("name", NAMES)
def test_help_is_whole_and_its_button_opens_a_page(name, provider):
    algorithm = provider.algorithm(name)
    assert all(len(text) > 1 for _, text in algorithm.help().sections())
    page = Path(url2pathname(algorithm.helpUrl().removeprefix("file://"))).read_text("utf-8")
    assert f"magsurvey:{name}" in page
    assert all(parameter.name() in page for parameter in algorithm.parameterDefinitions())
