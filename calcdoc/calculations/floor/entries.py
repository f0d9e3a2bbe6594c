"""A member's keys, as an engineer would have typed them for a beam or a column."""

from collections.abc import Iterator
from typing import Any

from calcdoc.calculations.base import Typed
from calcdoc.calculations.floor.framing import Column, Framing, Load, Span
from calcdoc.standards.base import Standard
from calcdoc.units import Quantity

DEFAULT_SECTION = "lightest W"
_SHARED = ("combinations", "self_weight", "chapter")
_OVERHUNG_COLUMNS = {1: "3", 2: "2"}
"""The element factors of ASCE 7 Table 4.7-1, for an edge and a corner with a cantilever slab."""


def typed_at(spec: Any, typed: Typed) -> Any:
    for key in typed.path:
        spec = spec[key] if isinstance(key, int) else getattr(spec, key)
    return spec


def metres(length: float) -> Quantity:
    return Quantity(round(length, 9) + 0.0, "m")


class Entries:
    def __init__(self, floor: Framing, spec: Any, standard: Standard[Any]) -> None:
        self.floor, self.spec, self.standard = floor, spec, standard

    def _common(self, member: Span | Column, *more: str) -> dict[str, Any]:
        given = self.spec.model_fields_set & {*self.standard.options.model_fields, *_SHARED, *more}
        own = {key: value for key, value in member.keys.items() if isinstance(value, Typed)}
        keys = {"standard": self.standard.key, "section": DEFAULT_SECTION}
        return keys | {key: Typed((key,)) for key in sorted(given)} | dict(sorted(own.items()))

    def _reduction(self, K_LL: str | None) -> dict[str, Any]:
        if not self.spec.live_load_reduction:
            return {}
        return {"live_load_reduction": {"K_LL": K_LL} if K_LL else "true"}

    def span(self, span: Span) -> dict[str, Any]:
        places: dict[str, list[float]] = {}
        for carried, end in span.carries:
            places.setdefault(carried.reaction(end), []).append(span.place(carried.point(end)))
        loads = [
            *map(_on_span, span.loads),
            *({"reaction": name, "at": [*map(metres, sorted(at))]} for name, at in places.items()),
            *(
                {
                    "reaction": f"{post.id}.base",
                    "at": metres(span.place(post.at)),
                    "only": "vertical",
                }
                for post in span.posts
            ),
        ]
        return {
            "type": "beam",
            "title": self._title(span),
            "span": metres(span.length),
            "bracing": self._bracing(span),
            "loads": loads,
            **self._reduction("1" if span.overhung else None),
            **self._common(span, "deflection"),
        }

    def _title(self, span: Span) -> str:
        count = sum(each.id == span.id for each in self.floor.spans) - 1
        text = self.floor.text(span)
        return text[0].upper() + text[1:] + f", and {count} like it" * bool(count)

    def _bracing(self, span: Span) -> Any:
        if span.decked == 1 and (span.role == "beam" or self.spec.girders.bracing == "continuous"):
            return "continuous"
        held = {span.place(each.point(end)) for each, end in span.carries if each.decked}
        return {"top": [*map(metres, sorted(held))]} if held else "none"

    def column(self, column: Column, flange: float, web: float) -> dict[str, Any]:
        """`flange` and `web` are the eccentricities at those faces."""
        return {
            "type": "column",
            "title": f"Column {column.name}",
            "length": metres(column.length),
            "loads": [*_carried(column, flange, web), *map(_on_column, column.loads)],
            **self._reduction(_OVERHUNG_COLUMNS.get(column.overhung)),
            **self._common(column),
        }


def _carried(column: Column, flange: float, web: float) -> Iterator[dict[str, Any]]:
    for post in column.posts:
        yield {
            "reaction": f"{post.id}.base",
            **({"angle": "90 deg"} if post.web != column.web else {}),
        }
    for span, end in sorted(column.carries, key=lambda c: (c[0].axis != column.web, c[1])):
        axis, arm = ("x", flange) if span.axis == column.web else ("y", web)
        yield {"reaction": span.reaction(end), "eccentricity": {axis: metres(arm * (1 - 2 * end))}}


def _on_span(load: Load) -> dict[str, Any]:
    keys: dict[str, Any] = {"case": load.case, "note": load.note}
    if load.kind == "point":
        return keys | {"point": Quantity(load.sizes[0], "N"), "at": metres(load.start)}
    unit = "Pa" if load.kind == "area" else "N/m"
    keys[load.kind] = [Quantity(size, unit) for size in dict.fromkeys(load.sizes)]
    keys |= {"width": Quantity(load.width, "m")} if load.kind == "area" else {}
    return keys | {"start": metres(load.start), "end": metres(load.end)}


def _on_column(load: Load) -> dict[str, Any]:
    keys: dict[str, Any] = {"case": load.case, "note": load.note}
    if load.kind == "point":
        return keys | {"axial": Quantity(load.sizes[0], "N")}
    return keys | {"area": Quantity(load.sizes[0], "Pa"), "tributary": Quantity(load.width, "m**2")}
