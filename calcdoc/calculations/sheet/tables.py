"""A value read from the engineer's own table, between its rows but never beyond them."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from calcdoc.calculations.sheet.inputs import Lookup
from calcdoc.calculations.sheet.kinds import asked_kind, typed_kind
from calcdoc.calculations.sheet.syntax import internal, read_symbol
from calcdoc.calculations.sheet.workspace import OWN_WORK, Workspace, quantity_of, under
from calcdoc.errors import InputError, suggest
from calcdoc.record import Value
from calcdoc.record.expression import (
    Binary,
    Constant,
    Expression,
    Measure,
    Name,
    Negative,
    holds,
    value_of,
)
from calcdoc.record.items import Column, Table, literal
from calcdoc.record.parser import positional
from calcdoc.units import Display, Kind, Quantity, unit
from calcdoc.units.display import join_unit
from calcdoc.units.numbers import as_given, clean, typeset_number

Cells = Sequence[tuple[str | Quantity, tuple[str | int, ...]]]
"""What was typed, each with the path to it."""


@dataclass(frozen=True)
class _Axis:
    """The keys of the rows or of the columns, and where the table is entered among them."""

    heading: Column
    labels: list[str]
    chosen: tuple[int, ...]
    """One key, or the two to interpolate between."""
    keys: Sequence[float] = ()
    at: Value | None = None


def _numbers(sheet: Workspace, cells: Cells) -> tuple[list[float], Kind]:
    quantities = []
    for typed, path in cells:
        with under(*path):
            quantities.append(quantity_of(sheet.referred(typed)[0]))
    first = next((each for each in quantities if each.unit or each.value), quantities[0])
    kind = typed_kind(first, sheet.log.display)
    for quantity, (_, path) in zip(quantities, cells, strict=True):
        found, usual = unit(quantity.unit), unit(first.unit)
        is_alike = (found.dim, found.is_angle) == (usual.dim, usual.is_angle)
        if not is_alike and (quantity.unit or quantity.value):
            raise InputError(f"units do not match: '{quantity}' is beside '{first}'.", *path)
    return [quantity.si for quantity in quantities], kind


def _cell(value: float, kind: Kind, display: Display) -> str:
    return typeset_number(as_given(value / display.unit(kind)), display.thousands)


def _is_word(sheet: Workspace, typed: str | Quantity) -> bool:
    found = sheet.referred(typed)[0]
    return isinstance(found, str) and found[:1].isalpha() and found.lower() not in ("true", "false")


def _named_axis(sheet: Workspace, cells: Cells, at: str | Quantity) -> _Axis:
    labels = [str(sheet.referred(typed)[0]).strip() for typed, _ in cells]
    folded = [label.casefold() for label in labels]
    for index, label in enumerate(folded):
        if label in folded[:index]:
            raise InputError(f"the key '{labels[index]}' is repeated.", *cells[index][1])
    wanted = str(sheet.referred(at)[0]).strip()
    if wanted.casefold() not in folded:
        raise InputError(f"the table has no '{wanted}'.{suggest(wanted, labels, most=20)}", "at")
    return _Axis(Column("Case"), [*map(literal, labels)], (folded.index(wanted.casefold()),))


def _axis(sheet: Workspace, step: Lookup, cells: Cells, at: str | Quantity, symbol: str) -> _Axis:
    if _is_word(sheet, cells[0][0]):
        return _named_axis(sheet, cells, at)
    keys, kind = _numbers(sheet, cells)
    for index, (before, key) in enumerate(pairwise(keys), 1):
        if not holds(before, "<" if keys[0] < keys[1] else ">", key):
            raise InputError("the keys must rise, or fall, all the way.", *cells[index][1])
    display = sheet.log.display
    with under("at"):
        formula = sheet.term(at)
        if (found := formula.kind()) and found.dim != kind.dim:
            raise InputError(f"units do not match: this is {found}, but a key is {kind}.")
        formula.expect(kind, "a key")
        value = sheet.operand(symbol, formula, "To enter the table")
        value = value if found else Value(value.symbol, 0, kind, value.note, value.clause)
        sheet.log.show(value)
        chosen = _place(value, keys, step.interpolate, display)
    heading = Column(f"`{value.symbol}`", display.unit(value.kind).label, True)
    return _Axis(heading, [_cell(key, value.kind, display) for key in keys], chosen, keys, value)


def _place(at: Value, keys: list[float], interpolate: str, display: Display) -> tuple[int, ...]:
    for index, key in enumerate(keys):
        if holds(at, "==", key):
            return (index,)
    told = f"{at.symbol} = {display.text(at, at.kind, 6)}"
    if not min(keys) < at < max(keys):
        ends = " to ".join(display.text(end, at.kind, 6) for end in (min(keys), max(keys)))
        raise InputError(f"{told} is outside the table, which runs from {ends}.")
    if interpolate == "none":
        raise InputError(f"{told} is not one of the table's keys.")
    first = next(i for i, pair in enumerate(pairwise(keys)) if min(pair) < at < max(pair))
    if interpolate == "linear":
        return first, first + 1
    return ((min if interpolate == "lower" else max)(first, first + 1, key=keys.__getitem__),)


def _written(value: float, kind: Kind, display: Display) -> Expression:
    shown = display.unit(kind)
    size = clean(abs(value) / shown)
    number = positional(size)
    leaf = Measure(number, shown.expression) if shown.expression else Constant(size, number)
    return Negative(leaf) if value < 0 else leaf


def _between(axis: _Axis, ends: Sequence[Expression], display: Display) -> Expression:
    assert axis.at is not None
    start, end = (_written(axis.keys[index], axis.at.kind, display) for index in axis.chosen)
    share = Binary("/", Binary("-", Name(axis.at.symbol), start), Binary("-", end, start))
    return Binary("+", ends[0], Binary("*", share, Binary("-", ends[1], ends[0])))


def _refuse_ragged(step: Lookup) -> None:
    if (len(step.at) == 2) != bool(step.columns):
        raise InputError("a table with 'columns' is entered at two values; any other at one.", "at")
    width = 1 + (len(step.columns) or 1)
    for index, row in enumerate(step.table):
        if len(row) != width:
            cause = f"this row has {len(row)} cells, not {width}. A comma always parts two cells."
            raise InputError(cause, "table", index)


def work_lookup(sheet: Workspace, step: Lookup) -> None:
    symbol = read_symbol(step.lookup)
    sheet.promise(symbol)
    _refuse_ragged(step)
    name, display, clause = internal(symbol), sheet.log.display, step.clause or OWN_WORK
    body = [
        (cell, ("table", i, j))
        for i, row in enumerate(step.table)
        for j, cell in enumerate(row[1:], 1)
    ]
    flat, kind = _numbers(sheet, body)
    kind = asked_kind(step.unit, kind, symbol) if step.unit else kind
    sheet.promise(symbol, kind)
    width = len(step.columns) or 1
    grid = [flat[start : start + width] for start in range(0, len(flat), width)]

    keys = [(row[0], ("table", i, 0)) for i, row in enumerate(step.table)]
    rows = _axis(sheet, step, keys, step.at[0], f"x_{name}")
    columns = _Axis(Column(""), [], (0,))
    label = display.unit(kind).label
    caption, heads = f"Table of `{name}`", [Column(f"`{name}`", label, True)]
    if step.columns:
        keys_across = [(key, ("columns", j)) for j, key in enumerate(step.columns)]
        columns = _axis(sheet, step, keys_across, step.at[1], f"y_{name}")
        before = "" if columns.at is None else f"{columns.heading.heading} = "
        texts = [before + join_unit(key, columns.heading.unit) for key in columns.labels]
        heads = [Column(text, "", True) for text in texts]
        caption += f" ({label})" if label else ""
    sheet.require_live()
    cells = tuple(
        (key, *(_cell(value, kind, display) for value in row))
        for key, row in zip(rows.labels, grid, strict=True)
    )
    sheet.writer.add(Table(caption, (rows.heading, *heads), cells, clause, rows.chosen))

    def across(row: int, result: str, note: str) -> Value:
        if len(columns.chosen) == 1:
            return sheet.log.given(result, grid[row][columns.chosen[0]], kind, note, clause)
        ends = [_written(grid[row][column], kind, display) for column in columns.chosen]
        return interpolated(columns, ends, {}, result, note)

    def interpolated(
        axis: _Axis, ends: Sequence[Expression], scope: dict[str, Value], result: str, note: str
    ) -> Value:
        assert axis.at is not None
        expression, scope = _between(axis, ends, display), scope | {axis.at.symbol: axis.at}
        value = Value(result, value_of(expression, scope, result), kind, note, clause)
        sheet.writer.step(value, expression, scope)
        return value

    if len(rows.chosen) == 1:
        value = across(rows.chosen[0], name, step.note or "From the table")
    elif len(columns.chosen) == 1:
        ends = [_written(grid[row][columns.chosen[0]], kind, display) for row in rows.chosen]
        value = interpolated(rows, ends, {}, name, step.note or "Interpolated")
    else:
        sides = {
            f"#{n}": across(row, f"{name}_{n}", f"Along row {row + 1}")
            for n, row in enumerate(rows.chosen, 1)
        }
        value = interpolated(rows, [*map(Name, sides)], sides, name, step.note or "Interpolated")
    sheet.define(symbol, value)
