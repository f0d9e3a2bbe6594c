"""The slopes and intersections of the buckling curves, as formulas in sheet syntax."""

from collections.abc import Callable
from functools import lru_cache
from math import pi, sqrt

SLOPES = {
    "D_c": "B_c / 20 * sqrt(6 * B_c / E)",
    "C_c": "2 * B_c / (3 * D_c)",
    "D_p": "B_p / 20 * sqrt(6 * B_p / E)",
    "C_p": "2 * B_p / (3 * D_p)",
    "D_t": "B_t / 3.7 * (B_t / E) ** (1 / 3)",
    "D_tb": "B_tb / 2.7 * (B_tb / E) ** (1 / 3)",
    "D_s": "B_s / 20 * sqrt(6 * B_s / E)",
    "C_s": "2 * B_s / (3 * D_s)",
}
"""For tempers O, H and T1 to T4."""

AGED_SLOPES = {
    "D_c": "B_c / 10 * sqrt(B_c / E)",
    "C_c": "0.41 * B_c / D_c",
    "D_p": "B_p / 10 * sqrt(B_p / E)",
    "C_p": "0.41 * B_p / D_p",
    "D_t": "B_t / 4.5 * (B_t / E) ** (1 / 3)",
    "D_s": "B_s / 10 * sqrt(B_s / E)",
    "C_s": "0.41 * B_s / D_s",
}
"""Those that differ for tempers T5 to T9."""


def first_root(falling: Callable[[float], float], low: float, high: float) -> float:
    """Where a function that is positive at `low` and not at `high` reaches zero."""
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if falling(middle) > 0 else (low, middle)
    return high


@lru_cache(maxsize=256)
def tube_intersection(B_t: float, D_t: float, E: float) -> tuple[float, bool]:
    """C_t, the R/t at which a round tube's two curves first meet, and whether they do.

    Below a yield strength of about 7 ksi they pass without touching; C_t is then where they
    come nearest.
    """

    def gap(x: float) -> float:
        return pi**2 * E / (16 * x * (1 + sqrt(x) / 35) ** 2) - (B_t - D_t * sqrt(x))

    nearest = first_root(lambda x: gap(x) - gap(x * 1.0001), 1, (B_t / D_t) ** 2)
    if gap(nearest) > 0:
        return nearest, False
    return first_root(gap, 1, nearest), True
