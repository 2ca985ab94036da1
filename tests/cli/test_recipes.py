"""The recipes for machines and engines work as they are written."""

import json
import math
import re
import shlex

from shapely.geometry import LineString, Point, Polygon

from cli.curves import Machine, cubic
from cli.harness import ROOT, TESTDATA, Case
from cli.machines import from_hpgl

GUIDES = "".join((ROOT / f"docs/guides/{job}.md").read_text() for job in ("laser", "plotter", "vinyl"))


def cut_length(cut):
    return sum(abs(p - q) for p, q in zip(cut, cut[1:]))


class Recipes(Case):
    def run_recipe(self, drawing):
        """Runs the command that draws the picture of the drawing, and returns its output."""
        (command,) = re.findall(rf"```sh\npathflat ({drawing} [^`]*--preview[^`]*)```", GUIDES)
        words = shlex.split(command.replace("\\\n", ""))
        self.put(drawing, (TESTDATA / "recipes" / drawing).read_bytes())
        self.pathflat(*words, "--strict")
        return (self.folder / words[words.index("-o") + 1]).read_text()

    def test_laser_cutter(self):
        self.put("laser.toml", re.search("```toml\n(.*?)```", (ROOT / "docs/guides/laser.md").read_text(), re.S)[1])
        code = self.run_recipe("key.svg")
        engraving, cutting = code[: code.index("F300\n")], code[code.index("F300\n") :]
        self.assertTrue(all(98 < p.real < 114 for cut in Machine(engraving, on="M4 S200").cuts for p in cut))
        hole, key, *tiles = Machine(cutting, on="M4 S1000").cuts
        self.assertLessEqual(max(abs(abs(p - (16 + 23j)) - 4.9) for p in hole), 0.02)
        self.assertAlmostEqual(key[0], key[-1])
        self.assert_near(LineString([(p.real, p.imag) for p in key]).bounds, [5.9, 8.9, 76.1, 37.1], 0.02)
        self.assert_near(cut_length(tiles[0]), 4 * math.pi, 0.05)
        self.assert_near(sum(map(cut_length, tiles)), 2 * (4 * 16 + 3 * 28 + 4 * math.pi), 0.1)

    def test_sticker(self):
        (ring,) = from_hpgl(self.run_recipe("rocket.svg"))
        left, bottom, right, _ = Polygon(ring).bounds
        self.assert_near([left, bottom, right], [2, 2, 78], 0.05)

    def test_pen_plotter(self):
        cuts = Machine(self.run_recipe("hills.svg"), on="G1 Z0 F500", off="G0 Z3").cuts
        points = [complex(p.real - 20, 80 - p.imag) for cut in cuts for p in cut]
        self.assertTrue(all(0 <= p.real <= 160 and 0 <= p.imag <= 60 for p in points))
        ridge = cubic(5 + 36j, 30 + 30j, 50 + 52j, 90 + 50j) + cubic(90 + 50j, 130 + 48j, 135 + 40j, 155 + 48j)
        nearest_hill = Polygon([(p.real, p.imag) for p in ridge] + [(155, 57), (5, 57)]).buffer(-0.06)
        self.assertFalse(any(nearest_hill.contains(Point(p.real, p.imag)) for p in points))
        self.assertGreater(sum(math.isclose(cut_length(cut), 4, abs_tol=0.05) for cut in cuts), 5)
