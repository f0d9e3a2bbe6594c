"""The `section` key of a member formed from sheet."""

import math
from dataclasses import replace
from functools import lru_cache
from typing import Annotated, Literal, Self

from pydantic import Field, Tag, model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Model, NonNegative, Positive, by_form, choice
from calcdoc.sections.thin import forming
from calcdoc.sections.thin.catalogue import catalogue_section
from calcdoc.sections.thin.elements import Element, dot
from calcdoc.sections.thin.section import Sheet, ThinSection
from calcdoc.sections.thin.shapes import SIZES, back_to_back, dimensions, named_shape
from calcdoc.units import Angle, Length, inch, mm

MAX_STEPS = 120
MAX_PARTS = 12
SLENDEREST = 10_000
"""No sheet is this many times wider than it is thick: the units must be mistyped."""

_DOUBLED = ("channel", "lipped-channel", "angle")
_PROFILE = ("points", "path", "heading", "closed", "repeats", "radius", "corners")
_Shape = Literal[
    "channel",
    "lipped-channel",
    "zee",
    "lipped-zee",
    "angle",
    "hat",
    "tube",
    "pipe",
    "plate",
    "profile",
    "built-up",
]


class PathStep(Model):
    """A flat or a bend of a profile."""

    flat: Positive[Length] | None = None
    """A flat's width, between its bends."""
    bend: Angle | None = None
    """The angle turned through, anticlockwise positive."""
    radius: NonNegative[Length] | None = None
    """This bend's inside radius, in place of the profile's."""

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if (self.flat is None) == (self.bend is None):
            raise InputError("a step has either 'flat' or 'bend'.")
        if self.flat and self.radius is not None:
            raise InputError("goes with 'bend', not 'flat'.", "radius")
        if self.bend is not None and not 1e-4 < abs(self.bend) <= 2 * math.pi + 1e-9:
            raise InputError("must be more than zero and at most a full turn.", "bend")
        return self


class _Formed(Model):
    shape: Annotated[_Shape, choice]
    """The kind of section."""
    depth: Positive[Length] | None = None
    """Out to out; an angle's upright leg."""
    width: Positive[Length] | None = None
    """Out to out, of a tube, a plate or a hat's crown."""
    flange: Positive[Length] | None = None
    """Out to out, the web's thickness included; an angle's level leg."""
    lip: Positive[Length] | None = None
    """From the flange's outer face to the tip."""
    lip_angle: Angle | None = None
    """The angle that a lip is bent through, from 30 to 135 deg. By default 90 deg. `flange` and
    `lip` are then to the point where their outer faces would meet."""
    diameter: Positive[Length] | None = None
    """A pipe's, outside."""
    thickness: Positive[Length] | None = None
    """Of the bare metal: `0.075 in`, `14 ga`, `54 mil`."""
    radius: NonNegative[Length] | None = None
    """The inside radius of the bends."""
    corners: Annotated[Literal["round", "square"], choice] = "round"
    """`square` takes the bends as square for the properties. Flat widths still allow for them."""
    back_to_back: bool = False
    """Two channels or angles, fastened to act as one."""
    points: (
        Annotated[
            tuple[Annotated[tuple[Length, ...], Field(min_length=2, max_length=3)], ...],
            Field(min_length=2, max_length=MAX_STEPS),
        ]
        | None
    ) = None
    """The corners of a profile's center line, `[x, y]`, or `[x, y, radius]` for another radius."""
    path: Annotated[tuple[PathStep, ...], Field(min_length=1, max_length=MAX_STEPS)] | None = None
    """A profile's flats and bends in order, from the origin: in place of `points`."""
    heading: Angle = 0.0
    """The direction in which `path` sets out, anticlockwise from x."""
    closed: bool = False
    """The profile's end is joined to its start, as in a tube."""
    repeats: bool = False
    """The profile is one pitch of a wide sheet, so its ends are not free edges."""
    mirror: bool = False
    """Exchange left and right."""
    turn: Angle = 0.0
    """Turn it anticlockwise, after any mirroring."""

    def _require(self, needed: tuple[str, ...], allowed: tuple[str, ...]) -> None:
        given = {key for key in self.model_fields_set if getattr(self, key) is not None}
        given -= {"shape", "mirror", "turn", "at"}
        for key in sorted(given - {*needed, *allowed}):
            if getattr(self, key) is not False:
                takes = ", ".join(needed)
                raise InputError(f"does not go with '{self.shape}', which takes {takes}.", key)
        for key in needed:
            if key not in given:
                raise InputError(f"'{key}' is required for '{self.shape}'.")

    def _named(self) -> ThinSection:
        bent = self.shape not in ("pipe", "plate")
        keys = (*SIZES[self.shape], "thickness", *["radius"] * bent)
        allowed = ["corners"] * bent + ["back_to_back"] * (self.shape in _DOUBLED)
        self._require(keys, (*allowed, *["lip_angle"] * ("lip" in keys)))
        angle = math.pi / 2 if self.lip_angle is None else self.lip_angle
        if not 29.99 < math.degrees(angle) < 135.01:
            raise InputError("must be from 30 to 135 deg.", "lip_angle")
        size = {key: getattr(self, key) for key in keys}
        section = named_shape(self.shape, size, self.corners == "square", angle)
        section = replace(section, dimensions=dimensions(size))
        return back_to_back(section) if self.back_to_back else section

    def _profile(self) -> ThinSection:
        self._require(("thickness",), _PROFILE)
        if (self.points is None) == (self.path is None):
            raise InputError("a profile has either 'points' or 'path'.")
        if self.closed and self.repeats:
            raise InputError("a closed profile cannot repeat.", "repeats")
        t, key = self.thickness or 0.0, "points" if self.points else "path"
        elements = self._by_points(t) if self.points else self._by_path(t)
        first, last = elements[0], elements[-1]
        dx, dy = last.end[0] - first.start[0], last.end[1] - first.start[1]
        ways = forming.end_direction(first, False), forming.end_direction(last, True)
        runs_on = dot(*ways) > math.cos(math.radians(0.5)) and abs(dy) < t / 4
        if self.closed and not (runs_on and abs(dx) < t / 4):
            raise InputError("the path does not end where and as it starts.", "closed")
        if self.repeats and not (runs_on and abs(dx) > t):
            raise InputError("the profile must end at the level and slope of its start.", "repeats")
        sheet = forming.tidy(elements, self.closed or self.repeats)
        sheet = forming.from_web(sheet) if self.repeats else sheet
        if forming.crosses_itself([sheet]):
            raise InputError("the profile crosses itself.", key)
        size = dimensions({"thickness": t} | ({"radius": self.radius} if self.radius else {}))
        pitch = abs(dx) if self.repeats else None
        return ThinSection((sheet,), "profile", pitch=pitch, dimensions=size)

    def _radius(self, own: float | None, *path: str | int) -> float:
        radius = self.radius if own is None else own
        if radius is None:
            raise InputError("this bend needs a radius, its own or the profile's.", *path)
        if radius < 0:
            raise InputError("a radius cannot be negative.", *path)
        return radius

    def _by_points(self, t: float) -> list[Element]:
        points = self.points or ()
        if self.heading:
            raise InputError("goes with 'path', not 'points'.", "heading")
        if self.closed and points[0][:2] == points[-1][:2]:
            points = points[:-1]
        radii = []
        for n, point in enumerate(points):
            is_end = not self.closed and n in (0, len(points) - 1)
            if is_end and point[2:]:
                raise InputError("an end has no bend, so it takes no radius.", "points", n)
            radii.append(0.0 if is_end else self._radius(next(iter(point[2:]), None), "points", n))
        corners, square = [(p[0], p[1]) for p in points], self.corners == "square"
        if self.closed and len(corners) < 3:
            raise InputError("a closed profile needs at least 3 points.", "points")
        try:
            sheet = forming.through(corners, radii, t, closed=self.closed, square=square)
        except forming.TooShortError as error:
            raise InputError(f"the side from here {error}", "points", error.side) from None
        return list(sheet.elements)

    def _by_path(self, t: float) -> list[Element]:
        steps = [
            (step.flat, None)
            if step.flat
            else (step.bend or 0.0, self._radius(step.radius, "path", n))
            for n, step in enumerate(self.path or ())
        ]
        return forming.following(steps, self.heading, t, self.corners == "square")

    def _oriented(self, section: ThinSection) -> ThinSection:
        if section.pitch and abs(math.sin(self.turn)) > 1e-9:
            raise InputError("a repeating profile can only be turned upside down.", "turn")
        if max(section.depth, section.width) > SLENDEREST * min(s.t for s in section.sheets):
            raise InputError("the sheet is impossibly thin for its size. Check the units.")
        c, s = round(math.cos(self.turn), 14), round(math.sin(self.turn), 14)
        k = -1 if self.mirror else 1
        return section.moved(lambda p: (k * p[0] * c - p[1] * s, k * p[0] * s + p[1] * c), k < 0)

    def _alone(self) -> ThinSection:
        return self._oriented(self._profile() if self.shape == "profile" else self._named())


class Part(_Formed):
    """One piece of a built-up section."""

    at: tuple[Length, Length] = (0.0, 0.0)
    """Where the lower left corner of its outline goes; for a profile, where its origin goes."""

    @model_validator(mode="after")
    def _can_be_made(self) -> Self:
        if self.shape == "built-up":
            raise InputError("a part cannot itself be built up.", "shape")
        for key in ("repeats", "back_to_back"):
            if getattr(self, key):
                raise InputError("does not go with a part of a built-up section.", key)
        self.sheet()
        return self

    def sheet(self) -> Sheet:
        section, (x, y) = self._alone(), self.at
        if self.shape == "profile":
            return section.sheets[0].moved(lambda p: (p[0] + x, p[1] + y))
        return section.placed(x, y).sheets[0]


class FormedShape(_Formed):
    """A section formed from sheet, by its dimensions."""

    parts: Annotated[tuple[Part, ...], Field(min_length=2, max_length=MAX_PARTS)] | None = None
    """The pieces of a built-up section."""
    welds: Annotated[tuple[tuple[Length, Length], ...], Field(max_length=MAX_STEPS)] | None = None
    """Its lines of welds, each `[x, y]` where two parts touch."""

    @model_validator(mode="after")
    def _can_be_made(self) -> Self:
        thin_section(self)
        return self

    def build(self) -> ThinSection:
        if self.shape == "built-up":
            self._require(("parts", "welds"), ())
            sheets = [part.sheet() for part in self.parts or ()]
            if forming.crosses_itself(sheets):
                raise InputError("two parts cross each other.", "parts")
            section = self._oriented(forming.welded(sheets, self.welds or ()))
        else:
            section = self._alone()
        if section.principal.I_min < 1e-9 * section.principal.I_max:
            raise InputError("a flat plate can only be a part of a built-up section.", "shape")
        name = self.shape if self.shape == "built-up" else self.shape.replace("-", " ")
        name = f"double {name}" if self.back_to_back else name
        return replace(section.placed(0, 0), name=f"{name.capitalize()}{_sizes(section)}")


def _sizes(section: ThinSection) -> str:
    """' 150×60×15×1.6 mm', in whichever of inches and millimetres gives the shorter numbers."""
    sizes = [size for symbol, size, _ in section.dimensions if symbol != "R_i"]
    unit = min((inch, mm), key=lambda each: sum(len(f"{size / each:.9g}") for size in sizes))
    text = "×".join(f"{size / unit:.4g}" for size in sizes)
    return "" if section.is_numbered else f" {text} {unit.label}"


SectionInput = Annotated[
    Annotated[str, Tag("<text>")] | Annotated[FormedShape, Tag("<mapping>")],
    by_form("a catalogue name, or a shape with its dimensions"),
]


@lru_cache(maxsize=512)
def thin_section(section: str | FormedShape) -> ThinSection:
    """What a `section` key describes, with the lower left corner of its outline at the origin."""
    return catalogue_section(section) if isinstance(section, str) else section.build()
