"""F13.1 and H4. Expected values are recomputed here, in kip and inch."""

import pytest

from tests.standards.aisc_360_22.members import assumes, check, member
from tests.support import refusal

# W18x50
A, A_FG, T_F, S_X, Z_X, S_Y = 14.7, 7.5 * 0.57, 0.57, 88.9, 101, 10.7
TWO = {"count": 2, "diameter": "15/16 in"}
LOST = 2 * 1.0 * T_F
M_N = 65 * (1 - LOST / A_FG) * S_X / 12


def holed(forces, section="W18x50", **keys):
    return member(section, 10, forces, unbraced={"flange": "0 ft"}, **keys)


@pytest.mark.parametrize(("method", "factor"), [("lrfd", 0.9), ("asd", 1 / 1.67)])
@pytest.mark.parametrize("keys", [{"flange_holes": TWO}, {"net_area": f"{A - LOST} in2"}])
def test_rupture_of_the_tension_flange(method, factor, keys):
    calculation = holed({"moment_x": 100}, method=method, **keys)
    found = check(calculation, "bending-x")
    assert (found.capacity.value, found.clause) == (
        pytest.approx(factor * M_N),
        "AISC 360-22 Eq. F13-1",
    )
    assert assumes(calculation, "is in the tension flange") == ("net_area" in keys)


@pytest.mark.parametrize(("F_u", "Y_t"), [(62.5, 1.0), (62, 1.1)])
@pytest.mark.parametrize("share", [0.99, 1.01])
def test_small_holes_take_nothing(F_u, Y_t, share):
    A_fn = share * Y_t * 50 * A_FG / F_u
    keys = {"material": {"Fy": "50 ksi", "Fu": f"{F_u} ksi"}, "net_area": f"{A - A_FG + A_fn} in2"}
    M_n = 50 * Z_X if share > 1 else F_u * A_fn / A_FG * S_X
    found = check(holed({"moment_x": 100}, **keys), "bending-x")
    assert found.capacity.value == pytest.approx(0.9 * M_n / 12)


def test_holes_in_the_web_leave_the_bending_strength():
    calculation = holed({"moment_x": 100}, net_area="12 in2", flange_holes="none")
    assert check(calculation, "bending-x").capacity.value == pytest.approx(0.9 * 50 * Z_X / 12)


@pytest.mark.parametrize(
    ("keys", "A_n"),
    [({}, A - 2 * LOST), ({"net_area": "11 in2"}, 11), ({"net_area": "14.7 in2"}, A - LOST)],
)
def test_tension_with_bending_ruptures_the_flange(keys, A_n):
    calculation = holed({"tension": 200, "moment_x": 200}, flange_holes=TWO, **keys)
    found = check(calculation, "combined")
    assert found.ratio == pytest.approx(200 / (0.75 * 65 * A_n) + 200 / (0.9 * M_N))
    assert found.clause == "AISC 360-22† Eq. H4-1"


def test_h4_takes_the_plastic_moment_where_the_holes_are_small():
    calculation = holed({"tension": 100, "moment_x": 300}, net_area="14.5 in2")
    expected = 100 / (0.75 * 65 * 14.5) + 300 / (0.9 * 50 * Z_X / 12)
    assert check(calculation, "combined").ratio == pytest.approx(expected)


@pytest.mark.parametrize(
    ("section", "axis", "A_n", "left", "S"),
    [
        ("W18x50", "y", A - LOST, 1 - LOST / A_FG, S_Y),
        ("HSS8x4x1/4", "x", 5.24 - 0.5, 1 - 0.5 / (4 * 0.233), 10.6),
        ("HSS8x4x1/4", "y", 5.24 - 0.5, 1 - 0.5 / (8 * 0.233), 7.21),
        ("Pipe8XS", "x", 11.9 - 1, 1 - 4 / 11.9, 23.1),
    ],
)
def test_the_rule_is_extended_on_the_safe_side(section, axis, A_n, left, S):
    calculation = holed({f"moment_{axis}": 5}, section, net_area=f"{A_n} in2")
    assert check(calculation, f"bending-{axis}").capacity.value == pytest.approx(
        0.9 * 65 * left * S / 12
    )
    assert assumes(calculation, "is extended")


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"flange_holes": TWO, "material": {"Fy": "50 ksi"}}, "give `Fu`"),
        ({"net_area": "10 in2"}, "flange_holes"),
        ({"net_area": "15 in2"}, "more than the gross"),
        ({"net_area": "14 in2", "standard": "simplified-asd", "method": "asd"}, "without holes"),
    ],
)
def test_what_cannot_be_worked_is_not_checked(keys, words):
    found = check(holed({"moment_x": 10}, **keys), "bending-x")
    assert found.status == "not-checked"
    assert words in found.reason


def test_the_lightest_section_allows_for_the_holes():
    assert holed({"moment_x": 370}, "lightest W18").section == "W18x50"
    # 0.9 * 65 * (1 - 2 / 7.56) * 108 / 12 = 387 kip-ft, and the W18x55 has 352.
    assert holed({"moment_x": 370}, "lightest W18", flange_holes=TWO).section == "W18x60"


def test_holes_need_a_count_and_a_size():
    entry = {"type": "member", "standard": "aisc-360-22", "method": "asd", "material": "A992"}
    entry |= {"section": "W8x21", "length": "5 ft", "forces": {"shear": "1 kip"}}
    assert "diameter" in refusal(**entry, flange_holes={"count": 2})
    assert "none" in refusal(**entry, flange_holes=2)
