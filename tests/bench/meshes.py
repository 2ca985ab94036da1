"""Prints the table of docs/how/meshes.md: what --mesh adds to --polygons, beside earcut on the same polygons.

    meshes.py PROGRAM [FOLDER]
"""

import cmath
import json
import math
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import mapbox_earcut
import numpy

from growth import line_through, rough_ring

ROUNDS = 5
# Seconds. earcut takes quadratic time on some shapes, and is spared the large size where the small one took it longer than this.
PATIENCE = 0.1


def thin_ellipse(vertices: int) -> str:
    angles = (math.tau * i / vertices for i in range(vertices))
    return line_through(complex(1e6 * math.cos(angle), 1e5 * math.sin(angle)) for angle in angles) + "Z"


def spiral(vertices: int) -> str:
    turns = [1 + 100 * math.sqrt(2 * i / vertices) for i in range(vertices // 2)]
    inner, outer = ([cmath.rect(4 * turn + shift, math.tau * turn) for turn in turns] for shift in (0, 2))
    return line_through(outer + inner[::-1]) + "Z"


def sieve(vertices: int) -> str:
    side = math.isqrt(vertices // 4)
    holes = "".join(f"M{2 * x + 1} {2 * y + 1}v1h1v-1z" for x in range(side) for y in range(side))
    return f"M0 0H{2 * side + 1}V{2 * side + 1}H0Z{holes}"


def slit_between_saws(vertices: int) -> str:
    """The slit's two long edges cross nearly all the edges of the points' own Delaunay triangulation."""
    teeth = vertices // 2
    lower, upper = ([complex(i, sign * (2 + i % 2)) for i in range(teeth)] for sign in (-1, 1))
    return line_through(lower + upper[::-1]) + f"ZM1 0V1L{teeth - 2} 0Z"


def seconds(command: list[str]) -> float:
    run = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(run.pid, 0)
    if status != 0:
        sys.exit(f"{command[0]} failed")
    return usage.ru_utime + usage.ru_stime


def areas(command: list[str]) -> list[Any]:
    lines = subprocess.run(command, capture_output=True, check=True).stdout.splitlines()
    return [shape for line in lines for shape in json.loads(line)["shapes"] if "mesh" in shape]


def earcut_inputs(shape: Any) -> Iterator[tuple[Any, Any]]:
    """The points and the ends of the rings, for each outer ring with its holes."""
    polygons: list[list[Any]] = []
    for ring in shape["polylines"]:
        if not ring["hole"]:
            polygons.append([])
        polygons[-1].append(numpy.array(ring["points"][:-1], dtype=numpy.float64))
    for rings in polygons:
        yield numpy.concatenate(rings), numpy.cumsum([len(ring) for ring in rings]).astype(numpy.uint32)


def earcut_seconds(polygons: list[tuple[Any, Any]]) -> float:
    start = time.process_time()
    for points, ends in polygons:
        mapbox_earcut.triangulate_float64(points, ends)
    return time.process_time() - start


def print_row(name: str, command: list[str], earcut_rounds: int = ROUNDS) -> float:
    """Returns earcut's time."""
    shapes = areas([*command, "--mesh", "convex"])
    polygons = [polygon for shape in shapes for polygon in earcut_inputs(shape)]
    triangles: list[float] = []
    convex: list[float] = []
    earcut: list[float] = []
    for turn in range(ROUNDS):
        without = seconds([*command, "--polygons"])
        triangles.append(seconds([*command, "--mesh", "triangles"]) - without)
        convex.append(seconds([*command, "--mesh", "convex"]) - without)
        if turn < earcut_rounds:
            earcut.append(earcut_seconds(polygons))
    vertices = sum(len(points) for points, _ in polygons)
    pieces = sum(len(shape["mesh"]["faces"]) for shape in shapes)
    times = " | ".join(f"{1e6 * statistics.median(each) / vertices:.2f}" if each else "Not run" for each in (triangles, earcut, convex))
    print(f"| {name} | {vertices:,} | {times} | {pieces:,} |", flush=True)
    return min(earcut, default=math.inf)


def main() -> None:
    program = [sys.argv[1], "-q", "-j", "1", "-f", "json"]
    print("\n| Polygons | Vertices | `triangles` | earcut | `convex` | Convex pieces |\n|---|---|---|---|---|---|")
    for folder in sys.argv[2:]:
        print_row(f"The icons of {Path(folder).name}", [*program, "--text", "drop", folder])
    kinds: dict[str, Callable[[int], str]] = {
        "Coast": rough_ring, "Thin ellipse": thin_ellipse, "Spiral": spiral, "Sieve": sieve, "Slit between saws": slit_between_saws,
    }
    with tempfile.TemporaryDirectory() as folder:
        drawing = Path(folder) / "drawing.path"
        for name, outline in kinds.items():
            earcut = 0.0
            for vertices in 10_000, 100_000:
                random.seed(1)
                drawing.write_text(outline(vertices))
                earcut = print_row(name, [*program, "-t", "0.1", "-p", "3", str(drawing)], ROUNDS if earcut < PATIENCE else 0)


if __name__ == "__main__":
    main()
