"""The axes of a figure: styled alike, placed in points, and kept from one drawing to the next.

Making axes and their ticks costs more than drawing a line, so they are emptied and used again.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.offsetbox import AnchoredOffsetbox, HPacker, TextArea, VPacker
from matplotlib.patheffects import withStroke
from matplotlib.text import Text
from matplotlib.ticker import FuncFormatter, MaxNLocator, NullLocator

from ...core.arrays import Array
from ...core.report.figures import plain
from .theme import Theme

_LONGEST_NAME = 34


class Panels:
    """Named axes, and the text on them. Lengths are in ems of the theme's font unless named."""

    def __init__(self, figure: Figure, theme: Theme) -> None:
        self.figure, self.theme = figure, theme
        self._axes: dict[str, Axes] = {}

    def begin(self, theme: Theme) -> None:
        """Hide and empty all the axes, ready for a new drawing."""
        if theme != self.theme:
            self.figure.clear()
            self._axes, self.theme = {}, theme
        self.figure.set_facecolor(theme.paper)
        for axes in self._axes.values():
            axes.set_visible(False)
            for artist in [
                *axes.lines,
                *axes.collections,
                *axes.patches,
                *axes.texts,
                *axes.artists,
            ]:
                artist.remove()

    def take(self, name: str) -> Axes:
        """The axes of this name, shown."""
        if name not in self._axes:
            self._axes[name] = self._new(name)
        self._axes[name].set_visible(True)
        return self._axes[name]

    @property
    def size(self) -> tuple[float, float]:
        """The figure's width and height."""
        width, height = self.figure.get_size_inches() * 72 / self.theme.font_pt
        return float(width), float(height)

    def extent(self, axes: Axes) -> tuple[float, float]:
        """The width and height of some axes."""
        box, (width, height) = axes.get_position(), self.size
        return box.width * width, box.height * height

    def place(self, axes: Axes, left: float, top: float, width: float, height: float) -> None:
        """Put axes at a distance from the figure's top left corner."""
        across, down = self.size
        width, height = max(width, 0.5), max(height, 0.5)
        axes.set_position([left / across, 1 - (top + height) / down, width / across, height / down])

    def label_x(self, axes: Axes, title: str | None, every: float = 7.0, unit: str = "") -> None:
        """Number the x axis, once it is placed; ``None`` leaves it bare."""
        width, height = self.extent(axes)
        _number(axes.xaxis, 0 if title is None else max(round(width / every), 2), unit)
        axes.set_xlabel(plain(title or ""), va="top", **self.style(self.theme.faint))
        axes.xaxis.set_label_coords(0.5, -1.75 / height)

    def label_y(self, axes: Axes, title: str | None, margin: float = 4.6) -> None:
        """Number the y axis, once it is placed; ``None`` leaves it bare."""
        width, height = self.extent(axes)
        _number(axes.yaxis, 0 if title is None else min(max(round(height / 2.0), 2), 8))
        axes.set_ylabel(plain(title or ""), va="top", **self.style(self.theme.faint))
        axes.yaxis.set_label_coords(-margin / width, 0.5)

    def style(self, colour: str, scale: float = 1.0) -> dict[str, Any]:
        """The keywords of text in the theme's font."""
        return {"color": colour, "fontsize": self.theme.font_pt * scale}

    def write(
        self,
        axes: Axes,
        text: str,
        at: tuple[float, float] | Array,
        colour: str,
        shift: tuple[float, float] = (0, 0),
        **options: Any,
    ) -> Text:
        """Text beside a point, with a halo so that it can be read over curves."""
        halo = [withStroke(linewidth=2.5, foreground=self.theme.paper)]
        options = {"path_effects": halo, "zorder": 8, "va": "center", **options}
        return axes.annotate(
            plain(text),
            at,
            xytext=tuple(part * self.theme.font_pt for part in shift),
            textcoords="offset points",
            **self.style(colour, 0.95),
            **options,
        )

    def key(self, axes: Axes, entries: Sequence[tuple[str, str]], is_column: bool = False) -> None:
        """Names in their own colours at the top left: a legend that takes one line."""
        if not entries:
            return
        names = [
            TextArea(plain(shortened(name, _LONGEST_NAME)), textprops=self.style(colour, 0.95))
            for name, colour in entries
        ]
        if is_column:
            packed = VPacker(children=names, align="left", pad=0, sep=1)
        else:
            packed = HPacker(children=names, align="baseline", pad=0, sep=self.theme.font_pt)
        box = AnchoredOffsetbox(
            "upper left", child=packed, pad=0.15, borderpad=0.15, prop={"size": self.theme.font_pt}
        )
        box.patch.set(facecolor=self.theme.paper, edgecolor="none", alpha=0.8)
        box.set_zorder(9)
        axes.add_artist(box)

    def _new(self, name: str) -> Axes:
        theme = self.theme
        axes = self.figure.add_axes([0, 0, 1, 1], label=name, facecolor="none", autoscale_on=False)
        axes.set_title("", y=1)  # A fixed place spares measuring every label at each drawing.
        axes.set_axisbelow(True)
        axes.grid(True, color=theme.grid, linewidth=0.6)
        axes.tick_params(
            color=theme.rule,
            labelcolor=theme.faint,
            labelsize=0.95 * theme.font_pt,
            length=2.5,
            width=0.6,
            pad=2,
        )
        for side, spine in axes.spines.items():
            spine.set(visible=side in ("left", "bottom"), color=theme.rule, linewidth=0.7)
        for axis in (axes.xaxis, axes.yaxis):
            _number(axis, 0)
        return axes


def _number(axis: Any, ticks: int, unit: str = "") -> None:
    locator = MaxNLocator(ticks, steps=[1, 2, 5, 10], min_n_ticks=2) if ticks else NullLocator()
    axis.set_major_locator(locator)
    axis.set_major_formatter(FuncFormatter(lambda value, _: _tick_text(value) + unit))


def _tick_text(value: float) -> str:
    # Written in full: an offset in the corner of a total-field axis is easily missed.
    return f"{round(value, 9) + 0.0:.10g}".replace("-", "−")


def shortened(text: str, most: int) -> str:
    """Text cut to a number of characters."""
    return text if len(text) <= most else text[: max(most - 1, 0)].rstrip() + "…"


def text_width(text: str) -> float:
    """Roughly the ems that text takes, without the cost of laying it out."""
    return sum(1.0 if ord(letter) > 0x2E7F else 0.56 for letter in text)


def limits(
    arrays: Sequence[Array], below: float = 0.08, above: float = 0.08
) -> tuple[float, float] | None:
    """The range of the finite values, with these shares of it added as margins."""
    values = np.concatenate([np.ravel(array) for array in arrays] or [np.zeros(0)])
    values = values[np.isfinite(values)]
    if not values.size:
        return None
    low, high = float(values.min()), float(values.max())
    if high - low <= 1e-9 * max(abs(low), abs(high)):
        half = max(1.0, 1e-6 * abs(low))
        low, high = low - half, high + half
    return low - below * (high - low), high + above * (high - low)


def to_scale(
    across: tuple[float, float], upward: tuple[float, float], size: tuple[float, float]
) -> tuple[tuple[float, float], tuple[float, float]]:
    """Two ranges, one of them widened so that both have the same scale in a panel of this size."""
    scale = max((across[1] - across[0]) / size[0], (upward[1] - upward[0]) / size[1])
    x, y = sum(across) / 2, sum(upward) / 2
    wide, tall = scale * size[0] / 2, scale * size[1] / 2
    return (x - wide, x + wide), (y - tall, y + tall)


def zoomed(span: tuple[float, float], about: float, steps: float) -> tuple[float, float]:
    """A range after some steps of the wheel, which leave one place where it is."""
    factor = 0.75**steps
    return about + (span[0] - about) * factor, about + (span[1] - about) * factor


def kept_within(span: tuple[float, float], whole: tuple[float, float]) -> tuple[float, float]:
    """A range moved, and if need be resized, to be a visible part of another."""
    most = whole[1] - whole[0]
    size = min(max(span[1] - span[0], 1e-5 * most), most)
    start = min(max(span[0], whole[0]), whole[1] - size)
    return start, start + size
