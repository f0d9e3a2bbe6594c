import io
import re

import pikepdf
import pytest
from PIL import Image

from calcdoc.errors import CalcdocError
from calcdoc.project import load_project
from calcdoc.report.web import build_html
from tests.browser import chromium, tab
from tests.changes.floor import edited
from tests.support import run_entries

HOSTILE = '<script>window.ran=1</script><img src="x" onerror="window.ran=1"> {{ 7*7 }} id="cover"'
PROJECT = edited(
    ("name: Floor", f"name: '{HOSTILE}'\n  status: draft"),
    ("units: us", "comments: c.yaml\npackage: {logo: dot.png, css: firm/style.css}"),
    ("W16x31", f"W16x26\n    title: '{HOSTILE}'"),
) + (
    "  - {id: N1, type: text, text: '**Bold** ![Dot](dot.png)'}\n"
    "  - {id: A1, type: attachment, file: other.pdf}\n"
)


def write(folder, css="h2 { color: #701; background: url(../dot.png) } /* </style> */"):
    (folder / "firm").mkdir(parents=True)
    (folder / "firm/style.css").write_text(css + ' h3::after { content: "</style><b>" }')
    (folder / "project.yaml").write_text(PROJECT)
    (folder / "c.yaml").write_text(f"- {{calculation: G1, symbol: M_max, comment: '{HOSTILE}'}}")
    Image.new("RGB", (8, 8), "red").save(folder / "dot.png")
    other, saved = pikepdf.new(), io.BytesIO()
    other.add_blank_page()
    other.save(saved, deterministic_id=True)
    (folder / "other.pdf").write_bytes(saved.getvalue())
    return load_project(folder).run()


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    return write(tmp_path_factory.mktemp("project"))


@pytest.fixture(scope="module")
def file(results, tmp_path_factory):
    path = tmp_path_factory.mktemp("elsewhere") / "package.html"
    path.write_text(build_html(results), "utf-8")
    return path


@pytest.fixture(scope="module")
def browser():
    with chromium() as running:
        yield running


@pytest.fixture
def page(browser, file):
    with tab(browser) as opened:
        asked = []
        opened.on("request", lambda request: asked.append(request.url))
        opened.goto(file.as_uri())
        yield opened
    assert [url for url in asked if not url.startswith("data:")] == [file.as_uri()]


def number(results, id, symbol, index=0):
    return [step.number for step in results[id].steps if step.symbol == symbol][index]


def follow(page, within, symbol):
    """Two inputs may share a line, and then a step's id is on its number."""
    link = f"a:has(> [data-symbol={symbol}])"
    page.locator(f"{within} {link}, {within}.n + * + .math {link}").first.click()
    return page.evaluate("document.querySelector(':target').id")


def test_the_same_project_gives_the_same_page_from_any_folder(file, tmp_path):
    assert build_html(write(tmp_path)) == file.read_text("utf-8")


def test_every_link_has_one_place_to_go(file):
    html = file.read_text("utf-8")
    ids = re.findall(r' id="([^"]+)"', html)
    assert len(ids) == len(set(ids))
    assert set(re.findall(r'href="#([^"]+)"', html)) <= set(ids)
    assert {"contents", "criteria", "summary", "load-path", "comments"} <= set(ids)


def test_a_sum_goes_to_its_table_and_a_column_heading_nowhere():
    section = "lipped-channel 7x2.75x14ga"
    entry = {"type": "section", "standard": "aisi-1956", "material": "Grade C", "section": section}
    html = build_html(run_entries(entry))
    table = re.search(r'href="#(item-[^"]+)"[^>]*><var data-symbol="Sigma_L"', html)[1]
    heading = re.search(rf'id="{table}".*?</thead>', html, re.DOTALL)[0]
    assert 'data-symbol="L"' in heading
    assert "<a " not in heading


def test_a_style_sheet_may_not_name_the_network(tmp_path):
    with pytest.raises(CalcdocError, match=r"style\.css: cannot read 'https:"):
        build_html(write(tmp_path, "h2 { background: url(https://example.invalid/a.png) }"))


def test_it_holds_all_that_it_shows(page):
    policy = page.get_attribute("meta[http-equiv=Content-Security-Policy]", "content")
    assert policy.startswith("default-src 'none'")
    assert "connect-src" not in policy
    assert page.evaluate("[...document.images].map((each) => each.naturalHeight)") == [8, 8, 1600]
    loaded = "document.fonts.ready.then((all) => [...all].map((f) => `${f.family} ${f.status}`))"
    fonts = [font.replace('"', "") for font in page.evaluate(loaded)]
    assert {"Calcdoc Math loaded", "STIXGeneral loaded", "DejaVu Sans loaded"} <= set(fonts)
    assert page.inner_text("#calc-N1 strong") == "Bold"
    assert "NOT FOR CONSTRUCTION" in page.inner_text("#bar")


def test_text_stays_text(page):
    assert page.evaluate("window.ran") is None
    for place in ("#cover h1", "#calc-B1 h1", "#comments", "nav"):
        assert HOSTILE in page.inner_text(place)
    assert page.title().startswith(HOSTILE)
    assert page.evaluate("document.body.firstElementChild.id") == "bar"


def test_a_symbol_goes_to_its_latest_definition(page, results):
    moment = f"#step-G1-{number(results, 'G1', 'M_max')}"
    assert follow(page, moment, "L") == f"step-G1-{number(results, 'G1', 'L')}"
    assert 46 < page.locator(":target").bounding_box()["y"] < 800
    for index, check in enumerate(["Live load deflection", "Total deflection"]):
        target = follow(page, f"#calc-G1 .check:has-text('{check}')", "Delta_a")
        assert target == f"step-G1-{number(results, 'G1', 'Delta_a', index)}"


def test_a_value_from_another_calculation_goes_there(page, results):
    assert follow(page, "#step-S1-1", "P") == f"step-G1-{number(results, 'G1', 'V_max')}"
    follow(page, f"#step-G1-{number(results, 'G1', 'R_D')}", "R_D")
    assert "B (right)" in page.inner_text("#calc-B1 :target")


def test_every_verdict_is_on_a_phones_screen(page):
    page.set_viewport_size({"width": 360, "height": 740})
    shown = page.locator(".mark, .outcome, #bar label").filter(visible=True)
    edges = shown.evaluate_all("all => all.map(each => each.getBoundingClientRect().right)")
    assert len(edges) > 20
    assert max(edges) <= 360
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_the_filter_leaves_what_fails(page):
    def shown(selector):
        return page.locator(selector).filter(visible=True).all_inner_texts()

    page.check("#failing-only")
    assert shown("article h1 .id") == shown("#summary td.id:has([href^='#calc'])") == ["B1"]
    assert shown(".checks .mark") == ["FAILS", "FAILS"]
    assert len(shown(".check")) == 2
    page.click("#summary [href^='#comment']")
    assert not page.is_checked("#failing-only")
    assert len(shown("article")) == 6
