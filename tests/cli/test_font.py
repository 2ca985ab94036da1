"""Outlined icons make a real font, which FreeType draws as librsvg draws the icons."""

import io
import subprocess

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.t2CharStringPen import T2CharStringPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from PIL import Image, ImageChops, ImageDraw, ImageFont

from cli.beziers import contours_of, hulls
from cli.harness import Case, svg

EM, PIXELS = 2400, 240
ROOT = 'viewBox="0 0 24 24" fill="none" stroke="black" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"'
ICONS = {
    "A": '<circle cx="12" cy="12" r="9"/><path d="M3 12h18M12 3c5 5 5 13 0 18c-5-5-5-13 0-18"/>',
    "B": '<rect x="4" y="10" width="16" height="11" rx="2"/><path d="M8 10V7a4 4 0 0 1 8 0v3M12 15h.01"/>',
    "C": '<path fill="black" fill-rule="evenodd" d="M3 3h18v18H3zM7 7h10v10H7z"/><path d="M2 20Q12 0 22 20"/>',
}


class Font(Case):
    def draw_glyph(self, icon, kind, pen):
        options = ["--strokes", "outline", "--overlaps", "weld", "--polygons", "--flip-y", "--width", str(EM), "-t", "2"]
        for contour in contours_of(self.shapes(svg(icon, ROOT), "--to", kind, *options)):
            pen.moveTo(tuple(contour["start"]))
            for _, hull in hulls(contour):
                {2: pen.lineTo, 3: pen.qCurveTo, 4: pen.curveTo}[len(hull)](*((p.real, p.imag) for p in hull[1:]))
            pen.closePath()
        return pen

    def build_font(self, kind):
        names = [".notdef", *ICONS]
        builder = FontBuilder(EM, isTTF=kind == "quadratics")
        builder.setupGlyphOrder(names)
        builder.setupCharacterMap({ord(name): name for name in ICONS})
        icons = {".notdef": ICONS["A"], **ICONS}
        if kind == "quadratics":
            builder.setupGlyf({name: self.draw_glyph(icons[name], kind, TTGlyphPen(None)).glyph() for name in names})
            bearings = {name: builder.font["glyf"][name].xMin for name in names}
        else:
            glyphs = {name: self.draw_glyph(icons[name], kind, T2CharStringPen(EM, None)).getCharString() for name in names}
            builder.setupCFF("Icons", {}, glyphs, {})
            bearings = {name: round(glyphs[name].calcBounds(None)[0]) for name in names}
        builder.setupHorizontalMetrics({name: (EM, bearings[name]) for name in names})
        builder.setupHorizontalHeader(ascent=EM, descent=0)
        builder.setupNameTable({"familyName": "Icons", "styleName": "Regular"})
        builder.setupOS2()
        builder.setupPost()
        file = io.BytesIO()
        builder.save(file)
        return ImageFont.truetype(io.BytesIO(file.getvalue()), PIXELS)

    def test_glyphs_look_like_their_icons(self):
        for kind in ("quadratics", "cubics"):
            font = self.build_font(kind)
            for name, icon in ICONS.items():
                with self.subTest(kind=kind, icon=name):
                    glyph = Image.new("L", (PIXELS, PIXELS))
                    ImageDraw.Draw(glyph).text((0, PIXELS), name, fill=255, font=font, anchor="ls")
                    png = subprocess.run(["rsvg-convert", "-w", str(PIXELS)], input=svg(icon, ROOT).encode(),
                                         capture_output=True, check=True).stdout
                    picture = Image.open(io.BytesIO(png)).getchannel("A")
                    self.assertGreater(picture.histogram()[255], PIXELS**2 / 10)
                    self.assertEqual(sum(ImageChops.difference(glyph, picture).histogram()[160:]), 0)
