"""Lines of text for a finished package, such as a signature's, as a form with fonts of its own.

It needs no Pango, so a package can be signed on a machine that could not build it.
"""

import unicodedata
from collections.abc import Iterable
from functools import cache
from itertools import accumulate, groupby, takewhile
from operator import attrgetter
from typing import NamedTuple

from pikepdf import Dictionary, Name, Object, Pdf

from calcdoc.report.pdf.embedding import SharedFonts
from calcdoc.report.pdf.metrics import metrics

_FALLBACKS = ("DejaVuSans", "STIXGeneral")
_ELLIPSIS = "…"


class Line(NamedTuple):
    left: float
    right: float
    baseline: float
    face: str
    size: float
    align: str


def caption(pdf: Pdf, lines: Iterable[tuple[str, Line]], width: float, height: float) -> Object:
    fonts, named = SharedFonts(pdf), pdf.make_indirect(Dictionary())
    operators = ["0 g"]
    for text, line in lines:
        letters = _fitted(text, line)
        spare = line.right - line.left - sum(letter.advance for letter in letters) * line.size
        left = line.left + spare * {"right": 1.0, "center": 0.5}.get(line.align, 0.0)
        operators.append(f"BT {left:.2f} {line.baseline} Td")
        for face, same in groupby(letters, attrgetter("face")):
            run = list(same)
            named[f"/{face}"] = fonts.use(face, {letter.glyph: letter.text for letter in run})
            operators.append(f"/{face} {line.size} Tf <{''.join(each.code for each in run)}> Tj")
        operators.append("ET")
    fonts.embed()
    return pdf.make_stream(
        " ".join(operators).encode(),
        Type=Name.XObject,
        Subtype=Name.Form,
        BBox=[0, 0, width, height],
        Resources=Dictionary(Font=named),
    )


def can_set(text: str) -> bool:
    """Whether the shipped fonts have all of it, and none of it needs shaping."""
    return all(_letter(each, _FALLBACKS[0]) for each in unicodedata.normalize("NFC", text))


class _Letter(NamedTuple):
    text: str
    face: str
    glyph: int
    code: str
    advance: float


@cache
def _letter(text: str, first: str) -> _Letter | None:
    """In the first font that has it. None if it needs shaping."""
    text = " " if text.isspace() else text
    face = next((face for face in (first, *_FALLBACKS) if text in metrics(face)), None)
    if face is None or unicodedata.bidirectional(text) in ("R", "AL"):
        return None
    glyph, advance = metrics(face)[text]
    return _Letter(text, face, glyph, f"{glyph:04x}", advance)


def _fitted(text: str, line: Line) -> list[_Letter]:
    """It is cut short where the room ends, or where it needs shaping."""
    found = [_letter(each, line.face) for each in unicodedata.normalize("NFC", text)]
    letters = list(filter(None, takewhile(bool, found)))
    ends = list(accumulate([letter.advance for letter in letters]))
    room = (line.right - line.left) / line.size
    if len(letters) == len(found) and (not ends or ends[-1] <= room):
        return letters
    ellipsis = _letter(_ELLIPSIS, line.face)
    assert ellipsis
    return [*letters[: sum(end <= room - ellipsis.advance for end in ends)], ellipsis]
