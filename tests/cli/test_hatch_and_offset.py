"""--hatch and --offset, against GEOS."""

import math
import random

from shapely.affinity import rotate
from shapely.geometry import MultiLineString, Point, Polygon
from shapely.ops import unary_union

from cli.curves import PAGE
from cli.harness import bounds, lines_of, signed_area, svg
from cli.machines import MachineCase, as_drawn, from_gcode, total

RED = 'fill="none" stroke="red"'
SQUARE = '<rect x="10" y="10" width="20" height="10"/>'


def blob(generator, x, y, size):
    angles = [math.tau * (i + generator.uniform(0, 0.8)) / 9 for i in range(9)]
    return Polygon([(x + r * math.cos(a), y + r * math.sin(a)) for a in angles for r in [size * generator.uniform(0.4, 1)]])


def rings_of(area):
    return [ring for part in getattr(area, "geoms", [area]) if not part.is_empty for ring in (part.exterior, *part.interiors)]


def data_of(area):
    return "".join("M" + "L".join(f"{x} {y}" for x, y in ring.coords[:-1]) + "Z" for ring in rings_of(area))


def plate(generator):
    return blob(generator, 40, 40, 30).union(blob(generator, 75, 40, 15)).difference(blob(generator, generator.uniform(30, 50), 40, 9))


class Hatch(MachineCase):
    def test_lines_lie_at_odd_multiples_of_half_the_spacing_and_run_to_and_fro(self):
        *hatch, border = self.tracks(SQUARE, "--hatch", "2", "--hatch-angle", "0")
        self.assertEqual(sorted(line[0][1] for line in hatch), [61, 63, 65, 67, 69])
        self.assertEqual({math.dist(a[-1], b[0]) for a, b in zip(hatch, hatch[1:])}, {2})
        self.assertEqual(total([border]), 60)

    def test_the_angle_is_counterclockwise_as_seen(self):
        for format in "gcode", "json":
            (x0, y0), (x1, y1) = max(self.tracks(SQUARE, "--hatch", "2", "--hatch-angle", "30", format=format)[:-1], key=lambda line: total([line]))
            self.assertAlmostEqual((y1 - y0) / (x1 - x0), math.tan(math.pi / 6), places=3)

    def test_seeded_areas_with_holes(self):
        generator = random.Random(1)
        for _ in range(12):
            area, angle, spacing = plate(generator), generator.uniform(0, 180), generator.uniform(0.5, 4)
            rows = MultiLineString([[(x, 80 + (i + 0.5) * spacing) for x in (-200, 200)] for i in range(-300, 300)])
            expected = rotate(rows, -angle, origin=(0, 80)).intersection(area)
            lines = self.tracks(f'<path fill-rule="evenodd" d="{data_of(area)}"/>', "--hatch", str(spacing), "--hatch-angle", str(angle))
            hatch = as_drawn([line for line in lines if len(line) == 2])
            self.assertAlmostEqual(hatch.length, expected.length, delta=0.05)
            self.assertLess(hatch.hausdorff_distance(expected), 0.01)

    def test_a_line_along_a_border_is_not_drawn_twice(self):
        self.assert_length('<path d="M10 11h20v4H20v4H10z"/>', "--hatch 2 --hatch-angle 0", 56 + 20 + 10 + 10)

    def test_white_is_paper_and_only_what_is_seen_is_hatched(self):
        body = SQUARE + '<rect x="20" y="10" width="10" height="10" fill="white"/>'
        self.assert_length(body, "--hatch 1 --hatch-angle 0", 60 + 40 + 200)
        self.assert_length(body, "--hatch 1 --hatch-angle 0 --hatch-angle 90 --overlaps trim --drop-duplicates --join 2", 70 + 200)
        self.put("a.toml", '[[operation]]\nselect = "fill=white"')
        self.assert_length(body, "--hatch 1 --hatch-angle 0 --config a.toml", 40 + 100)

    def test_lines_nearer_than_the_tolerance_are_no_duplicates(self):
        lines = self.tracks(SQUARE + SQUARE, "--hatch", "0.05", "--hatch-angle", "45", "--drop-duplicates", "-t", "0.1")
        self.assertAlmostEqual(total(lines), 60 + 200 / 0.05, delta=40)

    def test_too_many_lines_are_refused(self):
        self.assertIn("widen --hatch", self.run_on(SQUARE, "gcode", "--hatch", "1e-9", status=1).err)


class LinkedHatching(MachineCase):
    def test_it_has_the_same_lines_and_stays_in_the_area(self):
        generator = random.Random(5)
        for i in range(10):
            area = plate(generator)
            body = f'<path fill-rule="evenodd" d="{data_of(area)}"/>'
            options = ["--hatch", "0.7", "--hatch-angle", str(generator.uniform(0, 180)), *["--drop-duplicates"] * (i % 2)]
            plain, linked = self.tracks(body, *options), self.tracks(body, *options, "--hatch-link")
            with self.subTest(i=i):
                self.assertLess(len(linked), len(plain) / 2)
                self.assertTrue(area.buffer(0.001).contains(as_drawn(linked)))
                self.assertLessEqual({p for line in plain for p in line} if i % 2 == 0 else set(), {p for line in linked for p in line})
                self.assertGreaterEqual(total(linked), total(plain))


class Offset(MachineCase):
    def assert_follows(self, lines, area, tolerance):
        found, expected = as_drawn(lines), MultiLineString(rings_of(area))
        slide = 0.3  # of the tips where two edges cross at a flat angle
        self.assertLess(found.difference(expected.buffer(tolerance)).length + expected.difference(found.buffer(tolerance)).length, slide)

    def test_seeded_polygons_filled_or_as_nested_lines(self):
        generator = random.Random(2)
        for i in range(24):
            area, distance = plate(generator), generator.choice([-1, 1]) * generator.choice([0.004, 0.1, 1, 3, 5])
            paint, kind = ('fill-rule="evenodd"', RED)[i % 2], generator.choice(["lines", "arcs"])
            done = self.run_on(f'<path {paint} d="{data_of(area)}"/>', "gcode", f"--offset={distance}", "--to", kind)
            with self.subTest(i=i):
                self.assert_follows(from_gcode(done.out), area.buffer(distance, 64), 0.013)

    def test_seeded_curves_also_after_a_weld(self):
        generator = random.Random(3)
        for i in range(12):
            circles = [(generator.uniform(30, 60), generator.uniform(30, 50), generator.uniform(5, 15)) for _ in range(1 + i % 3)]
            body = "".join(f'<circle cx="{x}" cy="{y}" r="{r}" stroke="none"/>' for x, y, r in circles)
            distance, options = generator.choice([-2, -0.1, 0.1, 2]), generator.choice([[], ["--to", "arcs"], ["--compact"]])
            lines = from_gcode(self.run_on(body, "gcode", f"--offset={distance}", "--overlaps", "weld", "-t", "0.02", *options).out)
            with self.subTest(i=i):
                self.assert_follows(lines, unary_union([Point(x, y).buffer(r, 256) for x, y, r in circles]).buffer(distance, 64), 0.023)

    def test_no_point_is_wasted(self):
        (ring,) = self.tracks('<circle cx="40" cy="40" r="20"/>', "--offset", "5")
        self.assertLess(len(ring), 1.15 * math.pi / math.acos(1 - 0.01 / 25))

    def test_outline_hole_and_island_keep_their_order_and_direction_and_open_lines_stay(self):
        body = f'<g {RED}><path d="M25 25h10v10H25z"/><path d="M20 20v20h20V20z"/><path d="M0 70H9M10 10h40v40H10z"/></g>'
        shapes = self.shapes(svg(body, PAGE), "--offset", "1")
        self.assertEqual([bounds([s]) for s in shapes], [[24, 24, 36, 36], [21, 21, 39, 39], [0, 70, 9, 70], [9, 9, 51, 51]])
        self.assertEqual([signed_area(line) > 0 for line in lines_of(shapes)], [True, False, False, True])

    def test_lines_that_a_join_closes(self):
        self.assert_length(f'<g {RED}><path d="M10 10h20v10"/><path d="M10 10v10h20"/></g>', "--join 0.1 --offset 1", 60 + math.tau)

    def test_the_strokes_of_a_weld_move_with_its_border(self):
        lines = self.tracks('<g stroke="red"><rect x="10" y="10" width="20" height="20"/><rect x="30" y="10" width="20" height="20"/></g>',
                            "--overlaps", "weld", "--drop-duplicates", "--offset", "1")
        self.assertAlmostEqual(total(lines), 120 + math.tau + 20, delta=0.05)

    def test_circles_stay_circles(self):
        body = f'<g {RED}><circle cx="40" cy="40" r="5"/><rect x="10" y="10" width="60" height="60"/></g>'
        moves = [line for line in self.run_on(body, "gcode", "--offset", "0.25", "--to", "arcs").out.splitlines() if " I" in line]
        self.assertEqual([move.split(" F")[0] for move in moves[:2]], ["G2 X35.25 Y40 I-4.75 J0", "G2 X44.75 Y40 I4.75 J0"])
        self.assertEqual(len(moves), 2 + 4)

    def test_what_vanishes_or_collides_gets_a_warning(self):
        frame = '<path fill-rule="evenodd" d="M10 10h30v30H10zM12 20h4v4h-4z"/>'
        pair = '<rect x="10" y="10" width="10" height="10"/><rect x="21" y="10" width="10" height="10"/>'
        for body, distance, warning in ((frame, 2.5, "closes a hole"), (frame, -1.5, "run into another outline"), (SQUARE, -6, "nothing of a part"),
                                        (pair, 1, "grow into each other"), (f"<g {RED}>{pair}</g>", 1, "grow into each other"),
                                        (pair.replace("/>", f" {RED}/>", 1), 1, "grow into each other"),
                                        (SQUARE, 1, None), (frame, 1, None), (pair, 0.4, None), (SQUARE + SQUARE, 1, None)):
            self.document(svg(body, PAGE), f"--offset={distance}", warning=warning)

    def test_every_kind_of_curve(self):
        for kind in "conics", "cubics", "quadratics", "curves":
            body = f'<path {RED} d="M10 10h20a10 10 0 0 1 0 20C25 30 15 30 10 30z"/>'
            area = unary_union([Polygon([(10, 10), (30, 10), (30, 30), (10, 30)]), Point(30, 20).buffer(10, 256)])
            for distance in 0, 1:
                self.assert_follows(self.tracks(body, "--offset", str(distance), "--to", kind, format="dxf"), area.buffer(distance, 64), 0.013)
