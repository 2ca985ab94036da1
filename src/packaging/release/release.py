"""./dev release: builds, packs and tests pathflat for each system, into build/release."""

import argparse
import hashlib
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import archives
import debian
import page
import targets
from commands import CACHE, PROJECT, announce, put, run

NATIVE = PROJECT / "build"


def node_tools() -> Path:
    """TypeScript, ESLint and the bundlers that the package is tested with."""
    folder = CACHE / "node-tools"
    put(folder / "package.json", (PROJECT / "tests/release/npm/package.json").read_bytes())
    run("npm", "install", "--loglevel=error", "--no-audit", "--no-fund", "--ignore-scripts", cwd=folder)
    return folder


def test(target: str, archive: Path, drawings: list[Path]) -> bool:
    announce(f"Tests of {archive.name}")
    tools = [f"--node-tools={node_tools()}"] if target == "npm" else []
    script = PROJECT / "tests/release/check_archive.py"
    return subprocess.call([sys.executable, "-B", script, target, archive, NATIVE / "pathflat", *drawings, *tools]) == 0


def main() -> None:
    parser = argparse.ArgumentParser(prog="./dev release", description=__doc__)
    parser.add_argument("drawings", nargs="*", type=Path, help="more folders on which to compare each with the native build")
    parser.add_argument("--only", action="append", choices=targets.TARGETS, help="leave out the other systems; the page goes with npm")
    options = parser.parse_args()

    shutil.rmtree(archives.OUT, ignore_errors=True)
    archives.OUT.mkdir(parents=True)
    libraries = debian.prepare_sources()
    failed = []
    with tempfile.TemporaryDirectory() as scratch:
        made = [archives.make_source_archive(Path(scratch))]
        for target in options.only or targets.TARGETS:
            built = targets.build_program(target, targets.build_libraries(target, libraries))
            made.append(archives.make_archive(target, built, NATIVE / "manual", Path(scratch)))
            if not test(target, made[-1], options.drawings):
                failed.append(target)
            if target == "npm":
                made.append(archives.make_page_archive(built, Path(scratch)))
                shutil.unpack_archive(made[-1], Path(scratch, "unpacked"))
                if not page.passes_tests(Path(scratch, "unpacked", made[-1].stem)):
                    failed.append("the page")
    if failed:
        sys.exit(f"The tests failed for {', '.join(failed)}, so there are no checksums")
    sums = "".join(f"{hashlib.sha256(file.read_bytes()).hexdigest()}  {file.name}\n" for file in sorted(made))
    (archives.OUT / "SHA256SUMS").write_text(sums)
    announce(f"Done, in {archives.OUT}\n{sums}")


if __name__ == "__main__":
    try:
        main()
    except subprocess.CalledProcessError as error:
        sys.exit(f"The last command failed with status {error.returncode}")
