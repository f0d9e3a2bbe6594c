"""`type: wall-stud`: a stud in axial compression, braced by sheathing on both flanges."""

from collections.abc import Callable
from dataclasses import dataclass
from math import sqrt
from typing import Any

from calcdoc.errors import InputError
from calcdoc.inputs import Positive
from calcdoc.record import GEOMETRY, Calculation, Citation, Log, OutOfRange, Value, clause
from calcdoc.sections.thin import ThinSection, thin_section
from calcdoc.sections.thin.working import Gross
from calcdoc.standards.base import Design
from calcdoc.standards.cold_formed.details.edition import Edition, attempt
from calcdoc.standards.cold_formed.details.forces import Transient
from calcdoc.standards.cold_formed.steel import SheetSteel
from calcdoc.standards.demands import Forces, Member
from calcdoc.units import Area, Force, Inertia, Length, Number, Span, Stiffness, Stress


class WallStud(Transient):
    """A load-bearing stud, with its x axis along the wall and sheathing on both faces."""

    length: Positive[Span]
    """The stud's height between supports."""
    compression: Positive[Force]
    """The axial load, at service level."""
    spacing: Positive[Length]
    """Of the sheathing's attachments along the stud. For continuous attachment give 1 in, with
    `k` and `strength` for that length."""
    k: Positive[Stiffness]
    """The modulus of elastic support of one attachment and its wall material, from tests."""
    strength: Positive[Force] | None = None
    """The lateral force that one attachment can exert, from tests."""


@dataclass(frozen=True)
class Rules:
    edition: Edition
    spacing: Citation
    stiffness: Citation
    attachment: Citation
    design: Callable[[ThinSection, Any], Design]
    least_stiffness: Callable[[Log, Gross, SheetSteel, Value], float]
    """For a spacing of the attachments."""


@clause(GEOMETRY)
def greatest_spacing(
    E: Stress, I_2: Inertia, k: Stiffness, A: Area, F_y: Stress, L: Span, r_1: Length, r_2: Length
) -> tuple[Length, Length, Length]:
    a_k = 8 * E * I_2 * k / (A**2 * F_y**2)  # Spacing that the sheathing's stiffness allows
    a_r = L * r_2 / (2 * r_1)  # Spacing that halves the slenderness
    a_max = min(a_k, a_r)  # Greatest spacing
    return a_k, a_r, a_max


@clause(GEOMETRY)
def attachment_force(E: Stress, I_2: Inertia, k: Stiffness, a: Length, L: Span, P: Force) -> Force:
    """Force that each attachment must exert."""
    e: Length = L / 240  # Crookedness of the stud
    P_cr: Force = 2 * sqrt(E * I_2 * k / a)  # Buckling load on the elastic support
    if P < P_cr:  # The sheathing holds the stud
        F_min = k * e * P / (P_cr - P)
    else:  # The stud buckles along the wall
        raise OutOfRange("The stud buckles along the wall whatever the attachments' strength.")
    return F_min


def _sheathing(
    log: Log, rules: Rules, spec: WallStud, stud: Gross, steel: SheetSteel, *given: Value
) -> None:
    L, P, a, k = given
    E, F_y = steel.E, steel.F_y
    log.heading("Spacing and stiffness of the attachments")
    spacings = greatest_spacing.citing(rules.spacing)
    a_max = log.run(spacings, E, stud.I_y, k, stud.A, F_y, L, stud.r_x, stud.r_y)[-1]
    log.check(
        "attachment-spacing", "Spacing of attachments", a, a_max, rules.spacing, is_limit=True
    )
    k_min = rules.least_stiffness(log, stud, steel, a)
    log.check("sheathing-stiffness", "Stiffness of sheathing", k_min, k, rules.stiffness)
    log.publish(a_max)
    log.publish(k_min)

    log.heading("Strength of the attachments")
    name, title = "attachment-strength", "Strength of an attachment"
    with attempt(log, name, title):
        F_min = log.run(attachment_force.citing(rules.attachment), E, stud.I_y, k, a, L, P)
        log.publish(F_min)
        if spec.strength is None:
            reason = "Give 'strength', the force that one attachment can exert, from tests."
            raise OutOfRange(reason, rules.attachment)
        F = log.given("F_s", spec.strength, Force, "Strength of one attachment")
        log.check(name, title, F_min, F, rules.attachment)


def _has_two_flanges(section: ThinSection) -> bool:
    """Whether a flat lies along each face of the wall."""
    level = [flat for flat in section.flats if abs(flat.direction[1]) < 1e-9]
    faces = section.box.bottom, section.box.top
    return all(any(abs(flat.start[1] - face) < flat.t for flat in level) for face in faces)


def run(rules: Rules, log: Log, spec: Any) -> Calculation:
    section, steel = thin_section(spec.section), rules.edition.steel(spec.material)
    if not _has_two_flanges(section):
        raise InputError("a stud has a flange on each face of the wall.", "section")
    if spec.spacing > spec.length:
        raise InputError("is more than the stud's length.", "spacing")
    log.heading("Stud and sheathing")
    L = log.given("L", spec.length, Span, "Length")
    P = log.given("P", spec.compression, Force, "Axial compression")
    a = log.given("a", spec.spacing, Length, "Spacing of the attachments")
    k = log.given("k", spec.k, Stiffness, "Modulus of elastic support")
    log.require("Attach sheathing to both flanges, so that it keeps the stud from twisting.")
    log.assume("The ends are pinned, and the load is axial: no pressure bends the wall.")
    if spec.wind_or_earthquake:
        log.require("Check the forces without wind or earthquake in a separate calculation.")

    K = Value("K", 1.0, Number, "Length factor, pinned ends")
    member = Member(L, L, a, Value("L_z", 0.0, Span, "Unbraced, twisting"), K, K, K)
    design = rules.design(section, spec)
    design.describe(log, member, ["compression"])
    log.heading("Proportions")
    with attempt(log, "proportions", "Proportions"):
        design.requirements(log, member, ["compression"])
    log.heading("Compression")
    with attempt(log, "compression", "Compression"):
        design.compression(log, member, Forces(compression=P, transient=spec.wind_or_earthquake))
    _sheathing(log, rules, spec, Gross(section), steel, L, P, a, k)
    return log.finish(section=section.name, material=steel.name)
