"""Beams and columns, in kgf and cm. Expected values are worked here from the clauses."""

from math import pi, sqrt

import pytest
from pytest import approx  # noqa: PT013

from calcdoc.standards.is_801_1975 import clauses
from calcdoc.units import ksc
from tests.standards.cold_formed.members import capacity, check, indian, millimetres, names
from tests.support import step, value

E, G, KSC = 2_074_000, 795_000, "kgf/cm**2"
SHEET = {"thickness": 1.6, "radius": 1.6}
# The handbook's Example 6: A = 4.635, I_x = 163.2, I_y = 22.04, Q = 0.787.
CHANNEL = millimetres("lipped-channel", depth=150, flange=60, lip=15, **SHEET)
DOUBLE, ZEE = CHANNEL | {"back_to_back": True}, CHANNEL | {"shape": "lipped-zee"}
PIPE, R, A = millimetres("pipe", diameter=63, thickness=3), 3 / sqrt(2), 1.8 * pi
MOMENT, LOAD = {"moment_x": "50 kgf-m"}, {"compression": "500 kgf"}


@pytest.mark.parametrize(
    ("F_y", "ratio", "is_strut", "expected"),
    [
        (3600, 8, False, 2160),
        (3600, 15, False, 3600 * (0.767 - 3.15e-4 * 15 * 60)),
        (3600, 23, False, 562_000 / 23**2),
        (3600, 40, False, 1390 - 800),
        (3600, 40, True, 562_000 / 1600),
        (3600, 80, False, 562_000 / 6400),
    ],
)
def test_unstiffened_elements(F_y, ratio, is_strut, expected):
    found = clauses.unstiffened_stress(ratio, 1, F_y * ksc, sqrt(F_y), 0.6 * F_y * ksc, is_strut)
    assert found / ksc == approx(expected)


@pytest.mark.parametrize(
    ("material", "f_b"), [("st42", 1450), ("St 52", 2160), ({"Fy": "2500 kgf/cm2"}, 1500)]
)
def test_the_basic_stress(material, f_b):
    assert value(indian(PIPE, material=material), "f_c", KSC) == approx(f_b)


@pytest.mark.parametrize(("section", "share"), [(CHANNEL, 1), (ZEE, 0.5)])
@pytest.mark.parametrize(("length", "C_b"), [(50, 1), (200, 1), (500, 1), (500, 2), (500, 3)])
def test_lateral_buckling(section, share, length, C_b):
    found = indian(section, length=f"{length} cm", unbraced={}, Cb=C_b, forces=MOMENT)
    S, I_y = 163.2 / 7.5, step(found, "I_y", "cm**4")
    elastic = share * pi**2 * E * min(C_b, 2.3) * 15 * I_y / 2 / (length**2 * S)
    stress = 0.6 * elastic if elastic <= 2100 / 1.8 else 1400 - 2100**2 / (5.4 * elastic)
    assert capacity(found, "bending-x", "kgf*cm") == approx(min(stress, 1250) * S, rel=0.003)


@pytest.mark.parametrize(
    ("load", "bracing", "C_b"),
    [({"point": "100 kgf", "at": "3 m"}, ["3 m"], 1.75), ({"line": "50 kgf/m"}, "none", 1)],
)
def test_the_gradient_comes_from_the_end_moments_unless_a_larger_lies_between(load, bracing, C_b):
    found = indian(DOUBLE, span="6 m", bracing=bracing, loads=[{"case": "D"} | load])
    assert step(found, "C_b") == approx(C_b)


def test_reverse_curvature_raises_the_gradient():
    loads = [
        {"case": "D", "moment": size, "at": at}
        for size, at in (("100 kgf-m", "0 m"), ("20 kgf-m", "6 m"))
    ]
    found = indian(DOUBLE, span="6 m", bracing="none", loads=loads)
    assert step(found, "C_b") == approx(1.75 + 1.05 * 0.2 + 0.3 * 0.04)


@pytest.mark.parametrize(
    ("ratio", "limit"),
    [(50, 1275 * sqrt(2100) / 50), (90, 1275 * sqrt(2100) / 90), (120, 5_850_000 / 120**2)],
)
def test_shear_alone_and_with_bending(ratio, limit):
    channel = millimetres("channel", depth=2 * ratio + 4, flange=25, thickness=2, radius=2)
    found = indian(channel, forces=MOMENT | {"shear": "500 kgf"})
    area = ratio * 0.2**2
    assert capacity(found, "shear", "kgf") == approx(min(limit, 840) * area)
    f = 5000 * ratio * 0.1 / step(found, "I_x", "cm**4")
    expected = sqrt((f * ratio**2 / 36_560_000) ** 2 + (500 / area / limit) ** 2)
    assert check(found, "bending-shear").ratio == approx(expected)


H, N, K = 146.8 / 1.6, 50 / 1.6, 2100 / 2320


@pytest.mark.parametrize(
    ("section", "distance", "expected"),
    [
        (CHANNEL, 0, 70 * (98 + 4.2 * N - 0.022 * N * H - 0.011 * H) * (1.33 - 0.33 * K) * K),
        (CHANNEL, 1, 70 * (305 + 2.3 * N - 0.009 * N * H - 0.5 * H) * (1.22 - 0.22 * K) * K),
        (DOUBLE, 0, 2 * 2100 * (4.44 + 0.558 * sqrt(N))),
        (DOUBLE, 1, 2 * 2100 * (6.66 + 1.146 * sqrt(N))),
    ],
)
def test_web_crippling(section, distance, expected):
    found = indian(
        section, bearing={"force": "100 kgf", "length": "50 mm", "distance": f"{distance} m"}
    )
    assert capacity(found, "web-crippling", "kgf") == approx(expected * 0.16**2)
    assert "†" in check(found, "web-crippling").clause
    assert any("secondary source" in source.caution for source in found.sources)


TUBE = millimetres("tube", depth=100, width=50, **SHEET)
POINT = [{"case": "D", "point": "50 kgf", "at": "0.5 m"}]


def test_a_short_span_counts_part_of_its_flanges():
    """AISI 1956 Table 2.3.5 has 0.78 at 12 and 0.82 at 14."""
    short = indian(DOUBLE, span="1 m", loads=POINT)
    long = indian(DOUBLE, span="3 m", loads=POINT)
    reach = 100 / step(short, "w_prime", "cm")
    assert 12 < reach < 14
    assert step(short, "rho_1") == approx(0.78 + 0.02 * (reach - 12))
    assert step(short, "S_xe", "cm**3") < 0.95 * step(long, "S_xe", "cm**3")
    assert check(short, "bending-x").clause == "IS 801† 5.2.5"
    assert "†" not in check(long, "bending-x").clause


@pytest.mark.parametrize(
    ("section", "keys", "name"),
    [
        (
            CHANNEL | {"radius": "7 mm"},
            {"bearing": {"force": "9 kgf", "length": "5 cm"}},
            "web-crippling",
        ),
        (TUBE, {"unbraced": {}, "forces": MOMENT}, "box-length"),
        (DOUBLE, {"span": "0.4 m", "loads": [POINT[0] | {"at": "0.2 m"}]}, "bending-x"),
        (CHANNEL, {"unbraced": {}, "forces": MOMENT | LOAD}, "combined-twisting"),
        (
            millimetres("angle", depth=60, flange=40, **SHEET),
            {"unbraced": {}, "forces": LOAD},
            "torsional-flexural",
        ),
        (millimetres("pipe", diameter=300, thickness=13), {}, "thickness"),
    ],
)
def test_what_the_sources_do_not_give_is_not_checked(section, keys, name):
    assert check(indian(section, **keys), name).status == "not-checked"


def test_the_user_may_supply_the_limit_for_a_box():
    found = indian(TUBE, length="3 m", unbraced={}, forces=MOMENT, box_ratio=80)
    assert check(found, "box-length").ratio == approx(300 / (80 * 4.68))


C_C = sqrt(2 * pi**2 * E / 2100)


def stocky(ratio):
    x = ratio / C_C
    return (
        (1 - x**2 / 2) * 2100 / (5 / 3 + 3 * x / 8 - x**3 / 8)
        if x < 1
        else 12 * pi**2 * E / 23 / ratio**2
    )


@pytest.mark.parametrize(
    ("role", "ratio", "stress"),
    [
        ("primary", 60, stocky(60)),
        ("primary", 160, stocky(160)),
        ("secondary", 100, stocky(100)),
        ("secondary", 160, stocky(160) / 0.9),
    ],
)
def test_a_thick_fully_effective_column(role, ratio, stress):
    found = indian(PIPE, length=f"{ratio * R} cm", unbraced={}, role=role, forces=LOAD)
    assert capacity(found, "compression", "kgf") == approx(stress * A)


def test_a_thin_one_has_the_full_safety_factor():
    thin = millimetres("pipe", diameter=62, thickness=2)
    found = indian(thin, length=f"{60 * R} cm", unbraced={}, forces=LOAD)
    assert step(found, "F_a1", KSC) == approx(12 / 23 * 2100 * (1 - (60 / C_C) ** 2 / 2))


@pytest.mark.parametrize("turn", ["0 deg", "90 deg"])
@pytest.mark.parametrize("L", [150, 400])
def test_torsional_flexural_buckling_of_a_plain_channel(turn, L):
    # Closed forms for square corners: Timoshenko and Gere, Theory of Elastic Stability.
    h, b, t = 8, 6, 0.3
    channel = millimetres("channel", depth=83, flange=61.5, thickness=3, radius=0, corners="square")
    area, x_bar = (h + 2 * b) * t, b**2 / (h + 2 * b)
    I_x, I_y = t * h**2 * (h + 6 * b) / 12, 2 * t * b**3 / 3 - area * x_bar**2
    x_0, C_w = x_bar + 3 * b**2 / (6 * b + h), t * b**3 * h**2 / 12 * (3 * b + 2 * h) / (6 * b + h)
    polar = (I_x + I_y) / area + x_0**2
    twist = (G * area * t**2 / 3 + pi**2 * E * C_w / L**2) / (area * polar)
    bend, beta = pi**2 * E * I_x / area / L**2, 1 - x_0**2 / polar
    sigma = (bend + twist - sqrt((bend + twist) ** 2 - 4 * beta * bend * twist)) / (2 * beta)
    found = indian(channel | {"turn": turn}, length=f"{L} cm", unbraced={}, forces=LOAD)
    yields = step(found, "Q") * 2100
    F_a2 = 0.522 * sigma if sigma <= yields / 2 else 0.522 * yields - yields**2 / (7.67 * sigma)
    assert (sigma <= yields / 2) == (L == 400)
    assert step(found, "F_a2", KSC) == approx(F_a2)
    assert capacity(found, "compression", "kgf") == approx(
        min(F_a2, step(found, "F_a1", KSC)) * area
    )


def test_an_equal_angle_twists_with_bending_about_its_major_axis():
    angle = millimetres("angle", depth=61, flange=61, thickness=2, radius=0, corners="square")
    found = indian(angle, length="1 m", unbraced={}, forces=LOAD)
    assert step(found, "sigma_t", KSC) == approx(G * (0.2 / 6) ** 2)
    assert step(found, "sigma_e", KSC) == approx(pi**2 * E * 6**2 / 6 / 100**2)


def test_a_column_held_sideways_but_free_to_twist_may_buckle_in_torsion():
    held = {"x": "1 m", "y": "1 m"}
    free = indian(DOUBLE, length="6 m", unbraced=held | {"z": "6 m"}, forces=LOAD)
    assert step(free, "F_a", KSC) == approx(0.522 * step(free, "sigma_t", KSC))
    assert "F_a2" not in {each.symbol for each in indian(DOUBLE, unbraced={}, forces=LOAD).steps}


@pytest.mark.parametrize(("P", "C_m", "ratio"), [(500, 1, 100), (2500, 1, 100), (2500, 0.4, 20)])
def test_compression_with_bending(P, C_m, ratio):
    forces = {"compression": f"{P} kgf", "moment_x": "20 kgf-m", "moment_y": "10 kgf-m"}
    found = indian(PIPE, length=f"{ratio * R} cm", unbraced={}, Cm=C_m, forces=forces)
    f_a, bending = P / A, 3000 / (A * R**2 / 3.15) / 1250
    amplified = f_a / stocky(ratio) + C_m * bending / (1 - f_a * 23 * ratio**2 / (12 * pi**2 * E))
    low = f_a / stocky(ratio) <= 0.15
    expected = f_a / stocky(ratio) + bending if low else max(amplified, f_a / 1260 + bending)
    assert low == (P == 500)
    assert check(found, "combined").ratio == approx(expected)


def test_a_load_beyond_the_euler_stress_fails_rather_than_turning_the_sign():
    found = indian(PIPE, length="4 m", unbraced={}, forces={"compression": "3000 kgf"} | MOMENT)
    assert check(found, "combined").status == "fail"


def test_an_eccentric_load_on_a_braced_column_has_a_moment_factor_of_0_6():
    loads = [{"case": "D", "axial": "2000 kgf", "eccentricity": "1 cm"}]
    assert step(indian(PIPE, type="column", length="2 m", loads=loads), "C_mx") == approx(0.6)


def test_wind_raises_the_moment_by_a_third_without_narrowing_the_flange():
    wide = millimetres("tube", depth=100, width=150, **SHEET)
    usual, windy = (indian(wide, forces=MOMENT, wind_or_earthquake=w) for w in (False, True))
    assert step(windy, "b_f", "cm") == approx(
        0.16 * 2120 / sqrt(1250) * (1 - 420 / 89.75 / sqrt(1250))
    )
    assert check(windy, "bending-x").ratio == approx(0.75 * check(usual, "bending-x").ratio)
    assert names(windy) == names(usual)
