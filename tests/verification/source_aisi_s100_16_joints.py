"""Joints to AISI S100-16, against the Design Manual's examples as a public program quotes them."""

from functools import cache

from tests.support import calculate, convert, step
from tests.verification.rows import OWN_INPUT, Row, worked

TITLE = "AISI S100-16, connections"
INTRODUCTION = """
Examples IV-1 to IV-11 of the AISI Cold-Formed Steel Design Manual (D100-17), as quoted in
gogohkm/cufsmAi, and page 1-31 of the Framing Design Guide (D110-16), as quoted in
runtosolve/AISIS100.cs. Neither book was at hand.
"""
NOT_COMPARED = """
Groove, flare and resistance welds, arc spot welds from sheet to sheet or in shear with uplift,
bolts in tension, oversized holes, hole deformation, and shear lag in channels and welded angles.
The tests recompute these from the formulas.
"""

S100 = {"standard": "aisi-s100-16", "method": "asd"}
MILD, STRONG = {"Fy": "33 ksi", "Fu": "45 ksi"}, {"Fy": "50 ksi", "Fu": "65 ksi"}
WELDED = S100 | {
    "type": "welded-joint",
    "material": STRONG,
    "parts": [{"thickness": "0.060 in", "width": "3.75 in"}, {"thickness": "0.105 in"}],
    "shear": "1 kip",
}
FILLET = WELDED | {"weld": "fillet", "across": 2, "length": "2.25 in", "direction": "along"}
SPOT = WELDED | {
    "weld": "arc-spot",
    "material": MILD,
    "size": "0.625 in",
    "effective_diameter": "0.375 in",
    "across": 2,
    "gauge": "1.25 in",
    "end_distance": "1.25 in",
}
SEAM = WELDED | {"weld": "arc-seam", "size": "0.5 in", "length": "1.5 in", "end_distance": "1 in"}
BOLTED = S100 | {
    "type": "bolted-joint",
    "material": MILD,
    "parts": [{"thickness": "0.105 in", "width": "4 in"}] * 2,
    "diameter": "1/2 in",
    "grade": "A307",
    "washers": True,
    "across": 2,
    "gauge": "2 in",
    "end_distance": "1 in",
    "shear": "3 kip",
}
OUTSTAND = {"shape": "angle", "leg": "3 in", "area": "0.351 in2", "centroid": "0.785 in"}
ANGLE = BOLTED | {
    "parts": [
        {"thickness": "0.060 in", "width": "3 in", "outstand": OUTSTAND},
        {"thickness": "0.105 in", "width": "6 in"},
    ],
    "across": 1,
    "along": 2,
    "pitch": "3 in",
}
SCREWED = S100 | {
    "type": "screwed-joint",
    "parts": [
        {"thickness": "0.0285 in", "material": STRONG},
        {"thickness": "0.0713 in", "material": MILD},
    ],
    "screw": "No. 12",
    "head": "0.340 in",
    "strength": {"shear": "2.00 kip", "tension": "2.78 kip"},
    "end_distance": "1 in",
    "edge_distance": "1 in",
    "shear": "0.3 kip",
    "tension": "0.135 kip",
}


def _capacities(case, entry, *published):
    for method, name, printed in published:
        found = calculate(**entry | {"method": method}).check(name)
        yield Row(case, f"{name}, {method.upper()}, kip", printed, convert(found.capacity, "kip"))


def _welds():
    yield from _capacities("IV-1", FILLET, ("asd", "shear", 4.32), ("lrfd", "shear", 6.58))
    yield from _capacities(
        "IV-2",
        SPOT | {"tension": "0.2 kip"},
        ("asd", "shear", 3.05),
        ("asd", "weld", 3.90),
        ("lrfd", "tension", 2.27),
        ("asd", "shear-rupture", 2.43),
        ("lrfd", "block-shear", 2.80),
    )
    yield Row("IV-3", "arc seam, nominal, kip", 7.77, step(calculate(**SEAM), "P_ns", "kip"))


def _bolts():
    yield from _capacities(
        "IV-9",
        BOLTED,
        ("asd", "bearing", 5.67),
        ("lrfd", "bolt-shear", 7.94),
        ("asd", "shear-rupture", 3.67),
        ("lrfd", "tension-rupture", 8.19),
        ("asd", "block-shear", 4.91),
        ("asd", "yield", 8.32),
    )
    yield Row("IV-10", "U_sl", 0.534, step(calculate(**ANGLE), "U_sl"))
    yield from _capacities("IV-10", ANGLE, ("asd", "tension-rupture", 3.43))


def _screws():
    published = ("asd", "shear", 0.360), ("lrfd", "pull-out", 0.295), ("asd", "pull-over", 0.315)
    yield from _capacities("IV-11", SCREWED, *published)
    joint = calculate(**SCREWED)
    for name, total, limit in (
        ("combined-pull-over", 0.379, 0.468),
        ("combined-pull-out", 0.409, 0.451),
        ("combined-screw", 0.199, 0.433),
    ):
        yield Row("IV-11", f"{name}, sum", total, convert(joint.check(name).demand))
        yield Row("IV-11", f"{name}, limit", limit, convert(joint.check(name).capacity))
    parts = [
        {"thickness": "0.0566 in", "material": STRONG},
        {"thickness": "0.0451 in", "material": MILD},
    ]
    joint = calculate(**SCREWED | {"parts": parts, "screw": "No. 10"})
    yield Row("D110", "tilting, nominal, kip", 0.789, step(joint, "P_nv", "kip", 0))
    yield Row("D110", "bearing, nominal, kip", 1.887, step(joint, "P_b1", "kip"))


@cache
def groups():
    return [worked("Welds, bolts and screws", [*_welds(), *_bolts(), *_screws()], OWN_INPUT)]
