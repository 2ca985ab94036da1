"""Prints the table of docs/limits.md: time and peak memory on files of 10 and 100 MB.

    growth.py PROGRAM
"""

import itertools
import os
import random
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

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


def measure(program: str, drawing: Path) -> str:
    """The table's cells for one run to SVG."""
    run = subprocess.Popen([program, drawing], stdout=subprocess.PIPE)
    written = sum(map(len, iter(lambda: run.stdout.read(MEGABYTE) if run.stdout else b"", b"")))
    _, status, usage = os.wait4(run.pid, 0)
    if status != 0:
        sys.exit(f"{program} failed")
    peak = usage.ru_maxrss * 1024
    beyond_output = (peak - written) / drawing.stat().st_size
    return f"{usage.ru_utime + usage.ru_stime:.2f} s | {peak / MEGABYTE:.0f} MB | {written / MEGABYTE:.0f} MB | {beyond_output:.1f}"


def main() -> None:
    random.seed(1)
    print("\n| File | Input | Processor time | Peak memory | Output | Peak less output, in inputs |\n|---|---|---|---|---|---|")
    kinds = {"One huge path": huge_path, "Small paths": small_paths, "`use` references": use_references, "Style rules": style_rules}
    with tempfile.TemporaryDirectory() as folder:
        drawing = Path(folder) / "drawing.svg"
        for (name, body), size in itertools.product(kinds.items(), (10, 100)):
            with drawing.open("w") as file:
                file.write('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1000 1000">')
                file.writelines(body(size * MEGABYTE))
                file.write("</svg>")
            print(f"| {name} | {size} MB | {measure(sys.argv[1], drawing)} |", flush=True)


if __name__ == "__main__":
    main()
