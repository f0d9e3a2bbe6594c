"""The two-story office as floors, against the file in which every member is linked by its id."""

from functools import cache

import pytest

from calcdoc.project import load_project
from calcdoc.resources import EXAMPLES
from tests.support import example, value

SPANS = {"BM2": "B1", "BM1": "B2", "BM4": "B3", "BM3": "B4", "GR1": "G1", "GR2": "G2", "GR3": "G3"}
MIRRORED = {"1": "1", "2": "2", "3": "2", "4": "1"}


@cache
def floors():
    return load_project(EXAMPLES / "two-storey-office" / "floors.yaml").run()


def pairs():
    for floor, letter, story in (("Roof", "R", 2), ("L2", "F", 1)):
        yield from ((f"{floor}-{mark}", letter + name) for mark, name in SPANS.items())
        for row in "ABC":
            yield from ((f"{floor}-{row}{n}", f"{row}{m}-{story}") for n, m in MIRRORED.items())


def test_every_member_has_the_section_forces_and_ratios_of_the_linked_file():
    assert {made for made, _ in pairs()} | {"Roof", "L2"} == {c.id for c in floors().calculations}
    for made, typed in pairs():
        ours, theirs = floors()[made], example("two-storey-office")[typed]
        assert ours.section == theirs.section
        assert {k: v.si for k, v in ours.values.items()} == pytest.approx(
            {k: v.si for k, v in theirs.values.items()}
        )
        assert {c.name: c.ratio for c in ours.checks} == pytest.approx(
            {c.name: c.ratio for c in theirs.checks}
        )


def test_the_foundations_take_the_applied_loads():
    """90 ft by 52 ft is 4,680 sq ft."""
    lowest = floors()["L2"]
    assert lowest.check("balance").status == "ok"
    for case, psf in (("L", 80), ("Lr", 20), ("S", 30)):
        assert value(lowest, f"P_{case}", "lbf") == pytest.approx(4680 * psf)
