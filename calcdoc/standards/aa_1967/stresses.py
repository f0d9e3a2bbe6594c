"""Work a specification for one metal, printing each constant the first time it is needed."""

import re
from collections.abc import Callable
from functools import cache, cached_property
from typing import NamedTuple

from calcdoc.record import Log, Value
from calcdoc.record.expression import Name, walk
from calcdoc.record.parser import parse
from calcdoc.record.value import Reference
from calcdoc.standards.aa_1967 import constants
from calcdoc.standards.aa_1967.curves import plot
from calcdoc.standards.aa_1967.material import PROPERTIES
from calcdoc.standards.aa_1967.metal import Metal
from calcdoc.standards.aa_1967.source import AA, FACTORS
from calcdoc.standards.aa_1967.specifications import (
    AS_PARENT,
    BUCKLING,
    PLATEAU_ENDS,
    ROUND_TUBES,
    STRENGTH,
    Buckling,
)
from calcdoc.standards.aluminum.constants import first_root, tube_intersection
from calcdoc.units import Number

_WELDED_STRENGTHS = {s: f"{s}w" for s in ("F_ty", "F_cy", "F_sy", "F_bu", "F_by", "k_t", "k_c")}
_WELDED_STRENGTHS["F_tu"] = "0.9 * F_tuw"
_WELDED_TUBES = {s: f"{s}w" for s in ("B_t", "D_t", "C_t", "B_tb", "D_tb", "C_tb")}
_SYMBOL = re.compile(r"[A-Za-z]\w*")


def renamed(formula: str, names: dict[str, str]) -> str:
    return _SYMBOL.sub(lambda match: names.get(match[0], match[0]), formula)


@cache
def _symbols(formula: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(n.name for n in walk(parse(formula)) if isinstance(n, Name)))


class Point(NamedTuple):
    """A point on a specification's curve."""

    number: int
    slenderness: float
    welded: bool


class Allowable(NamedTuple):
    stress: Value
    point: Point | None = None

    @property
    def source(self) -> Reference:
        return self.stress.clause


class Stresses:
    """The allowable stresses of one metal in one kind of structure, worked on one log.

    If `brief`, the buckling constants that Table 3.3.1b lists are quoted and not derived.
    """

    def __init__(self, log: Log, metal: Metal, structure: str, brief: bool = False) -> None:
        self.log, self.metal, self.structure = log, metal, structure
        self._quotes = brief and log.recording and metal.is_tabulated
        self.table = AA.cite("Table 3.3.4b" if metal.is_aged else "Table 3.3.4a")
        self._known: dict[str, Value] = dict(FACTORS[structure])
        self._formulas: dict[tuple[int, bool], Buckling] = {}
        self._plateaus: dict[tuple[int, bool], str] = {}
        self._limits: dict[tuple[int, bool], tuple[Value | None, Value]] = {}
        self._worked: dict[object, Allowable] = {}
        self._drawn: set[Point] = set()
        self._limits_worked: dict[tuple[int, bool, str], Value] = {}
        self.listed: set[tuple[int, bool]] = set()
        """The specifications, welded or not, whose S_1 and S_2 stand in a table on the page."""

    def __getitem__(self, symbol: str) -> Value:
        """A property, a factor or a buckling constant."""
        if symbol not in self._known:
            self._known[symbol] = self._find(symbol)
        return self._known[symbol]

    def _find(self, symbol: str) -> Value:
        metal = self.metal
        if symbol in PROPERTIES:
            return metal[symbol]
        if symbol in ("k_t", "k_c", "k_tw"):
            coefficient: Value = getattr(metal, symbol)
            return coefficient
        if symbol == "k_cw":
            return Value(symbol, 1.0, Number, "Coefficient at a weld", AA.cite("Table 3.3.5"))
        if symbol in constants.CRIPPLING:
            k = constants.CRIPPLING[symbol][metal.is_aged]
            return Value(symbol, k, Number, "Crippling coefficient", self.table)
        if self._quotes and symbol[0] in "BCD" and not symbol.endswith("w"):
            exact = self._quiet[symbol]
            note = constants.description(symbol)
            return Value(symbol, exact, exact.kind, note, AA.cite("Table 3.3.1b"))
        if symbol in ("C_t", "C_tw"):
            return self._tube_intersection(symbol)
        note = constants.description(symbol)
        if symbol.endswith("w"):
            names = _WELDED_TUBES | {"F_cy": "F_cyw", "F_y": "F_cyw"}
            formula = renamed(constants.STRAIN_HARDENED[symbol[:-1]], names)
            return self.let(symbol, formula, note, AA.cite("7.1.2, Table 3.3.4a"))
        if symbol == "F_y" and metal.lacks("F_ty"):
            # Table 3.3.1b shows that F_cy is the lesser for every such alloy.
            return self.let(symbol, "F_cy", note, AA.cite("Table 3.3.1b"))
        formulas = constants.AGED if metal.is_aged else constants.STRAIN_HARDENED
        return self.let(symbol, formulas[symbol], note, self.table)

    def _tube_intersection(self, symbol: str) -> Value:
        w = symbol.removeprefix("C_t")
        C_t, meet = tube_intersection(self[f"B_t{w}"], self[f"D_t{w}"], self["E"])
        note = f"Where the curves {'meet' if meet else 'come nearest'}, solved"
        return Value(symbol, C_t, Number, note, AA.cite("Table 3.3.4a") if w else self.table)

    def scope(self, formula: str, using: tuple[Value, ...]) -> list[Value]:
        given = {value.symbol: value for value in using}
        return [given[s] if s in given else self[s] for s in _symbols(formula)]

    def let(self, symbol: str, formula: str, note: str, clause: Reference, *using: Value) -> Value:
        """Work a formula over `using` and this metal's own symbols."""
        return self.log.let(symbol, formula, self.scope(formula, using), note, clause)

    def number(self, formula: str, slenderness: float = 0.0) -> float:
        """A formula's value, with no step printed for it."""
        scope = self.scope(formula, (Value("lamb", slenderness, Number),))
        return parse(formula).evaluate({value.symbol: value for value in scope})

    # Specifications 1 to 6

    def strength(self, number: int, welded: bool = False, symbol: str = "") -> Value:
        spec, symbol = STRENGTH[number], symbol or f"F_{number}{'w' * welded}"
        if (number, welded, symbol) not in self._worked:
            formula = f"min({spec.yielding}, {spec.ultimate})"
            note = f"Specification {number}: {spec.use}"
            if welded:
                formula, note = renamed(formula, _WELDED_STRENGTHS), f"{note}, at a weld"
            elif number in (5, 6) and self.metal.yield_governs_bearing():
                formula, note = spec.yielding, f"{note}; Table 5.1.1a shows that yield governs"
            clause = AA.cite(f"3.4.{number}{', 7.1.2' * welded}")
            stress = self.let(symbol, formula, note, clause)
            self._worked[number, welded, symbol] = Allowable(stress)
        return self._worked[number, welded, symbol].stress

    # Specifications 7 to 21

    def formulas(self, number: int, welded: bool) -> Buckling:
        if (number, welded) not in self._formulas:
            spec, names = BUCKLING[number], dict[str, str]()
            if welded and not (number in AS_PARENT and self._weld_is_strong()):
                names |= _WELDED_STRENGTHS
            if welded and number in ROUND_TUBES:
                names |= _WELDED_TUBES
            own = [renamed(formula, names) for formula in spec[2:]]
            self._formulas[number, welded] = Buckling(spec.title, spec.slenderness, *own)
            self._plateaus[number, welded] = renamed(PLATEAU_ENDS.get(number, ""), names)
        return self._formulas[number, welded]

    def _weld_is_strong(self) -> bool:
        if self["F_cyw"] <= 0.9 * self["F_cy"] * (1 + 1e-9):
            return False
        using = [self["F_cyw"], self["F_cy"]]
        note = "The weld keeps the parent metal's stress"
        return self.log.test("F_cyw > 0.9 * F_cy", using, note, "", AA.cite("Table 3.3.5"))

    def limits(self, number: int, welded: bool = False) -> tuple[Value | None, Value]:
        """S_1 and S_2, unprinted. With no inelastic range, S_2 ends the stocky one."""
        if (number, welded) not in self._limits:
            quiet = self._quiet
            S_1, S_2 = (quiet._limit(number, welded, name) for name in ("S_1", "S_2"))
            self._limits[number, welded] = (
                (S_1, S_2) if S_1 < S_2 else (None, quiet._end_of_plateau(number, welded))
            )
        return self._limits[number, welded]

    def _limit(self, number: int, welded: bool, name: str) -> Value:
        if (number, welded, name) not in self._limits_worked:
            formula = getattr(self.formulas(number, welded), name)
            note = f"End of the {'stocky' if name == 'S_1' else 'inelastic'} range"
            found = self.let(name, formula, note, AA.cite("Table 3.3.6"))
            self._limits_worked[number, welded, name] = found
        return self._limits_worked[number, welded, name]

    def _work_limits(self, number: int, welded: bool, deciding: str) -> None:
        """Print both limits, or only those in `deciding` if a table has shown the two."""
        spec = self.formulas(number, welded)
        if (number, welded) in self.listed:
            self._introduce(spec.stocky)
        else:
            self._introduce(f"{spec.stocky} * {spec.S_1} * {spec.S_2} * {spec.inelastic}")
            deciding = "S_1 S_2"
        if self.limits(number, welded)[0] is not None:
            for name in ("S_1", "S_2"):
                if name in deciding:
                    self._limit(number, welded, name)
        elif (number, welded, "") not in self._limits_worked:
            test, note = f"{spec.S_1} >= {spec.S_2}", "No inelastic range"
            using = self.scope(f"{spec.S_1} + {spec.S_2}", ())
            self.log.test(test, using, note, note, AA.cite("Table 3.3.6"))
            self._limits_worked[number, welded, ""] = self._end_of_plateau(number, welded)

    def _introduce(self, formula: str) -> None:
        """Print together what a formula looks up, ahead of any constant that is derived."""
        symbols = [symbol for symbol in _symbols(formula) if symbol != "lamb"]
        self.log.show(*(self[s] for s in symbols if s[0] not in "BCD"))
        if not self._quotes:
            self.log.show(self["E"])
        self.log.show(*(self[s] for s in symbols))

    def _end_of_plateau(self, number: int, welded: bool) -> Value:
        spec, cited = self.formulas(number, welded), AA.cite(f"3.4.{number}")
        if formula := self._plateaus[number, welded]:
            return self.let("S_2", formula, "Where (a) meets (c)", cited)
        stocky, S_2 = self.number(spec.stocky), self.number(spec.S_2)
        beyond = self._beyond(number, welded)
        found = first_root(lambda x: beyond(x) - stocky, S_2 / 2, S_2 * 1000)
        return Value("S_2", found, Number, "Where (a) meets (c), solved", cited)

    def _beyond(self, number: int, welded: bool) -> Callable[[float], float]:
        """The slender range's curve."""
        if formula := self.formulas(number, welded).slender:
            return lambda x: self.number(formula, x)
        return self._quiet.curve(10, welded)

    @cached_property
    def _quiet(self) -> "Stresses":
        if not self.log.recording and type(self) is Stresses:
            return self
        return Stresses(self.log.trial(), self.metal, self.structure)

    def curve(self, number: int, welded: bool) -> Callable[[float], float]:
        return lambda x: self._quiet._buckling(number, Value("lamb", x, Number), welded, "F")

    def buckling(
        self, number: int, lamb: Value, welded: bool = False, symbol: str = ""
    ) -> Allowable:
        symbol = symbol or f"F_{number}{'w' * welded}"
        key = number, float(lamb), welded, symbol
        if key not in self._worked:
            stress = self._buckling(number, lamb, welded, symbol)
            self._worked[key] = Allowable(stress, Point(number, lamb, welded))
        return self._worked[key]

    def braced(self, number: int, note: str, welded: bool, symbol: str) -> Allowable:
        """The stress of the stocky range, where the slenderness is nil."""
        formula, clause = self.formulas(number, welded).stocky, AA.cite(f"3.4.{number}(a)")
        return Allowable(self.let(symbol, formula, note, clause))

    def _buckling(self, number: int, lamb: Value, welded: bool, symbol: str) -> Value:
        spec, x = self.formulas(number, welded), lamb.symbol
        S_1, S_2 = self.limits(number, welded)
        if lamb <= (S_2 if S_1 is None else S_1):
            letter, name, formula = "a", "Stocky", spec.stocky
            test = f"{x} <= {'S_2' if S_1 is None else 'S_1'}"
        elif lamb <= S_2:
            letter, name, formula, test = "b", "Inelastic", spec.inelastic, f"S_1 < {x} <= S_2"
        else:
            letter, name, formula, test = "c", "Slender", spec.slender, f"{x} > S_2"
        if self.log.recording:
            self._work_limits(number, welded, test)
        clause = AA.cite(f"3.4.{number}({letter})")
        note = f"{name} range" if formula else "Slender range: as specification 10"
        self.log.test(test, [lamb, S_2, S_2 if S_1 is None else S_1], note, note, clause)
        if not formula:
            return self._buckling(10, lamb, welded, symbol)
        note = f"Specification {number}{', at a weld' * welded}"
        return self.let(symbol, renamed(formula, {"lamb": x}), note, clause, lamb)

    def unwelded_limit(self, number: int) -> Value:
        """S_2 of the parent metal, which 4.7 refers to."""
        S_2 = self._quiet.limits(number)[1]
        return Value("S_2", S_2, Number, f"Of specification {number}", S_2.clause)

    def draw(self, found: Allowable, matters: bool = True) -> None:
        """The specification's curve, with the point that was used. The first is always drawn."""
        point = found.point
        if not self.log.recording or not point or point in self._drawn:
            return
        if self._drawn and not matters:
            return
        limits = self.limits(point.number, point.welded)
        self._drawn.add(point)
        places = (True, False) if point.welded else (False,)
        curves = [self.curve(point.number, welded) for welded in places]
        self.log.figure(plot(self.log.display, point.number, point.slenderness, limits, curves))
