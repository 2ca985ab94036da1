"""Prints the table of docs/how/curves.md: strokes that are outlined and welded, as curves and as lines.

    outlines.py PROGRAM
"""

import math
import random
import statistics
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from growth import measure, numbers, stroked

ROUNDS = 5
COUNTS = (2_000, 20_000)
KINDS = ("cubics", "conics", "quadratics", "arcs")


def scribbles(curves: int) -> Iterator[str]:
    """Each has a cubic and an arc. They keep their size and overlap as much at every count."""
    random.seed(1)
    side = 14 * math.sqrt(curves)
    for _ in range(curves // 2):
        yield stroked(f"M{numbers(2, 0, side)}c{numbers(6, -12, 12)}a6 6 0 0 1 {numbers(2, -8, 8)}")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        def seconds(kind: str, curves: int) -> float:
            options = f"--strokes outline --overlaps weld -t 0.01 -j 1 -q --to {kind}"
            return measure(sys.argv[1], Path(folder) / "drawing.svg", scribbles(curves), options).seconds

        rounds = [{(kind, count): seconds(kind, count) for kind in ("lines", *KINDS) for count in COUNTS} for _ in range(ROUNDS)]
    few, many = COUNTS
    print(f"\n| `--to` | {many:,} curves, over `--to lines` | Over {few:,} curves |\n|---|---|---|")
    for kind in KINDS:
        over_lines = statistics.median(times[kind, many] / times["lines", many] for times in rounds)
        growth = statistics.median(times[kind, many] / times[kind, few] for times in rounds)
        print(f"| `{kind}` | {over_lines:.2f} | {growth:.1f} |")


if __name__ == "__main__":
    main()
