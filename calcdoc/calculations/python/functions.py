"""The functions of `math`, numpy and Python itself, as formulas that can be printed."""

import builtins
import math
import sys
from collections.abc import Callable, Sequence
from functools import reduce
from itertools import pairwise

from calcdoc.record.expression import (
    Binary,
    Call,
    Constant,
    Expression,
    FormulaError,
    Negative,
)
from calcdoc.record.parser import PI, positional

Evaluate = Callable[[Expression], float]

_SYNONYMS = {
    "fabs": "abs", "absolute": "abs", "arcsin": "asin", "arccos": "acos", "arctan": "atan",
    "arctan2": "atan2", "minimum": "min", "maximum": "max", "amin": "min", "amax": "max",
    "fmin": "min", "fmax": "max", "power": "pow", "deg2rad": "radians", "rad2deg": "degrees",
    "fsum": "sum", "average": "mean", "float64": "float", "trunc": "int", "around": "round",
}  # fmt: skip
_PLAIN = ("sqrt", "abs", "sin", "cos", "tan", "asin", "acos", "atan", "log", "exp", "floor", "ceil")
OVER_LISTS = ("min", "max", "sum", "mean", "prod")
_OTHERS = (
    "pow", "square", "cbrt", "hypot", "log10", "log2", "atan2", "radians", "degrees", "float",
    "int", "round", "sinh", "cosh", "tanh", "clip", "interp", "dot",
)  # fmt: skip


def number(value: float) -> Expression:
    leaf = Constant(abs(float(value)), positional(abs(value)))
    return Negative(leaf) if value < 0 else leaf


def known_as(function: object) -> str | None:
    """What a function is, by its identity: the user's own `sqrt` is not the square root."""
    for module in (builtins, math, sys.modules.get("numpy")):
        name = getattr(function, "__name__", None)
        if isinstance(name, str) and getattr(module, name, None) is function:
            name = _SYNONYMS.get(name, name)
            return name if name in (*_PLAIN, *OVER_LISTS, *_OTHERS) else None
    return None


def formula(name: str, arguments: Sequence[Expression], value: Evaluate) -> Expression:
    def call(function: str, argument: Expression) -> Expression:
        return Call(function, (argument,))

    def total(terms: Sequence[Expression]) -> Expression:
        return reduce(lambda left, right: Binary("+", left, right), terms)

    def square(x: Expression) -> Expression:
        return Binary("**", x, number(2))

    match name, arguments:
        case (_, [_]) if name in _PLAIN:
            return Call(name, tuple(arguments))
        case "min" | "max" | "sum" | "float", [x]:
            return x
        case "min" | "max", [_, _, *_]:
            return Call(name, tuple(arguments))
        case "sum", [_, *_]:
            return total(arguments)
        case "mean", [_, *_]:
            return Binary("/", total(arguments), number(len(arguments)))
        case "prod", [_, *_]:
            return reduce(lambda left, right: Binary("*", left, right), arguments)
        case "clip", [x, low, high]:
            return Call("min", (Call("max", (x, low)), high))
        case "pow", [x, y]:
            return Binary("**", x, y)
        case "square", [x]:
            return square(x)
        case "cbrt", [x] if value(x) >= 0:
            return Binary("**", x, Binary("/", number(1), number(3)))
        case "hypot", [_, _, *_]:
            return call("sqrt", total([*map(square, arguments)]))
        case "log", [x, base]:
            return Binary("/", call("log", x), call("log", base))
        case "log10" | "log2", [x]:
            return Binary("/", call("log", x), call("log", number(int(name[3:]))))
        case "radians", [x]:
            return Binary("/", Binary("*", x, PI), number(180))
        case "degrees", [x]:
            return Binary("/", Binary("*", x, number(180)), PI)
        case "atan2", [y, x]:
            return _direction(y, x, value)
        case "int", [x]:
            return call("floor" if value(x) >= 0 else "ceil", x)
        case "round", [x, *places] if len(places) <= 1:
            return _rounded(x, int(value(places[0])) if places else 0, value)
        case "sinh" | "cosh" | "tanh", [x]:
            sinh, cosh = (Binary(sign, call("exp", x), call("exp", Negative(x))) for sign in "-+")
            top = cosh if name == "cosh" else sinh
            return Binary("/", top, cosh if name == "tanh" else number(2))
    raise FormulaError(f"{name} cannot be recorded with these arguments.")


def dot(left: Sequence[Expression], right: Sequence[Expression], value: Evaluate) -> Expression:
    if len(left) != len(right):
        raise FormulaError("dot takes two lists of the same length.")
    return formula("sum", [Binary("*", *pair) for pair in zip(left, right, strict=True)], value)


def interpolated(
    x: Expression, keys: Sequence[Expression], values: Sequence[Expression], value: Evaluate
) -> Expression:
    """As `numpy.interp`, which keeps to the end values outside the table."""
    rises = [value(Binary("-", b, a)) > 0 for a, b in pairwise(keys)]
    if not keys or len(keys) != len(values) or not all(rises):
        raise FormulaError("interp takes keys that rise, and a value for each.")
    above = next((n for n, key in enumerate(keys) if value(Binary("-", key, x)) >= 0), None)
    if not above:
        return values[-1 if above is None else 0]
    (x_1, x_2), (y_1, y_2) = keys[above - 1 : above + 1], values[above - 1 : above + 1]
    share = Binary("/", Binary("-", x, x_1), Binary("-", x_2, x_1))
    return Binary("+", y_1, Binary("*", share, Binary("-", y_2, y_1)))


def _direction(y: Expression, x: Expression, value: Evaluate) -> Expression:
    if value(x) > 0:
        return Call("atan", (Binary("/", y, x),))
    radius = formula("hypot", [x, y], value)
    angle = Call("acos", (Binary("/", x, radius),))
    return angle if value(y) >= 0 else Negative(angle)


def _rounded(x: Expression, places: int, value: Evaluate) -> Expression:
    """Python takes an exact half to the even neighbour, which is the lower one half the time."""
    scale = number(10.0**places)
    scaled = Binary("*", scale, x) if places else x
    for function, sign in (("floor", "+"), ("ceil", "-")):
        whole = Call(function, (Binary(sign, scaled, number(0.5)),))
        result = Binary("/", whole, scale) if places else whole
        if math.isclose(value(result), round(value(x), places)):
            return result
    raise FormulaError("round cannot be recorded with these arguments.")
