"""Each kind of load on a floor. The expected values are by statics, worked in each test."""

import pytest

from tests.calculations.floor.floors import BAY, STEEL, TWO_BAYS, bases, floor, near
from tests.rekey import assert_rekeys
from tests.support import run_entries, step, value

SITE = {
    "standard": "asce-7-22",
    "risk_category": "II",
    "snow": {"ground": "40 psf", "winter_wind": 0.45},
}
SNOW = {"id": "SN", "type": "snow", "C_e": 1, "C_t": 1, "slope": "0 deg", "eave_to_ridge": "30 ft"}
DRIFT = {"id": "DR", "type": "snow-drift", "roof": "SN", "step": "6 ft"}
DRIFT |= {"upper_length": "100 ft", "lower_length": "60 ft"}


def by_levers(P, x, y):
    """A load on the bay of 30 ft by 20 ft."""
    u, v = x / 30, y / 20
    return near(A1=P * (1 - u) * (1 - v), A2=P * u * (1 - v), B1=P * (1 - u) * v, B2=P * u * v)


@pytest.mark.parametrize(
    ("load", "P", "x", "y"),
    [
        ({"point": "12 kip", "at": ["13 ft", "5 ft"]}, 12, 13, 5),
        ({"point": "12 kip", "at": ["10 ft", "B"]}, 12, 10, 20),
        ({"line": "1 klf", "start": ["4 ft", "5 ft"], "end": ["22 ft", "5 ft"]}, 18, 13, 5),
        ({"line": "1 klf", "start": ["4 ft", "2 ft"], "end": ["4 ft", "12 ft"]}, 10, 4, 7),
        ({"line": "1 klf", "along": "B"}, 30, 15, 20),
        ({"line": "1 klf", "along": "edge"}, 100, 15, 10),
        ({"area": "100 psf", "x": ["3 ft", "23 ft"], "y": ["A", "8 ft"]}, 16, 13, 4),
        ({"area": ["100 psf", "0 psf"], "varies": "x", "x": ["2", "12 ft"]}, 18, 24, 10),
        ({"area": ["100 psf", "0 psf"], "varies": "y", "y": ["A", "12 ft"]}, 18, 15, 4),
    ],
)
def test_a_load_reaches_the_columns_by_the_lever_rule(load, P, x, y):
    results = floor(loads=[*BAY["loads"], {"case": "S"} | load])
    assert bases(results, "S") == by_levers(P, x, y)
    assert results["F"].check("balance").status == "ok"


def test_an_opening_is_framed_and_takes_its_load_away():
    results = floor(openings=[{"x": ["12 ft", "24 ft"], "y": ["4 ft", "10 ft"]}])
    hole = by_levers(7.2, 18, 7).expected
    assert bases(results) == near({name: 15 - P for name, P in hole.items()})
    spans = sorted(round(step(c, "L", "ft")) for c in results.calculations if c.type == "beam")
    assert spans == [4, 6, 6, 10, 20, 20, 20, 20, 20, 30, 30]


def test_an_overhang_adds_its_area_and_lowers_the_element_factor():
    """ASCE 7 Table 4.7-1: 1 for an edge beam, and 2 for a corner column, with a cantilever slab."""
    loads = [{"case": "L", "area": "100 psf"}]
    results = floor(overhang="2 ft", loads=loads, live_load_reduction=True)
    assert value(results["F"], "P_L", "kip") == near(34 * 24 * 0.1)
    assert [step(results[id], "K_LL") for id in ("F-BM1", "F-BM2", "F-A1")] == [1, 2, 2]


def test_an_l_shape_has_its_own_perimeter():
    """Three bays of 600 sq ft, within 200 ft of edge: a border of 1 ft adds 200 + 4 sq ft."""
    grid = {"x": TWO_BAYS["x"], "y": {"A": "0 ft", "B": "20 ft", "C": "40 ft"}}
    loads = [*BAY["loads"], {"case": "S", "line": "1 klf", "along": "edge"}]
    results = floor(grid=grid, omit="B2-C3", overhang="1 ft", loads=loads)
    assert "C3" not in bases(results)
    assert sum(bases(results).values()) == near(200.4)
    assert sum(bases(results, "S").values()) == near(200)


def test_heavy_and_unreducible_live_loads_are_not_reduced():
    def carried(*loads):
        loads = [{"case": "L"} | load for load in loads]
        grid = {"x": BAY["grid"]["x"], "y": {"A": "0 ft", "B": "40 ft"}}
        return value(floor(grid=grid, loads=loads, live_load_reduction=True)["F-BM2"], "R_A", "kip")

    r = 0.25 + 15 / (2 * 400) ** 0.5  # ASCE 7 Eq. 4.7-1
    whole = 1.6 * 200 / 1000
    assert carried({"area": "50 psf"}, {"area": "20 psf", "reducible": False}) == near(
        whole * (50 * r + 20)
    )
    assert carried({"area": "80 psf"}, {"area": "45 psf", "bays": "A1-B2"}) == near(whole * 125)


def test_another_calculations_reaction_is_carried_and_balanced():
    stair = {"id": "ST", "type": "beam", "section": "W10x22", "span": "10 ft", "bracing": "none"}
    stair |= {"self_weight": False, "loads": [{"case": "L", "line": "1 klf"}]}
    results = floor(stair, loads=[*BAY["loads"], {"reaction": "ST.left", "at": ["10 ft", "5 ft"]}])
    assert bases(results, "L") == by_levers(5, 10, 5)
    assert results["F"].status == "ok"


def test_a_named_live_load_brings_its_partitions():
    """ASCE 7: offices take 50 psf, and 15 psf for partitions."""
    office = {"id": "OF", "type": "live", "occupancy": "office"}
    results = floor(office, overhang="1 ft", loads=[{"load": "OF"}], top={"site": SITE})
    assert value(results["F"], "P_L", "lbf") == near(65 * 32 * 22)
    assert results["F"].status == "ok"


@pytest.mark.parametrize(("wall", "length", "depth"), [("A", 30, 20), ("2", 20, 30)])
def test_a_drift_lies_against_its_wall(wall, length, depth):
    loads = [{"load": "SN"}, {"load": "DR", "along": wall}]
    results = floor(SNOW, DRIFT, loads=loads, top={"site": SITE})
    p, w = value(results["DR"], "p_d_leeward", "ksf"), value(results["DR"], "w_leeward", "ft")
    assert w < depth
    found = bases(results, "S11")
    assert sum(found.values()) == near(p * w / 2 * length)
    beside = sum(P for name, P in found.items() if wall in name)
    assert beside == pytest.approx(p * w / 2 * length * (1 - w / 3 / depth), rel=0.05)
    assert results["F"].check("balance").status == "ok"
    for each in results.calculations:
        assert_rekeys(each)


def test_a_composite_floor_is_the_members_typed_one_by_one():
    slab = {"thickness": "5.5 in", "f_c": "4 ksi", "deck": {"height": "2 in"}}
    loads = [
        {"case": "D", "area": "57 psf"},
        {"case": "D", "area": "15 psf", "superimposed": True},
        {"case": "L", "area": "80 psf"},
    ]
    made = floor(composite={"slab": slab}, loads=loads)
    beam = {"id": "B", "type": "beam", "section": "W21x44", "span": "20 ft", "self_weight": False}
    beam |= {"bracing": "continuous", "loads": [each | {"width": "10 ft"} for each in loads]}
    beam["composite"] = {"slab": slab, "ribs": "across", "spacing": "10 ft"}
    places = ["10 ft", "20 ft"]
    girder = beam | {"id": "G", "section": "W27x84", "span": "30 ft"}
    girder["loads"] = [{"reaction": "B.left", "at": places}]
    girder["composite"] = {"slab": slab, "ribs": "along", "spacing": "20 ft", "edge": "0 ft"}
    girder["composite"]["construction"] = {"bracing": {"top": places}}
    typed = run_entries(beam, girder, defaults=STEEL)
    for ours, theirs in (("F-BM2", "B"), ("F-GR1", "G")):
        ratios = [{c.name: c.ratio for c in each.checks} for each in (made[ours], typed[theirs])]
        assert ratios[0] == near(ratios[1])


def test_an_opening_narrows_a_composite_beams_slab():
    slab = {"thickness": "5.5 in", "f_c": "4 ksi", "deck": {"height": "2 in"}}
    keys = {"composite": {"slab": slab}, "loads": [*BAY["loads"], {"case": "L", "area": "50 psf"}]}
    results = floor(openings=[{"x": ["11 ft", "19 ft"], "y": ["6 ft", "12 ft"]}], **keys)
    beside = next(c for c in results.calculations if c.type == "beam" and c.carries)
    # AISC 360 I3.1a: span / 8 on one side, and half the way to the trimmer on the other.
    assert value(beside, "b_e", "ft") == near(2.5 + 0.5)
    assert step(beside, "w_C", "plf") >= 25 * 10  # Its whole width, and not that of its slab
