"""./dev page: builds the page in build/page, and serves or tests it."""

import argparse
import contextlib
import functools
import http.server
import os
import subprocess
import sys
from pathlib import Path

import archives
import debian
import targets
from commands import PROJECT, announce

FOLDER = PROJECT / "build/page"


def passes_tests(folder: Path) -> bool:
    announce("Tests of the page")
    places = {"PATHFLAT_PAGE": str(folder), "PATHFLAT_NATIVE": str(PROJECT / "build/pathflat")}
    scripts = sorted((PROJECT / "tests/page").glob("*.test.mjs"))
    return subprocess.call(["node", "--test", "--test-concurrency=1", *scripts], env=os.environ | places) == 0


def serve(port: int) -> None:
    handler = functools.partial(http.server.SimpleHTTPRequestHandler, directory=FOLDER)
    try:
        server = http.server.ThreadingHTTPServer(("127.0.0.1", port), handler)
    except OSError as error:
        sys.exit(f"cannot serve on port {port}: {error.strerror}; choose another with --port")
    with server, contextlib.suppress(KeyboardInterrupt):
        announce(f"The page is at http://127.0.0.1:{server.server_port}/ until Ctrl-C")
        server.serve_forever()


def main() -> None:
    parser = argparse.ArgumentParser(prog="./dev page", description=__doc__)
    parser.add_argument("then", nargs="?", choices=["serve", "test"])
    parser.add_argument("--port", type=int, default=8000)
    options = parser.parse_args()

    archives.make_page(targets.build_program("npm", targets.build_libraries("npm", debian.prepare_sources())), FOLDER)
    announce(f"Done: open {FOLDER / 'index.html'}")
    if options.then == "serve":
        serve(options.port)
    if options.then == "test" and not passes_tests(FOLDER):
        sys.exit("The page's tests failed")


if __name__ == "__main__":
    try:
        main()
    except subprocess.CalledProcessError as error:
        sys.exit(f"The last command failed with status {error.returncode}")
