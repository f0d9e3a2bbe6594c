"""A force in the plane of a group, and what is printed and drawn of its solution."""

import math
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Annotated, Literal, Self

from pydantic import model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Model, NonNegative, choice
from calcdoc.record import STATICS, Value
from calcdoc.record.figures import Arrow, Label, Line, Marker, Point, Points, Shape
from calcdoc.record.value import Reference
from calcdoc.standards.aisc_360_22.connections.joint import Joint, length
from calcdoc.units import Angle, Display, Force, Length, Moment, Number

if TYPE_CHECKING:
    from calcdoc.standards.aisc_360_22.connections.center import Load, Solution

Analysis = Annotated[Literal["instantaneous-center", "elastic"], choice]
MOST_RESIDUAL = 1e-4


class PlaneForce(Model):
    """The force on a group, at the level of `method`."""

    shear: NonNegative[Force] = 0.0
    """In the plane of the group."""
    eccentricity: Length = 0.0
    """Level, from the centroid to the right, to the force's line."""
    angle: Angle = 0.0
    """From straight down, toward the right."""
    moment: Moment = 0.0
    """Clockwise, besides that of the eccentricity."""

    @model_validator(mode="after")
    def _has_effect(self) -> Self:
        if self.eccentricity and not self.shear:
            raise InputError("needs 'shear'.", "eccentricity")
        if self.eccentricity and not self.direction[1]:
            cause = "is measured level, so has no effect on a level force. Give 'moment'."
            raise InputError(cause, "eccentricity")
        return self

    @property
    def direction(self) -> Point:
        return round(math.sin(self.angle), 12), round(-math.cos(self.angle), 12)

    @property
    def turning(self) -> float:
        """Clockwise about the centroid."""
        whole = self.moment - self.shear * self.direction[1] * self.eccentricity
        return whole if abs(whole) > 1e-9 * abs(self.moment) else 0.0

    @property
    def unit_load(self) -> "Load":
        """For a unit of the shear; or of the moment, if that acts alone."""
        if not self.shear:
            return 0.0, 0.0, -math.copysign(1, self.moment)
        return *self.direction, -self.turning / self.shear

    def demand(self, joint: Joint) -> Value:
        """Print it. The group is checked for the shear, or else for the moment."""
        if not self.shear:
            joint.show(M := Value("M", abs(self.moment), Moment, "Moment"))
            return M
        joint.show(P := Value("P", self.shear, Force, "Shear"))
        if self.angle or self.turning:
            joint.show(Value("theta", self.angle, Angle, "From the vertical"))
        terms = []
        if self.eccentricity:
            joint.show(length("e_x", self.eccentricity, "Eccentricity"))
            terms.append("P * e_x * cos(theta)" if self.angle else "P * e_x")
        if self.moment:
            joint.show(Value("M_0", self.moment, Moment, "Further moment, clockwise"))
            terms.append("M_0")
        if self.turning:
            joint.let("M", " + ".join(terms), "Moment about the centroid", STATICS, Moment)
        return P

    def arrow(self, display: Display, top: float, reach: float) -> list[Shape]:
        if not self.shear:
            sense = "clockwise" if self.moment > 0 else "counterclockwise"
            text = f"{display.text(abs(self.moment), Moment)} {sense}" if self.moment else ""
            return [Label((0, top), text, "above")] * bool(text)
        text = display.text(self.shear, Force)
        (dx, dy), arm = self.direction, self.turning / self.shear
        at = (-arm / dy, 0.0) if abs(dy) > 0.2 else (-arm * dy, arm * dx)
        if math.hypot(*at) > 4 * reach:
            text += f", {display.text(abs(arm), Length)} from the centroid"
            at = (at[0] * 2 * reach / math.hypot(*at), at[1] * 2 * reach / math.hypot(*at))
        return [Line(((0, 0), at), "axis"), Arrow(at, (dx, dy), text)]


def elastic_forces(places: Points, total: float, polar: float, load: "Load") -> Points:
    X, Y, M = load
    return tuple((X / total - M * y / polar, Y / total + M * x / polar) for x, y in places)


def elastic_demand(
    joint: Joint, force: PlaneForce, places: Points, forces: Points, names: str, kind: object
) -> Value:
    """On the worst element. `names` has the symbols of the group's size and polar moment."""
    x, y = places[max(range(len(places)), key=lambda i: round(math.hypot(*forces[i]), 9))]
    joint.know(Value("x", x, Length, "Worst place, to the right of the centroid", "geometry"))
    joint.know(Value("y", y, Length, "Worst place, above the centroid", "geometry"))
    size, polar = names.split()
    level, down = (f"P * {f}(theta) / {size} + " * bool(force.shear) for f in ("sin", "cos"))
    if not force.shear and force.moment < 0:
        joint.know(Value("M", -force.moment, Moment, "Moment"))
    formula = f"sqrt(({level}M * y / {polar})**2 + ({down}M * x / {polar})**2)"
    return joint.let("r_r", formula, "Greatest force, by the elastic method", STATICS, kind)


def check_residual(joint: Joint, solution: "Solution", cited: Reference) -> None:
    note = "Left out of balance, as a fraction of the resistance"
    residual = Value("epsilon", round(solution.residual, 7), Number, note, STATICS)
    joint.log.show(residual)
    title = "Equilibrium about the center"
    if residual <= MOST_RESIDUAL and solution.factor > 0:
        joint.limit("equilibrium", title, residual, MOST_RESIDUAL, cited)
    else:
        joint.log.not_checked("equilibrium", title, "No center balances the load.", cited)


def show_center(joint: Joint, solution: "Solution", reach: float) -> None:
    if solution.center:
        x, y = (each if abs(each) > 1e-7 * reach else 0.0 for each in solution.center)
        joint.log.show(
            Value("x_o", x, Length, "Center, to the right of the centroid", STATICS),
            Value("y_o", y, Length, "Center, above the centroid", STATICS),
        )


def force_shapes(
    places: Sequence[Point], forces: Sequence[Point], center: Point | None, reach: float
) -> Iterable[Shape]:
    """Each force to scale, and the center if it is near enough to draw."""
    scale = 0.35 * reach / max(math.hypot(*each) for each in forces)
    for (x, y), (X, Y) in zip(places, forces, strict=True):
        u, v = X * scale, Y * scale
        if (size := math.hypot(u, v)) > 0.02 * reach:
            c, s = (0.06 * reach * each / size for each in (u, v))
            tip = (x + u, y + v)
            barbs = [(tip[0] - c + k * s, tip[1] - s - k * c) for k in (0.35, -0.35)]
            yield from (Line(((x, y), tip), "thin"), Line((barbs[0], tip, barbs[1]), "thin"))
    if center and math.hypot(*center) < 4 * reach:
        yield from (Marker(center, "shear-centre"), Label(center, "IC", "left"))
