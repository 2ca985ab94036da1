"""--mesh, confirmed by GEOS, and the recipe for games."""

import json
import re
import shlex
from xml.etree import ElementTree

from shapely.geometry import MultiPolygon, Polygon
from shapely.ops import unary_union

from cli.harness import ROOT, SVG, TESTDATA, Case, signed_area, svg

DRAWING = svg(
    '<path fill-rule="evenodd" d="M5 5H60V60H5Z M5 30L20 20V40Z M45 45a9 9 0 1 1 1 -1Z M60 60H70V70Z"/>'
    '<path d="M70 5L90 45L60 20H99L65 45Z" fill="red" stroke="blue"/><path d="M5 90Q50 50 95 90" fill="none" stroke="red"/>'
)


def area_of(shape):
    polygons = []
    for ring in shape["polylines"]:
        if ring["hole"]:
            polygons[-1][1].append(ring["points"])
        else:
            polygons.append((ring["points"], []))
    return MultiPolygon(polygons)


class Meshes(Case):
    def assert_tiled(self, shape, most_corners):
        vertices = [tuple(p) for p in shape["mesh"]["vertices"]]
        self.assertEqual(vertices, list(dict.fromkeys(tuple(p) for ring in shape["polylines"] for p in ring["points"])))
        faces = [[vertices[i] for i in face] for face in shape["mesh"]["faces"]]
        for face in faces:
            self.assertLessEqual(len(face), most_corners)
            self.assertGreater(signed_area(face + face[:1]), 0)
            self.assertEqual(len(Polygon(face).convex_hull.exterior.coords), len(face) + 1)
        whole = area_of(shape)
        self.assertTrue(unary_union([Polygon(face) for face in faces]).equals(whole))
        self.assert_near(sum(Polygon(face).area for face in faces), whole.area, 1e-9 * whole.area)

    def test_faces_tile_the_polygons_under_any_options(self):
        for options in ("", "--flip-y", "--compact -t 1", "-p 0", "-p 20", "--max-segment 3", "--offset 1 --mirror x -q", "--strokes outline --overlaps trim"):
            polygons = self.document(DRAWING, "--polygons", *options.split())["shapes"]
            for kind, most_corners in ("triangles", 3), ("convex", 8):
                with self.subTest(options=options, kind=kind):
                    shapes = self.document(DRAWING, "--mesh", kind, *options.split())["shapes"]
                    self.assertEqual(["mesh" in shape for shape in shapes], [shape["fill"] is not None for shape in shapes])
                    for shape in filter(lambda shape: shape["fill"], shapes):
                        self.assert_tiled(shape, most_corners)
                        del shape["mesh"]
                    self.assertEqual(shapes, polygons)

    def test_bare_path_data(self):
        (shape,) = self.shapes("M0 0V4H4V0Z", "--mesh", "convex")
        self.assert_tiled(shape, 8)
        self.assertEqual(len(shape["mesh"]["faces"]), 1)

    def test_a_large_drawing_in_runs(self):
        text = svg("".join(f'<path d="M{i} 0h1v1z"/>' for i in range(5000)), 'viewBox="0 0 5000 1"')
        shapes = self.document(text, "--mesh", "triangles", "-j", "2")["shapes"]
        self.assertEqual([shape["mesh"]["vertices"] for shape in shapes], [[[i, 0], [i + 1, 0], [i + 1, 1]] for i in range(5000)])

    def test_the_preview_shows_the_faces(self):
        shapes = self.document(DRAWING, "--mesh", "convex", "--preview", "p.svg")["shapes"]
        faces = ElementTree.parse(self.folder / "p.svg").find(f".//{SVG}path[@id='faces']")
        self.assertEqual(faces.get("d").count("Z"), sum(len(shape["mesh"]["faces"]) for shape in shapes if shape["fill"]))

    def test_wrong_usage(self):
        for options in ("-f svg", "-f geojson", "-f dxf", "-f json --to arcs", "-f json --tracks", "-f json --order travel", "-f json --hatch 1"):
            self.assertIn("--mesh", self.pathflat("--mesh", "convex", *options.split(), stdin=DRAWING, status=2).err)

    def test_the_recipes(self):
        self.put("rocket.svg", (TESTDATA / "recipes/rocket.svg").read_bytes())
        for command in re.findall(r"```sh\npathflat (.*?)```", (ROOT / "docs/guides/game.md").read_text(), re.S):
            self.pathflat(*shlex.split(command.replace("\\\n", "")), "--strict")
        (body,) = json.loads((self.folder / "body.json").read_text())["shapes"]
        self.assert_tiled(body, 8)
        self.assertTrue(len(body["mesh"]["vertices"]) < 25 and len(body["mesh"]["faces"]) < 10)
        self.assert_near(area_of(body).bounds, [(50 - 128) / 64, -40 / 64, (246 - 128) / 64, 40 / 64], 0.03)
        for shape in json.loads((self.folder / "look.json").read_text())["shapes"]:
            self.assert_tiled(shape, 3)
