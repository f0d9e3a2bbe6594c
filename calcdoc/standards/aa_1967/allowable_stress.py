"""`type: allowable-stress`: one specification at one slenderness."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import NonNegative
from calcdoc.record import Calculation, Log
from calcdoc.standards.aa_1967.basis import Basis, state_basis, state_filler
from calcdoc.standards.aa_1967.metal import Metal
from calcdoc.standards.aa_1967.source import AA
from calcdoc.standards.aa_1967.specifications import BUCKLING, STRENGTH
from calcdoc.standards.aa_1967.stresses import Stresses
from calcdoc.units import Number


class AllowableStressInput(Basis):
    """The allowable stress that one of the 21 specifications gives."""

    specification: Annotated[int, Field(ge=1, le=21)]
    """Its number in Table 3.3.6."""
    slenderness: NonNegative[Number] | None = None
    """For 7 to 21, as the tables define it: L/r for 7, R/t for 10 and 12, Lb/ry for 11,
    (d/t)√(Lb/d) for 13, Lb Sc/Iy for 14, ae/t for 21, and otherwise b/t or h/t."""
    welded: bool = False
    """The place is within 1 in of a weld."""

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.specification in BUCKLING and self.slenderness is None:
            ratio = BUCKLING[self.specification].slenderness
            raise InputError(f"specification {self.specification} needs 'slenderness', {ratio}.")
        return self


def run(log: Log, spec: AllowableStressInput) -> Calculation:
    metal, number = Metal(spec.material, exact=True), spec.specification
    stresses = Stresses(log, metal, spec.structure)
    state_basis(log, metal, spec.structure)
    if spec.welded:
        state_filler(log, metal)
    title = (STRENGTH[number] if number in STRENGTH else BUCKLING[number]).title
    log.heading(f"Specification {number}. {title}")
    place = "within 1 in of a weld" if spec.welded else "not welded"
    log.note(f"{metal.name}, {place}, in a {spec.structure} or similar structure.")
    if number in STRENGTH:
        if spec.slenderness is not None:
            log.note("This specification gives the same stress at any slenderness.")
        if number == 5:
            log.note("The edge distance is at least twice the diameter.", AA.cite("3.4.5"))
        log.publish(stresses.strength(number, spec.welded, "F"))
        return log.finish(material=metal.name)

    note = f"Slenderness, `{BUCKLING[number].slenderness}`"
    lamb = log.given("lamb", spec.slenderness or 0.0, Number, note)
    found = stresses.buckling(number, lamb, spec.welded, "F")
    stresses.draw(found)
    for value in (found.stress, *stresses.limits(number, spec.welded)):
        if value is not None:
            log.publish(value)
    return log.finish(material=metal.name)
