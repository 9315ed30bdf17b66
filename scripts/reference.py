"""Write docs/reference.md from the algorithms' own help."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..plugin.about import ROOT
from ..processing.groups import GROUPS
from ..processing.manual import parameter_rows
from ..processing.provider import algorithm_classes
from . import qgisapp

PATH = ROOT / "docs" / "reference.md"

_INTRODUCTION = """# Algorithm reference

`make docs` generates this page from the algorithms, and each one's Help button shows its part. In a
script, call `processing.run("magsurvey:ID", {...})`. An option is given by its number, and outputs
that are not named go to temporary layers.
"""


def reference() -> str:
    """The page."""
    algorithms = sorted((kind().create() for kind in algorithm_classes()), key=lambda a: a.name())
    groups = {key: [a for a in algorithms if a.groupId() == key] for key in GROUPS}
    lines = [_INTRODUCTION, "| Group | Algorithms |", "|---|---|"]
    for key, members in groups.items():
        links = ", ".join(f"[{member.name()}](#{member.name()})" for member in members)
        lines.append(f"| [{GROUPS[key].label()}]({GROUPS[key].page}) | {links} |")
    for key, members in groups.items():
        lines += ["", f"## {GROUPS[key].label()}"]
        lines += [line for member in members for line in _entry(member)]
    return "\n".join(lines) + "\n"


def _entry(algorithm: Any) -> Iterator[str]:
    text = algorithm.help()
    yield f"\n### {algorithm.name()}\n\n**{algorithm.displayName()}.** {_plain(text.summary)}"
    for title, body in text.sections():
        yield f"\n*{title}.* {_plain(body)}"
    yield "\n| Name | Meaning | Default |\n|---|---|---|"
    for name, meaning, default in parameter_rows(algorithm):
        yield f"| `{name}` | {_plain(meaning)} | {_plain(default)} |"


def _plain(text: str) -> str:
    return "".join("\\" * (character in "|*<") + character for character in text)


if __name__ == "__main__":
    qgisapp.start()
    PATH.write_text(reference(), encoding="utf-8")
