"""The path grammar, and the tolerance on the output as written."""

import cmath
import math
import random

from cli.harness import Case, bounds, distance_to_line, length, lines_of, signed_area, steps, svg


class Grammar(Case):
    def test_spellings(self):
        for data, expected in {
            "m1 2 3 4h5v-6z": "M1 2L4 6L9 6L9 0Z",
            "M1.5.5-2-.5+3e1,4E-1": "M1.5 0.5L-2 -0.5L30 0.4",
            "M0 0H5V5Zl-1 2": "M0 0L5 0L5 5ZM0 0L-1 2",
            "M1 1zm2 0h1": "M1 1ZM3 1L4 1",
            "M9 9M1 1h0": "M1 1L1 1",
            "M0 0H1H1H2": "M0 0L1 0L2 0",
            "M0 0H4A5 5 0 1 1 4 0V2": "M0 0L4 0L4 2",
            "M0 0A0 5 0 1 1 4 3": "M0 0L4 3",
            "M0 0\t\r\n L 1 , 2": "M0 0L1 2",
        }.items():
            with self.subTest(data):
                self.assertEqual(self.path(data), expected)

    def test_reflection_only_follows_its_own_kind(self):
        self.assertEqual(self.path("M0 0C0 1 2 3 3 3S6 0 6 0", "--to", "cubics"), "M0 0C0 1 2 3 3 3C4 3 6 0 6 0")
        self.assertEqual(self.path("M0 0Q1 2 2 0T4 0t2 0", "--to", "conics"), "M0 0Q1 2 2 0Q3 -2 4 0Q5 2 6 0")
        self.assertEqual(self.path("M0 0Q3 3 6 0S9 3 9 0", "--to", "cubics"), "M0 0C2 2 4 2 6 0C6 0 9 3 9 0")

    def test_packed_arc_flags(self):
        self.assert_near(bounds(self.shapes("M0 0a5 5 0 0110 0")), [0, -5, 10, 0])

    def test_an_error_keeps_the_prefix_and_names_its_place(self):
        for bad in ("inf", "NaN", "1e999", "x"):
            text = svg(f'\n\n<path id="p" d="M1 1H4L{bad} 2"/>')
            shapes = self.shapes(text, warning=r"<stdin>:3: warning: .*'p' at offset 7")
            self.assertEqual(lines_of(shapes), [[[1, 1], [4, 1]]])

    def test_a_line_that_begins_with_m_begins_a_shape(self):
        self.assertEqual(self.path("M0 0H1\nV1M5 5H6\r\nM2 2H3\n"), "M0 0L1 0L1 1M5 5L6 5\nM2 2L3 2")

    def test_xaml_fill_rules(self):
        rules = [self.shapes(*how)[0]["fillRule"] for how in (["M0 0H1"], ["M0 0H1", "--from", "xaml"], ["F1 M0 0H1"], ["F0M0 0H1"])]
        self.assertEqual(rules, ["nonzero", "evenodd", "nonzero", "evenodd"])


class Tolerance(Case):
    def test_holds_after_transforms_and_rounding(self):
        chance = random.Random(1)
        curves = [[complex(chance.uniform(0, 1), chance.uniform(0, 1)) for _ in range(4)] for _ in range(25)]
        body = "".join('<path d="M{} {}C{} {} {} {} {} {}"/>'.format(*(v for p in c for v in (p.real, p.imag))) for c in curves)
        text = svg(f'<g transform="matrix(-90 10 30 60 5 5)">{body}</g>')
        for options in ([], ["-p", "1"], ["--compact"], ["--max-segment", "7"]):
            for curve, line in zip(curves, lines_of(self.shapes(text, "-t", "0.1", *options)), strict=True):
                for t in (i / 80 for i in range(81)):
                    p = sum(math.comb(3, k) * t**k * (1 - t) ** (3 - k) * curve[k] for k in range(4))
                    self.assertLessEqual(distance_to_line((-90 * p.real + 30 * p.imag + 5, 10 * p.real + 60 * p.imag + 5), line), 0.1)

    def test_a_collinear_cubic_reaches_its_turning_point(self):
        # x = 30 t (1 - t), which peaks at 7.5.
        self.assert_near(bounds(self.shapes("M0 0C10 0 10 0 0 0")), [0, 0, 7.5, 0], 0.0001)

    def test_hard_arcs(self):
        self.assert_near(length(self.shapes("M0 0A10 10 0 1 1 1e-7 0")), 20 * math.pi)
        self.assert_near(bounds(self.shapes("M0 0A1 .5 0 0 0 40 0")), [0, 0, 40, 10])
        self.assert_near(bounds(self.shapes("M0 0A1e10 1e10 0 0 0 2e4 0")), [0, 0, 2e4, 0.005], 0.0001)
        self.assert_near(length(self.shapes(svg('<circle r="5" transform="scale(1 0)"/>'))), 20)

    def test_what_doubles_cannot_meet_is_an_error(self):
        self.assertIn("double precision", self.pathflat("-d", "M1e9 0q5 5 9 0", "-t", "1e-9", status=1).err)

    def test_default_and_suffixes(self):
        page = svg('<path d="M0 0H1"/>', 'width="200mm" height="100mm" viewBox="0 0 2 1"')
        tolerance = lambda text, *options: self.document(text, *options)["tolerance"]
        self.assert_near(tolerance(svg('<path d="M0 0H1"/>', 'viewBox="0 0 24 12"')), 0.012, 1e-12)
        self.assert_near(tolerance(page), 0.1 * 25.4 / 96 / 100, 1e-12)
        self.assert_near(tolerance(page, "-t", "0.1mm"), 0.001, 1e-12)
        self.assert_near(tolerance(page, "-t", "1%", "--unit", "mm"), 2, 1e-12)

    def test_coarse_precision(self):
        self.assertGreater(self.document("M0 0Q9 9 20 0", "-p", "0")["tolerance"], math.sqrt(0.5))
        self.assertRegex(self.pathflat("-d", "M0 0H1", "-p", "0", "-t", "0.1", status=2).err, "--precision.*--tolerance")

    def test_max_segment(self):
        self.assertEqual(steps(lines_of(self.shapes("M0 0H10", "--max-segment", "1"))[0]), [1] * 10)
        gaps = steps(lines_of(self.shapes("M0 0A30 10 0 0 1 60 0", "-t", "0.1", "--max-segment", "1.5"))[0])
        self.assertTrue(1.45 < min(gaps) and max(gaps) <= 1.5, gaps)
        self.assertEqual(self.path("M0 0A9 9 0 0 1 1 0", "-t", "0.1", "--max-segment", "5"), "M0 0L1 0")
        circle = lines_of(self.shapes(svg('<circle r="10"/>'), "-t", "0.01", "--max-segment", "50"))[0]
        self.assertGreaterEqual(distance_to_line((0, 0), circle), 9.99)

    def test_small_shapes_keep_an_inside_and_their_orientation(self):
        for options in ([], ["--compact"]):
            for data, sign in (("M0 0a.2 .2 0 0 1 .4 0a.2 .2 0 0 1 -.4 0z", 1), ("M0 0v.3h.3v-.3z", -1), ("M0 0h40v.3h-40z", 1)):
                (line,) = lines_of(self.shapes(data, "-t", "1", *options))
                self.assertGreater(sign * signed_area(line), 0.02)
                self.assertEqual(line[0], line[-1])

    def test_compact_thins_a_dense_polyline(self):
        ring = [cmath.rect(50, i * math.tau / 2000) for i in range(2000)]
        (line,) = lines_of(self.shapes("M" + " ".join(f"{p.real} {p.imag}" for p in ring) + "Z", "-t", "0.1", "--compact"))
        self.assertLessEqual(len(line) - 1, 1.05 * math.pi / math.acos(49.9 / 50.1))
