"""The solver against classical plate and column theory (Timoshenko and Gere)."""

from itertools import pairwise
from math import pi

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcdoc.analysis.finite_strip import Strip, StripModel
from calcdoc.analysis.signature import Signature
from calcdoc.sections.thin import FormedShape, thin_section
from calcdoc.units import inch, ksi

E, PLATE = 29_500, pi**2 * 29_500 / 10.92
STEEL = (E * ksi, 0.3)


def plate(pinned, stress=lambda x: 1, springs=None):
    """10 wide and 0.1 thick."""
    edges = enumerate(pairwise(n * 10 / 12 for n in range(13)))
    strips = [Strip(n, n + 1, (a, 0), (b, 0), 0.1, (stress(a), stress(b))) for n, (a, b) in edges]
    return StripModel(strips, E, 0.3, springs, pinned)


@pytest.mark.parametrize(
    ("model", "length", "k"),
    [
        (plate([0, 12]), 10, 4),
        (plate([0, 12]), 20, 6.25),
        (plate([0]), 50, 0.425 + 1 / 25),
        (plate([0, 12], lambda x: 1 - x / 5), 6.7, 23.9),
        (plate([0, 12], springs={0: 1e9, 12: 1e9}), 6.6, 6.97),
    ],
)
def test_a_plate_buckles_at_its_classical_coefficient(model, length, k):
    assert model.buckle(length)[0] == pytest.approx(k * PLATE * 1e-4, rel=0.004)


def solved(face=None, **shape):
    return Signature(thin_section(FormedShape.model_validate(shape)), face, STEEL, (0, 0))


def test_a_square_tube_buckles_as_its_walls_and_then_as_a_column():
    tube = solved(
        shape="tube", depth="5.05 in", width="5.05 in", thickness="0.05 in", radius="0 in"
    )
    mode, rule = tube.local
    assert (mode.stress / ksi, rule) == (pytest.approx(4 * PLATE / 100**2, rel=0.01), "a minimum")
    assert mode.length == pytest.approx(5 * inch, rel=0.02)
    assert tube.distortional is None
    euler = pi**2 * E * (5**2 / 6) / 500**2
    assert tube.at(500 * inch).stress / ksi == pytest.approx(euler, rel=0.01)


def test_an_angle_has_no_minimum_and_takes_the_value_of_an_outstand():
    angle = solved(
        shape="angle", depth="3.025 in", flange="3.025 in", thickness="0.05 in", radius="0 in"
    )
    mode, rule = angle.local
    assert rule.startswith("no minimum")
    assert mode.stress / ksi == pytest.approx(0.425 * PLATE / 60**2, rel=0.04)


def test_a_repeating_profile_has_no_free_edge():
    points = [[f"{x} in", f"{y} in"] for x, y in ((0, 0), (2, 0), (2, 4), (6, 4), (6, 0), (8, 0))]
    deck = solved(shape="profile", thickness="0.04 in", radius="0 in", repeats=True, points=points)
    assert deck.local[0].stress / ksi == pytest.approx(4 * PLATE / 100**2, rel=0.015)


@pytest.mark.parametrize(
    ("name", "face"), [("362S162-54", None), ("9CS2.5x059", "top"), ("8ZS2.25x059", None)]
)
def test_the_rule_for_a_missing_minimum_finds_one_that_is_there(name, face):
    found = Signature(thin_section(name), face, STEEL, (0, 0))
    assert found.most_distorted.stress == pytest.approx(found.distortional.stress, rel=0.01)


@settings(max_examples=8, derandomize=True, deadline=None)
@given(st.floats(0, 360), st.booleans(), st.floats(2, 40))
def test_turning_a_column_changes_nothing(turn, mirror, length):
    shape = {"shape": "lipped-zee", "depth": "6 in", "flange": "2 in", "lip": "0.6 in"}
    shape |= {"thickness": "0.06 in", "radius": "0.1 in"}
    turned = solved(**shape, turn=f"{turn:.1f} deg", mirror=mirror).at(length * inch)
    assert turned.stress == pytest.approx(solved(**shape).at(length * inch).stress, rel=0.002)
