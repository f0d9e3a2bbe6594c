"""`type: rain`: water on a roof whose primary drains are blocked."""

from math import sqrt
from typing import Self, cast

from pydantic import model_validator

from calcdoc.calculations.base import CalculationType, Context
from calcdoc.calculations.loads.kinds import Flow, Rainfall
from calcdoc.calculations.loads.working import ASCE, begin
from calcdoc.errors import InputError
from calcdoc.inputs import Model, NonNegative, Positive
from calcdoc.record import Calculation, Source, Value, clause
from calcdoc.record.calculation import Loads, Patch
from calcdoc.units import AreaLoad, FloorArea, Length, inch, sq_ft, unit

_GUIDE = Source("AISC DG 40", "AISC Design Guide 40, Rain Loads and Ponding")
gpm, in_per_hour = unit("gal/min"), unit("in/hr")


class RainInput(Model):
    """Rain at one overflow drain or scupper."""

    static_head: NonNegative[Length]
    """The height of the overflow's inlet above the roof."""
    hydraulic_head: NonNegative[Length] | None = None
    """The depth above that inlet at the design flow, from the drain's own data."""
    scupper_width: Positive[Length] | None = None
    """In its place, the width of an open scupper."""
    area: Positive[FloorArea] | None = None
    """The roof area that it drains, for the flow."""
    ponding_head: NonNegative[Length] | None = None
    """The depth that the roof's deflection adds. ASCE 7-22 needs it."""

    @model_validator(mode="after")
    def _one_head(self) -> Self:
        if (self.hydraulic_head is None) == (self.scupper_width is None):
            raise InputError("give either 'hydraulic_head' or 'scupper_width'.")
        if self.scupper_width and not self.area:
            raise InputError("'area' is required with 'scupper_width'.")
        return self


@clause(ASCE, "C8.2|C8.3")
def _flow(A: FloorArea, i: Rainfall) -> Flow:
    """Design flow."""
    Q = 0.0104 * gpm * (A / sq_ft) * (i / in_per_hour)
    return Q


@clause(_GUIDE)
def _scupper_head(Q: Flow, b: Length) -> Length:
    """Hydraulic head at an open scupper."""
    d_h: Length = (3.85 * (Q / gpm) / (0.4 * (b / inch) * sqrt(772))) ** (2 / 3) * inch
    return d_h


def run(context: Context, spec: RainInput) -> Calculation:
    work = begin(context)
    log, cited = work.log, work.cite("Eq. 8.2-1", "Eq. 8.3-1")
    heads = [log.given("d_s", spec.static_head, Length, "Static head")]
    if spec.area:
        size = work.hazard(work.site.rain, "rain").intensity
        i = Value("i", size, Rainfall, "Design rain intensity", "site")
        log.publish(Q := work.run(_flow, Value("A", spec.area, FloorArea, "Area drained"), i))
    if spec.scupper_width:
        b = Value("b", spec.scupper_width, Length, "Width of the scupper")
        heads.append(cast(Value, log.run(_scupper_head, Q, b)))
        log.assume("The scupper is open, or taller than the head.")
    else:
        heads.append(log.given("d_h", spec.hydraulic_head or 0, Length, "Hydraulic head"))
    if spec.ponding_head is not None:
        heads.append(log.given("d_p", spec.ponding_head, Length, "Ponding head"))
    elif work.is_22:
        reason = (
            "It depends on the framing's deflection, and is not calculated: give 'ponding_head'."
        )
        log.not_checked("ponding", "Ponding head", reason, cited)
    formula = f'"5.2 psf" * ({" + ".join(each.symbol for each in heads)}) / "1 in"'
    R = log.let("R", formula, heads, "Rain load", cited, AreaLoad)
    for each in (heads[1], R):
        log.publish(each)
    log.require(
        "Check bays that are flatter than ¼:12, or that hold water, for ponding instability."
    )
    return work.finish(Loads((Patch("R", "R", "at its deepest", R),)), "R")


TYPE = CalculationType(RainInput, run)
