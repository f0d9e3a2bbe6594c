"""`type: double-angle`: two angles bolted to the support, and bolted or welded to the beam."""

from calcdoc.inputs import Positive
from calcdoc.record import GEOMETRY, STATICS, Calculation, Log, Value
from calcdoc.standards.aisc_360_22.connections import bolts, eccentric, framing, welds
from calcdoc.standards.aisc_360_22.connections.beam_end import PART_10, BeamEnd
from calcdoc.standards.aisc_360_22.connections.framing import Layout
from calcdoc.standards.aisc_360_22.connections.framing_drawing import detail
from calcdoc.standards.aisc_360_22.connections.framing_inputs import Cleat, Framed
from calcdoc.standards.aisc_360_22.connections.joint import RUPTURE, Joint, length, sizes_text
from calcdoc.standards.aisc_360_22.connections.sources import MANUAL, MANUAL_ONE
from calcdoc.standards.aisc_360_22.connections.weld_group import outline
from calcdoc.standards.aisc_360_22.source import AISC
from calcdoc.standards.joints import Members
from calcdoc.units import Force, Length


class DoubleAngle(Framed):
    """Two angles on the beam's web, with one line of bolts in each leg."""

    angles: Cleat = Cleat()
    """By default the thinnest A36 angles that pass. Both legs have the same edge distances."""
    weld: Positive[Length] | None = None
    """E70 fillets round each angle's toe, top and bottom, in place of the bolts in the beam."""
    welded_to_support: bool = False
    """In place of the bolts there. This is NOT CHECKED."""


def _flexible(joint: Joint, spec: DoubleAngle) -> None:
    cited, faults = MANUAL_ONE.cite("Part 10"), []
    tests = [
        ('t_a <= "0.625 in"', "The angles flex with the beam", "The angles are too thick to flex")
    ]
    if not spec.weld:
        tests.append(('a <= "3 in"', "The eccentricity may be ignored", "The eccentricity counts"))
    for test, yes, no in tests:
        if not joint.log.test(test, joint.values.values(), yes, no, cited):
            faults.append(f"{no}.")
    if faults:
        reason = f"{' '.join(faults)} calcdoc does not check such a connection."
        joint.log.not_checked("configuration", "Usual configuration", reason, cited)


def _bolted(joint: Joint, end: BeamEnd, layout: Layout, edges: list[Value | None]) -> None:
    own = end.spec.bolts
    joint.log.heading("Bolts in the beam")
    r_nv = bolts.shear(joint, own, 2)
    both = joint.let("t_aa", "2 * t_a", "Both angles", GEOMETRY, Length)
    in_angles = bolts.bearing(joint, own, layout.cleat._replace(t=both, mark="aa"), layout.edge)
    for force, edge in framing.directions(joint, end, edges):
        in_web = bolts.bearing(joint, own, end.web, edge)
        R_n = bolts.line_strength(joint, layout.rows, 1, r_nv, in_angles, in_web)
        joint.check("bolts", "Bolts in the beam", force, R_n, RUPTURE)


def _welded(joint: Joint, end: BeamEnd, layout: Layout, size: float) -> None:
    from calcdoc.standards.aisc_360_22.connections.center import solve_welds

    joint.log.heading("Welds to the beam")
    joint.show(w := length("w", size, "E70 fillet"))
    b_w = joint.let("b_w", "a + l_eh - s_b", "Top and bottom welds", GEOMETRY, Length)
    formula = "a + l_eh - b_w**2 / (l + 2 * b_w)"
    e = joint.let("e", formula, "From the support to the welds' centroid", GEOMETRY, Length)
    found = solve_welds(outline("c", layout.depth, b_w), (0.0, -1.0, -e))
    note = "Equivalent weld on one angle, by the instantaneous center (Manual Part 8)"
    joint.show(Value("L_e", found.factor, Length, note, STATICS))
    eccentric.check_residual(joint, found, MANUAL.cite("Part 8"))
    r_n = welds.with_base_metal(
        joint, welds.per_length(joint, w), [(end.web, 2), (layout.cleat, 1)]
    )
    R_n = joint.let("R_n", f"2 * {r_n.symbol} * L_e", "Both angles", AISC.cite("J2.4"), Force)
    joint.check("weld", "Welds to the beam, and base metal", end.demand, R_n, RUPTURE)
    welds.check_size(joint, w, min(end.web.t, layout.cleat.t), layout.cleat.t)
    welds.check_length(joint, w, b_w)


def _at_support(joint: Joint, end: BeamEnd, spec: DoubleAngle, layout: Layout) -> None:
    own = spec.bolts
    joint.log.heading("At the support")
    if spec.welded_to_support:
        reason = "calcdoc does not check angles that are welded to the support."
        joint.log.not_checked("support", "Welds to the support", reason, PART_10)
        return
    support = framing.supporting_ply(joint, end)
    r_nv = bolts.shear(joint, own, 1)
    in_angle = bolts.bearing(joint, own, layout.cleat._replace(title="angle"), layout.edge)
    in_support = support and bolts.bearing(joint, own, support, None)
    R_n = bolts.line_strength(joint, layout.rows, 2, r_nv, in_angle, in_support)
    joint.check("support-bolts", "Bolts in the support", end.demand, R_n, RUPTURE)
    joint.log.assume("A support runs on well above and below the bolts in it.", common=True)


def _work(joint: Joint, end: BeamEnd, spec: DoubleAngle, layout: Layout) -> None:
    log, welded = joint.log, bool(spec.weld)
    log.heading("Connection and reaction")
    if log.draws:
        label, rows = spec.bolts.label, layout.rows
        notes = [
            f"{_name(log, layout)}, {layout.cleat.metal.name.removeprefix('ASTM ')}",
            "Beam: "
            + (
                f"{sizes_text(log.display, spec.weld)} fillets"
                if spec.weld
                else label(log.display, rows)
            ),
            "Support: " + ("welded" if spec.welded_to_support else label(log.display, 2 * rows)),
        ]
        log.figure(detail(log.display, end, layout, notes, welded))
    framing.describe(joint, end, layout)
    log.heading("Proportions")
    _flexible(joint, spec)
    framing.check_fit(joint, end, layout, welded)
    edges = framing.web_edges(joint, end)
    framing.check_spacing(joint, end, layout, None if welded else edges)
    if spec.weld:
        _welded(joint, end, layout, spec.weld)
    else:
        _bolted(joint, end, layout, edges)
    _at_support(joint, end, spec, layout)
    bolts.check_slip(joint, spec.bolts, 1, end.demand, "2 * n")
    framing.check_cleat(joint, end, layout, 2)
    framing.check_cope(joint, end, edges, welded)


def _name(log: Log, layout: Layout) -> str:
    leg = layout.a + layout.side
    sizes = sizes_text(log.display, leg, leg, layout.cleat.t, layout.depth)
    return f"2L {sizes}"


def run(log: Log, spec: DoubleAngle, members: Members) -> Calculation:
    end = BeamEnd(log, spec, members)
    found = framing.layouts(end, spec.angles, "angles", (4, 5, 6, 8, 10), bool(spec.weld))
    layout = framing.chosen(end, found, lambda trial, each: _work(trial, end, spec, each))
    _work(end.joint, end, spec, layout)
    section = f"2L × {sizes_text(log.display, layout.cleat.t)}, {layout.rows} rows"
    return end.joint.finish(section, layout.cleat.metal.name, end.joined)
