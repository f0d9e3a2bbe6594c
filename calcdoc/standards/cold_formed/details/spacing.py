"""`type: connector-spacing`: the connectors that hold a cover plate or sheet in compression."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Self

from pydantic import model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Count, NonNegative, Positive
from calcdoc.record import GEOMETRY, STATICS, Calculation, Citation, Log, Value, clause
from calcdoc.standards.cold_formed.details import welds
from calcdoc.standards.cold_formed.details.edition import attempt
from calcdoc.standards.cold_formed.details.forces import Transient
from calcdoc.standards.cold_formed.steel import SheetSteel
from calcdoc.units import Force, Inertia, Length, Modulus, Number


class ConnectorSpacing(welds.SpotStrength, Transient):
    """Welds, rivets or bolts along a cover plate or sheet in compression."""

    thickness: Positive[Length]
    """Of the cover plate or sheet."""
    spacing: Positive[Length]
    """Of the connectors, center to center in the line of stress."""
    shear: NonNegative[Force]
    """The greatest shear on the member. With 0 lb, as in a strut, only the spacing is checked."""
    inertia: Positive[Inertia] | None = None
    """With a shear, the moment of inertia of the whole effective section."""
    first_moment: Positive[Modulus] | None = None
    """With a shear, the first moment of the plate's effective area about the neutral axis."""
    rows: Count | None = None
    """With a shear, the number of rows of connectors that share it."""
    base_thickness: Positive[Length] | None = None
    """With a shear on spot welds, the thickness of the part that the plate is welded to."""

    @model_validator(mode="after")
    def _shear_has_its_keys(self) -> Self:
        needed = ("inertia", "first_moment", "rows")
        if not self.shear:
            for key in (*needed, "strength", "base_thickness"):
                if getattr(self, key) is not None:
                    raise InputError("is not used when there is no shear.", key)
            return self
        for key in needed:
            if getattr(self, key) is None:
                raise InputError(f"a shear needs '{key}' too.", "shear")
        if (self.strength is None) == (self.base_thickness is None):
            cause = "a shear needs either 'base_thickness', for spot welds, or 'strength'."
            raise InputError(cause, "shear")
        return self


@dataclass(frozen=True)
class Rules:
    welds: welds.Rules
    shear: Citation
    buckling: Callable[[Log, Any, SheetSteel, Value, Value], None]
    """Checks the spacing against the plate's buckling, given its thickness and the spacing."""


@clause(GEOMETRY)
def thinner_sheet(t: Length, t_b: Length) -> Length:
    """Thinner outside sheet."""
    t_o = min(t, t_b)
    return t_o


@clause(STATICS)
def allowable_shear(n: Number, R_a: Force, I: Inertia, s: Length, Q: Modulus) -> Force:
    """Shear that the connectors can transmit."""
    V_a = n * R_a * I / (s * Q)
    return V_a


def _shear(
    log: Log, rules: Rules, spec: ConnectorSpacing, steel: SheetSteel, t: Value, s: Value
) -> None:
    assert spec.rows and spec.inertia and spec.first_moment  # noqa: PT018
    V = log.given("V", spec.shear, Force, "Shear on the member")
    n = log.given("n", spec.rows, Number, "Rows of connectors")
    I = log.given("I", spec.inertia, Inertia, "Moment of inertia, effective section")
    Q = log.given("Q", spec.first_moment, Modulus, "First moment of the plate")
    outside: Any = t
    if spec.base_thickness:
        t_b = Value("t_b", spec.base_thickness, Length, "Thickness of the part beneath")
        outside = log.run(thinner_sheet, t, t_b)
    R_a = welds.connector_strength(log, rules.welds, spec, steel, outside)
    V_a = log.run(allowable_shear.citing(rules.shear), n, R_a, I, s, Q)
    log.publish(V_a)
    log.check("connector-shear", "Shear on the connectors", V, V_a, rules.shear)


def run(rules: Rules, log: Log, spec: ConnectorSpacing) -> Calculation:
    edition = rules.welds.edition
    log.heading("Plate and connectors")
    steel = edition.shown_steel(log, spec)
    t = log.given("t", spec.thickness, Length, "Thickness of the plate")
    s = log.given("s", spec.spacing, Length, "Spacing, center to center")
    edition.scope(log, t)
    log.heading("Buckling between connectors")
    rules.buckling(log, spec, steel, t, s)
    if spec.shear:
        log.heading("Shear between the parts")
        with attempt(log, "connector-shear", "Shear on the connectors"):
            _shear(log, rules, spec, steel, t, s)
    return log.finish(material=steel.name)
