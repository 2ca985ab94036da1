"""Which lines a machine follows."""

import json
import math

from shapely.geometry import Point

from cli.curves import PAGE, Machine
from cli.harness import length, svg
from cli.machines import MachineCase, as_drawn, total

RED = 'fill="none" stroke="red"'
STAR = '<path d="M50 10L68 64L21 31H79L32 64Z"/>'


def bezier_circle(r, paint):
    k = 4 / 3 * (math.sqrt(2) - 1) * r
    return f'<path {paint} d="M{40 + r} 40c0 {k} {k - r} {r} {-r} {r}s{-r} {k - r} {-r} {-r}s{r - k} {-r} {r} {-r}s{r} {r - k} {r} {r}z"/>'


class Borders(MachineCase):
    def test_a_stroke_and_its_own_border_are_one_track(self):
        box = '<rect x="10" y="10" width="30" height="20" stroke="red"/>'
        for options in "", "--polygons", "--overlaps weld", "--drop-duplicates --join 0.1":
            self.assert_length(box, options, 100)

    def test_also_when_markers_are_drawn_between_them(self):
        self.assert_length('<marker id="m"/><path d="M10 10h30v20h-30z" stroke="red" marker-start="url(#m)" paint-order="fill markers"/>', "", 100)

    def test_a_clipped_fill_has_the_edge_that_its_stroke_lacks(self):
        body = '<clipPath id="c"><rect width="25" height="80"/></clipPath><rect x="10" y="10" width="30" height="20" fill="blue" stroke="red" clip-path="url(#c)"/>'
        self.assert_length(body, "", 70)
        shapes = json.loads(self.run_on(body, "json").out)["shapes"]
        self.assertEqual([(shape["stroke"], length([shape])) for shape in shapes], [("#0000ff", 20), ("#ff0000", 50)])

    def test_an_open_fill_is_closed_only_as_a_polygon(self):
        corner = '<path d="M10 10h30v40" stroke="red"/>'
        self.assert_length(corner, "", 70)
        self.assert_length(corner, "--polygons", 120)

    def test_a_welded_border_yields_to_the_strokes_of_its_members(self):
        # 120 round both, and 20 of the upper one's stroke inside.
        self.assert_length('<rect x="10" y="10" width="20" height="20" stroke="red"/><rect x="20" y="20" width="20" height="20" stroke="red"/>', "--overlaps weld", 140)

    def test_dashes_are_not_also_cut_solid(self):
        self.assert_length(f'<circle cx="40" cy="40" r="{50 / math.pi}" stroke="red" stroke-dasharray="4 6"/>', "--strokes dashes --overlaps trim", 40)

    def test_lines_without_a_stroke_survive_every_option(self):
        lines = '<path d="M10 10h30"/><path d="M40 10v20"/><path d="M50 50h10v10h-10zM70 50h5"/>'
        for options in "", "--join 0.1", "--drop-duplicates", "--polygons", "--overlaps weld", "--crop":
            self.assert_length(lines, options, 95)

    def test_an_invisible_stroke_takes_no_edge_away(self):
        self.assert_length('<rect width="10" height="10" stroke="transparent" stroke-dasharray="1"/>', "--strokes dashes", 40)

    def test_only_dxf_has_invisible_shapes(self):
        body = '<rect width="10" height="10" fill="none"/><rect x="20" width="5" height="5"/>'
        self.assertEqual([total(self.tracks(body, format=f)) for f in ("dxf", "gcode", "hpgl", "json")], [60, 20, 20, 20])
        self.assert_length(body, "--drop-unpainted", 20)

    def test_a_note_tells_of_them(self):
        frame = '<rect width="100" height="80" fill="none"/><rect width="9" height="9"/>'
        self.assertIn("--drop-unpainted", self.run_on(frame, "dxf", "--strict").err)
        self.assertEqual(self.run_on(frame, "dxf", "--drop-unpainted").err, "")

    def test_the_edge_that_a_cover_makes_is_cut_once(self):
        plate = '<rect x="{}" y="{}" width="40" height="30" fill="{}" stroke="{}"/>'
        for back, front in ("red", "red"), ("none", "red"), ("red", "none"):
            for mode in "trim", "weld":
                self.assert_length(plate.format(10, 10, "tan", back) + plate.format(30, 20, "gray", front), f"--overlaps {mode}", 240)

    def test_holes_come_first_also_after_a_weld(self):
        for paint in "", 'stroke="red"':
            body = f'<g {paint}><path fill-rule="evenodd" d="M10 10h30v30h-30zM15 15h5v5h-5z"/><rect x="35" y="20" width="20" height="5"/></g>'
            first = self.tracks(body, "--overlaps", "weld", "--polygons")[0]
            self.assertEqual(as_drawn([first]).bounds, (15, 15, 20, 20))

    def test_polygons_keep_true_circles(self):
        body = '<path fill-rule="evenodd" d="M10 40a20 20 0 0 1 40 0a20 20 0 0 1 -40 0M25 40a5 5 0 0 1 10 0a5 5 0 0 1 -10 0"/>'
        moves = [line[:2] for line in self.run_on(body, "gcode", "--polygons", "--to", "arcs").out.splitlines() if " I" in line]
        self.assertEqual(moves, ["G2", "G2", "G3", "G3"])

    def test_a_hairline_stays_one(self):
        (shape,) = json.loads(self.run_on(f'<path d="M0 0H9" {RED} stroke-width="0.01"/>', "json").out)["shapes"]
        self.assertEqual(shape["strokeWidth"], 0.01)


class Duplicates(MachineCase):
    def colours(self, body, *options):
        return [(shape["stroke"], length([shape])) for shape in json.loads(self.run_on(body, "json", "--drop-duplicates", *options).out)["shapes"]]

    def test_a_border_yields_to_a_later_one_and_to_any_stroke(self):
        body = f'<path d="M0 0V10" {RED}/><rect width="10" height="10" fill="blue"/><rect x="10" width="10" height="10" fill="lime"/>'
        self.assertEqual(self.colours(body), [("#ff0000", 10), ("#0000ff", 20), ("#00ff00", 40)])

    def test_strokes_of_two_colours_both_stay(self):
        self.assertEqual(len(self.colours(f'<path d="M0 0V10" {RED}/><path d="M0 0V10" stroke="blue"/>')), 2)

    def test_a_ring_stays_whole_where_there_is_a_choice(self):
        self.assertEqual([total([line]) for line in self.tracks(f'<path d="M0 5H30M10 5h10v10h-10z" {RED}/>', "--drop-duplicates")], [10, 10, 40])

    def test_a_bezier_copy_of_a_circle_leaves_no_crumbs_and_keeps_its_guarantee(self):
        body = f'<circle cx="40" cy="40" r="20" {RED}/>' + bezier_circle(20.01, RED)
        pictured = self.shapes(svg(body, PAGE), "--drop-duplicates", "-t", "0.05")
        self.assertEqual([len(shape["polylines"]) for shape in pictured], [1])
        for kind in "lines", "arcs":
            kept = as_drawn(self.tracks(body, "--drop-duplicates", "-t", "0.05", "--to", kind))
            self.assertEqual(len(kept.geoms), 1)
            self.assertGreaterEqual(kept.distance(Point(40, 40)), 20.01 - 0.05)

    def test_what_is_left_of_a_curve_is_still_a_curve(self):
        body = f'<path d="M20 40a20 20 0 0 1 40 0" {RED}/><circle cx="40" cy="40" r="20" {RED}/>'
        self.assert_length(body, "--drop-duplicates --to conics", 40 * math.pi, formats=["dxf"])

    def test_of_equal_fills_the_one_on_top_stays(self):
        hands, face = '<rect x="4" y="4" width="2" height="2"/>', '<rect width="10" height="10" fill="white"/>'
        self.assertEqual([shape["fill"] for shape in self.shapes(svg(hands + face + hands), "--drop-duplicates")], ["#ffffff", "#000000"])


class Overlaps(MachineCase):
    def test_the_parts_of_one_shape_are_welded(self):
        self.assertEqual(length(self.shapes(svg('<path d="M0 0h20v20H0zM10 10h20v20H10z"/>'), "--overlaps", "weld")), 120)

    def test_trim_gives_the_same_lines_for_any_kind_of_curve(self):
        for shape in STAR, '<path d="M10 10h30v40"/>':
            body = '<rect width="100" height="80" fill="white"/>' + shape
            lengths = [total(self.tracks(body, "--overlaps", "trim", "--to", kind, format="dxf")) for kind in ("lines", "arcs", "conics")]
            self.assert_near(lengths, [lengths[0]] * 3, 0.05)

    def test_unfilled_outlines_are_united_on_request(self):
        body = f'<g {RED}><path d="M12 12h4v4h-4z"/><path d="M10 10h20v20H10z"/><path d="M20 20h20v20H20z"/><path d="M40 20h10v20H40z"/><path d="M0 70H9"/></g>'
        self.assertIn("--overlaps unite", self.run_on(body, "dxf", "--overlaps", "weld").err)
        self.assertEqual([total([line]) for line in self.tracks(body, "--overlaps", "unite")], [16, 140, 9])

    def test_an_outline_that_reaches_into_a_hole_makes_it_smaller(self):
        body = f'<g {RED}><path d="M10 10h30v30H10z"/><path d="M20 20h10v10H20z"/><path d="M25 15h30v20H25z"/></g>'
        self.assertEqual([total([line]) for line in self.tracks(body, "--overlaps", "unite")], [30, 150])


class Controllers(MachineCase):
    LINE = f'<path d="M10 10H20" {RED}/>'

    def test_a_feed_and_the_opening_commands_come_before_any_move(self):
        code = self.run_on(self.LINE, "gcode", "--tool-off", "G1 Z3", "--feed", "300", "--gcode-begin", "G92 Z0").out
        self.assertEqual(code.splitlines()[3:6], ["F300", "G92 Z0", "G1 Z3"])

    def test_the_tool_is_off_before_any_travel_and_after_the_zero_of_z(self):
        for begin, expected in {
            "G0 X0 Y0": "^|G0 X0 Y0", "G92 Z0|g0x5y5": "G92 Z0|^|g0x5y5", "G0 X5|G92 Z0": "G92 Z0|^|G0 X5", "G92 X0 Y0": "G92 X0 Y0|^",
            "G0 X5|G92 X0 Z0": "G92 Z0|^|G0 X5|G92 X0", "$H|M92 X80|G28": "$H|M92 X80|^|G28|^", "M8 (X1) ; Y2": "M8 (X1) ; Y2|^",
            "G0 Z20|G0 X5": "^|G0 Z20|G0 X5|^", "G0 X5|G38.2 Z-9|G92 Z0": "^|G0 X5|G38.2 Z-9|G92 Z0|^",
        }.items():
            text = begin.replace("|", r"\n")
            for config in f"gcode-begin = '{text}'", f"[[operation]]\nbegin = '{text}'":
                self.put("job.toml", config)
                code = self.run_on(self.LINE, "gcode", "--tool-on", "G1 Z0", "--tool-off", "G0 Z3", "--config", "job.toml").out
                opening = [line for line in code[: code.index("G0 X10")].splitlines()[3:] if line[0] not in "F;"]
                self.assertEqual("|".join(opening).replace("G0 Z3", "^"), expected)
        self.put("job.toml", "gcode-begin = 'G0 X0'\n[[operation]]\ntool-off = 'G0 Z7'")
        self.assertIn("G0 Z7\nG0 X0\n", self.run_on(self.LINE, "gcode", "--config", "job.toml").out)

    def test_an_arc_too_large_for_single_precision_is_lines(self):
        for radius, arcs in (2000, 1), (40000, 0):
            code = self.run_on(f'<path d="M0 40A{radius} {radius} 0 0 1 100 40" {RED}/>', "gcode", "--to", "arcs").out
            self.assertEqual(len(Machine(code).radius_errors), arcs)
            self.assertAlmostEqual(max(p.imag for p in Machine(code).cuts[0]), 40 + 50**2 / 2 / radius, delta=0.01)

    def test_notes(self):
        power = ("--tool-on", "M4 S100")
        self.assertEqual(self.run_on(self.LINE, "gcode", *power).err, "")
        self.assertIn("--tool-on", self.run_on(self.LINE, "gcode", "--strict").err)
        self.assertIn("leaves the page by 5 mm; --crop", self.run_on(f'<path d="M90 10H105" {RED}/>', "gcode", *power).err)
        self.assertIn("--strokes dashes", self.run_on(f'<path d="M0 0H9" {RED} stroke-dasharray="1"/>', "dxf").err)
        self.assertIn("--dxf-entities", self.run_on('<circle cx="9" cy="9" r="5"/>', "dxf", "--to", "conics").err)
        self.assertIn("26.46 by 26.46 mm; set another with --width", self.pathflat("-f", "dxf", stdin=svg(self.LINE)).err)
        self.assertEqual(self.pathflat("-f", "dxf", "--width", "50", stdin=svg(self.LINE)).err, "")
