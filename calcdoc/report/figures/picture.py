"""A finished figure."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Picture:
    """An SVG element that can be inlined in a page any number of times, and its size in pt."""

    svg: str
    width: float
    height: float
    links: tuple[tuple[str, float, float, float, float], ...] = ()
    """Each a calculation's id; then left, top, width and height, from the top left corner."""
