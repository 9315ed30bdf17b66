"""Print the table of measured accuracy in docs/depth.md.

.venv/bin/python -I scripts/run.py benchmarks.accuracy [--lines N] [--grids N]
"""

from __future__ import annotations

import argparse
import itertools
import math

from ..scripts.qgisapp import run, start
from . import accuracy_grids, accuracy_lines


def main() -> None:
    """Measure each row and print it as Markdown."""
    parser = argparse.ArgumentParser(description="Measure the accuracy of depths and filters.")
    parser.add_argument("--lines", type=int, default=50, help="random lines in each row")
    parser.add_argument("--grids", type=int, default=20, help="random grids in each row")
    counts = parser.parse_args()
    start()
    print("| Algorithm | Case | Median error % | 90th percentile % | In range % | Picks per body |")
    print("|---|---|--:|--:|--:|--:|")
    for row in itertools.chain(
        accuracy_lines.rows(run, counts.lines) if counts.lines else (),
        accuracy_grids.rows(counts.grids) if counts.grids else (),
    ):
        figures = (
            "" if math.isnan(value) else f"{value:.{digits}f}"
            for value, digits in zip(row[2:], (1, 1, 0, 2))
        )
        print(f"| `{row.method}` | {row.case} | {' | '.join(figures)} |", flush=True)


if __name__ == "__main__":
    main()
