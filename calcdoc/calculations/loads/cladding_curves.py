"""The external pressure coefficients of ASCE 7 chapter 30, by zone and effective area."""

from typing import NamedTuple

from calcdoc.calculations.loads.working import at_most
from calcdoc.units import deg

Curve = tuple[tuple[float, float], ...]
"""Areas in ft² with their coefficients: straight in log A between them, and level beyond."""


class Chart(NamedTuple):
    figure: str
    inward: Curve
    outward: dict[str, Curve]


def _line(first: float, last: float, end: float, start: float = 10) -> Curve:
    return (start, first), (end, last)


def _zones(curves: dict[str, Curve]) -> dict[str, Curve]:
    return dict(sorted((zone, curve) for key, curve in curves.items() for zone in key.split()))


WALL = Chart(
    "Fig. 30.3-1", _line(1.0, 0.7, 500), {"4": _line(-1.1, -0.8, 500), "5": _line(-1.4, -0.8, 500)}
)
FLAT = Chart(
    "Fig. 30.3-2A",
    _line(0.3, 0.2, 100),
    {
        "1'": _line(-0.9, -0.4, 1000, 100),
        "1": _line(-1.7, -1.0, 500),
        "2": _line(-2.3, -1.4, 500),
        "3": _line(-3.2, -1.4, 500),
    },
)
FLAT_OVERHANG = FLAT._replace(
    outward=_zones(
        {
            "1' 1": ((10, -1.7), (100, -1.6), (500, -1.0)),
            "2": _line(-2.3, -1.1, 500),
            "3": _line(-3.2, -1.1, 500),
        }
    )
)


def _three(figure: str, inward: Curve, *zones: tuple[float, float, float]) -> Chart:
    return Chart(figure, inward, {str(n): _line(*each) for n, each in enumerate(zones, 1)})


_LOW, _STEEP, _HIP = _line(0.6, 0.3, 200), _line(0.9, 0.5, 200), _line(0.7, 0.3, 100)
_GABLE_22 = {
    20: _three("Fig. 30.3-2B", _LOW, (-2.0, -0.5, 300), (-2.7, -1.0, 200), (-3.6, -1.8, 100)),
    27: _three("Fig. 30.3-2C", _LOW, (-1.5, -0.8, 200), (-2.5, -1.2, 100), (-3.0, -1.4, 100)),
    45: _three("Fig. 30.3-2D", _STEEP, (-1.8, -0.8, 100), (-2.0, -1.0, 200), (-2.5, -1.0, 200)),
}
_HIP_22 = {
    20: _three("Fig. 30.3-2E", _HIP, (-1.8, -0.8, 200), (-2.4, -1.3, 200), (-2.6, -1.4, 200)),
    27: _three("Fig. 30.3-2F", _HIP, (-1.4, -0.8, 100), (-2.0, -1.0, 100), (-2.0, -1.0, 100)),
}
_GABLE_16 = {
    20: Chart(
        "Fig. 30.3-2B",
        _line(0.7, 0.3, 100, 2),
        _zones(
            {
                "1 2e": _line(-2.0, -0.5, 100, 20),
                "2n 2r 3e": _line(-3.0, -1.0, 250),
                "3r": _line(-3.6, -1.8, 100),
            }
        ),
    ),
    # The sources swap 3e and 3r here. Both take the worse of the two curves.
    27: Chart(
        "Fig. 30.3-2C",
        _line(0.7, 0.3, 100, 2),
        _zones(
            {
                "1 2e": _line(-1.5, -0.8, 300, 20),
                "2n 2r": _line(-2.5, -1.2, 150),
                "3e 3r": _line(-3.6, -1.8, 50, 4),
            }
        ),
    ),
    45: Chart(
        "Fig. 30.3-2D",
        _line(0.9, 0.5, 100),
        _zones(
            {
                "1 2e 2r": _line(-1.8, -0.8, 100),
                "2n 3r": _line(-2.0, -1.0, 200),
                "3e": _line(-3.2, -1.0, 300, 2),
            }
        ),
    ),
}


def _steep_hip(slope: float) -> Chart:
    """Between the charts for 27° and 45°, whose curves all end at the same areas."""
    t = min((slope / deg - 27) / 18, 1)
    firsts, lasts = ((-1.4, -1.5), (-2, -1.8), (-2, -2.4)), ((-0.8, -0.7), (-1, -0.8), (-1, -1))
    zones = [
        (round(a + (b - a) * t, 3), round(c + (d - c) * t, 3), 100.0)
        for (a, b), (c, d) in zip(firsts, lasts, strict=True)
    ]
    return _three("Figs. 30.3-2F, 2G", _HIP, *zones)


def roof(is_22: bool, shape: str, slope: float) -> tuple[Chart, str]:
    """The nearest chart, with the reason if it is not this roof's own."""
    if at_most(slope, (3 if shape == "monoslope" else 7) * deg):
        return FLAT, ""
    fault = "" if at_most(slope, 45 * deg) else "The charts stop at a slope of 45°."
    if shape == "monoslope":
        fault = "The chart for a monoslope roof above 3° is not implemented."
    elif shape == "hip" and not is_22:
        fault = "The charts for hip roofs of ASCE 7-16 are not implemented."
    limit = next((each for each in (20, 27) if at_most(slope, each * deg)), 45)
    if shape == "hip" and is_22:
        return _HIP_22.get(limit) or _steep_hip(slope), fault
    return (_GABLE_22 if is_22 else _GABLE_16)[limit], fault


def canopy(is_22: bool, ratio: float) -> Chart:
    """Net, on both faces together. `ratio` is the canopy's height over the eave's."""
    up = (
        (-0.6, -0.5)
        if at_most(ratio, 0.5)
        else (-1.4, -1.1)
        if at_most(0.9, ratio)
        else (-0.9, -0.65)
    )
    return Chart("30.9" if is_22 else "30.11", _line(0.9, 0.65, 100), {"": _line(*up, 100)})
