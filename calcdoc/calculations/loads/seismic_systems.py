"""The steel and cold-formed systems of ASCE 7 Table 12.2-1."""

from math import inf
from typing import Annotated, NamedTuple

from pydantic import AfterValidator, Field

from calcdoc.calculations.loads.working import Work
from calcdoc.errors import InputError, suggest
from calcdoc.inputs import choice
from calcdoc.record import Value
from calcdoc.units import Number

PERIODS = {
    "steel-moment-frame": (0.028, 0.8),
    "concrete-moment-frame": (0.016, 0.9),
    "eccentric-or-restrained-braces": (0.03, 0.75),
    "other": (0.02, 0.75),
}
_MOMENT, _, _BRACES, _OTHER = PERIODS


class System(NamedTuple):
    R: float
    Omega_0: float
    C_d: float
    limits: tuple[float, ...]
    """The greatest height in ft, in design categories B to F; 0 where it is not permitted."""
    period: str = _OTHER


_TALL, _LIGHT, _LOW = (inf, inf, 160, 160, 100), (inf, inf, 65, 65, 65), (inf, inf, 35, 0, 0)
_QUIET = (inf, inf, 0, 0, 0)
SYSTEMS = {
    "steel-not-detailed": System(3, 3, 3, _QUIET),
    "special-moment-frame": System(8, 3, 5.5, (inf,) * 5, _MOMENT),
    "special-truss-moment-frame": System(7, 3, 5.5, (inf, inf, 160, 100, 0), _MOMENT),
    "intermediate-moment-frame": System(4.5, 3, 4, _LOW, _MOMENT),
    "ordinary-moment-frame": System(3.5, 3, 3, _QUIET, _MOMENT),
    "eccentrically-braced-frame": System(8, 2, 4, _TALL, _BRACES),
    "special-concentrically-braced-frame": System(6, 2, 5, _TALL),
    "ordinary-concentrically-braced-frame": System(3.25, 2, 3.25, (inf, inf, 35, 35, 0)),
    "buckling-restrained-braced-frame": System(8, 2.5, 5, _TALL, _BRACES),
    "special-plate-shear-wall": System(7, 2, 6, _TALL),
    "special-cantilever-column": System(2.5, 2.5, 2.5, (35,) * 5),
    "ordinary-cantilever-column": System(1.25, 1.25, 1.25, (35, 35, 0, 0, 0)),
    "bearing-wall-structural-panels": System(6.5, 3, 4, _LIGHT),
    "bearing-wall-other-panels": System(2, 2.5, 2, _LOW),
    "bearing-wall-flat-straps": System(4, 2, 3.5, _LIGHT),
    "frame-wall-structural-panels": System(7, 2.5, 4.5, _LIGHT),
    "frame-wall-other-panels": System(2.5, 2.5, 2.5, _LOW),
    "special-bolted-moment-frame": System(3.5, 3, 3.5, (35,) * 5),
}


def _known(name: str) -> str:
    if name not in (*SYSTEMS, "other"):
        raise InputError(f"unknown system '{name}'.{suggest(name, [*SYSTEMS, 'other'], most=30)}")
    return name


SystemName = Annotated[str, choice, AfterValidator(_known)]
LISTED = Field(
    description=f"One of {', '.join(f'`{name}`' for name in SYSTEMS)}; or `other`, with `R`, "
    "`Omega_0` and `C_d`."
)
_NOTES = {
    "R": "Response modification coefficient",
    "Omega_0": "Overstrength factor",
    "C_d": "Deflection amplification factor",
}


def factors(work: Work, name: str, own: tuple[float | None, ...] = (None,) * 3) -> list[Value]:
    """R, the overstrength and the deflection amplification: the table's, or else `own`."""
    if name not in SYSTEMS:
        return [Value(k, size or 0, Number, _NOTES[k]) for k, size in zip(_NOTES, own, strict=True)]
    system = SYSTEMS[name]
    if name == "special-cantilever-column" and not work.is_22:
        system = system._replace(Omega_0=1.25)
    cited = work.cite("Table 12.2-1")
    return [Value(key, getattr(system, key), Number, note, cited) for key, note in _NOTES.items()]


def importance(work: Work) -> Value:
    note = f"Importance factor, risk category {work.site.risk_category}"
    size = work.site.by_risk(1, 1, 1.25, 1.5)
    return Value("I_e", size, Number, note, work.cite("Table 1.5-2"))


def accelerations(work: Work) -> tuple[Value, Value, Value]:
    site = work.hazard(work.site.seismic, "seismic")
    return (
        Value("S_DS", site.S_DS, Number, "Design acceleration at short periods, in g", "site"),
        Value("S_D1", site.S_D1, Number, "Design acceleration at 1 s, in g", "site"),
        Value("S_1", site.S_1, Number, "Mapped acceleration at 1 s, in g", "site"),
    )


def needs_study(work: Work, past_plateau: bool) -> None:
    """A study could raise the site's values. On class D in 7-16, only those at longer periods."""
    site = work.hazard(work.site.seismic, "seismic")
    soft = not work.is_22 and site.S_1 >= 0.2 and past_plateau
    soft = soft and site.site_class in (None, "D", "E")
    soft |= not work.is_22 and site.site_class == "E" and (site.S_S is None or site.S_S >= 1)
    if (soft or site.site_class == "F") and not site.site_specific:
        reason = (
            "This ground may need a site study or a higher demand, which is not worked out. Give "
            "the 'site_class', and 'site_specific: true' once the site's values allow for it."
        )
        work.log.not_checked("site-class", "Site class", reason, work.cite("11.4.7", "11.4.8"))
