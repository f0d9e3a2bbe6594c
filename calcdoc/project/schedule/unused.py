"""Notice where `values` or `defaults` stand in for a column that was meant, and goes unused."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from difflib import SequenceMatcher

from calcdoc.errors import InputError, Problem
from calcdoc.inputs.cells import text_of
from calcdoc.inputs.document import Node
from calcdoc.project.schedule.headings import is_number
from calcdoc.units import Quantity, read_quantity, unit
from calcdoc.units.spellings import names_a_unit

_SHORT = {
    "dl": "dead", "ll": "live", "sl": "snow", "wl": "wind", "trib": "tributary", "len": "length",
    "thk": "thickness", "ht": "height", "dia": "diameter", "shape": "section", "size": "section",
    "grade": "material", "steel": "material",
}  # fmt: skip
_FILLER = {"load", "loading", "uniform", "udl", "value", "of", "the", "per"}


def _words(name: str) -> list[str]:
    """Without what a heading adds to a name: `Dead loads plf` and `DL` are both `dead`."""
    words = re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", name).lower())
    while len(words) > 1 and words[-1] not in ("min", "s", "t", "h", "n") and _is_unit(words[-1]):
        words.pop()
    words = [_SHORT.get(word, word.removesuffix("s") if len(word) > 3 else word) for word in words]
    return [word for word in words if word not in _FILLER] or words


def _is_unit(word: str) -> bool:
    return word == "per" or names_a_unit(word)


def _is_same(name: str, column: str) -> bool:
    """Or differs by a slip of the keys, which `live_1` and `live_2` or `M_x` and `M_y` do not."""
    ours, theirs = _words(name), _words(column)
    if "".join(ours) in ("".join(theirs), "".join(theirs).removesuffix("load")):
        return True
    return len(ours) == len(theirs) and all(map(_is_slip, ours, theirs))


def _is_slip(a: str, b: str) -> bool:
    if a == b or min(len(a), len(b)) < 3 or max(len(a), len(b)) < 4 or not (a + b).isalpha():
        return a == b
    return sorted(a) == sorted(b) or SequenceMatcher(None, a, b).ratio() > 0.8


def _is_like(name: str, column: str) -> bool:
    ours, theirs = _words(name), _words(column)
    if {*ours} <= {*theirs} or {*theirs} <= {*ours} or {*ours, *theirs} == {"span", "length"}:
        return True
    a, b = "".join(ours), "".join(theirs)
    return min(len(a), len(b)) > 2 and (
        a in b or b in a or SequenceMatcher(None, a, b).ratio() > 0.7
    )


def _quantity(text: str) -> Quantity | None:
    with suppress(InputError):
        return read_quantity(text)
    return None


def _differs(cell: Node, fallback: Node) -> bool:
    """Whether the cell could have been meant for the fallback, and says something else."""
    ours, theirs = text_of(cell.value), fallback.value
    if not ours or not isinstance(theirs, str):
        return bool(ours)
    if is_number(ours) != is_number(theirs) and "$" not in ours + theirs:
        return False
    if (a := _quantity(ours)) and (b := _quantity(theirs)):
        return unit(a.unit).dim != unit(b.unit).dim or abs(a.si - b.si) > 1e-9 * abs(b.si)
    return "".join(ours.lower().split()) != "".join(theirs.lower().split())


@dataclass
class Usage:
    """What the rows of one schedule file have asked for."""

    columns: set[str] = field(default_factory=set)
    fallbacks: dict[str, list[tuple[Node, Mapping[str, Node]]]] = field(default_factory=dict)
    """By `$name` or by a default's key: what stood in, and for which row."""

    def mismatches(self) -> Iterator[tuple[Problem, bool]]:
        """Each with whether the column is surely the one that was meant."""
        for name, uses in self.fallbacks.items():
            is_value = name.startswith("$")
            for column in dict.fromkeys(key for _, row in uses for key in row):
                is_same = _is_same(name, column)
                if column in self.columns or not (is_same or (is_value and _is_like(name, column))):
                    continue
                pairs = ((row[column], fallback) for fallback, row in uses if column in row)
                if found := next((pair for pair in pairs if _differs(*pair)), None):
                    yield _told(name, column, *found), is_same and is_value


def _told(name: str, column: str, cell: Node, fallback: Node) -> Problem:
    shown = f" ({fallback.value})" if isinstance(fallback.value, str) else ""
    if name.startswith("$"):
        what = f"{name} is taken from 'values'{shown}. Head the column '{name[1:]}'"
        what += ", with any unit in brackets,"
    else:
        what = f"'{name}' is taken from 'defaults'{shown}. Write {name}: ${column},"
    return cell.problem(
        f"this column is not used, and {what} or add 'ignore: {column}' under 'schedule'."
    )
