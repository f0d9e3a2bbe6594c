"""Work a project's function line by line from its source, so that no line goes unprinted.

The function itself is never called. Only the way that is taken through it is read, so the types
of its arguments need not be declared.
"""

import ast
import dataclasses
import inspect
from collections.abc import Iterator, Mapping
from types import SimpleNamespace
from typing import Any

from calcdoc.calculations.python.body import Body, Returned
from calcdoc.calculations.python.frame import Frame
from calcdoc.calculations.python.lines import work
from calcdoc.calculations.python.modules import Modules
from calcdoc.calculations.python.namespace import (
    Setting,
    maker_of,
    members,
    names_in,
    new_object,
)
from calcdoc.calculations.python.source import Function, Target, declared_kind, find_function
from calcdoc.calculations.python.verdicts import Verdicts
from calcdoc.calculations.sheet.kinds import is_angle
from calcdoc.errors import InputError
from calcdoc.record import Clause, Log, Value
from calcdoc.record.expression import FormulaError

MAX_CALL_DEPTH = 20
MAX_STATEMENTS = 5000


class Interpreter:
    def __init__(self, log: Log, modules: Modules) -> None:
        self.log, self.modules = log, modules
        self.setting = Setting(log, modules, self._call, self._can_record, work, Verdicts())
        self._depth = self._statements = 0
        self.names: dict[str, object] = {}
        """Those of the outermost call, over those of its object and of functions defined in it."""

    def start(self, target: Target, arguments: dict[str, object]) -> object:
        self.log.show(*(each for _, each in _flat(arguments) if isinstance(each, Value)))
        if target.owner is None:
            return self.run(target.function, arguments, around=arguments)
        taken = inspect.signature(target.owner).parameters
        self._depth += 1
        own = self._construct(target.owner, {k: v for k, v in arguments.items() if k in taken})
        self._depth -= 1
        first = target.function.plain.__code__.co_varnames[0]
        result = self.run(target.function, arguments | {first: own}, {})
        self.names = dict(members(own)) | self.names
        return result

    def run(
        self, function: Function, arguments: Mapping[str, object], around: Mapping[str, object]
    ) -> object:
        """`around` are the names of the function that this one is defined in."""
        frame = Frame(self.setting, function.script, function.plain)
        code = function.plain.__code__
        for name in sorted(names_in(function.definition) & around.keys()):
            if name not in (*code.co_varnames, *code.co_cellvars):
                frame.bind(name, around[name])
        for name, parameter in inspect.signature(function.plain).parameters.items():
            none: dict[object, object] = {parameter.VAR_POSITIONAL: (), parameter.VAR_KEYWORD: {}}
            found = arguments.get(name, none.get(parameter.kind, parameter.default))
            frame.bind(name, self._parameter(frame, function, name, found))
        if not self._depth:
            self.log.show(*frame.scope.values())
        self._depth += 1
        try:
            Body(self, function, frame).block(function.definition.body)
        except Returned as returned:
            return returned.result
        finally:
            self._depth -= 1
            if not self._depth or (around and function.plain.__name__ != "<lambda>"):
                self.names |= frame.own_names()
        return None

    def _parameter(self, frame: Frame, function: Function, name: str, found: object) -> object:
        line = function.definition.lineno
        with self.modules.blaming(function.script, line):
            value = frame.as_value(name, found, "Default", function.script.place(line))
            kind = declared_kind(function.annotation(name))
            if value is None or not kind:
                return found if value is None else value
            if value and value.kind.dim != kind.dim:
                raise InputError(f"units do not match: {name} is {value.kind}, not {kind}.")
            _expect_angle(frame, value, kind, name)
            return Value(value.symbol, value, kind, value.note, value.clause)

    def count(self) -> None:
        self._statements += 1
        if self._statements > MAX_STATEMENTS:
            raise FormulaError(f"more than {MAX_STATEMENTS:,} lines would be printed.")

    def _can_record(self, callee: Any, *, with_numbers: bool = False) -> bool:
        """A class or a method is left to Python unless the call takes the function's numbers."""
        if inspect.ismethod(callee):
            return with_numbers and self._can_record(callee.__func__)
        if isinstance(callee, type):
            return with_numbers and (
                _is_record(callee) or self._can_record(inspect.getattr_static(callee, "__init__"))
            )
        return isinstance(callee, Clause) or find_function(callee, self.modules) is not None

    def _call(self, caller: Frame, callee: Any, node: ast.Call) -> object:
        if self._depth >= MAX_CALL_DEPTH:
            raise FormulaError(f"calls are nested more than {MAX_CALL_DEPTH} deep.")
        arguments = _arguments(caller, callee, node)
        if isinstance(callee, type):
            return self._construct(callee, arguments)
        if inspect.ismethod(callee):
            first = next(iter(inspect.signature(callee.__func__).parameters))
            arguments, callee = {first: callee.__self__} | arguments, callee.__func__
        function = find_function(callee, self.modules)
        if function is None:
            for name, kind in callee.program.parameters.items():
                if isinstance(value := arguments.get(name), Value):
                    _expect_angle(caller, value, kind, name)
            try:
                return self.log.run(callee, **arguments)
            except TypeError as error:
                raise FormulaError(f"{error}.") from None
        maker = maker_of(callee) or maker_of(function.plain)
        result = self.run(function, arguments, maker.own_names() if maker else {})
        return ("", result) if function.gives_latex else result

    def _construct(self, cls: Any, arguments: dict[str, object]) -> object:
        if cls is SimpleNamespace or issubclass(cls, tuple):
            return cls(**arguments)
        made = new_object(cls)
        start = find_function(cls.__init__, self.modules)
        if start is None and dataclasses.is_dataclass(cls):
            for each in dataclasses.fields(cls):
                default = each.default_factory() if callable(each.default_factory) else each.default
                if (found := arguments.get(each.name, default)) is not dataclasses.MISSING:
                    object.__setattr__(made, each.name, found)
            start, arguments = find_function(getattr(cls, "__post_init__", None), self.modules), {}
        elif start is None and cls.__init__ is not object.__init__:
            raise InputError(f"the __init__ of {cls.__name__} is not in the project folder.")
        if start:
            self.run(start, {start.plain.__code__.co_varnames[0]: made} | arguments, {})
        return made


def _is_record(cls: type) -> bool:
    """It only holds what it is given."""
    return cls is SimpleNamespace or hasattr(cls, "_fields") or dataclasses.is_dataclass(cls)


def _expect_angle(frame: Frame, value: Value, kind: Any, name: str) -> None:
    if is_angle(kind):
        symbol = frame.refer(value)
        frame.angles.expect(symbol, kind, name)


def _flat(found: object) -> Iterator[tuple[str, object]]:
    for name, each in members(found):
        yield name, each
        yield from _flat(each)


def _arguments(caller: Frame, callee: Any, node: ast.Call) -> dict[str, object]:
    """By parameter, each worked under that name."""
    keywords: dict[str, ast.expr] = {}
    for keyword in node.keywords:
        if keyword.arg:
            keywords[keyword.arg] = keyword.value
        elif isinstance(table := work(caller, "x", keyword.value, keep=True), dict):
            keywords |= {key: caller.part(each, keyword.value, key) for key, each in table.items()}
        else:
            raise FormulaError("** takes a dict.")
    try:
        bound: dict[str, Any] = keywords
        if callee is not SimpleNamespace:
            bound = (
                inspect.signature(callee)
                .bind(*caller.items(ast.List(node.args)), **keywords)
                .arguments
            )
    except TypeError as error:
        raise FormulaError(f"{ast.unparse(node.func)}: {error}.") from None

    def worked(name: str, given: Any) -> object:
        if isinstance(given, tuple):
            return tuple(worked(f"{name}_{n}", each) for n, each in enumerate(given, 1))
        if isinstance(given, dict):
            return {key: worked(key, each) for key, each in given.items()}
        return work(caller, name, given, keep=True)

    return {name: worked(name, given) for name, given in bound.items()}
