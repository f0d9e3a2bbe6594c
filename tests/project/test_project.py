import pytest

from calcdoc.errors import ProjectError
from calcdoc.project import load_project
from tests.support import problems, run_text, value

HEAD = """\
project: {name: Café – 1½ floors}
defaults: {type: beam, standard: simplified-asd, material: A992, section: W16x26, bracing: continuous, self_weight: false}
"""  # noqa: E501
BEAM = (
    HEAD
    + """\
calculations:
  - id: B1
    span: 20 ft
    loads:
      - {case: D, line: 1 klf}
"""
)


def told(text):
    return [(problem.line, f"{problem.place}: {problem.cause}") for problem in problems(text)]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(encoding, newline):
    results = run_text(BEAM.replace("\n", newline).encode(encoding))
    assert results.project.settings.project.name == "Café – 1½ floors"
    assert results.to_json() == run_text(BEAM).to_json()


@pytest.mark.parametrize("id", ["1.10", "NO", "null", "007", "1e3", "2026-01-01"])
def test_scalars_are_typed_by_the_schema(id):
    assert run_text(BEAM.replace("B1", id)).calculations[0].id == id


@pytest.mark.parametrize("load", ["{case: D, line: 1,000 lb/ft}", "{case: dead, line: 1000 #/ft}"])
def test_yaml_does_not_cut_a_quantity(load):
    results = run_text(BEAM.replace("{case: D, line: 1 klf}", load))
    assert value(results["B1"], "M_max", "kip*ft") == pytest.approx(50)


def test_every_error_is_told_in_one_run():
    text = (
        HEAD
        + """\
unit: si
calculations:
  - id: B1
    spam: 20 ft
    self_weight: perhaps
    loads:
      - {case: X, line: 1 kip}
      - {case: L, area: $lve, width: 8}
  - id: B2
    span: 10 ft
    span: 12 ft
    section: W16x27
    loads: [{case: D, line: 1 klf}]
  - id: B3
    span: 10 ft
    supports: [pin, free]
    loads: [{reaction: B1.left, at: 11 ft}]
values: {live: 50 psf}
"""
    )
    expected = [
        (3, "Did you mean 'units'?"),
        (6, "Did you mean 'span'?"),
        (7, "expected true or false"),
        (9, "unknown load case 'X'"),
        (9, "expected a line load"),
        (10, "Did you mean '$live'?"),
        (10, "'8' has no unit"),
        (13, "'span' is repeated"),
        (14, "The nearest in weight: W16x26"),
        (18, "unstable"),
        (19, "beyond the right end"),
    ]
    found = told(text)
    assert len(found) == len(expected), found
    for line, words in expected:
        assert any(line == at and words in cause for at, cause in found), (words, found)


def test_references_run_in_dependency_order():
    text = (
        HEAD
        + """\
values: {w: $base, base: 1 klf, loads: [{case: D, line: $w}]}
calculations:
  - {id: G, span: 10 ft, loads: [{case: D, point: $1.10.V_max, at: 5 ft}]}
  - {id: "1.10", span: 20 ft, loads: $loads}
"""
    )
    results = run_text(text)
    assert [each.id for each in results.calculations] == ["G", "1.10"]
    assert value(results["G"], "M_max", "kip*ft") == pytest.approx(10 * 10 / 4)
    assert results["G"].uses == ("1.10",)


def test_a_long_chain_written_backwards():
    link = "  - {{id: B{}, span: 4 ft, loads: [{{reaction: B{}.left, count: 2, at: 2 ft}}]}}\n"
    last = "  - {id: B400, span: 4 ft, loads: [{case: D, point: 2 kip, at: 2 ft}]}\n"
    text = HEAD + "calculations:\n" + "".join(link.format(n, n + 1) for n in range(400)) + last
    assert value(run_text(text)["B0"], "V_max", "kip") == pytest.approx(1)


def test_cycles_are_named():
    text = (
        HEAD
        + """\
values: {a: $b, b: $a}
calculations:
  - {id: A, span: 10 ft, loads: [{reaction: B.left, at: 5 ft}]}
  - {id: B, span: 10 ft, loads: [{case: D, point: $A.V_max, at: 5 ft}]}
  - {id: C, span: $a, loads: [{case: D, line: 1 klf}]}
"""
    )
    (_, calculations), (_, values) = told(text)
    assert "A → B → A" in calculations
    assert "$a → $b → $a" in values


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("self_weight: false}", "self_weight: false, metod: asd}", 2, "Did you mean 'method'?"),
        ("A992", "A993", 2, "defaults.material: unknown steel grade"),
        ("simplified-asd", "simple-asd", 2, "Did you mean 'simplified-asd'?"),
        ("type: beam", "type: baem", 2, "Did you mean 'beam'?"),
        (" bracing: continuous,", "", 4, "'bracing' is required"),
        ("span: 20 ft", "span: -20 ft", 5, "greater than zero"),
        ("span: 20 ft", "span:", 5, "has no value"),
        ("span: 20 ft", "span: 20 ft\n    method: lrfd", 6, "not one of the choices"),
        ("    span", "\tspan", 5, "not valid YAML"),
        ("1 klf}", "1 klf", 7, "not valid YAML"),
        ("20 ft", "!!python/name:os.system", 5, "tags"),
        ("20 ft", "20 ft\x07", 5, "control character"),
        ("20 ft", "$B9.V_max", 5, "no calculation 'B9'"),
        ("project:", "format: 2\nproject:", 1, "reads format 1"),
        ("- id: B1", "- title: B1", 4, "'id' is required"),
        ("calculations:", "---\ncalculations:", 4, "second YAML document"),
    ],
)
def test_a_slip_is_told_with_its_line(old, new, line, words):
    [(at, cause)] = told(BEAM.replace(old, new))
    assert (at, words in cause) == (line, True), cause


def test_a_bad_value_says_where_it_was_set():
    [(line, cause)] = told(BEAM.replace("20 ft", "$L") + "values: {L: 20}\n")
    assert (line, "$L is set on line 8" in cause) == (5, True)


def test_prose_is_left_as_typed():
    titled = BEAM.replace("span:", "title: $5 a foot, $x ${y}\n    span:")
    assert run_text(titled)["B1"].title == "$5 a foot, $x ${y}"


def test_anchors_and_merges():
    text = (
        BEAM.replace("- id: B1", "- &beam\n    id: B1") + "  - {<<: *beam, id: B2, span: 10 ft}\n"
    )
    assert value(run_text(text)["B2"], "M_max", "kip*ft") == pytest.approx(12.5)


def _doubling(define, use):
    lines = [f"  {define.format(0)} [x, x, x, x]"]
    lines += [f"  {define.format(n)} [{', '.join([use.format(n - 1)] * 4)}]" for n in range(1, 16)]
    return "values:\n" + "\n".join(lines) + "\n"


@pytest.mark.parametrize(
    "text",
    [
        BEAM + "values: {a: " + "[" * 50_000 + "]" * 50_000 + "}",
        BEAM + _doubling("v{0}: &v{0}", "*v{}"),
        BEAM.replace("20 ft", "$v15") + _doubling("v{}:", "$v{}"),
        HEAD + "calculations:\n" + "  - {id: B}\n" * 10_001,
        BEAM + "#" * 10_000_000,
        BEAM + "values: {a: [" + "x," * 500_001 + "]}",
        HEAD + "calculations:\n" + "  - {span: 1 ft}\n" * 10_001,
    ],
    ids=[
        "nesting",
        "aliases",
        "names",
        "calculations",
        "size",
        "items",
        "calculations without ids",
    ],
)
def test_limits(text):
    assert "limit" in told(text)[0][1]


@pytest.mark.parametrize("name", ["../outside.csv", "/outside.csv", "C:\\outside.csv", "link.csv"])
def test_files_outside_the_folder_are_not_read(tmp_path, name):
    (tmp_path / "outside.csv").write_text("id\nB1\n")
    folder = tmp_path / "job"
    folder.mkdir()
    (folder / "link.csv").symlink_to(tmp_path / "outside.csv")
    (folder / "project.yaml").write_text(BEAM.replace("id: B1", f"schedule: {name}"), "utf-8")
    with pytest.raises(ProjectError, match="outside the project folder"):
        load_project(folder)


@pytest.mark.parametrize("name", ["Здание".encode("cp1251"), "Café".encode() + b" caf\xe9"])
def test_another_code_page_is_refused_rather_than_garbled(name):
    text = BEAM.encode().replace("Café – 1½ floors".encode(), name)
    assert "line 1 is in another code page" in told(text)[0][1]


def test_unknown_sections_and_reactions_are_not_hidden_by_other_errors():
    found = problems("""
project: {name: Test}
defaults: {standard: aisc-360-22, method: asd, material: A992, bracing: none, type: beam}
calculations:
  - {id: A, section: W16x27, span: 20, loads: [{reaction: Z.left, at: 3 ft}]}
  - id: B
    section: lightest Q
    span: 20 ft
    loads: [{reaction: A.left, at: 3 ft}, {reaction: X.left, at: 3 ft}, {reaction: Y, at: 3 ft}]
  - {id: C, section: W16x27, span: 20 ft, loads: [{case: D, line: 1 klf}]}
  - {id: T, type: truss, groups: {web: {members: A-B, section: HSS1}}, joints: 3, supports: 3,
     loads: []}
""")
    assert sorted(problem.place for problem in found) == [
        "A.loads[1].reaction",
        "A.section",
        "A.span",
        "B.loads[2].reaction",
        "B.loads[3].reaction",
        "B.section",
        "C.section",
        "T.groups.web.section",
        "T.joints",
        "T.supports",
    ]
