"""Text on a figure: how wide it is, where it breaks and what room it takes."""

import math
import re
from bisect import bisect
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import accumulate
from pathlib import Path

from matplotlib import get_data_path
from matplotlib.ft2font import FT2Font, LoadFlags

from calcdoc.record.figures import Point

FAMILY = "DejaVu Sans"
SIZE = 7.0
LEADING = 8.6
"""The height of a line's box."""
BASELINE = 1.9
"""From the bottom of a line's box."""

_QUANTITY = re.compile(r"(\d [^\W\d]|\b[A-Z][a-z]? −?\d)\S*$")
"""Words that end in a number and a unit, or in a load case and a number."""

Box = tuple[float, float, float, float]
"""Left, bottom, right, top."""


@cache
def _font() -> FT2Font:
    font = FT2Font(str(Path(get_data_path(), "fonts", "ttf", "DejaVuSans.ttf")))
    font.set_size(100, 72)
    return font


@cache
def _advance(character: str) -> float:
    font = _font()
    index = font.get_char_index(ord(character))
    if not index:  # It will come from another font: allow a full square.
        return SIZE
    return font.load_glyph(index, LoadFlags.NO_HINTING).linearHoriAdvance / 65536 / 100 * SIZE


@lru_cache(maxsize=4096)
def width_of(line: str) -> float:
    return sum(map(_advance, line))


def wrap(text: str, width: float = math.inf) -> tuple[str, ...]:
    """Lines no wider than `width`. A word is cut only when it is wider than a whole line."""
    lines: list[str] = []
    for paragraph in text.splitlines():
        line = ""
        for word in _words(paragraph, width):
            if line and width_of(f"{line} {word}") <= width:
                line = f"{line} {word}"
                continue
            if line:
                lines.append(line)
            line = word
            while len(line) > 1 and width_of(line) > width:
                cut = max(1, bisect(list(accumulate(map(_advance, line))), width))
                lines.append(line[:cut])
                line = line[cut:]
        if line:
            lines.append(line)
    return tuple(lines)


def _words(paragraph: str, width: float) -> list[str]:
    """The printable words, with a number joined to its load case and unit where they fit."""
    words: list[str] = []
    for typed in paragraph.split():
        word = "".join(filter(str.isprintable, typed))
        pair = f"{words[-1]} {word}" if words else ""
        if _QUANTITY.search(pair) and width_of(pair) <= width:
            words[-1] += f" {word}"
        elif word:
            words.append(word)
    return words


@dataclass(frozen=True, slots=True)
class Text:
    """A block of lines, placed by its centre and turned about it by `angle` degrees."""

    lines: tuple[str, ...]
    width: float
    height: float
    x: float = 0
    y: float = 0
    angle: float = 0
    flush_left: bool = False

    def at(self, x: float, y: float) -> "Text":
        return Text(self.lines, self.width, self.height, x, y, self.angle, self.flush_left)

    def beside(self, point: Point, direction: Point, gap: float) -> "Text":
        """Moved from `point` along `direction` until its edge is `gap` clear of the point."""
        length = math.hypot(*direction)
        if not length:
            return self.at(*point)
        dx, dy = direction[0] / length, direction[1] / length
        cos, sin = self._turn()
        along, across = abs(dx * cos + dy * sin), abs(dy * cos - dx * sin)
        reach = min(
            (self.width / 2 + gap) / along if along else math.inf,
            (self.height / 2 + gap) / across if across else math.inf,
        )
        return self.at(point[0] + reach * dx, point[1] + reach * dy)

    def corners(self, margin: float = 0) -> list[Point]:
        """The outline, with `margin` added before and after the lines."""
        w, h = self.width / 2 + margin, self.height / 2
        return [self.to_paper(u, v) for u, v in ((-w, -h), (w, -h), (w, h), (-w, h))]

    def nearest(self, point: Point) -> Point:
        """The point of the outline that is closest to `point`."""
        cos, sin = self._turn()
        dx, dy, w, h = point[0] - self.x, point[1] - self.y, self.width / 2 + 1, self.height / 2
        along, across = dx * cos + dy * sin, dy * cos - dx * sin
        return self.to_paper(min(max(along, -w), w), min(max(across, -h), h))

    def baselines(self) -> Iterator[tuple[str, Point]]:
        """Each line, and where it starts."""
        for row, line in enumerate(self.lines, 1):
            start = -(self.width if self.flush_left else width_of(line)) / 2
            yield line, self.to_paper(start, self.height / 2 - row * LEADING + BASELINE)

    def to_paper(self, along: float, across: float) -> Point:
        cos, sin = self._turn()
        return self.x + along * cos - across * sin, self.y + along * sin + across * cos

    @property
    def box(self) -> Box:
        w, h = self.width / 2, self.height / 2
        if self.angle:
            cos, sin = map(abs, self._turn())
            w, h = w * cos + h * sin, w * sin + h * cos
        return self.x - w, self.y - h, self.x + w, self.y + h

    def _turn(self) -> Point:
        radians = math.radians(self.angle)
        return math.cos(radians), math.sin(radians)


def letter(text: str, width: float = math.inf, angle: float = 0, flush_left: bool = False) -> Text:
    """Set `text` no wider than `width`, centred on the origin."""
    lines = wrap(text, width)
    widest = max(map(width_of, lines), default=0)
    return Text(lines, widest, len(lines) * LEADING, angle=angle, flush_left=flush_left)
