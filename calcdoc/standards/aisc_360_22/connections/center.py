"""The instantaneous center of a group of bolts or welds (Manual Parts 7 and 8).

The unknown is the plate's rigid movement, two slips and a turn up to scale, since the center itself
goes to infinity under a nearly concentric load. That is a point on the hemisphere about the load.
On its rim the resistance, which always does positive work, points outward, so each of the two
angles is bracketed and the search cannot miss.
"""

import math
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import brentq

from calcdoc.record.figures import Point, Points

Array = NDArray[np.float64]
Law = Callable[[Array, Array, Array], Array]
"""Each element's force, from its slip and the two components of that."""
Load = tuple[float, float, float]
"""To the right, upward, and counterclockwise about the centroid."""

BOLT_SLIP = 0.34
"""Of the farthest bolt, in inches."""
WELD_ELEMENTS = 200
"""To a line."""


class Solution(NamedTuple):
    """A group at its strength. Forces are in units of one bolt's, or of a unit length of weld's."""

    factor: float
    """On the load."""
    residual: float
    """What is out of balance, as a fraction of the resistance; moments are over the group's radius
    of gyration."""
    center: Point | None
    places: Points
    forces: Points
    """On the elements, so that they add up to the load."""


def _solve(x: Array, y: Array, law: Law, load: Load) -> Solution:
    radius = math.sqrt(float(np.mean(x**2 + y**2)))
    p, q = x / radius, y / radius
    wanted = np.array([load[0], load[1], load[2] / radius])
    size = float(np.linalg.norm(wanted))
    first = wanted / size
    second, third = np.linalg.svd(first[None, :])[2][1:]

    def movement(a: float, b: float) -> Array:
        found: Array = math.cos(b) * (math.cos(a) * first + math.sin(a) * second)
        return found + math.sin(b) * third  # type: ignore[no-any-return]

    def forces(move: Array) -> tuple[Array, Array]:
        u, v = move[0] - move[2] * q, move[1] + move[2] * p
        slip = np.maximum(np.hypot(u, v), 1e-300)
        force = law(slip, u, v)
        return force * (u / slip), force * (v / slip)

    def resistance(a: float, b: float) -> Array:
        X, Y = forces(movement(a, b))
        return np.array([X.sum(), Y.sum(), p @ Y - q @ X])

    def root(function: Callable[[float], float]) -> float:
        rim = math.pi / 2 - 1e-9
        return float(brentq(function, -rim, rim, xtol=1e-15, maxiter=300, disp=False))

    def tilt(a: float) -> float:
        return root(lambda b: float(resistance(a, b) @ third))

    a = root(lambda a: float(resistance(a, tilt(a)) @ second))
    move, found = movement(a, b := tilt(a)), resistance(a, b)
    along = float(found @ first)
    residual = float(np.linalg.norm(found - along * first) / np.linalg.norm(found))
    u, v, turn = map(float, move)
    center = (-v / turn * radius, u / turn * radius) if abs(turn) > 1e-9 else None
    return Solution(along / size, residual, center, _pairs(x, y), _pairs(*forces(move)))


def _pairs(x: Array, y: Array) -> Points:
    return tuple(zip(x.tolist(), y.tolist(), strict=True))


@lru_cache(maxsize=256)
def solve_bolts(places: Points, load: Load) -> Solution:
    """Two or more bolts, placed from their centroid."""

    def law(slip: Array, u: Array, v: Array) -> Array:
        force: Array = (-np.expm1(-10 * BOLT_SLIP * slip / slip.max())) ** 0.55
        return force

    x, y = np.array(places, dtype=float).T
    return _solve(x, y, law, load)


@lru_cache(maxsize=256)
def solve_welds(lines: tuple[tuple[Point, Point], ...], load: Load) -> Solution:
    """Straight fillet welds of one size, placed from their centroid."""
    ends = np.array(lines, dtype=float)
    runs = ends[:, 1] - ends[:, 0]
    along = (np.arange(WELD_ELEMENTS) + 0.5) / WELD_ELEMENTS
    x, y = (ends[:, :1] + runs[:, None] * along[:, None]).reshape(-1, 2).T
    dx, dy = np.repeat(runs / WELD_ELEMENTS, WELD_ELEMENTS, axis=0).T
    lengths = np.hypot(dx, dy)

    def law(slip: Array, u: Array, v: Array) -> Array:
        angle = np.arctan2(np.abs(u * dy - v * dx), np.abs(u * dx + v * dy))
        theta = np.degrees(angle)
        at_fracture = np.minimum(0.17, 1.087 * (theta + 6) ** -0.65)
        p = slip / (slip / at_fracture).max() / (0.209 * (theta + 2) ** -0.32)
        stress = (1 + 0.5 * np.sin(angle) ** 1.5) * (p * (1.9 - 0.9 * p)) ** 0.3
        force: Array = stress * lengths
        return force

    return _solve(x, y, law, load)
