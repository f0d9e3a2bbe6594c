"""The cross-section of a beam with its slab."""

from calcdoc.record.figures import Dimension, Drawing, Line, Shape, Solid
from calcdoc.sections.rolled import RolledShape
from calcdoc.sections.rolled_drawing import solids
from calcdoc.standards.slab import Floor
from calcdoc.units import Display, Length


def composite_drawing(
    shape: RolledShape, floor: Floor, width: float, stud: float, display: Display
) -> Drawing:
    """The effective width of the slab. A line marks the top of the deck."""
    slab, d = floor.topping.slab, floor.topping.studs.diameter
    base = shape.depth / 2
    top, ribs = base + slab.thickness, base + (slab.deck.height if slab.deck else 0.0)
    left = -min(min(floor.spans) / 8, floor.neighbors[0] / 2)
    right = left + width

    def layer(low: float, high: float) -> Solid:
        return Solid(((left, low), (right, low), (right, high), (left, high)), ineffective=True)

    shapes: list[Shape] = [
        *([layer(base, ribs)] if slab.deck else []),
        layer(ribs, top),
        *solids(shape),
        Line(((0, base), (0, base + stud)), "heavy"),
        Line(((-d, base + stud), (d, base + stud)), "heavy"),
        Dimension((left, top), (right, top), display.text(width, Length)),
        Dimension((left, base), (left, top), display.text(slab.thickness, Length)),
    ]
    return Drawing("The effective width of the slab", tuple(shapes), "medium")
