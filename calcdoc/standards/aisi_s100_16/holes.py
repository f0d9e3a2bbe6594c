"""The limits within which the rules for holes in a web hold."""

from calcdoc.record import Log, OutOfRange
from calcdoc.record.expression import holds
from calcdoc.standards.aisi_s100_16.basis import Basis
from calcdoc.standards.aisi_s100_16.source import AISI
from calcdoc.units import Length, inch


def _require(number: str, limits: dict[str, tuple[float, float]], advice: str = "") -> None:
    for text, (size, most) in limits.items():
        if not holds(size, "<=", most * 1.002):
            raise OutOfRange(f"The rule is for punchouts {text}.{advice}", AISI.cite(number))


def _sizes(basis: Basis) -> dict[str, tuple[float, float]]:
    assert basis.holes
    return {
        "at most 2.5 in deep": (basis.holes.d_h, 2.5 * inch),
        "at most 4.5 in long": (basis.holes.L_h, 4.5 * inch),
    }


def require_standard(basis: Basis, number: str) -> None:
    """For a web in shear, bending or bearing."""
    assert basis.holes
    d_h, L_h, s_h, _ = basis.holes
    limits = {
        "at most 0.7 of the web's flat": (d_h, 0.7 * basis.h),
        "at least 18 in apart, clear": (18 * inch, s_h - L_h),
    }
    _require(number, _sizes(basis) | limits)


def require_for_strips(basis: Basis) -> None:
    """For a web in uniform compression, by effective widths."""
    assert basis.holes
    limits = {
        "at most half of the section's depth": (basis.holes.d_h, basis.piece.depth / 2),
        "at 24 in or more": (24 * inch, basis.holes.s_h),
    }
    _require("App. 1.1.1", _sizes(basis) | limits, " Use 'procedure: direct-strength'.")


def state(log: Log, basis: Basis) -> None:
    if basis.holes:
        log.show(*basis.holes[:3])
        clear = log.display.text(end_distance(basis), Length)
        log.require(f"Keep the punchouts at mid-depth, and {clear} clear of the ends.")
    else:
        log.assume(
            "AISI S100-16: a member has no holes but those that its sheet lists.", common=True
        )


def end_distance(basis: Basis) -> float:
    return max(10 * inch, basis.piece.depth)
