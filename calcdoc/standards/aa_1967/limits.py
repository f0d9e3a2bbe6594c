"""The least of several allowable stresses: all in a table, then the lowest worked in full."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from calcdoc import ties
from calcdoc.standards.aa_1967.source import AA
from calcdoc.standards.aa_1967.specifications import BUCKLING
from calcdoc.standards.aa_1967.stresses import Allowable
from calcdoc.standards.aa_1967.working import Working
from calcdoc.units import Number, Stress


class Limit(NamedTuple):
    """One thing that may limit a stress."""

    what: str
    """The part, and why it gets its specification."""
    rule: str
    """The specification's number, or a clause."""
    work: Callable[[Working, str], Allowable | None]
    """Works the stress under a symbol. None where the rule turns out not to apply."""
    averaged: bool = False
    """It is listed as a part of an average, and is no limit by itself."""


def _row(w: Working, limit: Limit, found: Allowable, welded: bool) -> list[str | float | None]:
    what = limit.what + "; averaged" * limit.averaged
    if not limit.rule.isdigit() or int(limit.rule) not in BUCKLING:
        return [what, limit.rule, None, None, None, "", found.stress]
    number, slenderness = int(limit.rule), found.point.slenderness if found.point else 0.0
    S_1, S_2 = w.stresses.limits(number, welded)
    w.stresses.listed.add((number, welded))
    is_stocky = slenderness <= (S_2 if S_1 is None else S_1)
    name = "Stocky" if is_stocky else "Inelastic" if slenderness <= S_2 else "Slender"
    return [what, limit.rule, slenderness, S_1, S_2, name, found.stress]


def least(
    w: Working, symbol: str, limits: Sequence[Limit], caption: str, welded: bool
) -> Allowable:
    found = [(limit, each) for limit in limits if (each := limit.work(w.quiet, symbol))]
    # Of equal stresses, the first with a curve to show stands.
    lowest = ties.least(found, key=lambda p: (p[0].averaged, p[1].stress, not p[1].point))
    if not w.log.recording:
        return lowest[1]
    if len(found) > 1:
        numbers = [(heading, Number) for heading in ("`lamb`", "`S_1`", "`S_2`")]
        w.log.table(
            f"{caption}{', at a weld' * welded}; the one that governs is worked below",
            ["Part", "Spec.", *numbers, "Range", ("`F`", Stress)],
            [_row(w, *pair, welded) for pair in found],
            AA.cite("Table 3.3.6"),
            [found.index(lowest)],
        )
    return lowest[0].work(w, symbol) or lowest[1]
