"""What is different on Windows."""

import gzip
import json
import os
import pty
import select
import signal
import subprocess

from cli.harness import PROGRAM, WINDOWS, Case, only_on, svg

CURVED, STRAIGHT = svg('<path d="M0 0Q1 1 2 2"/>'), svg('<path d="M0 0L2 2"/>')


@only_on(WINDOWS)
class Windows(Case):
    def sources(self, *arguments):
        return [json.loads(line)["source"] for line in self.pathflat(*arguments, "-f", "json").out.splitlines()]

    def test_names_are_unicode_and_come_out_with_slashes(self):
        self.put("層 é/слой/😀.svg", CURVED)
        self.assertEqual(self.sources("層 é\\слой\\"), ["層 é/слой/😀.svg"])
        self.assertEqual(self.sources("--files-from", self.put("list", "層 é\\слой\\😀.svg\r\n")), ["層 é/слой/😀.svg"])
        self.pathflat("Z:" + str(self.folder / "層 é").replace("/", "\\"), "-o", "ü\\deep\\")
        self.assertEqual(self.files("ü"), ["deep/слой/😀.svg"])

    def test_wildcards_match_inputs_and_nothing_else(self):
        for name in "a/b.svg", "a/É.SVG", "a/.hidden.svg", "a/b.svgx", "c/long.svg":
            self.put(name, CURVED)
        self.assertEqual(self.sources("a\\*.svg"), ["a/b.svg", "a/É.SVG"])
        self.assertEqual(self.sources("*\\?.svg", "c/l*g*", "a/é*"), ["a/b.svg", "a/É.SVG", "c/long.svg", "a/É.SVG"])
        self.assertRegex(self.pathflat("*.none", status=1).err, r"^\*\.none: error: .*No such file")
        self.assertIn("'*'", self.pathflat("a/b.svg", "--tolerance", "*", status=2).err)

    def test_long_paths(self):
        deep = "/".join(["x" * 90] * 4)
        self.put(f"in/{deep}/a.svg", CURVED)
        self.pathflat("in", "-o", "out")
        self.pathflat("--in-place", f"\\\\?\\Z:{self.folder}/in/{deep}/a.svg".replace("/", "\\"))
        self.assertEqual(self.files(), [f"in/{deep}/a.svg", f"out/{deep}/a.svg"])
        self.assertEqual((self.folder / f"in/{deep}/a.svg").read_text(), STRAIGHT)

    def test_the_standard_streams_are_binary(self):
        around = "<!--\r\n\u1a0a\n-->"  # in UTF-16 it has the byte that ends a text file
        self.assertEqual(self.pathflat("--keep-document", stdin=(around + CURVED).encode("utf-16")).stdout, (around + STRAIGHT).encode("utf-16"))
        self.assertEqual(self.pathflat("-f", "path", stdin=gzip.compress(CURVED.encode())).stdout, b"M0 0L2 2\n")
        self.pathflat("-o", "NUL", stdin=CURVED)
        self.assertEqual(self.files(), [])

    def test_the_console_shows_unicode(self):
        reader, terminal = pty.openpty()
        subprocess.run([PROGRAM, "слой.svg"], cwd=self.folder, stdin=terminal, stdout=terminal, stderr=terminal)
        shown = b""
        while b"error" not in shown and select.select([reader], [], [], 20)[0]:
            shown += os.read(reader, 9999)
        self.assertIn("слой.svg".encode(), shown)

    def test_names_that_differ_only_in_case_are_one_file(self):
        source = self.put("in/é.svg", CURVED)
        self.put("other/É.svg", CURVED)
        self.assertIn("would both be written", self.pathflat("in", "other", "-o", "out", status=2).err)
        self.assertIn("overwrite the input", self.pathflat("in/é.svg", "-o", "IN/É.SVG", status=2).err)
        self.assertEqual((source.read_text(), self.files()), (CURVED, ["in/é.svg", "other/É.svg"]))

    def test_a_file_is_replaced_in_one_step(self):
        source = self.put("a.svg", CURVED)
        with open(source) as before:
            self.pathflat("--in-place", "a.svg")
            self.assertEqual((before.read(), source.read_text(), self.files()), (CURVED, STRAIGHT, ["a.svg"]))

    def test_ctrl_c_leaves_the_old_file_and_no_other(self):
        self.put("a.svg", svg('<circle r="40"/>' * 2000))
        old = self.put("out/all.json", "old")
        self.put("list", "a.svg\n" * 5000)
        listen = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
        with subprocess.Popen([PROGRAM, "--files-from", "list", "-o", "out/all.json"], cwd=self.folder, preexec_fn=listen, stderr=subprocess.DEVNULL) as run:
            while len(self.files("out")) < 2 and run.poll() is None:
                select.select([], [], [], 0.01)
            run.send_signal(signal.SIGINT)  # Wine makes it the console's event
        self.assertEqual((run.returncode, old.read_text(), self.files("out")), (0xC000013A & 0xFF, "old", ["all.json"]))
