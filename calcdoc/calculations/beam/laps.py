"""Laps: where the zees of two spans nest over a support, and so act as two sections."""

from collections.abc import Iterator, Sequence
from typing import Annotated, Any

from pydantic import BeforeValidator

from calcdoc.analysis.beam import Beam
from calcdoc.calculations.members.inputs import node_name
from calcdoc.calculations.members.states import State
from calcdoc.errors import InputError
from calcdoc.inputs import Model, Positive
from calcdoc.record import STATICS, Log, Value
from calcdoc.ties import greatest
from calcdoc.units import Force, Moment, Span


class Lap(Model):
    """How far a lap runs from the center of its support."""

    left: Positive[Span]
    """To the left."""
    right: Positive[Span]
    """To the right."""


def _both_sides(typed: Any) -> Any:
    return typed if isinstance(typed, dict | Model) else {"left": typed, "right": typed}


LapInput = Annotated[Lap, BeforeValidator(_both_sides, json_schema_input_type=Lap | str)]


def _nodes(beam: Beam) -> list[int]:
    """An overhang is one piece with its back span, so has no lap."""
    inner = range(1, len(beam.spans))
    return [n for n in inner if not (beam.is_overhang(n - 1) or beam.is_overhang(n))]


def by_node(beam: Beam, laps: Sequence[Lap]) -> dict[int, Lap]:
    return {node: laps[i % len(laps)] for i, node in enumerate(_nodes(beam) if laps else ())}


def extents(beam: Beam, laps: Sequence[Lap]) -> tuple[tuple[float, float], ...]:
    placed = ((beam.nodes[node], lap) for node, lap in by_node(beam, laps).items())
    return tuple((round(x - lap.left, 10), round(x + lap.right, 10)) for x, lap in placed)


def lap_faults(beam: Beam, laps: Sequence[Lap]) -> Iterator[InputError]:
    count, placed = len(_nodes(beam)), by_node(beam, laps)
    if not count:
        yield InputError("needs a support between two spans, neither of them an overhang.", "laps")
    elif len(laps) not in (1, count):
        yield InputError(f"needs one length, or one for each of the {count} laps.", "laps")
    for node, lap in placed.items():
        if lap.left >= beam.spans[node - 1] / 2 or lap.right >= beam.spans[node] / 2:
            yield InputError(f"the lap at {node_name(node)} reaches the middle of a span.", "laps")


def report_laps(log: Log, beam: Beam, laps: Sequence[Lap], strength: Sequence[State]) -> None:
    """The force that the bolts at a lap's end pass from one section to the other."""

    def moment(state: State, node: int) -> float:
        found = state.responses.get("x")
        sides = (found.at("moment", beam.nodes[node], before=b) for b in (True, False) if found)
        return max((abs(point.value) for point in sides), default=0.0)

    shorter = {node: min(lap.left, lap.right) for node, lap in by_node(beam, laps).items()}
    every = [(state, node) for state in strength for node in shorter]
    state, node = greatest(every, lambda pair: moment(*pair) / shorter[pair[1]])
    name = node_name(node)
    log.heading("Laps")
    note = f"Moment at {name}, {state.name}"
    using = [
        Value("M_lap", moment(state, node), Moment, note, STATICS),
        Value("l_lap", shorter[node], Span, f"Shorter side of the lap at {name}"),
    ]
    P = log.let("P_lap", "M_lap / (2 * l_lap)", using, "Force at the lap's end", STATICS, Force)
    log.publish(P)
    log.assume(
        "In a lap the two sections share the forces equally, and are twice as stiff as one. Their "
        "bolts do not slip."
    )
    force = log.display.text(P, Force)
    log.require(f"Bolt the webs together at each end of each lap for {force}, and to the support.")
