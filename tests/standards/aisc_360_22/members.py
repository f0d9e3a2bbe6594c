"""Members under this standard: whole calculations, and bare strengths in kip and inch."""

from functools import cache

from calcdoc.record import Log, OutOfRange, Value
from calcdoc.sections.rolled import rolled_shape
from calcdoc.standards.aisc_360_22.design import AiscDesign
from calcdoc.standards.aisc_360_22.options import Options
from calcdoc.standards.demands import Forces, Member, Segment
from calcdoc.units import Force, Moment, Number, Span, inch, kip
from tests.rekey import assert_rekeys
from tests.support import calculate

BASE = {"standard": "aisc-360-22", "method": "lrfd", "material": "A992"}
FIELDS = {
    "compression": ("compression", "compression"),
    "tension": ("tension", "tension"),
    "bending-x": ("bending_x", "moment_x"),
    "bending-y": ("bending_y", "moment_y"),
    "shear": ("shear", "shear"),
    "shear-x": ("shear", "shear_x"),
    "torsion": ("torsion", "torsion"),
}


def member(section, length=10, forces=None, **keys):
    """A calculation. The length is in ft, and the forces in kip and kip·ft."""
    typed = {
        key: f"{size} {'kip-ft' if key.startswith(('moment', 'torsion')) else 'kip'}"
        for key, size in (forces or {}).items()
    }
    entry = {"type": "member", "section": section, "length": f"{length} ft", "forces": typed}
    return calculate(**BASE | entry | keys)


def check(calculation, name):
    (found,) = [each for each in calculation.checks if each.name == name]
    return found


def assumes(calculation, words):
    return any(words in text for text in calculation.assumptions)


def requires(calculation, words):
    return any(words in text for text in calculation.requirements)


@cache
def options(Fy, method, **keys):
    material = {"Fy": f"{Fy} ksi", "Fu": f"{1.3 * Fy} ksi"}
    return Options.model_validate({"method": method, "material": material, **keys})


def design(shape, Fy=50, method="lrfd", **keys):
    shape = rolled_shape(shape) if isinstance(shape, str) else shape
    return AiscDesign(shape, options(Fy, method, **keys))


def lengths(L=120, Lx=None, Ly=None, Lz=None, K=1):
    given = {"L": L, "L_x": Lx, "L_y": Ly, "L_z": Lz}
    spans = [
        Value(name, (L if x is None else x) * inch, Span, "Length") for name, x in given.items()
    ]
    return Member(
        *spans, *(Value(f"K_{axis}", K, Number, "Factor") for axis in "xyz"), shear_lag=1.0
    )


def strength(design, name, Lb=0, Cb=1, **spans):
    """The available strength, or None if the member is outside the clauses."""
    method, field = FIELDS[name]
    is_moment = field.startswith(("moment", "torsion"))
    force = Value("R", kip * inch, Moment) if is_moment else Value("R", kip, Force)
    log = Log(recording=False)
    forces = Forces(segment=Segment(Lb * inch, Cb), **{field: force})
    try:
        getattr(design, method)(log, lengths(**spans), forces)
    except OutOfRange:
        return None
    ratio = log.checks[name].ratio
    return ratio and 1 / ratio


def worked(design, state, member, forces):
    """One limit state's record, from demands made here, with every line re-keyed."""
    log = Log()
    getattr(design, state)(log, member, forces)
    calculation = log.finish()
    assert_rekeys(calculation)
    return calculation


def names(calculation):
    return {each.name for each in calculation.checks}
