"""Sheet steels: the `material` key."""

import re
from functools import cache
from typing import Annotated, NamedTuple

from pydantic import AfterValidator, Tag

from calcdoc.errors import InputError
from calcdoc.inputs import by_form
from calcdoc.record import INPUT, Log, Source, Value
from calcdoc.standards.aisi_s100_16.source import AISI
from calcdoc.standards.steel import Strengths
from calcdoc.units import Number, Stress, ksi

E = Value("E", 29_500 * ksi, Stress, "Modulus of elasticity", AISI)
G = Value("G", 11_300 * ksi, Stress, "Shear modulus", AISI)
MU = Value("mu", 0.3, Number, "Poisson's ratio", AISI)

# Specified minimum Fy and Fu in ksi. A653 Grade 50 is Class 1.
GRADES = {
    "Grade 33": (33, 45),
    "Grade 50": (50, 65),
    "Grade 55": (55, 70),
    "A1003 ST33H": (33, 45),
    "A1003 ST50H": (50, 65),
    "A653 SS Grade 33": (33, 45),
    "A653 SS Grade 37": (37, 52),
    "A653 SS Grade 40": (40, 55),
    "A653 SS Grade 50": (50, 65),
    "A653 SS Grade 55": (55, 70),
    "A1011 SS Grade 50": (50, 65),
    "A1011 SS Grade 55": (55, 70),
}


def _key(name: str) -> str:
    return re.sub(r"ASTM|A ?1003(?=\W*ST)|GRADE|GR|SS|KSI|[^A-Z0-9]", "", name.upper())


_NAMES = {_key(name): name for name in GRADES}


def _grade(name: str) -> str:
    if _key(name) not in _NAMES:
        hint = f"Give {{Fy: …, Fu: …}}, or choose from: {', '.join(GRADES)}."
        raise InputError(f"unknown sheet steel '{name}'. {hint}")
    return _NAMES[_key(name)]


SheetInput = Annotated[
    Annotated[str, AfterValidator(_grade), Tag("<text>")] | Annotated[Strengths, Tag("<mapping>")],
    by_form("a grade such as ST50H, or {Fy: 50 ksi, Fu: 65 ksi}"),
]


class Steel(NamedTuple):
    name: str
    F_y: Value
    F_u: Value | None

    def list_in_criteria(self, log: Log) -> None:
        values = (value for value in (self.F_y, self.F_u, E) if value)
        listed = (f"`{value.symbol}` = {log.display.text(value, Stress)}" for value in values)
        log.criterion("material", self.name, ", ".join(listed))


@cache
def sheet_steel(material: str | Strengths) -> Steel:
    F_u: float | None
    if isinstance(material, str):
        name = f"ASTM {material}" if material[0] == "A" else material
        F_y, F_u = (strength * ksi for strength in GRADES[material])
        source = Source(name.partition(" S")[0])
    else:
        name, F_y, F_u, source = "Sheet steel", material.Fy, material.Fu, INPUT
    tensile = None if F_u is None else Value("F_u", F_u, Stress, "Tensile strength", source)
    return Steel(name, Value("F_y", F_y, Stress, "Yield stress", source), tensile)
