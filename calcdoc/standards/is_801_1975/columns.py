"""Beams and columns that may buckle, under this edition."""

import math

from calcdoc.record import GEOMETRY, STATICS, Log, Value
from calcdoc.sections.thin import ThinSection
from calcdoc.sections.thin.elements import between, cross, heading
from calcdoc.sections.thin.forms import Form, compressed_inertia, form
from calcdoc.standards.cold_formed.beams import face_x
from calcdoc.standards.cold_formed.curves import stress_curve
from calcdoc.standards.cold_formed.design import FormedDesign
from calcdoc.standards.cold_formed.rules import as_value, work
from calcdoc.standards.cold_formed.stiffeners import geometric
from calcdoc.standards.demands import Forces, Member
from calcdoc.standards.is_801_1975 import buckling
from calcdoc.standards.is_801_1975.materials import E, G, sheet_steel
from calcdoc.standards.is_801_1975.options import Options
from calcdoc.standards.is_801_1975.rules import Rules801
from calcdoc.standards.is_801_1975.source import SECONDARY
from calcdoc.ties import greatest
from calcdoc.units import Inertia, Length, Moment, Number, Stress, mm

TWISTING = SECONDARY.cite("6.6.1.2")


def end_moments(ends: tuple[float, float] | None, peak: float) -> tuple[Value, Value] | None:
    """M_1 and M_2 as the standard signs them, if no moment between the ends is larger."""
    if not ends or max(map(abs, ends)) < peak * (1 - 1e-6):
        return None
    small, large = sorted(ends, key=abs)
    note = "Smaller end moment, positive in reverse curvature"
    M_1 = Value("M_1", -small * math.copysign(1, large) or 0.0, Moment, note, STATICS)
    return M_1, Value("M_2", abs(large), Moment, "Larger end moment", STATICS)


class Buckling801(FormedDesign):
    options: Options

    def __init__(self, section: ThinSection, options: Options) -> None:
        super().__init__(section, Rules801(sheet_steel(options.material)), options)

    def _gradient(self, log: Log, forces: Forces) -> Value:
        segment, cite = forces.segment, self.cites["lateral"]
        if forces.compression:
            return log.given("C_b", 1, Number, "With axial compression", SECONDARY.cite("6.7"))
        if segment.C_b:
            given = as_value(segment.C_b)
            if given <= 2.3:
                return given
            return log.let("C_b_max", "min(C_b, 2.3)", [given], "Greatest allowed", cite, Number)
        peak = segment.moments[0] if segment.moments else forces.moment_x
        if not segment.cantilever and (ends := end_moments(segment.end_moments, peak)):
            return work(log, buckling.gradient, *ends)
        return log.given("C_b", 1, Number, "No allowance for moment gradient", cite)

    def lateral_stress(self, log: Log, shape: Form, forces: Forces) -> Value:
        rule = buckling.zee_lateral_stress if shape == "zee" else buckling.lateral_stress
        gross, L_b, F_y = self.gross, forces.segment.length, self.steel.F_y
        C_b, section = self._gradient(log, forces), self.section
        if section.is_symmetric(1, -1) or section.is_symmetric(-1, -1):
            S_x = gross.modulus(log, "x")
            lamb = work(log, buckling.beam_slenderness, L_b, S_x, gross.depth, gross.I_y)
        else:
            face = face_x(forces)
            fiber = section.box.bottom if forces.hogging else section.box.top
            note = "Centroid to compression face"
            c = geometric("c_c", abs(fiber - section.properties.y), Length, note)
            note = "Of the part in compression, about y"
            I_yc = geometric("I_yc", compressed_inertia(section, face), Inertia, note)
            lamb = work(log, buckling._unequal_slenderness, L_b, gross.I_x, c, gross.depth, I_yc)
        stress = work(log, rule, lamb, C_b, E, F_y)

        def curve(x: float) -> float:
            return min(rule(x, float(C_b), float(E), float(F_y)), self.steel.f_b)

        def draw() -> None:
            caption = f"Lateral buckling, with Cb = {log.display.number(C_b, Number, 3)}"
            stress_curve(log, caption, "Lateral slenderness, L²S/(dI)", curve, lamb, 30_000)

        if self.options.curves:
            self.memo.once(log, ("lateral curve", lamb, C_b), draw)
        return stress

    def greatest_slenderness(self) -> int:
        return 200

    def is_stocky(self, Q: float) -> bool:
        return Q >= 1 and min(sheet.t for sheet in self.section.sheets) >= 2.29 * mm * (1 - 1e-9)

    def flexural_stress(self, log: Log, Q: float, lamb: float) -> Value:
        return work(log, buckling.column_stress, lamb, Q, E, self.steel.F_y, self.is_stocky(Q))

    def column_stress(self, log: Log, member: Member, Q: Value, lamb: Value) -> Value:
        F_a = self.flexural_stress(log, Q, lamb)

        def draw() -> None:
            caption, quiet = (
                f"Flexural buckling for Q = {log.display.number(Q, Number, 3)}",
                log.trial(),
            )
            label = "Slenderness, KL/r"
            stress_curve(
                log, caption, label, lambda x: self.flexural_stress(quiet, Q, x), lamb, 200
            )

        if self.options.curves and lamb:
            self.memo.once(log, ("column curve", lamb), draw)
        if sigma := self._twisting(log, member, lamb):
            F_a2 = work(log, buckling.twisting_stress, sigma, Q, self.steel.F_y)
            note, cite = "Allowable axial stress", TWISTING if F_a2 < F_a else F_a.clause
            F_a = log.let("F_a", "min(F_a1, F_a2)", [F_a, F_a2], note, cite, Stress)
        if self.options.role == "secondary":
            log.assume("The member is a secondary one.")
            axes = self.buckling_axes(log, member)
            _, K, L, r = greatest(axes, key=lambda a: a[1] * a[2] / a[3], default=("", 1, 0, 1))
            # The allowance stands in place of the ends' restraint, so it is not added to it.
            if K >= 1 and L / r > 120:
                F_a = work(log, buckling.secondary_stress, F_a, L, r)
        return F_a

    def may_twist(self, member: Member) -> bool:
        return bool(self.restrained(member).L_z) and form(self.section) not in ("box", "pipe")

    def is_eccentric(self) -> bool:
        """Whether the shear centre is off the centroid."""
        x_0, y_0, _, _ = self.gross.torsion
        return math.hypot(x_0, y_0) > 0.005 * self.gross.r_x

    def _twisting(self, log: Log, member: Member, lamb: Value) -> Value | None:
        """The elastic stress of a buckle that twists, where there may be one."""
        if not self.may_twist(member):
            if form(self.section) not in ("box", "pipe", "deck"):
                log.require("Hold the member against twisting along its whole length.")
            return None
        gross, (x_0, y_0, J, C_w) = self.gross, self.gross.torsion
        e_0 = x_0 if abs(x_0) >= abs(y_0) else y_0
        if gross.I_xy or (x_0 and y_0):
            e_0 = log.let("e_0", "sqrt(x_0**2 + y_0**2)", [x_0, y_0], "Offset", GEOMETRY, Length)
        r_0 = work(log, buckling.polar_radius, gross.r_x, gross.r_y, e_0)
        twist = G, J, E, C_w, member.K_z, member.L_z, gross.A, r_0
        sigma_t = work(log, buckling.torsional_stress, *twist)
        if not self.is_eccentric():
            verdicts = "It twists before it bends", "It bends before it twists"
            test = f"sigma_t * {lamb.symbol}**2 < pi**2 * E"
            twists = self.memo.test(log, test, [sigma_t, lamb, E], *verdicts, TWISTING)
            return sigma_t if twists else None
        symmetric = self._about_symmetry(log, member)
        if symmetric is None:
            reason = (
                "The rule covers sections with an axis of symmetry. Brace this one against twist."
            )
            log.not_checked("torsional-flexural", "Torsional-flexural buckling", reason, TWISTING)
            return None
        if not symmetric:
            return sigma_t
        return work(log, buckling.coupled_stress, symmetric, sigma_t, e_0, r_0, E)

    def _about_symmetry(self, log: Log, member: Member) -> float | None:
        """The slenderness about the principal axis through the shear centre, if one is."""
        section, gross = self.section, self.gross
        offset = between(section.properties[1:3], section.torsion[:2])
        x, y = (member.K_x, member.L_x), (member.K_y, member.L_y)
        first = section.principal.angle if gross.I_xy else 0.0
        for index, angle in enumerate((first, first + math.pi / 2)):
            if abs(cross(heading(angle), offset)) > 0.005 * math.hypot(*offset):
                continue
            if not gross.I_xy:
                axis, (K, L), r = (("x", x, gross.r_x), ("y", y, gross.r_y))[index]
            else:
                axis, (K, L) = str(index + 1), greatest((x, y), key=math.prod)
                I, note = gross.principal(log, "-" if index else "+"), "About the axis of symmetry"
                r = log.let(f"r_{axis}", f"sqrt({I.symbol} / A)", [I, gross.A], note, GEOMETRY)
            return L and self.ratio(log, axis, K, L, r)
        return None
