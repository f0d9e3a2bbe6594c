"""Change bars in the left margin, each with the revision's mark in a triangle."""

from collections.abc import Iterator, Mapping, Set
from html import escape

from calcdoc.report.pdf.sheets import Area

_RED = "#a3161b"
_END = "+end"
"""What may run on, as a table does, ends at the element whose id is its own with this after it."""
_HEAD, _FOOT = 106.0, 40.0
"""The page's top and bottom margins. All lengths are in points."""
_BAR, _TRIANGLE = 45.0, 33.0
"""From the left edge of the paper."""
_GAP = 6.0
"""Bars that are nearer than this are joined."""
_CELL = 30.0
"""Anything narrower is the number of an input, which may share its row with another."""


class ChangeBars:
    def __init__(self, anchors: Mapping[str, Area], marked: Set[str], mark: str) -> None:
        self._mark = mark
        self._areas: dict[int, list[Area]] = {}
        for name in sorted(marked & anchors.keys()):
            first, last = anchors[name], anchors.get(name + _END, anchors[name])
            for page in range(first.page, last.page + 1):
                top = first.top if page == first.page else float("inf")
                bottom = last.bottom if page == last.page else _FOOT
                self._areas.setdefault(page, []).append(first._replace(top=top, bottom=bottom))

    def html(self, index: int, height: float) -> Iterator[str]:
        """Those of one sheet, placed from its lower left corner."""
        runs: list[list[float]] = []
        for area in sorted(self._areas.get(index, ()), key=lambda area: -area.top):
            top = min(area.top, height - _HEAD)
            if runs and runs[-1][1] - top < _GAP:
                runs[-1][1] = min(runs[-1][1], area.bottom)
            else:
                runs.append([top, area.bottom])
            if area.name.startswith("step-") and area.right - area.left < _CELL:
                yield _bar(area.right - 19, 1, top - 1, area.bottom + 1)
        last = float("inf")
        for top, bottom in runs:
            yield _bar(_BAR, 2, top, bottom)
            if last - top >= (14 if len(self._mark) < 3 else 21):
                last = top
                yield self._triangle(top)

    def _triangle(self, top: float) -> str:
        """A mark that is too long for its triangle stands under it."""
        drop, size = {1: (9.0, 6.5), 2: (10.0, 5.0)}.get(len(self._mark), (17.5, 5.0))
        return (
            f'<svg viewBox="-9 -1 18 15" style="left:{_TRIANGLE - 9}pt;bottom:{top - 14:.2f}pt;'
            f'width:18pt;height:15pt"><path d="M0 0 -8 13H8z" fill="none" stroke="{_RED}"'
            ' stroke-width="0.6"/></svg>'
            f'<div style="left:{_TRIANGLE - 11.5}pt;width:23pt;bottom:{top - drop - 4:.2f}pt;'
            f"font:bold {size}pt/8pt DejaVu Sans,STIXGeneral;color:{_RED};text-align:center;"
            f'white-space:pre;overflow:hidden;text-overflow:ellipsis">{escape(self._mark)}</div>'
        )


def _bar(left: float, width: float, top: float, bottom: float) -> str:
    return (
        f'<div style="left:{left:.2f}pt;width:{width}pt;bottom:{bottom:.2f}pt;'
        f'height:{max(top - bottom, 0):.2f}pt;background:{_RED}"></div>'
    )
