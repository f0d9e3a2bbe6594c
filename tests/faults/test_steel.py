"""Hot-rolled members. Each project's head comment gives the right result and its source."""

from functools import cache
from pathlib import Path

import pytest

from calcdoc.project import load_project
from tests.rekey import assert_rekeys
from tests.standards.aisc_360_22.members import member
from tests.support import refusal


@cache
def results(name):
    path = Path(__file__).parent / "members" / f"steel-{name}.yaml"
    calculations = load_project(path).run().calculations
    for calculation in calculations:
        assert_rekeys(calculation)
    return calculations


def test_metric_names():
    assert [(each.section, each.material) for each in results("metric-names-refused")] == [
        ("W16x26", "ASTM A992"),
        ("Pipe4STD", "ASTM A992"),
        ("W16x26", "ASTM A572 Gr. 50"),
        ("W16x26", "ASTM A992"),
    ]


@pytest.mark.parametrize(
    ("typed", "grade"),
    [
        ("A36M", "A36"),
        ("ASTM A36/A36M-19", "A36"),
        ("A913 Gr 450", "A913 Gr. 65"),
        ("A572M-290", "A572 Gr. 42"),
        ("A572-55", "A572 Gr. 55"),
        ("ASTM A572/A572M-21 Grade 50 [345]", "A572 Gr. 50"),
        ("A992 Gr. 345", "A992"),
        ("A500/A500M Gr C", "A500 Gr. C"),
        ("A53M", "A53 Gr. B"),
    ],
)
def test_metric_grades(typed, grade):
    assert member("W8x31", 8, {"shear": 1}, material=typed).material == f"ASTM {grade}"


@pytest.mark.parametrize("typed", ["A572M", "A36 Gr 345", "A36/A572M", "A572 Gr 485"])
def test_a_grade_that_its_standard_lacks_is_refused(typed):
    entry = {"type": "beam", "standard": "simplified-asd", "section": "W8x31", "span": "8 ft"}
    assert "unknown steel grade" in refusal(**entry, bracing="none", material=typed)
