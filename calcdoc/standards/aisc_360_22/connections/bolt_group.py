"""`type: bolt-group`: bolts under an eccentric shear, with tension and prying."""

import math
from typing import Annotated, Literal, Self

from pydantic import Field, Tag, model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Count, Model, NonNegative, Positive, by_form, choice
from calcdoc.record import GEOMETRY, STATICS, Calculation, Log, Value
from calcdoc.record.figures import Drawing, Point, Points
from calcdoc.standards.aisc_360_22.connections import bolts, drawing, eccentric
from calcdoc.standards.aisc_360_22.connections.bolt_inputs import BoltLines
from calcdoc.standards.aisc_360_22.connections.joint import (
    RUPTURE,
    Connection,
    Joint,
    Ply,
    begin,
    length,
    metal,
    state_materials,
)
from calcdoc.standards.aisc_360_22.connections.sources import MANUAL
from calcdoc.standards.aisc_360_22.source import AISC
from calcdoc.standards.joints import Members
from calcdoc.standards.steel import SteelInput
from calcdoc.units import Area, Force, Length, Number, Stress

PART_7 = MANUAL.cite("Part 7")
MOST_TABULATED = 24


class BoltForce(eccentric.PlaneForce):
    """The force on a bolt group, at the level of `method`."""

    tension: NonNegative[Force] = 0.0
    """Along the bolts, through their centroid."""


class BoltedPly(Model):
    """A part that the bolts bear on."""

    thickness: Positive[Length]
    """Of all the plies that push the same way."""
    material: SteelInput
    """Its steel."""
    edge: Positive[Length]
    """The least distance from a bolt's center to an edge."""


class Fitting(Model):
    """The angle's leg or tee's flange that the bolts pull on."""

    thickness: Positive[Length]
    """Of that leg."""
    material: SteelInput
    """Its steel."""
    a: Positive[Length]
    """From the bolts to its edge."""
    b: Positive[Length]
    """From the bolts to the middle of the angle's other leg, or the face of the tee's stem."""
    p: Positive[Length] | None = None
    """The length that one bolt serves. By default the pitch, or `2 b` if that is less."""


class BoltGroup(Connection):
    """A rectangular group of bolts."""

    bolts: BoltLines
    """Their pattern, size and grade."""
    force: BoltForce
    """What they carry."""
    shear_planes: Annotated[Count, Field(le=2)] = 1
    """1 or 2."""
    plies: Annotated[tuple[BoltedPly, ...], Field(max_length=2)] = ()
    """The one or two parts joined, for bearing and tearout."""
    analysis: eccentric.Analysis = "instantaneous-center"
    """Or `elastic`."""
    prying: (
        Annotated[
            Annotated[Literal["none"], choice, Tag("<text>")]
            | Annotated[Fitting, Tag("<mapping>")],
            by_form("none, or {thickness: 5/8 in, material: A36, a: 1.5 in, b: 2 in}"),
        ]
        | None
    ) = None
    """Under tension: the fitting, or `none` if it is too stiff to pry."""

    @model_validator(mode="after")
    def _complete(self) -> Self:
        force, own = self.force, self.bolts
        if not (force.shear or force.moment or force.tension):
            raise InputError("there is no force to check the bolts for.", "force")
        if force.turning and own.rows == own.columns == 1:
            raise InputError("one bolt cannot resist a moment.", "bolts")
        if self.any_way and own.slot != own.hole and not own.slip:
            cause = "a moment or a sloping force pushes along the slots: give 'slip'."
            raise InputError(cause, "bolts", "holes")
        if self.prying and not force.tension:
            raise InputError("has no effect without tension.", "prying")
        if isinstance(fitting := self.prying, Fitting):
            if fitting.b <= own.diameter / 2:
                raise InputError("must be more than half the bolt's diameter.", "prying", "b")
            if fitting.p and fitting.p > own.pitch * 1.0001 and own.rows != 1:
                raise InputError("cannot be more than the pitch.", "prying", "p")
            if (fitting.p or min(own.pitch, 2 * fitting.b)) <= own.slot:
                raise InputError("a bolt must serve more than the length of its hole.", "prying")
        return self

    @property
    def any_way(self) -> bool:
        return bool(self.force.turning or self.force.direction[0])


def pattern(rows: int, columns: int, pitch: float, gauge: float) -> Points:
    """From the centroid, by rows from the top."""
    return tuple(
        ((j - (columns - 1) / 2) * gauge, ((rows - 1) / 2 - i) * pitch)
        for i in range(rows)
        for j in range(columns)
    )


def _draw(
    joint: Joint, spec: BoltGroup, places: Points, forces: Points, center: Point | None
) -> None:
    log, own = joint.log, spec.bolts
    if not log.draws:
        return
    xs, ys = (sorted({place[i] for place in places}) for i in (0, 1))
    reach = max(own.pitch, *(math.hypot(*place) for place in places))
    margin = 0.4 * reach if forces else own.diameter
    shapes = [
        *drawing.holes(places, own.diameter),
        *drawing.chain(log.display, ys, xs[0] - margin, upright=True),
        *drawing.chain(log.display, xs, ys[-1] + margin),
        *spec.force.arrow(log.display, ys[-1] + 2 * margin, reach),
        *(eccentric.force_shapes(places, forces, center, reach) if forces else ()),
    ]
    what = "Bolts" + ", with the force on each" * bool(forces)
    log.figure(Drawing(drawing.caption(log.display, what), tuple(shapes), "medium"))


def _coefficient(joint: Joint, spec: BoltGroup, places: Points, demand: Value) -> Value:
    """The load that the group carries, as a multiple of one bolt's strength."""
    log, force = joint.log, spec.force
    kind = Number if force.shear else Length
    if not force.turning:
        _draw(joint, spec, places, (), None)
        return joint.let("C", "n_b", "Bolts that share the load equally", STATICS, Number)
    if spec.analysis == "elastic":
        polar = sum(x**2 + y**2 for x, y in places)
        forces = eccentric.elastic_forces(places, len(places), polar, force.unit_load)
        _draw(joint, spec, places, forces, None)
        joint.know(Value("I_p", polar, Area, "Sum of the bolts' squared radii", STATICS))
        eccentric.elastic_demand(joint, force, places, forces, "n_b I_p", Force)
        return joint.let("C", f"{demand.symbol} / r_r", "Coefficient of the group", PART_7, kind)

    from calcdoc.standards.aisc_360_22.connections.center import BOLT_SLIP, solve_bolts

    found = solve_bolts(places, force.unit_load)
    _draw(joint, spec, places, found.forces, found.center)
    eccentric.show_center(joint, found, spec.bolts.pitch)
    if found.center and len(places) <= MOST_TABULATED and log.draws:
        radii = [math.dist(place, found.center) for place in places]
        rows: list[list[str | float | None]] = [
            [
                str(i),
                *place,
                *(round(v, 9) for v in (r, BOLT_SLIP * 0.0254 * r / max(radii))),
                *(round(v, 4) for v in (math.hypot(*own), *own)),
            ]
            for i, (place, r, own) in enumerate(zip(places, radii, found.forces, strict=True), 1)
        ]
        sums = [round(sum(own[i] for own in found.forces), 4) for i in (0, 1)]
        heads = [(f"`{name}`", Length) for name in ("x", "y", "r", "Delta")]
        heads += [(f"`{name}`", Number) for name in ("R", "R_x", "R_y")]
        log.table(
            "Each bolt's force as a fraction of its strength, `R` = "
            '`(1 - exp(-10 * Delta / "1 in"))**0.55`',
            ["Bolt", *heads],
            [*rows, ["Sum", *[None] * 5, *sums]],
            PART_7,
            [len(rows)],
        )
    eccentric.check_residual(joint, found, PART_7)
    note = "Coefficient of the group: the resultant of the bolts' forces (Manual Part 7)"
    joint.show(C := Value("C", found.factor, kind, note, STATICS))
    return C


def _shear(joint: Joint, spec: BoltGroup, rows: int, plies: list[Ply], demand: Value) -> None:
    log, own = joint.log, spec.bolts
    C = _coefficient(joint, spec, pattern(rows, own.columns, own.pitch, own.gauge), demand)
    log.publish(C)
    log.heading("Bolts in shear")
    dx, dy = map(abs, spec.force.direction)
    extent = dy * (rows - 1) * own.pitch + dx * (own.columns - 1) * own.gauge
    r_nv = bolts.shear(joint, own, spec.shear_planes, extent if spec.force.shear else 0)
    pitches = ["s"] * (rows > 1) + ["g"] * (own.columns > 1 and spec.any_way)
    pitch = min(pitches, key=joint.values.__getitem__, default="")
    hole = "l_h" if spec.any_way and own.slot != own.hole else "d_h"
    bearings = [
        bolts.bearing(joint, own, ply, joint.values[f"l_e{ply.mark}"], pitch, hole) for ply in plies
    ]
    if bearings and not spec.any_way:
        other = bearings[1] if bearings[1:] else None
        R_n = bolts.line_strength(joint, rows, own.columns, r_nv, bearings[0], other)
    else:
        limits = (value for each in bearings for value in (*each.edge, *each.inner))
        r_n = bolts.weakest(joint, "r_n", "The weakest bolt, in any direction", r_nv, *limits)
        R_n = joint.let("R_n", f"C * {r_n.symbol}", "All the bolts", r_n.clause, demand.kind)
    title = "Bolt shear" + ", bearing and tearout" * bool(plies)
    joint.check("bolts", title, demand, R_n, RUPTURE)
    if own.slip:
        cited = bolts.slip(joint, own, spec.shear_planes, any_way=spec.any_way).clause
        if spec.force.tension:
            pull, number = ("T", "a") if joint.method == "lrfd" else ("1.5 * T", "b")
            formula = f"max(1 - {pull} / (1.13 * T_b * n_b), 0)"
            note = "Clamping left under the tension"
            joint.let("k_sc", formula, note, AISC.cite(f"Eq. J3-5{number}"), Number)
        formula = "C * " + "k_sc * " * bool(spec.force.tension) + "r_cs"
        R_c = joint.let("R_c", formula, "Of all the bolts", cited, demand.kind)
        log.check("slip", "Slip", demand, R_c, cited)


def _tension(joint: Joint, spec: BoltGroup, demand: Value | None) -> None:
    log, own, f_rv = joint.log, spec.bolts, None
    log.heading("Bolts in tension")
    if demand:
        formula = f"{demand.symbol} / ({'2 * ' * (spec.shear_planes - 1)}C * A_b)"
        f_rv = joint.let("f_rv", formula, "Shear stress in the worst bolt", STATICS, Stress)
    T_r = joint.let("T_r", "T / n_b", "Tension in one bolt", STATICS, Force)
    B_c = bolts.tension(joint, own, f_rv)
    log.check("bolt-tension", "Bolt tension", T_r, B_c, B_c.clause)
    if own.grade not in ("A307", "Group 120") and not own.slip:
        log.require(f"Pretension the bolts: {own.grade} bolts in tension may not be snug-tight.")
    if (fitting := spec.prying) is None:
        reason = "Give 'prying': the fitting that the bolts pull on, or none if it is stiff."
        log.not_checked("prying", "Prying", reason, AISC.cite("J3.7"))
    elif not isinstance(fitting, Fitting):
        log.assume("The parts that the bolts pull on are too stiff to pry.")
    elif B_c > 0:
        steel = metal(fitting.material, "f", "fitting", "prying")
        ply = Ply(
            "fitting", "f", length("t_f", fitting.thickness, "Thickness of the fitting"), steel
        )
        a, b = length("a", fitting.a, "Bolt to edge"), length("b", fitting.b, "Bolt to stem")
        p = length("p", fitting.p or min(own.pitch, 2 * b), "Length for one bolt", fitting.p)
        T_c = bolts.prying(joint, B_c, ply, a, b, p)
        log.check("prying", "Bolt tension with prying", T_r, T_c, T_c.clause)


def _work(joint: Joint, spec: BoltGroup, rows: int) -> None:
    log, own, force = joint.log, spec.bolts, spec.force
    log.heading("Bolts and force")
    bolts.describe(joint, own, rows)
    gauge = length("g", own.gauge, "Gauge", "gauge" in own.model_fields_set)
    joint.show(*[gauge] * (own.columns > 1))
    joint.show(Value("n_b", rows * own.columns, Number, "Bolts in all", GEOMETRY))
    plies = []
    for i, each in enumerate(spec.plies):
        title, mark = ("first ply", "second ply")[i], "ab"[i]
        steel = metal(each.material, mark, title, "plies")
        plies.append(Ply(title, mark, length(f"t_{mark}", each.thickness, f"The {title}"), steel))
        joint.show(plies[-1].t, length(f"l_e{mark}", each.edge, "Its edge distance"), steel.F_u)
        state_materials(log, steel)
    demand = force.demand(joint) if force.shear or force.moment else None
    if force.tension:
        joint.show(Value("T", force.tension, Force, "Tension"))
    if demand:
        _shear(joint, spec, rows, plies, demand)
    else:
        _draw(joint, spec, pattern(rows, own.columns, own.pitch, own.gauge), (), None)
    if force.tension:
        _tension(joint, spec, demand)
    log.heading("Spacing")
    thinnest = min((ply.t for ply in plies), default=None)
    bolts.check_spacing(joint, own, rows, gauge if own.columns > 1 else None, thinnest)
    for ply in plies:
        bolts.check_edges(joint, own, ply, [], [joint.values[f"l_e{ply.mark}"]])


def run(log: Log, spec: BoltGroup, members: Members) -> Calculation:
    joint, own = begin(log, spec), spec.bolts
    fewest = 2 if own.columns == 1 else 1
    rows = own.rows or joint.choose(range(fewest, 25), lambda trial, n: _work(trial, spec, n))
    _work(joint, spec, rows)
    log.publish(joint.values["n"], "rows")
    if not spec.plies:
        log.require(
            "Check bearing, tearout and edge distances in the parts joined, or give 'plies'."
        )
    elif not spec.plies[1:]:
        log.require("Check bearing, tearout and edge distances in the other part joined.")
    log.require("Check the parts joined for yielding, rupture and block shear (J4).")
    return joint.finish(own.label(log.display, rows * own.columns), own.grade)
