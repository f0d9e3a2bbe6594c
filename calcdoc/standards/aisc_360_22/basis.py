"""What every chapter works from: the section, its steel and the design method."""

from collections.abc import Callable
from functools import wraps
from typing import Any, Concatenate, Literal, NamedTuple, ParamSpec, TypeVar, cast

from calcdoc.record import Log, Value
from calcdoc.record.value import Reference
from calcdoc.sections.fabricated import BAR, ROD, WELDED
from calcdoc.sections.rolled import CHANNELS, I_SHAPES, ROUNDS, TEES, RolledShape
from calcdoc.sections.rolled_angles import principal
from calcdoc.standards.aisc_360_22.options import Options
from calcdoc.standards.steel import AISC_360_22, Steel
from calcdoc.units import Area, Number, Stress, ksi

AISC = AISC_360_22
G = Value("G", 11_200 * ksi, Stress, "Shear modulus", AISC)

UNEQUAL_FLANGES = "calcdoc checks a welded shape for this only if its flanges are alike."

P = ParamSpec("P")
R = TypeVar("R")

Axis = Literal["x", "y"]
Method = Literal["asd", "lrfd"]


class Unstable(Exception):  # noqa: N818
    """The axial force reaches a buckling load, so the moment has no limit."""

    def __init__(self, reason: str, clause: Reference) -> None:
        super().__init__(reason)
        self.clause = clause


class Factors(NamedTuple):
    phi: Value
    Omega: Value


def factors(subscript: str, phi: float, Omega: float, what: str, section: str) -> Factors:
    cited = AISC.cite(section)
    return Factors(
        Value(f"phi_{subscript}", phi, Number, f"Resistance factor, {what}", cited),
        Value(f"Omega_{subscript}", Omega, Number, f"Safety factor, {what}", cited),
    )


class Strength(NamedTuple):
    """An available strength, and the limit state and equation that govern it."""

    value: Value
    limit_state: str
    clause: Reference


def valued(number: float, symbol: str = "", kind: object = Number, note: str = "") -> Value:
    """A clause's result is a `Value` already; anything else is given this name."""
    return number if isinstance(number, Value) else Value(symbol, number, kind, note)


def force_level(method: Method) -> Value:
    size = 1.6 if method == "asd" else 1.0
    note = f"Force level factor, {method.upper()}"
    return Value("alpha", size, Number, note, AISC.cite("C1"))


class Basis:
    def __init__(self, shape: RolledShape, steel: Steel, options: Options) -> None:
        self.options, self.holes, self.method = options, options.flange_holes, options.method
        self.shape, self.F_y, self.F_u, family = shape, steel.F_y, steel.F_u, shape.family
        self.is_tee, self.is_pair, self.is_angle = family in TEES, family == "2L", family == "L"
        self.is_bar, self.is_rod, self.is_welded = family == BAR, family == ROD, family == WELDED
        self.is_i_shape = shape.family in I_SHAPES
        self.is_channel = shape.family in CHANNELS
        self.is_open = self.is_i_shape or self.is_channel
        self.is_rectangular = shape.family == "HSS"
        self.is_round = shape.family in ROUNDS
        self.is_hollow = self.is_rectangular or self.is_round
        self.trials: dict[object, Any] = {}

    @property
    def buckles_laterally(self) -> bool:
        """In bending about x; square and round sections do not."""
        if self.is_rectangular:
            return self.shape["d"] > self.shape["B"]
        return not (self.is_round or self.is_rod)

    @property
    def has_stem(self) -> bool:
        return self.is_tee or self.is_pair or self.is_angle

    @property
    def stem_is_up(self) -> bool:
        return self.options.stem == "up" if self.options.stem else not self.is_tee

    @property
    def has_unequal_flanges(self) -> bool:
        return self.is_welded and "b_f" not in self.shape

    @property
    def by_one_leg(self) -> bool:
        ends = self.options.ends
        return bool(self.is_angle and ends and ends.connected.endswith("leg"))

    def inertia(self, log: Log, axis: Axis) -> float:
        """For second-order effects. A single angle bows about its minor principal axis."""
        return principal(log, self.shape).I_z if self.is_angle else self.shape[f"I_{axis}"]

    @property
    def A_g(self) -> Value:
        area = self.shape["A"]
        return Value("A_g", area, Area, area.note, area.clause)

    @property
    def alpha(self) -> Value:
        return force_level(self.method)

    def available(self, log: Log, symbol: str, nominal: float, by: Factors, what: str) -> Value:
        """The design strength, or the allowable one."""
        R_n = valued(nominal)
        if self.method == "lrfd":
            factor, formula, word = by.phi, f"{by.phi.symbol} * {R_n.symbol}", "Design"
        else:
            factor, formula, word = by.Omega, f"{R_n.symbol} / {by.Omega.symbol}", "Allowable"
        return log.let(symbol, formula, (factor, R_n), f"{word} {what}", factor.clause, R_n.kind)


def remembered(
    work: Callable[Concatenate[Log, Basis, P], R],
) -> Callable[Concatenate[Log, Basis, P], R]:
    """On trial logs, work a strength once for all the load cases that share its arguments."""

    @wraps(work)
    def once(log: Log, basis: Basis, /, *args: P.args, **kwargs: P.kwargs) -> R:
        if log.recording:
            return work(log, basis, *args, **kwargs)
        key = (work, *args, *kwargs.items())
        if key not in basis.trials:
            basis.trials[key] = work(log, basis, *args, **kwargs)
        return cast(R, basis.trials[key])

    return once


def least(log: Log, symbol: str, values: list[Value], note: str, clause: Reference) -> Value:
    """The lowest of several values, or the only one."""
    if len(values) == 1:
        return values[0]
    formula = f"min({', '.join(value.symbol for value in values)})"
    return log.let(symbol, formula, values, note, clause, values[0].kind)
