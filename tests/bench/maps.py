"""Prints the table of docs/how/borders.md: points and time on maps, beside mapshaper.

    maps.py PROGRAM MAPSHAPER [MAP.svg...]

Without files, it makes maps of its own.
"""

import itertools
import json
import random
import resource
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

TOLERANCES = ("1", "3")


class Result(NamedTuple):
    points: int
    seconds: float


def rough_border(start: complex, end: complex) -> list[complex]:
    line = [start, end]
    for _ in range(7):
        line = [start] + [p for a, b in zip(line, line[1:]) for p in (a + (b - a) * complex(0.5, random.uniform(-0.2, 0.2)), b)]
    return line


def generated_map() -> str:
    """36 regions, whose borders miss each other by about the last decimal."""
    cells = list(itertools.product(range(7), repeat=2))
    nodes = {(x, y): complex(100 * x + random.uniform(30, 70), 100 * y + random.uniform(30, 70)) for x, y in cells}
    across = {(x, y): rough_border(nodes[x, y], nodes[x + 1, y]) for x, y in cells if x < 6}
    down = {(x, y): rough_border(nodes[x, y], nodes[x, y + 1]) for x, y in cells if y < 6}
    body = ""
    for x, y in itertools.product(range(6), repeat=2):
        ring = across[x, y][:-1] + down[x + 1, y][:-1] + across[x, y + 1][:0:-1] + down[x, y][:0:-1]
        points = " ".join(f"{p.real + random.gauss(0, 0.003):.2f},{p.imag + random.gauss(0, 0.003):.2f}" for p in ring)
        body += f'<polygon points="{points}"/>'
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 700 700">{body}</svg>'


def point_count(file: Path) -> int:
    document = json.loads(file.read_text())
    geometries = document.get("geometries") or [feature["geometry"] for feature in document["features"]]
    polygons = (g["coordinates"] if g["type"] == "MultiPolygon" else [g["coordinates"]] for g in geometries if g)
    return sum(len(ring) for parts in polygons for rings in parts for ring in rings)


def measure(commands: list[list[str | Path]], output: Path) -> Result:
    """The processor time of the commands, each of which writes the output."""
    points, before = 0, sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    for command in commands:
        output.unlink(missing_ok=True)
        subprocess.run(command, check=True)
        points += point_count(output)
    return Result(points, sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before)


def print_table(program: str, mapshaper: str, maps: list[Path], folder: Path) -> None:
    output = folder / "out.geojson"
    # mapshaper gets each map as GeoJSON with all its points.
    exact = [folder / f"{i}.geojson" for i in range(len(maps))]
    for svg, geojson in zip(maps, exact):
        subprocess.run([program, "-q", svg, "-t", "0.001", "-o", geojson], check=True)
    print(f"\n{len(maps)} maps with {sum(map(point_count, exact))} points\n")
    print("| Tolerance | Points | mapshaper's | Ratio | Time | mapshaper's | Ratio |\n|---|---|---|---|---|---|---|")
    for tolerance in TOLERANCES:
        ours = measure([[program, "-q", svg, "--overlaps", "trim", "--compact", "-t", tolerance, "-o", output] for svg in maps], output)
        steps = ["-clean", "-simplify", "dp", "planar", "keep-shapes", f"interval={tolerance}", "-o"]
        theirs = measure([[mapshaper, geojson, "-quiet", *steps, output] for geojson in exact], output)
        print(
            f"| {tolerance} | {ours.points} | {theirs.points} | {ours.points / theirs.points:.2f} "
            f"| {ours.seconds:.2f} s | {theirs.seconds:.2f} s | 1 : {theirs.seconds / ours.seconds:.0f} |",
            flush=True,
        )


def main() -> None:
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    random.seed(1)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        maps = [Path(file) for file in sys.argv[3:]]
        if not maps:
            maps = [folder / f"{i}.svg" for i in range(5)]
            for file in maps:
                file.write_text(generated_map())
        print_table(sys.argv[1], sys.argv[2], maps, folder)


if __name__ == "__main__":
    main()
