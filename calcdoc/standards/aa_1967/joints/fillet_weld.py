"""`type: fillet-weld`: the choice of filler, and the stress on the throat."""

from typing import Self

from pydantic import model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Positive
from calcdoc.record import Calculation, Log, OutOfRange, Value
from calcdoc.standards.aa_1967.basis import reduced, state_basis, tabulated
from calcdoc.standards.aa_1967.fatigue import Repeated, check_cycles
from calcdoc.standards.aa_1967.fillers import FILLETS, SHEAR_STRENGTHS, fillers_for
from calcdoc.standards.aa_1967.material import AlloyInput
from calcdoc.standards.aa_1967.metal import Metal
from calcdoc.standards.aa_1967.source import AA, FACTORS
from calcdoc.standards.aluminum.weld_lines import FORCES, Outline, throat_stress
from calcdoc.units import Force, Length, Moment, Stress, ksi


class FilletWeldInput(Repeated):
    """Fillet welds with equal legs. The filler is the `filler` of `material`."""

    other: AlloyInput | None = None
    """The alloy that it is welded to. By default the same."""
    size: Positive[Length]
    """The leg."""
    length: Positive[Length] | None = None
    """The whole length of welds whose center lies on the line of the force."""
    around: Outline | None = None
    """In place of `length`, the outline of a tube or a bar that is welded all round."""
    shear: Force = 0.0
    """In the plane of the joint."""
    axial: Force = 0.0
    """Normal to it. The welds are taken to carry compression too."""
    moment_x: Moment = 0.0
    """With `around`."""
    moment_y: Moment = 0.0
    """With `around`."""
    wind_or_earthquake: bool = False
    """The forces include wind or earthquake, and are reduced by 25 % (2.3.2)."""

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
        return self


def _filler(log: Log, spec: FilletWeldInput, metals: list[Metal]) -> str:
    pair, cited = (metals[0].alloy, metals[-1].alloy), AA.cite("Table 7.1.3.1")
    listed = fillers_for(*pair)
    filler: str = spec.material.filler or (listed[0] if listed else "")
    if filler not in listed:
        choices = f"lists {', '.join(listed)}" if listed else "has no filler"
        reason = (
            f"The table {choices} for {pair[0]} to {pair[1]}. Another needs qualifying (7.2.3)."
        )
        raise OutOfRange(reason, cited)
    others = f", and allows {filler}" * (filler != listed[0])
    log.note(f"For {pair[0]} to {pair[1]} the table gives {listed[0]}{others}.", cited)
    if filler not in SHEAR_STRENGTHS:
        rated = ", ".join(each for each in listed if each in SHEAR_STRENGTHS)
        reason = f"No strength is given for {filler} filler. Choose a filler from {rated}."
        raise OutOfRange(reason, AA.cite("Table 7.1.3.2"))
    return filler


def _allowable(log: Log, spec: FilletWeldInput, metals: list[Metal]) -> Value:
    filler, cited = _filler(log, spec, metals), AA.cite("Table 7.1.3.2")
    log.assume(f"Welds are inert-gas arc welds with {filler} filler, of full size throughout.")
    listed = [None if m.spec.Fsuw else FILLETS.get(m.alloy, {}).get(filler) for m in metals]
    note = "Allowable on the throat"
    if all(listed):
        return tabulated(log, spec.structure, "F", min(filter(None, listed)), note, cited.number)
    log.note("The table has no entry for these metals, so its method is followed.", cited)
    F_sf = Value("F_sf", SHEAR_STRENGTHS[filler] * ksi, Stress, "Filler, shear strength", cited)
    using = [F_sf, min(metal["F_suw"] for metal in metals), FACTORS[spec.structure]["n_u"]]
    return log.let("F", "min(F_sf, sqrt(2) * F_suw) / (1.2 * n_u)", using, note, cited)


def run(log: Log, spec: FilletWeldInput) -> Calculation:
    metals = [Metal(spec.material), *([Metal(spec.other, path=("other",))] if spec.other else [])]
    for metal in metals:
        state_basis(log, metal, spec.structure)
    around = spec.around
    typed = [("w", spec.size, "Leg"), ("L_w", spec.length, "Length of weld")]
    if around:
        typed += [("d", around.depth, "Depth"), ("b", around.width, "Width")]
        typed.append(("D", around.diameter, "Diameter"))
    log.heading("Weld and forces")
    sizes = [log.given(symbol, size, Length, note) for symbol, size, note in typed if size]
    forces = {
        key: log.given(symbol, abs(size), kind, note)
        for key, (symbol, kind, note) in FORCES.items()
        if (size := getattr(spec, key))
    }
    log.require("Check the parts joined, as welded members (7.1.2).")
    log.heading("Strength")
    if spec.wind_or_earthquake:
        log.require("Check the weld for the forces without wind or earthquake too (2.3.2).")
        forces = {key: reduced(log, force) for key, force in forces.items()}
    f = throat_stress(log, around, sizes, forces)
    log.publish(f)
    try:
        F = _allowable(log, spec, metals)
        log.publish(F)
        log.check("weld", "Fillet weld", f, F, AA.cite("7.1.3"))
    except OutOfRange as error:
        log.not_checked("weld", "Fillet weld", str(error), error.clause)
    check_cycles(log, spec.cycles, welded=True)
    return log.finish(
        section=f"{log.display.text(spec.size, Length)} fillet", material=metals[0].name
    )
