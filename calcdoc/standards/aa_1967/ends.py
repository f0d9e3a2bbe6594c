"""How a member's ends are held, however that was typed."""

from calcdoc.standards.aluminum.geometry import Axis
from calcdoc.standards.demands import Forces, Member


def sways(member: Member, axis: str) -> bool:
    """Its buckled length reaches beyond an end, as a cantilever's does. Twist goes with y."""
    K, L = getattr(member, f"K_{axis}"), getattr(member, f"L_{axis}")
    is_cantilever = member.sways_x if axis == "x" else member.sways_y
    return bool(is_cantilever or K > 1 or L > 1.001 * member.length)


def bends_at_a_support(member: Member, forces: Forces, axis: Axis) -> bool:
    """Where the diagram is not known, any K but 1 shows that an end is held against turning."""
    held: float | None = getattr(forces, f"held_moment_{axis}")
    if held is not None:
        return bool(held > 1e-6 * getattr(forces, f"moment_{axis}"))
    return forces.first_order or sways(member, axis) or getattr(member, f"K_{axis}") < 1
