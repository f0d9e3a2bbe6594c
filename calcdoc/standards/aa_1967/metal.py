"""The properties that a `material` stands for."""

import math
import re
from collections.abc import Iterable
from contextlib import suppress
from itertools import combinations

from calcdoc.errors import InputError
from calcdoc.record import INPUT, Value
from calcdoc.standards.aa_1967.alloys import YIELD_GOVERNS, Row, rows_of
from calcdoc.standards.aa_1967.fillers import fillers_for, is_too_weak
from calcdoc.standards.aa_1967.material import PROPERTIES, Alloy
from calcdoc.standards.aa_1967.source import AA
from calcdoc.ties import least
from calcdoc.units import Number, Stress, inch

_YIELDS = ("F_ty", "F_cy")
_FOLLOWS: dict[str, tuple[str, ...]] = {
    **dict.fromkeys((*_YIELDS, "F_sy", "F_by"), _YIELDS),
    **dict.fromkeys(("F_bu", "F_su"), ("F_tu",)),
}
"""A tabulated strength falls in proportion with any of these that is given below the table's."""

LOWER_BOUNDS = {
    "F_tu": (0.47, "F_bu"),
    "F_ty": (1.0, "F_cy"),
    "F_bu": (1.8, "F_tu"),
    "F_by": (1.5, "F_cy"),
}
"""For an illegible strength: a ratio to another that no legible row falls below. For F_ty, Table
3.3.1b shows that F_cy is the lesser in each row that has lost it."""


def _key(symbol: str) -> str:
    return symbol.replace("_", "")


def _needs_thickness(rows: list[Row], symbol: str) -> bool:
    """Thickness alone parts the rows. For bearing, the book's own tables take the least."""
    pairs = [(a, b) for a, b in combinations(rows, 2) if a.strengths[symbol] != b.strengths[symbol]]
    apart = all(a.most < b.least or b.most < a.least for a, b in pairs)
    return bool(pairs) and apart and not symbol.startswith("F_b")


class Metal:
    """An alloy's properties. One that the tables do not give is asked for when it is needed.

    `thicknesses` are those of the part that is made of it. Where several rows of a table may be
    meant, the lowest strength stands. `path` leads to its key in the input. An illegible strength
    gets a lower bound, unless the book's `exact` stresses are wanted and the bound would set them.
    """

    def __init__(
        self,
        spec: Alloy,
        thicknesses: Iterable[float] = (),
        path: tuple[str, ...] = ("material",),
        pipe_size: float = math.inf,
        exact: bool = False,
    ) -> None:
        self.spec, self.path, self._exact = spec, path, exact
        self.alloy, _, self.temper = spec.alloy.partition("-")
        self.thicknesses = [*thicknesses, *filter(None, [spec.thickness])]
        self._pipe_size = pipe_size
        self.is_listed = bool(rows_of(spec.alloy))
        self.name = f"{spec.alloy} {(spec.product or '').replace('-', ' ')}".strip()
        self._values: dict[str, Value] = {}
        if self.is_listed and not all(self._rows(welded=False)):
            if not all(map(spec.own, ("F_ty", "F_cy", "E"))):
                raise self._not_listed()
            self.is_listed = False

    @property
    def is_tabulated(self) -> bool:
        """Its buckling constants are those of Table 3.3.1b."""
        return self.is_listed and not any(map(self.spec.own, ("F_ty", "F_cy", "F_sy", "E")))

    @property
    def is_aged(self) -> bool:
        """Its temper is T5 to T9, which Table 3.3.4b is for."""
        return bool(re.match("T[5-9]", self.temper))

    @property
    def filler(self) -> str | None:
        return self.spec.filler or next(iter(fillers_for(self.alloy, self.alloy)), None)

    def _rows(self, welded: bool) -> list[list[Row]]:
        """For each thickness, the rows that may be meant."""
        products = set(self.spec.products)
        found = [
            row
            for row in rows_of(self.spec.alloy, welded)
            if (not products or not row.products or products & set(row.products))
            and (not row.fillers or self.filler in row.fillers)
        ]

        def fits(row: Row, t: float | None) -> bool:
            # Where pipe has rows of its own, they go by its size and not by its wall.
            if row.products == ("pipe",):
                return row.covers(min(self._pipe_size, 100 * inch))
            return t is None or row.covers(t)

        sizes: list[float | None] = [*self.thicknesses] or [None]
        return [[row for row in found if fits(row, t)] for t in sizes]

    @property
    def is_vague(self) -> bool:
        """It may be any of several kinds of stock, whose strengths differ."""
        groups = self._rows(welded=False) if self.is_listed else []
        return any(row.strengths != rows[0].strengths for rows in groups for row in rows)

    def _not_listed(self) -> InputError:
        rows = rows_of(self.spec.alloy)
        listed = "; ".join(f"{' or '.join(row.products)}, {row.thicknesses}" for row in rows)
        if self.temper in ("T6", "T651"):
            other = f"{self.alloy}-{'T651' if self.temper == 'T6' else 'T6'}"
            if set(self.spec.products) & {p for row in rows_of(other) for p in row.products} - {
                p for row in rows for p in row.products
            }:
                listed += f". It lists that product as {other}"
        sizes = " and ".join(f"{t / inch:.3f}" for t in sorted(set(self.thicknesses)))
        what = self.name + (f", {sizes} in thick" if sizes else "")
        return InputError(
            f"Table 3.3.1a does not list {what}. It has: {listed}. For other stock, give its "
            "strengths, Fty and Fcy among them, and E.",
            *self.path,
        )

    def _ask(self, why: str, key: str) -> InputError:
        return InputError(f"{why} Give {key}.", *self.path)

    def __getitem__(self, symbol: str) -> Value:
        if symbol not in self._values:
            self._values[symbol] = self._no_stronger_at_a_weld(self._find(symbol))
        return self._values[symbol]

    def _no_stronger_at_a_weld(self, found: Value) -> Value:
        symbol, parent = found.symbol, found.symbol.removesuffix("w")
        if parent == symbol or parent not in PROPERTIES:
            return found
        is_given = self.spec.own(parent)
        if not (is_given or self.spec.own(symbol) or self._share(parent) < 1):
            return found
        try:
            unwelded = self[parent]
        except InputError:
            return found
        if found <= unwelded:
            return found
        if not parent.startswith("F_b") and (is_given or self._share(parent) == 1):
            raise InputError(f"{_key(symbol)} cannot be more than {_key(parent)}.", *self.path)
        return Value(symbol, unwelded, Stress, f"{found.note}, as unwelded", INPUT)

    def _given_over_listed(self, symbol: str) -> float:
        given, groups = self.spec.own(symbol), self._rows(symbol.endswith("w"))
        listed = [row.strengths[symbol] for rows in groups for row in rows if given]
        least = min(filter(None, listed), default=None) if self.is_listed else None
        return given / least if given and least and given < least * 0.99 else 1.0

    def _share(self, symbol: str) -> float:
        """The part of its tabulated value that a strength keeps."""
        parent, w = symbol.removesuffix("w"), "w" * symbol.endswith("w")
        leaders = _FOLLOWS.get(parent, ())
        if symbol == "F_by" and self._lost_bearing():
            leaders += ("F_tu",)  # It stands for the lost F_bu as well.
        return min((self._given_over_listed(each + w) for each in leaders), default=1.0)

    def lowered(self) -> list[str]:
        """The keys that are given below the table's values, and that other strengths follow."""
        symbols = (each + w for w in ("", "w") for each in ("F_tu", *_YIELDS))
        return [_key(symbol) for symbol in symbols if self._given_over_listed(symbol) < 1]

    def _lower_bound(self, symbol: str, row: Row) -> Value:
        ratio, other = LOWER_BOUNDS[symbol]
        bound = ratio * (row.strengths[other] or 0) * self._share(symbol)
        # Above 1.95/1.65 of the yield strength, the tensile strength sets no allowable stress.
        if self._exact and not (symbol == "F_tu" and bound > 1.2 * self["F_ty"]):
            key = _key(symbol)
            raise self._ask(f"{key} of {self.name} is illegible in Table 3.3.1a.", key)
        note = f"{PROPERTIES[symbol]}, illegible: at least {f'{ratio:g} ' * (ratio != 1)}`{other}`"
        return Value(symbol, bound, Stress, note, "lower bound")

    def _find(self, symbol: str) -> Value:
        note, key, welded = PROPERTIES[symbol], _key(symbol), symbol.endswith("w")
        if given := self.spec.own(symbol):
            return Value(symbol, given, Stress, note, INPUT)
        groups = self._rows(welded)
        if not self.is_listed or not all(groups):
            table = "3.3.2" if welded else "3.3.1a"
            raise self._ask(f"Table {table} has no {key} for this {self.name}.", key)
        # A fillet's filler is checked for the pair of alloys that it joins.
        if welded and symbol != "F_suw" and is_too_weak(self.filler, self.alloy):
            listed = ", ".join(fillers_for(self.alloy, self.alloy))
            why = f"Table 3.3.2 is for {self.alloy} welded with {listed}; {self.filler} is weaker."
            raise self._ask(why, f"another filler, or {key}")
        if any(_needs_thickness(rows, symbol) for rows in groups):
            raise self._ask(f"the tables give {self.name} more than one {key}.", "thickness")
        row = least((r for rows in groups for r in rows), key=lambda r: r.strengths[symbol] or 0)
        if row.strengths[symbol] is None:
            return self._lower_bound(symbol, row)
        if (share := self._share(symbol)) < 1:
            size = share * (row.strengths[symbol] or 0)
            return Value(symbol, size, Stress, f"{note}, lowered in proportion", INPUT)
        cited = AA.cite(f"Table {row.tables[symbol]}")
        return Value(symbol, row.strengths[symbol] or 0, Stress, note, cited)

    def certain(self) -> list[Value]:
        """Those of the principal properties that are not in doubt."""
        found = []
        for symbol in ("F_tu", "F_ty", "F_cy", "F_sy", "E"):
            with suppress(InputError):
                found += [self[symbol]] * (not self.lacks(symbol))
        return found

    def _lost_bearing(self) -> list[bool]:
        """For each row, whether its F_bu is lost. Empty if none is, or if it is given."""
        lost = [r.strengths["F_bu"] == YIELD_GOVERNS for rs in self._rows(False) for r in rs]
        return lost if any(lost) and not self.spec.Fbu else []

    def yield_governs_bearing(self) -> bool:
        """F_bu is illegible, and Table 5.1.1a shows that the tabulated F_by governs."""
        if not (lost := self._lost_bearing()):
            return False
        if self.spec.Fby or not self.is_listed:
            raise self._ask(f"Fbu of {self.name} is illegible in Table 3.3.1a.", "Fbu")
        return all(lost)

    def lacks(self, symbol: str) -> bool:
        """The value is illegible, and was not given."""
        rows = [row for rows in self._rows(welded=False) for row in rows]
        lost = self.is_listed and all(row.strengths[symbol] is None for row in rows)
        return lost and not self.spec.own(symbol)

    @property
    def k_t(self) -> Value:
        if self.spec.kt:
            return Value("k_t", self.spec.kt, Number, "Tension coefficient")
        if not rows_of(self.spec.alloy):
            raise self._ask(f"Table 3.3.5 has no kt for {self.spec.alloy}.", "kt")
        k_t = 1.25 if self.alloy.endswith("2014") else 1.0
        return Value("k_t", k_t, Number, "Tension coefficient", AA.cite("Table 3.3.5"))

    @property
    def k_tw(self) -> Value:
        """Table 3.3.5 has none for 2014, which keeps that of the parent metal."""
        k = self.k_t
        return Value("k_tw", k, Number, "Coefficient at a weld", k.clause)

    @property
    def k_c(self) -> Value:
        """An alloy that is not listed gets the larger of the table's two values."""
        higher = self.alloy.endswith(("2014", "6061", "6063")) or not rows_of(self.spec.alloy)
        k_c = 1.12 if higher else 1.10
        return Value("k_c", k_c, Number, "Column coefficient", AA.cite("Table 3.3.5"))
