"""Steel sections given by their dimensions: bars, plates, rods and welded I shapes."""

from math import cos, pi, sin
from typing import Annotated, Any, Literal, Self

from pydantic import Tag, model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Model, Positive, by_form, choice
from calcdoc.inputs.fields import slug
from calcdoc.record import GEOMETRY, Log, Value
from calcdoc.record.figures import Points
from calcdoc.sections.rolled import PROPERTIES, RolledShape
from calcdoc.units import Area, Density, Inertia, Length, Modulus, inch, mm, pcf

BAR, ROD, WELDED = "bar", "rod", "welded I"
_KEYS = {
    "bar": (("depth", "width"), ()),
    "plate": (("depth", "thickness"), ()),
    "rod": (("diameter",), ()),
    "welded-i": (("web", "flange"), ("bottom_flange",)),
}
_OTHERS: dict[str, tuple[object, str]] = {
    "A_ft": (Area, "Area of the top flange"),
    "A_fb": (Area, "Area of the bottom flange"),
    "I_yt": (Inertia, "Moment of inertia of the top flange, y"),
    "I_yb": (Inertia, "Moment of inertia of the bottom flange, y"),
    "S_top": (Modulus, "Elastic modulus to the top"),
    "S_bot": (Modulus, "Elastic modulus to the bottom"),
    "y_bar": (Length, "Top to centroid"),
    "y_p": (Length, "Top to plastic neutral axis"),
    "y_o": (Length, "Centroid to shear center"),
}
_RADII = {"r_x": "sqrt(I_x / A)", "r_y": "sqrt(I_y / A)", "w_s": "gamma_s * A"}
_BAR = {
    "A": "b * d",
    "I_x": "b * d**3 / 12",
    "S_x": "b * d**2 / 6",
    "Z_x": "b * d**2 / 4",
    "I_y": "d * b**3 / 12",
    "S_y": "d * b**2 / 6",
    "Z_y": "d * b**2 / 4",
}
_ROD = {"A": "pi * d**2 / 4", "I_x": "pi * d**4 / 64", "S_x": "pi * d**3 / 32", "Z_x": "d**3 / 6"}
_ROD |= {"I_y": "I_x", "S_y": "S_x", "Z_y": "Z_x"}
_EQUAL = {
    "d": "h + 2 * t_f",
    "h_o": "h + t_f",
    "h_tw": "h / t_w",
    "A": "2 * b_f * t_f + h * t_w",
    "I_x": "t_w * h**3 / 12 + b_f * t_f * (t_f**2 / 6 + h_o**2 / 2)",
    "S_x": "2 * I_x / d",
    "Z_x": "b_f * t_f * h_o + t_w * h**2 / 4",
    "I_y": "(2 * t_f * b_f**3 + h * t_w**3) / 12",
    "S_y": "2 * I_y / b_f",
    "Z_y": "(2 * t_f * b_f**2 + h * t_w**2) / 4",
    "J": "(2 * b_f * t_f**3 + h * t_w**3) / 3",
    "C_w": "I_y * h_o**2 / 4",
}
_UNEQUAL = {
    "d": "h + t_ft + t_fb",
    "h_o": "h + (t_ft + t_fb) / 2",
    "h_tw": "h / t_w",
    "A_ft": "b_ft * t_ft",
    "A_fb": "b_fb * t_fb",
    "A": "A_ft + A_fb + h * t_w",
    "y_bar": "(A_ft * t_ft / 2 + h * t_w * (t_ft + h / 2) + A_fb * (d - t_fb / 2)) / A",
    "I_x": "A_ft * (t_ft**2 / 12 + (y_bar - t_ft / 2)**2) + A_fb * (t_fb**2 / 12 + (d - y_bar - "
    "t_fb / 2)**2) + h * t_w * (h**2 / 12 + (t_ft + h / 2 - y_bar)**2)",
    "S_top": "I_x / y_bar",
    "S_bot": "I_x / (d - y_bar)",
    "S_x": "min(S_top, S_bot)",
    "I_yt": "t_ft * b_ft**3 / 12",
    "I_yb": "t_fb * b_fb**3 / 12",
    "I_y": "I_yt + I_yb + h * t_w**3 / 12",
    "J": "(b_ft * t_ft**3 + b_fb * t_fb**3 + h * t_w**3) / 3",
    "C_w": "h_o**2 * I_yt * I_yb / (I_yt + I_yb)",
    "y_o": "t_ft / 2 + h_o * I_yb / (I_yt + I_yb) - y_bar",
    "r_o": "sqrt(y_o**2 + (I_x + I_y) / A)",
    "H": "1 - y_o**2 / r_o**2",
}
# Z is twice the first moment, about the centroid, of the half on one side of the plastic axis.
_AXIS_IN_TOP = {"y_p": "A / (2 * b_ft)", "Z_x": "A * (y_bar - y_p / 2)"}
_AXIS_IN_BOTTOM = {"y_p": "d - A / (2 * b_fb)", "Z_x": "A * ((d + y_p) / 2 - y_bar)"}
_AXIS_IN_WEB = {
    "y_p": "t_ft + (A / 2 - A_ft) / t_w",
    "Z_x": "A * y_bar - A_ft * t_ft - t_w * (y_p**2 - t_ft**2)",
}


class WebPlate(Model):
    """The web of a welded I shape."""

    depth: Positive[Length]
    """Clear, between the flanges."""
    thickness: Positive[Length]
    """Its thickness."""


class FlangePlate(Model):
    """A flange of a welded I shape."""

    width: Positive[Length]
    """Its width."""
    thickness: Positive[Length]
    """Its thickness."""


class Fabricated(Model):
    """A steel section by its dimensions."""

    shape: Annotated[Literal["bar", "plate", "rod", "welded-i"], choice]
    """`bar` (depth, width), `plate` (depth, thickness), `rod` (diameter), or `welded-i` (web,
    flange)."""
    depth: Positive[Length] | None = None
    """Along y."""
    width: Positive[Length] | None = None
    """Of a bar, along x."""
    thickness: Positive[Length] | None = None
    """Of a plate, along x."""
    diameter: Positive[Length] | None = None
    """Of a rod."""
    web: WebPlate | None = None
    """The web."""
    flange: FlangePlate | None = None
    """Both flanges, or the top one."""
    bottom_flange: FlangePlate | None = None
    """If it differs from the top one."""

    @model_validator(mode="after")
    def _can_be_made(self) -> Self:
        needed, allowed = _KEYS[self.shape]
        for key in sorted(self.model_fields_set - {"shape", *needed, *allowed}):
            raise InputError(f"does not go with a {self.shape}: give {', '.join(needed)}.", key)
        for key in (key for key in needed if getattr(self, key) is None):
            raise InputError(f"'{key}' is required for a {self.shape}.")
        for key in ("flange", "bottom_flange"):
            plate = getattr(self, key)
            if plate and self.web and plate.width <= max(self.web.thickness, plate.thickness):
                raise InputError("must be wider than it and the web are thick.", key)
        if self.web and self.web.depth <= self.web.thickness:
            raise InputError("must be deeper than it is thick.", "web")
        return self


def is_fabricated(section: Any) -> bool:
    """Whether a `section`, typed or parsed, is one of these. A formed plate has no `depth`."""
    if not isinstance(section, dict):
        return isinstance(section, Fabricated)
    shape = slug(str(section.get("shape")))
    return shape in _KEYS and (shape != "plate" or "depth" in section)


SteelSection = Annotated[
    Annotated[str, Tag("<text>")] | Annotated[Fabricated, Tag("<mapping>")],
    by_form("a catalogue name, or a shape with its dimensions"),
]


def _spelled(*groups: tuple[float, ...]) -> str:
    """In whichever of inches and millimeters gives the shorter numbers."""
    sizes = [size for group in groups for size in group]
    unit = min((inch, mm), key=lambda each: sum(len(f"{size / each:.9g}") for size in sizes))
    listed = ("×".join(f"{size / unit:.5g}" for size in group) for group in groups)
    return f"{', '.join(listed)} {unit.label}"


class FabricatedShape(RolledShape):
    """It has the catalogue's keys. An I with unequal flanges has `b_ft`, `b_fb` and so on."""

    def __init__(self, spec: Fabricated) -> None:
        sizes: dict[str, tuple[float, str]]
        if spec.web and spec.flange:
            h, t_w, top = spec.web.depth, spec.web.thickness, spec.flange
            bottom = spec.bottom_flange or top
            plates = {"": top} if top == bottom else {"top": top, "bottom": bottom}
            sizes = {"h": (h, "Web depth"), "t_w": (t_w, "Web thickness")}
            for name, plate in plates.items():
                note = f"{name} flange".strip().capitalize()
                sizes[f"b_f{name[:1]}"] = plate.width, f"{note} width"
                sizes[f"t_f{name[:1]}"] = plate.thickness, f"{note} thickness"
            excess = top.width * top.thickness - bottom.width * bottom.thickness
            in_flange = _AXIS_IN_TOP if excess > 0 else _AXIS_IN_BOTTOM
            plastic = _AXIS_IN_WEB if abs(excess) <= h * t_w else in_flange
            self.family, formulas = WELDED, _EQUAL if top == bottom else _UNEQUAL | plastic
            flanges = ((plate.width, plate.thickness) for plate in plates.values())
            self.name = f"Welded I {_spelled((h, t_w), *flanges)}"
        elif spec.diameter:
            self.family, formulas, sizes = ROD, _ROD, {"d": (spec.diameter, "Diameter")}
            self.name = f"Rod {_spelled((spec.diameter,))}"
        else:
            d, b = spec.depth or 0.0, spec.width or spec.thickness or 0.0
            wide, thin = "db" if d >= b else "bd"
            formulas = _BAR | {"J": f"({wide} - 0.63 * {thin}) * {thin}**3 / 3"}
            formulas["C_w"] = "A**3 / 144"
            self.family, sizes = BAR, {"d": (d, "Depth"), "b": (b, "Width")}
            self.name = f"{spec.shape.capitalize()} {_spelled((d, b))}"
        self._formulas = formulas | _RADII
        self._given = [Value(key, size, Length, note) for key, (size, note) in sizes.items()]
        self._given.append(Value("gamma_s", 490 * pcf, Density, "Density of steel", "assumed"))
        self._values = {value.symbol: value for value in self._given}
        self.work(Log(recording=False))
        if "t_f" in self:
            self._values["k"] = self["t_f"]

    def work(self, log: Log) -> None:
        """Print the dimensions, and how the properties come from them."""
        log.show(*self._given)
        for key, formula in self._formulas.items():
            kind, note = _OTHERS.get(key) or PROPERTIES[key]
            symbol = "lamb_w" if key == "h_tw" else key
            using = self._values.values()
            self._values[key] = log.let(symbol, formula, using, note, GEOMETRY, kind)

    def __contains__(self, key: str) -> bool:
        return key in self._values

    @property
    def both_names(self) -> str:
        return self.name

    def outline(self) -> Points:
        """About the centroid."""
        d = self.depth
        if self.family == ROD:
            return tuple((d / 2 * cos(pi * i / 18), d / 2 * sin(pi * i / 18)) for i in range(36))
        if self.family == BAR:
            half = [(self["b"] / 2, d / 2), (self["b"] / 2, -d / 2)]
        else:
            (b_t, t_t), (b_b, t_b) = flange(self, True), flange(self, False)
            top, web = self["y_bar"] if "y_bar" in self else d / 2, self["t_w"] / 2
            half = [(b_t / 2, top + 0.0), (b_t / 2, top - t_t), (web, top - t_t)]
            half += [(web, top - d + t_b), (b_b / 2, top - d + t_b), (b_b / 2, top - d)]
        return (*half, *((-x, y) for x, y in reversed(half)))


def flange(shape: RolledShape, top: bool) -> tuple[Value, Value]:
    """The width and thickness of one flange of an I shape."""
    mark = "" if "b_f" in shape else "t" if top else "b"
    return shape[f"b_f{mark}"], shape[f"t_f{mark}"]
