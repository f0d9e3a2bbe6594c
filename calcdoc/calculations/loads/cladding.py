"""`type: cladding`: wind on components and cladding of a building up to 60 ft."""

from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import model_validator

from calcdoc.calculations.base import CalculationType, Context
from calcdoc.calculations.loads import figures
from calcdoc.calculations.loads.cladding_curves import FLAT, FLAT_OVERHANG, WALL
from calcdoc.calculations.loads.cladding_pressures import Surface, effective_area
from calcdoc.calculations.loads.kinds import Slope
from calcdoc.calculations.loads.velocity import Enclosure, Velocity, internal
from calcdoc.calculations.loads.working import ASCE, Work, at_most, begin
from calcdoc.calculations.members.inputs import Zone
from calcdoc.errors import InputError
from calcdoc.inputs import Model, NonNegative, Positive, choice
from calcdoc.record import Calculation, Value, clause
from calcdoc.record.calculation import Loads
from calcdoc.units import Angle, AreaLoad, FloorArea, Number, Span, deg, ft, sq_ft

_AREAS = (10, 20, 50, 100, 200, 500)


class CladdingInput(Model):
    """Wind on one surface's components and cladding. Pressure toward the surface is positive."""

    ALTERNATIVES: ClassVar = (("area", "span"),)

    height: Positive[Span]
    """The building's mean roof height; to a slope of 10°, its eave height."""
    plan: tuple[Positive[Span], Positive[Span]]
    """The building's two plan dimensions."""
    slope: Slope = 0.0
    """Of the roof: an angle, or a pitch such as `6:12`."""
    shape: Annotated[Literal["gable", "hip", "monoslope"], choice] = "gable"
    """Of a sloped roof."""
    enclosure: Enclosure
    """`enclosed`, `partially-enclosed`, `partially-open` or `open`."""
    surface: Annotated[Literal["wall", "roof", "overhang", "parapet", "canopy"], choice]
    """What the cladding is on. A canopy is attached to a wall."""
    zone: Zone | None = None
    """4 or 5 on a wall or a parapet; 1', 1, 2 or 3 on a roof, or 2e and so on in ASCE 7-16."""
    area: Positive[FloorArea] | None = None
    """The effective wind area. Without it or `span`, only the table of every zone is given."""
    span: Positive[Span] | None = None
    """A component's span, which gives the effective area with `width`."""
    width: Positive[Span] | None = None
    """Its tributary width."""
    parapet: NonNegative[Span] = 0.0
    """The height of a parapet above `height`. It must go all round to shelter a flat roof."""
    canopy_height: Positive[Span] | None = None
    """The canopy's height above the ground."""
    eave_height: Positive[Span] | None = None
    """For a canopy. By default `height`, to a slope of 10°."""
    GC_p: tuple[Positive[Number], Number] | None = None
    """Your own external coefficients, inward then outward, where the charts do not reach."""

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if self.area and self.span:
            raise InputError("give either 'area' or 'span'.", "span")
        if bool(self.span) != bool(self.width):
            raise InputError("'span' and 'width' go together.")
        if self.GC_p and self.GC_p[1] >= 0:
            raise InputError("the second is outward, and so negative.", "GC_p")
        if self.surface == "parapet" and not self.parapet:
            raise InputError("'parapet' is required: its height above the roof.")
        if self.surface == "canopy" and not self.canopy_height:
            raise InputError("'canopy_height' is required.")
        if self.surface == "canopy" and not (self.eave_height or at_most(self.slope, 10 * deg)):
            raise InputError("'eave_height' is required under a roof steeper than 10°.")
        return self


@clause(ASCE, "Fig. 30.3-1")
def _edge_width(B: Span, h: Span, theta: Angle) -> Span:
    """Width of the edge zones."""
    if theta <= 7 * deg and B > 300 * ft:  # A wide, flat building
        a = min(max(min(0.1 * B, 0.4 * h), 0.04 * B, 3 * ft), 0.8 * h)
    else:  # No cap for a wide, flat building applies
        a = max(min(0.1 * B, 0.4 * h), 0.04 * B, 3 * ft)
    return a


def _range(work: Work, spec: CladdingInput, surface: Surface) -> None:
    faults = [surface.fault]
    if not at_most(spec.height, 60.05 * ft):  # 18.3 m
        faults.append("The charts are for a mean roof height of 60 ft or less.")
    if spec.surface == "canopy" and not work.is_22:
        faults.append("No source confirms the canopy coefficients of ASCE 7-16; these are 7-22's.")
    if spec.GC_p:
        work.log.assume("The pressure coefficients are the engineer's own.")
    elif any(faults):
        text = " ".join(filter(None, faults))
        text += " The pressures shown are not for design: give your own coefficients in 'GC_p'."
        work.log.not_checked("range", "Range of the method", text, work.cite("30.3"))
    if spec.enclosure == "open":
        text = "An open building has a procedure of its own, which is not implemented."
        work.log.not_checked("enclosure", "Open building", text, work.cite("30.5", "30.7"))


def _zone_table(work: Work, surface: Surface) -> None:
    trial = Surface(Work(work.log.trial(), work.site), surface.facts, surface.q, surface.GC_pi)
    rows: list[list[str | float | None]] = []
    for zone in surface.zones:
        found = [trial.pressures(zone, Value("A", A * sq_ft, FloorArea)) for A in _AREAS]
        for way, words in enumerate(("toward", "away")):
            rows.append([f"{zone}, {words}".strip(", "), *(pair[way] for pair in found)])
    heads = [(work.log.display.text(A * sq_ft, FloorArea), AreaLoad) for A in _AREAS]
    caption = f"Pressures on the {surface.name}, by zone and effective area"
    work.log.table(caption, ["Zone", *heads], rows, work.cite(surface.chart.figure))


def run(context: Context, spec: CladdingInput) -> Calculation:
    work = begin(context)
    log, velocity = work.log, Velocity(work)
    h = log.given("h", spec.height, Span, "Mean roof height")
    if spec.surface == "parapet":
        h_p = Value("h_p", spec.parapet, Span, "Height of the parapet")
        q = velocity.at(log.let("z_p", "h + h_p", [h, h_p], "Its top", "geometry", Span), "p")
    else:
        q = velocity.at(h, "h")
    facts: dict[str, Any] = {
        "surface": spec.surface,
        "shape": spec.shape,
        "slope": spec.slope,
        "sheltered": at_most(3 * ft, spec.parapet),
        "zone": spec.zone,
        "q": q.symbol,
    }
    if spec.GC_p:
        facts |= {"GC_in": spec.GC_p[0], "GC_out": spec.GC_p[1]}
    log.heading("Canopy" if spec.surface == "canopy" else "Zones")
    if spec.surface == "canopy":
        h_c = Value("h_c", spec.canopy_height or 0, Span, "Height of the canopy")
        h_e = Value("h_e", spec.eave_height or h, Span, "Height of the eave")
        ratio = log.let("r_h", "h_c / h_e", [h_c, h_e], "Height ratio", "geometry", Number)
        facts["ratio"] = float(ratio)
        log.assume("The canopy is attached to a wall, and slopes by 2 % or less.")
        log.require("Design the fasteners of each face of the canopy for that face's own pressure.")
    GC_pi = internal(work, spec.enclosure)
    log.publish(GC_pi)
    surface = Surface(work, facts, q, GC_pi)
    if surface.chart in (FLAT, FLAT_OVERHANG):
        log.figure(figures.roof_zones(log.display, *spec.plan, h))
    elif spec.surface != "canopy":
        B = Value("B", min(spec.plan), Span, "Least plan dimension")
        a = work.run(_edge_width, B, h, Value("theta", spec.slope, Angle, "Roof slope"))
        log.publish(a)
        if surface.chart is WALL:
            log.figure(figures.wall_zones(log.display, max(spec.plan), h, a))
        else:
            log.require(f"Take the extent of each zone from {work.cite(surface.chart.figure)}.")
    _range(work, spec, surface)
    velocity.tornado()
    if spec.zone or spec.area or spec.span:
        zone = surface.zone(spec.zone)
    if spec.area or spec.span:
        log.heading(f"Pressure in zone {zone}" if zone else "Pressure")
        if spec.span:
            L = Value("L", spec.span, Span, "Span")
            A = work.run(effective_area, L, Value("b", spec.width or 0, Span, "Tributary width"))
        else:
            A = log.given("A", spec.area or 0, FloorArea, "Effective wind area")
        for each in (A, *surface.pressures(zone, A)):
            log.publish(each)
    if log.draws and not spec.GC_p:
        _zone_table(work, surface)
    return work.finish(Loads(facts=facts), q.symbol, "p_in", "p_out")


TYPE = CalculationType(CladdingInput, run)
