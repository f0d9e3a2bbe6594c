"""What each load calculation puts on a member, with the working that depends on the member."""

from collections.abc import Iterator
from itertools import count

from calcdoc.calculations.base import Context
from calcdoc.calculations.loads.cladding_pressures import Surface, effective_area
from calcdoc.calculations.loads.live import roof_live
from calcdoc.calculations.loads.snow_placing import across, snow_pieces
from calcdoc.calculations.loads.working import Work, begin, patch_value, source, taken
from calcdoc.calculations.members.inputs import REFERRING, TypedLoad
from calcdoc.calculations.members.pieces import Bay, Piece, Strip
from calcdoc.calculations.members.referred import SPREAD
from calcdoc.errors import InputError, suggest
from calcdoc.record import GEOMETRY, Log, Value
from calcdoc.record.calculation import Patch
from calcdoc.record.items import literal
from calcdoc.record.source import Worked
from calcdoc.units import Angle, AreaLoad, FloorArea, Force, Number, Span

_KEYS = {
    "snow": ("edge", "offset"),
    "snow-drift": ("edge", "offset", "balanced"),
    "cladding": ("zone",),
    "wind": ("zone", "level", "direction", "share"),
    "seismic": ("level", "share"),
    "sign": ("share",),
    "seismic-component": ("share",),
}
_GRAVITY = ("dead", "live", "snow", "snow-drift", "rain")


class Taking:
    def __init__(self, context: Context, load: TypedLoad, strip: Strip) -> None:
        self.load, self.strip = load, strip
        self.source = context.result((load.load or "").strip().removeprefix("$"))
        if self.source.loads is None:
            hint = " To carry its reaction, use 'reaction'." * bool(self.source.reactions)
            raise InputError(f"{self.source.id} has no loads to give.{hint}")
        self.loads, self.kind, self.site = self.source.loads, self.source.type, context.site
        self.context, self.cited = context, Worked(f"calculation {literal(self.source.id)}")
        for key in REFERRING:
            if key in load.model_fields_set and key not in _KEYS.get(self.kind, ()):
                raise InputError(f"does not go with a load of type {self.kind}.", key)
        self.roof = str(self.loads.facts.get("roof", self.source.id))
        surface = self.loads.facts.get("surface", load.zone)
        self.is_overhead = surface in ("roof", "overhang", "canopy")
        self.at_places = bool(getattr(load, "at", None))

    def pieces(self, log: Log) -> Iterator[Piece]:
        is_guard = bool(self.loads.facts.get("guard"))
        if self.strip.form == "stud" and self.kind in _GRAVITY and not is_guard:
            raise InputError(f"a {self.kind} load is downward: give it 'tributary'.")
        if self.load.level and self.load.zone:
            raise InputError("does not go with 'level'.", "zone")
        if self.load.level or self.kind == "seismic":
            found = self._level()
        elif self.kind in ("snow", "snow-drift"):
            found = self._snow(log)
        elif self.kind == "cladding":
            found = self._cladding(log)
        elif self.kind == "live":
            found = self._guard(log) if is_guard else self._live(log)
        else:
            found = self._plain(log)
        for piece in found:
            self._fits(piece)
            yield from self._facing(piece)

    def _facing(self, piece: Piece) -> Iterator[Piece]:
        """A normal load presses on the left of a vertical member, but a right wall faces right."""
        strip, middle = self.strip, sum(self.strip.ends) / 2
        bays = piece.bays or range(len(strip.bays))
        right = tuple(n for n in bays if middle < strip.bays[n].start == strip.bays[n].end)
        if piece.per != "normal" or piece.form != "area" or strip.form != "truss" or not right:
            yield piece
            return
        if others := tuple(n for n in bays if n not in right):
            yield piece._replace(bays=others)
        facing = Value("k_w", -1, Number, "The wall faces to the right", GEOMETRY)
        yield piece._replace(bays=right, times=facing)

    def _fits(self, piece: Piece) -> None:
        form, is_lateral = self.strip.form, piece.case[0] in "WE"
        if piece.form == "area" and not (self.strip.widths or self.strip.area):
            keys = "'width'" + " or 'tributary'" * (form == "stud")
            raise InputError(f"this is a load per area: give it {keys}.")
        if piece.form == "area" and self.at_places:
            raise InputError("does not go with a load per area.", "at")
        if piece.form == "area" and self.load.share is not None:
            raise InputError("does not go with a load per area.", "share")
        if piece.form == "point" and is_lateral and not self.at_places:
            raise InputError("this is a force: give its place in 'at'.")
        if piece.form == "point" and is_lateral and self.strip.widths:
            raise InputError("does not go with a force.", "width")
        if form == "column" and is_lateral and not self.is_overhead:
            raise InputError("this load is horizontal: give it 'width' or 'at'.", "tributary")

    def _piece(self, patch: Patch) -> Piece:
        return Piece(
            patch.case,
            patch.form,
            (patch_value(self.source, patch),),
            patch.note,
            patch.level,
            reducible=patch.reducible,
            per="normal" if patch.case[0] == "W" else self.loads.facts.get("per", "plan"),
            times=self._share(),
        )

    def _share(self) -> Value | None:
        share = self.load.share
        return None if share is None else Value("r_s", share, Number, "This member's share")

    def _plain(self, log: Log) -> Iterator[Piece]:
        patches = self.loads.patches
        if self.kind == "wind":
            zones = list(dict.fromkeys(patch.zone for patch in patches))
            if self.load.zone not in zones:
                cause = f"give the 'level' whose force it takes, or a 'zone': {', '.join(zones)}."
                raise InputError(cause, *["zone"] * bool(self.load.zone))
            if self.load.direction:
                raise InputError("goes with 'level'.", "direction")
            patches = tuple(patch for patch in patches if patch.zone == self.load.zone)
            if self.load.zone != "roof" and self.strip.is_upright:
                yield from self._walls(patches)
                return
        elif self.kind == "sign":
            form = "point" if self.at_places else "area"
            patches = tuple(patch for patch in patches if patch.form == form)
        elif self.kind == "seismic-component" and self.strip.form == "truss" and not self.at_places:
            raise InputError("on a truss, this is a force: give its joints in 'at'.")
        for patch in patches:
            if not patch.about:
                yield self._piece(patch)
            elif patch.about == "ridge" and self.strip.ridge is not None:
                yield from across(log, patch, self._piece(patch), self.strip, self.strip.ridge)

    def _walls(self, patches: tuple[Patch, ...]) -> Iterator[Piece]:
        """Of a frame: one is to windward while the other is to leeward."""
        strip = self.strip
        right = [bay.start + bay.end > sum(strip.ends) for bay in strip.bays]
        for patch in (each for each in patches if each.about == "middle"):
            if bays := tuple(n for n, side in enumerate(right) if side == (patch.reach > 0)):
                yield self._piece(patch)._replace(bays=bays)

    def _level(self) -> Iterator[Piece]:
        load, names = self.load, list(dict.fromkeys(each.name for each in self.loads.levels))
        if load.level not in names:
            hint = suggest(load.level or "", names, most=30)
            cause = f"has no level '{load.level}'" if load.level else "needs a 'level'"
            raise InputError(f"{self.source.id} {cause}.{hint}", *["level"] * bool(load.level))
        if load.share is None:
            raise InputError("'share' is required: the part of the level's force that it takes.")
        if self.kind == "wind" and not load.direction:
            raise InputError("'direction' is required: the wind along x or along y.")
        for each in self.loads.levels:
            if each.name == load.level and each.direction in ("", load.direction):
                F = Value("F_x", each.size, Force, f"Force at {literal(each.name)}", self.cited)
                yield Piece(each.case, "point", (F,), each.note, "strength", times=self._share())

    def _snow(self, log: Log) -> Iterator[Piece]:
        sources = [self.source]
        if self.kind == "snow-drift" and self.load.balanced is not False:
            sources.insert(0, source(self.context, self.roof, "snow")[0])
        work = Work(log, begin(self.context).site)
        for each in sources:
            yield from snow_pieces(
                work, each, self.strip, self.load if each is self.source else None
            )

    def _areas(self) -> list[tuple[Bay | None, float]]:
        """Each span, unless they are all alike."""
        strip = self.strip
        if strip.form == "truss":
            return [(None, strip.span)]
        if len({round(bay.span, 6) for bay in strip.bays}) == 1:
            return [(None, strip.bays[0].span)]
        return [(bay, bay.span) for bay in strip.bays]

    def _sizes(self, span: float) -> tuple[Value, Value]:
        return (
            Value("L_w", span, Span, "Span under this load", GEOMETRY),
            Value("b_t", self.strip.width, Span, "Tributary width"),
        )

    def _cladding(self, log: Log) -> Iterator[Piece]:
        work, facts, strip = Work(log, begin(self.context).site), self.loads.facts, self.strip
        q = taken(self.source, facts["q"], AreaLoad, "Velocity pressure")
        GC_pi = taken(self.source, "GC_pi", Number, "Internal pressure coefficient")
        surface = Surface(work, facts, q, GC_pi)
        zone = surface.zone(self.load.zone or facts["zone"])
        if any(bay.span < strip.span for bay in strip.bays):
            log.assume("The effective wind area is that of a whole span, for every member.")
        if strip.is_upright:
            log.require(
                "Design the frame for sway too: cladding pressures push opposite walls against "
                "each other. Take that wind from a 'wind' calculation."
            )
        for bay, span in self._areas():
            if strip.area:
                A = Value("A_f", strip.area, FloorArea, "Tributary area, one level")
            else:
                A = work.run(effective_area.named(A="A_w"), *self._sizes(span))
            extent = bay and (bay.start, bay.end)
            for case, p in zip(("W1", "W2"), surface.pressures(zone, A), strict=True):
                way = "toward" if p > 0 else "away from"
                note = f"{way} the {surface.name}" + f", zone {zone}" * bool(zone)
                yield Piece(case, "area", (p,), note, "strength", extent, per="normal")

    def _live(self, log: Log) -> Iterator[Piece]:
        strip = self.strip
        uniform, *others = (each for each in self.loads.patches if each.form == "area")
        piece = self._piece(uniform)
        if "slope" in self.loads.facts and (strip.area or strip.widths):
            theta = Value("theta", self.loads.facts["slope"], Angle, "Roof slope", self.cited)
            A_T = Value("A_f", strip.area, FloorArea, "Tributary area, one level")
            if not strip.area:
                loaded = [bay.end - bay.start for bay in strip.bays]
                using = self._sizes(strip.span or min(loaded))
                A_T = log.let("A_r", "L_w * b_t", using, "Tributary area", GEOMETRY, FloorArea)
            L_r = Work(log, begin(self.context).site).run(roof_live, piece.values[0], A_T, theta)
            piece = piece._replace(values=(L_r,))
        yield piece
        least = piece.values[0] * (strip.area or min(strip.widths, default=0))
        yield from (self._piece(each)._replace(stays=True) for each in others)
        yield from self._concentrated(log, least)

    def _guard(self, log: Log) -> Iterator[Piece]:
        by_form = {each.form: self._piece(each) for each in self.loads.patches}
        if self.strip.form == "beam" and not (self.at_places or self.strip.widths):
            yield from [by_form["line"]] if "line" in by_form else []
            yield from self._concentrated(
                log, by_form["line"].values[0] if "line" in by_form else 0
            )
        elif self.strip.form in ("beam", "stud") and self.at_places and self.strip.widths:
            piece = by_form["point"]
            if "line" in by_form:
                using = [*by_form["line"].values, *piece.values, self._sizes(0)[1]]
                note = "The greater of the two cases on a post"
                P = log.let("P_post", "max(w * b_t, P)", using, note, self.cited, Force)
                piece = piece._replace(values=(P,), note="guard")
            yield piece
        else:
            raise InputError(
                "a guard's rail is a beam, with no 'width'. Its post takes 'at', with the "
                "spacing of the posts in 'width'."
            )

    def _concentrated(self, log: Log, even: float) -> Iterator[Piece]:
        """As the alternative to `even`, a force or a load per length, wherever it can be worse."""
        strip, numbers, found = self.strip, count(11), False
        for patch in (each for each in self.loads.patches if each.form == "point"):
            piece = self._piece(patch)
            if strip.area and even < patch.size:
                found = True
                yield piece._replace(case=f"{patch.case}11")
            for n, bay in enumerate(() if strip.area else strip.bays):
                loaded = bay.end - bay.start
                is_simple = strip.form == "truss" or strip.simple
                if (
                    loaded
                    and even * loaded**2 / bay.span < (2 if is_simple else SPREAD) * patch.size
                ):
                    found = True
                    for x in _places(bay, strip.form == "truss", is_simple):
                        case = f"{patch.case}{next(numbers)}"
                        yield piece._replace(case=case, extent=(x, x), bays=(n,))
            if not found:
                size = log.display.text(patch.size, Force)
                log.note(
                    f"Its concentrated load of {size} is less severe than the uniform one.",
                    self.cited,
                )


def _places(bay: Bay, in_truss: bool, is_simple: bool) -> list[float]:
    """For the greatest moment, and for the greatest shear and reaction at each end."""
    if bay.tip is not None:
        return [min(bay.start, bay.end, key=lambda x: abs(x - (bay.tip or 0)))]
    fractions = [0.5] if in_truss else [0.5, 0.001, 0.999, *[0.42, 0.58] * (not is_simple)]
    return [bay.start + f * (bay.end - bay.start) for f in fractions]
