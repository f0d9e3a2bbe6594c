"""Forces that act together: 4.1 and 4.3. Each function gives a sum that may not exceed 1."""

from math import isclose

from calcdoc.record import STATICS, Value
from calcdoc.standards.aa_1967 import axial, bending, shear
from calcdoc.standards.aa_1967.bending import Bent
from calcdoc.standards.aa_1967.ends import sways
from calcdoc.standards.aa_1967.source import AA
from calcdoc.standards.aa_1967.working import Working
from calcdoc.standards.aluminum.geometry import AXES, Axis
from calcdoc.standards.demands import Forces, Member, Span
from calcdoc.units import Moment, Number

LEAST_STIFFNESS = 0.001
"""Stands for 1 - f_a/F_ec once the thrust has buckled the member, so that the sum never falls."""


class Sum:
    """Terms, and the values that they are written in."""

    def __init__(self) -> None:
        self.terms: list[str] = []
        self.values: list[Value] = []

    def add(self, form: str, *values: Value) -> None:
        """`form` has a pair of braces for each value."""
        known = {value.symbol: value for value in self.values}
        assert all(known.get(value.symbol, value) == value for value in values)
        self.terms.append(form.format(*(value.symbol for value in values)))
        self.values += values

    def include(self, other: "Sum", resultant: bool) -> None:
        """Add its terms, or their resultant if they act at right angles."""
        terms = other.terms
        if resultant and len(terms) > 1:
            terms = [f"sqrt({' + '.join(f'({term})**2' for term in terms)})"]
        self.terms += terms
        self.values += other.values

    def worked(self, w: Working, symbol: str, note: str, clause: str) -> Value:
        formula = " + ".join(self.terms)
        return w.log.let(symbol, formula, self.values, note, AA.cite(clause), Number)


def moments(w: Working, member: Member, forces: Forces) -> list[Bent]:
    acting = [axis for axis in AXES if getattr(forces, f"moment_{axis}")]
    return [bending.bent(w, member, forces, axis) for axis in acting]


def _axial(w: Working, member: Member, forces: Forces) -> tuple[Value, Value]:
    F_a = axial.column_stress(w, member).stress
    P = w.load(forces, forces.compression)
    return w.let("f_a", "P / A", "Axial stress", STATICS, P=P, A=w.geometry.A), F_a


def _compressed_side(w: Working, forces: Forces, it: Bent) -> tuple[Value, Value]:
    axis = it.bending.axis
    F_b = bending.compression_stress(w, it).stress
    M, note = w.load(forces, it.moment), f"Bending stress about {axis}"
    return w.let(f"f_b{axis}", "M / S", note, STATICS, M=M, S=it.bending.S_c), F_b


def _simple_center(span: Span) -> float:
    """M_c/M_m of a simple span, with any load that is not at a point spread evenly."""
    L, spread = span.length, max(span.total - sum(P for _, P in span.points), 0)

    def moment(x: float) -> float:
        points = sum(P * min(x * (L - a), a * (L - x)) for a, P in span.points)
        return (points + spread * x * (L - x) / 2) / L

    return moment(L / 2) / max(map(moment, (L / 2, *(a for a, _ in span.points))))


def _known_center(member: Member, forces: Forces, axis: Axis) -> float:
    """M_c/M_m as far as the moment diagram shows it."""
    if (ends := getattr(forces, f"end_moments_{axis}")) and any(ends):
        return float(abs(sum(ends)) / (2 * max(map(abs, ends))))
    diagram = forces.segment.moments
    if diagram and isclose(forces.segment.length, member.L_x):
        return diagram[2] / diagram[0]
    span = forces.span
    return _simple_center(span) if span and span.total and forces.held_moment_x == 0 else 0.0


def _center_moment(w: Working, member: Member, forces: Forces, it: Bent) -> Value | None:
    """M_c/M_m, where it is known to be less than 1."""
    axis = it.bending.axis
    symbol, ends = f"mu_{axis}", getattr(forces, f"end_moments_{axis}")
    whole = getattr(member, f"L_{axis}") >= member.length * (1 - 1e-9)
    if axis == "x" and (given := w.options.center_moment) is not None:
        if sways(member, axis):
            why = "the center of a sway column's buckled length is at its end"
        elif whole and given < _known_center(member, forces, axis) - 0.05:
            why = "the moment at the center is greater"
        else:
            return Value(symbol, given, Number, "`M_c / M_m`")
        w.log.note(f"The center_moment given is not used: {why}.", AA.cite("4.1"))
    # A brace makes a new span, whose end moments are not known.
    if not ends or sways(member, axis) or not whole or not any(ends):
        return None
    M_1, M_2 = (
        Value(f"M_{n}{axis}", M, Moment, "End moment", STATICS) for n, M in enumerate(ends, 1)
    )
    formula = "abs(M_1 + M_2) / (2 * max(abs(M_1), abs(M_2)))"
    return w.let(symbol, formula, "`M_c / M_m`", AA.cite("4.1"), M_1=M_1, M_2=M_2)


def _amplified(
    w: Working, member: Member, forces: Forces, it: Bent, f_a: Value
) -> tuple[Value | None, str]:
    """What F_b is multiplied by, if anything, and the clause that says so."""
    axis = it.bending.axis
    if not getattr(member, f"L_{axis}"):
        return None, "4.1.2"
    mu, clause, formula = _center_moment(w, member, forces, it), "4.1.1", "1 - f_a / F_ec"
    if mu is not None:
        if mu <= 0.5:
            clause, test = "4.1.2", f"{mu.symbol} <= 0.5"
        elif mu < 0.9:
            clause, test = "4.1.3", f"0.5 < {mu.symbol} < 0.9"
            formula = "1 - (2 * mu - 1) * f_a / F_ec"
        else:
            test = f"{mu.symbol} >= 0.9"
        note = "The moment at the center sets the case"
        w.log.test(test, [mu], note, note, AA.cite(clause))
    if clause == "4.1.2":
        return None, clause
    lamb = axial.about(w, member, axis)
    assert lamb
    euler, note = "pi**2 * E / (n_u * lamb**2)", f"Buckling about {axis}"
    F_ec = w.let(f"F_ec{axis}", euler, note, AA.cite("4.1.1"), lamb=lamb.ratio)
    note = "Allows for deflection" + ", the center moment taken as the greatest" * (mu is None)
    using = {"f_a": f_a, "F_ec": F_ec} | ({} if mu is None else {"mu": mu})
    return w.let(f"k_e{axis}", formula, note, AA.cite(clause), **using), clause


def compression_side(w: Working, member: Member, forces: Forces) -> tuple[Value, str]:
    """With its clause. Tension gives no relief."""
    total, f_a = Sum(), None
    if forces.compression:
        f_a, F_a = _axial(w, member, forces)
        total.add("{} / {}", f_a, F_a)
    clauses, flexure = set(), Sum()
    for it in moments(w, member, forces):
        f_b, F_b = _compressed_side(w, forces, it)
        k, own = _amplified(w, member, forces, it, f_a) if f_a else (None, "2.2")
        clauses.add(own)
        if k is None:
            flexure.add("{} / {}", f_b, F_b)
        elif k > LEAST_STIFFNESS:
            flexure.add("{} / ({} * {})", f_b, F_b, k)
        else:
            w.log.note("The thrust alone buckles the member, so its moment has no bound.")
            flexure.add(f"{{}} / ({{}} * max({{}}, {LEAST_STIFFNESS}))", f_b, F_b, k)
    total.include(flexure, w.geometry.section.is_round)
    clause = clauses.pop() if len(clauses) == 1 else "4.1"
    return total.worked(w, "U_c", "Compressed side", clause), clause


def _tensile(w: Working, member: Member, forces: Forces) -> Sum:
    total = Sum()
    if forces.tension:
        A = axial.tension_area(w, member)
        F_t, T = axial.tension_stress(w, A), w.load(forces, forces.tension)
        total.add("{} / {}", w.let("f_t", "T / A", "Axial stress", STATICS, T=T, A=A), F_t)
    flexure = Sum()
    for it in moments(w, member, forces):
        axis, (F, S) = it.bending.axis, bending.tension_stress(w, member, it)
        M, note = w.load(forces, it.moment), f"Tension from bending about {axis}"
        flexure.add("{} / {}", w.let(f"f_t{axis}", "M / S", note, STATICS, M=M, S=S), F.stress)
    total.include(flexure, w.geometry.section.is_round)
    return total


def tension_side(w: Working, member: Member, forces: Forces) -> Value:
    """The edition has no rule for it, so the elastic stresses are added. Thrust gives no relief."""
    return _tensile(w, member, forces).worked(w, "U_t", "Tension side", "2.2")


def shears(w: Working, forces: Forces) -> list[tuple[Axis, Value]]:
    """The shear along each axis; in a round shape, their resultant."""
    acting = (("y", forces.shear), ("x", forces.shear_x))
    found: list[tuple[Axis, Value]] = [(a, w.load(forces, V)) for a, V in acting if V]  # type: ignore[misc]
    if len(found) == 2 and w.geometry.section.is_round:
        using = {"V_1": found[0][1], "V_2": found[1][1]}
        return [("y", w.let("V_res", "sqrt(V_1**2 + V_2**2)", "Resultant", STATICS, **using))]
    return found


def shears_meet(w: Working, forces: Forces) -> bool:
    """Both shears stress the same metal: a tube's corners, or the middle of a bar."""
    return bool(forces.shear and forces.shear_x) and w.geometry.section.shape in ("tube", "bar")


def with_shear(w: Working, member: Member, forces: Forces) -> Value:
    """4.3, with the greatest of each stress taken to act at one point. A tie is treated alike."""
    tensile = bool(forces.tension) and (
        _with_shear(w.quiet, member, forces, True) >= _with_shear(w.quiet, member, forces, False)
    )
    return _with_shear(w, member, forces, tensile)


def _with_shear(w: Working, member: Member, forces: Forces, tensile: bool) -> Value:
    total, across, twist = _tensile(w, member, forces) if tensile else Sum(), Sum(), Sum()
    if forces.compression and not tensile:
        total.add("{} / {}", *_axial(w, member, forces))
    flexure = Sum()
    for it in [] if tensile else moments(w, member, forces):
        flexure.add("{} / {}", *_compressed_side(w, forces, it))
    total.include(flexure, w.geometry.section.is_round)
    for along, V in shears(w, forces):
        tag, (allowable, A_v) = "x" * (along == "x"), shear.in_shear(w, member, along)
        f_s = w.let(f"f_s{tag}", "V / A", "Shear stress", STATICS, V=V, A=A_v)
        across.add("{} / {}", f_s, allowable.stress)
    if forces.torsion:
        (allowable, Z), T = shear.in_torsion(w, member), w.load(forces, forces.torsion)
        f_st = w.let("f_st", "T / Z", "Shear stress from torque", STATICS, T=T, Z=Z)
        twist.add("{} / {}", f_st, allowable.stress)
    if len(across.terms) > 1 and not shears_meet(w, forces):
        across.terms = [f"max({', '.join(across.terms)})"]
    twist.include(across, resultant=True)
    total.terms.append(f"({' + '.join(reversed(twist.terms))})**2")
    total.values += twist.values
    return total.worked(w, "U_s", "Tension side, with shear" if tensile else "With shear", "4.3")
