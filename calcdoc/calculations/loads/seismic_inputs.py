"""The keys of `type: seismic`."""

from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from calcdoc.calculations.loads.levels import Level, upward
from calcdoc.calculations.loads.seismic_systems import LISTED, SystemName
from calcdoc.errors import InputError
from calcdoc.inputs import Model, NonNegative, Positive, choice
from calcdoc.units import FloorArea, Force, Length, Number
from calcdoc.units.kinds import Time

_Factor = Annotated[Number, Field(ge=1, le=8)]


class SeismicLevel(Level):
    """A floor or a roof, with its weight."""

    weight: Positive[Force]
    """The dead load, with partitions and permanent equipment."""
    storage: NonNegative[Force] = 0.0
    """The live load of its storage areas, of which a quarter counts."""
    snow: str | None = None
    """The id of a `snow` calculation, a part of which counts if it is heavy."""
    area: Positive[FloorArea] | None = None
    """The area that the snow lies on."""
    diaphragm_weight: Positive[Force] | None = None
    """The weight that its diaphragm carries. By default all of it."""
    displacement: Length | None = None
    """Its elastic displacement under these forces, from your analysis, to check the drift."""

    @model_validator(mode="after")
    def _snow_has_area(self) -> Self:
        if bool(self.snow) != bool(self.area):
            raise InputError("'snow' and 'area' go together.")
        return self


class SeismicInput(Model):
    """Earthquake forces on a building, in one direction or alike in both."""

    system: Annotated[SystemName, LISTED]
    levels: Annotated[
        tuple[SeismicLevel, ...], Field(min_length=1, max_length=60), AfterValidator(upward)
    ]
    """The floors and the roof."""
    R: _Factor | None = None
    """The response modification coefficient of an `other` system."""
    Omega_0: _Factor | None = None
    """Its overstrength factor."""
    C_d: _Factor | None = None
    """Its deflection amplification factor."""
    period_type: (
        Annotated[
            Literal[
                "steel-moment-frame",
                "concrete-moment-frame",
                "eccentric-or-restrained-braces",
                "other",
            ],
            choice,
        ]
        | None
    ) = None
    """For the approximate period. By default as the system is."""
    period: Positive[Time] | None = None
    """The period from analysis, which is used up to the standard's limit."""
    cap_S_DS: bool = False
    """Use the cap of section 12.8.1.3 on a regular building of up to five stories."""
    height_exception: str = ""
    """The exception, such as a section's number, that permits the system beyond the table."""
    finishes: Annotated[
        Literal["other", "accommodating", "masonry-cantilever", "masonry"], choice
    ] = "other"
    """For the drift limit: `accommodating` finishes, to four stories; or masonry shear walls."""

    @model_validator(mode="after")
    def _fits(self) -> Self:
        for key in ("R", "Omega_0", "C_d"):
            if self.system == "other" and not getattr(self, key):
                raise InputError(f"'{key}' is required with 'system: other'.")
            if self.system != "other" and getattr(self, key):
                raise InputError("goes with 'system: other'.", key)
        if len({level.displacement is None for level in self.levels}) > 1:
            raise InputError("give 'displacement' at every level, or at none.", "levels")
        if self.finishes == "accommodating" and len(self.levels) > 4:
            raise InputError("is for four stories or fewer.", "finishes")
        return self
