"""Reading SVG: loading, the page, structure, style and names."""

import gzip
import math
import xml.etree.ElementTree as ET

from cli.harness import TESTDATA, Case, bounds, length, lines_of, svg

LINE = '<path d="M0 0H1"/>'
IMAGE = '<image href="a.png"/>'


class Loading(Case):
    def test_every_encoding_gives_the_same_result(self):
        text = (TESTDATA / "features.svg").read_text(encoding="utf-8")
        declared = lambda name: text.replace("UTF-8", name)
        expected = self.pathflat("-f", "json", stdin=text).out
        self.assertIn('"layer":"décor"', expected)
        for data in (text.encode("utf-8-sig"), declared("UTF-16").encode("utf-16"), text.encode("utf-16-be"), text.encode("utf-32"),
                     declared("ISO-8859-1").encode("latin-1"), declared("IBM850").encode("cp850"), declared("utf-16").encode(),
                     gzip.compress(text.encode()), text.replace("\n", "\r\n"), text.replace("\n", "\r"), text + "\0\0",
                     text.replace("<defs>", "<?pi a>b ?><defs>"), text.replace(' xmlns="http://www.w3.org/2000/svg"', "")):
            self.assertEqual(self.pathflat("-f", "json", stdin=data).out, expected)

    def test_an_undeclared_code_page_is_named(self):
        shapes = self.shapes(svg('<path id="é€" d="M0 0H1"/>').encode("cp1252"), warning="Windows-1252")
        self.assertEqual(shapes[0]["id"], "é€")

    def test_a_stray_byte_leaves_the_rest_utf8(self):
        text = svg('<path id="é" d="M0 0H1"/><!-- ? -->').encode().replace(b"?", b"\xa9")
        self.assertEqual(self.shapes(text, warning="not valid UTF-8")[0]["id"], "é")

    def test_prefixes(self):
        text = '<s:svg xmlns:s="http://www.w3.org/2000/svg" xmlns="urn:other"><s:line x2="2"/><line x2="9"/></s:svg>'
        self.assertEqual(self.path(text), "M0 0L2 0")

    def test_entities_expand_and_lines_stay_true(self):
        doctype = '<!DOCTYPE svg [\r<!ENTITY w "7"><!-- ]> -->\r\n<!ENTITY two "<path d=\'M0 0H&w;\'/>\n<g/>">]>\n'
        shapes = self.shapes(doctype + svg("&two;\n" + IMAGE), warning="<stdin>:6: warning: the image")
        self.assertEqual(lines_of(shapes), [[[0, 0], [7, 0]]])

    def test_a_document_of_many_chunks_keeps_its_structure_and_lines(self):
        rows = "".join(f'<s:g id="g{i}"><s:path d="M{i} 0H0" data-x="{"x" * (i % 90)}"/></s:g>\n' for i in range(9000))
        shapes = self.shapes(svg(f'<g id="all" xmlns:s="http://www.w3.org/2000/svg">{rows}{IMAGE}</g>'), warning=":9001: warning: the image")
        self.assertEqual([(s["groups"], s["polylines"][0]["points"][0][0]) for s in shapes], [(["all", f"g{i}"], i) for i in range(9000)])

    def test_metadata_and_values_of_several_lines_keep_the_line_count(self):
        metadata = '<metadata id="' + "m" * 30 + '">\n<metadata><a b="\n"/></metadata>\r</metadata><metadata></metadata><metadata/>'
        shapes = self.shapes(svg(f'{metadata}<path d="M0 0\n{" " * 30}H7"/>\n{IMAGE}'), warning=":6: warning: the image")
        self.assertEqual(lines_of(shapes), [[[0, 0], [7, 0]]])

    def test_external_entities_are_never_opened(self):
        self.put("more.xml", '<path d="M0 0H9"/>')
        shapes = self.shapes('<!DOCTYPE svg [<!ENTITY e SYSTEM "more.xml">]>' + svg("&e;" + LINE), warning="external entity 'e'")
        self.assertEqual(len(shapes), 1)

    def test_errors_say_what_is_wrong(self):
        whole = svg("\n" + LINE)
        for text, message in (("", "empty"), ("hello", "not a drawing"), ("<html/>", "root element is 'html'"), (b"\x89PNG\r\n\x1a\n\0\0", "not a drawing"),
                              (whole[:-6], ":2: error: .*cut short"), (whole[:-12], "cut short"), (gzip.compress(whole.encode())[:-12], "cut short"),
                              (whole + "</g>", "closes nothing"), (whole + whole, "second root"), (svg("\0"), "NUL"), (svg("<g></a>"), "malformed")):
            self.assertRegex(self.pathflat(stdin=text, status=1).err, message)


class Page(Case):
    BOX = '<rect x="10" y="20" width="30" height="10"/>'

    def test_physical_size(self):
        for root, options, expected in (
            ('width="50mm" height="50mm" viewBox="0 0 100 100"', "--unit mm", [5, 10, 20, 15]),
            ('width="1in" height="72pt" viewBox="10 20 100 100"', "--unit px --dpi 200", [0, 0, 60, 20]),
            ('width="96" height="96"', "--unit pt", [7.5, 15, 30, 22.5]),
            ('width="100%" height="100%" viewBox="0 0 96 96"', "--unit in --dpi 10", [1, 2, 4, 3]),
            ('height="5cm" viewBox="0 0 200 100"', "--unit cm", [0.5, 1, 2, 1.5]),
            ('width="200" height="100" viewBox="0 0 100 100"', "--unit px", [60, 20, 90, 30]),
            ('width="200" height="100" viewBox="0 0 100 100" preserveAspectRatio="xMaxYMin"', "--unit px", [110, 20, 140, 30]),
            ('width="200" height="100" viewBox="0 0 100 100" preserveAspectRatio="xMidYMax slice"', "--unit px -q", [20, -60, 80, -40]),
            ('width="200" height="100" viewBox="0 0 100 100" preserveAspectRatio="none"', "--unit px", [20, 20, 80, 30]),
            ('viewBox="0 10 100 40"', "--flip-y", [10, 20, 40, 30]),
            ('width="100mm" height="200mm" viewBox="0 0 100 100"', "--unit mm --flip-y", [10, 120, 40, 130]),
            ('viewBox="0 0 100 50"', "--width 200mm", [20, 40, 80, 60]),
            ('viewBox="0 0 100 50"', "--width 1000 --height 25", [5, 10, 20, 15]),
            ('viewBox="0 0 100 50"', "--unit cm --height 100mm", [2, 4, 8, 6]),
        ):
            with self.subTest(root=root, options=options):
                self.assert_near(bounds(self.shapes(svg(self.BOX, root), *options.split())), expected)

    def test_a_missing_size_shows_the_content(self):
        self.assertEqual(self.document(svg(self.BOX, ""))["viewBox"], [0, 0, 40, 30])

    def test_svg_output_keeps_its_size_in_any_unit(self):
        root = ET.fromstring(self.pathflat("--unit", "in", stdin=svg(self.BOX, 'width="254mm" height="127mm" viewBox="0 0 2 1"')).out)
        self.assertEqual([root.get(name) for name in ("width", "height", "viewBox")], ["10in", "5in", "0 0 10 5"])


class Structure(Case):
    def test_bounds(self):
        unit = '<rect id="u" width="1" height="1"/>'
        for body, expected in (
            ('<rect x="10%" y="1pc" width="1in" height="2em" font-size="5"/>', [10, 16, 106, 26]),
            ('<ellipse cx="5" rx="3"/>', [2, -3, 8, 3]),
            ('<circle style="r: 4px; cx: 1px"/>', [-3, -4, 5, 4]),
            ('<g transform="translate(5) scale(2,3)"><polygon points="0,0 1,0 1,1" transform="rotate(90 1 1)"/></g>', [7, 0, 9, 3]),
            ('<rect width="20" height="10" style="transform: rotate(.25turn); transform-origin: center; transform-box: fill-box"/>', [5, -5, 15, 15]),
            (f'<use href="#b" x="1" transform="scale(2)"/><defs><use id="b" href="#u" y="3"/>{unit}</defs>', [2, 6, 4, 8]),
            (f'<symbol id="s" viewBox="0 0 1 1">{unit}</symbol><use href="#s" x="10" width="40" height="20"/>', [20, 0, 40, 20]),
            ('<svg x="5" width="10" height="10" viewBox="0 0 1 1"><rect width="300%" height="50%"/></svg>', [5, 0, 15, 5]),
            (f'<switch><line x2="9" systemLanguage="fr"/><line x2="8" requiredExtensions="urn:x"/><a>{unit}</a><line x2="7"/></switch>', [0, 0, 1, 1]),
            ('<g visibility="hidden"><line x2="9"/><line x2="2" visibility="visible"/></g><g display="none"><line x2="9" display="inline"/></g>', [0, 0, 2, 0]),
        ):
            with self.subTest(body):
                self.assert_near(bounds(self.shapes(svg(body))), expected)

    def test_a_rounded_rectangle_caps_its_radii(self):
        self.assert_near(length(self.shapes(svg('<rect width="30" height="10" rx="5" ry="99"/>'))), 40 + 10 * math.pi)

    def test_a_cycle_is_cut_and_named(self):
        self.assertEqual(len(self.shapes(svg(f'<g id="a">{LINE}<use href="#a"/></g>'), warning="contain itself")), 1)

    def test_markers(self):
        text = svg('<marker id="m" orient="auto" overflow="visible"><path d="M0 0H1" stroke="context-stroke"/></marker>'
                   '<path id="p" d="M0 0H10V10" stroke="red" stroke-width="2" style="marker: url(#m)"/>')
        shapes = self.shapes(text, "--select", "p")
        self.assertEqual({shape["stroke"] for shape in shapes}, {"#ff0000"})
        self.assert_near([v for line in lines_of(shapes[1:]) for v in line[1]], [2, 0, 10 + math.sqrt(2), math.sqrt(2), 10, 12])
        self.assertEqual(len(self.shapes(text, "--markers", "drop")), 1)

    def test_what_is_not_geometry_gets_one_counted_warning(self):
        body = IMAGE * 2 + '<text/><blink><g/></blink><rect width="1" height="1" mask="url(#m)" filter="blur(1px)"/>'
        done = self.pathflat("-f", "path", stdin=svg(body))
        self.assertEqual(done.out, "M0 0L1 0L1 1L0 1Z\n")
        self.assertEqual(len(done.err.splitlines()), 4)
        for word in (r"image.*\(2 times\)", "the id 'm'", "filter", "'blink'"):
            self.assertRegex(done.err, word)
        self.assertEqual(self.shapes(svg(""), warning="empty"), [])


class Style(Case):
    def fill(self, css, attributes=""):
        body = f'<style>{css}</style><g id="top" color="lime"><g class="mid"><line/><path id="p" class="a b" lang="en-GB" d="M0 0H1" {attributes}/></g></g>'
        return self.shapes(svg(body))[1]["fill"]

    def test_selectors(self):
        for selector in ("path", "*", ".b.a", "#p", "[lang]", "[lang|=en]", "[class~='b']", "[lang$=GB]", "#top path", ".mid>path", "line + path",
                         "line~.a", ":last-child", "path:nth-child(2)", "path:not(:first-child)", "rect, .a", ":root > g g > *"):
            self.assertEqual(self.fill(selector + "{fill:lime}"), "#00ff00", selector)
        for selector in ("rect", ".a.c", "#top>path", "path:first-child", "path:hover", "[lang=en]", "path + path"):
            self.assertEqual(self.fill(selector + "{fill:lime}"), "#000000", selector)

    def test_cascade(self):
        for css, attributes in (
            ("#p{fill:lime} .a.b{fill:red}", ""), (".a{fill:red} .b{fill:lime}", ""), ("*{fill:lime}", 'fill="red"'),
            ("#p{fill:red}", 'style="FILL: lime"'), ("path{fill:lime !important}", 'style="fill:red"'), ("#top{fill:lime}", ""),
            (".mid{fill:lime} .a{fill:red} .b{fill:inherit}", ""), ("", 'fill="currentColor"'), ("/* .a{} */ @media screen{.a{fill:lime}}", ""),
            ("<![CDATA[.mid > .a{fill:lime}]]>", ""),
        ):
            self.assertEqual(self.fill(css, attributes), "#00ff00", css)

    def test_colours(self):
        for text, colour, opacity in (("#1a3", "#11aa33", 1), ("#11aa3333", "#11aa33", 0.2), ("rgb(100%, 0%, 20%)", "#ff0033", 1), ("RebeccaPurple", "#663399", 1),
                                      ("rgb(1 2 3 / 50%)", "#010203", 0.5), ("hsl(120, 100%, 50%)", "#00ff00", 1), ("transparent", "#000000", 0)):
            (shape,) = self.shapes(svg(f'<path d="M0 0H1" fill="{text}"/>'))
            self.assertEqual((shape["fill"], shape["fillOpacity"]), (colour, opacity))

    def test_external_sheets_are_named(self):
        self.shapes('<?xml-stylesheet href="a.css"?>' + svg(LINE), warning="external style sheet")

    def test_an_invalid_value_is_named_and_ignored(self):
        self.assertEqual(self.shapes(svg('<path d="M0 0H1" fill="red" style="fill:#12"/>'), warning="note: fill '#12'")[0]["fill"], "#ff0000")

    def test_stroke_width_follows_the_scale(self):
        width = lambda more, **check: self.shapes(svg(f'<path d="M0 0H1" stroke="red" {more}/>'), **check)[0]["strokeWidth"]
        self.assertEqual(width('transform="scale(3)"'), 3)
        self.assertEqual(width('transform="scale(2 8)"', warning="uneven"), 4)
        self.assertEqual(width('transform="scale(2 8)" vector-effect="non-scaling-stroke"'), 1)


class Names(Case):
    TEXT = svg(f'<g id="g1" inkscape:groupmode="layer" inkscape:label="Cut"><g id="inner"><path id="a" d="M0 0H1"/></g></g>'
               '<g id="loose"><path id="b" d="M0 0H1" fill="none"/></g><use id="copy" href="#a"/>',
               'xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" viewBox="0 0 9 9"')

    def ids(self, *options):
        return [shape["id"] for shape in self.shapes(self.TEXT, *options)]

    def test_ids_layers_and_groups(self):
        found = [(s["id"], s["layer"], s["groups"]) for s in self.shapes(self.TEXT)]
        self.assertEqual(found, [("a", "Cut", ["g1", "inner"]), ("b", None, ["loose"]), ("copy", None, [])])

    def test_layers_survive_svg_output(self):
        self.assertEqual(self.shapes(self.pathflat(stdin=self.TEXT).out)[0]["layer"], "Cut")

    def test_select_and_drop_unpainted(self):
        self.assertEqual(self.ids("--select", "Cut"), ["a"])
        self.assertEqual(self.ids("--select", "copy", "--select", "loose"), ["b", "copy"])
        self.assertEqual(self.ids("--drop-unpainted"), ["a", "copy"])
        self.assertRegex(self.pathflat("--select", "cut", stdin=self.TEXT, status=1).err, "'cut' matches nothing.* are 'Cut'")
