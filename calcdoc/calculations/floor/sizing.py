"""What has to be tried before a member's keys are known: a group's size, and a column's depth."""

import re
from collections.abc import Mapping
from typing import Any

from calcdoc.calculations.base import Context, Typed
from calcdoc.calculations.floor.entries import Entries, typed_at
from calcdoc.calculations.floor.framing import Column, Span
from calcdoc.calculations.floor.inputs import Faces
from calcdoc.errors import InputError
from calcdoc.record import Calculation
from calcdoc.record.items import literal
from calcdoc.standards.base import Design
from calcdoc.units import inch

TO_BOLTS = 3 * inch
"""From a column's face to where a member is taken to bear."""
_USUAL_DEPTH = 8 * inch
_LIGHTEST = re.compile(r"\s*lightest\b\s*(.*?)\s*", re.IGNORECASE | re.DOTALL)


def flange_arm(depth: float) -> float:
    return max(round(depth / inch), 1) * inch / 2 + TO_BOLTS


class Sizing:
    def __init__(self, entries: Entries, first: Mapping[str, Span | Column]) -> None:
        """`first` has the member that each calculation is made of."""
        self.entries, self.first = entries, first
        self._arms: dict[Column, float] = {}
        self._groups: dict[str, str | None] = {}
        self._trials: dict[tuple[str, str], Calculation] = {}

    def keys(self, member: Span | Column, context: Context) -> dict[str, Any]:
        if member.group and (section := self._group(member.group, context)):
            keys = self._with_section(member, section)
            said = f"It is sized with the group '{literal(member.group)}'."
            return {"notes": said} | keys
        if isinstance(member, Span) or self._family(member) is None:
            return self._free(member, context)
        # A column's search is long, so is made again only for sheets that would show it.
        first = member.like or member
        chosen = self._trial(first, self._free(first, context), context)
        is_shown = (
            member is first and (member.keys.get("detail") or self.entries.spec.detail) == "full"
        )
        if is_shown or chosen.status != "ok":
            return self._free(member, context)
        return self._with_section(member, chosen.section or "", self._arm(first, context))

    def _section(self, member: Span | Column) -> Any:
        typed = member.keys.get("section")
        return typed_at(self.entries.spec, typed) if isinstance(typed, Typed) else "lightest W"

    def _family(self, member: Span | Column) -> str | None:
        found = _LIGHTEST.fullmatch(str(self._section(member)))
        return found[1] if found else None

    def _design(self, section: str) -> Design:
        return self.entries.standard.design(self.entries.spec, section)

    def entry(self, member: Span | Column, arm: float) -> dict[str, Any]:
        if isinstance(member, Span):
            return self.entries.span(member)
        faces = member.keys.get("eccentricity", Faces())
        flange = arm if faces.flange is None else faces.flange
        return self.entries.column(member, flange, TO_BOLTS if faces.web is None else faces.web)

    def _free(self, member: Span | Column, context: Context) -> dict[str, Any]:
        """With its section as it was typed."""
        return self.entry(member, self._arm(member, context) if isinstance(member, Column) else 0)

    def _with_section(self, member: Span | Column, name: str, arm: float = 0) -> dict[str, Any]:
        return self.entry(member, arm or flange_arm(self._design(name).depth)) | {"section": name}

    def _trial(self, member: Span | Column, keys: dict[str, Any], context: Context) -> Calculation:
        assert context.maker
        if (key := (member.id, repr(keys))) not in self._trials:
            self._trials[key] = context.maker.trial(member.id, keys)
        return self._trials[key]

    def _arm(self, column: Column, context: Context) -> float:
        """One that is no less than that of the section which it leads to."""
        if column.keys.get("eccentricity", Faces()).flange is not None:
            return 0.0
        if self._family(column) is None:
            return flange_arm(self._depth(column))
        if column not in self._arms:
            arm, needed = 0.0, flange_arm(self._depth(column))
            while needed > arm + 1e-6:
                arm = needed
                found = self._trial(column, self.entry(column, arm), context)
                needed = flange_arm(self._design(found.section or "").depth)
            self._arms[column] = arm
        return self._arms[column]

    def _depth(self, column: Column) -> float:
        """To begin with."""
        family = self._family(column)
        if family is not None:
            nominal = re.fullmatch(r"[A-Za-z]+\s*(\d+)", family)
            return int(nominal[1]) * inch if nominal else _USUAL_DEPTH
        try:
            return self._design(str(self._section(column))).depth
        except InputError:  # The column's own calculation says what is wrong.
            return _USUAL_DEPTH

    def _group(self, name: str, context: Context) -> str | None:
        """The lightest section that passes for all, if there is one to choose and one that does."""
        if name not in self._groups:
            own = [m for m in self.first.values() if m.group == name and not getattr(m, "like", 0)]
            family = self._family(own[0])
            self._groups[name] = None if family is None else self._shared(own, family, context)
        return self._groups[name]

    def _shared(self, members: list[Span | Column], family: str, context: Context) -> str:
        alone = {m: self._trial(m, self._free(m, context), context) for m in members}
        weights = {m: self._design(found.section or "").weight for m, found in alone.items()}
        members = sorted(members, key=lambda member: -weights[member])
        heaviest = alone[members[0]].section or ""
        if any(found.status != "ok" for found in alone.values()):
            return heaviest
        others = self.entries.standard.candidates(self.entries.spec, family)
        for section in dict.fromkeys(
            [heaviest, *(each.name for each in others if each.weight >= weights[members[0]])]
        ):
            trials = ((m, self._trial(m, self._with_section(m, section), context)) for m in members)
            failed = next((member for member, found in trials if found.status != "ok"), None)
            if failed is None:
                return section
            members = [failed, *(member for member in members if member is not failed)]
        return heaviest
