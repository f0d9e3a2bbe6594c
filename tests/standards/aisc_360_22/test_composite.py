"""Composite beams, against strips summed one by one, and wherever the slab cannot help."""

from math import exp, pi, sqrt

import pytest

from tests.support import calculate, convert, refusal, run_entries, step, value
from tests.verification.aisc_composite import BAY, SLAB, STEEL, beam, girder, given, strength

pytestmark = pytest.mark.usefixtures("without_advice")
approx = pytest.approx
Q_N = 0.6 * 65 * pi * 0.75**2 / 4
DEAD, LIVE = {"case": "D", "line": "0.75 klf"}, {"case": "L", "line": "0.5 klf"}
ACROSS = {"slab": SLAB, "ribs": "across", "spacing": "10 ft"}


def by_strips(C, slab, A=14.7, d=20.8, b_f=6.53, t_f=0.535):
    """φMn in kip·ft at 50 and 4 ksi. `slab` has each layer's width and depth, from the top."""

    def fill(layers, top, force, stress):
        moment = 0
        for width, depth in layers:
            for i in range(2000):
                taken = min(force, stress * width * depth / 2000)
                force, moment = force - taken, moment + taken * (top - (i + 0.5) * depth / 2000)
            top -= depth
        return moment

    web = (A - 2 * b_f * t_f) / (d - 2 * t_f), d - 2 * t_f
    steel = fill([(b_f, t_f), web], d / 2, (50 * A - C) / 2, 50)
    return 0.9 * (fill(slab, d / 2 + sum(t for _, t in slab), C, 3.4) + 2 * steel) / 12


def entry(**keys):
    own = {"method": "lrfd", "section": "W21x50", "span": "45 ft", "loads": [DEAD, LIVE]}
    return given(STEEL | own | {"composite": ACROSS} | keys)


def bare(**keys):
    return calculate(**entry(composite=None, **keys))


@pytest.mark.parametrize(("count", "C"), [(16, 8 * Q_N), (44, 22 * Q_N), (88, 44 * 0.85 * Q_N)])
def test_the_plastic_moment_with_its_axis_in_the_steel(count, C):
    found = beam(composite={"studs": {"count": count}})
    assert strength(found) == approx(by_strips(C, [(120, 4.5), (0, 3)]), 1e-4)


def test_a_solid_slab_at_full_action():
    solid = {"slab": {"thickness": "6 in", "f_c": "4 ksi"}, "ribs": None, "shored": True}
    found = beam(composite=solid | {"studs": {"count": 90}})
    assert strength(found) == approx(by_strips(735, [(120, 6)]), 1e-4)
    assert not any(check.name.startswith("construction") for check in found.checks)
    I = value(found, "I_comp", "in**4")
    assert value(found, "Delta_total", "in") == approx(5 * 1.9 / 12 * 540**4 / (384 * 29000 * I))


@pytest.mark.parametrize(("ribs", "width"), [("along", 18), ("across", 0)])
def test_an_edge_beam_is_limited_by_its_concrete(ribs, width):
    edge = {"ribs": ribs, "spacing": "5 ft", "edge": "6 in", "shored": True}
    found = beam(composite=edge | {"studs": {"count": 88}})
    C = 3.4 * (36 * 4.5 + width * 3)
    assert strength(found) == approx(by_strips(C, [(36, 4.5), (width, 3)]), 1e-4)


def test_the_fewest_studs_pass_and_two_fewer_do_not():
    found = beam()
    count = round(value(found, "n_studs"))
    assert found.status == "ok"
    assert (
        beam(composite={"studs": {"count": count - 2}}).check("composite-action").status == "fail"
    )
    assert (count / 2 - 1) * Q_N < 16 * 22.5 <= count / 2 * Q_N


def test_the_lightest_is_the_first_that_passes():
    assert girder(section="lightest W").section == "W24x76"
    assert all(girder(section=name).status == "fail" for name in ("W24x68", "W21x73"))


def test_a_point_load_has_only_the_studs_beside_it():
    loads = [DEAD, {"case": "L", "point": "95 kip", "at": "4 ft"}]
    found = beam(composite={"studs": {"count": 44}}, loads=loads)
    assert strength(found) == approx(by_strips(3 * Q_N, [(120, 4.5), (0, 3)]), 1e-4)
    assert found.check("bending-x").status == "fail"


def test_a_point_load_governs_away_from_the_peak():
    found = girder(composite={"studs": {"count": 54}})
    assert step(found, "M_x", "kip*ft") < value(found, "M_max", "kip*ft")
    assert found.check("bending-x").status == "fail"


@pytest.mark.parametrize(
    "load",
    [
        {"case": "W", "line": "-2 klf"},
        {"case": "L", "moment": "-500 kip-ft", "at": "0 ft"},
        {"case": "L", "moment": "500 kip-ft", "at": "0 ft"},
    ],
)
def test_uplift_and_end_moments_get_no_help(load):
    loads = [DEAD, {"case": "L", "line": "0.01 klf"}, load]
    found, alone = beam(loads=loads), bare(loads=loads)
    assert strength(found) == approx(strength(alone))
    assert found.check("bending-x").status == "fail"


@pytest.mark.parametrize("supports", [["pin"] * 3, ["pin", "pin", "free"]])
def test_negative_moment_is_on_the_bare_steel(supports):
    keys = {"span": None, "spans": ["30 ft", "20 ft"], "supports": supports}
    found, alone = beam(loads=[DEAD, LIVE], **keys), bare(**keys)
    assert found.check("bending-x").ratio == approx(alone.check("bending-x").ratio)
    assert value(found, "Delta_live", "in") == approx(value(alone, "Delta_live", "in"))
    assert value(found, "Delta_total", "in") >= value(alone, "Delta_total", "in") * 0.999999


def test_the_bare_steel_has_its_own_bracing():
    found = girder(composite={"construction": {"bracing": "none"}})
    assert found.check("construction-bending-x").status == "fail"
    assert found.check("bending-x").status == "ok"


def test_total_deflection_adds_the_stages():
    for camber, size in ((None, 2), ("none", 0), ("3 in", 2.587)):
        found = beam(composite={"camber": camber})
        later = 5 * 1.1 / 12 * 540**4 / (384 * 29000 * value(found, "I_comp", "in**4"))
        assert value(found, "Delta_total", "in") == approx(2.587 - size + later, 1e-3)
        assert (found.check("construction-deflection").status == "ok") == bool(size)


def test_a_carried_reaction_keeps_its_stages():
    loads = [DEAD, DEAD | {"superimposed": True}, LIVE]
    carried = [{"reaction": "X1.left", "at": "15 ft"}]
    keys = {"composite": ACROSS | {"construction": {"live": "0 psf"}}, "self_weight": False}
    found = run_entries(entry(loads=loads), entry(span="30 ft", loads=carried, **keys))["X2"]
    early = convert(found.check("construction-bending-x").demand, "kip*ft")
    assert early == approx(1.4 * 0.8 * 22.5 * 30 / 4)


def test_missing_wet_concrete_is_pointed_out():
    found = beam(loads=[DEAD | {"superimposed": True}, LIVE])
    assert any("wet slab alone" in text for text in found.requirements)
    assert not any("wet slab" in text for each in (beam(), girder()) for text in each.requirements)


@pytest.mark.parametrize(
    ("keys", "name", "status"),
    [
        ({"studs": {"count": 14}}, "stud-spacing", "fail"),
        ({"studs": {"count": 90}}, "stud-room", "fail"),
        ({"studs": {"count": 46, "per_row": 1}}, "stud-room", "fail"),
        ({"studs": {"diameter": "7/8 in"}}, "proportions", "not-checked"),
        ({"studs": {"length": "4 in"}}, "proportions", "not-checked"),
        ({"studs": {"length": "7.25 in"}}, "proportions", "not-checked"),
        ({"slab": SLAB | {"f_c": "2.5 ksi"}}, "proportions", "not-checked"),
        ({"slab": SLAB | {"f_c": "7 ksi", "density": "110 pcf"}}, "proportions", "not-checked"),
        ({"slab": SLAB | {"deck": {"height": "3.5 in"}}}, "proportions", "not-checked"),
    ],
)
def test_limits(keys, name, status):
    assert beam(composite=keys).check(name).status == status


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"bracing": "none"}, "must be continuous"),
        ({"section": "HSS8x8x1/2"}, "W, M, S or HP"),
        ({"loads": [DEAD]}, "no gravity load comes after"),
        ({"loads": [LIVE | {"superimposed": True}]}, "dead load only"),
        ({"supports": ["fixed", "free"]}, "cantilever"),
        ({"standard": "simplified-asd", "method": "asd"}, "no composite beams"),
        ({"composite": ACROSS | {"ribs": "along"}}, "Give its braces"),
        ({"composite": ACROSS | {"ribs": None}}, "'ribs' is required"),
        ({"composite": ACROSS | {"studs": {"count": [9, 9]}}}, "needs one number"),
        ({"composite": ACROSS | {"construction": {"bracing": ["50 ft"]}}}, "beyond the right end"),
    ],
)
def test_refusals(keys, cause):
    assert cause in refusal(**entry(**keys))


def test_beams_on_walls_vibrate_alone():
    """From the handbook's I of 843.2 in⁴, weight of 599.3 plf and panel of 32.91 ft."""
    found = calculate(**given(BAY | {"girder": None, "beam": BAY["beam"] | {"continuous": None}}))
    f_n = 0.18 * sqrt(386 * 384 * 29000 * 843.2 / (5 * 0.5993 / 12 * 360**4))
    a_p = 6500 * exp(-0.35 * f_n) / (0.03 * 59.93 * 32.91 * 30)
    assert found.check("vibration").ratio == approx(a_p / 0.5, 1e-3)


def test_a_free_edge_narrows_the_panel():
    assert value(calculate(**BAY, free_edge="beam"), "B_j", "ft") == approx(32.91 / 2, 1e-3)
    assert value(calculate(**BAY, free_edge="girder"), "B_g", "ft") == approx(20)


@pytest.mark.parametrize("span", ["12 ft", "45 ft"])
def test_a_frequency_outside_the_method_is_not_checked(span):
    keys = {part: BAY[part] | {"span": span} for part in ("beam", "girder")}
    assert calculate(**BAY | keys).check("frequency").status == "not-checked"


def test_too_much_camber_leaves_a_hump():
    found = calculate(**entry(composite=ACROSS | {"camber": "6 in"}))
    wet = 5 * 0.8 / 12 * 540**4 / (384 * 29000 * 984)
    assert found.check("construction-deflection").ratio == approx(6 - wet)
