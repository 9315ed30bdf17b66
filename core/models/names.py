"""What dialogs list about bodies and sensors. It loads as QGIS starts, so without numpy."""

from __future__ import annotations

from ..language import tr

HALF_WIDTH_CODES = ("sphere", "pipe", "cylinder", "thin_dyke")
"""The bodies whose anomaly has no scale but the depth."""

FIT_CODES = (*HALF_WIDTH_CODES, "thick_dyke", "contact", "plate", "prism")
"""The bodies that a few numbers describe."""

CODES = (*FIT_CODES, "polygon")
"""Every body. These orders are those of the ``MODEL`` choices, so a new body goes at the ends."""


def body_labels() -> dict[str, str]:
    """The name of each body that users see, by its code."""
    return {
        "sphere": tr("Sphere"),
        "pipe": tr("Vertical pipe"),
        "cylinder": tr("Horizontal cylinder"),
        "thin_dyke": tr("Thin dyke"),
        "thick_dyke": tr("Thick dyke"),
        "contact": tr("Contact"),
        "plate": tr("Horizontal plate"),
        "prism": tr("Prism"),
        "polygon": tr("Polygon"),
    }


def body_choices(codes: tuple[str, ...]) -> list[str]:
    """The options of a ``MODEL`` parameter."""
    return [body_labels()[code] for code in codes]


def quantity_labels() -> list[str]:
    """The names of ``sensor.QUANTITIES`` that users see."""
    return [
        tr("Total field"),
        tr("Vertical component"),
        tr("Vertical gradient of the total field"),
        tr("Vertical gradient of the vertical component (fluxgate gradiometer)"),
    ]
