"""J10: the web under a concentrated force."""

from math import sqrt

from calcdoc.record import Log, clause
from calcdoc.standards.aisc_360_22 import web_buckling
from calcdoc.standards.aisc_360_22.basis import AISC, UNEQUAL_FLANGES, Basis, factors, valued
from calcdoc.standards.demands import Bearing, Forces, Member
from calcdoc.standards.steel import E
from calcdoc.units import Force, Length, Stress

YIELDING = factors("y", 1.00, 1.50, "web yielding", "J10.2")
CRIPPLING = factors("r", 0.75, 2.00, "web crippling", "J10.3")

_YIELDING = "web-yielding", "Web local yielding"
_CRIPPLING = "web-crippling", "Web local crippling"


@clause(AISC, "J10.2")
def web_yielding(a: Length, l_b: Length, d: Length, k: Length, t_w: Length, F_y: Stress) -> Force:
    if a > d:  # The force is away from the end [J10.2(a)]
        R_ny = F_y * t_w * (5 * k + l_b)  # Web local yielding [Eq. J10-2]
    else:  # The force is near the end [J10.2(b)]
        R_ny = F_y * t_w * (2.5 * k + l_b)  # Web local yielding [Eq. J10-3]
    return R_ny


@clause(AISC, "J10.3")
def web_crippling(
    a: Length, l_b: Length, d: Length, t_w: Length, t_f: Length, E: Stress, F_y: Stress
) -> Force:
    F_w = sqrt(E * F_y * t_f / t_w)  # Stress term of the crippling equations, with `Q_f` = 1
    if a >= d / 2:  # The force is away from the end [J10.3(a)]
        # Web local crippling [Eq. J10-4]
        R_nr: Force = 0.80 * t_w**2 * (1 + 3 * (l_b / d) * (t_w / t_f) ** 1.5) * F_w
    elif l_b / d <= 0.2:  # Near the end, on a short bearing [J10.3(b)]
        # Web local crippling [Eq. J10-5a]
        R_nr = 0.40 * t_w**2 * (1 + 3 * (l_b / d) * (t_w / t_f) ** 1.5) * F_w
    else:  # Near the end, on a long bearing [J10.3(b)]
        # Web local crippling [Eq. J10-5b]
        R_nr = 0.40 * t_w**2 * (1 + (4 * l_b / d - 0.2) * (t_w / t_f) ** 1.5) * F_w
    return R_nr


def _outside(basis: Basis, bearing: Bearing) -> str:
    """Why Section J10 cannot be applied, if it cannot."""
    if basis.has_unequal_flanges:
        return UNEQUAL_FLANGES
    if not (basis.is_open or basis.is_welded):
        return "calcdoc checks concentrated forces on I shapes and channels only."
    if bearing.face in ("left", "right"):
        return (
            "The force presses on the side of the section, and Section J10 covers a force on a "
            "flange in the plane of the web. Check the web's or the flanges' own bending "
            "separately, or bring the force in through a stiffener and give no bearing length."
        )
    return ""


def check(log: Log, basis: Basis, member: Member, forces: Forces, bearing: Bearing) -> None:
    if reason := _outside(basis, bearing):
        log.not_checked(*_YIELDING, reason, AISC.cite("J10.2"))
        log.not_checked(*_CRIPPLING, reason, AISC.cite("J10.3"))
        return
    shape, F_y, R = basis.shape, basis.F_y, bearing.force
    place = bearing.distance, bearing.length, shape["d"]
    log.show(*(valued(value) for value in (R, *place[:2]) if valued(value).symbol))

    R_n = valued(log.run(web_yielding, *place, shape["k"], shape["t_w"], F_y))
    R_c = basis.available(log, "R_cy", R_n, YIELDING, "strength, web yielding")
    log.check(*_YIELDING, R, R_c, R_n.clause)

    R_n = valued(log.run(web_crippling, *place, shape["t_w"], shape["t_f"], E, F_y))
    R_c = basis.available(log, "R_cr", R_n, CRIPPLING, "strength, web crippling")
    log.check(*_CRIPPLING, R, R_c, R_n.clause)

    web_buckling.sidesway(log, basis, member, forces, bearing)
    web_buckling.compression(log, basis, bearing)
