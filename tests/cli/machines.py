"""Reads each format back as the lines that a machine would follow, in millimetres with y upwards."""

import io
import json
import math
import re

import ezdxf
import ezdxf.path
from shapely.geometry import LineString, MultiLineString

from cli.beziers import rings_of
from cli.curves import PAGE, Machine
from cli.harness import Case, svg

HEIGHT = 80  # of PAGE


def from_gcode(text):
    return [[(p.real, p.imag) for p in cut] for cut in Machine(text).cuts]


def from_dxf(text):
    curves = (e if e.dxftype() in ("SPLINE", "ELLIPSE", "ARC", "CIRCLE") else ezdxf.path.make_path(e) for e in ezdxf.read(io.StringIO(text)).modelspace())
    return [[(p.x, p.y) for p in curve.flattening(0.002)] for curve in curves]


def from_hpgl(text):
    lines, at, is_down = [], None, False
    for command in text.replace("\n", "").split(";"):
        assert re.fullmatch(r"(IN|SP\d+|PU(-?\d+,-?\d+)?|PD-?\d+(,-?\d+)+)?", command), command
        numbers = [int(n) / 40 for n in re.findall(r"-?\d+", command)]
        points = list(zip(numbers[::2], numbers[1::2]))
        if command.startswith("PD"):
            lines += [[at]] * (not is_down)
            lines[-1] += points
        at, is_down = points[-1] if points else at, command.startswith("PD")
    return lines


def from_json(text):
    shapes = json.loads(text)["shapes"]
    assert all(shape["fill"] is None and shape["strokeOpacity"] == 1 for shape in shapes)
    return [[(x, HEIGHT - y) for x, y in line] for shape in shapes for line in rings_of(shape)]


READERS = {"gcode": from_gcode, "dxf": from_dxf, "hpgl": from_hpgl, "json": from_json}


def total(lines):
    return sum(math.dist(a, b) for line in lines for a, b in zip(line, line[1:]))


def as_drawn(lines):
    """In the coordinates of the drawing."""
    return MultiLineString([LineString([(x, HEIGHT - y) for x, y in line]) for line in lines])


class MachineCase(Case):
    def run_on(self, body, format, *options, **more):
        tolerance = [] if "-t" in options or format == "hpgl" else ["-t", "0.01"]
        return self.pathflat("-f", format, "--tracks", *tolerance, *options, stdin=svg(body, PAGE), **more)

    def tracks(self, body, *options, format="gcode"):
        return READERS[format](self.run_on(body, format, *options, "--strict").out)

    def assert_length(self, body, options, expected, formats=("gcode", "dxf", "json")):
        for format in formats:
            self.assertAlmostEqual(total(self.tracks(body, *options.split(), format=format)), expected, delta=0.002 * expected, msg=format)
