"""Web stiffeners: 4.5 and 4.6."""

from collections.abc import Collection
from math import pi

from calcdoc.record import STATICS, Log, OutOfRange, Value, clause
from calcdoc.standards.aa_1967.geometry import Geometry
from calcdoc.standards.aa_1967.options import Options, Stiffener
from calcdoc.standards.aa_1967.source import AA
from calcdoc.standards.aa_1967.working import Working
from calcdoc.standards.aluminum.geometry import Element
from calcdoc.standards.demands import Forces, LimitState, Member
from calcdoc.units import Area, Force, Inertia, Length, Number, Stress, ksi


@clause(AA, "4.5")
def horizontal_stiffener_inertia(
    alpha: Number, f: Stress, t: Length, h: Length, A_h: Area, s: Length
) -> Inertia:
    """Required of the horizontal stiffener."""
    I_h = 2 * alpha * f * t * h**3 * ((1 + 6 * A_h / (h * t)) * (s / h) ** 2 + 0.4) / (1e6 * ksi)
    return I_h


@clause(AA, "4.6")
def vertical_stiffener_inertia(n_a: Number, V: Force, h: Length, s: Length) -> Inertia:
    """Required against shear buckling."""
    if s / h <= 0.4:  # Closely spaced
        I_s = n_a * V * h**2 / (22_400 * ksi) * (s / h)
    else:  # Widely spaced
        I_s = n_a * V * h**2 / (140_000 * ksi) * (h / s)
    return I_s


@clause(AA, "4.6")
def bearing_stiffener_inertia(I_s: Inertia, P: Force, h: Length, n_u: Number, E: Stress) -> Inertia:
    """Required of the bearing stiffener."""
    I_b = I_s + P * h**2 * n_u / (pi**2 * E)
    return I_b


def stiffened_web(geometry: Geometry) -> Element | None:
    """The one upright web between flanges that stiffeners can be put on."""
    webs = [p for p in geometry.section.plates or () if p.name == "web"]
    if len(webs) != 1 or webs[0].slope((0, 1)) < 1:
        return None
    return next(element for element in geometry.elements if element.name == "web")


class Bar:
    """A stiffener's sizes, under symbols that end in `tag`."""

    def __init__(self, w: Working, spec: Stiffener, tag: str, name: str) -> None:
        web = stiffened_web(w.geometry)
        assert web
        self.w, self.web, self.sides, self.tag, self.name = w, web, spec.sides, tag, name
        self.b = Value(f"b_{tag}", spec.width, Length, f"{name.capitalize()} stiffener, width")
        self.t = Value(f"t_{tag}", spec.thickness, Length, "Its thickness")

    def check(self, log: Log, required: float, clause: str) -> None:
        formula, note = "t * b**3 / 3", "Provided, about the web's face"
        if self.sides == 2:
            formula, note = "t * ((2 * b + t_w)**3 - t_w**3) / 12", "Provided, about the web"
        using = {"b": self.b, "t": self.t, "t_w": self.web.t}
        I = self.w.let(f"I_{self.tag}p", formula, note, AA.cite(clause), **using)
        title = f"{self.name.capitalize()} stiffener"
        log.check(f"stiffener-{self.name}", title, required, I, AA.cite(clause))

    def check_thickness(self, log: Log) -> None:
        least = self.w.let("t_min", "b / 12", "Least thickness", AA.cite("4.6"), b=self.b)
        title = f"Thickness of {self.name} stiffener"
        log.check("stiffener-thickness", title, least, self.t, AA.cite("4.6"), is_limit=True)


def _spacing(w: Working) -> Value:
    spacing = w.options.stiffeners and w.options.stiffeners.spacing
    return Value("s", spacing or 0, Length, "Stiffener spacing")


def spacing_within(options: Options, member: Member) -> float | None:
    """Of the vertical stiffeners, if there is room in the member for a panel between two."""
    spacing = options.stiffeners.spacing if options.stiffeners else None
    return spacing if spacing and spacing <= member.length * (1 + 1e-6) else None


def check_vertical(log: Log, w: Working, member: Member, V: Value) -> None:
    spec = w.options.stiffeners and w.options.stiffeners.vertical
    if spec and spacing_within(w.options, member):
        log.require("Run the vertical stiffeners from flange to flange, fastened to the web (4.6).")
        bar = Bar(w, spec, "v", "vertical")
        bar.check(
            log,
            w.log.run(vertical_stiffener_inertia, w.stresses["n_a"], V, bar.web.b, _spacing(w)),
            "4.6",
        )
        bar.check_thickness(log)


def check_horizontal(log: Log, w: Working, M: Value, hogging: bool) -> None:
    spec = w.options.stiffeners and w.options.stiffeners.horizontal
    if not spec or spec.near == ("top" if hogging else "bottom"):
        return
    log.require(
        "Fasten the horizontal stiffener 0.4 of the way from the flange to the neutral axis (4.5)."
    )
    bar, cited = Bar(w, spec, "h", "horizontal"), AA.cite("4.5")
    h, t, I = bar.web.b, bar.web.t, w.geometry.I["x"]
    f = w.let("f", "M * h / (2 * I)", "Stress at the toe of the flange", STATICS, M=M, h=h, I=I)
    A_h = w.let("A_h", "2 * " * (spec.sides - 1) + "b * t", "Its area", cited, b=bar.b, t=bar.t)
    sides = ("One side", 3.5) if spec.sides == 1 else ("Both sides", 1.0)
    alpha = Value("alpha", sides[1], Number, f"{sides[0]} of the web", cited)
    bar.check(log, w.log.run(horizontal_stiffener_inertia, alpha, f, t, h, A_h, _spacing(w)), "4.5")


def check_layout(
    log: Log, options: Options, member: Member, states: Collection[LimitState]
) -> None:
    """Stiffeners that are given must stand in the member, and have something to do."""
    if options.stiffeners and options.stiffeners.spacing and not spacing_within(options, member):
        reason = (
            "Their spacing is more than the member's length, so none lies within it and the web "
            "is taken as unstiffened in shear. Correct 'spacing', or leave the stiffeners out."
        )
        log.not_checked("stiffener-vertical", "Vertical stiffener", reason, AA.cite("4.6"))
    if options.stiffeners and options.stiffeners.bearing and "bearing" not in states:
        reason = "No force is given a bearing, so nothing loads these stiffeners. Give 'bearing'."
        log.not_checked("stiffener-bearing", "Bearing stiffener", reason, AA.cite("4.6"))


def check_bearing(log: Log, w: Working, forces: Forces, V_a: Value | None) -> None:
    """`V_a` is the stiffened web's allowable shear, which bounds the shear beside the load."""
    spec = w.options.stiffeners and w.options.stiffeners.bearing
    if not spec or not forces.bearing:
        raise OutOfRange(
            "This edition has no rule for the crippling of an unstiffened web. Give bearing "
            "stiffeners, or show the web's strength by test.",
            AA.cite("4.6"),
        )
    if forces.bearing.face in ("left", "right"):
        raise OutOfRange(
            "The force presses on the side of the section, where the web's stiffeners do not "
            "carry it, and this edition has no rule for it.",
            AA.cite("4.6"),
        )
    log.require(
        "Fit the bearing stiffeners tightly against the loaded flange, over the bearing, and "
        "fasten them to the web for the whole load (4.6)."
    )
    bar, P = Bar(w, spec, "b", "bearing"), w.load(forces, forces.bearing.force)
    h, stresses, cited = bar.web.b, w.stresses, AA.cite("4.6")
    I_s: float = Value("I_s", 0, Inertia, "The web needs no shear stiffeners", cited)
    if V_a is not None:
        I_s = w.log.run(vertical_stiffener_inertia, stresses["n_a"], V_a, h, _spacing(w))
    bar.check(
        log, w.log.run(bearing_stiffener_inertia, I_s, P, h, stresses["n_u"], stresses["E"]), "4.6"
    )
    bar.check_thickness(log)

    geometry = w.geometry
    flange = next(element.b for element in geometry.elements if element.name == "flange")
    fillet = next((d for d in geometry.dimensions if d.symbol == "R_i"), None)
    # Only an I has a flange for the stiffener to bear on at both sides of its web.
    count = "2 * " * (spec.sides == 2 and geometry.section.shape == "i")
    formula = f"{count}t * " + ("(min(b, b_f) - R)" if fillet else "min(b, b_f)")
    using = {"t": bar.t, "b": bar.b, "b_f": flange} | ({"R": fillet} if fillet else {})
    A_b = w.let("A_b", formula, "Bearing area, clear of the fillets", cited, **using)
    F = stresses.strength(6, bool(w.options.welded))
    R_a = w.let("R_a", "F * A", "Allowable bearing", AA.cite("3.4.6"), F=F, A=A_b)
    log.check("web-crippling", "Bearing on the stiffener", P, R_a, AA.cite("3.4.6, 4.6"))
