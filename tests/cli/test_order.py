"""--order: what is drawn stays the same, the travel is short, and no part is freed early."""

import collections
import math
import random
import re
import xml.etree.ElementTree as ET

from shapely.geometry import LineString
from shapely.ops import polygonize, unary_union

from cli.harness import SVG, Case, lines_of, signed_area, svg

PAGE = 'width="100mm" height="100mm" viewBox="0 0 100 100" fill="none" stroke="red"'
WASHER = svg('<circle cx="50" cy="50" r="40"/><circle cx="50" cy="50" r="9" stroke="blue"/>', PAGE)


def travel(lines):
    return sum(math.dist(a[-1], b[0]) for a, b in zip([[(0, 0)]] + lines, lines))


def late_lines(lines):
    """Those with a piece well inside a face of the earlier ones."""
    shapes = [LineString(line) for line in lines]
    return [i for i in range(1, len(shapes)) for part in polygonize(unary_union(shapes[:i])) if part.buffer(-0.05).intersects(shapes[i])]


def nested(rng, x, y, size, depth):
    """A part in one of several spellings, with slits or further parts in it."""
    color = rng.choice(["red", "blue", "green"])
    if depth == 0:
        return [f'<path d="M{x} {y}q{size} 0 {size} {size}" stroke="{color}"/>']
    frame = rng.choice([
        [f'<rect x="{x}" y="{y}" width="{size}" height="{size}" rx="{size / 9}" stroke="{color}"/>'],
        [f'<rect x="{x}" y="{y}" width="{size}" height="{size}" fill="{color}" stroke="none"/>'],
        [f'<path d="M{x} {y}h{size}v{size}"/>', f'<path d="M{x} {y}v{size}h{size}" stroke="{color}"/>'],
    ])
    corners = rng.sample([(0.1, 0.1), (0.1, 0.55), (0.55, 0.1), (0.55, 0.55)], 2)
    return frame + [part for u, v in corners for part in nested(rng, x + u * size, y + v * size, 0.35 * size, depth - 1)]


def segments(data):
    """Each segment of path data as its command and points, the same from either end."""
    found = collections.Counter()
    for command, text in re.findall(r"([A-Z])([^A-Z]*)", data):
        words = text.split()
        if command == "M":
            at = start = tuple(words)
            continue
        end = start if command == "Z" else tuple(words[-2:])
        if command == "A":
            ways = [(at, *words[:4], words[4] == "1", end), (end, *words[:4], words[4] == "0", at)]
        else:
            points = (at, *zip(words[:-2:2], words[1:-2:2]), end)
            ways = [points, points[::-1]]
        if end != at:
            found[min(ways)] += 1
        at = end
    return found


class Travel(Case):
    def test_lines_are_reordered_and_reversed_from_the_origin_on(self):
        text = svg('<path id="far" d="M90 0H70"/><path id="both" d="M20 0H10M40 0H50"/><path id="mid" d="M35 0H25"/>', PAGE)
        shapes = self.shapes(text, "--order", "travel")
        self.assertEqual([shape["id"] for shape in shapes], ["both", "mid", "both", "far"])
        self.assertEqual([x for line in lines_of(shapes) for x, _ in line], [10, 20, 25, 35, 40, 50, 70, 90])

    def test_a_ring_starts_at_its_best_vertex_and_keeps_its_direction(self):
        for end in ("Z", "V30"):
            (ring,) = lines_of(self.shapes(svg(f'<path d="M30 30H10V10H30{end}"/>', PAGE), "--order", "travel"))
            self.assertEqual(ring, [[10, 10], [30, 10], [30, 30], [10, 30], [10, 10]])

    def test_colours_and_layers_stay_together(self):
        dashes = "".join(f'<path d="M{4 * i} 0h1" stroke="{["red", "blue"][i % 2]}"/>' for i in range(6))
        layer = '<g xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" inkscape:groupmode="layer" inkscape:label="{}">{}</g>'
        shapes = self.shapes(svg(layer.format("a", dashes) + layer.format("b", dashes), PAGE), "--order", "travel")
        self.assertEqual([(shape["layer"], shape["stroke"]) for shape in shapes],
                         [(name, color) for name in "ab" for color in ("#ff0000", "#0000ff") for _ in range(3)])

    def test_curves_stay_exactly_as_they_are(self):
        rng = random.Random(1)
        point = lambda: f"{rng.randrange(100)} {rng.randrange(100)}"
        text = svg("".join(f'<path d="M{point()}C{point()} {point()} {point()}L{point()}A70 70 0 0 1 {point()}{end}"/>' for end in ["", "Z"] * 8), PAGE)
        for kind in ("lines", "cubics", "arcs"):
            drawn, ordered = (self.path(text, "--to", kind, "--order", order) for order in ("drawing", "travel"))
            self.assertNotEqual(drawn, ordered)
            self.assertEqual(segments(drawn), segments(ordered))
            self.assertEqual(drawn.count("Z"), ordered.count("Z"))

    def test_stats_and_preview(self):
        text = svg('<path d="M30 8h-5M3 4h19"/>', PAGE)
        for order, expected in (("drawing", math.hypot(30, 8) + math.hypot(22, 4)), ("travel", 10)):
            err = self.pathflat("--order", order, "--stats", "--preview", "p.svg", stdin=text).err
            self.assertAlmostEqual(float(re.search(r"travel: +(\S+)", err)[1]), expected, 3)
            self.assertRegex(err, r"lifts: +2\n")
        paths = {path.get("id"): path.get("d") for path in ET.parse(self.folder / "p.svg").iter(SVG + "path")}
        self.assertEqual((paths["travel"], paths["travel-start"]), ("M0 0L3 4M22 4L25 8", "M0 0L0 0"))
        self.assertNotIn("travel", self.pathflat("--stats", stdin=text).err)


class Cuts(Case):
    def test_nested_parts_of_any_spelling_are_cut_from_the_inside(self):
        for seed in range(8):
            rng = random.Random(seed)
            elements = nested(rng, 5, 5, 90, 3)
            rng.shuffle(elements)
            drawn, cut = (lines_of(self.shapes(svg("".join(elements), PAGE), "-t", "0.01", "--order", order)) for order in ("drawing", "cut"))
            self.assertNotEqual(late_lines(drawn), [])
            self.assertEqual(late_lines(cut), [])
            areas = lambda lines: sorted(signed_area(line) for line in lines if line[0] == line[-1])
            self.assert_near(areas(cut), areas(drawn))

    def test_a_divider_comes_before_the_outline_that_it_touches(self):
        text = svg('<rect x="10" y="10" width="80" height="80"/><path d="M50 10V90"/>', PAGE)
        self.assertEqual([len(line) for line in lines_of(self.shapes(text, "--order", "cut"))], [2, 5])

    def test_rows_of_washers_have_little_travel(self):
        """Starting each ring at the same angle would take 10 from one washer to the next, and 2 out and back."""
        places = [(5 + 10 * (7 * i % 10), 5 + 10 * (i // 10)) for i in range(50)]
        text = svg("".join(f'<circle cx="{x}" cy="{y}" r="{r}"/>' for r in (4, 2) for x, y in places), PAGE)
        lines = lines_of(self.shapes(text, "-t", "0.05", "--order", "cut"))
        self.assertLess(travel(lines), 50 * 11)

    def test_only_a_driven_machine_without_an_order_gets_the_advice(self):
        for options, is_advised in (("-f gcode", True), ("-f gcode --to arcs", True), ("-f gcode --order drawing", False),
                                    ("-f gcode --order cut", False), ("--tracks", False)):
            self.assertEqual("--order cut" in self.pathflat(*options.split(), "--strict", stdin=WASHER).err, is_advised, options)

    def test_outlines_that_cross_get_a_note(self):
        self.shapes(svg('<circle cx="40" cy="50" r="20"/><circle cx="60" cy="50" r="9"/>', PAGE), "--order", "cut", warning="outlines cross")
