"""A formula of a sheet, with the symbols that it may use."""

import ast
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from calcdoc.calculations.sheet.angles import Angles
from calcdoc.calculations.sheet.kinds import refuse_bare_degrees, refuse_double_conversion
from calcdoc.record import Value
from calcdoc.record.dimensions import Dimensions, is_zero
from calcdoc.record.expression import (
    Call,
    Compare,
    Constant,
    Expression,
    Logic,
    Name,
    Test,
    decide,
    value_of,
)
from calcdoc.record.parser import Reader
from calcdoc.units import Kind

Decided = Callable[[list[Compare]], None]


class NoValue(Exception):  # noqa: N818
    """A step cannot be worked: it needs one that was not, or is in a branch that is not taken."""


class Scope(dict[str, Value]):
    """Values by name. One that is declared and has no value stops the step."""

    def __missing__(self, name: str) -> Value:
        raise NoValue

    def __bool__(self) -> bool:
        return True


class _Checking(Reader):
    """Reads both arms of `a if c else b`, which must agree as the terms of a max do."""

    def __init__(self, formula: "Formula") -> None:
        super().__init__()
        self.formula = formula

    def expression(self, node: ast.expr, depth: int = 0) -> Expression:
        if not isinstance(node, ast.IfExp):
            return super().expression(node, depth)
        self.formula.check(self.test(node.test, depth + 1))
        arms = tuple(self.expression(arm, depth + 1) for arm in (node.body, node.orelse))
        return arms[0] if all(map(is_zero, arms)) else Call("max", arms)


class _Choosing(Reader):
    """Reads the arm that applies."""

    def __init__(self, scope: Scope, decided: Decided | None) -> None:
        super().__init__()
        self.scope, self.decided = scope, decided

    def expression(self, node: ast.expr, depth: int = 0) -> Expression:
        reasons: list[Compare] = []
        while isinstance(node, ast.IfExp):
            outcome, why = decide(self.test(node.test, depth + 1), self.scope)
            reasons += why
            node = node.body if outcome else node.orelse
        if reasons and self.decided:
            self.decided(reasons)
        return super().expression(node, depth)

    def test(self, node: ast.expr, depth: int = 0) -> Test:
        """A flag is compared with zero, so that the page shows what decided."""
        test = super().test(node, depth)
        return Compare("!=", test, Constant(0.0, "0")) if isinstance(test, Name) else test


@dataclass(frozen=True)
class Formula:
    node: ast.expr
    kinds: dict[str, Kind]
    scope: Scope

    def given(self, values: Mapping[str, Value]) -> "Formula":
        """The same formula with other values for some of its symbols."""
        kinds = self.kinds | {name: value.kind for name, value in values.items()}
        return Formula(self.node, kinds, Scope(self.scope | dict(values)))

    @property
    def dimensions(self) -> Dimensions:
        return Dimensions(self.kinds, self.scope)

    @property
    def angles(self) -> Angles:
        return Angles(self.kinds, self.scope)

    def kind(self) -> Kind | None:
        """Checks every part, worked or not. None for a bare zero, which fits any dimension."""
        whole = self._whole()
        kind = self.dimensions.of(whole)
        self._refuse_slips(whole)
        return None if is_zero(whole) else self.angles.kind(whole, kind)

    def expect(self, kind: Kind, role: str) -> None:
        """Refuse a bare number where an angle is due, and the reverse."""
        self.angles.expect(self._whole(), kind, role)

    def _whole(self) -> Expression:
        return _Checking(self).expression(self.node)

    def checked_test(self) -> Test:
        test = _Checking(self).test(self.node)
        self.check(test)
        return test

    def check(self, test: Test) -> None:
        self.dimensions.check(test)
        self._refuse_slips(test)
        self.angles.check(test)

    def _refuse_slips(self, part: Expression | Test) -> None:
        if isinstance(part, Logic):
            for operand in part.operands:
                self._refuse_slips(operand)
            return
        for side in (part.left, part.right) if isinstance(part, Compare) else (part,):
            refuse_double_conversion(side, self.kinds)
            refuse_bare_degrees(side, self.scope)

    def expression(self, decided: Decided | None = None) -> Expression:
        return _Choosing(self.scope, decided).expression(self.node)

    def test(self, decided: Decided | None = None) -> Test:
        return _Choosing(self.scope, decided).test(self.node)

    def value(self, symbol: str = "the formula") -> float:
        return value_of(self.expression(), self.scope, symbol)
