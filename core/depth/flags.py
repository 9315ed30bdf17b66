"""The reasons for doubting a pick, in words."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence

from ..language import tr
from ..progress import Progress
from .picks import Pick


def flag_texts() -> dict[str, str]:
    """What each code in the ``flag`` field of a pick from a line means."""
    return {
        "cut_off": tr("the line ends too close to the source"),
        "undersampled": tr("the readings are too far apart for this depth"),
        "overlapped": tr("another anomaly lies close by"),
        "poor_fit": tr("the body's curve does not match the readings"),
        "other_body": tr("another body fits plainly better; see better_model"),
        "weak": tr("it barely stands out from the rest of the line"),
        "oblique": tr("the line crosses the strike at less than 30°"),
        "uncertain": tr("the readings hardly fix the depth"),
        "above_ground": tr("the source comes out above the ground; check the sensor height"),
        "reversed": tr("negative susceptibility: reversed remanence, or a less magnetic body"),
    }


def log_picks(
    picks: Sequence[Pick], progress: Progress, meanings: Mapping[str, str] | None = None
) -> None:
    """Say how many picks there are, and why some are doubted, in a method's own words if given."""
    if not picks:
        progress.warn(tr("No anomaly stands clear of the noise, so there are no picks."))
        return
    progress.info(
        tr("Picks: {count:,}, of which {flagged:,} are flagged.").format(
            count=len(picks), flagged=sum(bool(pick.flags) for pick in picks)
        )
    )
    texts = {**flag_texts(), **(meanings or {})}
    for flag, count in Counter(flag for pick in picks for flag in pick.flags).most_common():
        progress.warn(f"{flag} ({count:,}): {texts.get(flag, flag)}")
