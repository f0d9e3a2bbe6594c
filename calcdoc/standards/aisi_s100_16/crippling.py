"""G5 and G6: web crippling under a concentrated force."""

from math import sin, sqrt
from typing import NamedTuple

from calcdoc.record import GEOMETRY, Citation, Log, OutOfRange, Value, clause
from calcdoc.record.expression import holds
from calcdoc.sections.thin.plates import panels
from calcdoc.sections.thin.webs import STEEP, Web, bearing_webs, is_doubled
from calcdoc.standards.aisi_s100_16 import holes
from calcdoc.standards.aisi_s100_16.basis import Basis, measured, work
from calcdoc.standards.aisi_s100_16.crippling_table import TABLES, Row
from calcdoc.standards.aisi_s100_16.limits import DEEPEST
from calcdoc.standards.aisi_s100_16.source import AISI, ONE_SOURCE, Factors, available
from calcdoc.standards.demands import Bearing
from calcdoc.units import Angle, Force, Length, Number, Stress, inch

CASES = ("end, one flange", "interior, one flange", "end, two flanges", "interior, two flanges")
_G5 = AISI.cite("G5")
_STIFFEN = " Bring the force in through a stiffener or a clip, and give 'bearing: none'."


class Crippling(NamedTuple):
    P_n: Value
    """Of all the webs."""
    R_a: Value
    case: str
    clause: Citation
    is_doubled: bool


@clause(AISI, "Eq. G5-1")
def web_crippling(
    C: Number,
    C_R: Number,
    C_N: Number,
    C_h: Number,
    t: Length,
    R: Length,
    N: Length,
    h: Length,
    theta: Angle,
    F_y: Stress,
) -> Force:
    """Crippling strength."""
    P_nw = (
        C
        * t**2
        * F_y
        * sin(theta)
        * (1 - C_R * sqrt(R / t))
        * (1 + C_N * sqrt(N / t))
        * (1 - C_h * sqrt(h / t))
    )
    return P_nw


@clause(AISI, "Eq. G6-1")
def _end_hole(d_h: Length, x: Length, h: Length) -> Number:
    """Reduction for a punchout."""
    R_c = min(1.01 - 0.325 * d_h / h + 0.083 * x / h, 1)
    return R_c


@clause(AISI, "Eq. G6-2")
def _interior_hole(d_h: Length, x: Length, h: Length) -> Number:
    """Reduction for a punchout."""
    R_c = min(0.90 - 0.047 * d_h / h + 0.053 * x / h, 1)
    return R_c


def _webs(basis: Basis, bearing: Bearing) -> tuple[Web, int, str]:
    """The web, how many times its formula counts, and the kind of section."""
    section, face = basis.whole, bearing.face
    every = bearing_webs(section, face)
    if face in ("left", "right") and section.shape != "tube":
        raise OutOfRange(f"The tables are for a force in the plane of the web.{_STIFFEN}", _G5)
    if not every or not all(web.is_flat for web in every):
        raise OutOfRange(f"The tables are for flat webs between two flanges.{_STIFFEN}", _G5)
    kinds = {
        (round(web.ratio, 2), web.t, round(web.sine, 3), round(web.radius, 6)) for web in every
    }
    web, kind = every[0], {"box": "channel"}.get(basis.form, basis.form)
    if len(every) == 2 and is_doubled(section, web, face):
        # The table is read as for the two webs together, as the SFIA tables read it.
        kind, every = "I", every[:1]
    elif kind == "I":
        kind = "channel"
    if len(kinds) > 1 or kind not in TABLES or web.sine < (STEEP if kind == "deck" else 0.999):
        raise OutOfRange(f"No table covers a section with such webs.{_STIFFEN}", _G5)
    return web, len(every), kind


def _is_lipped(basis: Basis, kind: str) -> bool:
    if kind in ("hat", "deck") or basis.form == "box":
        return True
    every = panels(basis.piece)
    return sum(any(e.is_stiffener for e in p.edges) for p in every) >= 2 * len(basis.piece.sheets)


def _cases(log: Log, basis: Basis, bearing: Bearing, h: Value) -> list[int]:
    """By position in `CASES`. An opposed force adds a case, so a slight one cannot help."""
    a, N, other = bearing.distance, bearing.length, bearing.opposite
    assert isinstance(a, Value)
    assert isinstance(N, Value)
    clear, notes = f"{a.symbol} - {N.symbol} / 2", ("Clear of the end", "Near the end")
    inside = bool(a) and log.test(f"{clear} > 1.5 * h", (a, N, h), *notes, _G5)
    if not (other and holds(other.apart - (N + other.length) / 2, "<", 1.5 * h)):
        return [int(inside)]
    log.note("A force on the other flange is within `1.5 * h`, clear.", _G5)
    if inside and basis.options.fastened:
        notes = "Far enough in for the two-flange rule", "Too near the end for the two-flange rule"
        return [1, 2 + log.test(f"{clear} >= 2.5 * h", (a, N, h), *notes, _G5)]
    return [int(inside), 2 + inside]


def _row(basis: Basis, kind: str, case: int) -> tuple[Row, bool]:
    """And whether it is for a fastened flange. Without such a row, the unfastened one serves."""
    rows, lipped = TABLES[kind].rows, _is_lipped(basis, kind)
    is_shallow = kind == "channel" and case == 3 and basis.piece.depth < 4.499 * inch
    for fastened in (basis.options.fastened and not is_shallow, False):
        if case < len(found := rows.get((fastened, lipped), ())):
            return found[case], fastened
    raise OutOfRange(f"Table {TABLES[kind].number} has no row for this case.{_STIFFEN}", _G5)


def _near_hole(log: Log, basis: Basis, bearing: Bearing, case: int, h: Value) -> Value | None:
    if not basis.holes:
        return None
    holes.require_standard(basis, "G6")
    d_h, given, N = basis.holes.d_h, basis.holes.clear, bearing.length
    if case > 1 or not holds(N, ">=", (3 if case else 1) * inch):
        # G6 has no rule here. Neither of its two reduces the strength at this distance.
        far = 2.6 * h
        if given is not None and given < far:
            raise OutOfRange(
                f"G6 has no rule for a punchout so near this bearing.{_STIFFEN}", AISI.cite("G6")
            )
        where = "bearings with a force on both flanges" if case > 1 else "short bearings"
        is_tight = case % 2 and 2 * far + N > basis.holes.s_h - basis.holes.L_h
        how = ": that is more than their spacing leaves, so omit them there" * bool(is_tight)
        log.require(f"Keep the punchouts {log.display.text(far, Length, 3)} clear of {where}{how}.")
        return None
    from_end = 0.0 if case else max(holes.end_distance(basis) - max(N, bearing.distance + N / 2), 0)
    x = Value(
        "x_h",
        from_end if given is None else given,
        Length,
        "From the bearing to a punchout, clear",
        "assumed" if given is None else "input",
    )
    if given is not None or not from_end:
        apart = f"{log.display.text(given, Length)} clear" if given else "out"
        log.require(f"Keep the punchouts {apart} of the bearings.")
    return work(log, _interior_hole if case else _end_hole, d_h, x, h)  # type: ignore[no-any-return]


def _strength(log: Log, basis: Basis, bearing: Bearing, case: int, h: Value) -> Crippling:
    web, count, kind = _webs(basis, bearing)
    (row, fastened), table = _row(basis, kind, case), TABLES[kind]
    is_confirmed = kind in ("channel", "zee") or (
        kind == "I" and not fastened and _is_lipped(basis, kind)
    )
    cited = (AISI if is_confirmed else ONE_SOURCE).cite(f"Table {table.number}")
    t, R = Value("t", web.t, Length, "Thickness"), measured("R_i", web.radius, "Inside radius")
    if not holds(R / t, "<=", row.radius * 1.002):
        reason = f"For this case ({CASES[case]}) the table stops at `R_i / t` = {row.radius:g}."
        raise OutOfRange(reason + _STIFFEN, cited)
    if fastened:
        log.require(
            "Fasten the flanges to what they bear on"
            + ", at 18 in or less." * (kind == "deck")
            + "." * (kind != "deck")
        )
    N, most = bearing.length, 200 if kind == "hat" else 210
    assert isinstance(N, Value)
    if N > min(table.length * h, most * t):
        formula = f"min({N.symbol}, {table.length} * h, {most} * t)"
        N = log.let("N", formula, (N, h, t), "Bearing length that counts", cited, Length)
    name = f"{CASES[case]}, {'fastened' if fastened else 'unfastened'}"
    factors = [
        Value(key, size, Number, "Coefficient", cited)
        for key, size in zip(Row._fields[:4], row, strict=False)
    ]
    heads = [(f"`{each.symbol}`", Number) for each in factors]
    log.table(f"Coefficients: {name}", heads, [factors], cited)
    log.tabled(*factors)
    theta = measured("theta_w", web.slope, "Slope of the web", Angle)
    P_n = work(log, web_crippling, *factors, t, R, N, h, theta, basis.F_y)
    R_c = _near_hole(log, basis, bearing, case, h)
    R_c = R_c if R_c and R_c < 1 else None
    if R_c or count > 1:
        formula = f"{count} * " * (count > 1) + "R_c * " * bool(R_c) + "P_nw"
        P_n = log.let("R_n", formula, (P_n, R_c or 1), "Nominal strength", _G5, Force)
    R_a = available(log, basis.method, "R_a", P_n, Factors("w", row.Omega, row.phi, cited))
    return Crippling(P_n, R_a, name, cited, kind == "I")


def strength(log: Log, basis: Basis, bearing: Bearing) -> Crippling:
    web = _webs(basis, bearing)[0]
    h = Value("h", web.flats[0].length, Length, "Flat depth of the web", GEOMETRY)
    if not holds(h / web.t, "<=", DEEPEST):
        raise OutOfRange(f"The web's `h / t` is above {DEEPEST}.{_STIFFEN}", _G5)
    if not holds(bearing.length, ">=", 0.749 * inch):
        raise OutOfRange("The tables need at least 3/4 in of bearing.", _G5)
    cases = _cases(log, basis, bearing, h)
    case = min(cases, key=lambda each: _strength(log.trial(), basis, bearing, each, h).R_a)
    return _strength(log, basis, bearing, case, h)
