"""`type: sign`: wind on a solid free-standing wall or sign."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from calcdoc.calculations.base import CalculationType, Context
from calcdoc.calculations.loads.velocity import Velocity, directed
from calcdoc.calculations.loads.working import Work, at_most, begin
from calcdoc.errors import InputError
from calcdoc.inputs import Model, NonNegative, Positive
from calcdoc.record import GEOMETRY, STATICS, Calculation, Value
from calcdoc.record.calculation import Loads, Patch
from calcdoc.units import AreaLoad, FloorArea, Force, Moment, Number, Span

_CLEARANCES = (0.16, 0.2, 0.3, 0.5, 0.7, 0.9, 1)
_ASPECTS = (0.05, 0.1, 0.2, 0.5, 1, 2, 4, 5, 10, 20, 30, 45)
_WHOLE = (
    (1.95, 1.90, 1.85, 1.85, 1.80, 1.80, 1.85, 1.85, 1.85, 1.90, 1.90, 1.95),
    (1.95, 1.90, 1.85, 1.80, 1.80, 1.80, 1.80, 1.80, 1.85, 1.90, 1.90, 1.95),
    (1.95, 1.90, 1.85, 1.80, 1.80, 1.80, 1.80, 1.80, 1.80, 1.85, 1.85, 1.85),
    (1.95, 1.85, 1.80, 1.75, 1.75, 1.70, 1.70, 1.70, 1.70, 1.70, 1.70, 1.75),
    (1.90, 1.85, 1.75, 1.70, 1.65, 1.60, 1.60, 1.55, 1.55, 1.55, 1.55, 1.55),
    (1.85, 1.75, 1.70, 1.60, 1.55, 1.50, 1.45, 1.45, 1.40, 1.40, 1.40, 1.40),
    (1.80, 1.70, 1.65, 1.55, 1.45, 1.40, 1.35, 1.35, 1.30, 1.30, 1.30, 1.30),
)
_LONG = (2, 3, 4, 5, 6, 7, 8, 9, 10, 13, 45)
_REGIONS = {
    (0, 1): (2.25, 2.60, 2.90, 3.10, 3.30, 3.40, 3.55, 3.65, 3.75, 4.00, 4.30),
    (1, 2): (1.50, 1.70, 1.90, 2.00, 2.15, 2.25, 2.30, 2.35, 2.45, 2.60, 2.55),
    (2, 3): (1.15, 1.30, 1.45, 1.55, 1.65, 1.70, 1.75, 1.85, 2.00, 1.95),
    (3, 4): (1.10, 1.05, 1.05, 1.05, 1.05, 1.00, 0.95, 1.50, 1.85),
    (4, 5): (1.05, 1.05, 1.05, 1.05, 1.00, 0.95, 1.35, 1.85),
    (5, 10): (1.05, 1.05, 1.05, 1.00, 0.95, 0.90, 1.10),
    (10, 10**9): (0.55, 0.55),
}
"""From the windward end, in heights of the panel. Each row ends at the last of `_LONG`."""


class SignInput(Model):
    """Wind on a solid free-standing wall or sign."""

    height: Positive[Span]
    """From the ground to its top."""
    width: Positive[Span]
    """Its horizontal length."""
    depth: Positive[Span] | None = None
    """The height of a sign's panel. By default it is a wall that stands on the ground."""
    area: Positive[FloorArea] | None = None
    """The gross area of a panel that is not a rectangle."""
    return_length: NonNegative[Span] = 0.0
    """The length of a wall's return at each of its ends."""
    G: Annotated[Number, Field(ge=0.7, le=3)] | None = None
    """Your own gust-effect factor, as for a flexible pole. By default 0.85."""

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if not at_most(self.depth or 0, self.height):
            raise InputError("cannot be more than 'height'.", "depth")
        if not at_most(self.area or 0, self.width * (self.depth or self.height)):
            raise InputError("cannot be more than the width times the depth.", "area")
        return self


def _pressure(work: Work, symbol: str, factors: list[Value], q_h: Value, note: str) -> Value:
    q, using = directed(work, q_h)
    formula = f'max({q} * {" * ".join(each.symbol for each in factors)}, "16 psf")'
    return work.log.let(
        symbol, formula, [*using, *factors], note, work.cite("Eq. 29.3-1"), AreaLoad
    )


def _oblique(
    work: Work, spec: SignInput, s: Value, r_B: Value, r_s: Value, q_h: Value, G: Value
) -> tuple[Value, Value]:
    """Case C: the pressure at the windward end, and the whole force."""
    log, cited, shared = work.log, work.cite("Fig. 29.3-1"), [G]
    log.heading("Oblique wind, case C")
    if r_s > 0.8:
        shared.append(log.let("k_s", "1.8 - r_s", [r_s], "For a small clearance", cited, Number))
    using: list[Value] = []
    for n, ((start, end), row) in enumerate(_REGIONS.items(), 1):
        if at_most(r_B, start):
            break
        words = f"{start}s to {end}s" if end < r_B else f"{start}s to the far end"
        C_f = work.between(f"C_f{n}", r_B, _LONG[-len(row) :], row, f"Coefficient, {words}", cited)
        factors = [*shared, C_f]
        if n == 1 and at_most(5, r_B) and at_most(0.3 * s, spec.return_length):
            L_r = Value("L_r", spec.return_length, Span, "Length of the return")
            r_L = log.let("r_L", "L_r / s", [L_r, s], "Return to height", GEOMETRY, Number)
            factors.append(
                work.between("k_r", r_L, (0.3, 1, 2), (0.9, 0.75, 0.6), "For the return", cited)
            )
        log.publish(p := _pressure(work, f"p_{n}", factors, q_h, "Pressure there"))
        using += [
            p,
            Value(f"b_{n}", (min(end, r_B) - start) * s, Span, f"Length, {words}", GEOMETRY),
        ]
    terms = " + ".join(f"p_{n} * b_{n}" for n in range(1, len(using) // 2 + 1))
    F_C = log.let("F_C", f"s * ({terms})", [s, *using], "Whole force", STATICS, Force)
    log.publish(F_C)
    return max(using[::2]), F_C


def run(context: Context, spec: SignInput) -> Calculation:
    work = begin(context)
    log, velocity, cited = work.log, Velocity(work), work.cite("Fig. 29.3-1")
    h = log.given("h", spec.height, Span, "Height of the top")
    q_h = velocity.at(h, "h")
    velocity.tornado()
    log.heading("Wind square to the face, cases A and B")
    B = log.given("B", spec.width, Span, "Width")
    s = log.given("s", spec.depth or h, Span, "Height of the panel")
    r_B = log.let("r_B", "B / s", [B, s], "Aspect ratio", GEOMETRY, Number)
    r_s = log.let("r_s", "s / h", [s, h], "Clearance ratio", GEOMETRY, Number)
    C_f = work.grid("C_f", r_B, _ASPECTS, r_s, _CLEARANCES, _WHOLE, "Force coefficient", cited)
    G = Value(
        "G",
        spec.G or 0.85,
        Number,
        "Gust-effect factor",
        "input" if spec.G else work.cite("26.11.1"),
    )
    p = _pressure(work, "p", [G, C_f], q_h, "Net pressure, at least the minimum of 29.7")
    if spec.area:
        A_s = Value("A_s", spec.area, FloorArea, "Gross area")
    else:
        A_s = log.let("A_s", "B * s", [B, s], "Gross area", GEOMETRY, FloorArea)
    F = log.let("F", "p * A_s", [p, A_s], "Wind force", work.cite("Eq. 29.3-1"), Force)
    arm = "0.55 * h" if at_most(h, s) else "h - s / 2"
    z_F = log.let("z_F", arm, [h, s], "Its height above the ground", cited, Span)
    e = log.let("e", "0.2 * B", [B], "Its offset from the center in case B", cited, Span)
    M = log.let("M", "F * z_F", [F, z_F], "Overturning moment", STATICS, Moment)
    T = log.let("T", "F * e", [F, e], "Torque in case B", STATICS, Moment)
    for each in (C_f, p, F, z_F, e, M, T):
        log.publish(each)
    if at_most(2, r_B):
        p_C, F_C = _oblique(work, spec, s, r_B, r_s, q_h, G)
        p, F = max(p, p_C), max(F, F_C)
    if not spec.G:
        log.assume("It is rigid: its natural frequency is at least 1 Hz.")
    log.require(
        "Give each post its share of the force in the worst of cases A to C, and design a single "
        "post for the torque."
    )
    patches = [
        Patch(
            case,
            size.symbol,
            "on the face",
            sign * size,
            "strength",
            form="area" if size is p else "point",
        )
        for case, sign in (("W1", 1), ("W2", -1))
        for size in (p, F)
    ]
    return work.finish(Loads(tuple(patches)), "p", "F", "M", "T", "F_C")


TYPE = CalculationType(SignInput, run)
