from functools import cache

from tests.support import calculate, example, step, value
from tests.verification.rows import OWN_INPUT, Group, Row, shipped, worked

TITLE = "Simplified ASD"
INTRODUCTION = """
From the steel beam notes of the course ARCH 2615-5615. The notes round their deflection
coefficients (22.46 for 22.5), so calcdoc's exact deflections are slightly larger.
"""
NOT_COMPARED = """
Tables A-4.1 and A-4.3, and Table A-4.15 beyond the five braced lengths below.
"""

BEAM = {
    "type": "beam",
    "standard": "simplified-asd",
    "section": "W16x26",
    "material": "A992",
    "bracing": "continuous",
    "self_weight": False,
}
ENDS = ("pin, pin", "fixed, pin", "fixed, fixed", "fixed, free")
# Table: C in deflection = C P L³ / (E I), with L in ft, for each of ENDS.
COEFFICIENTS = {
    "uniform load": ({"line": "1/24 klf"}, (22.46, 9.33, 4.49, 216)),
    "midspan load": ({"point": "1 kip", "at": "12 ft"}, (35.94, 16.07, 8.99, None)),
    "third points": ({"point": "1 kip", "at": ["8 ft", "16 ft"]}, (61.34, 26.27, 13.31, None)),
    "quarter points": (
        {"point": "1 kip", "at": ["6 ft", "12 ft", "18 ft"]},
        (85.54, 36.12, 17.97, None),
    ),
    "end load": ({"point": "1 kip", "at": "24 ft"}, (None, None, None, 576)),
}
# Table: L_p in ft.
BRACED = {"W12x14": 2.66, "W16x26": 3.96, "W24x76": 6.78, "W36x135": 8.41, "W44x335": 12.3}


def _coefficients():
    for name, (load, published) in COEFFICIENTS.items():
        for ends, C in zip(ENDS, published, strict=True):
            if C:
                loads = [{"case": "D"} | load]
                beam = calculate(**BEAM, span="24 ft", supports=ends.split(", "), loads=loads)
                ours = value(beam, "Delta_total", "in") * 29_000 * 301 / 24**3
                yield Row(f"{name}; {ends}", "C", C, ours, 0.005)


def _braced():
    loads = [{"case": "D", "line": "10 plf"}]
    for section, L_p in BRACED.items():
        beam = calculate(**BEAM | {"section": section, "bracing": "none"}, span="2 ft", loads=loads)
        yield Row(section, "L_p, ft", L_p, step(beam, "L_p", "ft"), 0.005)


@cache
def groups():
    beam, girder = example("failing-beam")["B1"], example("office-floor")["G1"]
    live = [{"case": "L", "area": "75 psf", "width": "8 ft"}]
    reduced = calculate(**BEAM, span="28 ft", loads=live, live_load_reduction=True)
    load = Row("Beam", "live load reduced, psf", 71.9, step(reduced, "q_L", "psf"), 0.001)
    rows = [Row("Beam", "web area, in²", 3.925, step(beam, "A_w", "in**2"), 0.001)]
    for name, member, published in (
        ("Beam", beam, (1223.04, 40.77, 14.56, 18, 1.64, 0.95)),
        ("Girder", girder, (5591, 186.4, 43.68, 20, 1.34, 0.77)),
    ):
        ours = {
            "M, kip·in": value(member, "M_max", "kip*in"),
            "Z_req, in³": value(member, "Z_req", "in**3"),
            "V, kip": value(member, "V_max", "kip"),
            "F_v, ksi": step(member, "F_v", "ksi"),
            "total deflection, in": value(member, "Delta_total", "in"),
            "live deflection, in": value(member, "Delta_live", "in"),
        }
        rows += [
            Row(name, quantity, expected, found, 0.007 if "deflection" in quantity else 0.001)
            for (quantity, found), expected in zip(ours.items(), published, strict=True)
        ]
    return [
        worked("Worked floor", rows, shipped("failing-beam", "office-floor")),
        worked("Its live load reduction", [load], OWN_INPUT),
        Group("Table A-4.17, deflection coefficients", list(_coefficients()), OWN_INPUT),
        Group("Table A-4.15, braced lengths", list(_braced()), OWN_INPUT),
    ]
