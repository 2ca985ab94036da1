"""Runs the built program, and reads its output back."""

import json
import math
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("PATHFLAT_BUILD", ROOT / "build"))
PROGRAM = BUILD / "pathflat"
TESTDATA = ROOT / "testdata"
SVG = "{http://www.w3.org/2000/svg}"

# ./dev release runs these tests against each of its files too.
TARGET = os.environ.get("PATHFLAT_TARGET", "native")
HANG_SECONDS = 600 if TARGET == "linux-aarch64" else 120  # qemu is over ten times as slow
NATIVE, WINDOWS, NPM = "native", "windows-x86_64", "npm"
LINUX = ("linux-x86_64", "linux-aarch64")


def only_on(*targets):
    return unittest.skipUnless(TARGET in targets, f"not for {TARGET}")


needs_posix = only_on(NATIVE, NPM, *LINUX)  # links, named pipes, signals, owners, rlimits or /dev


def svg(body, root='viewBox="0 0 100 100"'):
    return f'<svg xmlns="http://www.w3.org/2000/svg" {root}>{body}</svg>'


def xaml(body, root='Width="200" Height="200"', namespace="http://schemas.microsoft.com/winfx/2006/xaml/presentation"):
    return f'<Canvas xmlns="{namespace}" xmlns:x="http://schemas.microsoft.com/winfx/2006/xaml" {root}>{body}</Canvas>'


def lines_of(shapes):
    return [line["points"] for shape in shapes for line in shape["polylines"]]


def bounds(shapes):
    xs, ys = zip(*(point for line in lines_of(shapes) for point in line))
    return [min(xs), min(ys), max(xs), max(ys)]


def steps(line):
    return [math.dist(a, b) for a, b in zip(line, line[1:])]


def length(shapes):
    return sum(sum(steps(line)) for line in lines_of(shapes))


def signed_area(line):
    return sum(a[0] * b[1] - a[1] * b[0] for a, b in zip(line, line[1:])) / 2


def area(shapes):
    """For outlines whose holes run against them."""
    return abs(sum(map(signed_area, lines_of(shapes))))


def distance_to_line(p, line):
    def to_segment(a, b):
        a, b, q = complex(*a), complex(*b), complex(*p)
        return abs(q - a - (b - a) * min(max(((q - a) / (b - a)).real, 0), 1)) if a != b else abs(q - a)

    return min(map(to_segment, line, line[1:]))


class Case(unittest.TestCase):
    """Each test has an empty working folder."""

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def put(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def files(self, below="."):
        top = self.folder / below
        return sorted(str(path.relative_to(top)) for path in top.rglob("*") if not path.is_dir())

    def pathflat(self, *arguments, stdin="", status=0, **options):
        """The result has `out` and `err` as text too."""
        data = stdin.encode() if isinstance(stdin, str) else stdin
        done = subprocess.run([PROGRAM, *arguments], input=data, capture_output=True, cwd=self.folder, timeout=HANG_SECONDS, **options)
        done.out, done.err = done.stdout.decode(errors="replace"), done.stderr.decode()
        self.assertEqual(done.returncode, status, done.err)
        self.assertNotIn("Sanitizer", done.err)
        return done

    def document(self, text, *options, warning=None):
        """The JSON for a text, which must give the warning, or else none."""
        done = self.pathflat("-f", "json", *options, stdin=text)
        if warning:
            self.assertRegex(done.err, warning)
        else:
            self.assertEqual([line for line in done.err.splitlines() if "lies wholly off the page" not in line], [])
        return json.loads(done.out)

    def shapes(self, text, *options, warning=None):
        return self.document(text, *options, *([] if "-t" in options else ["-t", "0.0001"]), warning=warning)["shapes"]

    def path(self, text, *options):
        return self.pathflat("-f", "path", *options, stdin=text).out.strip()

    def assert_near(self, found, expected, error=0.001):
        found, expected = ([v] if isinstance(v, (int, float)) else v for v in (found, expected))
        self.assertEqual(len(found), len(expected))
        self.assertTrue(all(abs(a - b) <= error for a, b in zip(found, expected)), f"{found} is not {expected}")
