"""The allowable stresses of a beam, in its compression and its tension fibres."""

from dataclasses import replace
from typing import NamedTuple

from calcdoc.record import OutOfRange, Value
from calcdoc.standards.aa_1967 import elements, holes, welding
from calcdoc.standards.aa_1967.ends import bends_at_a_support, sways
from calcdoc.standards.aa_1967.lateral import lateral_limits
from calcdoc.standards.aa_1967.limits import Limit, least
from calcdoc.standards.aa_1967.radius import coefficient, is_loaded_downward
from calcdoc.standards.aa_1967.source import AA
from calcdoc.standards.aa_1967.stresses import Allowable
from calcdoc.standards.aa_1967.working import Working
from calcdoc.standards.aluminum.geometry import AXES, Axis, Bending
from calcdoc.standards.demands import Forces, Member, Segment


class Bent(NamedTuple):
    """One moment, with the section as it sees it."""

    moment: float
    bending: Bending
    segment: Segment
    clear_of_welds: bool
    """The only welds are at ends that carry no moment."""


def _segment(member: Member, forces: Forces, axis: Axis) -> Segment:
    """Where no diagram says otherwise, an end that may sway either way is a free end."""
    is_free = any(sways(member, each) for each in AXES)
    if axis == "y":
        # What holds it against buckling about x holds it sideways when it is bent about y.
        return Segment(member.L_x, cantilever=is_free)
    segment = forces.segment
    if is_free and not segment.moments and segment.length >= member.length * (1 - 1e-9):
        return replace(segment, cantilever=True)
    return segment


def bent(w: Working, member: Member, forces: Forces, axis: Axis) -> Bent:
    geometry, welds = w.geometry, w.options.welded
    if axis == "y" and geometry.section.pitch:
        raise OutOfRange("No specification covers a wide sheet bent in its own plane.")
    pinned = bool(welds and welds.at == "pinned-ends")
    found = Bent(
        getattr(forces, f"moment_{axis}"),
        geometry.bending(axis, forces.hogging if axis == "x" else forces.negative_y),
        _segment(member, forces, axis),
        pinned and not bends_at_a_support(member, forces, axis),
    )
    held = w.options.restrained or found.segment.sheathed or not found.segment.length
    if geometry.I_xy and not held:
        raise OutOfRange(
            f"Unless it is held, a zee or a single angle does not bend about {axis}, and no "
            "specification covers it. If sheeting or ties hold it, give restrained: true.",
            AA.cite("3.4.11"),
        )
    return found


def _compression(w: Working, it: Bent, welded: bool, symbol: str) -> Allowable:
    if w.geometry.section.is_round:
        R, t = w.geometry.wall
        lamb = w.let("lamb_b", "R / t", "Round wall", AA.cite("3.4.12"), R=R, t=t)
        return w.stresses.buckling(12, lamb, welded, symbol)
    limits = lateral_limits(w, it.bending, it.segment, welded)
    limits += elements.local_limits(w, elements.in_beam(w, it.bending), welded)
    return least(w, symbol, limits, "Allowable stress on the compressed side", welded)


def compression_stress(w: Working, it: Bent) -> Allowable:
    bending, segment = it.bending, it.segment

    def work() -> Allowable:
        if it.clear_of_welds:
            return _compression(w, it, False, f"F_b{bending.axis}")
        return welding.with_welds(
            w,
            f"F_b{bending.axis}",
            lambda welded, symbol: _compression(w, it, welded, symbol),
            lambda: w.geometry.flange_area(bending.toward, "compression"),
            in_bending=True,
        )

    # A symmetrical section is allowed the same stress whichever side is compressed.
    sided = (
        w.options.effective_ry or w.options.stiffeners or not w.geometry.is_balanced(bending.axis)
    )
    k_b = coefficient(w.options.kb, segment) if w.options.effective_ry else None
    diagram = k_b and (k_b, k_b.note, is_loaded_downward(bending, segment))
    sheathed = segment.sheathed and w.geometry.has_stem(bending)
    held = segment.length, segment.cantilever, sheathed, it.clear_of_welds
    return w.once((bending.axis, sided and bending.toward, held, diagram), work)


def _tension_flanges(w: Working, bending: Bending) -> list[elements.Assigned]:
    """The flat elements that lie along the extreme fibre in tension."""
    found = []
    for element in w.geometry.elements:
        plates = [
            plate
            for plate in element.plates
            if not plate.slope(bending.toward)
            and plate.reach(bending.away)[0] + plate.t >= bending.c_t
        ]
        if plates:
            why = "the wider, so it may curl (4.7.3)"
            found.append(elements.Assigned(element, tuple(plates), 16, why))
    return found


def _sheet_tension(w: Working, bending: Bending, welded: bool, symbol: str) -> Allowable:
    """4.7.3: a trapezoidal sheet's average, and the limit that allows for flange curling."""
    (flange,), compressed = _tension_flanges(w, bending), elements.in_beam(w, bending)
    webs = [a for a in compressed if a.number == 18]

    def average(w: Working, symbol: str) -> Allowable:
        F_bf, F_bh = (Allowable(w.stresses.strength(number, welded)) for number in (2, 4))
        return elements.weighted(w, symbol, [(flange, F_bf), *((a, F_bh) for a in webs)], "4.7.3")

    def curling(w: Working, symbol: str) -> Allowable:
        parts = [(a, elements.stress(w, a, welded)) for a in (flange, *webs)]
        return elements.weighted(w, symbol, parts, "4.7.3")

    limits = [Limit("Flange", "2", lambda w, F: Allowable(w.stresses.strength(2, welded, F)))]
    if w.options.weighted_average:
        limits = [Limit("Flange and webs, averaged by area", "4.7.3", average)]
    if flange.element.b > next(a.element.b for a in compressed if a.number == 16) * (1 + 1e-6):
        as_compressed = Limit("The wider flange may curl: as if compressed", "4.7.3", curling)
        limits.append(
            as_compressed if w.options.weighted_average else elements.limit(flange, welded)
        )
    return least(w, symbol, limits, "Allowable stress on the tension side", welded)


def _tension(w: Working, bending: Bending, welded: bool, symbol: str) -> Allowable:
    section = w.geometry.section
    if section.pitch:
        return _sheet_tension(w, bending, welded, symbol)
    if section.is_round:
        number = 3
    elif section.shape == "bar":
        number = 4
    else:
        # The higher stress is for the tips of plates bent in their plane, not for a whole flange.
        number = 2 if bending.is_strong or _tension_flanges(w, bending) else 4
    return Allowable(w.stresses.strength(number, welded, symbol))


def tension_stress(w: Working, member: Member, it: Bent) -> tuple[Allowable, Value]:
    """The allowable stress, and the section modulus that goes with it."""
    bending = it.bending

    def work() -> Allowable:
        if it.clear_of_welds:
            return _tension(w, bending, False, f"F_t{bending.axis}")
        return welding.with_welds(
            w,
            f"F_t{bending.axis}",
            lambda welded, symbol: _tension(w, bending, welded, symbol),
            lambda: w.geometry.flange_area(bending.away, "tension"),
            in_bending=True,
        )

    allowable = w.once(("tension", bending.toward, it.clear_of_welds), work)
    return allowable, holes.net_modulus(w, member, bending)
