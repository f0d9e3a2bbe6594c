"""The section, its welds, the alloy and the assumptions, as a calculation opens with them."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from math import sqrt

from calcdoc.record import GEOMETRY, OutOfRange, Value
from calcdoc.record.figures import Drawing, Label, Line, Shape, Solid
from calcdoc.sections.extruded import outline
from calcdoc.sections.extruded.drawing import section_drawing
from calcdoc.sections.extruded.outline import Ring
from calcdoc.sections.thin.elements import along
from calcdoc.standards.adm_2020.member import Piece
from calcdoc.standards.aluminum.geometry import AXES, Axis
from calcdoc.standards.demands import LimitState, Member
from calcdoc.units import Length, Modulus

_AT_ENDS = "Welds across the section are within 0.05 L of the member's two ends, and nowhere else."
_WELDS = {
    "pinned-ends": _AT_ENDS,
    "ends": f"{_AT_ENDS} The welded strength is set against the greatest forces.",
    "span": "The member is welded across within its span. That strength is used all along.",
    "throughout": "The whole member is weld-affected.",
}
_HATCHES = 40


def _hatched(rings: Sequence[Ring], size: float) -> Iterator[Shape]:
    holes, slant = (
        tuple(outline.trimmed(r) for r in rings if outline.area(r) < 0),
        (sqrt(0.5), sqrt(0.5)),
    )
    yield from (
        Solid(outline.trimmed(ring), holes, ineffective=True)
        for ring in rings
        if outline.area(ring) > 0
    )
    for n in range(-2 * _HATCHES, 2 * _HATCHES):
        through = (n + 0.5) * size / _HATCHES * 1.5, 0.0
        for ends in outline.chords(rings, through, slant):
            if ends[1] - ends[0] > 1e-3 * size:
                yield Line(tuple(along(through, slant, s) for s in ends), "thin")


def _numbers(w: Piece) -> Iterator[Shape]:
    """Each named element's line, and its number on the outer side."""
    size = max(w.section.depth, w.section.width)
    for element in w.geometry.elements:
        for plate in element.plates:
            (a, b), (c, d) = plate.start, plate.end
            x, y, normal = (
                a + 0.7 * (c - a),
                b + 0.7 * (d - b),
                ((b - d) / plate.b, (c - a) / plate.b),
            )
            way = 1 if x * normal[0] + y * normal[1] >= 0 else -1
            off = way * (plate.t / 2 + size / 40)
            yield Line((along(plate.start, normal, off), along(plate.end, normal, off)), "dashed")
            yield Label(along((x, y), normal, off + way * size / 20), str(element.number))


def _drawing(w: Piece) -> Drawing:
    section = w.section
    drawn = section_drawing(section, w.log.display)
    shapes, caption = list(drawn.shapes), drawn.caption
    if zone := w.zone.rings if w.zone and w.at != "throughout" else section.rings if w.at else ():
        shapes = [s for s in shapes if w.zone or not isinstance(s, Solid)]
        shapes += _hatched(zone, max(section.depth, section.width))
        caption += ". Hatched: weld-affected"
        caption += " at the ends" * (not w.zone and w.at in ("ends", "pinned-ends"))
        caption += "; all of it at the welds across" * bool(w.zone and w.at)
    if w.geometry.is_drawn:
        shapes += _numbers(w)
        caption += ". Dashed: the flat elements" * bool(section.plates)
    return Drawing(caption, tuple(shapes), "medium" if w.geometry.is_drawn else "small")


def _open(w: Piece) -> None:
    log, geometry = w.log, w.geometry
    log.heading(f"Section and material: {w.section.name}, {w.metal.name}")
    if log.draws:
        log.figure(_drawing(w))
    log.show(*geometry.dimensions)
    w.metal.state(log, bool(w.options.welded))


def _named_elements(w: Piece) -> None:
    log, geometry = w.log, w.geometry
    if not (geometry.is_drawn and geometry.elements):
        return
    rows = [
        [
            str(e.number),
            e.name,
            str(len(e.plates)),
            "One" if any(p.free for p in e.plates) else "Both",
            e.b,
            e.t,
        ]
        for e in geometry.elements
    ]
    columns = ["No.", "Element", "Count", "Edges held", ("`b`", Length), ("`t`", Length)]
    log.table("Flat elements, measured on the outline", columns, rows, GEOMETRY)  # type: ignore[arg-type]
    share = sum(p.b * p.t for p in w.section.plates or ()) / geometry.A
    log.require(
        f"Confirm that no wall but those named can buckle. They are {share:.0%} of the area."
    )


def _assume(w: Piece, member: Member, states: Collection[LimitState]) -> None:
    log, section, options = w.log, w.section, w.options
    bends = bool({"bending-x", "bending-y"} & set(states))
    if w.at:
        log.assume(_WELDS[w.at])
    elif options.welded:
        log.assume("The member is welded only at the seams drawn, and nowhere across its section.")
    else:
        log.assume("The member is not welded, even at its ends or its base.")
    if w.at in ("ends", "pinned-ends") and not (member.sways_x or member.sways_y):
        log.assume("Each welded end is held against sway, unless it is an overhang's tip.")
    if options.welded and w.metal.spec.filler:
        log.require(f"Weld with {w.metal.spec.filler} filler.")
    if bends and w.at == "pinned-ends":
        log.require("Detail the welded ends so that they carry no moment.")
        if "shear" not in states:
            log.require("Check the welded section for the moment at 0.05 L, or give 'shear'.")
    if not member.net_area and (bends or "tension" in states):
        log.require("Check the net section at any holes (D.3), or give 'net_area'.")
    if member.net_area and "shear" in states:
        log.require("Check shear rupture at any holes in the web (G.2).")
    if "tension" in states and section.is_open and not member.shear_lag:
        log.require("Connect every element of the section, or give 'shear_lag' (D.3).")
    if section.pitch:
        pitch = log.display.text(section.pitch, Length)
        log.assume(f"Properties, loads and forces are those of one {pitch} pitch of a wide sheet.")
    if section.shape == "angle" and "compression" in states:
        log.require("Load the angle at its centroid, or include the eccentric moment.")
    if section.doubled:
        log.require("Fasten the two pieces so that they act as one.")
    if bends and options.strength:
        log.require(
            f"Confirm any available moment that is given. Its source: {options.strength.source}"
        )
    if bends and w.geometry.is_skew and section.shape != "angle":
        log.require("Provide sheeting or ties that make the section bend about x or y as drawn.")
    elif bends and section.is_open and not all(map(w.geometry.is_balanced, AXES)):
        log.require("Load the member through its shear center, or hold it against twisting.")
    if "bending-x" in states and options.load_height:
        log.assume(f"Transverse load acts at the {options.load_height} of the section.")
    log.assume(
        "ADM 2020: aluminum is below 200 °F (93 °C) and is not subject to fatigue. Where it "
        "touches steel, concrete or wood, it is protected.",
        common=True,
    )


def describe(w: Piece, member: Member, states: Collection[LimitState]) -> None:
    log, geometry = w.log, w.geometry
    if not log.recording:
        return
    shown = [geometry.A]
    for axis in AXES:
        if f"bending-{axis}" in states:
            bending = geometry.bending(axis, False)
            shown += [bending.I, bending.S_c, bending.S_t, geometry.Z(axis)]
    if "compression" in states:
        shown += [geometry.r["x"], *[geometry.r["y"]] * (not w.section.pitch)]
    wholly = w.at in ("span", "throughout") and "tension" not in states
    symbols = ["F_tu", "F_ty", "k_t"] * (not wholly) + ["F_tuw", "F_tyw"] * bool(w.options.welded)
    log.criterion("load", "Aluminum's own weight", "0.098 lb/in³ (26.6 kN/m³)")
    _open(w)
    log.show(*shown, *(w.metal.values[symbol] for symbol in symbols), w.one("E"))
    _named_elements(w)
    _assume(w, member, states)


def describe_section(w: Piece) -> None:
    """`type: section`."""
    geometry, is_sheet = w.geometry, bool(w.section.pitch)
    _open(w)
    axes: tuple[Axis, ...] = ("x",) if is_sheet else AXES
    values = [geometry.A]
    for axis in axes:
        bending = geometry.bending(axis, False)
        S = Value(
            f"S_{axis}",
            min(bending.S_c, bending.S_t),
            Modulus,
            f"Least modulus about {axis}",
            GEOMETRY,
        )
        values += [bending.I, S, geometry.Z(axis), geometry.r[axis]]
    if not is_sheet:
        values += [geometry.I_xy, geometry.r_min]
    with suppress(OutOfRange):
        values += [geometry.J, geometry.C_w]
    w.log.show(*values)
    _named_elements(w)
    for value in values:
        w.log.publish(value)
