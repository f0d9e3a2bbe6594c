"""Chapter D: tension."""

from calcdoc.record import Log, OutOfRange, Value
from calcdoc.standards.aisi_s100_16 import compression
from calcdoc.standards.aisi_s100_16.basis import Basis, Strength, lowest, once
from calcdoc.standards.aisi_s100_16.source import AISI, Factors, available
from calcdoc.standards.demands import Member
from calcdoc.units import Force

_YIELDING = Factors("ty", 1.67, 0.90, AISI.cite("D2"))
_RUPTURE = Factors("tu", 2.00, 0.75, AISI.cite("D3"))
_CONNECTED = Factors("tj", 3.00, 0.50, AISI.cite("Table J6-1"))
"""Those for screws, which are the most severe."""
NEEDS_F_U = "Rupture needs the tensile strength: give `Fu` with the material."


def _rupture(log: Log, basis: Basis, member: Member, F_u: Value) -> Strength:
    A_n, count = basis.net_area(log) if basis.holes else basis.gross.A, basis.count
    if isinstance(given := member.net_area, Value):
        if given > count * basis.gross.A * 1.01:
            raise OutOfRange("The net area is more than the section's gross area.", _RUPTURE.clause)
        A_n, count = (given, 1) if given < count * A_n else (A_n, count)
    formula, by = f"{A_n.symbol} * F_u", _RUPTURE
    if member.shear_lag:
        formula, by = f"U * {formula}", _CONNECTED
    else:
        log.require("Check rupture at the connections, with their holes and shear lag (J6.2).")
    cited, using = (
        AISI.cite("J6.2" if member.shear_lag else "D3"),
        (A_n, F_u, member.shear_lag or 1),
    )
    T_n = log.let("T_nu", formula, using, "Rupture of the net section", cited, Force)
    return Strength(available(log, basis.method, "T_au", T_n, by, count), "rupture", cited)


@once
def strength(log: Log, basis: Basis, member: Member) -> Strength:
    """For yielding alone, if the steel has no tensile strength."""
    A, F_y, cited = basis.gross.A, compression.yield_stress(log, basis), AISI.cite("D2")
    T_n = log.let("T_ny", f"A * {F_y.symbol}", (A, F_y), "Yield of the gross section", cited, Force)
    found = [Strength(basis.available(log, "T_ay", T_n, _YIELDING), "yielding", cited)]
    if basis.F_u:
        found.append(_rupture(log, basis, member, basis.F_u))
    return lowest(log, "T_a", "Available strength", found)
