"""What a name such as `span`, `spacing` or `live load` changes in an entry."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import accumulate
from math import ceil, copysign, isclose

from pydantic import BaseModel

from calcdoc.errors import InputError
from calcdoc.inputs.document import Node
from calcdoc.inputs.fields import slug
from calcdoc.project.greatest.edits import Path, find, kind_at, put, quantity, read_path, size
from calcdoc.record.items import literal
from calcdoc.units import Kind, ft
from calcdoc.units.kinds import KINDS

SPAN = KINDS["span"]
MOST_BRACES = 40
"""In a span."""

_LENGTHS = ("span", "spans", "length", "height")
_LOADS = ("force", "moment", "line_load", "area_load")
_CASES = {"dead": "D", "live": "L", "roof-live": "Lr", "snow": "S", "rain": "R", "wind": "W"}
_UNBRACED = [("unbraced", key) for key in ("x", "y", "z", "flange")]
_CHOICES = "span, spacing, brace spacing, load, a case such as 'live load', or a quantity's key"


@dataclass(frozen=True)
class Variable:
    name: str
    kind: Kind
    set: Callable[[Node, float], Node]
    meaning: str = ""
    """What changes with it and what does not, for the page."""
    most: float | None = None
    """Beyond this it has no meaning."""
    likely: tuple[float, ...] = ()
    order: int = 0
    """Those of a lower order are set first."""
    keys: tuple[Path, ...] = ()
    """Those that it replaces."""
    is_negative: bool = False
    """It was typed so, and stays so."""

    @property
    def is_distance(self) -> bool:
        return self.kind is SPAN or "spacing" in self.name


def variable(name: str, model: type[BaseModel], node: Node) -> Variable:
    """Raises `InputError` if the entry has no such quantity."""
    word = slug(name)
    if word in (*_LENGTHS, "spacing") and find(node, ("live_load_reduction", "area")):
        raise InputError(f"the live load's area would not follow the {word}. Leave it out.")
    if word in _LENGTHS and (found := _length(word, model, node)):
        return found
    if word == "brace-spacing":
        return _brace_spacing(model, node)
    if word == "spacing" and not kind_at(model, ("spacing",)):
        return _spacing(model, node)
    if word == "load" or word.removesuffix("-load") in _CASES:
        return _load(word, model, node)
    path = read_path(name)
    for each in (path, ("forces", *path)) if path else ():
        if kind := kind_at(model, each):
            put(node, each, node)
            return _at(literal(name).replace("_", " "), kind, [each], node)
    if name != name.lower():
        return variable(name.lower(), model, node)
    raise InputError(f"this calculation has no quantity '{name}'. Use {_CHOICES}.")


def _at(name: str, kind: Kind, paths: list[Path], node: Node, meaning: str = "") -> Variable:
    """Each place keeps the sign that it was typed with."""
    if any((found := find(node, p)) and size(found, kind) is None for p in paths):
        raise InputError(f"the {name} must be typed as {kind}, and as one value, or left out.")
    signs = {path: size(find(node, path), kind) or 1.0 for path in paths}

    def set_(entry: Node, value: float) -> Node:
        for path, sign in signs.items():
            entry = put(entry, path, quantity(entry, copysign(value, sign), kind))
        return entry

    return Variable(
        name, kind, set_, meaning, keys=tuple(paths), is_negative=max(signs.values()) < 0
    )


def _loads(node: Node) -> Iterator[tuple[Path, Node]]:
    listed = node.child("loads")
    for index, load in enumerate(listed.value if listed and isinstance(listed.value, list) else ()):
        if isinstance(load.value, dict):
            yield ("loads", index), load


def _spans(node: Node) -> list[float]:
    typed = node.child("spans") or node.child("span") or node.child("length")
    each = typed.value if typed and isinstance(typed.value, list) else [typed]
    found = [size(span, SPAN) or 0.0 for span in each]
    return found if found and min(found) > 0 else []


def _stretched(node: Node, factor: float) -> Node:
    """With every distance in it multiplied."""
    if isinstance(node.value, list):
        return replace(node, value=[_stretched(each, factor) for each in node.value])
    if isinstance(node.value, dict):
        return replace(node, value={k: _stretched(each, factor) for k, each in node.value.items()})
    return quantity(node, x * factor, SPAN) if (x := size(node, SPAN)) else node


def _length(word: str, model: type[BaseModel], node: Node) -> Variable | None:
    keys = [key for key in (word, "span", "length") if kind_at(model, (key,))]
    if not keys:
        return None
    key = "spans" if node.child("spans") else "span" if keys[0] == "spans" else keys[0]
    kind, typed = kind_at(model, (key,)) or SPAN, _spans(node)
    places = [(*path, each) for path, _ in _loads(node) for each in ("at", "start", "end", "edge")]
    places += [("bracing",), ("bearing", "distance")]
    places = [p for p in places if (found := find(node, p)) and _stretched(found, 2) != found]

    unbraced = {p: size(find(node, p), SPAN) for p in _UNBRACED}
    whole = [p for p, L in unbraced.items() if L and typed and L >= max(typed) * (1 - 1e-6)]

    def set_(entry: Node, value: float) -> Node:
        spans = _spans(entry)
        for path in [*places, *whole, *[(key,)] * (key == "spans")] if spans else ():
            if found := find(entry, path):
                entry = put(entry, path, _stretched(found, value / max(spans)))
        return entry if key == "spans" else put(entry, (key,), quantity(entry, value, kind))

    meaning = "It is the longest span; the others keep their proportions. " * (len(typed) > 1)
    if places:
        moves = "keep their proportions to it" if typed else "stay as given"
        meaning += f"The positions of loads and braces {moves}. "
    if any(L and path not in whole for path, L in unbraced.items()):
        meaning += "The distances between braces stay as given. "
    if node.child("laps"):
        meaning += "The laps stay as given. "
    if node.child("forces"):
        meaning += "The forces stay as given."
    name = "height" if word == "height" else key.removesuffix("s")
    return Variable(name, kind, set_, meaning.strip(), 1000 * ft, order=1)


def _is_over_width(load: Node) -> bool:
    return bool(load.child("width") or (load.child("area") and not load.child("tributary")))


def _spacing(model: type[BaseModel], node: Node) -> Variable:
    loads = dict(_loads(node))
    own = [p for p, load in loads.items() if _is_over_width(load)]
    paths: list[Path] = [(*path, "width") for path in own]
    if not (paths and kind_at(model, paths[0])):
        raise InputError("the spacing is the width of the area loads, and there are none.")
    if not _alike([size(find(node, path), SPAN) for path in paths]):
        raise InputError("the area loads have different widths, so there is no one spacing.")
    meaning = "It is the width of each area load"
    meaning += "; the other loads do not change with it." if len(own) < len(loads) else "."
    return _at("spacing", SPAN, paths, node, meaning)


def _alike(sizes: list[float | None]) -> bool:
    known = [abs(each) for each in sizes if each is not None]
    return all(isclose(each, known[0], rel_tol=1e-6) for each in known)


def _load(word: str, model: type[BaseModel], node: Node) -> Variable:
    """A case's load; or the only load, or else the only one that is not dead."""
    forces = node.child("forces")
    holders = [*_loads(node)] or [(("forces",), forces) if forces else ((), node)]
    found: dict[Path, tuple[Kind, str]] = {}
    for path, holder in holders:
        typed = holder.child("case")
        letters = str(typed.value).strip().rstrip("0123456789").capitalize() if typed else ""
        for key in holder.value if isinstance(holder.value, dict) else ():
            if (kind := kind_at(model, (*path, key))) and kind.name in _LOADS:
                found[*path, key] = kind, letters
    if word != "load":
        found = {p: x for p, x in found.items() if x[1] == _CASES[word.removesuffix("-load")]}
    elif len(found) > 1:
        found = {path: each for path, each in found.items() if each[1] != "D"} or found
    name = " ".join(word.removesuffix("-load").split("-")) + " load" * (word != "load")
    if not found:
        raise InputError(f"there is no {name} to vary. Give it at any size.")
    (kind, case), *others = set(found.values())
    if others or not _alike([size(find(node, path), kind) for path in found]):
        keys = ", ".join(map(_written, found))
        raise InputError(f"'{name}' could be several loads. Name one of: {keys}.")
    named = next((f"{key} load" for key, each in _CASES.items() if each == case), name)
    return _at(named.replace("-", " "), kind, [*found], node, "Any other load stays as given.")


def _written(path: Path) -> str:
    return "".join(f"[{k + 1}]" if isinstance(k, int) else f".{k}" for k in path).lstrip(".")


def _brace_spacing(model: type[BaseModel], node: Node) -> Variable:
    if kind_at(model, ("bracing",)):
        set_, meaning = (
            _braced_beam,
            "Braces hold both flanges, at this spacing from the left end of each span.",
        )
    elif kind_at(model, ("unbraced", "flange")) and kind_at(model, ("length",)):
        set_, meaning = _braced_member, "It is the unbraced length about y, and of the flange."
    else:
        raise InputError("this calculation has no braces to space.")
    spans = _spans(node)
    equal = sorted({span / n for span in spans for n in range(1, 9)}, reverse=True)
    most = max(spans, default=None)
    return Variable("brace spacing", SPAN, set_, meaning, most, tuple(equal), order=2)


def _braced_beam(entry: Node, spacing: float) -> Node:
    """A flange that is held continuously stays so."""
    spans, typed = _spans(entry), entry.child("bracing")
    if max(spans, default=0) > MOST_BRACES * spacing:
        raise InputError(f"a span may have at most {MOST_BRACES} braces.", "greatest")
    places = [
        quantity(entry, start + n * spacing, SPAN)
        for start, span in zip(accumulate(spans, initial=0.0), spans, strict=False)
        for n in range(1, ceil(span / spacing - 1e-4))
    ]
    flanges = typed.value if typed and isinstance(typed.value, dict) else {"top": typed}
    held = {k: n for k, n in flanges.items() if n and slug(str(n.value)) == "continuous"}
    bracing = held | {"positions": replace(entry, value=places)}
    return put(entry, ("bracing",), replace(entry, value=bracing))


def _braced_member(entry: Node, spacing: float) -> Node:
    """What is typed as fully braced stays so."""
    spacing = min([spacing, *_spans(entry)])
    for path in (("unbraced", "y"), ("unbraced", "flange")):
        if size(find(entry, path), SPAN) != 0:
            entry = put(entry, path, quantity(entry, spacing, SPAN))
    return entry
