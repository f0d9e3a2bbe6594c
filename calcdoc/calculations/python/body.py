"""The statements of one call of a project's function."""

import ast
import re
from contextlib import ExitStack
from keyword import iskeyword
from typing import TYPE_CHECKING, Any

from calcdoc.calculations.python.drawing import Sketch
from calcdoc.calculations.python.frame import Frame
from calcdoc.calculations.python.lines import expect, work
from calcdoc.calculations.python.modules import describe
from calcdoc.calculations.python.source import Function, declared_kind
from calcdoc.errors import InputError
from calcdoc.record import OutOfRange, Value
from calcdoc.record.expression import Compare
from calcdoc.record.items import literal
from calcdoc.units import Kind, read_unit
from calcdoc.units.foreign import is_quantity

if TYPE_CHECKING:
    from calcdoc.calculations.python.interpreter import Interpreter

_ONLY = "only assignments, if, for, def, try, with, assert, raise and return can be recorded."
_CITED = re.compile(r"(?P<note>.*?)\s*(?:\[(?P<number>[^][]+)\])?$")


class Returned(BaseException):
    def __init__(self, result: object) -> None:
        self.result = result


class _Broken(BaseException):
    """A `break` or a `continue`."""


class Body:
    def __init__(self, interpreter: "Interpreter", function: Function, frame: Frame) -> None:
        self.interpreter, self.function, self.frame = interpreter, function, frame
        self.script = function.script
        self.results = self._results()
        self.sketch = Sketch(frame, function.definition)

    def _results(self) -> dict[str, Kind | None]:
        """The names that are returned, with the kinds that the return annotation gives them."""
        hint: Any = self.function.annotation("return")
        hints = hint.__args__ if getattr(hint, "__origin__", None) is tuple else (hint,)
        results = {self.function.definition.name: declared_kind(hint)}
        for node in ast.walk(self.function.definition):
            if isinstance(node, ast.Return) and node.value:
                parts = node.value.elts if isinstance(node.value, ast.Tuple) else [node.value]
                for part, each in zip(parts, hints, strict=False):
                    if isinstance(part, ast.Name):
                        results[part.id] = declared_kind(each)
        return results

    def block(self, statements: list[ast.stmt]) -> None:
        for node in statements:
            try:
                self.interpreter.count()
                self.frame.known.clear()
                self._statement(node)
            except InputError as error:
                raise self.script.problem(node.lineno, str(error)) from None
            except RecursionError:
                raise self.script.problem(node.lineno, "this is nested too deep.") from None

    def _remark(self, first: int, last: int | None) -> str:
        """The line's description. Its citation becomes the frame's."""
        match = _CITED.match(self.script.comment(first, last or first))
        assert match
        self.frame.place = self.script.place(first)
        citation, number = self.function.citation, match["number"]
        if citation:
            self.frame.source = citation.source.cite(number) if number else citation
            return match["note"]
        # With no source to cite, brackets are as likely to hold a unit as a clause.
        is_clause = number and re.search(r"\d", number) and not _is_unit(number)
        self.frame.source = number if is_clause else self.frame.place
        return match["note"] if is_clause else match[0]

    def _statement(self, node: ast.stmt) -> None:
        frame = self.frame
        if isinstance(node, ast.With):
            return self._within(node)
        if self.sketch.takes(node):
            return self.sketch.run(node)
        if isinstance(node, ast.If):
            return self.block(self._choose(node))
        note = self._remark(node.lineno, node.end_lineno)
        match node:
            case ast.Expr(ast.Constant()) | ast.Pass() | ast.AnnAssign(value=None):
                pass
            case ast.Assign([ast.Tuple(targets) | ast.List(targets)], value):
                self._unpack(targets, value, note)
            case ast.Assign([first, *others], value):
                result = self._assign(first, value, note)
                for target in others:
                    self._bind(target, result, note)
            case ast.AnnAssign(target, annotation, ast.expr() as value):
                self._assign(target, value, note, declared_kind(frame.evaluate(annotation)))
            case ast.AugAssign(target, op, value):
                self._assign(target, ast.copy_location(ast.BinOp(target, op, value), node), note)
            case ast.Return(value):
                raise Returned(value and self._result(value, note))
            case ast.Expr(ast.Call() as call):
                self._call(call, note)
            case ast.Expr(ast.Name() as shown):
                work(frame, shown.id, shown, keep=True)
            case ast.Expr(ast.Compare() | ast.BoolOp() as test):
                frame.setting.verdicts.stated(frame.decide(test, note or "Comparison"), frame.place)
            case ast.Assert(test, message):
                if not frame.decide(test, note or "Required"):
                    said = frame.evaluate(message) if message else ast.unparse(test)
                    raise InputError(f"AssertionError: {said}")
            case ast.Raise(ast.expr() as raised):
                error: Any = frame.evaluate(raised)
                error = error() if isinstance(error, type) else error
                if isinstance(error, OutOfRange):
                    raise OutOfRange(str(error), error.clause or str(frame.source))
                raise InputError(describe(error))
            case ast.Import() | ast.ImportFrom():
                frame.run_import(node)
            case ast.FunctionDef(name):
                frame.bind(name, frame.define(node))
            case ast.For():
                self._loop(node)
            case ast.Break() | ast.Continue():
                raise _Broken(node)
            case ast.Try(body, _, orelse, finalbody):  # An error is reported, and never handled
                self.block([*body, *orelse, *finalbody])
            case ast.While():
                raise InputError("a while loop cannot be recorded. Use a sheet's solve.")
            case _:
                raise InputError(_ONLY)
        return None

    def _call(self, call: ast.Call, note: str) -> None:
        """One that stands alone."""
        frame = self.frame
        match call:
            case ast.Call(ast.Name("print" | "display"), shown):  # It is recorded already
                for each in shown:
                    self._said(each)
            case ast.Call(ast.Attribute(ast.Name(name) as target, "ito"), [asked]):
                to = ast.Call(ast.copy_location(ast.Attribute(target, "to"), call), [asked], [])
                self._assign(ast.Name(name), ast.copy_location(to, call), note)
            case ast.Call(ast.Attribute(ast.Name(name), "append"), [item]) if isinstance(
                held := frame.names.get(name), list | tuple
            ):
                added = work(frame, f"{name}_{len(held) + 1}", item, note, keep=True)
                if isinstance(held, list):
                    held.append(added)
                else:
                    frame.bind(name, [*held, added])
            case ast.Call(ast.Attribute(ast.Call(ast.Name("super")), "__init__"), [], []) if (
                not isinstance(frame.reached(call), ast.Name)
            ):
                pass
            case _ if isinstance(frame.reached(call), ast.Name) or self._is_recordable(call.func):
                result = work(frame, self.function.definition.name, call, keep=True)
                frame.setting.verdicts.stated(result, frame.place)
            case _:
                raise InputError(_ONLY)

    def _said(self, node: ast.expr) -> None:
        """What is printed may be the only verdict that the function gives."""
        frame = self.frame
        if isinstance(node, ast.IfExp):
            self._said(node.body if frame.decide(node.test, "Condition") else node.orelse)
        elif isinstance(node, ast.Compare):
            frame.setting.verdicts.stated(frame.decide(node, "Comparison"), frame.place)
        elif isinstance(node, ast.Constant | ast.JoinedStr):
            for part in getattr(node, "values", [node]):
                if isinstance(inner := getattr(part, "value", None), ast.IfExp):
                    self._said(inner)
                elif isinstance(inner, str):
                    frame.setting.verdicts.stated(inner, frame.place)

    def _within(self, node: ast.With) -> None:
        """A data file that is opened, or a style to draw in."""
        with ExitStack() as stack:
            for item in node.items:
                context: Any = self.frame.evaluate(item.context_expr)
                with self.frame.modules.blaming(self.script, node.lineno):
                    entered = stack.enter_context(context)
                if item.optional_vars:
                    self._store(item.optional_vars, entered)
            self.block(node.body)

    def _loop(self, node: ast.For) -> None:
        for each in self.frame.sequence(node.iter):
            self._remark(node.lineno, node.lineno)
            self._bind(node.target, each, "")
            try:
                self.block(node.body)
            except _Broken as broken:
                if isinstance(broken.args[0], ast.Break):
                    return
        self.block(node.orelse)

    def _is_recordable(self, callee: ast.expr) -> bool:
        frame = self.frame
        return frame.is_fixed(callee) and frame.setting.can_record(frame.evaluate(callee))

    def _store(self, target: ast.expr, found: object) -> None:
        frame = self.frame
        match target:
            case ast.Attribute(ast.Name(owner), name) if owner in frame.names:
                with frame.modules.blaming(self.script, target.lineno):
                    object.__setattr__(frame.names[owner], name, found)
            case ast.Subscript(ast.Name(owner), key):
                table: Any = frame.names[owner]
                table[frame.evaluate(key)] = found
            case _:
                frame.bind(self._name(target), found)

    def _name(self, target: ast.expr) -> str:
        """The symbol for what is assigned to."""
        names = self.frame.names
        match target:
            case ast.Name(name):
                return name
            case ast.Attribute(ast.Name(owner), name) if not is_quantity(names.get(owner, 0)):
                return name
            case ast.Subscript(ast.Name(owner), ast.Constant(str(key))) if isinstance(
                names.get(owner), dict
            ):
                return key if key.isidentifier() and not iskeyword(key) else owner
        raise InputError("only an assignment to a plain name can be recorded.")

    def _work(self, name: str, node: ast.expr, note: str, kind: Kind | None = None) -> object:
        note = note or (self.function.summary if name in self.results else "")
        symbol = self.function.symbols.get(name, name)
        result = work(self.frame, symbol, node, note, kind or self.results.get(name))
        if isinstance(result, str) and result:
            self.frame.log.note(f"`{symbol}`: {literal(result)}", self.frame.source)
        return result

    def _assign(
        self, target: ast.expr, node: ast.expr, note: str, kind: Kind | None = None
    ) -> object:
        name = self._name(target)
        if isinstance(target, ast.Name) or getattr(node, "id", None) != name:
            result = self._work(name, node, note, kind)
        else:  # As in `self.b = b`
            result = work(self.frame, name, node, keep=True)
        self._store(target, result)
        return result

    def _bind(self, target: ast.expr, found: object, note: str) -> None:
        """Give a name to something that has been worked already."""
        if isinstance(target, ast.Tuple | ast.List):
            if not isinstance(found, list | tuple) or len(found) != len(target.elts):
                raise InputError(f"the right side does not give {len(target.elts)} values.")
            for part, each in zip(target.elts, found, strict=True):
                self._bind(part, each, note)
            return
        name, frame = self._name(target), self.frame
        value = frame.as_value(name, found, note, frame.source)
        if value is not None and value.symbol != name and name != "_":
            renamed = Value(name, value, value.kind, note or value.note, frame.source)
            frame.log.writer.step(renamed, frame.refer(value), frame.scope)
            frame.setting.verdicts.renamed(value, renamed)
            value = renamed
        elif value is not None:
            frame.log.show(value)
        self._store(target, found if value is None else value)

    def _unpack(self, targets: list[ast.expr], node: ast.expr, note: str) -> None:
        if isinstance(node, ast.Tuple | ast.List) and len(node.elts) == len(targets):
            pairs = zip(map(self._name, targets), node.elts, strict=True)
            found: object = [self._work(name, part, note) for name, part in pairs]
        else:
            found = work(self.frame, self.function.definition.name, node, keep=True)
        self._bind(ast.Tuple(targets), found, note)

    def _result(self, node: ast.expr, note: str) -> object:
        name = self.function.definition.name
        kind = self.results.get(node.id if isinstance(node, ast.Name) else name)
        result = work(self.frame, name, node, note or self.function.summary, kind, keep=True)
        if isinstance(result, str) and result and isinstance(node, ast.Constant | ast.IfExp):
            self.frame.log.note(f"`{name}`: {literal(result)}", self.frame.source)
        if isinstance(result, Value) and result:
            expect(result.kind, kind, result.symbol)
        return result

    def _choose(self, node: ast.If) -> list[ast.stmt]:
        compared: list[Compare] = []
        facts: list[str] = []
        while True:
            note = self._remark(node.lineno, node.test.end_lineno)
            try:
                outcome, why, others = self.frame.reasons(node.test)
            except InputError as error:
                raise self.script.problem(node.lineno, str(error)) from None
            compared, facts = compared + why, facts + others
            body = node.body if outcome else node.orelse
            line = body[0].lineno if body else 0
            if outcome or not body or not self.script.lines[line - 1].lstrip().startswith("elif"):
                break
            assert isinstance(body[0], ast.If)
            node = body[0]
        if not outcome:
            while line > node.lineno and not self.script.lines[line - 1].lstrip().startswith(
                "else"
            ):
                line -= 1
            note = self._remark(line, line) if body else ""
        self.frame.record_choice(compared, facts, note or "Condition")
        return body


def _is_unit(text: str) -> bool:
    try:
        read_unit(text)
    except InputError:
        return False
    return True
