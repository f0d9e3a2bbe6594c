"""Angles, tees, bars, plate girders and shear lag, from the AISC Design Examples v16.0."""

from functools import cache

import yaml

from calcdoc.resources import EXAMPLES
from tests.support import calculate, convert, example, step
from tests.verification.rows import OWN_INPUT, Row, shipped, worked

PROJECT = "aisc-360-22-examples"
# The example, the symbol and its unit, then the published values by LRFD and, if it differs, ASD.
STEPS = [
    ("D.2", "U", "", 0.869),
    ("D.2", "P_tu", "kip", 140, 93.5),
    ("D.3", "U", "", 0.860),
    ("D.3", "P_tu", "kip", 245, 163),
    ("D.4", "U", "", 0.919),
    ("D.4", "P_tu", "kip", 248, 165),
    ("D.5", "U", "", 0.991),
    ("E.5", "lamb_m", "", 61.0),
    ("E.5", "F_eyz", "ksi", 60.5),
    ("E.5", "P_c", "kip", 157, 104),
    ("E.6", "F_eyz", "ksi", 26.8),
    ("E.6", "P_c", "kip", 73.8, 49.1),
    ("E.7", "P_c", "kip", 128, 85.0),
    ("E.14A", "lamb_e", "", 127),
    ("E.14A", "P_c", "kip", 52.3, 34.8),
    ("F.10", "M_cx", "kip*ft", 7.32, 4.87),
    ("F.11A", "M_cx", "kip*ft", 3.69, 2.46),
    ("F.11A", "M_lb", "kip*in", 53.0),
    ("F.11B", "M_ltb", "kip*in", 66.3),
    ("F.11C", "M_cz", "kip*ft", 4.13, 2.75),
    ("F.11C", "M_cw", "kip*ft", 7.49, 4.98),
    ("F.11C", "ratio", "", 0.292),
    ("F.12", "M_cx", "kip*ft", 70.4, 46.8),
    ("F.13", "M_cx", "kip*ft", 0.590, 0.392),
    ("F.14", "M_cx", "kip*ft", 7880, 5250),
    ("F.14", "L_p", "in", 98.3),
    ("F.14", "L_r", "in", 369),
    ("F.14", "V_c", "kip", 440, 293),
    ("G.3", "V_c", "kip", 33.8, 22.5),
    ("G.8B", "V_c", "kip", 185, 123),
]
_FLANGES = {"connected": "flanges", "bolts": {"count": 4, "lines": 4, "diameter": "3/4 in"}}
_ECCENTRIC = {"section": "L8x4x1/2", "ends": {"connected": "all"}}
_BENT = _ECCENTRIC | {"forces": {"moment_x": "1 kip-ft"}}
# An example's name, the one whose input it changes, the changes, and its steps as above.
CHANGED = [
    ("D.1", "D.1", {"ends": _FLANGES, "net_area": None, "shear_lag": None}, [("U", "", 0.908)]),
    ("E.7, twisting", "E.7", {"unbraced": {"x": "0 ft"}}, [("P_c", "kip", 222, 147)]),
    ("E.14B", "E.14A", _ECCENTRIC, [("P_c", "kip", 168, 112)]),
    (
        "E.14B",
        "E.14A",
        _BENT,
        [("M_cr", "kip*in", 712), ("M_ltb", "kip*in", 417), ("M_lbA", "kip*in", 514)],
    ),
    ("G.8A", "G.8B", {"stiffeners": None}, [("V_c", "kip", 176, 117)]),
]


@cache
def _entries():
    project = yaml.safe_load((EXAMPLES / PROJECT / "project.yaml").read_text(encoding="utf-8"))
    return {each["id"]: project["defaults"] | each for each in project["calculations"]}


def changed(id, **keys):
    """A shipped example with other keys. None takes one away."""
    return calculate(**{k: v for k, v in (_entries()[id] | keys).items() if v is not None})


@cache
def _by_asd(id):
    return changed(id, method="asd")


def _row(name, found, symbol, unit, published, method="", index=-1):
    quantity = ", ".join(filter(None, (symbol, method, unit.replace("*", "·"))))
    # The book rounds its slenderness to 127 in E.14A.
    tolerance = 0.02 if name == "E.14A" else 0.01
    ours = step(found, symbol, unit, index)
    return Row(f"{name}, {found.section}", quantity, published, ours, tolerance)


def _shipped():
    for id, symbol, unit, lrfd, *asd in STEPS:
        yield _row(id, example(PROJECT)[id], symbol, unit, lrfd, "LRFD" * bool(asd))
    yield _row("G.8B, end panel", example(PROJECT)["G.8B"], "V_c", "kip", 217, "LRFD", 0)


def _typed():
    for id, symbol, unit, _, *asd in STEPS:
        yield from (_row(id, _by_asd(id), symbol, unit, each, "ASD") for each in asd)
    yield _row("G.8B, end panel", _by_asd("G.8B"), "V_c", "kip", 144, "ASD", 0)
    forces = {"moment_x": "0.734 kip-ft", "moment_y": "0.243 kip-ft"}
    bent = changed("F.11C", method="asd", forces=forces)
    yield Row("F.11C, L4x4x1/4", "ratio, ASD", 0.321, convert(bent.check("combined").demand))
    for name, id, keys, steps in CHANGED:
        for i, method in enumerate(("lrfd", "asd")[: len(steps[0]) - 2]):
            found = changed(id, method=method, **keys)
            for symbol, unit, *sizes in steps:
                named = method.upper() * (len(sizes) - 1)
                yield _row(name, found, symbol, unit, sizes[i], named, 0)


def groups():
    title = "Angles, tees, bars, plate girders and shear lag"
    return [
        worked(title, _shipped(), shipped(PROJECT)),
        worked("The same by ASD, and variations", _typed(), OWN_INPUT),
    ]
