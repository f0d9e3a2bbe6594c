"""Columns, against statics worked in each test and the beam tables of the AISC Manual (3-22)."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcdoc.calculations.members import pruning
from calcdoc.standards.aisc_360_22.design import AiscDesign
from calcdoc.units import ft, kip, sq_ft
from tests.rekey import assert_rekeys
from tests.support import calculate, refusal, run_entries, step, value

STEEL = {"standard": "aisc-360-22", "method": "lrfd", "material": "A992", "self_weight": False}
COLUMN = STEEL | {"type": "column", "section": "W10x33", "length": "14 ft"}
BEAM = STEEL | {"type": "beam", "section": "W24x76", "bracing": "continuous"}
DEAD = {"case": "D", "axial": "50 kip"}
EI_X, EI_Y = 29_000 * 171, 29_000 * 36.6  # W10x33, in kip and inches


def column(*loads, **keys):
    return calculate(**COLUMN | {"loads": list(loads)} | keys)


def linked(*entries):
    found = run_entries(*entries).calculations
    for each in found:
        assert_rekeys(each)
    return found


def base(calculation):
    return {each.case: each for each in calculation.reactions[0].cases}


def test_aisc_example_e1a():
    """W14x132, 30 ft, 140 kip dead and 420 kip live: 840 of 893 kip, and 560 of 594 kip."""
    loads = [{"case": "D", "axial": "140 kip"}, {"case": "L", "axial": "420 kip"}]
    for method, demand, capacity in (("lrfd", 840, 893), ("asd", 560, 594)):
        found = column(*loads, section="lightest W14", length="30 ft", method=method)
        assert found.section == "W14x132"
        assert value(found, "P_max", "kip") == pytest.approx(demand)
        assert found.check("compression").ratio == pytest.approx(demand / capacity, rel=0.002)


def test_aisc_example_h4():
    """Uniform loads that give its 90 and 12 kip·ft: B1 = 1.02 and 1.09, and a ratio of 0.979."""
    found = column(
        {"case": "L", "axial": "30 kip"},
        {"case": "L", "line": f"{8 * 90 / 14**2} klf", "axis": "x"},
        {"case": "L", "line": f"{8 * 12 / 14**2} klf", "axis": "y"},
        combinations=["L"],
        deflection="none",
    )
    assert step(found, "C_b") == pytest.approx(1.14, abs=0.005)
    assert (step(found, "B_1x"), step(found, "B_1y")) == pytest.approx((1.02, 1.09), abs=0.005)
    assert found.check("combined").ratio == pytest.approx(0.979, rel=0.005)


@pytest.mark.parametrize(
    "load",
    [
        {"axial": "20 kip"},
        {"point": "20 kip"},
        {"compression": "20 kip"},
        {"area": "50 psf", "tributary": "400 ft2"},
        {"area": "50 psf", "tributary": "200 ft2", "floors": 2},
    ],
)
def test_ways_to_type_an_axial_load(load):
    found = column({"case": "D"} | load, self_weight=True)
    assert value(found, "P_D", "kip") == pytest.approx(20 + 0.033 * 14)
    assert value(found, "P_max", "kip") == pytest.approx(1.4 * (20 + 0.033 * 14))
    assert base(found)["D"].value == pytest.approx((20 + 0.033 * 14) * kip)


def test_live_load_comes_off_each_face_in_turn():
    loads = [
        {"case": case, "axial": size, "eccentricity": e}
        for e in ("6 in", "-6 in")
        for case, size in (("D", "20 kip"), ("L", "30 kip"))
    ]
    found = column(*loads)
    assert value(found, "M_x_max", "kip*ft") == pytest.approx(1.6 * 30 * 0.5)
    assert value(found, "P_max", "kip") == pytest.approx(1.2 * 40 + 1.6 * 60)
    assert "without L" in found.check("bending-x").case
    assert [check.name for check in column(*loads, pattern=False).checks] == ["compression"]


def test_equal_loads_on_different_faces_are_patterned_apart():
    loads = [{"case": "L", "axial": "30 kip", "eccentricity": e} for e in ("-2 in", "12 in")]
    assert value(column(*loads), "M_x_max", "kip*ft") == pytest.approx(1.6 * 30)


def test_a_companion_load_that_relieves_is_left_off():
    found = column(
        {"case": "L", "axial": "30 kip", "eccentricity": {"y": "4 in"}},
        {"case": "S", "axial": "10 kip", "eccentricity": {"y": "-4 in"}},
    )
    assert value(found, "M_y_max", "kip*ft") == pytest.approx(1.6 * 30 / 3)


@pytest.mark.parametrize(
    ("at_base", "C_b", "C_m"), [(40, 1, 1), (0, 5 / 3, 0.6), (-40, 2.273, 0.2)]
)
def test_end_moments_set_the_gradient(at_base, C_b, C_m):
    found = column(DEAD | {"moment_x": {"top": "40 kip-ft", "base": f"{at_base} kip-ft"}})
    assert (step(found, "C_b"), step(found, "C_mx")) == pytest.approx((C_b, C_m), abs=0.001)
    assert value(found, "V_max", "kip") == pytest.approx(1.4 * (40 - at_base) / 14)


def test_a_fixed_base_takes_half_the_top_moment():
    found = column(DEAD | {"moment_x": "40 kip-ft"}, supports=["fixed", "pin"])
    assert value(found, "M_x_base", "kip*ft") == pytest.approx(1.4 * 20)
    assert value(found, "V_max", "kip") == pytest.approx(1.4 * 60 / 14)


@pytest.mark.parametrize(
    ("supports", "moment", "shear", "deflection"),
    [
        ("pinned", 1 / 8, 1 / 2, 5 / 384),
        ("fixed", 1 / 12, 1 / 2, 1 / 384),
        (["fixed", "pin"], 1 / 8, 5 / 8, 1 / 184.63),
        ("cantilever", 1 / 2, 1, 1 / 8),
    ],
)
@pytest.mark.parametrize(("axis", "EI"), [("x", EI_X), ("y", EI_Y)])
def test_wind_on_a_post(supports, moment, shear, deflection, axis, EI):
    wind = {"case": "W", "area": "-20 psf", "width": "10 ft", "axis": axis}
    found = column(DEAD | {"axial": "5 kip"}, wind, supports=supports)
    assert value(found, f"M_{axis}_max", "kip*ft") == pytest.approx(moment * 0.2 * 14**2)
    assert value(found, "V_max", "kip") == pytest.approx(shear * 0.2 * 14)
    expected = deflection * 0.2 / 12 * 168**4 / EI
    assert value(found, "Delta_wind", "in") == pytest.approx(expected, rel=1e-4)
    assert found.check("deflection-wind").ratio == pytest.approx(expected / (168 / 120), rel=1e-4)


def test_a_cantilever_sways_and_lifts():
    found = column(
        {"case": "D", "axial": "2 kip"},
        {"case": "W", "tension": "6 kip"},
        {"case": "W", "lateral": "1 kip", "at": "14 ft"},
        supports="cantilever",
        self_weight=True,
        deflection="L/600",
    )
    assert step(found, "K_x") == step(found, "K_y") == 2.1
    assert value(found, "T_max", "kip") == pytest.approx(6 - 0.9 * 2)
    assert value(found, "R_min", "kip") == pytest.approx(0.9 * (2 + 0.033 * 14) - 6)
    assert value(found, "M_x_base", "kip*ft") == pytest.approx(14)
    assert found.check("deflection-wind").ratio == pytest.approx(168**3 / (3 * EI_X) / (168 / 600))
    assert found.status == "fail"
    assert found.advice.startswith("The lightest W section that passes is")


def test_live_load_is_reduced_for_the_floors_above():
    """ASCE 7 Eq. 4.7-1 with K_LL = 4: 0.50 at least for one floor, and 0.40 for more."""
    floor = [{"case": "L", "area": "50 psf", "width": "15 ft"}]
    storey = COLUMN | {"live_load_reduction": True}
    beams = {"reaction": "X1.left", "count": 4}
    _, *columns = linked(
        BEAM | {"span": "40 ft", "loads": floor, "live_load_reduction": True},
        storey | {"loads": [beams]},
        storey | {"loads": [beams, {"reaction": "X2.base"}]},
        storey | {"loads": [beams, {"reaction": "X3.base"}]},
    )
    factors = 0.5, 0.25 + 15 / math.sqrt(4 * 2400), 0.4
    for floors, (found, factor) in enumerate(zip(columns, factors, strict=True), 1):
        assert value(found, "P_L", "kip") == pytest.approx(factor * 60 * floors)
        assert base(found)["L"].most == pytest.approx(60 * floors * kip)
        assert found.reactions[0].area == pytest.approx(1200 * floors * sq_ft)
        assert found.reactions[0].floors == floors


def test_heavy_and_typed_live_loads_are_not_reduced():
    found = column(
        {"case": "L", "area": "50 psf", "tributary": "400 ft2"},
        {"case": "L", "axial": "10 kip"},
        live_load_reduction=True,
    )
    assert value(found, "P_L", "kip") == pytest.approx((0.25 + 15 / 40) * 20 + 10)
    for loads in ([{"area": "125 psf"}], [{"area": "75 psf"}, {"area": "50 psf"}]):
        heavy = [{"case": "L", "tributary": "400 ft2"} | each for each in loads]
        assert value(column(*heavy, live_load_reduction=True), "P_L", "kip") == pytest.approx(50)
    heavy = column({"case": "L", "axial": "50 kip"}, live_load_reduction={"area": "400 ft2"})
    assert value(heavy, "P_L", "kip") == pytest.approx(50)
    declared = column({"case": "L", "axial": "10 kip"}, live_load_reduction={"area": "400 ft2"})
    assert value(declared, "P_L", "kip") == pytest.approx(6.25)


def test_a_carried_live_load_can_lift_two_storeys():
    """1 klf on a 10 ft overhang lifts the far end of a 10 ft span by 5 kip."""
    overhang = {"spans": ["10 ft", "10 ft"], "supports": ["pin", "pin", "free"]}
    _, upper, lower = linked(
        BEAM | overhang | {"loads": [{"case": "L", "line": "1 klf"}]},
        COLUMN | {"loads": [{"reaction": "X1.left"}, {"case": "L", "axial": "20 kip"}]},
        COLUMN | {"loads": [{"reaction": "X2.base"}, {"case": "D", "axial": "1 kip"}]},
    )
    assert (value(upper, "P_max", "kip"), value(upper, "T_max", "kip")) == pytest.approx((40, 8))
    assert base(upper)["L"].value == pytest.approx(20 * kip)
    assert value(lower, "T_max", "kip") == pytest.approx(8 - 1.2)
    assert "without L from X2.base" in lower.check("tension").case


def test_a_standard_without_columns_does_not_pass_one():
    found = column(DEAD, standard="simplified-asd", method="asd")
    assert found.status == "incomplete"


@pytest.mark.parametrize(
    ("load", "keys", "message"),
    [
        (DEAD | {"at": "6 ft"}, {}, "use 'lateral'"),
        (DEAD | {"point": "1 kip"}, {}, "exactly one of"),
        ({"axial": "1 kip"}, {}, "'case' is required"),
        ({"case": "D", "area": "50 psf"}, {}, "needs 'tributary'"),
        ({"case": "D", "area": "50 psf", "width": "8 ft"}, {}, "would act sideways"),
        ({"case": "W", "lateral": "1 kip", "at": "15 ft"}, {}, "above the top"),
        ({"case": "W", "line": "1 klf", "start": "14 ft"}, {}, "below the load's end"),
        ({"case": "W", "line": "1 klf", "eccentricity": "1 in"}, {}, "does not go with"),
        ({"case": "W", "lateral": "1 kip", "at": "14 ft"}, {}, "no load stresses"),
        ({"reaction": "G9.left"}, {}, "no calculation 'G9'"),
        (DEAD | {"eccentricity": "2 in"}, {"supports": "fixed"}, "fixed top would take"),
        (DEAD, {"supports": ["pin", "free"]}, "unstable"),
        (DEAD, {"supports": ["free", "fixed"]}, "base comes first"),
        (DEAD, {"supports": "cantilever", "K": 1}, "at least twice the length"),
        (DEAD, {"supports": "cantilever", "unbraced": {"y": "5 ft"}}, "at least twice"),
    ],
)
def test_refusals(load, keys, message):
    assert message in refusal(**COLUMN | {"loads": [load]} | keys)


SIZES = st.integers(-40, 40)


@settings(max_examples=10, deadline=None, derandomize=True)
@given(
    st.lists(st.tuples(st.sampled_from("DLSW"), SIZES, SIZES, SIZES), min_size=1, max_size=4), SIZES
)
def test_leaving_out_lesser_cases_changes_no_ratio(loads, wind):
    typed = [
        {"case": case, "axial": f"{P + 20.5} kip", "eccentricity": {"x": f"{x} cm", "y": f"{y} mm"}}
        for case, P, x, y in loads
    ]
    typed.append({"case": "W", "line": f"{wind * 10} plf", "end": "9 ft"})
    found = column(*typed, self_weight=True)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(pruning, "worth_checking", lambda cases, _: list(cases))
        every = column(*typed, self_weight=True)
    assert {c.name: c.ratio for c in found.checks} == pytest.approx(
        {c.name: c.ratio for c in every.checks}
    )


def test_a_shear_case_knows_the_unbraced_length(monkeypatch):
    """A standard that adds shear to bending needs it for the allowable bending stress."""
    seen, original = [], AiscDesign.shear

    def shear(design, log, member, forces):
        seen.append(forces)
        original(design, log, member, forces)

    monkeypatch.setattr(AiscDesign, "shear", shear)
    column({"case": "W", "line": "100 plf"}, supports="cantilever")
    assert (seen[-1].segment.length, seen[-1].segment.cantilever) == (pytest.approx(14 * ft), True)
    assert seen[-1].first_order


def test_a_post_numbers_its_loads_as_a_beam_does_and_does_not_deflect_upward():
    found = calculate(
        type="column",
        standard="aisc-360-22",
        method="asd",
        material="A992",
        section="W8x31",
        length="10 ft",
        loads=[{"case": "D", "axial": "5 kip"}, {"case": "W", "line": "-100 plf"}],
    )
    assert "P_D1" in [each.symbol for each in found.steps]
    assert not any("upward" in each.note for each in found.steps)
