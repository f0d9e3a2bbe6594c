"""`type: screwed-joint`: tapping screws, J.5."""

import re
from math import pi, sqrt
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Tag, model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Model, Positive, by_form, choice
from calcdoc.record import Calculation, Log, OutOfRange, Value, clause
from calcdoc.standards.adm_2020.joints.plies import Fastened, Joint
from calcdoc.standards.adm_2020.source import ADM, ONE_SOURCE, SCREWS
from calcdoc.units import Area, Force, Length, Number, Stress, inch, ksi

_DIAMETERS = {"8": 0.164, "10": 0.19, "12": 0.216, "1/4": 0.25}
_STRIPPING = {"8-32": 0.32, "10-24": 0.41, "12-24": 0.46, "1/4-20": 0.54}
"""The UNC sizes, with the stripping area of their internal threads in in² per inch."""
_SPACED = ("8-15", "8-18", "10-12", "10-16", "12-11", "12-14", "1/4-10", "1/4-14")
_WIDEST = 0.625 * inch
"""Of a head or washer, as counted for pull-over."""


@clause(ADM, "J.3")
def root_area(D: Length, p: Length) -> Area:
    """Root area of a thread of pitch `p`."""
    A_r = pi / 4 * (D - 1.191 * p) ** 2  # Root area
    return A_r


@clause(ADM, "J.5.5.2")
def screw_tilting(t_2: Length, D: Length, F_tu2: Stress) -> Force:
    """Tilting."""
    R_nt = 4.2 * sqrt(t_2**3 * D) * F_tu2
    return R_nt


@clause(ONE_SOURCE, "J.5.4.1")
def _unc_pull_out(D: Length, L_e: Length, A_sn: Length, F_ty: Stress, F_tu: Stress) -> Force:
    """Pull-out."""
    if L_e <= 0.25 * inch:  # Between yielding and stripping
        R_no = 1.2 * D * F_ty * (0.25 * inch - L_e) + 1.16 * A_sn * F_tu * (L_e - 0.125 * inch)
    else:  # The threads strip
        R_no = 0.58 * A_sn * min(L_e, 0.375 * inch) * F_tu
    return R_no


@clause(ONE_SOURCE, "J.5.4.1")
def _spaced_pull_out(D: Length, L_e: Length, p: Length, F_ty: Stress, F_tu: Stress) -> Force:
    """Pull-out."""
    if L_e < 4 * p:  # Between yielding and stripping
        R_no = 1.2 * D * F_ty * (4 * p - L_e) + 3.26 * D * F_tu * (L_e - 2 * p)
    else:  # The threads strip
        R_no = 1.63 * D * L_e * F_tu
    return R_no


@clause(ADM, "J.5.4.2")
def tight_pull_over(t_1: Length, D_ws: Length, F_ty1: Stress) -> Force:
    """Pull-over, in a tight hole."""
    R_nv = (1 + 1.7 * min(t_1 / D_ws, 0.5)) * D_ws * t_1 * F_ty1
    return R_nv


def _size(typed: str) -> str:
    size = re.sub(r"^(#|no\.?)|unc$", "", re.sub(r"\s", "", typed.lower()))
    if size not in (*_STRIPPING, *_SPACED):
        raise InputError(
            f"'{typed}' is not a size that J.5 covers: {', '.join((*_STRIPPING, *_SPACED))}."
        )
    return size


class Screw(Model):
    """A tapping screw."""

    size: Annotated[str, AfterValidator(_size)]
    """The gage and the threads per inch, such as `10-16` or `1/4-20`."""
    alloy: Literal["7075-T73"] | None = None
    """Or give `Ftu` and `Fsu`, as for stainless steel."""
    Ftu: Positive[Stress] | None = None
    """Its tensile strength."""
    Fsu: Positive[Stress] | None = None
    """Its shear strength."""
    head: Positive[Length] | None = None
    """The diameter of the head or washer. It is needed for tension, unless countersunk."""
    hole: (
        Annotated[
            Annotated[Literal["tight"], choice, Tag("<word>")]
            | Annotated[Positive[Length], Tag("<size>")],
            by_form(
                "a length, or tight", lambda v: "<word>" if str(v).lower() == "tight" else "<size>"
            ),
        ]
        | None
    ) = None
    """In the part under the head; `tight` if the screw drills it. By default 1/32 in oversize."""
    countersunk: bool = False
    """Its head is countersunk."""

    @model_validator(mode="after")
    def _has_strengths(self) -> Self:
        if bool(self.Ftu) != bool(self.Fsu) or bool(self.alloy) == bool(self.Ftu):
            raise InputError("give either 'alloy', or 'Ftu' and 'Fsu'.")
        if isinstance(self.hole, float) and self.hole < self.diameter * 0.999:
            raise InputError("is smaller than the screw. Write 'tight'.", "hole")
        if isinstance(self.hole, float) and self.head and self.hole >= min(self.head, _WIDEST):
            raise InputError("must be less than the head or washer, counted to 5/8 in.", "hole")
        return self

    @property
    def diameter(self) -> float:
        return _DIAMETERS[self.size.partition("-")[0]] * inch

    @property
    def pitch(self) -> Value:
        return Value("p", inch / int(self.size.partition("-")[2]), Length, "Pitch of the thread")

    def strength(self, symbol: str) -> Value:
        given, listed, note = (
            (self.Ftu, 68, "tensile") if symbol == "F_tus" else (self.Fsu, 41, "shear")
        )
        return Value(
            symbol,
            given or listed * ksi,
            Stress,
            f"Screw's {note} strength",
            "input" if given else ADM.cite("J.5"),
        )


class ScrewedJoint(Fastened):
    """Tapping screws through one part into another, in shear and tension."""

    screw: Screw
    """The screw."""
    engaged: Positive[Length] | None = None
    """The length of full thread in the base. By default the base's thickness."""
    crown: bool = False
    """The screw passes through a rib's crown, so that the parts do not touch at it."""
    chase: bool = False
    """The base is a screw chase, whose strengths must be given."""

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if self.tension and not (self.screw.head or self.screw.countersunk):
            raise InputError("'head' is required under tension.", "screw")
        if self.engaged and self.engaged > self.base.thickness * 1.001 and not self.chase:
            raise InputError("is more than the base's thickness.", "engaged")
        return self


def _pull_out(w: Joint, spec: ScrewedJoint) -> Value:
    screw, D, cited = spec.screw, w.D, ADM.cite("J.5.4.1")
    if spec.chase:
        raise OutOfRange("calcdoc has no rule for a screw chase.", cited)
    size = min(spec.engaged or w.t[2], 0.375 * inch)
    L_e, is_unc = (
        Value("L_e", size, Length, "Engaged length, counted to 3/8 in"),
        screw.size in _STRIPPING,
    )
    least, thin = (0.060 * inch, 0.125 * inch) if is_unc else (0.038 * inch, 2 * screw.pitch)
    if L_e < least * 0.999:
        raise OutOfRange(f"The rules for pull-out begin at {least / inch:.3f} in of thread.", cited)
    if L_e <= thin * 1.0001:
        is_thin = L_e < 0.07999 * inch
        K_s = Value(
            "K_s",
            1.01 if is_thin else 1.2,
            Number,
            "Pull-out coefficient",
            cited if is_thin else ONE_SOURCE.cite(cited.number),
        )
        return w.let(
            "R_no",
            "{K} * {D} * {L} * {F}",
            "Pull-out",
            cited,
            Force,
            K=K_s,
            D=D,
            L=L_e,
            F=w.stress("F_ty", 2),
        )
    strengths = w.stress("F_ty", 2), w.stress("F_tu", 2)
    if not is_unc:
        return w.run(_spaced_pull_out, D, L_e, screw.pitch, *strengths)
    A_sn = Value(
        "A_sn",
        _STRIPPING[screw.size] * inch,
        Length,
        "Stripping area per length",
        _unc_pull_out.citation,
    )
    return w.run(_unc_pull_out, D, L_e, A_sn, *strengths)


def _pull_over(log: Log, w: Joint, spec: ScrewedJoint) -> Value:
    screw, t, cited, doubted = spec.screw, w.t[1], ADM.cite("J.5.4.2"), ONE_SOURCE.cite("J.5.4.2")
    if screw.countersunk:
        formula, F_ty = "(0.27 + 1.45 * min({t} / {D}, 1.1)) * {D} * {t} * {F}", w.stress("F_ty", 1)
        return w.let("R_nv", formula, "Pull-over, countersunk", doubted, Force, t=t, D=w.D, F=F_ty)
    D_ws = Value(
        "D_ws", min(screw.head or 0.0, _WIDEST), Length, "Head or washer, counted to 5/8 in"
    )
    least = Value("D_min", 5 / 16 * inch, Length, "Least head or washer", ONE_SOURCE.cite("J.5.4"))
    log.check("head", "Head or washer", least, D_ws, least.clause, is_limit=True)
    if screw.hole == "tight" and t >= 0.03999 * inch and not spec.crown:
        return w.run(tight_pull_over, t, D_ws, w.stress("F_ty", 1))
    hole = screw.hole if isinstance(screw.hole, float) else w.D + inch / 32 * (not screw.hole)
    D_h = Value("D_h", hole, Length, "Hole", "input" if screw.hole else "assumed")
    formula, note = (
        "0.7 * " * spec.crown + "{t} * {F} * ({w} - {h})",
        "Pull-over" + ", at a crown" * spec.crown,
    )
    return w.let(
        "R_nv",
        formula,
        note,
        doubted if spec.crown else cited,
        Force,
        t=t,
        F=w.stress("F_tu", 1),
        w=D_ws,
        h=D_h,
    )


def _itself(w: Joint, screw: Screw, symbol: str, stress: str, cited: str) -> Value:
    A_r, F = w.run(root_area, w.D, screw.pitch), screw.strength(stress)
    return w.let(symbol, "{A} * {F} / 1.25", "The screw itself", ADM.cite(cited), Force, A=A_r, F=F)


def _shear(log: Log, w: Joint, spec: ScrewedJoint) -> Value | None:
    log.heading("Shear")
    t = dict(w.t)
    if spec.screw.countersunk:
        note, cited = (
            "Bearing thickness, if it is countersunk right through",
            ONE_SOURCE.cite("J.5.5.1"),
        )
        t[1] = w.let("t_b1", "{t} / 2", note, cited, Length, t=t[1])
    if spec.engaged and spec.engaged < t[2]:
        t[2] = Value("t_b2", spec.engaged, Length, "Engaged length")
    states = w.bearing(w.D, SCREWS, "J.5.5.1", t)
    if t[2] <= w.t[1] * 1.0001:
        states.append((w.run(screw_tilting, t[2], w.D, w.stress("F_tu", 2)), SCREWS, "tilting"))
    states.append((_itself(w, spec.screw, "R_ns", "F_sus", "J.5.5.3"), SCREWS, "the screw"))
    V_c, state = w.available("V_c", "shear", *states)
    log.check("shear", f"Shear: {state}", w.V, V_c, V_c.clause)
    if spec.chase or spec.crown:
        reason = "The rules for shear are for a screw in a hole, through parts that touch."
        return min(V_c, w.given("shear", "Shear", w.V, reason, "J.5.5") or V_c)
    return V_c


def _tension(log: Log, w: Joint, spec: ScrewedJoint) -> Value:
    log.heading("Tension")
    states, given = [], None
    try:
        states.append((_pull_out(w, spec), SCREWS, "pull-out"))
    except OutOfRange as error:
        given = w.given("pull_out", "Pull-out", w.T, str(error), "J.5.4.1")
    states.append((_pull_over(log, w, spec), SCREWS, "pull-over"))
    states.append((_itself(w, spec.screw, "R_nr", "F_tus", "J.5.4.3"), SCREWS, "the screw"))
    T_c, state = w.available("T_c", "tension", *states)
    log.check("tension", f"Tension: {state}", w.T, T_c, T_c.clause)
    return min(T_c, given or T_c)


def run(log: Log, spec: ScrewedJoint) -> Calculation:
    w = Joint(log, spec, Value("D", spec.screw.diameter, Length, "Screw's diameter"))
    V_c = _shear(log, w, spec) if spec.shear else None
    T_c = _tension(log, w, spec) if spec.tension else None
    for name, value in (("V_c", V_c), ("T_c", T_c)):
        if value:
            log.publish(value, name)
    w.check_together(V_c, T_c)
    w.check_layout(2.5, ONE_SOURCE.cite("J.5"))
    size = "#" * ("/" not in spec.screw.size) + spec.screw.size
    return log.finish(section=f"{spec.count} × {size} screw", material=w.metal.name)
