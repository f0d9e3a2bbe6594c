"""The `material` key."""

from typing import Annotated, Self

from pydantic import AfterValidator, BeforeValidator, model_validator

from calcdoc.errors import InputError, others
from calcdoc.inputs import Model, Positive
from calcdoc.standards.aa_1967.alloys import designations, rows_of
from calcdoc.standards.aa_1967.fillers import Filler
from calcdoc.standards.aluminum.names import STOCK, Product, by_name, designation
from calcdoc.units import Length, Number, Stress, ksi

PROPERTIES = {
    "F_tu": "Tensile strength",
    "F_ty": "Tensile yield",
    "F_cy": "Compressive yield",
    "F_sy": "Shear yield",
    "F_bu": "Bearing strength",
    "F_by": "Bearing yield",
    "E": "Modulus",
    "F_tuw": "Weld test strength",
    "F_tyw": "Welded tensile yield",
    "F_cyw": "Welded compr. yield",
    "F_suw": "Welded shear strength",
    "F_syw": "Welded shear yield",
    "F_buw": "Welded bearing str.",
    "F_byw": "Welded bearing yield",
}


def _designation(typed: str) -> str:
    return designation(typed, designations())


class Alloy(Model):
    """An alloy and temper. A strength given here replaces the tabulated one."""

    alloy: Annotated[str, AfterValidator(_designation)]
    """Such as 6061-T6 or Alclad 3004-H34. One that is not tabulated needs its own strengths."""
    product: Product | None = None
    """Without it, each strength is the least of the alloy's products. A `tube` or a `bar` may be
    extruded or not."""
    thickness: Positive[Length] | None = None
    """Needed wherever the properties depend on it and no section gives it."""
    filler: Filler | None = None
    """The filler wire, where it is welded. By default that of Table 7.1.3.1."""
    Ftu: Positive[Stress] | None = None
    """Tensile ultimate strength."""
    Fty: Positive[Stress] | None = None
    """Tensile yield strength."""
    Fcy: Positive[Stress] | None = None
    """Compressive yield strength."""
    Fsy: Positive[Stress] | None = None
    """Shear yield strength."""
    Fbu: Positive[Stress] | None = None
    """Bearing ultimate strength."""
    Fby: Positive[Stress] | None = None
    """Bearing yield strength."""
    E: Positive[Stress] | None = None
    """Compressive modulus of elasticity."""
    Ftuw: Positive[Stress] | None = None
    """Tensile strength in the weld qualification test, of which 90 % is used."""
    Ftyw: Positive[Stress] | None = None
    """Tensile yield strength across a butt weld."""
    Fcyw: Positive[Stress] | None = None
    """Compressive yield strength across a butt weld."""
    Fsuw: Positive[Stress] | None = None
    """Shear ultimate strength within 1 in of a weld."""
    Fsyw: Positive[Stress] | None = None
    """Shear yield strength within 1 in of a weld."""
    Fbuw: Positive[Stress] | None = None
    """Bearing ultimate strength within 1 in of a weld."""
    Fbyw: Positive[Stress] | None = None
    """Bearing yield strength within 1 in of a weld."""
    kt: Number | None = None
    """The coefficient for tension members, 1 or more. By default from Table 3.3.5."""

    def own(self, symbol: str) -> float | None:
        given: float | None = getattr(self, symbol.replace("_", ""))
        return given

    @property
    def products(self) -> tuple[str, ...]:
        """Those of the tables that may be meant. Empty for any."""
        return STOCK.get(self.product, (self.product,)) if self.product else ()

    @model_validator(mode="after")
    def _plausible(self) -> Self:
        if not rows_of(self.alloy) and not any(map(self.own, PROPERTIES)):
            hint = others(self.alloy, designations())
            raise InputError(
                f"Table 3.3.1a does not list {self.alloy}.{hint} For another alloy, give its "
                "strengths, such as Fty and Fcy, and E."
            )
        if self.kt is not None and self.kt < 1:
            raise InputError("cannot be less than 1.", "kt")
        if self.E and not 9_000 * ksi <= self.E <= 12_000 * ksi:
            raise InputError("is not that of an aluminum alloy, 9,000 to 12,000 ksi.", "E")
        for key in (symbol.replace("_", "") for symbol in PROPERTIES if symbol != "E"):
            most = 200 if key.startswith("Fb") else 100
            if (given := getattr(self, key)) and not 1 * ksi <= given <= most * ksi:
                raise InputError(f"is not that of an aluminum alloy, 1 to {most} ksi.", key)
        for low, high in (("Fty", "Ftu"), ("Fby", "Fbu"), ("Ftyw", "Ftuw"), ("Fbyw", "Fbuw")):
            if (getattr(self, low) or 0) > (getattr(self, high) or float("inf")):
                raise InputError(f"is less than {low}.", high)
        return self


AlloyInput = Annotated[Alloy, BeforeValidator(by_name, json_schema_input_type=Alloy | str)]
