"""The external pressures of ASCE 7 Fig. 27.3-1 on a building's walls and roof."""

from typing import NamedTuple

from calcdoc.calculations.loads.velocity import directed
from calcdoc.calculations.loads.working import Work, at_most
from calcdoc.record import GEOMETRY, Value
from calcdoc.units import AreaLoad, Number, Span, deg

_RATIOS = (0.25, 0.5, 1)
_SLOPES = (10, 15, 20, 25, 30, 35, 45, 60, 80)
_LEAST = (
    (-0.7, -0.5, -0.3, -0.2, -0.2, 0, 0, 0, 0),
    (-0.9, -0.7, -0.4, -0.3, -0.2, -0.2, 0, 0, 0),
    (-1.3, -1.0, -0.7, -0.5, -0.3, -0.2, 0, 0, 0),
)
_MOST = (
    (-0.18, 0, 0.2, 0.3, 0.3, 0.4, 0.4, 0.6, 0.8),
    (-0.18, -0.18, 0, 0.2, 0.2, 0.3, 0.4, 0.6, 0.8),
    (-0.18, -0.18, -0.18, 0, 0.2, 0.2, 0.3, 0.6, 0.8),
)
_LEEWARD = ((-0.3, -0.5, -0.6), (-0.5, -0.5, -0.6), (-0.7, -0.6, -0.6))
_STRIPS = (
    (0.0, "0 to h/2", (-0.9, -1.3)),
    (0.5, "h/2 to h", (-0.9, -0.7)),
    (1.0, "h to 2h", (-0.5, -0.7)),
    (2.0, "beyond 2h", (-0.3, -0.7)),
)


class Face(NamedTuple):
    name: str
    C_p: Value
    p: Value


class Surfaces:
    def __init__(self, work: Work, h: Value, q_h: Value, G: Value) -> None:
        self.work, self.h, self.q_h, self.G = work, h, q_h, G
        self.cited = work.cite("Fig. 27.3-1")

    def face(self, name: str, mark: str, C_p: Value, q: Value | None = None) -> Face:
        velocity, using = directed(self.work, q or self.q_h)
        formula, cited = f"{velocity} * G * {C_p.symbol}", self.work.cite("Eq. 27.3-1")
        p = self.work.log.let(f"p_{mark}", formula, [*using, self.G, C_p], name, cited, AreaLoad)
        return Face(name, C_p, p)

    def fixed(self, name: str, mark: str, size: float, q: Value | None = None) -> Face:
        """`name` up to its first comma says what the coefficient is for."""
        note = f"Coefficient: {name.partition(',')[0].lower()}"
        return self.face(name, mark, Value("C_p", size, Number, note, self.cited), q)

    def leeward(self, axis: str, L: Value, B: Value) -> Face:
        ratio = self.work.log.let("r_B", "L / B", [L, B], "Depth to width", GEOMETRY, Number)
        note = "Coefficient: leeward wall"
        C_p = self.work.between("C_pl", ratio, (1, 2, 4), (-0.5, -0.3, -0.2), note, self.cited)
        return self.face("Leeward wall", f"leeward_{axis}", C_p)

    def roof(self, axis: str, L: Value, theta: Value | None) -> list[Face]:
        """`theta` is None along the ridge. A pitched roof gives windward twice, then leeward."""
        work, h = self.work, self.h
        ratio = work.log.let("r_h", "h / L", [h, L], "Height to depth", GEOMETRY, Number)
        if theta is None or not at_most(10 * deg, theta):
            found = []
            for n, (start, words, sizes) in enumerate(_STRIPS, 1):
                if start * h < L:
                    note = f"Coefficient: roof, {words} from the windward edge"
                    C_p = work.between(f"C_p{n}", ratio, (0.5, 1), sizes, note, self.cited)
                    found.append(self.face(f"Roof, {words}", f"roof{n}_{axis}", C_p))
            return [*found, self.fixed("Roof at its least suction", f"roof0_{axis}", -0.18)]

        def read(on: Work, symbol: str, table: tuple[tuple[float, ...], ...], name: str) -> Value:
            slopes, note = _SLOPES[: len(table[0])], f"Coefficient: {name.lower()}"
            return on.grid(symbol, theta, slopes, ratio, _RATIOS, table, note, self.cited, "deg")

        # Only values of one sign are interpolated.
        pressing = tuple(tuple(max(each, 0.0) for each in row) for row in _MOST)
        is_pressed = read(Work(work.log.trial(), work.site), "C", pressing, "") > 0
        return [
            self.face(name, f"{mark}_{axis}", read(work, symbol, table, name))
            for name, mark, symbol, table in (
                ("Windward roof, least", "roof1", "C_p1", _LEAST),
                ("Windward roof, most", "roof2", "C_p2", pressing if is_pressed else _MOST),
                ("Leeward roof", "roof3", "C_p3", _LEEWARD),
            )
        ]


def plan_sizes(axis: str, plan: tuple[float, float]) -> tuple[Value, Value]:
    along, across = plan if axis == "x" else plan[::-1]
    return Value("L", along, Span, "Along the wind"), Value("B", across, Span, "Across the wind")
