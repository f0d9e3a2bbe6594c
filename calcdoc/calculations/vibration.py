"""`type: vibration`: a floor bay under a person walking, by AISC Design Guide 11."""

from math import exp, sqrt
from typing import Annotated, Literal, NamedTuple, Self, cast

from pydantic import Field, model_validator

from calcdoc.calculations.base import CalculationType, Context
from calcdoc.errors import InputError
from calcdoc.inputs import Model, NonNegative, Positive, choice
from calcdoc.record import STATICS, Calculation, Log, Source, Value, clause
from calcdoc.sections.rolled import I_SHAPES, RolledShape, rolled_shape
from calcdoc.standards.slab import Slab, concrete_modulus
from calcdoc.standards.steel import E
from calcdoc.units import (
    Area,
    AreaLoad,
    Force,
    Inertia,
    Length,
    LineLoad,
    Modulus,
    Number,
    Span,
    Stress,
    inch,
    lb,
    unit,
)
from calcdoc.units.kinds import Frequency

GUIDE = Source(
    "AISC DG 11 (1st ed.)",
    "AISC Design Guide 11, Floor Vibrations Due to Human Activity, first edition",
    "Superseded by the second edition. Taken from, and verified against, the Structural Steel "
    "Designer's Handbook, chapter 6.",
)
ONE_SOURCE = Source(
    "AISC DG 11†",
    "Figures of AISC Design Guide 11 taken from one secondary source",
    "No published example confirms them. Confirm them against the Design Guide.",
)
Hz, s = unit("Hz"), unit("s")
_LIMITS = {"office": 0.5, "residence": 0.5, "church": 0.5, "mall": 1.5}


class Framing(Model):
    """A simply supported member of the bay."""

    section: str | None = None
    """A W, M, S or HP shape."""
    of: str | None = None
    """In place of `section`, the id of the calculation whose section it has."""
    span: Positive[Span]
    """Its span."""

    @model_validator(mode="after")
    def _one_section(self) -> Self:
        if (self.section is None) == (self.of is None):
            raise InputError("give either 'section' or 'of'.")
        return self


class Beams(Framing):
    """The beams of the bay."""

    spacing: Positive[Span]
    """From beam to beam."""
    continuous: bool = False
    """They are connected to the girder's web, and the next span is over 0.7 of this one."""


class VibrationInput(Model):
    """A bay of beams and girders under a slab, with its edges supported or next to other bays."""

    beam: Beams
    """The beams."""
    girder: Framing | None = None
    """The girder, which has such a bay on each side. Without it the beams stand on walls."""
    free_edge: Annotated[Literal["beam", "girder"], choice] | None = None
    """The member, if any, that runs along a free edge of the floor, such as a mezzanine's."""
    slab: Slab
    """The slab, with its ribs across the beams."""
    weight: Positive[AreaLoad]
    """What is really there from day to day: the slab, deck, services and furniture. The steel's
    own weight is added. More weight is not on the safe side."""
    width: Positive[Span]
    """Of the floor, across the beams, over which the framing is alike."""
    length: Positive[Span]
    """Of the floor, along the beams, over which the framing is alike."""
    damping: Annotated[NonNegative[Number], Field(ge=0.005, le=0.08)]
    """The share of critical damping, such as 0.03."""
    occupancy: Annotated[Literal["office", "residence", "church", "mall"], choice] = "office"
    """It sets the limit on acceleration."""


@clause(GUIDE)
def _modular_ratio(E: Stress, E_c: Stress) -> Number:
    """Dynamic modular ratio."""
    n = E / (1.35 * E_c)
    return n


@clause(Source("mechanics"))
def _with_slab(I_x: Inertia, A: Area, d: Length, A_t: Area, t: Length, t_s: Length) -> Inertia:
    """Transformed moment of inertia."""
    I = I_x + A_t * t**2 / 12 + A * A_t / (A + A_t) * (d / 2 + t_s - t / 2) ** 2
    return I


@clause(STATICS)
def _sag(w: LineLoad, L: Span, E: Stress, I: Inertia) -> Length:
    """Deflection under that weight."""
    Delta = 5 * w * L**4 / (384 * E * I)
    return Delta


@clause(GUIDE)
def _beam_panel(
    d_e: Length, n: Number, I_j: Inertia, S: Span, C_j: Number, L_j: Span, B_f: Span
) -> tuple[Modulus, Span]:
    D_s = d_e**3 / (12 * n)  # Slab stiffness per width
    D_j = I_j / S  # Beam stiffness per width
    B_j: Span = min(C_j * (D_s / D_j) ** 0.25 * L_j, 2 / 3 * B_f)  # Width of the beam panel
    return D_j, B_j


@clause(GUIDE)
def _girder_panel(D_j: Modulus, I_g: Inertia, L_j: Span, L_g: Span, L_f: Span) -> Span:
    D_g = I_g / L_j  # Girder stiffness per width
    B_g: Span = min(1.8 * (D_j / D_g) ** 0.25 * L_g, 2 / 3 * L_f)  # Width of the girder panel
    return B_g


@clause(ONE_SOURCE)
def _edge_panel(L_j: Span) -> Span:
    """Width of the girder panel, at a free edge."""
    B_g: Span = 2 / 3 * L_j
    return B_g


@clause(GUIDE)
def _combined_mode(
    Delta_j: Length, Delta_g: Length, W_j: Force, W_g: Force, L_g: Span, B_j: Span
) -> tuple[Length, Force]:
    Delta_gr = min(max(L_g / B_j, 0.5), 1) * Delta_g  # Girder deflection, reduced
    Delta = Delta_j + Delta_gr  # Deflection of the bay
    W = (Delta_j * W_j + Delta_gr * W_g) / Delta  # Effective weight
    return Delta, W


@clause(GUIDE)
def _walking(Delta: Length, W: Force, beta: Number) -> tuple[Frequency, Number]:
    f_n: Frequency = 0.18 * sqrt(386 * inch / s**2 / Delta)  # Natural frequency
    a_p = 100 * (65 * lb) * exp(-0.35 * f_n / Hz) / (beta * W)  # Peak acceleration, % of gravity
    return f_n, a_p


class _Panel(NamedTuple):
    Delta: Value
    B: Value
    W: Value


def _shape(context: Context, framing: Framing, key: str) -> RolledShape:
    try:
        name = framing.section or context.result(framing.of or "").section
        if not name or (shape := rolled_shape(name)).family not in I_SHAPES:
            raise InputError("must be a W, M, S or HP shape.")
    except InputError as error:
        raise InputError(str(error), key, "of" if framing.of else "section") from None
    return shape


class _Bay:
    def __init__(self, log: Log, spec: VibrationInput) -> None:
        self.log, self.spec, self.known = log, spec, dict[str, Value]()
        log.heading("Floor")
        log.show(*(self.keep(value) for value in spec.slab.values().values()))
        self.given("q", spec.weight, AreaLoad, "Weight from day to day, without the steel")
        self.given("B_f", spec.width, Span, "Floor width")
        self.given("L_f", spec.length, Span, "Floor length")
        self.given("beta", spec.damping, Number, "Damping ratio")
        E_c = log.run(concrete_modulus, self.known["w_c"], self.known["f_c"])
        self.keep(log.run(_modular_ratio, E, E_c))
        self.t_c = self.d_e = self.known["t_s"]
        if spec.slab.deck:
            self.t_c = self.let("t_c", "t_s - h_r", Length, "Slab above the ribs")
            self.d_e = self.let("d_e", "t_c + h_r * w_r / s_r", Length, "Average depth of slab")

    def keep(self, value: float) -> Value:
        kept = self.known[cast(Value, value).symbol] = cast(Value, value)
        return kept

    def given(self, symbol: str, size: float, kind: object, note: str) -> Value:
        return self.keep(self.log.given(symbol, size, kind, note))

    def let(self, symbol: str, formula: str, kind: object, note: str) -> Value:
        return self.keep(self.log.let(symbol, formula, self.known.values(), note, GUIDE, kind))

    def _member(self, mark: str, shape: RolledShape, width: str, t: Value, load: str) -> Value:
        """The deflection of a member that acts with a slab `t` thick."""
        known, log = self.known, self.log
        log.show(shape["A"], shape["d"], shape["I_x"], self.keep(shape["w_s"]))
        self.let(f"b_{mark}", width, Length, "Effective width of slab")
        A_t = self.let(f"A_t{mark}", f"b_{mark} * {t.symbol} / n", Area, "Its transformed area")
        steel = shape["I_x"], shape["A"], shape["d"]
        I = self.keep(log.run(_with_slab.named(I=f"I_{mark}"), *steel, A_t, t, known["t_s"]))
        w = self.let(f"w_{mark}", f"{load} + w_s", LineLoad, "Weight that it carries")
        return self.keep(log.run(_sag.named(Delta=f"Delta_{mark}"), w, known[f"L_{mark}"], E, I))

    def beams(self, shape: RolledShape) -> _Panel:
        beam, known, is_edge = self.spec.beam, self.known, self.spec.free_edge == "beam"
        self.log.heading(f"Beam panel: {shape.name}")
        L_j = self.given("L_j", beam.span, Span, "Beam span")
        S = self.given("S", beam.spacing, Span, "Beam spacing")
        Delta = self._member("j", shape, "min(S, 0.4 * L_j)", self.t_c, "q * S")
        note = "Panel factor, " + ("along a free edge" if is_edge else "away from a free edge")
        C_j = Value("C_j", 1 if is_edge else 2, Number, note, GUIDE)
        sizes = self.d_e, known["n"], known["I_j"], S, C_j, L_j, known["B_f"]
        _, B = map(self.keep, self.log.run(_beam_panel, *sizes))
        formula = "1.5 * " * beam.continuous + "w_j / S * B_j * L_j"
        note = "Weight of the beam panel" + ", continuous into the next bay" * beam.continuous
        return _Panel(Delta, B, self.let("W_j", formula, Force, note))

    def girder(self, shape: RolledShape, span: float) -> _Panel:
        known, is_edge = self.known, self.spec.free_edge == "girder"
        self.log.heading(f"Girder panel: {shape.name}")
        L_g, half = self.given("L_g", span, Span, "Girder span"), " / 2" * is_edge
        width, load = f"min(L_j, 0.4 * L_g){half}", f"w_j / S * L_j{half}"
        Delta = self._member("g", shape, width, self.d_e, load)
        if is_edge:
            B = self.log.run(_edge_panel, known["L_j"])
        else:
            B = self.log.run(
                _girder_panel, known["D_j"], known["I_g"], known["L_j"], L_g, known["L_f"]
            )
        B = self.keep(B)
        formula = "2 * " * is_edge + "w_g / L_j * B_g * L_g"
        return _Panel(Delta, B, self.let("W_g", formula, Force, "Weight of the girder panel"))


def run(context: Context, spec: VibrationInput) -> Calculation:
    log, beam = context.log, _shape(context, spec.beam, "beam")
    girder = spec.girder and _shape(context, spec.girder, "girder")
    if not girder and (spec.beam.continuous or spec.free_edge == "girder"):
        raise InputError("'girder' is required with 'continuous', or a free edge along one.")
    if spec.beam.continuous and spec.length < 1.7 * spec.beam.span:
        raise InputError("the floor is too short for a next span.", "beam", "continuous")
    bay = _Bay(log, spec)
    Delta, B_j, W = bay.beams(beam)
    if spec.girder and girder:
        own = bay.girder(girder, spec.girder.span)
        log.heading("The bay")
        mode = log.run(_combined_mode, Delta, own.Delta, W, own.W, bay.known["L_g"], B_j)
        Delta, W = map(bay.keep, mode)
    f_n, a_p = map(bay.keep, log.run(_walking, Delta, W, bay.known["beta"]))
    for name in ("f_n", "a_p", "B_j", "W_j", *(("B_g", "W_g") if girder else ())):
        log.publish(bay.known[name])
    log.publish(W, "W")
    usual = spec.occupancy in ("office", "residence") and spec.free_edge != "girder"
    source, note = GUIDE if usual else ONE_SOURCE, f"Limit, % of gravity: {spec.occupancy}"
    a_o = log.given("a_o", _LIMITS[spec.occupancy], Number, note, source)
    log.check("vibration", "Walking vibration", a_p, a_o, source)
    if not 3 * Hz <= f_n <= 9 * Hz:
        reason = (
            "Below 3 Hz, people jumping can set the floor in resonance."
            if f_n < 3 * Hz
            else "Above 9 Hz, the response to single footsteps may govern."
        )
        log.not_checked("frequency", "Frequency", f"{reason} Check that separately.", GUIDE)
    log.assume(
        "The beams frame into the girder's web. Under footsteps both act fully with the slab, and "
        "the columns do not shorten. Rhythmic activity and sensitive equipment are not considered."
    )
    return log.finish(section=" on ".join(shape.name for shape in (beam, girder) if shape))


TYPE = CalculationType(VibrationInput, run)
