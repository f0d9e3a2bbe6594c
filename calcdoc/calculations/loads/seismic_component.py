"""`type: seismic-component`: the earthquake force on a nonstructural component."""

from typing import Annotated, ClassVar, Self

from pydantic import Field, model_validator

from calcdoc.calculations.base import CalculationType, Context
from calcdoc.calculations.loads import seismic_clauses as clauses
from calcdoc.calculations.loads import seismic_systems as systems
from calcdoc.calculations.loads.working import Work, begin, source, taken
from calcdoc.errors import InputError
from calcdoc.inputs import Model, NonNegative, Positive
from calcdoc.record import Calculation, Value
from calcdoc.record.calculation import Loads, Patch
from calcdoc.units import AreaLoad, Force, Number, Span
from calcdoc.units.kinds import Time

_Factor = Annotated[Number, Field(ge=1, le=12)]
_OF_EDITION = {
    True: {"C_AR": "Resonance ductility factor", "R_po": "Strength factor"},
    False: {"a_p": "Amplification factor", "R_p": "Response modification factor"},
}


class ComponentInput(Model):
    """The earthquake force on a part that the building carries, such as a unit or a parapet."""

    ALTERNATIVES: ClassVar = (("weight", "area_weight"),)

    weight: Positive[Force] | None = None
    """Its operating weight."""
    area_weight: Positive[AreaLoad] | None = None
    """Or its weight per area, for a wall."""
    attached_at: NonNegative[Span]
    """The height of its attachment above the base."""
    roof_height: Positive[Span]
    """The building's mean roof height."""
    I_p: Annotated[Number, Field(ge=1, le=1.5)]
    """The component importance factor: 1.0, or 1.5 if it must work or holds a hazard."""
    C_AR: _Factor | None = None
    """In ASCE 7-22, its resonance ductility factor, from Table 13.5-1 or 13.6-1."""
    R_po: _Factor | None = None
    """In ASCE 7-22, its strength factor."""
    a_p: _Factor | None = None
    """In ASCE 7-16, its amplification factor."""
    R_p: _Factor | None = None
    """In ASCE 7-16, its response modification factor."""
    building: str | None = None
    """In ASCE 7-22, the id of the building's `seismic`, whose period and system lower the force."""

    @model_validator(mode="after")
    def _one_weight(self) -> Self:
        if (self.weight is None) == (self.area_weight is None):
            raise InputError("give either 'weight' or 'area_weight'.")
        return self


def _building(
    context: Context, work: Work, spec: ComponentInput, z: Value, h: Value
) -> tuple[Value, Value]:
    """The amplification with height, and the reduction for ductility."""
    cited = work.cite("13.3.1.2")
    if not z:
        H_f = Value("H_f", 1, Number, "No amplification at grade", work.cite("13.3.1.1"))
        return H_f, Value("R_mu", 1, Number, "No reduction at grade", cited)
    if not spec.building:
        R_mu = Value("R_mu", 1.3, Number, "Reduction, where the system is not known", cited)
        return work.run(clauses.plain_amplification, z, h), R_mu
    found = source(context, spec.building, "seismic", "building")[0]
    R = taken(found, "R", Number, "The building's response modification coefficient")
    Omega_0 = taken(found, "Omega_0", Number, "Its overstrength factor")
    return (
        work.run(clauses.amplification, z, h, taken(found, "T_a", Time, "The building's period")),
        work.run(clauses.ductility, R, systems.importance(work), Omega_0),
    )


def run(context: Context, spec: ComponentInput) -> Calculation:
    work = begin(context)
    log, S_DS, own = work.log, systems.accelerations(work)[0], _OF_EDITION[work.is_22]
    for key in _OF_EDITION[not work.is_22]:
        if getattr(spec, key):
            raise InputError(f"belongs to the other edition. Give {' and '.join(own)}.", key)
    if missing := [key for key in own if not getattr(spec, key)]:
        raise InputError(f"'{missing[0]}' is required, from Table 13.5-1 or 13.6-1.")
    kind = Force if spec.weight else AreaLoad
    W_p = Value("W_p", spec.weight or spec.area_weight or 0, kind, "Weight")
    z = Value("z", spec.attached_at, Span, "Height of the attachment")
    h = Value("h", spec.roof_height, Span, "Mean roof height")
    I_p = Value("I_p", spec.I_p, Number, "Component importance factor")
    first, second = (Value(key, getattr(spec, key), Number, note) for key, note in own.items())
    log.show(S_DS, W_p, z, h, I_p, first, second)
    if work.is_22:
        H_f, R_mu = _building(context, work, spec, z, h)
        C_p0 = work.run(clauses.component_22, S_DS, I_p, H_f, R_mu, first, second)
    else:
        C_p0 = work.run(clauses.component_16, S_DS, I_p, first, second, z, h)
    C_p, cited = work.run(clauses.component_bounds, C_p0, S_DS, I_p), work.cite("13.3.1")
    F_p = log.let("F_p", "C_p * W_p", [C_p, W_p], "Horizontal force, any way", cited, kind)
    F_v = log.let("F_v", "0.2 * S_DS * W_p", [S_DS, W_p], "With it, up or down", cited, kind)
    for each in (C_p, F_p, F_v):
        log.publish(each)
    systems.needs_study(work, False)
    log.assume(f"The component is under {20 if work.is_22 else 25} % of the combined weight.")
    log.require("Design anchors in concrete or masonry with the component's overstrength factor.")
    patch = Patch("E", "F_p", "component", F_p, "strength", form="point" if spec.weight else "area")
    return work.finish(Loads((patch,)), "F_p", "F_v")


TYPE = CalculationType(ComponentInput, run)
