"""Generated XPS pages, as MuPDF draws them and as librsvg draws the output."""

import os
import random
import shutil
import subprocess
import unittest
import uuid
import zipfile
from pathlib import Path

from cli.harness import Case

XPS = "http://schemas.microsoft.com/xps/2005/06"
SIZE = 96
FONT = next(Path("/usr/share/fonts").rglob("LiberationSans-Regular.ttf"), None)
PAGES = int(os.environ.get("XPS_PAGES", "6"))


def pair(rng, low=10, high=SIZE - 10):
    return f"{rng.uniform(low, high):.2f},{rng.uniform(low, high):.2f}"


def arcs(rng):
    segments = "".join(
        f'<ArcSegment Point="{pair(rng)}" Size="{pair(rng, 5, 50)}" RotationAngle="{rng.uniform(-180, 180):.1f}" '
        f'IsLargeArc="{rng.choice(["true", "false"])}" SweepDirection="{rng.choice(["Clockwise", "Counterclockwise"])}"/>'
        for _ in range(3))
    return (f'<PathGeometry FillRule="{rng.choice(["EvenOdd", "NonZero"])}">'
            f'<PathFigure StartPoint="{pair(rng)}" IsClosed="true">{segments}</PathFigure></PathGeometry>')


def gradient(rng, kind, spread):
    """The origin stays inside its ellipse, since outside it MuPDF follows PDF's rule and not XAML's. It stays in the
    centre of a gradient that repeats, where MuPDF would otherwise leave unpainted gaps between the rings."""
    origin = pair(rng, 38, 58) if spread == "Pad" else "48,48"
    offsets = rng.uniform(-1, 0.2), rng.uniform(0.3, 0.7), rng.uniform(0.8, 2)
    stops = "".join(f'<GradientStop Color="#{rng.getrandbits(24):06x}" Offset="{offset:.2f}"/>' for offset in offsets)
    place = (f'StartPoint="{pair(rng, 10, 30)}" EndPoint="{pair(rng, 55, 80)}"' if kind == "Linear" else
             f'Center="48,48" GradientOrigin="{origin}" RadiusX="{rng.randint(30, 45)}" RadiusY="{rng.randint(30, 45)}"')
    name = f"{kind}GradientBrush"
    return (f'<{name} MappingMode="Absolute" SpreadMethod="{spread}" {place} Transform="1,{rng.uniform(-0.2, 0.2):.2f},0,1,3,-2">'
            f"<{name}.GradientStops>{stops}</{name}.GradientStops></{name}>")


def page(seed):
    rng = random.Random(seed)
    brush = gradient(rng, ("Linear", "Radial")[seed % 2], ("Pad", "Reflect", "Repeat")[seed % 3])
    return (f'<FixedPage xmlns="{XPS}" Width="{SIZE}" Height="{SIZE}"><Canvas RenderTransform="0.9,0.1,-0.1,0.9,9,0">'
            f"<Path><Path.Fill>{brush}</Path.Fill><Path.Data>{arcs(rng)}</Path.Data></Path></Canvas></FixedPage>")


@unittest.skipUnless(shutil.which("mutool") and shutil.which("rsvg-convert"), "needs mupdf-tools and librsvg2-bin")
class Pictures(Case):
    def pixels(self, name):
        subprocess.run(["mutool", "draw", "-w", str(2 * SIZE), "-h", str(2 * SIZE), "-o", "out.ppm", name], cwd=self.folder, check=True, capture_output=True)
        return (self.folder / "out.ppm").read_bytes()[-3 * (2 * SIZE) ** 2:]

    def share_that_differs(self, text, *options, levels=32):
        """Of the colour values, by more than so many of the 255 levels."""
        with zipfile.ZipFile(self.folder / "page.xps", "w") as package:
            package.writestr("_rels/.rels", f'<Relationships><Relationship Type="{XPS}/fixedrepresentation" Target="/all.fdseq"/></Relationships>')
            package.writestr("all.fdseq", '<FixedDocumentSequence><DocumentReference Source="/one.fdoc"/></FixedDocumentSequence>')
            package.writestr("one.fdoc", '<FixedDocument><PageContent Source="/1.fpage"/></FixedDocument>')
            package.writestr("1.fpage", text)
            for font in self.folder.glob("Fonts/*"):
                package.write(font, f"Fonts/{font.name}")
        drawing = self.pathflat("--strict", *options, stdin=text).stdout
        subprocess.run(["rsvg-convert", "-b", "white", "-z", "2", "-o", "ours.png"], input=drawing, cwd=self.folder, check=True)
        ours, theirs = self.pixels("ours.png"), self.pixels("page.xps")
        self.assertLess(theirs.count(255), 0.99 * len(theirs))
        return sum(abs(a - b) > levels for a, b in zip(ours, theirs)) / len(theirs)

    def test_arcs_and_gradients(self):
        for seed in range(PAGES):
            with self.subTest(seed):
                self.assertLess(self.share_that_differs(page(seed)), 0.005)

    def test_miters_are_cut_at_their_limit(self):
        for seed in range(PAGES):
            rng = random.Random(seed)
            zigzag = " L ".join(f"{20 + 14 * i},{rng.uniform(25, 35) + 36 * (i % 2):.2f}" for i in range(5))
            text = (f'<FixedPage xmlns="{XPS}" Width="{SIZE}" Height="{SIZE}"><Path Stroke="#000000" StrokeThickness="12" '
                    f'StrokeMiterLimit="{rng.uniform(1.2, 2.4):.2f}" Data="M {zigzag}"/></FixedPage>')
            with self.subTest(seed):
                self.assertLess(self.share_that_differs(text, "--strokes", "auto", levels=64), 0.001)

    @unittest.skipUnless(FONT, "needs fonts-liberation")
    def test_glyphs_in_an_obfuscated_font(self):
        name = uuid.UUID("0b6c1f52-7a3e-4d89-9c41-e5d2a8f07316")
        font = FONT.read_bytes()
        self.put(f"Fonts/{name}.odttf", bytes(a ^ b for a, b in zip(font, 2 * name.bytes[::-1])) + font[32:])
        runs = ('OriginX="4" OriginY="28" UnicodeString="Wave" Indices=",110;,70,10,15"',
                'OriginX="4" OriginY="58" UnicodeString="abcd" Indices="(2:1)43,90;(1:2)44;45"',
                'OriginX="90" OriginY="88" Indices="36,90;37,,20,-10;38" BidiLevel="1"')
        glyphs = "".join(f'<Glyphs Fill="#000000" FontRenderingEmSize="28" FontUri="/Fonts/{name}.odttf" {run}/>' for run in runs)
        text = f'<FixedPage xmlns="{XPS}" Width="{SIZE}" Height="{SIZE}">{glyphs}</FixedPage>'
        # MuPDF moves each glyph by up to half a pixel, onto its grid.
        self.assertLess(self.share_that_differs(text, "--resources", ".", levels=160), 0.001)
