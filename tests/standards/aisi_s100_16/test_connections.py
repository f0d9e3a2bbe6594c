"""The branches that no published example crosses, recomputed here in kips and inches."""

from math import pi, sqrt

import pytest
from pytest import approx  # noqa: PT013

from tests.support import calculate, convert, refusal, step
from tests.verification.source_aisi_s100_16_joints import (
    ANGLE,
    BOLTED,
    FILLET,
    MILD,
    OUTSTAND,
    SCREWED,
    SEAM,
    SPOT,
    WELDED,
)


def sheets(*thicknesses, **keys):
    parts = [{"thickness": f"{t} in", "width": "4 in", **keys} for t in thicknesses]
    return {"parts": parts}


def capacity(entry, name):
    return convert(calculate(**entry).check(name).capacity, "kip")


SCREWS = SCREWED | {"material": MILD}
TILT = 4.2 * sqrt(0.05**3 * 0.216) * 45
SPOTS = SPOT | {"across": 1}
FLARE = WELDED | {"weld": "flare-bevel", "length": "2 in", "direction": "along"}
GROOVE = FLARE | {"weld": "groove", "throat": "1 in"}
RESISTANCE = WELDED | {"weld": "resistance-spot", "size": "0.3 in", "end_distance": "1 in"}
LOOSE = {"holes": "oversized", "hole": "5/8 in"}
S = sqrt(29_500 / 45)


@pytest.mark.parametrize(
    ("entry", "name", "expected"),
    [
        (SCREWS | sheets(0.04, 0.05), "shear", (TILT + (2.7 * 0.04 * 9.72 - TILT) / 6) / 3),
        (SCREWS | sheets(0.1, 0.1) | {"screw": "#8"}, "shear", 2.7 * 0.1 * 0.164 * 45 / 3),
        (
            SCREWS | sheets(0.02, 0.1, material={"Fy": "80 ksi", "Fu": "82 ksi"}),
            "pull-over",
            1.5 * 0.02 * 0.34 * 0.75 * 82 / 3,
        ),
        (SCREWED | {"penetration": "0.05 in"}, "pull-out", 0.85 * 0.05 * 0.216 * 45 / 3),
        (SCREWED | {"head": "1 in"}, "pull-over", 1.5 * 0.0285 * 0.75 * 65 / 3),
        (SCREWED | {"eccentric": True}, "pull-over", 0.75 * 0.0285 * 0.34 * 65 / 3),
        (
            SCREWED | {"washer": {"diameter": "5/8 in", "thickness": "0.05 in"}},
            "pull-over",
            1.5 * 0.0285 * (0.34 + 0.1 + 0.0285) * 65 / 3,
        ),
        (
            SCREWED | {"along": 2, "across": 3, "pitch": "0.7 in", "gauge": "1 in"},
            "shear-rupture",
            0.6 * 65 * 2 * 6 * 0.0285 * (0.7 - 0.216) / 3,
        ),
        (SCREWED, "block-shear", (0.6 * 50 + 65 * (1 - 0.108)) * 0.0285 / 3),
        (BOLTED | sheets(0.04, 0.1), "bearing", 2 * 2.75 * 0.5 * 0.04 * 45 / 2.5),
        (BOLTED | sheets(0.03, 0.1) | {"diameter": "0.7 in"}, "bearing", 2 * 1.8 * 0.945 / 2.5),
        (BOLTED | {"washers": False}, "bearing", 0.75 * 5.67),
        (BOLTED | LOOSE, "bearing", 0.7 * 5.67),
        (BOLTED | LOOSE | sheets(0.05, 0.1), "bearing", 2 * 2.4 * 0.7 * 0.5 * 0.05 * 45 / 2.5),
        (BOLTED | LOOSE | sheets(0.025, 0.1), "bearing", 2 * 1.8 * 0.7 * 0.5625 / 2.5),
        (BOLTED | LOOSE | {"holes": "slot-across"}, "bearing", 0.55 * 5.67),
        (BOLTED | {"double_shear": True}, "bearing", 1.33 * 5.67),
        (BOLTED | {"double_shear": True}, "bolt-shear", 4 * pi / 16 * 27 / 2),
        (BOLTED | sheets(0.105, 0.5), "bearing", 5.67),
        (BOLTED, "hole-deformation", 2 * (4.64 * 0.105 + 1.53) * 0.5 * 0.105 * 45 / 2.22),
        (BOLTED | {"diameter": "3/8 in"}, "bolt-shear", pi * 0.375**2 / 4 * 24),
        (BOLTED | {"grade": "A325", "threads_excluded": True}, "bolt-shear", pi / 16 * 68),
        (BOLTED | {"shear": "0 kip", "tension": "1 kip"}, "bolt-tension", pi / 16 * 45),
        (BOLTED | {"tension": "1 kip"}, "bolt-tension", 45 * (1.3 * pi / 16 - 3 / 27)),
        (
            ANGLE | sheets(0.06, 0.06, width="3 in", outstand=OUTSTAND | {"shape": "channel"}),
            "tension-rupture",
            45 * (0.351 - 0.03375) / (1.1 + 3 / 9 + 0.785 / 3) / 2.22,
        ),
        (ANGLE | {"along": 1}, "tension-rupture", 45 * 2.4375 * 0.06 * (0.9 + 0.05 / 3) / 2.22),
        (FILLET | {"length": "1.2 in"}, "shear", 2 * 0.8 * 1.2 * 0.06 * 65 / 2.55),
        (FILLET | {"direction": "across", "across": 1}, "shear", 2.25 * 0.06 * 65 / 2.35),
        (FILLET | sheets(0.12, 0.2) | {"size": "1/8 in"}, "weld", 1.5 * 0.707 / 8 * 135 / 2.55),
        (FILLET, "block-shear", (0.6 * 50 * 4.5 + 65 * 3.75) * 0.105 / 2.5),
        (FILLET, "tension-rupture", 65 * 3.75 * 0.06 / 2.5),
        (
            FILLET | sheets(0.06, 0.06, outstand=OUTSTAND),
            "tension-rupture",
            65 * 0.351 * (1 - 1.2 * 0.785 / 2.25) / 2.5,
        ),
        (
            FILLET | sheets(0.06, 0.06, outstand=OUTSTAND | {"shape": "channel"}),
            "tension-rupture",
            65 * 0.351 * (1 - 0.36 * 0.785 / 2.25) / 2.5,
        ),
        (FLARE, "shear", 0.75 * 0.06 * 2 * 65 / 2.8),
        (FLARE | {"throat": "0.12 in", "lip": "2 in"}, "shear", 1.5 * 0.06 * 2 * 65 / 2.8),
        (FLARE | {"throat": "0.12 in", "lip": "1 in"}, "shear", 0.75 * 0.06 * 2 * 65 / 2.8),
        (FLARE | {"direction": "across"}, "shear", 0.833 * 0.06 * 2 * 65 / 2.55),
        (FLARE | sheets(0.12, 0.2) | {"throat": "0.1 in"}, "weld", 0.75 * 0.2 * 60 / 2.55),
        (GROOVE, "shear", 2 * 0.06 * 50 / sqrt(3) / 1.7),
        (GROOVE, "weld", 0.6 * 2 * 0.06 * 60 / 1.9),
        (GROOVE | {"direction": "across"}, "shear", 2 * 0.06 * 50 / 1.7),
        (SPOTS | sheets(0.025, 0.1), "shear", 0.28 * (1 + 5.59 * S / 24) * 0.015 * 45 / 2.8),
        (SPOTS | sheets(0.015, 0.1), "shear", 1.4 * 0.015 * 0.61 * 45 / 3.05),
        (SPOTS | sheets(0.05, 0.05), "shear", 1.65 * 0.05 * 0.575 * 45 / 2.2),
        (
            SPOT | {"tension": "1 kip", "deck": True, "side_lap": True},
            "tension",
            1.4 * 2.2694 / 2.5,
        ),
        (SPOT | {"tension": "1 kip", "eccentric": True}, "tension", 2.2694 / 3),
        (SEAM | {"length": "3 in"}, "shear", 7.7751 / 2.55),
        (RESISTANCE, "shear", 144 * 0.06**1.47 / 2.35),
        (RESISTANCE | sheets(0.15, 0.15), "shear", (43.4 * 0.15 + 1.93) / 2.35),
    ],
)
def test_strengths(entry, name, expected):
    assert capacity(entry, name) == approx(expected, rel=2e-4)


def test_a_spot_weld_in_shear_and_uplift():
    found = calculate(**SPOT | {"tension": "1 kip", "shear": "2 kip"})
    assert found.check("combined").ratio == approx((2 / 3.051) ** 1.5 + (1 / 1.513) ** 1.5, 1e-3)
    assert "combined" not in [c.name for c in calculate(**SPOT | {"tension": "0.4 kip"}).checks]


def test_a_spot_too_small_to_fuse_fails():
    entry = {key: each for key, each in SPOT.items() if key != "effective_diameter"}
    found = calculate(**entry)
    assert step(found, "d_e", "in") == approx(0.55 * 0.625)
    assert found.check("weld-size").status == "fail"


def test_outside_the_tested_range_a_screw_s_forces_simply_add():
    found = calculate(**SCREWS | sheets(0.06, 0.1))
    for name in ("pull-over", "pull-out"):
        plain = found.check("shear").ratio + found.check(name).ratio
        assert found.check(f"combined-{name}").ratio == approx(plain)


def test_a_reaction_s_sign_is_ignored():
    turned = calculate(**SCREWED | {"shear": "-0.3 kip", "tension": "-0.135 kip"})
    assert turned.checks == calculate(**SCREWED).checks


def test_a_rule_of_one_source_has_the_dagger():
    assert "†" in calculate(**BOLTED | LOOSE).check("bearing").clause
    assert not any("†" in check.clause for check in calculate(**BOLTED).checks)


@pytest.mark.parametrize(
    ("entry", "name", "status"),
    [
        (SCREWED | {"strength": {}}, "screw-shear", "not-checked"),
        (SCREWED | {"screw": "0.3 in"}, "diameter", "not-checked"),
        (SCREWED | {"head": "0.3 in"}, "head", "fail"),
        (SCREWED | {"edge_distance": "0.3 in"}, "edge-distance", "fail"),
        (SCREWED | {"along": 2, "pitch": "0.6 in"}, "spacing", "fail"),
        (SCREWED | {"along": 2, "pitch": "0.1 in"}, "shear-rupture", "fail"),
        (BOLTED | {"tension": "1 kip"}, "pull-over", "not-checked"),
        (BOLTED | {"tension": "1 kip", "pull_over": "0.4 kip"}, "pull-over", "fail"),
        (BOLTED | {"tension": "1 kip", "shear": "9 kip"}, "bolt-tension", "fail"),
        (BOLTED | sheets(0.02, 0.1) | {"shear": "0.1 kip"}, "bearing", "not-checked"),
        (BOLTED | sheets(0.2, 0.2), "thickness", "not-checked"),
        (FILLET | sheets(0.12, 0.2), "weld", "not-checked"),
        (FLARE | {"weld": "flare-v", "direction": "across"}, "shear", "not-checked"),
        (SPOT | sheets(0.1, 0.07), "shear", "not-checked"),
        (SPOT | sheets(0.16, 0.3), "thickness", "fail"),
        (SPOT | sheets(0.05, 0.05) | {"tension": "1 kip"}, "tension", "not-checked"),
        (SPOT | sheets(0.14, 0.3) | {"tension": "1 kip"}, "tension", "not-checked"),
    ],
)
def test_limits(entry, name, status):
    assert calculate(**entry).check(name).status == status


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        (SCREWED | {"shear": "0 kip", "tension": "0 kip"}, "there is no force"),
        (SCREWED | sheets(0.1, 0.1), "'material' is required"),
        (SCREWED | {"along": 2}, "'pitch' is required"),
        (BOLTED | {"material": {"Fy": "33 ksi"}}, "Fu"),
        (BOLTED | {"gauge": "4 in"}, "too narrow"),
        (BOLTED | {"hole": "3/4 in"}, "larger than a standard hole"),
        (BOLTED | {"grade": "A325", "diameter": "3/8 in"}, "not made under"),
        (FILLET | {"tension": "1 kip"}, "does not go with 'weld: fillet'"),
        (FILLET | {"direction": "across"}, "longer than the width"),
    ],
)
def test_refusals(entry, cause):
    assert cause in refusal(**entry)
