"""How much of each member is printed, so that a building fits in a package that can be read."""

from dataclasses import replace
from typing import Any

from calcdoc.calculations.floor.framing import Column, Framing, Span
from calcdoc.calculations.floor.plans import key_plan, printed_as
from calcdoc.record import Calculation
from calcdoc.record.calculation import Detail, Framed
from calcdoc.ties import greatest


def present(
    floor: Framing, spec: Any, draws: bool, records: list[Calculation]
) -> list[Calculation]:
    """The most loaded beam, girder and column are `concise`, as is any that does not pass."""
    own, *made = records
    by_id, chapter = {each.id: each for each in made}, own.chapter or own.title or own.id
    sheets: dict[str, list[Span | Column]] = {}
    for member in (member for member in floor.members if member.id in by_id):
        id = printed_as(member, by_id) if isinstance(member, Column) else member.id
        sheets.setdefault(id, []).append(member)

    def size(id: str) -> float:
        return by_id[id].values["P_max" if by_id[id].type == "column" else "M_max"].si

    roles = {id: members[0].role for id, members in sheets.items()}
    worked = {
        greatest([id for id in roles if roles[id] == role], size) for role in {*roles.values()}
    }
    for id, members in sheets.items():
        usual: Detail = "concise" if id in worked or by_id[id].status != "ok" else "summary"
        detail = members[0].keys.get("detail") or spec.detail or usual
        group = f"{floor.id}, {roles[id]}s"
        for each in dict.fromkeys(member.id for member in members):
            like = id if each != id and detail != "governing" else ""
            key = key_plan(floor, members) if draws and each == id else None
            framed = Framed(floor.id, like, key)
            by_id[each] = replace(
                by_id[each], chapter=chapter, detail=detail, group=group, framed=framed
            )
    return [replace(own, chapter=chapter, detail="full"), *by_id.values()]
