"""`greatest`. Expected values are closed forms, with W10x12's I = 53.8 in⁴ and E = 29,000 ksi."""

import io
from math import floor, pi

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcdoc.project.export import design_tables, schedule_rows, to_xlsx
from calcdoc.project.greatest.scale import Scale
from calcdoc.project.greatest.search import Search
from calcdoc.record import Log, Value, stored
from calcdoc.record.items import Heading, Table
from calcdoc.record.results import results_json
from calcdoc.units import Display, Number
from calcdoc.units.kinds import NUMBER
from tests.support import calculate, refusal, run_entries, step, value

EI = 29_000_000 * 53.8
STEEL = {"standard": "aisc-360-22", "method": "asd", "material": "A992", "section": "W10x12"}
LIVE = {"case": "L", "area": "40 psf", "width": "4 ft"}
JOIST = STEEL | {"type": "beam", "bracing": "continuous", "self_weight": False, "loads": [LIVE]}
TWICE = {"spacing": ["2 ft"]}
STRUT = STEEL | {"type": "member", "section": "W8x31", "forces": {"compression": "50 kip"}}


def sagging_span(psf, feet, rigidity=EI):
    """In inches, where 5 w L⁴ / 384 EI is L/360."""
    return (384 * rigidity / (5 * 360 * psf * feet / 12)) ** (1 / 3)


def test_a_span_is_rounded_down_and_calculated_there():
    found = calculate(**JOIST, greatest="span")
    inches = floor(sagging_span(40, 4))
    assert value(found, "greatest", "in") == pytest.approx(inches)
    assert found.items[0] == Heading(f"Greatest span: {inches // 12}′-{inches % 12}″")
    assert found.checks == calculate(**JOIST, span=f"{inches} in").checks
    assert calculate(**JOIST, span=f"{inches + 1} in").status == "fail"


def test_metric_spans_are_whole_centimeters():
    found = calculate("si", **JOIST, greatest="span")
    assert value(found, "greatest", "cm") == pytest.approx(floor(sagging_span(40, 4) * 2.54))


@pytest.mark.parametrize(
    ("asked", "unit", "expected"),
    [
        ("spacing", "in", 86),  # 384 EI / (1800 × 240³) = 24.077 lb/in, or 288.9 plf
        ({"of": "spacing", "step": "8 in"}, "in", 80),
        ({"of": "spacing", "up_to": "5 ft"}, "in", 60),
        ("load", "psf", 72.2),
        ("Live load", "psf", 72.2),
        ("loads[1].area", "psf", 72.2),
    ],
)
def test_a_spacing_or_a_load(asked, unit, expected):
    found = calculate(**JOIST, span="20 ft", greatest=asked)
    assert value(found, "greatest", unit) == pytest.approx(expected)
    assert found.status == "ok"


def test_an_uplift_stays_upward():
    wind = {"case": "W", "line": "-1 plf"}
    found = calculate(**JOIST | {"loads": [wind]}, span="20 ft", greatest="load")
    assert value(found, "R_min", "kip") < 0 < value(found, "greatest", "plf")


def test_a_load_at_midspan_stays_there():
    loads = [{"case": "L", "point": "2 kip", "at": "5 ft"}]
    found = calculate(**JOIST | {"loads": loads}, span="10 ft", greatest="span")
    assert value(found, "greatest", "in") == pytest.approx(floor((48 * EI / 720_000) ** 0.5))


def test_continuous_spans_keep_their_proportions():
    found = calculate(**JOIST, spans=["1 ft", "2 ft"], greatest="span")
    assert step(found, "L_BC", "ft") == pytest.approx(value(found, "greatest", "ft"))
    assert step(found, "L_AB", "ft") == pytest.approx(value(found, "greatest", "ft") / 2)


@pytest.mark.parametrize(
    "keys",
    [
        {"greatest": "length"},
        {"greatest": "length", "length": "9 ft", "unbraced": {"x": "9 ft", "y": "9 ft"}},
        {"greatest": "brace spacing", "length": "35 ft"},
    ],
)
def test_a_strut_reaches_its_elastic_buckling_load(keys):
    """AISC Eq. E3-3, with A = 9.13 in² and r_y = 2.02 in."""
    longest = 2.02 * pi * (0.877 * 29_000 * 9.13 / (1.67 * 50)) ** 0.5
    assert value(calculate(**STRUT, **keys), "greatest", "in") == pytest.approx(floor(longest))


def test_a_truss_s_load():
    """Each rafter takes P √5 / 2, and buckles as in the strut above."""
    joints = {"A": ["0 ft", "0 ft"], "B": ["40 ft", "0 ft"], "C": ["20 ft", "10 ft"]}
    truss = {k: STEEL[k] for k in ("standard", "method", "material")} | {
        "type": "truss",
        "joints": joints,
        "supports": {"A": "pin", "B": "roller"},
        "groups": {"all": {"members": "A-C-B-A", "section": "W8x31"}},
        "loads": [{"case": "D", "point": "1 kip", "at": "C"}],
        "self_weight": False,
        "greatest": "load",
    }
    found = calculate(**truss)
    P_a = 0.877 * pi**2 * 29_000 * 9.13 / (120 * 5**0.5 / 2.02) ** 2 / 1.67
    assert value(found, "greatest", "kip") == pytest.approx(floor(20 * P_a / 5**0.5) / 10)
    assert found.items[0].text.startswith("Greatest dead load")
    truss["groups"]["all"]["section"] = "lightest W"
    assert "groups.all.section: 'lightest'" in refusal(**truss)


def test_braces_leave_a_held_flange_held():
    uplift = JOIST | {"loads": [{"case": "W", "line": "-600 plf"}, LIVE], "span": "20 ft"}
    found = calculate(**uplift, greatest="brace spacing")
    s = value(found, "greatest", "in")
    braces = {"top": "continuous", "positions": [f"{x} in" for x in (s, 2 * s) if x < 240]}
    assert 80 < s < 240
    typed = calculate(**uplift | {"bracing": braces})
    assert found.governing.ratio == pytest.approx(typed.governing.ratio)


def test_a_smaller_value_that_fails_is_told():
    """AISI 1956 5.2.1 wants a brace at a zee's load, and no more than a quarter span between."""
    zee = {"standard": "aisi-1956", "material": "Grade C", "section": "lipped-zee 7x2.75x12ga"}
    loads = [{"case": "L", "point": "500 lb", "at": "8 ft"}]
    keys = {"span": "16 ft", "bearing": "none", "loads": loads, "greatest": "brace spacing"}
    found = calculate(type="beam", **zee, **keys)
    assert value(found, "greatest", "ft") == pytest.approx(4)
    assert any("brace spacing under 4′-0″" in each for each in found.requirements)


def test_when_nothing_passes_the_calculation_fails():
    loads = [LIVE, {"case": "D", "line": "9 klf"}]
    found = calculate(**JOIST | {"loads": loads}, span="20 ft", greatest="spacing")
    assert (found.status, "greatest" in found.values) == ("fail", False)
    assert found.advice.startswith("No spacing")


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.lists(st.integers(1, 900), min_size=1, max_size=6, unique=True))
def test_whatever_passes_the_answer_does_and_the_next_does_not(edges):
    def passes(x):
        return sum(edge >= x for edge in edges) % 2 == 1

    def work(x):
        log = Log()
        log.check("a", "A", Value("x", 0.7 if passes(x) else 1.6, Number), 1, "")
        return log.finish()

    search = Search(Scale(NUMBER, Display(), 1.0), work, 120, 5000)
    assert search.answer or not passes(1)
    if search.answer:
        assert passes(search.answer.value)
        assert not passes(search.answer.value + 1)
        assert not any(passes(gap.value) for gap in search.gaps)
    if len(edges) == 1:
        assert (search.answer.value, search.gaps) == (edges[0], [])


def test_a_table_is_printed_exported_and_stored():
    asked = {
        "of": "span",
        "rows": {"section": ["W8x10", "W10x12"], "spacing": ["6 ft"]},
        "columns": {"live load": ["20 psf", "100 psf"]},
    }
    results = run_entries(JOIST | {"greatest": asked, "id": "J/1"})
    found = results.calculations[0]
    spans = [floor(sagging_span(q, 6, 29e6 * I)) for I in (30.8, 53.8) for q in (20, 100)]
    entries = results_json([found])["calculations"][0]["table"]
    assert [each["greatest"]["value"] * 12 for each in entries] == pytest.approx(spans)
    assert entries[1]["given"] == {"section": "W8x10", "spacing": "6 ft", "live load": "100 psf"}
    printed = [item for item in found.items if isinstance(item, Table)][1]
    assert printed.rows[0][:3] == ("W8x10", "6 ft", f"{spans[0] // 12}′-{spans[0] % 12}″\u00a0a")
    book = openpyxl.load_workbook(
        io.BytesIO(to_xlsx(schedule_rows(results), design_tables(results)))
    )
    *_, last = book["Table J_1"].values
    size = pytest.approx(spans[-1] / 12)
    assert last[:6] == ("W10x12", "6 ft", "100 psf", size, "ft", "Live load deflection")
    assert stored.from_bytes(stored.to_bytes(found)).table == found.table


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"greatest": "colour"}, "greatest: this calculation has no quantity 'colour'"),
        ({"greatest": "loads[5].line"}, "no such item"),
        ({"greatest": "snow load"}, "there is no snow load"),
        ({"greatest": ["span"]}, "greatest: expected keys"),
        ({"greatest": "span", "section": "lightest W"}, "Name the section"),
        ({"greatest": "span", "section": "W99x1"}, "W99x1"),
        ({"greatest": "spacing"}, "give either 'span'"),
        ({"greatest": {"of": "span", "step": "1 psf"}}, "greatest.step: '1 psf' is in psf"),
        ({"greatest": {"of": "span", "step": "0 in"}}, "greater than zero"),
        ({"greatest": {"of": "span", "rows": {"span": ["1 ft"]}}}, "cannot also vary"),
        ({"greatest": {"of": "span", "rows": {"section": ["W1x1"]}}}, "W1x1"),
        ({"greatest": {"of": "span", "rows": {"spacing": ["2 kip"]}}}, "rows.spacing: '2 kip'"),
        ({"greatest": {"of": "span", "rows": {"standard": ["aa-1967"]}}}, "cannot vary"),
        ({"greatest": {"of": "span", "rows": {"load": ["-9 psf"]}}}, "keeps the sign"),
        (
            {"greatest": {"of": "load", "rows": {"loads[1].area": ["9 psf"]}}, "span": "9 ft"},
            "cannot also vary",
        ),
        ({"greatest": {"of": "span", "rows": TWICE, "columns": TWICE}}, "one input twice"),
        ({"greatest": "bracing"}, "must be typed as a span"),
        ({"greatest": "max_depth", "span": "9 ft"}, "no check limits"),
        ({"greatest": "load", "loads": [LIVE, LIVE | {"case": "S"}]}, "loads[1].area, loads[2]"),
        ({"greatest": "spacing", "loads": [LIVE, LIVE | {"width": "1 ft"}]}, "different widths"),
        ({"greatest": "span", "live_load_reduction": {"area": "900 ft2"}}, "would not follow"),
    ],
)
def test_refusals(keys, cause):
    assert cause in refusal(**JOIST | keys)
