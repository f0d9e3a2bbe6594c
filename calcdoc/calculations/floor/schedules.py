"""A floor's tables: its loads, its members, its foundation loads and its steel."""

from collections.abc import Mapping, Sequence

from calcdoc.analysis.combinations import in_order
from calcdoc.calculations.floor.balance import base_loads
from calcdoc.calculations.floor.framing import Applied, Column, Framing, Span
from calcdoc.calculations.floor.grid import area
from calcdoc.calculations.floor.plans import printed_as, short
from calcdoc.record import GEOMETRY, STATICS, Calculation, Log, Value
from calcdoc.record.items import literal
from calcdoc.units import AreaLoad, FloorArea, Force, Length, LineLoad, Moment
from calcdoc.units import Span as Distance
from calcdoc.units.numbers import ratio_text

Records = Mapping[str, Calculation]
_KINDS = {"area": (AreaLoad, FloorArea), "line": (LineLoad, Distance), "point": (Force, None)}
_RESULTS = {"ok": "", "fail": " FAIL", "incomplete": " NOT CHECKED"}


def loads_table(log: Log, loads: Sequence[Applied]) -> None:
    def row(load: Applied) -> list[str | float]:
        kind, over = _KINDS[load.kind]
        size = " to ".join(log.display.text(each, kind) for each in load.sizes)
        extent = log.display.text(load.extent, over) if over else ""
        return [load.case, literal(load.note), literal(load.where), size, extent, load.total]

    rows = [row(load) for load in loads if not load.stands_in]
    heads: list[str | tuple[str, object]] = [
        "Case",
        "Load",
        "Where",
        "Size",
        "Over",
        ("Total", Force),
    ]
    log.heading("Loads")
    log.table("Unfactored and unreduced; loads that overlap add", heads, rows, GEOMETRY)


def _outcome(record: Calculation) -> list[str]:
    worst = record.governing
    ratio = ratio_text(worst.ratio) if worst and worst.ratio is not None else ""
    return [(ratio + _RESULTS[record.status]).strip()]


def _values(record: Calculation, *names: str) -> list[float | None]:
    return [record.values[name].si if name in record.values else None for name in names]


def span_schedule(log: Log, floor: Framing, records: Records) -> None:
    marks: dict[str, list[Span]] = {}
    for span in floor.spans:
        marks.setdefault(span.id, []).append(span)
    sizes = ("M_max", "R_A", "R_B", "Delta_live", "Delta_total")
    more = ("n_studs", "camber") if any(span.flange for span in floor.spans) else ()
    log.heading("Schedules")
    log.table(
        "Beams and girders, with the greatest combined forces",
        [
            *("Mark", ("No.", float), ("Span", Distance), "Section"),
            *[("Studs", float), ("Camber", Length)][: len(more)],
            *(("`M`", Moment), ("`R_A`", Force), ("`R_B`", Force)),
            *(("`Delta_live`", Length), ("`Delta_total`", Length), ("Ratio", float)),
        ],
        [
            [
                *(short(floor, id), str(len(own)), own[0].length, records[id].section),
                *_values(records[id], *more, *sizes),
                *_outcome(records[id]),
            ]
            for id, own in sorted(marks.items(), key=lambda mark: mark[1][0].role)
        ],
    )


def _alike(floor: Framing, records: Records) -> dict[str, list[Column]]:
    found: dict[str, list[Column]] = {}
    for column in floor.columns.values():
        found.setdefault(printed_as(column, records), []).append(column)
    return found


def _names(columns: Sequence[Column]) -> str:
    return ", ".join(column.name for column in columns)


def column_schedule(log: Log, floor: Framing, records: Records) -> None:
    log.table(
        "Columns under this floor, with the greatest combined forces",
        [
            *("Columns", ("Length", Distance), "Section", "Web along", ("`P`", Force)),
            *(("`M_x`", Moment), ("`M_y`", Moment), ("Ratio", float)),
        ],
        [
            [
                *(_names(own), own[0].length, records[id].section, "xy"[own[0].web]),
                *_values(records[id], "P_max", "M_x_max", "M_y_max"),
                *_outcome(records[id]),
            ]
            for id, own in _alike(floor, records).items()
        ],
    )


def foundation_schedule(log: Log, floor: Framing, records: Records) -> None:
    alike = _alike(floor, records)
    loads = {id: base_loads(records[id]) for id in alike}
    cases = in_order(case for own in loads.values() for case in own)
    log.table(
        "Foundation loads under each column: by case, unfactored and unreduced; then combined, "
        "with any reduction. Uplift is negative",
        ["Columns", *((each, Force) for each in (*cases, "Most", "Least"))],
        [
            [_names(own), *map(loads[id].get, cases), *_values(records[id], "R_max", "R_min")]
            for id, own in alike.items()
        ],
        STATICS,
    )


def slab_area(floor: Framing) -> float:
    return sum(area(each.box) for each in floor.panels) + sum(area(o.box) for o in floor.overhangs)


def steel_table(log: Log, floors: Sequence[Framing], steel: Mapping[str, dict[str, float]]) -> None:
    """`steel` has each floor's weight by role. The last of `floors` is the one being printed."""
    braced = any(own.get("brace") for own in steel.values())
    roles = ("beam", "girder", "column", *["brace"] * braced)
    rows = {
        literal(f.id): [*(steel[f.id].get(r, 0.0) for r in roles), slab_area(f)] for f in floors
    }
    if floors[1:]:
        rows["In all"] = [*map(sum, zip(*rows.values(), strict=True))]
    log.table(
        "Steel weight, center to center and without connections",
        [
            "Floor",
            *((f"{role.title()}s", Force) for role in roles),
            *(("In all", Force), ("Slab", FloorArea), ("Per area", AreaLoad)),
        ],
        [[name, *own, sum(own), A, sum(own) / A] for name, (*own, A) in rows.items()],
        GEOMETRY,
        [len(floors)],
    )
    log.publish(Value("W_steel", sum(steel[floors[-1].id].values()), Force))
    log.publish(Value("A_slab", slab_area(floors[-1]), FloorArea))
