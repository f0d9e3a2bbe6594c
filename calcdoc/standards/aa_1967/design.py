"""One section in one alloy, checked for each limit state."""

from collections.abc import Collection
from functools import cached_property
from math import inf

from calcdoc.errors import InputError
from calcdoc.record import Check, Log, OutOfRange, Value
from calcdoc.record.value import Reference
from calcdoc.sections.extruded import CrossSection
from calcdoc.standards.aa_1967 import axial, bending, combined, deflection, holes, shear, stiffeners
from calcdoc.standards.aa_1967.description import describe, describe_section
from calcdoc.standards.aa_1967.fatigue import check_cycles
from calcdoc.standards.aa_1967.geometry import Geometry
from calcdoc.standards.aa_1967.metal import Metal
from calcdoc.standards.aa_1967.options import Options
from calcdoc.standards.aa_1967.plausibility import check_strengths
from calcdoc.standards.aa_1967.source import AA
from calcdoc.standards.aa_1967.working import Working, as_value
from calcdoc.standards.aluminum.geometry import AXES, Axis
from calcdoc.standards.base import Design
from calcdoc.standards.demands import Forces, LimitState, Member
from calcdoc.ties import greatest
from calcdoc.units import Moment, Weight, inch, lb

DENSITY = 0.1 * lb / inch**3
"""The specifications give none. The listed alloys are within 5 % of this."""


def _matters(log: Log, check: Check) -> bool:
    """Its curve is worth the space: it is the worst so far, or uses over half the strength."""
    worst = greatest([check, *log.checks.values()], lambda each: each.severity)
    return worst is check or (check.ratio or 0) > 0.5


class AluminumDesign(Design):
    def __init__(self, options: Options, section: CrossSection) -> None:
        self.options, self.geometry = options, Geometry(section)
        size = section.depth if section.shape == "pipe" else inf
        self.metal = Metal(options.material, section.thicknesses, pipe_size=size)
        self.name, self.material, self.depth = section.name, self.metal.name, section.depth
        note = "Own weight, at 0.1 lb/in³"
        self.weight = Value("w_s", DENSITY * section.properties.A, Weight, note, "geometry")
        self._recorded: Working | None = None
        self._refuse_what_cannot_be_used()

    def _refuse_what_cannot_be_used(self) -> None:
        options, geometry = self.options, self.geometry
        if options.stiffeners and not stiffeners.stiffened_web(geometry):
            raise InputError("need a shape with one upright web between flanges.", "stiffeners")
        if options.effective_ry:
            section = geometry.section
            flanged = section.shape in ("i", "channel", "lipped-channel")
            about = geometry.bending("x", False)
            if not (geometry.has_stem(about) or (flanged and geometry.has_single_web(about))):
                cause = "is for an I or a channel, a tee or an angle, with its web upright."
                raise InputError(cause, "effective_ry")
        if options.welded and (options.welded.area or 0) > geometry.A * 1.001:
            raise InputError("is more than the area of the section.", "welded", "area")
        for axis in AXES:
            gross = max(geometry.bending(axis, negative).S_t for negative in (False, True))
            if (holes.given_modulus(options, axis) or 0) > gross * 1.001:
                raise InputError("is more than the gross section modulus.", holes.KEYS[axis])

    @cached_property
    def _quiet(self) -> Working:
        return Working(Log(recording=False), self.metal, self.geometry, self.options, None)

    def _on(self, log: Log) -> Working:
        if not log.recording:
            return self._quiet
        if not self._recorded or self._recorded.log is not log:
            self._recorded = Working(log, self.metal, self.geometry, self.options, self._quiet)
        return self._recorded

    def describe(self, log: Log, member: Member, states: Collection[LimitState]) -> None:
        describe(self._on(log), member, states)

    def properties(self, log: Log) -> None:
        describe_section(log, self.geometry, self.metal)

    def _rigidity(self, log: Log, moment: float, axis: Axis, negative: bool) -> tuple[Value, Value]:
        w, M = self._on(log), as_value(moment, "M_s", Moment, "Service moment")
        about = self.geometry.bending(axis, negative)
        key = "inertia", about.toward, float(M)
        return deflection.modulus(w), w.once(key, lambda: deflection.inertia(w, about, M))

    def rigidity(self, log: Log, moment: float, hogging: bool) -> tuple[float, float]:
        return self._rigidity(log, moment, "x", hogging)

    def rigidity_y(self, log: Log, moment: float, negative: bool) -> tuple[float, float]:
        return self._rigidity(log, moment, "y", negative)

    def axial_rigidity(self) -> float:
        return deflection.modulus(self._quiet) * self.geometry.A

    def requirements(self, log: Log, member: Member, states: Collection[LimitState]) -> None:
        check_cycles(log, self.options.cycles, bool(self.options.welded))
        check_strengths(log, self.metal)
        stiffeners.check_layout(log, self.options, member, states)

    def tension(self, log: Log, member: Member, forces: Forces) -> None:
        w = self._on(log)
        A = axial.tension_area(w, member)
        F_t = axial.tension_stress(w, A)
        cited = F_t.clause
        if not member.net_area:
            log.require("Check the net section in tension at any holes, with the joint (5.1.6).")
        if self.geometry.section.shape == "angle" and not member.shear_lag:
            log.require("Check an angle that is held by one leg for its effective section (5.1.7).")
        T_a = w.let("T_a", "F * A", "Allowable tension", cited, F=F_t, A=A)
        log.check("tension", "Tension", w.load(forces, forces.tension), T_a, cited)

    def _check_strut(
        self,
        log: Log,
        member: Member,
        name: str,
        title: str,
        pair: tuple[Value, float],
        cited: Reference,
    ) -> Check:
        """Twisting can only weaken it, so a shape that 3.4.8 bars may fail but cannot pass."""
        if self.geometry.twists_as_column and member.L_z and pair[0] <= pair[1]:
            return log.not_checked(name, title, axial.TWISTING, AA.cite("3.4.8"))
        return log.check(name, title, *pair, cited)

    def compression(self, log: Log, member: Member, forces: Forces) -> None:
        w = self._on(log)
        if self.geometry.twists_as_column and not member.L_z:
            log.require("Hold the column against twisting along its whole length (3.4.8).")
        F_a = axial.column_stress(w, member)
        cited = F_a.source
        P_a = w.let("P_a", "F * A", "Allowable load", cited, F=F_a.stress, A=self.geometry.A)
        pair = w.load(forces, forces.compression), P_a
        check = self._check_strut(log, member, "compression", "Compression", pair, cited)
        w.stresses.draw(F_a, _matters(log, check))

    def _bending(self, log: Log, member: Member, forces: Forces, axis: Axis, title: str) -> Value:
        w = self._on(log)
        it = bending.bent(w, member, forces, axis)
        F_c = bending.compression_stress(w, it)
        (F_t, S_t), S_c = bending.tension_stress(w, member, it), it.bending.S_c
        governing = F_c if F_c.stress * S_c <= F_t.stress * S_t else F_t
        cited = governing.source
        formula = "min(F_c, F_t) * S_c" if S_c is S_t else "min(F_c * S_c, F_t * S_t)"
        using = {"F_c": F_c.stress, "F_t": F_t.stress, "S_c": S_c, "S_t": S_t}
        M_a = w.let(f"M_a{axis}", formula, "Allowable moment", cited, **using)
        if self.geometry.section.shape == "hat" and it.segment.length:
            log.require("Hold the hat's flanges against spreading and swaying.")
        M = w.load(forces, it.moment)
        welds = self.options.welded
        if welds and welds.at == "pinned-ends" and not it.clear_of_welds:
            log.note("An end carries moment, so the stresses at a weld are used.", AA.cite("7.1.2"))
            if M <= M_a:
                reason = "There is moment at a support, so the welds are not at pins."
                raise OutOfRange(f"{reason} Give welded: ends.", AA.cite("7.1.5"))
        check = log.check(f"bending-{axis}", title, M, M_a, cited)
        curved = governing if governing.point else F_c
        w.stresses.draw(curved, curved is governing and _matters(log, check))
        return M

    def bending_x(self, log: Log, member: Member, forces: Forces) -> None:
        if forces.segment.C_b not in (None, 1):
            log.note(
                "This edition has no `C_b`. The keys effective_ry and kb take its place.",
                AA.cite("4.9"),
            )
        if self.options.kb and self.geometry.has_stem(self.geometry.bending("x", False)):
            log.note("A tee or an angle gains nothing from `k_b`.", AA.cite("4.9"))
        M = self._bending(log, member, forces, "x", "Bending")
        stiffeners.check_horizontal(log, self._on(log), M, forces.hogging)

    def bending_y(self, log: Log, member: Member, forces: Forces) -> None:
        self._bending(log, member, forces, "y", "Bending about y")

    def _allowable_shear(self, w: Working, member: Member, along: Axis) -> Value:
        (F_s, A_v), symbol = shear.in_shear(w, member, along), "V_a" + "x" * (along == "x")
        return w.let(symbol, "F * A", "Allowable shear", F_s.source, F=F_s.stress, A=A_v)

    def shear(self, log: Log, member: Member, forces: Forces) -> None:
        w = self._on(log)
        normal = forces.tension or forces.compression or forces.moment_x or forces.moment_y
        interacts = (normal or combined.shears_meet(w, forces)) and not forces.torsion
        for along, V in combined.shears(w, forces):
            name, title = ("shear", "Shear") if along == "y" else ("shear-x", "Shear along x")
            V_a = self._allowable_shear(w, member, along)
            # A case that is here for its interaction need not repeat a check that it cannot govern.
            if interacts and log.recording and V <= w.sheared.get((along, V_a), 0):
                continue
            w.sheared[along, V_a] = V
            check = log.check(name, title, V, V_a, V_a.clause)
            w.stresses.draw(shear.in_shear(w, member, along).allowable, _matters(log, check))
            if along == "y":
                stiffeners.check_vertical(log, w, member, V)
        if interacts:
            self._with_shear(log, member, forces)

    def _with_shear(self, log: Log, member: Member, forces: Forces) -> None:
        title, cited = "Shear with other stresses", AA.cite("4.3")
        try:
            total = combined.with_shear(self._on(log), member, forces)
        except OutOfRange as error:
            log.not_checked("combined", title, str(error), error.clause)
            return
        if forces.compression:
            self._check_strut(log, member, "combined", title, (total, 1.0), cited)
        else:
            log.check("combined", title, total, 1.0, cited)

    def torsion(self, log: Log, member: Member, forces: Forces) -> None:
        w = self._on(log)
        F_s, Z_t = shear.in_torsion(w, member)
        cited = AA.cite("4.2") if self.geometry.section.shape == "pipe" else F_s.source
        M_ta = w.let("M_ta", "F * Z", "Allowable torque", cited, F=F_s.stress, Z=Z_t)
        check = log.check("torsion", "Torsion", w.load(forces, forces.torsion), M_ta, cited)
        w.stresses.draw(F_s, _matters(log, check))

    def combined(self, log: Log, member: Member, forces: Forces) -> None:
        w, count = self._on(log), bool(forces.moment_x) + bool(forces.moment_y)
        if forces.compression and count:
            total, clause = combined.compression_side(w, member, forces)
            title = "Compression and bending"
            self._check_strut(log, member, "combined", title, (total, 1.0), AA.cite(clause))
        elif count == 2:
            total, clause = combined.compression_side(w, member, forces)
            log.check("combined", "Bending about both axes", total, 1.0, AA.cite(clause))
        if count + bool(forces.tension) > 1:
            total = combined.tension_side(w, member, forces)
            log.check("combined", "Combined tension", total, 1.0, AA.cite("2.2"))
        # The shear check adds in the rest, but an analysis gives it only one axis at a time.
        if forces.torsion or (forces.shear and forces.moment_y and forces.first_order):
            self._with_shear(log, member, forces)

    def bearing(self, log: Log, member: Member, forces: Forces) -> None:
        w, given = self._on(log), self.options.stiffeners
        V_a = (
            self._allowable_shear(w, member, "y")
            if given and given.bearing and stiffeners.spacing_within(self.options, member)
            else None
        )
        stiffeners.check_bearing(log, w, forces, V_a)
