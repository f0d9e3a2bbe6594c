"""F4, F5 and F13.2: welded I shapes bent about x."""

# Each arm of a branch prints its own finding, so arms with the same body stay apart.

from math import pi, sqrt
from typing import NamedTuple

from calcdoc.record import GEOMETRY, Log, Value, clause
from calcdoc.record.expression import holds
from calcdoc.sections.fabricated import flange
from calcdoc.standards.aisc_360_22 import unbraced
from calcdoc.standards.aisc_360_22.basis import Basis, valued
from calcdoc.standards.aisc_360_22.classification import flange_coefficient
from calcdoc.standards.aisc_360_22.source import AISC, ONE_SOURCE
from calcdoc.standards.demands import Segment
from calcdoc.standards.steel import E
from calcdoc.units import Inertia, Length, Modulus, Moment, Number, Span, Stress

_UNIFORM = Value("C_b", 1, Number, "Unequal flanges in reverse curvature", AISC.cite("F1"))


class _Side(NamedTuple):
    """The section as one sign of moment sees it."""

    b_fc: Value
    t_fc: Value
    h_c: Value
    S_xc: Value
    S_xt: Value


@clause(AISC, "Table B4.1b")
def _web_class(h_c: Length, t_w: Length, E: Stress, F_y: Stress) -> tuple[Number, Number]:
    lamb_c = h_c / t_w  # Slenderness of the web in compression
    lamb_rw = 5.70 * sqrt(E / F_y)  # Noncompact limit
    if lamb_c <= lamb_rw:  # The web is not slender, so Section F4 applies
        pass
    else:  # The web is slender, so Section F5 applies
        pass
    return lamb_c, lamb_rw


@clause(AISC, "F4.2")
def _radius(h_c: Length, t_w: Length, b_fc: Length, t_fc: Length) -> tuple[Number, Length]:
    a_w = h_c * t_w / (b_fc * t_fc)  # Web area over flange area [Eq. F4-12]
    r_t = b_fc / sqrt(12 * (1 + a_w / 6))  # Effective radius of gyration [Eq. F4-11]
    return a_w, r_t


@clause(AISC, "F4.2")
def _plastification(
    M_p: Moment, M_y: Moment, lamb_c: Number, lamb_pw: Number, lamb_rw: Number
) -> Number:
    if lamb_c <= lamb_pw:  # The web is compact [Table B4.1b]
        R_p = M_p / M_y  # Web plastification factor
    else:  # The web is noncompact [Table B4.1b]
        # Web plastification factor
        R_p = min(
            M_p / M_y - (M_p / M_y - 1) * ((lamb_c - lamb_pw) / (lamb_rw - lamb_pw)), M_p / M_y
        )
    return R_p


@clause(AISC, "F4.2")
def _onset(F_y: Stress, S_xt: Modulus, S_xc: Modulus) -> Stress:
    if S_xt / S_xc >= 0.7:
        F_L = 0.7 * F_y  # Stress at which buckling turns inelastic [Eq. F4-6a]
    else:
        F_L = max(
            F_y * S_xt / S_xc, 0.5 * F_y
        )  # Stress at which buckling turns inelastic [Eq. F4-6b]
    return F_L


@clause(AISC, "F4.2")
def _lateral_buckling(
    L_b: Span,
    L_p: Span,
    C_b: Number,
    M_cf: Moment,
    F_L: Stress,
    S_xc: Modulus,
    r_t: Length,
    J: Inertia,
    h_o: Length,
    E: Stress,
) -> Moment:
    j = J / (S_xc * h_o)  # Torsion term
    # Limiting length for inelastic buckling [Eq. F4-8]
    L_r: Span = 1.95 * r_t * (E / F_L) * sqrt(j + sqrt(j**2 + 6.76 * (F_L / E) ** 2))
    if L_b <= L_r:  # Buckling is inelastic [F4.2(b)]
        # Lateral-torsional buckling [Eq. F4-2]
        M_ltb = C_b * (M_cf - (M_cf - F_L * S_xc) * ((L_b - L_p) / (L_r - L_p)))
    else:  # Buckling is elastic [F4.2(c)]
        # Critical stress [Eq. F4-5]
        F_cr = C_b * pi**2 * E / (L_b / r_t) ** 2 * sqrt(1 + 0.078 * j * (L_b / r_t) ** 2)
        M_ltb = F_cr * S_xc  # Lateral-torsional buckling [Eq. F4-3]
    return M_ltb


@clause(AISC, "F4.3")
def _flange_buckling(
    lamb_f: Number,
    lamb_pf: Number,
    k_c: Number,
    M_cf: Moment,
    F_L: Stress,
    S_xc: Modulus,
    E: Stress,
) -> Moment:
    lamb_rf = 0.95 * sqrt(k_c * E / F_L)  # Noncompact limit, case 11 [Table B4.1b]
    if lamb_f <= lamb_rf:  # The flange is noncompact
        # Flange local buckling [Eq. F4-13]
        M_fx = M_cf - (M_cf - F_L * S_xc) * ((lamb_f - lamb_pf) / (lamb_rf - lamb_pf))
    else:  # The flange is slender
        M_fx = 0.9 * E * k_c * S_xc / lamb_f**2  # Flange local buckling [Eq. F4-14]
    return M_fx


@clause(AISC, "F5.1")
def _slender_yielding(
    a_w: Number, lamb_c: Number, lamb_rw: Number, F_y: Stress, S_xc: Modulus
) -> tuple[Number, Moment]:
    a_m = min(a_w, 10)  # At most [F5.2]
    R_pg = 1 - a_m / (1200 + 300 * a_m) * (lamb_c - lamb_rw)  # Strength reduction factor [Eq. F5-6]
    M_cf = R_pg * F_y * S_xc  # Compression flange yielding [Eq. F5-1]
    return R_pg, M_cf


@clause(AISC, "F5.2")
def _slender_lateral(
    L_b: Span,
    L_p: Span,
    C_b: Number,
    r_t: Length,
    R_pg: Number,
    S_xc: Modulus,
    E: Stress,
    F_y: Stress,
) -> Moment:
    L_r: Span = (
        pi * r_t * sqrt(E / (0.7 * F_y))
    )  # Limiting length for inelastic buckling [Eq. F5-5]
    if L_b <= L_r:  # Buckling is inelastic [F5.2(b)]
        F_cr = C_b * (F_y - 0.3 * F_y * ((L_b - L_p) / (L_r - L_p)))  # Critical stress [Eq. F5-3]
    else:  # Buckling is elastic [F5.2(c)]
        F_cr = C_b * pi**2 * E / (L_b / r_t) ** 2  # Critical stress [Eq. F5-4]
    M_ltb = R_pg * F_cr * S_xc  # Lateral-torsional buckling [Eq. F5-2]
    return M_ltb


@clause(AISC, "F5.3")
def _slender_flange(
    lamb_f: Number,
    lamb_pf: Number,
    k_c: Number,
    R_pg: Number,
    S_xc: Modulus,
    E: Stress,
    F_y: Stress,
) -> Moment:
    lamb_rf = 0.95 * sqrt(k_c * E / (0.7 * F_y))  # Noncompact limit, case 11 [Table B4.1b]
    if lamb_f <= lamb_rf:  # The flange is noncompact
        F_cf = F_y - 0.3 * F_y * (
            (lamb_f - lamb_pf) / (lamb_rf - lamb_pf)
        )  # Critical stress [Eq. F5-8]
    else:  # The flange is slender
        F_cf = 0.9 * E * k_c / lamb_f**2  # Critical stress [Eq. F5-9]
    M_fx = R_pg * F_cf * S_xc  # Flange local buckling [Eq. F5-7]
    return M_fx


def _side(log: Log, basis: Basis, top: bool) -> _Side:
    shape = basis.shape
    b, t = flange(shape, top)
    if "b_f" in shape:
        return _Side(b, t, shape["h"], shape["S_x"], shape["S_x"])
    formula = f"2 * ({'y_bar' if top else 'd - y_bar'} - {t.symbol})"
    using, note = [shape["y_bar"], shape["d"], t], "Twice the depth of web in compression"
    h_c = log.let("h_c", f"max({formula}, 0)", using, note, GEOMETRY, Length)
    S_xc, S_xt = (shape[key] for key in ("S_top", "S_bot")[:: 1 if top else -1])
    return _Side(b, t, h_c, S_xc, S_xt)


class _Girder:
    def __init__(self, log: Log, basis: Basis, top: bool) -> None:
        self.log, self.basis, self.top, self.shape = log, basis, top, basis.shape
        self.side = side = _side(log, basis, top)
        self.is_equal = "b_f" in self.shape
        self.web = log.run(_web_class, side.h_c, self.shape["t_w"], E, basis.F_y)
        self.a_w, self.r_t = log.run(_radius, side.h_c, self.shape["t_w"], side.b_fc, side.t_fc)

    def let(self, symbol: str, formula: str, note: str, number: str, *using: float) -> Value:
        every = [E, self.basis.F_y, *self.side, *self.web, self.r_t, *using]
        kind = {"L": Span, "M": Moment, "h": Length}.get(symbol[0], Number)
        return self.log.let(symbol, formula, every, note, AISC.cite(number), kind)

    def lengths(self, segment: Segment, section: str) -> tuple[float, float, float] | None:
        """`L_b`, `L_p` and `C_b`, unless it is braced closely enough."""
        if unbraced.is_held(self.log, segment, section):
            return None
        L_p = self.let(
            "L_p", "1.1 * r_t * sqrt(E / F_y)", "Limiting length for yielding", "Eq. F4-7"
        )
        if unbraced.is_braced(self.log, segment, L_p, section):
            return None
        if segment.reverses and not self.is_equal:
            return segment.length, L_p, _UNIFORM
        return segment.length, L_p, unbraced.segment_gradient(self.log, segment)

    def thin_flange(self) -> tuple[float, float, float] | None:
        """Its slenderness, the compact limit and `k_c`, unless it is compact."""
        b, t = self.side.b_fc.symbol, self.side.t_fc.symbol
        lamb = self.let("lamb_f", f"{b} / (2 * {t})", "Flange slenderness", "B4.1a")
        lamb_p = self.let(
            "lamb_pf", "0.38 * sqrt(E / F_y)", "Compact limit, case 11", "Table B4.1b"
        )
        notes = "The flange is compact", "The flange is not compact"
        if self.log.test("lamb_f <= lamb_pf", (lamb, lamb_p), *notes, lamb_p.clause):
            return None
        return lamb, lamb_p, flange_coefficient(self.log, self.basis)

    def _compact_limit(self, M_p: Value) -> Value:
        shape, note = self.shape, "Compact limit"
        if self.is_equal:
            return self.let("lamb_pw", "3.76 * sqrt(E / F_y)", f"{note}, case 15", "Table B4.1b")
        depth, t = shape["y_p"] if self.top else shape["d"] - shape["y_p"], self.side.t_fc
        if holds(depth, "<=", t):
            note += ", with the plastic axis in the compression flange"
            return self.log.let(
                "lamb_pw", "lamb_rw", self.web, note, ONE_SOURCE.cite("Comm. F4"), Number
            )
        formula = f"2 * ({'y_p' if self.top else 'd - y_p'} - {t.symbol})"
        h_p = self.let("h_p", formula, "The same, when plastic", "B4.1b", shape["y_p"], shape["d"])
        formula = "min(h_c / h_p * sqrt(E / F_y) / (0.54 * M_p / (F_y * S_x) - 0.09)**2, lamb_rw)"
        return self.let(
            "lamb_pw", formula, f"{note}, case 16", "Table B4.1b", h_p, M_p, shape["S_x"]
        )

    def _has_flange(self) -> bool:
        """Whether the compression flange is large enough for the web to yield."""
        if self.is_equal:
            return True
        I_yc = self.shape["I_yt" if self.top else "I_yb"]
        notes = "The compression flange is not small", "It is small: `R_p` = 1 and `J` = 0"
        using = I_yc, self.shape["I_y"]
        return self.log.test(f"{I_yc.symbol} / I_y > 0.23", using, *notes, AISC.cite("F4.2"))

    def _yielding(self, mark: str, S: Value, plastic: tuple[Value, Value] | None) -> Value:
        name, number = ("Compression", "1") if mark == "c" else ("Tension", "15")
        M_y = self.let(
            f"M_y{mark}", f"F_y * {S.symbol}", f"Yield moment, {name.lower()} flange", "F4"
        )
        R_p: float = Value(f"R_p{mark}", 1, Number, "Web plastification factor", AISC.cite("F4.2"))
        if plastic:
            factor = _plastification.named(R_p=f"R_p{mark}")
            R_p = self.log.run(factor, plastic[0], M_y, self.web[0], plastic[1], self.web[1])
        formula, note = f"R_p{mark} * M_y{mark}", f"{name} flange yielding"
        return self.let(f"M_{mark}f", formula, note, f"Eq. F4-{number}", R_p, M_y)

    def stocky(self, segment: Segment) -> list[float]:
        log, shape, (*_, S_xc, S_xt) = self.log, self.shape, self.side
        plastic, J = None, Value("J_0", 0, Inertia, "Torsion constant", ONE_SOURCE.cite("F4.2"))
        if self._has_flange():
            formula, using = "min(F_y * Z_x, 1.6 * F_y * S_x)", (shape["Z_x"], shape["S_x"])
            M_p = self.let("M_p", formula, "Plastic moment", "F4.2", *using)
            plastic, J = (M_p, self._compact_limit(M_p)), shape["J"]
        M_cf = self._yielding("c", S_xc, plastic)
        moments: list[float] = [M_cf]
        if lengths := self.lengths(segment, "F4.2(a)"):
            F_L = log.run(_onset, self.basis.F_y, S_xt, S_xc)
            rule = _lateral_buckling if J else _lateral_buckling.citing(ONE_SOURCE.cite("F4.2"))
            moments.append(log.run(rule, *lengths, M_cf, F_L, S_xc, self.r_t, J, shape["h_o"], E))
        if thin := self.thin_flange():
            F_L = log.run(_onset, self.basis.F_y, S_xt, S_xc)
            local = _flange_buckling.citing(ONE_SOURCE.cite("F4.3"))
            moments.append(log.run(local, *thin, M_cf, F_L, S_xc, E))
        return moments + ([self._yielding("t", S_xt, plastic)] if S_xt < S_xc else [])

    def slender(self, segment: Segment) -> list[float]:
        log, F_y, (*_, S_xc, S_xt) = self.log, self.basis.F_y, self.side
        R_pg, M_cf = log.run(_slender_yielding, self.a_w, *self.web, F_y, S_xc)
        moments = [M_cf]
        if lengths := self.lengths(segment, "F5.2(a)"):
            moments.append(log.run(_slender_lateral, *lengths, self.r_t, R_pg, S_xc, E, F_y))
        if thin := self.thin_flange():
            local = _slender_flange.citing(ONE_SOURCE.cite("F5.3"))
            moments.append(log.run(local, *thin, R_pg, S_xc, E, F_y))
        if S_xt < S_xc:
            note = "Tension flange yielding"
            moments.append(self.let("M_tf", f"F_y * {S_xt.symbol}", note, "Eq. F5-10"))
        return moments


def major(log: Log, basis: Basis, segment: Segment, top: bool) -> tuple[str, list[float]]:
    """`top` is the compression flange. F4 serves for a compact web too, on the safe side of F2."""
    girder = _Girder(log, basis, top)
    if holds(girder.web[0], "<=", girder.web[1]):
        return "F4", girder.stocky(segment)
    return "F5", girder.slender(segment)


def check_proportions(log: Log, basis: Basis) -> None:
    """For either sign of moment."""
    shape, cited, trial = basis.shape, AISC.cite("F13.2"), log.trial()
    sides = [_Girder(trial, basis, top) for top in (True, False)]
    if "b_f" not in shape:
        formula, using = "max(I_yt, I_yb, I_y - I_yt, I_y - I_yb) / I_y", ("I_yt", "I_yb", "I_y")
        note = "Share of `I_y` in one flange, or outside it"
        share = log.let("rho_y", formula, [shape[key] for key in using], note, cited, Number)
        log.check("flange-balance", "Balance of the flanges", share, 0.9, cited, is_limit=True)
    a_w = valued(_Girder(log, basis, sides[0].a_w >= sides[1].a_w).a_w)
    log.check("web-area", "Web area over flange area", a_w, 10.0, cited, is_limit=True)
    stiffeners, formula = basis.options.stiffeners, "260"
    if any(side.web[0] > side.web[1] for side in sides):
        is_close = stiffeners and stiffeners.widest <= 1.5 * shape["h"]
        formula = "12.0 * sqrt(E / F_y)" if is_close else "0.40 * E / F_y"
        formula = formula if stiffeners else f"min({formula}, 260)"
    elif stiffeners:
        return
    most = log.let("lamb_max", formula, [E, basis.F_y], "Greatest web slenderness", cited, Number)
    log.check("web-slenderness", "Web slenderness", shape["h_tw"], most, cited, is_limit=True)
