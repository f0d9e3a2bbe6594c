"""The keys of `type: wind`."""

from math import tan
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from calcdoc.calculations.loads.kinds import Slope
from calcdoc.calculations.loads.levels import Level, upward
from calcdoc.calculations.loads.velocity import Enclosure
from calcdoc.calculations.loads.working import at_most
from calcdoc.errors import InputError
from calcdoc.inputs import Model, NonNegative, Positive, choice
from calcdoc.units import Number, Span, deg
from calcdoc.units.kinds import Frequency

Axis = Literal["x", "y"]


class WindInput(Model):
    """Wind on the main system of a building with a flat or a gable roof."""

    height: Positive[Span]
    """The mean roof height; to a slope of 10°, the eave height."""
    plan: tuple[Positive[Span], Positive[Span]]
    """The building's length along x, then along y."""
    slope: Slope = 0.0
    """Of the roof: an angle, or a pitch such as `6:12`."""
    ridge: Annotated[Axis, choice] | None = None
    """The axis that the ridge runs along. Required with a slope."""
    parapet: NonNegative[Span] = 0.0
    """The height of a parapet above the eave."""
    enclosure: Enclosure
    """`enclosed`, `partially-enclosed`, `partially-open` or `open`."""
    levels: Annotated[tuple[Level, ...], Field(max_length=60), AfterValidator(upward)] = ()
    """The floors and the roof. By default one, `Roof`, at the eave."""
    frame: Annotated[Literal["steel-moment-frame", "steel-braced-frame"], choice] | None = None
    """For the approximate natural frequency of a building that is not low-rise."""
    frequency: Positive[Frequency] | None = None
    """The lowest natural frequency, from analysis."""
    G: Annotated[Number, Field(ge=0.7, le=3)] | None = None
    """Your own gust-effect factor, as for a flexible building. By default 0.85."""

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if self.slope and not self.ridge:
            raise InputError("'ridge' is required with a slope: x or y.")
        if self.eave <= 0:
            raise InputError("is too low for a roof of this slope and width.", "height")
        if self.levels and self.levels[-1].height > 1.001 * (self.eave + self.rise + self.parapet):
            raise InputError(f"{self.levels[-1].name} is above the top of the building.", "levels")
        if self.levels and self.levels[-1].height < 0.9 * self.eave:
            raise InputError("the highest is well below the eave. List the roof too.", "levels")
        return self

    @property
    def rise(self) -> float:
        return self.plan[self.ridge == "x"] / 2 * tan(self.slope)

    @property
    def eave(self) -> float:
        return self.height - (0 if at_most(self.slope, 10 * deg) else self.rise / 2)
