"""Where a brace's bolts or welds lie on its gusset, and the drawing of that."""

import math
from typing import NamedTuple

from calcdoc.errors import InputError
from calcdoc.record import Value
from calcdoc.record.figures import Drawing, Line, Shape
from calcdoc.standards.aisc_360_22.connections import drawing
from calcdoc.standards.aisc_360_22.connections.brace import Brace
from calcdoc.standards.aisc_360_22.connections.gusset_inputs import BraceBolts, Gusset
from calcdoc.standards.aisc_360_22.connections.joint import (
    Ply,
    length,
    sizes_text,
)
from calcdoc.units import Display, inch


class Loaded(NamedTuple):
    spec: Gusset
    brace: Brace
    tension: Value
    compression: Value

    @property
    def demand(self) -> Value:
        return max(self.tension, self.compression)


class Trial(NamedTuple):
    rows: int
    """0 if it is welded."""
    length: float
    gusset: Ply


def toe_distance(own: BraceBolts, brace: Brace) -> Value:
    between = (own.columns - 1) * own.gauge
    flat = brace.width - brace.ply.t * brace.is_angle
    if own.edge and not brace.is_angle:
        raise InputError("follows from the gauge on a flange.", "bolts", "edge")
    toe = own.edge or -math.ceil(-(flat - between) / 2 / inch * 16 - 1e-6) / 16 * inch
    toe = toe if brace.is_angle else (flat - between) / 2
    inside = flat - between - toe if brace.is_angle else (own.gauge - brace.shape["t_w"]) / 2
    if min(toe, inside) <= (own.slot + inch / 16) / 2:
        raise InputError(f"these lines do not fit on {brace.shape.name}.", "bolts")
    return length("l_eh", toe, "From the bolts to the toe", own.edge)


def end_distance(own: BraceBolts) -> Value:
    size = own.end or 2 * own.diameter
    if size <= (own.hole + inch / 16) / 2:
        raise InputError("leaves no steel beyond the holes.", "bolts", "end")
    return length("l_ev", size, "End distance, in the brace and the gusset", own.end)


def name(display: Display, loaded: Loaded, trial: Trial) -> str:
    return "2 " * (loaded.brace.gussets - 1) + f"PL {sizes_text(display, trial.gusset.t)}"


def detail(display: Display, loaded: Loaded, trial: Trial) -> Drawing:
    """The brace comes from the right, and its connection starts at x = 0."""
    spec, brace, l = loaded.spec, loaded.brace, trial.length
    half, end, shapes = brace.width / 2, 0.0, list[Shape]()
    if own := spec.bolts:
        end, xs = end_distance(own), [i * own.pitch for i in range(trial.rows)]
        ys = [-half + toe_distance(own, brace) + i * own.gauge for i in range(own.columns)]
        shapes += drawing.holes(((x, y) for x in xs for y in ys), own.diameter)
        fastening = own.label(display, trial.rows * own.columns * brace.gussets)
    else:
        assert spec.welds
        xs, ys = [0.0, l], [-half, half]
        shapes += [Line(((0, y * 1.06), (l, y * 1.06)), "heavy") for y in ys]
        fastening = f"({2 * brace.parts}) {sizes_text(display, spec.welds.size)} fillets"
    middle, across, slope = (ys[0] + ys[-1]) / 2, (ys[-1] - ys[0]) / 2, math.tan(math.pi / 6)
    reach = min(across + l * slope, (spec.plate.width or math.inf) / 2)
    side = spec.plate.width / 2 if spec.plate.width else max(reach, 1.3 * half + abs(middle))
    back, front, far = -end - 0.25 * l, l + end, l + end + max(0.3 * l, half)
    for sign in (1, -1):
        outer, whitmore = middle + sign * side, middle + sign * reach
        start, bend = (l, middle + sign * across), (l - (reach - across) / slope, whitmore)
        shapes += [
            Line(((back, outer), (front, outer), (front, sign * half))),
            Line((start, bend, (0, whitmore), (0, middle)), "dashed"),
        ]
    shapes += [
        Line(((front, half), (front, -half)), "thin"),
        Line(((far, half), (-end, half), (-end, -half), (far, -half))),
        *drawing.chain(display, [-end, *xs, front], middle + side),
        *drawing.chain(display, [middle - reach, middle + reach], back, upright=True),
        *drawing.chain(display, [-half, *ys, half], far, upright=True, offset=-12),
    ]
    steel = trial.gusset.metal.name.removeprefix("ASTM ")
    notes = [brace.shape.name, fastening, f"{name(display, loaded, trial)}, {steel}"]
    shapes += drawing.notes(notes, (far + 0.3 * side, middle), 2 * side)
    caption = drawing.caption(display, "The end of the brace, with the Whitmore section dashed")
    return Drawing(caption, tuple(shapes), "wide")
