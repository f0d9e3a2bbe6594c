"""A custom extrusion: an outline from a DXF file, with the flat elements that the user names."""

from dataclasses import replace
from functools import lru_cache
from importlib.util import find_spec
from typing import Annotated, Any, Literal, Self

from pydantic import Field, PrivateAttr, Tag, ValidationInfo, model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Model, by_form, choice
from calcdoc.sections.extruded import flats, outline
from calcdoc.sections.extruded.catalogue import aluminum_shape
from calcdoc.sections.extruded.dxf import Drawn, read_outline
from calcdoc.sections.extruded.inputs import ExtrudedShape, cross_section, shape_form
from calcdoc.sections.extruded.outline import Ring
from calcdoc.sections.extruded.section import CrossSection, Plate
from calcdoc.sections.thin import FormedShape
from calcdoc.sections.thin.elements import Point, Properties
from calcdoc.sections.thin.torsion import Torsion
from calcdoc.units import Number, cm, ft, inch, m, mm

MAX_BYTES = 20_000_000
_UNITS = {"in": inch, "ft": ft, "mm": mm, "cm": cm, "m": m}
_SIZES = 0.25 * inch, 60 * inch, 14 * inch
"""The least, the most, and the most at which a file's own units, often a default, are believed."""
_ELEMENTS = 200
"""The triangles of the mesh, at least. Thin walls and fillets add more."""


class NamedFlat(Model):
    """A flat wall. Its width, thickness and edges are measured on the outline."""

    name: Annotated[str, Field(pattern=r"^[\w][\w .-]{0,29}$")]
    """For the page, such as `side wall`."""
    start: tuple[Number, Number] = Field(alias="from")
    """A point in the wall or on its face, near one edge, as the drawing's own x and y."""
    end: tuple[Number, Number] = Field(alias="to")
    """Another, near the other edge. Ribs between the two are not taken as supports."""


class Extrusion(Model):
    """An outline with holes, from a DXF file. It needs the `dxf` extra."""

    dxf: str
    """The file, in the project's folder. Its x is to the right, and its y is up."""
    units: Annotated[Literal["in", "ft", "mm", "cm", "m"], choice] | None = None
    """Of the drawing. By default those that the file states."""
    layer: str | None = None
    """The layer of the outline and its holes, if the file has other lines too."""
    elements: Annotated[tuple[NamedFlat, ...], Field(max_length=40)] = ()
    """The flat walls to check. With none, local buckling and shear are not checked."""
    _data: bytes | None = PrivateAttr(None)

    @model_validator(mode="after")
    def _read(self, info: ValidationInfo) -> Self:
        if info.context:
            try:
                self._data = info.context.read_bytes(self.dxf, MAX_BYTES)
            except InputError as error:
                raise InputError(str(error), "dxf") from None
            _built(self)
        return self


@lru_cache(maxsize=16)
def _drawn(data: bytes, layer: str | None) -> Drawn:
    if not all(map(find_spec, ("ezdxf", "sectionproperties"))):
        raise InputError("reading it needs an extra: pip install 'calcdoc[dxf]'.")
    return read_outline(data, layer)


@lru_cache(maxsize=16)
def _analysed(rings: tuple[Ring, ...]) -> tuple[Properties, Torsion]:
    """By finite elements, which work best on numbers near 1. The centroid is at the origin."""
    from sectionproperties.analysis.section import Section
    from sectionproperties.pre.geometry import Geometry
    from shapely import Polygon

    first, *holes = ([(x / inch, y / inch) for x, y in ring] for ring in rings)
    polygon = Polygon(first, holes)
    mesh = Geometry(polygon).create_mesh(polygon.area / _ELEMENTS, min_angle=20)
    found: Any = Section(mesh)
    found.calculate_geometric_properties()
    found.calculate_warping_properties()
    inertias = (float(each) * inch**4 for each in found.get_ic())
    x, y = (float(each) * inch * (abs(each) > 2e-3) for each in found.get_sc_t())
    J, C_w = float(found.get_j()) * inch**4, float(found.get_gamma()) * inch**6
    gross = Properties(float(found.get_area()) * inch**2, 0.0, 0.0, *inertias)
    return gross, Torsion(x, y, J, C_w, closed=False)


def _scale(spec: Extrusion, drawn: Drawn) -> float:
    if not (name := spec.units or drawn.units):
        raise InputError(f"'{spec.dxf}' does not state its units. Give 'units', such as in or mm.")
    size = max(max(each) - min(each) for each in zip(*drawn.rings[0], strict=True))
    if not _SIZES[0] <= size * _UNITS[name] <= _SIZES[1 if spec.units else 2]:
        raise InputError(f"'{spec.dxf}' would be {size:.4g} {name} across. Give its 'units'.")
    return _UNITS[name]


@lru_cache(maxsize=16)
def _built(spec: Extrusion) -> CrossSection:
    if spec._data is None:
        raise InputError("the file has not been read.", "dxf")
    try:
        drawn = _drawn(spec._data, spec.layer)
    except InputError as error:
        raise InputError(f"in '{spec.dxf}', {error}", "dxf") from None
    scale, (x_0, y_0) = _scale(spec, drawn), drawn.rings[0][0]
    near = outline.properties(tuple((x - x_0, y - y_0) for x, y in ring) for ring in drawn.rings)
    x_0, y_0 = x_0 + near.x, y_0 + near.y

    def placed(point: Point) -> Point:
        return (point[0] - x_0) * scale, (point[1] - y_0) * scale

    def said(point: Point) -> str:
        return f"({point[0] / scale + x_0:.5g}, {point[1] / scale + y_0:.5g})"

    rings, plates = tuple(tuple(map(placed, ring)) for ring in drawn.rings), list[Plate]()
    for n, flat in enumerate(spec.elements):
        try:
            plate = flats.measured(rings, flat.name, (placed(flat.start), placed(flat.end)), said)
            if twin := next((other for other in plates if flats.overlap(plate, other)), None):
                raise InputError(f"is the same wall as '{twin.name}'.")
            plates.append(flats.paired(flats.hooked(rings, plate), plates))
        except InputError as error:
            raise InputError(str(error), "elements", n) from None
    gross, twisting = _analysed(rings)
    if abs(gross.I_xy) < 1e-5 * (gross.I_x + gross.I_y):
        gross = gross._replace(I_xy=0.0)
    thicknesses, name = tuple(plate.t for plate in plates), f"Extrusion {spec.dxf}"
    section = CrossSection("custom", rings, gross, tuple(plates), (), thicknesses, name)
    return replace(section, torsion=twisting)


def _form(value: Any) -> str | None:
    if isinstance(value, str):
        return "<text>"
    is_drawn = isinstance(value, dict) and "dxf" in map(str.lower, value)
    return "<drawn>" if is_drawn or isinstance(value, Extrusion) else shape_form(value)


AnyShape = Annotated[
    Annotated[str, Tag("<text>")]
    | Annotated[Extrusion, Tag("<drawn>")]
    | Annotated[ExtrudedShape, Tag("<extruded>")]
    | Annotated[FormedShape, Tag("<formed>")],
    by_form("a name such as RT 4x2x1/8, a shape with its dimensions, or {dxf: FILE}", _form),
]


def any_section(shape: str | Extrusion | ExtrudedShape | FormedShape) -> CrossSection:
    if isinstance(shape, str):
        return aluminum_shape(shape)
    return _built(shape) if isinstance(shape, Extrusion) else cross_section(shape)
