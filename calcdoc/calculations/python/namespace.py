"""The names of one call of a project's function, and what Python itself evaluates."""

import ast
import builtins
import dataclasses
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from types import FunctionType, MethodType, SimpleNamespace
from typing import TYPE_CHECKING, Any

from calcdoc.calculations.python.measured import Measured, keeping_units
from calcdoc.calculations.python.modules import Modules, Script
from calcdoc.calculations.python.physical import Dropped
from calcdoc.calculations.sheet.kinds import typed_kind
from calcdoc.record import Log, Value
from calcdoc.record.dimensions import Dimensions
from calcdoc.record.expression import (
    Expression,
    FormulaError,
    Name,
    value_of,
)
from calcdoc.record.items import literal
from calcdoc.record.value import Reference
from calcdoc.units.foreign import foreign_quantity

if TYPE_CHECKING:
    from calcdoc.calculations.python.verdicts import Verdicts

_MISSING = object()
_OWN = "__calcdoc_own__"
"""Marks a function or an object that may hold the numbers of the call that made it."""


@dataclass
class Setting:
    """What every call within one calculation shares."""

    log: Log
    modules: Modules
    call: Callable[[Any, Any, ast.Call], object]
    """Works a call, from a frame, to something else that can be recorded."""
    can_record: Callable[..., bool]
    work: Callable[..., object]
    verdicts: "Verdicts"
    dropped: Dropped = field(default_factory=Dropped)
    in_radians: list[Expression] = field(default_factory=list)
    """By identity, the angles that the function has converted itself."""
    weights: set[float] = field(default_factory=set)
    """The inputs that are typed in kg or lb."""
    shown: list[object] = field(default_factory=list)
    """Figures on which `show` was called."""
    in_si: dict[str, str] = field(default_factory=dict)
    """The unit of each symbol that went to a figure as a plain number."""


class Locals(dict[str, object]):
    """What `locals()` gives: every name, and not a choice of results."""


class Namespace:
    """A name of the function holds a `Value`, or any other object, such as text or a table."""

    def __init__(self, setting: Setting, script: Script, function: FunctionType) -> None:
        self.setting, self.modules, self.log = setting, setting.modules, setting.log
        self.script, self.function = script, function
        self.names: dict[str, object] = {}
        self.scope: dict[str, Value] = {}
        """What formulas refer to: the function's own values, and constants from outside it."""
        cells = zip(function.__code__.co_freevars, function.__closure__ or (), strict=True)
        self.outer = function.__globals__ | {name: cell.cell_contents for name, cell in cells}
        self.labels: dict[str, tuple[str, str]] = {}
        """For the name that a part of a list or an object takes: its source, and its symbol."""
        self.known: dict[ast.expr, ast.expr] = {}
        """What the line in hand has reached already, so that no call is printed twice."""

    def part(self, found: object, node: ast.expr, symbol: str = "") -> ast.Name:
        name = f"_part_{len(self.labels)}_"
        self.names[name], self.labels[name] = found, (brief(node, self.labels), symbol)
        return ast.copy_location(ast.Name(name, ast.Load()), node)

    def own_names(self) -> Locals:
        return Locals({name: each for name, each in self.names.items() if name not in self.labels})

    def named(self, name: str) -> object:
        is_local = name in self.names or name in self.function.__code__.co_varnames
        return (self.names if is_local else self.outer).get(name)

    def bind(self, name: str, value: object) -> None:
        self.names[name] = value
        self.scope.pop(name, None)
        if isinstance(value, Value):
            self.scope[name] = value

    def refer(self, value: Value) -> Name:
        """A name for a value from outside the function. It is what prints if two symbols clash."""
        name = value.symbol
        while name in self.function.__code__.co_varnames or not self._is_free(name, value):
            name += "_prime"
        self.scope[name] = value
        return Name(name)

    def _is_free(self, name: str, value: Value) -> bool:
        held = self.scope.get(name, value)
        return (held, held.symbol, held.kind) == (value, value.symbol, value.kind)

    @property
    def dimensions(self) -> Dimensions:
        return Dimensions({name: value.kind for name, value in self.scope.items()}, self.scope)

    def value(self, expression: Expression) -> float:
        self.dimensions.of(expression)
        return value_of(expression, self.scope)

    # What Python itself evaluates

    def is_fixed(self, node: ast.AST) -> bool:
        """Whether it uses none of the function's numbers, and so hides no working."""
        names = names_in(node)
        return "super" not in names and not any(_holds_values(self.names.get(n)) for n in names)

    def evaluate(self, node: ast.expr) -> object:
        """Numbers are passed as they are: for a message or a key, never for arithmetic."""
        if isinstance(node, ast.Name) and node.id in self.function.__code__.co_varnames:
            if node.id not in self.names:
                raise FormulaError(f"'{node.id}' is used before it has a value.")
            return self.names[node.id]
        tree = keeping_units(ast.Expression(ast.parse(ast.unparse(node), mode="eval").body))
        with self.modules.blaming(self.script, node.lineno):
            scope = {"__builtins__": builtins} | self.outer | self.names
            return eval(compile(tree, "<project>", "eval"), scope)

    def run_import(self, node: ast.stmt) -> None:
        found: dict[str, object] = {}
        with self.modules.blaming(self.script, node.lineno):
            exec(compile(ast.Module([node], []), "<project>", "exec"), self.outer, found)
        for name, each in found.items():
            self.bind(name, each)

    def define(self, node: ast.FunctionDef | ast.Lambda) -> Any:
        """A function within this one. It is made with its own lines, so that they can be found."""
        file = self.function.__code__.co_filename
        scope = self.outer | self.names
        with self.modules.blaming(self.script, node.lineno):
            if isinstance(node, ast.Lambda):
                made = eval(compile(ast.Expression(node), file, "eval"), scope)
            else:
                exec(compile(ast.Module([node], []), file, "exec"), scope)
                made = scope[node.name]
        setattr(made, _OWN, self)
        return made

    def as_value(self, symbol: str, found: object, note: str, source: Reference) -> Value | None:
        """A number from Python as a `Value`; None if it is no number."""
        if isinstance(found, Value):
            return found
        if isinstance(found, Measured):
            return Value(symbol, found, found.kind, note, source)
        quantity = foreign_quantity(found)
        if quantity is None:
            return None
        self.setting.dropped.note(quantity)
        return Value(symbol, quantity.si, typed_kind(quantity, self.log.display), note, source)

    def definition(self, name: str, found: object) -> tuple[str, str]:
        """The comment on a module's constant, and where it is."""
        for module in self.modules.loaded.values():
            script = self.modules.scripts.get(getattr(module, "__file__", ""))
            if script is None or vars(module).get(name, _MISSING) is not found:
                continue
            for node in reversed(script.tree.body):
                targets = getattr(node, "targets", [getattr(node, "target", None)])
                if any(isinstance(target, ast.Name) and target.id == name for target in targets):
                    note = script.comment(node.lineno, node.end_lineno or node.lineno)
                    return note, script.place(node.lineno)
        return "", literal(self.script.name.rpartition("/")[2])


def brief(node: ast.AST, labels: Mapping[str, tuple[str, str]]) -> str:
    text = re.sub(r"_part_\d+_", lambda m: labels.get(m[0], (m[0],))[0], ast.unparse(node))
    return text if len(text) <= 60 else f"{text[:59]}…"


def names_in(node: ast.AST) -> set[str]:
    return {part.id for part in ast.walk(node) if isinstance(part, ast.Name)}


def maker_of(function: object) -> Namespace | None:
    """The call within which a function was defined."""
    found = vars(function).get(_OWN) if hasattr(function, "__dict__") else None
    return found if isinstance(found, Namespace) else None


def new_object(cls: Any) -> object:
    """An instance whose attributes the recorded lines are to set."""
    made = object.__new__(cls)
    if hasattr(made, "__dict__"):
        vars(made)[_OWN] = True
    return made


def members(found: Any) -> Iterable[tuple[str, object]]:
    """What a list, a table or an object of the function's holds, with any names."""
    if isinstance(found, dict):
        return ((key if isinstance(key, str) else "", each) for key, each in found.items())
    if isinstance(found, list | tuple):
        return zip(getattr(found, "_fields", [""] * len(found)), found, strict=False)
    if isinstance(found, SimpleNamespace) or getattr(found, "__dict__", {}).get(_OWN) is True:
        return ((name, each) for name, each in vars(found).items() if name != _OWN)
    if dataclasses.is_dataclass(found) and not isinstance(found, type):
        return ((f.name, getattr(found, f.name, None)) for f in dataclasses.fields(found))
    return ()


def _holds_values(found: object, depth: int = 0) -> bool:
    if found is None or isinstance(found, Value):
        return found is not None
    if _OWN in getattr(found, "__dict__", ()) or isinstance(found, super):
        return True
    if isinstance(found, MethodType):
        return _holds_values(found.__self__)
    return depth < 20 and any(_holds_values(each, depth + 1) for _, each in members(found))
