"""Round values for an axis, each written out in full."""

import math
from collections.abc import Sequence

from matplotlib import rc_context
from matplotlib.ticker import MaxNLocator

from calcdoc.units.numbers import rounded, typeset_number

Ticks = list[tuple[float, str]]


def ticks(values: Sequence[float], most: int) -> Ticks:
    """Round values that enclose `values` in about `most` steps, each written out in full."""
    low, high = min(values, default=0), max(values, default=0)
    if high - low <= 1e-9 * max(abs(low), abs(high)) or high - low < 1e-12:
        low, high = (min(0, 2 * low), max(0, 2 * high)) if abs(high) > 1e-12 else (0, 1)
    if 0 < low < 0.25 * high:
        low = 0
    with rc_context({"axes.autolimit_mode": "round_numbers"}):
        found = MaxNLocator(most, steps=[1, 2, 2.5, 5, 10]).tick_values(low, high)
    marks = [float(value) for value in found]
    step = marks[1] - marks[0]
    marks = [value for value in marks if low - 0.999 * step < value < high + 0.999 * step]
    decimals = next(d for d in range(20) if abs(round(step, d) - step) < 1e-4 * step)
    comma = "," if max(map(abs, marks)) >= 10_000 else ""
    return [
        (value, f"{value:{comma}.{decimals}f}".replace("-", "−"))
        if abs(value) > 1e-6 * step
        else (0, "0")
        for value in marks
    ]


def log_ticks(values: Sequence[float], most: int) -> Ticks:
    """For a log axis: 1, 2 and 5 times the powers of ten, or fewer, that enclose `values`."""
    low, high = min(values, default=1), max(values, default=10)
    if high < 1.001 * low:
        low, high = low / 2, high * 2
    first, last = math.floor(math.log10(low) + 1e-9), math.ceil(math.log10(high) - 1e-9)
    marks = [digit * 10.0**power for power in range(first, last + 1) for digit in (1, 2, 5)]
    start = max(n for n, mark in enumerate(marks) if mark <= low * (1 + 1e-8))
    stop = min(n for n, mark in enumerate(marks) if mark >= high * (1 - 1e-8))
    marks = marks[start : stop + 1]
    if len(marks) > 1.5 * most + 1:
        stride = math.ceil((last - first) / most)
        marks = [10.0**power for power in range(first, last + stride, stride)]
    return [(mark, typeset_number(rounded(mark))) for mark in marks]
