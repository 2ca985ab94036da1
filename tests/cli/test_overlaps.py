"""--polygons and --overlaps."""

import math

from cli.harness import Case, area, bounds, length, lines_of, signed_area, steps, svg

LINE = '<path d="M0 20H100" stroke="red" fill="none"/>'


def box(x, y, side, fill="black", more=""):
    return f'<rect x="{x}" y="{y}" width="{side}" height="{side}" fill="{fill}" {more}/>'


def holes(shape):
    return [line["hole"] for line in shape["polylines"]]


class Polygons(Case):
    def polygons(self, body, *options, **more):
        return self.shapes(svg(body), "--polygons", *options, **more)

    def test_the_fill_rule_is_resolved_and_holes_follow_their_ring(self):
        data = "M10 10h10v10h-10zM50 0h9v9h-9zM0 0v30h30v-30z"
        (shape,) = self.polygons(f'<path fill-rule="evenodd" d="{data}"/>')
        self.assertEqual([signed_area(line) for line in lines_of([shape])], [81, 900, -100])
        self.assertEqual(holes(shape), [False, False, True])
        (shape,) = self.polygons('<path d="M0 0h30v30h-30zM10 10h10v10h-10z"/>')
        self.assertEqual([signed_area(line) for line in lines_of([shape])], [900])

    def test_an_open_figure_of_eight_becomes_two_triangles_with_y_either_way(self):
        for options in ([], ["--flip-y"]):
            shapes = self.polygons('<path d="M0 0L20 20V0L0 20"/>', *options)
            self.assertEqual([signed_area(line) for line in lines_of(shapes)], [100, 100])

    def test_a_valid_shape_keeps_its_vertices_and_its_stroke(self):
        drawing = svg('<circle cx="50" cy="50" r="33" stroke="red"/>')
        (shape,) = self.shapes(drawing, "--polygons", "-t", "0.1")
        self.assertEqual(lines_of([shape]), lines_of(self.shapes(drawing, "-t", "0.1")))
        self.assertEqual(shape["stroke"], "#ff0000")

    def test_a_stroke_that_differs_from_the_rings_is_set_apart(self):
        fill, stroke = self.polygons('<path d="M0 0H30V40" stroke="red"/>')
        self.assertEqual((length([fill]), fill["stroke"]), (120, None))
        self.assertEqual((length([stroke]), stroke["fill"]), (70, None))

    def test_mended_rings_keep_their_spacing(self):
        shapes = self.polygons('<path d="M0 0h20v20h-20zM10 10h20v20h-20z"/>', "--max-segment", "2")
        self.assertEqual((area(shapes), max(steps(*lines_of(shapes)))), (700, 2))

    def test_a_shape_that_rounding_takes_away_is_named(self):
        self.polygons(box(0, 0, 9) + box(20, 20, 0.2), "-p", "0", "-t", "1", warning="too thin to be a polygon")

    def test_bare_path_data_is_an_area_where_it_encloses_one(self):
        self.assertEqual(self.path("M0 0V9H9M20 0H30", "--polygons").split("\n"), ["M0 0L9 9L0 9Z", "M20 0L30 0"])
        self.assertEqual(area(self.shapes("M0 0h4v4h-4z\nM2 2h4v4h-4z", "--overlaps", "weld")), 28)


class Trim(Case):
    def trim(self, body, *options, **more):
        return self.shapes(svg(body), "--overlaps", "trim", *options, **more)

    def test_later_opaque_fills_hide_lines_and_fills(self):
        shapes = self.trim(box(12, 12, 2) + box(0, 0, 20) + LINE + box(10, 10, 20, "blue") + LINE)
        self.assertEqual([area([shape]) for shape in shapes[::2]], [300, 400])
        self.assertEqual(lines_of(shapes[1::2]), [[[0, 20], [10, 20]], [[30, 20], [100, 20]], [[0, 20], [100, 20]]])

    def test_a_line_shows_on_the_edge_of_a_fill_but_not_between_two(self):
        self.assertEqual(length(self.trim(LINE + box(10, 0, 20))[:1]), 100)
        self.assertEqual(length(self.trim(LINE + box(10, 0, 20) + box(10, 20, 20))[:1]), 80)

    def test_what_is_translucent_hides_nothing_but_is_hidden(self):
        fading = '<linearGradient id="g"><stop/><stop offset="1" stop-opacity="0"/></linearGradient>'
        for cover in (box(10, 10, 20, more='fill-opacity=".9"'), box(10, 10, 20, more='opacity=".9"'), fading + box(10, 10, 20, "url(#g)")):
            line, veil, _ = self.trim(LINE + cover + box(20, 21, 20, "blue"))
            self.assertEqual((length([line]), area([veil])), (100, 310))

    def test_members_of_a_translucent_group_hide_each_other(self):
        outer, inner, _ = self.trim(f'{LINE}<g opacity=".5">{LINE}{box(10, 10, 20)}</g>')
        self.assertEqual((length([outer]), length([inner])), (100, 80))

    def test_neighbours_have_the_same_vertices(self):
        drawing = '<circle cx="40" cy="50" r="30"/><circle cx="60" cy="50" r="30" fill="red"/>'
        for options in ([], ["--compact"], ["--polygons", "-p", "0"]):
            lower, upper = ({tuple(p) for p in line} for line in lines_of(self.trim(drawing, "-t", "1", *options)))
            self.assertEqual({p for p in lower if math.dist(p, (40, 50)) < 28} - upper, set())
            self.assertEqual({p for p in upper if p[0] < 48} - lower, set())

    def test_dashes_stay_where_they_were(self):
        drawing = svg('<path d="M0 20H100" stroke="red" fill="none" stroke-dasharray="4 3"/>' + box(10, 10, 20))
        trimmed = self.pathflat("--overlaps", "trim", stdin=drawing).out
        dashes = lines_of(self.shapes(trimmed, "--strokes", "dashes")[:-1])
        self.assertEqual([[a[0], b[0]] for a, b in dashes[:4]], [[0, 4], [7, 10], [30, 32], [35, 39]])

    def test_a_wide_stroke_that_shows_beside_its_cover_gets_a_note_or_its_outline(self):
        drawing = '<path d="M0 12H100" stroke="red" stroke-width="6" fill="none"/>' + box(10, 10, 60)
        self.assertEqual(length(self.trim(drawing, warning="note: a wide stroke")[:1]), 40)
        outline, _ = self.trim(drawing, "--strokes", "auto")
        self.assertEqual((area([outline]), outline["fill"]), (600 - 60 * 5, "#ff0000"))
        self.assertEqual(length(self.trim(LINE + box(10, 10, 20), "--strokes", "auto")[:1]), 80)

    def test_both_sides_of_a_cut_keep_the_curve(self):
        drawing = svg(box(0, 0, 20) + '<circle cx="20" cy="20" r="9" fill="red"/>')
        lower, upper = self.path(drawing, "--overlaps", "trim", "--to", "cubics").split("\n")
        self.assertEqual(("C" in lower, "C" in upper), (True, True))


class Weld(Case):
    def weld(self, body, *options):
        return self.shapes(svg(body), "--overlaps", "weld", *options)

    def test_one_paint_is_one_shape_and_a_knock_out_is_gone_from_it(self):
        black, white = self.weld(box(0, 0, 20) + box(2, 2, 5, "white") + box(10, 10, 20, more='fill-rule="evenodd"'), "--polygons")
        self.assertEqual((area([black]), holes(black), area([white])), (675, [False, True], 25))

    def test_layers_stay_apart(self):
        layer = '<g xmlns:i="http://www.inkscape.org/namespaces/inkscape" i:groupmode="layer" i:label="top">'
        self.assertEqual([area([shape]) for shape in self.weld(f"{box(0, 0, 20)}{layer}{box(10, 10, 20)}</g>")], [300, 400])

    def test_translucent_paint_is_welded_too(self):
        veil = 'fill-opacity=".5"'
        self.assertEqual([area([shape]) for shape in self.weld(box(0, 0, 20, more=veil) + box(10, 10, 20, more=veil))], [700])

    def test_slanted_tiles_leave_no_sliver_and_no_spare_vertex(self):
        tiles = box(0, 0, 30, "red") + box(0, 0, 20) + "".join(box(x, y, 10) for x, y in [(20, 0), (20, 10), (0, 20), (10, 20), (20, 20)])
        for degrees in (7, 30, 45, 61):
            shapes = self.weld(f'<g transform="translate(50) rotate({degrees})">{tiles}</g>', "-t", "0.1")
            self.assertEqual([len(line) for line in lines_of(shapes)], [5])

    def test_welded_circles_are_arcs_again(self):
        drawing = svg('<circle cx="40" cy="50" r="30"/><circle cx="60" cy="50" r="30"/>')
        data = self.path(drawing, "--overlaps", "weld", "--to", "arcs")
        self.assertNotIn("L", data)
        self.assertLessEqual(data.count("A"), 4)

    def test_shapes_that_share_a_curve_weld_without_a_crack(self):
        drawing = '<path d="M50 0C90 30 0 45 50 100H0V0z"/><path d="M50 100C0 45 90 30 50 0H100V100z"/>'
        for options in ([], ["--compact"]):
            for ground in ("", box(0, 0, 100, "red")):
                (outline,) = lines_of(self.weld(ground + drawing, "-t", "0.1", *options))
                self.assert_near(signed_area(outline), 10000, 1)

    def test_a_gap_that_is_wide_anywhere_stays_open(self):
        # A slit 0.01 wide leads to a hole of 1 by 1, so that on average the gap is thin.
        drawing = '<path d="M0 0H100V10H99V9.99H2V9H1V10H0z"/><path d="M0 10H100V20H0z"/>'
        self.assertEqual(holes(*self.weld(drawing, "-t", "0.1", "--polygons")), [False, True])

    def test_a_silhouette_is_all_that_is_painted(self):
        unseen = box(60, 60, 9, "none") + box(80, 80, 9, more='opacity="0"')
        drawing = svg(box(10, 10, 20, "blue", 'fill-opacity=".3"') + LINE + unseen)
        (shape,) = self.shapes(drawing, "--overlaps", "silhouette")
        self.assertEqual((area([shape]), bounds([shape]), shape["fill"]), (480, [0, 10, 100, 30], "#000000"))
