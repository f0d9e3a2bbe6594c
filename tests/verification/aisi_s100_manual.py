"""The AISI Design Manual's examples, and the Direct Strength Method Design Guide's strips."""

import csv
from itertools import pairwise
from pathlib import Path

from calcdoc.analysis.finite_strip import Strip, StripModel
from calcdoc.standards.aisi_s100_16 import cold_work, compression, direct, flexure
from calcdoc.units import inch, kip, ksi
from tests.support import calculate, example, step
from tests.verification.rows import Row

DATA = Path(__file__).parent / "data"
DSM = {"procedure": "direct-strength"}
SPRINGS = {"rotational_restraint": {"top": "0.0957 kip", "bottom": "0.0957 kip"}}
ROUND = {"shape": "pipe", "diameter": "8 in", "thickness": "0.1 in"}
UNITS = {"M": "kip*in", "P": "kip", "V": "kip", "R": "kip", "T": "kip", "F": "ksi", "L": "in"}
UNITS |= {"A": "in**2", "S": "in**3", "I": "in**4", "J": "in**4", "C": "in**6", "k": "kip"}


def member(section, material, length="10 ft", **keys):
    keys = {"type": "member", "standard": "aisi-s100-16", "punchouts": False} | keys
    return calculate(section=section, material=material, length=length, **keys)


def row(case, quantity, published, ours):
    return Row(case, quantity, published, ours, 0.015)


def rows(case, found, **published):
    """Each is the step of that symbol."""
    for symbol, number in published.items():
        unit = "" if symbol in ("R_c", "beta", "B_1x") else UNITS[symbol[0]]
        unit = "in**2" if symbol in ("k_fg", "k_wg") else unit
        label = f"{symbol}, {unit.replace('**', '').replace('*', '·')}".rstrip(", ")
        yield row(case, label, number, step(found, symbol, unit))


def flange(found, symbol):
    """From the table of the flange and its lip."""
    table = next(i for i in found.items if getattr(i, "caption", "").startswith("The flange and"))
    heads = [column.heading for column in table.columns]
    return float(table.rows[0][heads.index(f"`{symbol}`")].replace("−", "-"))


def shipped_rows():
    found = example("aisi-s100-examples")
    purlin = found["I-8B"]
    yield from rows("II-1C", purlin, A=0.881, I_x=10.3, I_y=0.698, J=0.00102, C_w=11.9)
    yield from rows("I-8B", purlin, M_n=92.6, P_crd=13.1, P_nl=19.4)
    for symbol, published in (("M_crl", 84.4), ("M_crd", 107)):
        yield row("I-8B", f"{symbol}, kip·in", published, step(purlin, symbol, "kip*in", 0))
    yield from rows("II-1A", purlin, V_n=3.44)
    yield from rows("II-4A", found["II-4A"], F_cre=58.6, M_ne=20.66)
    joist = found["II-5"]
    yield from rows("II-5", joist, S_e=1.50, L_crd=19.4, k_fe=0.228, k_we=0.217)
    yield from rows("II-5", joist, k_fg=0.00745, k_wg=0.00213)
    yield from rows("II-5, sheathed", joist, F_crd=56.4)
    for symbol, published in {
        "I_xf": 0.00334,
        "I_yf": 0.059,
        "I_xyf": 0.0075,
        "y_of": -0.0702,
    }.items():
        yield row("II-5", f"{symbol}, in inches", published, flange(joist, symbol))
    yield from rows("II-10", found["II-10"], V_nh=2.17, R_a=1.35)
    stud = found["III-3"]
    yield from rows(
        "III-3", stud, F_cre=18.5, P_ne=6.88, A_e=0.414, P_nl=6.75, P_a=3.75, L_crd=13.3
    )
    yield from rows("III-4", found["III-4"], F_cre=39.5, P_ne=7.62, P_crl=1.34, P_nl=3.52)


def _bent(section, material, flange="0 ft", **keys):
    forces = keys.pop("forces", {"moment_x": "1 kip-in"})
    return member(section, material, unbraced={"flange": flange}, forces=forces, **keys)


def _over_yield(case, found, symbol, published):
    return row(case, f"{symbol} / yield", published, step(found, symbol, "ksi") / 50)


def beams():
    yield from rows("II-1A", _bent("9CS2.5x059", "Grade 55", "56.3 in", Cb=1.67), F_cre=194)
    # A length with no moment at one end, and the peak at the other.
    graded = calculate(
        **{"type": "beam", "standard": "aisi-s100-16", "method": "lrfd", "material": "Grade 55"},
        **{"section": "9CS2.5x059", "span": "112.6 in", "bracing": ["56.3 in"], "bearing": "none"},
        loads=[{"case": "D", "point": "1 kip", "at": "56.3 in", "bearing": "none"}],
        self_weight=False,
        distortional_bracing="56.3 in",
        **DSM,
    )
    yield from rows("II-1B", graded, beta=1.23, M_nd=99.9, M_ax=84.2)
    yield row("II-1B", "M_nl, kip·in", 93.6, step(graded, "M_nl", "kip*in"))
    loads = [{"case": "D", "line": f"{8 * 0.6 * 92.6 / 120**2} kip/in"}]
    service = calculate(
        **{"type": "beam", "standard": "aisi-s100-16", "material": "Grade 55", "span": "10 ft"},
        **{"section": "9CS2.5x059", "bracing": "continuous", "bearing": "none", "loads": loads},
        self_weight=False,
        **DSM,
    )
    yield row("I-8B", "I_eff / I_g", 0.964, step(service, "I_eff", "in**4") / 10.3)
    yield from rows("II-4B", _bent("550T125-54", "ST33H", **DSM), M_crl=29.5, M_nd=19.0)
    weak = _bent("600T200-68", "ST33H", forces={"moment_y": "1 kip-in"}, cold_work=False, **DSM)
    yield from rows("II-6B", weak, M_crl=7.54)
    yield from rows("II-5", _bent("800S200-54", "ST50H"), F_crd=46.5)
    joist = _bent("800S200-54", "ST50H", **DSM)
    yield from (_over_yield("II-5", joist, *each) for each in (("F_crl", 0.86), ("F_crd", 1.03)))
    held = _bent("800S200-54", "ST50H", rotational_restraint={"top": "0.0957 kip"}, **DSM)
    yield _over_yield("II-5, sheathed", held, "F_crd", 1.20)
    yield from rows("II-14, no holes", _bent("550S162-33", "ST33H", **DSM), M_crl=17.6, M_crd=23.4)
    punched = _bent("550S162-33", "ST33H", punchouts=True, **DSM)
    yield from rows("II-14", punched, M_crl=9.60, M_crd=20.5)
    yield from rows("II-8", _bent(ROUND, {"Fy": "42 ksi"}), M_ax=140)
    yield from rows("II-8, LRFD", _bent(ROUND, {"Fy": "42 ksi"}, method="lrfd"), M_ax=221)
    tube = {"shape": "tube", "depth": "6 in", "width": "6 in", "thickness": "1/8 in"}
    long = _bent(tube | {"radius": "1/8 in"}, {"Fy": "46 ksi"}, "1660 in", length="1660 in")
    yield row("II-9", "F_cre / F_y at its L_u", 2.78, step(long, "F_cre", "ksi") / 46)


def _bearing(section, material, length, distance="0 in", **keys):
    bearing = {"force": "0.1 kip", "length": length, "distance": distance}
    return member(section, material, forces={"shear": "0.1 kip"}, bearing=bearing, **keys)


def webs():
    yield from rows(
        "II-1A", _bearing("9CS2.5x059", "Grade 55", "5 in", "5 ft", fastened=True), P_nw=2.96
    )
    thicker = "9CS2.5x070", "Grade 55", "5 in"
    yield from rows("II-1A, end", _bearing(*thicker, fastened=True), V_n=5.76, P_nw=2.56)
    yield from rows("II-1A, interior", _bearing(*thicker, "5 ft", fastened=True), P_nw=4.24)
    keys = {"punchouts": {"clear": "7.25 in"}, "fastened": True, "method": "lrfd"}
    found = _bearing("400S162-68", "ST50H", "5 in", "5 ft", **keys)
    yield from rows("II-10, LRFD", found, V_a=2.06, R_c=0.986, R_a=4.25)


def columns():
    pushed = {"forces": {"compression": "1 kip"}}
    stud = member("362S162-54", "ST50H", **pushed, **DSM)
    yield from (_over_yield("III-3", stud, *each) for each in (("F_crl", 0.75), ("F_crd", 1.11)))
    yield from rows(
        "III-3, sheathed", member("362S162-54", "ST50H", **pushed, **SPRINGS), F_crd=66.5, P_nd=17.6
    )
    yield _over_yield(
        "III-3, sheathed", member("362S162-54", "ST50H", **pushed, **SPRINGS, **DSM), "F_crd", 1.26
    )
    punched = member("550S162-33", "ST33H", punchouts=True, **pushed)
    yield from rows("III-4", punched, L_crd=19.3, F_crd=16.7, P_nd=5.98)
    zee = member("8ZS2.25x059", "Grade 55", "300 in", through_fastened=True, **pushed, **DSM)
    yield from rows("III-7B", zee, A=0.822, P_nl=12.5, P_nf=11.8)
    bent = {"forces": {"compression": "22.5 kip", "moment_x": "1 kip-in"}, "second_order": "B1"}
    yield from rows("III-6", member(ROUND, {"Fy": "42 ksi"}, **bent), P_n=92.7, B_1x=1.10)
    tube = {"shape": "tube", "depth": "6 in", "width": "6 in", "thickness": "1/8 in"}
    bent["forces"]["compression"] = "69 kip"
    found = member(tube | {"radius": "1/8 in"}, {"Fy": "46 ksi"}, method="lrfd", **bent)
    yield from rows("III-11", found, B_1x=1.26)


def curves():
    """Examples that give their buckling loads."""

    def moment(rule, *given):
        return rule(*(M * kip * inch for M in given)) / (kip * inch)

    def force(rule, *given):
        return rule(*(P * kip for P in given)) / kip

    M_ne = 2.289 * flexure.beam_stress(55 * ksi, 41.0 * ksi) / ksi
    yield row("II-1C", "M_ne, kip·in", 87.7, M_ne)
    yield row("II-1C", "M_nl, kip·in", 73.6, moment(direct.beam_local, M_ne, 84.4))
    M_ne = 0.668 * flexure.beam_stress(33 * ksi, 56.6 * ksi) / ksi
    yield row("II-4B", "M_nl, kip·in", 19.6, moment(direct.beam_local, M_ne, 29.5))
    yield row("II-2B", "M_nl, kip·in", 86.2, moment(direct.beam_local, 107, 91.0))
    yield row("II-2B", "M_a, kip·in", 48.9, moment(direct.beam_distortional, 107, 101) / 1.67)
    yield row("II-13", "M_nl, kip·in", 72.4, moment(direct.beam_local, 86.4, 82.9))
    yield row("II-13", "M_nd, kip·in", 71.0, moment(direct.beam_distortional, 86.4, 100))
    yield row("II-14", "M_nl, kip·in", 12.4, moment(direct.beam_local, 18.0, 9.60))
    yield row("II-14", "M_nd, kip·in", 14.7, moment(direct.beam_distortional, 18.0, 20.5))
    P_ne = 0.747 * compression.column_stress(50 * ksi, 52.1 * ksi) / ksi
    yield row("III-14", "P_ne, kip", 24.9, P_ne)
    yield row("III-14", "P_nl, kip", 23.5, force(direct.column_local, P_ne, 34.4))
    yield row("III-14", "P_nd, kip", 21.0, force(direct.column_distortional, 0.747 * 50, 19.4))
    F_ya = cold_work.cold_worked_yield(33 * ksi, 45 * ksi, 0.107, 0.0713, 0.0320 / 0.122)
    yield row("I-16", "F_ya, ksi", 38.06, F_ya / ksi)


def guide_model(case):
    nodes = [tuple(map(float, node.split())) for node in case["nodes_in"].split(";")]
    top, bottom = float(case["top_ksi"]), float(case["bottom_ksi"])
    low, high = min(y for _, y in nodes), max(y for _, y in nodes)
    stress = [bottom + (top - bottom) * (y - low) / (high - low) for _, y in nodes]
    ends = enumerate(pairwise(nodes))
    strips = [
        Strip(n, n + 1, *two, float(case["t_in"]), tuple(stress[n : n + 2])) for n, two in ends
    ]
    return StripModel(strips, 29_500, 0.3)


def guide():
    for case in csv.DictReader((DATA / "aisi-s100-strips.csv").read_text().splitlines()):
        action = "compression" if case["top_ksi"] == case["bottom_ksi"] else "bending"
        name = f"{case['section'].capitalize()}, {action}, {case['length_in']} in"
        ours = guide_model(case).buckle(float(case["length_in"]))[0]
        yield Row(name, "load factor", float(case["load_factor"]), ours, 0.005)
