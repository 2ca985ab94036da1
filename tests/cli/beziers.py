"""Reads the curved contours of JSON output by their textbook formulas. Points are complex."""

import cmath
import math

from shapely.geometry import Polygon
from shapely.ops import unary_union
from shapely.validation import make_valid

from cli.curves import by_angle


def hulls(contour):
    """Each segment with its start, control points and end."""
    here = complex(*contour["start"])
    for segment in contour["segments"]:
        keys = ("control", "control1", "control2", "to")
        hull = [here, *(complex(*segment[key]) for key in keys if key in segment)]
        yield segment, hull
        here = hull[-1]


def on_bezier(hull, t, weight=1):
    n = len(hull) - 1
    shares = [math.comb(n, k) * t**k * (1 - t) ** (n - k) * (weight if 0 < k < n else 1) for k in range(n + 1)]
    return sum(share * p for share, p in zip(shares, hull)) / sum(shares)


def points_of(contour, steps=64):
    points = [complex(*contour["start"])]
    for segment, hull in hulls(contour):
        if segment["type"] == "arc":
            points += by_angle(hull[0], math.radians(segment["degrees"]), hull[-1])
        elif segment["type"] == "line":
            points.append(hull[-1])
        else:
            points += [on_bezier(hull, i / steps, segment.get("weight", 1)) for i in range(1, steps + 1)]
    return points


def xy(points):
    return [(p.real, p.imag) for p in points]


def filled(rings):
    """By the even-odd rule."""
    area = Polygon()
    for ring in rings:
        if len(ring) > 3:
            area = area.symmetric_difference(make_valid(Polygon(ring)).buffer(0))
    return area


def rings_of(shape):
    if "polylines" in shape:
        return [line["points"] for line in shape["polylines"]]
    return [xy(points_of(contour)) for contour in shape["contours"]]


def area_of(shapes):
    return unary_union([filled(rings_of(shape)) for shape in shapes if shape["fill"]])


def contours_of(shapes):
    return [contour for shape in shapes for contour in shape["contours"]]


def kinds_of(shapes):
    return [segment["type"] for contour in contours_of(shapes) for segment in contour["segments"]]


def corner_count(contour):
    """The joints of a ring of lines and Béziers that turn by more than a degree."""
    legs = [[b - a for a, b in zip(hull, hull[1:]) if a != b] for _, hull in hulls(contour)]
    turns = (cmath.phase(after[0] / before[-1]) for before, after in zip(legs[-1:] + legs, legs))
    return sum(abs(turn) > math.radians(1) for turn in turns)
