"""The simplified effective width of a ribbed roof deck (Part II, 5)."""

from calcdoc.errors import InputError
from calcdoc.record import Value
from calcdoc.sections.thin import ThinSection
from calcdoc.sections.thin.folds import Panel
from calcdoc.sections.thin.plates import flanges
from calcdoc.standards.aisi_1956.source import AISI_1956
from calcdoc.units import Number, ft, inch, read_quantity

CITE = AISI_1956.cite("Part II, 5")
SHARES = {18: 3 / 4, 20: 5 / 8, 22: 1 / 2}
WIDEST_PITCH, LONGEST_SPAN = 6 * inch, 10 * ft


def deck_shares(section: ThinSection) -> dict[Panel, Value]:
    """The share of each top flange that counts."""
    t = section.t or 0
    gage = next((n for n in SHARES if abs(t / read_quantity(f"{n} ga").si - 1) < 0.02), None)
    top = [p for p in flanges(section, "top") if p.whole.start[1] > section.box.top - t]
    if gage is None:
        raise InputError(
            "the simplified deck widths are for 18, 20 and 22 gage only.", "ribbed_deck"
        )
    if not section.pitch or not top or any(panel.ribs for panel in top):
        raise InputError(
            "the simplified widths are for a repeating profile with a flat top.", "ribbed_deck"
        )
    is_close = all(panel.whole.length < WIDEST_PITCH for panel in top)
    if not is_close or section.pitch > len(top) * WIDEST_PITCH * 1.001:
        raise InputError("the simplified deck widths need ribs at most 6 in apart.", "ribbed_deck")
    if section.properties.y <= section.depth / 2:
        raise InputError(
            "the simplified deck widths need most of the metal at the top.", "ribbed_deck"
        )
    share = Value("rho", SHARES[gage], Number, f"Share that counts, {gage} gage deck", CITE)
    return dict.fromkeys(top, share)
