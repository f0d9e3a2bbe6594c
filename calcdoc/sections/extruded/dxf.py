"""An outline and its holes from a DXF file."""

import io
import logging
import math
from codecs import BOM_UTF8, BOM_UTF16_BE, BOM_UTF16_LE
from collections.abc import Iterator
from itertools import islice
from typing import Any, NamedTuple

from calcdoc.errors import InputError
from calcdoc.sections.extruded.outline import Ring, anticlockwise, area
from calcdoc.sections.thin.elements import Point

MOST_ENTITIES = 5_000
MOST_POINTS = 4_000
_CURVES = ("LINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "LWPOLYLINE", "POLYLINE")
_UNITS = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m"}
"""By the header's $INSUNITS."""
_SAG, _GAP = 1e-4, 1e-4
"""Of a chord from its arc, and between ends that are taken to meet, as parts of the whole size."""


class Drawn(NamedTuple):
    rings: tuple[Ring, ...]
    """The outline, then its holes, in the drawing's units."""
    units: str | None


def _entities(items: Any, layer: str | None, within: str = "0", depth: int = 0) -> Iterator[Any]:
    """Blocks are opened. Text, dimensions and hatching are passed over."""
    for entity in items:
        own = within if entity.dxf.get("layer", "0") == "0" else entity.dxf.layer
        if entity.dxftype() == "INSERT":
            if depth > 8 or entity.mcount > 1:
                raise InputError("it has an array of blocks, or blocks nested too deeply.")
            yield from _entities(entity.virtual_entities(), layer, own, depth + 1)
        elif entity.dxftype() in _CURVES and (layer is None or own.lower() == layer.lower()):
            yield entity


def _tidied(data: bytes) -> bytes:
    """Without what a text editor may have added."""
    if data.startswith((BOM_UTF16_LE, BOM_UTF16_BE)):
        data = data.decode("utf-16").encode()
    return b"".join(line.rstrip() + b"\n" for line in data.removeprefix(BOM_UTF8).splitlines())


def _strokes(data: bytes, layer: str | None) -> tuple[list[list[Point]], float, str | None]:
    """Each curve as a chain of points, with the drawing's size and units."""
    from ezdxf import path, recover
    from ezdxf.document import Drawing
    from ezdxf.lldxf.tagger import binary_tags_loader

    logging.getLogger("ezdxf").addHandler(logging.NullHandler())
    try:
        if data.startswith(b"AutoCAD Binary DXF"):
            document = Drawing.load(binary_tags_loader(data))
        else:
            document = recover.read(io.BytesIO(_tidied(data)))[0]
        entities = list(islice(_entities(document.modelspace(), layer), MOST_ENTITIES + 1))
        paths = [each for each in map(path.make_path, entities) if len(each)]
    except InputError:
        raise
    except Exception:  # ezdxf raises many kinds for a damaged file
        raise InputError("it cannot be read as a DXF file. Export the profile again.") from None
    if len(entities) > MOST_ENTITIES:
        raise InputError("it has too many lines for one profile. Give the profile's 'layer'.")
    if not paths:
        layers = ", ".join(sorted({each.dxf.get("layer", "0") for each in document.modelspace()}))
        where = f" on the layer '{layer}'. Its layers are: {layers}" if layer and layers else ""
        raise InputError(f"it has no lines, arcs or polylines{where}.")
    corners = [vertex for each in paths for vertex in each.control_vertices()]
    if not all(math.isfinite(each) for vertex in corners for each in vertex.xyz):
        raise InputError("it has a coordinate that is not a number.")
    *plan, height = path.bbox(paths, fast=True).size
    if not (size := max(plan)) or height > _GAP * size:
        raise InputError("the profile must be drawn flat, in the x-y plane.")
    strokes = [[(v.x, v.y) for v in each.flattening(_SAG * size, segments=2)] for each in paths]
    if sum(map(len, strokes)) > MOST_POINTS:
        raise InputError("it has too many points for one profile. Give the profile's 'layer'.")
    return strokes, size, _UNITS.get(document.header.get("$INSUNITS", 0))


def _loops(strokes: list[list[Point]], gap: float) -> Iterator[Ring]:
    while strokes:
        chain = strokes.pop()
        while math.dist(chain[0], chain[-1]) > gap:
            ends = ((i, way) for i, each in enumerate(strokes) for way in (each, each[::-1]))
            found = [(i, way) for i, way in ends if math.dist(way[0], chain[-1]) <= gap]
            if len(found) != 1:
                fault = "lines branch or overlap" if found else "the outline is open"
                raise InputError(
                    f"{fault} at ({chain[-1][0]:.6g}, {chain[-1][1]:.6g}). If the drawing has "
                    "other lines too, give the profile's 'layer'."
                )
            chain += found[0][1][1:]
            del strokes[found[0][0]]
        ring = [chain[0]]
        for point in chain[1:-1]:
            if min(math.dist(point, ring[-1]), math.dist(point, ring[0])) > gap:
                ring.append(point)
        if len(ring) > 2:
            yield anticlockwise(tuple(ring))


def read_outline(data: bytes, layer: str | None) -> Drawn:
    from shapely import Polygon, is_valid_reason

    strokes, size, units = _strokes(data, layer)
    loops = sorted(_loops(strokes, _GAP * size), key=area, reverse=True)
    if not loops:
        raise InputError("it has no closed outline.")
    if not (whole := Polygon(loops[0], loops[1:])).is_valid:
        raise InputError(
            "it must hold one outline, with any holes inside it and no lines that cross "
            f"({is_valid_reason(whole)}). If it has more, give the profile's 'layer'."
        )
    return Drawn((loops[0], *(hole[::-1] for hole in loops[1:])), units)
