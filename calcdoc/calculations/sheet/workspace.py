"""The symbols of a sheet as it is worked, and the reading of what is typed against them."""

import ast
import keyword
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from calcdoc.calculations.base import Context
from calcdoc.calculations.sheet.formula import Decided, Formula, NoValue, Scope
from calcdoc.calculations.sheet.kinds import asked_kind, is_angle, sensible_kind, typed_kind
from calcdoc.calculations.sheet.syntax import internal, read_syntax
from calcdoc.errors import InputError, ManyInputError
from calcdoc.inputs.referred import source_of
from calcdoc.record import Value
from calcdoc.record.dimensions import is_zero
from calcdoc.record.expression import Constant, Expression, Measure, Negative, value_of
from calcdoc.record.items import literal
from calcdoc.units import Kind, Quantity, read_quantity
from calcdoc.units.kinds import NUMBER
from calcdoc.units.registry import Dim

OWN_WORK = "this sheet"
"""The source of a step that names none."""

FLAGS = {"true": 1.0, "yes": 1.0, "false": 0.0, "no": 0.0}
_WHOLE_REFERENCE = re.compile(r"\$\{([^{}]+)\}|\$([\w.-]+)")


@contextmanager
def under(*path: str | int) -> Iterator[None]:
    """Place an error that names no key of its own."""
    try:
        yield
    except InputError as error:
        placed = [InputError(str(each), *(each.path or path)) for each in error.each()]
        raise placed[0] if len(placed) == 1 else ManyInputError(placed) from None


def is_literal(expression: Expression) -> bool:
    inner = expression.operand if isinstance(expression, Negative) else expression
    return isinstance(inner, Constant | Measure)


def quantity_of(typed: object, expected: Dim | None = None) -> Quantity:
    """A quantity as typed, with or without a formula's quotes. True and false are 1 and 0."""
    if isinstance(typed, Quantity):
        return typed
    if not isinstance(typed, str):
        raise InputError("expected a quantity, not a list or a mapping.")
    text = typed.strip()
    if text.lower() in FLAGS:
        return Quantity(FLAGS[text.lower()], "")
    is_quoted = len(text) > 2 and text[0] in "\"'“" and text[-1] in "\"'”"
    if is_quoted and text[0] not in text[1:-1]:
        text = text[1:-1]
    return read_quantity(text, expected)


@dataclass
class Symbols:
    """A symbol with a kind and no value, or with neither, is one whose step was not worked."""

    kinds: dict[str, Kind | None] = field(default_factory=dict)
    values: dict[str, Value] = field(default_factory=dict)
    typed: dict[str, str] = field(default_factory=dict)
    """The spelling that each is published under."""

    def copy(self) -> "Symbols":
        return Symbols(dict(self.kinds), dict(self.values), dict(self.typed))


class Workspace:
    def __init__(self, context: Context) -> None:
        self.context, self.log = context, context.log
        self.writer = context.log.writer
        self.symbols = Symbols()
        self.live = True
        """False in a branch that is not taken, whose steps are checked but not worked."""
        self.mentioned: set[str] = set()
        """The symbols that its formulas have used."""
        self._promised: dict[str, Kind | None] = {}

    # Symbols

    def promise(self, symbol: str, kind: Kind | None = None) -> None:
        """The step in hand is to define this symbol."""
        self._promised[internal(symbol)] = kind

    def require_live(self) -> None:
        if not self.live:
            raise NoValue

    def define(self, symbol: str, value: Value) -> None:
        name = internal(symbol)
        self._promised.pop(name, None)
        self.symbols.kinds[name], self.symbols.values[name] = value.kind, value
        self.symbols.typed[name] = symbol

    def end_step(self) -> None:
        """What was promised and not defined has no value, so what needs it is not worked."""
        for name, kind in self._promised.items():
            self.symbols.kinds[name] = kind
            self.symbols.values.pop(name, None)
        self._promised.clear()

    def publish(self) -> None:
        for name, value in self.symbols.values.items():
            self.log.publish(value, self.symbols.typed[name])

    # Reading

    def referred(self, typed: str | Quantity) -> tuple[object, str]:
        """What is meant, where the whole text may be one `$reference`; and that reference."""
        match = _WHOLE_REFERENCE.fullmatch(typed.strip()) if isinstance(typed, str) else None
        if not match:
            return typed, ""
        name = match[1] or match[2]
        return self.context.lookup(name), name

    def text(self, typed: str) -> str:
        found, name = self.referred(typed)
        if not isinstance(found, str):
            raise InputError(f"${name} is not text.")
        return found.strip()

    def formula(self, text: str, *, equation: bool = False, free: Iterable[Value] = ()) -> Formula:
        """`free` are symbols that stand for trial values in this formula alone."""
        extra = {value.symbol: value for value in free}
        known = {name: kind for name, kind in self.symbols.kinds.items() if kind}
        stand_ins: dict[str, str] = {}

        def refer(name: str) -> str:
            if name not in stand_ins:
                value = self._reference(name)
                key = value.symbol
                while key in extra or key in self.symbols.kinds or _mentions(text, key):
                    key += "_prime"
                stand_ins[name] = key
                is_same = self.symbols.values.get(value.symbol) == value
                symbol = value.symbol if is_same else key
                extra[key] = Value(symbol, value, value.kind, value.note, value.clause)
            return stand_ins[name]

        node = read_syntax(text, refer, equation=equation)
        names = {part.id for part in ast.walk(node) if isinstance(part, ast.Name)} - extra.keys()
        self.mentioned |= names
        if any(name in self.symbols.kinds and name not in known for name in names):
            raise NoValue
        scope = Scope({n: self.symbols.values[n] for n in names if n in self.symbols.values})
        return Formula(node, known, scope).given(extra)

    def _reference(self, name: str) -> Value:
        found = self.context.lookup(name)
        try:
            quantity = quantity_of(found)
        except InputError as error:
            raise InputError(f"${name}: {error}") from None
        calculation, _, own = name.rpartition(".")
        symbol = re.sub(r"\W", "", internal(f"{own}_{calculation}" if calculation else own))
        if not (symbol.isascii() and symbol.isidentifier()) or symbol in _RESERVED:
            symbol = "x_" + re.sub("[^A-Za-z0-9]", "", symbol)
        note = f"From {literal(calculation)}" if calculation else "Project value"
        kind = typed_kind(quantity, self.log.display)
        return Value(symbol, quantity.si, kind, note, source_of(found))

    def reads_as_formula(self, text: str) -> bool:
        """`1 / t` is a formula where t is a symbol, though it also spells a unit."""
        try:
            node = read_syntax(text, lambda name: "pi")
        except InputError:
            return False
        names = {part.id for part in ast.walk(node) if isinstance(part, ast.Name)}
        return bool(names) and names <= self.symbols.kinds.keys()

    def term(self, typed: str | Quantity) -> Formula:
        """A formula, or a quantity that needs no quotes as it stands alone."""
        if isinstance(typed, str) and self.reads_as_formula(typed):
            return self.formula(typed)
        try:
            quantity = quantity_of(typed)
        except InputError as error:
            try:
                return self.formula(str(typed))
            except InputError:
                if re.fullmatch(r"[-+]?[\d.][^*()$+]*", str(typed).strip()):
                    raise error from None
                raise
        if re.fullmatch(r"[-+\s]*\d+\s*-[\d\s]+/[\d\s]+", str(typed)):
            raise InputError(f"'{typed}' may be a mixed number or a difference. Write a decimal.")
        alone = Value("", quantity.si, typed_kind(quantity, self.log.display))
        if not quantity.unit:
            number: ast.expr = ast.Constant(abs(quantity.value))
            node = ast.UnaryOp(ast.USub(), number) if quantity.value < 0 else number
            return Formula(node, {}, Scope())
        return Formula(ast.Name("_"), {}, Scope()).given({"_": alone})

    # Working

    def conditions(self, formula: Formula, note: str, clause: str) -> Decided:
        return lambda reasons: self.writer.condition(reasons, formula.scope, note, clause)

    def let(
        self, symbol: str, formula: Formula, note: str = "", clause: str = "", unit: str = ""
    ) -> Value:
        """Check a formula and work it. The symbol is promised; the caller defines it."""
        self.promise(symbol)
        found = formula.kind()
        kind = asked_kind(unit, found, symbol) if unit else found or NUMBER
        if unit and is_angle(kind):
            formula.expect(kind, symbol)
        self.promise(symbol, kind)
        self.require_live()
        name, source = internal(symbol), clause or OWN_WORK
        expression = formula.expression(self.conditions(formula, f"Condition for `{name}`", source))
        number = value_of(expression, formula.scope, symbol)
        if not is_zero(expression):
            worked = formula.dimensions.of(expression)
            if unit:
                asked_kind(unit, worked, symbol)
            else:
                kind = sensible_kind(worked, expression, number)
            kind = formula.angles.kind(expression, kind)
        if is_literal(expression) or any(not value.symbol for value in formula.scope.values()):
            return self.log.given(name, number, kind, note, source)
        value = Value(name, number, kind, note, source)
        self.writer.step(value, expression, formula.scope)
        return value

    def operand(self, symbol: str, formula: Formula, note: str = "") -> Value:
        """A formula's value to pass on: a lone symbol's own, or else worked as `symbol`."""
        if isinstance(formula.node, ast.Name) and formula.node.id != "pi":
            formula.kind()
            self.require_live()
            if (value := formula.scope[formula.node.id]).symbol:
                return value
        promised = dict(self._promised)
        try:
            return self.let(symbol, formula, note)
        finally:
            self._promised = promised

    @contextmanager
    def unworked(self, start: Symbols | None = None) -> Iterator[Symbols]:
        """Check steps without working them, on a copy of the symbols."""
        kept, live = self.symbols, self.live
        self.symbols, self.live = (start or kept).copy(), False
        try:
            yield self.symbols
        finally:
            self.symbols, self.live = kept, live


_RESERVED = frozenset(["pi", *keyword.kwlist])


def _mentions(text: str, name: str) -> bool:
    """Whether a formula has the name as a symbol of its own, not as a `$reference`."""
    return bool(re.search(rf"(?<![$\w{{.]){re.escape(name)}\b", text))
