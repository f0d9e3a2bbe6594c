"""matplotlib's SVG as plain paths and texts.

Its ids and its style sheet would clash in a web page, and its groups cost WeasyPrint more than
its lines do. Nothing is clipped, so a chart keeps its data within its axes' limits.
"""

import re
from collections.abc import Iterator
from itertools import cycle
from xml.etree.ElementTree import Element, fromstring

from calcdoc.report.figures.lettering import width_of
from calcdoc.report.figures.svg import number, text_element

_SVG = "{http://www.w3.org/2000/svg}"
_HREF = "{http://www.w3.org/1999/xlink}href"
_NUMBER = re.compile(r"-?[\d.]+")
_PAINT = ("fill", "stroke", "stroke-width", "stroke-dasharray")


def flatten(svg: str) -> list[str]:
    """Lines of one style become one path, unless a fill comes between them. Texts come last."""
    root = fromstring(svg)
    shapes = {f"#{each.get('id')}": each for each in root.iter(f"{_SVG}path")}
    paths: dict[tuple[str, int], list[str]] = {}
    texts, layer = [], 0
    for element in _drawn(root):
        if element.tag == f"{_SVG}text":
            texts.append(_text(element))
            continue
        shape = shapes.get(element.get(_HREF, ""), element)
        style = _style(shape) | _style(element)
        data = _data(shape.get("d", ""), float(element.get("x", 0)), float(element.get("y", 0)))
        if "Z" not in data and "stroke" in style:
            style["fill"] = "none"
        paint = " ".join(f'{key}="{style[key]}"' for key in _PAINT if key in style)
        layer += style.get("fill") != "none"
        if data and (style.get("fill") != "none" or "stroke" in style):
            paths.setdefault((paint, layer), []).append(data)
    return [*(f'<path {paint} d="{"".join(d)}"/>' for (paint, _), d in paths.items()), *texts]


def _drawn(parent: Element) -> Iterator[Element]:
    for element in parent:
        if element.tag == f"{_SVG}g":
            yield from _drawn(element)
        elif element.tag.removeprefix(_SVG) in ("path", "use", "text"):
            yield element


def _style(element: Element) -> dict[str, str]:
    return dict(re.findall(r"([\w-]+): ([^;]+)", element.get("style", "")))


def _data(data: str, dx: float, dy: float) -> str:
    shifts = cycle((dx, dy))
    moved = _NUMBER.sub(lambda found: number(float(found[0]) + next(shifts)), data)
    return re.sub(r"\s*([A-Z])\s*", r"\1", moved.upper())


def _text(element: Element) -> str:
    """A line of several is placed by its transform, and a single one by an anchor."""
    line, transform = element.text or "", element.get("transform", "")
    turn = re.search(r"rotate\((-?[\d.]+)", transform)
    angle = -float(turn[1]) % 360 if turn else 0
    if transform.startswith("translate"):
        x, y = map(float, _NUMBER.findall(transform)[:2])
        return text_element(line, x, y, angle)
    back = {"middle": 0.5, "end": 1}.get(_style(element).get("text-anchor", ""), 0) * width_of(line)
    x, y = float(element.attrib["x"]), float(element.attrib["y"])
    return text_element(line, x, y + back, angle) if angle else text_element(line, x - back, y, 0)
