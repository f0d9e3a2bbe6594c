"""What a reviewer has written or drawn on a PDF, as its annotations tell it."""

import datetime
import html
import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from pikepdf import Array, Dictionary, Name, Pdf, Stream, String

Point = tuple[float, float]
Box = tuple[float, float, float, float]
"""Left, bottom, right and top."""

_KINDS = {
    "/Text": "note",
    "/FreeText": "text box",
    "/Highlight": "highlight",
    "/Underline": "underline",
    "/Squiggly": "underline",
    "/StrikeOut": "strikeout",
    "/Caret": "insertion",
    "/Line": "line",
    "/PolyLine": "line",
    "/Square": "rectangle",
    "/Circle": "ellipse",
    "/Polygon": "polygon",
    "/Ink": "pen mark",
    "/Stamp": "stamp",
    "/FileAttachment": "attached file",
    "/Sound": "recording",
}
_SHAPES = ("/Square", "/Circle", "/Polygon")
_OPAQUE = 0.9
_ICON = 10.0
"""A note's icon hangs from the top left of its box, whatever the size of that."""


@dataclass(frozen=True, slots=True)
class Markup:
    page: int
    """Counts from 1 through the file."""
    kind: str
    text: str
    by: str
    date: str
    name: str
    """What the reviewer's program calls it, if anything."""
    box: Box
    point: Point
    """What it points at."""
    spans: tuple[Box, ...]
    """The text that it is laid on."""
    is_reply: bool

    def __str__(self) -> str:
        words = " ".join(self.text.split())
        quoted = f': "{words if len(words) <= 70 else words[:69] + "…"}"' if words else ""
        by, date = f" by {self.by[:60]}" * bool(self.by), f", {self.date}" * bool(self.date)
        return f"Sheet {self.page}, {self.kind}{by}{date}{quoted}"


def is_markup(annotation: Any) -> bool:
    """An opaque shape with nothing to say is not one: all that it does is hide the sheet."""
    kind = str(annotation.get("/Subtype"))
    if kind == "/Popup":
        return "/AP" not in annotation
    opacities = _numbers([annotation.get(key, 1) for key in ("/CA", "/ca", "/FillOpacity")])
    is_opaque = (
        kind in _SHAPES
        and bool(_numbers(annotation.get("/IC")))
        and min(opacities, default=1) >= _OPAQUE
        and annotation.get("/BM") != Name.Multiply
    )
    return kind in _KINDS and not (is_opaque and not _words(annotation))


def annotations(page: Any) -> list[Any]:
    listed: Any = page.get("/Annots")
    return [a for a in listed if isinstance(a, Dictionary)] if isinstance(listed, Array) else []


def markups(pdf: Pdf) -> list[Markup]:
    """From the top of each page down, with each reply after what it answers."""
    found = [each for n, page in enumerate(pdf.pages, 1) for each in _on_page(page.obj, n)]
    return sorted(found, key=lambda each: (each.page, -each.point[1], each.point[0], each.is_reply))


def _on_page(page: Any, number: int) -> Iterator[Markup]:
    groups: dict[object, list[Any]] = {}
    for index, each in enumerate(annotations(page)):
        # One with a state model only ticks another off.
        if is_markup(each) and each.Subtype != Name.Popup and "/StateModel" not in each:
            head = _answered(each) if each.get("/RT") == Name.Group else each
            groups.setdefault(head.objgen if head.is_indirect else index, []).append(each)
    for group in groups.values():
        # A cloud and its callout are one markup: the words are in one, and the place in the other.
        speaker = next((each for each in group if _words(each)), group[0])
        shape = next((each for each in group if each.Subtype != Name.FreeText), group[0])
        is_reply = not group[1:] and _answered(shape) is not shape
        placed = _answered(shape) if is_reply else shape
        is_cloud = isinstance(effect := shape.get("/BE"), Dictionary) and effect.get("/S") == Name.C
        yield Markup(
            page=number,
            kind="reply" if is_reply else "cloud" if is_cloud else _KINDS[str(shape.Subtype)],
            text="\n".join(dict.fromkeys(filter(None, map(_words, group)))),
            by=" ".join(_text(speaker.get("/T")).split()),
            date=_date(speaker),
            name=_text(speaker.get("/NM")),
            box=_bounds(_numbers(placed.get("/Rect"))),
            point=_point(placed),
            spans=_spans(placed),
            is_reply=is_reply,
        )


def _answered(annotation: Any) -> Any:
    """The first of its thread."""
    for _ in range(100):
        if not isinstance(earlier := annotation.get("/IRT"), Dictionary):
            break
        annotation = earlier
    return annotation


def _text(value: Any) -> str:
    if isinstance(value, Stream):
        value = String(value.read_bytes())
    if not isinstance(value, String):
        return ""
    try:
        text = str(value)
    except UnicodeError:
        text = bytes(value).decode("utf-8", "replace")
    text = re.sub("\r\n?|[\x85\u2028\u2029]", "\n", text).replace("\t", " ")
    return re.sub("[\0-\x09\x0b-\x1f\x7f-\x9f\ufeff\ufffe\uffff]", "", text).strip()


def _words(annotation: Any) -> str:
    if plain := _text(annotation.get("/Contents")):
        return plain
    rich = re.sub(r"</p>|<br ?/?>", "\n", _text(annotation.get("/RC")))
    return _text(String(html.unescape(re.sub(r"<[^<>]*>", "", rich))))


def _date(annotation: Any) -> str:
    """The day by the reviewer's own clock."""
    for key in ("/CreationDate", "/M"):
        if match := re.match(r"(?:D:)?(\d{4})-?(\d\d)-?(\d\d)", _text(annotation.get(key))):
            try:
                return datetime.date(*map(int, match.groups())).isoformat()
            except ValueError:
                continue
    return ""


def _numbers(value: Any) -> list[float]:
    listed: Any = value if isinstance(value, Array | list) else []
    return [float(each) for each in listed if isinstance(each, int | Decimal)]


def _bounds(numbers: list[float]) -> Box:
    xs, ys = numbers[0::2] or [0.0], numbers[1::2] or [0.0]
    return min(xs), min(ys), max(xs), max(ys)


def _spans(annotation: Any) -> tuple[Box, ...]:
    corners = _numbers(annotation.get("/QuadPoints"))
    return tuple(_bounds(corners[n : n + 8]) for n in range(0, len(corners) - 7, 8))


def _point(annotation: Any) -> Point:
    if len(leader := _numbers(annotation.get("/CL"))) >= 4:
        return leader[0], leader[1]
    line, ends = _numbers(annotation.get("/L", annotation.get("/Vertices"))), annotation.get("/LE")
    if len(line) >= 4 and isinstance(ends, Array) and len(ends) == 2:
        heads = ["Arrow" in str(end) for end in (ends[0], ends[1])]
        if heads[0] != heads[1]:
            return (line[0], line[1]) if heads[0] else (line[-2], line[-1])
    left, bottom, right, top = (*_spans(annotation), _bounds(_numbers(annotation.get("/Rect"))))[0]
    if annotation.get("/Subtype") == Name.Text:
        right, bottom = min(right, left + 2 * _ICON), max(bottom, top - 2 * _ICON)
    return (left + right) / 2, (bottom + top) / 2
