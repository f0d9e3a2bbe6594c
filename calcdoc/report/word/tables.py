"""The templates' tables as Word's."""

import re
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from calcdoc.report.word import markup
from calcdoc.report.word.markup import NAVY, border, shading, twips, value
from calcdoc.report.word.styles import SHADES

if TYPE_CHECKING:
    from calcdoc.report.word.flow import Flow, Place

_POINTS = {"pt": 1, "em": 9, "px": 0.75, "mm": 72 / 25.4, "in": 72}
_BORDERS = {
    "ruled": border("bottom", 0.25, "BBBBBB") + border("insideH", 0.25, "BBBBBB"),
    "boxed": "".join(
        border(side, 0.5, NAVY) for side in ("top", "left", "bottom", "right", "insideH", "insideV")
    ),
}
_CENTERED = {"banner", "spans", "working", "inputs", "facts"}
_SHORT = 12
"""A table of no more rows than this is kept on one sheet."""


def classes(element: Any) -> list[str]:
    return str(element.get("class", "")).split()


def length(element: Any, key: str) -> float:
    """One of its style's lengths in pt, or 0."""
    pattern = rf"(?<![-\w]){key}:\s*(\d+\.?\d*)({'|'.join(_POINTS)})"
    found = re.search(pattern, element.get("style", ""))
    return float(found[1]) * _POINTS[found[2]] if found else 0


def _span(cell: Any) -> int:
    typed = cell.get("colspan", "")
    return min(max(int(typed), 1), 60) if typed.isdecimal() else 1


def _widths(element: Any, rows: list[list[Any]], room: float) -> list[float]:
    """Columns with no width share what is left, by the length of their text."""
    count = max(sum(map(_span, cells)) for cells in rows)
    fixed = [length(col, "width") for col in element.xpath("col | colgroup/col")][:count]
    fixed += [0] * (count - len(fixed))
    longest = [8] * count
    for cells in (cells for cells in rows if len(cells) == count):
        for n, cell in enumerate(cells):
            longest[n] = max(longest[n], min(len(cell.text_content()), 40))
    shares = [0 if width else letters for width, letters in zip(fixed, longest, strict=True)]
    spare = max(room - sum(fixed), 30) / (sum(shares) or 1)
    widths = [width or spare * share for width, share in zip(fixed, shares, strict=True)]
    return [width * min(room / sum(widths), 1) for width in widths]


def table(flow: "Flow", element: Any, place: "Place") -> str:
    rows = element.xpath("tr[td or th] | thead/tr[td or th] | tbody/tr[td or th]")
    if not rows:
        return ""
    widths = _widths(element, [row.xpath("td | th") for row in rows], place.width)
    is_whole = "data" in classes(element) and len(rows) <= _SHORT + 1
    place = replace(place, indent=0, lists=0)
    written = [
        _row(flow, row, element, widths, replace(place, keep=True) if is_tied else place)
        for row in rows
        for is_tied in [is_whole and row is not rows[-1]]
    ]
    borders = next((_BORDERS[name] for name in classes(element) if name in _BORDERS), "")
    return markup.table(widths, "".join(written), borders, 5 * ("data" in classes(element)))


def _row(flow: "Flow", row: Any, table: Any, widths: list[float], outer: "Place") -> str:
    place, cells, start = flow.enter(row, outer), [], 0
    is_head = row.getparent().tag == "thead"
    for cell in row.xpath("td | th"):
        span, names = _span(cell), [*classes(table), *classes(row), *classes(cell)]
        width = sum(widths[start : start + span])
        inside = flow.enter(cell, replace(place, width=width))
        if "banner" in names:
            inside = replace(inside, style="MainVerdict" if "mark" in names else "Fact")
        edges = border("left", 1.5, "000000") * (inside.changed and not (place.changed and start))
        edges += border("bottom", 0.5, NAVY) * is_head
        shades = [SHADES[name] for name in names if name in SHADES]
        merge = {"spans": "restart", "spanned": "continue"}
        properties = (
            f'<w:tcW w:w="{twips(width)}" w:type="dxa"/>'
            + value("gridSpan", span * (span > 1))
            + value("vMerge", next((merge[name] for name in names if name in merge), ""))
            + f"<w:tcBorders>{edges}</w:tcBorders>" * bool(edges)
            + shading(shades[-1] if shades else "")
            + value("vAlign", "bottom" if is_head else "center" * bool(_CENTERED & {*names}))
        )
        inside = replace(inside, changed=False)
        content = flow.content(cell, inside) or flow.opening(inside)
        cells.append(f"<w:tc><w:tcPr>{properties}</w:tcPr>{content}</w:tc>")
        start += span
    height = value("trHeight", twips(length(row, "height")))
    properties = "<w:cantSplit/>" + height + "<w:tblHeader/>" * is_head
    return f"<w:tr><w:trPr>{properties}</w:trPr>{''.join(cells)}</w:tr>"
