"""Hot-rolled members. Each project's head comment gives the right result and its source."""

from functools import cache
from math import pi
from pathlib import Path

import pytest

from calcdoc.project import load_project
from tests.rekey import assert_rekeys
from tests.standards.aisc_360_22.members import BASE, check, member
from tests.support import calculate, refusal, run_entries, step


@cache
def results(name):
    path = Path(__file__).parent / "members" / f"steel-{name}.yaml"
    calculations = load_project(path).run().calculations
    for calculation in calculations:
        assert_rekeys(calculation)
    return calculations


def test_web_buckling_and_sidesway():
    post, loose = results("web-buckling-and-sidesway-skipped")
    assert check(post, "web-buckling").ratio == pytest.approx(2.10, abs=0.01)
    assert check(loose, "web-sidesway").ratio == pytest.approx(3.65, abs=0.01)


def test_flagpole():
    """Recomputed in kip and inch, with the buckling load at K = 2.1."""
    (pole,) = results("flagpole-without-notional-load")
    P, P_e = 1.2 * (20 + 12 * 0.01902) + 1.6 * 27, pi**2 * 29000 * 28.6 / (2.1 * 144) ** 2
    B_2 = 1 / (1 - P / P_e)
    expected = 0.952 + 8 / 9 * B_2 * 0.002 * P * 144 / (0.9 * 50 * 11.2)
    assert (pole.status, step(pole, "B_2x")) == ("fail", pytest.approx(B_2))
    assert check(pole, "combined").ratio == pytest.approx(expected, abs=0.001)


@pytest.mark.parametrize("kind", ["member", "column"])
@pytest.mark.parametrize("keys", [{"K": 2.1}, {"unbraced": {"x": "25.2 ft", "y": "25.2 ft"}}])
def test_the_flagpole_however_it_is_typed(kind, keys):
    (pole,) = results("flagpole-without-notional-load")
    loads = [{"case": "D", "axial": "20 kip"}, {"case": "L", "axial": "27 kip"}]
    acting = {"loads": loads} if kind == "column" else {"forces": {"compression": "67.474 kip"}}
    found = calculate(**BASE, type=kind, section="HSS6x6x1/4", length="12 ft", **acting, **keys)
    expected = check(pole, "combined").ratio
    assert check(found, "combined").ratio == pytest.approx(expected, rel=1e-4)


def test_an_open_shape_that_a_carried_moment_twists_says_what_to_do():
    beam = BASE | {"type": "beam", "section": "W8x31", "bracing": "none"}
    tip = {"case": "D", "point": "2 kip", "at": "4 ft"}
    bracket = beam | {"span": "4 ft", "supports": ["fixed", "free"], "loads": [tip]}
    girder = beam | {"span": "14 ft", "loads": [{"reaction": "X1.left", "at": "7 ft"}]}
    found = check(run_entries(bracket, girder).calculations[1], "torsion")
    assert found.status == "not-checked"
    assert "Use an HSS" in found.reason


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
