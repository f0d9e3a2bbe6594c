"""Put numbers into a formula so that the printed line can be re-keyed.

Two things serve the reader with a calculator. Where a line mixes feet with inches (or metres with
millimetres or centimetres) its numbers are given in the smaller unit, so no factor is hidden. And
where four figures would not give the printed result, the numbers get more.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from math import isclose

from calcdoc.record.expression import (
    Binary,
    Call,
    Expression,
    FormulaError,
    Measure,
    Name,
    Negative,
    quote,
    to_text,
    value_of,
    walk,
)
from calcdoc.ties import tied
from calcdoc.units import Display, Unit, unit
from calcdoc.units.kinds import kind_of_unit
from calcdoc.units.numbers import as_given, rounded

REKEY_TOLERANCE = 0.001
"""With the result's own rounding, well inside the 0.5 % that is promised."""

_SMALLER = {
    "us": {
        "ft": "in",
        "ft**2": "in**2",
        "kip*ft": "kip*in",
        "lbf*ft": "lbf*in",
        "kip/ft": "kip/in",
        "plf": "lbf/in",
    },
    "si": {"m": "mm", "m**2": "mm**2", "kN": "N", "kN*m": "N*mm", "kN/m": "N/mm"},
    "mks": {"m": "cm", "m**2": "cm**2", "kgf*m": "kgf*cm", "kgf/m": "kgf/cm"},
}
_SMALL = re.compile(r"\b(in|ksi|psi|mm|MPa|cm)\b")
_LARGE = re.compile(r"\b(ft|psf|ksf|pcf|m|kPa)\b")


@dataclass(slots=True)
class Shown:
    """A value in SI, with the unit and the digits it is printed in."""

    value: float
    unit: Unit
    number: str

    @property
    def text(self) -> str:
        return quote(self.number, self.unit.expression)

    def converted(self, target: Unit) -> "Shown":
        if target is self.unit:
            return self
        is_exact = isclose(float(self.number) * self.unit, self.value, rel_tol=1e-11)
        return Shown(self.value, target, (as_given if is_exact else rounded)(self.value / target))


@dataclass(frozen=True, slots=True)
class Template:
    """A formula with a numbered slot for each symbol, then one for each constant with a unit."""

    names: tuple[str, ...]
    measures: tuple[Measure, ...]
    text: str
    slotted: Expression
    choices: tuple[Call, ...]
    """Its calls to min and max."""

    def formula(self, symbols: Sequence[str]) -> str:
        return self.text.format(*symbols, *(measure.text for measure in self.measures))


@dataclass(frozen=True, slots=True)
class Working:
    substituted: str
    stages: tuple[str, ...]
    governs: tuple[int, ...]


@lru_cache(maxsize=4096)
def template(expression: Expression) -> Template:
    nodes = list(walk(expression))
    names = dict.fromkeys(node for node in nodes if isinstance(node, Name))
    measures = dict.fromkeys(node for node in nodes if isinstance(node, Measure))
    slots = {leaf: Name(f"{{{index}}}") for index, leaf in enumerate([*names, *measures])}

    def slotted(node: Expression) -> Expression:
        match node:
            case Name() | Measure():
                return slots[node]
            case Negative(operand):
                return Negative(slotted(operand))
            case Binary(operator, left, right):
                return Binary(operator, slotted(left), slotted(right))
            case Call(function, arguments):
                return Call(function, tuple(map(slotted, arguments)))
        return node

    tree = slotted(expression)
    choices = tuple(n for n in walk(tree) if isinstance(n, Call) and n.function in ("min", "max"))
    return Template(tuple(n.name for n in names), tuple(measures), to_text(tree), tree, choices)


def substitute(form: Template, operands: list[Shown], result: Shown, display: Display) -> Working:
    slots = operands + [_constant(m, [*operands, result], display) for m in form.measures]
    working_unit = result.unit
    units = frozenset(shown.unit.expression for shown in [*slots, result])
    if not isinstance(form.slotted, Name) and (smaller := _smaller_units(units, display.system)):
        slots = [shown.converted(smaller.get(shown.unit.expression, shown.unit)) for shown in slots]
        working_unit = smaller.get(result.unit.expression, result.unit)

    keys = [f"{{{index}}}" for index in range(len(slots))]
    for digits in (5, 6, 7, 8, 10, 13):
        if _rekeys(form, keys, slots, result.value):
            break
        slots = [Shown(s.value, s.unit, _more_digits(s, digits)) for s in slots]

    exact = {key: shown.value for key, shown in zip(keys, slots, strict=True)}
    stages, governs = [], []
    for call in form.choices:
        terms = [term.evaluate(exact) for term in call.arguments]
        chosen = call.evaluate(exact)
        governs.append([tied(term, chosen) for term in terms].index(True))
        if call is form.slotted and any(isinstance(t, Binary | Call) for t in call.arguments):
            listed = ", ".join(
                quote(rounded(t / working_unit), working_unit.expression) for t in terms
            )
            stages.append(f"{call.function}({listed})")
    if working_unit is not result.unit:
        stages.append(quote(rounded(result.value / working_unit), working_unit.expression))
    texts = [f"({s.text})" if s.text.startswith("-") else s.text for s in slots]
    return Working(form.text.format(*texts), tuple(stages), tuple(governs))


def _more_digits(shown: Shown, digits: int) -> str:
    return max(shown.number, rounded(shown.value / shown.unit, digits), key=len)


def _rekeys(form: Template, keys: list[str], slots: list[Shown], exact: float) -> bool:
    printed = {key: float(s.number) * s.unit for key, s in zip(keys, slots, strict=True)}
    try:
        return abs(value_of(form.slotted, printed) - exact) <= REKEY_TOLERANCE * abs(exact)
    except FormulaError:
        return False


def _constant(measure: Measure, beside: list[Shown], display: Display) -> Shown:
    """A constant, in the unit of its like in the same line, or else in the display's system."""
    own = unit(measure.unit)
    shown = Shown(measure.evaluate({}), own, measure.number)
    alike = [s.unit for s in beside if s.unit.dim == own.dim and s.unit.is_angle == own.is_angle]
    if alike and measure.unit != "percent":
        return shown if any(each is own for each in alike) else shown.converted(alike[0])
    if own.is_us != (display.system == "us") and any(own.dim):
        return shown.converted(display.unit(kind_of_unit(own)))
    return shown


@cache
def _smaller_units(units: frozenset[str], system: str) -> dict[str, Unit]:
    """The replacements that make a line's units consistent, if it needs and allows any."""
    smaller = _SMALLER[system]
    if not any(map(_SMALL.search, units)) or any(map(_LARGE.search, units - smaller.keys())):
        return {}
    return {name: unit(smaller[name]) for name in units & smaller.keys()}
