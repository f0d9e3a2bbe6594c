"""Webs: depth, shear, bending and crippling."""

from collections import Counter
from collections.abc import Sequence

from calcdoc.record import STATICS, Citation, Log, OutOfRange, Value
from calcdoc.sections.thin.webs import STEEP, Face, Web, bearing_webs, is_doubled, shear_webs, webs
from calcdoc.standards.cold_formed.effective import Bent
from calcdoc.standards.cold_formed.flexure import Bending
from calcdoc.standards.cold_formed.rules import as_value, work
from calcdoc.standards.cold_formed.stiffeners import Plates, geometric
from calcdoc.standards.demands import Bearing
from calcdoc.ties import greatest
from calcdoc.units import Angle, Area, Force, Length, Number, Stress, inch

DEEPEST = 150
LONGEST_SEAT = 24 * inch
"""A support is not expected to bear over more than this."""


def raised(log: Log, allowed: Value, transient: bool, cite: Citation) -> Value:
    """An allowable force or stress, a third higher under wind or earthquake."""
    if not transient:
        return allowed
    symbol, note = allowed.symbol, "Raised for wind or earthquake"
    return log.let(f"{symbol}_w", f"4 / 3 * {symbol}", [allowed], note, cite, allowed.kind)


class Webs:
    """The webs that carry load toward one face."""

    def __init__(self, plates: Plates, face: Face) -> None:
        self.plates, self.rules, self.cites = plates, plates.rules, plates.rules.cites
        self.section, self.face, self.every = plates.section, face, webs(plates.section, face)

    def _sizes(self, web: Web) -> tuple[Value, Value]:
        depths = list(dict.fromkeys(round(each.h, 9) for each in self.every))
        symbol = f"h_{depths.index(round(web.h, 9)) + 1}" if depths[1:] else "h"
        note = "Clear depth of web" + ("" if web.is_flat else ", across its folds")
        return geometric(symbol, web.h, Length, note), self.plates.t(web.flats[0])

    def _kinds(self, every: Sequence[Web]) -> list[tuple[Web, int]]:
        """One of each kind of web, and how many there are."""
        keys = [
            (w.ratio, w.t, round(w.sine, 6), round(w.radius, 9), self._paired(w)) for w in every
        ]
        return [(every[keys.index(key)], n) for key, n in Counter(keys).items()]

    def _paired(self, web: Web) -> bool:
        return is_doubled(self.section, web, self.face)

    def _summed(self, terms: Sequence[tuple[Web, int, str]]) -> tuple[str, list[Value]]:
        """A formula that adds a term over the webs, taking the upright part of a sloping one."""
        parts, angles = [], []
        for index, (web, count, term) in enumerate(terms, 1):
            if web.sine < 0.99999:
                symbol = f"phi_{index}" if terms[1:] else "phi"
                angles.append(geometric(symbol, web.slope, Angle, "Slope of web"))
                term += f" * sin({symbol})"
            parts.append(f"{count} * {term}" if count > 1 else term)
        return " + ".join(parts), angles

    def check_depth(self, log: Log) -> None:
        if web := greatest(self.every, key=lambda each: each.ratio, default=None):
            (h, t), cite = self._sizes(web), self.cites["web depth"]
            ratio = log.let("lamb_h", f"{h.symbol} / {t.symbol}", [h, t], "Web ratio", cite, Number)
            log.check("web-depth", "Web depth", ratio, DEEPEST, cite, is_limit=True)
        elif self.section.joints:
            reason = (
                "No one sheet runs between the flanges, so calcdoc cannot tell the web's depth."
            )
            log.not_checked("web-depth", "Web depth", reason, self.cites["web depth"])

    def shear(self, log: Log) -> tuple[Value, Value, Value]:
        """The webs' area, their stress as limited by buckling alone, and their allowable shear."""
        cite = self.cites["shear"]
        if not (sharing := shear_webs(self.section, self.face)):
            raise OutOfRange("The section has no flat web to carry this shear.", cite)
        kinds = self._kinds(sharing)
        sizes = [self._sizes(web) for web, _ in kinds]
        terms = [
            (*kind, f"{h.symbol} * {t.symbol}") for kind, (h, t) in zip(kinds, sizes, strict=True)
        ]
        formula, angles = self._summed(terms)
        using = [*angles, *(size for pair in sizes for size in pair)]
        A_w = log.let("A_w", formula, using, "Web area", cite, Area)
        web = greatest(
            self.every, key=lambda each: each.ratio * (2.11 if each.has_free_edge else 1)
        )
        h, t = self._sizes(web)
        if web.has_free_edge:
            # The rule is for a plate held at both edges, with k = 5.34; a free edge leaves 1.2.
            note, formula = (
                "Equivalent depth, as one edge is free",
                f"sqrt(5.34 / 1.2) * {h.symbol}",
            )
            h = log.let("h_e", formula, [h], note, "plate buckling", Length)
        buckling, allowed = self.rules.shear_stress(log, h, t)
        formula = f"{allowed.symbol} * A_w"
        return (
            A_w,
            buckling,
            log.let("V_a", formula, [allowed, A_w], "Allowable shear", cite, Force),
        )

    def _most_bent(self, bent: Bent, found: Bending) -> Web | None:
        neutral = bent.top - found.c
        narrowed = {flat for panel in found.compressed for flat in panel.flats}
        stressed = [w for w in self.every if w.high > neutral and not narrowed >= {*w.flats}]
        return greatest(stressed, key=lambda web: (web.high - neutral) * web.ratio**2, default=None)

    def buckling(self, log: Log, bent: Bent, found: Bending) -> Value | None:
        """The bending stress that the critical web may carry, if a web is in compression."""
        web = self._most_bent(bent, found)
        return work(log, self.rules.web_buckling, *self._sizes(web)) if web else None

    def bending(self, log: Log, bent: Bent, found: Bending, M: Value) -> Value:
        """The compression where that web meets its flange."""
        web = self._most_bent(bent, found)
        assert web
        arm, note = web.high - (bent.top - found.c), "Neutral axis to the web's junction"
        using = [M, geometric("c_w", arm, Length, note), found.I]
        formula = f"{M.symbol} * c_w / {found.I.symbol}"
        return log.let("f_bw", formula, using, "Compression in the web", STATICS, Stress)

    def crippling(self, log: Log, bearing: Bearing) -> Value:
        """The allowable concentrated force, on all the webs together."""
        cite, every = self.cites["crippling"], bearing_webs(self.section, self.face)
        if not every:
            raise OutOfRange("The rules cover flat webs that join the two outer flanges.", cite)
        if any(web.sine < STEEP or not web.is_flat for web in every):
            raise OutOfRange("The rules cover flat webs; these are folded, or under 45°.", cite)
        kinds, terms, forces = self._kinds(every), [], []
        at_end = self._at_end(log, bearing, self._sizes(greatest(every, key=lambda web: web.h))[0])
        for index, (web, count) in enumerate(kinds, 1):
            h, t = self._sizes(web)
            using = [length := as_value(bearing.length), h]
            formula = f"min({length.symbol}, {h.symbol})"
            N = log.let("N", formula, using, "Bearing length that counts", cite, Length)
            if self._paired(web):
                P = self.rules.restrained_crippling(log, N, t, at_end)
            else:
                R = geometric("R_i", web.radius, Length, "Inside radius")
                P = self.rules.crippling(log, N, h, t, self.plates.typed(R), at_end)
            forces.append(Value(f"P_{index}", P, Force, P.note, P.clause) if kinds[1:] else P)
            terms.append((web, count, forces[-1].symbol))
        formula, angles = self._summed(terms)
        if angles:
            log.assume("A sloping web cripples as an upright one does, under the force along it.")
        if formula == forces[0].symbol:
            return forces[0]
        return log.let("R_a", formula, [*forces, *angles], "Allowable, all webs", cite, Force)

    def _at_end(self, log: Log, bearing: Bearing, h: Value) -> bool:
        """By the clear distance to the end of the member, or to the bearing of its end support."""
        if not bearing.distance:
            return True
        a, N, cite = as_value(bearing.distance), as_value(bearing.length), self.cites["crippling"]
        seat, other = bearing.end_length, bearing.opposite
        using, clear = [a, N, h], f"{a.symbol} - {N.symbol} / 2"
        if (
            not bearing.is_reaction
            and other
            and abs(a - other.apart) - other.length / 2 <= 1.5 * h
            and not seat
        ):
            # The end support stands a little in from the end.
            note = "From the end support, center to center"
            using.append(geometric("a_s", min(other.apart, a), Length, note))
            using.append(Value("l_e", other.length or N, Length, "Bearing length of that support"))
            clear = f"a_s - {N.symbol} / 2 - l_e / 2"
        elif seat and not bearing.is_reaction:
            using.append(Value("l_e", seat, Length, "Bearing length of the end support"))
            clear += " - l_e / 2"
        elif not bearing.is_reaction:
            clear = f"{a.symbol} - {N.symbol}"
            if N < (most := 2 * (a - N / 2 - 1.5 * h)) < LONGEST_SEAT:
                length = log.display.text(most, Length, 3)
                log.assume(f"Any support at the nearer end bears over less than {length}.")
        verdicts = (
            "Near the end: the end rule applies",
            "Clear of the end: the interior rule applies",
        )
        return log.test(f"{clear} <= 1.5 * {h.symbol}", using, *verdicts, cite)
