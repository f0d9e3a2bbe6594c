"""Make each symbol a link to the step that defined it."""

import math
import re
from bisect import bisect_left
from collections.abc import Sequence, Set
from typing import TYPE_CHECKING

from markupsafe import escape

from calcdoc.changes.typed import names_taken, typed_inputs
from calcdoc.record.calculation import Calculation
from calcdoc.record.items import Heading, Item, Step, Table
from calcdoc.report.blocks import item_anchors
from calcdoc.report.parts import anchor
from calcdoc.units import Quantity
from calcdoc.units.registry import unit_label

if TYPE_CHECKING:
    from calcdoc.project import Results

# Users' text has its < and " escaped, so only the templates' own markup can match.
_TOKEN = re.compile(
    r' id="(?P<id>[^"<>]+)"(?=[^<>]*>)'
    r'|(?P<opens><\w+ class="math[^<>]*>)?(?P<var><var data-symbol="(?P<symbol>[^"]+)">.*?</var>)'
)


class Linker:
    def __init__(self, results: "Results", present: Set[str]) -> None:
        """`present` holds the ids in the page, since not every step is printed."""
        self._by_id = {each.id: each for each in results.calculations}
        self._inputs = typed_inputs(results)
        self._present = present

    def link(self, html: str, calculation: Calculation) -> str:
        items, anchors = calculation.items, item_anchors(calculation)
        places = {name: place for place, name in enumerate(anchors)}
        definitions: dict[str, list[int]] = {}
        for place, item in enumerate(items):
            if isinstance(item, Step):
                definitions.setdefault(item.symbol, []).append(place)
        here = -1

        def replacement(token: re.Match[str]) -> str:
            nonlocal here
            if token["id"]:
                here = places.get(token["id"], here)
                return token[0]
            item, symbol = items[here] if here >= 0 else None, token["symbol"]
            if token["opens"] and isinstance(item, Step):
                target, words = self._origin(calculation, item)
            elif (place := _definition(items, here, symbol, definitions.get(symbol, []))) is None:
                return token[0]
            else:
                target, words = anchors[place], _described(items[place])
            if target not in self._present:
                return token[0]
            link = f'<a class="symbol" href="#{target}" title="{escape(words)}">{token["var"]}</a>'
            return (token["opens"] or "") + link

        return _TOKEN.sub(replacement, html)

    def _origin(self, calculation: Calculation, step: Step) -> tuple[str, str]:
        """Where in another calculation a given value comes from."""
        for source in (self._by_id[id] for id in calculation.uses if step.formula is None):
            if step.clause.rpartition(".")[0] == source.id and source.reactions:
                return self._first(source, _reactions(source)), f"The reactions of {source.id}"
            for name in names_taken(self._inputs.get(calculation.id, {}), source):
                value = source.values[name]
                if value.value and _equal(step, value):
                    steps = [each for each in source.steps if _equal(each, value)]
                    steps = [each for each in steps if each.symbol == name] or steps
                    found = [anchor(source.id, each.number) for each in reversed(steps)]
                    return self._first(source, found), f"{name} of {source.id}"
            if step.clause == f"calculation {source.id}":
                return anchor(source.id), f"From {source.id}"
        return "", ""

    def _first(self, source: Calculation, anchors: list[str]) -> str:
        return next((each for each in anchors if each in self._present), anchor(source.id))


def _definition(items: Sequence[Item], here: int, symbol: str, steps: list[int]) -> int | None:
    """Where the symbol was last defined. `here` is -1 in the verdict, which follows every step."""
    if here < 0:
        return steps[0] if len(steps) == 1 else None
    if isinstance(item := items[here], Table):  # Its columns have symbols of their own.
        return None
    if earlier := bisect_left(steps, here):
        return steps[earlier - 1]
    if isinstance(item, Step) and symbol in re.findall(r"\w+", item.formula or ""):
        # What a formula uses and no step defines stands in the table above it.
        return next((at for at in range(here, -1, -1) if isinstance(items[at], Table)), None)
    return None


def _equal(step: Step, value: Quantity) -> bool:
    return math.isclose(Quantity(step.value, step.unit).si, value.si, rel_tol=1e-11)


def _reactions(source: Calculation) -> list[str]:
    """The tables under its heading for them."""
    heading, found = "", []
    for item, name in zip(source.items, item_anchors(source), strict=True):
        heading = item.text if isinstance(item, Heading) else heading
        if isinstance(item, Table) and "reaction" in f"{heading} {item.caption}".lower():
            found.append(name)
    return found[::-1]


def _described(step: Item) -> str:
    if not isinstance(step, Step):
        return "From the table above"
    number = step.result.strip('"').partition(" ")[0]
    note = step.note.replace("`", "")
    return f"Step {step.number}. {note}: {number} {unit_label(step.unit)}".strip()
