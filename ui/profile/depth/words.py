"""A pick in words."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ....core.depth.flags import flag_texts
from ....core.depth.picks import Pick
from ....core.depth.setting import Setting
from ....core.depth.slopemethods import METHODS
from ....core.frame import Frame
from ....core.language import tr
from ....core.models.registry import BODIES

HALF_WIDTH, FIT = "half_width", "fit"
NOT_A_DYKE, DISAGREEMENT = "not_a_dyke", "methods_disagree"


def method_names() -> dict[str, str]:
    """Short names, in the order of the table."""
    slopes = tr("Half-slope"), tr("Straight slope"), tr("Tangent")
    return {HALF_WIDTH: tr("Half-width"), **dict(zip(METHODS, slopes)), FIT: tr("Fitted body")}


def depth_words(pick: Pick) -> tuple[str, str, str]:
    """The depth, its range and the body, with as many decimals as the depth deserves."""
    decimals = 0 if abs(pick.depth_m) >= 100 else 1 if abs(pick.depth_m) >= 5 else 2
    depth, least, most = (
        f"{value:.{decimals}f}" for value in (pick.depth_m, pick.depth_min_m, pick.depth_max_m)
    )
    span = tr("set by hand") if math.isnan(pick.depth_min_m) else f"{least} – {most}"
    return tr("{depth} m").format(depth=depth), span, _body_name(pick.details.get("model"))


def _body_name(code: str | None) -> str:
    return next((kind.label() for kind in BODIES if kind.code == code), code or "")


def doubts(pick: Pick) -> str:
    """Why a pick may be wrong; "" for a sound one."""
    words = {**flag_texts(), "cut_off": tr("the window ends too close to the source")}
    words[NOT_A_DYKE] = tr("slope rules are for dykes and contacts, and this may be neither")
    words[DISAGREEMENT] = tr("the methods disagree, so try a window that leaves out the neighbours")
    better = _body_name(pick.details.get("better_model"))
    words["other_body"] = tr("another body fits better ({body})").format(body=better)
    reasons = "; ".join(words.get(flag, flag) for flag in pick.flags)
    return tr("Doubtful: {reasons}.").format(reasons=reasons) if reasons else ""


def alternatives(picks: Sequence[Pick]) -> str:
    """The other bodies that would do, with their depths; "" if there are none."""
    others = ", ".join(f"{body} {depth}" for depth, _, body in map(depth_words, picks))
    return tr("Also fits: {bodies}.").format(bodies=others) if others else ""


def assumptions(pick: Pick, setting: Setting, frame: Frame) -> str:
    """What the depth rests on."""
    main = setting.main
    text = tr("Sensor {height:g} m up, field I {inclination:.0f}° D {declination:.0f}°.").format(
        height=setting.sensor.height_m,
        inclination=main.inclination_deg,
        declination=round(main.declination_deg + frame.convergence_deg),
    )
    origin = pick.details.get("strike_from", "")
    if origin == "assumed":
        return f"{text} {tr('Strike taken as square to the line.')}"
    return f"{text} {tr('Body taken to lie under the line.')}" if origin is None else text
