"""The tables of a truss's analysis: joint loads, member forces and equilibrium."""

from collections.abc import Iterator

from calcdoc.analysis.plane import JointLoad, resultant
from calcdoc.analysis.truss_loads import Solution
from calcdoc.calculations.plane.layout import as_symbol
from calcdoc.calculations.plane.tables import Columns, Row, without_empty
from calcdoc.calculations.truss.analysis import TrussAnalysis
from calcdoc.record import STATICS, Log, Value
from calcdoc.units import Force, Moment, Span


def joint_table(log: Log, analysis: TrussAnalysis) -> None:
    def load(joint: int, axis: int, sign: int) -> list[float]:
        return analysis.by_case(lambda s: sign * s.joint_forces.get(joint, (0.0, 0.0))[axis])

    def cells(joint: int, axis: int, sign: int) -> Row:
        return [size or None for size in load(joint, axis, sign)]

    names, cases = analysis.layout.joint_names, [(case, Force) for case in analysis.cases]
    caption = "Joints, and the unfactored downward loads that reach them"
    caption += ", with the truss's own weight" * analysis.layout.spec.self_weight
    rows: list[Row] = [
        [name, *analysis.truss.joints[joint], *cells(joint, 1, -1)]
        for joint, name in enumerate(names)
    ]
    without_empty(log, caption, ["Joint", ("`x`", Span), ("`y`", Span), *cases], rows, 3)
    sideways = {name: cells(joint, 0, 1) for joint, name in enumerate(names)}
    if rows := [[name, *sizes] for name, sizes in sideways.items() if any(sizes)]:
        caption = "Horizontal loads that reach the joints, positive to the right"
        caption += ", with the end shears of continuous members" * bool(analysis.truss.chords)
        without_empty(log, caption, ["Joint", *cases], rows, 1)


def combination_table(log: Log, analysis: TrussAnalysis) -> None:
    rows: list[Row] = []
    for each in analysis.listed:
        own = [state for bar in analysis.bars for state in bar.states if state.listed is each]
        forces = [0.0, *(N for state in own for N in state.along("axial"))]
        sizes = [abs(min(forces)), max(forces)]
        rows.append([each.name, log.cite(each.source.cite(each.number)), *sizes])
    columns: Columns = ["Combination", "Source", ("Tension", Force), ("Compression", Force)]
    without_empty(log, "Load combinations, with the largest force in any member", columns, rows, 2)


def force_tables(log: Log, analysis: TrussAnalysis) -> Iterator[Value]:
    """Print the members' forces, and yield the values to publish."""
    layout, truss = analysis.layout, analysis.truss

    def axial(bar: int) -> list[float]:
        return analysis.by_case(lambda solution: solution.axial[bar])

    ranges = [bar.axial_range for bar in analysis.bars]
    columns: Columns = ["Member", ("Length", Span), *((case, Force) for case in analysis.cases)]
    log.table(
        "Axial forces: unfactored by case, tension positive; then the largest of any combination",
        [*columns, ("Tension", Force), ("Compression", Force)],
        [
            [name, truss.lengths[bar], *axial(bar), *(size or None for size in ranges[bar])]
            for bar, name in enumerate(layout.names)
        ],
        STATICS,
    )
    if truss.chords:
        _moment_table(log, analysis)
    yield Value("T_max", max(T for T, _ in ranges), Force)
    yield Value("P_max", max(P for _, P in ranges), Force)
    for name, (T, P) in zip(layout.names, ranges, strict=True):
        yield Value(f"T_{as_symbol(name)}", T, Force)
        yield Value(f"P_{as_symbol(name)}", P, Force)
    for bar in sorted(truss.bending):
        M = max(analysis.bars[bar].moment_range)
        yield Value(f"M_{as_symbol(layout.names[bar])}", M, Moment)


def _moment_table(log: Log, analysis: TrussAnalysis) -> None:
    def at_end(bar: int) -> list[float]:
        return analysis.by_case(lambda solution: solution.end_moments[bar][1])

    layout, truss = analysis.layout, analysis.truss
    rows: list[Row] = [
        [
            layout.names[bar],
            layout.joint_names[truss.bars[bar].end],
            *at_end(bar),
            *analysis.bars[bar].moment_range,
        ]
        for chord in truss.chords
        for bar in chord
    ]
    columns: Columns = ["Member", "Joint", *((case, Moment) for case in analysis.cases)]
    without_empty(
        log,
        "Moments: at the joint by case; then the largest along the member",
        [*columns, ("Positive", Moment), ("Negative", Moment)],
        rows,
        2,
    )


def equilibrium_table(log: Log, analysis: TrussAnalysis) -> None:
    """The loads as they were applied against the reactions as they were found."""
    truss, rows = analysis.truss, list[Row]()
    arm = max(abs(x) + abs(y) for x, y in truss.joints)
    for case in analysis.cases:
        parts = [part for part in analysis.loads if part.case == case]
        solutions: list[Solution] = [analysis.solutions[part] for part in parts]
        loads = [load for part in parts for load in analysis.loads[part]]
        held = [JointLoad(*pair) for each in solutions for pair in each.reactions.items()]
        noise = 1e-8 * sum(abs(load.force[0]) + abs(load.force[1]) for load in loads)
        sums = zip(resultant(truss, loads), resultant(truss, held), (1, 1, arm), strict=True)
        cells = [v if abs(v) > noise * scale else 0.0 for *pair, scale in sums for v in pair]
        rows.append([case, *cells, sum(each.residual for each in solutions)])
    columns: Columns = ["Case"]
    for what, kind in (("`x`", Force), ("`y`", Force), ("moment", Moment)):
        columns += [(f"Loads, {what}", kind), ("Reactions", kind)]
    log.table(
        "Equilibrium: sums along each axis and about the origin, and the worst joint's imbalance",
        [*columns, ("Joint", Force)],
        rows,
        STATICS,
    )
