"""How a brace meets its gusset, and its rupture there (D2, D3)."""

from typing import NamedTuple

from calcdoc.errors import InputError
from calcdoc.record import GEOMETRY, OutOfRange, Value
from calcdoc.sections.rolled import ANGLES, I_SHAPES, ROUNDS, TEES, RolledShape
from calcdoc.standards.aisc_360_22.connections import elements
from calcdoc.standards.aisc_360_22.connections.gusset_inputs import Gusset
from calcdoc.standards.aisc_360_22.connections.joint import RUPTURE, Joint, Metal, Ply
from calcdoc.standards.aisc_360_22.source import AISC
from calcdoc.units import Angle, Area, Force, Length, Number, inch, read_quantity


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


def _tube_lag(joint: Joint, brace: Brace) -> Value:
    cited, shape = AISC.cite("Table D3.1, case 5"), brace.shape
    if shape.family in ROUNDS:
        joint.let("theta_b", "acos(t_g / b_b)", "Half the arc on one side", cited, Angle)
        formula = "b_b / 2 * sin(theta_b) / theta_b - t_g / 2"
        joint.let("x_c", formula, "From the gusset to a half's centroid", cited, Length)
        return joint.let("U", "(1 + (x_c / l)**3.2)**-10", "Shear lag factor", cited, Number)
    across = shape["d"] + shape["B"] - brace.width
    joint.know(Value("B", across, Length, "Side across the gusset", shape["B"].clause))
    joint.let("b_o", "(B - t_g) / 2", "Outstand of one half", cited, Length)
    formula = "b_o - (2 * b_o**2 + t_b * b_b - 2 * t_b**2) / (2 * b_b + 4 * b_o - 4 * t_b)"
    joint.let("x_c", formula, "From the gusset to a half's centroid", cited, Length)
    return joint.let("U", "1 - x_c / l", "Shear lag factor", cited, Number)


def _eccentricity(joint: Joint, brace: Brace) -> None:
    shape, note = brace.shape, "From the gusset to the centroid of the part"
    if shape.family in TEES:
        joint.know(Value("x_c", shape["y_bar"], Length, note, shape["y_bar"].clause))
        return
    if brace.is_angle:
        outstand, stem = shape["d"] + shape["b"] - brace.width, shape["t"]
    else:
        outstand, stem = shape["d"] / 2, shape["t_w"]
    joint.know(
        Value("b_o", outstand, Length, "Outstand from the gusset", shape["d"].clause),
        Value("t_o", stem, Length, "Its thickness", stem.clause),
    )
    formula = "(b_b * t_b**2 + t_o * (b_o**2 - t_b**2)) / (2 * (b_b * t_b + t_o * (b_o - t_b)))"
    joint.let("x_c", formula, note, GEOMETRY, Length)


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
    if brace.is_tube:
        _tube_lag(joint, brace)
    else:
        _eccentricity(joint, brace)
        lag = "1 - x_c / l" if columns else "3 * l**2 / (3 * l**2 + b_b**2) * (1 - x_c / l)"
        formula = f"max({lag}, {'2 * ' * (brace.parts - 1)}b_b * t_b / A_g)"
        cited = AISC.cite(f"Table D3.1, case {2 if columns else 4}")
        joint.let("U", formula, "Shear lag factor", cited, Number)
    joint.log.publish(joint.values["U"])
    R_n = joint.let("R_n", f"F_u * U * {net}", "Tensile rupture", AISC.cite("Eq. D2-2"), Force)
    joint.check("brace-rupture", "Tensile rupture, brace", demand, R_n, RUPTURE)
