"""Type a member briefly."""

from tests.support import calculate, convert

BASIS = {"standard": "adm-2020", "method": "asd", "material": "6061-T6"}


def member(section, length="48 in", **keys):
    names = ("tension", "compression", "moment_x", "moment_y", "shear", "shear_x", "torsion")
    forces = {name: keys.pop(name) for name in names if name in keys}
    return calculate(
        **BASIS | {"type": "member", "section": section, "length": length, "forces": forces} | keys
    )


def check(calculation, name):
    return next(each for each in calculation.checks if each.name == name)


def capacity(calculation, name, unit):
    return convert(check(calculation, name).capacity, unit)
