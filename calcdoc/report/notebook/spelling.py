"""Formulas as Python that handcalcs prints truly.

It renders by rearranging words. It prints only the value of a line that begins with a minus sign.
It loses the brackets that follow a function in a denominator, and those of a function directly
within another. It garbles `floor` and `ceil` of a single term. A factor of 1, or more brackets,
avoids each of these.
"""

import keyword
import re
from collections.abc import Callable

from calcdoc.record.expression import (
    ATOM,
    FUNCTIONS,
    POWER,
    PRODUCT,
    SUM,
    Binary,
    Call,
    Constant,
    Expression,
    Measure,
    Name,
    Negative,
    precedence,
)

_UNIT_NAMES = {
    "in": "inch", "m": "meter", "s": "second", "t": "tonne", "N": "newton", "min": "minute",
    "psi": "PSI", "delta_degC": "degC", "delta_degF": "degF",
}  # fmt: skip
"""For those whose own name is taken, is a likely symbol, or would be printed in Greek."""
_WORD = re.compile(r"[A-Za-z_]+")


def unit_names(expression: str) -> dict[str, str]:
    """The Python name of each unit in a pint expression, with pint's."""
    return {_UNIT_NAMES.get(name, name): name for name in _WORD.findall(expression)}


def is_reserved(name: str) -> bool:
    return keyword.iskeyword(name) or name in FUNCTIONS or name.endswith("ignore")


def measure(number: str, unit: str) -> str:
    spelled = _WORD.sub(lambda name: _UNIT_NAMES.get(name[0], name[0]), unit)
    spelled = re.sub(r"(?<!\*)[*/](?!\*)", r" \g<0> ", spelled)
    spelled = re.sub(r"\*\*(-[\d.]+)", r"**(\1)", spelled)
    return f"{number} * {spelled}" if unit else number


def python(tree: Expression, name_of: Callable[[str], str]) -> str:
    """The right side of a line."""

    def level(node: Expression) -> int:
        return PRODUCT if isinstance(node, Measure) else precedence(node)

    def part(node: Expression, least: int) -> str:
        is_bare = level(node) >= least and not isinstance(node, Negative)
        return spell(node) if is_bare else f"({spell(node)})"

    def spell(node: Expression) -> str:
        match node:
            case Constant(_, text):
                return text
            case Name(name):
                return name_of(name)
            case Measure(number, unit):
                return measure(number, unit)
            case Negative(Constant(_, text)) if text != "pi":
                return f"-{text}"
            case Negative(operand):
                return f"-1 * {part(operand, POWER)}"
            case Call(function, (only,)) if isinstance(only, Call) or (
                function in ("floor", "ceil") and level(only) == ATOM
            ):
                return f"{function}(1 * {spell(only)})"
            case Call(function, arguments):
                return f"{function}({', '.join(map(spell, arguments))})"
            case Binary("**", base, exponent):
                return f"{part(base, ATOM)}**{part(exponent, ATOM)}"
            case Binary("/", above, below):
                return f"{part(above, POWER)} / {part(below, POWER)}"
            case Binary("*", left, right):
                return f"{before(left, PRODUCT)} * {part(right, POWER)}"
            case Binary(operator, left, right):
                return f"{before(left, SUM)} {operator} {before(right, PRODUCT)}"

    def before(node: Expression, least: int) -> str:
        is_risky = isinstance(node, Binary) and node.operator == "/"
        is_risky = is_risky and isinstance(getattr(node, "right", None), Call)
        return part(node, ATOM if is_risky else least)

    return spell(tree)
