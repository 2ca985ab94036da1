"""Seeded drawings under random mixes of the options, in every machine format, against GEOS.

Nothing seen is lost, nothing is added, and nothing is followed twice. The formats agree, since each has one right answer.
"""

import os
import random
from collections import defaultdict

from shapely import affinity
from shapely.geometry import LineString, MultiLineString, Point, Polygon, box
from shapely.ops import polygonize, unary_union

from cli.machines import HEIGHT, READERS, MachineCase, as_drawn

TOLERANCE = 0.05
NEAR = TOLERANCE + 0.005  # with the sampling of curves
SEEDS = range(int(os.environ.get("PATHFLAT_SEEDS", 60)))
CURVES = ["arcs", "conics", "cubics", "quadratics", "curves"]
CHOICES = [["", "--overlaps trim", "--overlaps weld"], ["", "--drop-duplicates"], ["", "--join 0.001"], ["", "--polygons"],
           ["", "", "--compact", "--max-segment 3", *(f"--to {kind}" for kind in CURVES), "--to cubics --compact"],
           ["", "--crop"], ["", "--order travel", "--order cut"], ["", "", "--strokes dashes", "--strokes outline"],
           ["", "", "--mirror x", "--rotate 180"], ["", "", "--hatch 3 --hatch-angle 0"], ["", "", "", "--offset 0.5", "--offset=-0.7"],
           ["", "", "--paper white"], ["", "", "", "--overcut 1"], ["", "--hatch-link"], ["", "", "", "", "--fill-holes"]]


def random_options(generator):
    options = " ".join(map(generator.choice, CHOICES))
    if "--hatch 3" not in options:
        options = options.replace("--hatch-link", "")
    # What lies inside what is told here only for areas.
    return options.replace("--fill-holes", "") if "--hatch" in options or "--offset" in options else options


def random_outline(generator):
    """Its element without paint, and its area. Boxes lie on a grid, so that they share sides."""
    kind = generator.choice(["box", "box", "ellipse", "triangle"])
    if kind == "box":
        x, y, width, height = (generator.randint(1, 4) * 8 for _ in range(4))
        return f'rect x="{x}" y="{y}" width="{width}" height="{height}"', box(x, y, x + width, y + height)
    x, y, rx, ry = generator.uniform(20, 95), generator.uniform(20, 60), generator.uniform(4, 18), generator.uniform(4, 18)
    if kind == "triangle":
        corners = [(x - rx, y), (x + rx, y - ry), (x, y + ry)]
        return 'polygon points="' + " ".join(f"{a},{b}" for a, b in corners) + '"', Polygon(corners)
    ry = generator.choice([rx, ry])
    return f'ellipse cx="{x}" cy="{y}" rx="{rx}" ry="{ry}"', affinity.scale(Point(x, y).buffer(1, 96), rx, ry)


def random_drawing(generator, options):
    """The text, and for each shape its fill, what is seen of its area, and its stroke."""
    paints = [("black", "none"), ("blue", "none")] + [("white", "none")] * ("--paper" in options)
    if "--offset" not in options and "--fill-holes" not in options:
        paints += [("none", "red"), ("black", "red"), ("white", "red")]
    body, shapes, outlines = "", [], []
    for i in range(generator.randint(1, 5)):
        outlines.append(generator.choice(outlines) if outlines and generator.random() < 0.15 else random_outline(generator))
        (element, area), (fill, stroke) = outlines[-1], generator.choice(paints)
        window = box(0, 0, 100, HEIGHT) if "--crop" in options else box(-99, -99, 199, 199)
        if generator.random() < 0.25:
            clip = generator.uniform(25, 70)
            body += f'<clipPath id="c{i}"><rect x="-99" y="-99" width="{99 + clip}" height="300"/></clipPath>'
            element, window = f'{element} clip-path="url(#c{i})"', window & box(-99, -99, clip, 199)
        is_outlined = "--strokes outline" in options and stroke != "none"
        body += f'<{element} fill="{fill}" stroke="{stroke}" stroke-width="{0.8 if is_outlined else 0.01}" stroke-linejoin="round"/>'
        shapes.append((fill, area & window if fill != "none" else Polygon(), area.boundary & window if stroke != "none" and not is_outlined else LineString()))
        if is_outlined:
            shapes.append((stroke, (area.buffer(0.4, 32) - area.buffer(-0.4, 32)) & window, LineString()))
    return body, shapes


def is_paper(fill, options):
    return fill == "white" and "--paper" in options


def outer_rings(borders):
    rings = [Polygon(ring) for border in borders for ring in getattr(border, "geoms", [border])]
    return [ring.exterior for ring in rings if not any(other.buffer(1e-4).contains(ring) and other.area > ring.area + 1e-3 for other in rings)]


def expected_tracks(shapes, options):
    """Lines that are each followed once, or together once with --drop-duplicates."""
    owners = defaultdict(lambda: ([], []))
    for i, (fill, area, stroke) in enumerate(shapes):
        cover = unary_union([later for paint, later, _ in shapes[i + 1 :] if "--overlaps" in options or is_paper(paint, options)])
        areas, strokes = owners[fill, "weld" in options or i]
        areas.append(Polygon() if is_paper(fill, options) else area - cover)
        strokes.append(stroke - cover.buffer(-1e-7))
    tracks = []
    # The edge that a cover makes is left to the cover's stroke.
    covers = [stroke for (fill, _), (_, strokes) in owners.items() if fill != "none" or "--paper" in options for stroke in strokes]
    for (fill, _), (areas, strokes) in owners.items():
        area = unary_union([part.buffer(1e-8, join_style=2) for part in areas]).buffer(-2e-8, join_style=2)
        if "--offset" in options:
            area = area.buffer(0.5 if "--offset 0.5" in options else -0.7, 32)
        tracks += strokes
        if "--fill-holes" in options:
            tracks += [part.exterior for part in getattr(area, "geoms", [area]) if part.area > 1e-6]
        elif not area.is_empty:
            tracks.append(area.boundary - unary_union(covers if "--overlaps" in options or "--paper" in options else strokes).buffer(1e-5))
        if "--hatch" in options and fill != "white":
            tracks.append(MultiLineString([[(-99, HEIGHT - 3 * row - 1.5), (199, HEIGHT - 3 * row - 1.5)] for row in range(-5, 35)]) & area)
    return outer_rings(tracks) if "--fill-holes" in options else [track for track in tracks if track.length > 0]


def turned(geometry, options):
    return affinity.scale(geometry, -1, -1 if "--rotate" in options else 1, origin=(50, HEIGHT / 2)) if "--mirror" in options or "--rotate" in options else geometry


def outside(lines, others):
    return sum((line - others).length for line in lines)


class Mixes(MachineCase):
    def test_tracks(self):
        for seed in SEEDS:
            generator = random.Random(seed)
            options = random_options(generator)
            body, shapes = random_drawing(generator, options)
            expected = expected_tracks([(fill, turned(area, options), turned(stroke, options)) for fill, area, stroke in shapes], options)
            for format in generator.sample(["gcode", "dxf"] if "arcs" in options else ["dxf", "json"] if "--to" in options else list(READERS), 2):
                with self.subTest(seed=seed, format=format, options=options, body=body):
                    page = ["--flip-y"] * (format == "json")
                    lines = READERS[format](self.run_on(body, format, "-t", str(TOLERANCE), *options.split(), *page).out)
                    self.check(MultiLineString(lines) if page else as_drawn(lines), expected, options)

    def check(self, found, expected, options):
        # Where edges meet at a flat angle, the end of a line may slide along them.
        slide = 0.5
        reach = unary_union([line.buffer(NEAR, 4) for line in found.geoms])
        truth = unary_union([track.buffer(NEAR, 4) for track in expected])
        self.assertLess(outside(expected, reach), slide, "lost")
        if "--hatch-link" not in options:  # a link may cut across the area
            self.assertLess(outside(found.geoms, truth), slide, "added")
        once = sum(track.length for track in expected)
        if "--drop-duplicates" in options:
            once = unary_union([track.buffer(0.002, 1) for track in expected]).area / 0.004
        once += sum(line.length > 1 for line in found.geoms) * ("--overcut" in options)
        if "--hatch-link" in options:  # each link lies on a border, and no two on the same stretch of it
            once += sum(track.length for track in expected) / 2
        self.assertLess(found.length, 1.005 * once + 2 * slide, "followed twice")
        if "--order cut" in options:
            lines = list(found.geoms)
            for i in range(1, len(lines)):
                parts = (part.buffer(-NEAR) for part in polygonize(unary_union(lines[:i])))
                self.assertFalse(any(part.contains(lines[i]) for part in parts), "cut in a part that is free")
