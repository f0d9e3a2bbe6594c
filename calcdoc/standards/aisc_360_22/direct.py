"""Chapter C: the rules of the direct analysis method, for a frame."""

from functools import partial
from typing import Any

from calcdoc.record import Value
from calcdoc.standards.aisc_360_22 import sway
from calcdoc.standards.aisc_360_22.basis import AISC, Method, force_level
from calcdoc.standards.base import DirectAnalysis
from calcdoc.units import Number


def _softening(ratios: Any) -> Any:
    """Eq. C2-2b, which is 1 at a ratio of 0.5, where Eq. C2-2a takes over."""
    x = ratios.clip(0.5, 1)
    return 4 * x * (1 - x)


def rules(method: Method) -> DirectAnalysis:
    return DirectAnalysis(
        force_level(method),
        Value("r_N", 0.002, Number, "Notional load over gravity load", AISC.cite("Eq. C2-1")),
        Value("B_N", 1.7, Number, "Limit on that ratio", AISC.cite("C2.2b(d)")),
        Value("r_E", 0.8, Number, "Factor on every stiffness", AISC.cite("C2.3(a)")),
        _softening,
        partial(sway.softened, alpha=force_level(method)),
        0.2,
        AISC.cite("C1"),
    )
