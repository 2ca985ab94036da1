"""What was a curve is still one after a clip, a stroke, a weld or an offset, and the tolerance holds."""

import cmath
import json
import math
import os
import random

from shapely import affinity
from shapely.geometry import LinearRing, LineString, Point, Polygon, box
from shapely.ops import unary_union

from cli.beziers import area_of, contours_of, corner_count, filled, hulls, kinds_of, on_bezier, points_of, rings_of, xy
from cli.harness import Case, svg, xaml

SEEDS = range(int(os.environ.get("PATHFLAT_FIRST_SEED", 0)), int(os.environ.get("PATHFLAT_SEEDS", 40)))
KINDS = ["cubics", "conics", "quadratics", "curves", "arcs"]
TOLERANCE = 0.05
SAMPLING = 0.006
TWO_DISCS = '<circle cx="40" cy="50" r="20"/><circle cx="60" cy="50" r="20"/>'
BLOB = "M20 50C20 10 80 20 80 50C80 90 20 80 20 50Z"
LINE = 'fill="none" stroke="black" stroke-linecap="round" stroke-linejoin="round"'


def spell(points):
    return " ".join(f"{p.real} {p.imag}" for p in points)


def radii_of(contour):
    return [round(abs(complex(*segment["center"]) - hull[0]), 4) for segment, hull in hulls(contour)]


def sampled_bezier(hull):
    return [on_bezier(hull, i / 160) for i in range(161)]


def swept(points, width):
    """GEOS thins what it buffers by 1% of the distance, so a line is buffered a little at a time."""
    return unary_union([LineString(xy(points[i:i + 3])).buffer(width / 2, 24) for i in range(0, len(points) - 1, 2)])


def random_part(generator):
    """An element, and the area that it paints. Its numbers are whole, so that curves touch and coincide."""
    def spot():
        return complex(generator.randint(4, 16) * 5, generator.randint(4, 16) * 5)

    kind, center, radius = generator.choice("eebrcapq"), spot(), generator.randint(1, 4) * 5
    width = generator.choice([1, 4, 10])
    disc = Point(center.real, center.imag).buffer(radius, 64)
    if kind == "e":
        squash = generator.choice([1, 1, 0.5])
        return (f'ellipse cx="{center.real}" cy="{center.imag}" rx="{radius}" ry="{radius * squash}"',
                affinity.scale(disc, 1, squash))
    if kind == "r":
        return (f'rect x="{center.real}" y="{center.imag}" width="{radius}" height="30"',
                box(center.real, center.imag, center.real + radius, center.imag + 30))
    hull = [center, spot(), spot(), spot()]
    if kind == "b":
        return f'path fill-rule="evenodd" d="M{spell(hull[:1])}C{spell(hull[1:])}Z"', filled([xy(sampled_bezier(hull))])
    if kind == "a":
        data = f"M{spell([center - radius])}a{radius} {radius} 0 0 1 {2 * radius} 0"
        line = [center - cmath.rect(radius, math.pi * i / 128) for i in range(129)]
    elif kind == "p":
        data, line = f"M{spell(hull)}", hull
    else:
        hull = hull if kind == "c" else hull[:3]
        data, line = f"M{spell(hull[:1])}{kind.upper()}{spell(hull[1:])}", sampled_bezier(hull)
    return f'path {LINE} stroke-width="{width}" d="{data}"', swept(line, width)


def random_drawing(generator):
    """The text, what it paints, and all its true edges."""
    body, areas, edges = "", [], []
    for i in range(generator.randint(1, 4)):
        element, area = random_part(generator)
        if area.is_empty:
            continue
        edges.append(area.boundary)
        if generator.random() < 0.3:
            cutter, window = generator.choice(["clipPath", "mask"]), Point(50, 50).buffer(25, 64)
            region = ' maskUnits="userSpaceOnUse" x="0" y="0" width="100" height="100"' * (cutter == "mask")
            body += f'<{cutter} id="c{i}"{region}><circle cx="50" cy="50" r="25" fill="white"/></{cutter}>'
            element += f' {"mask" if cutter == "mask" else "clip-path"}="url(#c{i})"'
            area = (area & window).buffer(0)
            edges.append(window.boundary)
        body += f"<{element}/>"
        areas.append(area)
    return body, unary_union(areas), edges


class Curves(Case):
    def convert(self, body, *options):
        return self.shapes(svg(body), "--strict", "-t", str(TOLERANCE), *options)

    def test_areas_in_random_mixes(self):
        for seed in SEEDS:
            generator = random.Random(seed)
            body, truth, edges = random_drawing(generator)
            kind = generator.choice(KINDS + ["lines"])
            options = [f"--to={kind}", "--strokes=outline"]
            options += generator.choice([[], ["--overlaps=trim"], ["--overlaps=weld"], ["--overlaps=silhouette"]])
            options += generator.choice([[], ["--polygons"], ["--mesh=convex"] * (kind == "lines")])
            options += generator.choice([[], [], ["--compact"]])
            offset = generator.choice([0, 0, 0.03, 2, -0.4]) if "--overlaps=weld" in options else 0
            if offset:
                # A gap that is thinner than the tolerance may close before the rest is moved.
                closed = truth.buffer(2 * TOLERANCE, 8).buffer(-2 * TOLERANCE, 8)
                opened = truth.buffer(-2 * TOLERANCE, 8).buffer(2 * TOLERANCE, 8)
                if truth.is_empty or (closed.length - opened.length) ** 2 > 1 or closed.hausdorff_distance(opened) > 0.3:
                    continue
                truth = truth.buffer(offset, 32)
                edges = [truth.boundary] if not truth.is_empty else []
                options.append(f"--offset={offset}")
            with self.subTest(seed=seed, options=" ".join(options), body=body):
                done = self.pathflat("-f", "json", "-t", str(TOLERANCE), *options, stdin=svg(body))
                if "grow into each other" in done.err:
                    continue  # they stay apart
                shapes = json.loads(done.out)["shapes"]
                # A sharp corner that the tolerance has moved is moved farther by an offset.
                near = unary_union([edge.buffer((3 if offset else 1) * TOLERANCE + SAMPLING, 3) for edge in edges])
                self.assertLess(area_of(shapes).symmetric_difference(truth).difference(near).area, 1e-6)
                for ring in (ring for shape in shapes for ring in rings_of(shape)):
                    self.assertLess(LineString(ring).difference(near).length, 1e-4)
                if kind != "lines" and "--polygons" in options:
                    self.check_polygons(shapes)

    def check_polygons(self, shapes):
        for shape in shapes:
            rings = rings_of(shape)
            self.assertEqual([not LinearRing(ring).is_ccw for ring in rings], [c["hole"] for c in shape["contours"]])
            wound = sum(Polygon(ring).area * (1 if LinearRing(ring).is_ccw else -1) for ring in rings)
            self.assertAlmostEqual(wound, filled(rings).area, delta=TOLERANCE**2)

    def test_a_round_stroke_is_four_exact_arcs(self):
        arch = f'<path {LINE} stroke-width="10" d="M20 70A30 30 0 0 1 80 70"/>'
        (contour,) = contours_of(self.convert(arch, "--strokes", "outline", "--to", "arcs"))
        self.assertEqual(sorted(radii_of(contour)), [5, 5, 25, 35])

    def test_the_sides_of_a_stroke_are_few_and_smooth(self):
        wave = f'<path {LINE} stroke-width="4" d="M10 50C30 10 40 30 50 50S70 90 90 50"/>'
        for kind, most in {"cubics": 18, "curves": 18, "conics": 26, "quadratics": 44}.items():
            with self.subTest(kind):
                shapes = self.convert(wave, "--strokes", "outline", "--to", kind)
                self.assertNotIn("line", kinds_of(shapes))
                self.assertLessEqual(len(kinds_of(shapes)), most)
                self.assertEqual(corner_count(*contours_of(shapes)), 0)

    def test_welded_discs_meet_where_their_circles_cross(self):
        (contour,) = contours_of(self.convert(TWO_DISCS, "--overlaps", "weld", "--to", "conics"))
        self.assertEqual(corner_count(contour), 2)
        self.assertEqual(len(contour["segments"]), 4)  # 240 degrees of each
        for y in (50 - math.sqrt(300), 50 + math.sqrt(300)):
            self.assertLess(min(abs(hull[0] - complex(50, y)) for _, hull in hulls(contour)), 1e-4)
        for p in points_of(contour):
            self.assertAlmostEqual(min(abs(p - 40 - 50j), abs(p - 60 - 50j)), 20, delta=1e-4)

    def test_an_offset_of_a_weld_has_the_circles_grown(self):
        (contour,) = contours_of(self.convert(TWO_DISCS, "--overlaps", "weld", "--offset", "3", "--to", "arcs"))
        self.assertEqual(set(radii_of(contour)), {23})

    def test_a_cut_cubic_is_its_own_part(self):
        # De Casteljau at t = 1/2, where x is 50.
        cut = svg('<path d="M20 80C20 20 80 20 80 80Z"/>', 'viewBox="0 0 50 100"')
        self.assertEqual(self.path(cut, "--crop", "--to", "cubics"), "M20 80C20 50 35 35 50 35L50 80Z")

    def test_what_nothing_cuts_stays_as_it_was(self):
        page = svg(f'<path d="{BLOB}M90 0H110V9H90Z"/>')
        for options in (["--crop"], ["--polygons"], ["--overlaps", "weld"], ["--compact"]):
            self.assertIn(BLOB, self.path(page, "--to", "cubics", *options), options)

    def test_curves_keep_their_kinds(self):
        shapes = self.convert('<path transform="scale(2 1)" d="M0 0H9Q9 9 5 9C4 8 3 9 2 9A3 3 0 0 1 1 7"/>', "--to", "curves")
        segments = contours_of(shapes)[0]["segments"]
        self.assertEqual(kinds_of(shapes), ["line", "conic", "cubic", "conic"])
        self.assertEqual((segments[1]["control"], segments[1]["weight"]), ([18, 9], 1))
        self.assertAlmostEqual(segments[3]["weight"], math.sqrt(1 - 1.25 / 9), places=5)  # cos of half the angle

    def test_patterns_kept_clips_and_combined_geometry_have_curves(self):
        dots = ('<pattern id="p" width="20" height="20" patternUnits="userSpaceOnUse"><circle cx="10" cy="10" r="6"/></pattern>'
                '<rect width="40" height="40" fill="url(#p)"/>')
        self.assertEqual(kinds_of(self.convert(dots, "--to", "conics")), ["conic"] * 12)
        kept = svg(f'<clipPath id="c"><path d="{BLOB}"/></clipPath><rect clip-path="url(#c)" width="50" height="99"/>')
        self.assertIn(BLOB, self.pathflat("--to", "cubics", stdin=kept).out)
        discs = "".join(f'<CombinedGeometry.Geometry{i}><EllipseGeometry Center="{20 + 20 * i},50" RadiusX="20" RadiusY="20"/>'
                        f"</CombinedGeometry.Geometry{i}>" for i in (1, 2))
        lens = xaml(f'<Path Fill="Red"><Path.Data><CombinedGeometry GeometryCombineMode="Intersect">{discs}'
                    "</CombinedGeometry></Path.Data></Path>")
        self.assertEqual(kinds_of(self.shapes(lens, "-t", "0.05", "--to", "conics")), ["conic"] * 2)

    def test_a_dense_polyline_becomes_few_curves_and_keeps_its_corner(self):
        wave = [complex(x / 2, 50 + 20 * math.sin(x * math.pi / 80)) for x in range(161)] + [80 + 95j]
        for kind, most in {"cubics": 6, "conics": 9, "quadratics": 14}.items():
            with self.subTest(kind):
                (contour,) = contours_of(self.convert(f'<polyline {LINE} points="{spell(wave)}"/>', "--compact", "--to", kind))
                self.assertLessEqual(len(contour["segments"]), most)
                self.assertEqual([segment["to"] for segment in contour["segments"][-2:]], [[80, 50], [80, 95]])
                found, drawn = LineString(xy(points_of(contour))), LineString(xy(wave))
                self.assertLess(found.hausdorff_distance(drawn), TOLERANCE + SAMPLING)

    def test_a_shared_border_is_the_same_curves_from_both_sides(self):
        border = [complex(50 + 9 * math.sin(y / 14) + y * y / 900, y / 2) for y in range(201)]
        both = (f'<polygon fill="red" points="0 0 {spell(border)} 0 100"/>'
                f'<polygon fill="blue" points="99 100 {spell(border[::-1])} 99 0"/>')
        for kind in KINDS:
            with self.subTest(kind):
                left, right = ([hull for segment, hull in hulls(contour) if segment["type"] != "line"]
                               for contour in contours_of(self.convert(both, "--compact", "--to", kind)))
                self.assertLess(0, len(left))
                self.assertLess(len(left), 50)
                self.assertEqual(left, [hull[::-1] for hull in right[::-1]])

    def test_steps_that_miss_the_start_by_noise_leave_no_spike(self):
        pen = 'fill="none" stroke="black" stroke-width="5" stroke-miterlimit="20"'
        areas = [area_of(self.convert(f'<path {pen} d="{data}"/>', "--strokes", "outline"))
                 for data in ("M30.3 30.1L70.7 40.4L60.6 70.7z", "M30.3 30.1l40.4 10.3l-10.1 30.3l-30.3-40.6z",
                              "M30.3 30.1l40.4 10.3l-10.1 30.3l-30.3-40.6L30.3 30.1z")]
        for area in areas[1:]:
            self.assertLess(area.symmetric_difference(areas[0]).area, 1e-3)

    def test_a_pen_turns_round_where_its_curve_runs_back(self):
        shapes = self.convert(f'<path {LINE} stroke-width="10" d="M10 50C90 50 90 50 10 50"/>', "--strokes", "outline")
        self.assertLess(area_of(shapes).hausdorff_distance(swept([10 + 50j, 70 + 50j], 10)), TOLERANCE + SAMPLING)

    def test_an_offset_costs_other_shapes_no_points(self):
        self.put("job.toml", '[[operation]]\nselect = "fill=red"\noffset = 1\n[[operation]]\nname = "rest"\n')
        ring = f'<circle {LINE} stroke-width="4" cx="40" cy="40" r="25"/>'
        alone = self.convert(ring, "--strokes", "outline", "--tracks")
        beside = self.convert(ring + '<rect x="80" y="80" width="9" height="9" fill="red"/>', "--strokes", "outline",
                              "--config", "job.toml")
        self.assertEqual(rings_of(beside[-1]), rings_of(alone[0]))
