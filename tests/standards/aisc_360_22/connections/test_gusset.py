"""Expected values are worked here from the clauses. Published ones are in tests/verification."""

import math

import pytest

from tests.standards.aisc_360_22.connections.joints import (
    axial,
    capacity,
    column,
    demand,
    having,
    joint,
    project,
    refused,
)
from tests.support import step, value

WELDS = {"size": "3/16 in", "length": "8 in"}
PLATE = {"thickness": "1/2 in"}
BRACE = {"id": "BR", "type": "member", "section": "2L4x4x3/8x3/8", "length": "8 ft"}
ON = {"id": "J", "type": "gusset", "member": "BR", "bolts": {}}


def given(section="HSS6x4x3/8", force="tension", plate=None, **keys):
    keys = keys if "bolts" in keys else {"welds": WELDS} | keys
    forces, plate = {force: "50 kip"}, PLATE | (plate or {})
    return joint("gusset", section=section, material="A992", forces=forces, plate=plate, **keys)


def test_slotted_tubes():
    b, t = 1.75, 0.349
    U = 1 - (b - (2 * b**2 + t * 6 - 2 * t**2) / (12 + 4 * b - 4 * t)) / 8
    assert capacity(given(), "brace-rupture") == pytest.approx(
        0.75 * 65 * U * (6.18 - 2 * 0.5625 * t)
    )
    theta = math.pi / 2 - math.asin(0.5 / 6)
    x = 3 * math.sin(theta) / theta - 0.25
    assert value(given("HSS6.000x0.500"), "U") == pytest.approx((1 + (x / 8) ** 3.2) ** -10)


def test_a_bolted_angle():
    found = given("L4x4x1/2", bolts={"rows": 4, "edge": "1.5 in"})
    assert value(found, "U") == pytest.approx(0.869, abs=0.001)  # Design Example D.2
    block = 0.5 * 65 * (0.6 * (10.5 - 3.5 * 0.875) + 1.5 - 0.4375)
    assert capacity(found, "brace-block-shear") == pytest.approx(0.75 * block)
    net = 18 * math.tan(math.pi / 6) - 0.875
    assert capacity(found, "gusset-rupture") == pytest.approx(0.75 * 58 * 0.5 * net)


@pytest.mark.parametrize("free", [2, 12])
def test_the_whitmore_section_buckles(free):
    found = given(force="compression", plate={"free_length": f"{free} in", "width": "10 in"})
    slenderness = 1.2 * free * 12**0.5 / 0.5
    F_n = 36 if slenderness <= 25 else 36 * 0.658 ** (36 * slenderness**2 / math.pi**2 / 29000)
    assert capacity(found, "gusset-buckling") == pytest.approx(0.9 * F_n * 10 * 0.5)


def test_the_edge():
    found = given(edge={"length": "20 in", "angle": "30 deg", "offset": "2 in", "weld": "1/4 in"})
    resultant = math.hypot(50 * 3**0.5 / 2 / 20, 25 / 20 + 6 * 25 * 2 / 20**2)
    assert demand(found, "edge-weld", "kip/in") == pytest.approx(1.25 * resultant / 2)
    assert demand(found, "edge-yielding", "kip/in") == pytest.approx(resultant)


def test_compression_that_is_not_checked():
    assert having(given(force="compression"), "not-checked") == {"gusset-buckling"}
    one_face = given("WT6x20", "compression", {"free_length": "4 in"})
    assert having(one_face, "not-checked") == {"gusset-bending"}


def test_a_member_gives_its_force_and_loses_the_requirement():
    found = project(BRACE | {"forces": {"tension": "100 kip"}}, ON)
    assert (found["J"].status, demand(found["J"], "bolts")) == ("ok", pytest.approx(100))
    assert step(found["J"], "t_g", "in") >= 0.375
    assert not [
        text for text in found["BR"].requirements if text.startswith(("Design", "Connect e"))
    ]
    bent = BRACE | {"section": "W8x31", "forces": {"tension": "50 kip", "moment_x": "5 kip-ft"}}
    on = ON | {"bolts": {"columns": 2, "gauge": "5 in"}}
    assert having(project(bent, on)["J"], "not-checked") == {"other-forces"}


@pytest.mark.parametrize(
    ("section", "keys", "U"),
    [
        ("L6x4x1/2", {"leg": "short", "bolts": {"rows": 4}}, 0.80),  # Case 8, over 1 - 1.98 / 9
        ("L6x4x1/2", {"bolts": {"rows": 4}}, 1 - 0.981 / 9),
        ("L6x4x1/2", {"leg": "short"}, 192 / 208 * (1 - 1.98 / 8)),
        ("2L6x4x1/2SLBB", {}, 192 / 208 * (1 - 1.98 / 8)),
        ("WT6x20", {}, 8.01 * 0.515 / 5.84),  # The connected share, over case 4's 0.647
    ],
)
def test_shear_lag_is_the_members(section, keys, U):
    assert value(given(section, **keys), "U") == pytest.approx(U, abs=0.001)


def test_a_column_on_gussets_keeps_its_splice():
    on = ON | {"member": "C", "bolts": {"columns": 2, "gauge": "5 in"}}
    found = project(column(axial("D", 20)), on | {"plate": {"free_length": "4 in"}})
    assert any("splice" in text for text in found["C"].requirements)


def test_a_bar_of_a_truss():
    truss = {
        "id": "T",
        "type": "truss",
        "joints": {"A": ["0 ft", "0 ft"], "B": ["8 ft", "0 ft"], "C": ["4 ft", "3 ft"]},
        "supports": {"A": "pin", "B": "roller"},
        "groups": {"all": {"members": ["A-B", "A-C", "C-B"], "section": "HSS4x4x1/4"}},
        "self_weight": False,
        "loads": [{"case": "D", "point": "30 kip", "at": "C"}],
    }
    found = project(truss, {"id": "J", "type": "gusset", "member": "T.B-A", "welds": WELDS})
    assert demand(found["J"], "weld") == pytest.approx(1.4 * 15 * 4 / 3)
    assert "Design the connections other than those of A-B." in found["T"].requirements
    assert "name one of its members" in refused(truss, ON | {"member": "T"})


def test_bolts_that_do_not_fit_are_refused():
    brace = BRACE | {"forces": {"tension": "10 kip"}}
    assert "do not fit" in refused(brace, ON | {"bolts": {"columns": 2}})
    assert "slotted and welded" in refused(brace | {"section": "HSS4x4x1/4"}, ON)
