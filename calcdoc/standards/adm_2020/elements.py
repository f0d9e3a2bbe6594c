"""B.5: which rule each element follows, and its strength."""

from collections.abc import Sequence
from math import pi, sqrt
from typing import Literal, NamedTuple

from calcdoc.record import OutOfRange, Value, clause
from calcdoc.sections.extruded import Plate
from calcdoc.standards.adm_2020 import curves
from calcdoc.standards.adm_2020.geometry import measure
from calcdoc.standards.adm_2020.material import E
from calcdoc.standards.adm_2020.member import Piece
from calcdoc.standards.adm_2020.source import ADM, ONE_SOURCE
from calcdoc.standards.aluminum.geometry import Bending, Element
from calcdoc.ties import least
from calcdoc.units import Length, Number, Stress

Rule = Literal["one edge", "both edges", "lipped", "web", "free edge"]
"""The first three are in uniform compression, and the last two are bent in their own plane."""

_FACTORS = {"one edge": "5.0", "both edges": "1.6", "free edge": "3.5"}
_NEARLY_UNIFORM = 0.8
"""A flat whose edges' stresses are in a higher ratio is taken as uniformly compressed."""
_NEAR_AXIS = 0.25
"""B.5.5.2 needs the held edge within this part of the free edge's distance from the axis."""

UNNAMED = "No flat element of the extrusion is named there. Name its walls under 'elements'."


@clause(ADM, "B.5.5.1")
def web_coefficient(c_o: Length, c_c: Length) -> Number:
    """Buckling coefficient of a web."""
    if c_o / c_c > -1:  # Most of it is compressed
        m = 1.15 + c_o / (2 * c_c)
    else:  # Most of it is in tension
        m = 1.3 / (1 - c_o / c_c)
    return m


@clause(ADM, "B.5.4.3")
def lip_effectiveness(b: Length, t: Length, d_s: Length, F_cy: Stress, E: Stress) -> Number:
    """Effectiveness of a square lip of flat width `d_s`."""
    lamb_e = 1.28 * sqrt(E / F_cy)  # Limit of the flange's slenderness [Eq. B.5-9]
    if b / t <= lamb_e / 3:  # Any lip will do [Eq. B.5-6]
        rho = 1.0
    elif b / t <= lamb_e:  # The flange is stocky
        rho = min(
            d_s / sqrt(3) / (9 * t * (b / t / lamb_e - 1 / 3)), 1
        )  # Effectiveness [Eq. B.5-7]
    elif b / t <= 2 * lamb_e:  # The flange is slender
        rho = min(d_s / sqrt(3) / (1.5 * t * (b / t / lamb_e + 3)), 1)  # Effectiveness [Eq. B.5-8]
    else:  # No rule covers so wide a flange, so its lip is ignored
        rho = 0.0
    return rho


@clause(ADM, "Table B.5.1")
def _round_elastic_stress(lamb: Number, E: Stress) -> Stress:
    """Elastic buckling stress of the wall."""
    F_el = pi**2 * E / (16 * lamb**2 * (1 + lamb / 35) ** 2)
    return F_el


class Stressed(NamedTuple):
    """The plates of an element that a force compresses alike."""

    element: Element
    plates: tuple[Plate, ...]
    rule: Rule
    edges: tuple[float, float] = (1.0, 1.0)
    """From the neutral axis, toward the compressed side: the far edge, and the most compressed."""

    @property
    def is_uniform(self) -> bool:
        return self.rule not in ("web", "free edge")


def _uniform_rule(plate: Plate) -> Rule:
    if plate.lip is not None:
        return "lipped" if plate.lip + plate.t <= 0.8 * plate.b else "one edge"
    return "one edge" if plate.free else "both edges"


def in_column(w: Piece) -> list[Stressed]:
    found = []
    for element in w.geometry.elements:
        for rule in dict.fromkeys(map(_uniform_rule, element.plates)):
            found.append(
                Stressed(
                    element, tuple(p for p in element.plates if _uniform_rule(p) == rule), rule
                )
            )
    return found


def _bent_rule(plate: Plate, bending: Bending) -> Rule:
    held, other = plate.reach(bending.toward)
    low, high = sorted((held, other))
    if plate.name == "lip" or low > _NEARLY_UNIFORM * high:
        return _uniform_rule(plate)
    if not plate.free and plate.lip is None:
        return "web"
    if other <= 0:
        return "web"
    return "free edge" if held < _NEAR_AXIS * other else "one edge"


def in_beam(w: Piece, bending: Bending) -> list[Stressed]:
    """Those that the moment compresses, wholly or in part."""
    alike: dict[tuple[Element, Rule, tuple[float, float]], list[Plate]] = {}
    for element in w.geometry.elements:
        for plate in element.plates:
            low, high = sorted(round(each, 9) for each in plate.reach(bending.toward))
            if high > 1e-3 * bending.c:
                alike.setdefault((element, _bent_rule(plate, bending), (low, high)), []).append(
                    plate
                )
    return [Stressed(each, tuple(own), rule, edges) for (each, rule, edges), own in alike.items()]


def slenderness(w: Piece, each: Stressed, rule: Rule | None = None) -> Value:
    element, rule = each.element, rule or each.rule
    n, b, t = element.number, w.geometry.flat(element), element.t
    mark = {"web": "b", "free edge": "b", "one edge": "u" * (each.rule == "lipped")}.get(rule, "")

    def work() -> Value:
        factor, using = _FACTORS.get(rule, "0.65"), {}
        if rule == "web" and abs(sum(each.edges)) > 1e-4 * each.edges[1]:
            c_o = measure(f"c_o{n}", each.edges[0], Length, "Neutral axis to its far edge")
            c_c = measure(f"c_c{n}", each.edges[1], Length, "To its compressed edge")
            factor, using = "{m}", {"m": w.run(web_coefficient, c_o, c_c, m=f"m_{n}")}
        how = {"web": "in bending", "free edge": "free edge compressed"}.get(rule, f"{rule} held")
        cited = {"one edge": "B.5.4.1", "both edges": "B.5.4.2", "web": "B.5.5.1"}.get(
            rule, "B.5.5.2"
        )
        note = f"{element.name.capitalize()}, {how}"
        return w.let(
            f"lamb_{mark}{n}",
            factor + " * {b} / {t}",
            note,
            ADM.cite(cited),
            Number,
            b=b,
            t=t,
            **using,
        )

    return w.once(("slenderness", n, rule, rule == "web" and each.edges), work)


def _effectiveness(w: Piece, each: Stressed, welded: bool) -> tuple[Value, Stressed]:
    lip = next(other for other in in_column(w) if other.element.name == "lip")
    b, d_s, t = w.geometry.flat(each.element), w.geometry.flat(lip.element), each.element.t
    F_cy, mark = w.one("F_cy", welded), "w" * welded
    sure = b / t > 1.28 * sqrt(E / F_cy)
    rule = lip_effectiveness if sure else lip_effectiveness.citing(ONE_SOURCE.cite("B.5.4.3"))
    return w.run(rule, b, t, d_s, F_cy, E, rho=f"rho{'_w' * welded}", lamb_e=f"lamb_e{mark}"), lip


def _stress(w: Piece, each: Stressed, rule: Rule, welded: bool, symbol: str, stable: bool) -> Value:
    if rule == "lipped":
        F_ut = _stress(w, each, "one edge", welded, f"{symbol}u", stable)
        F_st = _stress(w, each, "both edges", welded, f"{symbol}s", stable)
        rho, lip = _effectiveness(w, each, welded)
        F_l = _stress(w, lip, "one edge", welded, f"{symbol}l", stable)
        formula, note = "min({u} + ({s} - {u}) * {r}, {l})", "Lipped flange, no more than its lip"
        return w.let(
            symbol, formula, note, ADM.cite("Eq. B.5-5"), Stress, u=F_ut, s=F_st, r=rho, l=F_l
        )
    lamb = slenderness(w, each, rule)
    if rule == "web":
        return w.run(
            curves.web_bending_stress, lamb, *w.of("F_cy B_br D_br k_1b k_2b E", welded), F_b=symbol
        )
    if rule == "free edge":
        return w.run(
            curves.free_edge_bending_stress,
            lamb,
            *w.of("F_cy B_br D_br C_br E", welded),
            F_b=symbol,
        )
    if rule == "one edge" and not stable:
        return w.run(curves.buckling_stress, lamb, *w.of("F_cy B_p D_p C_p E", welded), F=symbol)
    constants, cited = w.of("F_cy B_p D_p k_1 k_2 E", welded), "B.5.4.1" * (rule == "one edge")
    return w.run(curves.postbuckling_stress, lamb, *constants, cite=cited, F_c=symbol)


def stress(
    w: Piece, each: Stressed, across: bool, bending: Bending | None = None, stable: bool = True
) -> Value:
    """`stable` is false for a column that does not buckle about an axis of symmetry."""
    if each.is_uniform or not bending:
        share = max(w.share(across, [plate]) for plate in each.plates)
    else:
        share = max(w.share(across, [plate], bending.toward, 0.0) for plate in each.plates)
    stable = stable or each.rule not in ("one edge", "lipped")
    letter, cited = ("c", "Eq. B.5-4") if each.is_uniform else ("b", "Eq. B.5-13")

    def work(welded: bool, symbol: str) -> Value:
        return _stress(w, each, each.rule, welded, symbol, stable)

    key = "stress", each.element.number, each.rule, each.is_uniform or each.edges, share, stable
    return w.once(
        key, lambda: w.mixed(f"F_{letter}{each.element.number}", share, work, ADM.cite(cited))
    )


def elastic_stress(w: Piece, each: Stressed, symbol: str) -> Value:
    note, cited = f"Elastic buckling of the {each.element.name}", ADM.cite("Table B.5.1")
    if each.rule != "lipped":
        return w.let(
            symbol, "pi**2 * {E} / {x}**2", note, cited, Stress, E=E, x=slenderness(w, each)
        )
    free, held = (slenderness(w, each, rule) for rule in ("one edge", "both edges"))
    rho, cited = _effectiveness(w, each, False)[0], ONE_SOURCE.cite(cited.number)
    formula = "pi**2 * {E} * ((1 - {r}) / {u}**2 + {r} / {s}**2)"
    return w.let(symbol, formula, note, cited, Stress, E=E, r=rho, u=free, s=held)


def least_elastic_stress(w: Piece, among: Sequence[Stressed]) -> Value:
    return elastic_stress(
        w, least(among, lambda each: elastic_stress(w.quiet, each, "F_el")), "F_el"
    )


def _round_slenderness(w: Piece) -> Value:
    R_b, t = w.geometry.R_b, w.geometry.wall[1]
    if w.at and R_b / t >= 20:
        reason = "The rule for a round wall holds at a weld only for `R_b / t` under 20."
        raise OutOfRange(reason, ADM.cite("B.5.4.5"))
    return w.let(
        "lamb_t",
        "sqrt({R} / {t})",
        "Slenderness of the wall",
        ADM.cite("B.5.4.5"),
        Number,
        R=R_b,
        t=t,
    )


def round_elastic_stress(w: Piece) -> Value:
    return w.run(_round_elastic_stress, _round_slenderness(w), E)


def round_stress(w: Piece, across: bool, bending: Bending | None = None) -> Value:
    def work(welded: bool, symbol: str) -> Value:
        lamb = _round_slenderness(w)
        if bending:
            constants = w.of("B_tb D_tb C_tb B_t D_t C_t E", welded)
            return w.run(curves.round_bending_stress, lamb, *constants, F_b=symbol)
        return w.run(
            curves.round_wall_stress, lamb, *w.of("F_cy B_t D_t C_t E", welded), F_c=symbol
        )

    share = w.share(across, (), bending.toward, 0.0) if bending else w.share(across)
    symbol, cited = ("F_b1", "Eq. B.5-13") if bending else ("F_c1", "Eq. B.5-4")
    return w.once((symbol, share), lambda: w.mixed(symbol, share, work, ADM.cite(cited)))
