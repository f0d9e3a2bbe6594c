import csv
from functools import cache
from itertools import groupby
from pathlib import Path

from tests.rekey import UNITS, assert_rekeys
from tests.support import example, run_entries, step, value
from tests.verification.rows import OWN_INPUT, Row, shipped, worked

TITLE = "ASCE 7"
INTRODUCTION = """
Loads from the worked examples that each case names; some are quoted at second hand. An example to
an edition before 7-16 is run as 7-16, where the provision is the same. The tolerance is 1 %, or
half the last printed digit. A design category is numbered from A = 1.
"""
NOT_COMPARED = """
No published figure was found for the topographic factor, cladding on gable roofs, overhangs,
parapets and canopies, sliding snow, drifts from a separate building, or wind forces at the levels.
The tests recompute those independently.
"""

with (
    Path(__file__).with_name("data").joinpath("asce_7_examples.csv").open(encoding="utf-8") as file
):
    CASES = list(csv.DictReader(file))
_METRIC = {"ft": "m", "in": "mm", "psf": "kPa", "mph": "m/s", "kip": "kN", "lbf": "N"}
_METRIC |= {"ft**2": "m**2", "in/hr": "mm/hr"}
_UNITS = {"ft2": "ft**2", "kip-ft": "kip*ft", "lb": "lbf"}


class Case:
    """One published number. `metric` types its input in SI."""

    def __init__(self, row, metric=False):
        self.id, self.what, self.metric = row["id"], row["quantity"], metric
        self.unit = _UNITS.get(row["unit"], row["unit"])
        self.given = dict(pair.split("=") for pair in row["inputs"].split("; "))
        self.edition = "asce-7-22" if row["edition"] == "7-22" else "asce-7-16"

    def get(self, *keys, default=None):
        return next((self.given[key] for key in keys if key in self.given), default)

    def typed(self, size, unit):
        if self.metric and unit in _METRIC:
            size, unit = UNITS.Quantity(float(size), unit).to(_METRIC[unit]).m, _METRIC[unit]
        return f"{float(size):.12f} {unit.replace('**', '')}"

    def ft(self, *keys, default=None):
        return self.typed(self.get(*keys, default=default), "ft")

    def run(self, entries, **site):
        site = {"standard": self.edition, "risk_category": self.get("risk", default="II"), **site}
        found = run_entries(*entries, site=site, units="si" if self.metric else "us").calculations
        for each in found:
            assert_rekeys(each)
        return found

    def pick(self, calculation, names):
        """The value or the step that the quantity's words name."""
        name = next(name for words, name in names.items() if words in self.what)
        return (value if name in calculation.values else step)(calculation, name, self.unit)

    @property
    def slope(self):
        pitch = self.get("rise_per_12")
        return f"{pitch}:12" if pitch else f"{self.get('theta_deg', default=0)} deg"


_BEAM = {"type": "beam", "standard": "aisc-360-22", "section": "W24x55", "material": "A992"}
_BEAM |= {"bracing": "continuous"}


def _live(c, project):
    if "roof" in c.what:
        entry = {"type": "live", "occupancy": "roof", "slope": c.slope}
        return value(c.run([entry | {"area": c.typed(c.get("At_ft2"), "ft**2")}])[0], "L_r", "psf")
    live = {"type": "live", "occupancy": "office", "uniform": c.typed(80, "psf")}
    beam = _BEAM | {"method": "lrfd", "span": c.typed(45, "ft"), "live_load_reduction": True}
    beam["loads"] = [{"load": "X1", "width": c.typed(10, "ft")}]
    return step(project["FB1"] if project else c.run([live, beam])[1], "q_L", "psf")


def _snow(c, project):
    roof = {"type": "snow", "C_e": c.get("Ce", default=1), "slope": c.slope}
    roof["eave_to_ridge"] = c.ft("W_ft", default=50)
    if "R_roof" in c.given:
        roof |= {"thermal": "heated", "R_roof": c.get("R_roof")}
    else:
        roof["C_t"] = c.get("Ct", default=1.17 if "ps_psf" in c.given else 1)
    drift = {"type": "snow-drift", "roof": "X1", "step": c.ft("step_ft", default=20)}
    drift["upper_length"] = c.ft("lu_ft", default=50)
    drift["lower_length"] = c.ft("lower_roof_ft", "lu_ft", default=50)
    site = {"ground": c.typed(c.get("pg_psf", default=30), "psf")}
    site |= {"winter_wind": c.get("W2", default=0.5)} if c.edition == "asce-7-22" else {}
    if project:
        roof, drift = project["SN"], project["DS" if c.get("step_ft") == "6" else "DP"]
    else:
        roof, drift = c.run([roof, drift], snow=site)
    side = c.get("drift", default="windward")
    if "balanced plus drift" in c.what:
        return value(roof, "p_s", "psf") + value(drift, f"p_d_{side}", "psf")
    if "lu_ft" in c.given or "hb" in c.what or "density" in c.what:
        names = {"basic": "h_dw", "hb": "h_b", "density": "gamma", "height": f"h_{side}"}
        return c.pick(drift, names | {"pd": f"p_d_{side}", "width": f"w_{side}"})
    names = {"Ct": "C_t", "pf": "p_f", "pm": "p_m", "Cs": "C_s", "hd": "h_d", "rain-on": "p_u"}
    names |= {"extent": "w_surcharge", "surcharge": "p_surcharge", "windward": "p_windward"}
    return c.pick(roof, names)


def _rain(c, _):
    entry = {"type": "rain", "static_head": c.typed(c.get("ds_plus_dh_in", default=2), "in")}
    entry["area"] = c.typed(c.get("area_ft2", default=100), "ft**2")
    width = c.get("open_scupper_width_in")
    entry |= {"scupper_width": c.typed(width, "in")} if width else {"hydraulic_head": "0 in"}
    site = {"intensity": c.typed(c.get("i_in_per_h", default=1), "in/hr")}
    return c.pick(c.run([entry], rain=site)[0], {"Q": "Q", "dh": "d_h", "R": "R"})


def _windy(c, entry):
    site = {"speed": c.typed(c.get("V_mph", default=115), "mph")}
    site |= {"exposure": c.get("exposure", default="C"), "K_z": c.get("Kz_by", default="formula")}
    site |= {"elevation": c.typed(360.9, "ft")} if c.id.startswith("W8") else {}
    return c.run([entry], wind=site)[0]


def _enclosure(c):
    return "partially-enclosed" if "0.55" in c.get("GCpi", default="") else "enclosed"


def _wind(c, project):
    surface, h = c.get("surface", default=""), float(c.get("h_ft", "z_ft", default=30))
    z, ratio = float(c.get("z_ft", default=h)), c.get("L_over_B")
    L, B = (100 * float(ratio), 100) if ratio else (c.get(k, default=99) for k in ("L_ft", "B_ft"))
    entry = {"type": "wind", "plan": [c.typed(L, "ft"), c.typed(B, "ft")], "slope": c.slope}
    entry |= {"ridge": "x" if "strip" in surface else "y", "enclosure": _enclosure(c)}
    entry |= {"height": c.typed(h, "ft"), "frame": "steel-moment-frame"}
    entry["levels"] = [{"name": "Z", "height": c.typed(z, "ft")}] * (z < h)
    entry["levels"] += [{"name": "Roof", "height": c.typed(h, "ft")}]
    if "parapet" in c.what:
        entry |= {"height": c.typed(h - 2, "ft"), "parapet": c.typed(2, "ft"), "levels": []}
    wind = project["WD"] if project else _windy(c, entry)
    levels = [f for f in wind.loads.levels if (f.case, f.direction) == ("W1", "x")]
    n = next((n for n, f in enumerate(levels) if abs(f.height / 0.3048 - z) < 0.01), None)
    mark = "p" if n is None else "h" if levels[n] is levels[-1] else f"z{n + 1}"
    axis = "y" if project and float(ratio or 1) < 1 else "x"
    if "design pressure" not in c.what:
        names = {"Kz": f"K_{mark}", "Ke": "K_e", "velocity": f"q_{mark}", "frequency": "n_a"}
        names |= {f"{side} parapet": f"p_parapet_{side}" for side in ("windward", "leeward")}
        if c.what != "Cp":
            return c.pick(wind, names)
        symbols = {"wall": "C_pl", "first": "C_p1", "second": "C_p2", "leeward roof": "C_p3"}
        return step(wind, next(v for k, v in symbols.items() if k in surface), index=0)
    strip = 1 + sum(float(c.get("x_ft", default=0)) > k * h for k in (0.5, 1, 2))
    name = {
        "windward wall": f"p_windward_{levels[n or 0].name}",
        "leeward wall": f"p_leeward_{axis}",
        "side wall": "p_side",
        "roof strip": f"p_roof{strip}_x",
        "windward roof, first value": "p_roof1_x",
        "leeward roof": "p_roof3_x",
    }[surface]
    sign = (float(c.get("GCpi")) > 0) - (float(c.get("GCpi")) < 0)
    return value(wind, name, c.unit) - sign * value(wind, "p_i", c.unit)


def _cladding(c, _):
    zone, side = c.get("zone", default="4"), c.ft("least_dimension_ft", default=100)
    entry = {"type": "cladding", "height": c.ft("h_ft", default=30), "plan": [side, side]}
    entry |= {"slope": c.slope, "shape": c.get("shape", default="gable"), "zone": zone}
    entry |= {"enclosure": _enclosure(c), "surface": "wall" if zone in "45" else "roof"}
    if "span_ft" in c.given:
        entry |= {"span": c.ft("span_ft"), "width": c.ft("spacing_ft")}
    else:
        entry["area"] = c.typed(c.get("A_ft2", default=10), "ft**2")
    names = {"velocity": "q_h", "GCp": "GC_out", "width": "a", "area": "A", "inward": "p_in"}
    return c.pick(_windy(c, entry), names | {"pressure": "p_out"})


def _sign(c, _):
    entry = {"type": "sign", "height": c.ft("h_ft"), "width": c.ft("B_ft", default=3)}
    entry |= {"depth": c.ft("s_ft", default=3), "return_length": c.ft("return_ft", default=0)}
    entry |= {"area": c.typed(c.get("As_ft2"), "ft**2")} if "As_ft2" in c.given else {}
    sign = _windy(c, entry)
    if "case C" in c.what:
        region = 1 + int(float(c.get("x_ft")) / float(c.get("s_ft")))
        return value(sign, f"p_{region}", "Pa") / value(sign, "q_h", "Pa") / 0.85
    return c.pick(sign, {"velocity": "q_h", "Cf": "C_f", "force": "F"})


def _motion(c):
    motion = {"S_DS": c.get("SDS", default=1), "S_D1": c.get("SD1", default=0.6)}
    motion |= {"S_1": c.get("S1", default=0.1), "T_L": f"{c.get('TL_s', default=12)} s"}
    return motion | {"site_class": "C", "redundancy": 1}


def _dead_factor(c):
    loads = [{"case": case, "line": "1 klf"} for case in "DLE"]
    beam = _BEAM | {"method": c.get("method"), "span": "10 ft", "loads": loads}
    names = [x.name for x in c.run([beam], seismic=_motion(c))[0].criteria if "E" in x.name]
    factors = sorted({float(name.partition("D")[0]) for name in names}, reverse=True)
    return factors[-1 if " - " in c.what else "0.525" in c.what]


def _seismic(c, project):
    if "factor on D" in c.what:
        return _dead_factor(c)
    force, length = ("kN", "m") if c.id.startswith("E3") else ("kip", "ft")
    heights = c.get("heights", default="").split("/")
    typed = [c.typed(z, length) for z in heights] if heights[0] else [c.ft("hn_ft", default=200)]
    weights = c.get("weights", default="100").split("/")
    entry = {"type": "seismic", "system": "other", "R": c.get("R", default=3), "Omega_0": 3}
    entry |= {"C_d": 3, "period_type": c.get("period_type", default="other")}
    entry["levels"] = [
        {"name": f"N{n}", "height": z, "weight": c.typed(w, force)}
        for n, (z, w) in enumerate(zip(typed, weights, strict=True))
    ]
    if "SDS_cap" in c.given:
        entry["cap_S_DS"] = True
        entry["levels"][0]["height"] = c.typed(17, "ft")
    if period := c.get("T_analysis_s", "T_s", default="1.2" * (c.what == "Cu")):
        entry["period"] = f"{period} s"
    found = project["EQ"] if project else c.run([entry], seismic=_motion(c))[0]
    if "category" in c.what:
        text = next(x.text for x in found.items if "design category" in getattr(x, "text", ""))
        return " ABCDEF".index(text.partition(":")[0][-1])
    n = heights.index(c.get("level_height")) if "level_height" in c.given else 0
    if "minimum diaphragm" in c.what:
        return step(found, "F_p_min", c.unit, n)
    name = found.loads.levels[-1 - n].name
    names = {"Ta": "T_a", "before": "C_s0", "upper": "C_s_max", "lower": "C_s_min", "Cs": "C_s"}
    names |= {"Cu": "C_u", "period": "T", "exponent": "k", "shear": "V", "overturning": "M"}
    return c.pick(found, names | {"Fx": f"F_{name}", "Fpx": f"Fp_{name}"})


def _component(c, _):
    entry = {"type": "seismic-component", "I_p": 1, "roof_height": c.typed(100, "ft")}
    entry["attached_at"] = c.typed(100 * float(c.get("z_over_h", default=1)), "ft")
    weight = c.get("Wp", default=1)
    by_area = c.unit == "psf"
    entry["area_weight" if by_area else "weight"] = c.typed(weight, "psf" if by_area else "lbf")
    if c.edition == "asce-7-16":
        found = c.run([entry | {"a_p": c.get("ap"), "R_p": c.get("Rp")}], seismic=_motion(c))[0]
        if "bound" in c.what:
            return step(found, "C_p_max" if "upper" in c.what else "C_p_min") * float(weight)
        return c.pick(found, {"vertical": "F_v", "Fp": "F_p"})
    # The height at which the approximate period is the example's 0.41 s
    level = {"name": "Roof", "height": c.typed((0.41 / 0.02) ** (4 / 3), "ft"), "weight": "1 kip"}
    building = {"type": "seismic", "system": "ordinary-concentrically-braced-frame"}
    entry |= {"C_AR": c.get("CAR", default=1), "R_po": 1.3, "building": "X1"}
    found = c.run([building | {"levels": [level]}, entry], seismic=_motion(c))[1]
    return c.pick(found, {"Rmu": "R_mu", "before": "C_p0", "Fp": "C_p"})


_TOPICS = {
    "L": ("Live load", _live),
    "S": ("Snow", _snow),
    "R": ("Rain", _rain),
    "W": ("Wind on the main system", _wind),
    "C": ("Cladding", _cladding),
    "G": ("Signs and walls", _sign),
    "E": ("Earthquake", _seismic),
    "P": ("Components", _component),
}


def ours(row, metric=False, project=None):
    return _TOPICS[row["id"][0]][1](Case(row, metric), project)


def _is_shipped(row):
    return "III-1" in row["source"] and not any(
        words in row["quantity"] for words in ("roof live", "factor on D")
    )


def _row(row, project):
    printed, case = row["value"], Case(row)
    published = " ABCDEF".index(printed) if printed.isalpha() else float(printed)
    half = 0 if printed.isalpha() else 0.5 * 10 ** -len(printed.partition(".")[2])
    where = [case.given[key] for key in ("surface", "zone", "drift") if key in case.given]
    where += [f"at {case.get('z_ft', 'level_height')}"] * bool(case.get("z_ft", "level_height"))
    quantity = ", ".join(filter(None, [row["quantity"], *where, row["unit"]]))
    name = row["id"] if project else f"{row['id']}: {row['source']}, ASCE {row['edition']}"
    tolerance, notes = max(0.01, half / abs(published)), {}
    if row["id"] == "W1-15":
        # 32.53 × 0.85 × (0.85 × −0.354 + 0.18)
        notes = {"corrected": -3.343, "method": "The book rounds Cp from −0.354 to −0.35 first."}
    return Row(name, quantity, published, ours(row, project=project), tolerance, **notes)


@cache
def groups():
    office = [_row(row, example("asce-7-loads")) for row in CASES if _is_shipped(row)]
    others = groupby((row for row in CASES if not _is_shipped(row)), lambda row: row["id"][0])
    return [
        worked("AISC Design Examples v16.0, Example III-1", office, shipped("asce-7-loads")),
        *(worked(_TOPICS[k][0], (_row(row, None) for row in own), OWN_INPUT) for k, own in others),
    ]
