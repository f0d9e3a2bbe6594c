"""What single plates and double angles share: the layout, the beam's web and the choice of size."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from calcdoc.errors import InputError
from calcdoc.record import GEOMETRY, Value
from calcdoc.standards.aisc_360_22.connections import bolts, copes, elements
from calcdoc.standards.aisc_360_22.connections.beam_end import BeamEnd
from calcdoc.standards.aisc_360_22.connections.framing_inputs import Cleat
from calcdoc.standards.aisc_360_22.connections.joint import (
    Joint,
    Ply,
    length,
    metal,
    rounded_up,
    state_materials,
)
from calcdoc.standards.aisc_360_22.connections.sources import MANUAL, MANUAL_ONE
from calcdoc.units import Length, inch

UNDERRUN = '"0.25 in"'
"""By which a beam may be cut short."""
MOST_ROWS = 12


class Layout(NamedTuple):
    rows: int
    cleat: Ply
    a: Value
    edge: Value
    side: Value
    top: Value
    pitch: float

    @property
    def spread(self) -> float:
        return (self.rows - 1) * self.pitch

    @property
    def depth(self) -> float:
        return self.spread + 2 * self.edge


def _clear(end: BeamEnd, edge: float, welded: bool) -> tuple[float, float]:
    """How near to the top of the beam, and to its bottom, a bolt's center may come."""
    beyond = (
        edge + inch / 4 if welded else max(1.25 * inch, end.spec.bolts.least_edge(across=False))
    )
    cuts = end.cuts[1:3] if end.cuts else (None, None)
    above, below = (cut + beyond if cut else end.shape["k"] + edge for cut in cuts)
    return above, below


def layouts(
    end: BeamEnd, cleat: Cleat, key: str, sixteenths: Sequence[int], welded: bool = False
) -> Iterator[Layout]:
    """Those that the input allows: the fewest bolts first, and then the thinnest."""
    spec, own, d = end.spec, end.spec.bolts, end.shape["d"]
    mark, is_plate = key[0], key == "plate"
    steel = metal(cleat.material, mark, key, key)
    edge = cleat.edge or max(1.25 * inch, own.least_edge(across=False))
    side = max(2 * own.diameter if is_plate else edge, own.least_edge(across=True))
    a = cleat.a or max(3 * inch if is_plate else 2.25 * inch, spec.setback + side)
    side = side if is_plate else rounded_up(a + side, 0.5) - a
    sizes = (
        length("a", a, "From the support to the bolts", cleat.a),
        length("l_ev", edge, f"Edge distance in the {key}, vertical", cleat.edge),
        length("l_eh", cleat.side or side, "The same, horizontal", cleat.side),
    )
    if sizes[0] - spec.setback <= own.slot / 2 + 5 / 16 * inch:
        raise InputError("leaves no web between the holes and the end of the beam.", key, "a")
    for name, size, hole in (("edge", edge, own.hole), ("side", sizes[2], own.slot)):
        if size <= (hole + inch / 16) / 2:
            raise InputError("leaves no steel outside the holes.", key, name)
    above, below = _clear(end, edge, welded)
    girder = end.support and end.support.girder
    above = max(above, girder["k"] + edge) if girder else above
    room = min(d - below, girder["d"] - girder["k"] - edge if girder else d)
    fitting = [n for n in range(2, MOST_ROWS + 1) if above + (n - 1) * own.pitch <= room + 1e-9]
    for rows in [own.rows] if own.rows else fitting or [2]:
        lowest = room - (rows - 1) * own.pitch
        top = max(rounded_up(above, 1 / 16), min(3 * inch, -rounded_up(-lowest, 0.25)))
        first = length(
            "y_1", spec.top or top, "From the top of the beam to the first bolt", spec.top
        )
        for t in [cleat.thickness] if cleat.thickness else [n / 16 * inch for n in sixteenths]:
            source = "input" if cleat.thickness else "chosen"
            ply = Ply(
                key, mark, Value(f"t_{mark}", t, Length, f"Thickness of the {key}", source), steel
            )
            yield Layout(rows, ply, *sizes, first, own.pitch)


def chosen(end: BeamEnd, found: Iterator[Layout], work: Callable[[Joint, Layout], None]) -> Layout:
    first, *others = found
    return end.joint.choose([first, *others], work) if others else first


def describe(joint: Joint, end: BeamEnd, layout: Layout) -> None:
    log, shape, spec, cleat = joint.log, end.shape, end.spec, layout.cleat
    state_materials(log, end.web.metal, cleat.metal)
    joint.show(*(force for force in (end.down, end.up) if force or force is end.demand))
    joint.show(shape["d"], shape["t_w"], shape["k"], *end.web.metal[1:])
    if end.cuts:
        joint.show(*filter(None, (end.cuts.c, end.cuts.top, end.cuts.bottom)))
    setback = "setback" in spec.model_fields_set
    joint.show(length("s_b", spec.setback, "From the support to the beam", setback))
    bolts.describe(joint, spec.bolts, layout.rows)
    joint.show(layout.top, cleat.t, layout.a, layout.edge, layout.side, *cleat.metal[1:])
    if end.support and end.support.ply:
        joint.show(end.support.ply.t, end.support.ply.metal.F_u)
    joint.let("l", "(n - 1) * s + 2 * l_ev", f"Length of the {cleat.title}", GEOMETRY, Length)
    log.publish(joint.values["n"], "rows")
    log.publish(cleat.t, "t")
    log.publish(end.demand, "R")
    log.case = end.cases.get(end.demand.symbol, "")


def check_fit(joint: Joint, end: BeamEnd, layout: Layout, welded: bool = False) -> None:
    """The connection lies on the flat of the web, and is deep enough to stop the beam twisting."""
    cuts, title = end.cuts, f"The {layout.cleat.title} on the flat of the web"
    top, bottom = (cuts.top, cuts.bottom) if cuts else (None, None)
    above = joint.let(
        "y_t", "y_1 - l_ev", "Top of the connection, below the beam's", GEOMETRY, Length
    )
    below = joint.let("y_b", "y_t + l", "Its bottom", GEOMETRY, Length)
    if welded or not top:
        joint.limit("fit", title, top or end.shape["k"], above, GEOMETRY)
    limits = [f"d - {bottom.symbol if bottom else 'k'}"] * (welded or not bottom)
    if end.support and (girder := end.support.girder):
        for key, note in (("d", "Depth of the girder"), ("k", "Its face to toe of fillet")):
            joint.know(Value(f"{key}_g", girder[key], Length, note, girder[key].clause))
        joint.limit("fit", "Clear of the girder's top fillet", joint.values["k_g"], above, GEOMETRY)
        limits.append("d_g - k_g")
    if limits:
        formula = f"min({', '.join(limits)})" if limits[1:] else limits[0]
        joint.limit(
            "fit",
            title,
            below,
            joint.let("y_max", formula, "Lowest allowed", GEOMETRY, Length),
            GEOMETRY,
        )
    cited = MANUAL_ONE.cite("Part 10")
    l_min = joint.let("l_min", "(d - 2 * k) / 2", "Half the flat of the web", cited, Length)
    joint.limit("depth", "Depth, to hold the beam upright", l_min, joint.values["l"], cited)


def web_edges(joint: Joint, end: BeamEnd) -> list[Value | None]:
    """From the outer bolts to the top cope and to the bottom one."""
    top, bottom = end.cuts[1:3] if end.cuts else (None, None)
    formula = "d - d_cb - y_1 - (n - 1) * s"
    return (
        [
            top and joint.let("l_et", "y_1 - d_ct", "Top bolt to the cope", GEOMETRY, Length),
            bottom and joint.let("l_eb", formula, "Bottom bolt to the cope", GEOMETRY, Length),
        ]
        if top or bottom
        else [None, None]
    )


def directions(
    joint: Joint, end: BeamEnd, edges: Sequence[Value | None]
) -> Iterator[tuple[Value, Value | None]]:
    """Each force that may govern, with the edge of the web that it pushes the bolts toward."""
    pairs = sorted(zip((end.down, end.up), edges, strict=True), key=lambda pair: -pair[0])
    (_, edge), (lesser, its_edge) = pairs
    counts = lesser and its_edge is not None and (edge is None or its_edge < edge)
    for force, own in pairs[: 1 + bool(counts)][::-1]:
        joint.log.case = end.cases.get(force.symbol, "")
        yield force, own


def check_spacing(
    joint: Joint, end: BeamEnd, layout: Layout, edges: Sequence[Value | None] | None
) -> None:
    """`edges` is None if the web has no holes."""
    own, cleat = end.spec.bolts, layout.cleat
    bolts.check_spacing(joint, own, layout.rows, None, min(cleat.t, end.web.t))
    bolts.check_edges(joint, own, cleat, [layout.edge], [layout.side])
    if edges is not None:
        l_ew = joint.let("l_ew", "a - s_b", "Bolts to the end of the beam", GEOMETRY, Length)
        along = [edge for edge in edges if edge is not None]
        bolts.check_edges(joint, own, end.web, along, [l_ew], greatest=False)


def check_cleat(joint: Joint, end: BeamEnd, layout: Layout, count: int) -> None:
    cleat, name = layout.cleat, layout.cleat.title
    joint.log.heading(name.capitalize())
    elements.check_shear(joint, name, cleat, end.demand, "l", count)
    pulled = f"l_eh - {elements.net_slot(joint)} / 2"
    elements.check_block(joint, name, cleat, end.demand, ("l - l_ev", count), (pulled, count))


def check_cope(
    joint: Joint, end: BeamEnd, edges: Sequence[Value | None], welded: bool = False
) -> None:
    if not (cuts := end.cuts):
        return
    joint.log.heading(f"Coped beam, {end.shape.name}")
    formula = " - ".join(["d", *(cut.symbol for cut in (cuts.top, cuts.bottom) if cut)])
    joint.let("h_c", formula, "Depth that is left", GEOMETRY, Length)
    elements.check_shear(joint, "web", end.web, end.demand, "h_c", 1, holes=not welded)
    pulled = (
        f"b_w - {UNDERRUN}" if welded else f"l_ew - {UNDERRUN} - {elements.net_slot(joint)} / 2"
    )
    for force, edge in directions(joint, end, edges):
        if edge is not None:
            sheared = f"{edge.symbol} + (n - 1) * s" + " + l_ev" * welded
            elements.check_block(
                joint, "web", end.web, force, (sheared, 1), (pulled, 1), holes=not welded
            )
    joint.attempt(
        "cope-bending",
        "Bending at the cope",
        lambda: copes.check_flexure(
            joint, end.shape, end.web.metal.F_y, cuts, end.demand, end.up > 0
        ),
    )


def supporting_ply(joint: Joint, end: BeamEnd) -> Ply | None:
    """The part of the support's thickness that this connection may count on."""
    log, support = joint.log, end.support
    if support is None:
        log.require("Check the web or flange that supports the connection, or give 'support'.")
    elif support.ply is None:
        reason = "calcdoc checks the webs and flanges of rolled I shapes and channels only."
        log.not_checked("support", "The support", reason, MANUAL.cite("Part 10"))
    elif support.both_sides:
        note = "Half the support, as a beam may frame in opposite"
        return support.ply._replace(t=joint.let("t_se", "t_s / 2", note, GEOMETRY, Length))
    else:
        log.assume("No other connection lies opposite, on the same part of the support.")
        return support.ply
    return None
