"""A part once it is laid out. Positions are PDF points; `page` counts from 0 within the part."""

import json
from dataclasses import dataclass, field, fields
from typing import NamedTuple, Self


class Area(NamedTuple):
    """An element with an id, a link to one, or a heading."""

    name: str
    page: int
    left: float
    bottom: float
    right: float
    top: float


class Slot(NamedTuple):
    """Room for text that is known only when the parts are joined."""

    field: str
    target: str
    page: int
    left: float
    right: float
    baseline: float
    align: str
    style: str
    """CSS declarations for its text."""


class Face(NamedTuple):
    """A shipped font that the pages use and do not hold."""

    resource: str
    name: str
    glyphs: list[tuple[int, str]]
    """The id and the text of each glyph."""


@dataclass(slots=True)
class Sheets:
    pdf: bytes
    size: tuple[float, float]
    """The greatest width and height of its pages."""
    anchors: list[Area] = field(default_factory=list)
    links: list[Area] = field(default_factory=list)
    headings: list[Area] = field(default_factory=list)
    slots: list[Slot] = field(default_factory=list)
    faces: list[Face] = field(default_factory=list)
    files: dict[str, str] = field(default_factory=dict)
    """The digest of each project file that was read for it."""
    names: list[list[str]] = field(default_factory=list)
    """For each page, the names in its operators if these are in `tidy` form, or else none."""

    def to_bytes(self) -> bytes:
        data = {each.name: getattr(self, each.name) for each in fields(self)[1:]}
        return json.dumps(data).encode() + b"\n" + self.pdf

    @classmethod
    def from_bytes(cls, stored: bytes) -> Self:
        line, _, pdf = stored.partition(b"\n")
        data = json.loads(line)
        return cls(
            pdf,
            (data["size"][0], data["size"][1]),
            list(map(Area._make, data["anchors"])),
            list(map(Area._make, data["links"])),
            list(map(Area._make, data["headings"])),
            [Slot(*slot) for slot in data["slots"]],
            [Face(*face) for face in data["faces"]],
            dict(data["files"]),
            list(data["names"]),
        )
