"""A rectangular pattern of screws, bolts or spot welds: its distances, limits and drawing."""

from math import cos, pi, sin
from typing import NamedTuple

from calcdoc.record import GEOMETRY, Citation, Value
from calcdoc.record.figures import Arrow, Dimension, Drawing, Line, Shape
from calcdoc.record.value import Reference
from calcdoc.standards.aisi_s100_16.connections.basis import Basis
from calcdoc.units import Length, Number

MOST_DRAWN = 60


class Pattern(NamedTuple):
    d: Value
    d_h: Value
    """What each takes out of the sheet."""
    along: Value
    across: Value
    pitch: Value | None
    gauge: Value | None
    ends: tuple[Value | None, ...]
    """Of each sheet."""
    edge: Value | None


def pattern(joint: Basis, d: Value, d_h: Value) -> Pattern:
    spec = joint.spec

    def length(
        symbol: str, size: float | None, note: str, clause: Reference = "input"
    ) -> Value | None:
        return Value(symbol, size, Length, note, clause) if size else None

    ends = tuple(
        length(f"e_{sheet.number}", sheet.part.end_distance, f"End distance, {sheet.name}")
        or length("e", spec.end_distance, "End distance")
        for sheet in joint.sheets
    )
    edge = length("e_s", spec.edge_distance, "Edge distance")
    if not edge and (widths := [part.width for part in spec.parts if part.width]):
        edge = length("e_s", (min(widths) - spec.spread) / 2, "Edge distance", GEOMETRY)
        joint.log.assume(f"The {joint.what}s are central on the narrower part.")
    return Pattern(
        d,
        d_h,
        Value("n_l", spec.along, Number, "Number along the force"),
        Value("n_t", spec.across, Number, "Number across the force"),
        length("p", spec.pitch if spec.along > 1 else None, "Pitch, along the force"),
        length("g", spec.gauge if spec.across > 1 else None, "Gauge, across the force"),
        ends,
        edge,
    )


def check_distances(joint: Basis, at: Pattern, clause: Citation, apart: float = 3) -> None:
    """Centers are `apart` diameters from one another, and 1.5 from any edge."""
    log = joint.log
    log.heading("Spacing and edges")
    if spacings := [each for each in (at.pitch, at.gauge) if each]:
        least = log.let("s_min", f"{apart:g} * d", [at.d], "Least spacing", clause, Length)
        joint.limit("spacing", "Spacing", least, min(spacings), clause)
    if edges := [each for each in (*at.ends, at.edge) if each]:
        least = log.let("e_min", "1.5 * d", [at.d], "Least edge or end distance", clause, Length)
        joint.limit("edge-distance", "Edge and end distance", least, min(edges), clause)
    if not all((*at.ends, at.edge)):
        size = log.display.text(1.5 * at.d, Length)
        log.require(f"Keep each {joint.what}'s center at least {size} from any edge.")


def draw(joint: Basis, at: Pattern) -> None:
    """The first sheet in plan."""
    end, edge, log = at.ends[0], at.edge, joint.log
    if not (log.draws and end and edge and joint.V and joint.n <= MOST_DRAWN):
        return
    xs = [end + i * (at.pitch or 0) for i in range(int(at.along))]
    ys = [edge + i * (at.gauge or 0) for i in range(int(at.across))]
    top = ys[-1] + edge
    far = xs[-1] + max(top / 2, 2 * at.d)
    turns = [2 * pi * i / 24 for i in range(25)]
    shapes: list[Shape] = [Line(((far, top), (0, top), (0, 0), (far, 0)), "heavy")]
    shapes += [
        Line(tuple((x + at.d / 2 * cos(a), y + at.d / 2 * sin(a)) for a in turns))
        for x in xs
        for y in ys
    ]
    shapes.append(Arrow((1.6 * far, top / 2), (1, 0), "V"))
    for a, b in zip([0.0, *xs], xs[:2], strict=False):
        shapes.append(Dimension((a, top), (b, top), log.display.number(b - a, Length)))
    for a, b in zip([0.0, *ys], ys[:2], strict=False):
        shapes.append(Dimension((0, a), (0, b), log.display.number(b - a, Length)))
    log.figure(Drawing(f"Plan ({log.display.unit(Length).label})", tuple(shapes)))
