"""Structural steel grades, and what the hot-rolled standards share."""

import re
from collections.abc import Collection, Iterable
from functools import cache
from typing import Annotated, NamedTuple, Self

from pydantic import AfterValidator, Tag, model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Model, Positive, by_form
from calcdoc.record import INPUT, Log, Source, Value
from calcdoc.sections.rolled import PROPERTIES, ROUNDS, RolledShape, rolled_shape
from calcdoc.sections.rolled_drawing import rolled_drawing
from calcdoc.standards.base import Design
from calcdoc.standards.demands import LimitState, Member
from calcdoc.units import Stress, ksi

AISC_360_22 = Source(
    "AISC 360-22", "ANSI/AISC 360-22, Specification for Structural Steel Buildings"
)
E = Value("E", 29_000 * ksi, Stress, "Modulus of elasticity", AISC_360_22)

CHANNEL_TWIST = "Load the channel through its shear center, or hold it against twisting."

# Specified minimum Fy and Fu in ksi, from the ASTM standards as the AISC Manual lists them.
GRADES = {
    "A36": (36, 58),
    "A53 Gr. B": (35, 60),
    "A500 Gr. B": (46, 58),
    "A500 Gr. C": (50, 62),
    "A529 Gr. 50": (50, 65),
    "A529 Gr. 55": (55, 70),
    "A572 Gr. 42": (42, 60),
    "A572 Gr. 50": (50, 65),
    "A572 Gr. 55": (55, 70),
    "A572 Gr. 60": (60, 75),
    "A572 Gr. 65": (65, 80),
    "A588": (50, 70),
    "A913 Gr. 50": (50, 65),
    "A913 Gr. 60": (60, 75),
    "A913 Gr. 65": (65, 80),
    "A913 Gr. 70": (70, 90),
    "A992": (50, 65),
    "A1085": (50, 65),
}
# Round tubes of this grade were made to a lower yield stress before ASTM A500-21.
_ROUND_GRADES = {"A500 Gr. B": (42, 58)}
_HOLLOW_GRADES = ("A53 ", "A500 ", "A1085")
HIGHEST_YIELD = 100 * ksi


# What ASTM's metric editions call each grade.
_METRIC_GRADES = {36: 250, 42: 290, 50: 345, 55: 380, 60: 415, 65: 450, 70: 485}


def _key(name: str) -> str:
    """A572 Gr. 50, A572-50 and ASTM A572/A572M-21 Grade 50 alike."""
    name = re.sub(r"(A\s*(\d+))(\s*/\s*A?\s*\2)?\s*M\b", r"\1", name.upper())
    name = re.sub(r"-[0-2]\d[A-Z]?\b", "", name)  # The edition's year, which no grade is as low as
    return re.sub(r"ASTM|GRADE|GR|[^A-Z0-9]", "", name)


def _spellings(name: str) -> list[str]:
    """By its yield stress in ksi, in MPa or both, as in A572 Gr. 50 [345]."""
    standard, _, grade = name.partition(" Gr. ")
    F_y = GRADES[name][0]
    if grade.isalpha():
        return [name]
    metric = _METRIC_GRADES[F_y]
    return [name, *(f"{standard} {number}" for number in (F_y, metric, f"{F_y} {metric}"))]


_GRADE_NAMES = {_key(each): name for name in GRADES for each in _spellings(name)}
_GRADE_NAMES["A53"] = "A53 Gr. B"


def _grade(name: str) -> str:
    if _key(name) not in _GRADE_NAMES:
        near = [grade for grade in GRADES if _key(grade).startswith(_key(name))]
        hint = f" Give {{Fy: …, Fu: …}}, or choose from: {', '.join(near or GRADES)}."
        raise InputError(f"unknown steel grade '{name}'.{hint}")
    return _GRADE_NAMES[_key(name)]


class Strengths(Model):
    """A steel given by its strengths."""

    Fy: Positive[Stress]
    """Specified minimum yield stress."""
    Fu: Positive[Stress] | None = None
    """Specified minimum tensile strength. Rupture is not checked without it."""

    @model_validator(mode="after")
    def _plausible(self) -> Self:
        if self.Fu is not None and self.Fu < self.Fy:
            raise InputError("is less than Fy.", "Fu")
        if self.Fy > HIGHEST_YIELD * 1.001:
            raise InputError("is above 100 ksi (690 MPa), which these rules do not cover.", "Fy")
        return self


SteelInput = Annotated[
    Annotated[str, AfterValidator(_grade), Tag("<text>")] | Annotated[Strengths, Tag("<mapping>")],
    by_form("a grade such as A992, or {Fy: 50 ksi, Fu: 65 ksi}"),
]


class Steel(NamedTuple):
    name: str
    F_y: Value
    F_u: Value | None


@cache
def steel(material: str | Strengths, is_round: bool) -> Steel:
    F_u: float | None
    if isinstance(material, str):
        strengths = (_ROUND_GRADES.get(material) if is_round else None) or GRADES[material]
        name = f"ASTM {material}"
        F_y, F_u, source = strengths[0] * ksi, strengths[1] * ksi, Source(name)
    else:
        name, F_y, F_u, source = "Steel", material.Fy, material.Fu, INPUT
    tensile = None if F_u is None else Value("F_u", F_u, Stress, "Tensile strength", source)
    return Steel(name, Value("F_y", F_y, Stress, "Yield stress", source), tensile)


def catalogue_shape(name: str) -> RolledShape:
    try:
        return rolled_shape(name)
    except InputError as error:
        raise InputError(str(error), "section") from None


class RolledDesign(Design):
    """A catalogue shape in a steel. A standard adds its limit states."""

    flipped = False
    """It stands upside down."""

    def __init__(self, shape: RolledShape, material: str | Strengths) -> None:
        self.shape = shape
        self.steel = steel(material, shape.family in ROUNDS)
        self.name, self.family, self.material = shape.name, shape.family, self.steel.name
        self.weight, self.depth = shape["w_s"], shape.depth

    def tabulated(self, keys: Iterable[str]) -> list[Value]:
        """Those of these properties that the catalogue gives, in its order."""
        wanted = set(keys)
        return [self.shape[key] for key in PROPERTIES if key in wanted and key in self.shape]

    def shown(self, states: Collection[LimitState]) -> Iterable[str]:
        """The keys of the properties to print for these limit states."""
        return PROPERTIES

    def listed(self, member: Member, states: Collection[LimitState]) -> list[Value]:
        """Everything to print under the drawing."""
        return [self.steel.F_y, E, *self.tabulated(self.shown(states))]

    def describe(self, log: Log, member: Member, states: Collection[LimitState]) -> None:
        strengths = [value for value in (self.steel.F_y, self.steel.F_u) if value]
        listed = [f"`{v.symbol}` = {log.display.text(v, Stress)}" for v in (*strengths, E)]
        log.criterion("material", self.material, ", ".join(listed))
        name = self.name if log.display.system == "us" else self.shape.both_names
        log.heading(f"Section and material: {name}, {self.material}")
        if log.draws:
            log.figure(rolled_drawing(self.shape, log.display, self.flipped))
        log.show(*self.listed(member, states))
        self._note_supply(log)

    def _note_supply(self, log: Log) -> None:
        grade = self.material.removeprefix("ASTM ")
        is_hollow = self.shape.family in ("HSS", *ROUNDS)
        if grade in GRADES and is_hollow != grade.startswith(_HOLLOW_GRADES):
            log.require(
                f"Specify a steel at least as strong as {self.material}: {self.name} is not "
                "normally made to it."
            )
        if self.name.startswith("Pipe20"):
            small = self.name.replace("20", "3/4")
            log.assume(f"{self.name} is the 20 in pipe. That of DN 20 is {small}.")

    def rigidity(self, log: Log, moment: float, hogging: bool) -> tuple[float, float]:
        return E, self.shape["I_x"]

    def rigidity_y(self, log: Log, moment: float, negative: bool) -> tuple[float, float]:
        return E, self.shape["I_y"]

    def axial_rigidity(self) -> float:
        return E * self.shape["A"]
