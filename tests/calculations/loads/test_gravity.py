"""Dead, live, snow and rain. Each expected value is recomputed here from ASCE 7's formula."""

from math import cos, radians, sqrt

import pytest

from tests.calculations.loads.sites import DRIFT, OLDER, SNOW, on_site, refused, unchecked
from tests.support import refusal, value

GAMMA = 0.13 * 40 + 14


def height(fetch):
    return 1.5 * sqrt(40**0.74 * fetch**0.7 * 0.45**1.7 / GAMMA)


@pytest.mark.parametrize(
    ("site", "keys", "knee"),
    [
        ({}, {"C_t": 1.1, "slippery": True}, 30),
        ({}, {"C_t": 1.15, "slippery": True}, 10),
        ({}, {"C_t": 1.15}, 37.5),
        ({}, {"C_t": 1.2, "slippery": True}, 15),
        ({}, {"C_t": 1.2}, 45),
        (OLDER, {"C_t": 1, "slippery": True, "R_roof": 30}, 5),
        (OLDER, {"C_t": 1, "slippery": True}, 30),
        (OLDER, {"C_t": 1.1, "slippery": True}, 10),
        (OLDER, {"C_t": 1.3}, 45),
    ],
)
def test_the_slope_factor_falls_from_its_knee(site, keys, knee):
    roof = on_site(SNOW | keys | {"slope": "50 deg"}, **site)
    assert value(roof, "C_s") == pytest.approx(20 / (70 - knee))
    assert value(roof, "p_m", "psf") == 0


@pytest.mark.parametrize(
    ("edition", "risk", "ground", "slope", "minimum", "rain"),
    [
        ("22", "II", 30, 0.89, 30, 8),
        ("22", "II", 30, 0.91, 30, 0),
        ("22", "II", 31, 0, 30, 0),
        ("22", "IV", 38, 0, 38, 8),
        ("22", "I", 0, 0, 0, 0),
        ("16", "III", 20, 0, 22, 5),
        ("16", "I", 21, 14.9, 16, 0),
    ],
)
def test_the_minimum_and_rain_on_snow(edition, risk, ground, slope, minimum, rain):
    site = {"standard": f"asce-7-{edition}", "snow": {"ground": f"{ground} psf"}}
    roof = on_site(SNOW | {"slope": f"{slope} deg"}, risk_category=risk, **site)
    assert [value(roof, name, "psf") for name in ("p_m", "p_r")] == pytest.approx([minimum, rain])


def test_factors_come_from_the_tables():
    keys = {"exposure": "sheltered", "thermal": "heated", "R_roof": 35, "eave_to_ridge": "9 ft"}
    roof = on_site({"type": "snow"} | keys, snow={"ground": "25 psf"})
    assert value(roof, "C_e") == 1.1
    assert value(roof, "C_t") == pytest.approx((1.17 + 1.14 + 1.19 + 1.17) / 4)


@pytest.mark.parametrize(("pitch", "has"), [(0.4, False), (0.5, True), (7, True), (7.1, False)])
def test_unbalanced_snow_is_for_a_range_of_pitches(pitch, has):
    assert ("p_surcharge" in on_site(SNOW | {"slope": f"{pitch}:12"}).values) == has


def test_short_simple_rafters_take_the_ground_load():
    keys = {"slope": "4:12", "eave_to_ridge": "20 ft", "simple_rafters": True}
    roof = on_site(SNOW | keys, risk_category="IV", **OLDER)
    assert [value(roof, f"p_{side}", "psf") for side in ("windward", "leeward")] == pytest.approx(
        [0, 48]
    )


def test_a_step_has_both_drifts():
    drift = on_site(SNOW, DRIFT)
    assert value(drift, "p_d_leeward", "psf") == pytest.approx(GAMMA * height(100))
    assert value(drift, "w_leeward", "ft") == pytest.approx(4 * height(100))
    assert value(drift, "p_d_windward", "psf") == pytest.approx(GAMMA * 0.75 * height(60))
    assert value(drift, "w_windward", "ft") == pytest.approx(6 * height(60))
    assert [patch.case for patch in drift.loads.patches] == ["S11", "S12"]


@pytest.mark.parametrize(("step", "width"), [(4.5, 4 * height(100) ** 2 / 2.75), (2.25, 4), (2, 0)])
def test_a_low_step_cuts_the_drift(step, width):
    drift = on_site(SNOW, DRIFT | {"step": f"{step} ft"})  # The balanced snow is 1.75 ft deep
    assert value(drift, "w_leeward", "ft") == pytest.approx(width)


@pytest.mark.parametrize(("gap", "width"), [(10, 14), (20, 0)])
def test_a_separate_building_drifts_less(gap, width):
    drift = on_site(SNOW, DRIFT | {"step": "4 ft", "gap": f"{gap} ft"})
    assert value(drift, "w_leeward", "ft") == pytest.approx(width)
    assert value(drift, "p_d_leeward", "psf") == pytest.approx(GAMMA * width / 6)


def test_a_projection_takes_the_longer_fetch():
    drift = on_site(SNOW, DRIFT | {"at": "projection"})
    assert value(drift, "w_windward", "ft") == pytest.approx(6 * height(100))
    assert value(drift, "w_leeward", "ft") == 0


@pytest.mark.parametrize(("slippery", "size"), [(True, 0.4 * 33.6 * 45 / 15), (False, None)])
def test_snow_slides_from_a_roof_that_is_steep_enough(slippery, size):
    upper = SNOW | {"id": "UP", "slope": "2:12", "slippery": slippery}
    drift = on_site(SNOW, upper, DRIFT | {"sliding_from": "UP"})
    assert ("p_sliding" in drift.values) == bool(size)
    assert not size or value(drift, "p_sliding", "psf") == pytest.approx(size)


def test_layers_add_up_on_plan():
    layers = [{"name": "Finish", "weight": "5 psf"}, {"material": "concrete", "thickness": "4 in"}]
    layers += [{"name": "Fill", "density": "60 pcf", "thickness": "2 in"}, {"material": "hardwood"}]
    dead = on_site({"type": "dead", "layers": layers, "slope": "20 deg"})
    assert value(dead, "q_D", "psf") == pytest.approx(69 / cos(radians(20)))


@pytest.mark.parametrize(
    ("keys", "sizes"),
    [
        ({"occupancy": "office"}, {"L_o": 50, "L_p": 15}),
        ({"occupancy": "Office", "uniform": "80 psf"}, {"L_o": 80}),
        ({"occupancy": "balcony", "serves": "40 psf"}, {"L_o": 60}),
        ({"occupancy": "roof", "area": "300 ft2", "slope": "6:12"}, {"L_o": 20, "L_r": 16.2}),
    ],
)
def test_live_loads_by_occupancy(keys, sizes):
    live = on_site({"type": "live"} | keys)
    assert {n: value(live, n, "psf") for n in live.values if n != "P"} == pytest.approx(sizes)


def test_rain_needs_its_ponding_head_in_7_22():
    rain = {"type": "rain", "static_head": "2 in", "hydraulic_head": "1 in"}
    assert unchecked(on_site(rain)) == ["ponding"]
    assert value(on_site(rain | {"ponding_head": "0.5 in"}), "R", "psf") == pytest.approx(18.2)
    assert unchecked(on_site(rain, **OLDER)) == []


def test_what_is_missing_or_of_another_edition_is_refused():
    assert "needs a 'site'" in refusal(**SNOW)
    assert "belongs to ASCE 7-22" in refused(SNOW, standard="asce-7-16")
    assert "needs a 'site'" not in refused(SNOW, standard="asce-7-16")
    assert "needs 'winter_wind'" in refused(SNOW, DRIFT, snow={"ground": "40 psf"})
    assert "not snow" in refused(SNOW, DRIFT, DRIFT | {"id": "D2", "roof": "DR"})
    assert "less than the 50" in refused(
        {"type": "live", "occupancy": "office", "uniform": "9 psf"}
    )
    assert "two plain numbers" in refused(SNOW | {"slope": "6:0"})
