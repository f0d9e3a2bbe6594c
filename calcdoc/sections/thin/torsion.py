"""Shear centre, torsion constant and warping constant by thin-walled theory.

The warping of the centre line is the one that least shears its walls under unit twist. That is the
sectorial coordinate in an open section, and it gives Bredt's flow in any number of closed cells.
"""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from calcdoc.sections.thin.elements import Element, Flat, Point, cross
from calcdoc.ties import least


class Torsion(NamedTuple):
    x: float
    y: float
    """The shear centre."""
    J: float
    C_w: float
    closed: bool
    """Closed cells give most of J."""


class _Wall(NamedTuple):
    a: int
    b: int
    t: float
    is_metal: bool = True


def _network(
    sheets: Sequence[Sequence[Element]],
    looped: Sequence[bool],
    joints: Sequence[tuple[Point, int, int]],
) -> tuple[list[Point], list[_Wall]]:
    nodes: list[Point] = []
    walls: list[_Wall] = []
    owned = []
    for index, (elements, loops) in enumerate(zip(sheets, looped, strict=True)):
        first, thicknesses = len(nodes), list[float]()
        nodes.append(elements[0].start)
        for element in elements:
            if isinstance(element, Flat):
                feet = (element.foot(at) for at, *pair in joints if index in pair)
                inner = sorted(s for s in feet if 0 < s < element.length)
                nodes += [element.part(0, s).end for s in inner]
            nodes += element.points[1:]
            thicknesses += [element.t] * (len(nodes) - first - 1 - len(thicknesses))
        if loops:
            nodes.pop()
        owned.append(range(first, len(nodes)))
        ends = pairwise([*owned[-1], *[first] * loops])
        walls += [_Wall(a, b, t) for (a, b), t in zip(ends, thicknesses, strict=True)]
    for at, *pair in joints:
        a, b = (least(owned[n], key=lambda node: math.dist(nodes[node], at)) for n in pair)
        walls.append(_Wall(a, b, min(sheets[n][0].t for n in pair), is_metal=False))
    return nodes, walls


def torsion(
    sheets: Sequence[Sequence[Element]],
    looped: Sequence[bool],
    joints: Sequence[tuple[Point, int, int]],
) -> Torsion:
    import numpy as np

    nodes, walls = _network(sheets, looped, joints)
    count = len(nodes)
    stiffness, mass, load = np.zeros((count, count)), np.zeros((count, count)), np.zeros(count)
    strips = []
    for a, b, t, is_metal in walls:
        length, pair = max(math.dist(nodes[a], nodes[b]), 1e-4 * t), np.ix_((a, b), (a, b))
        swept = cross(nodes[a], nodes[b])
        strips.append((a, b, t / length, swept))
        stiffness[pair] += t / length * np.array([[1, -1], [-1, 1]])
        load[[a, b]] += t / length * swept * np.array([-1, 1])
        if is_metal:
            mass[pair] += t * length / 6 * np.array([[2, 1], [1, 2]])
    omega = np.concatenate(([0.0], np.linalg.solve(stiffness[1:, 1:], load[1:])))
    cells = sum(k * (swept - omega[b] + omega[a]) ** 2 for a, b, k, swept in strips)
    open_J = sum(e.length * e.t**3 / 3 for elements in sheets for e in elements)
    # Moving the pole adds a plane to the warping; the shear centre is the pole that leaves none.
    basis = np.column_stack((np.ones(count), np.array(nodes)))
    plane = np.linalg.solve(basis.T @ mass @ basis, basis.T @ mass @ omega)
    rest = omega - basis @ plane
    J, C_w = float(open_J + cells), float(rest @ mass @ rest)
    return Torsion(float(plane[2]), float(-plane[1]), J, C_w, bool(cells > 5 * open_J))
