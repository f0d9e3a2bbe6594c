"""Finds room for labels, clear of one another and, where it can, of the lines."""

import math
from collections.abc import Iterable, Iterator, Sequence

from matplotlib.path import Path

from calcdoc.record.figures import Point
from calcdoc.report.figures.canvas import Canvas, Pen, box_of
from calcdoc.report.figures.lettering import Box, Text

EVERYWHERE: Box = (-math.inf, -math.inf, math.inf, math.inf)
SPACE = 5.0
"""Between labels in a row."""

_COMPASS = ((0, 1), (1, 1), (-1, 1), (1, 0), (-1, 0), (1, -1), (-1, -1), (0, -1))


def place(
    canvas: Canvas, choices: Iterable[Text], point: Point, near: float, frame: Box = EVERYWHERE
) -> Text:
    """Write the first choice that is in the clear; failing that, the one that crosses least.

    A label that ends up further than `near` from the point it names is joined to it by a leader.
    """
    best, fewest = None, math.inf
    for choice in choices:
        text = within(choice, frame)
        crossed = math.inf if _hits_text(canvas, text) else _lines_crossed(canvas, text, fewest)
        end = text.nearest(point)
        if crossed < fewest and math.dist(point, end) > near:
            crossed += 2 * _texts_crossed(canvas, point, end)
        if best is None or crossed < fewest:
            best, fewest = text, crossed
        if not crossed:
            break
    assert best is not None
    while _hits_text(canvas, best):
        best = best.at(best.x, best.y + 3)
    canvas.write(best)
    if math.dist(point, best.nearest(point)) > near:
        canvas.line(Pen.THIN, point, best.nearest(point))
    return best


def annotate(
    canvas: Canvas,
    text: Text,
    point: Point,
    towards: Point,
    frame: Box = EVERYWHERE,
    gap: float = 2.5,
) -> Text:
    """Label a point, on the side `towards` if there is room."""
    if not text.lines:
        return text
    return place(canvas, around(text, point, towards, gap), point, gap + 6, frame)


def around(text: Text, point: Point, towards: Point, gap: float = 2.5) -> Iterator[Text]:
    """Places round a point: near ones before far, and the side `towards` before the other."""
    ways = sorted(_COMPASS, key=lambda w: -(w[0] * towards[0] + w[1] * towards[1]) / math.hypot(*w))
    _, _, right, top = text.at(0, 0).box
    yield text.beside(point, towards, gap)
    for extra, sides in ((0, ways), (7, ways), (15, ways), (25, ways[:5]), (36, ways[:5])):
        for dx, dy in sides:
            x, y = point[0] + dx * (right + gap + extra), point[1] + dy * (top + gap + extra)
            yield text.at(x, y)
            if dx and dy and extra < 10:
                yield text.at(x - dx * extra, y + dy * 3)
                yield text.at(x + dx * 3, y - dy * (extra + 2))


def within(text: Text, frame: Box) -> Text:
    left, bottom, right, top = text.box
    dx = max(frame[0] - left, 0) + min(frame[2] - right, 0)
    dy = max(frame[1] - bottom, 0) + min(frame[3] - top, 0)
    return text.at(text.x + dx, text.y + dy) if dx or dy else text


def is_clear(canvas: Canvas, text: Text) -> bool:
    return not _hits_text(canvas, text) and not _lines_crossed(canvas, text, 1)


def fits(texts: Sequence[Text], width: float) -> bool:
    return sum(text.width + SPACE for text in texts) - SPACE <= width


def spread(texts: Sequence[Text], left: float, right: float) -> list[Text]:
    """Move a row of labels, given from left to right, as little as will part them."""
    runs: list[
        tuple[float, float, list[float]]
    ] = []  # Start, length, and each label's wish for it.
    for text in texts:
        length, wishes = text.width + SPACE, [text.x - text.width / 2]
        while True:
            start = max(left, min(sum(wishes) / len(wishes), right - length + SPACE))
            if not runs or runs[-1][0] + runs[-1][1] <= start:
                break
            _, before, earlier = runs.pop()
            length, wishes = before + length, earlier + [wish - before for wish in wishes]
        runs.append((start, length, wishes))
    moved: list[Text] = []
    for start, _, wishes in runs:
        for text in texts[len(moved) : len(moved) + len(wishes)]:
            moved.append(text.at(start + text.width / 2, text.y))
            start += text.width + SPACE
    return moved


def in_rows(texts: Sequence[Text], left: float, right: float) -> list[list[tuple[Text, float]]]:
    """Deal labels into the fewest rows that hold them; each comes with the x it asked for."""
    texts = sorted((text for text in texts if text.lines), key=lambda text: text.x)
    for count in range(1, len(texts) + 1):
        rows = [texts[row::count] for row in range(count)]
        if count == len(texts) or all(fits(row, right - left) for row in rows):
            return [
                list(zip(spread(row, left, right), (text.x for text in row), strict=True))
                for row in rows
            ]
    return []


def flow(canvas: Canvas, blocks: Iterable[Canvas], left: float, right: float) -> None:
    """Set blocks side by side under all that is drawn, starting new rows as they fill."""
    x, top = left, canvas.box[1] - 2
    for block in blocks:
        start, _, end, head = block.box
        if x > left and x + end - start > right:
            x, top = left, canvas.box[1] - 0.5
        canvas.paste(block, x - start, top - head)
        x += end - start + 14


def _overlap(a: Box, b: Box) -> bool:
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]


def _ring(points: Sequence[Point]) -> Path:
    return Path([*points, points[0]])


def _hits_text(canvas: Canvas, text: Text) -> bool:
    corners = text.corners(2)
    box = box_of(corners)
    return any(
        not (text.angle % 90 or other.angle % 90)
        or _ring(corners).intersects_path(_ring(other.corners()))
        for other in canvas.texts
        if _overlap(box, other.box)
    )


def _texts_crossed(canvas: Canvas, start: Point, end: Point) -> int:
    box = box_of((start, end))
    return sum(
        Path([start, end]).intersects_path(_ring(text.corners()), filled=False)
        for text in canvas.texts
        if _overlap(box, text.box)
    )


def _lines_crossed(canvas: Canvas, text: Text, enough: float) -> float:
    corners = text.corners(0.5)
    box, outline, count = box_of(corners), None, 0
    for stroke in canvas.strokes:
        if not _overlap(box, stroke.box) or stroke.pen is Pen.SHADE:
            continue
        outline = outline or _ring(corners)
        path = _ring(stroke.points) if stroke.closed else Path(stroke.points)
        if outline.intersects_path(path, filled=False) or outline.contains_point(stroke.points[0]):
            count += 1
            if count >= enough:
                break
    return count
