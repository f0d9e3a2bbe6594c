"""A catalogue shape's other names: the metric ones, and a pipe's schedule."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import product
from math import ceil, floor
from pathlib import Path

from calcdoc.units import plf, read_quantity, unit

_NUMBER = re.compile(r"(?<=[A-Z])(\d+(?:\.\d+)?)")
_PIPE = re.compile(r"PIPE([\d/-]+)([A-Z]+)")
_SCHEDULES = {"STD": ("40", 10), "XS": ("80", 8)}
"""Each weight's schedule, and the largest size in which the two have one wall (ASME B36.10)."""


@cache
def metric_names() -> dict[str, str]:
    """AISC's metric name, by the US one in capitals."""
    text = (Path(__file__).parent / "data" / "aisc_v16_metric.csv").read_text(encoding="ascii")
    return {us.upper(): si for us, si in (line.split(",") for line in text.splitlines()[1:])}


def _tidy(plain: str) -> str:
    """19 and 19.0 alike."""
    return _NUMBER.sub(lambda number: f"{float(number[0]):g}", plain)


def _roundings(metric: str) -> Iterator[str]:
    """The name with any of its sizes to the whole millimeter, or its mass to the kilogram."""
    parts = _NUMBER.split(metric)
    choices = [{part} for part in parts]
    for index in range(1, len(parts), 2):
        size = float(parts[index])
        # A wall of 6 mm is another product than one of 6.4 mm. That of 5/16 in is sold as 8.0.
        if size >= 10 or (size == 7.9 and metric.startswith(("HSS", "L", "2L"))):
            choices[index] |= {str(floor(size + 0.5)), str(ceil(size - 0.5))}
    return map("".join, product(*choices))


def _by_mass(us: str, metric: str) -> Iterator[str]:
    """Its series with its weight in kg/m, as Canada's W410x54 is AISC's W410x53."""
    if metric.count("X") == 1 and not metric.startswith(("HSS", "PIPE")):
        mass = float(us.partition("X")[2]) * plf / unit("kgf/m")
        if mass >= 10:
            yield f"{metric.partition('X')[0]}X{floor(mass + 0.5)}"


def _pipe_names(us: str, metric: str) -> Iterator[str]:
    """By its nominal size in inches, as a DN or in millimeters, and by its weight or schedule."""
    if (pipe := _PIPE.fullmatch(us)) and (by_dn := _PIPE.fullmatch(metric)):
        size, weight = read_quantity(pipe[1]).value, pipe[2]
        schedule, largest = _SCHEDULES.get(weight, ("", 0))
        walls = [f"{word}{schedule}" for word in ("SCH", "SCHEDULE") if size <= largest]
        for name in (pipe[1], by_dn[1], floor(size * 25.4 + 0.5)):
            if name != "20":  # As a size it is 20 in, never DN 20.
                yield from (f"PIPE{name}{wall}" for wall in (weight, *walls))


@cache
def _aliases() -> dict[str, str]:
    """AISC's own names stand. Any other does only if it fits just one shape."""
    official = {_tidy(metric.upper()): us for us, metric in metric_names().items()}
    fitting: dict[str, set[str]] = {}
    for metric, us in official.items():
        for name in (*_roundings(metric), *_by_mass(us, metric), *_pipe_names(us, metric)):
            fitting.setdefault(name, set()).add(us)
    return {name: min(found) for name, found in fitting.items() if len(found) == 1} | official


def us_name(plain: str) -> str:
    """The US name in capitals, or nothing. `plain` is in capitals, without spaces."""
    return _aliases().get(_tidy(plain.replace("SCH.", "SCH")), "")


def us_series(plain: str) -> list[str]:
    """The US names of a metric series, such as W410 or HSS152X152."""
    series = re.compile(rf"{re.escape(_tidy(plain))}($|[A-Z])")
    return list(dict.fromkeys(us for name, us in _aliases().items() if series.match(name)))
