"""The notebook: its introduction, the cell that sets it up, and each calculation in turn."""

import json
import re
from collections.abc import Iterator, Sequence, Set
from dataclasses import replace
from itertools import groupby
from pathlib import Path
from string import Template
from typing import TYPE_CHECKING, Any

from calcdoc.record import Calculation
from calcdoc.record.figures import Figure
from calcdoc.record.items import Check, Condition, Item, Step
from calcdoc.report.latex import to_markdown
from calcdoc.report.notebook.spelling import unit_names
from calcdoc.report.notebook.working import Working
from calcdoc.units.registry import ADDED_UNITS
from calcdoc.version import __version__

if TYPE_CHECKING:
    from calcdoc.project import Results

Cell = tuple[str, str]
"""Its type and its source."""

_INTRODUCTION = f"""\
Written by calcdoc {__version__}. It needs `pip install handcalcs pint`. Steps have the numbers that
they have in the package.

Change a value and run the calculation's cells again: its formulas and checks follow. These do not:

- a value with no formula, such as a table's entry, a section's property, the result of an analysis
  or a load from another calculation
- the text, the tables and the verdict under each title, which are those of the package
- the choice of load case, section and formula. Where a comparison that chose a formula is no longer
  true, it says so, and the checks after it give no verdict.

This is for trying changes. Make them in the project file to have them checked."""
_SETUP = Path(__file__).with_name("setup.py.txt")
_OURS = {
    *("builtins", "math", "operator", "handcalcs", "pint", "units", "Figures", "SIGNS", "changed"),
    *(
        "show_in",
        "convert",
        "begin",
        "compare",
        "branch",
        "check",
        "side_left",
        "side_right",
        "pi",
        "get_ipython",
    ),
    *(
        "float",
        "round",
        "sum",
        "sorted",
        "print",
        "globals",
        "getattr",
        "super",
        "int",
        "In",
        "Out",
    ),
}
"""The names that the first cell, IPython or handcalcs needs."""


def build_notebook(results: "Results") -> bytes:
    units = dict(sorted(_units(results.calculations)))
    setup = Template(_SETUP.read_text("utf-8")).substitute(
        definitions="\n".join(f'units.define("{each}")' for each in ADDED_UNITS),
        names="\n".join(f'{name} = units.Unit("{own}")' for name, own in units.items()),
    )
    name = to_markdown(_bare(title=results.project.settings.project.name)).lstrip("# ")
    cells = [("markdown", f"# {name}\n{_INTRODUCTION}"), ("code", setup.strip())]
    for calculation in results.calculations:
        cells += _cells(calculation, _OURS | units.keys())
    notebook = {
        "cells": [_cell(number, *cell) for number, cell in enumerate(cells, 1)],
        "metadata": {
            "kernelspec": {"name": "python3", "display_name": "Python 3", "language": "python"}
        },
        "nbformat": 4,
        "nbformat_minor": 5,
    }
    return json.dumps(notebook, indent=1, ensure_ascii=False).encode(errors="replace") + b"\n"


def _cell(number: int, kind: str, source: str) -> dict[str, Any]:
    lines = [f"{line}\n" for line in source.split("\n")]
    cell = {"cell_type": kind, "id": f"cell-{number}", "metadata": {}}
    unrun: dict[str, Any] = {"execution_count": None, "outputs": []} if kind == "code" else {}
    return {**cell, **unrun, "source": [*lines[:-1], lines[-1][:-1]]}


def _units(calculations: Sequence[Calculation]) -> Iterator[tuple[str, str]]:
    texts: list[str | None] = []
    for item in (item for each in calculations for item in each.items):
        if isinstance(item, Step):
            texts += [item.formula, item.substituted, item.result]
        elif isinstance(item, Condition | Check):
            made = item.comparisons if isinstance(item, Condition) else [item.comparison]
            for side in (side for each in made if each for side in (each.left, each.right)):
                texts += [side.formula, side.substituted, side.result]
    for expression in set(re.findall(r'"\S+ ([^"]*)"', " ".join(filter(None, texts)))):
        yield from unit_names(expression).items()


def _bare(title: str = "", items: Sequence[Item] = ()) -> Calculation:
    """So that only these are written as Markdown."""
    return Calculation("", title, "", tuple(items), (), {})


def _is_code(item: Item) -> bool:
    if isinstance(item, Check):  # One that fails for a reason would pass as a bare comparison
        return bool(item.comparison) and not (item.status != "ok" and item.reason)
    return isinstance(item, Step) or (isinstance(item, Condition) and bool(item.comparisons))


def _cells(calculation: Calculation, taken: Set[str]) -> Iterator[Cell]:
    yield "markdown", to_markdown(replace(calculation, items=())).removeprefix("#").strip()
    working = Working(taken)
    items = [item for item in calculation.items if not isinstance(item, Figure)]
    for is_code, run in groupby(items, _is_code):
        if not is_code:
            yield "markdown", to_markdown(_bare(items=list(run))).strip()
            continue
        for item in run:
            if isinstance(item, Step):
                working.step(item)
            elif isinstance(item, Condition):
                working.condition(item)
            elif isinstance(item, Check) and item.comparison:
                working.check(item, item.comparison)
        working.flush()
        yield from (("code", source) for source in working.cells)
        working.cells.clear()
