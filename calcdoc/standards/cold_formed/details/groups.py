"""Welds in one plane under an eccentric force in that plane, by the elastic method."""

import math
from collections.abc import Sequence
from typing import Annotated, NamedTuple, Self

from pydantic import Field, model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Count, Model
from calcdoc.record import GEOMETRY, STATICS, Log, Value, clause
from calcdoc.record.figures import Arrow, Drawing, Label, Line, Marker, Point, Shape
from calcdoc.ties import greatest
from calcdoc.units import Angle, Area, Force, Length, Modulus, Moment, Number, Stiffness, mm

MAX_WELDS = 100
_NEGLIGIBLE = 1e-6 * mm

Place = tuple[Length, Length]


class Action(Model):
    """Where an eccentric force acts."""

    through: Place
    """A point `[x, y]` on the force's line of action."""
    angle: Angle = 0.0
    """The force's direction, counterclockwise from x."""


class Spots(Model):
    """Welds of one size at points."""

    count: Count | None = None
    """The number of welds, when the force passes through their centroid."""
    positions: Annotated[tuple[Place, ...], Field(min_length=2, max_length=MAX_WELDS)] | None = None
    """In place of `count`, each weld's `[x, y]`."""
    acts: Action | None = None
    """With `positions`, the force's line of action."""

    @model_validator(mode="after")
    def _laid_out(self) -> Self:
        if (self.count is None) == (self.positions is None):
            raise InputError("give either 'count' or 'positions'.")
        require_action(self.acts, self.positions, "positions")
        for index, place in enumerate(self.positions or ()):
            if any(math.dist(place, other) < _NEGLIGIBLE for other in self.placed[:index]):
                raise InputError("two welds are at the same place.", "positions", index)
        return self

    @property
    def placed(self) -> tuple[Point, ...]:
        return self.positions or ()


def require_action(action: Action | None, layout: object, key: str) -> None:
    if layout and not action:
        raise InputError(f"'{key}' needs 'acts', the line of the force.", key)
    if action and not layout:
        raise InputError(f"needs '{key}', to measure the eccentricity from.", "acts")


def require_apart(lines: Sequence[tuple[Point, Point]]) -> None:
    """A weld has a length, and no stretch of it is listed twice."""
    for index, (start, end) in enumerate(lines):
        length = math.dist(start, end)
        if length < _NEGLIGIBLE:
            raise InputError("the weld has no length.", "lines", index)
        dx, dy = (end[0] - start[0]) / length, (end[1] - start[1]) / length
        for other in lines[:index]:
            offsets = [(x - start[0], y - start[1]) for x, y in other]
            first, last = sorted(x * dx + y * dy for x, y in offsets)
            in_line = all(abs(x * dy - y * dx) < _NEGLIGIBLE for x, y in offsets)
            if in_line and min(last, length) - max(first, 0) > _NEGLIGIBLE:
                raise InputError("the weld overlaps an earlier one.", "lines", index)


@clause(STATICS)
def torque(
    P: Force, theta: Angle, x_P: Length, y_P: Length, x_c: Length, y_c: Length
) -> tuple[Force, Force, Moment]:
    P_x = P * math.cos(theta)  # Force along x
    P_y = P * math.sin(theta)  # Force along y
    M = P_y * (x_P - x_c) - P_x * (y_P - y_c)  # Moment about the centroid
    return P_x, P_y, M


@clause(STATICS)
def equal_share(P: Force, n: Number) -> Force:
    """Force on one weld."""
    R = P / n
    return R


@clause(STATICS)
def spot_share(
    P_x: Force, P_y: Force, M: Moment, n: Number, J: Area, x: Length, y: Length
) -> Force:
    """Force on the worst weld."""
    R_x = P_x / n - M * y / J  # Along x
    R_y = P_y / n + M * x / J  # Along y
    R = math.sqrt(R_x**2 + R_y**2)
    return R


@clause(STATICS)
def line_share(
    P_x: Force, P_y: Force, M: Moment, L_w: Length, J: Modulus, x: Length, y: Length
) -> Stiffness:
    """Force per unit length at the worst point."""
    q_x: Stiffness = P_x / L_w - M * y / J  # Along x
    q_y: Stiffness = P_y / L_w + M * x / J  # Along y
    q = math.sqrt(q_x**2 + q_y**2)
    return q


class _Piece(NamedTuple):
    """A weld: `size` is 1 for a spot and the length for a line."""

    size: float
    centre: Point
    ends: tuple[Point, ...]

    def polar(self, about: Point) -> float:
        own = self.size**3 / 12 if len(self.ends) > 1 else 0.0
        return own + self.size * math.dist(self.centre, about) ** 2


def force_on_spot(log: Log, spots: Spots, P: Value) -> Value:
    """The force on the most heavily loaded weld."""
    n = Value("n", spots.count or len(spots.placed), Number, "Number of welds")
    if spots.acts is None:
        log.assume("The force passes through the centroid of the welds, in their plane.")
        share = log.run(equal_share, P, n)
    else:
        pieces = [_Piece(1.0, place, (place,)) for place in spots.placed]
        P_x, P_y, M, J, x, y = _eccentric(log, pieces, spots.acts, P, n)
        share = log.run(spot_share, P_x, P_y, M, n, J, x, y)
    assert isinstance(share, Value)
    return share


def force_on_lines(
    log: Log, lines: Sequence[tuple[Point, Point]], action: Action, P: Value
) -> float:
    """The greatest force per unit length of weld."""
    pieces = [
        _Piece(math.dist(a, b), ((a[0] + b[0]) / 2, (a[1] + b[1]) / 2), (a, b)) for a, b in lines
    ]
    L_w = Value("L_w", sum(p.size for p in pieces), Length, "Total length of weld", GEOMETRY)
    P_x, P_y, M, J, x, y = _eccentric(log, pieces, action, P, L_w)
    return log.run(line_share, P_x, P_y, M, L_w, J, x, y)


def _eccentric(
    log: Log, pieces: Sequence[_Piece], action: Action, P: Value, total: Value
) -> tuple[float, ...]:
    """Print the group; return the force's components and moment, J, and the worst point."""
    log.assume("The force acts in the plane of the welds, which share it elastically.")
    x_0, y_0 = (_tidy(sum(p.size * p.centre[i] for p in pieces) / total) for i in (0, 1))
    polar = sum(piece.polar((x_0, y_0)) for piece in pieces)
    given = (
        Value("theta", action.angle, Angle, "Direction of the force"),
        Value("x_P", action.through[0], Length, "A point on its line, x"),
        Value("y_P", action.through[1], Length, "A point on its line, y"),
    )
    centroid = (
        Value("x_c", x_0, Length, "Centroid of the welds, x", GEOMETRY),
        Value("y_c", y_0, Length, "Centroid of the welds, y", GEOMETRY),
    )
    along, across, moment = torque(P, *given, *centroid)

    def intensity(point: Point) -> float:
        x, y = point[0] - x_0, point[1] - y_0
        return math.hypot(along / total - moment * y / polar, across / total + moment * x / polar)

    worst = greatest((end for piece in pieces for end in piece.ends), key=intensity)
    log.figure(_drawing(pieces, action, (x_0, y_0), worst))
    log.show(*given, total, *centroid)
    are_lines = len(pieces[0].ends) > 1
    kind = Modulus if are_lines else Area
    _table(log, pieces, (x_0, y_0), are_lines)
    J = log.given("J", polar, kind, "Polar moment, the table's total", GEOMETRY)
    x = log.given("x", _tidy(worst[0] - x_0), Length, "Worst point from the centroid", GEOMETRY)
    y = log.given("y", _tidy(worst[1] - y_0), Length, "Worst point from the centroid", GEOMETRY)
    return *log.run(torque, P, *given, *centroid), J, x, y


def _tidy(length: float) -> float:
    return 0.0 if abs(length) < _NEGLIGIBLE else length


def _table(log: Log, pieces: Sequence[_Piece], centroid: Point, are_lines: bool) -> None:
    last = ("`L * r**2 + L**3 / 12`", Modulus) if are_lines else ("`r**2`", Area)
    sizes = [("`L`", Length)] * are_lines
    rows: list[list[str | float | None]] = [
        [str(n), *[p.size] * are_lines, *p.centre, _tidy(math.dist(p.centre, centroid))]
        for n, p in enumerate(pieces, 1)
    ]
    shares = [piece.polar(centroid) for piece in pieces]
    rows.append(["Total", *[sum(p.size for p in pieces)] * are_lines, None, None, None])
    log.table(
        "The welds' centers, and their distances from the centroid",
        ["Weld", *sizes, ("`x`", Length), ("`y`", Length), ("`r`", Length), last],
        [[*row, share] for row, share in zip(rows, [*shares, sum(shares)], strict=True)],
        GEOMETRY,
        emphasis=[len(pieces)],
    )


def _drawing(pieces: Sequence[_Piece], action: Action, centroid: Point, worst: Point) -> Drawing:
    shapes: list[Shape] = []
    for number, piece in enumerate(pieces, 1):
        is_line = len(piece.ends) > 1
        shapes.append(Line(piece.ends, "heavy") if is_line else Marker(piece.centre, "joint"))
        if len(pieces) <= 12:
            shapes.append(Label(piece.centre, str(number), "above"))
    direction = (math.cos(action.angle), math.sin(action.angle))
    shapes += [
        Marker(centroid, "centroid"),
        Label(worst, "worst", "below"),
        Arrow(action.through, direction, "P"),
    ]
    return Drawing("Welds and force", tuple(shapes))
