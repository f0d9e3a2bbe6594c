"""A project whose names are in scripts that the shipped fonts lack, or that must be shaped."""

import io

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen

HINDI, CHINESE, ARABIC = "भवन", "橋梁", "جسر"
CSS = """@font-face { font-family: Firm; src: url(firm.ttf) }
html { font-family: STIXGeneral, "Calcdoc Math", "DejaVu Sans", Firm }
h1, h2, h3, .cover, .title-block { font-family: "DejaVu Sans", Firm }
"""
PROJECT = f"""\
project: {{name: {HINDI}, prepared_by: {ARABIC}}}
package: {{css: firm.css}}
calculations:
  - {{id: S1, title: {CHINESE} {HINDI} {ARABIC}, type: sheet, steps: [{{given: P = 1 kip}}]}}
"""


def font():
    """It draws each letter of the Hindi and Chinese words as a triangle."""
    letters = {ord(letter): f"g{ord(letter)}" for letter in f"{HINDI} {CHINESE}"}
    names, glyphs = [".notdef", *letters.values()], {}
    for name in names:
        pen = TTGlyphPen(None)
        pen.moveTo((0, 0))
        pen.lineTo((400, 700))
        pen.lineTo((800, 0))
        pen.closePath()
        glyphs[name] = (TTGlyphPen(None) if name == "g32" else pen).glyph()
    builder = FontBuilder(1000)
    builder.setupGlyphOrder(names)
    builder.setupCharacterMap(letters)
    builder.setupGlyf(glyphs)
    builder.setupHorizontalMetrics(dict.fromkeys(names, (900, 0)))
    builder.setupHorizontalHeader(ascent=1100, descent=-500)
    builder.setupNameTable(
        {"familyName": "Triangles", "styleName": "Regular", "psName": "Triangles"}
    )
    builder.setupOS2()
    builder.setupPost()
    builder.save(output := io.BytesIO())
    return output.getvalue()


def files():
    return {"project.yaml": PROJECT, "firm.css": CSS, "firm.ttf": font()}
