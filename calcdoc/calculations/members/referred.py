"""Loads that a member takes from a load calculation, by its id."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from calcdoc.analysis.combinations import (
    CROSSED,
    DRIFT,
    PATTERNED,
    SIDE_WALLS,
    SIDED,
    WIDER_DRIFT,
    case_type,
    in_order,
    is_derived,
)
from calcdoc.calculations.base import Context
from calcdoc.calculations.members.carried import UP, find_reaction
from calcdoc.calculations.members.inputs import TypedLoad
from calcdoc.calculations.members.pieces import Piece, Strip
from calcdoc.errors import InputError
from calcdoc.record import Log
from calcdoc.record.calculation import Reaction

if TYPE_CHECKING:
    pass

SPREAD = 2.7
"""An even load this many times a concentrated one is the worse for any span, in any effect."""


class Referred:
    """One typed load that names a load calculation."""

    def __init__(self, context: Context, index: int, load: TypedLoad, strip: Strip) -> None:
        from calcdoc.calculations.loads.taking import Taking

        self.path, self.load, self.strip = ("loads", index), load, strip
        try:
            self.taking: Taking = Taking(context, load, strip)
            self.own = list(self.taking.pieces(context.log.trial()))
        except InputError as error:
            raise InputError(str(error), *self.path, *(error.path or ["load"])) from None
        self.copies: list[Piece] = []

    @property
    def cases(self) -> set[str]:
        return {piece.case for piece in self.own}

    @property
    def is_wall(self) -> bool:
        """It is horizontal wind, whose sign says nothing of the wind on the roof."""
        return "W1" in self.cases and not self.taking.is_overhead

    def pieces(self, log: Log) -> Iterator[Piece]:
        """Each is given just after its working is printed."""
        yield from self.taking.pieces(log)
        yield from self.copies

    def join(self, cases: Sequence[str]) -> None:
        for case in cases:
            base = stands_for(case, self.is_wall)
            self.copies += [
                piece._replace(case=case)
                for piece in self.own
                if piece.case == base and (case not in self.cases or piece.stays)
            ]


class Expanded:
    """A member's typed loads, followed by a plain one for each piece of a load calculation's."""

    def __init__(self, context: Context, typed: Sequence[TypedLoad]) -> None:
        self.typed = list(typed)
        self.carried = {
            index: find_reaction(context, name, load.count, "loads", index, "reaction")
            for index, load in enumerate(typed)
            if (name := load.reaction) is not None
        }
        self.pieces: dict[int, Piece] = {}
        self.following: dict[int, list[int]] = {}
        """The indices of the loads that each typed one gives rise to."""
        self.referred = {
            index: Referred(context, index, load, self.strip(index))
            for index, load in enumerate(typed)
            if load.load is not None
        }
        self._expand()

    def strip(self, index: int) -> Strip:
        """What a load from a load calculation lies on."""
        raise InputError("this type takes no load from a load calculation.", "loads", index, "load")

    def keys(self, index: int, piece: Piece) -> dict[str, object]:
        """The size and the place of one piece of that load, as they would be typed."""
        raise NotImplementedError

    def _expand(self) -> None:
        """Every load acts in every derived case, by the case that stands for it there."""
        taken = self.referred.values()
        _refuse_snow_twice([*taken])
        for index, (reaction, link) in self.carried.items():
            self.carried[index] = _thinned(reaction, link.count, self.crowd(index)), link
        cases = [share.case for reaction, _ in self.carried.values() for share in reaction.shares]
        cases += [c for each in taken for c in each.cases if is_derived(c) or not each.is_wall]
        bare = [each for each in taken if each.load.balanced is False]
        if bare and "S" not in (*cases, *(load.case for load in self.typed)):
            cause = "no other load gives this member the balanced snow, as case S."
            raise InputError(cause, *bare[0].path, "balanced")
        if any(each.is_wall for each in taken):
            cases += [*CROSSED] * ("W1" in cases or "W2" in cases)
        derived = [case for case in in_order(cases) if is_derived(case)]
        for index, load in enumerate([*self.typed]):
            plain: list[dict[str, object]] = [
                {"case": case} for case in derived if stands_for(case) == load.case
            ]
            if index in self.carried:
                reaction, link = self.carried[index]
                self.carried[index] = _joined(reaction, derived), link
            elif own := self.referred.get(index):
                own.join(derived)
                for piece in (*own.own, *own.copies):
                    self.pieces[len(self.typed) + len(plain)] = piece
                    note = "; ".join(filter(None, (piece.note, load.note)))
                    named = {"load": None, "case": piece.case, "note": note}
                    plain.append(named | self.keys(index, piece))
            self.following[index] = [*range(len(self.typed), len(self.typed) + len(plain))]
            self.typed += [load.model_copy(update=keys) for keys in plain]

    def crowd(self, index: int) -> float:
        """In how many places of one span a reaction stands."""
        return 1.0

    def may_reduce(self, index: int) -> bool:
        """Whether it is floor live load, of an occupancy that allows that."""
        piece = self.pieces.get(index)
        return self.typed[index].case == "L" and (piece is None or piece.reducible)

    @property
    def only_components(self) -> bool:
        """All its earthquake load is that of nonstructural components."""
        cases = [share.case for reaction, _ in self.carried.values() for share in reaction.shares]
        cases += [load.case or "" for i, load in enumerate(self.typed) if i not in self.pieces]
        others = (r for r in self.referred.values() if r.taking.kind != "seismic-component")
        return "E" not in map(case_type, [*cases, *(case for r in others for case in r.cases)])


def stands_for(case: str, is_wall: bool = False) -> str:
    """The case that acts in place of a derived one, for a load that has none of its own."""
    if case in CROSSED:
        return CROSSED[case][is_wall]
    if is_concentrated(case):
        return case_type(case)
    return (SIDED | {WIDER_DRIFT: DRIFT, SIDE_WALLS: "W2"}).get(case, "")


def is_concentrated(case: str) -> bool:
    return is_derived(case) and case_type(case) in PATTERNED


def _joined(reaction: Reaction, cases: Sequence[str]) -> Reaction:
    own = {share.case for share in reaction.shares}
    copies = [
        replace(share, case=case, reducible=False, optional=False)
        for case in cases
        for share in reaction.shares
        if case not in own and share.case == stands_for(case)
        if not (share.optional and share.forces[UP] > 0)
    ]
    return replace(reaction, shares=(*reaction.shares, *copies)) if copies else reaction


def _thinned(reaction: Reaction, count: float, places: float) -> Reaction:
    """A concentrated live load is on only one of the members that share a reaction's name.

    `places` is how many of them stand in one span.
    """
    kept, part = [], min(1, SPREAD / places) / max(count, 1)
    for share in reaction.shares:
        if is_concentrated(share.case):
            even = -sum(s.forces[UP] for s in reaction.shares if s.case == case_type(share.case))
            is_vertical = not any(share.forces[:UP] + share.forces[UP + 1 :])
            if is_vertical and 0 <= -share.forces[UP] * part <= even:
                continue
            share = replace(share, forces=tuple(part * each for each in share.forces))
        kept.append(share)
    return replace(reaction, shares=tuple(kept))


def _refuse_snow_twice(referred: Sequence[Referred]) -> None:
    """A drift brings its roof's snow with it, which another load may already have given."""
    for n, one in enumerate(referred):
        for other in referred[:n]:
            roofs = {each.taking.roof for each in (one, other)}
            drifts = [each for each in (one, other) if each.taking.source.type == "snow-drift"]
            overlap = any(
                a.start < b.end and b.start < a.end
                for a in one.strip.bays
                for b in other.strip.bays
            )
            unsaid = all(each.load.balanced is None for each in (one, other))
            if len(roofs) == 1 and drifts and overlap and unsaid:
                raise InputError(
                    f"this drift brings the snow of {roofs.pop()}, which another load also does. "
                    "Add 'balanced: false' if they lie on one strip of roof, or else "
                    "'balanced: true'.",
                    *drifts[-1].path,
                )
