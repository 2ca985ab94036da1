"""XAML and Android output. Real runtimes judge its pictures in tests/xaml."""

import cmath
import json
import math
import random
import re
import shutil
import subprocess
import unittest
import xml.etree.ElementTree as ET
from pathlib import Path

from cli.harness import TESTDATA, Case, area, bounds, length, signed_area, svg

DIALECTS = ["wpf", "avalonia", "winui"]
KEY = "{http://schemas.microsoft.com/winfx/2006/xaml}Key"
SQUARE = '<path d="M10 10H30V30H10Z"/>'
THEMED = '<path d="M10 10H30V30H10Z" fill="currentColor"/>'
STOPS = '<stop stop-color="red"/><stop offset="1" stop-color="blue" stop-opacity="0.2"/>'
FRAMEWORK = Path("/usr/share/android-framework-res/framework-res.apk")


def numbers(text):
    return [float(number) for number in re.findall(r"-?[\d.]+", text)]


def rings(data):
    """Of path data that has only lines."""
    lists = [numbers(part) for part in data.split("M")[1:]]
    return [list(zip(each[::2], each[1::2])) + [tuple(each[:2])] for each in lists]


def mapped(m, p):
    return complex(m[0] * p.real + m[2] * p.imag + m[4], m[1] * p.real + m[3] * p.imag + m[5])


def seeded_gradients():
    """Each with points of the page, and the gradient's parameter there."""
    rng = random.Random(5)
    for _ in range(6):
        m = [round(rng.uniform(*ends), 2) for ends in [(1, 2), (-.5, .5), (-.9, .9), (.6, 1), (0, 9), (0, 9)]]
        common = f'id="g" gradientUnits="userSpaceOnUse" gradientTransform="matrix({" ".join(map(str, m))})"'
        own = [complex(rng.uniform(0, 50), rng.uniform(0, 50)) for _ in range(4)]
        shape = '<path d="M10 10H90V70H10Z" fill="url(#g)"/>'
        yield (svg(f'<linearGradient {common} x1="5" y1="8" x2="35" y2="18">{STOPS}</linearGradient>{shape}'),
               [(mapped(m, p), ((p - (5 + 8j)) / (30 + 10j)).real) for p in own])
        yield (svg(f'<radialGradient {common} cx="20" cy="30" r="25">{STOPS}</radialGradient>{shape}'),
               [(mapped(m, p), abs(p - (20 + 30j)) / 25) for p in own])


class Output(Case):
    def written(self, text, *options, warning=None):
        done = self.pathflat(*options, stdin=text)
        if warning:
            self.assertRegex(done.err, "warning: .*" + warning)
        else:
            self.assertNotIn("warning", done.err)
        return done.out


class Xaml(Output):
    def xaml(self, text, dialect="wpf", *options, **more):
        return self.written(text, "-f", "xaml", "--dialect", dialect, *options, **more)

    def find(self, tag, *arguments):
        return ET.fromstring(self.xaml(*arguments)).find(".//{*}" + tag)

    def test_the_extension_gives_the_dialect_and_that_the_root(self):
        self.put("a.svg", svg(SQUARE))
        for name, options, root in [("a.xaml", [], "presentation}DrawingImage"),
                                    ("a.axaml", [], "avaloniaui}DrawingImage"),
                                    ("b.xaml", ["--dialect", "winui"], "presentation}Viewbox")]:
            self.pathflat("a.svg", "--strict", "-o", name, *options)
            self.assertTrue(ET.parse(self.folder / name).getroot().tag.endswith(root))

    def test_an_icon_is_read_back_on_its_grid_with_its_arcs(self):
        for dialect in DIALECTS:
            for color in ["red", "currentColor"]:
                icon = svg(f'<path d="M4 16A8 8 0 0 1 20 16" fill="none" stroke="{color}"/>', 'viewBox="0 0 24 20"')
                text = self.xaml(icon, dialect, "--to", "conics")
                self.assertRegex(text, "M4 16A8 8 ")
                back = self.document(text, "-t", "0.0001")
                self.assertEqual(back["viewBox"], [0, 0, 24, 20])
                self.assert_near(length(back["shapes"]), 8 * math.pi, 0.03)

    def test_pens_are_read_back(self):
        line = svg('<path d="M10 10H50V40" fill="none" stroke="#123456" stroke-width="4" stroke-dasharray="8 6" '
                   'stroke-linecap="round" stroke-opacity="0.2"/>')
        for dialect in DIALECTS:
            [shape] = self.shapes(self.xaml(line, dialect))
            self.assertEqual([shape[key] for key in ["stroke", "strokeWidth", "strokeLinecap", "strokeLinejoin"]],
                             ["#123456", 4, "round", "miter"])
            self.assertEqual([shape["strokeDashes"]["lengths"], shape["strokeOpacity"]], [[8, 6], 0.2])

    def test_both_fill_rules_and_clips_are_read_back(self):
        clip = '<clipPath id="c"><path d="M0 0H25V100H0Z"/></clipPath>'
        for dialect in DIALECTS:
            for rule, expected in [("nonzero", 15 * 30), ("evenodd", 15 * 30 - 5 * 10)]:
                ring = f'<path d="M10 10H40V40H10Z M20 20H30V30H20Z" fill-rule="{rule}" clip-path="url(#c)"/>'
                self.assert_near(area(self.shapes(self.xaml(svg(clip + ring), dialect), "--polygons")), expected)

    def test_gradients_have_the_same_parameter_at_each_point(self):
        for text, samples in seeded_gradients():
            for dialect in DIALECTS:
                root = ET.fromstring(self.xaml(text, dialect))
                brush = next(each for each in root.iter() if each.tag.endswith("GradientBrush"))
                self.assertEqual([stop.get("Color") for stop in brush], ["#FF0000", "#330000FF"])
                matrix = root.find(".//{*}MatrixTransform")
                turn = numbers(brush.get("Transform", "1 0 0 1 0 0") if matrix is None else matrix.get("Matrix"))
                for p, expected in samples:
                    p = (p - complex(*turn[4:])) / complex(*turn[:2])
                    if "StartPoint" in brush.attrib:
                        start, end = (complex(*numbers(brush.get(name))) for name in ["StartPoint", "EndPoint"])
                        found = ((p - start) / (end - start)).real
                    else:
                        p -= complex(*numbers(brush.get("Center")))
                        found = math.hypot(p.real / float(brush.get("RadiusX")), p.imag / float(brush.get("RadiusY")))
                    self.assert_near(found, expected)

    def test_an_inner_circle_moves_the_stops(self):
        text = svg(f'<radialGradient id="g" r="0.5" fr="0.2">{STOPS}</radialGradient><g fill="url(#g)">{SQUARE}</g>')
        self.assertEqual([stop.get("Offset") for stop in self.find("RadialGradientBrush", text)], ["0.4", "1"])
        self.xaml(text.replace('fr="0.2"', 'fx="2"'), warning="focus is outside")

    def test_current_color_is_a_resource_with_a_default(self):
        for dialect in ["wpf", "avalonia"]:
            self.put("my icon.svg", svg(THEMED))
            text = self.pathflat("my icon.svg", "-f", "xaml", "--dialect", dialect).out
            self.assertEqual([entry.get(KEY) for entry in ET.fromstring(text)], ["CurrentColorBrush", "my_icon"])
            self.assertIn('Brush="{DynamicResource CurrentColorBrush}"', text)
            self.assertIn("currentColor", self.written(text, "-f", "svg"))
        self.assertEqual(self.find("Path", svg(THEMED), "winui").get("Fill"), "{TemplateBinding Foreground}")
        self.xaml(svg(THEMED.replace("currentColor", "var(--tone, red)")), warning="CSS variable")

    def test_keys_are_valid_and_do_not_depend_on_the_other_members(self):
        names = {"{x Null}": "_x_Null_", "2-up": "_2_up", "größe": "größe", "CurrentColorBrush": "_CurrentColorBrush"}
        for name in names:
            self.put(f"{name}.svg", svg(SQUARE))
        for dialect in DIALECTS:
            text = self.pathflat(*(f"{name}.svg" for name in names), "--bundle", "-f", "xaml", "--dialect", dialect).out
            back = self.written(text, "-f", "json").splitlines()
            self.assertCountEqual([json.loads(line)["key"] for line in back], names.values())
        self.put("2_up.svg", svg(SQUARE))
        done = self.pathflat("2-up.svg", "2_up.svg", "--bundle", "-f", "xaml", status=1)
        self.assertIn("both have the key", done.err)

    def test_a_miter_that_wpf_would_cut_short_becomes_an_outline(self):
        spike = svg('<path d="M10 10L80 15L10 20" fill="none" stroke="red" stroke-width="4"/>')
        self.assertEqual(self.find("Pen", spike).get("LineJoin"), "Bevel")  # that is its only corner
        spike = spike.replace("L10 20", "L10 20V40")
        self.assertEqual(self.find("Pen", spike, "avalonia").get("LineJoin"), "Miter")
        for dialect in ["wpf", "winui"]:
            [shape] = self.shapes(self.xaml(spike, dialect))
            self.assertEqual(shape["fill"], "#ff0000")
            self.assert_near(bounds([shape])[2], 80 + 2 * 5 / math.hypot(70, 5), 0.05)

    def test_a_closed_dot_has_a_segment(self):
        self.assertIn('"M5 5L5 5"', self.xaml(svg('<path d="M5 5Z" fill="none" stroke="red" stroke-linecap="round"/>')))

    def test_avalonia_gets_nothing_beyond_the_page_and_fades_a_group_by_a_mask(self):
        text = svg(f'<g opacity="0.2">{SQUARE}<path d="M20 20H150V40H20Z"/></g>')
        written = self.xaml(text, "avalonia")
        self.assertIn('OpacityMask="#33000000"', written)
        self.assertEqual(self.document(written)["viewBox"], [0, 0, 100, 100])
        self.assertIn('Opacity="0.2"', self.xaml(text))

    def test_masks_and_patterns_become_geometry(self):
        mask = '<mask id="m"><path d="M0 0H100V100H0Z" fill="#fff"/><path d="M15 15H20V20H15Z"/></mask>'
        tiles = '<pattern id="p" width="10" height="10" patternUnits="userSpaceOnUse"><path d="M0 0H5V5H0Z"/></pattern>'
        for body, expected in [(f'{mask}<g mask="url(#m)">{SQUARE}</g>', 375),
                               (f'{tiles}<g fill="url(#p)">{SQUARE}</g>', 100)]:
            self.assert_near(area(self.shapes(self.xaml(svg(body)), "--polygons")), expected, 0.01)


class Android(Output):
    def drawable(self, text, *options, **more):
        """Its elements have no namespaces."""
        written = self.written(text, "-f", "android", *options, **more)
        return ET.fromstring(re.sub(r" android:", " ", written))

    def test_the_size_is_in_dp_and_the_viewport_is_the_grid(self):
        root = self.drawable(svg(SQUARE, 'width="24" height="12" viewBox="0 -40 80 40"'))
        self.assertEqual(root.attrib,
                         {"width": "24dp", "height": "12dp", "viewportWidth": "80", "viewportHeight": "40"})
        self.assertEqual(root.find("group").attrib, {"translateX": "0", "translateY": "40"})

    def test_current_color_is_a_tint_unless_there_are_other_colors(self):
        theme = "?android:attr/colorControlNormal"
        self.assertEqual(self.drawable(svg(THEMED)).get("tint"), theme)
        self.assertEqual(self.drawable(svg('<path d="M1 1H9" stroke="currentColor"/>')).get("tint"), theme)
        mixed = self.drawable(svg(THEMED + '<path d="M0 0H5V5Z" fill="red"/>'))
        self.assertEqual([mixed.get("tint"), *(path.get("fillColor") for path in mixed)], [None, theme, "#FF0000"])

    def test_gradients_have_the_same_parameter_at_each_point_and_the_path_its_place(self):
        for text, samples in seeded_gradients():
            root = self.drawable(text)
            group = {"scaleX": 1, "scaleY": 1, "rotation": 0, "pivotX": 0, "pivotY": 0}
            group.update({name: float(value) for each in root.iter("group") for name, value in each.items()})
            pivot, turn = complex(group["pivotX"], group["pivotY"]), cmath.rect(1, math.radians(group["rotation"]))

            def inwards(p):
                p = (p - pivot) / turn
                return pivot + complex(p.real / group["scaleX"], p.imag / group["scaleY"])

            corner = inwards(90 + 70j)
            self.assert_near(rings(root.find(".//path").get("pathData"))[0][2], [corner.real, corner.imag])
            gradient = root.find(".//gradient")
            at = {name: complex(float(gradient.get(name + "X", 0)), float(gradient.get(name + "Y", 0)))
                  for name in ["start", "end", "center"]}
            for p, expected in samples:
                if gradient.get("type") == "linear":
                    self.assert_near(((p - at["start"]) / (at["end"] - at["start"])).real, expected)
                else:
                    self.assert_near(abs(inwards(p) - at["center"]) / float(gradient.get("gradientRadius")), expected)

    def test_dashes_become_lines(self):
        line = svg('<path d="M10 10H38" fill="none" stroke="red" stroke-dasharray="8 2"/>')
        for strokes in ["center", "auto"]:
            self.assertEqual(self.drawable(line, "--strokes", strokes).find("path").get("pathData"),
                             "M10 10L18 10M20 10L28 10M30 10L38 10")

    def test_a_translucent_group_loses_what_its_own_shapes_cover(self):
        def painted(body, **more):
            paths = self.drawable(svg(f'<g opacity="0.5">{body}</g>'), **more).iter("path")
            return [(path.get("fillAlpha"), round(abs(sum(map(signed_area, rings(path.get("pathData")))))))
                    for path in paths if path.get("fillColor")]

        upper = '<path d="M20 20H40V40H20Z" fill="red"/>'
        self.assertEqual(painted(SQUARE + upper), [("0.5", 300), ("0.5", 400)])
        self.assertEqual(painted(f'<g stroke="red" stroke-width="4">{SQUARE}</g>'), [("0.5", 16 * 16)])
        self.assertEqual(painted(f'{SQUARE}<g opacity="0.5">{upper}</g>', warning="no group opacity"),
                         [("0.5", 400), ("0.25", 400)])
        self.assertEqual(painted(SQUARE + '<path d="M40 21L21 40H40Z" fill-opacity="0.5"/>')[0], ("0.5", 400))

    def test_an_even_odd_clip_holds_under_the_nonzero_rule(self):
        clip = '<clipPath id="c"><path d="M0 0H40V40H0Z M15 15H25V25H15Z" clip-rule="evenodd"/></clipPath>'
        data = self.drawable(svg(f'{clip}<g clip-path="url(#c)">{SQUARE}</g>')).find(".//clip-path").get("pathData")
        self.assert_near(abs(sum(map(signed_area, rings(data)))), 1500)

    def test_what_android_cannot_hold_gets_a_warning(self):
        self.drawable(svg(f'<radialGradient id="g" fx="0.2">{STOPS}</radialGradient><g fill="url(#g)">{SQUARE}</g>'),
                      warning="focus was moved")
        self.drawable(svg('<circle cx="50" cy="50" r="40"/>'), "-t", "0.00001", warning="more than 32767 bytes")

    def test_files_get_names_that_the_build_takes(self):
        names = {"My-Icon": "my_icon", "arrowLeft": "arrow_left", "3d": "ic_3d", "switch": "ic_switch",
                 "ui/close": "ui_close", "é": "u00e9"}
        for name in names:
            self.put(f"art/{name}.svg", svg(SQUARE))
        self.pathflat("art", "-f", "android", "-o", "res")
        self.assertCountEqual(self.files("res"), [f"{name}.xml" for name in names.values()])
        self.put("art/my icon.svg", svg(SQUARE))
        self.assertIn("my_icon.xml", self.pathflat("art", "-f", "android", "-o", "again", status=2).err)

    @unittest.skipUnless(shutil.which("aapt2") and FRAMEWORK.exists(), "needs aapt and android-framework-res")
    def test_aapt2_compiles_and_links_them(self):
        for i, (text, _) in enumerate(seeded_gradients()):
            self.put(f"art/{i}.svg", text)
        self.put("art/Class.svg", svg(THEMED))
        for file in [TESTDATA / "features.svg", TESTDATA / "recipes" / "sunrise.svg"]:
            self.put(f"art/{file.name}", file.read_bytes())
        self.pathflat("art", "-f", "android", "--to", "curves", "-o", "res/drawable")
        self.put("AndroidManifest.xml", '<manifest package="org.example.icons"/>')
        for command in ["compile --dir res -o res.zip",
                        f"link res.zip -I {FRAMEWORK} --manifest AndroidManifest.xml --min-sdk-version 24 "
                        "--java java -o app.apk"]:
            done = subprocess.run(["aapt2", *command.split()], cwd=self.folder, capture_output=True, text=True)
            self.assertEqual(done.returncode, 0, done.stderr)
        fields = (self.folder / "java/org/example/icons/R.java").read_text()
        for file in self.files("res/drawable"):
            self.assertIn(f" int {Path(file).stem}=", fields)
