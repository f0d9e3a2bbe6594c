import csv
from functools import cache
from math import sqrt
from pathlib import Path

from calcdoc.sections.thin import FormedShape, thin_section
from calcdoc.sections.thin.elements import total
from calcdoc.standards.aisi_1956 import clauses
from calcdoc.units import inch, psi
from tests.support import convert, example, run_entries, step, value
from tests.verification.cold_formed_details import aisi_details, aisi_stud
from tests.verification.rows import OWN_INPUT, Row, shipped, table, worked

TITLE = "AISI 1956"
INTRODUCTION = """
From the American Iron and Steel Institute's Light Gage Cold-Formed Steel Design Manual, 1956. A
value that the manual reads off a chart or
interpolates is held to 2 %, any other to 1 %. Catalogue sections have the thicknesses of its
Table 10, which its other tables round to three places. The section tables are compared at their own
dimensions, within 1.2 %, without the cells that disagree with those dimensions.
"""
NOT_COMPARED = """
Tables 2, 6 and 9, and the charts. Of Table 1, all but the zees' I_xy and Q: its I_y, r_y and r_min
for zees are 2 to 9 % high, being taken about the back of the web. Of Table 8, all but six values of
I_x. Of Tables 3, 4, 5 and 7, the columns that are not named below, among them the weights and
Table 3's moments. Tables 2.3.5 and 10 and the spot weld strengths of 4.2.2 are calcdoc's input.
The manual works no fusion weld, brace force or test evaluation.
"""

DATA = Path(__file__).parent / "data"
GRADES = {"18": "Grade C", "27": {"Fy": "50 ksi", "fb": "27000 psi"}}
SECTION_TABLES = {
    "Table 1, lipped zees": ("table1-lipped-zees", {"shape": "lipped-zee"}),
    "Table 4, double lipped channels": (
        "table4-double-lipped-channels",
        {"shape": "lipped-channel", "back_to_back": True},
    ),
    "Table 5, double channels": (
        "table5-double-channels",
        {"shape": "channel", "back_to_back": True},
    ),
    "Table 7, hats": ("table7-hats", {"shape": "hat"}),
}


def _sections(shapes):
    """For each shape, its calculation in each of the tables' two steels."""
    entries = [
        {"section": shape, "material": grade} for shape in shapes for grade in GRADES.values()
    ]
    defaults = {"type": "section", "standard": "aisi-1956", "curves": False}
    found = run_entries(*(defaults | entry for entry in entries)).calculations
    return [
        dict(zip(GRADES, pair, strict=True)) for pair in zip(found[::2], found[1::2], strict=True)
    ]


def _section_table(name, keys):
    rows = list(csv.DictReader((DATA / f"aisi1956-{name}.csv").read_text().splitlines()))
    sizes = [{k[:-3]: f"{v} in" for k, v in row.items() if k.endswith("_in")} for row in rows]
    for row, size, found in zip(rows, sizes, _sections([keys | s for s in sizes]), strict=True):
        case = " × ".join(text[:-3] for key, text in size.items() if key != "radius")
        for key, published in row.items():
            symbol, _, grade = key.rpartition("_") if key[-2:] in GRADES else (key, "", "18")
            if key == "y":
                ours = float(row["depth_in"]) - step(found[grade], "y_c", "in")
            elif published and symbol in found[grade].values:
                ours = found[grade].values[symbol].value
            else:
                assert not published or key.endswith(("_in", "inconsistent")), key
                continue
            yield Row(case, key, float(published), ours, 0.012)


# Table 3: leg, thickness, A, I, S, r_z, then f_c and Q at 18,000 and at 27,000 psi.
ANGLES = (
    (4.015, 0.135, 1.05, 1.715, 0.582, 0.794, 9660, 0.537, 11020, 0.408),
    (3.015, 0.135, 0.781, 0.712, 0.324, 0.589, 13720, 0.762, 18770, 0.695),
    (3.055, 0.105, 0.620, 0.586, 0.262, 0.601, 10230, 0.568, 12110, 0.448),
    (2.515, 0.135, 0.646, 0.407, 0.223, 0.487, 15740, 0.875, 22650, 0.839),
    (2.555, 0.105, 0.515, 0.338, 0.182, 0.499, 12840, 0.713, 17090, 0.633),
    (2.015, 0.135, 0.511, 0.204, 0.141, 0.385, 17770, 0.987, 26530, 0.983),
    (2.055, 0.105, 0.410, 0.173, 0.116, 0.396, 15440, 0.858, 22080, 0.818),
    (2.138, 0.075, 0.311, 0.144, 0.092, 0.423, 10260, 0.570, 12160, 0.450),
    (2.064, 0.060, 0.241, 0.104, 0.069, 0.409, 7880, 0.437, 7880, 0.292),
)
STRUT = "Q is printed from the beam stress, 7880 psi. 3.2(c) gives an angle strut 7,330,000/31.84²."


def _angles():
    shapes = [
        {"shape": "angle", "depth": f"{leg} in", "flange": f"{leg} in", "thickness": f"{t} in"}
        | {"radius": "3/16 in" if t > 0.1 else "3/32 in"}
        for leg, t, *_ in ANGLES
    ]
    keys = [(key, "18") for key in ("A", "I_x", "S_x", "r_min")]
    keys += [(key, grade) for grade in GRADES for key in ("f_c", "Q")]
    for (leg, t, *published), found in zip(ANGLES, _sections(shapes), strict=True):
        for (key, grade), printed in zip(keys, published, strict=True):
            slip = (7_330 / 31.84**2 / int(grade), STRUT) if key == "Q" and t == 0.06 else ()
            name = f"{key}_{grade}" if key in ("f_c", "Q") else key
            yield Row(f"{leg} × {t}", name, printed, found[grade].values[key].value, 0.012, *slip)


def _lips():
    """Table 8: thickness, radius, depth and I_x of a lip with its corner."""
    for t, R, d, I in (
        (0.135, 3 / 16, 1.0, 0.01255),
        (0.135, 3 / 16, 0.4, 0.00076),
        (0.105, 3 / 16, 0.7, 0.00348),
        (0.075, 3 / 32, 0.7, 0.00234),
        (0.060, 3 / 32, 0.6, 0.00121),
        (0.048, 3 / 32, 0.5, 0.00058),
    ):
        size = {"depth": 8, "flange": 3, "lip": d, "thickness": t, "radius": R}
        shape = FormedShape(shape="lipped-channel", **{k: f"{v} in" for k, v in size.items()})
        lip = total(element.solid for element in thin_section(shape).elements[:2])
        yield Row(f"t = {t}, d = {d}", "I_x, in⁴", I, lip.I_x / inch**4, 0.012)


def _cells(text):
    return [tuple(map(float, cell.split())) for cell in text.split(",")]


LIMITS = _cells(
    "6000 48.9 66.6, 8000 42.4 57.7, 10000 37.9 51.6, 12000 34.6 47.1, 13500 32.6 44.4,"
    "15000 30.9 42.1, 16500 29.5 40.2, 18000 28.2 38.5, 20000 26.8 36.5, 22000 25.6 34.8,"
    "24000 24.5 33.3, 27000 23.1 31.4, 30000 21.9 29.8, 36000 20.0 27.2, 40000 19.0 25.8"
)
WIDTHS = _cells(
    "28.2 28.2 28.2, 30 29.9 30, 35 33.7 35, 38.5 35.8 38.5, 40 36.5 39.9, 45 38.8 44,"
    "50 40.5 47.3, 55 42 50, 60 43.2 52.3, 70 45.1 55.8, 80 46.6 58.4, 90 47.7 60.5,"
    "100 48.6 62.1, 120 49.9 64.6, 140 50.8 66.4, 160 51.6 67.7, 180 52.1 68.7, 200 52.6 69.5,"
    "225 53 70.3, 250 53.4 71, 275 53.7 71.5, 300 53.9 72, 350 54.3 72.7, 400 54.6 73.2,"
    "450 54.8 73.6, 500 55 74"
)
STIFFENERS = _cells(
    "13 9.2 4.8, 14 13.2 5.4, 16 19.4 6.2, 18 24.6 6.7, 20 29.3 7.1, 25 40.2 7.8, 30 50.4 8.5,"
    "40 69.9 9.4, 50 89 10.2, 60 107.6 10.9"
)
OUTSTANDS = _cells(
    "12 18000 16500 13500, 14 16910 15580 12910, 16 15810 14650 12310, 18 14720 13720 11720,"
    "20 13630 12790 11130, 22 12530 11860 10530, 24 11440 10940 9940, 26 10340 10010 9340,"
    "28 9250 9080 8750, 30 8150 8150 8150"
)
SLENDER = _cells(
    "32 7160 7850, 34 6340 7550, 36 5660 7250, 38 5080 6960, 40 4580 6660, 42 4160 6360,"
    "44 3790 6070, 46 3460 5770, 48 3180 5470, 50 2930 5180, 52 2710 4880, 54 2510 4580,"
    "56 2340 4280, 58 2180 3990, 60 2040 3690"
)
SHEARS = _cells(
    "60 17780, 70 13060, 73 12000, 80 10000, 90 7900, 100 6400, 110 5290, 120 4440, 130 3790,"
    "140 3270, 150 2840"
)


def widest_effective(width, root):
    """The w/t up to which a width clause gives b = w, by bisection."""
    low, high = 1.0, 300.0
    for _ in range(20):
        middle = (low + high) / 2
        low, high = (middle, high) if width(middle, 1.0, root) >= middle else (low, middle)
    return low


def _stress_tables():
    rules = {"load": clauses.load_width, "deflection": clauses.deflection_width}
    root = clauses.stress_root

    def f_c(ratio, f_b, is_strut=False):
        return clauses.unstiffened_stress(ratio, 1.0, f_b * psi, is_strut) / psi

    yield (
        "Table 2.3.1.1 A, limits of full effectiveness",
        [
            Row(
                f"{f:,.0f} psi",
                f"w/t, {use}",
                printed,
                widest_effective(rule, root(f * psi)),
                0.005,
            )
            for f, *limits in LIMITS
            for (use, rule), printed in zip(rules.items(), limits, strict=True)
        ],
    )
    yield (
        "Table 2.3.1.1 B, effective widths",
        [
            Row(f"w/t = {w:g}", f"b/t, {use}", printed, rule(w, 1.0, root(18_000 * psi)), 0.005)
            for w, *widths in WIDTHS
            for (use, rule), printed in zip(rules.items(), widths, strict=True)
        ],
    )
    least = {"I/t⁴": clauses.least_inertia, "d/t": clauses.least_lip}
    yield (
        "Table 2.3.2.1, stiffeners",
        [
            Row(f"w/t = {w:g}", name, printed, rule(w, 1.0, 1.0))
            for w, *sizes in STIFFENERS
            for (name, rule), printed in zip(least.items(), sizes, strict=True)
        ],
    )
    mild = [
        Row(f"w/t = {w:g}", f"f_c at {f_b:,} psi", printed, f_c(w, f_b))
        for w, *stresses in OUTSTANDS
        for f_b, printed in zip((18_000, 16_500, 13_500), stresses, strict=True)
    ]
    slender = [
        Row(f"w/t = {w:g}", f"f_c, {name}", printed, f_c(w, 18_000, name == "strut"), 0.005)
        for w, *stresses in SLENDER
        for name, printed in zip(("strut", "other"), stresses, strict=True)
    ]
    yield "Tables 3.2(b) and (c), unstiffened elements", mild + slender
    yield (
        "Table 3.4.1, web shear",
        [
            Row(f"h/t = {h:g}", "v", v, clauses.shear_stress(h, 1.0, 27_000 * psi)[1] / psi, 0.005)
            for h, v in SHEARS
        ],
    )


def check(calculation, name):
    return next(each for each in calculation.checks if each.name == name)


def _capacity(calculation, name, unit="lbf"):
    return convert(check(calculation, name).capacity, unit)


def _beams(ex):
    def I_required(calculation):
        return step(calculation, "I_x", "in**4") * check(calculation, "deflection-live").ratio

    one, two, three, four = (ex[f"EX{n}"] for n in range(1, 5))
    M, S, I = "lbf*in", "in**3", "in**4"
    for name, found, section in (
        ("1", one, "double-lipped-channel 6x5x16ga"),
        ("2", two, "double-channel 7x3x14ga"),
        ("3", three, "double-angle 2.5x2.5x10ga"),
        ("4", four, "hat 10x10x12ga"),
    ):
        yield Row(name, f"lightest is {section} (1 if so)", 1, float(found.section == section))
    yield Row("1", "M, in·lb", 34_560, value(one, "M_max", M))
    yield Row("1", "S, in³", 2.61, step(one, "S_xe", S))
    yield Row("1", "I, in⁴", 8.02, step(one, "I_x", I))
    yield Row("1", "I required, in⁴", 4.73, I_required(one))
    yield Row("2", "S, in³", 2.60, step(two, "S_xe", S))
    yield Row("2", "f_c, psi", 15_190, step(two, "f_c", "psi"))
    yield Row("2", "deflection, in", 0.21, value(two, "Delta_live", "in"))
    yield Row("3", "M, in·lb", 6750, value(three, "M_max", M))
    yield Row("3", "I required, in⁴", 0.394, I_required(three))
    yield Row("3, legs up", "M allowed, in·lb", 7040, _capacity(three, "bending-x", M))
    yield Row("3, legs down", "M allowed, in·lb", 9420, _capacity(ex["EX3-down"], "bending-x", M))
    yield Row("4", "M, in·lb", 95_040, value(four, "M_max", M))
    yield Row("4", "S, in³", 6.90, step(four, "S_xe", S))
    yield Row("4, inverted", "S, in³", 5.43, step(ex["EX4-down"], "S_xe", S))
    needed = "The manual's formula gives 5 × 4800 × 144³/(384 × 29,500,000 × 0.60) = 10.54."
    yield Row(
        "4, inverted", "I required, in⁴", 10.4, I_required(ex["EX4-down"]), 0.01, 10.54, needed
    )


def _zee(zee):
    f = value(zee, "M_max", "lbf*in") / step(zee, "S_xe", "in**3")
    longest = step(zee, "L_b", "in") * sqrt(step(zee, "f_prime_c", "psi") / f)
    yield Row("5", "brace spacing, in, by `greatest`", 48, value(zee, "greatest", "in"))
    yield Row("5", "M, in·lb", 73_890, value(zee, "M_max", "lbf*in"))
    yield Row("5", "f, psi", 24_795, f)
    yield Row("5", "v, psi", 15_300, step(zee, "v", "psi"))
    thinner = "The manual rounds 12 gage to 0.105 in. At 0.1046 in, 64,000,000 t³/6.791 = 10,786."
    yield Row("5", "V allowed, lb", 10_900, _capacity(zee, "shear"), 0.01, 10_786, method=thinner)
    yield Row("5", "end reaction allowed, lb", 1500, _capacity(zee, "web-crippling"))
    radius = (
        "Table 1's r_y, 1.30 in, is about the back of the web. About the centroid it is "
        "√(1.30² − 0.052² − 2 × 0.052 × 0.785) = 1.267 in, which gives 90.0 in."
    )
    yield Row("5", "brace spacing by 3.3, in, from f′_c and f", 92.3, longest, 0.01, 90.0, radius)


def _posts(ex):
    post = ex["EX9a-I"]
    yield Row("8", "Q", 0.923, step(ex["EX8"], "Q"))
    yield Row("8", "F_a, psi", 9088, step(ex["EX8"], "F_a", "psi"))
    yield Row("8", "P, lb, by `greatest`", 32_170, value(ex["EX8"], "greatest", "lbf"))
    for symbol, printed, unit in (
        ("A", 0.611, "in**2"),
        ("I_x", 0.405, "in**4"),
        ("I_y", 0.634, "in**4"),
    ):
        yield Row("9", symbol, printed, step(post, symbol, unit))
    for case, Q, secondary, long, short in (
        ("9a", 0.944, 3738, 3215, 6945),
        ("9b", 0.961, 3720, 3200, 5700),
        ("9c", 0.905, 3738, 3215, 9950),
    ):
        first, second = ex[f"EX{case}-I"], ex[f"EX{case}-II"]
        slip = (8870, "The second term is 4 × (0.905 × 50,000 × 88.9)²/10¹⁰ = 6473, not 4710.")
        yield Row(case, "Q", Q, step(first, "Q"))
        P = step(first, "F_a", "psi") * step(first, "A", "in**2")
        yield Row(f"{case} (I)", "P, secondary, lb", secondary, P)
        yield Row(f"{case} (I)", "P, primary, lb", long, _capacity(first, "compression"))
        P = _capacity(second, "compression")
        yield Row(f"{case} (II)", "P, lb", short, P, 0.01, *(slip if case == "9c" else ()))
    yield Row("10", "F_a, psi", 12_620, step(ex["EX10"], "F_a", "psi"))
    yield Row("10", "interaction", 0.936, check(ex["EX10"], "combined").ratio)
    P, a = value(ex["EX11-load"], "greatest", "lbf"), value(ex["EX11"], "greatest", "in")
    yield Row("11", "P, lb (chart), by `greatest`", 6040, P, 0.02)
    yield Row("11", "attachment spacing, in, by `greatest`", 29.2, a, 0.02)


def _properties(ex):
    units = {"I": "in**4", "S": "in**3", "M": "lbf*in", "f": "psi", "A": "in**2", "Q": ""}
    for case, name, published in (
        ("6", "EX6", {"y_e": 0.434, "I_xe": 0.1534, "S_xe": 0.144, "M_ax": 2590}),
        ("7", "EX6", {"f": 5570, "y_d": 0.362, "I_xd": 0.1681}),
        ("7, as a beam", "EX7", {"I_xd": 0.1681}),
        ("12a", "EX12a", {"S_xe": 3.41}),
        ("12b", "EX12b", {"Q": 0.644}),
        ("13", "EX13", {"I_x": 4.22, "S_x": 1.41}),
        (
            "14",
            "EX14",
            {"y_e": 3.024, "I_xe": 13.417, "S_xe": 4.419, "M_ax": 79_540, "I_xd": 13.85},
        ),
        ("15", "EX15", {"A": 1.003, "I_x": 7.655, "x_c": 0.817, "I_y": 0.997, "r_x": 2.76}),
        ("15", "EX15", {"r_y": 0.997, "Q": 0.763, "S_xe": 2.171, "M_ax": 39_080}),
    ):
        for symbol, printed in published.items():
            ours = step(ex[name], symbol, units.get(symbol[0], "in"))
            yield Row(case, symbol, printed, ours, 0.02 if case.startswith("12") else 0.01)
    yield Row("14", "end reaction, lb", 2190, _capacity(ex["EX14-end"], "web-crippling"))
    yield Row("14", "interior reaction, lb", 3700, _capacity(ex["EX14-interior"], "web-crippling"))
    siding = ex["EX16"]
    fibre = (
        "The manual measures to the center line, 0.932 in. Its Part II, 3 asks for the extreme "
        "fiber, 0.944 in, so S = 0.0407/0.944 and M = 16,216 S."
    )
    yield Row("16", "I_xe", 0.0407, step(siding, "I_xe", "in**4"))
    yield Row("16", "S_xe", 0.0437, step(siding, "S_xe", "in**3"), 0.01, 0.0407 / 0.944, fibre)
    M = step(siding, "M_ax", "lbf*in")
    yield Row("16", "M per 8 in, in·lb", 710, M, 0.01, 16_216 * 0.0407 / 0.944, fibre)


def _columns(rows):
    return f"Columns: {', '.join(dict.fromkeys(row.quantity for row in rows))}."


@cache
def groups():
    ex = example("aisi-1956-examples")
    rows = [*_beams(ex), *_zee(ex["EX5"]), *_posts(ex), *_properties(ex), *aisi_details(ex)]
    rows.sort(key=lambda row: int(row.case[:2].rstrip("abc, ")))
    derived = "A required I, a stress f and a secondary load are arithmetic on its printed steps."
    stud = f"{OWN_INPUT} It has the book's attachments at 30 in, which is too far apart."
    sections = {title: list(_section_table(*each)) for title, each in SECTION_TABLES.items()}
    sections["Table 3, angles"] = list(_angles())
    return [
        worked(
            "Worked examples, in inches and pounds",
            rows,
            f"{shipped('aisi-1956-examples')} {derived}",
        ),
        worked("Example 11, wall stud", aisi_stud(), stud),
        *(table(title, each, f"{OWN_INPUT} {_columns(each)}") for title, each in sections.items()),
        table("Table 8, lips", _lips()),
        *(table(title, each) for title, each in _stress_tables()),
    ]
