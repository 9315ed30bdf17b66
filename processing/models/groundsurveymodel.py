"""A ground survey through to depth picks."""

from __future__ import annotations

from ...core.language import tr
from .. import parameters as p
from .builder import ModelBuilder


def build() -> ModelBuilder:
    """The model."""
    model = ModelBuilder(
        tr("Ground survey to depth picks"),
        tr(
            "Imports the rover and base files, corrects them for the diurnal variation and IGRF, "
            "flags spikes, grids and contours the anomaly, and fits a thin dyke to each anomaly on "
            "the lines. It needs dated readings with map positions. Open it in the modeller to "
            "choose another body or to add steps."
        ),
    )
    rover = model.input(p.files("ROVER", tr("Rover files")))
    base = model.input(p.files("BASE", tr("Base station files")))
    height = model.input(p.number("SENSOR_HEIGHT", tr("Sensor height (m)"), 0, minimum=0))
    model.step("rover", "importsurvey", tr("Import the rover"), INPUT=rover)
    model.step("base", "importsurvey", tr("Import the base"), INPUT=base)
    model.step("diurnal", "diurnal", INPUT=model.output("rover"), BASE=model.output("base"))
    model.step("igrf", "removeigrf", INPUT=model.output("diurnal"))
    model.step("despike", "despike", INPUT=model.output("igrf"))
    readings = model.output("despike")
    model.step("grid", "grid", INPUT=readings)
    model.step("contour", "contour", INPUT=model.output("grid"))
    model.step("picks", "fitbody", INPUT=readings, MODEL=3, SENSOR_HEIGHT=height)
    model.result("despike", "OUTPUT", tr("Readings"))
    model.result("grid", "OUTPUT", tr("Anomaly grid"))
    model.result("contour", "OUTPUT", tr("Contours"))
    model.result("picks", "OUTPUT", tr("Depth picks"))
    return model
