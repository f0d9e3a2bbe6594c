"""J.9: concentrated forces on a web."""

from math import asin, cos, sin, sqrt

from calcdoc.record import Log, OutOfRange, Value, clause
from calcdoc.standards.adm_2020 import flexure
from calcdoc.standards.adm_2020.geometry import measure
from calcdoc.standards.adm_2020.material import E
from calcdoc.standards.adm_2020.member import Piece
from calcdoc.standards.adm_2020.source import ADM, JOINTS, ONE_SOURCE
from calcdoc.standards.adm_2020.working import valued
from calcdoc.standards.aluminum.geometry import Axis, Element
from calcdoc.standards.demands import Bearing, Forces, Member
from calcdoc.units import Angle, Force, Length, Moment, Number, Stress, inch


@clause(ADM, "J.9.3.1")
def extruded_web_crippling(
    t_w: Length, t_f: Length, d: Length, l_b: Length, F_cy: Stress, E: Stress
) -> Force:
    """Crippling of one web, at an end."""
    R_n: Force = (
        0.4 * t_w**2 * (1 + 3 * min(l_b / d, 0.2) * (t_w / t_f) ** 1.5) * sqrt(E * F_cy * t_f / t_w)
    )
    return R_n


@clause(ADM, "J.9.3.2")
def formed_web_crippling(
    t: Length, theta: Angle, R_i: Length, l_b: Length, a: Length, d: Length, F_cy: Stress, E: Stress
) -> Force:
    """Crippling of one web, under a force at `a` from the end."""
    C_wa = t**2 * sin(theta) * (0.46 * F_cy + 0.02 * sqrt(E * F_cy))  # Strength term
    C_wb = 0.4 * inch + R_i * (1 - cos(theta))  # Bend term
    if a - l_b / 2 < 1.5 * d:  # The force is at an end
        R_n = 1.2 * C_wa * (l_b + 1.3 * inch) / C_wb  # Crippling of one web
    else:  # The force is clear of the ends
        R_n = C_wa * (l_b + 5.4 * inch) / C_wb  # Crippling of one web
    return R_n


def _webs(w: Piece, axis: Axis) -> tuple[Element, int]:
    direction = (0, 1) if axis == "x" else (1, 0)
    webs = [
        element
        for element in w.geometry.elements
        if element.plates[0].slope(direction) > 0.3
        and not any(plate.free or plate.lip is not None for plate in element.plates)
    ]
    if not webs or w.geometry.is_drawn or (w.section.pitch and axis == "y"):
        raise OutOfRange(
            "Crippling is checked only in the flat webs of a named shape, between two flanges. "
            "Give 'bearing: none' where the force enters through a cleat or a stiffener.",
            ADM.cite("J.9.3"),
        )
    weakest = min(webs, key=lambda each: (each.t, each.plates[0].slope(direction)))
    return weakest, sum(len(each.plates) for each in webs)


def _extruded(
    w: Piece, web: Element, bearing: Bearing, d: Value, F_cy: Value
) -> tuple[Value, Value]:
    """One web's crippling and yielding."""
    t_f = min((e.t for e in w.geometry.elements if e is not web), default=web.t)
    l_b, rule = valued(bearing.length, "l_b", Length), extruded_web_crippling
    if bearing.distance >= d / 2 or l_b > 0.2 * d:
        rule = rule.citing(ONE_SOURCE.cite("J.9.3.1"))
        w.log.note(
            "The rule for a short bearing at an end is used, on the safe side.", rule.citation
        )
    R_n = w.run(rule, web.t, t_f, d, l_b, F_cy, E)
    note, cited = "Yielding of one web, as at an end", ONE_SOURCE.cite("J.9.2")
    return R_n, w.let(
        "R_ny", "{F} * {w} * ({l} + 2.5 * {f})", note, cited, Force, F=F_cy, w=web.t, l=l_b, f=t_f
    )


def check(log: Log, w: Piece, member: Member, forces: Forces) -> None:
    bearing, section = forces.bearing, w.section
    assert bearing
    axis: Axis = "x" if bearing.face in ("top", "bottom") else "y"
    web, count = _webs(w, axis)
    d = w.geometry.length(section.depth if axis == "x" else section.width, "d_o", "Overall depth")
    F_cy, R = (
        w.one("F_cy", bool(w.at) or w.share(False, web.plates) > 0),
        valued(bearing.force, "R", Force),
    )

    def available(symbol: str, one: Value) -> Value:
        if count > 1:
            one = w.let(
                f"{one.symbol}s", f"{count} * {{R}}", "Of all the webs", one.clause, Force, R=one
            )
        return w.available(symbol, "force", (one, JOINTS, "")).value

    if section.bend_radius is None:
        R_n, R_ny = _extruded(w, web, bearing, d, F_cy)
        R_cy = available("R_cy", R_ny)
        log.check("web-yielding", "Web yielding", R, R_cy, R_cy.clause)
    else:
        slope = web.plates[0].slope((0, 1) if axis == "x" else (1, 0))
        theta = measure("theta", asin(slope), Angle, "Slope of the web")
        R_i = Value("R_i", section.bend_radius, Length, "Inside radius")
        R_n = w.run(
            formed_web_crippling, web.t, theta, R_i, bearing.length, bearing.distance, d, F_cy, E
        )
    R_c = available("R_c", R_n)
    log.check("web-crippling", "Web crippling", R, R_c, R_c.clause)
    if M := getattr(forces, f"moment_{axis}"):
        M_c, cited = flexure.strength(w, member, forces, axis).value, ONE_SOURCE.cite("J.9.3.3")
        using = {"R": R, "Rc": R_c, "M": valued(M, "M", Moment), "Mc": M_c}
        note = "Interaction, taken as linear on the safe side"
        total = w.let("R_J", "{R} / {Rc} + {M} / {Mc}", note, cited, Number, **using)
        log.check("crippling-bending", "Web crippling with bending", total, 1.0, cited)
