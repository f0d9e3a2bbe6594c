"""Clauses 7.3 and 8: what holds a channel, a zee or a stud in line."""

from typing import Self

from pydantic import model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Model, NonNegative, Positive
from calcdoc.record import GEOMETRY, Log, Value, clause
from calcdoc.sections.thin import ThinSection
from calcdoc.sections.thin.working import Gross
from calcdoc.standards.base import Design
from calcdoc.standards.cold_formed.details import brace_loads, braces, channels, studs
from calcdoc.standards.cold_formed.details.edition import Upright
from calcdoc.standards.cold_formed.steel import SheetSteel
from calcdoc.standards.is_801_1975.design import Design801
from calcdoc.standards.is_801_1975.details.edition import EDITION, Shaped
from calcdoc.standards.is_801_1975.details.welding import WELDS
from calcdoc.standards.is_801_1975.options import Options
from calcdoc.standards.is_801_1975.source import IS_801, SECONDARY
from calcdoc.ties import least
from calcdoc.units import Area, Inertia, Length, Number, Span, Stiffness, Stress


class Column(Model):
    """A compression member's distances between braces."""

    x: Positive[Span]
    """For buckling about x."""
    y: NonNegative[Span]
    """For buckling about y."""


class JoinedChannels(Shaped, channels.JoinedChannels):
    """The connectors that join two channels back to back, as a beam or a column or both."""

    span: Positive[Span] | None = None
    """The beam's span."""
    column: Column | None = None
    """For a compression member, its unbraced lengths."""

    @model_validator(mode="after")
    def _has_a_duty(self) -> Self:
        if not self.is_beam and self.column is None:
            raise InputError("give 'line' or 'point' for a beam, or 'column'.")
        if self.is_beam and self.span is None:
            raise InputError("'span' is required for a beam.")
        if self.span and not self.is_beam:
            raise InputError("is not used without a load: give 'line' or 'point'.", "span")
        return self


class WallStud(Shaped, studs.WallStud):
    """A load-bearing stud, with its x axis along the wall and sheathing on both faces."""


class BeamBracing(Shaped, brace_loads.BeamBracing):
    """The braces that keep a single channel or zee beam from twisting."""


@clause(IS_801, "7.3")
def lipped_shear_centre(w: Length, d: Length, t: Length, d_1: Length, I_x: Inertia) -> Length:
    """Shear center from the mid-plane of the web."""
    m = w * d * t / (4 * I_x) * (w * d + 2 * d_1 * (d - 4 * d_1**2 / (3 * d)))
    return m


@clause(IS_801, "7.3")
def plain_shear_centre(w: Length, d: Length, t: Length, I_x: Inertia) -> Length:
    """Shear center from the mid-plane of the web, with no lip."""
    m = w**2 * d**2 * t / (4 * I_x)
    return m


@clause(IS_801, "7.3")
def beam_spacing(L: Span) -> Length:
    """Greatest spacing in a beam."""
    s_b = L / 6
    return s_b


@clause(SECONDARY, "7.3")
def column_spacing(L_x: Span, r_x: Length, L_y: Span, r_y: Length, r_cy: Length) -> Length:
    """Greatest spacing in a column."""
    lamb: Number = max(L_x / r_x, L_y / r_y)  # Slenderness of the whole column
    s_c = lamb * r_cy / 2
    return s_c


@clause(SECONDARY, "8.1(c)")
def least_stiffness(F_y: Stress, a: Length, A: Area, E: Stress, I_2: Inertia) -> Stiffness:
    """Least modulus of support."""
    k_min = F_y**2 * a * A**2 / (8 * E * I_2)
    return k_min


def _shear_centre(log: Log, channel: Upright) -> float:
    channel.show(log, "x")
    w = log.run(channels.projection.citing(IS_801.cite("7.3")), channel.flange, channel.t)
    if channel.lip is None:
        return log.run(plain_shear_centre, w, channel.depth, channel.t, channel.I_x)
    return log.run(lipped_shear_centre, w, channel.depth, channel.t, channel.lip, channel.I_x)


def _column_spacing(log: Log, column: Column, pair: Upright) -> float:
    log.heading("One channel", 2)
    one = pair.half()
    one.show(log, "xy")
    r_cy = log.let("r_cy", "r_y", [one.r_y], "Of one channel, about its own y axis", GEOMETRY)
    log.heading("The pair", 2)
    pair.show(log, "xy")
    L_x = Value("L_x", column.x, Span, "Unbraced, about x")
    L_y = Value("L_y", column.y, Span, "Unbraced, about y")
    return log.run(column_spacing, L_x, pair.r_x, L_y, pair.r_y, r_cy)


def _limits(log: Log, spec: JoinedChannels, pair: Upright, s: Value) -> None:
    limits = []
    if spec.span:
        limits.append((log.run(beam_spacing, Value("L", spec.span, Span, "Span")), beam_spacing))
    if spec.column:
        log.heading("Spacing in a column")
        limits.append((_column_spacing(log, spec.column, pair), column_spacing))  # type: ignore[arg-type]
    s_max, rule = least(limits, key=lambda limit: limit[0])
    log.publish(s_max, "s_max")
    log.check("connector-spacing", "Spacing of connectors", s, s_max, rule.citation, is_limit=True)


def _stud(section: ThinSection, spec: WallStud) -> Design:
    return Design801(section, Options.model_construct(material=spec.material))


def _least_stiffness(log: Log, stud: Gross, steel: SheetSteel, a: Value) -> float:
    return log.run(least_stiffness, steel.F_y, a, stud.A, steel.E, stud.I_y)


CHANNELS = channels.Rules(WELDS, IS_801.cite("7.3"), _shear_centre, _limits)
STUDS = studs.Rules(
    EDITION,
    IS_801.cite("8.1(b)"),
    SECONDARY.cite("8.1(c)"),
    IS_801.cite("8.1(d)"),
    _stud,
    _least_stiffness,
)
BRACES = braces.Rules(EDITION, SECONDARY.cite("8.2.1"), SECONDARY.cite("8.2.2"), _shear_centre)
