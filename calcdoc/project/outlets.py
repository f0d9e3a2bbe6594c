"""Reactions that no calculation in the project carries."""

from collections.abc import Iterator, Sequence

from calcdoc.record import Calculation, stored
from calcdoc.record.calculation import Reaction, outlets


def _bears(reaction: Reaction) -> bool:
    return any(share.forces[1] or any(share.forces[3:]) for share in reaction.shares)


def with_outlets(calculations: Sequence[Calculation]) -> Iterator[Calculation]:
    """Each record, with those reactions among its requirements."""
    loose = outlets(calculations)
    for each in calculations:
        # What only holds a column against sway is a requirement already.
        own = [r for r in loose[each.id] if each.type != "column" or _bears(r)]
        if marks := [f"the {r.mark}" if r.mark.islower() else r.mark for r in own]:
            *first, last = marks
            places = f"{', '.join(first)} and {last}" if first else last
            what = (
                "reactions at {}: no calculation here takes them"
                if first
                else ("reaction at {}: no calculation here takes it")
            )
            each = stored.requiring(each, f"Carry the {what.format(places)}.")
        yield each
