"""How many sheets a member takes, and where they break."""

from dataclasses import replace
from itertools import pairwise

import pytest

from calcdoc.record.items import Check, Condition, Step
from calcdoc.report.assets import look_of
from calcdoc.report.blocks import item_anchors
from calcdoc.report.parts import Part
from calcdoc.report.pdf.printer import Printer
from tests.support import run_text

CORNER = """\
project: {name: Test}
defaults: {standard: aisc-360-22, method: lrfd, material: A992, live_load_reduction: true}
calculations:
  - id: B1
    type: beam
    section: lightest W
    span: 30 ft
    bracing: continuous
    loads: [{case: D, area: 62 psf, width: 10 ft}, {case: L, area: 80 psf, width: 10 ft}]
  - id: C1
    type: column
    section: lightest W8
    length: 14 ft
    loads:
      - {reaction: B1.left, eccentricity: {x: 6 in}}
      - {reaction: B1.right, eccentricity: {y: 2.5 in}}
"""
MIDDLE = (792 - 106 + 40) / 2
"""Of the text of a letter sheet, from its foot."""


@pytest.fixture(scope="module")
def corner():
    results = run_text(CORNER)
    return results, Printer(look_of(results.project), None)


@pytest.mark.parametrize(
    ("id", "detail", "most"),
    [
        *(("B1", *pair) for pair in (("full", 3), ("concise", 2), ("summary", 1))),
        *(("C1", *pair) for pair in (("full", 5), ("concise", 3), ("summary", 1))),
    ],
)
def test_sheet_counts_and_breaks(corner, id, detail, most):
    results, printer = corner
    member = replace(results[id], detail=detail)
    sheets = printer.lay_out(Part(id, "calculation.html", {"calculation": member}))
    assert len(sheets.names) <= most

    areas = {area.name: area for area in sheets.anchors}
    placed = zip(member.items, item_anchors(member), strict=True)
    shown = [(item, areas[name]) for item, name in placed if name in areas]
    for (item, area), (following, after) in pairwise(shown):
        if isinstance(following, Check) and isinstance(item, Step | Condition):
            assert area.page == after.page, following.title
        if area.page < after.page:
            assert area.bottom < MIDDLE, item
