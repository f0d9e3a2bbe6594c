"""A catalogue angle's principal axes, and the one angle of a pair."""

from math import sqrt
from typing import NamedTuple

from calcdoc.record import GEOMETRY, Log, Value, clause
from calcdoc.sections.rolled import RolledShape, rolled_shape
from calcdoc.units import Area, Inertia, Length, Number


def one_of(pair: RolledShape) -> RolledShape:
    return rolled_shape("x".join(pair.name[1:].rstrip("LSB").split("x")[:3]))


def legs(angle: RolledShape) -> tuple[Value, Value]:
    """Along y, then along x. A single angle stands with its long leg along y."""
    first, second = ("b", "d") if angle.family == "L" else ("d", "b")
    return (
        Value("b_y", angle[first], Length, "Leg along y", angle[first].clause),
        Value("b_x", angle[second], Length, "Leg along x", angle[second].clause),
    )


class Principal(NamedTuple):
    """About w, the major axis, and z. `c_a` and `s_a` are the cosine and sine from x to w."""

    I_w: float
    I_z: float
    c_a: float
    s_a: float


@clause(GEOMETRY)
def _principal(
    A: Area, r_z: Length, I_x: Inertia, I_y: Inertia
) -> tuple[Inertia, Inertia, Number, Number]:
    I_z = A * r_z**2  # Moment of inertia, minor axis
    I_w = I_x + I_y - I_z  # Moment of inertia, major axis
    s_a = sqrt((I_y - I_z) / (I_w - I_z))  # Sine of the angle from x to w
    c_a = sqrt(1 - s_a**2)  # Its cosine
    return I_w, I_z, c_a, s_a


def principal(log: Log, angle: RolledShape) -> Principal:
    return Principal(*log.run(_principal, *(angle[key] for key in ("A", "r_z", "I_x", "I_y"))))


_PLACES = {
    "A": ("the tip of the leg along y", "(t / 2 - x_bar)", "(b_y - y_bar)"),
    "B": ("the heel", "-x_bar", "-y_bar"),
    "C": ("the tip of the leg along x", "(b_x - x_bar)", "(t / 2 - y_bar)"),
    "o": ("the shear center", "(t / 2 - x_bar)", "(t / 2 - y_bar)"),
}


def distance(log: Log, angle: RolledShape, axis: str, place: str) -> Value:
    """From the principal axis `w` or `z` to a toe `A` or `C`, the heel `B` or shear center `o`."""
    name, x, y = _PLACES[place]
    formula = f"abs({y} * c_a - {x} * s_a)" if axis == "w" else f"abs({x} * c_a + {y} * s_a)"
    if place == "B":
        formula = "x_bar * c_a + y_bar * s_a"
    using = [*principal(log, angle), *legs(angle), angle["t"], angle["x_bar"], angle["y_bar"]]
    return log.let(f"c_{axis}{place}", formula, using, f"From {axis} to {name}", GEOMETRY, Length)
