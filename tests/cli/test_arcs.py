"""--to arcs, as JSON, CSV and path data spell it."""

import csv
import io
import math
import re

from cli.curves import DRAWING, SAMPLING, TRUE_CURVES, about, by_angle, hausdorff
from cli.harness import Case, svg


def follow_json(contour):
    points = [complex(*contour["start"])]
    for segment in contour["segments"]:
        end = complex(*segment["to"])
        points += about(points[-1], complex(*segment["center"]), math.radians(segment["degrees"]), end) if segment["type"] == "arc" else [end]
    return points


def follow_path_data(data):
    points = []
    for command, text in re.findall("([MLAZ])([^MLAZ]*)", data):
        numbers = [float(word) for word in text.split()]
        end = complex(*numbers[-2:]) if numbers else points[0]
        if command == "A":
            assert numbers[0] == numbers[1] and numbers[2:4] == [0, 0]
            angle = 2 * math.asin(min(abs(end - points[-1]) / 2 / numbers[0], 1))
            points += by_angle(points[-1], angle if numbers[4] else -angle, end)
        else:
            points.append(end)
    return points


class Arcs(Case):
    def segments(self, text, *options):
        return [s for shape in self.shapes(text, "--to", "arcs", *options) for contour in shape["contours"] for s in contour["segments"]]

    def test_true_arcs_stay_exact(self):
        self.assertEqual(self.segments(svg('<circle cx="10" cy="20" r="5"/>'), "-t", "0.1"),
                         [{"type": "arc", "center": [10, 20], "degrees": 180, "to": [x, 20]} for x in (5, 15)])
        (arc,) = self.segments(f"M10 0A10 10 0 0 0 {math.sqrt(75)} -5", "-t", "0.1")
        self.assertEqual((arc["center"], arc["degrees"]), ([0, 0], -30))
        data = "M0 0L10 0A5 5 0 0 1 15 5A2.5 2.5 0 0 0 20 5"
        self.assertEqual(self.path(data, "--to", "arcs"), data)

    def test_a_mirror_turns_the_other_way(self):
        self.assertEqual([s["degrees"] for s in self.segments(svg('<circle r="5"/>'), "--flip-y")], [-180, -180])

    def test_the_tolerance_holds_as_written(self):
        for precision in ([], ["-p", "2"], ["-p", "1"]):
            options = ["--to", "arcs", "-t", "0.1", *precision]
            from_json = [follow_json(shape["contours"][0]) for shape in self.shapes(DRAWING, *options)]
            from_data = [follow_path_data(data) for data in self.path(DRAWING, *options).splitlines()]
            for found, truth in zip(from_json + from_data, 2 * TRUE_CURVES, strict=True):
                self.assertLessEqual(hausdorff(found, truth), 0.1 + SAMPLING, precision)

    def test_csv_has_the_numbers_of_json(self):
        rows = list(csv.DictReader(io.StringIO(self.pathflat("-f", "csv", "--to", "arcs", "-t", "0.1", stdin=DRAWING).out)))
        self.assertEqual(list(rows[0]), "shape,polyline,type,x0,y0,cx,cy,degrees,x,y".split(","))
        for row, segment in zip(rows, self.segments(DRAWING, "-t", "0.1"), strict=True):
            numbers = [float(row[name]) for name in ("cx", "cy", "degrees", "x", "y") if row[name]]
            arc = [*segment["center"], segment["degrees"]] if row["type"] == "arc" else []
            self.assertEqual(numbers, arc + segment["to"])

    def test_outlines_and_cut_shapes_are_arcs_again(self):
        slot = svg('<path d="M20 20H60" stroke="red" stroke-width="10" stroke-linecap="round" fill="none"/>')
        cut = svg('<clipPath id="c"><rect width="45" height="99"/></clipPath><circle cx="50" cy="50" r="20" clip-path="url(#c)"/>')
        for text, options, centers, lines in ((slot, ["--strokes", "outline"], [20 + 20j, 60 + 20j], 2), (cut, [], [50 + 50j], 1)):
            segments = self.segments(text, "-t", "0.02", *options)
            arcs = [s for s in segments if s["type"] == "arc"]
            self.assertEqual(len(segments) - len(arcs), lines)
            self.assertIn(len(arcs) - len(centers), (0, 1))  # the ring may start within an arc
            for arc in arcs:
                self.assertLess(min(abs(complex(*arc["center"]) - center) for center in centers), 0.2)

    def test_a_shape_below_the_tolerance_keeps_an_inside(self):
        (shape,) = self.shapes(svg('<ellipse rx="0.04" ry="0.02"/>'), "--to", "arcs", "-t", "0.1")
        ring = follow_json(shape["contours"][0])
        self.assertGreater(sum((a.conjugate() * b).imag for a, b in zip(ring, ring[1:])) / 2, math.pi * 0.04 * 0.02 / 2)
