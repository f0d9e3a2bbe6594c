"""`type: live`: the live load of an occupancy, a roof or a guard."""

from math import tan
from typing import Annotated, NamedTuple

from pydantic import AfterValidator, Field

from calcdoc.calculations.base import CalculationType, Context
from calcdoc.calculations.loads.kinds import Slope
from calcdoc.calculations.loads.working import ASCE, IBC, Work, at_most, begin
from calcdoc.errors import InputError, suggest
from calcdoc.inputs import Model, Positive, choice
from calcdoc.record import Calculation, Value, clause
from calcdoc.record.calculation import Loads, Patch
from calcdoc.units import Angle, AreaLoad, FloorArea, Force, LineLoad, lb, plf, psf, sq_ft


class Use(NamedTuple):
    uniform: float
    """In psf."""
    concentrated: float = 0
    """In lb."""
    reducible: bool = True
    dagger: bool = False
    """Fewer than two sources confirm the concentrated load."""


USES = {
    "office": Use(50, 2000),
    "office-lobby": Use(100, 2000),
    "office-corridor": Use(80, 2000),
    "access-floor-office": Use(50, 2000, dagger=True),
    "access-floor-computer": Use(100, 2000, dagger=True),
    "assembly-fixed-seats": Use(60, 0, False),
    "assembly": Use(100, 0, False),
    "stage": Use(150, 0, False),
    "restaurant": Use(100, 0, False),
    "gymnasium": Use(100, 0, False),
    "bowling-alley": Use(75, 0, False),
    "balcony": Use(100),
    "corridor": Use(100),
    "stair": Use(100, 300),
    "house-stair": Use(40, 300),
    "fire-escape": Use(100),
    "house-fire-escape": Use(40),
    "catwalk": Use(40, 300, dagger=True),
    "walkway": Use(60),
    "garage": Use(40, 3000, False, True),
    "operating-room": Use(60, 1000, dagger=True),
    "patient-room": Use(40, 1000, dagger=True),
    "hospital-corridor": Use(80, 1000, dagger=True),
    "reading-room": Use(60, 1000, dagger=True),
    "library-stacks": Use(150, 1000, False, True),
    "light-manufacturing": Use(125, 2000, False, True),
    "heavy-manufacturing": Use(250, 3000, False, True),
    "residential": Use(40),
    "house-bedroom": Use(30),
    "attic": Use(10),
    "attic-storage": Use(20),
    "public-room": Use(100, 0, False),
    "classroom": Use(40, 1000),
    "school-corridor-first-floor": Use(100, 1000),
    "school-corridor": Use(80, 1000),
    "light-storage": Use(125, 0, False),
    "heavy-storage": Use(250, 0, False),
    "retail-first-floor": Use(100, 1000, dagger=True),
    "retail": Use(75, 1000, dagger=True),
    "wholesale": Use(125, 1000, False, True),
    "terrace": Use(100, 0, False),
    "sidewalk": Use(250, 8000, False, True),
    "roof": Use(20, 300, dagger=True),
    "assembly-roof": Use(100, 0, False),
    "awning": Use(5, 0, False),
}
_GUARDS = {
    "guard": (50, 200),
    "house-guard": (0, 200),
    "industrial-guard": (20, 200),
    "guard-infill": (0, 50),
}
"""The load along the top in plf, and the concentrated load in lb."""


def _known(name: str) -> str:
    if name not in USES and name not in _GUARDS:
        raise InputError(f"unknown occupancy '{name}'.{suggest(name, [*USES, *_GUARDS], most=60)}")
    return name


class LiveInput(Model):
    """The live load of one occupancy."""

    occupancy: Annotated[
        str,
        choice,
        AfterValidator(_known),
        Field(description=f"One of {', '.join(f'`{name}`' for name in (*USES, *_GUARDS))}."),
    ]
    uniform: Positive[AreaLoad] | None = None
    """A uniform load to use in place of the table's, and no less than it."""
    partitions: bool | None = None
    """Add 15 psf for partitions that may be moved, unless the load is 80 psf or more. By default
    only offices have them."""
    concentrated: bool = True
    """Members also take the concentrated load, as an alternative to the uniform one."""
    serves: Positive[AreaLoad] | None = None
    """For a balcony, the live load of the area that it serves. Without it, it takes 100 psf."""
    slope: Slope = 0.0
    """For a roof: an angle, or a pitch such as `6:12`."""
    reduce: bool = True
    """Each member reduces a roof's live load for its own area. A floor's is reduced only on a
    member with `live_load_reduction`."""
    area: Positive[FloorArea] | None = None
    """For a roof, a tributary area to show the reduced load for."""


@clause(ASCE, "4.8.2")
def roof_live(L_o: AreaLoad, A_T: FloorArea, theta: Angle) -> AreaLoad:
    R_1 = min(max(1.2 - 0.001 * A_T / sq_ft, 0.6), 1)  # Reduction for the area
    R_2 = min(max(1.2 - 0.05 * 12 * tan(theta), 0.6), 1)  # Reduction for the slope
    L_r = max(L_o * R_1 * R_2, 12 * psf)  # Roof live load, reduced [Eq. 4.8-1]
    return L_r


def _guard(work: Work, name: str) -> Calculation:
    log, (line, point), words = work.log, _GUARDS[name], name.replace("-", " ")
    cited = IBC.cite("1607.9") if name == "industrial-guard" else work.cite("4.5.1")
    where = "on 1 ft², horizontal" if name == "guard-infill" else "at any point, in any direction"
    P = log.given("P", point * lb, Force, f"Concentrated load, {where}", cited)
    log.publish(P)
    patches = [Patch("L", "P", f"{words}, concentrated", P, form="point")]
    if line:
        w = log.given("w", line * plf, LineLoad, "Along the top, as a separate case", cited)
        log.publish(w)
        patches.append(Patch("L", "w", words, w, form="line"))
    if name == "industrial-guard":
        log.assume("The area is in group I-3, F, H or S, closed to the public, for fewer than 50.")
    log.require("These act in any direction: check each member about each axis that they bend.")
    return work.finish(Loads(tuple(patches), facts={"guard": True, "use": words}), "P", "w")


def _uniform(work: Work, spec: LiveInput, words: str) -> Value:
    log, use, cited = work.log, USES[spec.occupancy], IBC.cite("Table 1607.1")
    symbol = "L_min" if spec.uniform else "L_o"
    if spec.serves:
        served = Value("L_s", spec.serves, AreaLoad, "Live load of the area served")
        least = log.let(symbol, 'min(1.5 * L_s, "100 psf")', [served], "Balcony", cited, AreaLoad)
    else:
        least = log.given(symbol, use.uniform * psf, AreaLoad, f"Uniform load: {words}", cited)
    if not spec.uniform:
        return least
    if spec.uniform < 0.995 * least:  # The tables round their kPa
        raise InputError(
            f"is less than the {log.display.text(least, AreaLoad)} required.", "uniform"
        )
    return log.given("L_o", spec.uniform, AreaLoad, "Uniform load used")


def run(context: Context, spec: LiveInput) -> Calculation:
    work, name = begin(context), spec.occupancy
    log, words = work.log, name.replace("-", " ")
    for key, fits in (
        ("serves", name == "balcony"),
        ("area", name == "roof"),
        ("uniform", name in USES),
    ):
        if getattr(spec, key) and not fits:
            raise InputError(f"does not go with the occupancy {name}.", key)
    if name in _GUARDS:
        return _guard(work, name)
    use, case = USES[name], "Lr" if name in ("roof", "awning") else "L"
    L_o = _uniform(work, spec, words)
    log.publish(L_o)
    reducible = use.reducible and spec.reduce and L_o <= (20.1 if name == "roof" else 100.5) * psf
    patches = [Patch(case, "L_o", words, L_o, reducible=reducible and case == "L")]
    facts: dict[str, str | float] = {"use": words, "reducible": reducible}
    movable = name == "office" if spec.partitions is None else spec.partitions
    if movable and case == "L" and not at_most(80 * psf, L_o):
        L_p = log.given("L_p", 15 * psf, AreaLoad, "Partitions, never reduced", work.cite("4.3.2"))
        log.publish(L_p)
        patches.append(Patch(case, "L_p", "partitions", L_p))
    if use.concentrated:
        cited = work.cite("Table 4.3-1", dagger=True) if use.dagger else IBC.cite("Table 1607.1")
        note = "Concentrated load, in place of the uniform load"
        log.publish(P := log.given("P", use.concentrated * lb, Force, note, cited))
        if spec.concentrated:
            patches.append(Patch(case, "P", f"{words}, concentrated", P, form="point"))
        else:
            log.require("Check the members for the concentrated load, which they do not take.")
    if name == "roof" and reducible:
        facts["slope"] = spec.slope
        log.note("Each member reduces it for its own tributary area.", work.cite("4.8.2"))
        if spec.area:
            A_T = Value("A_T", spec.area, FloorArea, "Tributary area")
            log.publish(work.run(roof_live, L_o, A_T, Value("theta", spec.slope, Angle, "Slope")))
    else:
        text = "It may be reduced for the area." if reducible else "It is not reduced."
        log.note(text, work.cite("4.8" if case == "Lr" else "4.7"))
    return work.finish(Loads(tuple(patches), facts=facts), "L_o", "L_p", "P", "L_r")


TYPE = CalculationType(LiveInput, run)
