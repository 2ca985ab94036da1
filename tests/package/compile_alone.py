"""Checks each source of a configured Clang build by itself: compile_alone.py BUILD

Most of a source's time goes into its headers. So one that includes a heavy header of the library anyway gets that
precompiled, which shows it no name that it would not have seen.
"""

import functools
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

SOURCES = Path(__file__).resolve().parents[2] / "src"
# The first that a source includes is taken.
HEAVY = [SOURCES / "pathflat" / name for name in (
    "parse/svg/source.h", "parse/xaml/markup/markup.h", "convert/common/context.h", "scene/flat_scene.h", "scene/style.h",
    "geometry/paths/polylines.h", "geometry/paths/path.h", "base/text.h")]


@functools.cache
def included_by(file: Path) -> frozenset[Path]:
    direct = [SOURCES / name for name in re.findall(r'^#include "(.*)"', file.read_text(), re.M)]
    return frozenset(direct).union(*map(included_by, direct))


def main(build: Path) -> int:
    commands: dict[Path, list[str]] = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"])
        commands[Path(entry["file"]).resolve()] = words[:words.index("-o")]
    library = [source for source in commands if source.is_relative_to(SOURCES / "pathflat")]

    def precompile(header: Path) -> int:
        options = ["-fpch-instantiate-templates", "-x", "c++-header", str(header), "-o", f"{header.stem}.pch"]
        return subprocess.call(commands[library[0]] + options, cwd=build)

    def check(source: Path) -> int:
        ready = [header for header in HEAVY if source in library and header in included_by(source)]
        options = ["-include-pch", f"{ready[0].stem}.pch"] if ready else []
        return subprocess.call(commands[source] + options + ["-fsyntax-only", str(source)], cwd=build)

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return int(any(list(pool.map(precompile, HEAVY))) or any(list(pool.map(check, commands))))


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
