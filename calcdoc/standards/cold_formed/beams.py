"""Members in bending: moment, lateral buckling, shear, web crippling and stiffness."""

from abc import abstractmethod
from itertools import pairwise

from calcdoc.record import STATICS, Citation, Log, OutOfRange, Value
from calcdoc.sections.thin.folds import Panel
from calcdoc.sections.thin.forms import (
    Form,
    compressed_inertia,
    form,
    has_loose_flanges,
    web_spacing,
)
from calcdoc.sections.thin.plates import flanges, lip_depth, projection
from calcdoc.sections.thin.webs import Face, axis_of
from calcdoc.standards.cold_formed import flexure
from calcdoc.standards.cold_formed.basis import Basis
from calcdoc.standards.cold_formed.effective import Bent, Effective
from calcdoc.standards.cold_formed.flexure import Bending
from calcdoc.standards.cold_formed.rules import Purpose, as_value, work
from calcdoc.standards.cold_formed.stiffeners import geometric
from calcdoc.standards.cold_formed.twist import check_braces, loaded_span
from calcdoc.standards.cold_formed.webs import Webs, raised
from calcdoc.standards.demands import Forces, Member
from calcdoc.units import Force, Length, Number, Span, Stress

SHORT_SPAN = 30
"""In flange projections: below this, shear lags under concentrated loads."""
SHORT_FLANGES = {
    **{6: 0.55, 8: 0.67, 10: 0.73, 12: 0.78, 14: 0.82},
    **{16: 0.86, 18: 0.89, 20: 0.91, 25: 0.96, 30: 1.00},
}
"""AISI 1956 Table 2.3.5: the share of a flange that counts, by L / w′. Also IS 801 5.2.5."""
LEAST_FLANGE = 0.25
"""Of I_y: the least that the side in compression must give, for the rule on lateral buckling."""


def face_x(forces: Forces) -> Face:
    return "bottom" if forces.hogging else "top"


def face_y(forces: Forces) -> Face:
    return "left" if forces.negative_y else "right"


class Beams(Basis):
    @abstractmethod
    def lateral_stress(self, log: Log, shape: Form, forces: Forces) -> Value:
        """The stress at which an unbraced I, channel, zee or hat may be bent about x."""

    @abstractmethod
    def check_box(self, log: Log, L_b: Value, b: Value) -> None:
        """Limit the unbraced length of a box whose webs are `b` apart."""

    def lag_share(self, log: Log, L: Value, w_prime: Value, symbol: str) -> Value:
        """The share of a flange that counts in a short span."""
        cite = self.cites["shear lag"]
        for (x_0, y_0), (x_1, y_1) in pairwise(SHORT_FLANGES.items()):
            if x_0 <= L / w_prime <= x_1:
                formula = f"{y_0} + ({y_1} - {y_0}) * ({L.symbol} / w_prime - {x_0}) / {x_1 - x_0}"
                note = "Share of the flange that counts, from the table"
                return log.let(symbol, formula, [L, w_prime], note, cite, Number)
        raise OutOfRange(
            "The span is under 6 times the flange's reach, where the table ends.", cite
        )

    def fixed_shares(self, log: Log, face: Face) -> dict[Panel, Value]:
        """Flanges whose effective width does not depend on the stress."""
        return {}

    def _bent(self, log: Log, face: Face, purpose: Purpose) -> Bent:
        bent = Bent(self.plates, self.gross, face, purpose)
        bent.fixed = self.fixed_shares(log, face)
        return bent

    def bending(
        self,
        log: Log,
        face: Face,
        lateral: Value | None = None,
        caps: dict[Panel, Value] | None = None,
        *,
        transient: bool = False,
        tension: bool = True,
    ) -> Bending:
        """The effective section and its allowable moment, with this face in compression."""
        wind = transient and self.rules.wind_narrows_widths
        if not tension:
            usual = self.bending(log.trial(), face, lateral, caps, transient=transient)
            size = self.gross.depth if axis_of(face) == "x" else self.gross.width
            tension = usual.c >= size / 2 * (1 - 1e-9)

        def found() -> Bending:
            bent = self._bent(log, face, "load")
            bent.caps = caps or {}
            curves = self.options.curves and tension
            return flexure.allowable_moment(
                log, bent, lateral, raised=wind, tension=tension, curves=curves
            )

        return self.memo.once(log, (face, lateral, wind, tension, *(caps or {}).items()), found)

    def strength(
        self,
        log: Log,
        member: Member,
        forces: Forces,
        face: Face,
        tension: bool = True,
        at_brace: bool = False,
    ) -> Bending:
        """As `bending`, for a member with these lengths."""
        lateral = None
        if axis_of(face) == "y":
            self._stable_about_y(log, member, face)
        elif not at_brace:
            lateral = self._lateral(log, member, forces)
        caps = self._shear_lag(log, member, forces, face)
        return self.bending(log, face, lateral, caps, transient=forces.transient, tension=tension)

    def _lateral(self, log: Log, member: Member, forces: Forces) -> Value | None:
        shape, segment, full = form(self.section), forces.segment, self.section.properties
        if shape in ("channel", "zee"):
            check_braces(log, member, forces, self.cites["braces"])
        elif full.I_xy and not segment.length:
            log.require("Brace it so that it bends about x, which is not a principal axis.")
        if shape == "pipe":
            log.assume(f"{self.cites['pipe']} is for compression; its limit is applied to bending.")
        if not segment.length or shape in ("deck", "pipe"):
            return None
        L_b = as_value(segment.length)
        self.about_y(log)
        face, cite = face_x(forces), self.cites["lateral"]
        if shape == "box":
            spacing = geometric("b_box", web_spacing(self.section), Length, "Between the webs")
            self.check_box(log, L_b, spacing)
            return None
        if has_loose_flanges(self.section, face):
            log.require(
                "Tie the separate compression flanges together, or show that they do not buckle "
                f"sideways: {cite} has no rule for them."
            )
        if shape not in ("I", "channel", "zee"):
            if not full.I_xy and self._weak_axis(log, "I_x <= I_y"):
                return None
            if full.I_xy or shape == "other":
                reason = "The rule covers I, channel and zee shapes. Brace this one fully."
                self._unstable(log, reason)
                return None
            log.assume(f"{cite} sets no limit for a hat, so that for an I is applied.")
        elif compressed_inertia(self.section, face) < LEAST_FLANGE * full.I_y:
            self._unstable(log, "The compression flange is far the smaller. Brace it fully.")
            return None
        stress = self.lateral_stress(log, shape, forces)
        return stress if self._governs(log, stress, cite) else None

    def _governs(self, log: Log, limit: Value, cite: Citation) -> bool:
        verdicts = "So it may govern", "So it does not govern"
        return self.memo.test(
            log, f"{limit.symbol} < f_b", [limit, self.steel.f_b], *verdicts, cite
        )

    def _weak_axis(self, log: Log, test: str) -> bool:
        using, cite = [self.gross.I_x, self.gross.I_y], self.cites["lateral"]
        verdicts = "Bent about its weak axis, so it cannot buckle laterally", "Its strong axis"
        return self.memo.test(log, test, using, *verdicts, cite)

    def _unstable(self, log: Log, reason: str) -> None:
        log.not_checked("lateral-buckling", "Lateral buckling", reason, self.cites["lateral"])

    def _stable_about_y(self, log: Log, member: Member, face: Face) -> None:
        shape, skew = form(self.section), self.section.properties.I_xy
        if shape == "deck":
            raise OutOfRange("A continuous sheet is not checked for bending in its own plane.")
        if not member.L_x or shape == "pipe":
            return
        if skew:
            self._unstable(log, "y is not a principal axis. Brace the member fully about x.")
        elif not self._weak_axis(log, "I_y <= I_x"):
            if shape == "box":
                b = geometric("b_box", web_spacing(self.section, face), Length, "Between the webs")
                self.check_box(log, as_value(member.L_x), b)
            else:
                self._unstable(
                    log, "There is no rule for this axis. Brace the member fully about x."
                )

    def _shear_lag(
        self, log: Log, member: Member, forces: Forces, face: Face
    ) -> dict[Panel, Value]:
        span = loaded_span(member, forces) if axis_of(face) == "x" else forces.span_y or forces.span
        caps, cite = dict[Panel, Value](), self.cites["shear lag"]
        if span and not span.concentrated:
            return {}
        reaches = {p: round(projection(p) + lip_depth(p), 9) for p in flanges(self.section, face)}
        if not span:
            if reaches:
                least = log.display.text(SHORT_SPAN * max(reaches.values()), Span, 3)
                bends = f"bends a span under {least} about {axis_of(face)}"
                log.assume(f"No concentrated load {bends}, so shear does not lag ({cite}).")
            return {}
        L = as_value(span.between_zeros or span.length)
        for index, size in enumerate(sorted(set(reaches.values()), reverse=True), 1):
            if index > 1 and L >= SHORT_SPAN * size:
                break
            w = geometric("w_prime", size, Length, "Flange's reach from its web, with any lip")
            test, verdicts = f"{L.symbol} < 30 * w_prime", ("Shear lags", "No shear lag")
            if self.memo.test(log, test, [L, w], *verdicts, cite):
                share = self.lag_share(log, L, w, f"rho_{index}")
                caps |= {panel: share for panel in reaches if reaches[panel] == size}
        return caps

    def _check_bending(
        self, log: Log, member: Member, forces: Forces, face: Face, M: Value
    ) -> None:
        found, axis, wind = (
            self.strength(log, member, forces, face),
            axis_of(face),
            self.cites["wind"],
        )
        name, webs = f"bending-{axis}", Webs(self.plates, face)
        M_a = raised(log, found.M_a, forces.transient, wind)
        clause, lag = found.clause, self.cites["shear lag"]
        is_inferred = lag.source is not self.cites["basic"].source
        if is_inferred and self._shear_lag(log.trial(), member, forces, face):
            clause = lag
        log.check(name, "Bending" if axis == "x" else "Bending about y", M, M_a, clause)
        bent, cite = self._bent(log, face, "load"), self.cites["web bending"]
        if (limit := webs.buckling(log, bent, found)) and self._governs(log, limit, cite):
            f, limit = webs.bending(log, bent, found, M), raised(log, limit, forces.transient, wind)
            log.check(name, "Bending in the web", f, limit, cite)
        self.plates.check_widths(log, found.compressed)
        if axis == "y":
            webs.check_depth(log)
        self.check_curling(log, face, M)

    def bending_x(self, log: Log, member: Member, forces: Forces) -> None:
        self._check_bending(log, member, forces, face_x(forces), as_value(forces.moment_x))

    def bending_y(self, log: Log, member: Member, forces: Forces) -> None:
        self._check_bending(log, member, forces, face_y(forces), as_value(forces.moment_y))

    def service(self, log: Log, face: Face, M: Value) -> Effective:
        def found() -> Effective:
            return flexure.service_section(log, self._bent(log, face, "deflection"), M)

        return self.memo.once(log, ("service", face, M), found)

    def check_curling(self, log: Log, face: Face, M: Value) -> None:
        if not self.options.curling:
            return
        section = self.service(log, face, M)
        if curl := flexure.curling(log, self._bent(log, face, "deflection"), section, M):
            allowed = Value("c_a", self.options.curling, Length, "Curling allowed")
            log.check("curling", "Flange curling", curl, allowed, self.cites["curling"])
        else:
            log.note("The section has no flat flange to curl.")

    def rigidity(self, log: Log, moment: float, hogging: bool) -> tuple[float, float]:
        return self.steel.E, self.service(log, "bottom" if hogging else "top", as_value(moment)).I

    def rigidity_y(self, log: Log, moment: float, negative: bool) -> tuple[float, float]:
        return self.steel.E, self.service(log, "left" if negative else "right", as_value(moment)).I

    def shear(self, log: Log, member: Member, forces: Forces) -> None:
        if forces.shear:
            self._shear(
                log, member, forces, face_x(forces), as_value(forces.shear), forces.moment_x
            )
        if forces.shear_x:
            self._shear(
                log, member, forces, face_y(forces), as_value(forces.shear_x), forces.moment_y
            )

    def _shear(
        self, log: Log, member: Member, forces: Forces, face: Face, V: Value, M: float
    ) -> None:
        webs, wind, cite = Webs(self.plates, face), self.cites["wind"], self.cites["shear"]
        name, title = ("shear", "Shear") if axis_of(face) == "x" else ("shear-x", "Shear along x")
        if form(self.section) == "pipe":
            v, note = self.rules.greatest_shear(log), "Allowable; the peak is twice the average"
            V_a = log.let("V_a", f"{v.symbol} * A / 2", [v, self.gross.A], note, STATICS, Force)
            log.check(name, title, V, raised(log, V_a, forces.transient, wind), cite)
            return
        A_w, buckling, V_a = webs.shear(log)
        log.check(name, title, V, raised(log, V_a, forces.transient, wind), cite)
        if not M:
            webs.check_depth(log)
            return
        caps = self._shear_lag(log.trial(), member, forces, face)
        found = self.bending(log.trial(), face, caps=caps, transient=forces.transient)
        if not found.section.is_full:
            found = self.bending(log, face, caps=caps, transient=forces.transient)
        bent = self._bent(log, face, "load")
        if limit := webs.buckling(log, bent, found):
            f_bw = webs.bending(log, bent, found, as_value(M))
            f_v = log.let("f_v", f"{V.symbol} / A_w", [V, A_w], "Shear stress", STATICS, Stress)
            F_bw, F_v = (raised(log, F, forces.transient, wind) for F in (limit, buckling))
            ratio = work(log, self.rules.web_interaction, f_bw, F_bw, f_v, F_v)
            title = "Web in bending and shear"
            log.check("bending-shear", title, ratio, 1, self.cites["web interaction"])

    def bearing(self, log: Log, member: Member, forces: Forces) -> None:
        assert forces.bearing
        R_a = Webs(self.plates, forces.bearing.face).crippling(log, forces.bearing)
        R_a = raised(log, R_a, forces.transient, self.cites["wind"])
        log.check(
            "web-crippling", "Web crippling", forces.bearing.force, R_a, self.cites["crippling"]
        )
