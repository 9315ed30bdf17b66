"""One self-contained HTML page. Everything given to it is text, and is escaped."""

from __future__ import annotations

import base64
import io
import numbers
from collections.abc import Iterable, Sequence
from html import escape
from pathlib import Path
from typing import Any

_STYLE = """
body { font: 15px/1.5 system-ui, "Segoe UI", "Noto Sans", "Microsoft YaHei", sans-serif;
  color: #22282e; background: #fff; max-width: 60em; margin: 2em auto; padding: 0 1em }
h1 { font-size: 1.7em; margin-bottom: 0 }
h2 { font-size: 1.2em; margin-top: 1.8em; border-bottom: 1px solid #d5d9dd }
.quiet, figcaption { color: #5b6670; font-size: .92em }
.warning { background: #fff4dc; border-left: 4px solid #e09b00; padding: .5em .8em }
table { border-collapse: collapse; margin: .8em 0 }
th, td { text-align: left; vertical-align: top; padding: .25em 1.2em .25em 0;
  border-bottom: 1px solid #e6e9ec; overflow-wrap: break-word; max-width: 42em }
td.number { text-align: right; font-variant-numeric: tabular-nums }
figure { margin: 1em 0; break-inside: avoid }
img { max-width: 100% }
"""


class Page:
    """Built from the top down, then saved."""

    def __init__(self, title: str, subtitle: str = "") -> None:
        self._title = escape(title)
        self._parts = [f"<h1>{self._title}</h1>", f'<p class="quiet">{escape(subtitle)}</p>']

    def heading(self, text: str) -> None:
        """Start a section."""
        self._parts.append(f"<h2>{escape(text)}</h2>")

    def paragraph(self, text: str) -> None:
        """Add text; a blank line starts a new paragraph."""
        self._parts += [f"<p>{escape(part)}</p>" for part in text.split("\n\n")]

    def warning(self, text: str) -> None:
        """Add text that must not be missed."""
        self._parts.append(f'<p class="warning">{escape(text)}</p>')

    def bullets(self, items: Iterable[str]) -> None:
        """Add a list."""
        self._parts.append("<ul>" + "".join(f"<li>{escape(i)}</li>" for i in items) + "</ul>")

    def link(self, text: str, address: str) -> None:
        """Add a link to an address of our own."""
        self._parts.append(f'<p><a href="{escape(address)}">{escape(text)}</a></p>')

    def table(self, headings: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
        """Add a table, with no heading row if there are none. Numbers are set to the right."""
        lines = ["".join(f"<th>{escape(text)}</th>" for text in headings)] if headings else []
        lines += ["".join(map(_cell, row)) for row in rows]
        self._parts.append("<table>" + "\n".join(f"<tr>{line}</tr>" for line in lines) + "</table>")

    def figure(self, figure: Any, caption: str) -> None:
        """Embed a matplotlib figure."""
        image = io.BytesIO()
        figure.savefig(image, format="png", dpi=110, bbox_inches="tight")
        data = base64.b64encode(image.getvalue()).decode("ascii")
        self._parts.append(
            f'<figure><img alt="{escape(caption)}" src="data:image/png;base64,{data}">'
            f"<figcaption>{escape(caption)}</figcaption></figure>"
        )

    def save(self, path: Path) -> None:
        """Write the page."""
        head = f'<meta charset="utf-8"><title>{self._title}</title><style>{_STYLE}</style>'
        body = "\n".join(self._parts)
        page = f"<!DOCTYPE html>\n<html><head>{head}</head><body>\n{body}\n</body></html>\n"
        path.write_text(page, encoding="utf-8", errors="replace")


def _cell(value: Any) -> str:
    if value is None or value != value:
        return "<td></td>"
    if isinstance(value, numbers.Integral):
        return f'<td class="number">{int(value):,}</td>'
    if isinstance(value, numbers.Real):
        number = float(value)
        return f'<td class="number">{number:{",.0f" if abs(number) >= 1e4 else ".4g"}}</td>'
    return f"<td>{escape(str(value))}</td>"
