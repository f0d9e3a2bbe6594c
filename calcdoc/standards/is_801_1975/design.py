"""A member under this edition."""

from calcdoc.record import STATICS, Citation, Log, OutOfRange, Value
from calcdoc.sections.thin.webs import Face, axis_of
from calcdoc.standards.cold_formed.design import moments
from calcdoc.standards.cold_formed.rules import work
from calcdoc.standards.cold_formed.webs import raised
from calcdoc.standards.demands import Forces, Member
from calcdoc.standards.is_801_1975 import buckling
from calcdoc.standards.is_801_1975.columns import Buckling801, end_moments
from calcdoc.standards.is_801_1975.materials import E
from calcdoc.standards.is_801_1975.source import SECONDARY
from calcdoc.units import Number, Span, Stress, mm

TITLE = "Compression and bending"
LEAST_C_M = 0.85
LOW_AXIAL = 0.15
"""Of the allowable axial stress: up to this, moments are neither amplified nor reduced."""
UNAVAILABLE = "calcdoc does not have the text of this clause."


class Design801(Buckling801):
    def beyond_scope(self, t: float) -> str:
        is_thick = t > 12.5 * mm * (1 + 1e-9)
        return "The rules are for sheet up to 12.5 mm thick." if is_thick else ""

    def check_box(self, log: Log, L_b: Value, b: Value) -> None:
        cite, title = self.cites["box"], "Unbraced box"
        if not self.options.box_ratio:
            log.not_checked(
                "box-length", title, f"{UNAVAILABLE} Give its limit as box_ratio.", cite
            )
            return
        ratio = Value("lamb_box", self.options.box_ratio, Number, "Greatest ratio for a box")
        note = "Longest unbraced length of a box"
        most = log.let("L_b_max", f"lamb_box * {b.symbol}", [ratio, b], note, cite, Span)
        log.check("box-length", title, L_b, most, cite, is_limit=True)

    def _raised(self, log: Log, stress: Value, forces: Forces) -> Value:
        return raised(log, stress, forces.transient, self.cites["wind"])

    def _bending_stresses(
        self, log: Log, member: Member, forces: Forces, face: Face, M: Value, at_brace: bool = False
    ) -> tuple[Value, Value]:
        """The stress on the compression face, and what is allowed there."""
        found = self.strength(log, member, forces, face, tension=False, at_brace=at_brace)
        axis = axis_of(face)
        formula, note = f"{M.symbol} / {found.S.symbol}", f"Bending stress about {axis}"
        f = log.let(f"f_b{axis}", formula, [M, found.S], note, STATICS, Stress)
        return f, self._raised(log, found.F_b, forces)

    def _check_sum(
        self, log: Log, terms: list[str], using: list[Value], note: str, cite: Citation
    ) -> Value:
        ratio = log.let("ratio", " + ".join(terms), using, note, cite, Number)
        log.check("combined", TITLE, ratio, 1, cite)
        return ratio

    def interaction(self, log: Log, member: Member, forces: Forces) -> None:
        cite, Q = self.cites["interaction"], self.form_factor(log)
        F_a = self._raised(log, self.axial_stress(log, member), forces)
        f_a = self.average_stress(log, forces.compression)
        verdicts = "The axial stress is low, so moments are not amplified", "Moments are amplified"
        is_low = log.test(f"f_a / {F_a.symbol} <= {LOW_AXIAL}", [f_a, F_a], *verdicts, cite)
        terms, using, plain = [f"f_a / {F_a.symbol}"], [f_a, F_a], []
        for face, M in moments(forces):
            f, F = self._bending_stresses(log, member, forces, face, M)
            plain.append((f, F))
            term, more = f"{f.symbol} / {F.symbol}", list[Value]()
            if not is_low and (more := self._amplifiers(log, member, forces, face, M)):
                C_m, F_e = more
                if f_a > F_e * (1 + 1e-6):
                    log.check("combined", "Axial stress against the Euler stress", f_a, F_e, cite)
                    return
                if f_a >= F_e:
                    raise OutOfRange("The axial stress equals the Euler stress.", cite)
                term = f"{C_m.symbol} * {f.symbol} / ((1 - f_a / {F_e.symbol}) * {F.symbol})"
            terms.append(term)
            using += [f, F, *more]
        ratio = self._check_sum(log, terms, using, "Interaction", cite)
        if not is_low:
            ratio = max(ratio, self._at_braces(log, member, forces, f_a, Q))
            # C_m can make the ratio drop as the axial stress passes the limit.
            if LOW_AXIAL + sum(f / F for f, F in plain) > ratio:
                terms = [str(LOW_AXIAL), *(f"{f.symbol} / {F.symbol}" for f, F in plain)]
                self._check_sum(log, terms, using, "Interaction under less axial load", cite)
        if self.may_twist(member) and self.is_eccentric():
            reason = (
                "A singly symmetric member that can twist has further limits under compression "
                f"with bending. {UNAVAILABLE}"
            )
            clause = SECONDARY.cite("6.7.2" if Q >= 1 else "6.7.3")
            log.not_checked("combined-twisting", "Bending with twisting", reason, clause)

    def _amplifiers(
        self, log: Log, member: Member, forces: Forces, face: Face, M: Value
    ) -> list[Value]:
        """C_m and F′_e, unless the member is fully braced in this plane."""
        axis, gross, member = axis_of(face), self.gross, self.restrained(member)
        K, L, r, ends = {
            "x": (member.K_x, member.L_x, gross.r_x, forces.end_moments_x),
            "y": (member.K_y, member.L_y, gross.r_y, forces.end_moments_y),
        }[axis]
        if not L:
            return []
        symbol, cite = f"C_m{axis}", SECONDARY.cite("6.7")
        sways, span = (
            (member.sways_x, forces.span) if axis == "x" else (member.sways_y, forces.span_y)
        )
        sways = sways or K > 1 or L > member.length * (1 + 1e-9)
        known = end_moments(ends, M) if not sways and L >= member.length * (1 - 1e-9) else None
        if self.options.Cm and self.options.Cm < LEAST_C_M and (sways or (span and span.total)):
            note = "Moment factor: the least with sway or a load between the ends"
            C_m = log.given(symbol, LEAST_C_M, Number, note, cite)
        elif self.options.Cm:
            C_m = log.given(symbol, self.options.Cm, Number, "Moment factor")
        elif known:
            C_m = work(log, buckling.moment_factor, *known, C_m=symbol)
        else:
            C_m = log.given(symbol, 1, Number, "Moment factor, at its highest", cite)
        lamb = self.ratio(log, axis, K, L, r)
        F_e = work(log, buckling.euler_stress, lamb, E, F_prime_e=f"F_prime_e{axis}")
        return [C_m, self._raised(log, F_e, forces)]

    def _at_braces(self, log: Log, member: Member, forces: Forces, f_a: Value, Q: Value) -> Value:
        F_a0 = work(log, buckling.stub_stress, Q, self.steel.F_y, self.is_stocky(Q))
        F_a0 = self._raised(log, F_a0, forces)
        terms, using = [f"f_a / {F_a0.symbol}"], [f_a, F_a0]
        for face, M in moments(forces):
            f, F = self._bending_stresses(log, member, forces, face, M, at_brace=True)
            terms.append(f"{f.symbol} / {F.symbol}")
            using += [f, F]
        return self._check_sum(log, terms, using, "Interaction at a brace", SECONDARY.cite("6.7"))
