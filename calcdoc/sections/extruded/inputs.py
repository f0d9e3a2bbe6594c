"""The `section` key of a member that may be extruded, solid or formed."""

import math
from functools import lru_cache
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Tag, model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Model, NonNegative, Positive, by_form, choice
from calcdoc.inputs.fields import slug
from calcdoc.sections.extruded import outline, shapes
from calcdoc.sections.extruded.formed import formed_section
from calcdoc.sections.extruded.section import CrossSection
from calcdoc.sections.thin import FormedShape, thin_section
from calcdoc.sections.thin.elements import Move, Point, Properties
from calcdoc.sections.thin.inputs import SLENDEREST
from calcdoc.sections.thin.shapes import SIZES, dimensions
from calcdoc.units import Angle, Length, inch, mm

_SIZES = {name: keys for name, keys in SIZES.items() if name not in ("pipe", "plate")} | {
    "i": ("depth", "flange"),
    "tee": ("depth", "flange"),
    "bar": ("depth", "width"),
    "rod": ("diameter",),
}
_SPELLINGS = {"i-beam": "i", "i-shape": "i", "wide-flange": "i", "t": "tee", "round-bar": "rod"}
_THICKNESSES = ("flange_thickness", "web_thickness")


def _shape_name(typed: object) -> object:
    name = slug(typed) if isinstance(typed, str) else None
    return _SPELLINGS.get(name, name) if name else typed


class ExtrudedShape(Model):
    """An extruded or solid shape with square outer corners, by its dimensions."""

    shape: Annotated[
        Literal[
            "i",
            "channel",
            "lipped-channel",
            "zee",
            "lipped-zee",
            "angle",
            "tee",
            "hat",
            "tube",
            "bar",
            "rod",
        ],
        BeforeValidator(_shape_name),
        choice,
    ]
    """The kind of section."""
    depth: Positive[Length] | None = None
    """Out to out; an angle's upright leg."""
    width: Positive[Length] | None = None
    """Out to out, of a tube, a bar or a hat's crown."""
    flange: Positive[Length] | None = None
    """Out to out, the web's thickness included; an angle's level leg."""
    lip: Positive[Length] | None = None
    """From the flange's outer face to the tip. It is as thick as the flange."""
    diameter: Positive[Length] | None = None
    """A rod's."""
    thickness: Positive[Length] | None = None
    """Of every part, in place of the next two."""
    flange_thickness: Positive[Length] | None = None
    """Of the level parts. The average, where they taper."""
    web_thickness: Positive[Length] | None = None
    """Of the upright parts."""
    radius: NonNegative[Length] | None = None
    """Of the fillets in the inner corners."""
    back_to_back: bool = False
    """Two channels or angles, fastened to act as one."""
    mirror: bool = False
    """Exchange left and right."""
    turn: Angle = 0.0
    """Turn it anticlockwise, after any mirroring, by a multiple of 90°."""

    @model_validator(mode="after")
    def _can_be_made(self) -> Self:
        solid = self.shape in ("bar", "rod")
        separate = any(getattr(self, key) for key in _THICKNESSES)
        walls = () if solid else _THICKNESSES if separate else ("thickness",)
        needed = (*_SIZES[self.shape], *walls)
        allowed = {*needed, "shape", "mirror", "turn", *["radius"] * (not solid)}
        if self.shape in ("channel", "lipped-channel", "angle"):
            allowed.add("back_to_back")
        for key in sorted(self.model_fields_set - allowed):
            if getattr(self, key):
                takes = ", ".join(needed)
                raise InputError(f"does not go with '{self.shape}', which takes {takes}.", key)
        for key in needed:
            if getattr(self, key) is None:
                other = ", or flange_thickness and web_thickness" * (key == "thickness")
                raise InputError(f"'{key}' is required for '{self.shape}'{other}.")
        cross_section(self)
        return self

    def _oriented(self, point: Point) -> Point:
        c, s = round(math.cos(self.turn)), round(math.sin(self.turn))
        x, y = -point[0] if self.mirror else point[0], point[1]
        return x * c - y * s, x * s + y * c

    def _dimensions(self) -> tuple[tuple[str, float, str], ...]:
        keys = [key for key in (*_SIZES[self.shape], "thickness") if getattr(self, key)]
        own = (
            ("t_f", self.flange_thickness, "Flange thickness"),
            ("t_w", self.web_thickness, "Web thickness"),
            ("R_i", self.radius, "Fillet radius"),
        )
        shared = dimensions({key: getattr(self, key) for key in keys})
        return (*shared, *((symbol, size, note) for symbol, size, note in own if size))

    def _sizes(self) -> str:
        """In whichever of inches and millimetres gives the shorter numbers."""
        sizes = [size for symbol, size, _ in self._dimensions() if symbol != "R_i"]
        unit = min((inch, mm), key=lambda u: len("".join(f"{size / u:.9g}" for size in sizes)))
        return f"{' × '.join(f'{size / unit:.4g}' for size in sizes)} {unit.label}"

    def build(self) -> CrossSection:
        name = "I shape" if self.shape == "i" else self.shape.replace("-", " ")
        name = f"double {name}" if self.back_to_back else name
        name = f"{name[0].upper()}{name[1:]} {self._sizes()}"
        if d := self.diameter:
            I = math.pi * d**4 / 64
            exact = Properties(math.pi * d**2 / 4, 0, 0, I, I, 0)
            return CrossSection(
                "rod", (outline.circle(d / 2),), exact, (), self._dimensions(), (d,), name
            )
        t_f, t_w = self.flange_thickness or self.thickness, self.web_thickness or self.thickness
        typed = (self.depth, self.width, self.flange, self.lip, t_f, t_w, self.radius)
        sizes = shapes.Sizes(*(size or 0.0 for size in typed))
        thicknesses = (t_f, t_w) if t_f and t_w else (min(sizes.depth, sizes.width),)
        if max(sizes) > SLENDEREST * min(thicknesses):
            raise InputError("the shape is impossibly thin for its size. Check the units.")
        drawn = shapes.draw(self.shape, sizes)
        moves: list[tuple[Move, bool]] = [(self._oriented, self.mirror)]
        if self.back_to_back:
            moves.append((lambda p: self._oriented((-p[0], p[1])), not self.mirror))
        own = [outline.filleted(ring, sizes.radius) for ring in (drawn.outline, drawn.hole) if ring]
        rings = tuple(
            tuple(map(move, ring[::-1] if mirrored else ring))
            for move, mirrored in moves
            for ring in own
        )
        return CrossSection(
            self.shape,
            rings,
            outline.properties(rings),
            tuple(plate.moved(move) for move, _ in moves for plate in drawn.plates),
            self._dimensions(),
            thicknesses,
            name,
            (sizes.depth - sizes.t_f) * (sizes.width - sizes.t_w) * (self.shape == "tube"),
            doubled=self.back_to_back,
        ).centred()


def shape_form(value: Any) -> str | None:
    """One thickness with a bend radius is formed sheet, as under the cold-formed standards."""
    if isinstance(value, FormedShape | ExtrudedShape):
        return "<formed>" if isinstance(value, FormedShape) else "<extruded>"
    if not isinstance(value, dict):
        return None
    shape = _shape_name(value.get("shape"))
    if shape in ("pipe", "plate", "profile", "built-up"):
        return "<formed>"
    bent = isinstance(shape, str) and shape in SIZES and "radius" in value
    return "<formed>" if bent and not any(key in value for key in _THICKNESSES) else "<extruded>"


ShapeInput = Annotated[
    Annotated[ExtrudedShape, Tag("<extruded>")] | Annotated[FormedShape, Tag("<formed>")],
    by_form(
        "a shape with its dimensions, such as {shape: tube, depth: 4 in, width: 2 in, "
        "thickness: 1/8 in}; this standard has no catalogue",
        shape_form,
    ),
]


@lru_cache(maxsize=512)
def cross_section(shape: ExtrudedShape | FormedShape) -> CrossSection:
    """What a `section` key describes, with its centroid at the origin."""
    if abs(math.sin(2 * shape.turn)) > 1e-6:
        raise InputError("must be a multiple of 90°.", "turn")
    return (
        shape.build() if isinstance(shape, ExtrudedShape) else formed_section(thin_section(shape))
    )
