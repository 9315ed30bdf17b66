"""Each algorithm's part of the reference, which its Help button opens."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingUtils

from ..core.language import tr
from ..core.report.page import Page
from ..plugin.about import ROOT
from .groups import GROUPS

if TYPE_CHECKING:
    from .algorithm import Algorithm


def help_url(algorithm: Algorithm) -> str:
    """Write the algorithm's page in the user's language, and give its address.

    Browsers drop the anchor of a local address, so each algorithm has a page of its own.
    """
    text = algorithm.help()
    page = Page(algorithm.displayName(), f"magsurvey:{algorithm.name()}")
    page.paragraph(text.summary)
    for title, body in text.sections():
        page.heading(title)
        page.paragraph(body)
    page.heading(tr("Parameters"))
    page.table([tr("Name"), tr("Meaning"), tr("Default")], parameter_rows(algorithm))
    guide = ROOT / "docs" / GROUPS[algorithm.groupId()].page
    page.link(tr("The manual's page on this subject"), guide.as_uri())
    path = Path(QgsProcessingUtils.tempFolder()) / f"magsurvey-help-{algorithm.name()}.html"
    try:
        page.save(path)
    except OSError:
        return (ROOT / "docs" / "reference.md").as_uri()
    return path.as_uri()


def parameter_rows(algorithm: Any) -> list[tuple[str, str, str]]:
    """The name, meaning and default of each parameter."""
    return [(p.name(), _meaning(p), _default(p)) for p in algorithm.parameterDefinitions()]


def _meaning(parameter: Any) -> str:
    parts = [parameter.description()]
    if parameter.type() == "enum":
        parts[0] += ": " + "; ".join(f"{at} {name}" for at, name in enumerate(parameter.options()))
    return ". ".join(filter(None, [*parts, parameter.help()]))


def _default(parameter: Any) -> str:
    if parameter.isDestination():
        return tr("temporary output") if parameter.createByDefault() else tr("not made")
    default = parameter.defaultValue()
    if default is not None and str(default) not in ("", "NULL"):
        return f"{default:g}" if isinstance(default, float) else str(default)
    is_optional = parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional
    return tr("empty") if is_optional else tr("required")
