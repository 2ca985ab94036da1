"""What the SVG reader keeps for a page: themes, blend modes and metadata. And the user's own style sheet."""

import base64
import json

from cli.harness import Case, area, bounds, svg, xaml

BOX = 'width="10" height="10"'


class Themes(Case):
    def test_fills(self):
        for body, root, expected in [
            ("", "", ("#000000", "inherit")),
            ('fill="black"', "", ("#000000", None)),
            ('fill="initial"', "", ("#000000", None)),
            ('fill="CURRENTCOLOR"', "", ("#000000", "currentColor")),
            ("", 'fill="currentColor" color="red"', ("#ff0000", "currentColor")),
            ('fill="currentColor" color="red"', "", ("#ff0000", None)),
            ('fill="currentColor" color="var(--c, red)"', "", ("#ff0000", "var(--c, #ff0000)")),
            ('style="fill: var( --a , var(--b, currentColor))"', "", ("#000000", "var(--a, var(--b, currentColor))")),
            ('fill="var(--a, red)"', 'style="--a: blue"', ("#0000ff", "var(--a, #0000ff)")),
            ('fill="var(--a, red)" style="--a: blue"', "", ("#0000ff", None)),
            ('fill="rgb(var(--r, 255) 0 0)"', "", ("#ff0000", None)),
        ]:
            with self.subTest(body=body, root=root):
                (shape,) = self.shapes(svg(f"<rect {BOX} {body}/>", f'viewBox="0 0 10 10" {root}'))
                self.assertEqual((shape["fill"], shape.get("fillTheme")), expected)

    def test_a_variable_without_a_fallback_falls_back_on_what_is_inherited(self):
        shapes = self.shapes(svg(f'<rect {BOX} fill="var(--a)"/><g fill="red"><rect {BOX} fill="var(--a)"/></g>'),
                             warning="no valid value")
        self.assertEqual([shape["fillTheme"] for shape in shapes], ["var(--a)", "var(--a, #ff0000)"])

    def test_a_variable_that_falls_back_on_none_gets_a_note(self):
        shapes = self.shapes(svg(f'<rect {BOX} fill="var(--a, none)"/><rect {BOX} fill="var(--a, transparent)"/>'),
                             "--strict", warning="note: a variable")
        self.assertEqual([shape.get("fillTheme") for shape in shapes], [None, "var(--a, rgba(0, 0, 0, 0))"])

    def test_an_embedded_image_is_out_of_reach(self):
        data = base64.b64encode(svg(f'<rect {BOX} fill="currentColor"/>').encode()).decode()
        (shape,) = self.shapes(svg(f'<image {BOX} href="data:image/svg+xml;base64,{data}"/>'), "--style",
                               "rect { fill: red }")
        self.assertEqual((shape["fill"], shape.get("fillTheme")), ("#000000", None))

    def test_themes_weld_only_with_their_like_where_the_format_keeps_them(self):
        text = svg(f'<rect {BOX} fill="#000"/><rect x="5" {BOX}/><rect x="10" {BOX} fill="currentColor"/>'
                   '<path d="M18 5H30" fill="none" stroke="currentColor" stroke-width="10"/>')
        options = "--strokes", "outline", "--overlaps", "weld"
        shapes = [shape for shape in self.shapes(text, *options) if shape["fill"]]
        self.assertEqual([(shape.get("fillTheme"), round(area([shape]))) for shape in shapes],
                         [(None, 50), ("inherit", 50), ("currentColor", 200)])
        self.assertEqual(self.path(text, *options, "--drop-unpainted").count("M"), 1)


class Blending(Case):
    def test_a_format_without_blend_modes_warns(self):
        text = svg(f'<rect {BOX} style="mix-blend-mode: screen"/>')
        self.assertEqual(self.shapes(text)[0]["effects"][0]["blend"], "screen")
        self.assertIn("a blend mode was not applied", self.pathflat("-f", "csv", stdin=text).err)

    def test_a_clip_that_is_cut_away_still_isolates(self):
        text = svg(f'<g clip-path="inset(1px)"><rect {BOX} style="mix-blend-mode: screen"/></g>')
        self.assertEqual([each.get("isolated") for each in self.shapes(text)[0]["effects"]], [True, None])


class Metadata(Case):
    def test_only_licences_and_inert_attributes_are_kept(self):
        body = f"<!-- a remark --><!-- (c) Copyright holder --><style><![CDATA[/*<!--! no -->*/]]></style><rect {BOX}/>"
        root = f'{BOX} onload="x()" class="a" data-b="c" aria-hidden="true"'
        metadata = self.document("<!--! first -->" + svg(body, root))["metadata"]
        self.assertEqual(metadata, {"attributes": {"class": "a", "aria-hidden": "true"},
                                    "comments": ["! first ", " (c) Copyright holder "]})

    def test_no_handler_is_carried_into_svg(self):
        text = svg(f'<a href="javascript:x()"><rect {BOX} onclick="x()" ONLOAD="x()" data-a="b"/></a>')
        out = self.pathflat("--attributes", "*", stdin=text).out
        self.assertIn('data-a="b"', out)
        self.assertNotIn("x()", out)

    def test_each_symbol_of_a_sprite_has_its_own(self):
        text = svg(f'<!--!all--><symbol id="a"><!--!own--><title>A</title><rect {BOX}/></symbol><symbol id="b">'
                   f'<rect {BOX}/></symbol>')
        found = [json.loads(line) for line in self.pathflat("-f", "json", "--strict", stdin=text).out.splitlines()]
        self.assertEqual([(each["key"], each["metadata"].get("title"), each["metadata"]["comments"]) for each in found],
                         [("a", "A", ["!all", "!own"]), ("b", None, ["!all"])])


class UserStyle(Case):
    def test_it_wins_over_everything(self):
        text = svg(f'<style>#a {{ fill: red !important }}</style>'
                   f'<rect id="a" {BOX} style="stroke: red !important; stroke-width: 3"/>')
        (shape,) = self.shapes(text, "--style", "* { fill: var(--a); stroke: lime }", "--style", "svg { --a: blue }")
        self.assertEqual((shape["fill"], shape["stroke"], shape["strokeWidth"]), ("#0000ff", "#00ff00", 3))

    def test_what_has_no_effect_is_reported(self):
        self.assertIn("takes CSS rules", self.pathflat("--style", "fill: red", stdin=svg(""), status=2).err)
        self.shapes(xaml('<Path Data="M0 0H9V9"/>'), "--style", "* { fill: red }", warning="--style was not applied")


class Filters(Case):
    def test_a_shape_is_left_out_if_its_filter_never_shows_it(self):
        shadow = '<feOffset in="SourceAlpha" dy="1"/><feGaussianBlur stdDeviation="1" result="s"/>'
        for primitives, count in [
            (shadow, 0),
            ('<feGaussianBlur stdDeviation="1"/><feFlood/>', 0),
            (shadow + '<feMerge><feMergeNode in="s"/></feMerge>', 0),
            (shadow + '<feMerge><feMergeNode in="s"/><feMergeNode in="SourceGraphic"/></feMerge>', 1),
            ('<feFlood result="f"/>'
             '<feBlend in="SourceGraphic" in2="f" result="shape"/>' + shadow + '<feBlend in2="shape"/>', 1),
            ('<feGaussianBlur stdDeviation="1"/>', 1),
            ("<feDropShadow/>", 1),
        ]:
            with self.subTest(primitives):
                text = svg(f'<filter id="f">{primitives}</filter><rect id="r" {BOX}/><use href="#r" filter="url(#f)"/>')
                self.assertEqual(len(self.shapes(text, warning="filter")), 1 + count)


class Glyphs(Case):
    def test_a_glyph_is_drawn_by_its_children(self):
        def text(fill):
            return svg('<font horiz-adv-x="10"><font-face font-family="Own" units-per-em="10"/><glyph unicode="a">'
                       f'<g transform="translate(1 0)"><rect width="2" height="3" {fill}/></g>'
                       '<polygon points="4 0 6 0 6 5"/></glyph></font>'
                       '<text y="20" font-family="Own" font-size="10">a</text>')
        self.assert_near(bounds(self.shapes(text(""), "--no-system-fonts")), [1, 15, 6, 20])
        self.assert_near(bounds(self.shapes(text('fill="red"'), "--no-system-fonts", warning="lost its colours")),
                         [1, 15, 6, 20])
