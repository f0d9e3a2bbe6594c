"""The check that the loads at the columns' bases are those that were applied."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

from calcdoc.analysis.combinations import in_order
from calcdoc.calculations.floor.framing import Framing
from calcdoc.record import STATICS, Calculation, Log, Value
from calcdoc.record.items import literal
from calcdoc.ties import greatest
from calcdoc.units import Force, Number

TOLERANCE = 1e-4


def levels(floor: Framing) -> Iterator[Framing]:
    """From the top down to this one."""
    for upper in floor.above:
        yield from levels(upper)
    yield floor


def base_loads(record: Calculation) -> dict[str, float]:
    """By case, unfactored and unreduced, with all the live load acting."""
    return {case.case: case.value for case in record.reactions[0].cases}


def check_balance(
    log: Log, floor: Framing, records: Mapping[str, Calculation], steel: Mapping[str, float]
) -> None:
    """`steel` has, by floor, the members' weight that is counted as dead load."""
    rows: dict[str, dict[str, float]] = {}
    sizes = defaultdict[str, float](float)
    for level in levels(floor):
        own = rows[f"Loads on {literal(level.id)}"] = defaultdict(float)
        for load in level.applied:
            own[load.case] += load.total
            sizes[load.case] += abs(load.total)
        if steel[level.id]:
            rows[f"Steel of {literal(level.id)}"] = {"D": steel[level.id]}
            sizes["D"] += steel[level.id]
    bases = [base_loads(records[column.id]) for column in floor.columns.values()]
    cases = in_order(case for own in (*rows.values(), *bases) for case in own)
    applied = {case: sum(own.get(case, 0.0) for own in rows.values()) for case in cases}
    borne = {case: sum(own.get(case, 0.0) for own in bases) for case in cases}
    rows |= {"Applied, in all": applied, "At the columns' bases, in all": borne}
    log.heading("Balance")
    log.table(
        "Applied loads against the sum of the columns' reactions, unfactored and unreduced",
        ["", *((case, Force) for case in cases)],
        [[name, *(own.get(case) for case in cases)] for name, own in rows.items()],
        STATICS,
        [len(rows) - 2, len(rows) - 1],
    )
    for case in cases:
        log.publish(Value(f"P_{case}", borne[case], Force))
    errors = {
        case: round(abs(applied[case] - borne[case]) / (sizes[case] or 1.0), 7) for case in cases
    }
    error = Value("epsilon", errors[greatest(cases, errors.__getitem__)], Number)
    log.tabled(error)
    title = "Balance: the largest relative difference in any case"
    log.check("balance", title, error, TOLERANCE, STATICS, is_limit=True)
