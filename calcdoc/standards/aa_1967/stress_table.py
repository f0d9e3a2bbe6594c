"""`type: allowable-stress-table`: the one-page table of an alloy, rounded as the book rounds."""

import math
from collections.abc import Callable
from typing import NamedTuple

from calcdoc.record import Calculation, Log, Value
from calcdoc.standards.aa_1967.alloys import rows_of
from calcdoc.standards.aa_1967.basis import Basis, state_basis
from calcdoc.standards.aa_1967.curves import in_words
from calcdoc.standards.aa_1967.metal import Metal
from calcdoc.standards.aa_1967.source import AA
from calcdoc.standards.aa_1967.specifications import BUCKLING
from calcdoc.standards.aa_1967.stresses import Stresses
from calcdoc.standards.aluminum.constants import first_root
from calcdoc.units import ksi


class TableInput(Basis):
    """Every allowable stress of one alloy on one page, in ksi, as Tables 3.3.7 to 3.3.27."""

    welded: bool | None = None
    """Add the rows for metal within 1 in of a weld. By default, if Table 3.3.2 has the alloy."""


def _to_nearest(number: float, step: float) -> float:
    return round(math.floor(number / step + 0.5 + 1e-9) * step, 9)


def round_stress(stress: float) -> float:
    return _to_nearest(stress, 0.1 if stress < 5 else 0.5 if stress <= 15 else 1)


def round_coefficient(number: float) -> float:
    """From 2 to 20 to the nearest 0.1, and so on by powers of ten."""
    return _to_nearest(number, 0.1 * 10 ** math.floor(math.log10(number / 2)))


def round_limit(limit: float) -> float:
    """The book's tables round a half down."""
    return _to_nearest(limit - 1e-6, 0.1 if limit < 10 else 1 if limit <= 250 else 10)


class Tabulated(Stresses):
    """Works from the buckling constants as Table 3.3.1b rounds them."""

    def _find(self, symbol: str) -> Value:
        step = {"B": 0.1 * ksi, "D": 0.001 * ksi, "C": 1}.get(symbol[0])
        exact = super()._find(symbol) if symbol in ("C_t", "C_tw") else self._quiet[symbol]
        return Value(symbol, round(exact / step) * step, exact.kind) if step else exact


class Entry(NamedTuple):
    """A row for one of specifications 7 to 21, in ksi. None is a blank in the book's tables."""

    stocky: float
    S_1: float | None
    intercept: float | None
    slope: float | None
    S_2: float
    coefficient: float | None


_ROOTED = (10, 12, 14)
_CRIPPLING = (9, 14, 15, 16, 18, 19)


def _divisor(number: int) -> Callable[[float], float]:
    """What the coefficient of the slender range is divided by."""
    if number == 10:
        return lambda x: x * (1 + math.sqrt(x) / 35) ** 2
    return (lambda x: x) if number in _CRIPPLING else (lambda x: x**2)


def entry(stresses: Tabulated, number: int, welded: bool) -> Entry:
    spec, power = stresses.formulas(number, welded), 2 if number in _ROOTED else 1
    stocky = round_stress(stresses.number(spec.stocky) / ksi)
    start, then = (stresses.number(spec.inelastic, x) / ksi for x in (0, 1))
    intercept, slope = _to_nearest(start, 0.1), round_coefficient(start - then)
    S_1 = (max(intercept - stocky, 0) / slope) ** power
    if number == 12:
        column = entry(stresses, 10, welded)
        S_2 = stresses.number(spec.S_2)
        if column.intercept and column.slope:
            S_2 = ((intercept - column.intercept) / (slope - column.slope)) ** 2
        return Entry(stocky, round_limit(S_1), intercept, slope, round_limit(S_2), None)
    divisor, S_2 = _divisor(number), stresses.number(spec.S_2)
    coefficient = round_coefficient(stresses.number(spec.slender, 1) * divisor(1) / ksi)
    if round_limit(S_2) <= 1.05 * round_limit(S_1):
        S_2 = first_root(lambda x: coefficient / divisor(x) - stocky, 1e-3, 1e6)
        return Entry(stocky, None, None, None, round_limit(S_2), coefficient)
    return Entry(stocky, round_limit(S_1), intercept, slope, round_limit(S_2), coefficient)


def _text(number: float | None) -> str:
    return "–" if number is None else f"{number:,g}"


def _limit(limit: float | None) -> str:
    return f"{limit:.1f}" if limit is not None and limit < 10 else _text(limit)


def _digits(slope: float) -> str:
    """To the last place that it was rounded to."""
    return f"{slope:.{max(1 - math.floor(math.log10(slope / 2)), 0)}f}"


def _cells(number: int, found: Entry) -> list[str]:
    x = "√λ" if number in _ROOTED else "λ"
    between = _text(found.stocky)
    if found.intercept and found.slope:
        between = f"{found.intercept:.1f} − {_digits(found.slope)}\u2009{x}"
    divisor = "[λ (1 + √λ/35)²]" if number == 10 else "λ" if number in _CRIPPLING else "λ²"
    beyond = f"{_text(found.coefficient)}/{divisor}" if found.coefficient else "As no. 10"
    return [_text(found.stocky), _limit(found.S_1), between, _limit(found.S_2), beyond]


_USES = {1: "Axial", 2: "Flanges", 3: "Tubes", 4: "Bars", 5: "Fasteners", 6: "Pins, flats"}
_MEMBERS = {
    7: "Columns",
    8: "Column legs",
    9: "Column plates",
    10: "Column tubes",
    11: "Single-web beams",
    12: "Tube beams",
    13: "Solid beams",
    14: "Box beams",
    15: "Outstanding flanges",
    16: "Supported flanges",
    17: "Webs, edge free",
    18: "Webs",
    19: "Webs, stiffened",
    20: "Shear",
    21: "Shear, stiffened",
}


def run(log: Log, spec: TableInput) -> Calculation:
    metal = Metal(spec.material, exact=True)
    stresses = Tabulated(log.trial(), metal, spec.structure)
    has_welded = bool(rows_of(spec.material.alloy, True) or spec.material.Fcyw)
    places = (False, True) if (has_welded if spec.welded is None else spec.welded) else (False,)
    state_basis(log, metal, spec.structure)
    filler = f", welded with {metal.filler} filler" if True in places and metal.filler else ""
    log.table(
        f"{metal.name} in {spec.structure} structures{filler}: tension and bearing, ksi",
        ["Metal", *((f"{number}. {use}", float) for number, use in _USES.items())],
        [
            [place, *(_text(round_stress(stresses.strength(n, welded) / ksi)) for n in _USES)]
            for place, welded in zip(("Not welded", "Welded"), places, strict=False)
        ],
        AA.cite("Table 3.3.6"),
    )
    rows = []
    for number in BUCKLING:
        ratio = in_words(number)
        for welded in places:
            names = (
                ["", "\u2003welded"] if welded else [str(number), f"{_MEMBERS[number]}, {ratio}"]
            )
            rows.append([*names, *_cells(number, entry(stresses, number, welded))])
    log.table(
        "Compression and shear, ksi, rounded; λ is the slenderness",
        [
            "No.",
            "Member, and λ",
            ("To `S_1`", float),
            ("`S_1`", float),
            "Between",
            ("`S_2`", float),
            "Beyond `S_2`",
        ],
        rows,
        AA.cite("Table 3.3.6"),
    )
    return log.finish(material=metal.name)
