"""Sections made from another for analysis: one of a pair, with square corners, or with a hole."""

from dataclasses import replace
from functools import lru_cache

from calcdoc.sections.thin.elements import Bend, Element, Flat
from calcdoc.sections.thin.section import Sheet, ThinSection

VOID = 1e-6
"""A hole is a flat this many times as thick as its web, so that the warping runs on across it."""


@lru_cache(maxsize=2048)
def piece(section: ThinSection) -> ThinSection:
    """One channel of a pair. Any other section is its own piece."""
    if section.shape not in ("channel", "lipped-channel") or not section.joints:
        return section
    return replace(section, sheets=section.sheets[:1], joints=()).placed(0, 0)


def web_of(section: ThinSection) -> Flat:
    """Of a named channel or zee."""
    return next(flat for flat in section.flats if flat.name == "web")


def _with(section: ThinSection, swaps: dict[Element, list[Element]]) -> ThinSection:
    def swapped(sheet: Sheet) -> Sheet:
        parts = (part for element in sheet.elements for part in swaps.get(element, [element]))
        return replace(sheet, elements=tuple(parts))

    return replace(section, sheets=tuple(map(swapped, section.sheets)))


@lru_cache(maxsize=512)
def squared(section: ThinSection) -> ThinSection:
    bends = (element for element in section.elements if isinstance(element, Bend))
    return _with(section, {bend: [replace(bend, square=True)] for bend in bends})


@lru_cache(maxsize=512)
def pierced(section: ThinSection, depth: float) -> ThinSection:
    """The net section at a hole in the middle of the web."""
    web = web_of(section)
    near, far = (web.length - depth) / 2, (web.length + depth) / 2
    hole = replace(web.part(near, far), t=VOID * web.t, name="hole")
    return _with(section, {web: [web.part(0, near), hole, web.part(far, web.length)]})


@lru_cache(maxsize=512)
def thinned(section: ThinSection, t: float) -> ThinSection:
    """With the flat of its web at another thickness."""
    web = web_of(section)
    return _with(section, {web: [replace(web, t=t)]})
