"""Braces, bearings and welds that hold. Expected values are worked here from the clauses."""

from math import pi, sqrt

import pytest
from pytest import approx  # noqa: PT013

from calcdoc.record import Log, Value
from calcdoc.standards import demands
from calcdoc.standards.aisi_1956.standard import STANDARD
from calcdoc.standards.demands import Bearing, Forces, Member, Opposite, Segment
from calcdoc.units import Force, Length, Moment, inch
from tests.standards.cold_formed.members import aisi, capacity, check, inches, indian, millimetres
from tests.support import step

SQUARE = {"thickness": 0.05, "radius": 0, "corners": "square"}
MEMBER = Member(192 * inch, 0, 0, 0, 1, 1, 1)


def checks(state, forces):
    """The checks of a channel whose web has h = 7.85 in."""
    design = STANDARD.design(STANDARD.options(material="Grade C"), "lipped-channel 8x3x14ga")
    log = Log(recording=False)
    getattr(design, state)(log, MEMBER, forces)
    return log.checks


def braced(points, total, **keys):
    span = demands.Span(
        Value("L", 192 * inch, Length),
        bool(points),
        points=tuple((x * inch, size) for x, size in points),
        total=total,
        braces=tuple(n * 48 * inch for n in range(5)),
    )
    segment = Segment(Value("L_b", 48 * inch, Length))
    forces = Forces(moment_x=Value("M", 100, Moment), segment=segment, span=span, **keys)
    return checks("bending_x", forces)


@pytest.mark.parametrize(
    ("points", "total", "ratio"),
    [
        ([(72, 900)], 900, 24 / 8),
        ([(100, 900)], 900, 4 / 8),
        ([(66, 150), (78, 150)], 900, 24 / 8),
        ([(60, 150), (84, 150)], 900, None),
        ([(72, 250)], 900, 24 / 8),  # With a twelfth of the other 650, it is over 300.
        ([(72, 240)], 900, None),
        ([(96, 500), (130, 400)], 900, 14 / 8),
    ],
)
def test_a_third_of_the_load_on_a_twelfth_of_the_span_needs_a_brace(points, total, ratio):
    found = braced(points, total).get("brace-at-load")
    assert (found and found.ratio) == approx(ratio)


@pytest.mark.parametrize(
    ("start", "end", "ratio"), [(66, 78, 24 / 8), (90, 102, 0), (48, 96, 24 / 8), (48, 100, None)]
)
def test_a_short_line_load_is_concentrated_too(start, end, ratio):
    loads = [{"case": "L", "line": "100 plf", "start": f"{start} in", "end": f"{end} in"}]
    beam = aisi("channel 8x2x12ga", span="16 ft", bracing=["4 ft", "8 ft", "12 ft"], loads=loads)
    found = {each.name: each.ratio for each in beam.checks}
    assert found.get("brace-at-load") == approx(ratio)


@pytest.mark.parametrize("axial", ["tension", "compression"])
def test_axial_force_does_not_excuse_the_braces(axial):
    assert braced([(72, 900)], 900, **{axial: 1.0})["brace-at-load"].status == "fail"


def test_end_moments_alone_need_no_braces_against_twist():
    assert "brace-spacing" not in braced([], 0, end_moments_x=(100, 0))


def crippling(distance, **keys):
    sizes = Value("R", 1000, Force), Value("l_b", 1.5 * inch, Length)
    bearing = Bearing(*sizes, Value("a", distance * inch, Length), is_reaction=False, **keys)
    return checks("bearing", Forces(bearing=bearing))["web-crippling"].ratio


@pytest.mark.parametrize(
    ("distance", "keys", "at_end"),
    [
        (15.5, {"end_length": 6 * inch}, True),  # 15.5 − 0.75 − 3 = 11.75, under 1.5 h = 11.78
        (15.6, {"end_length": 6 * inch}, False),
        (13.1, {"end_length": 1 * inch}, False),
        (13.1, {}, True),
        (20, {"opposite": Opposite(900, 4 * inch, 14 * inch)}, True),
        (60, {"opposite": Opposite(900, 4 * inch, 14 * inch)}, False),
    ],
)
def test_the_end_rule_goes_by_the_clear_distance_to_the_end_bearing(distance, keys, at_end):
    assert crippling(0) > 2 * crippling(96)
    assert crippling(distance, **keys) == approx(crippling(0 if at_end else 96))


def test_a_force_on_the_side_bears_on_the_flats_that_run_that_way():
    # The flanges, with h/t = 38.2, are then the webs: 2 × 1584 at B/t = 20.1, against 1391.
    one, two = (980 + 42 * 20.08 - (0.22 * 20.08 + 0.11) * h for h in (105.1, 38.2))
    assert crippling(0, face="left") / crippling(0) == approx(one / (2 * two), rel=0.002)


def test_a_step_too_small_to_stiffen_a_column_s_web_is_disregarded():
    def zee(step):
        web = [[0, 0], [0, 3], [step, 3], [step, 6]] if step else [[0, 0], [0, 6]]
        return inches("profile", points=[[-1, 0], *web, [1 + step, 6]], **SQUARE)

    flat, small, large = (step(aisi(zee(size)), "Q") for size in (0, 0.3, 0.9))
    assert small == approx(flat, rel=0.05)
    assert large > 1.3 * flat


def test_the_flats_beside_a_step_need_not_be_quite_parallel():
    points = [[-1, 0], [0, 0], [0, 3], [0.3, 3], [0.6, 6], [1.6, 6]]
    assert step(aisi(inches("profile", points=points, **SQUARE)), "w_2s", "in") > 5.9


def test_the_check_at_a_brace_asks_for_no_continuous_bracing():
    channel = millimetres("lipped-channel", depth=100, flange=50, lip=15, thickness=2, radius=2)
    forces = {"compression": "1500 kgf", "moment_x": "20 kgf-m"}
    found = indian(channel, length="2 m", unbraced={}, forces=forces)
    assert step(found, "F_a0", "kgf/cm**2") == approx(12 / 23 * 2100 * step(found, "Q"))
    assert not any("continuous" in text for text in found.requirements)


def test_a_weld_holds_a_plate_only_if_the_part_behind_it_is_stiff_enough():
    def post(depth):
        hat = inches("hat", depth=depth, width=4, flange=0.6, at=[0, 0.1], **SQUARE)
        parts = [hat, inches("plate", width=5.1, thickness=0.1)]
        return inches("built-up", welds=[[0.3, 0.1], [4.8, 0.1]]) | {"parts": parts}

    load = {"compression": "100 lb"}
    assert check(aisi(post(2), forces=load), "compression").status == "ok"
    assert "too flexible" in check(aisi(post(0.5), forces=load), "compression").reason


def test_a_lapped_web_is_not_checked():
    angle = inches("angle", depth=3, flange=0.6, **SQUARE)
    parts = [
        angle | inches("angle", at=[0.6, 0]),
        angle | inches("angle", at=[0, 2], turn="180 deg"),
    ]
    zee = inches("built-up", welds=[[0.6, 2.5]]) | {"parts": parts}
    found = aisi(zee, forces={"moment_x": "10 in-lb", "shear": "1 lb"})
    assert {check(found, name).status for name in ("web-depth", "shear")} == {"not-checked"}


def test_a_slender_hat_is_held_to_the_limit_for_an_i():
    found = aisi("hat 8x4x14ga", length="30 ft", unbraced={}, forces={"moment_x": "100 in-lb"})
    assert step(found, "f_prime_c", "psi") == approx(250e6 / (360 / step(found, "r_y", "in")) ** 2)
    assert check(found, "bending-x").clause == "AISI 1956 3.3"


def test_a_compression_flange_that_is_far_the_smaller_is_not_checked():
    zee = inches("profile", points=[[-2.5, 0], [0, 0], [0, 6], [0.5, 6]], **SQUARE)
    found = aisi(zee, unbraced={}, forces={"moment_x": "100 in-lb"})
    assert check(found, "lateral-buckling").status == "not-checked"


@pytest.mark.parametrize(("sign", "flanges"), [("", 2), ("-", 1)])
def test_is_801_takes_the_inertia_of_the_flange_that_is_in_compression(sign, flanges):
    half = millimetres("channel", depth=150, flange=30, thickness=2, radius=0, corners="square")
    cover = millimetres("plate", width=60, thickness=2, at=[0, 150])
    parts = [half | {"mirror": True}, half | {"at": ["30 mm", "0 mm"]}, cover]
    section = millimetres("built-up", welds=[[15, 150], [45, 150], [30, 75]]) | {"parts": parts}
    found = indian(section, unbraced={}, forces={"moment_x": f"{sign}10 kgf-m"})
    assert step(found, "I_yc", "cm**4") == approx(flanges * 0.2 * 6**3 / 12, rel=0.01)


def test_the_basic_stress_is_cited_where_the_tension_face_governs():
    hat = inches("hat", depth=3.05, width=3.05, flange=0.75, **SQUARE)
    cited = [check(aisi(hat, forces={"moment_x": f"{M} in-lb"}), "bending-x") for M in (9, -9)]
    assert [each.clause for each in cited] == ["AISI 1956 3.1", "AISI 1956 3.2(b)"]


PIPE = millimetres("pipe", diameter=63, thickness=3)


def test_a_given_moment_factor_is_no_lower_than_sway_allows():
    forces = {"compression": "2000 kgf", "moment_x": "20 kgf-m"}
    for keys in ({"K": 2, "unbraced": {}}, {"unbraced": {"x": "2 m"}}):
        assert step(indian(PIPE, length="1 m", Cm=0.4, forces=forces, **keys), "C_mx") == 0.85


def test_more_axial_load_never_lowers_the_interaction():
    S = 1.8 * pi * 4.5 / 3.15
    keys = {"length": f"{300 * sqrt(2)} cm", "unbraced": {}, "Cm": 0.4}
    loads = [
        {"compression": f"{P} kgf", "moment_x": f"{0.9 * 1250 * S} kgf-cm"} for P in (220, 240)
    ]
    low, high = (indian(PIPE, forces=forces, **keys) for forces in loads)
    assert 220 < 0.15 * capacity(low, "compression", "kgf") < 240
    assert check(low, "combined").ratio < check(high, "combined").ratio == approx(1.05)
