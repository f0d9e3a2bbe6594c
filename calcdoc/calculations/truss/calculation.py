"""Design or check a truss, in the order that the page tells it."""

from collections.abc import Iterator
from functools import partial

from calcdoc.analysis.plane import BarLoad
from calcdoc.calculations.base import Context
from calcdoc.calculations.members.carried import ALONG, UP, vector
from calcdoc.calculations.members.joining import joinable
from calcdoc.calculations.members.reactions import Support, report_reactions
from calcdoc.calculations.plane.groups import (
    OUTER,
    GroupChecks,
    advice,
    as_a_whole,
    group_table,
    passes_table,
)
from calcdoc.calculations.plane.layout import as_symbol
from calcdoc.calculations.plane.loads import PlaneLoading
from calcdoc.calculations.truss import figures, tables
from calcdoc.calculations.truss.analysis import TrussAnalysis
from calcdoc.calculations.truss.deflection import check_deflections
from calcdoc.calculations.truss.inputs import TrussInput
from calcdoc.calculations.truss.layout import TrussLayout
from calcdoc.calculations.truss.sizing import TrussSizing
from calcdoc.errors import InputError
from calcdoc.record import Calculation, Log, Value
from calcdoc.record.calculation import Reaction
from calcdoc.record.items import literal
from calcdoc.units import Force, Span


def run(context: Context, spec: TrussInput) -> Calculation:
    log, layout = context.log, TrussLayout(spec)
    loading = PlaneLoading(context, layout)
    if not (loading.parts or spec.self_weight):
        raise InputError("the truss carries no load.", "loads")
    listed = loading.combinations(log, (part.case for part in loading.parts))
    sizing = TrussSizing(context, layout, partial(TrussAnalysis, context, layout, loading, listed))
    analysis = sizing.analysis
    if not any(bar.cases for bar in analysis.bars):
        raise InputError("no load stresses the truss: each stands on a support.", "loads")
    groups = [GroupChecks(log, analysis, name) for name in layout.groups]

    log.figure(figures.geometry(layout, log.display))
    log.heading("Members", OUTER)
    values = [group_table(log, analysis, groups)]
    passes_table(log, sizing)
    log.heading("Loads", OUTER)
    loading.record(log)
    tables.joint_table(log, analysis)
    tables.combination_table(log, analysis)
    log.heading("Forces", OUTER)
    log.figure(figures.forces(analysis, log.display))
    values += tables.force_tables(log, analysis)
    supports = _supports(analysis)
    names = {ALONG: (1, "to the right")}
    reactions = report_reactions(log, [*supports.values()], analysis.listed, names, OUTER)
    values += _support_values(analysis, supports)
    tables.equilibrium_table(log, analysis)
    _assumptions(log, analysis)
    for group in groups:
        group.record(sizing.selections[group.name])
    _between_joints(log, layout, loading)
    for doubt in loading.doubts():
        log.not_checked("carried-load", "Carried load", doubt)
    log.heading("Deflection", OUTER)
    values += check_deflections(log, analysis)

    record = log.finish(
        advice=_advice(log, sizing, groups), reactions=reactions, carries=loading.links()
    )
    bars = [(layout.names[i], g.design, analysis.bars[i].cases) for g in groups for i in g.bars]
    record = joinable(record, bars, loading.method, loading)
    return as_a_whole(log, record, analysis.designs.values(), values)


def _supports(analysis: TrussAnalysis) -> dict[int, Support]:
    """By joint: from left to right, and those that take no vertical force last."""
    truss, names, loading = analysis.truss, analysis.layout.joint_names, analysis.loading
    joints = sorted(truss.supports, key=lambda j: (not truss.supports[j][1], truss.joints[j]))
    upright = [joint for joint in joints if truss.supports[joint][1]]
    sides = {upright[0]: "left", upright[-1]: "right"}
    taken = {"left", "right"} & {name.lower() for name in names}
    if truss.joints[upright[0]][0] == truss.joints[upright[-1]][0] or taken:
        sides = {}
    every = analysis.solutions.items()
    floor = {j: sum(max(s.reactions[j][1], 0) for p, s in every if p.reducible) for j in joints}
    return {
        joint: Support(
            Reaction(
                (names[joint], *([sides[joint]] if joint in sides else [])),
                (),
                floor[joint] and loading.area * floor[joint] / sum(floor.values()),
                loading.floors,
            ),
            {p: vector({i: -s.reactions[joint][i] for i in (ALONG, UP)}) for p, s in every},
        )
        for joint in joints
    }


def _support_values(analysis: TrussAnalysis, supports: dict[int, Support]) -> Iterator[Value]:
    vertical: list[float] = []
    for joint, (sideways, upright) in analysis.truss.supports.items():
        name = as_symbol(analysis.layout.joint_names[joint])
        if upright:
            vertical += supports[joint].range(UP, -1, analysis.listed)
            yield Value(f"R_{name}", vertical[-2], Force)
        if sideways:
            yield Value(f"H_{name}", supports[joint].size(ALONG, analysis.listed), Force)
    yield Value("R_max", max(vertical), Force)
    yield Value("R_min", min(vertical), Force)


def _between_joints(log: Log, layout: TrussLayout, loading: PlaneLoading) -> None:
    """A spread load may stand for purlins at the joints. One placed between them cannot."""
    loads = (load for own in loading.parts.values() for load in own)
    loaded = {load.bar for load in loads if isinstance(load, BarLoad)} - layout.truss.bending
    if spread := [literal(name) for name, bars in layout.groups.items() if loaded & set(bars)]:
        log.require(
            f"Bring the loads on {', '.join(spread)} to the joints, as by purlins: those members "
            "are not checked for bending unless they are continuous."
        )
    if bent := set(loading.bearings) - layout.truss.bending:
        names = ", ".join(layout.names[bar] for bar in sorted(bent))
        log.heading("Loads between joints", OUTER)
        reason = f"A concentrated load bends {names}. Give the group 'continuous: true'."
        log.not_checked("bending-x", "Bending", reason)


def _advice(log: Log, sizing: TrussSizing, groups: list[GroupChecks]) -> str:
    parts = advice(sizing, groups)
    if any(name.startswith("deflection") and c.status != "ok" for name, c in log.checks.items()):
        parts.append("A deeper truss, or heavier chords, would deflect less.")
    return " ".join(parts)


def _assumptions(log: Log, analysis: TrussAnalysis) -> None:
    spec, truss = analysis.layout.spec, analysis.truss
    log.assume(
        "A truss is linear elastic. Its members meet at their centroids in pins, except along "
        "continuous runs. A section's x axis is square to the truss, so y is buckling out of its "
        "plane. A member that is not continuous passes its own weight to its joints.",
        common=True,
    )
    apart = [
        f"{literal(name)}, {f'every {log.display.text(y, Span)}' if y else 'continuously'}"
        for name, group in spec.groups.items()
        if (y := group.unbraced.y) is not None
    ]
    but = f" but for: {'; '.join(apart)}" if apart else ""
    log.require(f"Brace the truss out of its plane at every joint{but}.")
    log.require("Design the connections.")
    if truss.chords and not spec.secondary_moments:
        log.assume("Continuous runs bend as beams on joints that do not move.")
    if truss.redundants:
        log.assume(
            f"The truss is statically indeterminate to degree {truss.redundants}. Its supports do "
            "not move, and every member takes compression as well as tension."
        )
    if any(part.switch for part in analysis.loads):
        together = ", and a chord's worst axial force is taken with its worst moment"
        log.assume(
            "Live load is placed panel by panel for each member's worst effect"
            f"{together * bool(truss.chords)}."
        )
    if spec.live_load_reduction and "L" in analysis.cases:
        log.assume("Live load is not reduced, as a web member carries only a part of the floor.")
