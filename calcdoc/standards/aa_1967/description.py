"""The section, the alloy and the assumptions, as a calculation opens with them."""

from collections.abc import Collection, Iterable
from contextlib import suppress

from calcdoc.errors import InputError
from calcdoc.record import GEOMETRY, Log, Value
from calcdoc.record.source import Citation
from calcdoc.sections.extruded.drawing import section_drawing
from calcdoc.standards.aa_1967.basis import state_filler, state_metal
from calcdoc.standards.aa_1967.geometry import Geometry
from calcdoc.standards.aa_1967.holes import has_holes
from calcdoc.standards.aa_1967.metal import Metal
from calcdoc.standards.aa_1967.source import AA
from calcdoc.standards.aa_1967.working import Working
from calcdoc.standards.aluminum.geometry import Axis
from calcdoc.standards.demands import LimitState, Member
from calcdoc.units import Length, Modulus

THIN_WEB = 40
"""The depth over thickness beyond which the page warns of crippling. It limits no strength."""

_WELDS = {
    "pinned-ends": "The only welds are within 0.05 L of the supports.",
    "ends": "The only welds are within 0.05 L of the supports. Their stresses are used all along.",
    "span": "The member is welded within its span. The welds' stresses are used all along.",
    "throughout": "The member is welded along its whole length.",
}
_CRIPPLING = (
    "Web crippling is not checked, as this edition has no rule for it. Give the webs bearing "
    "stiffeners (4.6) or cleats at supports and point loads, or prove them by test (8.1)."
)
_THIN = " It often governs thin webs such as these."


def _heading(log: Log, geometry: Geometry, metal: Metal) -> None:
    section = geometry.section
    log.heading(f"Section and material: {section.name}, {metal.name}")
    log.figure(section_drawing(section, log.display))
    log.show(*geometry.dimensions)


def _moduli(geometry: Geometry, axis: Axis) -> list[Value]:
    bending = geometry.bending(axis, False)
    return [bending.S_c, bending.S_t]


def _tabulate(w: Working, caption: str, symbols: Iterable[str]) -> None:
    """Look-ups in one row. What is typed, or cannot be found, waits until a clause needs it."""
    values, tables = [], set()
    for symbol in dict.fromkeys(symbols):
        with suppress(InputError):
            value = w.stresses[symbol]
            if isinstance(value.clause, Citation) and not w.log.writer.is_printed(value):
                values.append(value)
                tables.add(value.clause.number.removeprefix("Table "))
    if len(values) > 3:
        cited = AA.cite(f"Table{'s' * (len(tables) > 1)} {', '.join(sorted(tables))}")
        w.log.table(caption, [(f"`{v.symbol}`", v.kind) for v in values], [values], cited)
        w.log.tabled(*values)


def _tabulate_metal(w: Working, states: Collection[LimitState]) -> None:
    bends, section = bool({"bending-x", "bending-y"} & set(states)), w.geometry.section
    pulled, pushed = bends or "tension" in states, bends or "compression" in states
    sheared = bool({"shear", "torsion"} & set(states))
    strengths = ["F_tu", "F_ty"] * pulled + ["F_cy"] * pushed + ["F_sy"] * sheared
    factors = ["k_t"] * pulled + ["k_c"] * ("compression" in states)
    if w.options.welded and not w.options.welded.area and w.options.welded.at != "pinned-ends":
        strengths, factors = ([f"{s}w" for s in each] for each in (strengths, factors))
    _tabulate(w, "Properties and factors of safety", [*strengths, "E", "n_u", "n_y", *factors])
    if not w.stresses.metal.is_tabulated:
        return
    flat, is_bar = bool(section.plates), section.shape == "bar"
    used = {
        "B_c D_c C_c": "compression" in states or (bends and flat and not section.pitch),
        "B_p D_p k_1 k_2": pushed and flat,
        "B_t D_t C_t": pushed and section.is_round and not w.options.welded,
        "B_tb D_tb": bends and section.is_round and not w.options.welded,
        "B_b D_b": bends and (flat or is_bar),
        "B_s D_s C_s": sheared,
    }
    _tabulate(w, "Buckling constants", " ".join(key for key in used if used[key]).split())


def _state_crippling(log: Log, geometry: Geometry) -> None:
    section = geometry.section
    if section.shape not in ("bar", "rod"):
        is_thin = section.depth > THIN_WEB * min(section.thicknesses) or bool(section.pitch)
        log.require(_CRIPPLING + _THIN * is_thin)


def describe(w: Working, member: Member, states: Collection[LimitState]) -> None:
    log, geometry, metal, options = w.log, w.geometry, w.stresses.metal, w.options
    if not log.recording:
        return
    section, shown = geometry.section, [geometry.A]
    if "bending-x" in states:
        shown += [geometry.I["x"], *_moduli(geometry, "x")]
    if "bending-y" in states:
        shown += [geometry.I["y"], *_moduli(geometry, "y")]
    if "compression" in states:
        shown += [geometry.r["x"], *[geometry.r["y"]] * (not section.pitch)]
    if section.plates and set(states) - {"tension"}:
        shown += [element.b for element in geometry.elements]
    state_metal(log, metal, options.structure)
    log.criterion("load", "Aluminum's own weight", "0.1 lb/in³ (27.1 kN/m³)")
    _heading(log, geometry, metal)
    log.show(*shown)
    _tabulate_metal(w, states)

    bends = bool({"bending-x", "bending-y"} & set(states))
    whole = "tension flange has no holes where the moment is large" * (
        bends and not has_holes(options, member)
    )
    if "shear" in states and "bearing" not in states:
        _state_crippling(log, geometry)
    if options.welded:
        log.assume(_WELDS[options.welded.at])
        if bends and options.welded.at == "pinned-ends":
            log.require("Detail the welded ends so that they carry no moment (7.1.5).")
        state_filler(log, metal)
        if whole:
            log.assume(f"The {whole}.")
    else:
        log.assume(f"The member is not welded{f', and its {whole}' if whole else ''}.")
    if section.pitch:
        pitch = log.display.text(section.pitch, Length)
        log.assume(f"Properties, loads and forces are those of one {pitch} pitch of a wide sheet.")
    if section.shape == "angle" and "compression" in states:
        log.require("Load the angle at its centroid, or include the eccentric moment (5.1.5).")
    if section.doubled:
        log.require("Fasten the two pieces so that they act as one (5.1.9).")
    if bends:
        if geometry.I_xy:
            log.require(
                "Provide sheeting or ties that make the section bend about x or y as drawn."
            )
        elif geometry.twists_as_column:
            log.require("Load the member through its shear center, or hold it against twisting.")


def describe_section(log: Log, geometry: Geometry, metal: Metal) -> None:
    """`type: section`."""
    _heading(log, geometry, metal)
    axes: tuple[Axis, ...] = ("x",) if geometry.section.pitch else ("x", "y")
    values = [geometry.A, *(geometry.I[axis] for axis in axes)]
    for axis in axes:
        least = min(_moduli(geometry, axis))
        values.append(Value(f"S_{axis}", least, Modulus, f"Least modulus about {axis}", GEOMETRY))
    values += [geometry.r[axis] for axis in axes]
    if not geometry.section.pitch:
        values += [geometry.I_xy, geometry.r_min]
    log.show(*values)
    for value in values:
        log.publish(value)
