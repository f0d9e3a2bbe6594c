"""What a calculation type tells a standard: the member's lengths, and the forces on it.

Forces are magnitudes. One that acts is a `Value`, so it prints under the type's own symbol; one
that does not is 0.0.
"""

from dataclasses import dataclass
from typing import Literal, NamedTuple

LimitState = Literal[
    "tension", "compression", "bending-x", "bending-y", "shear", "torsion", "combined", "bearing"
]


@dataclass(frozen=True, slots=True)
class Member:
    length: float
    """Overall, or the longest span of a beam."""
    L_x: float
    """Unbraced for buckling about x; zero is fully braced. Likewise y, and z for twist."""
    L_y: float
    L_z: float
    K_x: float
    K_y: float
    K_z: float
    net_area: float | None = None
    shear_lag: float | None = None
    sways_x: bool = False
    """It is a cantilever about x, whether typed by its supports, by K or by twice its length."""
    sways_y: bool = False
    lap: float | None = None
    """Of a beam that is lapped over every inner support, the shortest lap beyond one. Forces in a
    lap are those on each of its two sections."""
    span_ratio: float = 1.0
    """Of such a beam, the longest span over the shortest, overhangs apart."""


@dataclass(frozen=True, slots=True)
class Segment:
    """The unbraced length of the flange that `moment_x` compresses."""

    length: float
    """Zero is continuously braced."""
    C_b: float | None = None
    """The user's own factor, which stands in place of any from the moments."""
    moments: tuple[float, float, float, float] | None = None
    """Magnitudes: the largest in the segment, then those at its quarter points."""
    end_moments: tuple[float, float] | None = None
    """Sagging positive, so equal signs are single curvature."""
    cantilever: bool = False
    """One end is free and unbraced."""
    sheathed: bool = False
    """One flange or the other is held continuously."""
    twist_length: float | None = None
    """Where a brace holds one flange alone: the distance between those that hold both."""
    reverses: bool = False
    """The moment changes sign within it."""

    @property
    def peaks_at_brace(self) -> bool:
        """Its largest moment is at an end that is held against twist."""
        if not (self.moments and self.end_moments) or self.cantilever or self.twist_length:
            return False
        return max(map(abs, self.end_moments)) >= self.moments[0] * (1 - 1e-9)


@dataclass(frozen=True, slots=True)
class Opposite:
    """The nearest concentrated force that presses on the other flange."""

    force: float
    length: float
    """Zero if it is not known."""
    apart: float
    """From center to center, along the member."""


@dataclass(frozen=True, slots=True)
class Bearing:
    """A concentrated force on a flange."""

    force: float
    length: float
    distance: float
    """From the nearer end of the member."""
    is_reaction: bool
    assumed: bool = False
    """No length was given, so this is the standard's `least_bearing`."""
    face: Literal["top", "bottom", "left", "right"] = "top"
    """The side of the section, as drawn, that it presses on."""
    end_length: float | None = None
    """The bearing length of the support at that nearer end, if there is one and it is known."""
    opposite: Opposite | None = None
    loose_length: float | None = None
    """The longer unbraced length of the two flanges here. Zero where both are braced at this very
    place; None if it is not known."""
    sheathed: bool = False
    """The flange that it presses on is held continuously."""


@dataclass(frozen=True, slots=True)
class Span:
    """The span that a beam's forces arise in."""

    length: float
    concentrated: bool
    """It carries point loads."""
    between_zeros: float | None = None
    """In bending, the distance between the points of zero moment on either side of the peak;
    twice the length where the moment runs to a fixed end."""
    points: tuple[tuple[float, float], ...] = ()
    """Each point load between the ends: its distance from the span's start, and its magnitude."""
    total: float = 0.0
    """The magnitudes of all the loads between the ends, added up. Zero is end moments alone."""
    braces: tuple[float, ...] | None = None
    """From the span's start, the supports and braces that hold both flanges, if they are known."""
    patches: tuple[tuple[float, float, float], ...] = ()
    """Each line load on only a part of the span: its start, its end, and its whole magnitude."""
    over_support: bool = False
    """In bending, the moment keeps its sign from the peak to a support that holds a moment."""


class Sagging(NamedTuple):
    """The place of a positive moment, between the zeros of moment or the supports beside it."""

    start: float
    x: float
    end: float


@dataclass(frozen=True, slots=True)
class Forces:
    """Forces that act together, at the level of the standard's method."""

    case: str = ""
    """The load combination and the place, for the page."""
    tension: float = 0.0
    compression: float = 0.0
    moment_x: float = 0.0
    moment_y: float = 0.0
    shear: float = 0.0
    """Along y, in the web of an I shape."""
    shear_x: float = 0.0
    torsion: float = 0.0
    hogging: bool = False
    """`moment_x` compresses the bottom."""
    negative_y: bool = False
    """`moment_y` compresses the left side, as the section is drawn."""
    segment: Segment = Segment(0.0)
    end_moments_x: tuple[float, float] | None = None
    """For a moment gradient factor; equal signs are single curvature. None if unknown, or if the
    member is loaded between its ends."""
    end_moments_y: tuple[float, float] | None = None
    bearing: Bearing | None = None
    """In a bearing case, `moment_x` is the moment at the same place."""
    span: Span | None = None
    transient: bool = False
    """Wind or earthquake is included, in a plain sum: a standard's allowance for them applies."""
    first_order: bool = False
    """The moments come from calcdoc's own analysis, which leaves out the axial force's effect."""
    span_y: Span | None = None
    """As `span`, for bending about y."""
    held_moment_x: float | None = None
    """The largest moment about x at any support or end of the member. None if it is not known."""
    held_moment_y: float | None = None
    lateral: bool = False
    """The combination includes wind or earthquake, whatever the method."""
    sagging: Sagging | None = None
    """Given only for a beam that acts with a slab."""
    analysed: Literal["x", "y"] | None = None
    """The moment about this axis is from the standard's `DirectAnalysis`. It is not amplified."""

    def limit_states(self) -> list[LimitState]:
        """The limit states that these forces call on."""
        axial = self.tension or self.compression
        shear = self.shear or self.shear_x
        normal = sum(map(bool, (axial, self.moment_x, self.moment_y)))
        acting: dict[LimitState, object] = {
            "tension": self.tension,
            "compression": self.compression,
            "bending-x": self.moment_x,
            "bending-y": self.moment_y,
            "shear": shear,
            "torsion": self.torsion,
            "combined": normal > 1 or (self.torsion and (normal or shear)),
            "bearing": self.bearing,
        }
        return [state for state, acts in acting.items() if acts]
