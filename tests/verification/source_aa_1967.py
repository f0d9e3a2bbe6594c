"""The data are figures from The Aluminum Association, Specifications for Aluminum Structures, 1967.

aa_1967_stresses.csv holds the printed expressions of Tables 3.3.25 to 3.3.27 and A.1 at a point in
each range, aa_1967_constants.csv is Table 3.3.1b, and aa_1967_tables.csv is Tables 3.3.7 and
3.3.25 to 3.3.27. An empty cell is illegible in the scan, and a dash is blank in the book.
"""

import csv
import math
from functools import cache
from pathlib import Path

from calcdoc.record import Log
from calcdoc.standards.aa_1967.material import Alloy
from calcdoc.standards.aa_1967.metal import Metal
from calcdoc.standards.aa_1967.stress_table import Entry, Tabulated, entry, round_stress
from calcdoc.standards.aa_1967.stresses import Stresses
from calcdoc.units import ksi
from tests.support import run_entries, value
from tests.verification.rows import OWN_INPUT, Row, table

TITLE = "Aluminum Association 1967"
INTRODUCTION = """
From the specifications' own tables. calcdoc designs with unrounded stresses, which differ from
the tables by their rounding. `allowable-stress-table` rounds as the book does, and is compared
digit for digit. Cells that the scan has made illegible are left out. The departures from the
printed formulas are listed in [the standard's page](standards/aa-1967.md#departures-from-the-text).
"""
NOT_COMPARED = """
Tables 3.3.8 to 3.3.24, for the other alloys; the bridge Tables A.2 to A.5, and A.1 beyond a point
in each range; and Table 5.1.1b. Tables 3.3.1a, 3.3.2, 3.3.3 and 3.3.5 are calcdoc's input, so
nothing here checks them directly. The book has no worked examples, so no whole member is compared.
"""

EXACT = 0
# Constants that the scan misreads: the value recomputed, and how.
MISREAD = {
    ("5083-H321", "1.5", "B_s"): (25.61, "18 × (1 + ∛18/6.2); Table 3.3.17 has 25.6/1.65 = 15.5."),
    ("5083-H323", "", "B_p"): (45.37, "32 × (1 + ∛32/7.6); 5086-H34, as strong, has 45.4."),
}
# Table 5.1.1a in ksi, for the stock that each entry is for.
BEARING = {
    ("1100-H12", "sheet", 0.1): 11,
    ("1100-H14", "sheet", 0.1): 12.5,
    ("2014-T6", "sheet", 0.1): 53,
    ("2014-T651", "plate", 1): 54,
    ("2014-T6", "extrusion", 0.1): 49,
    ("3003-H12", "sheet", 0.1): 11.5,
    ("3003-H18", "sheet", 0.1): 21,
    ("Alclad 3003-H14", "sheet", 0.1): 14.5,
    ("3004-H36", "drawn-tube", 0.1): 27,
    ("Alclad 3004-H16", "sheet", 0.1): 27,
    ("5005-H12", "sheet", 0.1): 13.5,
    ("5050-H34", "sheet", 0.1): 19,
    ("5052-H34", "sheet", 0.1): 27,
    ("5083-H321", "plate", 2): 30,
    ("5083-H343", "sheet", 0.1): 40,
    ("5086-H112", "plate", 0.25): 19,
    ("5086-H112", "plate", 2.5): 17,
    ("5086-H32", "sheet", 0.1): 29,
    ("5086-H34", "sheet", 0.1): 35,
    ("5454-H112", "extrusion", 0.1): 14.5,
    ("5456-H321", "plate", 1.375): 32,
    ("5456-H343", "sheet", 0.1): 42,
    ("6061-T6", "plate", 0.25): 35,
    ("6061-T6", "drawn-tube", 0.1): 34,
    ("6063-T5", "extrusion", 0.25): 16,
    ("6063-T5", "extrusion", 0.75): 14.5,
    ("6063-T6", "extrusion", 0.25): 24,
}


def _read(name):
    with (Path(__file__).parent / "data" / f"aa_1967_{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def _material(alloy, product, inches):
    return {"alloy": alloy, "product": product} | ({"thickness": f"{inches} in"} if inches else {})


def _stresses(kind, *material):
    return kind(Log(recording=False), Metal(Alloy(**_material(*material))), "building")


def _points():
    rows = _read("stresses")
    entries = [
        {"type": "allowable-stress", "material": _material(row["alloy"], "extrusion", 0.25)}
        | {key: row[key] for key in ("structure", "specification", "slenderness")}
        for row in rows
    ]
    for row, found in zip(rows, run_entries(*entries).calculations, strict=True):
        case = "{alloy}, {structure}, no. {specification} at {slenderness}".format(**row)
        yield Row(case, "F, ksi", float(row["F_ksi"]), value(found, "F", "ksi"), 0.025)


def _constants():
    """Exact to the printed digits, or else within one unit of the last."""
    exact, near = [], []
    for row in _read("constants"):
        material = row.pop("alloy"), row.pop("product"), row.pop("thickness_in")
        case = f"{material[0]} {material[1]}" + f", {material[2]} in" * bool(material[2])
        rounded, unrounded = _stresses(Tabulated, *material), _stresses(Stresses, *material)
        for symbol, printed in ((s, float(text)) for s, text in row.items() if text):
            unit, last = (1, 1) if symbol[0] == "C" else (ksi, 0.1 if symbol[0] == "B" else 0.001)
            if slip := MISREAD.get((material[0], material[2], symbol)):
                near.append(Row(case, symbol, printed, unrounded[symbol] / unit, 0.001, *slip))
            elif abs(rounded[symbol] / unit - printed) < 1e-6:
                exact.append(Row(case, symbol, printed, round(rounded[symbol] / unit, 6), EXACT))
            else:
                ours = (rounded if symbol == "C_t" else unrounded)[symbol] / unit
                near.append(
                    Row(case, symbol, printed, ours, math.ceil(1000 * last / printed) / 1000)
                )
    return exact, near


def _tables():
    for row in _read("tables"):
        alloy, number, welded = row["alloy"], int(row["specification"]), row["welded"] == "yes"
        stresses = _stresses(Tabulated, alloy, "sheet" if alloy[0] == "1" else "extrusion", 0.25)
        if number < 7:
            ours = {"stocky": round_stress(stresses.strength(number, welded) / ksi)}
        else:
            ours = entry(stresses, number, welded)._asdict()
        case = f"{alloy}, no. {number}" + ", welded" * welded
        for column in (column for column in Entry._fields if row[column]):
            printed = 0 if row[column] == "-" else float(row[column])
            if (case, column) == ("1100-H14, no. 10, welded", "S_2"):
                slip = "The two curves never meet; they come nearest, 0.04 ksi apart, at 1150."
                yield Row(case, column, printed, ours[column], EXACT, 1150, slip)
            elif printed or ours[column]:
                yield Row(case, column, printed, ours[column] or 0, EXACT)


def _bearing():
    for material, printed in BEARING.items():
        ours = round_stress(_stresses(Stresses, *material).strength(5) / ksi)
        yield Row("{} {}, {} in".format(*material), "F, ksi", printed, ours, EXACT)


@cache
def groups():
    exact, near = _constants()
    return [
        table("Allowable stresses at a point in each range", _points(), OWN_INPUT),
        table("Table 3.3.1b, constants equal to their printed digits", exact),
        table("Table 3.3.1b, constants that round to a neighboring last digit", near),
        table("Tables 3.3.7 and 3.3.25 to 3.3.27, welded rows included", _tables()),
        table("Table 5.1.1a, bearing, rounded", _bearing()),
    ]
