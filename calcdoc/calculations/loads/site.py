"""The project's `site`: what the hazard report gives."""

from typing import Annotated, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from calcdoc.calculations.loads.kinds import Rainfall, WindSpeed
from calcdoc.errors import InputError
from calcdoc.inputs import Model, NonNegative, Positive, choice
from calcdoc.units import AreaLoad, Number, Span
from calcdoc.units.kinds import Time

NO_SITE = "this needs a 'site' at the top of the project file."
RISKS = ("I", "II", "III", "IV")


def _capitals(typed: object) -> object:
    return typed.strip().upper() if isinstance(typed, str) else typed


def _risk(typed: object) -> object:
    return dict(zip("1234", RISKS, strict=True)).get(str(typed).strip(), _capitals(typed))


def _edition(typed: object) -> object:
    return typed.replace("asce7", "asce-7") if isinstance(typed, str) else typed


def _redundancy(rho: float) -> float:
    if rho not in (1.0, 1.3):
        raise InputError("is 1.0 or 1.3.")
    return rho


Redundancy = Annotated[Number, AfterValidator(_redundancy)]
_Gravities = Annotated[NonNegative[Number], Field(le=5)]


class SiteSnow(Model):
    """Snow at the site."""

    ground: NonNegative[AreaLoad]
    """The ground snow load: in ASCE 7-22 at strength level for the risk category, and in 7-16 the
    50-year value."""
    winter_wind: Annotated[Positive[Number], Field(le=1)] | None = None
    """The winter wind parameter W2, as a fraction. ASCE 7-22 needs it for drifts."""


class Hill(Model):
    """A hill, ridge or escarpment that speeds up the wind."""

    shape: Annotated[Literal["ridge", "escarpment", "hill"], choice]
    """`ridge`, `escarpment`, or `hill` for a round one."""
    height: Positive[Span]
    """Above the ground upwind."""
    half_length: Positive[Span]
    """Upwind from the crest to where the ground is at half that height."""
    distance: Span = 0.0
    """From the crest to the building: downwind is positive, upwind negative."""


class SiteWind(Model):
    """Wind at the site."""

    speed: Positive[WindSpeed]
    """The basic wind speed for the risk category, at strength level."""
    exposure: Annotated[Literal["B", "C", "D"], BeforeValidator(_capitals)]
    """The worst of any direction."""
    elevation: Span | None = None
    """Of the ground above sea level. Without it the elevation factor is 1."""
    topography: Hill | None = None
    """The feature that the site is on. By default the ground is level."""
    K_zt: Annotated[Number, Field(ge=1, le=4)] | None = None
    """The topographic factor at every height, in place of `topography`."""
    K_z: Annotated[Literal["formula", "table"], choice] = "formula"
    """Where the exposure coefficient comes from. The standard allows either."""
    tornado: NonNegative[WindSpeed] | None = None
    """The tornado speed, for ASCE 7-22 in risk categories III and IV: `0 mph` outside the
    tornado-prone region."""

    @model_validator(mode="after")
    def _one_factor(self) -> Self:
        if self.topography and self.K_zt:
            raise InputError("does not go with 'topography'.", "K_zt")
        return self


class SiteSeismic(Model):
    """Ground motion at the site, in g."""

    S_DS: Positive[_Gravities]
    """The design spectral acceleration at short periods."""
    S_D1: Positive[_Gravities]
    """The design spectral acceleration at 1 s."""
    S_1: _Gravities
    """The mapped spectral acceleration at 1 s."""
    T_L: Positive[Time]
    """The long-period transition period."""
    S_S: _Gravities | None = None
    """The mapped spectral acceleration at short periods, for the design criteria."""
    site_class: (
        Annotated[
            Literal["A", "B", "BC", "C", "CD", "D", "DE", "E", "F"], BeforeValidator(_capitals)
        ]
        | None
    ) = None
    """For the design criteria, and for ASCE 7-16 section 11.4.8."""
    site_specific: bool = False
    """The values come from a site study, or already hold the increase of ASCE 7-16 11.4.8."""
    redundancy: Redundancy | None = None
    """The redundancy factor. By default 1.3 in design categories D to F, and otherwise 1.0."""


class SiteRain(Model):
    """Rain at the site."""

    intensity: Positive[Rainfall]
    """Of the 15-minute design storm, such as `6 in/hr`."""


class Site(Model):
    """The site's hazards, typed from the hazard report of one edition."""

    standard: Annotated[Literal["asce-7-22", "asce-7-16"], BeforeValidator(_edition), choice]
    """The edition that the values belong to. It is also the default `combinations`."""
    risk_category: Annotated[Literal["I", "II", "III", "IV"], BeforeValidator(_risk)]
    """I, II, III or IV."""
    snow: SiteSnow | None = None
    """For `snow` and `snow-drift`."""
    wind: SiteWind | None = None
    """For `wind`, `cladding` and `sign`."""
    seismic: SiteSeismic | None = None
    """For `seismic` and `seismic-component`, and for the combinations with E."""
    rain: SiteRain | None = None
    """For `rain`."""
    soil_bearing: Positive[AreaLoad] | None = None
    """The design bearing pressure, for the design criteria."""
    flood: str = ""
    """The flood design data, or that the site is in no flood hazard area."""
    special_loads: str = ""
    """Machinery or other special loads, or `none`."""

    @model_validator(mode="after")
    def _of_one_edition(self) -> Self:
        if self.snow and self.snow.winter_wind and not self.is_22:
            cause = "belongs to ASCE 7-22. Take every value from the report for one edition."
            raise InputError(cause, "snow", "winter_wind")
        return self

    @property
    def is_22(self) -> bool:
        return self.standard == "asce-7-22"

    def by_risk(self, *values: float) -> float:
        return values[RISKS.index(self.risk_category)]

    @property
    def categories(self) -> tuple[str, str, str]:
        """The seismic design category by S_DS and by S_D1, then the one that applies."""
        assert self.seismic
        letters = "ACDD" if self.risk_category == "IV" else "ABCD"
        short = letters[sum(limit <= self.seismic.S_DS for limit in (0.167, 0.33, 0.5))]
        long = letters[sum(limit <= self.seismic.S_D1 for limit in (0.067, 0.133, 0.2))]
        near_fault = "F" if self.risk_category == "IV" else "E"
        return short, long, near_fault if self.seismic.S_1 >= 0.75 else max(short, long)

    @property
    def redundancy(self) -> float:
        assert self.seismic
        return self.seismic.redundancy or (1.3 if self.categories[2] >= "D" else 1.0)
