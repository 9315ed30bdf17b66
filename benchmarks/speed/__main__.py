"""Print the table of speeds. Name some cases to run only those."""

from __future__ import annotations

import os
import sys

from ...plugin.about import ROOT
from . import cases
from .cases import Row

CASES = {
    case.__name__: case
    for case in (
        cases.gridding,
        cases.importing,
        cases.corrections,
        cases.filters,
        cases.picks,
        cases.whole,
    )
}


def _line(row: Row) -> str:
    ours, peer = (f"{t.seconds:.2f} s, {t.peak_mb:,.0f} MB" for t in (row.ours, row.peer))
    ratio = f"**{row.ours.seconds / row.peer.seconds:.2g}**"
    return (
        "| " + " | ".join([row.job, ours, row.peer_name, peer, ratio, row.target, row.note]) + " |"
    )


def main() -> None:
    """Run the cases."""
    names = sys.argv[1:] or list(CASES)
    if set(names) - set(CASES):
        sys.exit("The cases are: " + ", ".join(CASES))
    folder = ROOT / "build" / "bench"
    folder.mkdir(parents=True, exist_ok=True)
    print(f"{os.cpu_count()} cores. Times are file to file; memory is the process's peak.\n")
    print("| Job | Ours | Peer | Peer's | Ratio | Target | |\n" + "|---" * 7 + "|")
    for name in names:
        for row in CASES[name](folder):
            print(_line(row), flush=True)


if __name__ == "__main__":
    main()
