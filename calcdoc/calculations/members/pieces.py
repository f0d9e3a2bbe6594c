"""A member as a load calculation sees it, and what it is given in return."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from calcdoc.record import Value


class Bay(NamedTuple):
    """The loaded part of one span, or one member of a truss, by position on plan."""

    start: float
    end: float
    span: float
    tip: float | None = None
    """Where a cantilever's free end is."""


class Strip(NamedTuple):
    """What one load lies on."""

    form: Literal["beam", "stud", "column", "truss"]
    """A column under `tributary` is loaded along its length, and a stud across it."""
    bays: Sequence[Bay]
    ends: tuple[float, float]
    """Of the whole member."""
    widths: Sequence[float] = ()
    area: float = 0.0
    ridge: float | None = None
    simple: bool = False
    """It is one span on two pins."""
    first: int = 0
    """Of a beam, the span that its first bay is in."""
    spans: int = 1
    """Of a beam, how many it has, loaded or not."""
    span: float = 0.0
    """Of a truss or a frame, the length that its tributary area is reckoned over."""

    @property
    def width(self) -> float:
        return sum(self.widths) / max(len(self.widths), 1)

    @property
    def is_upright(self) -> bool:
        """It is the walls of a truss or a frame: members steeper than 45°."""
        steep = [bay.end - bay.start < 0.7 * bay.span for bay in self.bays]
        return self.form == "truss" and bool(steep) and all(steep)


class Piece(NamedTuple):
    """One case of a load, on one stretch or at one place."""

    case: str
    form: Literal["area", "line", "point"]
    values: tuple[Value, ...]
    """One, or those at its start and its end."""
    note: str
    level: str = ""
    extent: tuple[float, float] | None = None
    """None is the whole strip, or for a force the places that were typed."""
    bays: tuple[int, ...] = ()
    """Of a truss, the members that it is on, if not all."""
    reducible: bool = False
    per: Literal["plan", "slope", "normal"] = "plan"
    stays: bool = False
    """It also acts with the concentrated load that is the alternative to the rest."""
    times: Value | None = None
