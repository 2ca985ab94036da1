"""Writes the fonts in this folder, whose glyphs are simple enough to work out any layout by hand.

Needs fontTools and brotli. The em is 1000 units, with an ascent of 800, a descent of 200 and an x-height of 500.
"""
from pathlib import Path

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib.tables._g_l_y_f import Glyph
from fontTools.ttLib.tables.TupleVariation import TupleVariation

# Name: character, advance, and the rectangle's left, bottom, right and top.
BLOCKS = {
    "A": ("A", 600, 100, 0, 500, 700),
    "B": ("B", 400, 100, 0, 300, 500),
    "C": ("C", 400, 0, 0, 400, 400),  # has a colour layer
    "a": ("a", 500, 100, 0, 400, 500),
    "f": ("f", 300, 50, 0, 250, 700),
    "f_f": ("", 500, 0, 0, 500, 600),
    "alef": ("א", 300, 0, 0, 200, 300),
    "bet": ("ב", 500, 0, 0, 400, 400),
    "sun": ("日", 1000, 100, 200, 900, 400),
}
FEATURES = "feature liga { sub f f by f_f; } liga; feature kern { pos A B -100; } kern;"


def rectangle(left: int, bottom: int, right: int, top: int) -> Glyph:
    pen = TTGlyphPen(None)
    pen.moveTo((left, bottom))
    for corner in (left, top), (right, top), (right, bottom):
        pen.lineTo(corner)
    pen.closePath()
    return pen.glyph()


def parabola() -> Glyph:
    pen = TTGlyphPen(None)
    pen.moveTo((0, 0))
    pen.qCurveTo((500, 1000), (1000, 0))
    pen.closePath()
    return pen.glyph()


def blocks(family: str, **more_names: str) -> FontBuilder:
    glyphs = {".notdef": rectangle(0, 0, 500, 500), "space": TTGlyphPen(None).glyph()}
    glyphs |= {name: rectangle(*block[2:]) for name, block in BLOCKS.items()} | {"O": parabola()}
    metrics = {".notdef": (500, 0), "space": (250, 0), "O": (1000, 0)} | {name: block[1:3] for name, block in BLOCKS.items()}
    font = FontBuilder(1000)
    font.setupGlyphOrder(list(glyphs))
    font.setupCharacterMap({32: "space", ord("O"): "O"} | {ord(block[0]): name for name, block in BLOCKS.items() if block[0]})
    font.setupGlyf(glyphs)
    font.setupHorizontalMetrics(metrics)
    font.setupHorizontalHeader(ascent=800, descent=-200)
    font.setupNameTable({"familyName": family, "styleName": "Regular"} | more_names)
    font.setupOS2(sxHeight=500, usWinAscent=800, usWinDescent=200)
    font.setupPost()
    font.addOpenTypeFeatures(FEATURES)
    font.setupCOLR({"C": [("B", 0)]})
    font.setupCPAL([[(1, 0, 0, 1)]])
    font.updateHead(created=0, modified=0)
    font.font.recalcTimestamp = False
    return font


def main() -> None:
    folder = Path(__file__).parent
    plain = blocks("Blocks")
    for flavor in None, "woff", "woff2":
        plain.font.flavor = flavor
        plain.save(folder / f"blocks.{flavor or 'ttf'}")

    # At a weight of 900, A's right edge and its advance have grown by 200.
    variable = blocks("Blocks Variable", psName="BlocksVF")
    poster = {"location": {"wght": 650}, "stylename": "Poster", "postscriptfontname": "BlocksVF-Pstr"}
    variable.setupFvar([("wght", 400, 400, 900, "Weight")], [poster])
    moves = [(x, 0) for x in (0, 0, 200, 200, 0, 200, 0, 0)]
    variable.setupGvar({"A": [TupleVariation({"wght": (0, 1, 1)}, moves)]})
    variable.save(folder / "blocks-variable.ttf")


if __name__ == "__main__":
    main()
