"""The recipes in the docs work as they are written."""

import math
import os
import re
import subprocess
import sys

from cli.harness import BUILD, ROOT, TESTDATA, Case, svg


class Recipes(Case):
    def recipe(self, word):
        """Runs the code block that holds the word."""
        blocks = re.findall(r"```(\w+)\n(.*?)```", (ROOT / "docs/guides/ci.md").read_text(), re.S)
        ((language, code),) = [block for block in blocks if word in block[1]]
        self.put("art/badge.svg", (TESTDATA / "badge.svg").read_bytes())
        self.put("recipe", code)
        environment = {"PATH": f"{BUILD}:{os.environ['PATH']}", "HOME": str(self.folder)}
        command = ["make", "-f", "recipe"] if language == "make" else ["bash", "-eo", "pipefail", "recipe"]
        return subprocess.run(command, cwd=self.folder, env=environment, capture_output=True, text=True, check=True).stdout

    def test_check(self):
        self.recipe("--prune --check")
        self.assertEqual(self.files("flat"), ["badge.json"])

    def test_make(self):
        self.recipe("wildcard")
        self.assertIn('"unit":"mm"', (self.folder / "flat/badge.json").read_text())

    def test_jq(self):
        out = self.recipe("jq")
        rows = len(self.pathflat("art/badge.svg", "-f", "csv").out.splitlines())
        self.assertEqual(out, f"art/badge.svg\t{rows - 1}\n")

    def test_the_pre_commit_hook_judges_what_is_staged(self):
        (code,) = re.findall(r"```sh\n(#!/bin/sh.*?)```", (ROOT / "docs/guides/ci.md").read_text(), re.S)
        environment = {"PATH": f"{BUILD}:{os.environ['PATH']}", "HOME": str(self.folder)}
        git = lambda *words: subprocess.run(["git", "-c", "user.name=a", "-c", "user.email=a@example.org", *words], cwd=self.folder, env=environment, capture_output=True).returncode
        git("init")
        self.put(".git/hooks/pre-commit", code).chmod(0o755)
        self.put("art/badge.svg", (TESTDATA / "badge.svg").read_bytes())
        self.pathflat("art", "-o", "flat", "-f", "json")
        git("add", "art")
        self.assertEqual(git("commit", "-m", "stale"), 1)
        git("add", "flat")
        self.assertEqual(git("commit", "-m", "current"), 0)

    def test_parallel(self):
        self.recipe("parallel")
        self.assertEqual(self.files("flat"), ["art/badge.csv"])

    def test_the_font_guide_makes_a_font(self):
        from fontTools.pens.areaPen import AreaPen
        from fontTools.ttLib import TTFont

        blocks = dict(re.findall(r"```(\w+)\n(.*?)```", (ROOT / "docs/guides/font.md").read_text(), re.S))
        self.put("icons/ring.svg", svg('<circle cx="50" cy="50" r="30" fill="none" stroke="red" stroke-width="20"/>'))
        self.pathflat(*blocks["sh"].split()[1:], "--strict")
        subprocess.run([sys.executable, "-c", blocks["python"]], cwd=self.folder, check=True)
        with TTFont(self.folder / "icons.otf") as font:
            font.getGlyphSet()[font.getBestCmap()[0xE000]].draw(pen := AreaPen())
        self.assert_near(abs(pen.value) / (math.pi * (400**2 - 200**2)), 1, 0.005)
