"""G2 and G3: shear in webs without transverse stiffeners."""

import math
from collections import Counter
from math import pi, sqrt

from calcdoc.record import Log, OutOfRange, Value, clause
from calcdoc.record.expression import holds
from calcdoc.sections.thin.webs import Face, Web, shear_webs
from calcdoc.standards.aisi_s100_16 import holes, tubes
from calcdoc.standards.aisi_s100_16.basis import Basis, Strength, measured, once, work
from calcdoc.standards.aisi_s100_16.limits import DEEPEST
from calcdoc.standards.aisi_s100_16.materials import MU, E
from calcdoc.standards.aisi_s100_16.source import AISI, RATIONAL, Factors
from calcdoc.units import Angle, Force, Length, Number, Stress

FACTORS = Factors("v", 1.60, 0.95, AISI.cite("G2"))
_HELD = Value("k_v", 5.34, Number, "Shear buckling coefficient", AISI.cite("G2.3"))
_FREE = Value("k_v", 1.2, Number, "Shear buckling coefficient, one edge free", "plate buckling")


@clause(AISI, "G2.1")
def web_shear(h: Length, t: Length, k_v: Number, F_y: Stress, E: Stress, mu: Number) -> Force:
    """Shear strength of one web."""
    V_y = 0.6 * h * t * F_y  # Yield in shear [Eq. G2.1-5]
    V_cr = h * t * k_v * pi**2 * E / (12 * (1 - mu**2)) * (t / h) ** 2  # Elastic buckling [G2.3]
    lamb_v = sqrt(V_y / V_cr)  # Slenderness
    if lamb_v <= 0.815:  # The web yields
        V_n = V_y
    elif lamb_v <= 1.227:  # Inelastic buckling
        V_n = 0.815 * sqrt(V_cr * V_y)
    else:  # Elastic buckling
        V_n = V_cr
    return V_n


@clause(AISI, "G3")
def _at_hole(V_n: Force, h: Length, d_h: Length, t: Length) -> Force:
    """Shear strength at a punchout."""
    c_h = h / 2 - d_h / 2  # Web on each side of the hole [Eq. G3-3]
    if c_h >= 5 * t:  # Enough for the rule
        V_nh = min(c_h / (54 * t), 1) * V_n
    else:
        raise OutOfRange("Less than 5 thicknesses of web are left on each side of a punchout.")
    return V_nh


def flat_depth(web: Web) -> float:
    """Across any folds, which are not relied on to stiffen it."""
    return web.flats[0].length if web.is_flat else web.h - 2 * web.radius


@once
def strength(log: Log, basis: Basis, face: Face) -> Strength:
    """Toward the top for shear along y, or toward the right for shear along x."""
    symbol = "V_a" if face == "top" else "V_ax"
    if basis.is_pipe:
        V_a = basis.available(log, symbol, tubes.shear(log, basis), RATIONAL)
        return Strength(V_a, "round tube", RATIONAL.clause)
    if not (every := shear_webs(basis.piece, face)):
        raise OutOfRange("The section has no flat web to carry this shear.", AISI.cite("G2"))
    keys = [(round(flat_depth(w), 9), w.t, round(w.sine, 6), w.has_free_edge) for w in every]
    kinds, terms, using, by, cited = Counter(keys), [], [], FACTORS, AISI.cite("G2.1")
    for n, (key, count) in enumerate(kinds.items(), 1):
        web, tag = every[keys.index(key)], str(n) * (len(kinds) > 1)
        h = measured(f"h_{tag}".rstrip("_"), flat_depth(web), "Flat depth of the web")
        t = basis.t if math.isclose(web.t, basis.t) else measured(f"t_{n}", web.t, "Its thickness")
        V_n = work(
            log, web_shear, h, t, _FREE if web.has_free_edge else _HELD, basis.F_y, E, MU, tag=tag
        )
        if basis.holes and face == "top":
            holes.require_standard(basis, "G3")
            V_n, cited = work(log, _at_hole, V_n, h, basis.holes.d_h, t), AISI.cite("G3")
        if web.has_free_edge or not web.is_flat or not holds(h / t, "<=", DEEPEST):
            by = RATIONAL
        using.append(V_n)
        terms.append(f"{count} * " * (count > 1) + V_n.symbol)
        if web.sine < 0.99999:
            using.append(measured(f"theta_w{tag}", web.slope, "Slope of the web", Angle))
            terms[-1] += f" * sin({using[-1].symbol})"
    if terms != [V_n.symbol]:
        V_n = log.let("V_ns", " + ".join(terms), using, "All the webs", cited, Force)
    return Strength(
        basis.available(log, symbol, V_n, by), "at a punchout" * (cited.number == "G3"), cited
    )
