"""Composite beams from the AISC Design Examples v16.0, and a published check of vibration."""

from tests.support import calculate, convert, example, step, value
from tests.verification.rows import OWN_INPUT, Row, shipped, worked

SLAB = {"thickness": "7.5 in", "f_c": "4 ksi", "deck": {"height": "3 in"}}
STEEL = {"type": "beam", "standard": "aisc-360-22", "material": "A992", "bracing": "continuous"}
# Structural Steel Designer's Handbook, pp. 6.26 to 6.28.
BAY = {
    "type": "vibration",
    "beam": {"section": "W14x22", "span": "30 ft", "spacing": "10 ft", "continuous": True},
    "girder": {"section": "W24x55", "span": "30 ft"},
    "slab": {
        "thickness": "5.25 in",
        "f_c": "3 ksi",
        "density": "115 pcf",
        "deck": {"height": "2 in"},
    },
    "weight": "57.73 psf",
    "width": "180 ft",
    "length": "90 ft",
    "damping": 0.03,
}


def given(keys):
    """Without those that are None."""
    kept = {key: each for key, each in keys.items() if each is not None}
    return {key: given(each) if isinstance(each, dict) else each for key, each in kept.items()}


def beam(method="lrfd", composite=None, **keys):
    """Example I.1."""
    loads = [
        {"case": "D", "line": "0.75 klf"},
        {"case": "D", "line": "0.1 klf", "superimposed": True},
        {"case": "L", "line": "1 klf"},
    ]
    composite = {"slab": SLAB, "ribs": "across", "spacing": "10 ft"} | (composite or {})
    own = {"section": "W21x50", "span": "45 ft", "loads": loads, "composite": composite}
    return calculate(**given(STEEL | own | keys), method=method)


def girder(method="lrfd", composite=None, **keys):
    """Example I.2."""
    at = ["10 ft", "20 ft"]
    loads = [
        {"case": "D", "point": "36 kip", "at": at},
        {"case": "D", "point": "4.5 kip", "at": at, "superimposed": True},
        {"case": "L", "point": "45 kip", "at": at},
    ]
    slab = {"ribs": "along", "spacing": "45 ft", "construction": {"bracing": at}}
    own = {"section": "W24x76", "span": "30 ft", "loads": loads}
    return beam(method, slab | (composite or {}), **own | keys)


def strength(calculation):
    return convert(calculation.check("bending-x").capacity, "kip*ft")


def _shipped():
    one, two = (example("aisc-360-22-examples")[id] for id in ("I.1", "I.2"))
    early = convert(one.check("construction-bending-x").demand, "kip*ft")
    return [
        Row("I.1, W21x50", "construction moment, LRFD, kip·ft", 344, early),
        Row(
            "I.1, W21x50", "deflection under wet concrete, in", 2.59, value(one, "Delta_wet", "in")
        ),
        Row("I.1, W21x50", "camber, in", 2, value(one, "camber", "in")),
        Row("I.1, W21x50", "Q_n, one in a rib, kip", 17.2, step(one, "Q_n", "kip")),
        Row("I.1, W21x50", "Q_n, two in a rib, kip", 14.6, step(one, "Q_n2", "kip")),
        Row("I.1, W21x50", "M_c, LRFD, kip·ft", 769, strength(one)),
        Row("I.1, W21x50", "I_LB, in⁴", 2520, value(one, "I_comp", "in**4")),
        Row("I.1, W21x50", "live load deflection, in", 1.26, value(one, "Delta_live", "in")),
        Row("I.2, W24x76", "Q_n, kip", 21.5, step(two, "Q_n", "kip")),
        Row("I.2, W24x76", "effective width, ft", 7.5, value(two, "b_e", "ft")),
        Row("I.2, W24x76", "deflection under wet concrete, in", 1, value(two, "Delta_wet", "in")),
        Row("I.2, W24x76", "M_c at 560 kip, LRFD, kip·ft", 1280, strength(two), 0.02),
    ]


def _typed():
    one, name = beam("asd", {"studs": {"count": 46}}), "I.2, W24x76"
    early = convert(one.check("construction-bending-x").demand, "kip*ft")
    yield Row("I.1, W21x50", "construction moment, ASD, kip·ft", 266, early)
    yield Row("I.1, W21x50", "M_c, ASD, kip·ft", 512, strength(one))
    half = girder("asd", {"studs": {"count": [26, 4, 26]}})
    yield Row(name, "M_c at 560 kip, ASD, kip·ft", 850, strength(half))
    # Twenty-four studs of 64 ksi make the book's 509 kip.
    for method, published in (("lrfd", 1240), ("asd", 823)):
        found = girder(method, {"studs": {"count": [24, 4, 24], "Fu": "64 ksi"}})
        yield Row(name, f"M_c at 509 kip, {method.upper()}, kip·ft", published, strength(found))
    studs = {"studs": {"count": [25, 4, 25]}}
    low, high = girder(composite=studs), girder(composite=studs | {"inertia": "equivalent"})
    yield Row(name, "I_LB at 581 kip, in⁴", 4730, value(low, "I_comp", "in**4"))
    yield Row(name, "live load deflection, in", 0.543, value(low, "Delta_live", "in"))
    yield Row(name, "I_tr, in⁴", 6790, step(high, "I_tr", "in**4"))
    yield Row(name, "I_equiv, in⁴", 5480, value(high, "I_comp", "in**4"))


def _vibration():
    bay = calculate(**BAY)
    for name, unit, published in (
        ("B_j", "ft", 32.91),
        ("W_j", "kip", 88.76),
        ("B_g", "ft", 47.25),
        ("W_g", "kip", 87.56),
        ("W", "kip", 88.327),
        ("f_n", "Hz", 4.249),
        ("a_p", "", 0.55),
    ):
        quantity = f"{name}, {unit or '% of gravity'}"
        yield Row("Handbook, pp. 6.26 to 6.28", quantity, published, value(bay, name, unit))


def groups():
    title = "Walking vibration, from the Structural Steel Designer's Handbook (McGraw-Hill)"
    return [
        worked("Composite beams", _shipped(), shipped("aisc-360-22-examples")),
        worked("Composite beams, by ASD and with other studs", _typed(), OWN_INPUT),
        worked(title, _vibration(), OWN_INPUT),
    ]
