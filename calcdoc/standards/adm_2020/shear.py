"""Chapter G and H.2: shear, and the torsion of closed shapes."""

from typing import NamedTuple

from calcdoc.record import OutOfRange, Value, clause
from calcdoc.sections.extruded import Plate
from calcdoc.standards.adm_2020 import curves
from calcdoc.standards.adm_2020.elements import UNNAMED
from calcdoc.standards.adm_2020.geometry import measure
from calcdoc.standards.adm_2020.member import Piece
from calcdoc.standards.adm_2020.source import ADM, ONE_SOURCE, RUPTURE, YIELD
from calcdoc.standards.adm_2020.working import Strength, valued
from calcdoc.standards.aluminum.geometry import Axis, Element
from calcdoc.standards.demands import Member
from calcdoc.ties import greatest
from calcdoc.units import Area, Force, Length, Modulus, Moment, Number, Span

_STEEP = 0.3
"""The least sine, to the level, of a wall that is counted on for shear."""


@clause(ADM, "G.4")
def round_shear_slenderness(R_b: Length, t: Length, L_v: Span) -> Number:
    """Slenderness of a round tube in shear."""
    lamb_p: Number = 2.9 * (R_b / t) ** (5 / 8) * (L_v / R_b) ** (1 / 4)
    return lamb_p


class _Web(NamedTuple):
    number: str
    lamb: Value
    gross: float
    net: float
    plates: tuple[Plate, ...]
    clause: str


def _held_slenderness(w: Piece, element: Element) -> Value:
    note, n = f"{element.name.capitalize()} in shear, both edges held", element.number
    return w.let(
        f"lamb_s{n}", "1.25 * {b} / {t}", note, ADM.cite("G.2"), Number, b=element.b, t=element.t
    )


def _webs(w: Piece, along: Axis) -> list[_Web]:
    section, geometry = w.section, w.geometry
    direction, depth = ((0, 1), section.depth) if along == "y" else ((1, 0), section.width)
    if section.shape == "bar":
        b, t = (
            geometry.length(depth, "b", "Side"),
            geometry.length(geometry.A / depth, "b_o", "Other side"),
        )
        lamb = w.let(
            "lamb_s", "3.0 * {b} / {t}", "Slenderness in shear", ADM.cite("G.3"), Number, b=b, t=t
        )
        return [_Web("", lamb, geometry.A, geometry.A, (), "G.3")]
    webs = []
    for element in geometry.elements:
        plates, n, t = element.plates, element.number, element.t
        if (slope := plates[0].slope(direction)) < _STEEP or element.name == "lip":
            continue
        clear = len(plates) * element.b * t * slope
        if not any(plate.free or plate.lip is not None for plate in plates):
            gross = (
                clear
                if geometry.is_drawn or (section.pitch and along == "x")
                else len(plates) * depth * t
            )
            net = gross if len(plates) == 1 or section.doubled else clear
            webs.append(_Web(str(n), _held_slenderness(w, element), gross, net, plates, "G.2"))
            continue
        others = [plate.t for plate in section.plates or () if plate not in plates] or [t]
        b = measure(
            f"b_s{n}", element.b + min(others) / 2, Length, "Tip to the middle of its support"
        )
        note = f"{element.name.capitalize()} in shear, one edge held"
        lamb = w.let(f"lamb_s{n}", "3.0 * {b} / {t}", note, ADM.cite("G.3"), Number, b=b, t=t)
        webs.append(_Web(str(n), lamb, clear * b / element.b, clear * b / element.b, plates, "G.3"))
    if not webs:
        raise OutOfRange(UNNAMED, ADM.cite("G.1"))
    return webs


def _buckling(w: Piece, lamb: Value, share: float, symbol: str, cited: str) -> Value:
    def work(welded: bool, own: str) -> Value:
        return w.run(
            curves.buckling_stress, lamb, *w.of("F_sy B_s D_s C_s E", welded), cite=cited, F=own
        )

    return w.mixed(symbol, share, work, ONE_SOURCE.cite("Eq. G.1-2"))


def _yield(w: Piece, share: float) -> Value:
    return w.mixed(
        "F_syz", share, lambda welded, _: w.one("F_sy", welded), ONE_SOURCE.cite("Eq. G.1-2")
    )


def _rupture(w: Piece, share: float) -> Value:
    def work(welded: bool, symbol: str) -> Value:
        F_su, k_t = w.one("F_su", welded), w.one("k_t")
        if welded or k_t <= 1:
            return F_su
        return w.let(symbol, "{F} / {k}", "Rupture stress", ADM.cite("Eq. G.2-1"), F=F_su, k=k_t)

    return w.mixed("F_sr", share, work, ONE_SOURCE.cite("Eq. G.2-2"))


def _round_slenderness(w: Piece, member: Member) -> Value:
    L_v = valued(member.length, "L", Span, "Length")
    return w.run(round_shear_slenderness, w.geometry.R_b, w.geometry.wall[1], L_v)


def shear(w: Piece, member: Member, along: Axis) -> Strength:
    across, using = bool(w.at), dict[str, Value]()
    if w.section.is_round:
        share, is_rod = w.share(across), w.section.shape == "rod"

        def work(welded: bool, symbol: str) -> Value:
            constants = w.of("F_sy B_s D_s C_s E", welded)
            return w.run(
                curves.round_shear_stress, _round_slenderness(w, member), *constants, F_s=symbol
            )

        F_s = (
            _yield(w, share)
            if is_rod
            else w.mixed("F_s", share, work, ONE_SOURCE.cite("Eq. G.1-2"))
        )
        using, cited = (
            {"F": F_s, "U": _rupture(w, share), "A": w.geometry.A},
            "G.5" if is_rod else "G.4",
        )
        buckling, rupture = (f"{{{F}}} * {{A}}" + " / 2" * (not is_rod) for F in "FU")
    else:
        webs = _webs(w, along)
        for i, web in enumerate(webs):
            n, share = web.number, w.share(across, web.plates)
            using[f"F{i}"], using[f"U{i}"] = (
                _buckling(w, web.lamb, share, f"F_s{n}", web.clause),
                _rupture(w, share),
            )
            using[f"A{i}"] = using[f"N{i}"] = measure(f"A_v{n}", web.gross, Area, "Shear area")
            if web.net != web.gross:
                using[f"N{i}"] = measure(
                    f"A_vn{n}", web.net, Area, "Shear area, clear of the flanges"
                )
        buckling, rupture = (
            " + ".join(f"{{{F}{i}}} * {{{A}{i}}}" for i in range(len(webs)))
            for F, A in ("FA", "UN")
        )
        cited = webs[0].clause
    V_b = w.let("V_nb", buckling, "Yielding or buckling", ADM.cite(cited), Force, **using)
    V_u = w.let("V_nr", rupture, "Rupture", ADM.cite(cited), Force, **using)
    states = (V_b, YIELD, "yielding or buckling"), (V_u, RUPTURE, "rupture")
    return w.available("V_c" + "x" * (along == "x"), "shear", *states)


def torsion(w: Piece, member: Member) -> Strength:
    geometry, shape, cited = w.geometry, w.section.shape, ONE_SOURCE.cite("H.2")
    # The same shear flows all round, so one seam is as weak as a weld across the section.
    share = float(bool(w.at or w.zone))
    if shape == "rod":
        using = {"D": geometry.length(w.section.depth, "D_o", "Diameter"), "F": _yield(w, share)}
        buckling, rupture = "0.196 * {F} * {D}**3", "0.262 * {U} * {D}**3"
    elif shape == "pipe":
        note, cited = "Slenderness in torsion", ADM.cite("Eq. H.2-5")
        lamb = w.let(
            "lamb_T", "1.25 * {x}", note, ADM.cite("H.2"), Number, x=_round_slenderness(w, member)
        )
        using = {
            "F": _buckling(w, lamb, share, "F_sT", "H.2"),
            "J": geometry.J,
            "R": geometry.wall[0],
        }
        buckling, rupture = "{F} * {J} / {R}", "{U} * {J} / {R}"
    elif shape == "tube":
        lamb = _held_slenderness(w, greatest(geometry.elements, lambda each: each.b / each.t))
        C = 2 * w.section.enclosed * min(w.section.thicknesses)
        using = {
            "F": _buckling(w, lamb, share, "F_sT", "G.2"),
            "C": measure("C_T", C, Modulus, "Torsional modulus"),
        }
        buckling, rupture = "{F} * {C}", "{U} * {C}"
    else:
        reason = "calcdoc checks torsion in round and rectangular tubes and in rods only."
        raise OutOfRange(reason, ADM.cite("H.2.4"))
    using["U"] = _rupture(w, share)
    T_b = w.let("T_nb", buckling, "Yielding or buckling", cited, Moment, **using)
    T_u = w.let("T_nr", rupture, "Rupture", ONE_SOURCE.cite("H.2"), Moment, **using)
    return w.available(
        "M_tc", "torque", (T_b, YIELD, "yielding or buckling"), (T_u, RUPTURE, "rupture")
    )
