"""Check a formula's dimensions, and find the kind of quantity it gives."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from calcdoc.errors import suggest
from calcdoc.record.expression import (
    Binary,
    Call,
    Compare,
    Constant,
    Expression,
    FormulaError,
    Measure,
    Name,
    Negative,
    Scope,
    Test,
    to_text,
    value_of,
)
from calcdoc.units import Kind, unit
from calcdoc.units.kinds import ANGLE, KINDS, NUMBER, kind_of, kind_of_unit
from calcdoc.units.registry import DIMENSIONLESS, Dim

MAX_UNIT_POWER = 24

# Products that stay at the scale of a building rather than that of a cross-section.
_PLAN_SCALE = {
    ("span", "*", "span"): "floor_area",
    ("floor_area", "/", "span"): "span",
    ("force", "/", "floor_area"): "area_load",
    ("line_load", "/", "span"): "area_load",
    ("force", "/", "line_load"): "span",
    ("force", "/", "area_load"): "floor_area",
    ("unit_weight", "*", "length"): "area_load",
    ("unit_weight", "*", "span"): "area_load",
    ("length", "*", "unit_weight"): "area_load",
    ("span", "*", "unit_weight"): "area_load",
}


@dataclass(frozen=True, eq=False)
class Marked(Kind):
    """An angle or a pure number, with whether it stands for radians or was given in degrees."""

    plain: Kind
    degrees: float

    def __str__(self) -> str:
        return str(self.plain)


def unmarked(kind: Kind) -> Kind:
    return kind.plain if isinstance(kind, Marked) else kind


@cache
def marked(kind: Kind, degrees: float) -> Kind:
    return Marked(kind.name, kind.units, unmarked(kind), degrees)


def is_zero(expression: Expression) -> bool:
    """A bare 0 fits any dimension."""
    return isinstance(expression, Constant) and expression.value == 0


def power_of(number: float, product: Expression) -> int:
    """How many times a number multiplies a product, less the times that it divides it."""
    if isinstance(product, Binary) and product.operator in ("*", "/"):
        sign = 1 if product.operator == "*" else -1
        return power_of(number, product.left) + sign * power_of(number, product.right)
    return int(isinstance(product, Constant) and product.value == number)


class Dimensions:
    """Infers kinds from those of the symbols. Known `values` let a symbol serve as an exponent."""

    def __init__(self, kinds: Mapping[str, Kind], values: Scope | None = None) -> None:
        self.kinds, self.values = kinds, values or {}

    def of(self, expression: Expression) -> Kind:
        match expression:
            case Constant():
                return NUMBER
            case Measure():
                return kind_of_unit(unit(expression.unit))
            case Name(name):
                if name not in self.kinds:
                    raise FormulaError(f"'{name}' is not defined.{suggest(name, self.kinds)}")
                return unmarked(self.kinds[name])
            case Negative(operand):
                return self.of(operand)
            case Binary("+" | "-", left, right):
                return self.alike(left, right)
            case Binary("**", left, right):
                return self._power(left, right)
            case Binary(operator, left, right):
                kind = _product(self.of(left), operator, self.of(right))
                # An angle over π, as in `atan(x) * 180 / pi`, is no longer an angle.
                is_angle = kind.units[0] in ("deg", "rad")
                return NUMBER if is_angle and power_of(math.pi, expression) < 0 else kind
            case Call():
                return self._call(expression)

    def expect(self, expression: Expression, kind: Kind, symbol: str) -> None:
        found = self.of(expression)
        if found.dim != kind.dim and not is_zero(expression):
            raise FormulaError(f"units do not match: {symbol} is {found}, not {kind}.")

    def check(self, test: Test) -> None:
        if isinstance(test, Compare):
            self.alike(test.left, test.right)
        elif isinstance(test, Name):
            self._pure(test, "a condition")
        else:
            for operand in test.operands:
                self.check(operand)

    def alike(self, *terms: Expression) -> Kind:
        """The kind of terms that are added or compared."""
        (first, kind), *rest = [(t, self.of(t)) for t in terms if not is_zero(t)] or [
            (terms[0], NUMBER)
        ]
        for term, other in rest:
            if other.dim != kind.dim:
                raise FormulaError(
                    f"units do not match: {to_text(first)} is {kind}, "
                    f"but {to_text(term)} is {other}."
                )
        return ANGLE if any(other is ANGLE for _, other in rest) else kind

    def _pure(self, expression: Expression, role: str) -> None:
        if (kind := self.of(expression)).dim != DIMENSIONLESS:
            raise FormulaError(f"{role} takes a pure number, but {to_text(expression)} is {kind}.")

    def _power(self, base: Expression, exponent: Expression) -> Kind:
        self._pure(exponent, "an exponent")
        kind = self.of(base)
        if kind.dim == DIMENSIONLESS:
            return NUMBER
        try:
            power = value_of(exponent, self.values, "the exponent")
        except KeyError:
            raise FormulaError(f"{to_text(base)} has a unit, so its power is fixed.") from None
        if kind.name == "span" and power == 2:
            return KINDS["floor_area"]
        return _bounded(kind.dim.power(power))

    def _call(self, call: Call) -> Kind:
        if call.function in ("min", "max", "abs"):
            return self.alike(*call.arguments)
        if call.function == "sqrt":
            kind = self.of(call.arguments[0])
            return KINDS["span"] if kind.name == "floor_area" else kind_of(kind.dim.power(0.5))
        self._pure(call.arguments[0], call.function)
        return ANGLE if call.function in ("asin", "acos", "atan") else NUMBER


@cache
def _product(left: Kind, operator: str, right: Kind) -> Kind:
    if right is NUMBER:
        return left
    if left is NUMBER and operator == "*":
        return right
    if name := _PLAN_SCALE.get((left.name, operator, right.name)):
        return KINDS[name]
    return _bounded(left.dim.times(right.dim.power(1 if operator == "*" else -1)))


def _bounded(dim: Dim) -> Kind:
    if max(map(abs, dim)) > MAX_UNIT_POWER:
        raise FormulaError(f"the formula raises a unit beyond the power {MAX_UNIT_POWER}.")
    return kind_of(dim)
