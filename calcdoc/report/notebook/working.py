"""A calculation's steps as `%%render` cells, and its comparisons as calls that judge them again."""

import math
import re
import unicodedata
from collections.abc import Iterator, Set
from dataclasses import dataclass, field

from calcdoc.record.expression import (
    OPPOSITE,
    Binary,
    Call,
    Constant,
    Expression,
    Measure,
    Name,
    Negative,
    walk,
)
from calcdoc.record.items import Check, Comparison, Condition, Side, Step
from calcdoc.record.parser import positional
from calcdoc.report.math.reading import recorded
from calcdoc.report.notebook.spelling import is_reserved, measure, python
from calcdoc.units import unit

_UNSAFE = str.maketrans("{}\\$%#&^~", "()∖＄％＃＆ˆ∼", '_"')
"""What TeX would act on in a line of text."""


@dataclass
class _Cell:
    lines: list[str] = field(default_factory=list)
    units: dict[str, str] = field(default_factory=dict)
    """Of each name that it assigns."""
    mentioned: set[str] = field(default_factory=set)
    numbers: list[int] = field(default_factory=list)


class Working:
    """`cells` gathers the source of each code cell. `taken` are the names that are not free."""

    def __init__(self, taken: Set[str]) -> None:
        self.cells: list[str] = []
        self._taken = taken
        self._names: dict[str, str] = {}
        self._known: dict[str, tuple[float, str, str]] = {}
        """What each symbol stands for now: its value in SI, its unit and its description."""
        self._cell = _Cell()
        self._calls = ["begin()"]

    def step(self, step: Step) -> None:
        source = f" ({step.clause})" if step.clause else ""
        label, meaning = f"{step.number}. {step.note}{source}", (_si(step), step.unit, step.note)
        if step.formula:
            tree = self._supplied(step.formula, step.substituted or step.result)
            self._assign(step.symbol, tree, step.unit, label, step.number)
        elif self._known.get(step.symbol) == meaning:  # Printed again: a change is to reach it
            self._line(label, self._name(step.symbol), {self._name(step.symbol)}, step.number)
        else:
            self._given(step.symbol, positional(step.value), step.unit, label, step.number)
        self._known[step.symbol] = meaning

    def condition(self, item: Condition) -> None:
        for place, comparison in enumerate(item.comparisons):
            label = f"{item.number}{'abcdefghijklmnopqrstuvwxyz'[place % 26] * bool(place)}"
            self._call("branch", [label, _plain(item.note)], comparison, comparison.operator)

    def check(self, item: Check, comparison: Comparison) -> None:
        """A record's comparison is true, so that of a failure is the reverse of what is asked."""
        asked = comparison.operator if item.status == "ok" else OPPOSITE[comparison.operator]
        what = ", ".join(filter(None, [item.title, item.case, item.clause]))
        self._call("check", [_plain(what)], comparison, asked)

    def flush(self) -> None:
        self._end_cell()
        if self._calls:
            self.cells.append("\n".join(self._calls))
            self._calls = []

    def _name(self, symbol: str) -> str:
        """handcalcs reads only ASCII names."""
        if symbol not in self._names:
            name = "".join(each if each.isascii() else _spelled(each) for each in symbol)
            name = re.sub("_+", "_", name).strip("_")
            name = name if name[:1].isalpha() else f"x{name}"
            while name in self._taken or is_reserved(name) or name in self._names.values():
                name += "_2"
            self._names[symbol] = name
        return self._names[symbol]

    def _call(self, function: str, words: list[str], comparison: Comparison, sign: str) -> None:
        left = self._side(comparison.left, "left")
        right = self._side(comparison.right, "right")
        self._end_cell()
        self._calls.append(f"{function}({', '.join(map(repr, words))}, {left}, {sign!r}, {right})")

    def _side(self, side: Side, which: str) -> str:
        """As an argument. One that is a formula is first worked on a line of its own."""
        tree = self._supplied(side.formula, side.substituted or side.result)
        if isinstance(tree, Binary | Call):
            symbol, result = f"{which} side", _leaf(recorded(side.result))
            self._names.setdefault(symbol, f"side_{which}")
            self._assign(symbol, tree, result[1] if result else "", "", None)
            return self._name(symbol)
        return python(tree, self._name)

    def _supplied(self, formula: str, substituted: str) -> Expression:
        """The formula's tree, once each value that only a table has given is defined."""
        tree = recorded(formula)
        for symbol, (number, expression) in _operands(tree, recorded(substituted)):
            value, known = float(number) * unit(expression), self._known.get(symbol)
            is_like = known and unit(known[1]).dim == unit(expression).dim
            if not (known and is_like and math.isclose(known[0], value, rel_tol=1e-3)):
                self._given(symbol, number, expression, "From the table, as printed", None)
                self._known[symbol] = value, expression, ""
        return tree

    def _given(self, symbol: str, number: str, unit: str, label: str, step: int | None) -> None:
        """The brackets have handcalcs print the value alone."""
        right = f"({measure(number, unit)})" if unit else number
        self._define(self._name(symbol), right, set(), unit, label, step)

    def _assign(
        self, symbol: str, tree: Expression, unit: str, label: str, step: int | None
    ) -> None:
        used = {self._name(node.name) for node in walk(tree) if isinstance(node, Name)}
        name, right = self._name(symbol), python(tree, self._name)
        if used & self._cell.units.keys() and any(map(_is_odd_power, walk(tree))):
            self._end_cell()  # Unlike units would not cancel exactly, so convert them first
        if name in used:  # handcalcs would substitute the new value for the old
            self._names[f"{symbol} before"] = self._names.pop(symbol)
            name = self._name(symbol)
        self._define(name, f"1 * {right}" if right in used else right, used, unit, label, step)

    def _define(
        self, name: str, right: str, used: set[str], unit: str, label: str, step: int | None
    ) -> None:
        if name in self._cell.mentioned:  # It substitutes the values that the cell ends with
            self._end_cell()
        self._line(label, f"{name} = {right}", used | {name}, step)
        self._cell.units[name] = unit

    def _line(self, label: str, code: str, names: set[str], step: int | None) -> None:
        if self._calls:
            self.flush()
        cell = self._cell
        cell.lines += [f"## {_plain(label).translate(_UNSAFE)}"] * bool(label) + [code]
        cell.mentioned |= names
        cell.numbers += [step] if step else []

    def _end_cell(self) -> None:
        """Its first line is ours, since words there can tell handcalcs to leave out the working."""
        cell, self._cell = self._cell, _Cell()
        if cell.lines:
            steps = "–".join(map(str, dict.fromkeys(cell.numbers[:1] + cell.numbers[-1:])))
            units = ", ".join(f'{name}="{unit}"' for name, unit in cell.units.items())
            first = f"# Step{'s' * (len(cell.numbers) > 1)} {steps}" if steps else "# To compare"
            last = f"show_in({units})  # ignore"
            self.cells.append("\n".join(["%%render", first, *cell.lines, last]))


def _is_odd_power(node: Expression) -> bool:
    """Whether it is a power such as 0.4, which no float holds exactly."""
    match node:
        case Binary("**", Binary(), Constant(number, _)):
            return bool(number % 0.25)
    return False


def _si(step: Step) -> float:
    return step.value * unit(step.unit)


def _plain(text: str) -> str:
    return " ".join("".join(c if c.isprintable() else " " for c in text.replace("`", "")).split())


def _spelled(character: str) -> str:
    """A Greek letter by handcalcs' name for it."""
    words = unicodedata.name(character, "x").lower().replace("lamda", "lamb").split()
    word = re.sub("[^a-z]", "", words[-2 if words[-1] == "symbol" else -1])
    return f"_{word.title() if character.isupper() else word}_"


def _leaf(node: Expression) -> tuple[str, str] | None:
    """A printed value's number and unit."""
    if isinstance(node, Negative) and (inner := _leaf(node.operand)):
        return f"-{inner[0]}", inner[1]
    if isinstance(node, Measure):
        return node.number, node.unit
    return (node.text, "") if isinstance(node, Constant) else None


def _operands(tree: Expression, numbers: Expression) -> Iterator[tuple[str, tuple[str, str]]]:
    """Each symbol of a formula, with what stands in its place in the substitution."""
    match tree, numbers:
        case Name(symbol), _ if leaf := _leaf(numbers):
            yield symbol, leaf
        case Negative(operand), Negative(number):
            yield from _operands(operand, number)
        case Binary(_, left, right), Binary(_, first, second):
            yield from _operands(left, first)
            yield from _operands(right, second)
        case Call(_, arguments), Call(_, given):
            for pair in zip(arguments, given, strict=True):
                yield from _operands(*pair)
