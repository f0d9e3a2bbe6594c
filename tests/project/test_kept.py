"""A kept record is used only where calculating again would give the same."""

import re
import shutil
from copy import copy

import pytest
from typer.testing import CliRunner

from calcdoc import cache, resources
from calcdoc.cli import app
from calcdoc.errors import ProjectError
from calcdoc.project import entries, kept, load_project, runner
from calcdoc.project.project import run_from_cache
from calcdoc.standards.registry import find_standard
from tests.test_structure import MODULES, ROOT

PROJECT = """\
project: {name: Test}
units: us
package: {detail: full}
values: {dead: 50 psf, place: north}
defaults: {standard: aisc-360-22, method: asd, material: A992, section: W18x40}
calculations:
  - {id: S1, type: sheet, file: sheet.yaml}
  - id: B1
    title: Beam at ${place}
    type: beam
    span: 20 ft
    bracing: continuous
    loads: [{case: D, area: $dead, width: 8 ft}, {case: L, line: $S1.w}]
  - id: G1
    type: beam
    span: 18 ft
    bracing: continuous
    loads: [{reaction: B1.right, at: 9 ft}]
  - {id: M, type: member, schedule: rows.csv, length: $L, forces: {compression: 40 kip}}
"""
FILES = {
    "project.yaml": PROJECT,
    "sheet.yaml": "steps: [{given: w = 400 plf}]",
    "rows.csv": "id,L\nM1,10 ft\nM2,12 ft\n",
}
ALL = "B1 G1 M1 M2"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """A project whose records are in the cache."""
    monkeypatch.setenv("CALCDOC_CACHE_DIR", str(tmp_path / "cache"))
    for name, text in FILES.items():
        (tmp_path / name).write_text(text)
    run_from_cache(load_project(tmp_path))
    return tmp_path


@pytest.fixture
def worked(folder, monkeypatch):
    """The ids that are calculated from now on, but for the sheet, which always is."""
    ids, work = [], runner.Runner._work

    def noted(self, entry, *rest):
        record = work(self, entry, *rest)
        ids.append(entry.id)
        return record

    monkeypatch.setattr(runner.Runner, "_work", noted)
    return ids


def edit(folder, old, new):
    [name] = [name for name, text in FILES.items() if old in text]
    (folder / name).write_text(FILES[name].replace(old, new))


def calculated_again(folder, worked):
    fresh = load_project(folder).run().calculations
    worked.clear()
    assert repr(run_from_cache(load_project(folder)).calculations) == repr(fresh)
    worked.remove("S1")
    return " ".join(worked)


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("name: Test", "name: Other", ""),
        ("values:", "# A comment moves every line.\nvalues:", ""),
        ("span: 18 ft", "span: 18.0001 ft", "G1"),
        ("span: 18 ft", "span: 216 in", "G1"),
        ("span: 20 ft", "span: 21 ft", "B1 G1"),
        ("dead: 50", "dead: 51", "B1 G1"),
        ("place: north", "place: south", "B1 G1"),
        ("400 plf", "401 plf", "B1 G1"),
        ("M2,12", "M2,13", "M2"),
        ("id: G1", "id: G2", "G2"),
        ("id: M,", "id: N,", "M1 M2"),
        ("method: asd", "method: lrfd", ALL),
        ("A992", "A36", ALL),
        ("units: us", "units: si", ALL),
        ("units: us", "units: {system: us, show: {moment: kip-in}}", ALL),
        ("detail: full", "detail: summary", ALL),
    ],
)
def test_an_edit_calculates_again_just_what_it_reaches(folder, worked, old, new, expected):
    edit(folder, old, new)
    assert calculated_again(folder, worked) == expected


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("id: B1", "id: B2"),
        ("span: 20 ft", "span: -20 ft"),
        ("{case: L, line: $S1.w}", "{reaction: G1.left, at: 5 ft}"),
    ],
)
def test_a_fault_upstream_is_reported_as_it_always_is(folder, old, new):
    edit(folder, old, new)
    with pytest.raises(ProjectError) as fresh:
        load_project(folder).run()
    with pytest.raises(ProjectError) as cached:
        run_from_cache(load_project(folder))
    assert str(cached.value) == str(fresh.value)


@pytest.mark.parametrize(("name", "other"), [("code_digest", str), ("version", lambda _: "0")])
def test_other_code_or_libraries_calculate_again(folder, worked, monkeypatch, name, other):
    monkeypatch.setattr(cache, "_program", cache._program.__wrapped__)
    monkeypatch.setattr(cache, name, other)
    assert calculated_again(folder, worked) == ALL


def test_the_digest_of_the_code_covers_every_file_that_is_read(tmp_path, monkeypatch):
    files = {file for file in ROOT.rglob("*") if file.is_file()}
    assert {file.suffix for file in files} <= {*resources._SUFFIXES, ".pyc", ".md", ".typed"}
    shutil.copytree(ROOT / "sections", tmp_path / "sections")
    monkeypatch.setattr(resources, "_PACKAGE", tmp_path)
    digests = {resources.code_digest.__wrapped__()}
    for pattern in ("*.csv", "*.py"):
        with next(tmp_path.rglob(pattern)).open("a") as file:
            file.write("1")
        digests.add(resources.code_digest.__wrapped__())
    assert len(digests) == 3


def test_a_damaged_record_is_calculated_again(folder, worked):
    for file in cache.folder().iterdir():
        file.write_bytes(file.read_bytes().replace(b'"ok"', b'"fail"'))
    assert calculated_again(folder, worked) == ALL
    assert calculated_again(folder, worked) == ""


def test_a_plug_in_is_never_kept_even_under_a_built_in_key(folder, worked, monkeypatch):
    other = copy(find_standard("aisc-360-22"))
    monkeypatch.setattr(runner, "plan", entries.plan.__wrapped__)
    monkeypatch.setattr(entries, "find_standard", lambda name: other)
    assert calculated_again(folder, worked) == ALL
    assert calculated_again(folder, worked) == ALL


def test_only_the_types_that_are_never_kept_read_more_than_their_input():
    reads = re.compile(r"context\.(files|lookup|with_prose|trust)\b")
    readers = {path.parent.name for path in MODULES if reads.search(path.read_text("utf-8"))}
    # `project` hands the files to a section's validator, only to look for more errors.
    assert readers == {"sheet", "python", "narrative", "project"}
    assert not any(
        entries.plan(name, "aisc-360-22").standard for name in ("sheet", "python", "text")
    )


def test_only_a_plain_build_reads_kept_records(folder, worked, monkeypatch):
    def run(*line):
        worked.clear()
        assert CliRunner().invoke(app, list(map(str, line))).exit_code == 0
        return " ".join(worked)

    output = folder / "package.pdf"
    build = "build", folder, "--jobs", 1, "-o", output
    assert run(*build) == "S1"
    cached = output.read_bytes()
    monkeypatch.setattr(kept, "KeptRecords", None)
    for line in (("check", folder), (*build, "--trust"), (*build, "--no-cache")):
        assert run(*line) == f"S1 {ALL}"
        assert output.read_bytes() == cached
    assert run("verify", output) == f"S1 {ALL}"
