"""Members under axial force, and `type: section`. An edition's design derives from this."""

from abc import abstractmethod
from dataclasses import replace

from calcdoc.record import GEOMETRY, STATICS, Log, OutOfRange, Value
from calcdoc.sections.properties import report_formed
from calcdoc.sections.thin.webs import Face
from calcdoc.standards.cold_formed.beams import Beams, face_x, face_y
from calcdoc.standards.cold_formed.form_factor import form_factor, outstand_stress, weakest_outstand
from calcdoc.standards.cold_formed.rules import as_value
from calcdoc.standards.cold_formed.webs import raised
from calcdoc.standards.demands import Forces, Member
from calcdoc.ties import least
from calcdoc.units import Force, Number, Stress


def moments(forces: Forces) -> list[tuple[Face, Value]]:
    """Each moment that acts, with the face that it compresses."""
    pairs = ((face_x(forces), forces.moment_x), (face_y(forces), forces.moment_y))
    return [(face, as_value(M)) for face, M in pairs if M]


class FormedDesign(Beams):
    @abstractmethod
    def column_stress(self, log: Log, member: Member, Q: Value, lamb: Value) -> Value:
        """The allowable average stress, citing the clause that sets it."""

    @abstractmethod
    def greatest_slenderness(self) -> int: ...

    @abstractmethod
    def interaction(self, log: Log, member: Member, forces: Forces) -> None:
        """Check compression with bending."""

    def form_factor(self, log: Log) -> Value:
        return self.memo.once(log, "Q", lambda: form_factor(log, self.plates, self.gross.A))

    def restrained(self, member: Member) -> Member:
        """A continuous sheet can neither buckle in its own plane nor twist."""
        return replace(member, L_y=0.0, L_z=0.0) if self.section.pitch else member

    def ratio(self, log: Log, axis: str, K: float, L: float, r: Value) -> Value:
        """The slenderness about one axis."""
        length = as_value(L).symbol
        formula = (
            f"{length} / {r.symbol}" if K == 1 else f"{as_value(K).symbol} * {length} / {r.symbol}"
        )
        note = "Slenderness about " + ("the minor axis" if axis == "min" else axis)
        return log.let(f"lamb_{axis}", formula, [K, L, r], note, self.cites["column"], Number)

    def buckling_axes(self, log: Log, member: Member) -> list[tuple[str, float, float, Value]]:
        """Each axis that it may buckle about, with K, L and r."""
        member, gross = self.restrained(member), self.gross
        axes = [("x", member.K_x, member.L_x, gross.r_x), ("y", member.K_y, member.L_y, gross.r_y)]
        axes = [axis for axis in axes if axis[2]]
        if len(axes) == 2 and gross.I_xy:
            # The minor axis lies nearer the weaker of x and y, so that one's braces restrain it.
            _, K, L, _ = least(axes, key=lambda each: (float(f"{each[3]:.3e}"), -each[1] * each[2]))
            axes.append(("min", K, L, gross.least_radius(log)))
        return axes

    def slenderness(self, log: Log, member: Member) -> Value:
        ratios = [self.ratio(log, *axis) for axis in self.buckling_axes(log, member)]
        cite = self.cites["column"]
        if len(ratios) < 2:
            return ratios[0] if ratios else log.given("lamb", 0, Number, "Fully braced", cite)
        formula = f"max({', '.join(ratio.symbol for ratio in ratios)})"
        return log.let("lamb", formula, ratios, "Slenderness", cite, Number)

    def average_stress(self, log: Log, P: float) -> Value:
        formula = f"{as_value(P).symbol} / A"
        return log.let("f_a", formula, [P, self.gross.A], "Axial stress", STATICS, Stress)

    def axial_stress(self, log: Log, member: Member) -> Value:
        Q = self.form_factor(log)
        return self.column_stress(log, self.restrained(member), Q, self.slenderness(log, member))

    def compression(self, log: Log, member: Member, forces: Forces) -> None:
        F_a = self.axial_stress(log, member)
        formula, using = f"{F_a.symbol} * A", [F_a, self.gross.A]
        P_a = log.let("P_a", formula, using, "Allowable load", F_a.clause, Force)
        P_a = raised(log, P_a, forces.transient, self.cites["wind"])
        log.check("compression", "Compression", forces.compression, P_a, F_a.clause)
        if lamb := self.slenderness(log, member):
            limit, cite = self.greatest_slenderness(), self.cites["slenderness"]
            log.check("slenderness", "Slenderness", lamb, limit, cite, is_limit=True)
        self.plates.check_widths(log, self.plates.panels)

    def _tensile_capacity(self, log: Log, member: Member, transient: bool) -> Value:
        A, cite = as_value(member.net_area or self.gross.A), self.cites["basic"]
        if A > self.gross.A * 1.01:
            raise OutOfRange("The net area is more than the section's gross area.", cite)
        if not member.net_area:
            log.assume("No holes weaken the member in tension.")
        using = [as_value(factor) for factor in (self.steel.f_b, member.shear_lag, A) if factor]
        formula = " * ".join(value.symbol for value in using)
        T_a = log.let("T_a", formula, using, "Allowable tension", cite, Force)
        return raised(log, T_a, transient, self.cites["wind"])

    def tension(self, log: Log, member: Member, forces: Forces) -> None:
        T_a = self._tensile_capacity(log, member, forces.transient)
        log.check("tension", "Tension", forces.tension, T_a, self.cites["basic"])

    def combined(self, log: Log, member: Member, forces: Forces) -> None:
        if forces.torsion:
            raise OutOfRange("The standard has no rule for torsion with other forces.")
        if forces.compression:
            self.interaction(log, member, forces)
            return
        pairs = []
        if forces.tension:
            T_a = self._tensile_capacity(log, member, forces.transient)
            pairs.append((as_value(forces.tension), T_a))
            if member.net_area:
                log.require("Keep the holes clear of the moment: bending is on the whole section.")
        for face, M in moments(forces):
            M_a = self.strength(log, member, forces, face).M_a
            pairs.append((M, raised(log, M_a, forces.transient, self.cites["wind"])))
        formula = " + ".join(f"{force.symbol} / {allowed.symbol}" for force, allowed in pairs)
        using, cite = [value for pair in pairs for value in pair], self.cites["basic"]
        ratio = log.let("ratio", formula, using, "Sum of the stresses, as shares", cite, Number)
        title = "Tension and bending" if forces.tension else "Bending about both axes"
        log.check("combined", title, ratio, 1, cite)

    def properties(self, log: Log) -> None:
        self.introduce(log)
        report_formed(log, self.gross)
        log.heading("Proportions")
        self.check_proportions(log, ["bending-x"])
        self.plates.check_widths(log, self.plates.panels)
        for name, title, work in (
            ("bending-x", "Bending, top in compression and fully braced", self._beam_properties),
            ("compression", "Compression", self._column_properties),
        ):
            log.heading(title)
            try:
                work(log)
            except OutOfRange as error:
                log.not_checked(name, title, str(error), error.clause)

    def _beam_properties(self, log: Log) -> None:
        found = self.bending(log, "top")
        log.publish(found.S, "S_xe")
        log.heading("Stiffness under that moment")
        if self.service(log, "top", found.M_a).is_full:
            log.note("The full section counts for deflection.", GEOMETRY)
        self.check_curling(log, "top", found.M_a)

    def _column_properties(self, log: Log) -> None:
        weakest, f_b = weakest_outstand(self.plates), self.steel.f_b
        f_c = outstand_stress(log, self.plates, weakest) if weakest else f_b
        if f_c.symbol == f_b.symbol:
            note = "No unstiffened element buckles first"
            f_c = log.let("f_c", "f_b", [f_b], note, self.cites["unstiffened"], Stress)
        log.publish(f_c)
        log.publish(self.form_factor(log))
