"""`type: joined-channels`: the connectors that make an I section of two channels."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Model, NonNegative, Positive
from calcdoc.record import GEOMETRY, Calculation, Citation, Log, Value, clause
from calcdoc.record.figures import Dimension, Drawing, Line, Marker, Shape
from calcdoc.sections.thin import thin_section
from calcdoc.standards.cold_formed.details import welds
from calcdoc.standards.cold_formed.details.edition import CHANNELS, Upright, attempt
from calcdoc.standards.cold_formed.details.forces import Transient
from calcdoc.standards.cold_formed.steel import SheetSteel
from calcdoc.units import Display, Force, Length, LineLoad


class Concentrated(Model):
    """A concentrated load or a reaction."""

    force: Positive[Force]
    """At service level."""
    bearing: NonNegative[Length] = 0.0
    """The length that it is spread over. Without one, a single pair of connectors takes it."""


def _force_alone(value: Any) -> Any:
    return value if isinstance(value, dict | Model) else {"force": value}


ConcentratedInput = Annotated[
    Concentrated, BeforeValidator(_force_alone, json_schema_input_type=Concentrated | str)
]


class JoinedChannels(welds.SpotStrength, Transient):
    """Two rows of connectors that join a pair of channels back to back."""

    spacing: Positive[Length]
    """Of the connectors along the member."""
    row_distance: Positive[Length] | None = None
    """In a beam, between the row near the top flange and the row near the bottom one."""
    line: Positive[LineLoad] | None = None
    """The beam's uniformly distributed design load."""
    point: ConcentratedInput | None = None
    """The beam's most intense concentrated load: a force, or `{force: …, bearing: …}`."""
    reaction: ConcentratedInput | None = None
    """The beam's most intense reaction, likewise."""

    @property
    def is_beam(self) -> bool:
        return bool(self.line or self.point or self.reaction)

    @model_validator(mode="after")
    def _beam_has_its_keys(self) -> Self:
        if not self.is_beam:
            for key in ("row_distance", "strength", "wind_or_earthquake"):
                if getattr(self, key):
                    raise InputError("is not used without a load: give 'line' or 'point'.", key)
            return self
        if not (self.line or self.point):
            raise InputError("a beam needs its load too: give 'line' or 'point'.", "reaction")
        for key in ("reaction", "row_distance"):
            if getattr(self, key) is None:
                raise InputError(f"'{key}' is required for a beam.")
        return self


@dataclass(frozen=True)
class Rules:
    welds: welds.Rules
    clause: Citation
    shear_centre: Callable[[Log, Upright], float]
    """From the mid-plane of one channel's web."""
    limits: Callable[[Log, Any, Upright, Value], None] = lambda log, spec, pair, s: None
    """Checks the edition's limits on the spacing that do not depend on the load."""


@clause(GEOMETRY)
def projection(b: Length, t: Length) -> Length:
    """Flange beyond the web."""
    w = b - t
    return w


@clause(GEOMETRY)
def uniform_intensity(w_u: LineLoad) -> LineLoad:
    """Intensity under the uniform load."""
    q_u = 3 * w_u
    return q_u


@clause(GEOMETRY)
def local_intensity(P: Force, N: Length, s: Length) -> LineLoad:
    """Intensity under the concentrated force."""
    q = P / max(N, s)
    return q


@clause(GEOMETRY)
def connector_tension(m: Length, q: LineLoad, s: Length, c: Length) -> Force:
    """Tension on a connector."""
    S_w = m * q * s / (2 * c)
    return S_w


@clause(GEOMETRY)
def uniform_spacing(c: Length, R_a: Force, m: Length, q_u: LineLoad) -> Length:
    """Greatest spacing under the uniform load alone."""
    s_u = 2 * c * R_a / (m * q_u)
    return s_u


def _intensities(log: Log, cited: Citation, spec: JoinedChannels, s: Value) -> list[Any]:
    """The load per unit length under each kind of load, the uniform one first."""
    found: list[Any] = []
    w_u = Value("w_u", spec.line or 0, LineLoad, "Uniform load")
    if spec.line:
        found.append(log.run(uniform_intensity.citing(cited), w_u))
    for symbol, name, given in (("P", "load", spec.point), ("R", "reaction", spec.reaction)):
        if given is None:
            continue
        force = Value(symbol, given.force, Force, f"Concentrated {name}")
        N = Value(f"N_{symbol}", given.bearing, Length, f"Bearing length of the {name}")
        q = log.run(local_intensity.citing(cited).named(q=f"q_{symbol}"), force, N, s)
        if symbol == "P" and spec.line:
            q = log.let("q_Pu", "q_P + w_u", [q, w_u], "With the uniform load", cited, LineLoad)
        found.append(q)
    return found


def _beam(
    log: Log, rules: Rules, spec: JoinedChannels, pair: Upright, steel: SheetSteel, s: Value
) -> None:
    assert spec.row_distance
    cited = rules.clause
    log.heading("Shear center of one channel")
    m = rules.shear_centre(log, pair.half())
    log.heading("Tension on the connectors")
    log.assume("The beam is loaded in the plane between the webs.")
    c = log.given("c", spec.row_distance, Length, "Distance between the rows")
    intensities = _intensities(log, cited, spec, s)
    largest = f"max({', '.join(q.symbol for q in intensities)})"
    q = log.let("q", largest, intensities, "Greatest intensity", cited, LineLoad)
    S_w = log.run(connector_tension.citing(cited), m, q, s, c)
    log.publish(m)
    log.publish(S_w)
    with attempt(log, "connector-tension", "Tension on the connectors"):
        R_a = welds.connector_strength(log, rules.welds, spec, steel, pair.t)
        if spec.strength is None:
            log.assume("A spot weld is as strong in tension as its tabulated value in shear.")
        if spec.line:
            log.publish(log.run(uniform_spacing.citing(cited), c, R_a, m, intensities[0]))
        log.check("connector-tension", "Tension on the connectors", S_w, R_a, cited)


def _drawing(spec: JoinedChannels, depth: float, display: Display) -> Drawing:
    s, c = spec.spacing, spec.row_distance or 0.7 * depth
    drawn = min(max(s, 0.3 * depth), 1.2 * depth)
    shapes: list[Shape] = [
        *(Line(((0, y), (3 * drawn, y)), "heavy") for y in (-depth / 2, depth / 2)),
        *(Marker(((n + 0.5) * drawn, y), "joint") for n in range(3) for y in (-c / 2, c / 2)),
        Dimension((drawn / 2, depth / 2), (1.5 * drawn, depth / 2), display.text(s, Length)),
    ]
    if spec.row_distance:
        shapes.append(Dimension((0, -c / 2), (0, c / 2), display.text(c, Length)))
    return Drawing("Connectors in elevation, not to scale", tuple(shapes))


def run(rules: Rules, log: Log, spec: Any) -> Calculation:
    section = thin_section(spec.section)
    if section.shape not in CHANNELS or len(section.sheets) != 2:
        raise InputError("expected two channels back to back.", "section")
    pair = Upright(section)
    if spec.row_distance and spec.row_distance >= pair.depth - 2 * pair.t:
        raise InputError("puts the rows outside the web.", "row_distance")
    steel = pair.describe(log, rules.welds.edition, spec)
    log.heading("Connectors")
    log.figure(_drawing(spec, pair.depth, log.display))
    s = log.given("s", spec.spacing, Length, "Spacing along the member")
    log.require("Check the member itself in a calculation of its own.")
    rules.limits(log, spec, pair, s)
    if spec.is_beam:
        _beam(log, rules, spec, pair, steel, s)
    return log.finish(section=section.name, material=steel.name)
