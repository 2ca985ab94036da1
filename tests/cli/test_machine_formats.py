"""DXF read back with ezdxf, GeoJSON with GEOS, and G-code by following it; and --origin."""

import json
import math
import random

import ezdxf
from shapely.geometry import shape as geometry_of

from cli.curves import DRAWING, PAGE, SAMPLING, TRUE_CURVES_UP, Machine, by_angle, ellipse, hausdorff
from cli.harness import Case, bounds, svg


def layers(*names):
    groups = (f'<g i:groupmode="layer" i:label="{name}"><path id="{name}" d="M0 0H9" stroke="red" fill="none"/></g>' for name in names)
    return svg("".join(groups), f'{PAGE} xmlns:i="http://www.inkscape.org/namespaces/inkscape"')


class Dxf(Case):
    def read(self, text, *options):
        self.pathflat("-o", "a.dxf", *options, stdin=text)
        document = ezdxf.readfile(self.folder / "a.dxf")
        audit = document.audit()
        self.assertEqual([problem.message for problem in audit.errors + audit.fixes], [])
        return document

    @staticmethod
    def follow(entity):
        if entity.dxftype() == "SPLINE":
            return [complex(p.x, p.y) for p in entity.construction_tool().approximate(max(600, 40 * entity.control_point_count()))]
        if entity.dxftype() == "LINE":
            return [complex(p.x, p.y) for p in (entity.dxf.start, entity.dxf.end)]
        if entity.dxftype() != "LWPOLYLINE":
            return [complex(p.x, p.y) for p in entity.flattening(SAMPLING / 10)]
        vertices = [(complex(x, y), bulge) for x, y, bulge in entity.get_points("xyb")]
        ends = vertices[1:] + vertices[:1] * entity.closed
        return [vertices[0][0]] + [p for (start, bulge), (end, _) in zip(vertices, ends) for p in by_angle(start, 4 * math.atan(bulge), end)]

    def test_each_kind_of_curve_holds_the_tolerance_in_millimetres_with_y_up(self):
        for kind, entity_type in {"lines": "LWPOLYLINE", "arcs": "LWPOLYLINE", "conics": "SPLINE", "cubics": "SPLINE"}.items():
            document = self.read(DRAWING, "--to", kind, "-t", "0.05")
            self.assertEqual((document.dxfversion, document.header["$INSUNITS"]), ("AC1015", 4))
            for entity, truth in zip(document.modelspace(), TRUE_CURVES_UP, strict=True):
                self.assertEqual(entity.dxftype(), entity_type)
                self.assertLessEqual(hausdorff(self.follow(entity), truth), 0.05 + 3 * SAMPLING, kind)

    def test_an_ellipse_is_exact_at_any_tolerance(self):
        spline = self.read(DRAWING, "--to", "conics", "-t", "1", "-p", "6").modelspace()[1]
        self.assertEqual((spline.dxf.degree, len(spline.weights)), (2, 7))
        self.assertLessEqual(hausdorff(self.follow(spline), TRUE_CURVES_UP[1]), SAMPLING)

    def separate(self, body, kind, *options):
        return list(self.read(svg(body, PAGE), "--dxf-entities", "separate", "--to", kind, *options).modelspace())

    def test_separate_entities_are_the_simplest_that_will_do(self):
        plate = '<rect x="5" y="5" width="50" height="30" rx="8"/><circle cx="30" cy="20" r="6" transform="rotate(20 30 20)"/>'
        for kind in "arcs", "conics":
            *outline, hole = self.separate(plate, kind)
            self.assertEqual([e.dxftype() for e in outline], ["LINE", "ARC"] * 4)
            self.assertEqual([(e.dxf.radius, e.dxf.start_angle) for e in outline[1::2]], [(8, 0), (8, 270), (8, 180), (8, 90)])
            self.assertEqual((hole.dxftype(), hole.dxf.center, hole.dxf.radius), ("CIRCLE", (30, 60, 0), 6))
            self.assertEqual([e.dxftype() for e in self.separate('<path d="M20 20a9 9 0 1 1 9 9"/>', kind)], ["ARC"])
        others = '<ellipse cx="30" cy="20" rx="4" ry="10"/><path d="M20 20a9 5 30 1 1 3 4q9 0 9 9h5"/>'
        entities = self.separate(others, "conics")
        self.assertEqual([e.dxftype() for e in entities], ["ELLIPSE", "ELLIPSE", "SPLINE", "LINE"])
        self.assert_near([entities[0].dxf.major_axis.magnitude, entities[0].dxf.ratio, entities[2].dxf.degree], [10, 0.4, 3], 1e-6)

    def test_separate_entities_hold_the_tolerance(self):
        for kind in "lines", "arcs", "conics", "cubics":
            entities = iter(self.read(DRAWING, "--dxf-entities", "separate", "--to", kind, "-t", "0.05").modelspace())
            for truth in TRUE_CURVES_UP:
                line = self.chain(truth[0], truth[-1], entities)
                self.assertLessEqual(hausdorff(line, truth), 0.05 + 3 * SAMPLING, kind)

    def chain(self, start, end, entities):
        """Follows entities up to the end. Each must begin where the last one stopped, though an arc may be turned round."""
        line = []
        while not line or abs(line[-1] - end) > 0.01:
            entity = next(entities)
            points = self.follow(entity)
            if entity.dxftype() == "CIRCLE":
                return points
            if entity.dxftype() == "ELLIPSE" and (entity.dxf.start_param, round(entity.dxf.end_param, 6)) == (0, 3.141593):
                return points + self.follow(next(entities))  # a tilted ellipse comes in halves
            at = line[-1] if line else start
            line += min(points, points[::-1], key=lambda way: abs(way[0] - at))
            self.assertLess(abs(line[-len(points)] - at), 3e-6 if len(line) > len(points) else 0.01)
        return line

    def test_separate_entities_meet_also_when_rounding_is_coarse(self):
        generator = random.Random(1)
        for kind in ("arcs", "conics") * 6:
            pick = lambda: f"{generator.uniform(1, 40):.3f}"
            arcs = "".join(f"A{(r := pick())} {generator.choice([r, pick()])} {pick()} {i % 2} {i // 2} {pick()} {pick()}" for i in range(4))
            body, options = f'<path d="M0 0{arcs}C{" ".join(pick() for _ in range(4))} 50 50"/>', ("-t", "0.1", "-p", generator.choice("25"))
            (whole,) = self.read(svg(body, PAGE), "--to", kind, *options).modelspace()
            line = self.chain(80j, 50 + 30j, iter(self.separate(body, kind, *options)))
            self.assertLessEqual(hausdorff(line, self.follow(whole)), 0.025 + 3 * SAMPLING, body)

    def test_closed_and_open_polylines_in_inches(self):
        document = self.read(svg('<rect width="25.4" height="80"/><path d="M0 0H5"/><path d="M1 1Z"/>', PAGE), "--unit", "in")
        self.assertEqual([(e.closed, len(e)) for e in document.modelspace()], [(True, 4), (False, 2), (False, 2)])
        self.assertEqual((document.header["$INSUNITS"], document.modelspace()[0][1][0]), (1, 1))

    def test_colours(self):
        text = svg('<path d="M0 0H1" stroke="blue" fill="red"/><path d="M0 0H1" fill="#ff8001" stroke="transparent"/><path d="M0 0H1"/>')
        self.assertEqual([(e.dxf.color, e.rgb) for e in self.read(text).modelspace()], [(5, None), (30, (255, 128, 1)), (7, None)])

    def test_layers_get_names_that_dxf_allows_and_stay_apart(self):
        document = self.read(layers("cut", "CUT", "a/b", "a:b", "x&#10;0&#10;EOF", "Gravür", "0", "y" * 300))
        names = [e.dxf.layer for e in document.modelspace()]
        self.assertEqual(names[:-1], ["cut", "CUT-2", "a_b", "a_b-2", "x_0_EOF", "Gravür", "0"])
        self.assertLessEqual(len(names[-1]), 255)
        self.assertTrue(all(name in document.layers for name in names))
        ids = [ezdxf.decode_dxf_unicode(e.get_xdata("PATHFLAT")[0].value) for e in document.modelspace()]
        self.assertEqual(ids[2:6], ["a/b", "a:b", "x 0 EOF", "Gravür"])

    def test_the_code_page_follows_the_names(self):
        for wanted in "Резка", "切断":
            self.assertEqual(self.read(layers(wanted)).modelspace()[0].dxf.layer, wanted)

    def test_what_the_code_page_lacks_is_escaped(self):
        self.pathflat("-o", "a.dxf", stdin=layers("Резка", "Größe", "GRÖßE", "a✂", "a\\U+2702", "🔥"))
        document = ezdxf.readfile(self.folder / "a.dxf")
        names = [e.dxf.layer for e in document.modelspace()]
        self.assertEqual([ezdxf.decode_dxf_unicode(name) for name in names], ["Резка", "Größe", "GRÖßE-2", "a✂", "a_U+2702", "U+1F525"])
        self.assertTrue(all(name in document.layers for name in names))

    def test_an_empty_drawing(self):
        self.assertEqual(len(self.read(svg("")).modelspace()), 0)


class Gcode(Case):
    def code(self, text, *options):
        return self.pathflat("-f", "gcode", *options, stdin=text).out

    def test_cuts_hold_the_tolerance_and_arcs_their_radius(self):
        for options in ([], ["--to", "arcs"], ["--to", "arcs", "-p", "1"]):
            machine = Machine(self.code(DRAWING, "-t", "0.1", *options))
            self.assertEqual((machine.lines[:5], machine.lines[-2:]), (["G21", "G90", "G17", "F1000", "M5"], ["M5", "M2"]))
            self.assertEqual(bool(machine.radius_errors), bool(options))
            self.assertLessEqual(max(machine.radius_errors, default=0), 0.001)
            for cut, truth in zip(machine.cuts, TRUE_CURVES_UP, strict=True):
                self.assertLessEqual(hausdorff(cut, truth), 0.1 + SAMPLING, options)

    def test_a_pen_in_inches(self):
        code = self.code(svg('<path d="M0 80H25.4" stroke="red"/>', PAGE), "--unit", "in", "--feed", "12.5", "--tool-on", r"G1 Z0 F5\nG4 P0.1",
                         "--tool-off", "G0 Z1", "--gcode-begin", "G54\nM8", "--gcode-end", "G0 X0 Y0")
        self.assertEqual(code.splitlines(), ["G20", "G90", "G17", "F12.5", "G54", "M8", "G0 Z1", "G0 X0 Y0", "G1 Z0 F5", "G4 P0.1",
                                             "G1 X1 Y0 F12.5", "G0 Z1", "G0 X0 Y0", "M2"])

    def test_invisible_shapes_are_not_cut_but_bare_path_data_is(self):
        hidden = "".join(f'<rect width="5" height="5" {paint}/>' for paint in ('fill="none"', 'opacity="0"', 'fill="none" stroke="transparent"'))
        self.assertEqual(len(Machine(self.code(svg(hidden + '<rect width="9" height="9"/>'))).cuts), 1)
        self.assertEqual(len(Machine(self.code("M0 0H5V5")).cuts), 1)

    def test_a_filled_shape_with_a_dashed_stroke_is_not_also_cut_solid(self):
        text = svg('<rect width="10" height="10" stroke="red" stroke-dasharray="2 3"/>', PAGE)
        self.assertEqual([abs(cut[-1] - cut[0]) for cut in Machine(self.code(text, "--strokes", "dashes")).cuts], [2] * 8)

    def test_an_area_without_a_stroke_keeps_its_outline_when_united_with_one_that_has(self):
        text = svg('<rect width="10" height="10" stroke="red" stroke-dasharray="2 3"/><rect x="5" width="20" height="5"/>', PAGE)
        for mode in ("weld", "silhouette"):
            cuts = Machine(self.code(text, "--strokes", "dashes", "--overlaps", mode)).cuts
            self.assertEqual(max(p.real for cut in cuts for p in cut), 25, mode)

    def test_every_ring_is_cut_after_those_inside_it(self):
        rings = "".join(f"M{40 - r} {40 - r}h{2 * r}v{2 * r}h{-2 * r}z" for r in (30, 20, 10, 5))
        for kind in ("lines", "arcs"):
            cuts = Machine(self.code(svg(f'<path fill-rule="evenodd" d="{rings}"/>', PAGE), "--polygons", "--to", kind)).cuts
            self.assertEqual([max(p.real for p in cut) - 40 for cut in cuts], [5, 10, 20, 30])

    def test_an_arc_too_small_for_a_controller_is_lines(self):
        machine = Machine(self.code(svg('<circle cx="1" cy="1" r="0.001"/>', PAGE), "--to", "arcs", "-t", "0.01"))
        self.assertEqual(machine.radius_errors, [])
        self.assertLess(hausdorff(machine.cuts[0], ellipse(1 + 79j, 0.001, 0.001)), 0.0001)

    def test_no_name_becomes_a_command(self):
        plain = Machine(self.code(layers("a"))).lines
        code = self.code(layers("a)&#10;M3 S9&#13;G0 X9 (MSG,!~?%é;" + "x" * 200))
        self.assertEqual(Machine(code).lines, plain)
        for line in code.splitlines():
            self.assertRegex(line, r"^;?[A-Za-z0-9 ._-]{1,78}$")


class GeoJson(Case):
    def features(self, text, *options):
        collection = json.loads(self.pathflat("-f", "geojson", *options, stdin=text).out)
        self.assertEqual(collection["type"], "FeatureCollection")
        found = [(feature["properties"], geometry_of(feature["geometry"])) for feature in collection["features"]]
        self.assertTrue(all(geometry.is_valid for _, geometry in found))
        return found

    def test_lines_and_rings_hold_the_tolerance_with_y_up(self):
        for (_, line), truth in zip(self.features(DRAWING, "-t", "0.05"), TRUE_CURVES_UP, strict=True):
            self.assertLessEqual(hausdorff([complex(*p) for p in line.coords], truth), 0.05 + SAMPLING)
        for (_, polygon), truth in zip(self.features(DRAWING.replace('fill="none" stroke', "fill"), "-t", "0.05"), TRUE_CURVES_UP[:2]):
            self.assertLessEqual(hausdorff([complex(*p) for p in polygon.exterior.coords], truth), 0.05 + SAMPLING)

    def test_fills_are_valid_polygons_that_follow_the_right_hand_rule(self):
        text = svg('<path fill-rule="evenodd" d="M0 0H9V9H0ZM3 3H6V6H3Z"/><path d="M0 0L8 8V0L0 8"/>')
        (_, frame), (_, bow_tie) = self.features(text)
        self.assertEqual([(g.geom_type, g.area) for g in (frame, bow_tie)], [("Polygon", 72), ("MultiPolygon", 32)])
        self.assertEqual((frame.exterior.is_ccw, frame.interiors[0].is_ccw), (True, False))

    def test_bare_path_data(self):
        found = [(g.geom_type, g.area) for _, g in self.features("M0 0H9V9H0ZM3 3V6H6V3ZM20 0Q25 9 30 0")]
        self.assertEqual(found, [("Polygon", 72), ("LineString", 0)])

    def test_a_dot_is_a_point(self):
        text = svg('<g fill="none" stroke="red" stroke-linecap="round"><path d="M1 1Z"/><path d="M0 0H1M2 0H3M5 5Z"/></g>')
        (_, dot), (_, mixed) = self.features(text)
        self.assertEqual([g.geom_type for g in (dot, *mixed.geoms)], ["Point", "MultiLineString", "Point"])

    def test_properties(self):
        ((properties, _),) = self.features(layers("a&quot;}&#10;b"))
        self.assertEqual([properties[key] for key in ("id", "layer", "fill", "stroke")], ['a"}\nb', 'a"}\nb', None, "#ff0000"])


class Options(Case):
    def test_origin(self):
        text = svg('<rect x="10" y="20" width="30" height="10"/>', 'width="200mm" height="100mm" viewBox="10 20 100 50"')
        for options, expected in (("--origin 0,0", [0, 0, 30, 10]), ("--origin center", [-50, -25, -20, -15]),
                                  ("--origin 5,-1cm --unit mm", [5, -10, 65, 10]), ("--origin 5,5 --flip-y", [5, 45, 35, 55]),
                                  ("--origin center --flip-y --unit mm", [-100, 30, -40, 50])):
            self.assert_near(bounds(self.shapes(text, *options.split())), expected)
        self.assertEqual(self.document(text, "--origin", "center")["viewBox"], [-50, -25, 100, 50])

    def test_what_a_format_cannot_hold_is_a_usage_error(self):
        for options, message in (("-f gcode --to conics", "G-code cannot hold --to conics; use --to lines or --to arcs"),
                                 ("-f geojson --to arcs", "GeoJSON cannot hold --to arcs"), ("-o a.nc --unit px", "use --unit mm or --unit in"),
                                 ("-f gcode --tool-on M3\x1b[2J", "plain text"), ("-f dxf --clip keep", "clip")):
            self.assertIn(message, self.pathflat(*options.split(), stdin=DRAWING, status=2).err)
        self.assertEqual(self.files(), [])
