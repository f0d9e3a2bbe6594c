"""What bears on what, and the loads that leave the package."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import hypot

from calcdoc.record.calculation import Calculation, CaseReaction, Reaction, outlets
from calcdoc.record.items import Column, Table
from calcdoc.units import Display, Force, Moment

_CASE_ORDER = ("D", "L", "Lr", "S", "R", "W", "E")


@dataclass(frozen=True, slots=True)
class LoadPath:
    links: Table
    outlets: Table
    others: Table
    """The moments and horizontal forces."""
    levels: str
    """What to say if snow, wind or earthquake is not at one level throughout."""


def load_path(calculations: Sequence[Calculation], display: Display) -> LoadPath | None:
    """None unless some calculation carries another."""
    by_name = {
        (each.id, name): reaction.names[0]
        for each in calculations
        for reaction in each.reactions
        for name in reaction.names
    }
    bearers: dict[tuple[str, str], dict[str, float]] = {}
    framed = {each.id for each in calculations if each.framed}
    framed |= {each.framed.like for each in calculations if each.framed}  # Their frames
    for each in calculations:
        for link in (k for k in each.carries if not {each.id, k.calculation} <= framed):
            support = by_name.get((link.calculation, link.support), link.support)
            counts = bearers.setdefault((link.calculation, support), {})
            counts[each.id] = counts.get(each.id, 0) + link.count
    if not bearers:
        return None

    supports = [(each.id, reaction) for each in calculations for reaction in each.reactions]
    found = {load.case for _, reaction in supports for load in reaction.cases}
    cases = [case for case in _CASE_ORDER if case in found] + sorted(found - set(_CASE_ORDER))
    columns = tuple(Column(case, display.unit(Force).label, True) for case in cases)
    links, loose, others, uncarried = [], [], [], outlets(calculations)
    for member, reaction in supports:
        loads = {load.case: case_load(load, display) for load in reaction.cases}
        cells = [loads.get(case, "–") for case in cases]
        shares = bearers.get((member, reaction.names[0]))
        if not (shares or reaction in uncarried[member]):
            continue
        others += [(member, reaction.label, *row) for row in _sideways(reaction, cases, display)]
        if shares:
            on = ", ".join(f"{bearer} (×{count:g})" for bearer, count in shares.items())
            links.append((member, reaction.label, on, *cells))
        elif any(load.most or load.least for load in reaction.cases):
            loose.append((member, reaction.label, *cells))
    heads = Column("Member"), Column("Support")
    return LoadPath(
        Table(
            "Reactions carried by other members", (*heads, Column("Bears on"), *columns), (*links,)
        ),
        Table("Loads to the foundations or other structure", (*heads, *columns), (*loose,)),
        Table(
            "Horizontal forces and moments: the largest resultant of each case",
            (*heads, Column("Kind"), *(Column(case, "", True) for case in cases)),
            (*others,),
        ),
        _levels(supports),
    )


def _sideways(reaction: Reaction, cases: list[str], display: Display) -> Iterator[tuple[str, ...]]:
    def size(case: str, component: int) -> float:
        own = [(s.forces[component], s.optional) for s in reaction.shares if s.case == case]
        return max(abs(sum(f for f, may in own if not may or sign * f > 0)) for sign in (1, -1))

    for name, kind, components in (("Force", Force, (0, 2)), ("Moment", Moment, (3, 4, 5))):
        sizes = [hypot(*(size(case, each) for each in components)) for case in cases]
        if any(sizes):
            cells = (display.number(each, kind) if each else "–" for each in sizes)
            yield f"{name}, {display.unit(kind).label}", *cells


def _levels(supports: Sequence[tuple[str, Reaction]]) -> str:
    found = [(s.case[0], s.level, id) for id, r in supports for s in r.shares if s.level]
    sentences = []
    for letter, name in (("S", "snow"), ("W", "wind"), ("E", "earthquake")):
        ids = dict.fromkeys(id for *key, id in found if key == [letter, "service"])
        if ids and any(case == letter and level != "service" for case, level, _ in found):
            sentences.append(
                f"Some {name} on {', '.join(ids)} is at service level; the rest is not."
            )
    return " ".join(sentences)


def case_load(load: CaseReaction, display: Display) -> str:
    value, least, most = (display.number(v, Force) for v in (load.value, load.least, load.most))
    patterned = most != value or (least != value and load.least < 0)
    return f"{value} ({least} to {most})" if patterned else value
