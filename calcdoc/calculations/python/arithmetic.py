"""Python's operators as formulas, with numbers and their units joined into constants."""

import ast
import math
import re
from collections.abc import Iterable

from calcdoc.calculations.python import functions
from calcdoc.errors import InputError
from calcdoc.record.expression import (
    Binary,
    Call,
    Constant,
    Expression,
    FormulaError,
    Measure,
    Negative,
)
from calcdoc.record.parser import positional, with_unit
from calcdoc.units import Quantity, Unit, read_unit, unit
from calcdoc.units.registry import compose

_OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}


def names_unit(name: str, found: object, quantity: Quantity) -> bool:
    """`kN` and `ureg.inch` are units; `b = 1 * ft` is a symbol."""
    if type(found).__name__ == "Unit":
        return True
    try:
        named = [read_unit(name.replace("_", "*"), as_mass=mass) for mass in (False, True)]
    except InputError:
        return False
    return bool(quantity.unit) and any(math.isclose(n, quantity.si, rel_tol=1e-5) for n in named)


def written(quantity: Quantity) -> Expression:
    if not quantity.unit:
        return functions.number(quantity.value)
    leaf = Measure(positional(abs(quantity.value)), quantity.unit)
    return Negative(leaf) if quantity.value < 0 else leaf


def _factors(expression: str) -> list[tuple[str, float]]:
    found = re.findall(r"(/?)([A-Za-z_]+)(?:\*\*(-?[\d.]+))?", expression)
    return [(name, float(power or 1) * (-1 if below else 1)) for below, name, power in found]


def unit_product(units: Iterable[tuple[str, float]]) -> Unit:
    """The product of unit expressions, each raised to its power."""
    return compose((name, n * power) for each, power in units for name, n in _factors(each))


def _joined_units(sign: str, left: Expression, right: Expression) -> Expression | None:
    """`2 * kN / m**2` is one constant."""
    if isinstance(left, Negative) and sign != "**":
        joined = _joined_units(sign, left.operand, right)
        return Negative(joined) if joined else None
    if not isinstance(left, Measure) or unit(left.unit).is_angle:
        return None
    if sign == "**" and left.number == "1" and isinstance(right, Constant) and right.value:
        factors = [(name, power * right.value) for name, power in _factors(left.unit)]
    elif sign in ("*", "/") and isinstance(right, Measure) and right.number == "1":
        power = 1 if sign == "*" else -1
        factors = _factors(left.unit) + [(name, n * power) for name, n in _factors(right.unit)]
    else:
        return None
    return Measure(left.number, compose(factors).expression)


def operation(op: ast.operator, left: Expression, right: Expression) -> Expression:
    if isinstance(op, ast.FloorDiv | ast.Mod):
        whole = Call("floor", (Binary("/", left, right),))
        return (
            whole if isinstance(op, ast.FloorDiv) else Binary("-", left, Binary("*", right, whole))
        )
    if type(op) not in _OPERATORS:
        hint = " Write a power as **." if isinstance(op, ast.BitXor) else ""
        raise FormulaError(f"this operator cannot be recorded.{hint}")
    sign = _OPERATORS[type(op)]
    return (
        _joined_units(sign, left, right)
        or with_unit(sign, left, right)
        or Binary(sign, left, right)
    )
