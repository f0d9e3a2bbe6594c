"""B4.1: width-to-thickness ratios, and the classes of elements for local buckling."""

# Each arm of a branch prints its own finding, so arms with the same body stay apart.
# ruff: noqa: SIM114

from math import inf, sqrt
from typing import NamedTuple

from calcdoc.record import Log, OutOfRange, clause
from calcdoc.record.expression import holds
from calcdoc.standards.aisc_360_22.basis import AISC, Axis, Basis
from calcdoc.standards.steel import E
from calcdoc.units import Length, Number, Stress


class Element(NamedTuple):
    """An element in flexure: its ratio, and the limits for a compact and a noncompact one."""

    lamb: float
    lamb_p: float
    lamb_r: float = inf
    """Not worked out for a compact element."""

    @property
    def is_compact(self) -> bool:
        return holds(self.lamb, "<=", self.lamb_p)

    @property
    def is_slender(self) -> bool:
        return holds(self.lamb, ">", self.lamb_r)


@clause(AISC, "B4.1a")
def _flange_ratio(b_f: Length, t_f: Length, is_channel: bool) -> Number:
    """Flange slenderness."""
    if is_channel:
        lamb_f = b_f / t_f
    else:
        lamb_f = b_f / (2 * t_f)
    return lamb_f


@clause(AISC, "B4.1b")
def _wall_ratio(b: Length, t: Length) -> Number:
    """Wall slenderness."""
    lamb = b / t
    return lamb


def flange_ratio(log: Log, basis: Basis) -> float:
    return log.run(_flange_ratio, basis.shape["b_f"], basis.shape["t_f"], basis.is_channel)


@clause(AISC, "Table B4.1")
def _flange_coefficient(lamb_w: Number) -> Number:
    """Flange buckling coefficient."""
    k_c = min(max(4 / sqrt(lamb_w), 0.35), 0.76)
    return k_c


def flange_coefficient(log: Log, basis: Basis) -> float:
    return log.run(_flange_coefficient, basis.shape["h_tw"])


def wall_ratio(log: Log, basis: Basis, width: str) -> float:
    """Of a hollow section's flat `b` or `h`, or its diameter `D`."""
    return log.run(_wall_ratio.named(lamb=f"lamb_{width}"), basis.shape[width], basis.shape["t"])


@clause(AISC, "Table B4.1a")
def flange_in_compression(lamb_f: Number, E: Stress, F_y: Stress) -> Number:
    lamb_r_f = 0.56 * sqrt(E / F_y)  # Slender limit, case 1
    if lamb_f <= lamb_r_f:  # The flange is nonslender
        pass
    else:  # The flange is slender
        pass
    return lamb_r_f


@clause(AISC, "Table B4.1a")
def web_in_compression(lamb_w: Number, E: Stress, F_y: Stress) -> Number:
    lamb_r_w = 1.49 * sqrt(E / F_y)  # Slender limit, case 5
    if lamb_w <= lamb_r_w:  # The web is nonslender
        pass
    else:  # The web is slender
        pass
    return lamb_r_w


@clause(AISC, "Table B4.1a")
def walls_in_compression(lamb_b: Number, lamb_h: Number, E: Stress, F_y: Stress) -> Number:
    lamb_r = 1.40 * sqrt(E / F_y)  # Slender limit, case 6
    if max(lamb_b, lamb_h) <= lamb_r:  # The walls are nonslender
        pass
    else:  # The section has slender walls
        pass
    return lamb_r


@clause(AISC, "Table B4.1a")
def round_in_compression(lamb_D: Number, E: Stress, F_y: Stress) -> Number:
    lamb_r = 0.11 * E / F_y  # Slender limit, case 9
    if lamb_D <= lamb_r:  # The wall is nonslender
        pass
    elif lamb_D < 0.45 * E / F_y:  # The wall is slender
        pass
    else:  # The wall is too thin for the Specification [E7.2]
        raise OutOfRange("`D / t` is not below `0.45 * E / F_y`, the limit of Section E7.2.")
    return lamb_r


@clause(AISC, "Table B4.1b")
def _flange_compact_limit(E: Stress, F_y: Stress, is_hss: bool) -> Number:
    if is_hss:
        lamb_pf = 1.12 * sqrt(E / F_y)  # Compact limit, case 17
    else:
        lamb_pf = 0.38 * sqrt(E / F_y)  # Compact limit, cases 10, 13
    return lamb_pf


@clause(AISC, "Table B4.1b")
def _compact_flange(lamb: Number, lamb_pf: Number) -> None:
    if lamb <= lamb_pf:  # The flange is compact
        pass


@clause(AISC, "Table B4.1b")
def _other_flange(lamb: Number, lamb_pf: Number, E: Stress, F_y: Stress, is_hss: bool) -> Number:
    if is_hss:
        lamb_rf = 1.40 * sqrt(E / F_y)  # Noncompact limit
    else:
        lamb_rf = 1.0 * sqrt(E / F_y)  # Noncompact limit
    if lamb_pf < lamb <= lamb_rf:  # The flange is noncompact
        pass
    else:  # The flange is slender
        pass
    return lamb_rf


@clause(AISC, "Table B4.1b")
def _hss_web_compact_limit(lamb: Number, E: Stress, F_y: Stress) -> Number:
    lamb_pw = 2.42 * sqrt(E / F_y)  # Compact limit, case 19
    if lamb <= lamb_pw:  # The webs are compact
        pass
    else:  # The webs are not compact
        pass
    return lamb_pw


@clause(AISC, "Table B4.1b")
def _hss_web_noncompact_limit(lamb: Number, E: Stress, F_y: Stress) -> Number:
    lamb_rw = 5.70 * sqrt(E / F_y)  # Noncompact limit
    if lamb <= lamb_rw:  # The webs are noncompact
        pass
    else:  # The webs are slender
        pass
    return lamb_rw


@clause(AISC, "Table B4.1b")
def require_compact_web(lamb_w: Number, E: Stress, F_y: Stress) -> None:
    if lamb_w <= 3.76 * sqrt(E / F_y):  # The web is compact, case 15
        pass
    else:  # The web is not compact, case 15
        raise OutOfRange(
            "The web is not compact, and calcdoc has F4 and F5 for welded shapes only."
        )


@clause(AISC, "Table B4.1b")
def _round_class(lamb_D: Number, E: Stress, F_y: Stress) -> tuple[Number, Number]:
    lamb_pD = 0.07 * E / F_y  # Compact limit, case 20
    lamb_rD = 0.31 * E / F_y  # Noncompact limit
    if lamb_D <= lamb_pD:  # The wall is compact
        pass
    elif lamb_D <= lamb_rD:  # The wall is noncompact
        pass
    elif lamb_D < 0.45 * E / F_y:  # The wall is slender
        pass
    else:  # The wall is too thin for the Specification [F8]
        raise OutOfRange("`D / t` is not below `0.45 * E / F_y`, the limit of Section F8.")
    return lamb_pD, lamb_rD


def _flange(log: Log, basis: Basis, lamb: float) -> Element:
    steel = E, basis.F_y, basis.is_rectangular
    flange = Element(lamb, log.run(_flange_compact_limit, *steel))
    if flange.is_compact:
        log.run(_compact_flange, lamb, flange.lamb_p)
        return flange
    return flange._replace(lamb_r=log.run(_other_flange, lamb, flange.lamb_p, *steel))


def rolled_flange(log: Log, basis: Basis) -> Element:
    return _flange(log, basis, flange_ratio(log, basis))


def hss_walls(log: Log, basis: Basis, axis: Axis) -> tuple[Element, Element]:
    """The flange and the webs, for bending about this axis."""
    across, along = ("b", "h") if axis == "x" else ("h", "b")
    flange = _flange(log, basis, wall_ratio(log, basis, across))
    lamb = wall_ratio(log, basis, along)
    web = Element(lamb, log.run(_hss_web_compact_limit, lamb, E, basis.F_y))
    if not web.is_compact:
        web = web._replace(lamb_r=log.run(_hss_web_noncompact_limit, lamb, E, basis.F_y))
    return flange, web


def round_wall(log: Log, basis: Basis) -> Element:
    lamb_D = wall_ratio(log, basis, "D")
    return Element(lamb_D, *log.run(_round_class, lamb_D, E, basis.F_y))
