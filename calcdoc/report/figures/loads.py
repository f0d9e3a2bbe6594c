"""The loads on a beam's elevation: line loads stacked in bands, and the others named above them."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from calcdoc.record.figures import SketchLoad
from calcdoc.report.figures import symbols
from calcdoc.report.figures.canvas import EDGE, WIDE, Canvas, Pen
from calcdoc.report.figures.lettering import Box, Text, letter
from calcdoc.report.figures.placing import SPACE, fits, in_rows, spread, within
from calcdoc.ties import least

_BEAM_TOP = 1.2
_BAND = 12.0
_SLOPED_BAND = 17.0
_ARROW_SPACING = 35.0
_RADIUS = 9.0
_FRAME: Box = (EDGE, -math.inf, WIDE - EDGE, math.inf)

Interval = tuple[float, float]


@dataclass(slots=True)
class _Group:
    """Point loads or moments that act at one place in one direction, and share an arrow."""

    x: float
    kind: str
    positive: bool
    texts: list[str] = field(default_factory=list)

    @property
    def reach(self) -> Interval:
        half = _RADIUS + 5 if self.kind == "moment" else 4
        return self.x - half, self.x + half


def draw_loads(
    canvas: Canvas, loads: Sequence[SketchLoad], to_x: Callable[[float], float]
) -> list[str]:
    """Draw the loads on a beam at y = 0, and return the notes that their labels refer to."""
    groups = _group([load for load in loads if load.kind != "line"], to_x)
    taken = [group.reach for group in groups]
    stack: list[Box] = []
    lines = [load for load in loads if load.kind == "line"]
    for load in sorted(lines, key=lambda load: -round(abs(load.end - load.start), 6)):
        band = _band(load, to_x(load.start), to_x(load.end), taken)
        boxes = [band.strokes[0].box, *(text.box for text in band.texts)]
        y = _lowest(boxes, stack)
        canvas.paste(band, dy=y)
        stack += [(left, bottom + y, right, top + y) for left, bottom, right, top in boxes]
    top = max((box[3] for box in stack), default=_BEAM_TOP)
    # Arrows run down to the beam unless one would strike out a label; then all stand on the stack.
    blocked = not all(_is_free(text, taken) for text in canvas.texts)
    for group in groups if blocked else ():
        _line_of_action(canvas, group.x, top)
    return _concentrated(canvas, groups, top + 1 if blocked else _BEAM_TOP, top)


def _line_of_action(canvas: Canvas, x: float, top: float) -> None:
    """A dashed line from the beam up through the stack, broken at the labels."""
    labels = sorted((t.box[1], t.box[3]) for t in canvas.texts if abs(t.x - x) < t.width / 2 + 1)
    y = _BEAM_TOP
    for stop, resume in [*labels, (top, top)]:
        if stop > y + 2:
            canvas.line(Pen.GUIDE, (x, y), (x, stop))
        y = resume


def _lowest(boxes: Sequence[Box], stack: Sequence[Box]) -> float:
    """The least height at which a band and its label clear all that is stacked already."""
    clashes = sorted(
        (below[1] - box[3] - 2, below[3] - box[1] + 2)
        for box in boxes
        for below in stack
        if below[0] < box[2] - 0.1 and box[0] < below[2] - 0.1
    )
    y = _BEAM_TOP
    for start, end in clashes:
        if start < y < end:
            y = end
    return y


def _group(loads: Sequence[SketchLoad], to_x: Callable[[float], float]) -> list[_Group]:
    groups: dict[tuple[float, str, bool], _Group] = {}
    for load in loads:
        key = (round(to_x(load.start), 1), load.kind, load.values[0] >= 0)
        groups.setdefault(key, _Group(*key)).texts.append(load.text)
    for (x, kind, positive), group in groups.items():
        if kind == "point" and (x, kind, not positive) in groups:
            group.x += -2.5 if positive else 2.5
    return sorted(groups.values(), key=lambda group: group.x)


def _is_free(text: Text, taken: Sequence[Interval]) -> bool:
    left, _, right, _ = text.box
    return not any(start < right and left < end for start, end in taken)


def _band(load: SketchLoad, left: float, right: float, taken: Sequence[Interval]) -> Canvas:
    """One line load with its label, standing on y = 0."""
    first, last = load.values
    if right < left:
        left, right, first, last = right, left, last, first
    right = max(right, left + 0.5)
    peak = max(abs(first), abs(last))
    depth = _BAND if first == last else _SLOPED_BAND
    first, last = (first / peak * depth, last / peak * depth) if peak else (depth, depth)

    def ordinate(x: float) -> float:
        return first + (last - first) * (x - left) / (right - left)

    top = [(left, abs(first)), (right, abs(last))]
    if first * last < 0:
        top.insert(1, (left + (right - left) * first / (first - last), 0))
    band = Canvas()
    band.polygon(Pen.SHADE, [(left, 0), *top, (right, 0)])
    band.line(Pen.THIN, (left, 0), *top, (right, 0), closed=True)
    text = _band_label(load.text, left, right, ordinate, taken)
    band.write(text)

    clear = [*taken, (text.box[0] - 3, text.box[2] + 3)] if text.box[1] < 2 else taken
    count = max(1, round((right - left) / _ARROW_SPACING))
    inner = [left + (right - left) * i / count for i in range(1, count)]
    inner = [x for x in inner if not any(start < x < end for start, end in clear)]
    if not inner and text.box[1] < 2:
        inner = [x for x in (text.box[0] - 5, text.box[2] + 5) if left + 5 < x < right - 5]
    for x in (left, *inner, right) if peak else ():
        height = ordinate(x)
        if abs(height) > 4:
            tail, tip = ((x, height), (x, 0.0)) if height > 0 else ((x, 0.0), (x, -height))
            symbols.arrow(band, tail, tip, light=True)
    return band


def _band_label(
    words: str,
    left: float,
    right: float,
    ordinate: Callable[[float], float],
    taken: Sequence[Interval],
) -> Text:
    """Inside the band if it fits, or else over it; between the point loads if it can be."""
    text = letter(words, WIDE - 4 * EDGE)
    middle, half = (left + right) / 2, text.width / 2 + 0.1
    edges = [x for start, end in taken for x in (start - half - 2, end + half + 2)]
    xs = sorted([middle, left + half + 8, right - half - 8, *edges], key=lambda x: abs(x - middle))

    def holds(x: float) -> bool:
        ends = ordinate(x - half), ordinate(x + half)
        deep = ends[0] * ends[1] > 0 and min(map(abs, ends)) >= text.height + 2
        return deep and left + 4 <= x - half and x + half <= right - 4

    inside = [text.at(x, min(_BAND / 2, text.height / 2 + 1.4)) for x in xs if holds(x)]
    over = []
    for x in xs:
        if x == middle or left + half <= x <= right - half:
            moved = within(text.at(x, 0), _FRAME)
            ends = (min(max(end, left), right) for end in (moved.x - half, moved.x + half))
            height = max(abs(ordinate(end)) for end in ends)
            over.append(moved.at(moved.x, max(height, 2) + 1 + text.height / 2))
    choices = inside + over
    return next((choice for choice in choices if _is_free(choice, taken)), choices[0])


def _concentrated(canvas: Canvas, groups: Sequence[_Group], foot: float, top: float) -> list[str]:
    """Arrows from `foot` to above `top`, under a row of labels."""
    if not groups:
        return []
    centre = 0 if foot == _BEAM_TOP else foot + 6
    head = max(top + 10, foot + 22)
    for group in groups:
        if group.kind == "moment":
            opposed = any(
                (other.kind, other.x, other.positive) == ("moment", group.x, True)
                for other in groups
            )
            radius = _RADIUS + 4 if opposed and not group.positive else _RADIUS
            symbols.moment(canvas, (group.x, centre), radius, group.positive)
            canvas.line(Pen.THIN, (group.x, centre + radius), (group.x, head))
        elif group.positive:
            symbols.arrow(canvas, (group.x, head), (group.x, foot))
        else:
            symbols.arrow(canvas, (group.x, foot), (group.x, head))

    texts, notes = _labels(groups)
    rows = in_rows(texts, EDGE, WIDE - EDGE)
    shifted = [(text, x) for row in rows[:1] for text, x in row if _needs_leader(text, x)]
    rise = min(14, 5 + max(abs(text.x - x) for text, x in shifted) / 5) if shifted else 0
    y = head + rise + 1
    for text, x in rows[0] if shifted else ():
        canvas.line(Pen.THIN, (x, head), (text.x, y - 0.5))
    for row in rows:
        for text, _ in row:
            canvas.write(text.at(text.x, y + text.height / 2))
        y += max(text.height for text, _ in row)
    return notes


def _needs_leader(text: Text, x: float) -> bool:
    return abs(text.x - x) > max(2, text.width / 2 - SPACE)


def _labels(groups: Sequence[_Group]) -> tuple[list[Text], list[str]]:
    """Labels that stand over their arrows in one row; when too many, letters and their notes."""
    words = ["\n".join(group.texts) for group in groups]
    usable = []
    for width in (220, 150, 110, 85, 65, 50):
        texts = [letter(w, width).at(g.x, 0) for w, g in zip(words, groups, strict=True)]
        wrapped = max(len(t.lines) - len(g.texts) for t, g in zip(texts, groups, strict=True))
        whole = all(
            " ".join(t.lines).split() == w.split() for t, w in zip(texts, words, strict=True)
        )
        if whole and wrapped <= 4 and fits(texts, WIDE - 2 * EDGE):
            moved = spread(texts, EDGE, WIDE - EDGE)
            shift = max(abs(a.x - b.x) for a, b in zip(moved, texts, strict=True))
            if shift < 2:
                return texts, []
            usable.append((shift + 12 * wrapped, texts))
    if usable:
        return least(usable, key=lambda choice: choice[0])[1], []
    keys = {w: _key(i) for i, w in enumerate(dict.fromkeys(w for w in words if w.strip()))}
    texts = [letter(keys.get(w, "")).at(g.x, 0) for w, g in zip(words, groups, strict=True)]
    return texts, [f"{key} {'; '.join(w.splitlines())}" for w, key in keys.items()]


def _key(index: int) -> str:
    return f"({chr(ord('a') + index % 26) * (index // 26 + 1)})"
