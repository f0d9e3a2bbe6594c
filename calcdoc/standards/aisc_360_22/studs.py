"""I3.2c and I8: headed studs, where they can stand, and what they carry."""

from collections import Counter
from collections.abc import Sequence
from math import ceil, floor, pi, sqrt

from calcdoc.record import Log, OutOfRange, Value, clause
from calcdoc.sections.rolled import RolledShape
from calcdoc.standards.aisc_360_22.basis import valued
from calcdoc.standards.aisc_360_22.source import AISC, ONE_SOURCE, resting_on
from calcdoc.standards.demands import Sagging
from calcdoc.standards.slab import Floor, Zone, concrete_modulus
from calcdoc.ties import greatest, least
from calcdoc.units import Area, Force, Length, Number, Span, Stress, inch

_SLACK = 1e-6
_ROWS = {1: "alone", 2: "in pairs", 3: "in threes"}


@clause(AISC, "I8.2a")
def _stud_area(d_sa: Length) -> Area:
    """Area of a stud."""
    A_sa = pi * d_sa**2 / 4
    return A_sa


@clause(AISC, "Eq. I8-1")
def _stud_strength(
    A_sa: Area, f_c: Stress, E_c: Stress, R_g: Number, R_p: Number, F_usa: Stress
) -> Force:
    """Strength of one stud."""
    Q_n = min(0.5 * A_sa * sqrt(f_c * E_c), R_g * R_p * A_sa * F_usa)
    return Q_n


@clause(AISC, "I3.2c")
def _deck_limits(h_r: Length, w_r: Length, t_s: Length, d_sa: Length, l_sa: Length) -> None:
    if h_r <= 3 * inch and w_r >= 2 * inch and t_s - h_r >= 2 * inch:  # The deck is in range
        pass
    else:  # The deck is out of range
        raise OutOfRange(
            "Ribs must be at most 3 in high and at least 2 in wide, under at least 2 in of slab."
        )
    if d_sa <= 0.75 * inch and l_sa >= h_r + 1.5 * inch:  # The studs suit the deck
        pass
    else:  # The studs do not suit the deck
        raise OutOfRange("Studs in deck must be at most 3/4 in thick, and stand 1 1/2 in above it.")


@clause(AISC, "I8.1, I8.2")
def _stud_limits(d_sa: Length, l_sa: Length, t_s: Length) -> None:
    if d_sa <= 1 * inch and 4 * d_sa <= l_sa <= t_s - 0.5 * inch:  # The studs suit the slab
        pass
    else:  # The studs do not suit the slab
        raise OutOfRange(
            "Studs must be at most 1 in thick and at least four diameters long, under 1/2 in of "
            "cover."
        )


@clause(AISC, "I8.2d")
def _greatest_spacing(t_s: Length) -> Length:
    """Greatest spacing of studs."""
    s_max = min(8 * t_s, 36 * inch)
    return s_max


class Anchors:
    """The studs of one section. They stand in rows, with the fuller rows spread evenly."""

    def __init__(self, shape: RolledShape, floor: Floor) -> None:
        self.shape, self.floor, self.ribs = shape, floor, floor.topping.ribs
        self.slab, studs = floor.topping.slab.values(), floor.topping.studs
        self.d_sa = Value("d_sa", studs.diameter, Length, "Stud diameter")
        shortest = max(4 * self.d_sa, self.slab.get("h_r", 0) + 1.5 * inch)
        self.l_sa = Value("l_sa", studs.length or shortest, Length, "Stud length")
        self.F_usa = Value("F_usa", studs.Fu, Stress, "Stud tensile strength")
        self.across = self.ribs == "across"
        self.pitch = self.slab["s_r"] if self.across else 6 * self.d_sa
        self.is_narrow = self.ribs == "along" and self.slab["w_r"] < 1.499999 * self.slab["h_r"]
        self.per_row = max(n for n in range(1, studs.per_row + 1) if self._fit_side_by_side(n))
        self._strengths: dict[int, Value] = {}

    def _fit_side_by_side(self, count: int) -> bool:
        """Four diameters apart and one from the flange's edges, where they are not over the web."""
        d, gaps = self.d_sa, 4 * self.d_sa * (count - 1)
        in_rib = self.ribs != "along" or self.slab["w_r"] + _SLACK >= 2 * inch + gaps
        on_flange = d <= 2.5 * self.shape["t_f"] + _SLACK and self.shape["b_f"] >= gaps + 2 * d
        return count == 1 or (in_rib and on_flange and not self.is_narrow)

    def _places(self, zone: Zone) -> int:
        """The rows that fit. A zone that is a whole span has the same number in each half."""
        places = floor(zone.length / self.pitch + _SLACK)
        is_span = any(abs(zone.length - span) < _SLACK for span in self.floor.spans)
        return max(places - places % 2 * is_span, 1)

    def spacing(self, zone: Zone, count: int) -> float:
        """The widest. Across ribs it is a whole number of them."""
        even = zone.length / min(count, self._places(zone))
        if self.across and count >= self._places(zone):
            return self.pitch
        return self.pitch * ceil(even / self.pitch - _SLACK) if self.across else even

    def counts(self, zone: Zone) -> range:
        """From the fewest that are close enough together to the most that fit."""
        widest, most = _greatest_spacing(self.slab["t_s"]), self._places(zone) * self.per_row
        close = (n for n in range(1, most) if self.spacing(zone, n) <= widest + _SLACK)
        return range(next(close, most), most + 1)

    def _within(self, counts: Sequence[int], start: float, end: float) -> Counter[int]:
        """The studs of whole rows between two places, by the number in their row."""
        found = Counter[int]()
        for zone, count in zip(self.floor.zones, counts, strict=True):
            share = max(min(end, zone.end) - max(start, zone.start), 0) / zone.length
            rows = min(count, self._places(zone))
            size, fuller = divmod(min(count, rows * self.per_row), rows)
            rows, fuller = floor(rows * share + _SLACK), floor(fuller * share + _SLACK)
            found.update({size: size * (rows - fuller), size + 1: (size + 1) * fuller})
        return +found

    def _one(self, log: Log, in_row: int) -> Value:
        if in_row in self._strengths and not log.recording:
            return self._strengths[in_row]
        group = {1: 1.0, 2: 0.85, 3: 0.7}[in_row] if self.across else 0.85 if self.is_narrow else 1
        source = ONE_SOURCE if self.ribs == "along" or in_row > 2 else AISC
        mark, cited = str(in_row) * (in_row > 1), source.cite("I8.2a")
        where = f"ribs {self.ribs}" if self.ribs else "no deck"
        how = f"studs {_ROWS[in_row]} in a rib" if self.across else where
        R_g = Value(f"R_g{mark}", group, Number, f"Group factor, {how}", cited)
        where += ", weak position" * self.across
        R_p = Value("R_p", 0.6 if self.across else 0.75, Number, f"Position factor, {where}", cited)
        f_c = self.slab["f_c"]
        E_c = log.run(concrete_modulus, self.slab["w_c"], f_c)
        strength = _stud_strength.named(Q_n=f"Q_n{mark}").citing(source.cite("Eq. I8-1"))
        Q_n = log.run(strength, log.run(_stud_area, self.d_sa), f_c, E_c, R_g, R_p, self.F_usa)
        self._strengths[in_row] = valued(Q_n)
        return self._strengths[in_row]

    def weaker_side(self, log: Log, counts: Sequence[int], at: Sagging) -> Counter[int]:
        """The studs between a place and zero moment."""
        sides = [self._within(counts, at.start, at.x), self._within(counts, at.x, at.end)]
        if not self.across:
            sides = [+Counter({1: side.total()}) for side in sides]
        trial = log.trial()
        return least(sides, lambda side: sum(n * self._one(trial, k) for k, n in side.items()))

    def strength(self, log: Log, counts: Sequence[int], at: Sagging) -> Value | None:
        """Of the studs that can work for the moment at a place, if there are any."""
        terms = []
        for in_row, count in sorted(self.weaker_side(log, counts, at).items()):
            where = log.display.text(at.x, Span) if log.recording else ""
            note = f"Studs{f' {_ROWS[in_row]}' * self.across}, from {where} to zero moment"
            n = Value(f"n_{in_row}", count, Number, note, AISC.cite("I8.2c"))
            terms.append((n, self._one(log, in_row)))
        if not terms:
            return None
        formula = " + ".join(f"{n.symbol} * {Q_n.symbol}" for n, Q_n in terms)
        using = [value for term in terms for value in term]
        cited = resting_on(AISC.cite("I3.2d"), *using)
        return log.let("Q_sum", formula, using, "Strength of those studs", cited, Force)

    def require_in_range(self, log: Log) -> None:
        slab = self.slab
        if self.ribs:
            log.run(_deck_limits, slab["h_r"], slab["w_r"], slab["t_s"], self.d_sa, self.l_sa)
        log.run(_stud_limits, self.d_sa, self.l_sa, slab["t_s"])

    def check_layout(self, log: Log, counts: Sequence[int]) -> None:
        zones = list(zip(self.floor.zones, counts, strict=True))
        widest = max(self.spacing(*each) for each in zones)
        s = Value("s_sa", widest, Length, "Widest spacing of studs", "geometry")
        s_max = valued(log.run(_greatest_spacing, self.slab["t_s"]))
        log.check("stud-spacing", "Stud spacing", s, s_max, s_max.clause, is_limit=True)
        zone, count = greatest(zones, lambda each: each[1] / self._places(each[0]))
        if count > (most := self._places(zone) * self.per_row):
            n = Value("n", count, Number, "Studs in the most crowded length")
            fit = Value(
                "n_max", most, Number, f"Studs that fit, {self.per_row} in a row", "geometry"
            )
            log.show(n, fit)
            log.check("stud-room", "Room for the studs", n, fit, AISC.cite("I8.2d"), is_limit=True)

    def specify(self, log: Log, counts: Sequence[int]) -> None:
        """Tell the engineer what to put on the drawings."""
        text, lengths = log.display.text, []
        for zone, count in zip(self.floor.zones, counts, strict=True):
            rows = min(count, self._places(zone))
            where = f"from {log.display.number(zone.start, Span)} to {text(zone.end, Span)}"
            how = f" in {rows} {'ribs' if self.across else 'rows'}" * (rows < count)
            lengths.append(f"{count}{how} {where}")
        over_web = " Weld them over the web (I8.1)." * (self.d_sa > 2.5 * self.shape["t_f"])
        log.require(
            f"Provide {text(self.d_sa, Length)} studs, {text(self.l_sa, Length)} long after "
            f"welding, evenly spread: {'; '.join(lengths)}.{over_web}"
        )
        anchored = ", and fasten the deck at 18 in or less (I3.2c)" * bool(self.ribs)
        log.require(f"Keep the studs' distances from the slab's edges (I8.2d){anchored}.")
