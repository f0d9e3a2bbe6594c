"""The check that the frames along one direction take the whole of each level's force."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress

from calcdoc.calculations.base import Context
from calcdoc.calculations.floor.frames import claim_of
from calcdoc.calculations.frame.inputs import FrameInput
from calcdoc.calculations.frame.line import Line
from calcdoc.calculations.plane.groups import OUTER
from calcdoc.calculations.plane.tables import Row
from calcdoc.errors import InputError
from calcdoc.record import STATICS, Value
from calcdoc.record.items import literal
from calcdoc.record.parser import positional
from calcdoc.ties import least
from calcdoc.units import Number

_LEANING = ""

Key = tuple[str, str, str]
"""The load calculation, or none for the leaning load; the direction; and the level."""


def _taken(context: Context, spec: FrameInput) -> Iterator[tuple[Key, float]]:
    loads, direction = spec.loads, str(spec.direction or "")
    if spec.floors:
        line = Line(context, spec)
        loads, direction = line.loads(), line.direction
        yield from (((_LEANING, direction, floor), spec.share or 0) for floor in spec.floors)
    winds = {load.direction for load in loads if load.direction}
    direction = direction or (winds.pop() if len(winds) == 1 else "")
    for load in loads:
        if load.load and load.level and load.share:
            key = load.load.strip().removeprefix("$"), load.direction or direction, load.level
            yield key, load.share * len(load.at or ()) * spec.count


def check_shares(context: Context, typed: FrameInput) -> None:
    log, maker = context.log, context.maker
    if not (own := {key[:2]: None for key, _ in _taken(context, typed)}):
        return
    assert maker
    shares: dict[Key, dict[str, float]] = defaultdict(lambda: defaultdict(float))
    for id in maker.ids("frame"):
        with suppress(InputError):  # That frame reports it.
            for key, share in _taken(context, claim_of(context, id).spec):
                shares[key][id] += share
    for source, direction in own:
        others = {id for key, each in shares.items() if key[0] == source for id in each}
        if not direction and len(others) > 1:
            cause = f"'direction' is required, to tell which frames share the forces of {source}."
            raise InputError(cause)
    rows: list[Row] = []
    sums: dict[str, float] = {}
    for source, direction in own:
        loads = context.result(source).loads if source else None
        for level in dict.fromkeys([x.name for x in loads.levels] if loads else typed.floors):
            frames = shares[source, direction, level]
            name = literal(f"{source or 'Leaning load'} at {level}")
            sums[name + f", along {direction}" * bool(direction)] = total = (
                sum(frames.values()) + typed.other_structure
            )
            parts = [f"{literal(id)} {positional(round(x, 4))}" for id, x in frames.items()]
            parts += [f"other structure {typed.other_structure:g}"] * bool(typed.other_structure)
            rows.append([name, ", ".join(parts) or "None", total])
    log.heading("Shares of the levels' forces", OUTER)
    log.table(
        "What the frames along this one's direction take",
        ["Force", "Shares", ("Sum", float)],
        rows,
        "input",
    )
    log.case = least(sums, sums.__getitem__)
    total = Value(
        "r_sum", round(sums[log.case], 2), Number, "The least sum, to two places", STATICS
    )
    log.show(total)
    log.check("shares", "Shares add up to the whole", 1.0, total, STATICS, is_limit=True)
    log.case = ""
    if typed.other_structure:
        log.require(f"Design other structure for {typed.other_structure:g} of each level's force.")
    for source in dict.fromkeys(source for source, _ in own if source):
        if len({key[1] for key, each in shares.items() if key[0] == source and each}) < 2:
            log.require(f"Resist the forces of {literal(source)} across this frame's plane too.")
