"""What the planning dialogs list. It loads as QGIS starts, so without numpy."""

from __future__ import annotations

from ..language import tr


def circuit_labels() -> list[str]:
    """The names of ``currents.KINDS`` that users see."""
    return [
        tr("Long straight wire or pipe"),
        tr("Pair of wires, out and back"),
        tr("Level sheet of current"),
        tr("Short solenoid"),
        tr("Helmholtz coils"),
    ]


def object_labels() -> list[str]:
    """The names of ``targets.common_objects``."""
    return [
        tr("Steel drum, 200 litres (18 kg)"),
        tr("Hand tool or survey pin (0.5 kg)"),
        tr("Rifle or mortar bomb (3 kg)"),
        tr("Artillery shell (35 kg)"),
        tr("Manhole cover (60 kg)"),
        tr("Aerial bomb (125 kg of steel)"),
        tr("Anchor (500 kg)"),
        tr("Car, cannon or fuel tank (1 t)"),
        tr("Steel wreck (100 t)"),
        tr("Well casing (0.2 m across, 8 mm wall)"),
        tr("Filled pit (1 m across, 0.001 SI)"),
        tr("Filled ditch (1 m across, 0.0005 SI)"),
        tr("Hearth (0.5 m across, 0.5 A/m)"),
        tr("Kiln (1.5 m across, 1 A/m)"),
    ]
