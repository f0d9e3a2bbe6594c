"""Polygons: their properties, their fillets, and the part beyond a line.

Metal lies to the left of the way round, so an outline runs anticlockwise and a hole clockwise.
"""

import math
from collections.abc import Iterable, Iterator

from calcdoc.sections.thin.elements import Point, Properties, between, cross, dot

Ring = tuple[Point, ...]

FILLET_CHORDS = 8
CIRCLE_CHORDS = 72


def edges(ring: Ring) -> Iterator[tuple[Point, Point]]:
    return zip(ring, (*ring[1:], *ring[:1]), strict=True)


def area(ring: Ring) -> float:
    return sum(cross(a, b) for a, b in edges(ring)) / 2


def anticlockwise(ring: Ring) -> Ring:
    return ring if area(ring) > 0 else ring[::-1]


def properties(rings: Iterable[Ring]) -> Properties:
    """By Green's theorem."""
    A = Q_x = Q_y = I_x = I_y = I_xy = 0.0
    for (a, b), (c, d) in (edge for ring in rings for edge in edges(ring)):
        swept = a * d - b * c
        A += swept / 2
        Q_y += swept * (a + c) / 6
        Q_x += swept * (b + d) / 6
        I_x += swept * (b * b + b * d + d * d) / 12
        I_y += swept * (a * a + a * c + c * c) / 12
        I_xy += swept * (2 * a * b + a * d + c * b + 2 * c * d) / 24
    x, y = Q_y / A, Q_x / A
    return Properties(A, x, y, I_x - A * y * y, I_y - A * x * x, I_xy - A * x * y)


def beyond(ring: Ring, direction: Point, distance: float) -> Ring:
    """The part that lies at least this far along a direction."""
    kept = []
    for a, b in edges(ring):
        u, v = dot(a, direction) - distance, dot(b, direction) - distance
        if u >= 0:
            kept.append(a)
        if u * v < 0:
            kept.append((a[0] + (b[0] - a[0]) * u / (u - v), a[1] + (b[1] - a[1]) * u / (u - v)))
    return tuple(kept)


def within(ring: Ring, low: Point, high: Point) -> Ring:
    """The part inside a rectangle."""
    sides = ((1, 0), low[0]), ((0, 1), low[1]), ((-1, 0), -high[0]), ((0, -1), -high[1])
    for direction, distance in sides:
        ring = beyond(ring, direction, distance)
    return ring


def trimmed(ring: Ring) -> Ring:
    """Without the spikes of no width that clipping leaves."""
    points = list(ring)
    for _ in range(2):
        for i in reversed(range(len(points))):
            before, corner, after = points[i - 1], points[i], points[(i + 1) % len(points)]
            if (
                len(points) > 3
                and abs(cross(between(before, corner), between(corner, after))) < 1e-14
            ):
                del points[i]
    return tuple(points)


def chords(rings: Iterable[Ring], through: Point, direction: Point) -> list[tuple[float, float]]:
    """Where a line enters and leaves the metal, as distances along it."""
    crossings = []
    for a, b in (edge for ring in rings for edge in edges(ring)):
        p, q = between(through, a), between(through, b)
        u, v = cross(direction, p), cross(direction, q)
        if (u > 0) != (v > 0):
            crossings.append((dot(p, direction) * v - dot(q, direction) * u) / (v - u))
    crossings.sort()
    return list(zip(crossings[::2], crossings[1::2], strict=True))


def rounded(before: Point, corner: Point, after: Point, radii: tuple[float, float]) -> Ring:
    """An arc in place of a right angle, which takes these lengths from the two sides."""
    p, q = (
        [radius * d / math.dist(corner, end) for d in between(corner, end)]
        for end, radius in zip((before, after), radii, strict=True)
    )
    angles = (math.pi / 2 * step / FILLET_CHORDS for step in range(FILLET_CHORDS + 1))
    shares = ((1 - math.sin(angle), 1 - math.cos(angle)) for angle in angles)
    return tuple(
        (corner[0] + j * p[0] + k * q[0], corner[1] + j * p[1] + k * q[1]) for j, k in shares
    )


def filleted(ring: Ring, radius: float) -> Ring:
    """With a fillet in each re-entrant corner. Every corner is a right angle."""
    points: list[Point] = []
    for before, corner, after in zip((ring[-1], *ring), ring, (*ring[1:], ring[0]), strict=False):
        if not radius or cross(between(before, corner), between(corner, after)) > 0:
            points.append(corner)
        else:
            points += rounded(before, corner, after, (radius, radius))
    return tuple(points)


def circle(radius: float) -> Ring:
    angles = (2 * math.pi * n / CIRCLE_CHORDS for n in range(CIRCLE_CHORDS))
    return tuple((radius * math.cos(a), radius * math.sin(a)) for a in angles)
