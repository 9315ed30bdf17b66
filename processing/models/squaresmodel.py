"""Archaeological squares through to a greyscale."""

from __future__ import annotations

from ...core.language import tr
from .. import parameters as p
from .builder import ModelBuilder

_CLEANING = ("despikegrid", "destripe", "destagger", "squarecells", "clipvalues")


def build() -> ModelBuilder:
    """The model."""
    model = ModelBuilder(
        tr("Archaeological squares to a greyscale"),
        tr(
            "Assembles the files of walked squares on their layout, then despikes, destripes, "
            "destaggers, interpolates and clips them. Each square is taken to start at its near "
            "left corner and to run along the grid's azimuth. Open it in the modeller to change "
            "that, or to add steps."
        ),
    )
    files = model.input(p.files("INPUT", tr("Files, one to a square")))
    squares = model.input(p.layer("SQUARES", tr("Squares"), p.POLYGONS))
    model.step("assemblesquares", "assemblesquares", INPUT=files, SQUARES=squares)
    for before, step in zip(("assemblesquares", *_CLEANING), _CLEANING):
        model.step(step, step, INPUT=model.output(before))
    model.result("assemblesquares", "OUTPUT", tr("Assembled squares"))
    model.result("destagger", "OUTPUT", tr("Cleaned squares"))
    model.result("clipvalues", "OUTPUT", tr("Greyscale"))
    return model
