"""How a brace meets its gusset, and its rupture there (D2, D3)."""

from typing import Any, NamedTuple

from calcdoc.errors import InputError
from calcdoc.record import OutOfRange, Value
from calcdoc.sections.rolled import ANGLES, I_SHAPES, ROUNDS, TEES, RolledShape
from calcdoc.standards.aisc_360_22 import shear_lag
from calcdoc.standards.aisc_360_22.basis import Basis, valued
from calcdoc.standards.aisc_360_22.connections import elements
from calcdoc.standards.aisc_360_22.connections.gusset_inputs import Gusset
from calcdoc.standards.aisc_360_22.connections.joint import RUPTURE, Joint, Metal, Ply
from calcdoc.standards.aisc_360_22.options import EndBolts, Ends, EndWeld, Options
from calcdoc.standards.aisc_360_22.source import AISC
from calcdoc.standards.steel import Steel
from calcdoc.units import Area, Force, Length, inch, read_quantity


class Brace(NamedTuple):
    shape: RolledShape
    ply: Ply
    """The connected leg, flange or wall."""
    width: Value
    """Of that, in the plane of the gusset."""
    parts: int
    """Connected legs, flanges or sides."""
    gussets: int

    @property
    def is_tube(self) -> bool:
        return self.shape.family in ("HSS", *ROUNDS)

    @property
    def gap(self) -> float:
        """Between the angles of a pair."""
        sizes = self.shape.name.rstrip("LSB").split("x")[3:] if self.shape.family == "2L" else []
        return read_quantity(sizes[0]).value * inch if sizes else 0.0

    @property
    def is_angle(self) -> bool:
        return self.shape.family in ANGLES


def brace_of(spec: Gusset, shape: RolledShape, steel: Metal) -> Brace:
    family, pick = shape.family, max if spec.leg == "long" else min
    if family in (*I_SHAPES, *TEES):
        t, width, parts = shape["t_f"], shape["b_f"], 1 + (family in I_SHAPES)
    elif family in ANGLES:
        t, parts = shape["t"], 1 + (family == "2L")
        width = pick(shape["d"], shape["b"]) if family == "L" else shape["d"]
    elif family == "HSS" or family in ROUNDS:
        t, parts = shape["t"], 2
        width = pick(shape["d"], shape["B"]) if family == "HSS" else shape["D"]
    else:
        raise OutOfRange("calcdoc does not check a channel on a gusset.", AISC.cite("J4"))
    if "leg" in spec.model_fields_set and family not in ("L", "HSS"):
        raise InputError("is for a single angle or a rectangular tube.", "leg")
    found = Brace(
        shape,
        Ply("brace", "b", Value("t_b", t, Length, "Thickness of the brace", t.clause), steel),
        Value("b_b", width, Length, "Its width on the gusset", width.clause),
        parts,
        parts if family in I_SHAPES else 1,
    )
    if spec.bolts and found.is_tube:
        raise InputError("a tube is slotted and welded: give 'welds'.", "bolts")
    if spec.bolts and not found.is_angle and spec.bolts.columns != 2:
        raise InputError("a flange needs 'columns: 2', one each side of the web.", "bolts")
    return found


def _shear_lag(joint: Joint, brace: Brace, columns: int) -> Value:
    log, shape, l, t_g = joint.log, brace.shape, joint.values["l"], joint.values["t_g"]
    if shape.family in ROUNDS:
        return valued(log.run(shear_lag.slotted_pipe, brace.width, t_g, l))
    if brace.is_tube:
        across = shape["d"] + shape["B"] - brace.width
        B = Value("B", across, Length, "Side across the gusset", shape["B"].clause)
        return valued(log.run(shear_lag.slotted_tube, B, brace.width, brace.ply.t, t_g, l))
    connected = "flanges" if shape.family in I_SHAPES else "leg" if brace.is_angle else "flange"
    if shape.family == "L":
        connected = "long-leg" if brace.width >= max(shape["d"], shape["b"]) else "short-leg"
    ends: dict[str, Any] = {"connected": connected, "weld": EndWeld.model_construct(length=l)}
    if columns:
        n, d_b, s = (joint.values[symbol] for symbol in ("n", "d_b", "s"))
        own = EndBolts.model_construct(count=round(n), lines=columns, diameter=d_b, pitch=s)
        ends = {"connected": connected, "bolts": own}
    options: dict[str, Any] = {"method": joint.method}
    basis = Basis(shape, Steel(*brace.ply.metal), Options.model_construct(**options))
    return shear_lag.factor(log, basis, Ends.model_construct(**ends))


def check_rupture(joint: Joint, brace: Brace, demand: Value, columns: int) -> None:
    """`columns` of bolts, or 0 if it is welded. `l` is the length of the connection."""
    A = brace.shape["A"]
    joint.know(Value("A_g", A, Area, A.note, A.clause), brace.ply.metal.F_u)
    net = "A_g"
    if columns:
        net += f" - {brace.parts * columns} * {elements.net_slot(joint)} * t_b"
    elif brace.is_tube:
        net += ' - 2 * (t_g + "0.0625 in") * t_b'
    if net != "A_g":
        net = joint.let("A_n", net, "Net area", AISC.cite("B4.3b"), Area).symbol
    joint.know(_shear_lag(joint, brace, columns))
    joint.log.publish(joint.values["U"])
    R_n = joint.let("R_n", f"F_u * U * {net}", "Tensile rupture", AISC.cite("Eq. D2-2"), Force)
    joint.check("brace-rupture", "Tensile rupture, brace", demand, R_n, RUPTURE)
