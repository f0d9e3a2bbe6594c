"""Keep the dimension of a module's constants.

calcdoc's units are plain floats, so `E = 29_000 * ksi` would give a number with no dimension. In a
project's modules, a unit that takes part in arithmetic becomes a float that remembers it.
"""

import ast
import operator
from collections.abc import Callable
from typing import Any, Self

from calcdoc.record import Value
from calcdoc.record.dimensions import unmarked
from calcdoc.units import Kind, Unit
from calcdoc.units.kinds import NUMBER, kind_of, kind_of_unit

KEEP_UNITS = "__calcdoc_measured__"


def _combine(sign: str, work: Callable[[float, float], float], swap: bool = False) -> Any:
    def method(self: "Measured", other: object) -> Any:
        if not isinstance(other, int | float):
            return NotImplemented
        a, b = (other, self) if swap else (self, other)
        left, right = (getattr(measured(side), "kind", NUMBER) for side in (a, b))
        if sign == "+":
            if left.dim != right.dim and a and b:
                raise TypeError(f"units do not match: {left} is added to {right}.")
            kind = left if a else right
        elif sign == "**":
            kind = kind_of(left.dim.power(float(b)))
        elif right is NUMBER or (left is NUMBER and sign == "*"):
            kind = left if right is NUMBER else right
        else:
            kind = kind_of(left.dim.times(right.dim.power(1 if sign == "*" else -1)))
        return Measured(work(float(a), float(b)), kind)

    return method


class Measured(float):
    """A float in SI."""

    __slots__ = ("kind",)
    kind: Kind

    def __new__(cls, value: float, kind: Kind) -> Self:
        self = super().__new__(cls, value)
        self.kind = kind
        return self

    def __neg__(self) -> "Measured":
        return Measured(-float(self), self.kind)

    def __abs__(self) -> "Measured":
        return Measured(abs(float(self)), self.kind)

    __add__, __radd__ = _combine("+", operator.add), _combine("+", operator.add, True)
    __sub__, __rsub__ = _combine("+", operator.sub), _combine("+", operator.sub, True)
    __mul__, __rmul__ = _combine("*", operator.mul), _combine("*", operator.mul, True)
    __truediv__ = _combine("/", operator.truediv)
    __rtruediv__ = _combine("/", operator.truediv, True)
    __pow__ = _combine("**", operator.pow)


def measured(operand: object) -> object:
    if isinstance(operand, Unit):
        return Measured(operand, kind_of_unit(operand))
    return Measured(operand, unmarked(operand.kind)) if isinstance(operand, Value) else operand


class _KeepUnits(ast.NodeTransformer):
    def visit_BinOp(self, node: ast.BinOp) -> ast.AST:
        self.generic_visit(node)
        node.left, node.right = _wrapped(node.left), _wrapped(node.right)
        return node


def _wrapped(node: ast.expr) -> ast.expr:
    if isinstance(node, ast.Constant | ast.BinOp | ast.UnaryOp):
        return node
    return ast.copy_location(ast.Call(ast.Name(KEEP_UNITS, ast.Load()), [node], []), node)


def keeping_units(tree: Any) -> Any:
    return ast.fix_missing_locations(_KeepUnits().visit(tree))
