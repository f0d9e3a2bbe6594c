"""`type: bolted-joint`, J3."""

from collections.abc import Iterator
from math import pi
from typing import Annotated, Literal

from calcdoc.errors import InputError
from calcdoc.inputs import Positive, choice
from calcdoc.record import GEOMETRY, STATICS, Calculation, Log, Value, clause
from calcdoc.standards.aisi_s100_16.connections.basis import (
    THICKEST,
    Basis,
    Factors,
    Sheet,
    cited,
    within,
)
from calcdoc.standards.aisi_s100_16.connections.inputs import Joint
from calcdoc.standards.aisi_s100_16.connections.pattern import check_distances, draw, pattern
from calcdoc.standards.aisi_s100_16.connections.rupture import check_rupture
from calcdoc.standards.aisi_s100_16.source import AISI, ONE_SOURCE
from calcdoc.units import Area, Force, Length, Number, Stress, inch, ksi

BOLT = Factors(2.00, 0.75)
GRADES = {
    "a307": ((40, 24, 24), (45, 27, 27)),
    "a325": (None, (90, 54, 68)),
    "a354-bd": ((101, 61, 61), (113, 68, 84)),
    "a449": ((81, 48, 48), (90, 54, 68)),
    "a490": (None, (113, 68, 84)),
}
"""Table J3.4-1, in ksi, under 1/2 in and from there: tension, shear, and with threads excluded."""
MODIFIERS = {
    "standard": (0.75, 1.33),
    "oversized": (0.70, 1.10),
    "slot-along": (0.70, 1.10),
    "slot-across": (0.55, 0.90),
}
"""m_f of an outer sheet without both washers, and of the inner sheet in double shear."""


class BoltedJoint(Joint):
    """Two parts joined by bolts, in shear, tension or both."""

    diameter: Positive[Length]
    """Of the bolts."""
    grade: Annotated[Literal["a307", "a325", "a354-bd", "a449", "a490"], choice]
    """`A307`, `A325`, `A354 BD`, `A449` or `A490`."""
    threads_excluded: bool = False
    """No thread lies in a shear plane."""
    washers: bool = False
    """There is one under both the head and the nut."""
    holes: Annotated[Literal["standard", "oversized", "slot-along", "slot-across"], choice] = (
        "standard"
    )
    """`standard`, `oversized`, or short slots, `slot-along` or `slot-across` the shear."""
    hole: Positive[Length] | None = None
    """The diameter, or a slot's length. By default that of a standard hole."""
    double_shear: bool = False
    """There are two of the first part, one on each side of the second."""
    deformation: bool = True
    """The holes must not stretch in service, so J3.3.2 applies too."""
    pull_over: Positive[Force] | None = None
    """In tension, one bolt's available strength against pulling through the sheet, from tests or
    analysis. Without it, that is NOT CHECKED."""

    def faults(self) -> Iterator[InputError]:
        yield from super().faults()
        if self.holes != "standard" and not self.hole:
            yield InputError("'hole' is required unless the holes are standard.", "holes")
        if self.hole and self.hole < self.diameter:
            yield InputError("is smaller than the bolt.", "hole")
        if self.holes == "standard" and not within(0, self.hole or 0, self.standard_hole * 1.02):
            yield InputError("is larger than a standard hole. Say which kind, as 'holes'.", "hole")
        if not GRADES[self.grade][self.is_large]:
            yield InputError("this grade is not made under 1/2 in.", "grade")

    @property
    def is_large(self) -> bool:
        return within(0, inch / 2, self.diameter)

    @property
    def standard_hole(self) -> float:
        parts = 8 if within(0, inch, self.diameter) else 16 if self.is_large else 32
        return self.diameter + inch / parts


@clause(AISI, "Table J3.3.1-1")
def _bearing_factor(d: Length, t: Length) -> Number:
    if d / t < 10:  # Thick sheet
        C = 3.0  # Bearing factor
    elif d / t <= 22:  # Intermediate sheet
        C = 4 - 0.1 * d / t  # Bearing factor
    else:  # Thin sheet
        C = 1.8  # Bearing factor
    return C


@clause(ONE_SOURCE, "Table J3.3.1-1")
def _loose_bearing_factor(d: Length, t: Length) -> Number:
    if d / t < 7:  # Thick sheet
        C = 3.0  # Bearing factor
    elif d / t <= 18:  # Intermediate sheet
        C = 1 + 14 / (d / t)  # Bearing factor
    else:  # Thin sheet
        C = 1.8  # Bearing factor
    return C


@clause(AISI, "Eq. J3.3.1-1")
def _bearing(C: Number, m_f: Number, d: Length, t: Length, F_u: Stress) -> Force:
    P_nb = C * m_f * d * t * F_u  # Bearing
    return P_nb


@clause(AISI, "Eq. J3.3.2-1")
def _deformation(d: Length, t: Length, F_u: Stress) -> Force:
    P_nd = (4.64 * t / inch + 1.53) * d * t * F_u  # Bearing, without stretching the hole
    return P_nd


@clause(GEOMETRY)
def _shank(d: Length) -> Area:
    A_b = pi * d**2 / 4  # Area of the shank
    return A_b


@clause(ONE_SOURCE, "J3.4")
def _reduced_tension(F_nt: Stress, V: Force, P_avb: Force) -> Stress:
    F_prime_nt = min(1.3 * F_nt - F_nt * V / P_avb, F_nt)  # Tensile strength under the shear
    return F_prime_nt


class _Bolts(Basis):
    spec: BoltedJoint

    def __init__(self, log: Log, spec: BoltedJoint) -> None:
        super().__init__(log, spec, "bolt")
        self.d = Value("d", spec.diameter, Length, "Bolt diameter")
        self.stresses: tuple[int, ...] = GRADES[spec.grade][spec.is_large] or ()

    def _modifier(self, sheet: Sheet) -> Value:
        spec = self.spec
        loose, inner = MODIFIERS[spec.holes]
        if spec.double_shear and sheet.number == 2:
            return Value("m_f", inner, Number, "Inner sheet", ONE_SOURCE.cite("Table J3.3.1-2"))
        source = AISI if spec.holes == "standard" else ONE_SOURCE
        if spec.washers and spec.holes == "standard":
            return Value("m_f", 1, Number, "With both washers", source.cite("Table J3.3.1-2"))
        return Value("m_f", loose, Number, "Washers not counted", source.cite("Table J3.3.1-2"))

    def _thickness(self, sheet: Sheet) -> Value:
        if within(0, sheet.t, THICKEST):
            return sheet.t
        return Value("t_b", THICKEST, Length, f"Counted of {sheet.name}", AISI.cite("J3.3.1"))

    def bearing(self, sheet: Sheet) -> None:
        title, t, m_f = f"Bearing, {sheet.name}", self._thickness(sheet), self._modifier(sheet)
        if not within(0.024 * inch, t, THICKEST):
            reason = "The rule is for sheet of at least 0.024 in."
            self.log.not_checked("bearing", title, reason, AISI.cite("J3.3.1"))
            return
        factor = _bearing_factor if self.spec.holes == "standard" else _loose_bearing_factor
        rule = _bearing.citing(cited(m_f).source.cite(_bearing.citation.number))
        P_nb = self.work(rule, self.work(factor, self.d, t), m_f, self.d, t, sheet.F_u)
        self.check("bearing", title, self.force_in(sheet), P_nb, Factors(2.50, 0.60))

    def deformation(self, sheet: Sheet) -> None:
        P_nd = self.work(_deformation, self.d, self._thickness(sheet), sheet.F_u)
        title, force = f"Hole deformation, {sheet.name}", self.force_in(sheet)
        self.check("hole-deformation", title, force, P_nd, Factors(2.22, 0.65))

    def force_in(self, sheet: Sheet) -> Value:
        if not (self.spec.double_shear and sheet.number == 1):
            return self.V
        return self.log.let("V_o", "V / 2", [self.V], "Shear in each outer sheet", STATICS, Force)

    def bolt_shear(self) -> Value:
        spec = self.spec
        source = AISI if spec.grade == "a307" and spec.is_large else ONE_SOURCE
        size, note = self.stresses[1 + spec.threads_excluded] * ksi, "Shear strength of the bolt"
        F_nv = Value("F_nv", size, Stress, note, source.cite("Table J3.4-1"))
        formula, note = "2 * " * spec.double_shear + "A_b * F_nv", "Bolt in shear"
        using = [self.work(_shank, self.d), F_nv]
        P_nvb = self.log.let("P_nvb", formula, using, note, source.cite("Eq. J3.4-1"), Force)
        if spec.threads_excluded:
            self.log.require("Keep the bolts' threads out of the shear planes.")
        return self.check("bolt-shear", note, self.V, P_nvb, BOLT)

    def bolt_tension(self, shear: Value | None) -> None:
        log, cite, title = self.log, ONE_SOURCE.cite("Eq. J3.4-1"), "Bolt in tension"
        note, table = "Tensile strength of the bolt", ONE_SOURCE.cite("Table J3.4-1")
        F = Value("F_nt", self.stresses[0] * ksi, Stress, note, table)
        F = self.work(_reduced_tension, F, self.V, shear) if shear else F
        using = [self.work(_shank, self.d), F]
        P_ntb = log.let("P_ntb", f"A_b * {F.symbol}", using, title, cite, Force)
        self.check("bolt-tension", title, self.T, P_ntb, BOLT)
        log.assume("The given tension includes any prying.")
        if self.spec.pull_over:
            P_aov = Value("P_aov", self.spec.pull_over, Force, "Available pull-over of one bolt")
            log.check("pull-over", "Pull-over", self.each(self.T), P_aov, "input")
        else:
            reason = "The specification has no rule for a bolt. Give 'pull_over'."
            log.not_checked("pull-over", "Pull-over", reason, AISI.cite("J3.4"))


def run(log: Log, spec: BoltedJoint) -> Calculation:
    joint = _Bolts(log, spec)
    source = "input" if spec.hole else ONE_SOURCE.cite("Table J3-1")
    d_h = Value("d_h", spec.hole or spec.standard_hole, Length, "Hole", source)
    at = pattern(joint, joint.d, d_h)
    draw(joint, at)
    joint.describe(joint.d, d_h)
    if joint.is_covered():
        check_distances(joint, at, AISI.cite("J3.1, J3.2"))
        if joint.V:
            log.heading("Bearing, in the weaker sheet")
            joint.in_weaker(joint.bearing)
            if spec.deformation:
                joint.in_weaker(joint.deformation)
            else:
                log.assume("The holes may stretch in service.")
            if spec.washers:
                log.require("Put a washer under each head and each nut.")
            if spec.holes == "slot-along":
                log.assume("The joint may slip to the ends of its slots.")
        log.heading("Bolts")
        shear = joint.bolt_shear() if joint.V else None
        if joint.T:
            joint.bolt_tension(shear)
        check_rupture(joint, at)
    size = log.display.text(joint.d, Length)
    return joint.finish(f"{joint.n:g} {spec.grade.upper()} bolt{'s' * (joint.n > 1)}, {size}")
