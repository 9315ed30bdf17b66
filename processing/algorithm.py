"""What every algorithm shares: its identity, its help, and how failures reach the user."""

from __future__ import annotations

from dataclasses import dataclass
from html import escape
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingException
from qgis.PyQt.QtGui import QIcon

from ..core.errors import Cancelled
from ..core.language import tr
from ..plugin.about import ICON
from ..plugin.failures import explain
from ..plugin.threads import keep_thread_state
from .groups import GROUPS

if TYPE_CHECKING:
    from .job import Job


@dataclass(frozen=True)
class Help:
    """An algorithm's help, as plain text; a blank line starts a new paragraph."""

    summary: str
    method: str
    assumptions: str
    units: str
    limits: str

    def sections(self) -> list[tuple[str, str]]:
        """The headings and texts that follow the summary."""
        return [
            (tr("Method"), self.method),
            (tr("Assumptions"), self.assumptions),
            (tr("Units"), self.units),
            (tr("Limits"), self.limits),
        ]


class Algorithm(QgsProcessingAlgorithm):
    """Its id is the name of its file, and its toolbox group is that file's folder."""

    def displayName(self) -> str:
        """The name in the toolbox."""
        raise NotImplementedError

    def help(self) -> Help:
        """What it does, how, and how far it can be trusted."""
        raise NotImplementedError

    def parameters(self) -> list[Any]:
        """Its inputs, then its outputs. Extra results are ``QgsProcessingOutput…`` definitions."""
        raise NotImplementedError

    def execute(self, job: Job) -> None:
        """Read from the job, call ``core``, and hand the job the outputs."""
        raise NotImplementedError

    def name(self) -> str:
        return type(self).__module__.split(".")[-1]

    def groupId(self) -> str:
        return type(self).__module__.split(".")[-2]

    def group(self) -> str:
        return GROUPS[self.groupId()].label()

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def tags(self) -> list[str]:
        return ["magnetic", "magnetometer", "geophysics", self.name(), self.groupId()]

    def createInstance(self) -> Algorithm:
        return type(self)()

    def shortDescription(self) -> str:
        return escape(self.help().summary.split("\n")[0], quote=False)

    def shortHelpString(self) -> str:
        text = self.help()
        # QGIS makes a paragraph of each line.
        lines = [escape(text.summary, quote=False)]
        lines += [f"<b>{title}</b><br>{escape(body, False)}" for title, body in text.sections()]
        return "\n".join(lines).replace("\n\n", "\n")

    def helpUrl(self) -> str:
        from .manual import help_url

        return help_url(self)

    def initAlgorithm(self, config: Any = None) -> None:
        for item in self.parameters():
            if hasattr(item, "defaultValue"):
                self.addParameter(item)
            else:
                self.addOutput(item)

    def processAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> dict[str, Any]:
        keep_thread_state()
        try:
            from .job import Job

            with Job(self, parameters, context, feedback) as job:
                self.execute(job)
                return job.finish()
        except Cancelled as error:
            feedback.pushWarning(str(error))
            return {}
        except QgsProcessingException:
            raise
        except Exception as error:
            raise QgsProcessingException(explain(error)) from None
