import csv
from functools import cache
from pathlib import Path

from tests.support import calculate, convert, example, step
from tests.verification import aisc_composite, aisc_shapes
from tests.verification.rows import OWN_INPUT, Row, shipped, worked

TITLE = "AISC 360-22"
INTRODUCTION = """
From the AISC Design Examples v16.0 (American Institute of Steel Construction), by way of public
transcriptions. The book rounds to three figures at every step.
"""
NOT_COMPARED = """
the design tables of the Steel Construction Manual, and every example that is not named below.
"""

FORCES = {
    "tension": ("tension", "kip"),
    "compression": ("compression", "kip"),
    "bending-x": ("moment_x", "kip*ft"),
    "bending-y": ("moment_y", "kip*ft"),
    "shear": ("shear", "kip"),
    "shear-x": ("shear_x", "kip"),
    "torsion": ("torsion", "kip*in"),
}
METHODS = ("lrfd", "asd")

# Section, length in ft, check, and the strengths by LRFD and ASD. All are 50 ksi steel.
FURTHER = {
    "G.2B": ("C15x33.9", 20, "shear", 162, 108),
    "G.6": ("W21x48", 20, "shear-x", 189, 126),
    "G.7": ("C9x20", 20, "shear-x", 59.1, 39.3),
    "H.5A": ("HSS6x4x1/4", 8, "torsion", 273, 181),
    "H.5B": ("HSS5.000x0.250", 14, "torsion", 215, 143),
}
H_3 = {"section": "W14x82", "length": "30 ft", "Cb": 1.14}
H_4 = {"section": "W10x33", "length": "14 ft", "Cb": 1.14, "second_order": "B1"}
H_5 = {"section": "HSS6x4x1/4", "length": "8 ft"}
H_1 = {"section": "W14x99", "length": "14 ft"}
# The member, the method, its forces in kip and kip·ft, and the published steps.
COMBINED = [
    ("H.1B", H_1, "lrfd", {"compression": 400, "moment_x": 250, "moment_y": 80}, {"ratio": 0.929}),
    (
        "H.3",
        H_3,
        "lrfd",
        {"tension": 174, "moment_x": 192, "moment_y": 67.6},
        {"C_bt": 1.41, "ratio": 0.873},
    ),
    ("H.3", H_3, "asd", {"tension": 116, "moment_x": 128, "moment_y": 45.1}, {"ratio": 0.874}),
    (
        "H.4",
        H_4,
        "lrfd",
        {"compression": 30, "moment_x": 90, "moment_y": 12},
        {"B_1x": 1.02, "B_1y": 1.09, "ratio": 0.979},
    ),
    (
        "H.4",
        H_4,
        "asd",
        {"compression": 20, "moment_x": 60, "moment_y": 8},
        {"B_1x": 1.02, "B_1y": 1.09, "ratio": 0.982},
    ),
    ("H.5C", H_5, "lrfd", {"shear": 11, "torsion": 66.2 / 12}, {"ratio": 0.166}),
    ("H.5C", H_5, "asd", {"shear": 7.36, "torsion": 44.2 / 12}, {"ratio": 0.168}),
]


def _member(method, material, **keys):
    return calculate(
        type="member", standard="aisc-360-22", method=method, material=material, **keys
    )


def _row(name, check, method, published, material, **keys):
    force, unit = FORCES[check]
    member = _member(method, material, forces={force: f"1 {unit}"}, **keys)
    (found,) = member.checks
    assert (found.name, found.status) == (check, "ok")
    quantity = f"{check}, {method.upper()}, {unit.replace('*', '·')}"
    return Row(f"{name}, {member.section}", quantity, published, convert(found.capacity, unit))


def _tabulated():
    text = (Path(__file__).parent / "data" / "aisc_360_22_examples.csv").read_text()
    for row in csv.DictReader(text.splitlines()):

        def given(unit, row=row, **columns):
            return {
                key: f"{row[name]} {unit}".strip() for key, name in columns.items() if row[name]
            }

        keys = {"section": row["section"], "length": "20 ft"} | given("ft", length="Lx_ft")
        keys |= {"unbraced": given("ft", y="Ly_ft", flange="Lb_ft")}
        keys |= given("", Cb="Cb", shear_lag="shear_lag") | given("in2", net_area="net_area_in2")
        material = given("ksi", Fy="Fy_ksi", Fu="Fu_ksi")
        for method in METHODS:
            yield _row(row["example"], row["check"], method, float(row[method]), material, **keys)


def _further():
    for name, (section, length, check, *strengths) in FURTHER.items():
        for method, published in zip(METHODS, strengths, strict=True):
            keys = {"section": section, "length": f"{length} ft"}
            yield _row(name, check, method, published, {"Fy": "50 ksi"}, **keys)


def _combined():
    for name, keys, method, forces, steps in COMBINED:
        typed = {
            key: f"{size} {'kip-ft' if key.startswith(('moment', 'torsion')) else 'kip'}"
            for key, size in forces.items()
        }
        member = _member(method, {"Fy": "50 ksi", "Fu": "65 ksi"}, forces=typed, **keys)
        for symbol, published in steps.items():
            quantity = f"{symbol}, {method.upper()}"
            yield Row(f"{name}, {member.section}", quantity, published, step(member, symbol))


def _beams():
    beams = example("aisc-360-22-examples")
    third_points, tube = beams["F.1-2B"], beams["F.7B"]
    table = next(i for i in third_points.items if "unbraced length" in getattr(i, "caption", ""))
    column = [head.heading for head in table.columns].index("`C_b`")
    ends = max(float(row[column]) for row in table.rows)
    return [
        Row("F.1-2B, W18x50", "C_b, middle third", 1.01, step(third_points, "C_b")),
        Row("F.1-2B, W18x50", "C_b, end thirds", 1.46, ends),
        Row("F.1-2B, W18x50", "M_c, LRFD, kip·ft", 304, step(third_points, "M_cx", "kip*ft")),
        Row("F.7B, HSS10x6x3/16", "C_b", 1.14, step(tube, "C_b")),
        Row("F.7B, HSS10x6x3/16", "L_p, in", 210, step(tube, "L_p", "in")),
        Row("F.7B, HSS10x6x3/16", "L_r, in", 5580, step(tube, "L_r", "in")),
    ]


@cache
def groups():
    return [
        worked("Available strengths", [*_tabulated(), *_further()], OWN_INPUT),
        worked("Combined forces", _combined(), OWN_INPUT),
        worked("Beams, from their loads", _beams(), shipped("aisc-360-22-examples")),
        *aisc_shapes.groups(),
        *aisc_composite.groups(),
    ]
