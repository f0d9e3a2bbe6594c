"""`type: riveted-joint`, `bolted-joint` and `pinned-joint`: J.4, J.3 and J.6."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Model, NonNegative, Positive
from calcdoc.record import Calculation, Log, Value
from calcdoc.standards.adm_2020.joints.plies import Fastened, Joint
from calcdoc.standards.adm_2020.material import AlloyInput, Metal
from calcdoc.standards.adm_2020.source import ADM, FASTENERS, JOINTS, ONE_SOURCE, YIELD
from calcdoc.standards.adm_2020.working import Working
from calcdoc.units import Force, Length, Moment, Number, Stress, ksi

Planes = Annotated[int, Field(ge=1, le=2)]


class Rivet(Model):
    """A solid rivet, driven cold."""

    diameter: Positive[Length]
    """Before it is driven."""
    hole: Positive[Length] | None = None
    """Which it fills. By default the diameter."""
    alloy: Literal["2117-T4"] | None = None
    """Or give `Fsu`."""
    Fsu: Positive[Stress] | None = None
    """Its shear strength."""

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if bool(self.alloy) == bool(self.Fsu):
            raise InputError("give either 'alloy' or 'Fsu'.")
        if self.hole and self.hole < self.diameter * 0.999:
            raise InputError("is smaller than the rivet.", "hole")
        return self


class RivetedJoint(Fastened):
    """Solid rivets in shear."""

    rivet: Rivet
    """The rivet."""
    planes: Planes = 1
    """Of shear."""


class Bolt(Model):
    """A bolt."""

    diameter: Positive[Length]
    """Nominal."""


class BoltedJoint(Fastened):
    """Bolts, checked against the strengths that are given under `strength`."""

    bolt: Bolt
    """The bolt."""


class Pin(Model):
    """A solid aluminum pin."""

    diameter: Positive[Length]
    """Its diameter."""
    material: AlloyInput | None = None
    """By default the joint's."""


class PinnedJoint(Fastened):
    """A pin in shear and bending, and the parts that bear on it."""

    pin: Pin
    """The pin."""
    planes: Planes = 2
    """Of shear."""
    moment: NonNegative[Moment] | None = None
    """In the pin. By default that of each part's force at the middle of its bearing."""
    gap: NonNegative[Length] = 0.0
    """Between the parts, at each plane."""

    @model_validator(mode="after")
    def _one_pin(self) -> Self:
        for key, is_wrong in (("count", self.count > 1), ("tension", self.tension)):
            if is_wrong:
                raise InputError("does not go with a pin.", key)
        return self


def _block_shear(w: Joint) -> None:
    if w.spec.shear and w.spec.count > 1:
        V = Value("V", abs(w.spec.shear), Force, "Shear")
        w.given("block_shear", "Block shear", V, "calcdoc has no confirmed rule for it.", "J.7.3")


def _riveted(log: Log, spec: RivetedJoint) -> Joint:
    rivet = spec.rivet
    w, V_c = Joint(log, spec, Value("D", rivet.diameter, Length, "Rivet's diameter")), None
    D_h = Value("D_h", rivet.hole, Length, "Hole") if rivet.hole else w.D
    log.heading("Strength")
    if spec.shear:
        F_su = Value(
            "F_su",
            rivet.Fsu or 26 * ksi,
            Stress,
            "Rivet's shear strength",
            "input" if rivet.Fsu else ONE_SOURCE.cite("J.4"),
        )
        formula = "2 * " * (spec.planes - 1) + "pi / 4 * {D}**2 * {F}"
        R_n = w.let("R_ns", formula, "The rivet in shear", ADM.cite("J.4.5"), Force, D=D_h, F=F_su)
        V_c, state = w.available(
            "V_c", "shear", (R_n, FASTENERS, "the rivet"), *w.bearing(D_h, JOINTS, "J.4.6", w.t)
        )
        log.publish(V_c)
        log.check("shear", f"Shear: {state}", w.V, V_c, V_c.clause)
    reason = "calcdoc has no rule for a rivet in tension."
    w.check_together(
        V_c, w.given("tension", "Tension", w.T, reason, "J.4") if spec.tension else None
    )
    _block_shear(w)
    w.check_layout(3, ADM.cite("J.4.2"))
    if rivet.hole:
        most = w.let("D_max", "1.04 * {D}", "Largest hole", ADM.cite("J.4.1"), Length, D=w.D)
        log.check("hole", "Size of hole", D_h, most, most.clause, is_limit=True)
    return w


def _bolted(log: Log, spec: BoltedJoint) -> Joint:
    w = Joint(log, spec, Value("D", spec.bolt.diameter, Length, "Bolt's diameter"))
    log.heading("Strength")
    reason, V_c = "calcdoc has no confirmed rule for bolts.", None
    if spec.shear:
        V_c = w.given("shear", "Shear", w.V, reason, "J.3")
        w.given("bearing", "Bearing", w.V, reason, "J.3")
    w.check_together(
        V_c, w.given("tension", "Tension", w.T, reason, "J.3") if spec.tension else None
    )
    _block_shear(w)
    w.check_layout(2.5, ONE_SOURCE.cite("J.3"))
    log.require("Make the holes no more than 1/16 in larger than the bolts (J.3).")
    return w


def _pin_moment(w: Joint, spec: PinnedJoint) -> Value:
    if spec.moment is not None:
        return Value("M", spec.moment, Moment, "Moment in the pin")
    formula = (
        "{V} * (({a} + {b}) / 2 + {g})" if spec.planes == 1 else "{V} / 2 * (({a} + {b}) / 4 + {g})"
    )
    gap = Value("g", spec.gap, Length, "Gap between the parts")
    return w.let(
        "M", formula, "Moment in the pin", "statics", Moment, V=w.V, a=w.t[1], b=w.t[2], g=gap
    )


def _pinned(log: Log, spec: PinnedJoint) -> Joint:
    w = Joint(log, spec, Value("D", spec.pin.diameter, Length, "Pin's diameter"))
    metal = Metal(
        spec.pin.material or spec.material,
        [w.D],
        ("pin", "material") if spec.pin.material else ("material",),
    )
    metal.state(log)
    log.heading(f"The pin: {metal.name}")
    pin, cited, planes = (
        Working(log, metal, spec.method),
        ADM.cite("J.6.4"),
        "2 * " * (spec.planes - 1),
    )
    using = dict(
        zip(("sy", "su", "ty", "tu", "k"), pin.of("F_sy F_su F_ty F_tu k_t"), strict=True), D=w.D
    )
    V_y = pin.let(
        "V_ny", planes + "pi / 4 * {D}**2 * {sy}", "Shear yielding", cited, Force, **using
    )
    V_u = pin.let(
        "V_nr", planes + "pi / 4 * {D}**2 * {su} / {k}", "Shear rupture", cited, Force, **using
    )
    V_c, state = pin.available(
        "V_c", "shear", (V_y, YIELD, "yielding"), (V_u, FASTENERS, "rupture")
    )
    log.publish(V_c)
    log.check("shear", f"Shear: {state}", w.V, V_c, V_c.clause)
    M = _pin_moment(w, spec)
    M_y = pin.let("M_ny", "pi * {D}**3 / 21.3 * {ty}", "Yielding", cited, Moment, **using)
    M_u = pin.let("M_nr", "pi * {D}**3 / 21.3 * {tu} / {k}", "Rupture", cited, Moment, **using)
    M_c, state = pin.available(
        "M_c", "moment", (M_y, YIELD, "yielding"), (M_u, FASTENERS, "rupture")
    )
    log.check("bending", f"Bending: {state}", M, M_c, M_c.clause)
    total = w.let(
        "R_J",
        "({V} / {Vc})**3 + {M} / {Mc}",
        "Interaction",
        ONE_SOURCE.cite("J.6.4"),
        Number,
        V=w.V,
        Vc=V_c,
        M=M,
        Mc=M_c,
    )
    log.check("combined", "Shear and bending", total, 1.0, total.clause)
    log.heading("Bearing")
    states = []
    for n in w.plies:
        # The cut near an edge is unconfirmed, so it begins at 2 D, as it does for a rivet.
        cited = (ADM if w.edge(n) >= 2 * w.D else ONE_SOURCE).cite("J.6.5")
        using = {"e": w.edge(n), "D": w.D, "t": w.t[n], "F": w.stress("F_tu", n)}
        R_n = w.let(
            f"R_nb{n}",
            "1.33 * min({D}, {e} / 2) * {t} * {F}",
            f"Bearing on the {w.name(n)}",
            cited,
            Force,
            **using,
        )
        states.append((R_n, JOINTS, w.name(n)))
    R_c, state = w.available("R_c", "bearing", *states)
    log.check("bearing", f"Bearing on the {state}", w.V, R_c, R_c.clause)
    w.check_layout(0, cited)
    return w


def run(log: Log, spec: RivetedJoint | BoltedJoint | PinnedJoint) -> Calculation:
    if isinstance(spec, RivetedJoint):
        w, name = _riveted(log, spec), "rivet"
    elif isinstance(spec, BoltedJoint):
        w, name = _bolted(log, spec), "bolt"
    else:
        w, name = _pinned(log, spec), "pin"
    return log.finish(
        section=f"{spec.count} × {log.display.text(w.D, Length)} {name}", material=w.metal.name
    )
