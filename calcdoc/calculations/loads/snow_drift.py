"""`type: snow-drift`: drifts at a step, a parapet or a projection, and sliding snow."""

from typing import Annotated, Literal, NamedTuple, Self

from pydantic import model_validator

from calcdoc.analysis.combinations import DRIFT, SLIDING, WIDER_DRIFT
from calcdoc.calculations.base import CalculationType, Context
from calcdoc.calculations.loads import figures, snow
from calcdoc.calculations.loads import snow_clauses as clauses
from calcdoc.calculations.loads.working import Work, begin, source, taken
from calcdoc.errors import InputError
from calcdoc.inputs import Model, NonNegative, Positive, choice
from calcdoc.record import Calculation, Value
from calcdoc.record.calculation import Loads, Patch
from calcdoc.units import AreaLoad, Span, ft


class DriftInput(Model):
    """Snow that drifts or slides against a wall on a lower roof."""

    roof: str
    """The id of the lower roof's `snow` calculation."""
    at: Annotated[Literal["step", "parapet", "projection"], choice] = "step"
    """What the snow drifts against. A parapet or a projection has only the windward drift."""
    step: Positive[Span]
    """The height of the wall above the lower roof."""
    upper_length: NonNegative[Span] | None = None
    """The length of the upper roof, square to the step. At a projection, of the roof beyond it."""
    lower_length: Positive[Span]
    """The length of the lower roof, square to the wall."""
    gap: NonNegative[Span] = 0.0
    """The clear distance to a higher building that is separate."""
    sliding_from: str | None = None
    """The id of the upper roof's `snow` calculation, if it slopes toward the lower one."""

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if self.at != "parapet" and self.upper_length is None:
            raise InputError(f"'upper_length' is required at a {self.at}.")
        for key in ("gap", "sliding_from") if self.at != "step" else ():
            if getattr(self, key):
                raise InputError(f"does not go with a {self.at}.", key)
        return self


class Drift(NamedTuple):
    side: str
    h: Value
    w: Value
    p_d: Value


def _names(side: str) -> dict[str, str]:
    return {name: f"{name}_{side}" for name in ("h", "w", "p_d")}


def _leeward(work: Work, spec: DriftInput, h_r: Value, h_c: Value, gamma: Value) -> Drift | None:
    log = work.log
    if spec.at != "step" or not spec.upper_length:
        return None
    log.heading("Leeward drift")
    s = Value("s", spec.gap, Span, "Gap between the buildings")
    if s and not log.test(
        's < "20 ft" and s < 6 * h_r',
        [s, h_r],
        "The higher building is near enough to drift",
        "The higher building is too far away to drift",
        work.cite("7.7.2", dagger=True),
    ):
        return None
    l_u = Value("l_upper", spec.upper_length, Span, "Length of the upper roof")
    h_d = snow.drift_height(work, l_u, gamma)
    if s:
        names = _names("leeward")
        return Drift(
            "leeward", *work.run(clauses.adjacent_drift.named(**names), h_d, h_r, s, gamma)
        )
    if work.is_22 and h_d > 0.6 * spec.lower_length:
        using = [h_d, Value("l_lower", spec.lower_length, Span, "Length of the lower roof")]
        note, cited = "Limited by the lower roof", work.cite("7.7.1", dagger=True)
        h_d = log.let("h_dl", "min(h_d, 0.6 * l_lower)", using, note, cited, Span)
    clause = clauses.steep_drift.named(**_names("leeward"))
    return Drift("leeward", *work.run(clause, h_d, h_c, gamma))


def _windward(work: Work, spec: DriftInput, h_c: Value, gamma: Value) -> Drift:
    log, names = work.log, _names("windward")
    log.heading("Windward drift")
    l_u = Value("l_lower", spec.lower_length, Span, "Length of the roof upwind of the wall")
    if spec.at == "projection":
        using = [l_u, Value("l_upper", spec.upper_length or 0, Span, "Length of the roof beyond")]
        l_u = log.let("l_u", "max(l_lower, l_upper)", using, "Fetch", work.cite("7.8"), Span)
    h_d = snow.drift_height(work, l_u, gamma, "h_dw")
    if not work.is_22:
        h_d = log.let("h_w", "0.75 * h_dw", [h_d], "Windward height", work.cite("7.7.1"), Span)
        return Drift("windward", *work.run(clauses.steep_drift.named(**names), h_d, h_c, gamma))
    drift = Drift("windward", *work.run(clauses.windward_drift_22.named(**names), h_d, h_c, gamma))
    if 0.75 * h_d > h_c:
        text = "The drift fills the wall's height. Its width follows AISC Design Example III-1."
        log.note(text, work.cite("7.7.1", dagger=True))
    if spec.gap:
        log.assume("The windward drift is not cut short for the gap between the buildings.")
    return drift


def _sliding(context: Context, work: Work, spec: DriftInput) -> list[Patch]:
    if not spec.sliding_from:
        if spec.at == "step":
            work.log.assume("No snow slides from the upper roof onto the lower one.")
        return []
    upper, loads = source(context, spec.sliding_from, "snow", "sliding_from")
    work.log.heading("Sliding snow")
    if not loads.facts["slides"]:
        work.log.note("The upper roof is too flat for its snow to slide.", work.cite("7.9"))
        return []
    p_f = taken(upper, "p_f", AreaLoad, "Flat roof snow load of the upper roof")
    W = Value("W", float(loads.facts["W"]), Span, "Eave to ridge of the upper roof", p_f.clause)
    p = work.run(clauses.sliding, p_f, W)
    work.log.publish(p)
    return [Patch(SLIDING, p.symbol, "sliding", p, snow.level(work), about="step", reach=15 * ft)]


def run(context: Context, spec: DriftInput) -> Calculation:
    work = begin(context)
    log, p_g = work.log, snow.ground(work)
    roof, _ = source(context, spec.roof, "snow", "roof")
    log.heading(f"Snow at the {spec.at}")
    p_s = taken(roof, "p_s", AreaLoad, "Balanced snow load on the lower roof")
    h_r = Value("h_r", spec.step, Span, f"Height of the {spec.at}")
    log.show(p_g, p_s, h_r)
    gamma = work.run(clauses.density, p_g)
    h_b, h_c = work.run(clauses.clear_height, h_r, p_s, gamma)
    drifts: list[Drift] = []
    if p_g and log.test(
        "h_c >= 0.2 * h_b", [h_c, h_b], "A drift forms", "No drift forms", work.cite("7.7.1")
    ):
        leeward = _leeward(work, spec, h_r, h_c, gamma)
        drifts = [*filter(None, [leeward]), _windward(work, spec, h_c, gamma)]
    for side in ("leeward", "windward"):
        none = Drift(side, *(Value("", 0, kind) for kind in (Span, Span, AreaLoad)))
        own = next((each for each in drifts if each.side == side), none)
        for name, size in zip(_names(side).values(), own[1:], strict=True):
            log.publish(size, name)
    log.publish(gamma)
    log.publish(h_b)

    # A drift that lies wholly within the other cannot govern.
    ordered = sorted(drifts, key=lambda each: (round(each.p_d, 6), each.w), reverse=True)
    kept = ordered[:1] + [each for each in ordered[1:] if each.w > ordered[0].w]
    patches = [
        Patch(case, d.p_d.symbol, f"{d.side} drift", d.p_d, snow.level(work), "step", d.w, True)
        for case, d in zip((DRIFT, WIDER_DRIFT), kept, strict=False)
    ]
    if kept and log.draws:
        shown = [(d.side, d.h, d.w, d.p_d) for d in kept]
        log.figure(figures.drift(log.display, spec.at, h_r, h_b, p_s, spec.lower_length, shown))
    if any(each.w > spec.lower_length for each in kept):
        log.assume("A drift wider than the roof is cut off at its edge, with its slope unchanged.")
    patches += _sliding(context, work, spec)
    chief = [f"{name}_{side}" for side in ("leeward", "windward") for name in ("p_d", "w")]
    return work.finish(Loads(tuple(patches), facts={"roof": roof.id}), *chief, "p_sliding")


TYPE = CalculationType(DriftInput, run)
