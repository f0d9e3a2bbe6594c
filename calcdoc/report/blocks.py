"""Gather a calculation's items into the blocks that its template prints."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from calcdoc.record.calculation import Calculation
from calcdoc.record.figures import Drawing, Figure
from calcdoc.record.items import Check, Condition, Item, Note, Step, Table
from calcdoc.report.detail import printed
from calcdoc.report.parts import anchor

_SHORTEST_GRID = 4


@dataclass(frozen=True, slots=True)
class Block:
    kind: str
    """heading, table, figure, inputs, or working: a run of steps, conditions, checks and notes."""
    items: tuple[Item, ...]
    drawing: Drawing | None = None
    """A small one, that stands beside inputs."""


def kind_of(item: Item) -> str:
    if isinstance(item, Step):
        return "input" if item.formula is None else "step"
    return "figure" if isinstance(item, Figure) else type(item).__name__.lower()


def item_anchors(calculation: Calculation) -> list[str]:
    """The element id of each item."""
    own = anchor(calculation.id)
    return [
        anchor(calculation.id, item.number)
        if isinstance(item, Step | Condition)
        else f"item-{own}-{place}"
        for place, item in enumerate(calculation.items, 1)
    ]


def ids(calculation: Calculation) -> Callable[[Item], str]:
    """For a template, which meets the items in blocks and not by their places."""
    known = dict(zip(map(id, calculation.items), item_anchors(calculation), strict=True))
    return lambda item: known.get(id(item), f"item-{anchor(calculation.id)}-0")  # Our own heading


def blocks(calculation: Calculation) -> list[Block]:
    gathered: list[Block] = []
    for block in _runs(printed(calculation).items):
        last = gathered[-1] if gathered else Block("", ())
        if block.kind == "inputs" and (drawing := _small_drawing(last)):
            gathered[-1] = replace(block, drawing=drawing)
            continue
        if block.kind == "inputs" and len(block.items) < _SHORTEST_GRID:
            block = replace(block, kind="working")
        if block.kind == last.kind == "working":
            gathered[-1] = replace(last, items=last.items + block.items)
        else:
            gathered.append(block)
    return gathered


def unchecked(calculation: Calculation) -> list[Check]:
    """With those whose name has a worse verdict from another case, and so is not in the table."""
    checks = [*(item for item in calculation.items if isinstance(item, Check)), *calculation.checks]
    return list({(c.title, c.reason): c for c in checks if c.status == "not-checked"}.values())


def _runs(items: Sequence[Item]) -> Iterator[Block]:
    for kind, run in groupby(items, kind_of):
        found = tuple(run)
        if kind == "input":
            yield Block("inputs", found)
        elif isinstance(found[0], Step | Condition | Check | Note):
            yield Block("working", found)
        else:
            yield from (Block(kind, (item,)) for item in found)


def _small_drawing(block: Block) -> Drawing | None:
    first = block.items[0] if block.items else None
    return first if isinstance(first, Drawing) and first.size == "small" else None


def column_widths(table: Table, measured: Sequence[float], room: float) -> list[float]:
    """Widths, like `room`, in em. Where there is too little, the widest columns give way."""
    widths = [width + 1.4 for width in measured]
    if sum(widths) <= room:
        spare = min((room - sum(widths)) / max(len(table.columns), 1), 3.0)
        return [width + spare for width in widths]
    for index, width in enumerate(sorted(widths)):
        share = room / (len(widths) - index)
        if width > share:
            break
        room -= width
    return [min(width, share) for width in widths]
