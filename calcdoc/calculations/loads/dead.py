"""`type: dead`: a build-up of layers, and its weight."""

from typing import Annotated, Self

from pydantic import AfterValidator, Field, model_validator

from calcdoc.calculations.base import CalculationType, Context
from calcdoc.calculations.loads.kinds import Slope
from calcdoc.calculations.loads.working import Work, begin
from calcdoc.errors import InputError, suggest
from calcdoc.inputs import Model, Positive, choice
from calcdoc.record import GEOMETRY, STATICS, Calculation, Value
from calcdoc.record.calculation import Loads, Patch
from calcdoc.record.items import literal
from calcdoc.units import Angle, AreaLoad, Density, Length, pcf, psf

_WEIGHTS = {
    "acoustic-ceiling": 1, "duct-allowance": 4, "suspended-channels": 2, "single-ply-membrane": 0.7,
    "felt-and-gravel": 5.5, "ceramic-tile": 16, "hardwood": 4, "linoleum": 1, "terrazzo": 32,
    "asphalt-shingles": 2, "wood-shingles": 3, "cement-tile": 16, "spanish-tile": 19, "slate": 10,
    "standing-seam": 1.5, "steel-roof-deck": 2, "subfloor": 3, "curtain-wall": 10, "clay-brick": 39,
}  # fmt: skip
"""In psf."""
_DENSITIES = {
    "concrete": 150, "steel": 490, "gypsum-board": 52.8, "lightweight-concrete": 96,
    "plywood": 38.4, "glass-fiber": 13.2, "polystyrene": 2.4, "urethane": 6, "grout": 140,
}  # fmt: skip
"""In pcf; for boards, from their weight per inch."""
_CONFIRMED = {*[*_WEIGHTS][:9], *[*_DENSITIES][:3]}


def _known(name: str) -> str:
    if name not in (known := [*_WEIGHTS, *_DENSITIES]):
        raise InputError(f"unknown material '{name}'.{suggest(name, known, most=40)}")
    return name


class Layer(Model):
    """One layer: its `weight`, its `density` and `thickness`, or a `material`."""

    name: str = ""
    """What it is."""
    weight: Positive[AreaLoad] | None = None
    """Per area of its own surface."""
    density: Positive[Density] | None = None
    """Its unit weight."""
    thickness: Positive[Length] | None = None
    """With a density."""
    material: Annotated[
        Annotated[str, choice, AfterValidator(_known)] | None,
        Field(
            description=f"One of {', '.join(f'`{name}`' for name in _WEIGHTS)}; or, with a "
            f"thickness, {', '.join(f'`{name}`' for name in _DENSITIES)}."
        ),
    ] = None

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if sum(each is not None for each in (self.weight, self.density, self.material)) != 1:
            raise InputError("a layer has exactly one of weight, density and material.")
        if not (self.name or self.material):
            raise InputError("'name' is required.")
        by_volume = bool(self.density) or self.material in _DENSITIES
        if by_volume and not self.thickness:
            raise InputError("'thickness' is required.")
        if self.thickness and not by_volume:
            raise InputError("does not go with a weight per area.", "thickness")
        return self


class DeadInput(Model):
    """The dead load of a floor, a roof or a wall."""

    layers: Annotated[tuple[Layer, ...], Field(min_length=1, max_length=40)]
    """Its build-up."""
    slope: Slope = 0.0
    """With a slope, members take the load on plan."""


def _layer(work: Work, n: int, layer: Layer) -> Value:
    material = layer.material or ""
    name = literal(layer.name) or material.replace("-", " ").capitalize()
    cited = work.cite("C3.1", dagger=material not in _CONFIRMED) if material else "input"
    if not layer.thickness:
        return work.log.given(
            f"q_{n}", layer.weight or _WEIGHTS[material] * psf, AreaLoad, name, cited
        )
    using = [
        Value(
            f"gamma_{n}",
            layer.density or _DENSITIES[material] * pcf,
            Density,
            f"{name}: density",
            cited,
        ),
        Value(f"t_{n}", layer.thickness, Length, f"{name}: thickness"),
    ]
    return work.log.let(f"q_{n}", f"gamma_{n} * t_{n}", using, name, STATICS, AreaLoad)


def run(context: Context, spec: DeadInput) -> Calculation:
    work = begin(context)
    log, layers = work.log, [_layer(work, n, each) for n, each in enumerate(spec.layers, 1)]
    formula = " + ".join(each.symbol for each in layers)
    q = log.let("q_s" if spec.slope else "q_D", formula, layers, "Total", STATICS, AreaLoad)
    if spec.slope:
        using = [q, Value("theta", spec.slope, Angle, "Slope")]
        q = log.let("q_D", "q_s / cos(theta)", using, "Total, on plan", GEOMETRY, AreaLoad)
    log.publish(q)
    patch = Patch("D", "q_D", "all layers", q)
    return work.finish(Loads((patch,), facts={"per": "plan" if spec.slope else "slope"}), "q_D")


TYPE = CalculationType(DeadInput, run)
