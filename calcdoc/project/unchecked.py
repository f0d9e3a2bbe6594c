"""Nothing passes under a load that is itself NOT CHECKED, however the load reaches it."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.record import Calculation, Check
from calcdoc.record.items import literal

_NAME = "source-load"


def with_unchecked_loads(record: Calculation, used: Sequence[Calculation]) -> Calculation:
    doubted = [
        literal(each.id)
        for each in used
        if any(c.status == "not-checked" and (each.loads or c.name == _NAME) for c in each.checks)
    ]
    if not doubted:
        return record
    reason = f"The load that comes from {', '.join(doubted)} is not confirmed there."
    check = Check(_NAME, "Source of the load", "", "not-checked", reason=reason)
    return replace(record, items=(*record.items, check), checks=(*record.checks, check))
