import re

import pytest

from tests.verification.page import PAGE, by_standard, counts, page
from tests.verification.rows import source, source_names


@pytest.mark.parametrize("name", source_names())
def test_published_values_are_met(name):
    rows = [row for group in source(name).groups() for row in group.rows]
    assert rows
    assert [row for row in rows if not row.agrees] == []


def test_the_readme_counts_what_the_page_does():
    worked, constants, _, _ = counts([g for groups in by_standard().values() for g in groups])
    readme = re.sub(r"\s+", " ", (PAGE.parents[1] / "README.md").read_text(encoding="utf-8"))
    assert f"{worked:,} results of worked examples and {constants:,} table constants" in readme


def test_the_page_is_current():
    assert PAGE.read_text(encoding="utf-8") == page(), "run `make docs`"
