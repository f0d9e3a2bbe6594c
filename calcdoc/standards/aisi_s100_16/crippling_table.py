"""Tables G5-1 to G5-5: the coefficients of web crippling."""

from typing import NamedTuple


class Row(NamedTuple):
    C: float
    C_R: float
    C_N: float
    C_h: float
    Omega: float
    phi: float
    radius: float
    """The greatest R/t."""


class Table(NamedTuple):
    number: str
    length: float
    """The greatest N/h."""
    rows: dict[tuple[bool, bool], tuple[Row, ...]]
    """By (fastened, lipped): end and interior under one-flange load, then under two-flange."""


_I = (Row(10, 0.14, 0.28, 0.001, 2.00, 0.75, 5), Row(20.5, 0.17, 0.11, 0.001, 1.75, 0.85, 3))
_I_TWO = (Row(15.5, 0.09, 0.08, 0.04, 2.00, 0.75, 3), Row(36, 0.14, 0.08, 0.04, 2.00, 0.75, 3))
_FASTENED = (Row(4, 0.14, 0.35, 0.02, 1.75, 0.85, 9), Row(13, 0.23, 0.14, 0.01, 1.65, 0.90, 5))
_LIPPED = (
    Row(4, 0.14, 0.35, 0.02, 1.85, 0.80, 5),
    Row(13, 0.23, 0.14, 0.01, 1.65, 0.90, 5),
    Row(13, 0.32, 0.05, 0.04, 1.65, 0.90, 3),
    Row(24, 0.52, 0.15, 0.001, 1.90, 0.80, 3),
)
_PLAIN = (
    Row(4, 0.40, 0.60, 0.03, 1.80, 0.85, 2),
    Row(13, 0.32, 0.10, 0.01, 1.80, 0.85, 1),
    Row(2, 0.11, 0.37, 0.01, 2.00, 0.75, 1),
    Row(13, 0.47, 0.25, 0.04, 1.90, 0.80, 1),
)
_HAT = (Row(4, 0.25, 0.68, 0.04, 2.00, 0.75, 5), Row(17, 0.13, 0.13, 0.04, 1.80, 0.85, 10))
_DECK = Row(8, 0.10, 0.17, 0.004, 1.75, 0.85, 20)

TABLES = {
    "I": Table(
        "G5-1",
        1,
        {
            (True, True): (_I[0], _I[1]._replace(radius=5)),
            (False, True): (*_I, *_I_TWO),
            (False, False): _I,
        },
    ),
    "channel": Table(
        "G5-2",
        2,
        {
            (True, True): (
                *_FASTENED,
                Row(7.5, 0.08, 0.12, 0.048, 1.75, 0.85, 12),
                Row(20, 0.10, 0.08, 0.031, 1.75, 0.85, 12),
            ),
            (False, True): _LIPPED,
            (False, False): _PLAIN,
        },
    ),
    "zee": Table(
        "G5-3",
        2,
        {
            (True, True): (
                _FASTENED[0],
                _FASTENED[1]._replace(radius=5.5),
                Row(9, 0.05, 0.16, 0.052, 1.75, 0.85, 12),
                Row(24, 0.07, 0.07, 0.04, 1.85, 0.80, 12),
            ),
            (False, True): (Row(5, 0.09, 0.02, 0.001, 1.80, 0.85, 5), *_LIPPED[1:]),
            (False, False): _PLAIN,
        },
    ),
    "hat": Table(
        "G5-4",
        2,
        {
            (True, True): (
                *_HAT,
                Row(9, 0.10, 0.07, 0.03, 1.75, 0.85, 10),
                Row(10, 0.14, 0.22, 0.02, 1.80, 0.85, 10),
            ),
            (False, True): tuple(row._replace(radius=4) for row in _HAT),
        },
    ),
    "deck": Table(
        "G5-5",
        3,
        {
            (True, True): (
                Row(4, 0.04, 0.25, 0.025, 1.70, 0.90, 20),
                _DECK,
                Row(9, 0.12, 0.14, 0.040, 1.80, 0.85, 10),
                Row(10, 0.11, 0.21, 0.020, 1.75, 0.85, 10),
            ),
            (False, True): (
                Row(3, 0.04, 0.29, 0.028, 2.45, 0.60, 20),
                _DECK,
                Row(6, 0.16, 0.15, 0.050, 1.65, 0.90, 5),
                Row(17, 0.10, 0.10, 0.046, 1.65, 0.90, 5),
            ),
        },
    ),
}
