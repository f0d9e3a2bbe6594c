"""YAML as engineers type it."""

import re

import pytest

from calcdoc.inputs.document import read_document
from tests.support import problems, refusal, run_text


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("title: Use 2, #5 bars  # why", {"title": "Use 2, #5 bars"}),
        ("title: #10-16 screws #2 # why #3", {"title": "#10-16 screws #2"}),
        ("title: Beam   #2 of the list", {"title": "Beam"}),
        ("span: 20 ft #2 was 18", {"span": "20 ft"}),
        ("title: 'Beam' #2", {"title": "Beam"}),
        ("id: Beam #2", {"id": "Beam #2"}),
        (
            "comment: Why\n  the #4 ties\n  #5 bars\n#1 a\nb: c",
            {"comment": "Why the #4 ties #5 bars", "b": "c"},
        ),
        ("text: |\n  a #1\n  #2", {"text": "a #1\n#2"}),
        ("a: [{assume: Bars are #5, bar: #4}] #1", {"a": [{"assume": "Bars are #5", "bar": "#4"}]}),
        ("a: {b: 1, #2 more\n  c: 2 #3\n  }", {"a": {"b": "1", "c": "2"}}),
        ("a:\n  loads: #2 cases\n  - b\n  bar: #5", {"a": {"loads": ["b"], "bar": "#5"}}),
        (
            "values:\n  a: Wall with #5 bars\n  b: 5 psf #2",
            {"values": {"a": "Wall with #5 bars", "b": "5 psf"}},
        ),
        ("a:\n\xa0\xa0-\xa0b:\xa0c\xa0d", {"a": [{"b": "c\xa0d"}]}),
    ],
)
def test_number_signs_and_spaces(text, expected):
    assert read_document(text, "a.yaml")[0].plain() == expected


PROJECT = """
project: {name: T, prepared_by: A}
defaults: {standard: aisc-360-22, method: lrfd, material: A36, bracing: none}
values: {live: 1 klf}
calculations:
  - id: B1
    type: beam
    title: At ${live}
    section: W16x26
    material: {Fy: 50 ksi}
    span: 20 ft
    self_weight: false
    combinations: [1.2D + 1.6L]
    loads: [{case: D, line: 1 klf}, {case: L, line: $live}]
  - id: S1
    type: sheet
    inputs: {d: 1 in, D: 2 in}
    steps: [{given: d}, {given: D}, {if: d < D, then: [{check: d < D, name: n}]}]
"""


def test_keys_in_any_letter_case_and_abbreviated_cases():
    typed = (
        PROJECT.replace("D + 1.6L", "DL + 1.6LL")
        .replace("e: D", "e: Dead load")
        .replace("e: L", "e: ll")
    )
    for key in set(re.findall(r"(\w\w+): ", PROJECT)) - {"live"} | {"calculations"}:
        typed = re.sub(rf"\b{key}:", f"{key.upper().replace('_', ' ')}:", typed)
    typed = typed.replace("MATERIAL: {", "Material: {")
    assert run_text(typed).to_json() == run_text(PROJECT).to_json()


def test_a_key_in_two_letter_cases_is_repeated():
    (problem,) = problems(PROJECT.replace("span: 20 ft", "span: 20 ft\n    Span: 30 ft"))
    assert problem.cause == "'Span' repeats 'span'."


@pytest.mark.parametrize(
    "slip",
    [{"section": "W16x27"}, {"section": "W15x26"}, {"material": "A993"}, {"material": "S355"}],
)
def test_no_other_section_or_steel_is_proposed_as_the_one_meant(slip):
    entry = {"type": "beam", "standard": "simplified-asd", "section": "W16x26", "material": "A992"}
    loads = [{"case": "D", "line": "1 klf"}]
    message = refusal(**entry | slip, span="9 ft", bracing="continuous", loads=loads)
    assert f"'{next(iter(slip.values()))}'" in message
    assert "Did you mean" not in message


def test_a_date_is_read_unless_it_is_ambiguous():
    def dated(date):
        return PROJECT.replace("prepared_by: A", f"revisions: [{{mark: A, date: '{date}'}}]")

    for date in ("2026/3/4", "4 Mar 2026", "March 4, 2026"):
        assert str(run_text(dated(date)).project.settings.project.revisions[0].date) == "2026-03-04"
    for date in ("04/03/2026", "4-Mar-26", "Mar 2026"):
        assert "year-month-day" in problems(dated(date))[0].cause
