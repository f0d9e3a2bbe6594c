"""A composite beam before its concrete sets: a second set of states, on the bare steel."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import floor
from typing import cast

from calcdoc.analysis.combinations import deflection_combinations
from calcdoc.calculations.base import Context
from calcdoc.calculations.beam.calculation import BeamCalculation
from calcdoc.calculations.beam.inputs import BeamInput, CompositeInput
from calcdoc.calculations.beam.loads import BeamLoading
from calcdoc.calculations.members.applied import Applied
from calcdoc.calculations.members.deflection import is_stub, worst_in
from calcdoc.calculations.members.inputs import span_name
from calcdoc.calculations.members.limit_states import Case, check_cases, try_cases
from calcdoc.calculations.members.limits import DeflectionLimits, Limit
from calcdoc.calculations.members.loads import Sized
from calcdoc.calculations.members.states import SUPERIMPOSED, Part, states
from calcdoc.calculations.members.working import Working
from calcdoc.record import STATICS, Log, Source, Value, clause
from calcdoc.standards.base import Design
from calcdoc.units import AreaLoad, Force, Length, LineLoad, Span, ft, inch

STAGE = "construction"
DESIGN_GUIDE_3 = Source(
    "AISC DG 3",
    "AISC Design Guide 3, Serviceability Design Considerations for Steel Buildings",
    "As the AISC Design Examples v16.0 apply it.",
)


@clause(DESIGN_GUIDE_3)
def _camber(Delta_wet: Length) -> Length:
    """Camber: 80 % of that, rounded down."""
    Delta_c = floor(0.8 * Delta_wet / (0.25 * inch)) * (0.25 * inch)
    return Delta_c


def is_early(part: Part) -> bool:
    """Whether the bare steel carries it."""
    return part.case == "D" and part.level != SUPERIMPOSED


class _EarlyLoading(BeamLoading):
    """The dead loads that are there already, under their own symbols, and the workers' load."""

    def __init__(self, context: Context, spec: BeamInput, dead: Sequence[Applied]) -> None:
        super().__init__(context, spec, spec.beam())
        assert spec.composite
        self.dead, self.composite = dead, spec.composite

    def work(self, log: Log) -> list[Applied]:
        if not (live := self.composite.construction.live):
            return list(self.dead)
        note = "Construction live load"
        log.criterion("load", note, log.display.text(live, AreaLoad))
        using = [
            Value("q_C", live, AreaLoad, note),
            Value("b_C", self.composite.tributary, Span, "Tributary width", "geometry"),
        ]
        w = log.let("w_C", "q_C * b_C", using, f"{note}, as case L", STATICS, LineLoad)
        sized = Sized(Part("L"), (w,), 0, "the construction live load")
        return [*self.dead, Applied(sized, "x", "line", 0.0, self.beam.length, w, w)]


class Construction(BeamCalculation):
    def __init__(
        self, context: Context, spec: BeamInput, composite: CompositeInput, loads: Sequence[Applied]
    ) -> None:
        self.composite = composite
        given = composite.construction.bracing
        bare = spec.model_copy(
            update={
                "loads": (),
                "bracing": "continuous" if given is None else given,
                "combinations": spec.combinations if isinstance(spec.combinations, str) else None,
                "live_load_reduction": False,
                "Cb": None,
                "deflection": DeflectionLimits(live=Limit(), total=Limit()),
            }
        )
        dead = [load for load in loads if is_early(load.part)]
        super().__init__(context, bare, _EarlyLoading(context, bare, dead))

    def _cases_beyond(self, design: Design, final: Sequence[Case]) -> list[Case]:
        """The same web takes the shear at both stages, so a lesser one is not checked twice."""
        shear = max((case.forces.shear for case in final if case.state == "shear"), default=0.0)
        every = self.cases(design)
        return [
            c for c in every if c.state != "shear" or c.forces.shear > shear or c.forces.shear_x
        ]

    def attempt(self, trial: Log, design: Design, final: Sequence[Case]) -> dict[int, Value]:
        """Make the checks. By span, the deflection that stays in the floor."""
        with trial.staged(STAGE):
            try_cases(trial, design, self.restraint.member, self._cases_beyond(design, final))
            return dict(self._sags(trial, design, None))

    def check(self, design: Design, final: Sequence[Case]) -> None:
        log, cases = self.log, self._cases_beyond(design, final)
        loads = self.loads + self.weights(log.trial(), design.weight)
        working = Working(log, self.element, loads)
        with log.staged(STAGE):
            log.heading("Loads on the bare steel")
            log.note(
                "Until the concrete sets, the steel alone carries the dead loads that are not "
                "superimposed, and the construction live load."
            )
            self.loading.work(log)
            check_cases(log, design, self.restraint.member, cases, working.forces)
            log.heading("Deflection and camber")
            for _ in self._sags(log, design, working):
                pass
            self.restraint.state(log, design, cases)
            self._doubt_weight()

    def _doubt_weight(self) -> None:
        """Say so if the wet concrete seems to be missing, or to be marked as superimposed."""
        slab, beam = self.composite.slab, self.beam
        depth = slab.thickness
        if deck := slab.deck:
            depth -= deck.height * (1 - (deck.width or deck.pitch / 2) / deck.pitch)
        dead = [load for load in self.loads if load.way == "x" and is_early(load.part)]
        # The floor beside a girder's ends goes to the beams on its supports.
        points = {load.start for load in dead if load.kind == "point"} - {*beam.supported.values()}
        length = beam.length * (len(points) / (len(points) + len(beam.spans)) if points else 1)
        weight = slab.density * depth * self.composite.tributary * length
        if (given := sum(load.load.force for load in dead)) < 0.9 * weight:
            sizes = [self.log.display.text(size, Force) for size in (given, weight)]
            self.log.require(
                f"Confirm the dead load of {sizes[0]}. The wet slab alone would weigh {sizes[1]} "
                "on the tributary width."
            )

    def _sags(
        self, log: Log, design: Design, working: Working | None
    ) -> Iterator[tuple[int, Value]]:
        """Under the dead load alone, less the camber."""
        (weighed,) = states(self.element, deflection_combinations("total", ("D",), 1.0), False)
        weighed = replace(weighed, weight=design.weight)
        limit, title = self.composite.construction.deflection, "Deflection under wet concrete"
        for span, L in enumerate(self.element.lengths):
            found = worst_in([weighed], "x", span)
            if not (found and found[1].value) or is_stub(self.element, span, design.depth):
                continue
            E, I = cast(tuple[Value, Value], design.rigidity(log, 0.0, False))
            symbol = "Delta_wet" + span_name(span) * bool(self.beam.spans[1:])
            sag = Value(symbol, abs(found[1].value) / (E * I), Length, title, STATICS)
            if working:
                sag = working.effect(weighed, "x", "deflection", found[1], symbol, title, (E, I))
                log.publish(sag)
            off_level = sag
            if camber := self._cambered(log, sag, found[1].value > 0):
                formula, note = "max(Delta_wet - Delta_c, 0)", "Left after the camber"
                using = [sag, camber]
                off_level = sag = log.let("Delta_net", formula, using, note, STATICS, Length)
                if camber > using[0]:
                    formula, note = "Delta_c - Delta_wet", "Camber that does not come out"
                    off_level = log.let("Delta_up", formula, using, note, STATICS, Length)
            if limit:
                allowed = limit.allowed(log, L, self.beam.is_overhang(span))
                log.check("deflection", "Deflection", off_level, allowed, "serviceability")
            yield span, sag

    def _cambered(self, log: Log, sag: Value, is_down: bool) -> Value | None:
        """A shop does not camber a short beam, or by less than 3/4 in."""
        given, beam = self.composite.camber, self.beam
        camber = Value("Delta_c", given or 0.0, Length, "Camber")
        can = is_down and beam.supports == ("pin", "pin")
        if given is None and can and beam.length >= 24.99 * ft and _camber(sag) > 0.74 * inch:
            camber = cast(Value, log.run(_camber, sag))
        log.publish(camber, "camber")
        if camber:
            log.require(f"Camber the beam {log.display.text(camber, Length)}.")
        return camber if camber and can else None
