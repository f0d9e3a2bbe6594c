"""`type: gusset`: the end of a brace."""

import math
from collections.abc import Iterator

from calcdoc.errors import InputError
from calcdoc.record import GEOMETRY, STATICS, Calculation, Log, Value
from calcdoc.record.items import literal
from calcdoc.record.source import Worked
from calcdoc.standards.aisc_360_22.connections import bolts, elements, gusset_plate, welds
from calcdoc.standards.aisc_360_22.connections.brace import Brace, brace_of, check_rupture
from calcdoc.standards.aisc_360_22.connections.gusset_inputs import BraceBolts, BraceWelds, Gusset
from calcdoc.standards.aisc_360_22.connections.gusset_layout import (
    Loaded,
    Trial,
    detail,
    end_distance,
    name,
    toe_distance,
)
from calcdoc.standards.aisc_360_22.connections.joint import (
    RUPTURE,
    Joint,
    Ply,
    begin,
    length,
    member_of,
    metal,
    sizes_text,
    state_materials,
)
from calcdoc.standards.aisc_360_22.source import AISC
from calcdoc.standards.joints import Members
from calcdoc.units import Force, Length, inch


def _bolted(joint: Joint, loaded: Loaded, own: BraceBolts, trial: Trial) -> None:
    log, brace, gusset, hole = joint.log, loaded.brace, trial.gusset, elements.net_slot
    gauge = length("g", own.gauge, "Gauge", "gauge" in own.model_fields_set)
    bolts.describe(joint, own, trial.rows)
    joint.show(
        *[gauge] * (own.columns > 1), end := end_distance(own), toe := toe_distance(own, brace)
    )
    joint.let("l", "(n - 1) * s", "Length of the connection", GEOMETRY, Length)
    log.publish(joint.values["n"], "rows")
    log.heading("Bolts")
    bolts.check_spacing(
        joint, own, trial.rows, gauge if own.columns > 1 else None, min(brace.ply.t, gusset.t)
    )
    bolts.check_edges(joint, own, brace.ply._replace(t=min(brace.ply.t, gusset.t)), [end], [toe])
    planes, lines, ply = brace.parts // brace.gussets, own.columns * brace.gussets, brace.ply
    r_nv = bolts.shear(joint, own, planes, trial.length)
    if planes > 1:
        ply = ply._replace(t=joint.let("t_bb", "2 * t_b", "Both angles", GEOMETRY, Length))
    in_brace, in_gusset = (bolts.bearing(joint, own, each, end) for each in (ply, gusset))
    R_n = bolts.line_strength(joint, trial.rows, lines, r_nv, in_brace, in_gusset)
    joint.check("bolts", "Bolt shear, bearing and tearout", loaded.demand, R_n, RUPTURE)
    bolts.check_slip(joint, own, planes, loaded.demand, f"{lines} * " * (lines > 1) + "n")
    between = f"{own.columns - 1} * " * (own.columns > 2) + f"(g - {hole(joint)})"
    if width := loaded.spec.plate.width:
        joint.know(length("b_g", width, "Width of the gusset there"))
        formula = f"(b_g - {own.columns - 1} * g) / 2" if own.columns > 1 else "b_g / 2"
        side = joint.let("l_eg", formula, "From the bolts to the gusset's side", GEOMETRY, Length)
        bolts.check_edges(joint, own, gusset, [], [side], greatest=False)
    if not loaded.tension:
        return
    log.heading("Block shear")
    count = brace.parts * (1 if brace.is_angle else 2)
    pulled = f"l_eh - {hole(joint)} / 2" + f" + {between}" * (brace.is_angle and own.columns > 1)
    elements.check_block(
        joint, "brace", brace.ply, loaded.tension, ("l_ev + l", count), (pulled, count)
    )
    n = brace.gussets
    if own.columns > 1:
        if brace.is_angle:
            blocks = ("l_ev + l", 2 * brace.parts), (between, brace.parts)
            elements.check_block(joint, "brace", brace.ply, loaded.tension, *blocks)
        elements.check_block(
            joint, "gusset", gusset, loaded.tension, ("l_ev + l", 2 * n), (between, n)
        )
    # Toward one side, which is at least as far off as the Whitmore section reaches.
    pulled = ("l_eg" if width else 'l * tan("30 deg")') + f" - {hole(joint)} / 2"
    pulled += f" + {between}" * (own.columns > 1)
    elements.check_block(joint, "gusset", gusset, loaded.tension, ("l_ev + l", n), (pulled, n))


def _welded(joint: Joint, loaded: Loaded, own: BraceWelds, trial: Trial) -> None:
    log, brace, gusset = joint.log, loaded.brace, trial.gusset
    w = length("w", own.size, "E70 fillet")
    l = Value("l", trial.length, Length, "Length of each weld", "input" if own.length else "chosen")
    joint.show(w, l)
    log.publish(l)
    log.heading("Welds")
    welds.check_size(joint, w, min(brace.ply.t, gusset.t), None if brace.is_tube else brace.ply.t)
    welds.check_length(joint, w, l)
    count = 2 * brace.parts
    r_nw = welds.per_length(joint, w)
    formula = f"{count} * {welds.long_weld(joint, l, w)}{r_nw.symbol} * l"
    R_n = joint.let("R_n", formula, f"All {count} welds", AISC.cite("J2.4"), Force)
    joint.check("weld", "Fillet welds", loaded.demand, R_n, RUPTURE)
    for ply, planes in ((brace.ply, count), (gusset, 2 * brace.gussets)):
        if ply is brace.ply or loaded.compression > loaded.tension:
            formula = f"{planes} * 0.60 * {ply.metal.F_u.symbol} * {ply.t.symbol} * l"
            R_n = joint.let(
                "R_n", formula, f"The {ply.title}, along the welds", AISC.cite("Eq. J4-4"), Force
            )
            joint.check(
                f"{ply.title}-shear-rupture",
                f"Shear rupture, {ply.title}",
                loaded.demand,
                R_n,
                RUPTURE,
            )
    if loaded.tension:
        blocks = ("l", 2 * brace.gussets), ("b_b", brace.gussets)
        elements.check_block(joint, "gusset", gusset, loaded.tension, *blocks, holes=False)


def _work(joint: Joint, loaded: Loaded, trial: Trial) -> None:
    log, (spec, brace, tension, compression), gusset = joint.log, loaded, trial.gusset
    log.heading("Connection and forces")
    if log.draws:
        log.figure(detail(log.display, loaded, trial))
    state_materials(log, brace.ply.metal, gusset.metal)
    joint.show(
        *filter(None, (tension, compression)), brace.ply.t, brace.width, *brace.ply.metal[1:]
    )
    joint.show(gusset.t, *gusset.metal[1:])
    log.publish(gusset.t, "t")
    columns, across = 0, "b_b"
    if spec.bolts:
        columns = spec.bolts.columns
        across = f"{columns - 1} * " * (columns > 2) + "g" * (columns > 1)
        _bolted(joint, loaded, spec.bolts, trial)
    elif spec.welds:
        _welded(joint, loaded, spec.welds, trial)
    if tension:
        log.heading("Brace")
        check_rupture(joint, brace, tension, columns)
    log.heading("Gusset")
    if brace.gap:
        gap = Value("g_b", brace.gap, Length, "Gap that the pair's properties are for", "section")
        joint.limit("gap", "The gusset fills the gap", gap, gusset.t, GEOMETRY)
    gusset_plate.whitmore(joint, spec.plate, gusset, brace.gussets, across)
    if tension:
        gusset_plate.check_tension(joint, gusset, tension, brace.gussets, columns)
    if compression:
        gusset_plate.check_buckling(joint, spec.plate, gusset, compression, brace.parts == 1)
    if spec.edge:
        log.heading("Edge of the gusset")
        gusset_plate.check_edge(joint, spec.edge, gusset, loaded.demand, brace.gussets)


def _trials(spec: Gusset, brace: Brace) -> Iterator[Trial]:
    steel, given = metal(spec.plate.material, "g", "gusset", "plate"), spec.plate.thickness
    narrowest = min(brace.shape[key] for key in ("d", "B", "D") if key in brace.shape)
    most = narrowest - 2 * brace.ply.t if brace.is_tube else math.inf
    sizes = [given] if given else [n / 8 * inch for n in (2, 3, 4, 5, 6, 8, 10, 12)]
    if sizes[0] >= most:
        raise InputError("is too thick for a slot in this tube.", "plate", "thickness")
    if own := spec.bolts:
        lengths = [(n, (n - 1) * own.pitch) for n in ([own.rows] if own.rows else range(2, 17))]
    else:
        typed = spec.welds and spec.welds.length
        shortest = math.ceil(brace.width / inch - 1e-6)
        lengths = [
            (0, each) for each in ([typed] if typed else [n * inch for n in range(shortest, 49)])
        ]
    for rows, l in lengths:
        for t in (size for size in sizes if size < most):
            t_g = Value("t_g", t, Length, "Thickness of the gusset", "input" if given else "chosen")
            yield Trial(rows, l, Ply("gusset", "g", t_g, steel))


def run(log: Log, spec: Gusset, members: Members) -> Calculation:
    joined = None if spec.member is None else members.piece(spec.member, "member")
    if joined and joined.type == "beam":
        raise InputError(f"{joined.name} is a beam, not a brace.", "member")
    joint, brace = begin(log, spec, joined), brace_of(spec, *member_of(spec, joined, "member"))
    forces, source = (joined.piece, Worked(joined.name)) if joined else (spec.forces, "input")
    assert forces
    loaded = Loaded(
        spec,
        brace,
        Value("T", forces.tension, Force, "Greatest tension", source),
        Value("P", forces.compression, Force, "Greatest compression", source),
    )
    if joined and not loaded.demand:
        raise InputError(f"{joined.name} has no axial force.", "member")
    if joined and joined.piece.bends:
        reason = f"{literal(joined.name)} also bends or twists: only its axial force is checked."
        log.not_checked("other-forces", "The rest of the member's forces", reason, STATICS)
    trial = joint.choose(_trials(spec, brace), lambda each, trial: _work(each, loaded, trial))
    _work(joint, loaded, trial)
    if not spec.edge:
        log.require("Design the gusset's connection to its support, or give 'edge'.")
    log.require("Check the members that support the gusset for its forces (J10).")
    fastening = (
        f"{trial.rows} rows" if trial.rows else f"{sizes_text(log.display, trial.length)} welds"
    )
    return joint.finish(
        f"{name(log.display, loaded, trial)}, {fastening}", trial.gusset.metal.name, joined
    )
