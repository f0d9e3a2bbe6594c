"""A package is a list of parts, each of which begins a sheet and is laid out by itself."""

import re
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True, slots=True)
class Entry:
    """A line of the contents, and a bookmark. `anchor` is the id of an element of the part."""

    anchor: str
    title: str
    id: str = ""
    chapter: str = ""


@dataclass(frozen=True, slots=True)
class Part:
    label: str
    """What the title block of its sheets says."""
    template: str
    """Empty for a whole document, given as `html`, that takes no style sheet."""
    context: dict[str, Any]
    """Plain data, whose `repr` says all there is to say: the cache is keyed on it."""
    entries: tuple[Entry, ...] = ()


def anchor(calculation: str, step: int | None = None) -> str:
    """The element id of a calculation, or of one of its numbered steps."""
    safe = re.sub(r"[^A-Za-z0-9.-]", lambda other: f"_{ord(other[0]):x}_", calculation)
    return f"calc-{safe}" if step is None else f"step-{safe}-{step}"
