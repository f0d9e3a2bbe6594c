"""Names for the loads in the design criteria, where those of all the calculations meet."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.record.calculation import Calculation, Criterion


def named_criteria(calculations: Sequence[Calculation]) -> list[dict[Criterion, Criterion]]:
    """Each calculation's criteria, with how they are printed: no two loads have one name."""
    surfaces = [_surface(each) for each in calculations]
    if "Roof" not in surfaces:  # A live load alone may as well be on a bridge or a stair.
        surfaces = [""] * len(surfaces)
    named = [
        {found: _on(found, surface) for found in each.criteria}
        for each, surface in zip(calculations, surfaces, strict=True)
    ]
    sizes: dict[str, dict[str, None]] = {}
    for own in named:
        for found in own.values():
            if found.topic == "load":
                sizes.setdefault(found.name, {})[found.text] = None

    def numbered(found: Criterion) -> Criterion:
        texts = list(sizes[found.name]) if found.topic == "load" else []
        return (
            replace(found, name=f"{found.name} {texts.index(found.text) + 1}")
            if texts[1:]
            else found
        )

    return [{typed: numbered(found) for typed, found in own.items()} for own in named]


def _surface(calculation: Calculation) -> str:
    """`Roof` or `Floor`, where its area loads are those of one and not of the other."""
    names = [found.name for found in calculation.criteria if found.topic == "load"]
    is_roof = any(name.startswith(("Roof", "Snow", "Rain")) for name in names)
    is_floor = any(name.startswith("Live") for name in names)
    return "" if is_roof == is_floor else "Roof" if is_roof else "Floor"


def _on(found: Criterion, surface: str) -> Criterion:
    """One that the engineer has described is left as it is."""
    if found.topic == "load" and surface and found.name in ("Dead load", "Live load"):
        return replace(found, name=f"{surface} {found.name.lower()}")
    return found
