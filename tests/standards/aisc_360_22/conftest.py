import pytest

from calcdoc.calculations.members.selection import Selection


@pytest.fixture
def without_advice(monkeypatch):
    """The search for a section that passes would be most of the work."""
    monkeypatch.setattr(Selection, "advice", lambda _: "")
