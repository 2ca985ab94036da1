"""Clips, dashes and outlines, against closed forms."""

import math

from cli.harness import Case, area, bounds, length, lines_of, steps, svg


def clipped(clip, shape, more=""):
    return svg(f'<clipPath id="c" {more}>{clip}</clipPath><g clip-path="url(#c)">{shape}</g>')


def stroke(data, more=""):
    return svg(f'<path d="{data}" fill="none" stroke="red" stroke-width="2" {more}/>')


DISC = '<circle r="10"/>'
FRAME = '<path d="M-9 -9H9V9H-9ZM-2 -2H2V2H-2Z" clip-rule="{}"/>'


class Clips(Case):
    def test_a_clipped_disc(self):
        # The cap beyond x = 5 is r^2 acos(d / r) - d sqrt(r^2 - d^2).
        text = clipped('<rect x="5" y="-20" width="20" height="40"/>', DISC)
        self.assert_near(area(self.shapes(text)), 100 * math.pi / 3 - 5 * math.sqrt(75), 0.005)
        self.assert_near(area(self.shapes(text, "--clip", "ignore")), 100 * math.pi, 0.01)
        self.assertIn("<clipPath", self.pathflat(stdin=text).out)
        self.assertNotIn("clip", self.pathflat("--clip", "cut", stdin=text).out)

    def test_tiles_along_a_long_clip_add_up_to_it(self):
        tiles = "".join(f'<rect x="{x}" y="{y}" width="3" height="3"/>' for x in range(-12, 12, 3) for y in range(-12, 12, 3))
        ring = '<path clip-rule="evenodd" d="M10 0A10 10 0 0 1 -10 0A10 10 0 0 1 10 0M5 0A5 5 0 0 1 -5 0A5 5 0 0 1 5 0"/>'
        self.assert_near(area(self.shapes(clipped(ring, tiles))), 75 * math.pi, 0.01)

    def test_both_rules_and_holes(self):
        square = '<rect x="-5" y="-5" width="10" height="10"/>'
        self.assertEqual([area(self.shapes(clipped(FRAME.format(rule), square))) for rule in ("nonzero", "evenodd")], [100, 84])

    def test_nested_clips_and_bounding_box_units(self):
        half = '<clipPath id="half" clipPathUnits="objectBoundingBox"><rect width=".5" height="1"/></clipPath>'
        text = clipped('<rect x="-20" width="40" height="20"/>', f'{half}<circle r="10" clip-path="url(#half)"/>')
        self.assert_near(area(self.shapes(text)), 25 * math.pi, 0.005)

    def test_lines_keep_their_order_and_direction(self):
        text = clipped(FRAME.format("evenodd"), '<path d="M20 0H-20V5H20" fill="none" stroke="red"/>')
        self.assertEqual(self.path(text), "M9 0L2 0M-2 0L-9 0M-9 5L9 5")

    def test_a_cut_ring_gains_no_edge_and_is_not_broken_at_its_start(self):
        shapes = self.shapes(clipped('<rect y="-20" width="20" height="40"/>', '<circle r="10" fill="blue" stroke="red"/>'))
        self.assertEqual([(s["fill"], s["stroke"], [line["closed"] for line in s["polylines"]]) for s in shapes], [("#0000ff", None, [True]), (None, "#ff0000", [False])])
        self.assert_near(length(shapes[1:]), 10 * math.pi)

    def test_what_is_inside_is_unchanged_also_on_the_edge(self):
        for clip, shape in ((DISC, '<circle r="9.9" stroke="red"/>'), ('<rect width="5" height="5"/>', '<rect width="5" height="5" stroke="red"/>')):
            for options in ([], ["--to", "conics"]):
                self.assertEqual(self.shapes(clipped(clip, shape), *options), self.shapes(svg(shape), *options))

    def test_a_cut_shape_keeps_its_curves(self):
        shapes = self.shapes(clipped(DISC, '<circle r="2"/><circle cx="9" r="2"/><circle cx="50" r="2"/>'), "--to", "conics")
        self.assertEqual([{segment["type"] for segment in s["contours"][0]["segments"]} for s in shapes], [{"conic"}, {"conic"}])

    def test_the_page_never_cuts(self):
        self.assertEqual(bounds(self.shapes(svg('<line x1="-50" x2="150"/>'))), [-50, 0, 150, 0])


class Dashes(Case):
    def dashes(self, text, **check):
        return lines_of(self.shapes(text, "--strokes", "dashes", **check))

    def test_pattern_and_offset(self):
        self.assertEqual(self.path(stroke("M0 0H10V5", 'stroke-dasharray="4" stroke-dashoffset="-7"'), "--strokes", "dashes"), "M0 0L3 0M7 0L10 0L10 1")

    def test_a_dashed_circle_is_measured_along_the_true_curve(self):
        text = svg('<circle r="10" fill="none" stroke="red" pathLength="12" stroke-dasharray="2 1"/>')
        dashes = lines_of(self.shapes(text, "--strokes", "dashes", "-t", "0.5"))
        self.assert_near([v for dash in dashes for v in dash[0]], [10, 0, 0, 10, -10, 0, 0, -10], 0.01)
        self.assert_near([sum(steps(dash)) for dash in self.dashes(text)], [10 * math.pi / 3] * 4)

    def test_a_dash_runs_over_the_start_of_a_closed_path(self):
        self.assertEqual(self.dashes(stroke("M0 0H4V4H0Z", 'stroke-dasharray="2 14" stroke-dashoffset="1"')), [[[0, 1], [0, 0], [1, 0]]])

    def test_uneven_scale(self):
        dashes = self.dashes(stroke("M0 0H2V2", 'stroke-dasharray="1" transform="scale(3 1)"'), warning="uneven")
        self.assertEqual(dashes, [[[0, 0], [3, 0]], [[6, 0], [6, 1]]])


class Outlines(Case):
    def outline(self, text, *options):
        shapes = self.shapes(text, "--strokes", "outline", *options)
        self.assertEqual({(s["fill"], s["stroke"]) for s in shapes}, {("#ff0000", None)})
        return shapes

    def test_a_ring(self):
        for options in ([], ["--compact"]):
            shapes = self.outline(svg('<circle r="10" fill="none" stroke="red" stroke-width="4"/>'), "-t", "0.01", *options)
            self.assert_near(area(shapes), 80 * math.pi, 0.01 * 40 * math.pi)
            for line in lines_of(shapes):
                for x, y in line + [((a[0] + b[0]) / 2, (a[1] + b[1]) / 2) for a, b in zip(line, line[1:])]:
                    self.assertLessEqual(abs(abs(math.hypot(x, y) - 10) - 2), 0.01)

    def test_caps_joins_and_dots(self):
        for data, more, expected in (
            ("M0 0H10", "", 20), ("M0 0H10", 'stroke-linecap="square"', 24), ("M0 0H10", 'stroke-linecap="round"', 20 + math.pi),
            ("M0 0H10V10", "", 40), ("M0 0H10V10", 'stroke-linejoin="bevel"', 39.5), ("M0 0H10V10", 'stroke-miterlimit="1.4"', 39.5),
            ("M0 0H10V10", 'stroke-linejoin="round"', 39 + math.pi / 4), ("M0 0H10V10H0Z", "", 80), ("M0 0H1V1H0Z", "", 9),
            ("M5 5z", 'stroke-linecap="round"', math.pi), ("M5 5h0", 'stroke-linecap="square"', 4),
            ("M0 0L30 40", 'stroke-dasharray="0 11" stroke-linecap="square"', 20), ("M0 0H100", 'stroke-dasharray="1 2"', 68),
            ("M0 0H10", 'transform="matrix(3 0 1 -2 0 0)"', 120), ("M10 0A10 10 0 0 1 0 10", "", 10 * math.pi),
            ("M.5 0A.5 .5 0 0 1 0 .5", "", math.pi / 4 * (1.5**2 + 0.5**2)),
        ):
            with self.subTest(data=data, more=more):
                self.assert_near(area(self.outline(stroke(data, more))), expected, 0.003)

    def test_a_straight_stroke_is_four_points(self):
        (line,) = lines_of(self.outline(stroke("M0 0L3 4L6 8", 'stroke-linecap="square"')))
        self.assertEqual(len(line), 5)

    def test_the_fill_stays_in_paint_order(self):
        text = svg('<circle r="9" fill="blue" stroke="red" paint-order="stroke"/>')
        self.assertEqual([s["fill"] for s in self.shapes(text, "--strokes", "outline")], ["#ff0000", "#0000ff"])
