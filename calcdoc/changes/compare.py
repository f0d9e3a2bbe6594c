"""Compare two outlines."""

import math
import re
from collections import Counter
from dataclasses import dataclass, replace
from typing import Literal, TypeVar

from calcdoc.changes.inputs import Edit, edits
from calcdoc.changes.outline import Amount, Member, Outline, Verdict
from calcdoc.inputs.fields import slug

T = TypeVar("T")
Pairs = dict[str, tuple[T | None, T | None]]
"""By name, what it was and what it is."""

_SIZED = re.compile(r"\d\s(?:in|ft|mm|cm|m)\b")
_HAZARDS = {
    "snow": ["snow", "wind.exposure"],
    "snow-drift": ["snow"],
    "rain": ["rain"],
    **{kind: ["wind"] for kind in ("wind", "cladding", "sign")},
}
"""The parts of the site that a type reads. A member's combinations read the seismic part."""


@dataclass(frozen=True)
class Change:
    """One calculation that is not as it was."""

    id: str
    old: Member | None
    new: Member | None
    inputs: tuple[Edit, ...] = ()
    upstream: tuple[str, ...] = ()
    """The calculations whose changed results it takes."""
    recalculated: bool = False
    """Whether any of its results differ."""

    @property
    def cause(self) -> Literal["added", "removed", "inputs", "upstream", "program"]:
        if not (self.old and self.new):
            return "added" if self.new else "removed"
        return "inputs" if self.inputs else "upstream" if self.upstream else "program"

    @property
    def member(self) -> Member:
        member = self.new or self.old
        assert member
        return member

    @property
    def checks(self) -> Pairs[Verdict]:
        pairs = _paired(self.old.checks, self.new.checks) if self.old and self.new else {}
        return {
            name: (a, b)
            for name, (a, b) in pairs.items()
            if not (a and b and a.status == b.status and _same(a.ratio, b.ratio))
        }

    @property
    def values(self) -> Pairs[Amount]:
        pairs = _paired(self.old.values, self.new.values) if self.old and self.new else {}
        return {name: (a, b) for name, (a, b) in pairs.items() if not (a and b and a.si == b.si)}

    @property
    def removed_steps(self) -> list[str]:
        if not (self.old and self.new):
            return []
        return list(Counter(self.old.symbols) - Counter(self.new.symbols))


@dataclass(frozen=True)
class Changes:
    old: Outline
    new: Outline
    inputs: tuple[Edit, ...]
    """Of the project as a whole."""
    calculations: tuple[Change, ...]

    def __bool__(self) -> bool:
        return bool(self.inputs or self.calculations)


def compare(old: Outline, new: Outline) -> Changes:
    shared = [name for name in new.values if name in old.values]
    files = [
        Edit(f"contents of {name}", old.files[name], digest)
        for name, digest in new.files.items()
        if old.files.get(name, digest) != digest
    ]
    site = [*edits(old.site, new.site, "site")]
    inputs = [
        *edits(old.project, new.project, "project"),
        *site,
        *(
            e
            for name in shared
            for e in edits(old.values[name], new.values[name], f"${name}", name)
        ),
        *files,
    ]
    pairs = _paired(old.calculations, new.calculations)
    found = {id: _change(id, a, b, old.units == new.units) for id, (a, b) in pairs.items()}
    changed = {id: change for id, change in found.items() if change}
    explained = (_explained(change, changed, files, site) for change in changed.values())
    return Changes(old, new, tuple(inputs), tuple(explained))


def _paired(old: dict[str, T], new: dict[str, T]) -> Pairs[T]:
    return {name: (old.get(name), new.get(name)) for name in new | old}


def _same(old: float | None, new: float | None) -> bool:
    if old is None or new is None:
        return old is new
    return math.isclose(old, new, rel_tol=1e-8, abs_tol=1e-12)


def _change(id: str, old: Member | None, new: Member | None, same_units: bool) -> Change | None:
    change = Change(id, old, new)
    if not (old and new):
        return change
    # A section that is named by its size is named anew in other units; its working tells.
    renamed = all(_SIZED.search(m.section or "") for m in (old, new))
    before, after = ((renamed or m.section, m.working, m.reactions) for m in (old, new))
    recalculated = before != after or bool(change.checks or change.values)
    inputs = [e for e in edits(old.inputs, new.inputs) if recalculated or not e.is_order]
    looks = [(m.title, m.remarks, sorted(m.printed)) for m in (old, new)]
    if not recalculated and same_units and looks[0] == looks[1]:
        # Nothing on its pages differs: a default was written out, or a name spelled another way.
        inputs = [edit for edit in inputs if edit.is_numeric]
    if not (recalculated or inputs):
        return None
    upstream = [id for id, taken in new.takes.items() if old.takes.get(id, taken) != taken]
    return Change(id, old, new, tuple(inputs), tuple(upstream), recalculated)


def _explained(
    change: Change, changed: dict[str, Change], files: list[Edit], site: list[Edit]
) -> Change:
    """Look further afield before a change is put down to the program."""
    if change.cause != "program":
        return change
    if upstream := [id for id in change.member.takes if id in changed and changed[id].recalculated]:
        return replace(change, upstream=tuple(upstream))
    kind = slug(str(change.member.inputs.get("type")))
    if kind == "python":
        return replace(change, inputs=tuple(files))
    read = tuple(f"site.{key}" for key in ("standard", "risk", *_HAZARDS.get(kind, ["seismic"])))
    return replace(change, inputs=tuple(e for e in site if e.key.lower().startswith(read)))


def changed_items(change: Change, same_units: bool) -> list[int]:
    """Where the items stand that the old calculation did not have. One that only moved, it had."""
    old, new = change.old, change.new
    if not (old and new):
        return list(range(len(new.printed))) if new else []
    had = Counter(old.printed)
    meant = Counter(() if same_units else old.meant)
    changed = []
    for index, (printed, meaning) in enumerate(zip(new.printed, new.meant, strict=True)):
        if had[printed] > 0:
            had[printed] -= 1
        elif meaning and meant[meaning] > 0:
            meant[meaning] -= 1
        elif same_units or meaning or change.recalculated:
            changed.append(index)
    return changed
