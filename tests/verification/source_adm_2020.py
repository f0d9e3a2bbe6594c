import csv
import re
from functools import cache
from math import sqrt
from pathlib import Path

from calcdoc.record import Log
from calcdoc.standards.adm_2020 import (
    bearing,
    curves,
    design,
    elements,
    lateral,
    sheet_clauses,
)
from calcdoc.standards.adm_2020.axial import least_root, twisting_stress
from calcdoc.standards.adm_2020.joints import plies, screws
from calcdoc.standards.adm_2020.material import Alloy, E, G, Metal
from calcdoc.standards.adm_2020.working import Working
from calcdoc.units import deg, inch, kip, ksi, lb
from tests.support import calculate, example, step
from tests.verification.rows import FORMULA, OWN_INPUT, Row, shipped, table, worked

TITLE = "Aluminum Design Manual 2020"
INTRODUCTION = """
From Parts VI and VII of the Manual, as a public transcription gives them, and from Elco's screw
tables of 2021. The Manual works from its tabulated properties; calcdoc computes them from the
dimensions. Most figures are printed to three digits, so the tolerance is 2 % or that rounding.
"""
NOT_COMPARED = """
No published number tests combined forces, second-order moments, torsion, the interaction of local
and lateral buckling, or any design strength but a screw's. The tests recompute those independently.
"""

DATA = Path(__file__).parent / "data" / "adm_2020.csv"
KIP_IN = kip * inch


def metal(alloy):
    """The constants of an alloy, which may end in `welded`."""
    own = {"Alclad 3004-H151": {"Ftu": "34 ksi", "Fty": "30 ksi"}}
    name = alloy.removesuffix(" welded")
    spec = Alloy(alloy=name, filler="5356", **own.get(name, {}))
    w = Working(
        Log(recording=False), Metal(spec, [inch] * name.startswith("5456") or [inch / 8]), "asd"
    )
    return lambda symbols: w.of(symbols, name != alloy)


def _row(case, quantity, printed, ours, **notes):
    rounding = 0.500001 * 10 ** -len(printed.partition(".")[2]) / float(printed)
    return Row(case, quantity, float(printed), float(ours), max(0.02, rounding), **notes)


_CURVES = {
    "one edge": (curves.postbuckling_stress, 5, "F_cy B_p D_p k_1 k_2 E"),
    "one edge, column": (curves.buckling_stress, 5, "F_cy B_p D_p C_p E"),
    "both edges": (curves.postbuckling_stress, 1.6, "F_cy B_p D_p k_1 k_2 E"),
    "web": (curves.web_bending_stress, 0.65, "F_cy B_br D_br k_1b k_2b E"),
    "stiffened web": (curves.web_bending_stress, 0.29, "F_cy B_br D_br k_1b k_2b E"),
    "free edge": (curves.free_edge_bending_stress, 3.5, "F_cy B_br D_br C_br E"),
    "round wall": (curves.round_wall_stress, 1, "F_cy B_t D_t C_t E"),
    "column": (curves.column_stress, 1, "F_cy B_c D_c C_c E"),
    "shear": (curves.buckling_stress, 1.25, "F_sy B_s D_s C_s E"),
    "round shear": (curves.round_shear_stress, 1, "F_sy B_s D_s C_s E"),
}


def stress(alloy, curve, slenderness, ratio=None):
    clause, factor, symbols = _CURVES[curve]
    factor = elements.web_coefficient(ratio, 1.0) if ratio else factor
    return clause(factor * slenderness, *metal(alloy)(symbols))


def _knee(alloy, curve, which):
    """Where our curve leaves its plateau, or then its straight line, found from its values."""
    clause, factor, symbols = _CURVES[curve]
    constants = metal(alloy)(symbols)
    top, B, D = clause(1e-6, *constants), *constants[1:3]
    low, high = 1e-6, 1000.0
    for _ in range(40):
        x = (low + high) / 2
        F = clause(x, *constants)
        before = F == top or (which == "2" and abs(F - (B - D * x)) < 1e-9 * top)
        low, high = (x, high) if before else (low, x)
    return high / factor


def _tabled():
    with DATA.open(encoding="utf-8") as file:
        for row in csv.DictReader(line for line in file if not line.startswith("#")):
            alloy, what, curve = row["alloy"], row["quantity"], row["curve"]
            if not curve:
                [found] = metal(alloy)(what.removesuffix("²"))
                ours = found / ksi if what[0] in "BD" else found ** (1 + what.endswith("²"))
            elif limit := re.fullmatch(r"limit (\d)", what):
                ours = _knee(alloy, curve, limit[1])
            else:
                ours = (
                    stress(alloy, curve, float(row["b/t"]), float(row["ratio"] or 0)) / 1.65 / ksi
                )
            case = ", ".join(filter(None, (alloy, curve, row["b/t"])))
            yield _row(case, what, row["value"], ours)


# By calculation: the step, its unit, the safety factor to divide it by, and the Manual's figure.
_SHIPPED = {
    "E4": [
        ("M_np", "kip*in", 1.65, "18.2"),
        ("M_nr", "kip*in", 1.95, "18.5"),
        ("M_nlb", "kip*in", 1.65, "17.3"),
        ("M_cx", "kip*in", 1, "17.1"),
        ("F_su", "ksi", 1.95, "9.2"),
    ],
    "E4A": [("R_n", "kip", 1, "2.0")],
    "E5": [
        ("F_b1w", "ksi", 1.65, "15.3"),
        ("M_npw", "kip*in", 1.65, "13.2"),
        ("M_nrw", "kip*in", 1.95, "17.8"),
        ("M_cx", "kip*in", 1, "12.5"),
        ("lamb_p", "", 1, "22.3"),
        ("V_c", "kip", 1, "4.6"),
        ("V_nr", "kip", 1.95, "6.3"),
    ],
    "E7": [("V_c", "kip", 1, "0.32"), ("R_nb1", "kip", 1.95, "0.448")],
    "E8": [
        ("V_ny", "kip", 1.65, "1.91"),
        ("V_c", "kip", 1, "1.62"),
        ("M_ny", "kip*in", 1.65, "0.262"),
        ("M_c", "kip*in", 1, "0.222"),
    ],
    "E9": [("F_ez", "ksi", 1, "79.8"), ("P_c", "kip", 1, "92.6"), ("P_nl", "kip", 1.65, "107.5")],
    "E11": [("P_c", "kip", 1, "43.7"), ("P_nl", "kip", 1.65, "47.5")],
    "E12": [("P_nm", "kip", 1.65, "8.6"), ("P_c", "kip", 1, "5.6")],
    "E14": [("P_c", "kip", 1, "72.7")],
    "E15": [
        ("M_np", "kip*in", 1.65, "133.8"),
        ("M_nr", "kip*in", 1.95, "123.0"),
        ("M_nlb", "kip*in", 1.65, "133.3"),
        ("M_cx", "kip*in", 1, "93.7"),
        ("F_su", "ksi", 1.95, "11.7"),
        ("V_c", "kip", 1, "11.1"),
    ],
    "E18": [
        ("F_b1", "ksi", 1.65, "30.2"),
        ("M_nr", "kip*in", 1.95, "220.2"),
        ("M_nlb", "kip*in", 1.65, "256.7"),
        ("M_cx", "kip*in", 1, "218.1"),
    ],
    "E19": [("M_np", "kip*in", 1.65, "4.0"), ("M_cx", "kip*in", 1, "3.19")],
    "E20": [
        ("M_cx", "kip*in", 1, "20.5"),
        ("M_nmb", "kip*in", 1.65, "22.3"),
        ("V_nb", "kip", 1.65, "8.7"),
    ],
    "E23": [("M_np", "kip*in", 1.65, "5.52"), ("M_cx", "kip*in", 1, "3.81")],
    "E26": [("M_cx", "kip*in", 1, "325"), ("V_c", "kip", 1, "21.5")],
    "E27": [("R_nb", "kip", 1, "134.4")],
    "E30": [
        ("V_c", "kip", 1, "0.24"),
        ("R_nt", "kip", 3, "0.32"),
        ("T_c", "kip", 1, "0.12"),
        ("R_nv", "kip", 3, "0.16"),
        ("R_nr", "kip", 3, "0.52"),
    ],
}


def _shipped():
    results = example("adm-2020-examples")
    for name, listed in _SHIPPED.items():
        for symbol, unit, Omega, printed in listed:
            what = f"{symbol}{f' / {Omega}' * (Omega > 1)}, {unit.replace('*', '·')}".strip(", ")
            yield _row(
                f"Example {name[1:].rstrip('A')}",
                what,
                printed,
                step(results[name], symbol, unit) / Omega,
            )
    pin, weld = results["E8"], results["E27"]
    yield _row("Example 8", "bearing stress, ksi", "15", step(pin, "R_c", "kip") / (7 / 16 * 0.125))
    yield _row(
        "Example 27", "weld, kip", "26.5", step(weld, "F", "ksi") * step(weld, "A_w", "in**2")
    )


def _member(section, material="6061-T6", **keys):
    material = {"alloy": material, "product": "sheet" if "H" in material else "extrusion"}
    own = {"length": "48 in", "forces": {"moment_x": "1 kip-in"}} | keys
    return calculate(
        type="member", standard="adm-2020", method="asd", material=material, section=section, **own
    )


def _typed():
    pull = {"forces": {"tension": "1 kip"}}
    rod = _member({"shape": "bar", "depth": "1 in", "width": "1 in"}, **pull)
    yield _row("Example 1", "rupture stress, ksi", "19.5", step(rod, "T_c", "kip"))
    strap = _member({"shape": "bar", "depth": "1 in", "width": "0.1 in"}, "5052-H36", **pull)
    yield _row(
        "Example 2", "area for 1.2 kip, in²", "0.0683", 0.12 * 1.65 / step(strap, "P_ny", "kip")
    )
    hung = _member("I 5x3.70", load_height="bottom")
    yield _row("Example 15", "r_ye, in", "1.36", step(hung, "r_ye", "in"))
    braced = {"unbraced": {"flange": "0 in"}}
    yield _row(
        "Example 21", "M_cx, kip·in", "575", step(_member("I 10x8.65", **braced), "M_cx", "kip*in")
    )
    deep = _member("I 12x14.3", **braced)
    yield _row("Example 31", "M_nlb / 1.65, kip·in", "1236", step(deep, "M_nlb", "kip*in") / 1.65)


def _lateral(alloy, M_e, S_c, M_np, C_b=1.0):
    lamb = 3.14159265 * sqrt(E * S_c / (C_b * M_e))
    return curves.lateral_buckling_moment(lamb, M_np, S_c, *metal(alloy)("C_c E")) / KIP_IN


def _weighted(alloy, flange, web, ratio, I_f, I_w, c_f, c_w, curve="both edges"):
    F_c, F_b = stress(alloy, curve, flange), stress(alloy, "web", web, ratio)
    return (F_c * I_f / c_f + F_b * I_w / c_w) / 1.65 / ksi


def _formulas():
    i, plain = inch, metal("6061-T6")
    r_o, A = sqrt(2 * 0.9325**2 + 2 * 4.26 / 2.86) * i, 2.86 * i**2
    euler = (9.8696 * E / (27 / 1.22) ** 2, 0.9325 * i)
    F_e = least_root(twisting_stress(G, 0.134 * i**4, E, 0, 1, 27 * i, A, r_o), r_o, euler, euler)
    yield _row("Example 10", "F_e, ksi", "35.0", F_e / ksi)
    P = stress("6061-T6", "column", 3.14159265 * sqrt(E / F_e)) * A
    yield _row("Example 10", "P_c, kip", "40.5", P / 1.65 / kip)
    lamb = sheet_clauses.stiffened_flat_slenderness(3.85, 0.1, 0.1, 0.03275)
    yield _row("Example 13", "λ_s", "61.4", lamb)
    F = curves.buckling_stress(lamb, *plain("F_cy B_c D_c C_c E"))
    yield _row("Example 13", "stress, ksi", "14.8", F / 1.65 / ksi)
    M_e = lateral.elastic_moment(E, 485.5 * i**4, 120 * i, -3.05 * i, 10.2 * i**4, 243400 * i**6)
    yield _row("Example 16", "M_e, kip·in", "66470", M_e / KIP_IN)
    for alloy, F_cy, printed in (("5456-H321", 27.9, "19050"), ("5456-H321 welded", 19, "13650")):
        M = _lateral(alloy, M_e, 877 * i**3, 891 * F_cy * KIP_IN)
        yield _row(f"Example 16, {alloy}", "M_nmb, kip·in", printed, M)
    for C_f, m, printed in ((130, 4.84, "8.6"), (278, 3.64, "7.6")):
        yield _row(
            "Example 17",
            "stress range, ksi",
            printed,
            sheet_clauses.fatigue_stress_range(C_f, m, 5e5),
        )
    yield _row("Example 19", "C_b", "1.41", lateral.moment_gradient(2.25, 0, 2.25, 0))
    rho = elements.lip_effectiveness(1.89, 0.072, 0.628, 35 * ksi, E)
    F_ut, F_st = (stress("6061-T6", curve, 26.25) for curve in ("one edge", "both edges"))
    yield _row("Example 22", "ρ", "0.797", rho)
    yield _row("Example 22", "stress, ksi", "17.1", (F_ut + (F_st - F_ut) * rho) / 1.65 / ksi)
    I_L = sheet_clauses.longitudinal_stiffener_inertia(3.5, 9.1, 0.19, 72, 2.59, 120, 10100)
    yield _row("Example 25", "stiffener, in⁴", "28.3", I_L)
    for moments, L_b, U, S_c, printed in (
        ((11.7, 3.51, 6.63, 9.36), 24, -0.239, 3.82, ("1.61", "395.0", "37.8")),
        ((17.4, 17.15, 15.47, 6.63), 102, -0.239, 3.82, ("1.21", "36.6", "24.7")),
        ((30.9, 14.16, 19.35, 24.95), 24, -1.465, 3.7, ("1.49", "257.1", "36.3")),
    ):
        C_b = lateral.moment_gradient(*moments)
        M_e = lateral.elastic_moment(E, 0.92 * i**4, L_b * i, U * i, 0.0293 * i**4, 6.11 * i**6)
        M = _lateral("6063-T5", M_e, S_c * i**3, 4.374 * 16 * KIP_IN, C_b) / 1.65
        for what, book, ours in zip(
            ("C_b", "M_e, kip·in", "M_c, kip·in"), printed, (C_b, M_e / KIP_IN, M), strict=True
        ):
            yield _row(f"Example 28, {L_b} in", what, book, ours)
    sheet = "Alclad 3004-H151"
    for b_t, ratio, c_f, c_w, printed in (
        (175.8, -2.62, 0.26, 0.244, "1.25"),
        (43, -0.381, 0.708, 0.692, "0.82"),
    ):
        yield _row(
            "Example 29",
            "M_c, kip·in",
            printed,
            _weighted(sheet, b_t, 34.1, ratio, 0.0342, 0.0089, c_f, c_w),
        )
    b_e = design.effective_width(5.625, 9.8696 * 10100 / (1.6 * 175.8) ** 2, 2.7)
    yield _row("Example 29", "b_e, in", "3.9", b_e)
    for a, printed in ((100, "0.182"), (0, "0.098")):
        R = bearing.formed_web_crippling(
            0.032 * i, 63.4 * deg, i / 16, 2 * i, a * i, i, 27 * ksi, E
        )
        yield _row("Example 29", "crippling, kip", printed, R / 1.95 / kip)
    M = _weighted("6061-T6", 0.6, 34.7, -0.36, 85.05, 53.9, 8.24, 7.93, "one edge")
    yield _row("Example 31", "M_c, kip·in", "402", M)


def _screws():
    A_r = screws.root_area(inch / 4, inch / 20)
    yield _row("1/4-20, 7075-T73", "tension, lb", "1940", A_r * 68 * ksi / lb)
    yield _row("1/4-20, 7075-T73", "shear, lb", "1170", A_r * 41 * ksi / lb)
    for F, D_ws, t, factor, printed in (
        (16, 0.4, 1 / 32, 1, "225"),
        (25, 0.4, 1 / 16, 1, "790"),
        (35, 0.4, 1 / 8, 1, "2680"),
        (35, 0.5, 1 / 32, 1, "605"),
        (16, 0.5, 1 / 16, 1, "605"),
        (25, 0.5, 1 / 8, 1 / 3, "740"),
    ):
        yield _row(
            f"{t:g} in, {F} ksi",
            "pull-over, lb",
            printed,
            factor * screws.tight_pull_over(t, D_ws, 1000 * F),
        )
    for F, D, t, factor, printed in (
        (22, 0.19, 1 / 16, 1, "390"),
        (42, 0.25, 1 / 8, 1, "1970"),
        (30, 0.216, 1 / 8, 1 / 3, "405"),
        (30, 0.164, 1 / 16, 0.5, "230"),
    ):
        yield _row(
            f"{t:g} in, {F} ksi",
            "bearing, lb",
            printed,
            factor * plies.bearing_strength(1.5 * D, D, t, 1000 * F),
        )


@cache
def groups():
    return [
        worked("Part VII, examples", _shipped(), shipped("adm-2020-examples")),
        worked("Further examples", _typed(), OWN_INPUT),
        worked("Examples on the Manual's own section properties", _formulas(), FORMULA),
        table("Part VI: buckling constants, limits and allowable stresses", _tabled()),
        table("Screws", _screws()),
    ]
