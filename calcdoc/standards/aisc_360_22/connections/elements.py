"""J4: the connected parts."""

from calcdoc.record import GEOMETRY, Value, clause
from calcdoc.standards.aisc_360_22.connections.joint import RUPTURE, SHEAR, Joint, Ply
from calcdoc.standards.aisc_360_22.source import AISC
from calcdoc.units import Area, Force, Stress


def _net_hole(joint: Joint, hole: str = "d_h") -> str:
    return f"({hole} + d_x)" if "d_x" in joint.values else f'({hole} + "0.0625 in")'


def net_slot(joint: Joint) -> str:
    """What a hole takes from a section across the force."""
    return _net_hole(joint, "l_h" if "l_h" in joint.values else "d_h")


@clause(AISC, "Eq. J4-3")
def _shear_yielding(F_y: Stress, A_gv: Area) -> Force:
    """Shear yielding."""
    R_n = 0.60 * F_y * A_gv
    return R_n


@clause(AISC, "Eq. J4-4")
def _shear_rupture(F_u: Stress, A_nv: Area) -> Force:
    """Shear rupture."""
    R_n = 0.60 * F_u * A_nv
    return R_n


@clause(AISC, "Eq. J4-5")
def _block_shear(F_y: Stress, F_u: Stress, A_gv: Area, A_nv: Area, A_nt: Area) -> Force:
    """Block shear, with `U_bs` = 1."""
    R_n = min(0.60 * F_u * A_nv, 0.60 * F_y * A_gv) + F_u * A_nt
    return R_n


def area(joint: Joint, symbol: str, ply: Ply, length: str, count: int, note: str) -> Value:
    """`count` strips of a ply. `length` is a formula."""
    joint.know(ply.t)
    length = f"({length})" if " + " in length or " - " in length else length
    formula = f"{count} * " * (count > 1) + f"{length} * {ply.t.symbol}"
    return joint.let(symbol, formula, note, GEOMETRY, Area)


def check_shear(
    joint: Joint, name: str, ply: Ply, demand: Value, depth: str, count: int, *, holes: bool = True
) -> None:
    """Yielding and rupture of a section through the `n` holes of a line."""
    A = area(joint, "A_gv", ply, depth, count, "Gross area in shear")
    R_n = joint.log.run(_shear_yielding, ply.metal.F_y, A)
    joint.check(f"{name}-shear-yielding", f"Shear yielding, {ply.title}", demand, R_n, SHEAR)
    if holes:
        net = f"{depth} - n * {_net_hole(joint)}"
        A = area(joint, "A_nv", ply, net, count, "Net area in shear")
    R_n = joint.log.run(_shear_rupture, ply.metal.F_u, A)
    joint.check(f"{name}-shear-rupture", f"Shear rupture, {ply.title}", demand, R_n, RUPTURE)


def check_block(
    joint: Joint,
    name: str,
    ply: Ply,
    demand: Value,
    sheared: tuple[str, int],
    pulled: tuple[str, int],
    *,
    holes: bool = True,
) -> None:
    """The planes in shear and in tension, each as a length and a number. `pulled` is net."""
    A_gv = A_nv = area(joint, "A_gv", ply, *sheared, "Gross area of the block in shear")
    if holes:
        net = f"{sheared[0]} - (n - 0.5) * {_net_hole(joint)}"
        A_nv = area(joint, "A_nv", ply, net, sheared[1], "Net area in shear")
    A_nt = area(joint, "A_nt", ply, *pulled, "Net area in tension")
    R_n = joint.log.run(_block_shear, ply.metal.F_y, ply.metal.F_u, A_gv, A_nv, A_nt)
    joint.check(f"{name}-block-shear", f"Block shear, {ply.title}", demand, R_n, RUPTURE)
