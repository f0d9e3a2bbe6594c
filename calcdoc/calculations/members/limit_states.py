"""Check a design under many load cases, and print the ones that govern."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from calcdoc.errors import InputError
from calcdoc.record import Check, Log, OutOfRange, Value
from calcdoc.record.expression import FormulaError
from calcdoc.standards.base import Design
from calcdoc.standards.demands import Forces, LimitState, Member
from calcdoc.units import Length

TITLES: dict[LimitState, str] = {
    "tension": "Tension",
    "compression": "Compression",
    "bending-x": "Bending",
    "bending-y": "Bending about y",
    "shear": "Shear",
    "torsion": "Torsion",
    "combined": "Combined forces",
    "bearing": "Bearing",
}
_LAPS = "AISI S100 I6.2.1"


@dataclass(frozen=True, slots=True)
class Case:
    state: LimitState
    forces: Forces
    origin: Any = None
    """Whatever the type needs to print how these forces arise."""
    claimed: float | None = None
    """The user's `C_b`, where the moment diagram's is so much lower that it is used instead."""


Working = Callable[[Log, Case], Forces]
"""Prints the working for a governing case, and returns its forces as the printed `Value`s."""


def cases_of(forces: Forces, origin: Any = None) -> list[Case]:
    return [Case(state, forces, origin) for state in forces.limit_states()]


def states_of(cases: Iterable[Case]) -> list[LimitState]:
    found = {case.state for case in cases}
    return [state for state in TITLES if state in found]


def guarded(log: Log, name: str, title: str, work: Callable[[], None]) -> None:
    """Do some checking. If it falls outside the clauses, it is NOT CHECKED rather than skipped."""
    try:
        work()
    except OutOfRange as error:
        log.not_checked(name, title, str(error), error.clause)
    except FormulaError as error:
        if type(error) is not FormulaError:
            raise
        log.not_checked(name, title, f"The member is outside the range of the formulas: {error}")


def _apply(log: Log, design: Design, member: Member, state: LimitState, forces: Forces) -> None:
    log.case = forces.case
    before = log.checks_made
    name = "web-crippling" if state == "bearing" else state
    method = getattr(design, state.replace("-", "_"))
    if forces.bearing and forces.bearing.assumed:
        method = partial(_on_least_bearing, design)
    guarded(log, name, TITLES[state], lambda: method(log, member, forces))
    if log.checks_made == before:
        log.not_checked(name, TITLES[state], "The standard gave no verdict on this limit state.")
    log.case = ""


def _on_least_bearing(design: Design, log: Log, member: Member, forces: Forces) -> None:
    """A web that passes on a very short bearing passes. One that does not needs the true length."""
    trial = log.trial()
    design.bearing(trial, member, forces)
    if any(check.status == "fail" for check in trial.checks.values()):
        raise OutOfRange(
            "No bearing length is given, and the web would cripple on a short one. Give 'bearing', "
            "or 'bearing: none' where the force enters through a cleat or a stiffener."
        )
    design.bearing(log, member, forces)


def _require(log: Log, design: Design, member: Member, cases: Sequence[Case]) -> None:
    states = states_of(cases)
    guarded(log, "proportions", "Proportions", lambda: design.requirements(log, member, states))
    if "bending-x" in states and member.length < design.depth:
        reason = "The member is shorter than it is deep, so the rules for beams do not hold."
        log.not_checked("proportions", "Proportions", reason)
    if member.lap and not design.nests:
        raise InputError(f"only single zees can be lapped, and {design.name} is not one.", "laps")
    if member.lap:
        depth = Value("d_o", design.depth, Length, "Overall depth", "geometry")
        least = log.let("l_req", "1.5 * d_o", [depth], "Least lap, for continuity", _LAPS, Length)
        log.check("lap-length", "Length of the laps", least, member.lap, _LAPS, is_limit=True)


def _doubt_gradient(log: Log, design: Design, member: Member, cases: list[Case]) -> None:
    """A given `C_b` that the diagram does not bear out, in a case where it would have counted."""
    for case in _governing(log, design, member, cases) if any(c.claimed for c in cases) else ():
        forces, trials = case.forces, (log.trial(), log.trial())
        hoped = replace(forces, segment=replace(forces.segment, C_b=case.claimed))
        for trial, each in zip(trials, (forces, hoped) if case.claimed else (), strict=False):
            _apply(trial, design, member, case.state, each)
        if trials[0].checks != trials[1].checks:
            reason = (
                f"The given `C_b` of {case.claimed:g} is more than 10 % above that of the moment "
                "diagram, and is not used. Correct it, or leave it out."
            )
            log.not_checked("moment-gradient", "Moment gradient", reason)


def try_cases(trial: Log, design: Design, member: Member, cases: Sequence[Case]) -> None:
    """Leave on a trial log the worst of each check."""
    _require(trial, design, member, cases)
    for case in cases:
        _apply(trial, design, member, case.state, case.forces)


def check_cases(
    log: Log, design: Design, member: Member, cases: Sequence[Case], working: Working | None = None
) -> None:
    """Print, under a heading for each limit state, every case that governs one of the checks."""
    log.heading("Proportions")
    _require(log, design, member, cases)
    for state in states_of(cases):
        log.heading(TITLES[state])
        own = [case for case in cases if case.state == state]
        for case in _governing(log, design, member, own):
            _apply(log, design, member, state, working(log, case) if working else case.forces)
        if state == "bending-x":
            design.summarise_bending(log, member, [case.forces for case in own])
            _doubt_gradient(log, design, member, own)


def _governing(log: Log, design: Design, member: Member, cases: list[Case]) -> list[Case]:
    if len(cases) == 1:
        return cases
    worst: dict[tuple[str, bool], tuple[Check, int]] = {}
    for index, case in enumerate(cases):
        trial = log.trial()
        _apply(trial, design, member, case.state, case.forces)
        for check in trial.checks.values():
            # What could not be checked is shown beside the worst of what could.
            key = check.name, check.status == "not-checked"
            if key not in worst or is_worse(check, worst[key][0]):
                worst[key] = check, index
    return [cases[index] for index in dict.fromkeys(index for _, index in worst.values())]


def is_worse(check: Check, other: Check) -> bool:
    """Of cases that tie but for rounding, such as the two ends of a beam, the first stands."""
    rank, ratio = other.severity
    return check.severity > (rank, ratio + 1e-10 * abs(ratio))
