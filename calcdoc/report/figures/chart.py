"""What plots and diagrams share: a matplotlib Figure, measured in pt, and labels that keep clear.

matplotlib's own layout engines draw a figure twice, and cannot part labels that collide. So the
Axes are put at known places, and a canvas that is never painted tells where there is room.
"""

import io
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

from matplotlib import style
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.transforms import Affine2D, Bbox

from calcdoc.record.figures import Point
from calcdoc.report.figures.canvas import EDGE, Canvas
from calcdoc.report.figures.flatten import flatten
from calcdoc.report.figures.lettering import FAMILY, SIZE, Box, Text
from calcdoc.report.figures.picture import Picture
from calcdoc.report.figures.placing import annotate
from calcdoc.report.figures.svg import picture_of

Style = dict[str, Any]

THIN = 0.4
GUIDE: Style = {"color": "#666666", "linewidth": THIN, "dashes": (2, 2), "clip_on": False}
DOT: Style = {
    "color": "black",
    "linestyle": "",
    "marker": "o",
    "markersize": 3,
    "markeredgewidth": 0,
}

_STYLE = {
    "font.family": FAMILY,
    "font.size": SIZE,
    "svg.fonttype": "none",  # Text stays text
    "text.parse_math": False,
    "text.hinting": "no_hinting",
    "lines.scale_dashes": False,
    "lines.solid_capstyle": "butt",
    "axes.linewidth": THIN,
}
_ONE_AT_A_TIME = threading.Lock()
"""matplotlib's settings are the whole process's."""


class Chart:
    """Positions are in pt, y upward, from any origin: the frame is fitted to them at the end."""

    def __init__(self) -> None:
        self.figure = Figure(figsize=(1, 1), dpi=72, frameon=False)
        self._paper = Affine2D().scale(1 / 72) + self.figure.transFigure

    def axes(self, box: Box) -> Axes:
        left, bottom, right, top = (side / 72 for side in box)
        return self.figure.add_axes((left, bottom, right - left, top - bottom), frameon=False)

    def bare_axes(self, box: Box) -> Axes:
        """With no frame or scales. Making Axes is half a diagram's cost, so wiped ones serve."""
        axes = next((each for each in self.figure.axes if not each.get_visible()), None)
        axes = axes or self.axes(box)
        axes.set(visible=True, position=Bbox.from_extents(*(side / 72 for side in box)))
        axes.set_axis_off()
        return axes

    def wipe(self) -> None:
        drawn: list[Artist] = [*self.figure.texts, *self.figure.artists]
        for axes in self.figure.axes:
            drawn += [*axes.lines, *axes.patches]
            axes.set_visible(False)
        for artist in drawn:
            artist.remove()

    def write(self, text: Text, *, on_white: bool = False) -> None:
        white = {"facecolor": "white", "linewidth": 0, "pad": 0.6} if on_white else None
        for line, (x, y) in text.baselines():
            self.figure.text(x, y, line, transform=self._paper, bbox=white)

    def leader(self, *points: Point) -> None:
        xs, ys = zip(*points, strict=True)
        self.figure.add_artist(Line2D(xs, ys, color="black", lw=THIN, transform=self._paper))

    def picture(self, width: float, bottom: float, top: float, caption: str) -> Picture:
        height = round(top - bottom + 2 * EDGE, 1)
        frame = Bbox.from_bounds(0, (bottom - EDGE) / 72, width / 72, height / 72)
        self.figure.savefig(svg := io.StringIO(), format="svg", bbox_inches=frame)
        return picture_of(flatten(svg.getvalue()), width, height, caption)


_bare_chart = cache(Chart)


@contextmanager
def new_chart(*, bare: bool = False) -> Iterator[Chart]:
    """Within this, no matplotlibrc counts. A `bare` chart is to have only `bare_axes`."""
    with _ONE_AT_A_TIME, style.context(["default", _STYLE]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # The page finds it a font
        chart = _bare_chart() if bare else Chart()
        chart.wipe()
        yield chart


def find_room(
    room: Canvas, text: Text, spot: Point, towards: Point, frame: Box, gap: float = 2.5
) -> tuple[Text, list[Point]]:
    """Where a spot's label goes, and its leader if it is far from the spot."""
    before = len(room.strokes)
    placed = annotate(room, text, spot, towards, frame, gap)
    return placed, [point for stroke in room.strokes[before:] for point in stroke.points]
