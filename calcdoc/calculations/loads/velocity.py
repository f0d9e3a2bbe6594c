"""ASCE 7 chapter 26: the velocity pressure at a height, and the pressure inside a building."""

from math import exp
from typing import Annotated, Literal

from calcdoc.calculations.loads.kinds import WindSpeed
from calcdoc.calculations.loads.working import ASCE, Work
from calcdoc.inputs import choice
from calcdoc.record import Value, clause
from calcdoc.units import AreaLoad, Number, Span, ft, psf, unit

mph = unit("mph")

Enclosure = Annotated[Literal["enclosed", "partially-enclosed", "partially-open", "open"], choice]
_INTERNAL = {"enclosed": 0.18, "partially-enclosed": 0.55, "partially-open": 0.18, "open": 0.0}
_PROFILES = {
    True: {"B": (7.5, 3280), "C": (9.8, 2460), "D": (11.5, 1935)},
    False: {"B": (7.0, 1200), "C": (9.5, 900), "D": (11.5, 700)},
}
_HEIGHTS = (15, 20, 25, 30, 40, 50, 60, 70, 80, 90, 100, 120, 140, 160, 180, 200)
_D = (103, 108, 112, 116, 122, 127, 131, 134, 138, 140, 143, 148, 152, 155, 158, 161)
_HUNDREDTHS = {
    (True, "B"): (57, 62, 66, 70, 74, 79, 83, 86, 90, 92, 95, 100, 104, 108, 111, 114),
    (False, "B"): (57, 62, 66, 70, 76, 81, 85, 89, 93, 96, 99, 104, 109, 113, 117, 120),
    (True, "C"): (85, 90, 94, 98, 104, 109, 113, 117, 121, 124, 126, 131, 134, 139, 141, 144),
    (False, "C"): (85, 90, 94, 98, 104, 109, 113, 117, 121, 124, 126, 131, 136, 139, 143, 146),
    (True, "D"): _D,
    (False, "D"): _D,
}
_HILLS = {
    "ridge": ((1.30, 1.45, 1.55), 3.0, 1.5),
    "escarpment": ((0.75, 0.85, 0.95), 2.5, 4.0),
    "hill": ((0.95, 1.05, 1.15), 4.0, 1.5),
}
"""The speed-up in exposures B, C and D, the decay with height, and that downwind."""


@clause(ASCE, "Table 26.10-1")
def _exposure_22(z: Span, z_g: Span, alpha: Number) -> Number:
    """Exposure coefficient, by the formula."""
    K_z: Number = 2.41 * (max(z, 15 * ft) / z_g) ** (2 / alpha)
    return K_z


@clause(ASCE, "Table 26.10-1")
def _exposure_16(z: Span, z_g: Span, alpha: Number) -> Number:
    """Exposure coefficient, by the formula."""
    K_z: Number = 2.01 * (max(z, 15 * ft) / z_g) ** (2 / alpha)
    return K_z


@clause(ASCE, "Table 26.9-1")
def _elevation(z_e: Span) -> Number:
    """Ground elevation factor."""
    K_e = exp(-0.0000362 * z_e / ft)
    return K_e


@clause(ASCE, "Fig. 26.8-1")
def _hill(k: Number, H: Span, L_h: Span, x: Span, mu: Number) -> tuple[Span, Number, Number]:
    L_e = max(L_h, 2 * H)  # Half-length, for a slope of at most 0.5
    K_1 = k * H / L_e  # For the shape
    K_2 = max(1 - abs(x) / (mu * L_e), 0)  # For the distance from the crest
    return L_e, K_1, K_2


@clause(ASCE, "Eq. 26.8-1")
def _topographic(K_1: Number, K_2: Number, gamma: Number, z: Span, L_e: Span) -> Number:
    """Topographic factor."""
    K_zt = (1 + K_1 * K_2 * exp(-gamma * z / L_e)) ** 2
    return K_zt


@clause(ASCE, "Eq. 26.10-1")
def _pressure_22(K_z: Number, K_zt: Number, K_e: Number, V: WindSpeed) -> AreaLoad:
    """Velocity pressure."""
    q_z = 0.00256 * psf * K_z * K_zt * K_e * (V / mph) ** 2
    return q_z


@clause(ASCE, "Eq. 26.10-1")
def _pressure_16(K_z: Number, K_zt: Number, K_d: Number, K_e: Number, V: WindSpeed) -> AreaLoad:
    """Velocity pressure."""
    q_z = 0.00256 * psf * K_z * K_zt * K_d * K_e * (V / mph) ** 2
    return q_z


def directionality(work: Work) -> Value:
    return Value("K_d", 0.85, Number, "Directionality factor", work.cite("Table 26.6-1"))


def directed(work: Work, q: Value) -> tuple[str, list[Value]]:
    """A velocity pressure in a formula, with the directionality factor that 7-22 leaves out."""
    return (f"{q.symbol} * K_d", [q, directionality(work)]) if work.is_22 else (q.symbol, [q])


def internal(work: Work, enclosure: str) -> Value:
    note = f"Internal pressure coefficient, either sign: {enclosure.replace('-', ' ')}"
    return Value("GC_pi", _INTERNAL[enclosure], Number, note, work.cite("Table 26.13-1"))


class Velocity:
    """The site's wind. Making one prints what holds at every height."""

    def __init__(self, work: Work) -> None:
        self.work, log = work, work.log
        self.wind = wind = work.hazard(work.site.wind, "wind")
        log.heading("Velocity pressure")
        note = f"Basic wind speed, risk category {work.site.risk_category}"
        self.V = log.given("V", wind.speed, WindSpeed, note, "site")
        log.show(directionality(work))
        if wind.elevation is None:
            note = "Ground elevation factor"
            self.K_e = log.given("K_e", 1, Number, note, work.cite("26.9"))
        else:
            z_e = Value("z_e", wind.elevation, Span, "Ground elevation", "site")
            self.K_e = work.run(_elevation, z_e)
        self.hill: tuple[Value, ...] = ()
        if hill := wind.topography:
            speed_ups, decay, downwind = _HILLS[hill.shape]
            cited, mu = work.cite("Fig. 26.8-1"), downwind if hill.distance > 0 else 1.5
            k = speed_ups["BCD".index(wind.exposure)]
            L_e, K_1, K_2 = work.run(
                _hill,
                Value("k", k, Number, f"Speed-up: {hill.shape}, exposure {wind.exposure}", cited),
                Value("H", hill.height, Span, f"Height of the {hill.shape}", "site"),
                Value("L_h", hill.half_length, Span, "Crest to half height, upwind", "site"),
                Value("x", hill.distance, Span, "Downwind from the crest", "site"),
                Value("mu", mu, Number, "Decay with distance", cited),
            )
            self.hill = K_1, K_2, Value("gamma", decay, Number, "Decay with height", cited), L_e
        elif not wind.K_zt:
            log.assume("No hill, ridge or escarpment speeds up the wind at the site.", common=True)

    def at(self, z: Value, mark: str) -> Value:
        """`q_h` at the roof, `q_p` at a parapet's top, or another."""
        work, log, wind = self.work, self.work.log, self.wind
        symbol, cited = f"K_{mark}", work.cite("Table 26.10-1")
        if wind.K_z == "table" and z <= 200.001 * ft:
            row = [each / 100 for each in _HUNDREDTHS[work.is_22, wind.exposure]]
            note = f"Exposure coefficient, from the table for exposure {wind.exposure}"
            log.show(z)
            K_z = work.between(symbol, z, _HEIGHTS, row, note, cited, "ft")
        else:
            power, top = _PROFILES[work.is_22][wind.exposure]
            cited, of = work.cite("Table 26.11-1"), f", exposure {wind.exposure}"
            z_g = Value("z_g", top * ft, Span, f"Gradient height{of}", cited)
            alpha = Value("alpha", power, Number, f"Power law exponent{of}", cited)
            formula = _exposure_22 if work.is_22 else _exposure_16
            K_z = work.run(formula.named(K_z=symbol), z, z_g, alpha)
        if self.hill:
            K_1, K_2, gamma, L_e = self.hill
            K_zt = work.run(_topographic, K_1, K_2, gamma, z, L_e)
        else:
            by = "site" if wind.K_zt else work.cite("26.8")
            K_zt = Value("K_zt", wind.K_zt or 1, Number, "Topographic factor", by)
        name, K_d = f"q_{mark}", directionality(work)
        q: Value = (
            work.run(_pressure_22.named(q_z=name), K_z, K_zt, self.K_e, self.V)
            if work.is_22
            else work.run(_pressure_16.named(q_z=name), K_z, K_zt, K_d, self.K_e, self.V)
        )
        for each in {"h": (K_z, K_zt, self.K_e, q), "p": (q,)}.get(mark, ()):
            log.publish(each)
        return q

    def tornado(self) -> None:
        """Chapter 32 asks for no design below a tornado speed of 60 mph."""
        work, speed = self.work, self.wind.tornado
        applies = work.is_22 and work.site.risk_category in ("III", "IV")
        if applies and (speed is None or speed >= 60 * mph * (1 - 1e-9)):
            reason = "Risk categories III and IV may need them, and they are not calculated."
            if speed is None:
                reason += " Give the site's 'tornado' speed: 0 mph outside the prone region."
            work.log.not_checked("tornado", "Tornado loads", reason, work.cite("32.1"))
