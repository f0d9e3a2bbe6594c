"""Closed forms for single spans, as beam tables give them (AISC Manual, Table 3-22).

A form is only ever printed when its value is that of the exact analysis, so a wrong or
inapplicable one cannot reach a result.
"""

from collections.abc import Iterator, Sequence
from itertools import product
from math import isclose

from calcdoc.analysis.beam import Beam, Effect
from calcdoc.calculations.members.sums import Acting
from calcdoc.record import Value
from calcdoc.units import Span

_ENDS = {
    ("pin", "pin"): "simple",
    ("fixed", "pin"): "propped",
    ("fixed", "fixed"): "fixed",
    ("fixed", "free"): "cantilever",
}
DESCRIPTIONS = {
    "simple": "simple span",
    "propped": "one end fixed",
    "fixed": "both ends fixed",
    "cantilever": "cantilever",
}
# Moments, shears and deflections, with alternatives between |. A number of loads means equal
# point loads at equal spacing; a and b are from the left and right ends, or from a fixed one.
_FORMS = {
    ("simple", "uniform"): ("{w} * L**2 / 8", "{w} * L / 2", "5 * {w} * L**4 / (384 * {EI})"),
    ("simple", "1"): ("{w} * L / 4", "{w} / 2", "{w} * L**3 / (48 * {EI})"),
    ("simple", "2"): ("{w} * L / 3", "{w}", "23 * {w} * L**3 / (648 * {EI})"),
    ("simple", "3"): ("{w} * L / 2", "3 * {w} / 2", "19 * {w} * L**3 / (384 * {EI})"),
    ("simple", "point"): (
        "{w} * a * b / L",
        "{w} * b / L|{w} * a / L",
        "{w} * b * (L**2 - b**2)**1.5 / (9 * sqrt(3) * L * {EI})"
        "|{w} * a * (L**2 - a**2)**1.5 / (9 * sqrt(3) * L * {EI})",
    ),
    ("simple", "triangle"): (
        "{w} * L**2 / (9 * sqrt(3))",
        "{w} * L / 3",
        "{w} * L**4 / (153.323 * {EI})",
    ),
    ("propped", "uniform"): (
        "{w} * L**2 / 8|9 * {w} * L**2 / 128",
        "5 * {w} * L / 8",
        "{w} * L**4 / (184.634 * {EI})",
    ),
    ("propped", "1"): (
        "3 * {w} * L / 16|5 * {w} * L / 32",
        "11 * {w} / 16",
        "{w} * L**3 / (48 * sqrt(5) * {EI})",
    ),
    ("propped", "2"): (
        "{w} * L / 3|2 * {w} * L / 9",
        "4 * {w} / 3",
        "{w} * L**3 / (65.744 * {EI})",
    ),
    ("propped", "3"): (
        "15 * {w} * L / 32|17 * {w} * L / 64",
        "63 * {w} / 32",
        "{w} * L**3 / (47.8413 * {EI})",
    ),
    ("fixed", "uniform"): (
        "{w} * L**2 / 12|{w} * L**2 / 24",
        "{w} * L / 2",
        "{w} * L**4 / (384 * {EI})",
    ),
    ("fixed", "1"): ("{w} * L / 8", "{w} / 2", "{w} * L**3 / (192 * {EI})"),
    ("fixed", "2"): ("2 * {w} * L / 9|{w} * L / 9", "{w}", "5 * {w} * L**3 / (648 * {EI})"),
    ("fixed", "3"): (
        "5 * {w} * L / 16|3 * {w} * L / 16",
        "3 * {w} / 2",
        "{w} * L**3 / (96 * {EI})",
    ),
    ("cantilever", "uniform"): ("{w} * L**2 / 2", "{w} * L", "{w} * L**4 / (8 * {EI})"),
    ("cantilever", "tip"): ("{w} * L", "{w}", "{w} * L**3 / (3 * {EI})"),
    ("cantilever", "point"): ("{w} * a", "{w}", "{w} * a**2 * (3 * L - a) / (6 * {EI})"),
}
TOLERANCE = 5e-6
"""Of a closed form against the analysis: a few of the constants are rounded."""


def end_conditions(beam: Beam) -> str | None:
    if len(beam.spans) > 1:
        return None
    left, right = sorted(beam.supports)
    return _ENDS[left, right]


def closed_forms(
    beam: Beam, loads: Sequence[Acting], effect: Effect, EI: str
) -> Iterator[tuple[str, list[Value]]]:
    """Formulas that may give the effect's peak, each with the lengths it needs besides L."""
    ends = end_conditions(beam)
    groups: dict[str, list[Acting]] = {}
    for load in loads:
        groups.setdefault(load.first.symbol, []).append(load)
    if ends is None or not 0 < len(groups) <= 3:
        return
    terms, lengths = [], list[Value]()
    for group in groups.values():
        shape, size = _shape(beam, group, ends)
        if (ends, shape) not in _FORMS or (shape == "point" and lengths):
            return
        if shape == "point":
            lengths = _lengths(beam, group[0].start)
        forms = _FORMS[ends, shape][("moment", "shear", "deflection").index(effect)]
        terms.append(forms.format(w=size.symbol, EI=EI).split("|"))
    for chosen in product(*terms):
        yield " + ".join(chosen), lengths


def _shape(beam: Beam, group: list[Acting], ends: str) -> tuple[str, Value]:
    load, L = group[0], beam.length
    size = load.first or load.last
    if load.kind == "line" and len(group) == 1 and (load.start, load.end) == (0, L):
        if load.first is load.last:
            return "uniform", size
        return "triangle" if not (load.first and load.last) else "", size
    if load.kind != "point":
        return "", size
    places = sorted(each.start for each in group)
    spaced = all(isclose(x, L * n / (len(places) + 1)) for n, x in enumerate(places, 1))
    if spaced and ends != "cantilever":
        return str(len(places)), size
    if len(places) > 1:
        return "", size
    at_tip = ends == "cantilever" and places[0] == beam.nodes[beam.supports.index("free")]
    return "tip" if at_tip else "point", size


def _lengths(beam: Beam, x: float) -> list[Value]:
    near, far = ("B", "A") if beam.supports[0] == "free" else ("A", "B")
    a = x if near == "A" else beam.length - x
    return [
        Value("a", a, Span, f"From {near} to the load", "geometry"),
        Value("b", beam.length - a, Span, f"From {far} to the load", "geometry"),
    ]
