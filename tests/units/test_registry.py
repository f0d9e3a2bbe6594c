import pytest

from calcdoc.units import read_unit, unit
from calcdoc.units.registry import Dim

POUND, FOOT = 0.45359237 * 9.80665, 0.3048  # Exact, by NIST SP 811, appendix B


@pytest.mark.parametrize(
    ("typed", "size", "dim"),
    [
        ("kip-ft", 1000 * POUND * FOOT, Dim(1, 1)),
        ("psf", POUND / FOOT**2, Dim(1, -2)),
        ("ksf", 1000 * POUND / FOOT**2, Dim(1, -2)),
        ("ksi", 144_000 * POUND / FOOT**2, Dim(1, -2)),
        ("plf", POUND / FOOT, Dim(1, -1)),
        ("klf", 1000 * POUND / FOOT, Dim(1, -1)),
        ("pcf", POUND / FOOT**3, Dim(1, -3)),
        ("tonne", 9806.65, Dim(1)),
        ("lbm", 0.45359237, Dim(1, -1, 2)),
        ("mil", 0.0000254, Dim(0, 1)),
        ("min", 60, Dim(0, 0, 1)),
        ("Hz", 1, Dim(0, 0, -1)),
        ("mph", 5280 * FOOT / 3600, Dim(0, 1, -1)),
        ("degF", 5 / 9, Dim(0, 0, 0, 1)),
        ("%", 0.01, Dim()),
    ],
)
def test_a_unit_is_its_size_in_si(typed, size, dim):
    assert read_unit(typed) == pytest.approx(size, rel=1e-14)
    assert read_unit(typed).dim == dim


def test_a_power_may_be_a_fraction():
    assert unit("psi**0.5") == pytest.approx((144 * POUND) ** 0.5 / FOOT, rel=1e-14)
    assert unit("psi**0.5").dim == Dim(0.5, -1)
