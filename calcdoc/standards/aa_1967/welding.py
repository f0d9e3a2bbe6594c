"""What welds do to a member: 7.1.4 and 7.1.5."""

from collections.abc import Callable
from math import sqrt

from calcdoc.record import Value, clause
from calcdoc.standards.aa_1967.source import AA
from calcdoc.standards.aa_1967.stresses import Allowable
from calcdoc.standards.aa_1967.working import Working
from calcdoc.units import Area, Length, Number, Span, Stress, inch, ksi

ROOT_LENGTH = 2 * inch
"""The length heated by the weld at a cantilever's root, unless it is given."""


@clause(AA, "7.1.4")
def partly_welded_stress(F_n: Stress, F_w: Stress, A_w: Area, A: Area) -> Stress:
    """Part of the area is within 1 in of a weld."""
    F_pw = F_n - min(A_w / A, 1) * (F_n - F_w)
    return F_pw


@clause(AA, "7.1.5")
def welded_column_slenderness(lamb: Number, L_h: Length, L: Span, F_cyw: Stress) -> Number:
    """Slenderness increased for the welds, `L_w / r`."""
    if lamb > sqrt(250_000 * ksi / F_cyw):  # It buckles before the welds yield
        lamb_w = lamb
    else:  # The welds lower the buckling strength
        eta = min(L_h / L, 1)  # Part of the length that is heated
        lamb_w = lamb * sqrt((1 + 100 * eta) / (1 + eta * lamb**2 * F_cyw / (2500 * ksi)))
    return lamb_w


def lengthens(w: Working, cantilever: bool) -> bool:
    """Whether the welds are of those that lower the buckling strength."""
    at = w.options.welded and w.options.welded.at
    return at in ("span", "throughout") or bool(at and cantilever)


def increased(w: Working, lamb: Value, L: Value, cantilever: bool) -> Value:
    """A column's slenderness, where the whole section is taken as welded."""
    welds = w.options.welded
    if not welds or not lengthens(w, cantilever):
        return lamb
    L_h = Value("L_h", welds.length or ROOT_LENGTH, Length, "Length within 1 in of a weld")
    if L_h < (least := (2 if welds.at == "span" else 1) * inch) * (1 - 1e-9):
        note = "Length within 1 in of a weld, which cannot be as short as given"
        L_h = Value("L_h", least, Length, note, AA.cite("7.1.5"))
    worked = welded_column_slenderness.named(lamb_w=f"{lamb.symbol}w")
    found = w.log.run(worked, lamb, L if welds.at == "throughout" else L_h, L, w.stresses["F_cyw"])
    assert isinstance(found, Value)
    return found


def with_welds(
    w: Working,
    symbol: str,
    allowable: Callable[[bool, str], Allowable],
    whole: Callable[[], Value],
    in_bending: bool = False,
) -> Allowable:
    """An allowable stress, given how to find it with and without welds, under a symbol.

    `whole` gives the area that the stress acts on: the section's, or a beam flange's.
    """
    welds = w.options.welded
    if not welds:
        return allowable(False, symbol)
    if not welds.area:
        return allowable(True, symbol)
    A_w, A = Value("A_w", welds.area, Area, "Area within 1 in of a weld"), whole()
    if in_bending and welds.flange_area is not None:
        A_w = Value("A_wf", welds.flange_area, Area, "Flange within 1 in of a weld")
    notes = "So little is heated that the welds are neglected", "The welds count"
    if w.log.test(f"{A_w.symbol} < 0.15 * {A.symbol}", [A_w, A], *notes, AA.cite("7.1.4")):
        return allowable(False, symbol)
    plain, welded = allowable(False, f"{symbol}n"), allowable(True, f"{symbol}w")
    stress = w.log.run(partly_welded_stress.named(F_pw=symbol), plain.stress, welded.stress, A_w, A)
    assert isinstance(stress, Value)
    return Allowable(stress, welded.point)
