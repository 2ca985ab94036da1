"""--mesh convex with --min-size, and long edges under --compact, with Box2D and GEOS as the judges."""

import itertools
import json
import math
import random
import re
import shlex
import subprocess
import tempfile
from pathlib import Path

from shapely.geometry import LineString, Point, Polygon
from shapely.ops import unary_union

from cli.harness import ROOT, TESTDATA, Case, lines_of, svg

GUIDE = (ROOT / "docs/guides/game.md").read_text()
LEAST, TOLERANCE = 0.025, 0.02
BODY = ("--overlaps", "silhouette", "--width", "2", "--flip-y")
PIECES = ("--mesh", "convex", "--compact", "--min-size", str(LEAST), "-t", str(TOLERANCE))


def seeded_sprite(chance):
    def part():
        x, y, a, b = (chance.uniform(*limits) for limits in [(25, 75), (25, 75), (3, 25), (3, 25)])
        turn = f'transform="rotate({chance.choice([0, chance.uniform(0, 180)])} {x} {y})"'
        return chance.choice([
            f'<ellipse cx="{x}" cy="{y}" rx="{a}" ry="{b}" {turn}/>',
            f'<rect x="{x}" y="{y}" width="{a}" height="{b}" rx="{chance.choice([0, 1, 4])}" {turn}/>',
            f'<path d="M{x} {y}q{a} {-b} {a} {b}" fill="none" stroke="red" stroke-width="3" {turn}/>'])

    return svg("".join(part() for _ in range(chance.randint(2, 9))))


def pieces_of(shapes):
    return [[shape["mesh"]["vertices"][i] for i in face] for shape in shapes for face in shape["mesh"]["faces"]]


def height(a, b, p):
    """How far `p` is to the left of the line from `a` to `b`."""
    return ((b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0])) / math.dist(a, b)


def samples_of(border):
    return [Point(p) for ring in getattr(border, "geoms", [border]) for a, b in itertools.pairwise(ring.coords)
            for p in (a, ((a[0] + b[0]) / 2, (a[1] + b[1]) / 2))]


class Bodies(Case):
    @classmethod
    def setUpClass(cls):
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        cls.engine = Path(folder.name, "box2d")
        Path(folder.name, "guide.h").write_text(re.findall(r"```cpp\n(.*?)```", GUIDE, re.S)[0])
        subprocess.run(["c++", "-std=c++20", "-I", folder.name, ROOT / "tests/engines/box2d.cpp", "-lbox2d",
                        "-o", cls.engine], check=True)

    def simulate(self, pieces, balls=()):
        """Where the balls come to lie. Box2D must take every piece as it is."""
        commands = [["piece", *itertools.chain(*piece)] for piece in pieces] + [["ball", *ball] for ball in balls]
        text = "".join(" ".join(map(str, command)) + "\n" for command in commands)
        answers = subprocess.run([self.engine], input=text, capture_output=True, text=True, check=True).stdout
        self.assertEqual(answers.splitlines()[:len(pieces)], ["taken"] * len(pieces))
        return [[float(word) for word in line.split()] for line in answers.splitlines()[len(pieces):]]

    def assert_solid(self, pieces, least=LEAST):
        """Box2D 3 merges points within 0.02 m, and drops those within 0.01 m of a line."""
        for piece in pieces:
            self.assertLessEqual(len(piece), 8)
            self.assertGreater(min(math.dist(a, b) for a, b in itertools.combinations(piece, 2)), 0.02)
            for a, b, c in zip(piece, piece[1:] + piece, piece[2:] + piece):
                self.assertGreater(math.dist(a, b), least - 1e-9)
                self.assertGreater(max(height(a, b, p) for p in piece), least - 1e-9)
                self.assertGreater(height(c, a, b), 0.01)
        self.simulate(pieces)

    def assert_body(self, text):
        """Returns whether the body is whole."""
        done = self.pathflat("-f", "json", *BODY, *PIECES, stdin=text)
        shapes = json.loads(done.out)["shapes"]
        self.assert_solid(pieces_of(shapes))
        faces = [Polygon(piece) for piece in pieces_of(shapes)]
        body = unary_union(faces)
        self.assertAlmostEqual(sum(face.area for face in faces), body.area, 9)
        self.assertTrue(body.boundary.equals(unary_union([LineString(line) for line in lines_of(shapes)])))
        if "too thin" in done.err:
            return False
        # Gaps and pinholes are filled, so only one way does all of the border stay near.
        exact = json.loads(self.pathflat("-f", "json", *BODY, "--polygons", "-t", "0.0002", stdin=text).out)["shapes"]
        border = unary_union([LineString(line) for line in lines_of(exact)])
        self.assertLess(max(border.distance(p) for p in samples_of(body.boundary)), TOLERANCE + 0.0002)
        self.assertLess(max(body.distance(p) for p in samples_of(border)), max(TOLERANCE, LEAST) + 0.0002)
        return True

    def test_box2d_takes_every_piece_of_seeded_sprites(self):
        whole = 0
        for seed in range(30):
            with self.subTest(seed=seed):
                whole += self.assert_body(seeded_sprite(random.Random(seed)))
        self.assertGreaterEqual(whole, 27)  # only a neck, where two parts barely overlap, can be too thin

    def test_it_takes_those_of_real_drawings(self):
        icons = sorted(Path("/usr/share/icons/Adwaita/scalable").rglob("*.svg"))[::40]
        self.assertTrue(icons, "adwaita-icon-theme is not installed")
        for path in [TESTDATA / "recipes/rocket.svg", TESTDATA / "recipes/counties.svg", *icons]:
            with self.subTest(path=path):
                self.assert_body(path.read_bytes())

    def test_a_finely_flattened_disc_gets_a_vertex_inside(self):
        disc = svg('<circle cx="50" cy="50" r="40"/>')
        pieces = pieces_of(self.shapes(disc, *BODY, "--mesh", "convex", "--min-size", "0.025", "-t", "0.001"))
        self.assert_solid(pieces)
        self.assert_near(sum(Polygon(piece).area for piece in pieces), math.pi * 0.64, 0.006)

    def test_a_part_that_is_too_thin_is_left_out_with_a_warning(self):
        text = svg('<path d="M0 0H50V50H0Z M60 0L90 50L90.3 50Z"/>')
        (piece,) = pieces_of(self.shapes(text, *BODY, *PIECES, warning="warning.*too thin"))
        self.assertEqual(Polygon(piece).area, 1)

    def test_a_ball_rests_on_a_ledge(self):
        ledge = '<rect x="5" y="50" width="90" height="20" rx="4"/>'
        for body in ledge, ledge + '<circle cx="50" cy="75" r="12"/><circle cx="88" cy="48" r="5"/>':
            balls = self.simulate(pieces_of(self.shapes(svg(body), *BODY, *PIECES)), [(0.4, 1.2), (1.3, 1.2)])
            self.assert_near([x for x, _ in balls], [0.4, 1.3], 0.0001)
            self.assert_near([y for _, y in balls], [1.1, 1.1], 0.011)  # Box2D gives a polygon a skin of 0.01

    def test_long_straight_edges_stay_where_they_are(self):
        for seed in range(12):
            chance = random.Random(seed)
            radius, angle = chance.choice([0.3, 1, 3, 12]), chance.choice([0, chance.uniform(0, math.pi)])
            body = (f'<rect x="-40" y="-20" width="80" height="40" rx="{radius}" '
                    f'transform="rotate({math.degrees(angle)})"/>')
            for options in (), ("--overlaps", "silhouette"), ("--overlaps", "trim", "--polygons"):
                done = self.pathflat("-f", "json", "--compact", "-t", "0.5", "-p", "6", *options, stdin=svg(body))
                (ring,) = lines_of(json.loads(done.out)["shapes"])
                for x, y in itertools.product((radius - 40, 0, 40 - radius), (-20, 20)):
                    p = complex(x, y) * complex(math.cos(angle), math.sin(angle))
                    self.assertLess(LineString(ring).distance(Point(p.real, p.imag)), 1e-5, (seed, options))

    def test_the_guide(self):
        self.put("rocket.svg", (TESTDATA / "recipes/rocket.svg").read_bytes())
        (command,) = re.findall(r"```sh\npathflat (.*?-o body.json.*?)```", GUIDE, re.S)
        self.pathflat(*shlex.split(command.replace("\\\n", "")), "--strict")
        names = {}
        exec(re.findall(r"```python\n(.*?)```", GUIDE, re.S)[0].replace("body.json", str(self.folder / "body.json")), names)
        self.assertTrue(1 < len(names["pieces"]) < 10)
        self.assert_solid(names["pieces"])
