"""Quantities that only the loads have. They are not among those that a formula is inferred as."""

from math import atan2, degrees
from typing import Annotated

from pydantic import AfterValidator, BeforeValidator

from calcdoc.errors import InputError
from calcdoc.units import Angle, Kind, deg, read_quantity

WindSpeed = Annotated[float, Kind("wind_speed", ("mph", "m/s", "m/s"))]
Rainfall = Annotated[float, Kind("rain_intensity", ("in/hr", "mm/hr", "mm/hr"))]
Flow = Annotated[float, Kind("flow", ("gal/min", "m**3/hr", "m**3/hr"))]


def _pitch(typed: object) -> object:
    """`6:12` is a rise and a run."""
    if not (isinstance(typed, str) and ":" in typed):
        return typed
    rise, run = (read_quantity(each.strip()) for each in typed.split(":", 1))
    if rise.unit or run.unit or run.value <= 0:
        raise InputError("write a pitch as two plain numbers, like 6:12.")
    return f"{degrees(atan2(rise.value, run.value)):.12f} deg"


def _roof_slope(angle: float) -> float:
    if not 0 <= angle < 90 * deg:
        raise InputError("must be from 0 up to 90 deg.")
    return angle


Slope = Annotated[Angle, BeforeValidator(_pitch), AfterValidator(_roof_slope)]
