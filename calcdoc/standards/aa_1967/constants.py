"""The buckling constants: Tables 3.3.4a and 3.3.4b, as formulas in sheet syntax."""

from calcdoc.standards.aluminum.constants import AGED_SLOPES, SLOPES

STRAIN_HARDENED = SLOPES | {
    "B_c": 'F_cy * (1 + sqrt(F_cy / "1000 ksi"))',
    "B_p": 'F_cy * (1 + (F_cy / "1 ksi") ** (1 / 3) / 7.6)',
    "B_t": 'F_cy * (1 + (F_cy / "1 ksi") ** (1 / 5) / 5.8)',
    "B_b": '1.3 * F_cy * (1 + (F_cy / "1 ksi") ** (1 / 3) / 7)',
    "D_b": "B_b / 20 * sqrt(6 * B_b / E)",
    "C_b": "2 * B_b / (3 * D_b)",
    "B_tb": '1.5 * F_y * (1 + (F_y / "1 ksi") ** (1 / 5) / 5.8)',
    "C_tb": "((B_tb - B_t) / (D_tb - D_t)) ** 2",
    "B_s": 'F_sy * (1 + (F_sy / "1 ksi") ** (1 / 3) / 6.2)',
    "F_y": "min(F_ty, F_cy)",
}
"""Table 3.3.4a: tempers O, H and T1 to T4, and all welded tubes."""

AGED = (
    STRAIN_HARDENED
    | AGED_SLOPES
    | {
        "B_c": 'F_cy * (1 + sqrt(F_cy / "2250 ksi"))',
        "B_p": 'F_cy * (1 + (F_cy / "1 ksi") ** (1 / 3) / 11.4)',
        "B_t": 'F_cy * (1 + (F_cy / "1 ksi") ** (1 / 5) / 8.7)',
        "B_tb": '1.5 * F_y * (1 + (F_y / "1 ksi") ** (1 / 5) / 8.7)',
        "B_s": 'F_sy * (1 + (F_sy / "1 ksi") ** (1 / 3) / 9.3)',
    }
)
"""Table 3.3.4b: tempers T5 to T9."""

CRIPPLING = {"k_1": (0.50, 0.35), "k_2": (2.04, 2.27), "k_1b": (0.50, 0.50), "k_2b": (2.04, 2.04)}
"""From Tables 3.3.4a and 3.3.4b. Those that end in b are for a plate bent in its own plane."""

_ROLES = {"B": "Intercept", "D": "Slope", "C": "Intersection"}
_USES = {
    "c": "columns",
    "p": "flat plates",
    "t": "round tubes",
    "b": "bars in bending",
    "tb": "tubes in bending",
    "s": "shear",
}


def description(symbol: str) -> str:
    if symbol == "F_y":
        return "Lesser yield strength"
    use = symbol[2:]
    return f"{_ROLES[symbol[0]]}, {'welded ' * use.endswith('w')}{_USES[use.removesuffix('w')]}"
