"""`type: fillet-weld`: J.2."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import OneOrMore, Positive
from calcdoc.record import GEOMETRY, Calculation, Log, OutOfRange, Value, clause
from calcdoc.standards.adm_2020.material import AlloyInput, Metal
from calcdoc.standards.adm_2020.options import Basis
from calcdoc.standards.adm_2020.source import ADM, JOINTS, ONE_SOURCE
from calcdoc.standards.adm_2020.working import Working
from calcdoc.standards.aluminum.weld_lines import FORCES, Outline, throat_stress
from calcdoc.units import Force, Length, Moment, Stress, ksi


@clause(ADM, "J.2")
def base_metal_strength(F_tuw: Stress, t: Length, L_t: Length, L_v: Length) -> Force:
    """Strength of a plate beside welds across the force, `L_t`, and along it, `L_v`."""
    R_nb = F_tuw * t * (L_t + 0.6 * L_v)  # Strength of the plate beside the welds
    return R_nb


class FilletWeld(Basis):
    """Fillet welds with equal legs. The filler is the `filler` of `material`."""

    other: AlloyInput | None = None
    """The alloy that it is welded to. By default the same."""
    filler_strength: Annotated[Positive[Stress], Field(le=50 * ksi)] | None = None
    """The filler's F_tuw, from Table A.4.6. By default 24 ksi, which is that of 4043."""
    size: Positive[Length]
    """The leg."""
    length: Annotated[OneOrMore[Positive[Length]], Field(max_length=50)] | None = None
    """Of each weld, in a group whose center lies on the line of the force."""
    across: Positive[Length] | None = None
    """How much of `length` lies across a shear, and so pulls on the part. By default none."""
    around: Outline | None = None
    """In place of `length`, the outline of a tube or a bar that is welded all round."""
    thickness: Positive[Length] | None = None
    """Of the thinner part, to check it beside the weld. Halve it if both faces are welded."""
    shear: Force = 0.0
    """In the plane of the joint, at the level of the method."""
    axial: Force = 0.0
    """Normal to it. The welds are taken to carry compression too."""
    moment_x: Moment = 0.0
    """With `around`."""
    moment_y: Moment = 0.0
    """With `around`."""

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if (self.length is None) == (self.around is None):
            raise InputError("give either 'length' or 'around'.")
        if not any(getattr(self, key) for key in FORCES):
            raise InputError("there is no force to check the weld for.", "shear")
        for key in ("moment_x", "moment_y"):
            if getattr(self, key) and not self.around:
                raise InputError("needs the outline of the weld in 'around'.", key)
        if self.other and self.other.filler:
            raise InputError("give the filler once, in 'material'.", "other", "filler")
        if self.across and (not self.thickness or self.across > sum(self.length or ()) * 1.0001):
            raise InputError("is a part of 'length', and goes with 'thickness'.", "across")
        return self


def _filler(log: Log, spec: FilletWeld) -> Value:
    filler = spec.material.filler or "4043"
    log.require(f"Weld with {filler} filler, if it suits both alloys, to full size.")
    if spec.filler_strength:
        return Value("F_tuf", spec.filler_strength, Stress, f"Strength of {filler} filler")
    if filler == "1100":
        raise OutOfRange("Give the 'filler_strength' of 1100 filler.", ADM.cite("Table A.4.6"))
    note = "Strength of 4043 filler" + f", which {filler} exceeds" * (filler != "4043")
    return Value("F_tuf", 24 * ksi, Stress, note, ADM.cite("Table A.4.6"))


def _length(log: Log, spec: FilletWeld, leg: Value, lengths: tuple[float, ...]) -> Value:
    cited, shortest = (
        ONE_SOURCE.cite("J.2.2.2"),
        Value("L_min", min(lengths), Length, "Shortest weld"),
    )
    least = log.let("L_4", "4 * w", [leg], "Least length that counts in full", cited)
    log.check("weld-length", "Length of weld", least, shortest, cited, is_limit=True)
    if spec.shear and max(lengths) > 100 * leg:
        note = "Length of weld, counting 100 legs of each"
        return log.given("L_w", sum(min(each, 100 * leg) for each in lengths), Length, note, cited)
    return log.given("L_w", sum(lengths), Length, "Length of weld, in all")


def _part(
    log: Log, w: Working, spec: FilletWeld, F_tuw: Value, f: Value, sizes: list[Value]
) -> None:
    """The part beside the weld. Under any shear but a plain one, it is all taken as sheared."""
    t, cited = Value("t", spec.thickness or 0.0, Length, "Thickness of the part"), ADM.cite("J.2")
    if spec.length and not spec.axial:
        L_t = Value("L_t", min(spec.across or 0.0, sizes[1]), Length, "Length across the force")
        L_v = w.let(
            "L_v", "{w} - {t}", "Length along the force", GEOMETRY, Length, w=sizes[1], t=L_t
        )
        nominal, demand = w.run(base_metal_strength, F_tuw, t, L_t, L_v), abs(spec.shear)
        strength = w.available("R_cb", "force", (nominal, JOINTS, "")).value
        log.check("base-metal", "Base metal", Value("V", demand, Force), strength, strength.clause)
        return
    formula, note = "{F} * {t} * sqrt(2) / {w}", "Part in tension, as a stress on the throat"
    if spec.length and spec.shear:
        formula, note = f"0.6 * {formula}", "Part in shear, as a stress on the throat"
    nominal = w.let("F_nb", formula, note, cited, Stress, F=F_tuw, t=t, w=sizes[0])
    states = [(nominal, JOINTS, "")]
    strength = w.available("F_cb", "stress", *states).value
    if spec.around and spec.shear:
        length = "pi * D" if spec.around.diameter else "2 * min(b, d)"
        length = f"{length} / 2" if spec.around.diameter else length
        V, note = (
            Value("V", abs(spec.shear), Force),
            "With the shear on the side walls, weighted for the part",
        )
        formula = f"sqrt(f**2 + (sqrt(2) * V / (0.6 * {length} * w))**2)"
        f = log.let("f_b", formula, [f, V, *sizes], note, "statics", Stress)
    log.check("base-metal", "Base metal", f, strength, strength.clause)


def run(log: Log, spec: FilletWeld) -> Calculation:
    metals = [Metal(spec.material, [spec.thickness] if spec.thickness else [])]
    metals += [Metal(spec.other, path=("other",))] if spec.other else []
    for metal in metals:
        metal.require_weldable()
    w, around = Working(log, metals[0], spec.method), spec.around
    log.heading("Weld and forces")
    typed = [("w", spec.size, "Leg")]
    if around:
        typed += [("d", around.depth or 0, "Depth"), ("b", around.width or 0, "Width")]
        typed.append(("D", around.diameter or 0, "Diameter"))
    sizes = [log.given(symbol, size, Length, note) for symbol, size, note in typed if size]
    forces = {
        key: log.given(symbol, abs(size), kind, note)
        for key, (symbol, kind, note) in FORCES.items()
        if (size := getattr(spec, key))
    }
    if spec.length:
        sizes.append(_length(log, spec, sizes[0], spec.length))
    log.assume(f"The forces are at the level of {spec.method.upper()}, and act together.")
    if spec.axial and (spec.moment_x or spec.moment_y):
        log.require(
            "Give the weld's moment to second order (C.2). A column's base moments are first order."
        )
    log.require("Check the parts joined as welded members, with 'welded'.")
    log.heading("Strength")
    f = throat_stress(log, around, sizes, forces)
    log.publish(f)
    F_tuw, cited = min(metal.values["F_tuw"] for metal in metals), ADM.cite("J.2")
    try:
        F_w = w.let("F_nw", "0.6 * 0.85 * {F}", "Weld metal", cited, Stress, F=_filler(log, spec))
        note = "Fusion face, as a stress on the throat"
        F_f = w.let("F_nf", "0.6 * sqrt(2) * {F}", note, cited, Stress, F=F_tuw)
        F, state = w.available(
            "F", "stress", (F_w, JOINTS, "weld metal"), (F_f, JOINTS, "fusion face")
        )
        log.publish(F)
        log.check("weld", f"Fillet weld: {state}", f, F, F.clause)
    except OutOfRange as error:
        log.not_checked("weld", "Fillet weld", str(error), error.clause)
    if spec.thickness:
        _part(log, w, spec, F_tuw, f, sizes)
    else:
        log.require("Check the thickness of each part beside the weld (J.2), or give 'thickness'.")
    return log.finish(
        section=f"{log.display.text(spec.size, Length)} fillet", material=metals[0].name
    )
