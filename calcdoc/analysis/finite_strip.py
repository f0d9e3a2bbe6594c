"""Elastic buckling of a prismatic thin-walled member, by the finite strip method.

Its ends are simply supported and it buckles in one half sine wave. Across a strip, the membrane
displacements are linear and the deflection is cubic (Cheung 1976; Schafer 1997). A node has four
unknowns: its movements along x, along y and along the member, and its rotation.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.linalg.blas import dsbmv
from scipy.linalg.lapack import dpbtrf, dpbtrs

Array = NDArray[np.float64]
Point = tuple[float, float]

_BRACKET = 1e-4
"""The ratio within which the load is bracketed, before its mode sharpens it."""


class Strip(NamedTuple):
    first: int
    second: int
    """Its nodes."""
    start: Point
    end: Point
    t: float
    stresses: tuple[float, float]
    """At its two edges, compression positive."""


def _strip_matrices(strips: Sequence[Strip], E: float, mu: float) -> Array:
    """For each strip: the stiffness's terms in 1, k, k² and k⁴, then the geometric one over k².

    k is π over the half-wavelength.
    """
    across = np.array([np.subtract(strip.end, strip.start) for strip in strips])
    b = np.hypot(*across.T)[:, None]
    t = np.array([strip.t for strip in strips])[:, None]
    points, weights = np.polynomial.legendre.leggauss(4)
    x, weight = (points + 1) / 2 + 0 * b, weights / 2 * b
    c, s = (across / b).T[:, :, None]

    def field(first: Sequence[Array | int], second: Sequence[Array | int]) -> Array:
        return np.stack([each + 0 * x for each in (*first, *second)], axis=-1)

    def in_plane(one: Array, two: Array) -> Array:
        return field((c * one, s * one, 0, 0), (c * two, s * two, 0, 0))

    def lengthwise(one: Array, two: Array) -> Array:
        return field((0, 0, one, 0), (0, 0, two, 0))

    def normal(one: Array, turn_one: Array, two: Array, turn_two: Array) -> Array:
        return field((-s * one, c * one, 0, turn_one), (-s * two, c * two, 0, turn_two))

    u, du = in_plane(1 - x, x), in_plane(-1 / b, 1 / b)
    v, dv = lengthwise(1 - x, x), lengthwise(-1 / b, 1 / b)
    rise, slope, bow = x * x * (3 - 2 * x), 6 * x * (1 - x) / b, (6 - 12 * x) / b**2
    w = normal(1 - rise, b * x * (1 - x) ** 2, rise, b * x * x * (x - 1))
    dw = normal(-slope, (1 - x) * (1 - 3 * x), slope, x * (3 * x - 2))
    ddw = normal(-bow, (6 * x - 4) / b, bow, (6 * x - 2) / b)

    def energy(scale: Array, one: Array, other: Array | None = None) -> Array:
        found: Array = (one * (scale * weight)[..., None]).mT @ (one if other is None else other)
        return found if other is None else found + found.mT

    C, G = E * t / (1 - mu**2), E * t / (2 * (1 + mu))
    D = C * t**2 / 12
    edges = np.array([strip.stresses for strip in strips])
    force = t * (edges[:, :1] * (1 - x) + edges[:, 1:] * x)
    return np.array(
        [
            energy(C, du) + energy(G, dv) + energy(D, ddw),
            energy(G, u, dv) - energy(mu * C, du, v),
            energy(C, v) + energy(G, u) + energy(2 * (1 - mu) * D, dw) - energy(mu * D, ddw, w),
            energy(D, w),
            energy(force, u) + energy(force, v) + energy(force, w),
        ]
    )


def _places(strips: Sequence[Strip]) -> NDArray[np.intp]:
    """Where each node comes among the unknowns, so that the matrices are narrow bands."""
    ends = np.array([strip[:2] for strip in strips])
    count = int(ends.max()) + 1
    if np.ptp(ends, axis=1).max() == 1:
        return np.arange(count)
    from scipy.sparse import csr_array
    from scipy.sparse.csgraph import reverse_cuthill_mckee

    graph = csr_array((np.ones(len(ends)), tuple(ends.T.astype(np.int32))), shape=(count, count))
    return np.argsort(reverse_cuthill_mckee(graph))


class StripModel:
    """`springs` gives a rotational stiffness per length by node; `pinned` nodes cannot sway."""

    def __init__(
        self,
        strips: Sequence[Strip],
        E: float,
        mu: float,
        springs: Mapping[int, float] | None = None,
        pinned: Sequence[int] = (),
    ) -> None:
        self._first = first = 4 * _places(strips)
        unknowns = (first[[strip[:2] for strip in strips]][..., None] + np.arange(4)).reshape(-1, 8)
        held = np.zeros(4 * len(first), dtype=bool)
        held[(first[list(pinned)][:, None] + np.arange(2)).ravel()] = True
        rows, columns = np.broadcast_arrays(unknowns[:, :, None], unknowns[:, None, :])
        kept = (rows >= columns) & ~held[rows] & ~held[columns]
        self._width = int((rows - columns).max())
        # LAPACK's storage of a lower band, transposed so that it needs no copy.
        bands = np.zeros((5, len(held), self._width + 1))
        for band, matrices in zip(bands, _strip_matrices(strips, E, mu), strict=True):
            np.add.at(band, (columns[kept], (rows - columns)[kept]), matrices[kept])
        bands[0, held, 0] = 1.0
        for node, stiffness in (springs or {}).items():
            bands[0, first[node] + 3, 0] += stiffness
        self._bands = bands
        self._seed = np.cos(np.arange(len(held)) ** 2)
        self._guess = E / 1000 / max(max(strip.stresses) for strip in strips)

    def buckle(self, length: float) -> tuple[float, Array]:
        """The least factor on the stresses at a half-wavelength, and each node's x and y in it.

        K − λG has a Cholesky factor only below that λ, so bisection cannot miss a mode.
        """
        k, (K_0, K_1, K_2, K_4, G) = np.pi / length, self._bands
        K, G = (K_0 + k * K_1 + k**2 * K_2 + k**4 * K_4).T, (k**2 * G).T
        low, high, trial, factor = 0.0, np.inf, self._guess, None
        for _ in range(200):
            attempt, failed = dpbtrf(K - trial * G, lower=1, overwrite_ab=1)
            low, high, factor = (low, trial, factor) if failed else (trial, high, attempt)
            if high < low * (1 + _BRACKET):
                break
            trial = high / 4 if not low else low * 4 if high == np.inf else (low * high) ** 0.5
        else:
            raise ArithmeticError("the strips have no buckling load at this half-wavelength")
        push = self._seed
        for _ in range(4):
            mode, _ = dpbtrs(factor, push / np.abs(push).max(), lower=1)
            energy = mode @ push / np.abs(push).max()
            push = dsbmv(self._width, 1.0, G, mode, lower=1)
        load = min(max(low + energy / (mode @ push), low), high)
        shape = mode[self._first[:, None] + np.arange(2)]
        return float(load), shape / shape.flat[
            (np.abs(shape) > 0.999 * np.abs(shape).max()).argmax()
        ]
