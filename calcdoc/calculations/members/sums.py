"""The loads of one state, factored and summed where they stand together."""

from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import NamedTuple

from calcdoc.analysis.beam import LoadKind
from calcdoc.analysis.combinations import Combination
from calcdoc.calculations.members.applied import Applied
from calcdoc.record import Log, Value
from calcdoc.record.parser import positional
from calcdoc.units import Moment

Term = tuple[float, tuple[Value, ...]]
"""A factor on a load, or on a load times its eccentricity."""

_LETTERS = {"line": "w", "point": "P", "moment": "C"}
_NAMES = {"line": "Line load", "point": "Point load", "moment": "Applied moment"}


class Acting(NamedTuple):
    kind: LoadKind
    start: float
    end: float
    first: Value
    last: Value


def term(factor: float, load: Applied) -> Term:
    return factor, (load.first, load.arm) if load.arm else (load.first,)


class Summer:
    """Prints each distinct sum once, under a symbol of its own."""

    def __init__(self, log: Log) -> None:
        self.log = log
        self.totals: dict[str, Value] = {}
        """Printed sums that may stand for their terms, by formula."""
        self._sums: dict[str, Value] = {}

    def formula(self, terms: Iterable[Term]) -> tuple[str, list[Value]]:
        """`1.2 * (w_D + w_sw) + 1.6 * w_L` in sheet syntax, and its values."""
        texts, using = [], list[Value]()
        for factor, run in groupby(terms, lambda each: round(each[0], 12)):
            products = [values for _, values in run]
            text = " + ".join(" * ".join(value.symbol for value in each) for each in products)
            if text in self.totals:
                products, text = [(self.totals[text],)], self.totals[text].symbol
            text = f"({text})" if products[1:] and factor != 1 else text
            times = f"{positional(abs(factor))} * " * (abs(factor) != 1)
            texts.append(f"{'-' if factor < 0 else '+'} {times}{text}")
            using += [value for each in products for value in each]
        return " ".join(texts).removeprefix("+ "), using

    def combined(
        self,
        symbol: str,
        terms: Sequence[Term],
        note: str,
        acting: Combination,
        kind: object,
        form: str = "{}",
    ) -> Value:
        formula, using = self.formula(terms)
        source = acting.source.cite(acting.number)
        return self.log.let(symbol, form.format(formula), using, note, source, kind)

    def acting(
        self, loads: Iterable[tuple[float, Applied]], combination: Combination, suffix: str
    ) -> list[Acting]:
        groups: dict[tuple[LoadKind, float, float, bool], list[tuple[float, Applied]]] = {}
        for factor, load in loads:
            if load.first or load.last:
                key = (load.load.kind, load.start, load.end, load.first is load.last)
                groups.setdefault(key, []).append((factor, load))
        found = []
        for (kind, start, end, _), own in sorted(groups.items()):
            # An end moment turns the far end counterclockwise.
            own = [(-f if load.kind == "end" and start else f, load) for f, load in own]
            first = self._sum(combination, kind, [term(*each) for each in own], suffix)
            lasts = [(f, (load.last,)) for f, load in own]
            last = self._sum(combination, kind, lasts, suffix) if kind == "line" else first
            found.append(Acting(kind, start, end, first, last))
        return found

    def _sum(
        self, acting: Combination, kind: LoadKind, terms: Sequence[Term], suffix: str
    ) -> Value:
        factor, values = terms[0]
        if (factor == 1 and not terms[1:] and not values[1:]) or not any(v[0] for _, v in terms):
            return values[0]
        if (formula := self.formula(terms)[0]) not in self._sums:
            symbol = stem = _LETTERS[kind] + suffix
            taken, number = {value.symbol for value in self._sums.values()}, 1
            while symbol in taken:
                symbol = f"{stem}_{(number := number + 1)}"
            note, of = f"{_NAMES[kind]}, {acting.name}", Moment if values[1:] else values[0].kind
            self._sums[formula] = self.combined(symbol, terms, note, acting, of)
        return self._sums[formula]
