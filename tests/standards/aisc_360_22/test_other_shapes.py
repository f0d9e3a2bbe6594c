"""Tees, angles, bars and welded shapes, against the formulas written out plainly."""

from math import asin, cos, pi, sin, sqrt

import numpy as np
import pytest

from calcdoc.record import Log
from calcdoc.sections.fabricated import Fabricated, FabricatedShape
from calcdoc.sections.rolled import rolled_family
from calcdoc.sections.rolled_angles import principal
from calcdoc.units import inch
from tests.standards.aisc_360_22 import plain
from tests.standards.aisc_360_22.members import BASE, check, design, member, requires, strength
from tests.support import calculate, convert, refusal, step, value

pytestmark = pytest.mark.usefixtures("without_advice")
approx = pytest.approx
E, G, Q = 29_000, 11_200, sqrt(29_000 / 50)
ALL = {"ends": {"connected": "all"}}
WELD = {"weld": {"length": "6 in"}}


def capacity(calculation, name):
    found = check(calculation, name).capacity
    return convert(found, "kip*in" if name.startswith("bending") else "kip")


def curve(Fe):
    return 50 * 0.658 ** (50 / Fe) if Fe >= 50 / 2.25 else 0.877 * Fe


def kept(b, t, limit, Fn, c1=0.22):
    """E7: the share of an element's width that is effective."""
    if b / t <= limit * sqrt(50 / Fn):
        return 1
    ratio = (1 - sqrt(1 - 4 * c1)) / (2 * c1) * limit / (b / t) * sqrt(50 / Fn)
    return (1 - c1 * ratio) * ratio


def coupled(Fy, Fz, H):
    return (Fy + Fz) / (2 * H) * (1 - sqrt(1 - 4 * Fy * Fz * H / (Fy + Fz) ** 2))


def f10(My, Mcr):
    if My > Mcr:
        return (0.92 - 0.17 * Mcr / My) * Mcr
    return min(1.92 - 1.17 * sqrt(My / Mcr), 1.5) * My


def leg(b, t, Sc):
    if b / t <= 0.54 * Q:
        return np.inf
    return Sc * (50 * (2.43 - 1.72 * b / t / Q) if b / t <= 0.91 * Q else 0.71 * E * (t / b) ** 2)


def sample(*families, every=7):
    shapes = [s for s in plain.SHAPES.values() if s.family in families][::every]
    return [(s, s.r_y * (25, 90, 250, 3000)[n % 4]) for n, s in enumerate(shapes)]


def stem_moment(s, J, L, pressed):
    """F9.1 and F9.2."""
    My, pair = 50 * s.S_x, s.family == "2L"
    B = (-2.3 if pressed else 2.3) * s.d / L * sqrt(s.I_y / J)
    Mcr = 1.95 * E / L * sqrt(s.I_y * J) * (B + sqrt(1 + B * B))
    if pressed:
        return f10(My, Mcr) if pair else min(My, Mcr)
    Mp, Lp = min(50 * s.Z_x, 1.6 * My), 1.76 * s.r_y * Q
    Lr = 1.95 * Q**2 * sqrt(s.I_y * J) / s.S_x * sqrt(2.36 / Q**2 * s.d * s.S_x / J + 1)
    return Mp if Lp >= L else min(Mp, Mp - (Mp - My) * (L - Lp) / (Lr - Lp) if Lr >= L else Mcr)


def test_tees():
    for s, L in sample("WT", "MT", "ST", every=3):
        Fz = (pi**2 * E * s.C_w / L**2 + G * s.J) / (s.A * s.r_o**2)
        Fx, Fy = (pi**2 * E * (r / L) ** 2 for r in (s.r_x, s.r_y))
        Fn = curve(min(Fx, coupled(Fy, Fz, s.H)))
        lost = s.d * s.t_w * (1 - kept(s.d, s.t_w, 0.75 * Q, Fn))
        lost += s.b_f * s.t_f * (1 - kept(s.b_f / 2, s.t_f, 0.56 * Q, Fn))
        assert strength(design(s.name), "compression", L=L) == approx(0.9 * Fn * (s.A - lost))

        Mp, share = min(50 * s.Z_x, 80 * s.S_x), (s.b_f / 2 / s.t_f / Q - 0.38) / 0.62
        local = Mp - (Mp - 35 * s.I_x / s.y_bar) * share if share > 0 else Mp
        expected = min(local, stem_moment(s, s.J, L, False))
        assert strength(design(s.name), "bending-x", Lb=L, Cb=2) == approx(0.9 * expected)

        x = s.d / s.t_w / Q
        local = 50 * s.S_x * (1 if x <= 0.84 else 1.43 - 0.515 * x if x <= 1.52 else 1.52 / x**2)
        expected = min(local, stem_moment(s, s.J, L, True))
        assert strength(design(s.name, stem="up"), "bending-x", Lb=L) == approx(0.9 * expected)


def test_double_angles_in_bending():
    for s, L in sample("2L"):
        J = 2 * plain.SHAPES["x".join(s.name[1:].rstrip("LSB").split("x")[:3])].J
        up = min(stem_moment(s, J, L, True), leg(s.d, s.t, s.S_x))
        down = min(stem_moment(s, J, L, False), leg(s.b, s.t, s.I_x / s.y_bar))
        for stem, expected in (("up", up), ("down", down)):
            assert strength(design(s.name, stem=stem), "bending-x", Lb=L) == approx(0.9 * expected)


@pytest.mark.parametrize(("name", "J", "local"), [("WT7x34", 1.5, None), ("2L4x4x1/4", 0.0876, 4)])
@pytest.mark.parametrize("length", [2, 40])
def test_bending_about_the_axis_of_symmetry(name, J, local, length):
    s = plain.SHAPES[name]
    Mn = min(50 * s.Z_y, f10(50 * s.S_y, pi / (12 * length) * sqrt(E * s.I_x * G * J)))
    Mn = min(Mn, leg(local, s.t, s.S_y)) if local else Mn
    assert capacity(member(name, length, {"moment_y": 1}), "bending-y") == approx(0.9 * Mn)


def test_connectors():
    def pair(**connectors):
        return member("2L4x3-1/2x3/8x3/4LLBB", 8, {"compression": 10}, connectors=connectors)

    assert step(pair(spacing="24 in"), "lamb_m") == approx(96 / 1.69)
    snug = pair(spacing="40 in", snug=True)
    assert step(snug, "lamb_m") == approx(sqrt((96 / 1.69) ** 2 + (40 / 0.719) ** 2))
    assert "†" in check(snug, "compression").clause
    assert check(pair(spacing="48 in"), "connector-spacing").status == "fail"
    assert requires(pair(), "at 41.41")


def test_principal_axes():
    """The Manual tabulates tan α of 0.266 and 0.357."""
    angles = {shape.name: shape for shape in rolled_family("L")}
    for name, tangent in (("L8x4x1/2", 0.266), ("L5x3x1/2", 0.357), ("L4x4x1/4", 1)):
        axes = principal(Log(recording=False), angles[name])
        assert axes.s_a / axes.c_a == approx(tangent, 0.01)


@pytest.mark.parametrize(
    ("length", "keys", "expected"),
    [
        (5, {"connected": "long-leg"}, 72 + 0.75 * 60 / 0.824),
        (8, {"connected": "long-leg"}, 32 + 1.25 * 96 / 0.824),
        (4, {"connected": "short-leg"}, 72 + 0.75 * 48 / 1.58 + 4 * 16 / 9),
        (8, {"connected": "short-leg"}, 0.95 * 96 / 0.642),
        (5, {"connected": "long-leg", "space_truss": True}, 60 + 0.8 * 60 / 0.824),
        (8, {"connected": "long-leg", "space_truss": True}, 45 + 96 / 0.824),
        (4, {"connected": "short-leg", "space_truss": True}, 60 + 0.8 * 48 / 1.58 + 6 * 16 / 9),
        (8, {"connected": "short-leg", "space_truss": True}, 0.82 * 96 / 0.642),
    ],
)
def test_an_angle_loaded_by_one_leg(length, keys, expected):
    found = member("L5x3x1/2", length, {"compression": 1}, ends=keys | WELD)
    assert capacity(found, "compression") == approx(0.9 * 3.75 * curve(pi**2 * E / expected**2))


@pytest.mark.parametrize(
    ("section", "length", "keys"),
    [
        ("L4x4x1/2", 5, {}),
        ("L4x4x1/2", 5, {"ends": {"connected": "web"} | WELD}),
        ("L5x3x1/2", 5, {"ends": {"connected": "leg"} | WELD}),
        ("L4x4x1/2", 15, {"ends": {"connected": "leg"} | WELD}),
        ("L8x4x1/2", 5, {"ends": {"connected": "long-leg"} | WELD}),
        ("L4x4x1/2", 2, {"ends": {"connected": "leg"} | WELD, "K": 2.1}),
        ("L4x4x1/2", 5, {"ends": {"connected": "leg"} | WELD, "moment_x": 0.1}),
        (
            "L4x4x1/2",
            5,
            {"ends": {"connected": "leg", "bolts": {"count": 1, "lines": 1, "diameter": "1 in"}}},
        ),
    ],
)
def test_an_angle_s_eccentricity_is_never_passed_unknown(section, length, keys):
    forces = {"compression": 1, "moment_x": (keys := dict(keys)).pop("moment_x", 0)}
    assert check(member(section, length, forces, **keys), "compression").status == "not-checked"


@pytest.mark.parametrize("name", ["L6x6x5/16", "L6x4x5/16"])
def test_a_thin_angle_twists(name):
    """The least eigenvalue of the three modes, on the geometric axes."""
    s = plain.SHAPES[name]
    Iz, k = s.A * s.r_z**2, pi**2 * E / 36**2
    Ixy = -sqrt((s.I_x - Iz) * (s.I_y - Iz))
    x, y = s.t / 2 - s.x_bar, s.t / 2 - s.y_bar
    K = np.array([[k * s.I_y, k * Ixy, 0], [k * Ixy, k * s.I_x, 0], [0, 0, G * s.J]]) / s.A
    M = np.array([[1, 0, y], [0, 1, -x], [y, -x, s.r_o**2]])
    found = member(name, 3, {"compression": 1}, **ALL)
    assert step(found, "F_eft", "ksi") == approx(min(np.linalg.eigvals(np.linalg.solve(M, K))))


def test_single_angles_in_bending():
    for s, L in sample("L", every=2):
        up, down = (design(s.name, stem=stem) for stem in ("up", "down"))
        assert strength(up, "bending-x") == approx(0.9 * min(75 * s.S_x, leg(s.b, s.t, s.S_x)))
        flat = leg(s.d, s.t, s.I_x / s.y_bar)
        assert strength(down, "bending-x") == approx(0.9 * min(75 * s.S_x, flat))
        for ours, sign in ((up, -1), (down, 1)) if s.b == s.d else ():
            root = sqrt(1 + 0.88 * (L * s.t / s.b**2) ** 2)
            Mn = f10(40 * s.S_x, 0.58 * E * s.b**4 * s.t * 1.5 / L**2 * (root + sign))
            Mn = min(Mn, leg(s.b, s.t, 0.8 * s.S_x)) if sign < 0 else Mn
            assert strength(ours, "bending-x", Lb=L, Cb=2) == approx(0.9 * Mn)


def test_an_unequal_angle_is_resolved_onto_its_principal_axes():
    """From Example E.14B: 417 kip·in about w, tan α = 0.266, and S_z = 2.77 in³ to the heel."""
    found = member("L8x4x1/2", 5, {"moment_x": 1})
    alpha = asin(0.266 / sqrt(1 + 0.266**2))
    M_z = step(found, "M_cz", "kip*in")
    assert M_z <= 0.9 * 1.5 * 50 * 2.78
    expected = 1 / (cos(alpha) / (0.9 * 417) + sin(alpha) / M_z)
    assert capacity(found, "bending-x") == approx(expected, 0.005)


def test_two_moments_that_cancel_do_not_help_an_angle():
    def ratio(M_y):
        forces = {"tension": 5, "moment_x": 2, "moment_y": M_y}
        return check(member("L4x4x1/4", 6, forces, **ALL), "combined").ratio

    assert ratio(0) <= ratio(-0.5) <= ratio(-2)


def test_a_stem_that_is_compressed_anywhere_in_the_length():
    s, keys = plain.SHAPES["WT6x7"], {"type": "beam", "span": "20 ft", "bracing": "none"}
    loads = [{"case": "D", "line": "20 plf"}, {"case": "D", "moment": "-0.05 kip-ft", "at": "0 ft"}]
    found = calculate(**BASE, **keys, section=s.name, loads=loads)
    assert capacity(found, "bending-x") == approx(0.9 * stem_moment(s, s.J, 240, True))


def test_a_free_angle_deflects_more_than_its_inertia_about_x_says():
    loads = [{"case": "L", "line": "0.1 klf"}]
    found = calculate(
        **BASE, type="beam", section="L4x4x1/4", span="6 ft", bracing="none", loads=loads
    )
    plane = 5 * 0.1 / 12 * 72**4 / (384 * E * 3.0)
    assert value(found, "Delta_live", "in") == approx(1.56 * plane, 0.02)  # Commentary F10


@pytest.mark.parametrize(
    ("L", "Fcr"), [(1, 75), (24, 50 * (1.52 - 0.274 * 576 / 580)), (96, 23.915)]
)
def test_a_plate_on_edge(L, Fcr):
    for axis, sizes in (("x", ("6 in", "0.5 in")), ("y", ("0.5 in", "6 in"))):
        plate = {"shape": "plate", "depth": sizes[0], "thickness": sizes[1]}
        found = member(plate, max(L / 12, 1), {f"moment_{axis}": 1}, **_lengths(L))
        assert capacity(found, f"bending-{axis}") == approx(0.9 * 3 * Fcr, 1e-4)


def _lengths(L):
    return {"unbraced": dict.fromkeys(("x", "y", "flange"), f"{L} in")}


def test_a_rod_is_taken_as_threaded():
    found = member({"shape": "rod", "diameter": "1 in"}, 10, {"tension": 1})
    assert capacity(found, "tension") == approx(0.75 * 0.75 * 65 * pi / 4)


def welded(h, tw, top, bottom):
    def plate(b, t):
        return {"width": f"{b} in", "thickness": f"{t} in"}

    web = {"depth": f"{h} in", "thickness": f"{tw} in"}
    return {"shape": "welded-i", "web": web, "flange": plate(*top), "bottom_flange": plate(*bottom)}


def girder_moment(h, tw, top, bottom, L):
    """F4 or F5 with the top in compression, on properties summed over thin strips."""
    (bc, tc), (bt, tt) = top, bottom
    depths = np.repeat([tc / 500, h / 500, tt / 500], 500)
    a, y = np.repeat([bc, tw, bt], 500) * depths, np.cumsum(depths) - depths / 2
    d, ye = h + tc + tt, a @ y / a.sum()
    yp = np.interp(a.sum() / 2, np.cumsum(a), np.cumsum(depths))
    Sc, St = (a @ (y - ye) ** 2 / c for c in (ye, d - ye))
    Mp, hc = min(50 * a @ abs(y - yp), 80 * min(Sc, St)), 2 * (ye - tc)
    aw, kc, f = hc * tw / (bc * tc), min(max(4 / sqrt(h / tw), 0.35), 0.76), bc / 2 / tc
    rt = bc / sqrt(12 + 2 * aw)
    Lp, euler = 1.1 * rt * Q, pi**2 * E * (rt / L) ** 2
    if hc / tw > 5.7 * Q:
        Rpg = 1 - aw / (1200 + 300 * aw) * (hc / tw - 5.7 * Q)
        top, FL, Lr, tension = 50 * Sc, 35, pi * rt * sqrt(E / 35), 50 * St
    else:
        stout = tc * bc**3 / (tc * bc**3 + tt * bt**3 + h * tw**3) > 0.23
        compact = hc / (2 * (yp - tc)) * Q / (0.54 * Mp / (50 * min(Sc, St)) - 0.09) ** 2
        compact = 3.76 * Q if (bc, tc) == bottom else compact if yp > tc else np.inf
        share = max(hc / tw - compact, 0) / (5.7 * Q - compact) if compact < 5.7 * Q else 0
        top, tension = (min(Mp - (Mp - 50 * S) * share, Mp) if stout else 50 * S for S in (Sc, St))
        j = stout * (bc * tc**3 + bt * tt**3 + h * tw**3) / 3 / (Sc * (d - tc / 2 - tt / 2))
        Rpg, FL = 1, min(max(50 * St / Sc, 25), 35)
        Lr = 1.95 * rt * E / FL * sqrt(j + sqrt(j * j + 6.76 * (FL / E) ** 2))
        euler *= sqrt(1 + 0.078 * j * (L / rt) ** 2)
    lateral = top - (top - FL * Sc) * max(L - Lp, 0) / (Lr - Lp) if Lr >= L else euler * Sc
    limit = 0.95 * sqrt(kc * E / FL)
    local = top - (top - FL * Sc) * max(f - 0.38 * Q, 0) / (limit - 0.38 * Q)
    local = local if f <= limit else 0.9 * E * kc * Sc / f**2
    return min(Rpg * min(top, lateral, local), tension if St < Sc else np.inf)


PLATES = [(12, 1), (14, 0.6), (16, 0.4), (8, 1), (20, 2)]


@pytest.mark.parametrize("web", [(30, 0.5), (48, 0.4), (60, 0.3125)])
def test_welded_shapes_in_bending(web):
    for top, bottom in ((top, bottom) for top in PLATES for bottom in PLATES):
        ours = design(FabricatedShape(Fabricated.model_validate(welded(*web, top, bottom))))
        for L in (30, 180, 600):
            expected = 0.9 * girder_moment(*web, top, bottom, L)
            assert strength(ours, "bending-x", Lb=L) == approx(expected, 1e-4), (top, bottom, L)


@pytest.mark.parametrize("web", [(48, 0.4), (60, 0.3125)])
def test_negative_moment_compresses_the_bottom_flange(web):
    found = member(welded(*web, (20, 2), (14, 0.6)), 15, {"moment_x": -1})
    expected = 0.9 * girder_moment(*web, (14, 0.6), (20, 2), 180)
    assert capacity(found, "bending-x") == approx(expected, 1e-4)


def test_a_welded_shape_with_unequal_flanges_in_compression():
    section = welded(20, 0.375, (12, 1), (10, 0.3))
    found = member(section, 15, {"compression": 1})
    s = FabricatedShape(Fabricated.model_validate(section))
    A, Iy, J = 22.5, 169.09, (12 + 10 * 0.027 + 20 * 0.375**3) / 3
    Ix, yo = s["I_x"] / inch**4, 0.5 + 20.65 * 25 / 169 - (6 + 82.5 + 63.45) / A
    polar = yo**2 + (Ix + Iy) / A
    Fz = (pi**2 * E * 20.65**2 * 144 * 25 / 169 / 180**2 + G * J) / (A * polar)
    Fn = curve(coupled(pi**2 * E * Iy / A / 180**2, Fz, 1 - yo**2 / polar))
    lost = 3 * (1 - kept(5, 0.3, 0.64 * sqrt(4 / sqrt(20 / 0.375)) * Q, Fn))
    lost += 7.5 * (1 - kept(20, 0.375, 1.49 * Q, Fn, 0.18))
    assert capacity(found, "compression") == approx(0.9 * Fn * (A - lost), 1e-4)


@pytest.mark.parametrize(
    ("plates", "name"),
    [
        ((60, 0.25, (16, 1), (16, 1)), "web-slenderness"),
        ((60, 0.5, (6, 0.4), (6, 0.4)), "web-area"),
        ((30, 0.5, (20, 2), (8, 1)), "flange-balance"),
    ],
)
def test_proportions(plates, name):
    assert check(member(welded(*plates), 20, {"moment_x": 1}), name).status == "fail"


def test_stiffened_webs():
    def web(flange, V=150, **keys):
        given = {"spacing": "90 in", "width": "5 in", "thickness": "0.375 in"} | keys
        return member(welded(60, 0.3125, flange, flange), 50, {"shear": V}, stiffeners=given)

    yields, kv = 0.9 * 30 * 62 * 0.3125, 5 + 5 / 1.5**2
    Cv1, Cv2 = 1.1 * sqrt(kv) * Q / 192, 1.51 * kv * Q**2 / 192**2
    assert capacity(web((16, 1)), "shear") == approx(yields * Cv1)
    for flange, extra in (((16, 1), 0), ((9, 1), 1.5)):
        field = Cv2 + (1 - Cv2) / (1.15 * (extra + sqrt(3.25)))
        assert capacity(web(flange, panel="interior"), "shear") == approx(yields * field)
    assert capacity(web((16, 1), spacing="200 in", panel="interior"), "shear") == approx(
        yields * 1.1 * sqrt(5.34) * Q / 192
    )
    full = web((16, 1), yields * Cv1, width="3 in")
    assert check(full, "stiffener").ratio == approx(60**4 / 40 / Q**3 / (0.375 * 9))
    assert check(web((16, 1), thickness="0.25 in"), "stiffener-slenderness").status == "fail"


def bolts(count, lines=1, diameter="3/4 in"):
    return {"bolts": {"count": count, "lines": lines, "diameter": diameter}}


@pytest.mark.parametrize(
    ("section", "ends", "A_n", "U"),
    [
        ("L4x4x1/2", {"connected": "leg"} | bolts(1), 3.75 - 0.4375, 2 / 3.75),
        ("L4x4x1/2", {"connected": "leg"} | bolts(2, 1, "1 in"), 3.75 - 0.59375, 1 - 1.18 / 3),
        ("L8x4x1/2", {"connected": "short-leg"} | bolts(4), 5.8 - 0.4375, 0.80),
        ("L8x4x1/2", {"connected": "short-leg"} | bolts(3), 5.8 - 0.4375, 0.60),
        ("2L5x3x1/4x3/4SLBB", {"connected": "leg"} | bolts(6), 3.88 - 0.4375, 1 - 1.64 / 15),
        ("2L5x3x1/4x3/4LLBB", {"connected": "leg"} | bolts(6), 3.88 - 0.4375, 1 - 0.648 / 15),
        ("W8x21", {"connected": "flanges"} | bolts(3, 4), 6.16 - 1.4, 1 - (4.14 - 20.4 / 6.16) / 6),
        ("WT7x34", {"connected": "flange"} | bolts(3, 2), 10 - 1.26, 0.90),
        ("W18x50", {"connected": "flanges"} | bolts(3, 4), 14.7 - 1.995, 0.85),
        ("W14x90", {"connected": "web"} | bolts(4, 2), 26.5 - 0.77, 0.70),
        (
            "C9x20",
            {"connected": "web", "weld": {"length": "9 in", "across": True}},
            5.87,
            1 - 0.583 / 9,
        ),
        (
            {"shape": "plate", "depth": "6 in", "thickness": "0.5 in"},
            {"connected": "all"} | WELD,
            3,
            0.75 * (1 - 0.25 / 6),
        ),
        (
            {"shape": "plate", "depth": "6 in", "thickness": "0.5 in"},
            {"connected": "all"} | bolts(3, 2),
            2.125,
            1,
        ),
        ("2L5x3x1/4x3/4LLBB", {"connected": "long-leg"} | bolts(6), 3.88 - 0.4375, 1 - 0.648 / 15),
        ("L6x4x1/2", {"connected": "short-leg", "weld": {"across": True}}, 4 * 0.5, 1),
        ("W8x21", {"connected": "flanges", "weld": {"across": True}}, 2 * 5.27 * 0.4, 1),
        ("W8x21", {"connected": "all", "weld": {"across": True}}, 6.16, 1),
        ("HSS6x4x3/8", {"connected": "sides"} | WELD, 6.18, (4 * 108 / 124 + 6 * 108 / 144) / 10),
    ],
)
def test_shear_lag_from_the_ends(section, ends, A_n, U):
    found = member(section, 10, {"tension": 1}, ends=ends)
    assert step(found, "P_tu", "kip") == approx(0.75 * 65 * A_n * U)


def test_a_connection_shorter_than_its_eccentricity_passes_nothing():
    ends = {"connected": "slot", "gusset": "0.5 in", "weld": {"length": "3 in"}}
    found = member("HSS12x12x1/4", 10, {"tension": 300, "moment_x": 5}, ends=ends)
    assert {found.check(name).status for name in ("tension", "combined")} == {"not-checked"}


@pytest.mark.parametrize(
    ("ends", "words"),
    [
        ({"connected": "flanges"} | bolts(4, 1), "both flanges"),
        ({"connected": "web", "weld": {}}, "across: true"),
        ({"connected": "sides", "weld": {"across": True}}, "welds along it"),
        ({"connected": "sides"} | bolts(4), "welds along it"),
    ],
)
def test_ends_that_cannot_be_made(ends, words):
    entry = {"type": "member", "section": "W8x21", "length": "9 ft", "forces": {"tension": "1 kip"}}
    assert words in str(refusal(**BASE, **entry, ends=ends))


PLATE_GIRDER = {"shape": "welded-i", "web": {"depth": "48 in", "thickness": "0.375 in"}}
PLATE_GIRDER |= {"flange": {"width": "14 in", "thickness": "1 in"}}


def test_the_shorter_panel_may_need_the_stiffer_stiffener():
    """G2.4: I_st2 of the interior panels, against one plate about the web's face."""
    given = {"spacing": "20 in", "end_spacing": "60 in", "width": "2.5 in", "thickness": "0.25 in"}
    found = member(PLATE_GIRDER, 40, {"shear": 50}, stiffeners=given)
    needed = (2.5 / (20 / 48) ** 2 - 2) * 20 * 0.375**3
    assert found.check("stiffener").ratio == approx(needed / (0.25 * 2.5**3 / 3))


@pytest.mark.parametrize("keys", [{}, BASE])
@pytest.mark.parametrize(
    ("section", "A", "I_x"),
    [
        ({"shape": "rod", "diameter": "2 in"}, pi, pi / 4),
        ({"shape": "bar", "depth": "5 in", "width": "3 in"}, 15, 31.25),
        (PLATE_GIRDER, 46, (14 * 50**3 - 13.625 * 48**3) / 12),
    ],
)
def test_their_properties_alone(section, A, I_x, keys):
    found = calculate(type="section", section=section, **keys)
    assert [value(found, "A", "in**2"), value(found, "I_x", "in**4")] == approx([A, I_x])


def test_a_truss_of_tees_and_angles():
    joints = {"A": [0, 0], "B": [8, 0], "C": [16, 0], "D": [4, 4], "E": [12, 4]}
    found = calculate(
        **BASE,
        type="truss",
        joints={name: [f"{x} ft" for x in at] for name, at in joints.items()},
        supports={"A": "pin", "C": "roller"},
        groups={
            "tie": {"members": "A-B-C", "section": "lightest WT4", "continuous": True}
            | {"ends": {"connected": "web"} | WELD},
            "struts": {"members": "A-D-E-C", "section": "lightest 2L3"},
            "web": {
                "members": "D-B-E",
                "section": "lightest L2",
                "ends": {"connected": "long-leg"} | WELD,
            },
        },
        loads=[{"case": "D", "point": "8 kip", "at": "D"}],
    )
    assert found.status == "ok"
    assert {"tension", "compression", "combined"} <= {each.name for each in found.checks}


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"section": {"shape": "bar", "depth": "2 in"}}, "'width' is required"),
        ({"section": {"shape": "rod", "diameter": "1 in", "depth": "1 in"}}, "does not go with"),
        ({"section": welded(30, 0.5, (1, 12), (12, 1))}, "must be wider"),
        ({"ends": {"connected": "flanges"}}, "either 'bolts' or 'weld'"),
        ({"ends": {"connected": "slot"} | WELD}, "required with a slot"),
        ({"stiffeners": dict.fromkeys(("spacing", "width", "thickness"), "1 in")}, "welded-i"),
    ],
)
def test_refusals(keys, cause):
    entry = {"type": "member", "section": "W8x21", "length": "5 ft", "forces": {"tension": "1 kip"}}
    assert cause in refusal(**BASE | entry | keys)


@pytest.mark.parametrize(("bolt", "hole"), [("20 mm", 22), ("24 mm", 27), ("1 in", 28.575)])
def test_a_bolt_has_the_hole_of_its_own_table(bolt, hole):
    """Tables J3.3 and J3.3M."""
    ends = {"connected": "leg"} | bolts(4, diameter=bolt)
    found = member("L4x4x1/2", forces={"tension": 10}, ends=ends)
    assert step(found, "d_h", "mm") == approx(hole)


def test_a_gradient_given_for_x_does_not_help_about_y():
    bar = {"shape": "bar", "width": "8 in", "depth": "1/4 in"}
    forces = {"moment_x": 0.01, "moment_y": 1}
    plain_bar, helped = (member(bar, 20, forces, **keys) for keys in ({}, {"Cb": 2}))
    assert capacity(helped, "bending-y") == capacity(plain_bar, "bending-y")
