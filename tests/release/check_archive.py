"""Tests one file of a release from the outside: unpacked away from the project, and beside the native program."""

import argparse
import os
import shlex
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

TESTS = Path(__file__).resolve().parents[1]


def install(target: str, archive: Path, scratch: Path) -> tuple[Path, list[str]]:
    """The unpacked folder, and the command that runs its program."""
    if target == "npm":
        (scratch / "package.json").write_text('{"type": "module"}')
        subprocess.run(["npm", "install", "--silent", "--offline", "--no-audit", archive], cwd=scratch, check=True)
        return scratch / "node_modules/pathflat", [str(scratch / "node_modules/.bin/pathflat")]
    shutil.unpack_archive(archive, scratch)
    (folder,) = scratch.iterdir()
    if target == "windows-x86_64":
        return folder, ["/usr/lib/wine/wine64", str(folder / "pathflat.exe")]
    return folder, [*(["qemu-aarch64"] if target == "linux-aarch64" else []), str(folder / "pathflat")]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("target")
    parser.add_argument("archive", type=Path)
    parser.add_argument("native", type=Path)
    parser.add_argument("drawings", nargs="*", type=Path)
    parser.add_argument("--node-tools", default="")
    parser.add_argument("--scripts", default="*/test_*.py", help="a pattern below tests/")
    options = parser.parse_args()

    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        scratch.chmod(0o755)  # some tests run as another user
        folder, command = install(options.target, options.archive.resolve(), scratch)
        wine = {"WINEPREFIX": str(scratch / "wine"), "WINEDEBUG": "-all", "WINEDLLOVERRIDES": "mscoree,mshtml=", "LC_ALL": "C.UTF-8"}
        if options.target != "windows-x86_64":
            wine = {}
        launcher = scratch / "bin/pathflat"
        launcher.parent.mkdir()
        settings = "".join(f"export {key}={shlex.quote(value)}\n" for key, value in (wine | {"PATH": os.environ["PATH"]}).items())
        settings += "unset TMPDIR\n" if wine else ""  # Wine would look for its server there
        launcher.write_text(f'#!/bin/sh\n{settings}exec {shlex.join(command)} "$@"\n')
        launcher.chmod(0o755)
        environment = os.environ | wine | {
            "PATHFLAT_BUILD": str(launcher.parent), "PATHFLAT_TARGET": options.target, "PATHFLAT_UNPACKED": str(folder),
            "PATHFLAT_NATIVE": str(options.native.resolve()), "PATHFLAT_NODE_TOOLS": options.node_tools,
            "PATHFLAT_DRAWINGS": os.pathsep.join(str(path.resolve()) for path in options.drawings)}

        def passes(script: Path) -> bool:
            done = subprocess.run([sys.executable, "-B", "-m", "unittest", "-q", script], cwd=TESTS, env=environment,
                                  stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
            summary = ", ".join(filter(None, done.stdout.splitlines()[-3:]))
            print(f"{script}: {summary if done.returncode == 0 else done.stdout}", flush=True)
            return done.returncode == 0

        scripts = [path.relative_to(TESTS) for path in sorted(TESTS.glob(options.scripts)) if path.parent.name in ("cli", "release")]
        try:
            if wine:  # without a server that stays, each start would boot Windows
                (scratch / "wine").mkdir()
                subprocess.run(["wineserver", "--persistent"], env=environment, check=True)
                subprocess.run([command[0], "wineboot"], env=environment, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
            with ThreadPoolExecutor(os.cpu_count()) as pool:
                return 0 if all(list(pool.map(passes, scripts))) else 1
        finally:
            if wine:
                subprocess.run(["wineserver", "--kill"], env=environment)
                subprocess.run(["wineserver", "--wait"], env=environment)


if __name__ == "__main__":
    sys.exit(main())
