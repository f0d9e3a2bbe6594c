"""The expressions of one call of a project's function, read as formulas."""

import ast
import math
import re
from types import FunctionType

import pint

from calcdoc.calculations.python import functions, physical
from calcdoc.calculations.python.arithmetic import names_unit, operation, written
from calcdoc.calculations.python.conditions import Conditions
from calcdoc.calculations.python.measured import Measured
from calcdoc.calculations.python.modules import Script
from calcdoc.calculations.python.namespace import Setting, brief
from calcdoc.calculations.sheet.kinds import asked_kind, in_unit, is_angle
from calcdoc.errors import InputError
from calcdoc.record import Value
from calcdoc.record.expression import (
    Binary,
    Call,
    Compare,
    Expression,
    FormulaError,
    Measure,
    Name,
)
from calcdoc.record.parser import MAX_FORMULA_DEPTH, PI, Reader
from calcdoc.units import Kind, Unit
from calcdoc.units.foreign import foreign_quantity

_SAME_QUANTITY = ("to_base_units", "to_reduced_units", "to_compact", "to_preferred", "prefix", "si")
_OF_NUMBERS = ("float", "int", "floor", "ceil", "log", "log10", "exp")


class Frame(Conditions):
    def __init__(self, setting: Setting, script: Script, function: FunctionType) -> None:
        super().__init__(setting, script, function)
        self.converted: dict[ast.expr, Kind] = {}
        """The unit that `.to()` asked for, by its node."""
        self._prefixed: dict[ast.expr, Unit] = {}
        self.in_own_unit: list[Value] = []
        """The values that came straight from `.to()`."""

    def expression(self, node: ast.expr, depth: int = 0) -> Expression:
        if depth > MAX_FORMULA_DEPTH:
            return Reader.expression(self, node, depth)
        found = self._read(self.reached(node), depth + 1)
        return found if depth else self.setting.dropped.with_roots(found, self.dimensions)

    def _read(self, node: ast.expr, depth: int) -> Expression:
        match node:
            case ast.Constant(bool(flag)):
                return functions.number(flag)
            case ast.Constant(int() | float()) | ast.UnaryOp(ast.USub() | ast.UAdd()):
                return Reader.expression(self, node, depth)
            case ast.Name(name) if isinstance(value := self.names.get(name), Value):
                self.setting.verdicts.used(value)
                return Name(name) if name in self.scope else self.refer(value)
            case ast.BinOp(left, ast.BitAnd() | ast.BitOr() as op, right) if all(
                map(self._is_test, (left, right))
            ):
                joined = ast.BoolOp(
                    ast.And() if isinstance(op, ast.BitAnd) else ast.Or(), [left, right]
                )
                return self._read(ast.copy_location(joined, node), depth)
            case ast.BinOp(left, op, right):
                sides = [self.expression(left, depth), self.expression(right, depth)]
                return operation(
                    op, *(self._alike(sides) if isinstance(op, ast.Add | ast.Sub) else sides)
                )
            case ast.IfExp(test, body, orelse):
                return self.expression(body if self.decide(test, "Condition") else orelse, depth)
            case ast.Compare() | ast.BoolOp() | ast.UnaryOp(ast.Not()):
                if isinstance(node, ast.BoolOp) and not all(map(self._is_test, node.values)):
                    raise FormulaError("'and' and 'or' can be recorded only between comparisons.")
                return functions.number(self.decide(node, "Condition"))
            case ast.Call() if self._logic(node):
                return functions.number(self.decide(node, "Condition"))
            case ast.Call(ast.Attribute(owner, method)) if self.is_method(node):
                return self._method(self.expression(owner, depth), method, node)
            case ast.Call(callee) if self.is_fixed(callee):
                return self._call(self.evaluate(callee), node, depth)
            case ast.Attribute(owner, "value") if self._is_quantity(owner):
                inner = self.expression(owner)
                return physical.in_units_of(
                    inner, physical.base_unit(self.dimensions.of(inner).dim)
                )
            case ast.Attribute(owner, "magnitude" | "m") if self._is_quantity(owner):
                inner = self.expression(owner, depth)
                return self._magnitude(inner, self._unit_of(owner))
        if self.is_fixed(node):
            return self._leaf(self.evaluate(node), node)
        raise FormulaError(f"'{brief(node, self.labels)}' cannot be recorded as a formula.")

    def _alike(self, terms: list[Expression]) -> list[Expression]:
        """After `total = 0`, that symbol fits any dimension, as the number does."""
        values = [self.scope[t.name] if isinstance(t, Name) else None for t in terms]
        is_zero = [each is not None and not each and not any(each.kind.dim) for each in values]
        if not any(is_zero) or not any(any(self.dimensions.of(term).dim) for term in terms):
            return terms
        return [functions.number(0) if z else t for t, z in zip(terms, is_zero, strict=True)]

    def is_method(self, node: ast.Call) -> bool:
        """Whether it calls a method of a quantity."""
        return isinstance(node.func, ast.Attribute) and self._is_quantity(node.func.value)

    def _is_quantity(self, node: ast.expr) -> bool:
        if not self.is_fixed(node) or isinstance(node, ast.BinOp):
            return True
        return self.is_method(node) if isinstance(node, ast.Call) else self._is_number(node)

    def _unit_of(self, node: ast.expr) -> Kind:
        """The unit that pint would hold it in, where the source settles that."""
        if node in self.converted:
            return self.converted[node]
        found = self.evaluate(node) if self._is_table(node) else None
        if isinstance(found, Value):
            if any(found is each for each in self.in_own_unit):
                return found.kind
        elif (quantity := foreign_quantity(found)) and math.isclose(
            quantity.value, getattr(found, "magnitude", math.nan)
        ):
            return in_unit(quantity.unit)
        raise FormulaError("say which unit the number is in, as in x.to('in').magnitude.")

    def _is_table(self, node: ast.expr) -> bool:
        return isinstance(node, ast.Name) or self.is_fixed(node)

    def _leaf(self, found: object, node: ast.expr) -> Expression:
        """Something from outside the function: a unit, a named constant or a table's entry."""
        name = getattr(node, "id", None) or getattr(node, "attr", "")
        name = self.labels[name][1] if name in self.labels else name
        if found is math.pi or (name == "pi" and found == math.pi):
            return PI
        if found is math.e or (name == "e" and found == math.e):
            return Call("exp", (functions.number(1),))
        if isinstance(found, Value):
            self.setting.verdicts.used(found)
            return self.refer(found)
        quantity = foreign_quantity(found, name)
        if quantity is None:
            raise FormulaError(
                f"'{brief(node, self.labels)}' is not a number, so it cannot be in a formula."
            )
        if isinstance(found, Measured):
            quantity = self.log.display.quantity(found, found.kind)
        self.setting.dropped.note(quantity)
        if not name or names_unit(name, found, quantity):
            return written(quantity)
        note, source = self.definition(name, found)
        value = self.as_value(name, found, note, source)
        assert value is not None
        return self.refer(value)

    def _call(self, callee: object, node: ast.Call, depth: int) -> Expression:
        name = functions.known_as(callee)
        if self.setting.can_record(callee):
            return self._leaf(self.setting.call(self, callee, node), node)
        is_pint = isinstance(callee, type) and issubclass(callee, pint.Quantity)
        if is_pint and len(node.args) == 2 and not self.is_fixed(node.args[0]):
            number = self.expression(node.args[0], depth)
            one = ast.copy_location(ast.Call(node.func, [ast.Constant(1), node.args[1]], []), node)
            if any(self.dimensions.of(number).dim) or is_angle(self.dimensions.of(number)):
                raise FormulaError(f"'{brief(node.args[0], self.labels)}' has a unit already.")
            return operation(ast.Mult(), number, self.expression(one, depth))
        if name is None or node.keywords:
            if self.is_fixed(node):
                return self._leaf(self.evaluate(node), node)
            raise FormulaError(
                f"the call to {brief(node.func, self.labels)} cannot be recorded. Write its"
                " arithmetic out, or define it in the project folder."
            )
        if name == "dot" and len(node.args) == 2:
            sides = [[self.expression(each, depth) for each in self.items(a)] for a in node.args]
            return functions.dot(sides[0], sides[1], self.value)
        if name == "interp" and len(node.args) == 3:
            keys, values = ([*map(self.expression, self.items(each))] for each in node.args[1:])
            x = self.expression(node.args[0])
            self.angles.check(Compare("<", x, keys[-1] if keys else x))
            return functions.interpolated(x, keys, values, self.value)
        given = self._over_lists(name, callee, node.args)
        arguments = [self.expression(argument, depth) for argument in given]
        arguments = self._alike(arguments) if name in functions.OVER_LISTS else arguments
        if name == "radians" and arguments and is_angle(self.dimensions.of(arguments[0])):
            self.angles.check(arguments[0])
            self.setting.in_radians.append(arguments[0])
            return arguments[0]
        if physical.is_in_use() and arguments:
            if name == "round" and any(self.dimensions.of(arguments[0]).dim):
                return arguments[0]  # It sets only the digits that are shown
            if name in _OF_NUMBERS:
                arguments[0] = self._as_number(arguments[0], self.reached(given[0]))
            elif callee is math.sqrt:
                self.setting.dropped.roots.append(
                    root := functions.formula(name, arguments, self.value)
                )
                return root
        if name in ("float", "int", "round") and arguments:
            kind = self.dimensions.of(arguments[0])
            if any(kind.dim) or (name != "float" and is_angle(kind)):
                raise FormulaError(f"{name} of {kind} would depend on its unit. Divide by one.")
        return functions.formula(name, arguments, self.value)

    def _over_lists(self, name: str, callee: object, given: list[ast.expr]) -> list[ast.expr]:
        if (
            name in functions.OVER_LISTS
            and len(given) == 1
            and not isinstance(given[0], ast.Starred)
        ):
            return self.items(given[0])
        is_numpy = getattr(callee, "__module__", "") == "numpy"
        if name in ("sum", "mean", "prod") or (
            is_numpy and getattr(callee, "__name__", "") in ("min", "max", "amin", "amax")
        ):
            raise FormulaError(f"give {name} one list of values.")
        return self.items(ast.List(given))

    def _as_number(self, argument: Expression, node: ast.expr) -> Expression:
        """What a function that takes a plain number is given, where forallpeople drops the unit."""
        kind = self.dimensions.of(argument)
        if any(kind.dim) and node in self.converted:
            return self._magnitude(argument, self.converted[node])
        if any(kind.dim) and node in self._prefixed:
            return physical.in_units_of(argument, self._prefixed[node])
        return self.setting.dropped.number(argument, self.dimensions)

    def _method(self, inner: Expression, method: str, node: ast.Call) -> Expression:
        """What pint and forallpeople quantities do."""
        if method == "prefix" and physical.is_in_use():
            self.setting.dropped.is_plain = False
            prefix = str(self.evaluate(node.args[0])) if node.args else ""
            if shown := physical.prefixed(self.value(inner), self.dimensions.of(inner).dim, prefix):
                self._prefixed[node] = shown
        if method in _SAME_QUANTITY:
            return inner
        if method == "sqrt" and not node.args:
            return Call("sqrt", (inner,))
        if method not in ("to", "m_as") or len(node.args) != 1 or not self.is_fixed(node.args[0]):
            raise FormulaError(f"'.{method}()' cannot be recorded.")
        asked = self.evaluate(node.args[0])
        if not isinstance(asked, str):
            quantity = foreign_quantity(asked, getattr(node.args[0], "id", ""))
            asked = quantity.unit if quantity and quantity.value == 1 else str(asked)
        spelled = re.sub(r"(?<!delta)(?<!force)_", "*", asked).replace("dimensionless", "")
        try:
            kind = asked_kind(spelled, self.dimensions.of(inner), "the value")
        except InputError as error:
            raise FormulaError(str(error)) from None
        if method == "m_as":
            return self._magnitude(inner, kind)
        self.converted[node] = kind
        return inner

    def _magnitude(self, inner: Expression, kind: Kind) -> Expression:
        if is_angle(kind):
            if kind.units[0] == "deg":
                return functions.formula("degrees", [inner], self.value)
            self.setting.in_radians.append(inner)
            return inner
        return Binary("/", inner, Measure("1", kind.units[0])) if kind.units[0] else inner
