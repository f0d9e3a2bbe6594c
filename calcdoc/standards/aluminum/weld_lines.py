"""Fillet welds taken as lines."""

from typing import Self

from pydantic import model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Model, Positive
from calcdoc.record import GEOMETRY, STATICS, Log, Value
from calcdoc.units import Area, Force, Length, Modulus, Moment, Stress

FORCES = {
    "axial": ("P", Force, "Force normal to the joint"),
    "moment_x": ("M_x", Moment, "Moment about x"),
    "moment_y": ("M_y", Moment, "Moment about y"),
    "shear": ("V", Force, "Shear in its plane"),
}


class Outline(Model):
    """A rectangle or a circle that is welded all round."""

    depth: Positive[Length] | None = None
    """A rectangle's, along y."""
    width: Positive[Length] | None = None
    """A rectangle's, along x."""
    diameter: Positive[Length] | None = None
    """A circle's."""

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if bool(self.depth) != bool(self.width) or bool(self.depth) == bool(self.diameter):
            raise InputError("give 'depth' and 'width', or 'diameter'.")
        return self


def throat_stress(
    log: Log, around: Outline | None, sizes: list[Value], forces: dict[str, Value]
) -> Value:
    """`sizes` has the leg `w`, with the length `L_w` or the outline's `d` and `b`, or `D`."""
    values = [*sizes, log.let("t_e", "w / sqrt(2)", sizes, "Throat", GEOMETRY)]
    is_round = bool(around and around.diameter)
    length = "L_w" if not around else "pi * D" if is_round else "2 * (b + d)"
    values.append(log.let("A_w", f"{length} * t_e", values, "Throat area", GEOMETRY, Area))
    bending = []
    for axis, rectangle in (("x", "(b * d + d**2 / 3)"), ("y", "(b * d + b**2 / 3)")):
        if M := forces.get(f"moment_{axis}"):
            formula = f"{'pi * D**2 / 4' if is_round else rectangle} * t_e"
            note = f"Modulus about {axis}"
            values.append(log.let(f"S_w{axis}", formula, values, note, GEOMETRY, Modulus))
            bending.append(f"{M.symbol} / S_w{axis}")
    if is_round and len(bending) == 2:
        bending = [f"sqrt(({bending[0]})**2 + ({bending[1]})**2)"]
    direct = {key: f"{force.symbol} / A_w" for key, force in forces.items()}
    normal = " + ".join([direct["axial"], *bending] if "axial" in direct else bending)
    formula = normal or direct["shear"]
    if normal and "shear" in direct:
        formula = f"sqrt(({normal})**2 + ({direct['shear']})**2)"
    return log.let(
        "f", formula, [*values, *forces.values()], "Stress on the throat", STATICS, Stress
    )
