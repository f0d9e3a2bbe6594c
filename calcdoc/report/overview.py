"""What is said of all the calculations together: the summary's rows and the design criteria."""

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from typing import TypeVar

from calcdoc.record.calculation import Calculation, Topic
from calcdoc.record.items import Check

T = TypeVar("T", bound=Hashable)

_TOPICS: dict[Topic, str] = {
    "method": "Method",
    "material": "Materials",
    "load": "Loads",
    "combination": "Load combinations",
    "deflection": "Deflection limits",
    "assumption": "General assumptions",
}
_MOST_NAMED = 6


@dataclass(frozen=True, slots=True)
class Row:
    id: str
    title: str
    chapter: str
    section: str
    verdict: str
    governing: Check | None


def verdict(calculation: Calculation) -> str:
    """Its status, or `none` if it checks nothing and so cannot be said to pass."""
    return calculation.status if calculation.checks else "none"


def row(each: Calculation) -> Row:
    return Row(each.id, each.title, each.chapter, each.section or "", verdict(each), each.governing)


def tally(calculations: Iterable[Calculation]) -> dict[str, int]:
    counts = Counter(map(verdict, calculations))
    return {name: counts[name] for name in ("ok", "fail", "incomplete", "none")}


def merged(lists: Sequence[tuple[str, Iterable[T]]]) -> list[tuple[T, str]]:
    """Each distinct item of the calculations' lists, with words that say whose it is."""
    owners: dict[T, list[str]] = {}
    for owner, items in lists:
        for item in items:
            owners.setdefault(item, []).append(owner)
    return [(item, _named(ids, len(lists))) for item, ids in owners.items()]


def _named(ids: list[str], total: int) -> str:
    if len(ids) == total > 1:
        return "all"
    more = f" and {len(ids) - _MOST_NAMED} more" if len(ids) > _MOST_NAMED else ""
    return ", ".join(ids[:_MOST_NAMED]) + more


def criteria(calculations: Sequence[Calculation]) -> list[tuple[str, list[tuple[str, str, str]]]]:
    """Each topic's heading, with its rows: name, text, and the calculations that use it."""
    rows = merged([(each.id, each.criteria) for each in calculations])
    order = {name: n for n, name in enumerate(dict.fromkeys(found.name for found, _ in rows))}
    rows.sort(key=lambda row: order[row[0].name])  # All the dead loads together, and so on
    topics = [
        (heading, [(found.name, found.text, used) for found, used in rows if found.topic == topic])
        for topic, heading in _TOPICS.items()
    ]
    return [(heading, rows) for heading, rows in topics if rows]
