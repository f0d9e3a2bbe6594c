"""What the limit states share while they are worked on one log: the metal, and the factors."""

import re
from collections.abc import Callable
from math import sqrt
from typing import Any, NamedTuple, TypeVar, cast

from calcdoc import ties
from calcdoc.record import Clause, Log, Value
from calcdoc.record.source import Citation
from calcdoc.record.value import Reference
from calcdoc.standards.adm_2020.material import E, Metal
from calcdoc.standards.adm_2020.source import ADM, Factors, resting_on
from calcdoc.standards.aluminum.constants import AGED_SLOPES, SLOPES, tube_intersection
from calcdoc.units import Number

T = TypeVar("T")

_SYMBOL = re.compile(r"\b(?:[BCDF]_[a-z]+|E)\b")

_PLAIN = SLOPES | {
    "B_c": 'F_cy * (1 + sqrt(F_cy / "1000 ksi"))',
    "B_p": 'F_cy * (1 + (F_cy / "440 ksi") ** (1 / 3))',
    "B_t": 'F_cy * (1 + (F_cy / "6500 ksi") ** (1 / 5))',
    "B_s": 'F_sy * (1 + (F_sy / "240 ksi") ** (1 / 3))',
    "B_br": '1.3 * F_cy * (1 + (F_cy / "340 ksi") ** (1 / 3))',
    "D_br": "B_br / 20 * sqrt(6 * B_br / E)",
    "C_br": "2 * B_br / (3 * D_br)",
    "B_tb": "1.5 * B_t",
    "C_tb": "(B_tb - B_t) / (D_tb - D_t)",
}
"""Table B.4.1: tempers O, H and T1 to T4, and weld-affected metal of any temper."""
_AGED = (
    _PLAIN
    | AGED_SLOPES
    | {
        "B_c": 'F_cy * (1 + sqrt(F_cy / "2250 ksi"))',
        "B_p": 'F_cy * (1 + (F_cy / "1500 ksi") ** (1 / 3))',
        "B_t": 'F_cy * (1 + (F_cy / "50000 ksi") ** (1 / 5))',
        "B_s": 'F_sy * (1 + (F_sy / "800 ksi") ** (1 / 3))',
    }
)
"""Table B.4.2: tempers T5 to T9."""
_ROLES = {"B": "Intercept", "D": "Slope", "C": "Intersection"}
_USES = {"c": "members", "p": "flats", "t": "round walls", "s": "shear"}
_USES |= {"br": "flats in bending", "tb": "round walls in bending"}
_POSTBUCKLING = {"k_1": (0.50, 0.35), "k_2": (2.04, 2.27), "k_1b": (0.50,) * 2, "k_2b": (2.04,) * 2}


class Strength(NamedTuple):
    """An available strength, and the limit state that governs it."""

    value: Value
    state: str

    @property
    def clause(self) -> Reference:
        return self.value.clause


def valued(number: float, symbol: str = "", kind: object = Number, note: str = "") -> Value:
    return number if isinstance(number, Value) else Value(symbol, number, kind, note)


class Working:
    """It makes no checks, so all trial logs can share one."""

    def __init__(self, log: Log, metal: Metal, method: str) -> None:
        self.log, self.metal, self.method = log, metal, method
        self._done: dict[object, Any] = {}

    def once(self, key: object, work: Callable[[], T]) -> T:
        if key not in self._done:
            self._done[key] = work()
        return cast(T, self._done[key])

    def let(
        self,
        symbol: str,
        formula: str,
        note: str,
        cited: Reference,
        kind: object = None,
        **using: Value,
    ) -> Value:
        """Work a formula in which `{name}` stands for one of `using`. It inherits any dagger."""
        values: dict[str, Value] = {}
        for name, value in using.items():
            if any(other.symbol == value.symbol and other != value for other in values.values()):
                value = Value(
                    f"{value.symbol}_{len(values)}", value, value.kind, value.note, value.clause
                )
            if f"{{{name}}}" in formula:
                values[name] = value
        text = formula.format(**{name: value.symbol for name, value in values.items()})
        cited = resting_on(cited, *values.values())
        return self.log.let(symbol, text, values.values(), note, cited, kind)

    def run(self, clause: Clause[..., float], *args: float, cite: str = "", **names: str) -> Value:
        """Work a clause, under other symbols or another number. It inherits any dagger."""
        cited = resting_on(clause.citation.source.cite(cite or clause.citation.number), *args)
        assert isinstance(cited, Citation)
        return valued(self.log.run(clause.citing(cited).named(**names), *args))

    def of(self, symbols: str, welded: bool = False) -> list[Value]:
        """Strengths and buckling constants, as `F_cy B_c D_c`, of plain or weld-affected metal."""
        return [self.one(symbol, welded) for symbol in symbols.split()]

    def one(self, symbol: str, welded: bool = False) -> Value:
        return (
            E if symbol == "E" else self.once((symbol, welded), lambda: self._find(symbol, welded))
        )

    def _find(self, symbol: str, welded: bool) -> Value:
        metal, own, where = self.metal, symbol + "w" * welded, ", welded" * welded
        is_aged = metal.is_aged and not welded
        if own in metal.values:
            return metal.values[own]
        if symbol == "F_cy":
            F_ty, cited = self.one("F_ty", welded), ADM.cite("Table A.4.1")
            formula = "0.9 * {F}" if metal.temper[0] == "H" and not welded else "{F}"
            return self.let(own, formula, f"Compressive yield{where}", cited, F=F_ty)
        if symbol in ("F_sy", "F_su"):
            note = f"Shear {'yield' if symbol == 'F_sy' else 'strength'}{where}"
            F_t = self.one(f"F_t{symbol[-1]}", welded)
            return self.let(own, "0.6 * {F}", note, ADM.cite("Table A.4.1"), F=F_t)
        if symbol in _POSTBUCKLING:
            size = _POSTBUCKLING[symbol][is_aged]
            return Value(own, size, Number, f"Postbuckling{where}", ADM.cite("Table B.4.3"))
        note = f"{_ROLES[symbol[0]]}, {_USES[symbol[2:]]}{where}"
        cited = ADM.cite(f"Table B.4.{1 + is_aged}")
        if symbol == "C_t":
            B_t, D_t = self.of("B_t D_t", welded)
            return Value(
                own, sqrt(tube_intersection(B_t, D_t, E)[0]), Number, f"{note}, by trial", cited
            )
        formula = (_AGED if is_aged else _PLAIN)[symbol]
        using = {name: self.one(name, welded) for name in _SYMBOL.findall(formula)}
        return self.let(own, _SYMBOL.sub(r"{\g<0>}", formula), note, cited, None, **using)

    def available(self, symbol: str, what: str, *states: tuple[Value, Factors, str]) -> Strength:
        """The least of some nominal strengths, each after its own factor."""
        lrfd = self.method == "lrfd"

        def factored(state: tuple[Value, Factors, str]) -> float:
            return state[0] * state[1].phi if lrfd else state[0] / state[1].Omega

        groups: dict[Value, list[str]] = {}
        for nominal, by, _ in states:
            groups.setdefault(by.phi if lrfd else by.Omega, []).append(nominal.symbol)
        terms = []
        for factor, symbols in groups.items():
            R_n = f"min({', '.join(symbols)})" if symbols[1:] else symbols[0]
            terms.append(f"{factor.symbol} * {R_n}" if lrfd else f"{R_n} / {factor.symbol}")
        nominal, by, name = ties.least(states, factored)
        formula = f"min({', '.join(terms)})" if terms[1:] else terms[0]
        note, using = (
            f"{'Design' if lrfd else 'Allowable'} {what}",
            [*groups, *(s[0] for s in states)],
        )
        cited = resting_on(nominal.clause, by.phi if lrfd else by.Omega)
        return Strength(self.log.let(symbol, formula, using, note, cited, nominal.kind), name)
