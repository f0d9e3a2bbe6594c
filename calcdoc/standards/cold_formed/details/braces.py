"""`type: beam-bracing`: the spacing of the braces of a channel or zee, and the forces in them."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from calcdoc.errors import InputError
from calcdoc.record import GEOMETRY, STATICS, Calculation, Citation, Log, Value, clause
from calcdoc.record.expression import holds
from calcdoc.record.figures import BeamSketch, SketchLoad
from calcdoc.sections.thin import thin_section
from calcdoc.standards.cold_formed.details.brace_loads import (
    BeamBracing,
    load_between,
    overlap,
    twelfths,
)
from calcdoc.standards.cold_formed.details.edition import CHANNELS, ZEES, Edition, Upright
from calcdoc.standards.cold_formed.details.forces import increased
from calcdoc.ties import greatest
from calcdoc.units import Display, Force, Inertia, Length, LineLoad, Number, Span


@dataclass(frozen=True)
class Rules:
    edition: Edition
    spacing: Citation
    forces: Citation
    shear_centre: Callable[[Log, Upright], float]


@clause(GEOMETRY)
def longest_interval(L: Span) -> Span:
    """Greatest interval allowed."""
    a_max = L / 4
    return a_max


@clause(GEOMETRY)
def near_enough(L: Span) -> Span:
    """Distance that counts as near."""
    x_max = L / 24
    return x_max


@clause(GEOMETRY)
def channel_factor(m: Length, h: Length) -> Number:
    """Lateral force per unit load."""
    K = m / h
    return K


@clause(GEOMETRY)
def zee_factor(I_xy: Inertia, I_x: Inertia) -> Number:
    """Lateral force per unit load."""
    K = abs(I_xy) / I_x
    return K


@clause(STATICS)
def tributary_load(w: LineLoad, l: Span) -> Force:
    """Distributed load that the brace takes."""
    W = w * l
    return W


@clause(GEOMETRY)
def point_share(P: Force, x: Span, a: Span) -> Force:
    """Concentrated load that the brace takes."""
    if x <= 0.3 * a:  # The load is close to the brace
        P_e = P
    else:  # The load is farther into the interval
        P_e = (1 - x / a) * P / 0.7
    return P_e


def _spacing(log: Log, rules: Rules, spec: BeamBracing, L: Value) -> None:
    log.heading("Spacing of the braces")
    widest = max(after - before for before, after in pairwise(spec.stations))
    a = log.given("a", widest, Span, "Longest interval between braces", GEOMETRY)
    log.publish(a)
    a_max = log.run(longest_interval.citing(rules.spacing), L)
    log.check("brace-spacing", "Spacing of braces", a, a_max, rules.spacing, is_limit=True)

    def gap(place: float) -> float:
        found = min(abs(place - station) for station in spec.stations)
        return found if found > 1e-9 * L else 0.0

    def remoteness(stretch: tuple[float, float]) -> tuple[float, float]:
        """Of the twelfths around one load that is well braced, the one centred on it stands."""
        distance = gap(stretch[1])
        return (distance, 0) if distance > L / 200 else (0, -distance)

    W = log.given("W", load_between(spec, 0, L)[0], Force, "Total load", STATICS)
    stretches = list(twelfths(spec))
    heavy = [each for each in stretches if holds(each[0], ">=", W / 3)]
    load, place = greatest(heavy, key=remoteness) if heavy else max(stretches)
    W_c = log.given("W_c", load, Force, "Load on the critical twelfth of the span", STATICS)
    outcomes = "It needs a brace of its own", "No load needs a brace of its own"
    if log.test("W_c >= W / 3", [W_c, W], *outcomes, rules.spacing):
        log.given("x_c", place, Span, "Center of that load", STATICS)
        x = log.given("x_b", gap(place), Span, "From there to the nearest brace", GEOMETRY)
        x_max = log.run(near_enough.citing(rules.spacing), L)
        title = "Brace at the concentrated load"
        log.check("brace-at-load", title, x, x_max, rules.spacing, is_limit=True)


def _force(log: Log, cited: Citation, spec: BeamBracing, K: Any, index: int, symbol: str) -> Value:
    """The lateral force at one brace, from the loads in the intervals on either side of it."""
    stations = spec.stations
    here, before = stations[index], stations[max(index - 1, 0)]
    after = stations[min(index + 1, len(stations) - 1)]
    spread: list[Any] = []
    points: list[Any] = []
    for n, line in enumerate(spec.lines, 1):
        if length := overlap(line, (before + here) / 2, (here + after) / 2):
            w = Value(f"w_{n}", line.size, LineLoad, "Distributed load")
            l = Value(f"l_{n}", length, Span, "Its length within half an interval", GEOMETRY)
            spread.append(log.run(tributary_load.named(W=f"W_{n}"), w, l))
    for n, point in enumerate(spec.points, 1):
        interval = (here - before if point.start < here else after - here) or here - before
        distance = abs(point.start - here)
        if holds(distance, "<", interval):
            P = Value(f"P_{n}", point.size, Force, "Concentrated load")
            x = Value(f"x_{n}", round(distance, 9), Span, "Its distance from the brace", GEOMETRY)
            a = Value(f"a_{n}", interval, Span, "The interval that it is in", GEOMETRY)
            log.show(P, x, a)
            points.append(log.run(point_share.citing(cited).named(P_e=f"P_e{n}"), P, x, a))
    terms = [f"1.5 * {W.symbol}" for W in spread] + [P.symbol for P in points]
    if not terms:
        return log.given(symbol, 0.0, Force, "No load reaches this brace", cited)
    formula, note = f"K * ({' + '.join(terms)})", "Lateral force at each flange"
    return log.let(symbol, formula, [K, *spread, *points], note, cited, Force)


def _forces(log: Log, rules: Rules, spec: BeamBracing, K: float) -> tuple[Value, Value]:
    cited, stations, trial = rules.forces, spec.stations, log.trial()
    found = [_force(trial, cited, spec, K, index, "P") for index in range(len(stations))]
    last = len(stations) - 1
    inner = greatest(range(1, last), key=found.__getitem__)
    end = greatest((0, last), key=found.__getitem__)
    log.table(
        "Lateral force at each flange, from the loads beside each brace",
        ["Brace", ("Position", Span), ("Force", Force)],
        [
            ["End" if index in (0, last) else str(index), station, force]
            for index, (station, force) in enumerate(zip(stations, found, strict=True))
        ],
        cited,
        emphasis=[inner],
    )
    log.heading(f"Brace {inner}, the most heavily loaded between the ends", 2)
    P_b = _force(log, cited, spec, K, inner, "P_b")
    log.heading("End braces", 2)
    own = _force(log, cited, spec, K, end, "P_0")
    note = "At least half an inner brace's force"
    return P_b, log.let("P_end", "max(P_b / 2, P_0)", [P_b, own], note, cited, Force)


def _sketch(spec: BeamBracing, display: Display) -> BeamSketch:
    loads = [
        SketchLoad("line", p.start, p.end, (p.size, p.size), display.text(p.size, LineLoad))
        for p in spec.lines
    ] + [
        SketchLoad("point", p.start, p.end, (p.size, p.size), display.text(p.size, Force))
        for p in spec.points
    ]
    intervals = tuple((a, b, display.text(b - a, Span)) for a, b in pairwise(spec.stations))
    return BeamSketch(
        "Loads and braces",
        ((0.0, "pin", ""), (spec.span, "roller", "")),
        tuple(loads),
        (intervals,),
        tuple(spec.stations),
    )


def run(rules: Rules, log: Log, spec: Any) -> Calculation:
    section = thin_section(spec.section)
    if section.shape not in (*CHANNELS, *ZEES) or len(section.sheets) != 1:
        raise InputError("expected a single channel or zee.", "section")
    beam = Upright(section)
    log.heading("Beam and braces")
    log.figure(_sketch(spec, log.display))
    steel = beam.describe(log, rules.edition, spec)
    log.assume("The loads act in the plane of the web, and no deck or sheathing holds a flange.")
    log.require("Make each brace hold both flanges, either way, without crippling the beam.")
    log.require("Check the beam, with the longest interval as its unbraced length.")
    _spacing(log, rules, spec, Value("L", spec.span, Span, "Span"))

    log.heading("Forces in the braces")
    if section.shape in ZEES:
        beam.show(log, "x")
        K = log.run(zee_factor.citing(rules.forces), beam.I_xy, beam.I_x)
    else:
        K = log.run(channel_factor.citing(rules.forces), rules.shear_centre(log, beam), beam.depth)
    P_b, P_end = _forces(log, rules, spec, K)
    for result in (K, P_b, P_end):
        log.publish(result)
    if spec.strength is None:
        log.require("Design the braces and their fasteners for `P_b` and `P_end`.")
    else:
        given = Value("P_a", spec.strength, Force, "Allowable force of a brace")
        P_a = increased(log, spec, given, rules.edition.wind)
        log.check("brace-strength", "Strength of a brace", max(P_b, P_end), P_a, rules.forces)
    return log.finish(section=section.name, material=steel.name)
