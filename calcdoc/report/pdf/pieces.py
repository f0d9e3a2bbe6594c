"""Cut a long listing into parts. WeasyPrint holds a part whole, and an edit lays it out again."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import Any, TypeVar

from calcdoc.report.parts import Part

T = TypeVar("T")

_MOST_ROWS = 100
_MOST_ENTRIES = 400
_CLOSING: dict[str, dict[str, Any]] = {
    "summary.html": {"comments": {"open": [], "total": 0}},
    "others.html": {"notation": [], "notes": [], "requirements": [], "assumptions": []},
}
"""What a template prints after its rows, as it is given to every piece but the last."""


def pieces(part: Part) -> Iterator[Part]:
    """Those after the first have no entries, and their templates are told they are `continued`."""
    for number, context in enumerate(_contexts(part)):
        if number:
            yield replace(part, context=context | {"continued": True}, entries=())
        else:
            yield replace(part, context=context)


def _contexts(part: Part) -> Iterator[dict[str, Any]]:
    context = part.context
    if part.template == "contents.html":
        entries = [entry for _, listed in context["chapters"] for entry in listed]
        for some in _shares(entries, _MOST_ENTRIES):
            chapters = groupby(some, lambda entry: entry.chapter)
            yield context | {"chapters": [(name, list(run)) for name, run in chapters]}
    elif part.template in _CLOSING:
        *earlier, last = _shares(context["rows"], _MOST_ROWS)
        yield from (context | _CLOSING[part.template] | {"rows": rows} for rows in earlier)
        yield context | {"rows": last}
    else:
        yield context


def _shares(rows: Sequence[T], most: int) -> list[Sequence[T]]:
    count = -(-len(rows) // most)
    return [rows[len(rows) * n // count : len(rows) * (n + 1) // count] for n in range(count)]
