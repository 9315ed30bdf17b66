"""Borehole logs through to a target."""

from __future__ import annotations

from ...core.borehole.choices import probe_labels
from ...core.language import tr
from .. import holes
from .. import parameters as p
from .builder import ModelBuilder


def build() -> ModelBuilder:
    """The model."""
    model = ModelBuilder(
        tr("Borehole logs to a target"),
        tr(
            "Desurveys the holes, turns their three-component logs into anomaly vectors, and "
            "locates the source. The normal field is IGRF, so the collars need a CRS. Open it in "
            "the modeller to give the field or a quiet interval instead."
        ),
    )
    tables = {table.name(): model.input(table) for table in holes.hole_tables()}
    log = model.input(p.layer("LOG", tr("Three-component log"), p.TABLE))
    frame = model.input(p.choice("FRAME", tr("Probe frame"), probe_labels(), 1))
    model.step("traces", "desurvey", "", **tables)
    model.step("vectors", "boreholevectors", LOG=log, FRAME=frame, **tables)
    model.step("targets", "boreholelocate", INPUT=model.output("vectors"))
    model.result("traces", "OUTPUT", tr("Hole traces"))
    model.result("vectors", "OUTPUT", tr("Anomaly vectors"))
    model.result("vectors", "ARROWS", tr("Plan arrows"))
    model.result("vectors", "CROSS_SECTION", tr("Cross-section"))
    model.result("targets", "OUTPUT", tr("Targets"))
    return model
