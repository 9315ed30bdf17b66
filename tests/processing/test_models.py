"""The example models, in the toolbox and as the files in examples/models."""

import pytest
from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsRasterLayer,
    QgsVectorLayer,
)

from magsurvey.plugin.about import EXAMPLES

INPUTS = {
    "boreholemodel": {
        "COLLARS": "boreholes/collars.gpkg",
        "SURVEYS": "boreholes/surveys.csv",
        "LOG": "boreholes/logs.csv",
    },
    "groundsurveymodel": {"ROVER": ["survey/rover.txt"], "BASE": ["survey/base.txt"]},
    "squaresmodel": {
        "INPUT": sorted(EXAMPLES.glob("archaeology/squares/*.dat")),
        "SQUARES": "archaeology/layout.geojson",
    },
}


def loaded(path):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(path))
    return model


def test_each_model_has_its_file(provider):
    listed = {each.name() for each in provider.algorithms() if each.groupId() == "models"}
    assert listed == {path.stem for path in EXAMPLES.glob("models/*.model3")} == set(INPUTS)


@pytest.mark.parametrize("name", INPUTS)
def test_is_valid_and_offers_batch_mode(name, provider):
    model = provider.algorithm(name)
    assert model.validate() == (True, [])
    assert model.flags() & QgsProcessingAlgorithm.Flag.FlagSupportsBatch


@pytest.mark.parametrize("name", INPUTS)
def test_inputs_default_to_what_their_steps_do(name, provider):
    model = provider.algorithm(name)
    for child in model.childAlgorithms().values():
        for key, (source,) in child.parameterSources().items():
            if source == QgsProcessingModelChildParameterSource.fromModelParameter(
                source.parameterName()
            ):
                offered = model.parameterDefinition(source.parameterName()).defaultValue()
                used = child.algorithm().parameterDefinition(key).defaultValue()
                assert (offered or None) == (used or None), key


@pytest.mark.parametrize("name", INPUTS)
def test_file_is_not_stale(name, provider, tmp_path):
    provider.algorithm(name).editable().toFile(str(tmp_path / "new.model3"))
    new, old = loaded(tmp_path / "new.model3"), loaded(EXAMPLES / f"models/{name}.model3")
    assert old.toVariant() == new.toVariant(), "run scripts.examples.models"


@pytest.mark.parametrize("name", INPUTS)
def test_file_runs(name, run, provider, tmp_path):
    import processing

    model = loaded(EXAMPLES / f"models/{name}.model3")
    given = {
        key: [str(EXAMPLES / v) for v in value]
        if isinstance(value, list)
        else str(EXAMPLES / value)
        for key, value in INPUTS[name].items()
    }
    outputs = {
        output.name(): str(tmp_path / f"{at}.{output.defaultFileExtension()}")
        for at, output in enumerate(model.destinationParameterDefinitions())
    }
    assert len(outputs) == len(provider.algorithm(name).destinationParameterDefinitions())
    processing.run(model, {**given, **outputs})
    for path in outputs.values():
        is_grid = path.endswith(".tif")
        assert QgsRasterLayer(path).width() if is_grid else QgsVectorLayer(path).featureCount() > 0
