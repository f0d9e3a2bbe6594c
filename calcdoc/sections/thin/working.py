"""Print a section's properties as the manuals set them out: an element table, then its sums."""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import Literal

from calcdoc.record import GEOMETRY, Log, Value
from calcdoc.sections.thin.elements import Element, Properties
from calcdoc.sections.thin.section import ThinSection
from calcdoc.units import Angle, Area, Inertia, Length, Modulus, Warping, Weight, pcf

Axis = Literal["x", "y"]
Row = tuple[str, Properties]

_FROM = {"x": ("y", "top"), "y": ("x", "left")}


def _table(
    log: Log, section: ThinSection, axis: Axis, caption: str, rows: Sequence[Row], centred: bool
) -> list[Value]:
    """Returns the sums of L, L y, L y² and I_0. Sheets of several thicknesses go by area."""
    (u, face), t, full = _FROM[axis], section.t or 1, section.properties
    size = "L" if section.t else "A"
    kinds = (Length, Area, Modulus) if section.t else (Area, Modulus, Inertia)
    body = []
    for _, part in rows:
        arm = section.box.top - part.y if axis == "x" else part.x - section.box.left
        arm = abs(part.y - full.y if axis == "x" else part.x - full.x) if centred else arm
        L, own = part.A / t, (part.I_x if axis == "x" else part.I_y) / t
        own = own if abs(own) > 1e-12 * abs(L) * section.depth**2 else 0.0
        arm = arm if arm > 1e-9 * section.depth else 0.0
        body.append((L, arm, L * arm, L * arm**2, own))
    L, _, first, second, own = map(sum, zip(*body, strict=True))
    columns = [
        (f"`{size}`", kinds[0]),
        (f"`{u}`", Length),
        (f"`{size} * {u}`", kinds[1]),
        (f"`{size} * {u}**2`", kinds[2]),
        ("Own `I`", kinds[2]),
    ]
    shown = [n for n in range(5) if n != 2 or not centred]
    lines = zip(
        [*(label for label, _ in rows), "Sum, Σ"],
        [*body, (L, None, first, second, own)],
        strict=True,
    )
    log.table(
        f"{caption}; `{u}` is from the {'centroid' if centred else face}",
        ["Element", *(columns[n] for n in shown)],
        [(label, *(cells[n] for n in shown)) for label, cells in lines],
        GEOMETRY,
        [len(rows)],
    )
    sums = [
        Value(f"Sigma_{size}", L, kinds[0], f"Sum of {columns[0][0]}", GEOMETRY),
        Value(f"Sigma_{size}{u}", first, kinds[1], f"Sum of {columns[2][0]}", GEOMETRY),
        Value(f"Sigma_{size}{u}{u}", second, kinds[2], f"Sum of {columns[3][0]}", GEOMETRY),
        Value("Sigma_I", own, kinds[2], "Sum of own `I`", GEOMETRY),
    ]
    log.tabled(*(value for n, value in enumerate(sums) if n != 1 or not centred))
    return sums


def tabulate(
    log: Log,
    section: ThinSection,
    axis: Axis,
    caption: str,
    rows: Sequence[Row],
    mark: str = "",
    centred: bool = False,
) -> tuple[Value, Value, Value]:
    """Print rows as an element table. Returns their area, centroid and second moment.

    The centroid is measured from the top for the x axis, and from the left for y. `mark` is added
    to the results' subscripts. A `centred` table is for a centroid known to be midway.
    """
    (u, face), t = _FROM[axis], section.t
    sums = _table(log, section, axis, caption, rows, centred)
    s0, s1, s2, s3 = (value.symbol for value in sums)
    scope = [*sums, thickness(t or 0)]
    if mark or axis == "y":
        A = Value("A", sums[0] * (t or 1), Area, "Area", GEOMETRY)
    else:
        A = log.let("A", f"{s0} * t" if t else s0, scope, "Area", GEOMETRY, Area)
    centre, note = (
        f"{u}_{mark or 'c'}",
        f"{'Neutral axis' if mark else 'Centroid'}, from the {face}",
    )
    if centred:
        half = (section.depth if axis == "x" else section.width) / 2
        c, formula = Value(centre, half, Length, note, GEOMETRY), f"{s2} + {s3}"
    else:
        c = log.let(centre, f"{s1} / {s0}", scope, note, GEOMETRY, Length)
        formula = f"{s2} + {s3} - {s0} * {centre}**2"
    formula = f"({formula}) * t" if t else formula
    note = f"{'Effective m' if mark else 'M'}oment of inertia about {axis}"
    return A, c, log.let(f"I_{axis}{mark}", formula, [*scope, c], note, GEOMETRY, Inertia)


def weight(section: ThinSection, density: float = 490 * pcf) -> Value:
    """Per unit length; of steel unless a unit weight is given."""
    return Value("w_s", float(f"{density * section.properties.A:.9e}"), Weight, "Weight", GEOMETRY)


def modulus_formula(I: Value, c: Value, size: Value) -> str:
    """The lesser section modulus, for a centroid `c` from one face."""
    if abs(2 * c / size - 1) < 1e-9:
        return f"2 * {I.symbol} / {size.symbol}"
    return f"{I.symbol} / max({c.symbol}, {size.symbol} - {c.symbol})"


def thickness(t: float) -> Value:
    return Value("t", t, Length, "Thickness")


def grouped(section: ThinSection, axis: Axis, origin: float | None = None) -> list[Row]:
    """One row for like elements at one level, or at one distance either side of `origin`."""
    groups: list[tuple[tuple[float, ...], list[Element]]] = []
    for element in section.elements:
        part, t = element.properties, element.t
        arm, own = (-part.y, part.I_x) if axis == "x" else (part.x, part.I_y)
        if origin is not None:
            arm = -abs((part.y if axis == "x" else part.x) - origin)
        key = (arm / t, part.A / t**2, own / t**4)
        for other, alike in groups:
            if math.dist(key, other) < 1e-4 and (alike[0].name, type(alike[0])) == (
                element.name,
                type(element),
            ):
                alike.append(element)
                break
        else:
            groups.append((key, [element]))
    groups.sort(key=lambda group: round(group[0][0], 3))
    return [(section.label(alike), alike[0].properties.times(len(alike))) for _, alike in groups]


def dimensions(section: ThinSection) -> list[Value]:
    """The dimensions as typed, or as the catalogue has them."""
    source = "catalog" if section.family else "input"
    return [Value(symbol, size, Length, note, source) for symbol, size, note in section.dimensions]


class Gross:
    """The full section's properties as `Value`s. `show` prints how they arise."""

    def __init__(self, section: ThinSection) -> None:
        self.section = section
        self.t = thickness(section.sheets[0].t)
        self.depth = Value("H", section.depth, Length, "Overall depth", GEOMETRY)
        for typed in dimensions(section):
            if typed.symbol in ("D", "D_o") and math.isclose(typed, section.depth):
                self.depth = typed
        self.width = Value("B_o", section.width, Length, "Overall width", GEOMETRY)
        self.I_xy = Value("I_xy", section.properties.I_xy, Inertia, "Product of inertia", GEOMETRY)

    def _about(self, log: Log, axis: Axis) -> tuple[Value, Value, Value, Value]:
        """Area, centroid, second moment and radius of gyration."""
        section, box, full = self.section, self.section.box, self.section.properties
        at, middle = (
            (full.y, box.top + box.bottom) if axis == "x" else (full.x, box.left + box.right)
        )
        centred = abs(at - middle / 2) < 1e-9 * section.depth
        rows = grouped(section, axis, at if centred else None)
        A, centre, I = tabulate(log, section, axis, f"Full section about {axis}", rows, "", centred)
        A = A if axis == "x" else self.A
        note = f"Radius of gyration about {axis}"
        return A, centre, I, log.let(f"r_{axis}", f"sqrt(I_{axis} / A)", [I, A], note, GEOMETRY)

    @cached_property
    def _x(self) -> tuple[Value, Value, Value, Value]:
        return self._about(Log(recording=False), "x")

    @cached_property
    def _y(self) -> tuple[Value, Value, Value, Value]:
        return self._about(Log(recording=False), "y")

    @property
    def A(self) -> Value:
        return self._x[0]

    @property
    def I_x(self) -> Value:
        return self._x[2]

    @property
    def I_y(self) -> Value:
        return self._y[2]

    @property
    def r_x(self) -> Value:
        return self._x[3]

    @property
    def r_y(self) -> Value:
        return self._y[3]

    def centroid(self, axis: Axis) -> Value:
        """From the top to the x axis, or from the left to the y axis."""
        return (self._x if axis == "x" else self._y)[1]

    def show_dimensions(self, log: Log) -> None:
        """The dimensions as typed."""
        log.show(*dimensions(self.section))
        if any(getattr(element, "square", False) for element in self.section.elements):
            log.assume("Corners are taken as square for the section's properties.")

    def show(self, log: Log, axes: str = "xy") -> None:
        """The element table about each of these axes. That about x gives the area."""
        if "x" in axes:
            self._about(log, "x")
        if "y" in axes:
            self._about(log, "y")

    def modulus(self, log: Log, axis: Axis) -> Value:
        """The lesser section modulus."""
        I, size = (self.I_x, self.depth) if axis == "x" else (self.I_y, self.width)
        c = self.centroid(axis)
        formula = modulus_formula(I, c, size)
        note = f"Section modulus about {axis}"
        return log.let(f"S_{axis}", formula, [I, size, c], note, GEOMETRY, Modulus)

    def least_radius(self, log: Log) -> Value:
        note = "Least radius of gyration"
        if not self.I_xy:
            return log.let("r_min", "min(r_x, r_y)", [self.r_x, self.r_y], note, GEOMETRY)
        I_2 = self.principal(log, "-")
        return log.let("r_min", "sqrt(I_2 / A)", [I_2, self.A], note, GEOMETRY)

    def principal(self, log: Log, sign: Literal["+", "-"]) -> Value:
        symbol, word = ("I_1", "Major") if sign == "+" else ("I_2", "Minor")
        formula = f"(I_x + I_y) / 2 {sign} sqrt(((I_x - I_y) / 2)**2 + I_xy**2)"
        scope = [self.I_x, self.I_y, self.I_xy]
        return log.let(symbol, formula, scope, f"{word} principal moment", GEOMETRY, Inertia)

    @property
    def angle(self) -> Value:
        note = "From x to the major axis, counterclockwise"
        return Value("theta", self.section.principal.angle, Angle, note, GEOMETRY)

    @cached_property
    def torsion(self) -> tuple[Value, Value, Value, Value]:
        """x_0, y_0, J and C_w, by thin-walled theory."""
        found, full, size = self.section.torsion, self.section.properties, self.section.depth

        def value(symbol: str, number: float, noise: float, kind: object, note: str) -> Value:
            return Value(
                symbol, number if abs(number) > 1e-7 * noise else 0.0, kind, note, GEOMETRY
            )

        return (
            value("x_0", found.x - full.x, size, Length, "Centroid to shear center, along x"),
            value("y_0", found.y - full.y, size, Length, "Centroid to shear center, along y"),
            value("J", found.J, 0, Inertia, "Torsion constant"),
            value("C_w", found.C_w, full.A * size**4, Warping, "Warping constant"),
        )
