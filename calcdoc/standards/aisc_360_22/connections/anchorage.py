"""How a base's uplift and shear reach the concrete, under factored loads."""

import math
from collections.abc import Sequence

from calcdoc.record import STATICS, Log, OutOfRange, Value
from calcdoc.standards.aisc_360_22.connections import anchors
from calcdoc.standards.aisc_360_22.connections import base as plate
from calcdoc.standards.aisc_360_22.connections.base import Base, TooSmall
from calcdoc.standards.aisc_360_22.connections.base_inputs import BasePlate
from calcdoc.standards.aisc_360_22.connections.joint import (
    Joint,
    length,
)
from calcdoc.standards.aisc_360_22.connections.sources import ACI, GUIDE
from calcdoc.standards.joints import Action
from calcdoc.units import Force, Number


def _by_friction(joint: Joint, base: Base, action: Action) -> bool:
    spec, V = base.spec, joint.values["V"]
    if not spec.friction or action.down <= 0 or action.seismic:
        return False
    joint.know(Value("mu", spec.friction, Number, "Coefficient of friction"))
    joint.know(Value("P", action.down, Force, "Compression", base.source))
    formula = '0.65 * min(mu * P, 0.2 * f_prime_c * N * B, "0.8 ksi" * N * B)'
    V_f = joint.let("V_f", formula, "Friction, reduced as for an anchor in shear", STATICS, Force)
    if V > V_f and (spec.anchors or spec.shear_lug):
        return joint.log.test("V <= V_f", [V, V_f], "", "Friction is not enough", STATICS)
    joint.log.check("friction", "Shear, by friction", V, V_f, STATICS)
    if spec.forces:
        joint.log.assume(
            "The compression is the least that acts with the shear, which is not an earthquake's."
        )
    return True


def _shear(joint: Joint, base: Base, action: Action, tension: float) -> bool:
    """Whether the rods carry any."""
    log, spec = joint.log, base.spec
    if (size := math.hypot(action.along, action.across)) <= 1e-6:
        return False
    joint.show(V := Value("V", size, Force, "Shear", base.source))
    if _by_friction(joint, base, action):
        return False
    if spec.shear_lug:
        reason = "calcdoc does not check shear lugs."
        log.not_checked("shear-lug", "Shear lug", reason, ACI.cite("17.11"))
    elif spec.anchors:
        anchors.check_shear(joint, spec.anchors, V, tension)
        return True
    else:
        log.not_checked("shear", "Shear", "Give 'friction' or 'anchors' to carry it.", GUIDE)
    return False


def _seismic(log: Log, spec: BasePlate, action: Action) -> None:
    """Given forces may hold earthquake load, for all that is known."""
    category = spec.seismic_category
    if category in ("a", "b"):
        log.assume(f"The Seismic Design Category is {category.upper()}.")
    elif action.seismic or (spec.forces and category):
        reason = (
            "calcdoc does not check anchors for earthquake in Seismic Design Categories C to F."
        )
        reason += " In A or B, give 'seismic_category'." * (category is None)
        log.not_checked("anchor-seismic", "Seismic anchorage", reason, ACI.cite("17.10"))
    elif spec.forces:
        log.assume("The anchors carry no earthquake load in Seismic Design Categories C to F.")


def _case(joint: Joint, base: Base, action: Action, is_known: bool) -> None:
    """`is_known` if the plate was checked in these same cases, which showed how the rods pull."""
    log, rods, ratio = joint.log, base.spec.anchors, 0.0
    log.heading(f"Under {action.name or 'the factored forces'}", 2)
    try:
        pull = plate.equilibrium(joint.trial(), base, action, checks=False)
    except (OutOfRange, TooSmall) as error:
        reason = str(error) or "The plate is too small to balance the factored moment."
        log.not_checked("anchorage", "Anchorage and shear", reason, GUIDE)
        return
    if pull and rods:
        if action.down > 0 and not is_known:
            plate.equilibrium(joint, base, action, checks=False)
        T = pull.force
        joint.show(Value("T", T, Force, T.note, STATICS if action.down > 0 else T.clause))
        ratio = anchors.check_tension(joint, rods, pull)
    if _shear(joint, base, action, ratio) or pull:
        _seismic(log, base.spec, action)


def _prepare(joint: Joint, base: Base, has_moment: bool, has_rods: bool) -> None:
    if has_moment:
        plate.bearing_stress(joint, base)
    if has_rods and base.spec.anchors:
        if not base.spec.pier:
            joint.know(length("N_p", base.N, "Length of the pier, at least", False))
            joint.know(length("B_p", base.B, "Width of the pier, at least", False))
        anchors.describe(joint, base.spec.anchors)


def check(joint: Joint, base: Base, factored: Sequence[Action]) -> None:
    strength, is_known = Joint(joint.log, "lrfd", joint.values.values()), joint.method == "lrfd"
    _prepare(trial := strength.trial(), base, True, True)
    acting, names = [], set[str]()
    for action in factored:
        _case(each := trial.trial(), base, action, is_known)
        acting += [action] * bool(each.log.checks)
        names |= set(each.log.checks)
    if acting:
        joint.log.heading("Anchorage and shear, at strength level")
        has_moment = not is_known and any(each.moment_x or each.moment_y for each in acting)
        _prepare(strength, base, has_moment, any(name.startswith("anchor-") for name in names))
        strength.governing(acting, lambda each, action: _case(each, base, action, is_known))
