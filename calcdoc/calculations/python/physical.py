"""What forallpeople's quantities do when Python asks them for a number.

`float(x)` and `math.sqrt(x)` drop the unit that x would be shown in, and the engineer then puts it
back. On the page the unit that is dropped is written as a division.
"""

import math
import sys
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from calcdoc.calculations.python.arithmetic import unit_product
from calcdoc.calculations.sheet.angles import factors_of
from calcdoc.record.dimensions import Dimensions
from calcdoc.record.expression import (
    Binary,
    Call,
    Expression,
    FormulaError,
    Measure,
    Negative,
    to_text,
    value_of,
)
from calcdoc.units import Quantity, Unit, unit
from calcdoc.units.registry import Dim, compose

_PREFIXED = (
    "mm", "m", "km", "N", "kN", "MN", "Pa", "kPa", "MPa", "GPa", "N*m", "kN*m", "MN*m", "N/m",
    "kN/m", "MN/m", "kg", "t", "mm**2", "mm**3", "mm**4", "mm**6", "N/m**3", "kN/m**3",
)  # fmt: skip


def is_in_use() -> bool:
    """While a project's Python runs, only its own import of the library is to be seen."""
    return "forallpeople" in sys.modules


def physical(value: float, dim: Dim) -> Any:
    library: Any = sys.modules["forallpeople"]
    powers = (dim.force, dim.length + dim.force, dim.time - 2 * dim.force, 0, 0, dim.temperature, 0)
    whole = (int(power) if power == int(power) else power for power in powers)
    return library.Physical(value, library.Dimensions(*whole), 1)


def base_unit(dim: Dim) -> Unit:
    """The SI unit, which `.value` is a number of."""
    named = [each for each in map(unit, _PREFIXED) if each.dim == dim and math.isclose(each, 1)]
    return named[0] if named else compose(zip(("N", "m", "s", "delta_degC"), dim, strict=True))


def prefixed(value: float, dim: Dim, prefix: str = "") -> Unit | None:
    """The unit that forallpeople shows a value in. With no prefix, its size decides."""
    if not value:
        return base_unit(dim)
    with suppress(KeyError):
        size = value / float(physical(value, dim).prefix(prefix))
        known = [*map(unit, _PREFIXED), base_unit(dim)]
        return next((u for u in known if u.dim == dim and math.isclose(u, size)), None)
    return None


def in_units_of(expression: Expression, divisor: Unit) -> Expression:
    return (
        Binary("/", expression, Measure("1", divisor.expression))
        if any(divisor.dim)
        else expression
    )


def is_fractional(dim: Dim) -> bool:
    return any(power != round(power) for power in dim)


class Dropped:
    """The units that one calculation's quantities would be shown in."""

    def __init__(self) -> None:
        self.roots: list[Expression] = []
        """By identity, those of `math.sqrt`. A power of 0.5 keeps its unit."""
        self._typed: dict[tuple[float, Dim], Unit] = {}
        self.is_plain = True
        """Nothing is in US units or has a prefix of its own, so the size decides the prefix."""

    def note(self, quantity: Quantity) -> None:
        if (typed := unit(quantity.unit)).is_us:
            self._typed[quantity.si, typed.dim] = typed
            self.is_plain = False

    def _shown_in(self, value: float, dim: Dim) -> Unit | None:
        if (value, dim) in self._typed or not self.is_plain:
            return self._typed.get((value, dim))
        return prefixed(value, dim)

    def number(self, expression: Expression, dimensions: Dimensions) -> Expression:
        """As `float` gives it."""
        dim = dimensions.of(expression).dim
        if not any(dim):
            return expression
        shown = self._shown_in(value_of(expression, dimensions.values), dim)
        if shown is None:
            raise FormulaError(
                f"forallpeople would drop the unit of {to_text(expression)}, and the line does not"
                " say which that is. Divide by the unit, as in sqrt(f_c / psi) * psi."
            )
        return in_units_of(expression, shown)

    def with_roots(self, whole: Expression, dimensions: Dimensions) -> Expression:
        """A root keeps its unit, unless the line puts one back or makes no sense with it."""
        if not self.roots:
            return whole
        whole = _mapped(whole, lambda part: self._put_back(part, dimensions))
        with suppress(FormulaError):
            if not is_fractional(dimensions.of(whole).dim):
                return whole

        def dropped(part: Expression) -> Expression:
            if self._is_root(part) and is_fractional(dimensions.of(part).dim):
                assert isinstance(part, Call)
                return Call("sqrt", (self.number(part.arguments[0], dimensions),))
            return part

        return _mapped(whole, dropped)

    def _is_root(self, part: Expression) -> bool:
        return any(part is root for root in self.roots)

    def _put_back(self, product: Expression, dimensions: Dimensions) -> Expression:
        """`sqrt(f_c) * MPa` is `sqrt(f_c / MPa) * MPa`."""
        factors = list(factors_of(product))
        roots = [each for each, sign in factors if sign > 0 and self._is_root(each)]
        measures = [(each, sign) for each, sign in factors if isinstance(each, Measure)]
        if len(roots) != 1 or not measures or not isinstance(root := roots[0], Call):
            return product
        inner, dim = root.arguments[0], dimensions.of(root).dim
        alone = [(each, sign) for each, sign in measures if each.number == "1"]
        choices = [[each] for each in (measures if is_fractional(dim) else alone)] + [alone]
        for choice in choices if any(dim) else ():
            power = 1 if is_fractional(dim) else 2
            meant = unit_product((each.unit, sign * power) for each, sign in choice)
            if meant.dim != dim.power(2):
                continue
            shown = self._shown_in(value_of(inner, dimensions.values), meant.dim)
            if shown and not (shown.is_us or meant.is_us or math.isclose(shown, meant)):
                raise FormulaError(
                    f"forallpeople would take the root of {to_text(inner)} in {shown.label}, not"
                    f" {meant.label}. Divide by the unit, as in sqrt(f_c / MPa) * MPa."
                )
            mended = Call("sqrt", (in_units_of(inner, meant),))
            return _mapped(product, lambda part: mended if part is root else part)  # noqa: B023
        return product


def _mapped(whole: Expression, change: Callable[[Expression], Expression]) -> Expression:
    """From the top down. A part in which nothing changes keeps its identity."""
    whole = change(whole)
    match whole:
        case Negative(operand) if (inner := _mapped(operand, change)) is not operand:
            return Negative(inner)
        case Binary(sign, left, right):
            sides = _mapped(left, change), _mapped(right, change)
            return whole if sides[0] is left and sides[1] is right else Binary(sign, *sides)
        case Call(name, arguments):
            parts = tuple(_mapped(each, change) for each in arguments)
            return whole if parts == arguments else Call(name, parts)
    return whole
