"""What the rest of the project leaves of a member's requirements, or adds to them."""

from collections.abc import Iterator, Sequence

from calcdoc.record import Calculation, stored
from calcdoc.record.calculation import Reaction, outlets

_DESIGN = "Design the connections"
_AT_SUPPORTS = ("Check the web at the supports", "Provide cleats or stiffeners at the supports")


def _bears(reaction: Reaction) -> bool:
    return any(share.forces[1] or any(share.forces[3:]) for share in reaction.shares)


def _listed(names: Sequence[str]) -> str:
    *first, last = names
    return f"{', '.join(first)} and {last}" if first else last


def _connected(member: Calculation, joined: set[str]) -> Iterator[str]:
    """Its requirements, less the connections that are given: by support, or by piece."""
    pieces = [piece.name for piece in member.joinable.pieces] if member.joinable else []
    ends = [r.mark for r in member.reactions if r.names[0] not in joined]
    for text in member.requirements:
        if text.startswith(_AT_SUPPORTS) and member.type == "beam" and not ends:
            if " and point loads" in text:
                yield text.replace("supports and ", "")
        elif not text.startswith(_DESIGN):
            yield text
        elif "" in joined:
            continue
        elif member.type == "beam":
            if ends:
                yield text.replace(
                    "connections", f"connection{'s' * bool(ends[1:])} at {_listed(ends)}"
                )
        elif member.type == "column":
            yield text.replace(", any splice and the base", " and any splice")
        elif done := [name for name in pieces if name in joined]:
            yield f"{_DESIGN} other than those of {_listed(done)}."
        else:
            yield text


def with_outlets(calculations: Sequence[Calculation]) -> Iterator[Calculation]:
    """Each record, with the reactions that no calculation carries among its requirements."""
    loose = outlets(calculations)
    joined: dict[str, set[str]] = {}
    for link in (link for each in calculations for link in each.connects):
        joined.setdefault(link.calculation, set()).add(link.support)
    for each in calculations:
        if each.id in joined:
            each = stored.requiring(each, *_connected(each, joined[each.id]))
        # What only holds a column against sway is a requirement already.
        own = [r for r in loose[each.id] if each.type != "column" or _bears(r)]
        if marks := [f"the {r.mark}" if r.mark.islower() else r.mark for r in own]:
            what = (
                "reactions at {}: no calculation here takes them"
                if marks[1:]
                else ("reaction at {}: no calculation here takes it")
            )
            text = f"Carry the {what.format(_listed(marks))}."
            each = stored.requiring(each, *each.requirements, text)
        yield each
