from functools import cache
from itertools import pairwise, permutations
from math import dist, pi, sqrt

import numpy as np

from calcdoc.standards.is_801_1975 import buckling, clauses
from calcdoc.standards.is_801_1975.materials import E
from calcdoc.units import ksc
from tests.support import convert, example, step, value
from tests.verification.cold_formed_details import indian_chord, indian_details
from tests.verification.rows import FORMULA, OWN_INPUT, Row, shipped, table, worked
from tests.verification.source_aisi_1956 import check, widest_effective

TITLE = "IS 801:1975"
INTRODUCTION = """
From the Bureau of Indian Standards' handbook SP 6(5):1980, in kgf and cm. A value that the
handbook reads off a chart is held to 2 %, any other to 1 %.
"""
NOT_COMPARED = """
the design charts, Table 2 beyond 60 of its cells, and the hot-rolled design that ends Example 7.
The standard's own text and tables were not available.
The handbook works no fusion weld or brace force.
"""

YIELDS = (2100, 2400, 3000, 3600)
UNITS = {"A": "cm**2", "I": "cm**4", "S": "cm**3", "M": "kgf*cm", "Q": "", "P": "kgf", "T": "kgf"}
UNITS |= dict.fromkeys("fF", "kgf/cm**2")


def _cells(text):
    return [[None if x == "-" else float(x) for x in cell.split()] for cell in text.split(",")]


LIMITS = _cells(
    "100 143.5 185 154 199, 200 101.4 130.72 108.8 140.71, 300 82.85 106.81 88.91 114.89,"
    "400 71.75 92.5 77 99.5, 500 64.18 82.74 68.87 89, 600 58.58 75.52 62.86 81.24,"
    "700 54.24 69.92 58.21 75.21, 800 50.73 65.4 54.44 70.36, 900 47.83 61.66 51.33 66.33,"
    "1000 45.38 58.5 48.7 62.93, 1100 43.27 55.78 46.43 60, 1200 41.42 53.4 44.45 57.45,"
    "1300 39.8 51.31 42.71 55.19, 1400 38.35 49.44 41.15 53.18, 1500 37.05 47.78 39.76 51.38,"
    "1600 35.88 46.25 38.5 49.75, 1700 34.8 44.86 37.34 48.26, 1800 33.82 43.6 36.29 46.9,"
    "1900 32.92 42.44 35.33 45.65, 2000 32.09 41.37 34.44 44.5, 2100 31.31 40.36 33.6 43.43"
)
SHARES = _cells(  # At b/t = 20, 30, 40, 50 and 60
    "60 1 1 1 1 1, 64 .91 .93 .95 .97 .99, 68 .81 .85 .89 .93 .97, 72 .71 .77 .82 .88 .93,"
    "76 .61 .68 .75 .82 .89, 80 .5 .58 .67 .75 .83, 84 .39 .49 .58 .68 .77, 88 .28 .38 .49 .6 .7,"
    "90 .22 .33 .44 .56 .67, 100 .2 .3 .4 .5 .6, 120 .17 .25 .33 .42 .5, 150 .13 .2 .27 .33 .4"
)
INERTIAS = _cells(
    "9 - - - 9.2, 10 - - 9.2 9.3, 12 9.2 9.6 13.6 14.8, 14 14.5 16.1 18.9 19.8,"
    "16 20.3 21.4 23.7 24.4, 18 25.3 26.3 28.1 28.7, 20 29.9 30.8 32.3 32.8,"
    "25 40.6 41.2 42.4 42.8,"
    "30 50.7 51.2 52.1 52.4, 40 70.1 70.5 71.1 71.3, 50 87 89.3 89.9 90, 60 107.7 108 108.4 108.6,"
    "80 144.9 145 145.4 145.5, 90 163.3 163.5 163.8 163.9"
)
LIPS = _cells(
    "10 - - 4.8 4.8, 12 4.8 4.9 5.4 5.6, 14 5.6 5.8 6 6.2, 16 6.2 6.3 6.5 6.6, 18 6.7 6.8 6.9 7,"
    "20 7.1 7.2 7.3 7.3, 25 7.9 7.9 8 8, 30 8.5 8.5 8.5 8.6, 40 9.4 9.5 9.5 9.5,"
    "50 10.2 10.2 10.3 10.3, 60 10.9 10.9 10.9 10.9"
)
OUTSTANDS = ((11.56, 26.40), (10.82, 24.70), (9.67, 22.09), (8.83, 20.16))
BEAMS = _cells(
    "3509 17545 1755 8775, 3070 15350 1535 6675, 2456 12280 1228 6140, 2047 10235 1024 5120"
)
GRADIENTS = (1.0, 1.10, 1.23, 1.38, 1.55, 1.75, 1.97, 2.22, 2.3, 2.3, 2.3)


def _first(changed, low, high):
    """Where a test turns true, by bisection."""
    for _ in range(30):
        middle = (low + high) / 2
        low, high = (low, middle) if changed(middle) else (middle, high)
    return high


def _width_tables():
    rules = {
        "load": clauses.load_width,
        "deflection": clauses.deflection_width,
        "tube, load": clauses.tube_load_width,
        "tube, deflection": clauses.tube_deflection_width,
    }
    yield (
        "Table 1, limits of full effectiveness",
        [
            Row(
                f"f = {f:g}",
                use,
                printed,
                widest_effective(rule, clauses.stress_root(f * ksc)),
                0.005,
            )
            for f, *limits in LIMITS
            for (use, rule), printed in zip(rules.items(), limits, strict=True)
        ],
    )
    yield (
        "Table 2, stiffeners' effective area, to its two places",
        [
            Row(f"w/t = {w:g}, b/t = {b}", "α", alpha, round(clauses.stiffener_share(b, w, 1.0), 2))
            for w, *shares in SHARES
            for b, alpha in zip((20, 30, 40, 50, 60), shares, strict=True)
        ],
    )


def _stiffener_rows(table, rule, name, formula):
    for w, *sizes in table:
        for F_y, printed in zip(YIELDS, sizes, strict=True):
            if printed:
                row = (f"w/t = {w:g}, Fy = {F_y}", name, printed, rule(w, 1.0, F_y * ksc), 0.015)
                right = formula(w * w - 281_200 / F_y)
                is_slip = abs(right / printed - 1) > 0.015
                yield Row(*row, *((right, f"The table's own formula gives {right:.1f}.") * is_slip))


def _outstand_limits():
    for F_y, (stocky, elastic) in zip(YIELDS, OUTSTANDS, strict=True):

        def f_c(w, F_y=F_y):
            steel = F_y * ksc, clauses.yield_root(F_y * ksc), 2 * F_y * ksc
            return clauses.unstiffened_stress(w, 1.0, *steel, False)

        ours = _first(lambda w, F_y=F_y: f_c(w) < F_y * ksc, 5, 20)
        yield Row(f"Fy = {F_y}", "w/t, end of yielding", stocky, ours, 0.005)
        if elastic < 25:
            ours = _first(lambda w: "6.2(c)" in str(f_c(w).clause), 15, 25)
            yield Row(f"Fy = {F_y}", "w/t, start of elastic buckling", elastic, ours, 0.005)


def _beam_limits():
    rules = {"I and channel": buckling.lateral_stress, "zee": buckling.zee_lateral_stress}
    for F_y, limits in zip(YIELDS, BEAMS, strict=True):
        for (shape, rule), pair in zip(rules.items(), (limits[:2], limits[2:]), strict=True):
            for (name, share), printed in zip(
                {"end of yielding": 0.6, "start of elastic buckling": 1 / 3}.items(),
                pair,
                strict=True,
            ):
                limit = share * F_y * ksc * (1 - 1e-9)
                steel = float(E), F_y * ksc
                ours = _first(lambda x, r=rule, s=steel, f=limit: r(x, 1.0, *s) < f, 100, 30_000)
                slip = (7675, "Half of 15 350 is 7675.") if printed == 6675 else ()
                yield Row(f"{shape}, Fy = {F_y}", name, printed, ours, 0.005, *slip)


def _rows(case, calculation, **published):
    """Each is the printed value, or that with a tolerance, a corrected value and the slip."""
    for symbol, given in published.items():
        printed, *rest = given if isinstance(given, tuple) else (given,)
        yield Row(
            case, symbol, printed, step(calculation, symbol, UNITS.get(symbol[0], "cm")), *rest
        )


def _decks(ex):
    yield from _rows("1", ex["EX1"], A=6.822, I_x=342.54, S_x=38.06, r_x=7.09)
    yield from _rows("1, square corners", ex["EX1-square"], A=6.96, I_x=353.676)
    I = 2 * 0.12 * 6.5**3 / 12 + 1.56 * 0.844**2 + 0.271 * 4.034**2 + 1.022 * 2.346**2
    arms = "Its flanges' lever arms are 0.06 cm short: they are 2.346 and 4.034 cm, so I = 16.64."
    I_d = 2 * 0.12 * 6.5**3 / 12 + 1.56 * 1.089**2 + 0.271 * 4.279**2 + 1.354 * 2.101**2
    arms_d = "Likewise the arms are 2.101 and 4.279 cm, so I = 18.28."
    curl = (8.75**2 * 0.636 * 5080 * 2.16 / 18.28 / (126_550 * 0.12 * 6.5)) ** 2 * 6.5 / 100
    constant = (
        "The constant, 1,800,000 psi, is 126 550 kgf/cm², not 19 650. With half of 17.5 cm between "
        "webs and f_av = 0.636 × 5080 × 2.16/18.28, the curling is 0.0057 cm."
    )
    yield from _rows(
        "2",
        ex["EX2"],
        y_e=2.406,
        I_xe=(15.96, 0.01, I, arms),
        S_xe=(3.967, 0.01, I / 4.094, "16.64/4.094, from that I."),
        M_ax=(4958, 0.01, 1250 * I / 4.094, "1250 × 16.64/4.094, from that I."),
        I_xd=(17.807, 0.01, I_d, arms_d),
        c_f=(0.240, 0.02, curl, constant),
    )
    added = "The handbook's own five terms add to 27.06, not 22.416."
    yield from _rows(
        "3",
        ex["EX3"],
        I_st=0.13995,
        y_e=2.0645,
        I_xe=(22.416, 0.01, 27.06, added),
        S_xe=(5.054, 0.01, 27.06 / 4.4355, "27.06/4.4355, from that I."),
        M_ax=(6317.5, 0.01, 1250 * 27.06 / 4.4355, "1250 × 27.06/4.4355, from that I."),
        I_xd=(28.284, 0.02),
    )


def _joists(ex):
    plain, lipped = ex["EX4A"], ex["EX4B"]
    corners = (
        "A corner's area is 9.42 mm², not 0.942, and the flanges' arm 99 mm, not 98: I = 554.3."
    )
    flange = "Four flanges of 0.2 × 4³/3 each make I_y = 17.1 cm⁴, and I_yc is half of that."
    yield from _rows(
        "4A",
        plain,
        A=10.936,
        I_x=(516.23, 0.01, 554.3, corners),
        f_c=(1090, 0.02),
        I_yc=(2.515, 0.01, 2 * 0.2 * 4**3 / 3, flange),
    )
    sag = value(plain, "Delta_total", "cm")
    yield Row("4A", "deflection", 0.788, sag, 0.01, 0.725, "5 × 2.5 × 400⁴/(384 E × 554.3).")
    area = "A corner is 3.77 × 1.6 = 6.03 mm², not 5.03. Example 6 has 163.2 cm⁴ per channel."
    yield from _rows(
        "4B",
        lipped,
        d_min=1.411,
        I_x=(320.8, 0.01, 2 * 163.2, area),
        S_xe=(42.77, 0.01, 326.4 / 7.5, "326.4/7.5, from that I."),
        A=(9.08, 0.01, 2 * 4.635, "Example 6 has 4.635 cm² for one channel."),
        I_yc=(37.35, 0.01, 22.04 + 4.635 * 1.79**2, "From Example 6, 22.04 + 4.635 × 1.79²."),
    )
    sag, right = value(lipped, "Delta_total", "cm"), 1.253 * 320.8 / 326.4
    yield Row("4B", "deflection", 1.253, sag, 0.01, right, "1.253 × 320.8/326.4, from that I.")


def _from_formulas(ex):
    """Where the handbook reads a chart at values that the project does not have."""
    plain = ex["EX4A"]
    steel, f_c = (float(E), 2100 * ksc), step(plain, "f_c", "Pa")
    limit = _first(lambda x: buckling.lateral_stress(x, 1.0, *steel) < f_c, 100, 30_000)
    longest = step(plain, "L_b", "cm") * sqrt(limit / step(plain, "lamb_b"))
    right = 86.56 * sqrt(8.533 / 2.515 * 52.16 / 55.43)
    scaled = "86.56 × √(8.533/2.515 × 52.16/55.43), with the right I_yc and S."
    yield Row("4A", "brace spacing", 86.56, longest, 0.01, right, scaled)
    for case, Q, lamb, printed in (("B-2", 0.66, 107, 580), ("C-3", 0.901, 102.3, 750)):
        chart = buckling.column_stress(lamb, Q, *steel, False) / ksc
        yield Row(f"7, {case}", "F_a1 at the handbook's Q", printed, chart, 0.02)


def _column_stress(Q, F_y, lamb):
    return 12 / 23 * Q * F_y - 3 * (Q * F_y * lamb) ** 2 / (23 * pi**2 * 2_074_000)


def _tube(ex):
    A = 0.16 * (4 * 9.36 + 4 * 0.377)
    I = 0.16 * (2 * 9.36 * 4.92**2 + 2 * 9.36**3 / 12 + 4 * 0.377 * 4.833**2)
    b = 0.16 * 2120 / sqrt(1800) * (1 - 420 / (58.5 * sqrt(1800)))
    Q = 1 - 4 * (9.36 - b) * 0.16 / A
    P = _column_stress(Q, 3000, 275 / sqrt(I / A)) * A
    flats = "A 100 mm tube's flats are 93.6 mm, not 96.8."
    stress = f"{flats} Its widths are due at 1800 kgf/cm², not 1250: b = {b:.2f} cm."
    yield from _rows(
        "5",
        ex["EX5"],
        A=(6.428, 0.01, A, flats),
        I_x=(105.18, 0.01, I, flats),
        Q=(0.801, 0.01, Q, stress),
        P_a=(6942, 0.01, P, "The column formula, with those A, I and Q."),
    )


JOINTS = {
    "S": (0, 0),
    "A": (166.4, 44.6),
    "B": (362.5, 97.1),
    "C": (572.1, 153.3),
    "D": (800, 214.4),
}
TIE = {"1": (225, 0), "2": (455, 0), "3": (685, 0)}
# Tension is positive.
FORCES = {
    **{"S-A": -13_250, "A-B": -12_300, "B-C": -10_210, "C-D": -8020},
    **{"S-1": 12_800, "1-2": 10_870, "2-3": 8960, "3-3'": 6790},
    **{"A-1": -1170, "B-1": 1240, "B-2": -1500, "C-2": 1640, "C-3": -2140, "D-3": 1980},
}


def _by_joints():
    """Half the truss, loaded by the reactions of its rafter as a continuous beam.

    A rafter's force is that at its lower end, which the load along it raises.
    """
    at = {name: np.array(place) / 100 for name, place in (JOINTS | TIE).items()}
    at["3'"] = np.array([9.15, 0])
    loads, along = {name: np.zeros(2) for name in at}, {}
    moments = pairwise([0, *_three_moments(), 0])
    for (a, b), (M_a, M_b) in zip(pairwise(JOINTS), moments, strict=True):
        L = dist(at[a], at[b])
        cos, sin = (at[b] - at[a]) / L
        weight, couple = np.array([0, -463 * L / 2]), (M_b - M_a) / L * np.array([-sin, cos])
        loads[a] += weight + couple
        loads[b] += weight - couple
        along[f"{a}-{b}"] = -463 * L / 2 * sin
    loads["S"][1] -= sum(load[1] for load in loads.values())
    # The other half pushes on D horizontally, so only its vertical balance is used.
    balanced = [
        (name, axis) for name in JOINTS | TIE for axis in (0, 1) if (name, axis) != ("D", 0)
    ]
    matrix = np.zeros((len(balanced), len(FORCES)))
    for column, member in enumerate(FORCES):
        for near, far in permutations(member.split("-")):
            for axis, part in enumerate((at[far] - at[near]) / dist(at[far], at[near])):
                if (near, axis) in balanced:
                    matrix[balanced.index((near, axis)), column] = part
    forces = np.linalg.lstsq(matrix, [-loads[name][axis] for name, axis in balanced])[0]
    return {name: abs(N + along.get(name, 0)) for name, N in zip(FORCES, forces, strict=True)}


def _truss_forces(truss):
    slip = "By the method of joints, under the rafter's reactions, which the handbook says it uses."
    method = "The handbook has its own support moments, and takes every reaction as vertical."
    for member, statics in _by_joints().items():
        printed = FORCES[member]
        name = f"{'T' if printed > 0 else 'P'}-{member}".replace("'", "_prime").replace("-", "_")
        note = {"corrected": statics} | ({"method": method} if member == "A-1" else {"slip": slip})
        differs = abs(abs(printed) / statics - 1) > 0.01
        ours = value(truss, name, "kgf")
        yield Row("7", f"force in {member}", abs(printed), ours, **(note if differs else {}))


def _truss_members(ex):
    yield from _rows("7, top chord", ex["EX7-SA"], A=16.07, I_x=328, I_y=434.344, F_a1=(1145, 0.02))
    yield from _rows("7, top chord", ex["EX7-SA"], F_prime_ex=7357.48)
    sign = (
        "The moment at A is negative, so the compressed face is 6.4 cm from the axis, as for A-B, "
        "not 5.6 cm: 0.7205 + 0.2508 × 6.4/5.6. The chord fails."
    )
    ours, right = check(ex["EX7-SA"], "combined").ratio, 0.7205 + 0.2508 * 6.4 / 5.6
    yield Row("7, S-A", "interaction", 0.9713, ours, 0.002, right, sign)
    yield Row("7, A-B", "interaction", 0.9650, check(ex["EX7-AB"], "combined").ratio)
    moments = {"S_A": 163.6, "C_D": 246.01}
    rounded = (
        "It distributes by the panels' lengths, not their stiffness. This is by three moments."
    )
    for (member, printed), right in zip(moments.items(), _three_moments()[::2], strict=True):
        ours = value(ex["EX7"], f"M_{member}", "kgf*m")
        corrected = (right, rounded) if abs(printed / right - 1) > 0.01 else ()
        yield Row(
            "7", f"moment in {member.replace('_', '-')}, kgf·m", printed, ours, 0.01, *corrected
        )
    I = 0.4 * (8.4 * 2.904**2 + 2 * 0.942 * 2.686**2 + 2 * 8.2**3 / 12 + 16.4 * 1.796**2)
    one = "The handbook counts one flange of the two in the centroid and in I."
    yield from _rows("7, bottom chord", ex["EX7-S1"], A=10.68, I_x=(58.096, 0.01, I, one))
    older = "The handbook takes Q from IS 811:1965, which is older than these rules. By them, {}"
    f_c = 1260 - (21.5 - 11.566) / (25 - 11.566) * 360
    b = 0.16 * 2120 / sqrt(f_c) * (1 - 465 / (55.5 * sqrt(f_c)))
    plain = f_c / 1250 * (1 - (8.88 - b) * 0.16 / 2.763)
    lipped = 1 - (8.88 - 0.16 * 2120 / sqrt(1250) * (1 - 465 / (55.5 * sqrt(1250)))) * 0.16 / 3.446
    for case, name, sizes, printed, Q, lamb, why in (
        ("B-2", "EX7-B2", (2.763, 41.429, 4.233), (0.66, 580), plain, 107, f"f_c = {f_c:.0f}."),
        ("C-3", "EX7-C3", (3.446, 55.045, 11.962), (0.901, 750), lipped, 102.3, "b = 7.32 cm."),
    ):
        found = dict(zip(("A", "I_x", "I_y"), sizes, strict=True))
        yield from _rows(f"7, {case}", ex[name], **found)
        for symbol, given, right, note in (
            ("Q", printed[0], Q, older.format(why)),
            ("F_a1", printed[1], _column_stress(Q, 2100, lamb), "With that Q."),
        ):
            ours = step(ex[name], symbol, UNITS[symbol[0]])
            yield Row(f"7, {case}", symbol, given, ours, corrected=right, method=note)
    f_a = convert(check(ex["EX7-B2"], "compression").demand, "kgf") / step(
        ex["EX7-B2"], "A", "cm**2"
    )
    yield Row("7, B-2", "f_a", 595, f_a, 0.01, 545, "1505/2.76 = 545.")


def _three_moments():
    """Support moments of the rafter, in kgf·m, under the load's part across it."""
    L = [dist(a, b) / 100 for a, b in pairwise(JOINTS.values())]
    w = 463 * 800 / dist(JOINTS["S"], JOINTS["D"])
    matrix = (
        np.diag([2 * (a + b) for a, b in pairwise(L)]) + np.diag(L[1:3], 1) + np.diag(L[1:3], -1)
    )
    return np.linalg.solve(matrix, [w * (a**3 + b**3) / 4 for a, b in pairwise(L)]).tolist()


@cache
def groups():
    ex = example("is-801-examples")
    inertias = _stiffener_rows(
        INERTIAS, clauses.least_inertia, "I/t⁴", lambda x: max(1.83 * sqrt(x), 9.2)
    )
    lips = _stiffener_rows(LIPS, clauses.least_lip, "d/t", lambda x: max(2.8 * x ** (1 / 6), 4.8))
    gradients = [
        Row(f"M1/M2 = {n / 5:g}", "C_b", printed, buckling.gradient(n / 5, 1.0), 0.005)
        for n, printed in enumerate(GRADIENTS, -5)
    ]
    tables = [
        *_width_tables(),
        ("Table 3, least stiffness of an edge stiffener", list(inertias)),
        ("Table 4, least depth of a lip", list(lips)),
        ("Table 5, unstiffened elements", list(_outstand_limits())),
        ("Table 6, lateral buckling", list(_beam_limits())),
        ("Table 7, bending coefficient", gradients),
    ]
    project = shipped("is-801-examples")
    holes = f"{OWN_INPUT} The project's holes are 17.5 mm, where the book's are 16 mm."
    return [
        worked("Examples 1 to 5", [*_decks(ex), *_joists(ex), *_tube(ex)], project),
        worked("Example 7", [*_truss_forces(ex["EX7"]), *_truss_members(ex)], project),
        worked("Connections and bracing in Examples 4B, 6 and 7", indian_details(ex), project),
        worked("The chord at Example 7's splice", indian_chord(), holes),
        worked("Chart readings in Examples 4A and 7", _from_formulas(ex), FORMULA),
        *(table(title, rows) for title, rows in tables),
    ]
