"""What is known only when the parts are in order: sheet numbers, labels and change bars.

WeasyPrint draws them on sheets of their own, which joining lays over the others. So a part is laid
out and cached the same wherever it stands.
"""

from collections.abc import Iterator, Mapping, Sequence, Set
from html import escape

from calcdoc.errors import CalcdocError
from calcdoc.report.parts import Part
from calcdoc.report.pdf.change_bars import ChangeBars
from calcdoc.report.pdf.sheets import Area, Sheets, Slot

_SHEETS_IN_A_PART = 50
_STYLE = """<style>
@page { size: %spt %spt; margin: 0 }
html { font-kerning: none; font-variant-ligatures: none }
body { margin: 0 }
section { height: 1pt; break-after: page }
div, svg { position: absolute }
.text {
  font-size: 0; line-height: 0; padding: 30pt 0 10pt;
  white-space: pre; overflow: hidden; text-overflow: ellipsis;
}
</style>"""
"""With no size of its own, a line ends at its baseline, 10 pt above the foot of its box."""


def anchors_of(parts: Sequence[Sheets]) -> dict[str, Area]:
    """Where each element with an id is; `page` counts from 0 through the whole package."""
    anchors: dict[str, Area] = {}
    start = 0
    for sheets in parts:
        for area in sheets.anchors:
            anchors.setdefault(area.name, Area._make((area.name, start + area.page, *area[2:])))
        start += len(sheets.names)
    return anchors


def place_of(anchor: str, anchors: Mapping[str, Area], label: str) -> Area:
    if anchor not in anchors:
        raise CalcdocError(f"{label}: no template has an element with the id '{anchor}'.")
    return anchors[anchor]


def stamps(
    parts: Sequence[tuple[Part, Sheets]],
    title_block: Sheets,
    anchors: Mapping[str, Area],
    marked: Set[str],
    mark: str,
) -> list[Part]:
    """A sheet for each of the package's. The elements that are `marked` get the revision's mark."""
    bars = ChangeBars(anchors, marked, mark)
    total = sum(len(sheets.names) for _, sheets in parts)
    # Lengths are from the lower left corner, so a sheet that is too large does no harm.
    width, height = (max(sheets.size[side] for _, sheets in parts) for side in (0, 1))
    pages: list[str] = []
    for part, sheets in parts:
        for number in range(len(sheets.names)):
            fields = {"sheet": f"{len(pages) + 1} of {total}", "label": part.label}
            slots = [*title_block.slots, *(slot for slot in sheets.slots if slot.page == number)]
            drawn = [*_filled(slots, fields, anchors), *bars.html(len(pages), sheets.size[1])]
            pages.append(f"<section>{''.join(drawn)}</section>")
    head, step = _STYLE % (width, height), _SHEETS_IN_A_PART
    return [
        Part("Sheet numbers", "", {"html": head + "".join(pages[first : first + step])})
        for first in range(0, total, step)
    ]


def _filled(
    slots: Sequence[Slot], fields: Mapping[str, str], anchors: Mapping[str, Area]
) -> Iterator[str]:
    label = fields["label"]
    for slot in slots:
        if slot.field == "sheet-of":
            text = str(place_of(slot.target, anchors, label).page + 1)
        elif (text := fields.get(slot.field, "")) == "":
            raise CalcdocError(f"{label}: data-stamp must be sheet, sheet-of or label.")
        yield (
            f'<div class="text" style="left:{slot.left}pt;width:{slot.right - slot.left:.2f}pt;'
            f'bottom:{slot.baseline - 10:.2f}pt;text-align:{slot.align}">'
            f'<span style="{escape(slot.style)}">{escape(_one_line(text))}</span></div>'
        )


def _one_line(text: str) -> str:
    return "".join(" " if letter.isspace() else letter for letter in text)
