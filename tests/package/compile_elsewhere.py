"""Checks that a configured build's sources would compile for Windows and for 32 bits: compile_elsewhere.py BUILD

It stands in for ./dev release, which takes too long for each change. So it makes no code, takes all sources as one, and
borrows the libraries' headers from this machine.
"""

import json
import os
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

SOURCES = Path(__file__).resolve().parents[2] / "src"
HEADERS = ["CLI", "fast_float", "fmt", "nlohmann", "toml++", "tinyxml2.h", "zlib.h", "zconf.h"]
# With 32 bits, adding an unsigned index to an iterator changes its sign, harmlessly.
COMPILERS = [["x86_64-w64-mingw32-g++-posix"], ["i686-w64-mingw32-g++-posix", "-Wno-sign-conversion", "-Wno-psabi"]]


def main(build: Path) -> int:
    entries = json.loads((build / "compile_commands.json").read_text())
    words = shlex.split(next(entry["command"] for entry in entries if "/src/pathflat/" in entry["file"]))
    flags = [word for word in words[1:words.index("-o")] if not word.startswith("-stdlib")]
    borrowed = build / "borrowed"
    borrowed.mkdir(exist_ok=True)
    for header in [Path("/usr/include", name) for name in HEADERS] + list(SOURCES.glob("packaging/release/libraries/*.h")):
        (borrowed / header.name).unlink(missing_ok=True)
        (borrowed / header.name).symlink_to(header)
    flags += ["-isystem", str(borrowed), "-DPATHFLAT_LINKS_FONT_LIBRARIES", "-Wno-subobject-linkage", "-fsyntax-only"]

    program = [file for pattern in ("*", "batch/*", "files/*", "options/*", "platform/*") for file in SOURCES.glob(f"cli/{pattern}.cpp")]
    units = {"library": list(SOURCES.glob("pathflat/**/*.cpp")), "program": program,
             "windows": list(SOURCES.glob("cli/platform/windows/*.cpp"))}
    for name, files in units.items():
        (build / f"{name}.cpp").write_text("".join(f'#include "{file}"\n' for file in sorted(files)))
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        commands = [[compiler, *flags, *own, str(build / f"{name}.cpp")] for name in units for compiler, *own in COMPILERS]
        return int(any(list(pool.map(subprocess.call, commands))))


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve()))
