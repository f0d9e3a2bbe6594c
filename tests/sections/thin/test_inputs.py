import pytest

from calcdoc.errors import InputError
from calcdoc.sections.search import find_sections
from calcdoc.units import inch
from tests.sections.thin.test_geometry import SHEET, in_mm
from tests.support import refusal

CHANNEL = {"shape": "channel", "depth": 100, "flange": 40} | SHEET
PROFILE = {"shape": "profile"} | SHEET
PLATE = {"shape": "plate", "width": 40, "thickness": 2}
BUILT = {"shape": "built-up", "parts": [CHANNEL, PLATE | {"at": [0, 100]}]}


@pytest.mark.parametrize(
    ("section", "message"),
    [
        ("lipped-channel 7x2.75x15ga", "Others with similar names: lipped-channel 7x2.75x1"),
        ("hat 6x3", "Choose from: hat 6x3x14ga, hat 6x3x16ga, hat 6x3x18ga"),
        ("W16x26", "not in the catalogue of formed sections"),
        (["channel"], "expected a catalogue name, or a shape"),
        (CHANNEL | {"lip": 10}, "section.lip: does not go with 'channel'"),
        (CHANNEL | {"shape": "lipped-channel"}, "'lip' is required"),
        (CHANNEL | {"shape": "lipped-channel", "lip": 51}, "the lips would overlap"),
        (CHANNEL | {"shape": "zee", "back_to_back": True}, "back_to_back: does not go with"),
        (CHANNEL | {"flange": 4}, "section.flange: is too short"),
        (CHANNEL | {"depth": 1}, "section.depth: is too short"),
        (CHANNEL | {"thickness": "0.001 mm"}, "impossibly thin"),
        ({"shape": "pipe", "diameter": 4, "thickness": 2}, "more than twice the thickness"),
        (PLATE, "only be a part of a built-up section"),
        (PROFILE, "either 'points' or 'path'"),
        (PROFILE | {"points": [[0, 0], [50, 0], [50, 2]]}, "the side from here is too short"),
        (PROFILE | {"points": [[0, 0], [50, 0], [0, 0]]}, "too short"),
        (PROFILE | {"points": [[0, 0], [90, 0], [90, 50], [40, 50], [40, -40]]}, "crosses itself"),
        (PROFILE | {"points": [[0, 0], [50, 0], [50, 50]], "repeats": True}, "level and slope"),
        (PROFILE | {"points": [[0, 0, 5], [50, 0], [50, 50]]}, "takes no radius"),
        (PROFILE | {"path": [{"flat": 9}, {"bend": "90 deg"}], "closed": True}, "does not end"),
        (PROFILE | {"path": [{"flat": 9, "bend": "9 deg"}]}, "either 'flat' or 'bend'"),
        ({"shape": "profile", "thickness": 1, "path": [{"bend": "90 deg"}]}, "needs a radius"),
        (BUILT | {"welds": []}, "no weld joins part 2"),
        (BUILT | {"welds": [[20, 50]]}, "lie face to face"),
        (BUILT | {"parts": [CHANNEL, PLATE | {"at": [-20, 50]}], "welds": []}, "cross each other"),
        (BUILT | {"parts": [CHANNEL, CHANNEL], "welds": [[20, 99]]}, "lie face to face"),
    ],
)
def test_a_section_that_cannot_be_made_is_refused(section, message):
    entry = {"type": "section", "standard": "aisi-1956", "material": "Grade C"}
    assert message in refusal(**entry, section=in_mm(section))


def test_sections_finds_the_formed_catalogue():
    [values] = find_sections("lipped-channel 7x2.75x14ga").values()
    I_x = next(value for value in values if value.symbol == "I_x")
    assert I_x / inch**4 == pytest.approx(7.66, rel=0.005)  # The 1956 manual, Table 1
    assert len(find_sections("hat 6")) == 7
    with pytest.raises(InputError, match="similar names: hat"):
        find_sections("hat 6x3x11ga")
