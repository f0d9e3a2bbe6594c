"""How a member is held: the keys, and the lengths between braces that come of them."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from math import isclose
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import AfterValidator, BeforeValidator, Field, field_validator

from calcdoc.analysis.beam import Beam
from calcdoc.calculations.members.inputs import AXES, Axis
from calcdoc.calculations.members.limit_states import Case, states_of, try_cases
from calcdoc.errors import InputError
from calcdoc.inputs import Model, NonNegative, Positive
from calcdoc.record import Log, Value
from calcdoc.standards.base import Design
from calcdoc.standards.demands import LimitState, Member, Segment
from calcdoc.units import Area, Display, Number, Span

Flange = Literal["top", "bottom"]
FLANGES: tuple[Flange, Flange] = ("top", "bottom")
LEAST_K = 0.5
"""Both ends fixed."""
FLAGPOLE = 2.1
"""The usual design value of K for a fixed base and a free top; theory gives 2."""


def _plausible(C_b: float) -> float:
    if C_b > 5:
        raise InputError("is above 5, which no moment diagram gives.")
    return C_b


Gradient = Annotated[Positive[Number], AfterValidator(_plausible)]


def _every_axis(value: Any) -> Any:
    return value if isinstance(value, dict | Model) else {"x": value, "y": value}


class Unbraced(Model):
    """Distances between braces. 0 ft is fully braced."""

    x: NonNegative[Span] | None = None
    """For buckling about x. By default the length."""
    y: NonNegative[Span] | None = None
    """For buckling about y. By default the length."""
    z: NonNegative[Span] | None = None
    """For twisting. By default the same as y."""
    flange: NonNegative[Span] | None = None
    """Of the compression flange, for lateral buckling in bending. By default the length, or y if
    that is longer."""


class LengthFactors(Model):
    """Effective length factors."""

    x: Positive[Number] = 1.0
    """For buckling about x."""
    y: Positive[Number] = 1.0
    """For buckling about y."""
    z: Positive[Number] | None = None
    """For twisting. By default the same as y."""


class Stretch(NamedTuple):
    """A length of one flange, within one span."""

    start: float
    end: float
    unbraced: Value
    """Zero if it is held all along. Its moment diagram is known only if this is its own length."""
    cantilever: bool = False

    @property
    def is_known(self) -> bool:
        return isclose(self.unbraced, self.end - self.start, rel_tol=1e-4)


@dataclass(frozen=True)
class Restraint:
    member: Member
    stretches: Mapping[Flange, Sequence[Stretch]]
    C_b: Value | None
    sheathed: Collection[Flange]
    braces: Sequence[float] | None
    """The supports and braces that hold both flanges, if their places are known."""
    relied_on: Sequence[tuple[str, str]]
    """Each requirement, after the flange or the limit state that it is for."""
    doubts: Sequence[str] = ()
    longer: Value | None = None
    """The flange's unbraced length if twice the length is no cantilever."""

    def state(self, log: Log, design: Design, cases: Sequence[Case]) -> None:
        """After the checks, print what these cases rely on."""
        member, states = self.member, states_of(cases)
        flanges = {FLANGES[case.forces.hogging] for case in cases if case.state == "bending-x"}
        for subject, text in self.relied_on:
            if subject in states or subject in flanges:
                log.require(text)
        shortened = member.K_z * member.L_z < member.length
        if "compression" in states and shortened and _is_default(member.L_z):
            log.assume(
                "What holds the member about y also stops it twisting, so `L_z` = `L_y`. If not, "
                "as with girts or rods on one flange, give z under unbraced."
            )
        if self.longer and flanges and log.passes:
            trial, segment = log.trial(), Segment(self.longer)
            loose = [replace(c, forces=replace(c.forces, segment=segment)) for c in cases]
            try_cases(trial, design, member, loose)
            if not trial.passes:
                reason = (
                    "Twice the length is taken for a cantilever. If the flange is free over all "
                    "of that, the member fails. Give 'flange' under unbraced."
                )
                log.not_checked("restraint", "Restraint", reason)
        for doubt in self.doubts:
            log.not_checked("restraint", "Restraint", doubt)

    def lengths(self, states: Collection[LimitState]) -> list[Value]:
        """To print with the inputs, for a member whose braces are given by their spacing."""
        member, shown = self.member, [self.member.length]
        if "compression" in states:
            twist = [member.L_z] if member.L_z != member.length else []
            shown += [member.L_x, member.L_y, *twist, member.K_x, member.K_y]
        if "bending-x" in states:
            shown.append(self.stretches["top"][0].unbraced)
        return [value for value in shown if isinstance(value, Value)]


def _is_default(L_z: float) -> bool:
    return getattr(L_z, "clause", "") == "assumed"


class Connected(Model):
    """The keys of any member's moment gradient and net section."""

    Cb: Gradient | None = None
    """Moment gradient factor. Without it, it comes from the moments if they are known, or is 1."""
    net_area: Positive[Area] | None = None
    """The area left at the holes."""
    shear_lag: Positive[Number] | None = None
    """In tension, the shear lag factor U."""

    @field_validator("shear_lag")
    @classmethod
    def _at_most_one(cls, factor: float | None) -> float | None:
        if factor is not None and factor > 1:
            raise InputError("cannot be more than 1.")
        return factor

    @property
    def _gradient(self) -> Value | None:
        return None if self.Cb is None else Value("C_b", self.Cb, Number, "Moment gradient factor")

    def _member(self, lengths: Sequence[float], K: Sequence[float], *sways: bool) -> Member:
        A_n = self.net_area and Value("A_n", self.net_area, Area, "Net area")
        U = self.shear_lag and Value("U", self.shear_lag, Number, "Shear lag factor")
        notes = {"x": "about x", "y": "about y", "z": "twisting"}.items()
        K_x, K_y, K_z = (
            Value(f"K_{axis}", size, Number, f"Length factor, {note}")
            for (axis, note), size in zip(notes, K, strict=True)
        )
        L, L_x, L_y, L_z = lengths
        return Member(L, L_x, L_y, L_z, K_x, K_y, K_z, A_n, U, *sways)

    def by_position(
        self, beam: Beam, braces: Mapping[Flange, Sequence[float] | None], display: Display
    ) -> Restraint:
        """Each flange is held at the supports and its `braces`, or all along if those are None."""

        def stretches(flange: Flange) -> Iterator[Stretch]:
            if (own := braces[flange]) is None:
                held = Value("L_b", 0.0, Span, f"The {flange} flange is held continuously")
                yield from (Stretch(a, b, held) for a, b in pairwise(beam.nodes))
                return
            braced = {*beam.supported.values(), *own}
            for a, b in pairwise(sorted({0.0, beam.length, *braced})):
                note = f"{flange} flange, {display.number(a, Span)} to {display.text(b, Span)}"
                L_b = Value("L_b", b - a, Span, f"Unbraced {note}")
                yield Stretch(a, b, L_b, not {a, b} <= braced)

        relied_on: list[tuple[str, str]] = []
        for flange, own in braces.items():
            if own is None or own:
                where = ", ".join(display.text(x, Span) for x in sorted(set(own or ())))
                where = f"at {where} from A" if own else "continuously"
                relied_on.append((flange, f"Brace the {flange} flange {where}."))
        every = {x for own in braces.values() for x in own or ()}
        both = {x for x in every if all(own is None or x in own for own in braces.values())}
        free = [beam.is_overhang(span) for span in range(len(beam.spans))]
        L = Value("L", max(beam.spans), Span, "Span")
        K = max(span * (FLAGPOLE if f else 1) for span, f in zip(beam.spans, free, strict=True)) / L
        return Restraint(
            self._member([L] * 4, [K] * 3, all(free), all(free)),
            {flange: list(stretches(flange)) for flange in FLANGES},
            self._gradient,
            [flange for flange in FLANGES if braces[flange] is None],
            sorted({*beam.supported.values(), *both}),
            relied_on,
        )


class Braced(Connected):
    """The keys of a member whose braces are given by their spacing."""

    unbraced: Unbraced = Field(default_factory=Unbraced)
    """Distances between braces."""
    K: Annotated[
        LengthFactors, BeforeValidator(_every_axis, json_schema_input_type=LengthFactors | float)
    ] = Field(default_factory=LengthFactors)
    """Effective length factors, of 0.5 or more: one number, or `{x: 1, y: 2}`."""

    def typed_as_cantilever(self, length: float) -> set[Axis]:
        """The axes about which K, or a length of twice its own, says that one end is free.

        Twice the length about y alone is taken for braces at every other joint or floor.
        """
        found = set[Axis]()
        for axis in AXES:
            K, given = getattr(self.K, axis), getattr(self.unbraced, axis)
            ratio = 1 if given is None else given / length
            doubled = 1.9999 <= ratio <= 2.2 and (axis == "x" or "x" in found)
            if K * ratio >= 1.9999 and (K > 1 or doubled):
                found.add(axis)
        return found

    def by_spacing(
        self, length: Value, display: Display, free: Collection[Axis] = (), name: str = ""
    ) -> Restraint:
        """`free` has the axes about which one end can sway; `name` is its group's."""
        unbraced, relied_on, doubts = self.unbraced, list[tuple[str, str]](), []

        of = f" ({name})" * bool(name)

        def between(symbol: str, given: float | None, default: float, note: str) -> Value:
            return Value(symbol, default if given is None else given, Span, f"Unbraced, {note}")

        def need(subject: str, L: float, what: str) -> None:
            if length * 0.9999 > L:
                where = f"every {display.text(L, Span)}" if L else "continuously"
                relied_on.append((subject, f"Brace {what} {where}{of}."))

        L_x = between("L_x", unbraced.x, length, "about x")
        L_y = between("L_y", unbraced.y, length, "about y")
        L_z = between("L_z", unbraced.z, L_y, "twisting")
        L_z.clause = "assumed" if unbraced.z is None else "input"
        doubled = "y" in free and L_y > length and unbraced.flange is None
        longer = between("L_b", None, max(length, L_y), "compression flange")
        L_b = between("L_b", unbraced.flange, length if doubled else longer, "compression flange")
        need("compression", L_x, "the member about x")
        need("compression", L_y, "the member about y" + " and against twist" * (L_z == L_y))
        need("compression", L_z if L_z != L_y else length, "the member against twist")
        need("bending-x", L_b, "the compression flange")

        long = (axis for axis, L in zip(AXES, (L_x, L_y), strict=True) if L >= 1.9999 * length)
        typed = {*long, *self.K.model_fields_set}
        K = {a: FLAGPOLE if a in free and a not in typed else getattr(self.K, a) for a in AXES}
        factors = {"x": K["x"], "y": K["y"], "z": self.K.z or K["y"]}
        if low := [axis for axis, size in factors.items() if size < LEAST_K]:
            factors |= dict.fromkeys(low, 1.0)
            doubts.append("No end restraint gives a `K` below 0.5. The checks use 1 in its place.")
        if held := [f"`K_{axis}` = {size:g}" for axis, size in factors.items() if size < 1]:
            relied_on.append(
                ("compression", f"Fix the ends well enough for {', '.join(held)}{of}.")
            )
        member = self._member(
            [length, L_x, L_y, L_z], [*factors.values()], *(a in free for a in AXES)
        )
        whole = [Stretch(0.0, length, L_b, bool(free) and L_b >= 0.9999 * length)]
        return Restraint(
            member,
            dict.fromkeys(FLANGES, whole),
            self._gradient,
            FLANGES if not L_b else () if L_y else FLANGES[:1],
            (0.0, length) if whole[0].is_known and not free else None,
            relied_on,
            doubts,
            longer if doubled else None,
        )
