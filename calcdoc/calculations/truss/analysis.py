"""A truss analysed with one set of sections, under each part of its load alone."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property
from math import hypot
from typing import NamedTuple

from calcdoc.analysis.beam import Beam, Load
from calcdoc.analysis.combinations import Combination, in_order
from calcdoc.analysis.truss_loads import BarLoad, Solution, TrussLoad, analyse
from calcdoc.calculations.base import Context
from calcdoc.calculations.members.contacts import Contact, Contacts
from calcdoc.calculations.members.demands import Demands
from calcdoc.calculations.members.limit_states import Case
from calcdoc.calculations.members.restraint import Restraint
from calcdoc.calculations.members.states import Element, Part, State, states, total
from calcdoc.calculations.truss.loads import TrussLoading
from calcdoc.errors import InputError
from calcdoc.record import GEOMETRY, STATICS, Log, OutOfRange, Value
from calcdoc.record.items import literal
from calcdoc.standards.base import Design
from calcdoc.units import Moment, Span


class Bar(NamedTuple):
    element: Element
    restraint: Restraint
    contacts: Contacts
    states: list[State]
    cases: list[Case]

    @property
    def axial_range(self) -> tuple[float, float]:
        """The largest tension and the largest compression, as magnitudes."""
        forces = [N for state in self.states for N in state.along("axial")]
        return max(0.0, -min(forces)), max(0.0, *forces)

    @property
    def moment_range(self) -> tuple[float, float]:
        """Positive, then negative, as magnitudes."""
        moments = [0.0, *(point.value for state in self.states for point in state.points("moment"))]
        return max(moments), abs(min(moments))


class Analysis:
    def __init__(
        self,
        context: Context,
        loading: TrussLoading,
        designs: Mapping[str, Design],
        listed: list[Combination],
    ) -> None:
        self.context, self.loading, self.layout = context, loading, loading.layout
        self.truss = truss = self.layout.truss
        self.designs, self.listed = dict(designs), listed
        self.group_of = {bar: name for name, bars in self.layout.groups.items() for bar in bars}
        by_bar = [designs[self.group_of[bar]] for bar in range(len(truss.bars))]
        self.EA = [design.axial_rigidity() for design in by_bar]
        self.EI = dict(self._flexural_rigidities(context.log))
        self.loads: dict[Part, list[TrussLoad]] = dict(loading.parts)
        if self.layout.spec.self_weight:
            own = [BarLoad(i, (0.0, -by_bar[i].weight * L)) for i, L in enumerate(truss.lengths)]
            self.loads[Part("D")] = [*self.loads.get(Part("D"), ()), *own]
        self.cases = in_order(part.case for part in self.loads)
        self.solutions = dict(zip(self.loads, self.solve(list(self.loads.values())), strict=True))

    def _flexural_rigidities(self, log: Log) -> Iterator[tuple[int, float]]:
        spec = self.layout.spec
        for name, bars in self.layout.groups.items():
            if spec.secondary_moments and spec.groups[name].continuous:
                slight = Value(
                    "M_s", 1e-3, Moment, "A moment too small to buckle anything", STATICS
                )
                try:
                    E, I = self.designs[name].rigidity(log.trial(), slight, False)
                except OutOfRange as error:
                    cause = f"this section's stiffness in bending is not known. {error}"
                    raise InputError(cause, "groups", name, "continuous") from None
                yield from ((bar, E * I) for bar in bars)

    def solve(self, loadings: Sequence[Sequence[TrussLoad]]) -> list[Solution]:
        solutions = analyse(self.truss, self.EA, self.EI, loadings)
        for loads, solution in zip(loadings, solutions, strict=True):
            if not solution.residual <= 1e-6 * sum(hypot(*load.force) for load in loads):
                cause = "the truss is too near a mechanism: its joints cannot be made to balance."
                raise InputError(cause, "joints")
        return solutions

    def effects(self, of: Callable[[Solution], float]) -> dict[Part, float]:
        return {part: of(solution) for part, solution in self.solutions.items()}

    def by_case(self, of: Callable[[Solution], float]) -> list[float]:
        """For each case, with all of its load acting."""
        effects = self.effects(of).items()
        return [total(size for part, size in effects if part.case == c) for c in self.cases]

    @cached_property
    def bars(self) -> list[Bar]:
        return [self._bar(index) for index in range(len(self.truss.bars))]

    def _bar(self, index: int) -> Bar:
        """A member that bends is a simple span under its loads and its end moments."""
        layout, standard, display = self.layout, self.context.standard, self.context.log.display
        name, group = layout.names[index], self.group_of[index]
        L = Value("L", self.truss.lengths[index], Span, f"Length of {name}", GEOMETRY)
        beam, bending = Beam((0.0, L), ("pin", "pin")), {}
        for part, solution in self.solutions.items():
            first, last = solution.end_moments[index]
            ends = [Load(0, "moment", x, x, M, M) for x, M in ((0.0, first), (L, -last)) if M]
            if loads := [*solution.across.get(index, ()), *ends]:
                bending[part] = beam.solve(loads)
        axial = {p: [-N for N in s.end_axial[index]] for p, s in self.solutions.items()}
        start, end = (layout.joint_names[joint] for joint in self.truss.bars[index])
        element = Element(
            {"x": beam},
            [L],
            {"x": bending} if bending else {},
            {"axial": {part: sizes for part, sizes in axial.items() if any(sizes)}},
            (start, end),
            name,
            most_patterns=0,
        )
        own = self.loading.bearings.get(index, ()) if bending else ()
        contacts = Contacts([Contact("x", *each) for each in own], standard.least_bearing, display)
        restraint = layout.spec.groups[group].by_spacing(L, display, name=literal(group))
        found = states(element, self.listed)
        cases = Demands(element, restraint, contacts, standard.by_size).cases(
            found, self.designs[group].depth
        )
        return Bar(element, restraint, contacts, found, cases)
