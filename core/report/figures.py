"""matplotlib figures that show any language, and take users' text as plain text."""

from __future__ import annotations

import functools
from typing import Any

_CHINESE_FONTS = (
    "Microsoft YaHei",
    "PingFang SC",
    "Hiragino Sans GB",
    "Noto Sans CJK SC",
    "Noto Sans CJK JP",
    "Source Han Sans SC",
    "WenQuanYi Micro Hei",
    "SimHei",
    "Arial Unicode MS",
)


def new_figure(width_in: float, height_in: float) -> Any:
    """A figure with no window, which switches text to a Chinese font when it needs one."""
    from matplotlib.backends.backend_agg import FigureCanvasAgg

    figure = _figure_class()(figsize=(width_in, height_in), constrained_layout=True)
    FigureCanvasAgg(figure)
    return figure


def plain(text: str) -> str:
    """Text from a user's file, safe from being read as mathematics or as a hidden label."""
    text = text.replace("$", r"\$")
    return " " + text if text.startswith("_") else text


def fit_fonts(figure: Any) -> None:
    """Give every text that holds Chinese a font that has it."""
    from matplotlib.text import Text

    for text in figure.findobj(Text):
        if any(ord(character) >= 0x2E80 for character in text.get_text()) and _chinese_font():
            text.set_fontfamily(_chinese_font())


@functools.lru_cache(maxsize=1)
def _figure_class() -> Any:
    from matplotlib.figure import Figure

    class FittedFigure(Figure):
        def savefig(self, *args: Any, **options: Any) -> None:
            fit_fonts(self)
            super().savefig(*args, **options)

    return FittedFigure


@functools.lru_cache(maxsize=1)
def _chinese_font() -> str | None:
    from matplotlib import font_manager

    installed = {font.name for font in font_manager.fontManager.ttflist}
    return next((name for name in _CHINESE_FONTS if name in installed), None)
