"""The connections and bracing in the cold-formed books' examples, for those two sources."""

from tests.support import calculate, step, value
from tests.verification.rows import Row

STUD = {
    "type": "wall-stud",
    "standard": "aisi-1956",
    "material": {"Fy": "40 ksi"},
    "section": {
        "shape": "channel",
        "depth": "6 in",
        "flange": "2 in",
        "thickness": "0.06 in",
        "radius": "0.06 in",
        "back_to_back": True,
    },
    "length": "15 ft",
    "compression": "6040 lb",
    "spacing": "30 in",
    "k": "1000 lb/in",
}
SPLICE = {
    "type": "bolted-joint",
    "standard": "is-801-1975",
    "material": "St 34",
    "force": "6790 kgf",
    "bolts": 3,
    "diameter": "16 mm",
    "hole": "16 mm",
    "end_distance": "5 cm",
}
CHORD = {"thickness": "4 mm", "spacing": "95 mm"}
KSC = "kgf/cm**2"


def aisi_details(project):
    welds, braces = project["EX14-welds"], project["EX5-braces"]
    return [
        Row("5", "greatest interval between braces, in", 48, step(braces, "a_max", "in")),
        Row("14", "greatest weld spacing, in", 2.68, value(welds, "s_max", "in")),
        Row("14", "allowable shear, lb", 5290, value(welds, "V_a", "lbf")),
    ]


def aisi_stud():
    stud = calculate(**STUD)
    P_a = 6040 / stud.check("compression").ratio
    slip = (
        "The manual's own flats of 5.76 in and 1.88 in, with corners 0.141 in long, make "
        "A = 2 × 0.06 × 9.803 = 1.176 in² and I_x = 2 × 0.06 × 51.53 = 6.18 in⁴."
    )
    a_k, follows = step(stud, "a_k", "in"), "It follows from A: 70.4 × (1.159/1.176)²."
    F_min = value(stud, "F_min", "lbf")
    misworked = "The manual's own numbers give 4,530,000/(50,212 − 6,040) = 102.6."
    return [
        Row("11", "A, in²", 1.159, step(stud, "A", "in**2"), corrected=1.176, slip=slip),
        Row("11", "I_x, in⁴", 6.04, step(stud, "I_x", "in**4"), corrected=6.18, slip=slip),
        Row("11", "I_y, in⁴", 0.641, step(stud, "I_y", "in**4")),
        Row("11", "Q", 0.300, step(stud, "Q")),
        Row("11", "allowable load, lb (chart)", 6040, P_a, 0.02),
        Row("11", "spacing for stiffness, in", 70.4, a_k, corrected=68.4, slip=follows),
        Row("11", "spacing for slenderness, in", 29.2, step(stud, "a_r", "in")),
        Row("11", "attachment force, lb", 104, F_min, corrected=102.6, slip=misworked),
    ]


def _welds(welds):
    slip = (
        "The handbook's I_x of 160.4 cm⁴ takes a corner as 5.03 mm² for 3.77 × 1.6 = 6.03 and a "
        "flange as 53.16 mm for 53.6. Example 6 has 163.2 cm⁴ for the same channel, which gives "
    )
    m, s = value(welds, "m", "cm"), value(welds, "s_u", "cm")
    return [
        Row("4B", "shear center m, cm", 2.883, m, corrected=2.834, slip=slip + "2.834 cm."),
        Row("4B", "spacing for strength, cm", 305, s, corrected=310.5, slip=slip + "310.5 cm."),
        Row("4B", "spacing L/6, cm", 66.6, value(welds, "s_max", "cm")),
    ]


def _stud(stud):
    slip = "The handbook takes L/r from 480 cm. The stud is 450 cm: 763 kgf/cm² × 4.635 cm²."
    P_a = 3430 / stud.check("compression").ratio
    return [
        Row("6", "I_x, cm⁴", 163.2, step(stud, "I_x", "cm**4")),
        Row("6", "I_y, cm⁴", 22.04, step(stud, "I_y", "cm**4")),
        Row("6", "Q", 0.7872, step(stud, "Q")),
        Row("6", "allowable load, kgf", 3430, P_a, corrected=3537, slip=slip),
        Row("6", "spacing for stiffness, cm", 231.7, step(stud, "a_k", "cm")),
        Row("6", "spacing for slenderness, cm", 82.5, step(stud, "a_r", "cm")),
        Row("6", "attachment force, kgf", 47.4, value(stud, "F_min", "kgf")),
    ]


def indian_chord():
    bare = calculate("mks", **SPLICE, parts=CHORD | {"area": "10.25 cm2"})
    plated = calculate("mks", **SPLICE, parts=CHORD | {"area": "12.85 cm2", "holes": 4})
    return [
        Row("7", "chord, allowable net stress, kgf/cm²", 750, step(bare, "F_t", KSC)),
        Row("7", "bare chord, net stress, kgf/cm²", 815, step(bare, "f_t", KSC)),
        Row("7", "reinforced chord, net stress, kgf/cm²", 660, step(plated, "f_t", KSC)),
    ]


def _splice(splice):
    slip = (
        "Its own 6790/(4 × 0.4 × 1.6) is 2652, the mean over four holes. The two bolts that miss "
        "the reinforcing plate bear on one thickness: 2263/(0.4 × 1.6) = 3536."
    )
    bearing = step(splice, "f_p", KSC, 0)
    return [
        Row("7", "force per bolt, kgf", 2263, value(splice, "R", "kgf")),
        Row("7", "bolt in double shear, kgf", 2670, value(splice, "R_v", "kgf")),
        Row("7", "splice plates, allowable net stress, kgf/cm²", 1050, step(splice, "F_t", KSC)),
        Row("7", "splice plates, net stress, kgf/cm²", 595, step(splice, "f_t", KSC)),
        Row("7", "allowable bearing stress, kgf/cm²", 4375, step(splice, "F_p", KSC)),
        Row("7", "bearing stress, kgf/cm²", 265, bearing, corrected=3536, slip=slip),
        Row("7", "edge distance, cm", 4.49, value(splice, "e_min", "cm")),
    ]


def indian_details(project):
    return _welds(project["EX4B-welds"]) + _stud(project["EX6"]) + _splice(project["EX7-splice"])
