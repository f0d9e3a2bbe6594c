"""Sites, and a way to run calculations on one."""

from tests.rekey import assert_rekeys
from tests.support import problems, project_text, run_entries

SITE = {
    "standard": "asce-7-22",
    "risk_category": "II",
    "snow": {"ground": "40 psf", "winter_wind": 0.45},
    "wind": {"speed": "115 mph", "exposure": "C", "K_z": "table"},
    "seismic": {"S_DS": 1.0, "S_D1": 0.6, "S_1": 0.5, "T_L": "8 s"},
}
OLDER = {"standard": "asce-7-16", "snow": {"ground": "40 psf"}}
Q = 0.00256 * 0.98 * 115**2 * 0.85
"""The velocity pressure at 30 ft in psf, with the directionality factor."""

SNOW = {"id": "SN", "type": "snow", "C_e": 1, "C_t": 1.2, "eave_to_ridge": "45 ft"}
DRIFT = {"id": "DR", "type": "snow-drift", "roof": "SN", "step": "8 ft"}
DRIFT |= {"upper_length": "100 ft", "lower_length": "60 ft"}
BUILDING = {"height": "30 ft", "plan": ["120 ft", "60 ft"], "enclosure": "enclosed"}
WALL = BUILDING | {"id": "CW", "type": "cladding", "surface": "wall", "zone": 5}
ROOF = BUILDING | {"id": "CR", "type": "cladding", "surface": "roof", "zone": 2}
LEVELS = [{"name": "L2", "height": "15 ft"}, {"name": "Roof", "height": "30 ft"}]
WIND = BUILDING | {"id": "WD", "type": "wind", "levels": LEVELS}
QUAKE = {"id": "EQ", "type": "seismic", "system": "special-concentrically-braced-frame"}
QUAKE["levels"] = [level | {"weight": "300 kip"} for level in LEVELS]


def on_site(*entries, units="us", **site):
    """The last calculation, with every line of them all re-keyed."""
    found = run_entries(*entries, site=SITE | site, units=units).calculations
    for each in found:
        assert_rekeys(each)
    return found[-1]


def refused(*entries, **site):
    return "\n".join(map(str, problems(project_text(*entries, site=SITE | site))))


def unchecked(calculation):
    return [check.name for check in calculation.checks if check.status == "not-checked"]
