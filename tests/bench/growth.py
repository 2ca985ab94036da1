"""Prints the tables of docs/reference/limits.md and docs/how/route.md: time and peak memory on large files, intricate areas and long plots.

    growth.py PROGRAM [files] [areas] [order] [jobs]
"""

import cmath
import itertools
import math
import os
import random
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

MEGABYTE = 10**6


def numbers(count: int, low: float, high: float) -> str:
    return " ".join(f"{random.uniform(low, high):.2f}" for _ in range(count))


def repeat(size: int, piece: Callable[[int], str]) -> Iterator[str]:
    for index in itertools.count():
        text = piece(index)
        size -= len(text)
        if size < 0:
            return
        yield text


def huge_path(size: int) -> Iterator[str]:
    yield '<path d="M500 500'
    yield from repeat(size, lambda _: "c" + numbers(6, -9, 9))
    yield '"/>'


def small_paths(size: int) -> Iterator[str]:
    yield from repeat(size, lambda _: f'<path d="M{numbers(2, 0, 1000)}q{numbers(4, -9, 9)}"/>\n')


def use_references(size: int) -> Iterator[str]:
    yield '<defs><path id="a" d="M0 0q3 4 5 0z"/></defs>'
    yield from repeat(size, lambda _: f'<use href="#a" x="{numbers(1, 0, 1000)}" y="{numbers(1, 0, 1000)}"/>\n')


def style_rules(size: int) -> Iterator[str]:
    yield "<style>"
    yield from repeat(size // 3, lambda i: f".c{i}{{fill:#{i:06x}}}\n")
    yield "</style>"
    yield from repeat(size * 2 // 3, lambda i: f'<path class="c{i}" d="M{numbers(2, 0, 1000)}l{numbers(2, -9, 9)}"/>\n')


def line_through(points: Iterable[complex]) -> str:
    return "M" + " ".join(f"{p.real:.3f} {p.imag:.3f}" for p in points)


def stroked(data: str) -> str:
    return f'<path fill="none" stroke="black" stroke-width="1.5" stroke-linejoin="round" d="{data}"/>'


def rough_ring(vertices: int) -> str:
    """Like a coast, it is equally rough at every scale."""
    ring = [complex(200, 200), complex(800, 200), complex(800, 800), complex(200, 800)]
    while len(ring) < vertices:
        sides = zip(ring, ring[1:] + ring[:1])
        ring = [p for a, b in sides for p in (a, a + (b - a) * complex(0.5, random.uniform(-0.27, 0.27)))]
    return line_through(ring[i * len(ring) // vertices] for i in range(vertices)) + "Z"


def wavy_spiral(vertices: int) -> Iterator[str]:
    turns = (100 * math.sqrt(i / vertices) for i in range(vertices))
    yield stroked(line_through(500 + 500j + cmath.rect(4.8 * turn + math.sin(0.6 * i), math.tau * turn) for i, turn in enumerate(turns)))


def coast(vertices: int) -> Iterator[str]:
    yield stroked(rough_ring(vertices))


def noisy_chart(vertices: int) -> Iterator[str]:
    yield stroked(line_through(complex(1000 * i / vertices, random.gauss(500, 10)) for i in range(vertices)))


def hatched_country(vertices: int) -> Iterator[str]:
    yield f'<clipPath id="c"><path d="{rough_ring(vertices)}"/></clipPath><g clip-path="url(#c)">'
    yield from (stroked(f"M{2000 * i / vertices:.3f} 0l-1000 1000") for i in range(0, vertices, 100))
    yield "</g>"


def dots(vertices: int) -> Iterator[str]:
    """Octagons in three colours, which overlap as much at every count."""
    radius = 2000 / math.sqrt(vertices)
    for _ in range(vertices // 8):
        center = complex(random.uniform(0, 1000), random.uniform(0, 1000))
        data = line_through(center + cmath.rect(radius, math.tau * k / 8) for k in range(8))
        yield f'<path fill="{random.choice(["red", "teal", "gold"])}" d="{data}Z"/>'


def short_strokes(count: int) -> Iterator[str]:
    for _ in range(count):
        start = complex(random.uniform(0, 1000), random.uniform(0, 1000))
        yield stroked(line_through([start, start + cmath.rect(1000 / math.sqrt(count), random.uniform(0, math.tau))]))


def washers(count: int) -> Iterator[str]:
    """Octagons in rows, each before the smaller one inside it."""
    side = math.isqrt(count // 2)
    for row, column, radius in itertools.product(range(side), range(side), (0.45, 0.2)):
        corners = (complex(column + 0.5, row + 0.5) + cmath.rect(radius, math.tau * k / 8) for k in range(8))
        yield stroked(line_through(1000 / side * p for p in corners) + "Z")


def nested_rectangles(count: int) -> Iterator[str]:
    for i in range(count):
        half = 500 * (i + 1) / count
        yield f'<rect x="{500 - half:.4f}" y="{500 - half:.4f}" width="{2 * half:.4f}" height="{2 * half:.4f}" fill="none" stroke="red"/>'


def filled_bands(count: int) -> Iterator[str]:
    for i, ring in enumerate(reversed(list(nested_rectangles(count)))):
        yield ring.replace('fill="none" stroke="red"', f'fill="#00{i % 2}"')


def contour_lines(count: int) -> Iterator[str]:
    """Twelve-sided rings round one summit, in a few colours."""
    for i in range(count):
        corners = (500 + 500j + cmath.rect(400 * (i + 1) / count * (1 + 0.2 * math.sin(k)), math.tau * k / 12) for k in range(12))
        yield f'<path fill="none" stroke="#00{i % 3}" d="{line_through(corners)}Z"/>'


def plates(count: int) -> Iterator[str]:
    """Outlines of loose lines, each with a white hole and a hole in another colour."""
    side = math.isqrt(count - 1) + 1
    for i in range(count):
        x, y = i % side * 10, i // side * 10
        yield from (stroked(f"M{x + 1 + a} {y + 1 + b}{way}") for a, b, way in ((0, 0, "h8"), (8, 0, "v8"), (0, 8, "h8"), (0, 0, "v8")))
        yield f'<circle cx="{x + 3}" cy="{y + 5}" r="1" fill="white" stroke="black"/><circle cx="{x + 7}" cy="{y + 5}" r="1" fill="none" stroke="blue"/>'


class Usage(NamedTuple):
    seconds: float
    peak: int


def measure(program: str, drawing: Path, body: Iterable[str], options: str = "") -> Usage:
    """Writes the drawing, and converts it to SVG."""
    with drawing.open("w") as file:
        file.write('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1000 1000">')
        file.writelines(body)
        file.write("</svg>")
    run = subprocess.Popen([program, drawing, *options.split()], stdout=subprocess.PIPE)
    while run.stdout and run.stdout.read(MEGABYTE):
        pass
    _, status, usage = os.wait4(run.pid, 0)
    if status != 0:
        sys.exit(f"{program} failed")
    return Usage(usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024)


def print_large_files(program: str, drawing: Path) -> None:
    print("\n| File | 10 MB | 100 MB | Peak memory, at 100 MB |\n|---|---|---|---|")
    kinds = {"One huge path": huge_path, "Small paths": small_paths, "`use` references": use_references, "Style rules": style_rules}
    for name, body in kinds.items():
        small, large = (measure(program, drawing, body(size * MEGABYTE)) for size in (10, 100))
        print(f"| {name} | {small.seconds:.2f} s | {large.seconds:.2f} s | {large.peak / MEGABYTE:.0f} MB |", flush=True)


def print_areas(program: str, drawing: Path) -> None:
    print("\n| Drawing | Options | 20,000 vertices | 200,000 vertices | Peak memory |\n|---|---|---|---|---|")
    for name, body, options in [
        ("Wavy spiral", wavy_spiral, "--strokes outline"),
        ("Coast", coast, "--strokes outline"),
        ("Noisy chart line", noisy_chart, "--strokes outline"),
        ("Hatching clipped to a coast", hatched_country, "--clip cut"),
        ("Overlapping dots", dots, "--overlaps trim"),
        ("Overlapping dots", dots, "--overlaps weld --polygons"),
    ]:
        small, large = (measure(program, drawing, body(vertices), options) for vertices in (20_000, 200_000))
        print(f"| {name} | `{options}` | {small.seconds:.2f} s | {large.seconds:.2f} s | {large.peak / MEGABYTE:.0f} MB |", flush=True)


def print_order(program: str, drawing: Path) -> None:
    print("\n| Drawing | `--order` | 20,000 tracks | 200,000 tracks | Ratio | Peak memory |\n|---|---|---|---|---|---|")
    kinds = {"Scattered strokes": short_strokes, "Washers": washers}
    for (name, body), order in itertools.product(kinds.items(), ("drawing", "travel", "cut")):
        small, large = (measure(program, drawing, body(count), f"-t 0.01 --order {order} -q") for count in (20_000, 200_000))
        times = f"{small.seconds:.2f} s | {large.seconds:.2f} s | {large.seconds / small.seconds:.1f}"
        print(f"| {name} | `{order}` | {times} | {large.peak / MEGABYTE:.0f} MB |", flush=True)


def print_jobs(program: str, drawing: Path) -> None:
    """Each time is the least of three."""
    print("\n| Drawing | Options | Count | Time | Ten times as many | Ratio |\n|---|---|---|---|---|---|")
    for name, body, count, options in [
        ("Plates", plates, 1000, "--offset 0.1 --order cut"),
        ("Plates", plates, 1000, "--paper white --offset 0.1 --order cut --overcut 1 --blade 0.25"),
        ("Plates", plates, 1000, "--fill-holes"),
        ("Nested rectangles", nested_rectangles, 3000, "-t 0.001 --offset 0.002"),
        ("Nested rectangles", nested_rectangles, 3000, "-t 0.001 --overlaps unite"),
        ("The same, filled", filled_bands, 3000, "-t 0.001 --overlaps unite"),
        ("Contour lines", contour_lines, 3000, "-t 0.001 --offset 0.002"),
    ]:
        small, large = (min(measure(program, drawing, body(n), options + " -q").seconds for _ in range(3)) for n in (count, 10 * count))
        print(f"| {name} | `{options}` | {count:,} | {small:.2f} s | {large:.2f} s | {large / small:.1f} |", flush=True)


def main() -> None:
    tables = {"files": print_large_files, "areas": print_areas, "order": print_order, "jobs": print_jobs}
    with tempfile.TemporaryDirectory() as folder:
        for name in sys.argv[2:] or tables:
            random.seed(1)
            tables[name](sys.argv[1], Path(folder) / "drawing.svg")


if __name__ == "__main__":
    main()
