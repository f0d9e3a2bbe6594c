"""Reach into the lists, tables and objects that hold a function's numbers.

Each part that is reached takes a name of its own, so that a formula sees only names.
"""

import ast
import copy
import inspect
import sys
from abc import ABC, abstractmethod
from collections.abc import Iterator
from typing import Any

from calcdoc.calculations.python.namespace import Namespace, brief
from calcdoc.record import Value
from calcdoc.record.expression import Expression, FormulaError
from calcdoc.units.foreign import is_quantity

MAX_ITEMS = 500

_OVER_SEQUENCES = (len, zip, enumerate, reversed, sorted, list, tuple)
_OF_TABLES = ("items", "keys", "values", "get")


class _Renaming(ast.NodeTransformer):
    def __init__(self, names: dict[str, ast.expr]) -> None:
        self.names = names

    def visit_Name(self, node: ast.Name) -> ast.expr:
        found = self.names.get(node.id) if isinstance(node.ctx, ast.Load) else None
        return ast.copy_location(copy.copy(found), node) if found else node


class Parts(Namespace, ABC):
    @abstractmethod
    def expression(self, node: ast.expr, depth: int = 0) -> Expression: ...

    @abstractmethod
    def decide(self, node: ast.expr, note: str) -> bool: ...

    def reached(self, node: ast.expr) -> ast.expr:
        """A name for an attribute, an entry or a call's result. Any other node is left as it is."""
        if not isinstance(node, ast.Attribute | ast.Subscript | ast.Call) or self.is_fixed(node):
            return node
        if node not in self.known:
            self.known[node] = self._reach(node)
        return self.known[node]

    def _holder(self, node: ast.expr) -> tuple[ast.expr, Any]:
        """The node, and the object that it names. That is None for a number or a formula."""
        node = self.reached(node)
        is_named = isinstance(node, ast.Name) or (
            self.is_fixed(node) and not isinstance(node, ast.BinOp)
        )
        if isinstance(node, ast.List | ast.Tuple | ast.Dict | ast.ListComp | ast.Lambda):
            return node, self.setting.work(self, "x", node, keep=True)
        found = self.evaluate(node) if is_named else None
        return node, None if is_quantity(found) else found

    def _reach(self, node: ast.Attribute | ast.Subscript | ast.Call) -> ast.expr:
        if isinstance(node, ast.Call):
            return self._called(node)
        inner, owner = self._holder(node.value)
        if owner is None:
            node = copy.copy(node)
            node.value = inner
            self.known[node] = node
            return node
        if isinstance(node, ast.Subscript):
            key = self._key(node.slice)
            with self.modules.blaming(self.script, node.lineno):
                return self.part(owner[key], node)
        getter = inspect.getattr_static(type(owner), node.attr, None)
        getter = getattr(getter, "fget", None) or getattr(getter, "func", None)
        if getter and self.setting.can_record(getter):
            call = ast.copy_location(ast.Call(node, [inner], []), node)
            return self.part(self.setting.call(self, getter, call), node, node.attr)
        with self.modules.blaming(self.script, node.lineno):
            return self.part(getattr(owner, node.attr), node, node.attr)

    def _called(self, node: ast.Call) -> ast.expr:
        if isinstance(node.func, ast.Name) and node.func.id == "super" and not node.args:
            own = self.names[self.function.__code__.co_varnames[0]]
            return self.part(super(self.outer["__class__"], own), node)
        if isinstance(node.func, ast.Attribute):
            method = node.func.attr
            inner, owner = self._holder(node.func.value)
            if owner is None:  # A method of a quantity
                node = copy.copy(node)
                node.func = ast.copy_location(ast.Attribute(inner, method, ast.Load()), node)
                self.known[node] = node
                return node
            if isinstance(owner, dict) and method in _OF_TABLES:
                keys = [self._key(each) for each in node.args[:1]]
                rest = [self.setting.work(self, "x", each, keep=True) for each in node.args[1:]]
                found = getattr(owner, method)(*keys, *rest)
                return self.part(found if keys else list(found), node)
        _, callee = self._holder(node.func)
        numpy = sys.modules.get("numpy")
        if numpy and (callee is numpy.array or callee is numpy.asarray) and len(node.args) == 1:
            return self.part(self.sequence(node.args[0]), node)
        if callee is range:
            found = [self._key(each) for each in node.args]
        elif any(callee is each for each in _OVER_SEQUENCES) and not node.keywords:
            starts = node.args[1:] if callee is enumerate else []
            listed = node.args[: len(node.args) - len(starts)]
            found = [*map(self.sequence, listed), *map(self._key, starts)]
        elif self.setting.can_record(callee, with_numbers=True):
            return self.part(self.setting.call(self, callee, node), node)
        else:
            return node
        with self.modules.blaming(self.script, node.lineno):
            return self.part(callee(*found) if callee is len else _limited(callee(*found)), node)

    def _key(self, node: ast.expr) -> Any:
        if isinstance(node, ast.Slice):
            return slice(
                *(each and self._key(each) for each in (node.lower, node.upper, node.step))
            )
        if isinstance(node, ast.Tuple):
            return tuple(map(self._key, node.elts))
        node = self.reached(node)
        if self.is_fixed(node):
            return self.evaluate(node)
        expression = self.expression(node)
        if any(self.dimensions.of(expression).dim):
            raise FormulaError(f"{brief(node, self.labels)} has a unit, so it is no key or count.")
        if isinstance(node, ast.Name) and isinstance(shown := self.names[node.id], Value):
            self.log.show(shown)
        number = self.value(expression)
        return int(number) if number.is_integer() else float(number)

    def sequence(self, node: ast.expr) -> list[object]:
        """What a list holds, with any formulas in it worked."""
        found: Any = self.setting.work(self, "x", node, keep=True)
        if isinstance(found, str) or is_quantity(found) or not hasattr(found, "__iter__"):
            raise FormulaError(f"'{brief(node, self.labels)}' cannot be recorded. List the values.")
        return _limited(found)

    def items(self, node: ast.expr) -> list[ast.expr]:
        """A list's items, with any formulas among them left to be read."""
        if isinstance(node, ast.List | ast.Tuple):
            return [
                item
                for each in node.elts
                for item in (self.items(each.value) if isinstance(each, ast.Starred) else [each])
            ]
        if isinstance(node, ast.ListComp | ast.GeneratorExp):
            return _limited(self._unrolled(node.elt, node.generators, {}))
        return [self.part(each, node) for each in self.sequence(node)]

    def _unrolled(
        self, item: ast.expr, loops: list[ast.comprehension], names: dict[str, ast.expr]
    ) -> Iterator[ast.expr]:
        def renamed(node: ast.expr, names: dict[str, ast.expr]) -> Any:
            return _Renaming(names).visit(copy.deepcopy(node))

        if not loops:
            yield renamed(item, names)
            return
        for each in self.sequence(renamed(loops[0].iter, names)):
            own = names | dict(self._matched(loops[0].target, each))
            if all(self.decide(renamed(test, own), "Condition") for test in loops[0].ifs):
                yield from self._unrolled(item, loops[1:], own)

    def _matched(self, target: ast.expr, found: object) -> Iterator[tuple[str, ast.expr]]:
        if isinstance(target, ast.Name):
            yield target.id, self.part(found, target)
            return
        targets = getattr(target, "elts", ())
        if not isinstance(found, list | tuple) or len(found) != len(targets):
            raise FormulaError(f"each item must give the values of '{ast.unparse(target)}'.")
        for each in zip(targets, found, strict=True):
            yield from self._matched(*each)


def _limited(items: Any) -> list[Any]:
    listed = [each for _, each in zip(range(MAX_ITEMS + 1), items, strict=False)]
    if len(listed) > MAX_ITEMS:
        raise FormulaError(f"a list of more than {MAX_ITEMS} items cannot be recorded.")
    return listed
