"""Chapter F: the available moment, from the section of the chapter that applies."""

from calcdoc.record import Log, OutOfRange, Value, clause
from calcdoc.sections.rolled_angles import principal
from calcdoc.standards.aisc_360_22 import (
    flexure_angles,
    flexure_hollow,
    flexure_open,
    flexure_tees,
    flexure_welded,
    holes,
)
from calcdoc.standards.aisc_360_22.basis import (
    AISC,
    UNEQUAL_FLANGES,
    Axis,
    Basis,
    Strength,
    factors,
    least,
    remembered,
    valued,
)
from calcdoc.standards.aisc_360_22.flexure_angles import Sense
from calcdoc.standards.demands import Forces, Member, Segment
from calcdoc.standards.steel import CHANNEL_TWIST
from calcdoc.units import Modulus, Moment, Span, Stress

FLEXURE = factors("b", 0.90, 1.67, "bending", "F1")
_HELD = Segment(0.0)


@clause(AISC, "H4")
def _gross_moment(F_y: Stress, Z_x: Modulus) -> Moment:
    """Plastic moment, as the holes do not weaken the flange."""
    M_hx = F_y * Z_x
    return M_hx


def _loose(basis: Basis, member: Member, axis: Axis, forces: Forces) -> Segment:
    """The length over which a moment can buckle the member sideways."""
    if axis == "x":
        return forces.segment if basis.buckles_laterally and forces.segment.length else _HELD
    if not (basis.has_stem or basis.is_bar) or not (length := max(member.L_x, member.L_z)):
        return _HELD
    L_b = Value("L_by", length, Span, "Unbraced, for bending about y")
    # A given C_b is for x, unless only y has a given moment. An angle buckles under both as one.
    is_for_x = (forces.moment_x or forces.first_order) and not basis.is_angle
    C_b = None if is_for_x else forces.segment.C_b
    return Segment(L_b, C_b, reverses=forces.first_order)


def presses_stem(basis: Basis, axis: Axis, forces: Forces) -> bool:
    """Whether the moment compresses the tip of a stem, or of the leg that crosses its axis."""
    return forces.hogging != basis.stem_is_up if axis == "x" else not forces.negative_y


def strength(log: Log, basis: Basis, member: Member, axis: Axis, forces: Forces) -> Strength:
    segment = _loose(basis, member, axis, forces)
    tension = forces.tension if segment.length else 0.0
    sense = basis.has_unequal_flanges and not forces.hogging
    if basis.has_stem:
        sense = presses_stem(basis, axis, forces)
    return _strength(log, basis, axis, segment, tension, member.net_area, sense)


def free_length(basis: Basis, member: Member, forces: Forces) -> Segment:
    """Of a single angle, under all of its moments."""
    acting: dict[Axis, float] = {"x": forces.moment_x, "y": forces.moment_y}
    segments = [_loose(basis, member, axis, forces) for axis, M in acting.items() if M]
    return max(reversed(segments or [_loose(basis, member, "y", forces)]), key=lambda s: s.length)


@remembered
def about_principal(log: Log, basis: Basis, sense: Sense, segment: Segment) -> Strength:
    found = flexure_angles.about_principal(log, basis, sense, segment)
    return _least(log, basis, sense.axis, "F10", found)


def _unequal_legs(log: Log, basis: Basis, axis: Axis, toe: bool, segment: Segment) -> Strength:
    """The moment about a geometric axis whose two principal parts satisfy Eq. H2-1."""
    senses = flexure_angles.senses(axis, toe)
    M_cw, M_cz = (about_principal(log, basis, sense, segment) for sense in senses)
    w, z = ("c_a", "s_a") if axis == "x" else ("s_a", "c_a")
    using = [*principal(log, basis.shape), M_cw.value, M_cz.value]
    cited = getattr(M_cw.clause, "source", AISC).cite("Eq. H2-1")
    formula, note = f"1 / ({w} / M_cw + {z} / M_cz)", f"Available moment about {axis}"
    return Strength(
        log.let(f"M_c{axis}", formula, using, note, cited, Moment), "principal axes", cited
    )


def at_holes(log: Log, basis: Basis, member: Member) -> Value:
    """The available moment of Eq. H4-1."""
    M_n: float | None = holes.rupture_moment(log, basis, "x", member.net_area)
    if M_n is None:
        M_n = log.run(_gross_moment, basis.F_y, basis.shape["Z_x"])
    return basis.available(log, "M_ch", M_n, FLEXURE, "flexural strength at the holes")


@remembered
def _strength(
    log: Log,
    basis: Basis,
    axis: Axis,
    segment: Segment,
    tension: float,
    net_area: float | None,
    sense: bool,
) -> Strength:
    """`sense` is true if the moment compresses a stem's tip, or the top one of unequal flanges."""
    if basis.is_angle:
        log.require("Load the angle near its heel, or hold it against twisting.")
    if basis.is_round:
        section, found = flexure_hollow.circular(log, basis, axis)
    elif basis.is_rectangular:
        section, found = flexure_hollow.rectangular(log, basis, axis, segment, tension)
    elif basis.is_bar or basis.is_rod:
        section, found = "F11", flexure_tees.bar(log, basis, axis, segment)
    elif basis.is_angle and not segment.length:
        section, found = "F10", flexure_angles.restrained(log, basis, Sense(axis, sense))
    elif basis.is_angle and basis.shape["b"] == basis.shape["d"]:
        section, found = "F10", flexure_angles.equal_legs(log, basis, Sense(axis, sense), segment)
    elif basis.is_angle:
        if holes.in_flanges(basis, net_area):
            raise OutOfRange(holes.IN_FREE_ANGLE, AISC.cite("F13.1"))
        return _unequal_legs(log, basis, axis, sense, segment)
    elif axis == "y" and basis.has_unequal_flanges:
        raise OutOfRange(UNEQUAL_FLANGES, AISC.cite("F6"))
    elif axis == "y" and basis.has_stem:
        section, found = "Comm. F9", flexure_tees.sideways(log, basis, segment)
    elif axis == "y":
        section, found = flexure_open.minor(log, basis)
    elif basis.has_stem:
        section, found = "F9", flexure_tees.tee(log, basis, segment, sense)
    elif basis.is_welded:
        section, found = flexure_welded.major(log, basis, segment, sense)
    else:
        section, found = flexure_open.major(log, basis, segment, tension)
    if basis.is_channel and axis == "x":
        log.require(CHANNEL_TWIST)
    if (net_area or basis.holes) and (rupture := holes.rupture_moment(log, basis, axis, net_area)):
        found = [*found, rupture]
    return _least(log, basis, axis, section, found)


def _least(log: Log, basis: Basis, axis: str, section: str, found: list[float]) -> Strength:
    moments = [valued(moment) for moment in found]
    M_n = least(log, f"M_n{axis}", moments, "Nominal flexural strength", AISC.cite(section))
    M_c = basis.available(log, f"M_c{axis}", M_n, FLEXURE, "flexural strength")
    governing = min(moments)
    return Strength(M_c, governing.note.lower(), governing.clause)
