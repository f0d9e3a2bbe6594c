"""Expected values are recomputed here from the clauses, with the constants of Table 3.3.1b."""

from math import pi, sqrt

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcdoc.record.figures import Plot
from calcdoc.standards.aa_1967.radius import tabulated_kb
from calcdoc.standards.demands import Segment
from tests.standards.aa_1967.entries import (
    EXTRUSION,
    F_T,
    F_T_WELDED,
    I_BEAM,
    I_IX,
    I_IY,
    I_RY,
    N_Y,
    SHEET,
    E,
    beam_stress,
    capacity,
    column_stress,
    crippling,
    inches,
    member,
    moment,
    near,
    specifications,
    tube,
)
from tests.support import calculate, convert, example, step, value

I_SX = I_IX / 3
BRACED = {"unbraced": {"flange": "0 in"}}
TEE = inches("tee", depth=4, flange=3, thickness=0.25)
GIRDER = inches("I", depth=31, flange=10, flange_thickness=0.5, web_thickness=0.25)
GIRDER_I = (10 * 31**3 - 9.75 * 30**3) / 12
BAR = {"width": "3 in", "thickness": "0.25 in"}


def beam(section, span, loads, **keys):
    entry = {"type": "beam", "standard": "aa-1967", "material": EXTRUSION, "section": section}
    entry |= {"bracing": "continuous", "self_weight": False, "span": f"{span} in", "loads": loads}
    return calculate(**entry | keys)


def trapezoid(top, bottom, rise, run, t):
    xs = [0, bottom / 2, bottom / 2 + run, bottom / 2 + run + top, bottom / 2 + 2 * run + top]
    points = zip([*xs, top + bottom + 2 * run], [0, 0, rise, rise, 0, 0], strict=True)
    section = inches("profile", repeats=True, thickness=t, radius=0)
    return section | {"points": [[f"{x} in", f"{y} in"] for x, y in points]}


@pytest.mark.parametrize("length", [10, 60, 150])
def test_lateral_buckling_of_an_i(length):
    found = member(I_BEAM, length, moment_x=10)
    assert moment(found) == near(min(beam_stress(length / I_RY), F_T) * I_SX)
    assert specifications(found) == {"The whole beam": "11", "Flange": "15", "Web": "18"}


def test_an_i_about_its_weak_axis():
    assert moment(member(I_BEAM, moment_y=5), "y") == near(1.3 * 35 / N_Y * I_IY / 2)
    thin = member(I_BEAM | {"flange_thickness": "0.125 in"}, moment_y=5)
    I_y = (0.25 * 64 + 5.75 * 0.2**3) / 12
    assert moment(thin, "y") == near((66.8 - 3.5 * 0.665 * 15.2) / N_Y * I_y / 2)


def test_a_tee_depends_on_which_side_is_compressed():
    A, y = 0.75 + 0.9375, (0.75 * 0.125 + 0.9375 * 2.125) / 1.6875
    I = 3 * 0.25**3 / 3 + 0.25 * (4**3 - 0.25**3) / 3 - A * y**2
    assert moment(member(TEE, moment_x=5, **BRACED)) == near(F_T * I / (4 - y))
    stem = member(TEE, moment_x=-5, **BRACED)
    assert specifications(stem)["Stem"] == "17"
    assert moment(stem) == near((66.8 - 3.5 * 0.665 * 15) / N_Y * I / (4 - y))
    # With both flanges as the compressed one, it is an I.
    r_y = sqrt((0.5 * 27 + 3.5 * 0.25**3) / 12 / (1.5 + 0.875))
    assert moment(member(TEE, 150, moment_x=5)) == near(beam_stress(150 / r_y) * I / y)
    turned = member(TEE | {"turn": "180 deg"}, 20, moment_x=5)
    assert moment(turned) == near(moment(member(TEE, 20, moment_x=-5)))


def test_a_channel_about_y_has_the_higher_tension_only_in_its_tips():
    channel = inches("channel", depth=4, flange=2, thickness=0.25)
    assert step(member(channel, moment_y=1), "F_ty", "ksi") == near(F_T)
    assert step(member(channel, moment_y=-1), "F_ty", "ksi") == near(1.3 * 35 / N_Y)


def test_a_box_about_each_axis():
    section, _, I_x, I_y = tube(6, 2, 0.2)
    F = (39.4 - 1.6 * 0.246 * sqrt(240 * I_x / 3 / I_y)) / N_Y
    assert moment(member(section, 240, moment_x=5)) == near(F * I_x / 3)
    assert moment(member(section, 240, moment_y=5), "y") == near(
        (45 - 1.6 * 0.301 * 28) / N_Y * I_y
    )
    flat = member(tube(2, 6, 0.2)[0], 240, moment_y=5)
    assert moment(flat, "y") == near(F * I_x / 3)


def test_bars_and_pipes():
    bar = inches("bar", depth=4, width=0.5)
    F = pi**2 * E / (5.29 * N_Y * 64 * 25)
    assert moment(member(bar, 100, moment_x=1)) == near(F * 0.5 * 16 / 6)
    assert moment(member(bar, 100, moment_y=1), "y") == near(1.3 * 35 / N_Y * 4 * 0.25 / 6)
    for t, F in ((0.25, 1.24 * F_T), (0.0625, (64.8 - 4.458 * sqrt(48)) / N_Y)):
        S = pi * (6**4 - (6 - 2 * t) ** 4) / (32 * 6)
        assert moment(member(inches("pipe", diameter=6, thickness=t), moment_x=1)) == near(F * S)


def test_a_deep_bar_buckles_as_a_plate_however_it_is_braced():
    found = member(inches("bar", depth=24, width=0.125), moment_x=1, shear=1, **BRACED)
    assert moment(found) == near(2.04 * sqrt(66.8 * E) / (N_Y * 0.67 * 192) * 0.125 * 24**2 / 6)
    assert capacity(found, "shear") == near(pi**2 * E / (N_Y * (1.25 * 2.4 * 192) ** 2) * 2)


def test_an_uplift_on_the_bottom_flange_does_not_steady_a_beam():
    """It sags over the middle support, where it tips the beam as a load on top would."""
    entry = {"type": "beam", "standard": "aa-1967", "material": EXTRUSION, "section": I_BEAM}
    entry |= {"spans": ["10 ft"] * 2, "bracing": "none", "loads": [{"case": "W", "line": "-1 klf"}]}
    below, above = (moment(calculate(**entry, effective_ry=at)) for at in ("bottom", "top"))
    assert below == near(above)
    down = [{"case": "D", "line": "0.1 klf"}]
    below, above = (
        moment(beam(I_BEAM, 120, down, bracing="none", effective_ry=at)) for at in ("bottom", "top")
    )
    assert below > 1.5 * above


@pytest.mark.parametrize(("section", "thin"), [(I_BEAM, False), (tube(6, 2, 0.06)[0], True)])
def test_the_page_says_that_web_crippling_is_not_checked(section, thin):
    found = beam(section, 60, [{"case": "D", "line": "50 plf"}])
    (text,) = [text for text in found.requirements if "Web crippling is not checked" in text]
    assert ("often governs" in text) == thin


def test_bearing_stiffeners_are_not_ignored_for_want_of_a_bearing():
    found = beam(GIRDER, 120, [{"case": "D", "line": "1 klf"}], stiffeners={"bearing": BAR})
    assert found.check("stiffener-bearing").status == "not-checked"


@pytest.mark.parametrize("force", ["torsion", "shear"])
def test_a_tie_adds_its_shear_as_a_strut_does(force):
    section, A, I, _ = tube(4, 4, 0.25)
    divisor = 2 * 0.25 * (3.75**2 if force == "torsion" else I / ((4**3 - 3.5**3) / 8))
    found = member(section, tension=0.8 * F_T * A, **{force: 0.6 * 20 / N_Y * divisor})
    assert found.check("combined").ratio == near(0.8 + 0.6**2)


def test_every_specification_is_listed_and_the_governing_curve_is_drawn():
    web_fails = member(GIRDER, moment_x=10, shear=40, weighted_average=True, **BRACED)
    assert {"11", "15", "18"} < set(specifications(web_fails).values())
    assert "Specification 20" in [i for i in web_fails.items if isinstance(i, Plot)][-1].caption
    bends = member(GIRDER, moment_x=1000, shear=1, **BRACED)
    assert sum(isinstance(item, Plot) for item in bends.items) == 1


def test_local_and_lateral_buckling_together():
    section = inches("I", depth=6, flange=5, thickness=0.1)
    I_x, I_y = (5 * 216 - 4.9 * 5.8**3) / 12, (0.2 * 125 + 5.8 * 0.001) / 12
    r_y = sqrt(I_y / 1.58)
    F_rb = pi**2 * E / (N_Y * (110 / 1.2) ** (2 / 3) * (5.1 * 24.5) ** (4 / 3))
    for slenderness, F in ((110, F_rb), (10, crippling(5.1, 24.5)), (160, beam_stress(160))):
        assert moment(member(section, slenderness * r_y, moment_x=1)) == near(F * I_x / 3)


def test_the_weighted_average_of_a_beam_flange():
    section, _, I_x, _ = tube(4, 6, 0.08)
    web = (66.8 - 0.67 * 0.665 * 48) / N_Y
    F = (crippling(1.6, 73) * 5.84 + web * 3.84 / 3) / (5.84 + 3.84 / 3)
    assert moment(member(section, moment_x=1, weighted_average=True)) == near(F * I_x / 2)


@pytest.mark.parametrize(("level", "shift"), [("center", 0), ("top", -0.5), ("bottom", 0.5)])
def test_the_effective_radius_gives_the_elastic_buckling_moment(level, shift):
    """Timoshenko's M_cr, with C_w = I_y d²/4, G = 3E/8 and the load d/2 from the centre."""
    L, J = 240, (4 * 1.9 * 0.3**3 + 5.4 * 0.2**3) / 3
    P_y = pi**2 * E * I_IY / L**2
    M_cr = P_y * (shift * 3 + sqrt((shift * 3) ** 2 + 9 + 3 * E / 8 * J / P_y))
    assert moment(member(I_BEAM, L, moment_x=1, effective_ry=level)) == near(M_cr / N_Y)
    more = member(I_BEAM, L, moment_x=1, effective_ry=level, kb=1.16)
    assert moment(more) == near(1.16**2 * M_cr / N_Y)


@pytest.mark.parametrize(
    ("diagram", "cantilever", "k_b"),
    [
        ((0, 0.75, 1, 0.75, 0), False, 1),
        ((0, 0.5, 1, 0.5, 0), False, 1.16),
        ((1, 0.875, 0.75, 0.625, 0.5), False, 1.14),
        ((1, 0.9, 0.8, 0.7, 0.6), False, 1),
        ((0, 0.25, 0.5, 0.75, 1), False, 1.33),
        ((-1, -0.6, -0.2, 0.2, 0.6), False, 1.53),
        ((1, 0.5, 0, -0.5, -1), False, 1.6),
        ((-1, 0.125, 0.5, 0.125, -1), False, 1),
        ((-1, -0.75, -0.5, -0.25, 0), True, 1.13),
        ((-1, -0.5625, -0.25, -0.0625, 0), True, 1.43),
        ((-1, -1, -1, -1, -1), True, 1),
    ],
)
def test_kb_follows_the_table_of_4_9(diagram, cantilever, k_b):
    moments = (1, *map(abs, diagram[1:4]))
    assert tabulated_kb(Segment(1, None, moments, diagram[::4], cantilever))[0] == k_b


def test_what_no_specification_covers_is_not_checked():
    zee = inches("zee", depth=5, flange=2, thickness=0.125, radius=0.125)
    assert member(zee, moment_x=1).status == "incomplete"
    assert member(zee, moment_x=1, restrained=True).status == "ok"
    assert member(zee, moment_x=1, **BRACED).status == "ok"
    assert beam(zee, 60, [{"case": "W", "line": "-20 plf"}]).status == "ok"
    deep = inches("hat", depth=6, width=2, flange=0.75, thickness=0.125, radius=0.125)
    assert member(deep, moment_x=1).status == "incomplete"
    assert member(deep, moment_x=1, **BRACED).status == "ok"
    assert member(I_BEAM, torsion=1).status == "incomplete"
    bearing = {"force": "1 kip", "length": "2 in"}
    assert member(I_BEAM, bearing=bearing).check("web-crippling").status == "not-checked"
    shallow = trapezoid(2, 2, 0.5, 2, 0.04)
    assert member(shallow, moment_x=0.01, material=SHEET).status == "incomplete"
    assert member(shallow, tension=0.01, material=SHEET).status == "ok"


def test_welded_beams():
    assert moment(member(I_BEAM, 10, moment_x=1, welded="pinned-ends")) == near(F_T * I_SX)
    assert moment(member(I_BEAM, 10, moment_x=1, welded="ends")) == near(F_T_WELDED * I_SX)
    flange = 4 * 0.3 + 0.7 * 0.2
    welds = {"at": "ends", "area": "1 in2", "flange_area": "0.5 in2"}
    F = F_T - 0.5 / flange * (F_T - F_T_WELDED)
    assert moment(member(I_BEAM, 10, moment_x=1, welded=welds)) == near(F * I_SX)
    slenderness = 80 / I_RY / 1.2
    increased = slenderness * sqrt((1 + 10) / (1 + 0.1 * slenderness**2 * 20 / 2500))
    found = member(I_BEAM, 80, moment_x=1, welded={"at": "span", "length": "8 in"})
    assert moment(found) == near(beam_stress(1.2 * increased) * I_SX)


@pytest.mark.parametrize(
    ("supports", "status"),
    [("pin pin", "ok"), ("fixed free", "incomplete"), ("fixed pin", "incomplete")],
)
def test_a_welded_root_is_not_a_pinned_end(supports, status):
    loads = [{"case": "D", "line": "9 plf"}]
    assert beam(I_BEAM, 40, loads, welded="pinned-ends", supports=supports.split()).status == status


def test_shear_at_a_root_is_added_to_lateral_buckling():
    loads = [{"case": "D", "point": "0.3 kip", "at": "100 in"}]
    found = beam(I_BEAM, 100, loads, supports=["fixed", "free"], bracing="none")
    expected = 30 / I_SX / beam_stress(100 / I_RY) + (0.3 / 1.08 / (20 / N_Y)) ** 2
    assert found.check("combined").ratio == near(expected)


def test_holes_in_the_tension_flange():
    assert moment(member(I_BEAM, 10, moment_x=1, net_modulus="6 in3")) == near(F_T * 6)


def test_trapezoidal_sheet():
    """With sharp folds, clear widths are shorter than the centre line by t tan(θ/2)."""
    cut = 0.04 * 0.5
    b, h = 2 - cut, 1.25 - cut
    F_bf, F_bh = crippling(1.6, b / 0.04), 1.3 * 35 / N_Y
    keys = {"material": SHEET, "weighted_average": True}
    found = member(trapezoid(2, 1, 1, 0.75, 0.04), moment_x=0.1, **keys)
    assert step(found, "F_bx", "ksi") == near((F_bf + F_bh * h / (3 * b)) / (1 + h / (3 * b)))
    share = h / (3 * (1 - cut))
    assert step(found, "F_tx", "ksi") == near((35 / N_Y + F_bh * share) / (1 + share))
    curling = member(trapezoid(2, 1, 1, 0.75, 0.04), moment_x=-0.1, **keys)
    assert step(curling, "F_tx", "ksi") == near(step(found, "F_bx", "ksi"))
    least = member(trapezoid(2, 1, 1, 0.75, 0.04), moment_x=-0.1, material=SHEET)
    assert step(least, "F_tx", "ksi") == near(F_bf)
    sheared = member(trapezoid(2, 1, 1, 0.75, 0.04), shear=0.1, material=SHEET)
    # By center lines: 2 in of flange at 1, 1 in at 0, and two webs of 1.25 in.
    y = (2 + 2.5 / 2) / 5.5
    I, Q = 2 + 2.5 / 3 - 5.5 * y**2, 2 * (1 - y) + 2.5 * (1 - y) ** 2 / 2
    assert capacity(sheared, "shear") == near(20 / N_Y * 2 * 0.04 * I / Q)


def test_deflection_uses_the_average_modulus():
    found = beam(I_BEAM, 120, [{"case": "L", "point": "1 kip", "at": "60 in"}])
    assert value(found, "Delta_live", "in") == pytest.approx(120**3 / (48 * 10_000 * I_IX))


def test_deflection_of_a_buckled_flange():
    section, A, I_x, _ = tube(3, 8, 0.06)
    M, buckles, y = 4.5, pi**2 * E / (1.6 * 7.88 / 0.06) ** 2, 1.47
    I, shift = I_x, 0
    for _ in range(50):
        lost = 7.88 * 0.06 * (1 - sqrt(buckles / (M * (y + shift) / I)))
        shift = lost * y / (A - lost)
        I = I_x - lost * y**2 - (A - lost) * shift**2
    assert I < 0.97 * I_x
    found = beam(section, 60, [{"case": "L", "point": "0.3 kip", "at": "30 in"}])
    assert value(found, "Delta_live", "in") == pytest.approx(0.3 * 60**3 / (48 * 10_000 * I))


def test_a_buckled_web_loses_stiffness_too():
    section = inches("I", depth=40, flange=8, flange_thickness=0.75, web_thickness=0.1)
    found = beam(section, 400, [{"case": "L", "point": "12 kip", "at": "200 in"}])
    kept = sqrt(pi**2 * E / (0.67 * 385) ** 2 / step(found, "f_2", "ksi"))
    assert step(found, "b_e2", "in") == near(kept * step(found, "b_c2", "in"))
    assert step(found, "I_e", "in**4") == pytest.approx(step(found, "I_0", "in**4"))
    assert step(found, "I_e", "in**4") < step(found, "I_x", "in**4")


def test_shear_in_webs_flanges_and_solids():
    F = 20 / N_Y
    found = member(I_BEAM, shear=1, shear_x=1)
    assert capacity(found, "shear") == near(F * 5.4 * 0.2)
    assert capacity(found, "shear-x") == near(F * 4 * 1.9 * 0.3 / 1.5)
    assert capacity(member(GIRDER, shear=1), "shear") == near(pi**2 * E / (N_Y * 150**2) * 7.5)
    stem = member(TEE | {"thickness": "0.125 in"}, shear=1)
    assert capacity(stem, "shear") == near(pi**2 * E / (N_Y * 93**2) * 3.875 * 0.125 / 1.5)
    assert capacity(member(inches("bar", depth=3, width=1), shear=1), "shear") == near(2 * F)
    assert capacity(member(inches("rod", diameter=2), shear=1), "shear") == near(0.75 * pi * F)
    assert capacity(member(I_BEAM, shear=1, welded="pinned-ends"), "shear") == near(12 / N_Y * 1.08)


def test_torsion_and_shear_in_tubes():
    found = member(inches("pipe", diameter=8, thickness=0.1), 100, torsion=10, shear=3, shear_x=4)
    F = (25.8 - 1.25 * 0.131 * 2.9 * 40 ** (5 / 8) * 25**0.25) / N_Y
    Z, A = pi * (8**4 - 7.8**4) / (16 * 8), pi * 7.9 * 0.1
    assert convert(found.check("torsion").capacity, "kip*in") == pytest.approx(F * Z, rel=0.01)
    assert found.check("combined").ratio == pytest.approx(((10 / Z + 10 / A) / F) ** 2, rel=0.02)
    box = member(tube(6, 3, 0.125)[0], torsion=10)
    F = (25.8 - 1.25 * 0.131 * 46) / N_Y
    assert capacity(box, "torsion", "kip*in") == near(F * 2 * 5.875 * 2.875 * 0.125)


def test_the_three_way_interaction():
    found = member(I_BEAM, 60, compression=3, moment_x=30, shear=9)
    axial = 3 / 3.48 / column_stress(60 / I_RY)
    expected = axial + 30 / I_SX / beam_stress(60 / I_RY) + (9 / 1.08 / (20 / N_Y)) ** 2
    assert found.check("combined").ratio == near(expected)
    assert found.check("combined").clause.endswith("4.3")


@pytest.mark.parametrize(
    ("s", "I_s"), [(10, 1.2 * 20 * 900 / 22_400 / 3), (45, 1.2 * 20 * 900 / 140_000 / 1.5)]
)
def test_vertical_stiffeners(s, I_s):
    found = member(GIRDER, shear=20, stiffeners={"spacing": f"{s} in", "vertical": BAR})
    a_1, a_2 = sorted((s, 30))
    a_e = a_1 / sqrt(1 + 0.7 * (a_1 / a_2) ** 2)
    F = min(20 / N_Y, pi**2 * E / (1.2 * (1.25 * a_e / 0.25) ** 2))
    assert capacity(found, "shear") == near(F * 7.5)
    assert found.check("stiffener-vertical").ratio == near(I_s / (0.25 * 6.25**3 / 12))
    wide = {"spacing": f"{s} in", "vertical": BAR | {"width": "3.1 in"}}
    assert member(GIRDER, shear=20, stiffeners=wide).check("stiffener-thickness").status == "fail"


def test_a_horizontal_stiffener_helps_only_its_own_side():
    given = {"spacing": "45 in", "vertical": BAR, "horizontal": BAR | {"sides": 1}}
    found = member(GIRDER, 10, moment_x=1000, stiffeners=given)
    assert specifications(found)["Web"] == "19"
    f = 1000 * 15 / GIRDER_I
    I_h = 2 * 3.5 * f * 0.25 * 30**3 * ((1 + 6 * 0.75 / 7.5) * 1.5**2 + 0.4) * 1e-6
    assert found.check("stiffener-horizontal").ratio == near(I_h / (0.25 * 27 / 3))
    hogging = member(GIRDER, 10, moment_x=-1000, stiffeners=given)
    assert moment(hogging) == near(2.04 * sqrt(66.8 * E) / (N_Y * 0.67 * 120) * GIRDER_I / 15.5)


def test_bearing_stiffeners():
    bearing, section = {"force": "25 kip", "length": "4 in"}, GIRDER | {"radius": "0.5 in"}
    found = member(section, bearing=bearing, stiffeners={"bearing": BAR})
    I_b = 25 * 900 * 1.95 / (pi**2 * E)
    assert convert(found.check("stiffener-bearing").demand, "in**4") == near(I_b)
    assert capacity(found, "web-crippling") == near(56 / (1.5 * N_Y) * 2 * 2.5 * 0.25)
    both = member(
        section, bearing=bearing, stiffeners={"bearing": BAR, "spacing": "45 in", "vertical": BAR}
    )
    I_s = 1.2 * step(both, "V_a", "kip") * 900 / 140_000 / 1.5
    assert convert(both.check("stiffener-bearing").demand, "in**4") == near(I_b + I_s)


_SIZES = {
    "I": ("depth", "flange"),
    "tee": ("depth", "flange"),
    "channel": ("depth", "flange"),
    "zee": ("depth", "flange"),
    "angle": ("depth", "flange"),
    "lipped-channel": ("depth", "flange", "lip"),
    "lipped-zee": ("depth", "flange", "lip"),
    "hat": ("depth", "width", "flange"),
    "tube": ("depth", "width"),
}
_FORCES = ("compression", "tension", "moment_x", "moment_y", "shear", "shear_x", "torsion")


@settings(max_examples=15, deadline=None, derandomize=True)
@given(
    st.sampled_from(sorted(_SIZES)),
    st.fixed_dictionaries(
        {key: st.floats(2.2, 9) for key in ("depth", "flange", "width")}
        | {"lip": st.floats(0.6, 1)}
    ),
    st.floats(0.04, 0.25),
    st.dictionaries(st.sampled_from(_FORCES), st.sampled_from([0.3, -2, 9]), min_size=1),
    st.fixed_dictionaries(
        dict.fromkeys(
            ("weighted_average", "appearance", "restrained", "wind_or_earthquake"), st.booleans()
        )
        | {
            "welded": st.sampled_from(
                [False, "ends", True, {"at": "throughout", "area": "0.1 in2"}]
            )
        }
    ),
    st.booleans(),
)
def test_any_member_rekeys_and_a_mirror_image_is_as_strong(shape, sizes, t, forces, keys, formed):
    section = inches(shape, thickness=t, **{key: sizes[key] for key in _SIZES[shape]})
    section |= {"radius": "0.1 in"} if formed else {}
    forces = {key: abs(size) if key in _FORCES[:2] else size for key, size in forces.items()}
    found = member(section, **forces, **keys)
    flipped = forces | ({"moment_y": -forces["moment_y"]} if "moment_y" in forces else {})
    mirrored = member(section | {"mirror": True}, **flipped, **keys)
    assert not any("outside the range of the formulas" in c.reason for c in found.checks)
    assert {c.name: c.ratio for c in mirrored.checks} == {
        c.name: c.ratio and pytest.approx(c.ratio) for c in found.checks
    }


@pytest.mark.parametrize("name", ["aluminum-canopy", "aluminum-footbridge"])
def test_the_projects_pass(name):
    assert {each.status for each in example(name).calculations} == {"ok"}
