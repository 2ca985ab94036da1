"""--keep-document changes curved elements, and nothing else."""

import gzip
import math
import re
import xml.etree.ElementTree as ET

from cli.harness import SVG, TESTDATA, Case, needs_posix, distance_to_line, lines_of, svg

ARROW = '<marker id="m" orient="auto" overflow="visible"><path id="arrow" d="M0 0H9"/></marker>'


class KeepDocument(Case):
    def keep(self, text, *options):
        out = self.pathflat("--keep-document", *options, stdin=text).stdout
        self.assertEqual(self.pathflat("--keep-document", *options, stdin=out).stdout, out)
        return out

    def test_every_other_byte_stays(self):
        template = ("<?xml version='1.0' encoding='{}'?>\r\n<!DOCTYPE svg [<!ENTITY e 'é'>]>\r<!-- é -->\n<svg  width='9'\theight=\"9\">"
                    "<text>&e; &amp; <?pi?></text><path d='m 0,0 h 1'/><path\r\n id='&e;' d='{}' /><script>a()</script></svg>\n")
        for name in ("UTF-8", "UTF-16", "ISO-8859-1"):
            self.assertEqual(self.keep(template.format(name, "M0,0 q1,1 2,2").encode(name)), template.format(name, "M0 0L2 2").encode(name))

    def test_a_curve_inside_an_entity(self):
        doctype = "<!DOCTYPE svg [<!ENTITY c '<path d=\"M0 0Q1 1 2 2\"/>'>]>"
        self.assertEqual(self.keep(doctype + svg("&c;")).decode(), doctype + svg('<path d="M0 0L2 2"/>'))

    def test_shapes_become_paths_that_keep_their_styling(self):
        text = svg('<style>circle{fill:red} path{stroke:blue;opacity:.5} [rx]{fill:lime}</style>' + ARROW.replace("path", "g") +
                   '<g marker-mid="url(#m)"><circle id="c" r="5" stroke="gold"><title>t</title></circle><rect width="9" height="9" rx="2" style="opacity:.2"/></g>')
        out = self.keep(text)
        self.assertNotRegex(out, b"<circle|<rect")
        paint = lambda source: [(s["id"], s["fill"], s["stroke"], s["opacity"]) for s in self.shapes(source)]
        self.assertEqual(paint(out), [("c", "#ff0000", "#ffd700", 1), (None, "#00ff00", None, 0.2)])
        self.assertEqual(ET.fromstring(out).find(f".//{SVG}path[@id='c']")[0].text, "t")

    def test_the_tolerance_holds_at_the_largest_scale(self):
        circle = '<circle id="c" r="1"/>'
        for body in (f'<defs>{circle}</defs><use href="#c"/><use href="#c" transform="scale(40 2)"/>',
                     f'<clipPath id="k" clipPathUnits="objectBoundingBox">{circle}</clipPath><rect width="40" height="9" clip-path="url(#k)"/>',
                     f'<pattern id="k" patternTransform="scale(40)">{circle}</pattern><rect width="9" height="9" fill="url(#k)"/>',
                     f'<mask id="k">{circle}</mask><g mask="url(#k)" transform="scale(40)"/>',
                     f'<marker id="k">{circle}</marker><line x2="1" stroke-width="40" marker-end="url(#k)"/>'):
            data = re.search(rb'id="c" d="([^"]*)"', self.keep(svg(body), "-t", "0.1"))[1]
            (line,) = lines_of(self.shapes(data, "-t", "1e-7"))
            self.assertGreaterEqual(distance_to_line((0, 0), line), 1 - 0.1 / 40)
            self.assertLessEqual(len(line) - 1, 1.03 * math.pi / math.acos(1 - 0.1 / 40))

    def test_markers_keep_their_number_and_direction(self):
        for markers in ('marker-end="url(#m)"', 'style="marker:url(#m)"'):
            text = svg(f'{ARROW}<path id="p" d="M0 0C0 30 20 40 40 40S80 60 80 90" {markers}/><use href="#p" x="5"/>')
            arrows = lambda source: sorted(lines_of(s for s in self.shapes(source) if s["id"] == "arrow"))
            flat = lambda lines: [v for line in lines for point in line for v in point]
            self.assert_near(flat(arrows(self.keep(text))), flat(arrows(text)), 0.01)

    def test_a_single_curve_gains_no_mid_markers(self):
        out = self.keep(svg(f'{ARROW}<path id="p" d="M0 0C0 30 20 40 40 40" marker-mid="url(#m)"/>'))
        self.assertEqual([shape["id"] for shape in self.shapes(out)], ["p"])

    def test_other_kinds_of_curve(self):
        text = (TESTDATA / "features.svg").read_bytes()
        self.assertNotRegex(b"".join(re.findall(rb' d="([^"]*)"', self.keep(text, "--to", "cubics"))), b"[AaQq]")
        self.assertNotRegex(b"".join(re.findall(rb' d="([^"]*)"', self.keep(text, "--to", "conics"))), b"[Cc]")
        self.pathflat("--in-place", ".", "--to", "arcs", status=2)

    def test_animated_geometry_is_left_and_named(self):
        text = svg('<circle r="1"><animate attributeName="r" to="5"/></circle>')
        done = self.pathflat("--keep-document", stdin=text)
        self.assertEqual(done.out, text)
        self.assertIn("keeps its curves", done.err)

    def test_a_shape_that_no_rewrite_suits_is_left_and_named(self):
        relative, marked = '<circle id="c" r="40%"/>', f'{ARROW}<path id="p" d="M0 0Q5 9 9 0Q20 9 30 0" marker-mid="url(#m)"/>'
        clipped = '<svg width="{}"><rect width="9" height="9" clip-path="url(#k)"/></svg>'
        for text in (svg(f'<symbol id="s">{relative}</symbol><use href="#s" width="30"/><use href="#s" width="70"/>'),
                     svg('<circle id="c" r="1em"/><use href="#c" font-size="40"/>'),
                     svg(f'<clipPath id="k">{relative}</clipPath>' + clipped.format(70) + clipped.format(30)),
                     svg(f'<symbol>{relative}</symbol>'),
                     svg(relative, 'width="100%"'),
                     svg(marked + '<clipPath id="k"><use href="#p"/></clipPath>' + clipped.format(50)),
                     svg(marked + '<text><textPath href="#p">a</textPath></text>'),
                     '<!DOCTYPE svg [<!ATTLIST circle fill CDATA "red">]>' + svg('<circle r="4"/>')):
            done = self.pathflat("--keep-document", stdin=text)
            self.assertEqual(done.out, text)
            self.assertIn("keeps its curves", done.err)

    def test_a_relative_length_with_one_meaning_gets_that_size(self):
        for body, radius in (('<defs><circle r="1em" id="c"/></defs><use href="#c" font-size="40"/>', 40),
                             ('<symbol viewBox="0 0 20 20"><circle r="50%"/></symbol>', 10)):
            self.assertRegex(self.keep(svg(body)).decode(), f'd="M{radius} 0L')

    @needs_posix
    def test_in_place_keeps_compression_permissions_and_links(self):
        curved, straight = svg('<path d="M0 0Q1 1 2 2"/>'), svg('<path d="M0 0L2 2"/>')
        plain, packed = self.put("real/a.svg", curved), self.put("b.svgz", gzip.compress(curved.encode()))
        plain.chmod(0o640)
        (self.folder / "link.svg").symlink_to(plain)
        self.pathflat("--in-place", "--check", "link.svg", status=1)
        self.pathflat("--in-place", "link.svg", "b.svgz")
        self.assertEqual((plain.read_text(), gzip.decompress(packed.read_bytes()).decode()), (straight, straight))
        self.assertEqual((plain.stat().st_mode & 0o777, (self.folder / "link.svg").is_symlink()), (0o640, True))
        self.pathflat("--in-place", "--check", ".")
