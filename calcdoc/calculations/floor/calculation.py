"""A floor's own sheets."""

from typing import Any

from calcdoc.calculations.base import Context
from calcdoc.calculations.floor.balance import check_balance, levels
from calcdoc.calculations.floor.framing import Framing
from calcdoc.calculations.floor.members import floor_of
from calcdoc.errors import InputError
from calcdoc.record import Calculation


def run(context: Context, spec: Any) -> Calculation:
    log, floor = context.log, floor_of(context, spec.id)
    _floor_below(context, floor)
    records = {m.id: context.result(m.id) for level in levels(floor) for m in level.members}
    steel = {
        level.id: sum(_weight(context, spec, level, m, records[m.id]) for m in level.members)
        * level.self_weight
        for level in levels(floor)
    }
    check_balance(log, floor, records, steel)
    return log.finish()


def _weight(context: Context, spec: Any, floor: Framing, member: Any, record: Calculation) -> float:
    return float(context.standard.design(spec, record.section).weight * member.length)


def _floor_below(context: Context, floor: Framing) -> str:
    assert context.maker
    floors = [floor_of(context, id) for id in context.maker.ids("floor")]
    for upper in floor.above:
        if (first := next(each for each in floors if upper in each.above)) is not floor:
            raise InputError(f"{upper.id} stands on {first.id} already.", "above")
    return next((each.id for each in floors if floor in each.above), "")
