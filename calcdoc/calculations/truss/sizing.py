"""Choose a truss's sections. Their weight and stiffness change the forces, so this iterates."""

from collections.abc import Callable
from math import sqrt

from calcdoc.analysis.combinations import Combination
from calcdoc.analysis.truss_loads import JointLoad
from calcdoc.calculations.base import Context
from calcdoc.calculations.members.limit_states import Case, try_cases
from calcdoc.calculations.members.selection import Selection
from calcdoc.calculations.truss.analysis import Analysis
from calcdoc.calculations.truss.deflection import Sag, sags
from calcdoc.calculations.truss.loads import TrussLoading
from calcdoc.errors import InputError, ManyInputError
from calcdoc.record import Log
from calcdoc.record.calculation import governing
from calcdoc.standards.base import Design
from calcdoc.standards.demands import Member
from calcdoc.ties import greatest

FREE_PASSES = 5
"""After these, no group may become less stiff, so that the choices cannot go round in a circle."""
MAX_PASSES = 20


class _Trials:
    """Tries sections for one group. A case that has failed one section screens the next."""

    def __init__(self, log: Log, analysis: Analysis, name: str, least: float, why: str) -> None:
        self.log, self.least, self.why = log, least, why
        bars = [analysis.bars[bar] for bar in analysis.layout.groups[name]]
        self.members = [(bar.restraint.member, bar.cases) for bar in bars]
        forces = [case.forces for _, cases in self.members for case in cases]
        self.axial = max((each.tension or each.compression for each in forces), default=0.0)
        self.moment = max((each.moment_x for each in forces), default=0.0)
        self.telling: list[tuple[Member, list[Case]]] = []

    def attempt(self, trial: Log, design: Design) -> None:
        if self.least:
            EA = design.axial_rigidity()
            trial.check("stiffness", self.why, self.least, EA, "", is_limit=True)
        for member, cases in self.members:
            try_cases(trial, design, member, cases)
        worst = governing(tuple(trial.checks.values()))
        for member, cases in self.members if worst and worst.status == "fail" else ():
            if worst and (own := [c for c in cases if c.forces.case == worst.case]):
                self.telling.append((member, [c for c in own if c.state == worst.name] or own))

    def screen(self, design: Design) -> float:
        bounds, trial = design.bounds(), self.log.trial()
        stiffness = self.least and self.least / design.axial_rigidity()
        ratio = max(self.axial / bounds.axial, self.moment / bounds.moment_x, stiffness)
        for member, cases in self.telling if ratio <= 1.5 else ():
            try_cases(trial, design, member, cases)
        return max([ratio, *(c.severity[1] for c in trial.checks.values() if c.status == "fail")])


class Sizing:
    """`analysis` is always of the sections that `selections` chose, settled or not."""

    def __init__(self, context: Context, loading: TrussLoading, listed: list[Combination]) -> None:
        self.context, self.layout = context, loading.layout
        self.groups = self.layout.spec.groups
        self._stiffness = dict.fromkeys(self.groups, (0.0, ""))
        """The least EA that each group may have, and why."""
        self.selections = self._first_choices()
        self.passes: list[Analysis] = []
        while True:
            designs = {name: each.design for name, each in self.selections.items()}
            self.analysis = Analysis(context, loading, designs, listed)
            self.passes.append(self.analysis)
            if len(self.passes) == MAX_PASSES or not self._choose_again():
                break

    def _first_choices(self) -> dict[str, Selection]:
        found, faults = {}, []
        for name, group in self.groups.items():
            standard = self.context.standard
            try:
                if standard.method(group) != standard.method(self.layout.spec):
                    raise InputError("must be the same for the whole truss.", "method")
                found[name] = Selection(self.context.log, standard, group, lambda log, design: None)
            except InputError as error:
                faults += [InputError(str(e), "groups", name, *e.path) for e in error.each()]
        if faults:
            raise ManyInputError(faults)
        return found

    def _choose_again(self) -> bool:
        """Choose for the last analysis's forces, and return whether any section changed."""

        def changed() -> bool:
            self.selections = {name: self._select(name) for name in self.groups}
            earlier = self.analysis.designs
            return any(s.design.name != earlier[name].name for name, s in self.selections.items())

        for name in self._free() if len(self.passes) > FREE_PASSES else ():
            EA = self.analysis.designs[name].axial_rigidity()
            self._stiffness[name] = max(self._stiffness[name], (EA, "Stiffness in the last pass"))
        return changed() or (self._stiffen() and changed())

    def _free(self) -> list[str]:
        return [name for name, each in self.selections.items() if each.family is not None]

    def _select(self, name: str) -> Selection:
        trials = _Trials(self.context.log, self.analysis, name, *self._stiffness[name])
        standard, group = self.context.standard, self.groups[name]
        return Selection(self.context.log, standard, group, trials.attempt, trials.screen)

    def _stiffen(self) -> bool:
        """Ask more of the groups that cut a failing deflection most for their weight.

        By virtual work a group gives c / k of it when made k times as stiff, so the least weight
        has k in proportion to the root of c over the group's weight.
        """
        sag = greatest(sags(self.analysis), key=lambda each: each.ratio, default=None)
        if sag is None or sag.ratio <= 1 or not self._free():
            return False
        analysis, excess = self.analysis, abs(sag.extreme.value) * (1 - 1 / sag.ratio)
        shares = {name: c for name, c in self._shares(sag).items() if c > 0}
        if sum(shares.values()) <= excess:
            return False
        lengths = {g: sum(analysis.truss.lengths[b] for b in self.layout.groups[g]) for g in shares}
        merit = {g: sqrt(c / (analysis.designs[g].weight * lengths[g])) for g, c in shares.items()}

        def gain(scale: float) -> float:
            return sum(c * (1 - 1 / max(1, scale * merit[g])) for g, c in shares.items())

        scale = _least_reaching(gain, excess, 1 / max(merit.values()))
        for name in (name for name in shares if scale * merit[name] > 1):
            EA = scale * merit[name] * analysis.designs[name].axial_rigidity()
            self._stiffness[name] = EA, "Stiffness, for deflection"
        return True

    def _shares(self, sag: Sag) -> dict[str, float]:
        """How much of a deflection comes from the stretching of each group that may be changed."""
        analysis, found = self.analysis, sag.extreme
        unit = JointLoad(sag.joint, (0.0, -1.0 if found.value > 0 else 1.0))
        virtual = analysis.solve([[unit]])[0].axial
        cases, every = dict(found.acting.factors), analysis.solutions.items()
        acting = [s for part, s in every if part.case in cases and part.switch not in found.absent]

        def share(bar: int) -> float:
            N = sum(solution.axial[bar] for solution in acting)
            return N * virtual[bar] * analysis.truss.lengths[bar] / analysis.EA[bar]

        return {name: sum(map(share, self.layout.groups[name])) for name in self._free()}


def _least_reaching(rising: Callable[[float], float], target: float, start: float) -> float:
    """To within half a percent."""
    x = start * 1.005
    while rising(x) < target and x < 1e3 * start:
        x *= 1.005
    return x
