"""`type: single-plate`: the conventional shear tab of Manual Part 10."""

from typing import Self

from pydantic import model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Positive
from calcdoc.record import STATICS, Calculation, Log, Value
from calcdoc.standards.aisc_360_22.connections import bolts, eccentric, framing, welds
from calcdoc.standards.aisc_360_22.connections.beam_end import BeamEnd
from calcdoc.standards.aisc_360_22.connections.center import solve_bolts
from calcdoc.standards.aisc_360_22.connections.framing import Layout
from calcdoc.standards.aisc_360_22.connections.framing_drawing import detail
from calcdoc.standards.aisc_360_22.connections.framing_inputs import Cleat, Framed
from calcdoc.standards.aisc_360_22.connections.joint import RUPTURE, Joint, rounded_up, sizes_text
from calcdoc.standards.aisc_360_22.connections.sources import MANUAL, MANUAL_ONE
from calcdoc.standards.aisc_360_22.source import AISC
from calcdoc.standards.joints import Members
from calcdoc.units import Force, Length, Number, ksi


class SinglePlate(Framed):
    """A plate that is welded to the support and bolted to the beam's web."""

    plate: Cleat = Cleat()
    """By default the thinnest A36 plate that passes."""
    weld: Positive[Length] | None = None
    """The E70 fillet on each face. By default 5/8 of the plate's thickness."""

    @model_validator(mode="after")
    def _holes(self) -> Self:
        if self.bolts.holes not in ("standard", "short-slots"):
            raise InputError("a single plate has standard holes or short slots.", "bolts", "holes")
        return self


def _is_rigid(spec: SinglePlate, layout: Layout) -> bool:
    """The row of Table 10-9 with the whole eccentricity and the thinner plate."""
    return layout.rows > 5 and spec.bolts.holes == "standard"


def _conventional(joint: Joint, end: BeamEnd, spec: SinglePlate, layout: Layout) -> None:
    one, rigid = MANUAL_ONE.cite("Part 10"), _is_rigid(spec, layout)
    tests = (
        (
            f'min(t_p, t_w) <= d_b / 2 {"-" if rigid else "+"} "0.0625 in"',
            "thin enough",
            "too thick",
        ),
        ("min(l_eh, a - s_b) >= 2 * d_b", "long enough", "too short"),
        ('a <= "3.5 in"', "near enough", "too far"),
    )
    subjects = ("The plate or the web is", "The end distances are", "The bolts are")
    faults = []
    for subject, (test, yes, no) in zip(subjects, tests, strict=True):
        if not joint.log.test(
            test, joint.values.values(), f"{subject} {yes}", f"{subject} {no}", one
        ):
            faults.append(f"{subject} {no}.")
    faults += ["There are more than 12 bolts."] * (layout.rows > framing.MOST_ROWS)
    faults += ["The plate's steel is above Grade 50."] * (layout.cleat.metal.F_y > 50.1 * ksi)
    if faults:
        reason = f"{' '.join(faults)} calcdoc does not check an extended single plate."
        joint.log.not_checked("configuration", "Conventional configuration", reason, one)


def _coefficient(joint: Joint, spec: SinglePlate, layout: Layout) -> None:
    cited = (MANUAL_ONE if layout.rows > 5 else MANUAL).cite("Table 10-9")
    formula = "a" if _is_rigid(spec, layout) else "a / 2"
    e = joint.let("e", formula, "Eccentricity on the bolts", cited, Length)
    places = tuple((0.0, i * layout.pitch - layout.spread / 2) for i in range(layout.rows))
    found = solve_bolts(places, (0.0, -1.0, -e))
    note = "Coefficient, by the instantaneous center (Manual Part 7)"
    joint.show(C := Value("C", found.factor, Number, note, STATICS))
    joint.log.publish(C)
    eccentric.check_residual(joint, found, MANUAL.cite("Part 7"))


def _weld_size(end: BeamEnd, spec: SinglePlate, layout: Layout) -> tuple[float, float]:
    """With the thinner of the parts that it joins."""
    t = layout.cleat.t
    thinner = min(t, end.support.ply.t) if end.support and end.support.ply else t
    return spec.weld or max(rounded_up(5 / 8 * t, 1 / 16), welds.least_size(thinner)), thinner


def _work(joint: Joint, end: BeamEnd, spec: SinglePlate, layout: Layout) -> None:
    log, own, cleat = joint.log, spec.bolts, layout.cleat
    size, thinner = _weld_size(end, spec, layout)
    log.heading("Connection and reaction")
    if log.draws:
        notes = [
            _name(log, layout) + f", {cleat.metal.name.removeprefix('ASTM ')}",
            own.label(log.display, layout.rows),
            f"{sizes_text(log.display, size)} fillet, each face",
        ]
        log.figure(detail(log.display, end, layout, notes))
    framing.describe(joint, end, layout)
    log.heading("Proportions")
    _conventional(joint, end, spec, layout)
    framing.check_fit(joint, end, layout)
    edges = framing.web_edges(joint, end)
    framing.check_spacing(joint, end, layout, edges)

    log.heading("Bolts")
    _coefficient(joint, spec, layout)
    r_nv = bolts.shear(joint, own, 1)
    in_plate = bolts.bearing(joint, own, cleat, layout.edge)
    for force, edge in framing.directions(joint, end, edges):
        in_web = bolts.bearing(joint, own, end.web, edge)
        cited = bolts.line_strength(joint, layout.rows, 1, r_nv, in_plate, in_web).clause
        R_n = joint.let("R_ne", "C / n * R_n", "With the eccentricity", cited, Force)
        joint.check("bolts", "Bolt shear, bearing and tearout", force, R_n, RUPTURE)
    bolts.check_slip(joint, own, 1, end.demand, "C")
    framing.check_cleat(joint, end, layout, 1)

    log.heading("Welds and support")
    joint.show(
        w := Value("w", size, Length, "E70 fillet on each face", "input" if spec.weld else "chosen")
    )
    log.publish(w)
    cited = MANUAL_ONE.cite("Part 10")
    w_req = joint.let("w_req", "5 / 8 * t_p", "Fillet that develops the plate", cited, Length)
    joint.limit("weld", "Welds develop the plate", w_req, w, cited)
    welds.check_size(joint, w, thinner)
    if support := framing.supporting_ply(joint, end):
        formula, note = f"2 * 0.60 * F_us * l * {support.t.symbol}", "Behind the two welds"
        R_n = joint.let("R_n", formula, note, AISC.cite("Eq. J4-4"), Force)
        joint.check("support", "Shear rupture, support", end.demand, R_n, RUPTURE)
    framing.check_cope(joint, end, edges)


def _name(log: Log, layout: Layout) -> str:
    return f"PL {sizes_text(log.display, layout.cleat.t, layout.a + layout.side, layout.depth)}"


def run(log: Log, spec: SinglePlate, members: Members) -> Calculation:
    end = BeamEnd(log, spec, members)
    found = framing.layouts(end, spec.plate, "plate", (4, 5, 6, 7, 8, 9, 10, 12))
    layout = framing.chosen(end, found, lambda trial, each: _work(trial, end, spec, each))
    _work(end.joint, end, spec, layout)
    section = f"PL {sizes_text(log.display, layout.cleat.t)}, {layout.rows} bolts"
    return end.joint.finish(section, layout.cleat.metal.name, end.joined)
