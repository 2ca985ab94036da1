"""Prints the table of docs/guides/web.md: bytes and time of minified SVG, beside svgo.

    web.py PROGRAM SVGO [FOLDER...]

Without folders, it takes every 16th icon of Debian's papirus-icon-theme.
Files that hold a bitmap, a filter or text are left out, since svgo keeps those and pathflat does not.
"""

import gzip
import re
import resource
import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

DEBIAN_ICONS = (Path("/usr/share/icons/Papirus"), 16)
NOT_GEOMETRY = re.compile(rb"<(\w+:)?(image|filter|text|flowRoot)\b")
LARGEST_FILE = 200_000  # svgo takes minutes for some that are larger


def processor_seconds(command: list[str | Path]) -> float:
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    subprocess.run(command, check=True)
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before


def print_row(program: str, svgo: str, source: Path, every: int, folder: Path) -> None:
    inputs, ours, theirs = folder / "in", folder / "ours", folder / "theirs"
    inputs.mkdir()
    files = [file for file in sorted(source.rglob("*.svg")) if not file.is_symlink()][::every]
    for i, file in enumerate(files):
        text = file.read_bytes()
        if len(text) <= LARGEST_FILE and b"<!ENTITY" not in text and not NOT_GEOMETRY.search(text):
            shutil.copy(file, inputs / f"{i}.svg")
    our_time = processor_seconds([program, "-q", inputs, "--for", "web", "-j", "1", "-o", f"{ours}/"])
    their_time = processor_seconds([svgo, "--quiet", "--multipass", "-f", inputs, "-o", theirs])
    pairs = [((ours / file.name).read_bytes(), (theirs / file.name).read_bytes()) for file in inputs.iterdir()]
    mean = statistics.geometric_mean(len(a) / len(b) for a, b in pairs)
    zipped = statistics.geometric_mean(len(gzip.compress(a)) / len(gzip.compress(b)) for a, b in pairs)
    print(
        f"| {source.name} | {len(pairs)} | {sum(len(a) for a, _ in pairs)} | {sum(len(b) for _, b in pairs)} "
        f"| {mean:.2f} | {zipped:.2f} | {our_time:.2f} s | {their_time:.1f} s | 1 : {their_time / our_time:.0f} |",
        flush=True,
    )


def main() -> None:
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    print("\n| Set | Files | Bytes | svgo's | Mean ratio | After gzip | Time | svgo's | Ratio |")
    print("|---" * 9 + "|")
    for source, every in [(Path(name), 1) for name in sys.argv[3:]] or [DEBIAN_ICONS]:
        with tempfile.TemporaryDirectory() as name:
            print_row(sys.argv[1], sys.argv[2], source, every, Path(name))


if __name__ == "__main__":
    main()
