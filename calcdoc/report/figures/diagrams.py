"""Shear, moment and deflection diagrams, stacked over one length.

Their peaks are labelled, as engineers draw them, so their Axes have no scales.
"""

import math
from collections.abc import Iterable, Sequence

from calcdoc.record.figures import Diagram, Diagrams, Point
from calcdoc.report.figures import symbols
from calcdoc.report.figures.canvas import EDGE, WIDE, Canvas, Pen, on_paper
from calcdoc.report.figures.chart import DOT, GUIDE, THIN, Chart, find_room, new_chart
from calcdoc.report.figures.lettering import Text, letter
from calcdoc.report.figures.picture import Picture
from calcdoc.report.figures.placing import SPACE
from calcdoc.units.numbers import rounded

_TITLE_WIDTH = 58.0
_LEFT, _RIGHT = 78.0, WIDE - 16
_LABEL_WIDTH = 160.0
_DEPTH = 38.0
_GAP = 10.0


def draw_diagrams(figure: Diagrams) -> Picture:
    xs = [x for panel in figure.panels for x, _ in _points(panel)] + list(figure.supports)
    first, last = min(xs, default=0), max(xs, default=0)
    ends = first, last if last > first else first + 1
    with new_chart(bare=True) as chart:
        bottom = _GAP
        for panel in figure.panels:
            bottom = _panel(chart, panel, figure.supports, ends, bottom - _GAP)
        return chart.picture(WIDE, min(bottom, 0), 0, figure.caption)


def _finite(points: Iterable[Point]) -> list[Point]:
    return [(x, y) for x, y in points if math.isfinite(x) and math.isfinite(y)]


def _points(panel: Diagram) -> list[Point]:
    return _finite([*(p for curve in panel.curves for p in curve), *(m.at for m in panel.marks)])


def _panel(
    chart: Chart, panel: Diagram, supports: Sequence[float], ends: Point, top: float
) -> float:
    """Draw it under `top`, and say how far down it reaches."""
    values = [0.0, *(y for _, y in _points(panel))]
    low, high = min(values), max(values)
    # Enveloped and two-sided diagrams need more height to show the same detail.
    depth = _DEPTH if min(high, -low) > 0.1 * (high - low) else 0.8 * _DEPTH
    if high - low <= 1e-9:
        low, high, depth = -1, 1, 6
    axes = chart.bare_axes((_LEFT, 0, _RIGHT, depth))
    axes.set_xlim(ends)
    axes.set_ylim(low, high)

    room = Canvas()
    for curve in map(_finite, panel.curves):
        if len(curve) > 1:
            closed = [(curve[0][0], 0.0), *curve, (curve[-1][0], 0.0)]
            xs, ys = zip(*closed, strict=True)
            axes.fill(xs, ys, facecolor="#e6e6e6", linewidth=0, clip_on=False)
            axes.plot(xs, ys, color="black", linewidth=1, clip_on=False)
            room.line(Pen.MEDIUM, *on_paper(closed, axes.transData))
    axes.plot(ends, (0, 0), color="black", linewidth=THIN, clip_on=False)
    room.line(Pen.THIN, *on_paper([(ends[0], 0), (ends[1], 0)], axes.transData))
    stub = 3 * (high - low) / depth
    guides = [[(x, min(low, -stub)), (x, max(high, stub))] for x in supports]
    if guides:  # As one line, with gaps
        axes.plot(*zip(*(p for g in guides for p in (*g, (math.nan,) * 2)), strict=True), **GUIDE)
    for guide in guides:
        room.line(Pen.GUIDE, *on_paper(guide, axes.transData))

    marks = [mark for mark in dict.fromkeys(panel.marks) if _finite([mark.at])]
    marks.sort(key=lambda mark: -float(rounded(abs(mark.at[1]), 6)))
    axes.plot([m.at[0] for m in marks], [m.at[1] for m in marks], clip_on=False, **DOT)
    title = letter(panel.label, _TITLE_WIDTH, flush_left=True)
    room.write(title.at(EDGE + title.width / 2, depth / 2))
    spots = [(on_paper([m.at], axes.transData)[0], m.at[1] >= 0, m.text) for m in marks]
    leaders = _label(room, spots)

    _, lowest, _, highest = room.box
    rise = top - highest
    axes.set_position(axes.get_position().translated(0, rise / 72))
    for text in room.texts:
        chart.write(text.at(text.x, text.y + rise))
    for leader in filter(None, leaders):
        chart.leader(*((x, y + rise) for x, y in leader))
    return lowest + rise


def _label(room: Canvas, spots: Sequence[tuple[Point, bool, str]]) -> list[list[Point]]:
    """Write each spot's words in `room`, above it or below. Gives their leaders."""
    for spot, *_ in spots:
        symbols.dot(room, spot)
    frame = (_TITLE_WIDTH + 3, -math.inf, WIDE - EDGE, math.inf)
    leaders = []
    for spot, above, words in spots:
        gaps = [abs(x - spot[0]) for (x, _), side, _ in spots if side == above and x != spot[0]]
        text = _fitted(words, min(gaps, default=math.inf) - SPACE)
        leaders.append(find_room(room, text, spot, (0, 1 if above else -1), frame)[1])
    return leaders


def _fitted(words: str, room: float) -> Text:
    """On two lines, if that lets it stand between its neighbours without cutting a word."""
    narrow = letter(words, min(room, _LABEL_WIDTH))
    if len(narrow.lines) <= 2 and " ".join(narrow.lines).split() == words.split():
        return narrow
    return letter(words, _LABEL_WIDTH)
