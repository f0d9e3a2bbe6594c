"""`type: snow`: the balanced, minimum and unbalanced snow on one roof."""

from math import atan, inf
from typing import Annotated, ClassVar, Literal, Self, cast

from pydantic import Field, model_validator

from calcdoc.analysis.combinations import LEFT_WIND, RIGHT_WIND, UNIFORM_SNOW
from calcdoc.calculations.base import CalculationType, Context
from calcdoc.calculations.loads import figures
from calcdoc.calculations.loads import snow_clauses as clauses
from calcdoc.calculations.loads.kinds import Slope
from calcdoc.calculations.loads.working import Work, at_most, begin
from calcdoc.errors import InputError
from calcdoc.inputs import Model, Positive, choice
from calcdoc.record import GEOMETRY, Calculation, Value
from calcdoc.record.calculation import Loads, Patch
from calcdoc.units import Angle, AreaLoad, Number, Span, deg, ft, psf

_EXPOSURES = {"B": (0.9, 1.0, 1.2), "C": (0.9, 1.0, 1.1), "D": (0.8, 0.9, 1.0)}
_SHELTER = ("fully-exposed", "partly-exposed", "sheltered")
_CHIEF = ("p_f", "p_s", "p_m", "p_u", "p_windward", "p_leeward", "p_surcharge", "w_surcharge")
_THERMAL = {"unheated": 1.2, "freezer": 1.3, "greenhouse": 0.85}
_GROUND_LOADS = (10, 20, 30, 40, 50, 60, 70)
_HEATED = {
    20: (1.20, 1.11, 1.05, 1.01, 1.00, 1.00, 1.00),
    30: (1.20, 1.17, 1.14, 1.13, 1.12, 1.11, 1.10),
    40: (1.20, 1.19, 1.17, 1.16, 1.16, 1.15, 1.15),
    50: (1.20, 1.20, 1.19, 1.19, 1.19, 1.18, 1.18),
}


class SnowInput(Model):
    """Snow on one roof, from the site's ground snow load."""

    ALTERNATIVES: ClassVar = (("C_e", "exposure"), ("C_t", "thermal"))

    C_e: Annotated[Number, Field(ge=0.7, le=1.3)] | None = None
    """The exposure factor."""
    exposure: Annotated[Literal["fully-exposed", "partly-exposed", "sheltered"], choice] | None = (
        None
    )
    """In place of `C_e`: how open the roof is, in the terrain of the site's wind exposure."""
    C_t: Annotated[Number, Field(ge=0.85, le=1.3)] | None = None
    """The thermal factor."""
    thermal: (
        Annotated[Literal["heated", "cold", "unheated", "freezer", "greenhouse"], choice] | None
    ) = None
    """In place of `C_t`. `cold` is a ventilated roof, or a building kept just above freezing."""
    R_roof: Positive[Number] | None = None
    """The roof's R-value in ft²·h·°F/Btu, which is 5.68 times that in m²·K/W."""
    slope: Slope = 0.0
    """An angle, or a pitch such as `6:12`."""
    eave_to_ridge: Positive[Span]
    """On plan. On a flat roof, from the high line to the drains."""
    shape: Annotated[Literal["gable", "hip", "monoslope"], choice] = "gable"
    """A monoslope roof has no unbalanced load."""
    slippery: bool = False
    """The surface is smooth and unobstructed, with room below for the snow to slide off."""
    simple_rafters: bool = False
    """Simply supported prismatic rafters span from the ridge to the eave."""

    @model_validator(mode="after")
    def _each_factor_once(self) -> Self:
        for factor, words in self.ALTERNATIVES:
            if (getattr(self, factor) is None) == (getattr(self, words) is None):
                raise InputError(f"give either '{factor}' or '{words}'.")
        return self


def ground(work: Work) -> Value:
    size = work.hazard(work.site.snow, "snow").ground
    return Value(
        "p_g", size, AreaLoad, "Ground snow load" + ", strength level" * work.is_22, "site"
    )


def importance(work: Work) -> Value:
    note = f"Importance factor, risk category {work.site.risk_category}"
    return Value("I_s", work.site.by_risk(0.8, 1, 1.1, 1.2), Number, note, work.cite("Table 1.5-2"))


def level(work: Work) -> str:
    return "strength" if work.is_22 else "service"


def drift_height(work: Work, l_u: Value, gamma: Value, symbol: str = "h_d") -> Value:
    p_g = ground(work)
    if not work.is_22:
        h_d = work.run(clauses.drift_height_16.named(h_d=symbol), p_g, l_u, importance(work))
        return cast(Value, h_d)
    if not (fraction := work.hazard(work.site.snow, "snow").winter_wind):
        raise InputError("a drift needs 'winter_wind' under the site's 'snow'.", "type")
    W_2 = Value("W_2", fraction, Number, "Winter wind parameter", "site")
    h_d = work.run(clauses.drift_height_22.named(h_d=symbol), p_g, l_u, W_2, gamma)
    return cast(Value, h_d)


def _exposure(work: Work, spec: SnowInput) -> Value:
    if spec.exposure is None:
        return work.log.given("C_e", spec.C_e or 0, Number, "Exposure factor")
    if not work.site.wind:
        raise InputError("needs the terrain, from the site's 'wind'. Or give 'C_e'.", "exposure")
    terrain = work.site.wind.exposure
    size = _EXPOSURES[terrain][_SHELTER.index(spec.exposure)]
    note = f"Exposure factor: {spec.exposure.replace('-', ' ')}, terrain {terrain}"
    return work.log.given("C_e", size, Number, note, work.cite("Table 7.3-1"))


def _thermal(work: Work, spec: SnowInput, p_g: Value) -> Value:
    log, note = work.log, f"Thermal factor: {spec.thermal}"
    if spec.thermal is None:
        return log.given("C_t", spec.C_t or 0, Number, "Thermal factor")
    if spec.thermal != "heated" or not work.is_22:
        size = (_THERMAL | {"heated": 1.0, "cold": 1.2 if work.is_22 else 1.1})[spec.thermal]
        return log.given("C_t", size, Number, note, work.cite("Table 7.3-2"))
    if spec.R_roof is None:
        raise InputError("a heated building needs 'R_roof' in ASCE 7-22.", "thermal")
    log.assume("The roof is not ventilated.")
    R, cited = log.given("R_roof", spec.R_roof, Number, "R-value"), work.cite("Table 7.3-3")
    if R > 50:
        return log.given("C_t", 1.2, Number, f"{note}, above R-50", cited)
    rows = [*_HEATED.values()]
    return work.grid("C_t", p_g, _GROUND_LOADS, R, [*_HEATED], rows, note, cited, "psf")


def _knee(work: Work, spec: SnowInput, C_t: float) -> Value:
    """A thermal factor between two curves takes the colder, which sheds less."""
    if C_t > (1.2 - 1e-9 if work.is_22 else 1.1 + 1e-9):
        knees = 15.0, 45.0
    elif C_t > (1.1 if work.is_22 else 1.0) + 1e-9:
        knees = 10.0, 37.5
    else:
        knees = (30.0 if work.is_22 or (spec.R_roof or 0) < 30 else 5.0), 30.0
    note = f"Slope at which a {'slippery' if spec.slippery else 'rough'} roof begins to shed"
    return Value("theta_0", knees[not spec.slippery] * deg, Angle, note, work.cite("Fig. 7.4-1"))


def _unbalanced(work: Work, spec: SnowInput, theta: Value, W: Value, p_s: Value) -> list[Patch]:
    """As changes to the balanced load."""
    log, cited, p_g = work.log, work.cite("7.6.1"), ground(work)
    is_pitched = at_most(2.38 * deg, theta) and at_most(theta, atan(7 / 12) + 0.005 * deg)
    if spec.shape == "monoslope" or not is_pitched or not p_g:
        log.note("No unbalanced load: it is for gable and hip roofs from ½:12 to 7:12.", cited)
        return []
    log.heading("Unbalanced load")
    if spec.simple_rafters and at_most(W, 20 * ft):
        using = [p_g] if work.is_22 else [importance(work), p_g]
        formula, note = " * ".join(each.symbol for each in using), "Load on the leeward side"
        p_leeward = log.let("p_leeward", formula, using, note, cited, AreaLoad)
        p_windward = log.given("p_windward", 0, AreaLoad, "Load on the windward side", cited)
        log.publish(p_leeward)
        more, reach, symbol = p_leeward - p_s, inf, "p_more"
    else:
        S = log.let("S", "1 / tan(theta)", [theta], "Run for a rise of one", GEOMETRY, Number)
        gamma = work.run(clauses.density, p_g)
        h_d = drift_height(work, W, gamma)
        p_windward, more, reach = work.run(clauses.unbalanced, p_s, h_d, gamma, S)
        symbol = "p_surcharge"
        for each in (h_d, more, reach):
            log.publish(each)
    log.publish(p_windward)
    if log.draws:
        log.figure(figures.gable(log.display, W, theta, p_windward, p_s, more, reach))
    found = []
    for case, sign, side in ((LEFT_WIND, 1, "left"), (RIGHT_WIND, -1, "right")):
        for name, size, end in (
            (symbol, more, sign * reach),
            ("p_less", p_windward - p_s, -sign * inf),
        ):
            change = "added" if size > 0 else "taken off"
            note = f"unbalanced, wind from the {side}, {change}"
            found.append(Patch(case, name, note, size, level(work), about="ridge", reach=end))
    return found


def run(context: Context, spec: SnowInput) -> Calculation:
    work = begin(context)
    log, p_g = work.log, ground(work)
    log.heading("Roof and site")
    log.show(p_g)
    theta = log.given("theta", spec.slope, Angle, "Roof slope")
    W = log.given("W", spec.eave_to_ridge, Span, "Eave to ridge, on plan")
    C_e, C_t = _exposure(work, spec), _thermal(work, spec, p_g)
    log.heading("Balanced load")
    if work.is_22:
        p_f = work.run(clauses.flat_roof_22, C_e, C_t, p_g)
    else:
        p_f = work.run(clauses.flat_roof_16, C_e, C_t, importance(work), p_g)
        log.publish(importance(work))
    C_s = work.run(clauses.slope_factor, theta, _knee(work, spec, C_t))
    p_s = work.run(clauses.sloped_roof, C_s, p_f)
    log.heading("Minimum load, and rain on snow")
    if work.is_22:
        size = work.site.by_risk(25, 30, 35, 40) * psf
        note = f"Upper limit, risk category {work.site.risk_category}"
        limit = Value("p_m_max", size, AreaLoad, note, work.cite("Table 7.3-4"))
        p_m = work.run(clauses.minimum_22, theta, p_g, limit)
        p_r = work.run(clauses.rain_on_snow_22, p_g, limit, theta, W)
    else:
        p_m = work.run(clauses.minimum_16, theta, p_g, importance(work))
        p_r = work.run(clauses.rain_on_snow_16, p_g, theta, W)
    p_u = work.run(clauses.uniform, p_s, p_r, p_m)
    for each in (C_e, C_t, C_s, p_f, p_s, p_m, p_r, p_u):
        log.publish(each)
    patches = [Patch("S", "p_s", "balanced", p_s, level(work))]
    if p_u > p_s:
        note = "added to reach the minimum" if p_m >= p_u else "rain on snow"
        patches.append(Patch(UNIFORM_SNOW, "p_extra", note, p_u - p_s, level(work)))
    patches += _unbalanced(work, spec, theta, W, p_s)
    if spec.slippery and C_s < 1:
        log.assume("Nothing holds the snow on the roof, and there is room below for it to fall.")
    log.assume("The roof is planar. Drifts and sliding snow are calculations of their own.")
    slides = theta > atan((0.25 if spec.slippery else 2) / 12) + 1e-9
    return work.finish(Loads(tuple(patches), facts={"W": float(W), "slides": slides}), *_CHIEF)


TYPE = CalculationType(SnowInput, run)
