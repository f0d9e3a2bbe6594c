"""The detail of a beam's shear connection."""

from calcdoc.record.figures import Drawing, Line, Point, Shape, Solid
from calcdoc.standards.aisc_360_22.connections import drawing
from calcdoc.standards.aisc_360_22.connections.beam_end import BeamEnd
from calcdoc.standards.aisc_360_22.connections.framing import Layout
from calcdoc.units import Display, inch


def _support(end: BeamEnd) -> Solid:
    girder, d = end.support and end.support.girder, end.shape["d"]
    if not girder:
        t = end.support.ply.t if end.support and end.support.ply else inch / 2
        return Solid(drawing.box(-t, -d - inch, 0, 1.0 * inch)[:4])
    depth, t_f, t_w = girder["d"], girder["t_f"], girder["t_w"]
    toe = (girder["b_f"] - t_w) / 2
    half = (
        (toe, 0.0),
        (toe, -t_f),
        (0.0, -t_f),
        (0.0, t_f - depth),
        (toe, t_f - depth),
        (toe, -depth),
    )
    return Solid((*half, *((-t_w - x, y) for x, y in reversed(half))))


def detail(
    display: Display, end: BeamEnd, layout: Layout, notes: list[str], welded: bool = False
) -> Drawing:
    """In elevation, from the face of the support and the top of the beam."""
    d, t_f, start, cuts = end.shape["d"], end.shape["t_f"], end.spec.setback, end.cuts
    width = layout.a + layout.side
    inner = start + (cuts.c if cuts else 0)
    far = max(width, inner) + 0.35 * d
    shapes: list[Shape] = [(support := _support(end))]
    sides: list[list[Point]] = []
    for cut, face, inward in ((cuts and cuts.top, 0.0, -1), (cuts and cuts.bottom, -d, 1)):
        notch = (
            [(inner, face), (inner, face + inward * cut), (start, face + inward * cut)]
            if cut
            else []
        )
        sides.append([(far, face), *(notch or [(start, face)])])
        shapes.append(
            Line(
                ((inner if cut else start, face + inward * t_f), (far, face + inward * t_f)), "thin"
            )
        )
    shapes.append(Line((*sides[0], *reversed(sides[1]))))
    ys = [-layout.top - i * layout.pitch for i in range(layout.rows)]
    top, bottom = ys[0] + layout.edge, ys[-1] - layout.edge
    shapes.append(Line(drawing.box(0, bottom, width, top), "heavy"))
    if welded:
        shapes += [Line(((-inch, y), (1.0 * inch, y)), "heavy") for y in ys]
    else:
        shapes += drawing.holes(((layout.a, y) for y in ys), end.spec.bolts.diameter)
    left = min(x for x, _ in support.outline)
    shapes += drawing.chain(display, [top, *ys, bottom], left, upright=True)
    shapes += drawing.chain(display, [0, ys[0]], left, upright=True, offset=34)
    lowest = min(y for _, y in support.outline)
    shapes += drawing.chain(
        display, [0, width] if welded else [0, layout.a, width], min(lowest, -d), offset=-12
    )
    shapes += drawing.chain(display, [0, start, inner], max(y for _, y in support.outline))
    for cut, face, inward in ((cuts and cuts.top, 0.0, -1), (cuts and cuts.bottom, -d, 1)):
        if cut:
            shapes += drawing.chain(
                display, [face, face + inward * cut], far, upright=True, offset=-12
            )
    tall = max(d, -lowest)
    shapes += drawing.notes([end.shape.name, *notes], (far, -d / 2), tall)
    return Drawing(drawing.caption(display, "Elevation"), tuple(shapes), "wide")
