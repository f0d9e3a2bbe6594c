"""Each project's head comment gives its right values, and their source."""

from functools import cache
from pathlib import Path

from pytest import approx  # noqa: PT013

from tests.rekey import assert_rekeys
from tests.standards.cold_formed.members import capacity, check, names
from tests.support import example, run_text, step


@cache
def fault(name):
    path = Path(__file__).parent / "members" / f"cold-formed-{name}.yaml"
    results = run_text(path.read_text(encoding="utf-8"))
    for calculation in results.calculations:
        assert_rekeys(calculation)
    return results


def test_a_channel_needs_its_braces_whatever_its_axial_force():
    found = fault("channel-bracing-rules-passed")
    assert [check(found[name], "brace-spacing").ratio for name in ("POST", "BEAM")] == approx(
        [4, 4]
    )


def test_a_heavy_load_needs_a_brace_of_its_own():
    off = fault("channel-bracing-rules-passed")["OFF"]
    assert (off.status, check(off, "brace-at-load").ratio) == ("fail", approx(3))


def test_a_brace_that_is_taken_to_stop_twist_is_required_to():
    found = fault("lateral-brace-taken-as-twist-brace")
    assert any("twist" in text for text in found["TIES"].requirements)
    assert check(found["TWIST"], "compression").ratio == approx(1.82, abs=0.005)


def test_a_load_near_the_end_bearing_takes_the_end_rule():
    beam = fault("load-near-end-bearing")["B"]
    assert capacity(beam, "web-crippling", "lbf") == approx(723, rel=0.002)
    assert beam.status == "fail"


def test_a_stud_under_wind_cripples_as_a_beam_does():
    found = fault("stud-under-wind-no-crippling")
    assert found["STUD"].status == "incomplete"
    assert check(found["STUD"], "web-crippling").status == "not-checked"
    assert capacity(found["SAME"], "web-crippling", "lbf") == approx(385, rel=0.002)


def test_a_check_cites_the_clause_that_governs():
    found = fault("check-cites-wrong-clause")
    assert check(found["STRUT"], "compression").clause == "IS 801† 6.6.1.2"
    assert check(found["FLANGE"], "bending-x").clause == "AISI 1956 3.2(b)"


def test_example_7_has_a_negative_moment_at_its_support():
    for chord in (fault("example-7-moment-sign")["SA"], example("is-801-examples")["EX7-SA"]):
        assert (chord.status, check(chord, "combined").ratio) == ("fail", approx(1.007, abs=0.001))


def test_unequal_flanges_and_hats_can_pass():
    found = fault("ordinary-beams-cannot-pass")
    for name, constant, length in (("ZEE", 125e6, 96), ("COVERED", 250e6, 192), ("HAT", 250e6, 72)):
        beam = found[name]
        assert beam.status == "ok"
        assert "lateral-buckling" not in names(beam)
        assert step(beam, "f_prime_c", "psi") == approx(
            constant / (length / step(beam, "r_y", "in")) ** 2
        )


def test_a_stepped_web_is_one_web():
    found = fault("stepped-web-counted-twice")
    assert step(found["DECK"], "lamb_h") == approx(85, rel=0.01)
    assert check(found["DECK"], "web-crippling").status == "not-checked"
    assert check(found["ZEE"], "web-depth").ratio == approx(249 / 150, rel=0.002)
    assert capacity(found["ZEE"], "shear", "lbf") == approx(592, rel=0.002)


def test_a_weld_line_does_not_shorten_an_outstand():
    cover = fault("weld-line-halves-outstand")["COVER"]
    assert step(cover, "f_c", "psi") == approx(8340, rel=0.002)
    assert 25_070 < capacity(cover, "bending-x", "lbf*in") < 29_500
