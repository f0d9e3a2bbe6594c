"""Design or check a truss, in the order that the page tells it."""

from collections.abc import Iterator
from dataclasses import replace

from calcdoc.analysis.truss_loads import BarLoad
from calcdoc.calculations.base import Context
from calcdoc.calculations.members.carried import ALONG, UP, vector
from calcdoc.calculations.members.reactions import Support, report_reactions
from calcdoc.calculations.truss import figures, tables
from calcdoc.calculations.truss.analysis import Analysis
from calcdoc.calculations.truss.deflection import check_deflections
from calcdoc.calculations.truss.inputs import TrussInput
from calcdoc.calculations.truss.layout import Layout, as_symbol
from calcdoc.calculations.truss.loads import TrussLoading
from calcdoc.calculations.truss.members import OUTER, GroupChecks, group_title
from calcdoc.calculations.truss.sizing import Sizing
from calcdoc.errors import InputError
from calcdoc.record import STATICS, Calculation, Log, Value
from calcdoc.record.calculation import Reaction
from calcdoc.record.items import Heading, literal
from calcdoc.units import Force, Span, Weight
from calcdoc.units.numbers import ratio_text


def run(context: Context, spec: TrussInput) -> Calculation:
    log, layout = context.log, Layout(spec)
    loading = TrussLoading(context, layout)
    if not (loading.parts or spec.self_weight):
        raise InputError("the truss carries no load.", "loads")
    sizing = Sizing(context, loading, loading.combinations(log, (p.case for p in loading.parts)))
    analysis = sizing.analysis
    if not any(bar.cases for bar in analysis.bars):
        raise InputError("no load stresses the truss: each stands on a support.", "loads")
    groups = [GroupChecks(log, analysis, name) for name in layout.groups]

    log.figure(figures.geometry(layout, log.display))
    log.heading("Members", OUTER)
    values = [_group_table(log, analysis, groups)]
    _passes_table(log, sizing)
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
    _assumptions(log, loading, analysis)
    for group in groups:
        group.record(sizing.selections[group.name])
    _between_joints(log, loading)
    for doubt in loading.doubts():
        log.not_checked("carried-load", "Carried load", doubt)
    log.heading("Deflection", OUTER)
    values += check_deflections(log, analysis)

    designs = analysis.designs.values()
    record = log.finish(
        section=", ".join(dict.fromkeys(design.name for design in designs)),
        material=", ".join(dict.fromkeys(design.material for design in designs)),
        advice=_advice(log, sizing, groups),
        reactions=reactions,
        carries=loading.links(),
    )
    # What a standard publishes belongs to one member, so only the truss's own values are kept.
    return replace(
        record,
        values={value.symbol: log.display.quantity(value, value.kind) for value in values},
        items=tuple(
            replace(item, level=item.level + 1) if isinstance(item, Heading) else item
            for item in record.items
        ),
    )


def _supports(analysis: Analysis) -> dict[int, Support]:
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


def _support_values(analysis: Analysis, supports: dict[int, Support]) -> Iterator[Value]:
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


def _between_joints(log: Log, loading: TrussLoading) -> None:
    """A spread load may stand for purlins at the joints. One placed between them cannot."""
    layout, loads = loading.layout, (load for own in loading.parts.values() for load in own)
    loaded = {load.bar for load in loads if isinstance(load, BarLoad)} - loading.truss.bending
    if spread := [literal(name) for name, bars in layout.groups.items() if loaded & set(bars)]:
        log.require(
            f"Bring the loads on {', '.join(spread)} to the joints, as by purlins: those members "
            "are not checked for bending unless they are continuous."
        )
    if bent := set(loading.bearings) - loading.truss.bending:
        names = ", ".join(layout.names[bar] for bar in sorted(bent))
        log.heading("Loads between joints", OUTER)
        reason = f"A concentrated load bends {names}. Give the group 'continuous: true'."
        log.not_checked("bending-x", "Bending", reason)


def _length(analysis: Analysis, group: str) -> float:
    return sum(analysis.truss.lengths[bar] for bar in analysis.layout.groups[group])


def _weight(analysis: Analysis) -> float:
    return sum(design.weight * _length(analysis, name) for name, design in analysis.designs.items())


def _group_table(log: Log, analysis: Analysis, groups: list[GroupChecks]) -> Value:
    rows: list[list[str | float | None]] = []
    for each in groups:
        design, length, check = each.design, _length(analysis, each.name), each.governing
        ratio = ratio_text(check.ratio) if check else None
        rows.append(
            [
                group_title(each.name),
                design.name,
                design.material,
                design.weight,
                length,
                design.weight * length,
                ratio,
            ]
        )
    log.table(
        "Groups",
        [
            "Group",
            "Section",
            "Material",
            ("Weight", Weight),
            ("Length", Span),
            ("Total", Force),
            ("Ratio", float),
        ],
        [*rows, ["Whole truss", None, None, None, None, _weight(analysis), None]],
        emphasis=[len(rows)],
    )
    return Value("W_total", _weight(analysis), Force)


def _passes_table(log: Log, sizing: Sizing) -> None:
    if len(sizing.passes) > 1:
        log.table(
            "Sections were chosen again after each analysis; the last is the one printed",
            ["Pass", "Sections", ("Weight", Force)],
            [
                [str(number), ", ".join(d.name for d in each.designs.values()), _weight(each)]
                for number, each in enumerate(sizing.passes, 1)
            ],
            STATICS,
            [len(sizing.passes) - 1],
        )


def _advice(log: Log, sizing: Sizing, groups: list[GroupChecks]) -> str:
    parts = [
        f"{group_title(each.name)}: {advice}"
        for each in groups
        if (check := each.governing) and check.status != "ok"
        if (advice := sizing.selections[each.name].advice())
    ]
    if any(name.startswith("deflection") and c.status != "ok" for name, c in log.checks.items()):
        parts.append("A deeper truss, or heavier chords, would deflect less.")
    return " ".join(parts)


def _assumptions(log: Log, loading: TrussLoading, analysis: Analysis) -> None:
    spec, truss = loading.layout.spec, loading.truss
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
