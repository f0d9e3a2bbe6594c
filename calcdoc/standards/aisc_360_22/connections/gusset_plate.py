"""The gusset beyond the brace: its Whitmore section, and its welded edge."""

from calcdoc.record import STATICS, Value
from calcdoc.standards.aisc_360_22.basis import valued
from calcdoc.standards.aisc_360_22.compression import flexural_buckling, nominal_stress
from calcdoc.standards.aisc_360_22.connections import elements, welds
from calcdoc.standards.aisc_360_22.connections.gusset_inputs import GussetEdge, GussetPlate
from calcdoc.standards.aisc_360_22.connections.joint import (
    RUPTURE,
    SHEAR,
    YIELDING,
    Joint,
    Ply,
    length,
)
from calcdoc.standards.aisc_360_22.connections.sources import MANUAL
from calcdoc.standards.aisc_360_22.source import AISC, ONE_SOURCE
from calcdoc.standards.steel import E
from calcdoc.units import Angle, Force, Length, Number, Stiffness


def whitmore(joint: Joint, spec: GussetPlate, gusset: Ply, count: int, across: str) -> None:
    """`across` is a formula for the width between the outer bolts or welds, if there is any."""
    formula = f"{across} + " * bool(across) + '2 * l * tan("30 deg")'
    if spec.width:
        joint.know(length("b_g", spec.width, "Width of the gusset there"))
        formula = f"min({formula}, b_g)"
    l_w = joint.let("l_w", formula, "Whitmore width", MANUAL.cite("Part 9"), Length)
    joint.log.publish(l_w)
    if not spec.width:
        size = joint.log.display.text(l_w, Length)
        joint.log.require(
            f"Make the gusset at least {size} wide at the end of the brace, centered on it."
        )
    elements.area(joint, "A_w", gusset, "l_w", count, "Whitmore section")


def check_tension(joint: Joint, gusset: Ply, demand: Value, count: int, columns: int) -> None:
    R_n = joint.let("R_n", "F_yg * A_w", "Tensile yielding", AISC.cite("Eq. J4-1"), Force)
    joint.check("gusset-yielding", "Tensile yielding, gusset", demand, R_n, YIELDING)
    net = "A_w"
    if columns:
        width = f"l_w - {f'{columns} * ' * (columns > 1)}{elements.net_slot(joint)}"
        net = elements.area(joint, "A_wn", gusset, width, count, "Its net area").symbol
    R_n = joint.let("R_n", f"F_ug * {net}", "Tensile rupture", AISC.cite("Eq. J4-2"), Force)
    joint.check("gusset-rupture", "Tensile rupture, gusset", demand, R_n, RUPTURE)


def check_buckling(
    joint: Joint, spec: GussetPlate, gusset: Ply, demand: Value, one_sided: bool
) -> None:
    log, cited, names = joint.log, ONE_SOURCE.cite("J4.4"), ("gusset-buckling", "Buckling, gusset")
    if one_sided:
        reason = "A brace on one face bends the gusset as it compresses it, which is not checked."
        log.not_checked("gusset-bending", "Bending, gusset", reason, AISC.cite("J4.4"))
    if not spec.free_length:
        log.not_checked(*names, "Give the plate's 'free_length'.", AISC.cite("J4.4"))
        return
    source = "input" if "K" in spec.model_fields_set else "default"
    joint.know(length("L_g", spec.free_length, "Free length of the gusset"))
    joint.know(Value("K", spec.K, Number, "Its length factor", source))
    lamb = joint.let("lamb", "K * L_g * sqrt(12) / t_g", "Slenderness", cited, Number)
    F_n = gusset.metal.F_y
    if log.test("lamb <= 25", [lamb], "The gusset yields", "The gusset buckles", cited) is False:
        F_n = valued(log.run(nominal_stress, F_n, log.run(flexural_buckling, E, lamb)))
    joint.know(F_n)
    R_n = joint.let("R_n", f"{F_n.symbol} * A_w", "Compressive strength", cited, Force)
    joint.check(*names, demand, R_n, YIELDING)


def check_edge(joint: Joint, spec: GussetEdge, gusset: Ply, demand: Value, count: int) -> None:
    """By the elastic method, for one gusset."""
    w = length("w_e", spec.weld, "E70 fillet on each face")
    joint.show(length("l_e", spec.length, "Length of the edge"), w)
    joint.show(Value("theta", spec.angle, Angle, "From the edge to the brace"))
    P = demand.symbol + " / 2" * (count - 1)
    joint.let("f_v", f"{P} * abs(cos(theta)) / l_e", "Force along the edge", STATICS, Stiffness)
    formula = f"{P} * abs(sin(theta)) / l_e"
    joint.let("f_a", formula, "Mean force across it", STATICS, Stiffness)
    peak = "f_a"
    if spec.offset:
        joint.show(length("e", spec.offset, "From its middle to the line of the brace"))
        peak = joint.let(
            "f_m", "f_a * (1 + 6 * e / l_e)", "Peak force across it", STATICS, Stiffness
        ).symbol
    else:
        joint.log.assume("The line of the brace passes through the middle of the gusset's edge.")
    formula = f"1.25 * sqrt(f_v**2 + {peak}**2) / 2"
    note = "On one fillet, with a quarter more for uneven stress"
    r_r = joint.let("r_r", formula, note, STATICS, Stiffness)
    joint.check("edge-weld", "Welds at the gusset's edge", r_r, welds.per_length(joint, w), RUPTURE)
    f_r = joint.let(
        "f_r", f"sqrt(f_v**2 + {peak}**2)", "Resultant in the gusset", STATICS, Stiffness
    )
    for name, F, by, number in (("yielding", "F_yg", SHEAR, 3), ("rupture", "F_ug", RUPTURE, 4)):
        note = f"Shear {name}, taken for the whole resultant"
        r_n = joint.let("r_n", f"0.60 * {F} * t_g", note, AISC.cite(f"Eq. J4-{number}"), Stiffness)
        joint.check(f"edge-{name}", f"Gusset's edge, {name}", f_r, r_n, by)
    welds.check_size(joint, w, gusset.t)
    welds.check_length(joint, w, joint.values["l_e"])
