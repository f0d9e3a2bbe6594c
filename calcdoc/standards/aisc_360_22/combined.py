"""Chapter H: which forces interact, and under which analysis."""

from calcdoc import ties
from calcdoc.record import STATICS, Log, OutOfRange, Value
from calcdoc.sections.rolled_angles import principal
from calcdoc.standards.aisc_360_22 import (
    compression,
    flexure,
    holes,
    interaction,
    shear,
    sway,
    tension,
    torsion,
)
from calcdoc.standards.aisc_360_22.amplification import required_moment
from calcdoc.standards.aisc_360_22.basis import Axis, Basis, Unstable, valued
from calcdoc.standards.aisc_360_22.flexure_angles import Sense
from calcdoc.standards.aisc_360_22.interaction import Term
from calcdoc.standards.aisc_360_22.options import Options
from calcdoc.standards.aisc_360_22.source import AISC
from calcdoc.standards.aisc_360_22.sway import Analysis
from calcdoc.standards.demands import Forces, Member
from calcdoc.units import Force, Moment


class Combined:
    """One member's interaction checks. They raise `Unstable`."""

    def __init__(self, basis: Basis, options: Options, member: Member) -> None:
        self.basis, self.options, self.member = basis, options, member

    def check(self, log: Log, forces: Forces) -> None:
        basis, member = self.basis, self.member
        if sway.axes(member, forces):
            self._swaying(log, forces)
        else:
            self._interaction(log, forces, Analysis())
        if forces.torsion and not basis.is_hollow:
            title = "Torsion with other forces"
            log.not_checked("combined", title, torsion.OPEN_SHAPE, AISC.cite("H3.3"))
        if forces.tension and (reason := tension.rupture_unknown(basis, member)):
            log.not_checked("combined", "Combined forces, rupture", reason, AISC.cite("H1.2"))
        elif holes.in_flanges(basis, member.net_area):
            self._at_holes(log, forces)

    def _at_holes(self, log: Log, forces: Forces) -> None:
        """H4. Compression only relieves the flange, which F13.1 has checked without it."""
        if forces.tension and forces.moment_x:
            basis, member = self.basis, self.member
            P_r = valued(forces.tension, "P_r", Force, "Axial force")
            M_r = valued(forces.moment_x, "M_x", Moment, "Moment about x")
            axial = Term(P_r, tension.rupture(log, basis, member))
            interaction.at_holes(log, axial, Term(M_r, flexure.at_holes(log, basis, member)))

    def _swaying(self, log: Log, forces: Forces) -> None:
        basis, member = self.basis, self.member
        log.heading("Sway, by the effective length method", 2)
        log.assume(
            "AISC 360-22: a member that sways steadies no gravity load but its own, unless its "
            "`K` allows for it.",
            common=True,
        )
        needs_both = sway.needs_direct_analysis(log, basis, member, forces)
        self._worst(log, sway.trials(member, forces, None))
        if needs_both:
            log.heading("Sway, by the direct analysis method", 2)
            tau_b = sway.stiffness_reduction(log, basis, forces.compression)
            self._worst(log, sway.trials(member, forces, tau_b))

    def _worst(self, log: Log, trials: list[tuple[Forces, Analysis]]) -> None:
        def severity(each: tuple[Forces, Analysis]) -> tuple[int, float]:
            trial = log.trial()
            try:
                self._interaction(trial, *each)
            except Unstable:
                return 3, 0.0
            found = trial.checks["combined"]
            return (0, 0.0) if found.is_limit else found.severity

        self._interaction(log, *(ties.greatest(trials, severity) if trials[1:] else trials[0]))

    def _interaction(self, log: Log, forces: Forces, analysis: Analysis) -> None:
        basis, member = self.basis, self.member
        axial, moments = self._axial(log, forces, analysis), self._moments(log, forces, analysis)
        normal = [axial, *moments] if axial else moments
        if forces.torsion and basis.is_hollow:
            T_r = valued(forces.torsion, "T_r", Moment, "Torque")
            torque = Term(T_r, torsion.strength(log, basis, member).value)
            if interaction.torsion_matters(log, torque):
                shears = [
                    Term(V_r, shear.strength(log, basis, member, along).value)
                    for along, V_r in shear.acting(log, basis, forces).items()
                ]
                interaction.with_torsion(log, normal, shears, torque, analysis)
                return
            if len(normal) < 2:
                interaction.torsion_negligible(log, torque)
        if len(normal) > 1 and basis.is_angle:
            interaction.unsymmetric(log, normal, analysis)
        elif len(normal) > 1:
            action = "Tension" if forces.tension else "Compression"
            title = f"{action} and bending" if axial else "Bending about both axes"
            interaction.flexure_and_axial(log, title, axial, moments, analysis)

    def _axial(self, log: Log, forces: Forces, analysis: Analysis) -> Term | None:
        if not (P_r := forces.compression or forces.tension):
            return None
        member = self.member if analysis.tau_b is None else sway.at_own_length(self.member, forces)
        chapter = compression if forces.compression else tension
        P_c = chapter.strength(log, self.basis, member).value
        return Term(valued(P_r, "P_r", Force, "Axial force"), P_c)

    def _principal(self, log: Log, forces: Forces, required: dict[Axis, Value]) -> list[Term]:
        """Two moments may cancel about a principal axis, so each is tried alone as well."""
        basis, member = self.basis, self.member
        if holes.in_flanges(basis, member.net_area):
            raise OutOfRange(holes.IN_FREE_ANGLE, AISC.cite("F13.1"))
        segment = flexure.free_length(basis, member, forces)
        signs = {axis: 1 if flexure.presses_stem(basis, axis, forces) else -1 for axis in required}

        def resolved(log: Log, moments: dict[Axis, Value]) -> list[Term]:
            axes, terms = principal(log, basis.shape), []
            parts = {
                "w": {"x": (1, axes.c_a), "y": (-1, axes.s_a)},
                "z": {"x": (1, axes.s_a), "y": (1, axes.c_a)},
            }
            for about, by in parts.items():
                own = [(signs[a] * by[a][0], M, valued(by[a][1])) for a, M in moments.items()]
                toe = sum(sign * M * share for sign, M, share in own) > 0
                texts = [f"{M.symbol} * {share.symbol}" for _, M, share in own]
                opposed = own[0][0] != own[-1][0]
                formula = f"abs({' - '.join(texts)})" if opposed else " + ".join(texts)
                using, note = [*moments.values(), *axes], f"Moment about {about}"
                M_r = log.let(f"M_r{about}", formula, using, note, STATICS, Moment)
                M_c = flexure.about_principal(log, basis, Sense(about, toe), segment).value
                terms.append(Term(M_r, M_c))
            return terms

        def ratio(moments: dict[Axis, Value]) -> float:
            return sum(M_r / M_c for M_r, M_c in resolved(log.trial(), moments))

        return resolved(
            log, ties.greatest([required, *({a: M} for a, M in required.items())], ratio)
        )

    def _moments(self, log: Log, forces: Forces, analysis: Analysis) -> list[Term]:
        acting: dict[Axis, float] = {"x": forces.moment_x, "y": forces.moment_y}
        terms, axes = [], [axis for axis, M in acting.items() if M or axis == analysis.leaning]
        if self.basis.is_angle and flexure.free_length(self.basis, self.member, forces).length:
            given = self.basis, self.options, self.member, forces
            required = {axis: required_moment(log, *given, axis, analysis) for axis in axes}
            return self._principal(log, forces, required) if required else []
        for axis in axes:
            M_c = flexure.strength(log, self.basis, self.member, axis, forces).value
            given = self.basis, self.options, self.member, forces
            terms.append(Term(required_moment(log, *given, axis, analysis), M_c))
        return terms
