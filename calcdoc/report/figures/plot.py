"""Curves on axes, with marked points and labelled limits."""

import math
from collections.abc import Sequence
from itertools import cycle

from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.ticker import NullFormatter

from calcdoc.record.figures import LogPlot, Mark, Plot, Point
from calcdoc.report.figures import symbols
from calcdoc.report.figures.canvas import EDGE, MEDIUM, Canvas, Pen, on_paper
from calcdoc.report.figures.chart import DOT, GUIDE, THIN, Chart, Style, find_room, new_chart
from calcdoc.report.figures.lettering import LEADING, SIZE, Text, letter, width_of, wrap
from calcdoc.report.figures.picture import Picture
from calcdoc.report.figures.placing import in_rows, is_clear
from calcdoc.report.figures.ticks import log_ticks, ticks

_HEIGHT = 112.0
_SPACING = 1.3
_CURVES: tuple[Style, ...] = (
    {"color": "black", "linewidth": 1},
    {"color": "black", "linewidth": 0.9, "dashes": (4, 2)},
    {"color": "black", "linewidth": 1.1, "dashes": (1.1, 1.6)},
    {"color": "black", "linewidth": 0.9, "dashes": (6, 1.6, 1.2, 1.6)},
    {"color": "#888888", "linewidth": 1.4},
    {"color": "#888888", "linewidth": 1.4, "dashes": (7, 2.5)},
)
"""They differ in black and white."""
_RING = DOT | {"markersize": 6, "markerfacecolor": "white", "markeredgewidth": 0.7}
_SAMPLE = 18.0
"""The length of a curve's sample in the legend."""


def draw_plot(plot: Plot) -> Picture:
    log = plot.log if isinstance(plot, LogPlot) else ""

    def is_shown(point: Point) -> bool:
        pairs = zip("xy", point, strict=True)
        return all(math.isfinite(value) and (value > 0 or axis not in log) for axis, value in pairs)

    curves = [(list(filter(is_shown, curve.points)), curve.label) for curve in plot.curves]
    marks = [mark for mark in plot.marks if is_shown(mark.at)]
    limits = [(x, words) for x, words in plot.limits if is_shown((x, 1))]
    points = [*(point for curve, _ in curves for point in curve), *(mark.at for mark in marks)]
    xs, ys = [x for x, _ in points] + [x for x, _ in limits], [y for _, y in points]

    with new_chart() as chart:
        room = Canvas()
        axes = _axes(chart, room, plot, xs, ys, log)
        legend = []
        for (curve, label), pen in zip(curves, cycle(_CURVES)):
            dot: Style = {"marker": "o", "markersize": 2} if len(set(curve)) == 1 else {}
            along = [x for x, _ in curve], [y for _, y in curve]
            (line,) = axes.plot(*along, clip_on=False, zorder=3, **pen, **dot)
            room.line(Pen.MEDIUM, *on_paper(curve, axes.transData))
            if wrap(label):
                legend.append((line, label))
        _limits(chart, room, axes, limits)
        _marks(chart, room, axes, marks)
        _legend(room, axes, legend)
        _, bottom, _, top = room.box
        return chart.picture(MEDIUM, bottom, top, plot.caption)


def _axes(
    chart: Chart, room: Canvas, plot: Plot, xs: list[float], ys: list[float], log: str
) -> Axes:
    """With its scales and titles, as wide as they let it be."""
    y_ticks = log_ticks(ys, 6) if "y" in log else ticks([0, *ys, 1.04 * max(ys, default=0)], 6)
    y_title = letter(plot.y_label, _HEIGHT + 8, angle=90)
    left = EDGE + y_title.height + 7 + max(width_of(words) for _, words in y_ticks)
    for count in (8, 5, 3, 2):
        x_ticks = (log_ticks if "x" in log else ticks)(xs, count)
        widest = max(width_of(words) for _, words in x_ticks)
        right = MEDIUM - EDGE - width_of(x_ticks[-1][1]) / 2
        if (widest + 6) * (len(x_ticks) - 1) <= right - left:
            break
    left = max(left, EDGE + width_of(x_ticks[0][1]) / 2)
    x_title = letter(plot.x_label, right - left).beside(((left + right) / 2, -14.5), (0, -1), 0)

    axes = chart.axes((left, 0, right, _HEIGHT))
    axes.set(frame_on=True, facecolor="none", axisbelow=True)
    axes.tick_params(length=2.5, width=THIN, pad=2)
    axes.tick_params(which="minor", length=0)
    axes.grid(which="major", color="#c4c4c4", linewidth=0.35)
    for name, axis, marks in (("x", axes.xaxis, x_ticks), ("y", axes.yaxis, y_ticks)):
        if name in log:
            axes.set(**{f"{name}scale": "log"})
            axis.set_minor_formatter(NullFormatter())
            axis.grid(which="minor", color="#dddddd", linewidth=0.3)
        axis.set_ticks([value for value, _ in marks], [words for _, words in marks])
        axes.set(**{f"{name}lim": (marks[0][0], marks[-1][0])})
    if y_ticks[0][0] < 0:
        axes.axhline(0, color="black", linewidth=THIN)
    # Given their places, the titles do not measure every tick label to find them.
    axes.set_xlabel("\n".join(x_title.lines), va="center", linespacing=_SPACING)
    axes.xaxis.set_label_coords(0.5, x_title.y / _HEIGHT)
    axes.set_ylabel("\n".join(y_title.lines), va="center", linespacing=_SPACING)
    axes.yaxis.set_label_coords((EDGE + y_title.height / 2 - left) / (right - left), 0.5)
    axes.set_title("", y=1)

    room.line(Pen.THIN, (left, 0), (right, 0), (right, _HEIGHT), (left, _HEIGHT), closed=True)
    room.line(Pen.SHADE, (left, -13), (left, _HEIGHT + LEADING / 2))  # The scales' figures
    room.write(x_title)
    room.write(y_title.at(EDGE + y_title.height / 2, _HEIGHT / 2))
    return axes


def _limits(chart: Chart, room: Canvas, axes: Axes, limits: Sequence[tuple[float, str]]) -> None:
    """Dashed lines, named above the axes."""
    texts = []
    for value, words in limits:
        axes.axvline(value, **GUIDE)
        ((x, _),) = on_paper([(value, axes.get_ylim()[1])], axes.transData)
        room.line(Pen.GUIDE, (x, 0), (x, _HEIGHT))
        texts.append(letter(words, 90).at(x, 0))
    y = _HEIGHT + 5
    for number, row in enumerate(in_rows(texts, EDGE, MEDIUM - EDGE)):
        for text, x in row:
            room.write(placed := text.at(text.x, y + text.height / 2))
            chart.write(placed)
            if not number:
                reach = max(text.width / 2 - 4, 0)
                chart.leader((x, _HEIGHT), (min(max(x, text.x - reach), text.x + reach), y))
        y += max(text.height for text, _ in row)


def _marks(chart: Chart, room: Canvas, axes: Axes, marks: Sequence[Mark]) -> None:
    along = [mark.at[0] for mark in marks], [mark.at[1] for mark in marks]
    for symbol in (_RING, DOT):
        axes.plot(*along, clip_on=False, zorder=4, **symbol)
    spots = [on_paper([mark.at], axes.transData)[0] for mark in marks]
    for spot in spots:
        room.polygon(Pen.SYMBOL, symbols.circle(spot, 3.4)[1:])
    inside = (axes.bbox.x0 + 2, 1, axes.bbox.x1 - 2, _HEIGHT - 1)
    for spot, mark in zip(spots, marks, strict=True):
        text, leader = find_room(room, letter(mark.text, 120), spot, (2, 1), inside, gap=3.9)
        chart.write(text, on_white=True)
        if leader:
            chart.leader(*leader)


def _legend(room: Canvas, axes: Axes, entries: Sequence[tuple[Line2D, str]]) -> None:
    """In an empty corner of the axes, or else under them."""
    if not entries:
        return
    left, right = axes.bbox.x0, axes.bbox.x1
    labels = [letter(words, right - left - _SAMPLE - 14) for _, words in entries]

    def legend(columns: int) -> Text:
        """Made anew, as the room that it takes."""
        size = axes.legend(
            [line for line, _ in entries],
            ["\n".join(label.lines) for label in labels],
            loc="center",
            ncols=columns,
            handlelength=_SAMPLE / SIZE,
            handletextpad=0.6,
            labelspacing=0.25,
            borderpad=0.3,
            fancybox=False,
            framealpha=1,
            edgecolor="none",
        ).get_window_extent()
        return Text(("",), size.width, size.height)

    box = legend(1)
    across, up = box.width / 2 + 3, box.height / 2 + 3
    corners = [box.at(x, y) for y in (_HEIGHT - up, up) for x in (right - across, left + across)]
    place = next((each for each in corners if 2 * up < _HEIGHT and is_clear(room, each)), None)
    if place is None:
        box = legend(max(1, int((right - left) // (box.width + 2 * SIZE))))
        place = box.at((left + right) / 2, room.box[1] - 1 - box.height / 2)
    room.write(place)
    if made := axes.get_legend():
        made.set_bbox_to_anchor(((place.x - left) / (right - left), place.y / _HEIGHT))
