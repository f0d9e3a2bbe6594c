"""Wind and earthquake. Each expected value is recomputed here from ASCE 7's formula or chart."""

from math import exp, log10, radians, tan

import pytest

from tests.calculations.loads.sites import (
    OLDER,
    QUAKE,
    ROOF,
    SITE,
    SNOW,
    WALL,
    WIND,
    Q,
    on_site,
    refused,
    unchecked,
)  # fmt: skip
from tests.support import step, value

LOG = log10(40)


def pressures(calculation):
    return [value(calculation, name, "psf") for name in ("p_in", "p_out")]


def test_a_wall_under_a_flat_roof_takes_the_cut():
    inward, outward = 1.1766 - 0.1766 * LOG, -1.7532 + 0.3532 * LOG
    for slope, k in (("10 deg", 0.9), ("10.1 deg", 1)):
        wall = on_site(WALL | {"area": "40 ft2", "slope": slope})
        assert pressures(wall) == pytest.approx(
            [Q * (k * inward + 0.18), Q * (k * outward - 0.18)], 1e-3
        )


@pytest.mark.parametrize(
    ("site", "slope", "zone", "inward", "outward"),
    [
        ({}, 7, "1'", 0.4 - 0.1 * LOG, -0.9),
        ({}, 20, "1", 0.8306 - 0.2306 * LOG, -3.0155 + 1.0155 * LOG),
        ({}, 20, "2", 0.8306 - 0.2306 * LOG, -4.0067 + 1.3067 * LOG),
        ({}, 20, "3", 0.8306 - 0.2306 * LOG, -5.4 + 1.8 * LOG),
        ({}, 27, "1", 0.8306 - 0.2306 * LOG, -2.038 + 0.538 * LOG),
        ({}, 27, "2", 0.8306 - 0.2306 * LOG, -3.8 + 1.3 * LOG),
        ({}, 27, "3", 0.8306 - 0.2306 * LOG, -4.6 + 1.6 * LOG),
        ({}, 45, "1", 1.2074 - 0.3074 * LOG, -2.8 + LOG),
        ({}, 45, "2", 1.2074 - 0.3074 * LOG, -2.7686 + 0.7686 * LOG),
        ({}, 45, "3", 1.2074 - 0.3074 * LOG, -3.6529 + 1.1529 * LOG),
        (OLDER, 8, "2e", 0.7709 - 0.2354 * LOG, -4.792 + 2.146 * LOG),
        (OLDER, 8, "3e", 0.7709 - 0.2354 * LOG, -4.4307 + 1.4307 * LOG),
        (OLDER, 8, "3r", 0.7709 - 0.2354 * LOG, -5.4 + 1.8 * LOG),
        (OLDER, 21, "1", 0.7709 - 0.2354 * LOG, -2.2744 + 0.5952 * LOG),
        (OLDER, 21, "2n", 0.7709 - 0.2354 * LOG, -3.6054 + 1.1054 * LOG),
        (OLDER, 21, "3e", 0.7709 - 0.2354 * LOG, -4.588 + 1.641 * LOG),
        (OLDER, 28, "2r", 1.3 - 0.4 * LOG, -2.8 + LOG),
        (OLDER, 28, "3r", 1.3 - 0.4 * LOG, -2.7686 + 0.7686 * LOG),
        (OLDER, 28, "3e", 1.3 - 0.4 * LOG, -3.5043 + 1.011 * LOG),
    ],
)
def test_each_roof_curve(site, slope, zone, inward, outward):
    roof = on_site(ROOF | {"area": "40 ft2", "slope": f"{slope} deg", "zone": zone}, **site)
    assert pressures(roof) == pytest.approx(
        [max(Q * (inward + 0.18), 16), Q * (outward - 0.18)], 1e-3
    )


@pytest.mark.parametrize(
    ("keys", "inward", "outward"),
    [
        ({"zone": 3, "parapet": "3 ft"}, 1.18, -2.48),
        ({"zone": 3, "parapet": "2.9 ft"}, 16 / Q, -3.38),
        ({"zone": 3, "shape": "hip", "slope": "36 deg"}, 0.88, -2.38),
        ({"surface": "overhang", "zone": 1}, 16 / Q, -1.88),
        ({"surface": "overhang", "slope": "15 deg"}, 0.78, -3.88),
        ({"surface": "parapet", "zone": 5, "height": "26 ft", "parapet": "4 ft"}, 4.2, -2.4),
        ({"surface": "parapet", "zone": 4, "height": "26 ft", "parapet": "4 ft"}, 3.3, -2.1),
        ({"surface": "canopy", "zone": "", "canopy_height": "15 ft"}, 0.9, -0.6),
        ({"surface": "canopy", "zone": "", "canopy_height": "16 ft"}, 0.9, -0.9),
        ({"surface": "canopy", "zone": "", "canopy_height": "27 ft"}, 0.9, -1.4),
        ({"enclosure": "partially enclosed", "GC_p": [1, -2]}, 1.55, -2.55),
    ],
)
def test_other_surfaces_at_a_small_area(keys, inward, outward):
    entry = {key: each for key, each in (ROOF | keys).items() if each != ""}
    assert pressures(on_site(entry | {"area": "5 ft2"})) == pytest.approx([Q * inward, Q * outward])


@pytest.mark.parametrize(
    ("entry", "site", "name"),
    [
        (WALL | {"height": "61 ft"}, {}, "range"),
        (WALL | {"enclosure": "open"}, {}, "enclosure"),
        (ROOF | {"slope": "46 deg"}, {}, "range"),
        (ROOF | {"slope": "4 deg", "shape": "monoslope"}, {}, "range"),
        (ROOF | {"slope": "15 deg", "shape": "hip", "zone": 1}, OLDER, "range"),
        (WALL, {"risk_category": "III"}, "tornado"),
        (WIND | {"enclosure": "open"}, {}, "enclosure"),
        (WIND | {"plan": ["25 ft", "60 ft"]}, {}, "range"),
        (WIND | {"plan": ["25 ft", "60 ft"], "frequency": "0.9 Hz"}, {}, "range"),
        (QUAKE | {"system": "steel-not-detailed"}, {}, "height"),
        (QUAKE, {"seismic": SITE["seismic"] | {"site_class": "F"}}, "site-class"),
        (QUAKE, OLDER | {"seismic": SITE["seismic"] | {"S_D1": 0.2}}, "site-class"),
    ],
)
def test_outside_the_method_is_not_checked(entry, site, name):
    assert unchecked(on_site(entry, **site)) == [name]


@pytest.mark.parametrize(
    ("entry", "site"),
    [
        (WALL | {"height": "61 ft", "GC_p": [0.9, -1.8]}, {}),
        (WALL, {"risk_category": "III", "wind": SITE["wind"] | {"tornado": "0 mph"}}),
        (WIND | {"plan": ["25 ft", "60 ft"], "frame": "steel-braced-frame"}, {}),
        (WIND | {"plan": ["25 ft", "60 ft"], "G": 0.95}, {}),
        (QUAKE | {"system": "ordinary-moment-frame", "height_exception": "12.2.5.6"}, {}),
        (QUAKE, OLDER),
    ],
)
def test_the_engineers_own_value_settles_it(entry, site):
    assert on_site(entry, **site).status == "ok"


@pytest.mark.parametrize(
    ("shape", "H", "x", "speed_up"),
    [
        ("escarpment", 80, 50, 0.85 * 0.5 * (1 - 50 / 640) * exp(-2.5 * 30 / 160)),
        ("escarpment", 40, -50, 0.85 * 0.4 * (1 - 50 / 150) * exp(-2.5 * 30 / 100)),
        ("ridge", 40, 0, 1.45 * 0.4 * exp(-3 * 30 / 100)),
        ("hill", 40, 200, 0),
    ],
)
def test_topography(shape, H, x, speed_up):
    hill = {"shape": shape, "height": f"{H} ft", "half_length": "100 ft", "distance": f"{x} ft"}
    wall = on_site(WALL, wind=SITE["wind"] | {"topography": hill})
    assert value(wall, "q_h", "psf") == pytest.approx(Q / 0.85 * (1 + speed_up) ** 2)


def test_the_formula_of_7_22_is_the_default():
    wall = on_site(WALL, wind={"speed": "115 mph", "exposure": "b"})
    assert value(wall, "K_h") == pytest.approx(2.41 * (30 / 3280) ** (2 / 7.5))


def test_the_levels_take_the_walls_and_the_parapet():
    wind, low, top = on_site(WIND | {"parapet": "10 ft"}), Q * 0.85 / 0.98, Q * 1.04 / 0.98
    for axis, B, leeward in (("x", 60, 0.3), ("y", 120, 0.5)):
        lower = B * 15 * 0.85 * (0.8 * low + leeward * Q)
        upper = B * (7.5 * 0.85 * (0.8 + leeward) * Q + 2.5 * top * 10)
        found = [value(wind, f"F_{axis}_{name}", "lbf") for name in ("L2", "Roof")]
        assert found == pytest.approx([lower, upper])
        assert value(wind, f"V_min_{axis}", "lbf") == pytest.approx(16 * B * 32.5)
    assert {each.case for each in wind.loads.levels} == {"W1", "W2"}


def test_a_gable_roof_adds_its_slopes_and_its_end():
    wind = on_site(WIND | {"slope": "30 deg", "ridge": "x", "levels": []})
    rise = 30 * tan(radians(30))
    eave = 30 - rise / 2
    wall = 0.85 * 0.8 * Q * (0.9 + 0.04 * (eave - 20) / 5) / 0.98
    across = (wall + 0.85 * 0.5 * Q) * eave / 2 + 0.85 * Q * (0.2 + 0.6) * rise
    along = (wall + 0.85 * 0.3 * Q) * eave / 2 + 0.85 * Q * 1.1 * rise / 2
    assert [value(wind, f"V_{a}", "lbf") for a in "xy"] == pytest.approx([60 * along, 120 * across])
    assert value(wind, "V_min_y", "lbf") == pytest.approx(120 * (16 * eave / 2 + 8 * rise))


def test_a_light_wind_gives_members_the_minimum_too():
    wind = on_site(WIND, wind={"speed": "85 mph", "exposure": "B"})
    least = [
        f.size for f in wind.loads.levels if (f.name, f.direction, f.case) == ("L2", "x", "W3")
    ]
    assert least == pytest.approx([16 * 60 * 15 * 4.448222])


def test_a_long_wall_has_the_oblique_case():
    wall = on_site({"type": "sign", "height": "30 ft", "width": "90 ft"})
    assert value(wall, "F", "lbf") == pytest.approx(Q * 0.85 * 1.375 * 2700)
    assert value(wall, "z_F", "ft") == pytest.approx(16.5)
    assert value(wall, "F_C", "lbf") == pytest.approx(Q * 0.85 * 0.8 * (2.6 + 1.7 + 1.15) * 900)


@pytest.mark.parametrize(
    ("risk", "S_DS", "S_D1", "S_1", "category", "rho"),
    [
        ("II", 0.166, 0.066, 0, "A", 1),
        ("II", 0.167, 0.05, 0, "B", 1),
        ("IV", 0.167, 0.05, 0, "C", 1),
        ("III", 0.2, 0.133, 0, "C", 1),
        ("IV", 0.33, 0.1, 0, "D", 1.3),
        ("I", 0.3, 0.2, 0, "D", 1.3),
        ("II", 1, 1, 0.75, "E", 1.3),
        ("IV", 1, 1, 0.75, "F", 1.3),
    ],
)
def test_the_design_category(risk, S_DS, S_D1, S_1, category, rho):
    motion = {"S_DS": S_DS, "S_D1": S_D1, "S_1": S_1, "T_L": "8 s"}
    quake = on_site(QUAKE, seismic=motion, risk_category=risk)
    assert any(f"design category {category}:" in getattr(x, "text", "") for x in quake.items)
    assert value(quake, "rho") == rho


T = 0.028 * 400**0.8


@pytest.mark.parametrize(
    ("motion", "C_s"),
    [
        ({"S_DS": 0.3}, 0.6 / (T * 8)),
        ({"S_DS": 0.3, "T_L": "3 s"}, 0.6 * 3 / (T**2 * 8)),
        ({}, 0.044),
        ({"S_DS": 0.2, "S_D1": 0.1}, 0.01),
        ({"S_DS": 0.5, "S_1": 0.6}, 0.5 * 0.6 / 8),
    ],
)
def test_each_bound_on_the_response_coefficient(motion, C_s):
    levels = [{"name": f"L{n}", "height": f"{200 * n} ft", "weight": "100 kip"} for n in (2, 1)]
    tower = QUAKE | {"system": "special-moment-frame", "levels": levels}
    quake = on_site(tower, seismic=SITE["seismic"] | motion)
    assert value(quake, "C_s") == pytest.approx(C_s)
    assert value(quake, "F_L2", "kip") == pytest.approx(0.8 * 200 * C_s)


@pytest.mark.parametrize(
    ("site", "ground", "part"), [({}, 60, 0.15), ({}, 50, 0), (OLDER, 40, 0.2)]
)
def test_heavy_snow_and_storage_count_in_the_weight(site, ground, part):
    level = {"name": "R", "height": "20 ft", "weight": "100 kip", "storage": "40 kip"}
    quake = QUAKE | {"levels": [level | {"snow": "SN", "area": "1000 ft2"}]}
    found = on_site(SNOW, quake, **site | {"snow": {"ground": f"{ground} psf"}})
    assert value(found, "W", "kip") == pytest.approx(110 + part * 0.84 * ground)


def test_a_moment_frames_drift_limit_is_divided_by_the_redundancy():
    moved = zip(QUAKE["levels"], ("0.3 in", "0.9 in"), strict=True)
    levels = [level | {"displacement": delta} for level, delta in moved]
    quake = on_site(QUAKE | {"system": "special-moment-frame", "levels": levels})
    assert quake.check("drift").ratio == pytest.approx(5.5 * 0.6 / (0.02 * 180 / 1.3))
    assert quake.status == "fail"


@pytest.mark.parametrize(
    ("z", "C_AR", "C_p"), [(0, 1, 0.3), (15, 1, 0.4 * 2.25 / 1.95), (40, 2.8, 1.6)]
)
def test_a_component_stays_within_its_bounds(z, C_AR, C_p):
    part = {"type": "seismic-component", "weight": "1 kip", "I_p": 1, "C_AR": C_AR, "R_po": 1.5}
    found = on_site(part | {"attached_at": f"{z} ft", "roof_height": "30 ft"})
    assert step(found, "F_p", "kip") == pytest.approx(C_p)


def test_bad_buildings_are_refused():
    assert "is one of 4, 5" in refused(WALL | {"zone": 2})
    assert "'ridge' is required" in refused(WIND | {"slope": "20 deg"})
    assert "List the roof too" in refused(WIND | {"levels": WIND["levels"][:1]})
    assert "above the base" in refused(
        QUAKE | {"levels": [x | {"height": "9 ft"} for x in QUAKE["levels"]]}
    )
    assert "redundancy factor of 1.0" in refused(QUAKE | {"cap_S_DS": True})
