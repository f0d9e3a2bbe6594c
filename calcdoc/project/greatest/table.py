"""A span or load table: the same question for each row and column."""

from collections.abc import Sequence
from itertools import product
from string import ascii_lowercase

from calcdoc.inputs.document import Node
from calcdoc.project.greatest.question import Asked, Change, Question
from calcdoc.record import Log
from calcdoc.record.calculation import DesignTable, TableEntry
from calcdoc.record.items import literal
from calcdoc.units import Display, Quantity, unit
from calcdoc.units.kinds import kind_of_unit

NONE, GAP = "–", "*"


def design_table(log: Log, question: Question, typed: Node) -> DesignTable:
    """Print it, and return it for the results. Its entries have no part in the verdict."""
    rows, columns = (_changes(typed, side) for side in ("rows", "columns"))
    cells = [[question.ask([*row, *column]) for column in columns] for row in rows]
    display, first = log.display, cells[0][0]
    entries = [[_entry(cell, display) for cell in row] for row in cells]
    table = DesignTable(
        first.variable.name,
        tuple(name for (_, name), _ in rows[0]),
        tuple(name for (_, name), _ in columns[0]),
        tuple(_labels(row, display) for row in rows),
        tuple(_labels(column, display) for column in columns),
        tuple(map(tuple, entries)),
    )
    _print(log, table, cells)
    return table


def _changes(typed: Node, side: str) -> list[tuple[Change, ...]]:
    axes = found.value if (found := typed.child(side)) else {}
    return list(product(*([((side, name), x) for x in own.value] for name, own in axes.items())))


def _labels(changes: Sequence[Change], display: Display) -> tuple[str, ...]:
    def text(value: object) -> str:
        if isinstance(value, Quantity):
            return display.text(value.si, kind_of_unit(unit(value.unit)))
        if isinstance(value, dict):
            return ", ".join(f"{key} {text(each)}" for key, each in value.items())
        return ", ".join(map(text, value)) if isinstance(value, list) else str(value)

    return tuple(text(node.plain()) for _, node in changes)


def _entry(cell: Asked, display: Display) -> TableEntry:
    """The check that governs is the one that stops the next value."""
    search = cell.search
    stop = search.beyond if search.answer else search.nearest
    check = stop.worst if stop else None
    title = "The most that was tried" if check is None else check.title
    return TableEntry(
        display.quantity(search.answer.value, cell.variable.kind) if search.answer else None,
        check.name if check else "",
        title + " (not checked beyond it)" * bool(check and check.status == "not-checked"),
        bool(search.gaps),
    )


def _print(log: Log, table: DesignTable, cells: list[list[Asked]]) -> None:
    every = [entry for row in table.entries for entry in row]
    titles = dict.fromkeys(entry.title for entry in every if entry.value)
    marks = {title: ascii_lowercase[n % 26] * (n // 26 + 1) for n, title in enumerate(titles)}

    def shown(cell: Asked, entry: TableEntry) -> str:
        if not (answer := cell.search.answer):
            return NONE
        number = cell.search.scale.number(answer.value)
        return f"{number}{GAP * entry.has_gap}\u00a0{marks[entry.title]}"

    label = cells[0][0].search.scale.label
    across = " and ".join(table.column_names)
    log.table(
        literal(
            f"Greatest {table.of}" + f" ({label})" * bool(label) + f", by {across}" * bool(across)
        ),
        [
            *(literal(name[:1].upper() + name[1:]) for name in table.row_names),
            *((literal(", ".join(each)) or table.of.capitalize(), float) for each in table.columns),
        ],
        [
            [*map(literal, labels), *map(shown, own, entries)]
            for labels, own, entries in zip(table.rows, cells, table.entries, strict=True)
        ],
    )
    key = "; ".join(f"({mark}) {title[:1].lower()}{title[1:]}" for title, mark in marks.items())
    notes = [f"Governed by: {key}."] * bool(marks)
    notes += [f"{NONE} None passes."] * any(entry.value is None for entry in every)
    notes += [f"{GAP} A smaller {table.of} does not pass."] * any(each.has_gap for each in every)
    notes.append("Each entry was checked in full, with all other input as in this calculation.")
    log.note(" ".join(notes))
