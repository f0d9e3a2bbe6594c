from functools import cache

from tests.verification import aisi_s100_manual as manual
from tests.verification import aisi_s100_sfia as sfia
from tests.verification.rows import FORMULA, OWN_INPUT, Group, shipped, table, worked

TITLE = "AISI S100-16"
INTRODUCTION = """
From the examples of the AISI Cold-Formed Steel Design Manual (D100-17), as quoted in the public
repositories gogohkm/cufsmAi and runtosolve/AISIS100.jl; the finite strip results that accompany the
AISI Direct Strength Method Design Guide (2006); and the SFIA Technical Guide (2026), as parsed in
Steltic/steltic_cfs. The Manual is held to 1.5 % and the strips to 0.5 %. SFIA's sections are held
to 2 %, since its small values have two digits. SFIA's assumptions were inferred from its numbers.
"""
NOT_COMPARED = """
No published value was found for a hat, a deck, an angle or a boxed pair as a member, for a zee that
buckles laterally, for tension with bending, or for a purlin under uplift. The tests hold those to
independent calculations. Nor are SFIA's unbraced lengths L_u compared, nor its heights for
studs that lose width in service: it takes their inertia at the allowable moment, and calcdoc at the
actual one, which gave 318 in for its 313 in (600S350-54).
"""


@cache
def groups():
    typed = [*manual.beams(), *manual.webs(), *manual.columns()]
    return [
        worked("Design Manual", manual.shipped_rows(), shipped("aisi-s100-examples")),
        worked("Design Manual, other cases", typed, OWN_INPUT),
        worked("Design Manual, from its buckling loads", manual.curves(), FORMULA),
        Group("Design Guide, finite strip minima", list(manual.guide()), FORMULA),
        table("SFIA section properties", sfia.sections(), OWN_INPUT),
        Group("SFIA web crippling", list(sfia.crippling()), OWN_INPUT),
        Group("SFIA walls and joists", list(sfia.walls()), OWN_INPUT),
    ]
