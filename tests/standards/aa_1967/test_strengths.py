"""Strengths that are given in part, that contradict each other, or that the scan has lost."""

from math import isfinite

import pytest

from calcdoc.record import Log
from calcdoc.standards.aa_1967.alloys import rows
from calcdoc.standards.aa_1967.material import PROPERTIES, Alloy
from calcdoc.standards.aa_1967.metal import LOWER_BOUNDS, Metal
from calcdoc.standards.aa_1967.plausibility import check_strengths
from calcdoc.units import ksi
from tests.standards.aa_1967.entries import EXTRUSION, N_Y, capacity, inches, member, near, tube
from tests.support import calculate, value

POST = tube(4, 4, 0.25)[0]


def given(**strengths):
    return EXTRUSION | {"thickness": "0.25 in"} | {k: f"{F} ksi" for k, F in strengths.items()}


@pytest.mark.parametrize(
    ("strengths", "expected"),
    [
        ({"Fty": 17.5}, {"F_cy": 17.5, "F_sy": 10, "F_by": 28, "F_tu": 38, "F_cyw": 17.5}),
        ({"Fcy": 28}, {"F_ty": 28, "F_sy": 16, "F_cyw": 20}),
        ({"Fty": 17.5, "Fcyw": 20}, {"F_cyw": 17.5, "F_syw": 10, "F_byw": 28}),
        ({"Fty": 37}, {"F_cy": 35, "F_sy": 20}),
        ({"Ftu": 36.1}, {"F_bu": 76, "F_ty": 35}),
        ({"Ftyw": 15}, {"F_cyw": 15, "F_syw": 9, "F_byw": 22.5, "F_cy": 35}),
        ({"Ftuw": 21.6}, {"F_suw": 13.5, "F_buw": 45}),
    ],
)
def test_like_strengths_fall_with_one_that_is_given_and_never_rise(strengths, expected):
    metal = Metal(Alloy(**given(**strengths)))
    assert {symbol: metal[symbol] / ksi for symbol in expected} == pytest.approx(expected)


@pytest.mark.parametrize(
    "strengths",
    [
        {"Fcy": 40},
        {"Ftu": 26},
        {"Fty": 45},
        {"Fty": 16, "Fcy": 35},
        {"Fsy": 35},
        {"Fcyw": 30},
    ],
)
def test_strengths_that_no_alloy_has_do_not_pass(strengths):
    found = member(POST, compression=1, material=given(**strengths))
    assert (found.status, found.check("material").status) == ("incomplete", "not-checked")
    assert member(POST, compression=99, material=given(**strengths)).status == "fail"
    entry = {"type": "allowable-stress", "standard": "aa-1967", "specification": 1}
    assert calculate(**entry, material=given(**strengths)).status == "incomplete"


def test_every_row_of_the_tables_is_plausible_and_within_the_lower_bounds():
    for row in (*rows(False), *rows(True)):
        legible = {s: F for s, F in row.strengths.items() if F and isfinite(F) and s in PROPERTIES}
        typed = {s.replace("_", ""): f"{F / ksi} ksi" for s, F in legible.items()}
        log = Log(recording=False)
        check_strengths(log, Metal(Alloy(alloy="7005-T53", **typed)))
        assert log.passes, row
        for symbol, (ratio, other) in LOWER_BOUNDS.items():
            if symbol != "F_ty" and {symbol, other} <= set(legible):
                assert legible[symbol] >= ratio * legible[other] * (1 - 1e-9), row


def test_an_illegible_strength_has_a_lower_bound():
    strip = inches("bar", depth=2, width=0.04)
    found = member(strip, tension=0.5, material="3005-H25")
    assert capacity(found, "tension") == near(0.47 * 49 / 1.95 * 0.08)
    thick = {"alloy": "6063-T5", "thickness": "1 in"}
    stress = calculate(type="allowable-stress", standard="aa-1967", material=thick, specification=1)
    assert value(stress, "F", "ksi") == near(15 / N_Y)
