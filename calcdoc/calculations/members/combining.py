"""What a site adds to a member's combinations, and what the page says of its cases."""

from collections.abc import Sequence

from calcdoc.analysis import combinations
from calcdoc.analysis.combinations import (
    CROSSED,
    SIDE_WALLS,
    SIDED,
    Combination,
    case_type,
    is_derived,
)
from calcdoc.calculations.loads.site import Site
from calcdoc.calculations.members.inputs import Loaded
from calcdoc.calculations.members.referred import is_concentrated
from calcdoc.calculations.members.states import has_type
from calcdoc.errors import InputError
from calcdoc.record import Log


def earthquake_factors(
    spec: Loaded, site: Site | None, only_components: bool
) -> tuple[float, float] | None:
    """On the horizontal effect, and on dead load for the vertical one."""
    if not (site and site.seismic):
        return None
    is_own = isinstance(spec.combinations, list)
    rho = 1.0 if is_own or only_components else site.redundancy
    return spec.overstrength or spec.redundancy or rho, 0.2 * site.seismic.S_DS * (not is_own)


def with_earthquake(
    log: Log, listed: list[Combination], spec: Loaded, site: Site | None, only_components: bool
) -> list[Combination]:
    """Without the site's ground motion, E is taken as it was typed."""
    if not (site and site.seismic):
        for key in ("redundancy", "overstrength"):
            if getattr(spec, key):
                raise InputError("needs 'seismic' under the project's 'site'.", key)
        return listed
    is_own = isinstance(spec.combinations, list)
    factor, vertical = earthquake_factors(spec, site, only_components) or (1.0, 0.0)
    text = (
        f"Case E acts each way, times `{'Omega_0' if spec.overstrength else 'rho'}` = {factor:g}. "
    )
    if is_own:
        text += "The combinations given hold the vertical effect and any other factor."
    else:
        text += f"The factor on D holds its vertical effect, 0.2 × {site.seismic.S_DS:g} D."
    log.assume(text)
    return combinations.with_earthquake(listed, factor, vertical)


def explain_cases(log: Log, loaded: Sequence[str], site: Site | None) -> None:
    shaken = bool(site and site.seismic)
    for applies, text in (
        (len(loaded) > 2, "Each combination is also tried without each of its lesser loads."),
        (
            has_type(loaded, "W", "E") and not shaken,
            "Wind and earthquake act only in the directions given.",
        ),
        (has_type(loaded, "W") and shaken, "Wind acts only in the directions given."),
        (
            has_type(loaded, "E") and not shaken,
            "Case E includes vertical, redundancy and overstrength effects.",
        ),
        (
            any(is_derived(case) and case_type(case) == "S" for case in loaded),
            "Snow case S is the balanced load. Each case from S10 up is a change to it: the "
            "minimum or rain on snow (S10), drifts (S11, S12), unbalanced (S13, S14), sliding "
            "(S15) and partial loading (S20 up).",
        ),
        (
            any(map(is_concentrated, loaded)),
            "Each live load case from 11 up is a place for the concentrated load, which acts "
            "instead of the uniform one. A member that carries several others takes it from one "
            "of them, or as a load no less severe that is shared among them.",
        ),
        (
            any(case in CROSSED for case in loaded),
            "Wind cases W11 and W12 are W1 and W2 with the horizontal wind reversed.",
        ),
        (
            any(case in SIDED for case in loaded),
            "Wind cases W13 to W16 load a pitched roof's two sides, in wind from either side.",
        ),
        (SIDE_WALLS in loaded, "Wind case W17 is suction on both walls of a frame, with W2."),
    ):
        if applies:
            log.assume(text, common=True)
