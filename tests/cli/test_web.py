"""SVG output for a page: whole, minified and as a sprite."""

import os
import random
import re
import shutil
import subprocess
import unittest
import xml.etree.ElementTree as ET

from cli.harness import HANG_SECONDS, NATIVE, ROOT, SVG, Case, only_on, svg

MINIFY = ("--to", "curves", "--minify")
LAYER = 'xmlns:i="http://www.inkscape.org/namespaces/inkscape" i:groupmode="layer" i:label'
BOX = '<rect x="10" y="10" width="30" height="30"'


def fade(color):
    stops = f'<stop stop-color="{color}"/><stop offset="1" stop-color="{color}" stop-opacity=".9"/>'
    return f'<linearGradient id="a">{stops}</linearGradient><rect id="b" width="100" height="100" fill="url(#a)"/>'


class Written(Case):
    def written(self, text, *options):
        return self.pathflat("--strict", *options, stdin=text).out

    def tree(self, text, *options):
        return ET.fromstring(self.written(text, *options))


class Whole(Written):
    def test_themed_paint_stays(self):
        body = f'{BOX}/><circle cx="70" cy="70" r="9" fill="var(--a, #345)" stroke="currentColor" stroke-opacity=".5"/>'
        unset, themed = self.tree(svg(body)).iter(f"{SVG}path")
        self.assertNotIn("fill", unset.attrib)
        self.assertEqual(
            (themed.get("fill"), themed.get("stroke"), themed.get("stroke-opacity")), ("#334455", "currentColor", "0.5")
        )
        self.assertRegex(themed.get("style"), r"^fill:var\(--a, ?#3+4+5+\)$")
        root = self.tree(svg(body), *MINIFY)
        self.assertEqual([e.get("fill", "")[:7] for e in root.iter()], ["", "", "var(--a"])

    def test_what_the_drawing_says_about_itself_stays_text(self):
        root = 'viewBox="0 0 100 100" id="r" class="a&quot;b" role="img" aria-labelledby="t" onload="x()"'
        head = '<!--! MIT --><title id="t">&lt;script&gt;</title><desc>A &amp; B</desc>'
        for options in ((), MINIFY):
            text = self.written(svg(f'{head}{BOX} onclick="x()"/>', root), *options)
            tree = ET.fromstring(text)
            self.assertEqual(
                [tree.get(name) for name in ("id", "class", "role", "aria-labelledby")], ["r", 'a"b', "img", "t"]
            )
            self.assertEqual(
                [(e.tag, e.text) for e in tree][:2], [(f"{SVG}title", "<script>"), (f"{SVG}desc", "A & B")]
            )
            self.assertEqual(re.findall(r' id="(\w+)', text), ["r", "t"])
            self.assertIn("<!--! MIT -->", text)
            self.assertNotIn("x()", text)

    def test_attributes_never_run_and_never_change_the_picture(self):
        body = f'{BOX} class="k" data-n="&lt;1" onclick="x()" transform="scale(2)" xmlns:q="q:" q:tag="v"/>'
        for options in ((), MINIFY):
            [path] = self.tree(svg(body), "--attributes", "class,data-*,onclick,transform,q:tag", *options).iter(
                f"{SVG}path"
            )
            del path.attrib["d"]
            self.assertEqual(
                path.attrib, {"class": "k", "data-n": "<1", "data-transform": "scale(2)", "data-q-tag": "v"}
            )

    def test_a_clip_goes_only_if_it_cuts_nothing(self):
        square, disc = f"{BOX}/>", '<circle cx="25" cy="25" r="15"/>'
        for clip, shape, stays in (
            (square, square, False),
            (square, disc, False),
            (disc, disc, False),
            (disc, square, True),
            (square, f'{BOX} stroke="red"/>', True),
            (square, '<path d="M12 25H38" stroke="red" stroke-width="6"/>', False),
            (square, '<path d="M12 25H38" stroke="red" stroke-width="6" stroke-linecap="square"/>', True),
            (square, f'{BOX} style="mix-blend-mode:screen"/>', True),
        ):
            with self.subTest(clip=clip, shape=shape):
                text = self.written(svg(f'<clipPath id="c">{clip}</clipPath><g clip-path="url(#c)">{shape}</g>'))
                self.assertEqual("clip" in text, stays)

    def test_a_fitted_page_holds_what_is_seen(self):
        line = '<path d="M30 50H70" stroke="red" stroke-width="10" stroke-linecap="round"/>'
        corner = '<clipPath id="c"><path d="M0 0H50L0 50Z"/></clipPath>'
        for body, options, size in (
            (line, (), [50, 10]),
            (line + f"{BOX}/>", ("--order", "travel"), [60, 40]),
            (f'{corner}<rect x="20" y="10" width="70" height="70" clip-path="url(#c)"/>', (), [20, 20]),
        ):
            box = self.tree(svg(body), "--fit-page", "0", *options).get("viewBox")
            self.assert_near([float(side) for side in box.split()[2:]], size, 0.05)

    def test_empty_layers_stay_in_their_places(self):
        layers = "".join(f'<g {LAYER}="{name}">{BOX + "/>" if name.isupper() else ""}</g>' for name in "aBcdEf")
        for options in ((), ("--order", "travel"), ("--order", "travel", "--minify")):
            self.assertEqual(re.findall(r'label="(\w)"', self.written(svg(layers), *options)), list("aBcdEf"))


class Minified(Written):
    def body(self, text, *options):
        return re.sub(r"^<svg[^>]*>|</svg>$", "", self.written(svg(text), *MINIFY, *options))

    def test_the_size_is_written_only_if_the_input_had_one(self):
        self.assertEqual(list(self.tree(svg(f"{BOX}/>"), *MINIFY).attrib), ["viewBox"])
        self.assertEqual(
            self.tree(svg(f"{BOX}/>", 'width="100" height="100" viewBox="0 0 100 100"'), *MINIFY).get("width"), "100"
        )

    def test_invisible_shapes_and_ids_go(self):
        body = f'{BOX} fill="none"/><g opacity="0">{BOX}/></g>'
        body += '<g id="g"><circle id="c" cx="5" cy="6" r="2.5" fill="#ff0000"/></g>'
        self.assertEqual(self.body(body), '<circle fill="red" cx="5" cy="6" r="2.5"/>')
        self.assertIn('id="c"', self.body(body, "--attributes", "id"))

    def test_like_paths_merge_only_where_the_picture_allows(self):
        def count(*shapes):
            return self.body("".join(f'<path d="M{x} 0h10v10h-10z" {paint}/>' for x, paint in shapes)).count("<path")

        red, blue, line = 'fill="red"', 'fill="blue"', 'fill="none" stroke="red"'
        self.assertEqual(count((0, red), (50, blue), (20, red)), 2)
        self.assertEqual(count((0, red), (15, blue), (20, red)), 3)
        self.assertEqual(count((0, line), (5, line)), 1)
        self.assertEqual(count((0, line + ' opacity=".5"'), (5, line + ' opacity=".5"')), 2)
        self.assertEqual(count((0, red + ' fill-rule="evenodd"'), (5, red + ' fill-rule="evenodd"')), 2)

    def test_shared_attributes_are_written_once(self):
        lines = "".join(f'<path d="M0 {i}H9" fill="none" stroke="#12345{i}" stroke-width="3"/>' for i in range(4))
        text = self.written(svg(f"{BOX}/>{lines}"), *MINIFY)
        self.assertEqual((text.count("stroke-width"), text.count("fill")), (1, 1))
        self.assertNotIn("fill", ET.fromstring(text).attrib)


class Sprite(Written):
    def test_ids_never_clash(self):
        names = ["a", "a.2fb", "a/b", "pf-gradient0", "x y"]
        for name in names:
            self.put(
                f"art/{name}.svg",
                svg('<title id="t">T</title>' + fade("red"), 'viewBox="0 0 100 100" id="r" aria-labelledby="t"'),
            )
        for options in ((), MINIFY):
            sprite = ET.fromstring(self.pathflat("art", "--bundle", *options).out)
            self.assertEqual(sorted(symbol.get("id") for symbol in sprite), names)
            ids = [e.get("id") for e in sprite.iter() if "id" in e.attrib]
            self.assertEqual(len(ids), len(set(ids)))
            for symbol in sprite:
                self.assertEqual(symbol.get("aria-labelledby"), symbol.find(f"{SVG}title").get("id"))
                gradient = symbol.find(f".//{SVG}linearGradient").get("id")
                self.assertIn(f"url(#{gradient})", [e.get("fill") for e in symbol.iter()])


def random_picture(seed):
    """Shapes with few paints, so that they merge and share attributes, in groups of every kind."""
    dice = random.Random(seed)

    def number(most=100):
        return f"{dice.uniform(0, most):.3f}"

    def element(depth):
        if depth < 2 and dice.random() < 0.2:
            effect = dice.choice(
                ['opacity=".5"', 'clip-path="url(#c)"', 'mask="url(#m)"', 'style="mix-blend-mode:multiply"', ""]
            )
            return f"<g {effect}>{''.join(element(depth + 1) for _ in range(dice.randint(1, 3)))}</g>"
        paint = dice.choice(
            [
                "",
                'fill="red"',
                'fill="#06c" fill-opacity=".5" fill-rule="evenodd"',
                'fill="url(#l)"',
                'fill="url(#r)"',
                'fill="url(#p)"',
                'fill="none" stroke="green" stroke-width="3" stroke-linecap="round"',
                'fill="gold" stroke="currentColor" stroke-width="2" stroke-dasharray="7 3"',
            ]
        )
        shape = dice.choice(
            [
                f'circle r="{number(15)}"',
                f'rect width="{number(30)}" height="{number(30)}" rx="3"',
                f'path d="M0 0C{number(30)} 0 30 {number(30)} 9 30L{number(30)} 9z"',
            ]
        )
        return f'<{shape} {paint} transform="translate({number(80)} {number(80)}) rotate({dice.choice([0, 25])})"/>'

    stops = '<stop stop-color="red"/><stop offset="1" stop-color="blue"/>'
    return svg(
        f'<linearGradient id="l" y2="1">{stops}</linearGradient>'
        f'<radialGradient id="r" fx=".3">{stops}</radialGradient>'
        '<clipPath id="c"><circle cx="50" cy="50" r="35"/></clipPath>'
        '<mask id="m" maskUnits="userSpaceOnUse"><rect width="100" height="60" fill="#fff"/>'
        '<circle cx="50" r="30"/></mask>'
        '<pattern id="p" width="10" height="10" patternUnits="userSpaceOnUse">'
        '<rect width="5" height="7"/></pattern>' + "".join(element(0) for _ in range(10))
    )


@only_on(NATIVE)
@unittest.skipUnless(shutil.which("chromium"), "needs Chromium")
class InChromium(Written):
    def screenshot(self, body, width, height):
        from PIL import Image

        page = self.put(
            "page.html", f'<!doctype html><body style="margin:0;background:#fff;line-height:0;width:{width}px">{body}'
        )
        as_root = ["--no-sandbox"] if os.geteuid() == 0 else []
        subprocess.run(
            [
                "chromium",
                "--headless",
                *as_root,
                "--disable-gpu",
                "--disable-background-networking",
                "--hide-scrollbars",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                f"--user-data-dir={self.folder}/profile",
                f"--screenshot={self.folder}/page.png",
                f"--window-size={width},{height + 200}",
                page.as_uri(),
            ],
            capture_output=True,
            timeout=HANG_SECONDS,
            check=True,
        )
        return Image.open(self.folder / "page.png").convert("RGB")

    def test_an_icon_of_a_sprite_takes_the_colour_of_the_page(self):
        self.put("art/ui/arrow.svg", svg('<path d="M10 50H90" stroke="currentColor" stroke-width="30"/>'))
        self.put("art/two tones.svg", svg('<rect width="100" height="100" fill="var(--tone, #345)"/>'))
        self.put("art/plain.svg", svg('<rect width="100" height="100"/>'))
        self.put("art/red.svg", svg(fade("red")))
        self.put("art/blue.svg", svg(fade("blue")))
        [manual] = re.findall(r"```html\n(.*?)```", (ROOT / "docs/guides/web.md").read_text(), re.S)
        cells = [manual.replace("icons.svg#", "#").strip()] + [
            f'<svg width="24" height="24" style="--tone:#0f0;fill:#f0f"><use href="#{name}"/></svg>'
            for name in ("two%20tones", "plain", "red", "blue")
        ]
        for options in ((), ("--for", "web")):
            picture = self.screenshot(self.pathflat("art", "--bundle", *options).out + "".join(cells), 600, 24)
            expected = [(0, 102, 204), (0, 255, 0), (255, 0, 255), (255, 13, 13), (13, 13, 255)]
            for i, color in enumerate(expected):
                self.assert_near(picture.getpixel((24 * i + 12, 12)), color, 3)

    def test_minified_pictures_look_the_same(self):
        from PIL import ImageChops, ImageFilter

        side, count = 200, 10
        for seed in range(count):
            self.put(f"source{seed}.svg", random_picture(seed))
            self.put(f"small{seed}.svg", self.written(random_picture(seed), *MINIFY))
        cells = [
            f'<img src="{kind}{seed}.svg" width="{side}" height="{side}">'
            for kind in ("source", "small")
            for seed in range(count)
        ]
        picture = self.screenshot("".join(cells), count * side, 2 * side)
        for seed in range(count):
            source, small = (
                picture.crop((seed * side, row * side, (seed + 1) * side, (row + 1) * side)) for row in (0, 1)
            )
            self.assertLess(source.convert("L").getextrema()[0], 200)
            # Edges may be smoothed differently, but no patch of three pixels by three may differ.
            patches = ImageChops.difference(source, small).filter(ImageFilter.MinFilter(3))
            self.assertLess(max(most for _, most in patches.getextrema()), 24, f"seed {seed}")
