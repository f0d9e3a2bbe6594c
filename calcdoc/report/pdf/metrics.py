"""The glyphs and measures of the shipped fonts."""

import io
from functools import cache
from typing import Any

from fontTools.ttLib import TTFont

from calcdoc.report.fonts import FACES


def open_font(face: str) -> Any:
    """Glyphs are named by their ids, which spares reading their real names."""
    font = TTFont(io.BytesIO(FACES[face].read_bytes()), recalcBBoxes=False, recalcTimestamp=False)
    font.setGlyphOrder([str(glyph) for glyph in range(font["maxp"].numGlyphs)])
    return font


@cache
def metrics(face: str) -> dict[str, tuple[int, float]]:
    """Each character's glyph id, and its advance in em."""
    font = open_font(face)
    advances, em = font["hmtx"].metrics, font["head"].unitsPerEm
    return {
        chr(c): (int(glyph), advances[glyph][0] / em) for c, glyph in font.getBestCmap().items()
    }
