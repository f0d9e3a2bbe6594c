"""The site as the rest of a project sees it."""

import pytest

from calcdoc.calculations.loads.design_data import MISSING, design_data
from calcdoc.changes import compare, outline_of
from calcdoc.project import load_project
from calcdoc.project.project import run_from_cache
from calcdoc.units import Display
from tests.calculations.loads.sites import SITE, SNOW, WALL
from tests.calculations.loads.test_taking import beam, column
from tests.support import example, project_text, run_entries
from tests.verification.source_asce_7 import CASES, ours

ENTRIES = (
    SNOW,
    WALL,
    column({"load": "CW", "width": "2 ft"}, id="C"),
    beam({"load": "SN", "width": "2 ft"}, id="B"),
    beam({"case": "D", "line": "1 klf"}, {"case": "E", "line": "1 klf"}, id="T"),
)
WINDIER = SITE | {"wind": SITE["wind"] | {"speed": "130 mph"}}
SHAKIER = SITE | {"seismic": SITE["seismic"] | {"S_DS": 1.2}}


def test_a_difference_names_the_site_and_all_that_depends_on_it():
    old, windier, shakier = (
        outline_of(run_entries(*ENTRIES, site=s)) for s in (SITE, WINDIER, SHAKIER)
    )
    changes = compare(old, windier)
    assert [edit.key for edit in changes.inputs] == ["site.wind.speed"]
    assert [(c.id, c.cause) for c in changes.calculations] == [("CW", "inputs"), ("C", "upstream")]
    (typed,) = compare(old, shakier).calculations
    assert (typed.id, typed.inputs[0].key) == ("T", "site.seismic.S_DS")


def test_kept_records_follow_the_site(tmp_path):
    for site in (SITE, WINDIER, SHAKIER, SITE):
        (tmp_path / "project.yaml").write_text(project_text(*ENTRIES, site=site))
        project = load_project(tmp_path)
        assert run_from_cache(project).to_json() == project.run().to_json()


def test_the_published_cases_give_the_same_from_si_input():
    for row in {(row["id"][:2], row["quantity"]): row for row in CASES}.values():
        assert ours(row, metric=True) == pytest.approx(ours(row), 1e-6), row["id"]


def test_the_design_data_show_what_was_not_given():
    results = example("asce-7-loads")
    rows = design_data(results.project.settings.site, results.calculations, Display())
    texts = {name: text.replace("\u00a0", " ") for name, text, _ in rows}
    assert [name for name, text in texts.items() if MISSING in text] == [
        "Ground motion", "Soil bearing", "Flood", "Special loads", "Rain intensity",
    ]  # fmt: skip
    assert "`V_asd` = 82.88 mph" in texts["Wind"]  # 107 × √0.6
    assert "`V` = 356 kip" in texts["Seismic system"]
    assert texts["Floor live load"].endswith("; reduced for the area")
