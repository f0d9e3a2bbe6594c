"""`type: base-plate`: a column's base, with its anchor rods."""

from collections.abc import Callable, Sequence
from contextlib import suppress

from calcdoc.errors import InputError
from calcdoc.record import GEOMETRY, STATICS, Calculation, Log, OutOfRange, Source, Value
from calcdoc.record.items import literal
from calcdoc.record.source import Worked
from calcdoc.sections.rolled import I_SHAPES, ROUNDS
from calcdoc.standards.aisc_360_22.connections import anchorage, base_weld, welds
from calcdoc.standards.aisc_360_22.connections import base as plate
from calcdoc.standards.aisc_360_22.connections.base import Base, TooSmall
from calcdoc.standards.aisc_360_22.connections.base_drawing import plan
from calcdoc.standards.aisc_360_22.connections.base_inputs import RODS, BaseForces, BasePlate
from calcdoc.standards.aisc_360_22.connections.base_layout import plates
from calcdoc.standards.aisc_360_22.connections.joint import (
    RUPTURE,
    Joint,
    begin,
    length,
    rounded_up,
    shape_of,
    sizes_text,
    state_materials,
)
from calcdoc.standards.aisc_360_22.connections.sources import ACI, GUIDE
from calcdoc.standards.aisc_360_22.source import AISC
from calcdoc.standards.joints import Action, Joined, Members
from calcdoc.standards.steel import catalogue_shape, steel
from calcdoc.units import Area, Force, Length, Moment, Stress, inch, ksi

__all__ = ["BasePlate", "run"]


def _given(forces: BaseForces) -> list[Action]:
    axial = [size for size in (forces.compression, -forces.tension) if size] or [0.0]
    names = ("compression", "uplift") if axial[1:] else ("",)
    return [
        Action(name, P, forces.shear, 0.0, forces.moment_x, forces.moment_y)
        for name, P in zip(names, axial, strict=True)
    ]


def _is_plain(action: Action) -> bool:
    return not any(abs(size) > 1e-6 for size in action[2:7])


def _pruned(actions: Sequence[Action]) -> list[Action]:
    """Of the cases that are purely axial, only the greatest each way can govern."""
    plain = sorted(filter(_is_plain, actions), key=lambda action: -action.down)
    ends = [*(a for a in plain[:1] if a.down >= 0), *(a for a in plain[-1:] if a.down < 0)]
    return [*ends, *(action for action in actions if not _is_plain(action))]


def _know(joint: Joint, base: Base) -> None:
    spec, rods = base.spec, base.spec.anchors
    joint.show(*base.outline, base.N, base.B, *joint.values.values(), base.steel.F_y)
    joint.show(Value("f_prime_c", spec.f_c, Stress, "Strength of the concrete"))
    if spec.pier:
        joint.show(length("N_p", spec.pier.length, "Length of the pier"))
        joint.show(length("B_p", spec.pier.width, "Width of the pier"))
    if rods:
        grade = Source(f"ASTM F1554 Gr. {rods.grade}")
        joint.show(
            length(
                "d_a", rods.diameter, "Diameter of the rods", "diameter" in rods.model_fields_set
            ),
            length("h_ef", rods.embedment, "Their embedment"),
            length("s_N", base.spacing[0], "Between the two rows", rods.spacing),
            length("s_B", base.spacing[1], "Between the outer rods of a row", rods.spacing),
            Value("F_ur", RODS[rods.grade][1] * ksi, Stress, "Tensile strength, rods", grade),
        )


def _guarded(joint: Joint, work: Callable[[], object]) -> None:
    with suppress(TooSmall):
        joint.attempt("base", "The base in this case", work)


def _steel(joint: Joint, base: Base, action: Action) -> None:
    joint.log.heading(f"Under {action.name or 'the forces'}", 2)
    pull = plate.equilibrium(joint, base, action)
    if pull:
        T_r = joint.let("T_r", f"T / {pull.rods}", "Tension in one rod", STATICS, Force)
        joint.let("A_b", "pi * d_a**2 / 4", "Area of a rod", GEOMETRY, Area)
        R_n = joint.let("R_n", "0.75 * F_ur * A_b", "Its strength", AISC.cite("Table J3.2"), Force)
        joint.check("rod-tension", "Tension in the rods", T_r, R_n, RUPTURE)
    plate.check_bending(joint, base, action, pull)


def _bears(joint: Joint, base: Base, actions: Sequence[Action]) -> None:
    """Only what a larger plate can mend."""
    _know(joint, base)
    plate.bearing_stress(joint, base)
    for action in actions:
        if action.down > 0 and not (abs(action.moment_x) > 1e-6 and abs(action.moment_y) > 1e-6):
            _guarded(joint, lambda: plate.equilibrium(joint, base, action))  # noqa: B023


def _required(joint: Joint, base: Base, actions: Sequence[Action]) -> tuple[float, float]:
    """The plate's thickness and the force on a unit length of weld, over all the cases."""
    trial, sizes = joint.trial(), [0.0]
    _know(trial, base)
    plate.bearing_stress(trial, base)
    plate.cantilevers(trial, base)
    for action in actions:
        with suppress(OutOfRange, TooSmall):
            sizes.append(
                plate.thickness(trial, base, action, plate.equilibrium(trial, base, action))[1]
            )
    return max(sizes), max(base_weld.demand(trial, base, action) or 0.0 for action in actions)


def _walls(base: Base) -> tuple[float, ...]:
    return tuple(base.shape[key] for key in (("t_f", "t_w") if base.is_open else ("t",)))


def _column_steel(spec: BasePlate, is_round: bool, joined: Joined | None) -> Value:
    note = "Yield stress, column"
    if joined:
        return Value("F_y", joined.piece.F_y, Stress, note, Worked(joined.link.calculation))
    if spec.material:
        own = steel(spec.material, is_round).F_y
        return Value("F_y", own, Stress, note, own.clause)
    return Value("F_y", 35 * ksi, Stress, f"{note}, at least", "default")


def _weld(joint: Joint, base: Base, action: Action) -> None:
    if f_r := base_weld.demand(joint, base, action):
        r_nw = welds.per_length(joint, joint.values["w"])
        joint.check("weld", "Weld to the column", f_r, r_nw, RUPTURE)
        if action.down < 0:
            base_weld.check_wall(joint, base)


def _factored(
    joint: Joint, base: Base, actions: list[Action], joined: Joined | None, members: Members
) -> list[Action]:
    if joint.method == "lrfd":
        return actions
    if joined:
        return _pruned(members.actions(joined, "lrfd"))
    if not base.spec.factored_forces:
        raise OutOfRange("ACI 318 needs factored loads: give 'factored_forces'.", ACI.cite("17.5"))
    return _given(base.spec.factored_forces)


def _notes(log: Log, base: Base, name: str, w: float) -> list[str]:
    display, rods, pier = log.display, base.spec.anchors, base.spec.pier
    notes = [
        f"{name}, {base.steel.name.removeprefix('ASTM ')}",
        f"{sizes_text(display, w)} fillet all round",
    ]
    if rods:
        notes.append(
            f"({rods.count}) {sizes_text(display, rods.diameter)} rods, F1554 Gr. {rods.grade}"
        )
        notes.append(f"{sizes_text(display, rods.embedment)} embedment, heavy hex nut")
    return notes + ([f"Pier {sizes_text(display, pier.width, pier.length)}"] if pier else [])


def run(log: Log, spec: BasePlate, members: Members) -> Calculation:
    joined = None if spec.reaction is None else members.support(spec.reaction, "reaction")
    if joined and (joined.type, joined.link.support) != ("column", "base"):
        raise InputError(f"{joined.name} is not the base of a column.", "reaction")
    shape = shape_of(joined.piece) if joined else catalogue_shape(spec.section or "")
    joint = begin(log, spec, joined)
    if shape.family not in (*I_SHAPES, "HSS", *ROUNDS):
        raise OutOfRange("calcdoc checks the bases of I shapes, tubes and pipes only.", GUIDE)
    if joined:
        actions = _pruned(members.actions(joined, joint.method))
    else:
        assert spec.forces
        actions = _given(spec.forces)
    found = plates(spec, shape, Worked(joined.name) if joined else "input")
    base = joint.choose(found, lambda trial, each: _bears(trial, each, actions))

    t_req, f_r = _required(joint, base, actions)
    t = spec.plate.thickness or max(
        inch / 2, rounded_up(t_req, 0.125 if t_req <= 1.25 * inch else 0.25)
    )
    thinner = min(t, max(_walls(base)))
    trial = joint.trial()
    per_inch = trial.available(welds.per_length(trial, length("w", inch, "")), RUPTURE)
    w = spec.weld or max(
        welds.least_size(thinner), 3 / 16 * inch, rounded_up(f_r / per_inch * inch, 1 / 16)
    )
    joint.know(
        Value(
            "t_p",
            t,
            Length,
            "Thickness of the plate",
            "input" if spec.plate.thickness else "chosen",
        )
    )
    name = f"PL {sizes_text(log.display, t, base.B, base.N)}"

    log.heading("Base")
    if log.draws:
        log.figure(plan(log.display, base, _notes(log, base, name, w)))
    state_materials(log, base.steel)
    _know(joint, base)
    log.heading("Bearing and plate")
    plate.bearing_stress(joint, base)
    plate.cantilevers(joint, base)
    joint.governing(actions, lambda j, a: _guarded(j, lambda: _steel(j, base, a)))
    log.heading("Weld to the column")
    joint.show(
        fillet := Value("w", w, Length, "E70 fillet, all round", "input" if spec.weld else "chosen")
    )
    welds.check_size(joint, fillet, thinner)
    joint.know(_column_steel(spec, shape.family in ROUNDS, joined))
    joint.governing(actions, lambda j, a: _weld(j, base, a))
    try:
        anchorage.check(joint, base, _factored(joint, base, actions, joined, members))
    except OutOfRange as error:
        if "rod-tension" in log.checks or any(each.along or each.across for each in actions):
            log.not_checked("anchorage", "Anchorage and shear", str(error), error.clause)
        elif joined or any(each.moment_x or each.moment_y for each in actions):
            log.assume("The rods are idle under the factored loads too.")
    if joined and (torque := max(abs(action.on_plan) for action in actions)) > 1e-6:
        reason = f"{literal(joined.name)} also has a torque of {log.display.text(torque, Moment)}."
        log.not_checked("other-forces", "The rest of the reaction", reason, STATICS)

    for value, key in ((base.N, "N"), (base.B, "B"), (joint.values["t_p"], "t"), (fillet, "w")):
        log.publish(value, key)
    if "base" not in log.checks and "plate-bending" in log.checks:
        log.publish(Value("t_req", t_req, Length))
    log.assume(
        "A column bears on its base plate, and that on grout at least as strong as the concrete.",
        common=True,
    )
    if not spec.anchors:
        log.require("Provide at least four anchor rods, for erection.")
    log.require(
        "Design the pier or footing" + ", no smaller than the plate" * (not spec.pier) + "."
    )
    return joint.finish(name, base.steel.name, joined)
