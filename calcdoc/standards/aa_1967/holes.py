"""The net section. Whichever key tells of holes, they weaken it in tension and in bending."""

from calcdoc.record import GEOMETRY, OutOfRange, Value
from calcdoc.standards.aa_1967.options import Options
from calcdoc.standards.aa_1967.source import AA
from calcdoc.standards.aa_1967.working import Working, as_value
from calcdoc.standards.aluminum.geometry import AXES, Axis, Bending
from calcdoc.standards.demands import Member
from calcdoc.ties import least
from calcdoc.units import Area, Length, Modulus

KEYS: dict[Axis, str] = {"x": "net_modulus", "y": "net_modulus_y"}


def given_modulus(options: Options, axis: Axis) -> Value | None:
    given: float | None = getattr(options, KEYS[axis])
    return Value(f"S_{axis}n", given, Modulus, "Net modulus, tension side") if given else None


def has_holes(options: Options, member: Member) -> bool:
    return bool(member.net_area) or any(given_modulus(options, axis) for axis in AXES)


def _fiber(bending: Bending) -> Value:
    return Value(f"c_t{bending.axis}", bending.c_t, Length, "To the extreme fiber", GEOMETRY)


def net_area(w: Working, member: Member) -> Value:
    A, cited = w.geometry.A, AA.cite("5.1.6")
    if member.net_area:
        if member.net_area > A * 1.001:
            raise OutOfRange("The net area given is more than the gross area.", cited)
        return as_value(member.net_area, "A_n", Area, "Net area")
    for axis in AXES:
        S_n = given_modulus(w.options, axis)
        sides = [w.geometry.bending(axis, negative) for negative in (False, True)]
        if S_n and (holed := [side for side in sides if S_n < side.S_t]):
            side = least(holed, key=lambda each: each.S_t)
            using = {"A": A, "S": side.S_t, "S_n": S_n, "c": _fiber(side)}
            note = "Net area, less the holes that the net modulus shows"
            return w.let("A_n", "A - (S - S_n) / c", note, cited, **using)
    return A


def net_modulus(w: Working, member: Member, bending: Bending) -> Value:
    """On the tension side."""
    if given := given_modulus(w.options, bending.axis):
        return min(bending.S_t, given)
    A, A_n = w.geometry.A, net_area(w, member)
    if A_n >= A:
        return bending.S_t
    using = {"S": bending.S_t, "A": A, "A_n": A_n, "c": _fiber(bending)}
    note, cited = "Net modulus, with all the holes at the extreme fiber", AA.cite("3.4.2")
    S_n = w.let(f"S_{bending.axis}n", "S - (A - A_n) * c", note, cited, **using)
    if S_n <= 0:
        reason = f"The holes are too large to place by guess. Give {KEYS[bending.axis]}."
        raise OutOfRange(reason, cited)
    return S_n
