"""Which items of a calculation use which. Items are named by their places in the record."""

from collections.abc import Iterable, Iterator, Sequence, Set

from calcdoc.record.expression import Name, walk
from calcdoc.record.items import Check, Condition, Item, Step, Table
from calcdoc.report.math.reading import recorded


class Dependence:
    """A symbol stands for the last step that defined it, or else for a cell of the last table."""

    def __init__(self, items: Sequence[Item]) -> None:
        self._uses: list[list[int]] = []
        defined: dict[str, int] = {}
        table: int | None = None
        for place, item in enumerate(items):
            found = (defined.get(symbol, table) for symbol in _symbols(item))
            self._uses.append([each for each in found if each is not None])
            if isinstance(item, Step):
                defined[item.symbol] = place
            elif isinstance(item, Table):
                table = place

    def of(self, place: int) -> list[int]:
        """What it uses itself, from left to right: for a check, its demand and its capacity."""
        return self._uses[place]

    def behind(self, places: Iterable[int], stop: Set[int] = frozenset()) -> set[int]:
        """All that these use, however indirectly, but for `stop` and what only that uses."""
        found: set[int] = set()
        pending = list(places)
        while pending:
            new = set(self._uses[pending.pop()]) - found - stop
            found |= new
            pending += new
        return found


def _symbols(item: Item) -> Iterator[str]:
    if isinstance(item, Step):
        formulas = [item.formula] if item.formula else []
    elif isinstance(item, Condition | Check):
        comparisons = item.comparisons if isinstance(item, Condition) else [item.comparison]
        formulas = [side.formula for c in comparisons if c for side in (c.left, c.right)]
    else:
        return
    for formula in formulas:
        yield from (node.name for node in walk(recorded(formula)) if isinstance(node, Name))
