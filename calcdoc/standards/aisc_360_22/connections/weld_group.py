"""`type: weld-group`: fillet welds under a force in their plane."""

import math
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Count, Model, Positive, choice
from calcdoc.record import GEOMETRY, STATICS, Calculation, Log, Value
from calcdoc.record.figures import Drawing, Line, Marker, Point, Points
from calcdoc.standards.aisc_360_22.connections import drawing, eccentric, welds
from calcdoc.standards.aisc_360_22.connections.joint import (
    RUPTURE,
    Connection,
    Joint,
    Ply,
    begin,
    length,
    metal,
    sizes_text,
    state_materials,
)
from calcdoc.standards.aisc_360_22.connections.sources import MANUAL
from calcdoc.standards.aisc_360_22.source import AISC
from calcdoc.standards.joints import Members
from calcdoc.standards.steel import SteelInput
from calcdoc.units import Angle, Area, Length, Modulus, Number, Stiffness, inch

PART_8 = MANUAL.cite("Part 8")
Lines = tuple[tuple[Point, Point], ...]


class Welds(Model):
    """Straight fillet welds of one size: a `shape`, or `lines`."""

    size: Positive[Length] | None = None
    """The leg. By default the smallest that passes."""
    electrode: welds.Electrode = "E70"
    """E60 to E110."""
    shape: Annotated[Literal["line", "two-lines", "l", "c", "box"], choice] | None = None
    """`line`, `two-lines`, `L`, `C` or `box`. The level welds of an L or a C run to the right."""
    length: Positive[Length] | None = None
    """The height of the shape."""
    width: Positive[Length] | None = None
    """Its width."""
    lines: Annotated[tuple[tuple[Length, Length, Length, Length], ...], Field(max_length=24)] = ()
    """Each weld as `[x1, y1, x2, y2]`, with y upward."""

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if bool(self.shape) == bool(self.lines):
            raise InputError("give either 'shape' or 'lines'.")
        for key, needed in (("length", self.shape), ("width", self.shape not in (None, "line"))):
            if bool(needed) != bool(getattr(self, key)):
                raise InputError(
                    f"'{key}' is {'required' if needed else 'not used'} with this form."
                )
        for i, (x1, y1, x2, y2) in enumerate(self.lines):
            if math.dist((x1, y1), (x2, y2)) < 1e-6:
                raise InputError("has no length.", "lines", i)
        return self

    @property
    def placed(self) -> Lines:
        if self.shape:
            return outline(self.shape, self.length or 0, self.width or 0)
        return centered(tuple(((x1, y1), (x2, y2)) for x1, y1, x2, y2 in self.lines))


class WeldedPart(Model):
    """A part that the welds join."""

    thickness: Positive[Length]
    """Behind the welds."""
    material: SteelInput
    """Its steel."""
    faces: Annotated[Count, Field(le=2)] = 1
    """2 if there are welds on both its faces, back to back."""
    edge: bool = False
    """The welds run along its edge, which limits their size."""


class WeldGroup(Connection):
    """A group of fillet welds, loaded in its plane."""

    welds: Welds
    """Their outline and size."""
    force: eccentric.PlaneForce
    """What they carry."""
    parts: Annotated[tuple[WeldedPart, ...], Field(max_length=2)] = ()
    """The one or two parts joined, for the base metal and the limits on size."""
    analysis: eccentric.Analysis = "instantaneous-center"
    """Or `elastic`."""
    end_loaded: bool = True
    """The force enters at the welds' ends, so that one over 100 times its size counts for less."""

    @model_validator(mode="after")
    def _loaded(self) -> Self:
        if not (self.force.shear or self.force.moment):
            raise InputError("there is no force to check the welds for.", "force")
        return self


def centered(lines: Lines) -> Lines:
    total = sum(math.dist(*line) for line in lines)
    x, y = (sum(math.dist(a, b) * (a[i] + b[i]) / 2 for a, b in lines) / total for i in (0, 1))
    return tuple(((a[0] - x, a[1] - y), (b[0] - x, b[1] - y)) for a, b in lines)


def outline(shape: str, l: float, b: float) -> Lines:
    left, right = ((0.0, 0.0), (0.0, l)), ((b, 0.0), (b, l))
    top, bottom = ((0.0, l), (b, l)), ((0.0, 0.0), (b, 0.0))
    others = {"two-lines": (right,), "l": (top,), "c": (top, bottom), "box": (right, top, bottom)}
    return centered((left, *others.get(shape, ())))


def _draw(
    joint: Joint, spec: WeldGroup, places: Points, forces: Points, center: Point | None
) -> None:
    log, lines = joint.log, spec.welds.placed
    if not log.draws:
        return
    xs, ys = ([end[i] for line in lines for end in line] for i in (0, 1))
    reach = max(map(math.hypot, xs, ys))
    margin = 0.4 * reach if forces else 0.0
    shapes = [
        *(Line(line, "heavy") for line in lines),
        Marker((0, 0), "centroid"),
        *drawing.chain(log.display, ys, min(xs) - margin, upright=True),
        *drawing.chain(log.display, xs, max(ys) + margin),
        *spec.force.arrow(log.display, max(ys) + 2 * margin, reach),
        *(eccentric.force_shapes(places, forces, center, reach) if forces else ()),
    ]
    what = "Welds" + ", with the force along them" * bool(forces)
    log.figure(Drawing(drawing.caption(log.display, what), tuple(shapes), "medium"))


def _concentric(joint: Joint, lines: Lines, direction: Point) -> Value | None:
    """For parallel welds, or side and end welds, whose resistance also acts at the centroid."""
    by_angle: dict[float, list[tuple[Point, Point]]] = {}
    for a, b in lines:
        along = abs(sum((b[i] - a[i]) * direction[i] for i in (0, 1))) / math.dist(a, b)
        by_angle.setdefault(round(math.degrees(math.acos(min(round(along, 10), 1))), 3), []).append(
            (a, b)
        )
    if len(by_angle) == 1:
        angle = math.radians(next(iter(by_angle)))
        joint.know(Value("theta_w", angle, Angle, "From the welds' axis to the force", GEOMETRY))
        formula, cited = "1 + 0.5 * sin(theta_w)**1.5", AISC.cite("Eq. J2-5")
        joint.let("k_ds", formula, "Directional factor", cited, Number)
        return joint.let("L_e", "k_ds * L_w", "Equivalent length", cited, Length)
    if set(by_angle) != {0, 90}:
        return None
    arms = ((a[0] + b[0]) * direction[1] - (a[1] + b[1]) * direction[0] for a, b in by_angle[90])
    if (
        abs(sum(math.dist(*each) * arm for each, arm in zip(by_angle[90], arms, strict=True)))
        > 1e-9
    ):
        return None
    for symbol, angle, note in (("L_l", 0, "Along the force"), ("L_t", 90, "Across the force")):
        size = sum(math.dist(*line) for line in by_angle[angle])
        joint.know(Value(symbol, size, Length, note, GEOMETRY))
    formula = "max(L_l + L_t, 0.85 * L_l + 1.5 * L_t)"
    return joint.let("L_e", formula, "Equivalent length", AISC.cite("Eq. J2-6"), Length)


def _equivalent(joint: Joint, spec: WeldGroup, demand: Value) -> Value:
    """The load that the group carries, over the strength of a unit length loaded along its axis."""
    force, lines, total = spec.force, spec.welds.placed, joint.values["L_w"]
    symbol, kind = ("L_e", Length) if force.shear else ("Z_e", Area)
    if spec.analysis == "elastic":
        if not force.turning:
            _draw(joint, spec, (), (), None)
            return total
        polar = sum(
            math.dist(a, b) * sum(a[i] ** 2 + a[i] * b[i] + b[i] ** 2 for i in (0, 1)) / 3
            for a, b in lines
        )
        ends = tuple(dict.fromkeys(end for line in lines for end in line))
        forces = eccentric.elastic_forces(ends, total, polar, force.unit_load)
        _draw(joint, spec, ends, forces, None)
        joint.know(Value("I_p", polar, Modulus, "Polar moment of the welds as lines", STATICS))
        eccentric.elastic_demand(joint, force, ends, forces, "L_w I_p", Stiffness)
        return joint.let(symbol, f"{demand.symbol} / r_r", "Equivalent weld", PART_8, kind)
    if not force.turning and _concentric(joint.trial(), lines, force.direction):
        _draw(joint, spec, (), (), None)
        return _concentric(joint, lines, force.direction) or total

    from calcdoc.standards.aisc_360_22.connections.center import WELD_ELEMENTS, solve_welds

    found = solve_welds(lines, force.unit_load)
    shown = range(WELD_ELEMENTS // 10, len(found.places), WELD_ELEMENTS // 5)
    parts = [math.dist(*lines[i // WELD_ELEMENTS]) / WELD_ELEMENTS for i in shown]
    places = tuple(found.places[i] for i in shown)
    forces = tuple(
        (found.forces[i][0] / part, found.forces[i][1] / part)
        for i, part in zip(shown, parts, strict=True)
    )
    _draw(joint, spec, places, forces, found.center)
    joint.log.note(
        f"Each weld is taken as {WELD_ELEMENTS} elements. They deform in proportion to their "
        "distance from the center, until the first reaches its deformation at fracture. The "
        "equivalent weld is their resultant over the strength `r_nw` of a unit length.",
        PART_8,
    )
    eccentric.show_center(joint, found, total)
    eccentric.check_residual(joint, found, PART_8)
    joint.show(L_e := Value(symbol, found.factor, kind, "Equivalent weld", STATICS))
    return L_e


def _work(joint: Joint, spec: WeldGroup, size: float) -> None:
    log, own = joint.log, spec.welds
    lengths = [math.dist(*line) for line in own.placed]
    log.heading("Welds and force")
    w = Value("w", size, Length, "Fillet size", "input" if own.size else "chosen")
    joint.show(w, Value("L_w", sum(lengths), Length, "Length of all the welds", GEOMETRY))
    parts = []
    for i, each in enumerate(spec.parts):
        title, mark = ("first part", "second part")[i], "ab"[i]
        steel = metal(each.material, mark, title, "parts")
        parts.append(Ply(title, mark, length(f"t_{mark}", each.thickness, f"The {title}"), steel))
        joint.show(parts[-1].t, steel.F_u)
        state_materials(log, steel)
    demand = spec.force.demand(joint)
    L_e = _equivalent(joint, spec, demand)
    log.heading("Strength")
    r_nw = welds.per_length(joint, w, own.electrode)
    behind = [(ply, each.faces) for ply, each in zip(parts, spec.parts, strict=True)]
    r_n = welds.with_base_metal(joint, r_nw, behind)
    dx, dy = spec.force.direction
    sides = [
        math.dist(a, b)
        for a, b in own.placed
        if abs((b[0] - a[0]) * dx + (b[1] - a[1]) * dy) > 1e-9
    ]
    longest = Value("l", max(sides, default=0), Length, "Longest weld along the force", GEOMETRY)
    beta = welds.long_weld(joint, longest, w) if spec.end_loaded and spec.force.shear else ""
    if longest > 100 * w and not spec.end_loaded:
        log.assume("The force is spread along the welds, and does not enter at their ends.")
    formula = f"{beta}{r_n.symbol} * {L_e.symbol}"
    R_n = joint.let("R_n", formula, "All the welds", AISC.cite("J2.4"), demand.kind)
    log.publish(R_n)
    joint.check("weld", "Fillet welds" + " and base metal" * bool(parts), demand, R_n, RUPTURE)
    if spec.force.shear and own.length:
        C = r_nw / (16 * w / inch) * L_e / own.length
        log.publish(Value("C", C, Stiffness))
    log.heading("Size")
    edges = [ply.t for ply, each in zip(parts, spec.parts, strict=True) if each.edge]
    welds.check_size(joint, w, min((ply.t for ply in parts), default=0), min(edges, default=None))
    welds.check_length(joint, w, Value("l_s", min(lengths), Length, "Shortest weld", GEOMETRY))


def run(log: Log, spec: WeldGroup, members: Members) -> Calculation:
    joint = begin(log, spec)
    sizes = [each / 16 * inch for each in range(3, 17)]
    size = spec.welds.size or joint.choose(sizes, lambda trial, w: _work(trial, spec, w))
    _work(joint, spec, size)
    log.publish(joint.values["w"])
    log.assume("The welds are not at the end of a rectangular HSS in tension (J2.4).")
    if len(spec.parts) < 2:
        log.require("Check the base metal and the limits on weld size, or give both 'parts'.")
    log.require("Check the parts joined for yielding, rupture and block shear (J4).")
    return joint.finish(f"{sizes_text(log.display, size)} fillet", spec.welds.electrode)
