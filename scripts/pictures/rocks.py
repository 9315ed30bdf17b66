"""The pictures of docs/rocks.md."""

from __future__ import annotations

from ...plugin.about import EXAMPLES
from ..qgisapp import PrintedLog, run
from .planning import save_figures


def main() -> None:
    """Draw them both."""
    reduced = run("specimens", PrintedLog(), INPUT=EXAMPLES / "rocks" / "specimens.csv")
    report = run("rocksummary", PrintedLog(), INPUT=reduced["OUTPUT"])["REPORT"]
    save_figures(report, "rocks-histograms.png", "rocks-stereonet.png")


if __name__ == "__main__":
    main()
