"""Trusses, against the method of joints and virtual work, worked in each test."""

import math

import pytest

from calcdoc.calculations.members import pruning
from calcdoc.record.items import Table
from calcdoc.units import kip, sq_ft
from tests.rekey import assert_rekeys
from tests.support import calculate, example, refusal, run_entries, step, value

STEEL = {"standard": "aisc-360-22", "method": "asd", "material": "A500 Gr. C", "self_weight": False}
TUBE = {"section": "HSS4x4x1/4"}
EA, WEIGHT = 29_000 * 3.37, 0.01221  # kip, and kip/ft


def feet(**joints):
    return {name: [f"{x} ft", f"{y} ft"] for name, (x, y) in joints.items()}


# Two 3-4-5 triangles about a king post.
KING = STEEL | {
    "type": "truss",
    "joints": feet(A=(0, 0), B=(8, 0), C=(16, 0), D=(8, 6)),
    "supports": {"A": "pin", "C": "roller"},
    "groups": {
        "rafters": TUBE | {"members": "A-D-C"},
        "ties": TUBE | {"members": ["A-B-C", "B-D"]},
    },
    "loads": [{"case": "D", "point": "12 kip", "at": "B"}],
}
# Four square panels of 10 ft, with diagonals that fall toward the middle.
PRATT = KING | {
    "joints": feet(
        **{f"L{i}": (10 * i, 0) for i in range(5)}, **{f"U{i}": (10 * i, 10) for i in (1, 2, 3)}
    ),
    "supports": {"L0": "pin", "L4": "roller"},
    "groups": {
        "top": TUBE | {"members": "U1-U2-U3"},
        "bottom": TUBE | {"members": "L0-L1-L2-L3-L4"},
        "web": TUBE | {"members": ["L0-U1-L2-U3-L4", "L1-U1", "L2-U2", "L3-U3"]},
    },
    "loads": [{"case": "L", "line": "1 klf", "on": "bottom"}],
}


def truss(start=KING, *loads, **keys):
    return calculate(**start | ({"loads": list(loads)} if loads else {}) | keys)


def regrouped(start, **changes):
    return start | {"groups": {k: g | changes.get(k, {}) for k, g in start["groups"].items()}}


def force(found, member, unit="kip"):
    return value(found, f"T_{member}", unit) - value(found, f"P_{member}", unit)


def reactions(found, case="D"):
    return [c.value / kip for each in found.reactions for c in each.cases if c.case == case]


def test_forces_and_deflection_of_a_king_post():
    found = truss()
    assert [force(found, m) for m in ("A_D", "A_B", "B_D")] == pytest.approx([-10, 8, 12])
    assert reactions(found) == pytest.approx([6, 6])
    work = (2 * 10**2 * 120 + 2 * 8**2 * 96 + 12**2 * 72) / 12 / EA
    assert value(found, "Delta_total", "in") == pytest.approx(work)
    assert found.check("deflection-total").ratio == pytest.approx(work / (192 / 240))
    assert [c.name for c in found.checks] == ["compression", "tension", "deflection-total"]
    member = {"type": "member", "length": "10 ft", "forces": {"compression": "10 kip"}}
    alone = calculate(**{k: v for k, v in STEEL.items() if k != "self_weight"} | TUBE | member)
    assert found.check("compression").ratio == pytest.approx(alone.check("compression").ratio)


def test_a_horizontal_load_lifts_a_support():
    found = truss(KING, {"case": "D", "horizontal": "8 kip", "at": "D"})
    assert [force(found, m) for m in ("A_D", "D_C", "A_B", "B_D")] == pytest.approx([5, -5, 4, 0])
    assert reactions(found) == pytest.approx([-3, 3])
    assert value(found, "H_A", "kip") == pytest.approx(8)


@pytest.mark.parametrize(
    ("per", "left", "right", "thrust"),
    [("slope", 7.5, 2.5, 0), ("plan", 6, 2, 0), ("normal", 8 - 50 / 16, 50 / 16, 6)],
)
@pytest.mark.parametrize("run", ["A-D", "D-A"])
def test_a_line_load_on_one_slope(per, left, right, thrust, run):
    found = truss(KING, {"case": "D", "area": "100 psf", "width": "10 ft", "on": run, "per": per})
    assert reactions(found) == pytest.approx([left, right])
    assert value(found, "H_A", "kip") == pytest.approx(thrust)
    assert "bending-x" not in [check.name for check in found.checks]


@pytest.mark.parametrize(
    ("run", "per", "distance", "x"),
    [
        ("A-D-C", "slope", 12.5, 10),
        ("C-D-A", "slope", 2.5, 14),
        ("A-D-C", "plan", 3, 3),
        ("A-D", "plan", 8, 8),
    ],
)
def test_a_point_load_between_joints(run, per, distance, x):
    load = {"case": "D", "point": "16 kip", "on": run, "per": per, "distance": f"{distance} ft"}
    assert reactions(truss(KING, load)) == pytest.approx([16 - x, x])


def test_own_weight():
    found = truss(self_weight=True)
    assert value(found, "W_total", "kip") == pytest.approx(42 * WEIGHT)
    assert reactions(found) == pytest.approx([6 + 21 * WEIGHT] * 2)
    assert force(found, "B_D") == pytest.approx(12 + (8 + 3) * WEIGHT)


@pytest.mark.parametrize("members", ["A-B-C", "C-B-A"])
def test_a_continuous_chord_is_a_two_span_beam(members):
    """wL²/8 over the middle support, which takes 10wL/8."""
    groups = KING["groups"] | {
        "ties": TUBE | {"members": members, "continuous": True},
        "post": TUBE | {"members": "B-D"},
    }
    load = {"case": "D", "line": "1 klf", "on": "ties"}
    found = truss(KING, load, groups=groups, secondary_moments=False)
    assert step(found, "M_x", "kip*ft") == pytest.approx(8)
    assert step(found, "V", "kip") == pytest.approx(5)
    assert force(found, "B_D") == pytest.approx(10)
    # The post's force R makes the beam's sag equal the truss's: 5wL⁴/384EI − RL³/48EI = R f.
    EI, f = 29_000 * 7.8, (2 * 10**2 * 120 + 2 * 8**2 * 96 + 12**2 * 72) / 144 / EA
    R = 5 * 192**4 / (12 * 384 * EI) / (192**3 / (48 * EI) + f)
    assert force(truss(KING, load, groups=groups), "B_D") == pytest.approx(R)


def test_partial_live_load_reverses_a_diagonal():
    """The panel's shear is 7.5 kip with the three far panels' share loaded, and −2.5 with L1's."""
    points = {"case": "L", "point": "10 kip", "at": ["L1", "L2", "L3"]}
    found = truss(PRATT, points)
    assert value(found, "T_U1_L2", "kip") == pytest.approx(7.5 * math.sqrt(2))
    assert value(found, "P_U1_L2", "kip") == pytest.approx(2.5 * math.sqrt(2))
    assert value(found, "P_U1_U2", "kip") == pytest.approx(20)
    assert force(truss(PRATT, points, pattern=False), "U1_L2") == pytest.approx(5 * math.sqrt(2))


def test_cross_bracing_shares_the_shear():
    """A square with equal bars and both diagonals: by least work the load's diagonal takes X."""
    found = truss(
        KING,
        {"case": "D", "horizontal": "10 kip", "at": "D"},
        joints=feet(A=(0, 0), B=(10, 0), C=(10, 10), D=(0, 10)),
        supports={"A": "pin", "B": "roller"},
        groups={"all": TUBE | {"members": ["A-B-C-D-A", "A-C", "B-D"]}},
    )
    X = 10 * (2 + math.sqrt(2)) / (2 + 2 * math.sqrt(2))
    assert (force(found, "A_C"), force(found, "B_D")) == pytest.approx((X, X - 10 * math.sqrt(2)))


def test_a_bracket_on_a_wall():
    found = truss(
        KING,
        {"case": "D", "point": "6 kip", "at": "C"},
        joints=feet(A=(0, 0), B=(0, 6), C=(8, 6)),
        supports={"A": "wall-roller", "B": "pin"},
        groups={"all": TUBE | {"members": "A-B-C-A"}},
    )
    assert [force(found, m) for m in ("C_A", "B_C", "A_B")] == pytest.approx([-10, 8, 6])
    assert [each.names for each in found.reactions] == [("B",), ("A",)]
    thrusts = [each.shares[0].forces[0] / kip for each in found.reactions]
    assert thrusts == pytest.approx([8, -8])


def test_the_roof_truss_of_sp_6_5_example_7():
    """Its forces recomputed by statics, in kgf, with the load shared to the joints."""
    c, s = math.cos(math.radians(15)), math.sin(math.radians(15))
    half = {k: (L * c, L * s) for k, L in {"S": 0, "A": 172.3, "B": 375.3, "C": 592.3}.items()}
    half |= {"1": (225, 0), "2": (455, 0), "3": (685, 0)}
    joints = (
        half | {"D": (800, 800 * s / c)} | {f"{k}'": (1600 - x, y) for k, (x, y) in half.items()}
    )
    found = truss(
        KING,
        {"case": "D", "line": "463 kgf/m", "on": "rafters", "per": "slope"},
        joints={name: [f"{x:.5f} cm", f"{y:.5f} cm"] for name, (x, y) in joints.items()},
        supports={"S": "pin", "S'": "roller"},
        groups={
            "rafters": TUBE | {"members": ["S-A-B-C-D", "S'-A'-B'-C'-D"]},
            "tie": TUBE | {"members": "S-1-2-3-3'-2'-1'-S'"},
            "web": TUBE | {"members": ["A-1-B-2-C-3-D", "A'-1'-B'-2'-C'-3'-D"]},
        },
    )
    expected = {"S_A": -13275, "A_B": -12401, "B_C": -10382, "C_D": -8297, "S_1": 12823}
    expected |= {"1_2": 11069, "2_3": 9194, "3_3_prime": 7156, "A_1": -1061, "1_B": 1114}
    expected |= {"B_2": -1508, "2_C": 1375, "C_3": -1989, "3_D": 1817}
    assert {name: force(found, name, "kgf") for name in expected} == pytest.approx(
        expected, rel=0.002
    )


def test_each_group_has_its_own_material_and_every_member_counts():
    """The longest strut governs, though the chord has the larger force."""
    found = truss(regrouped(PRATT, web={"material": "A36", "section": "HSS2x2x1/8"}))
    assert found.material == "ASTM A500 Gr. C, ASTM A36"
    assert found.status == "fail"
    assert found.check("compression").case.startswith("L0-U1")
    assert found.advice.startswith("Web: The lightest HSS section that passes is")
    tables = [i for i in found.items if isinstance(i, Table) and i.caption.startswith("Every")]
    assert sum(len(table.rows) for table in tables) == 13


def test_what_a_standard_cannot_check_is_not_passed():
    assert truss(regrouped(KING, rafters={"section": "L4x4x1/4"})).status == "incomplete"


def test_lightest_sections_carry_their_own_weight_and_meet_the_deflection_limit():
    pipes = regrouped(PRATT, **{name: {"section": "lightest Pipe"} for name in PRATT["groups"]})
    strong = truss(pipes, self_weight=True, deflection="none")
    stiff = truss(pipes, self_weight=True, deflection={"live": "0.15 in"})
    assert value(strong, "Delta_live", "in") > 0.15
    assert 0.75 < stiff.check("deflection-live").ratio <= 1
    for found in (strong, stiff):
        assert found.status == "ok"
        assert sum(reactions(found)) == pytest.approx(value(found, "W_total", "kip"))


def test_a_truss_carries_beams_and_stands_on_a_column():
    floor = [{"case": "L", "area": "50 psf", "width": "10 ft"}]
    beam = {"type": "beam", "section": "W16x26", "span": "20 ft", "bracing": "continuous"}
    column = {"type": "column", "length": "10 ft", "live_load_reduction": True}
    _, found, below = run_entries(
        STEEL | beam | {"loads": floor},
        PRATT | {"loads": [{"reaction": "X1.left", "count": 2, "at": ["L1", "L2", "L3"]}]},
        STEEL | TUBE | column | {"loads": [{"reaction": "X2.right"}]},
    ).calculations
    assert_rekeys(found)
    assert found.carries[0].count == 6
    assert found.reactions[1].area == pytest.approx(300 * sq_ft)
    assert value(below, "P_L", "kip") == pytest.approx(15 * (0.25 + 15 / math.sqrt(1200)))


def test_a_carried_live_load_that_lifts():
    """1 klf on a 10 ft overhang lifts the far end of a 10 ft span by 5 kip."""
    beam = {"type": "beam", "section": "W16x26", "bracing": "continuous", "spans": ["10 ft"] * 2}
    beam |= {"supports": ["pin", "pin", "free"], "loads": [{"case": "L", "line": "1 klf"}]}
    found = run_entries(
        STEEL | beam, KING | {"loads": [{"reaction": "X1.A", "at": "B"}]}
    ).calculations[1]
    assert (value(found, "T_B_D", "kip"), value(found, "P_B_D", "kip")) == pytest.approx((5, 5))
    [case] = found.reactions[0].cases
    assert (case.value, case.most, case.least) == pytest.approx(
        (0, 2.5 * kip, -2.5 * kip), abs=1e-6
    )


def test_leaving_out_lesser_cases_changes_no_ratio(monkeypatch):
    entry = regrouped(PRATT, top={"continuous": True, "section": "W8x10"})
    loads = [
        {"case": "D", "line": "0.1 klf", "on": "top"},
        {"case": "L", "point": "2 kip", "on": "top", "distance": ["3 ft", "14 ft"]},
        {"case": "W", "line": "-0.5 klf", "on": "U1-U2"},
    ]
    found = truss(entry, *loads)
    monkeypatch.setattr(pruning, "worth_checking", lambda cases, _: list(cases))
    every = truss(entry, *loads)
    assert {c.name: c.ratio for c in found.checks} == pytest.approx(
        {c.name: c.ratio for c in every.checks}
    )


def test_the_example_passes():
    assert {each.status for each in example("steel-roof-truss").calculations} == {"ok"}


def loaded(**load):
    return KING | {"loads": [{"case": "D"} | load]}


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        (regrouped(KING, ties={"members": "A-B-C"}), "joint B is free to move vertically"),
        (regrouped(KING, ties={"members": "A-B-C", "continuous": True}), "not counted on"),
        (
            regrouped(PRATT, web={"members": ["L0-U1-L1", "L2-U2", "L2-U3-L4", "L3-U3"]}),
            "mechanism",
        ),
        (KING | {"supports": {"A": "roller", "C": "roller"}}, "free to move horizontally"),
        (KING | {"supports": {"A": "pin", "C": "wall-roller"}}, "joint C is free to move"),
        (KING | {"supports": {"A": "pin", "Z": "pin"}}, "supports.Z: there is no joint 'Z'"),
        (regrouped(KING, ties={"members": ["A-C", "B-D"]}), "Write A-B-C"),
        (regrouped(KING, ties={"members": ["A-B-C", "B-D", "D-B"]}), "D-B is given twice"),
        (regrouped(KING, ties={"members": "AB"}), "Join the joints with hyphens"),
        (regrouped(KING, ties={"section": "HSS9"}), "groups.ties.section"),
        (regrouped(KING, ties={"method": "lrfd"}), "same for the whole truss"),
        (regrouped(KING, ties={"colour": "red"}), "unknown key 'colour'"),
        (KING | {"joints": KING["joints"] | feet(E=(8, 6))}, "same place as the joint D"),
        (KING | {"joints": KING["joints"] | feet(E=(9, 9))}, "no member meets"),
        (KING | {"joints": KING["joints"] | feet(a=(9, 9))}, "too like the joint 'A'"),
        (KING | {"joints": KING["joints"] | {"E": "1 ft"}}, "two coordinates"),
        (KING | {"live_load_reduction": {"area": "900 ft2"}}, "is not reduced"),
        (loaded(line="1 klf", on="rafters"), "'per' is required"),
        (loaded(line="1 klf", on="rafter", per="plan"), "Did you mean 'rafters'"),
        (loaded(line="1 klf", on="B-D", per="plan"), "no length on plan"),
        (loaded(line="1 klf", on=["A-B", "A-B-C"]), "A-B twice"),
        (loaded(line="1 klf", on="A-C"), "no member A-C"),
        (loaded(point="1 kip", on="A-B", distance="9 ft"), "beyond the last joint"),
        (loaded(point="1 kip", on="ties", distance="2 ft"), "several runs"),
        (loaded(point="1 kip"), "give the joints in 'at'"),
        (loaded(point="1 kip", at="A"), "each stands on a support"),
    ],
)
def test_refusals(entry, message):
    assert message in refusal(**entry)


def test_a_bad_material_is_reported_once():
    assert len(refusal(**KING | {"material": "A99"}).splitlines()) == 1


def test_a_load_between_pinned_joints_leaves_bending_not_checked():
    load = {"case": "D", "point": "1 kip", "on": "A-B", "distance": "4 ft"}
    found = truss(KING, load)
    assert found.status == "incomplete"
    assert "bends A-B" in found.check("bending-x").reason
    assert truss(regrouped(KING, ties={"continuous": True}), load).status == "ok"
