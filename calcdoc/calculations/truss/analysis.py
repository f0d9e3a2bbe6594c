"""A truss analysed with one set of sections, under each part of its load alone."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from math import hypot

from calcdoc.analysis.beam import Beam, Load
from calcdoc.analysis.combinations import Combination, in_order
from calcdoc.analysis.plane import BarLoad, PlaneLoad
from calcdoc.analysis.truss_loads import Solution, analyse
from calcdoc.calculations.base import Context
from calcdoc.calculations.members.contacts import Contact, Contacts
from calcdoc.calculations.members.demands import Demands
from calcdoc.calculations.members.states import Element, Part, states, total
from calcdoc.calculations.plane.analysis import Analysis, Bar
from calcdoc.calculations.plane.loads import PlaneLoading
from calcdoc.calculations.truss.layout import TrussLayout
from calcdoc.errors import InputError
from calcdoc.record import GEOMETRY, STATICS, Log, OutOfRange, Value
from calcdoc.record.items import literal
from calcdoc.standards.base import Design
from calcdoc.units import Moment, Span


class TrussAnalysis(Analysis):
    def __init__(
        self,
        context: Context,
        layout: TrussLayout,
        loading: PlaneLoading,
        listed: list[Combination],
        designs: Mapping[str, Design],
    ) -> None:
        self.context, self.loading = context, loading
        self.layout: TrussLayout = layout
        self.truss = truss = self.layout.truss
        self.designs, self.listed = dict(designs), listed
        self.group_of = {bar: name for name, bars in self.layout.groups.items() for bar in bars}
        by_bar = [designs[self.group_of[bar]] for bar in range(len(truss.bars))]
        self.EA = [design.axial_rigidity() for design in by_bar]
        self.EI = dict(self._flexural_rigidities(context.log))
        self.loads: dict[Part, list[PlaneLoad]] = dict(loading.parts)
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

    def solve(self, loadings: Sequence[Sequence[PlaneLoad]]) -> list[Solution]:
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
