"""What every load type works with: its edition's citations, and tables read between their rows."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, ParamSpec, TypeVar

from calcdoc.analysis.combinations import ASCE_7_16, ASCE_7_22, CASES, case_type
from calcdoc.calculations.base import Context
from calcdoc.calculations.loads.site import NO_SITE, Site
from calcdoc.errors import InputError
from calcdoc.record import Calculation, Citation, Clause, Log, Source, Value
from calcdoc.record.calculation import Loads, Patch
from calcdoc.record.items import literal
from calcdoc.record.parser import positional
from calcdoc.record.source import Worked
from calcdoc.units import AreaLoad, Force, LineLoad, Number, unit

P = ParamSpec("P")
R = TypeVar("R")
T = TypeVar("T")

ASCE = ASCE_7_22
"""Clauses are written as this edition's, and cited as the site's."""
ONE_SOURCE = Source(
    "ASCE 7-22†",
    "Provisions of ASCE/SEI 7-22 that at most one secondary source confirms",
    "Confirm them against the standard.",
)
_ONE_SOURCE_16 = Source("ASCE 7-16†", ONE_SOURCE.title.replace("7-22", "7-16"), ONE_SOURCE.caution)
IBC = Source("IBC", "International Building Code, 2021 edition")


class Work:
    """A log, with the site whose edition it cites."""

    def __init__(self, log: Log, site: Site) -> None:
        self.log, self.site, self.is_22 = log, site, site.is_22

    def cite(self, number: str, in_7_16: str = "", *, dagger: bool = False) -> Citation:
        if self.is_22:
            return (ONE_SOURCE if dagger else ASCE_7_22).cite(number)
        return (_ONE_SOURCE_16 if dagger else ASCE_7_16).cite(in_7_16 or number)

    def run(self, clause: Clause[P, R], /, *args: P.args, **kwargs: P.kwargs) -> Any:
        """A clause's number is 7-22's, then after a | that of 7-16 where it differs."""
        cited = clause.citation
        own = self.cite(*cited.number.split("|"), dagger=cited.source is ONE_SOURCE)
        return self.log.run(clause.citing(own), *args, **kwargs)

    def hazard(self, part: T | None, name: str) -> T:
        if part is None:
            raise InputError(f"this needs '{name}' under the project's 'site'.", "type")
        return part

    def between(
        self,
        symbol: str,
        x: Value,
        xs: Sequence[float],
        ys: Sequence[float],
        note: str,
        cited: Citation,
        x_unit: str = "",
    ) -> Value:
        """A table's value at `x`, held beyond its ends. A `Value` in `ys` prints by its symbol."""
        low, high = bracket(xs, x / unit(x_unit))
        if low == high or ys[low] == ys[high]:
            return self.log.given(symbol, ys[low], Number, note, cited)
        a, b = (y.symbol if isinstance(y, Value) else positional(y) for y in (ys[low], ys[high]))
        start, step = (
            f'"{positional(n)} {x_unit}"' if x_unit else positional(n)
            for n in (xs[low], round(xs[high] - xs[low], 9))
        )
        again = f"({a})" if a.startswith("-") else a
        formula = f"{a} + ({b} - {again}) * ({x.symbol} - {start}) / {step}"
        return self.log.let(symbol, formula, [x, ys[low], ys[high]], note, cited, Number)

    def grid(
        self,
        symbol: str,
        x: Value,
        xs: Sequence[float],
        y: Value,
        ys: Sequence[float],
        rows: Sequence[Sequence[float]],
        note: str,
        cited: Citation,
        x_unit: str = "",
    ) -> Value:
        """The same in two directions: a row for each of `ys`."""
        low, high = bracket(ys, y)
        if low == high:
            return self.between(symbol, x, xs, rows[low], note, cited, x_unit)
        ends = [
            self.between(
                symbol + mark, x, xs, rows[n], f"At `{y.symbol}` = {ys[n]:g}", cited, x_unit
            )
            for mark, n in (("a", low), ("b", high))
        ]
        return self.between(symbol, y, (ys[low], ys[high]), ends, note, cited)

    def finish(self, loads: Loads, *chief: str) -> Calculation:
        self.log.assume(
            "The provisions of ASCE 7 were taken from published examples, the building code and "
            "other secondary sources, not from the standard's own text.",
            common=True,
        )
        return replace(self.log.finish(), loads=replace(loads, chief=chief))


def begin(context: Context) -> Work:
    if context.site is None:
        raise InputError(NO_SITE, "type")
    return Work(context.log, context.site)


def bracket(xs: Sequence[float], x: float) -> tuple[int, int]:
    """The entries on either side of `x`: the same one twice if it is on it, or beyond the end."""
    for index, each in enumerate(xs):
        if x <= each * (1 + 1e-9):
            return index - bool(index and x < each * (1 - 1e-9)), index
    return len(xs) - 1, len(xs) - 1


def at_most(x: float, limit: float) -> bool:
    """The rounding of other units does not carry a value past a limit."""
    return x <= limit + 1e-9 * abs(limit)


def source(context: Context, id: str, kind: str, *path: str | int) -> tuple[Calculation, Loads]:
    """Another load calculation, which must be of this type."""
    try:
        found = context.result(id.strip())
    except InputError as error:
        raise InputError(str(error), *path) from None
    if found.type != kind or not found.loads:
        raise InputError(f"{found.id} is of type {found.type}, not {kind}.", *path)
    return found, found.loads


def taken(record: Calculation, name: str, kind: object, note: str, symbol: str = "") -> Value:
    """One of another calculation's values."""
    cited = Worked(f"calculation {literal(record.id)}")
    return Value(symbol or name, record.values[name].si, kind, note, cited)


def patch_value(record: Calculation, patch: Patch) -> Value:
    kind = {"area": AreaLoad, "line": LineLoad, "point": Force}[patch.form]
    note = f"{CASES[case_type(patch.case)]} load: {patch.note}"
    return Value(patch.symbol, patch.size, kind, note, Worked(f"calculation {literal(record.id)}"))
