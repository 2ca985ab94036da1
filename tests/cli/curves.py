"""A drawing whose true curves are known by formula, and readers that follow arcs as machines do. Points are complex."""

import cmath
import math
import re

from shapely.geometry import LineString, Point

from cli.harness import svg

PAGE = 'width="100mm" height="80mm" viewBox="0 0 100 80"'
# Sampling may add this much to a measured distance.
SAMPLING = 0.002


def sampled(curve, steps=400):
    return [curve(i / steps) for i in range(steps + 1)]


def ellipse(center, rx, ry, degrees=0):
    return sampled(lambda t: center + cmath.rect(1, math.radians(degrees)) * complex(rx * math.cos(math.tau * t), ry * math.sin(math.tau * t)))


def cubic(*p):
    return sampled(lambda t: sum(math.comb(3, k) * t**k * (1 - t) ** (3 - k) * p[k] for k in range(4)))


DRAWING = svg('<g fill="none" stroke="red"><circle cx="20.123" cy="20.456" r="9.789"/>'
              '<ellipse rx="25" ry="8" transform="translate(60 30) rotate(30)"/>'
              '<path d="M5 70H20C60 70 30 40 90 60C60 90 95 50 70 75"/></g>', PAGE)
TRUE_CURVES = [ellipse(20.123 + 20.456j, 9.789, 9.789), ellipse(60 + 30j, 25, 8, 30),
               [5 + 70j] + cubic(20 + 70j, 60 + 70j, 30 + 40j, 90 + 60j) + cubic(90 + 60j, 60 + 90j, 95 + 50j, 70 + 75j)]
TRUE_CURVES_UP = [[complex(p.real, 80 - p.imag) for p in curve] for curve in TRUE_CURVES]


def hausdorff(a, b):
    def line(points):
        return LineString([(p.real, p.imag) for p in points])

    def farthest(points, other):
        return max(other.distance(Point(p.real, p.imag)) for p in points)

    def with_middles(points):
        return points[:: 1 + len(points) // 150] + [(p + q) / 2 for p, q in zip(points, points[1:]) if abs(p - q) > 1]

    return max(farthest(with_middles(a), line(b)), farthest(with_middles(b), line(a)))


def about(start, center, angle, end):
    """The way round a centre, by nearly that angle, with the change of radius spread along it."""
    angle += cmath.phase((end - center) / (start - center) / cmath.rect(1, angle))
    growth = abs(end - center) / abs(start - center) - 1
    return sampled(lambda t: center + (start - center) * cmath.rect(1 + t * growth, t * angle), 120)[1:]


def by_angle(start, angle, end):
    return about(start, (start + end) / 2 + 1j * (end - start) / 2 / math.tan(angle / 2), angle, end) if angle else [end]


class Machine:
    """Runs G-code. `cuts` has the way of the tool for each time that it was on."""

    def __init__(self, code, on="M3", off="M5"):
        self.cuts, self.radius_errors, self.lines = [], [], [line for line in code.splitlines() if not line.startswith(";")]
        self.is_on, self.feed, self.at = None, None, None
        for line in self.lines:
            if line in (on, off):
                self.is_on = line == on
                self.cuts += [[self.at]] * self.is_on
            elif re.match("G[0-3] X", line):
                self.move({word[0]: float(word[1:]) for word in line.split()})

    def move(self, words):
        assert self.is_on is (words["G"] > 0), "the tool is on for cuts, and known to be off for travel"
        self.feed = words.get("F", self.feed)
        assert self.feed or words["G"] == 0
        start, self.at = self.at, complex(words["X"], words["Y"])
        if words["G"] == 1:
            self.cuts[-1].append(self.at)
        elif words["G"] > 1:
            center = start + complex(words["I"], words["J"])
            self.radius_errors.append(abs(abs(start - center) - abs(self.at - center)))
            turn = cmath.phase((self.at - center) / (start - center))
            self.cuts[-1] += about(start, center, turn % math.tau if words["G"] == 3 else turn % -math.tau, self.at)
