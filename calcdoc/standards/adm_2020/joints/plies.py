"""What fastened joints share: two parts, the forces, and strengths that the user gives."""

from typing import Self

from pydantic import model_validator

from calcdoc.errors import InputError
from calcdoc.inputs import Count, Model, NonNegative, Positive
from calcdoc.record import STATICS, Log, Value, clause
from calcdoc.record.value import Reference
from calcdoc.standards.adm_2020.material import AlloyInput, Metal
from calcdoc.standards.adm_2020.options import Basis, Citation
from calcdoc.standards.adm_2020.source import ADM, ONE_SOURCE, Factors
from calcdoc.standards.adm_2020.working import Working
from calcdoc.units import Force, Length, Number, Stress


@clause(ADM, "J.4.6")
def bearing_strength(d_e: Length, D: Length, t: Length, F_tu: Stress) -> Force:
    """Bearing strength."""
    R_n = min(d_e, 2 * D) * t * F_tu
    return R_n


class Ply(Model):
    """One of the parts joined."""

    thickness: Positive[Length]
    """In double shear, of all the plies that pull one way."""
    edge: Positive[Length] | None = None
    """From a fastener's center to the nearest edge. It is needed for shear."""
    material: AlloyInput | None = None
    """By default the joint's."""
    welded: bool = False
    """The fasteners are within 1 in of a weld."""


class GivenStrengths(Model):
    """Available strengths at the level of the method, for what calcdoc cannot check."""

    shear: Positive[Force] | None = None
    """Of one bolt, in all its planes."""
    tension: Positive[Force] | None = None
    """Of one bolt or rivet, with the parts that it pulls on."""
    bearing: Positive[Force] | None = None
    """Of the weaker part on one bolt."""
    pull_out: Positive[Force] | None = None
    """Of one screw, from a chase or from metal that no rule covers."""
    block_shear: Positive[Force] | None = None
    """Of the whole joint."""
    source: Citation
    """Where they come from. It is printed."""


class Fastened(Basis):
    part: Ply
    """The part under the head; or the outer plies."""
    base: Ply
    """The other part."""
    count: Count = 1
    """Of the fasteners. They share the forces equally."""
    spacing: Positive[Length] | None = None
    """The least, between centers. It is needed for more than one."""
    shear: Force = 0.0
    """On the whole joint, at the level of the method."""
    tension: NonNegative[Force] = 0.0
    """Along the fasteners, on the whole joint, with any prying."""
    strength: GivenStrengths | None = None
    """For limit states that are otherwise NOT CHECKED."""

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if not (self.shear or self.tension):
            raise InputError("there is no force to check the joint for.", "shear")
        if self.count > 1 and not self.spacing:
            raise InputError("'spacing' is required for more than one fastener.")
        for key in ("part", "base"):
            if self.shear and not getattr(self, key).edge:
                raise InputError("'edge' is required under shear.", key)
        return self


class Joint(Working):
    """The parts are numbered 1, under the head, and 2."""

    def __init__(self, log: Log, spec: Fastened, D: Value) -> None:
        self.spec, self.D, self.plies = spec, D, {1: spec.part, 2: spec.base}
        self.metals = {
            n: Metal(
                ply.material or spec.material,
                [ply.thickness],
                (key, "material") if ply.material else ("material",),
            )
            for (n, ply), key in zip(self.plies.items(), ("part", "base"), strict=True)
        }
        super().__init__(log, self.metals[1], spec.method)
        self.t = {
            n: Value(f"t_{n}", ply.thickness, Length, f"Thickness, {self.name(n)}")
            for n, ply in self.plies.items()
        }
        for n, metal in self.metals.items():
            if self.plies[n].welded:
                metal.require_weldable()
            metal.state(log, self.plies[n].welded)
        log.heading("Joint and forces")
        log.show(D, *self.t.values())
        self.V, self.T = (
            self._each("V", spec.shear, "Shear"),
            self._each("T", spec.tension, "Tension"),
        )
        log.assume(f"The forces are at the level of {spec.method.upper()}, and are shared equally.")
        log.require("Check the net section of each part (D.3).")

    @staticmethod
    def name(n: int) -> str:
        return "part" if n == 1 else "base"

    def _each(self, symbol: str, size: float, note: str) -> Value:
        whole = Value(symbol, abs(size), Force, note)
        if not size or self.spec.count == 1:
            self.log.show(*[whole] * bool(size))
            return whole
        n = Value("n", self.spec.count, Number, "Fasteners")
        return self.let(f"{symbol}_1", "{F} / {n}", f"{note} on each", STATICS, Force, F=whole, n=n)

    def stress(self, symbol: str, n: int) -> Value:
        found = self.metals[n].values[symbol + "w" * self.plies[n].welded]
        return Value(
            f"{symbol}{n}", found, Stress, f"{found.note}, {self.metals[n].name}", found.clause
        )

    def edge(self, n: int) -> Value:
        return Value(f"d_e{n}", self.plies[n].edge or 0.0, Length, f"Edge distance, {self.name(n)}")

    def bearing(
        self, D: Value, by: Factors, cited: str, t: dict[int, Value]
    ) -> list[tuple[Value, Factors, str]]:
        return [
            (
                self.run(
                    bearing_strength,
                    self.edge(n),
                    D,
                    t[n],
                    self.stress("F_tu", n),
                    cite=cited,
                    R_n=f"R_nb{n}",
                ),
                by,
                f"bearing on the {self.name(n)}",
            )
            for n in self.plies
        ]

    def check_layout(self, pitch: float, cited: Reference) -> None:
        """`pitch` is the least spacing, in diameters."""
        log = self.log
        log.heading("Layout")
        if self.spec.count > 1:
            s = Value("s", self.spec.spacing or 0.0, Length, "Spacing")
            least = self.let(
                "s_min", f"{pitch:g} * {{D}}", "Least spacing", cited, Length, D=self.D
            )
            log.check("spacing", "Spacing", least, s, cited, is_limit=True)
        if edges := [self.edge(n) for n, ply in self.plies.items() if ply.edge]:
            cited = ONE_SOURCE.cite("Chapter J")
            least = self.let("d_min", "1.5 * {D}", "Least edge distance", cited, Length, D=self.D)
            log.check("edge-distance", "Edge distance", least, min(edges), cited, is_limit=True)

    def given(self, key: str, title: str, demand: Value, reason: str, cited: str) -> Value | None:
        """Check against the user's own strength, or else leave the limit state NOT CHECKED."""
        strength, name = self.spec.strength, key.replace("_", "-")
        if not (strength and (size := getattr(strength, key))):
            reason += f" Give '{key}' and 'source' under 'strength'."
            self.log.not_checked(name, title, reason, ADM.cite(cited))
            return None
        symbol = "R_" + "".join(word[0] for word in key.split("_")) + "g"
        found = Value(symbol, size, Force, f"Available strength in {title.lower()}, as given")
        self.log.require(f"Confirm the strengths that are given. Their source: {strength.source}")
        self.log.check(name, title, demand, found, "input")
        return found

    def check_together(self, V_c: Value | None, T_c: Value | None) -> None:
        if V_c and T_c:
            cited, note = (
                ONE_SOURCE.cite("Chapter J"),
                "Interaction, taken as linear on the safe side",
            )
            total = self.let(
                "R_J",
                "{V} / {Vc} + {T} / {Tc}",
                note,
                cited,
                Number,
                V=self.V,
                Vc=V_c,
                T=self.T,
                Tc=T_c,
            )
            self.log.check("combined", "Shear and tension", total, 1.0, cited)
