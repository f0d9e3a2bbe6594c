"""Where concentrated forces press on a member, and may cripple its web."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from calcdoc.calculations.members.inputs import Axis, node_name
from calcdoc.calculations.members.restraint import FLANGES, Restraint
from calcdoc.calculations.members.states import State
from calcdoc.record import STATICS, Log, Value
from calcdoc.standards.demands import Bearing, Opposite
from calcdoc.units import Display, Force, Length, Span

_FACES: dict[Axis, tuple[Literal["top", "right"], Literal["bottom", "left"]]] = {
    "x": ("top", "bottom"),
    "y": ("right", "left"),
}


class Contact(NamedTuple):
    axis: Axis
    x: float
    length: float | None
    """None is not given; zero is a cleat or a stiffener."""
    node: int | None = None
    """Of a support."""


@dataclass(frozen=True)
class Contacts:
    places: Sequence[Contact]
    least: float | None
    """The standard's `least_bearing`."""
    display: Display
    upright: bool = False
    """A force bears from either side, as on a stud in its track. On a beam, uplift pulls."""

    def bearings(
        self, states: Sequence[State], restraint: Restraint, depth: float
    ) -> Iterator[tuple[State, Axis, float, Bearing]]:
        """Loads within the section's `depth` of one another are also taken together."""
        checked = [c for c in self.places if (self.least if c.length is None else c.length)]
        found = [(state, self._forces(state)) for state in states if checked]
        for contact in checked:
            acting = [(state, forces) for state, forces in found if forces.get(contact)]
            usual = 1 if contact.node is None else -1
            # A length that is given is for either way, unless the dead load bears the usual way.
            dead = (
                f[contact] for s, f in acting if [case for case, _ in s.acting.factors] == ["D"]
            )
            reverses = contact.length and not any(size * usual > 0 for size in dead)
            for state, forces in acting:
                if self.upright or contact.axis == "y" or reverses or forces[contact] * usual > 0:
                    for one, size in self._runs(contact, checked, forces, depth):
                        bearing = self._bearing(state, one, forces | {one: size}, restraint)
                        yield state, one.axis, one.x, bearing

    def _runs(
        self, first: Contact, checked: list[Contact], forces: dict[Contact, float], depth: float
    ) -> Iterator[tuple[Contact, float]]:
        """A contact; then it with each next load beside it, as one over their whole length."""
        yield first, forces[first]
        alike = (c for c in checked if c.node is None and forces.get(c, 0) * forces[first] > 0)
        near = {c.x: c for c in alike if c.axis == first.axis and 0 < c.x - first.x < depth}
        size = forces[first]
        for x, last in sorted(near.items()) if first.node is None else ():
            size += forces[last]
            length = first.length and last.length and x - first.x + (first.length + last.length) / 2
            yield Contact(first.axis, (first.x + x) / 2, length), size

    def _forces(self, state: State) -> dict[Contact, float]:
        """On the member, positive if it presses on the top."""
        forces = {}
        for axis, response in state.responses.items():
            beam, loads = response.beam, dict[float, float]()
            near = {beam.nodes[span + side]: span + side for span in state.spans for side in (0, 1)}
            for span in {*state.spans, *(n for n in near.values() if n < len(beam.spans))}:
                for load in response.loads(span):
                    if load.kind == "point" and (span in state.spans or load.start in near):
                        loads[load.start] = loads.get(load.start, 0.0) + load.first
            for contact in (c for c in self.places if c.axis == axis):
                if contact.node is None and contact.x in loads:
                    forces[contact] = response.clean("shear", loads[contact.x])
                elif contact.node is not None and contact.x in near:
                    direct = loads.get(contact.x, 0.0) if self.upright else 0.0
                    size = direct - response.reaction(contact.node)[0]
                    forces[contact] = response.clean("shear", size)
        return forces

    def _bearing(
        self, state: State, contact: Contact, forces: Mapping[Contact, float], restraint: Restraint
    ) -> Bearing:
        axis, x, length, node = contact
        L, size = state.element.beams[axis].length, forces[contact]
        end = 0.0 if x <= L - x else L
        ends = [c for c in self.places if (c.axis, c.x) == (axis, end) and c.node is not None]
        facing = [c for c, P in forces.items() if c.axis == axis and P * size < 0 and c.length != 0]
        other = min(facing, key=lambda c: round(abs(c.x - x), 9), default=None)
        note = f"Load at {self.display.text(x, Span)}"
        l_b = Value("l_b", self.least or 0, Length, "Bearing length, at least", "assumed")
        return Bearing(
            Value(
                "R",
                abs(size),
                Force,
                note if node is None else f"Reaction at {node_name(node)}",
                STATICS,
            ),
            Value("l_b", length, Length, "Bearing length") if length else l_b,
            Value("a_e", abs(x - end), Length, "From the nearer end", "geometry"),
            is_reaction=node is not None,
            assumed=length is None,
            face=_FACES[axis][size < 0],
            end_length=(ends[0].length or None) if ends else None,
            opposite=other and Opposite(abs(forces[other]), other.length or 0.0, abs(other.x - x)),
            loose_length=_loose_length(restraint, x) if axis == "x" else None,
            sheathed=axis == "x" and FLANGES[size < 0] in restraint.sheathed,
        )

    def state(self, log: Log) -> None:
        """Print what is left to the engineer where no bearing is checked, or none is given."""

        def where(length: float | None) -> str:
            found = (c.node is None for c in self.places if c.length == length)
            return " and ".join(("supports", "point loads")[each] for each in sorted(set(found)))

        if (unknown := where(None)) and self.least:
            least = log.display.text(self.least, Length)
            log.require(f"Give the {unknown} at least {least} of bearing.")
        elif unknown:
            log.require(f"Check the web at the {unknown}, or give 'bearing'.")
        if cleated := where(0):
            log.require(f"Provide cleats or stiffeners at the {cleated} that have no bearing.")


def _loose_length(restraint: Restraint, x: float) -> float:
    if x in (restraint.braces or ()):
        return 0.0
    every = (stretch for own in restraint.stretches.values() for stretch in own)
    longest = max(stretch.unbraced for stretch in every if stretch.start <= x <= stretch.end)
    return Value("L_b", longest, Span, "Longer unbraced length of the two flanges", "geometry")
