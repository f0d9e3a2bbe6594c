"""Chapter F: the available moment, from the section of the chapter that applies."""

from calcdoc.record import Log, Value, clause
from calcdoc.standards.aisc_360_22 import flexure_hollow, flexure_open, holes
from calcdoc.standards.aisc_360_22.basis import (
    AISC,
    Axis,
    Basis,
    Strength,
    factors,
    least,
    remembered,
    valued,
)
from calcdoc.standards.demands import Forces, Member, Segment
from calcdoc.standards.steel import CHANNEL_TWIST
from calcdoc.units import Modulus, Moment, Stress

FLEXURE = factors("b", 0.90, 1.67, "bending", "F1")
_HELD = Segment(0.0)


@clause(AISC, "H4")
def _gross_moment(F_y: Stress, Z_x: Modulus) -> Moment:
    """Plastic moment, as the holes do not weaken the flange."""
    M_hx = F_y * Z_x
    return M_hx


def strength(log: Log, basis: Basis, member: Member, axis: Axis, forces: Forces) -> Strength:
    if axis == "x" and basis.buckles_laterally and forces.segment.length:
        return _strength(log, basis, axis, forces.segment, forces.tension, member.net_area)
    return _strength(log, basis, axis, _HELD, 0.0, member.net_area)


def at_holes(log: Log, basis: Basis, member: Member) -> Value:
    """The available moment of Eq. H4-1."""
    M_n: float | None = holes.rupture_moment(log, basis, "x", member.net_area)
    if M_n is None:
        M_n = log.run(_gross_moment, basis.F_y, basis.shape["Z_x"])
    return basis.available(log, "M_ch", M_n, FLEXURE, "flexural strength at the holes")


@remembered
def _strength(
    log: Log, basis: Basis, axis: Axis, segment: Segment, tension: float, net_area: float | None
) -> Strength:
    basis.require_covered("bending", "F9, F10")
    if basis.is_round:
        section, found = flexure_hollow.circular(log, basis, axis)
    elif basis.is_rectangular:
        section, found = flexure_hollow.rectangular(log, basis, axis, segment, tension)
    elif axis == "x":
        section, found = flexure_open.major(log, basis, segment, tension)
    else:
        section, found = flexure_open.minor(log, basis)
    if basis.is_channel and axis == "x":
        log.require(CHANNEL_TWIST)
    if (net_area or basis.holes) and (rupture := holes.rupture_moment(log, basis, axis, net_area)):
        found = [*found, rupture]

    moments = [valued(moment) for moment in found]
    M_n = least(log, f"M_n{axis}", moments, "Nominal flexural strength", AISC.cite(section))
    M_c = basis.available(log, f"M_c{axis}", M_n, FLEXURE, "flexural strength")
    governing = min(moments)
    return Strength(M_c, governing.note.lower(), governing.clause)
