"""`type: floor`: a level of a building, whose members are made as ordinary calculations.

    grid, framing, layout    where the members are, and what bears on what
    deck, loads              the slab's panels, and each member's share of each load
    marks, members           those that are alike, and the entries that are made of them
    calculation              the floor's own sheets: plan, schedules and balance

Another type asks `floor_of(context, id)` for the `Framing`.
"""

from calcdoc.calculations.base import CalculationType
from calcdoc.calculations.floor.calculation import run
from calcdoc.calculations.floor.inputs import FloorInput, with_options
from calcdoc.calculations.floor.members import generate

TYPE = CalculationType(FloorInput, run, with_options, generate=generate)
