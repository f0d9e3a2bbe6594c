"""Run a function of a project from its source."""

import textwrap

import pytest

from calcdoc.errors import ProjectError
from tests.rekey import assert_rekeys
from tests.support import project_text, run_text


def work(source, files=None, **keys):
    entry = {"type": "python", "file": "calc.py"} | keys
    files = {"calc.py": textwrap.dedent(source), **(files or {})}
    found = run_text(project_text(entry), files, trust=True).calculations[0]
    assert_rekeys(found)
    return found


def fault(source, files=None, **keys):
    with pytest.raises(ProjectError) as raised:
        work(source, files, **keys)
    (problem,) = raised.value.problems
    return problem.file.rpartition("/")[2], problem.line, problem.cause
