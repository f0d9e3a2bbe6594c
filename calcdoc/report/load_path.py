"""What bears on what, and the loads that leave the package."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.record.calculation import Calculation, CaseReaction
from calcdoc.record.items import Column, Table
from calcdoc.units import Display, Force

_CASE_ORDER = ("D", "L", "Lr", "S", "R", "W", "E")


@dataclass(frozen=True, slots=True)
class LoadPath:
    links: Table
    outlets: Table


def load_path(calculations: Sequence[Calculation], display: Display) -> LoadPath | None:
    """None unless some calculation carries another."""
    by_name = {
        (each.id, name): reaction.names[0]
        for each in calculations
        for reaction in each.reactions
        for name in reaction.names
    }
    bearers: dict[tuple[str, str], dict[str, float]] = {}
    for each in calculations:
        for link in each.carries:
            support = by_name.get((link.calculation, link.support), link.support)
            counts = bearers.setdefault((link.calculation, support), {})
            counts[each.id] = counts.get(each.id, 0) + link.count
    if not bearers:
        return None

    supports = [(each.id, reaction) for each in calculations for reaction in each.reactions]
    found = {load.case for _, reaction in supports for load in reaction.cases}
    cases = [case for case in _CASE_ORDER if case in found] + sorted(found - set(_CASE_ORDER))
    columns = tuple(Column(case, display.unit(Force).label, True) for case in cases)
    links, outlets = [], []
    for member, reaction in supports:
        loads = {load.case: case_load(load, display) for load in reaction.cases}
        cells = [loads.get(case, "–") for case in cases]
        if shares := bearers.get((member, reaction.names[0])):
            on = ", ".join(f"{bearer} (×{count:g})" for bearer, count in shares.items())
            links.append((member, reaction.label, on, *cells))
        else:
            outlets.append((member, reaction.label, *cells))
    heads = Column("Member"), Column("Support")
    return LoadPath(
        Table(
            "Reactions carried by other members", (*heads, Column("Bears on"), *columns), (*links,)
        ),
        Table("Loads to the foundations or other structure", (*heads, *columns), (*outlets,)),
    )


def case_load(load: CaseReaction, display: Display) -> str:
    value, least, most = (display.number(v, Force) for v in (load.value, load.least, load.most))
    patterned = most != value or (least != value and load.least < 0)
    return f"{value} ({least} to {most})" if patterned else value
