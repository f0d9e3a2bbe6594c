"""`type: frame`: a plane moment or braced frame, by a standard's direct analysis method.

inputs, layout, loads    what was typed, as a `Frame` and its loads
spans                    the lengths that members buckle over, and the stories
model                    the frame with one set of sections, under each part of its load alone
loadings, analysis       each combination whole, and those that can govern a member
service, sizing          drift and deflection, and the stiffness that they need
supports                 the reactions
line, gravity, members   a frame in floors: its joints, its loads, and what it gives back
shares                   the sum of the frames' parts of each level's force
calculation              the page
"""

from calcdoc.calculations.base import CalculationType
from calcdoc.calculations.frame.calculation import generate, run
from calcdoc.calculations.frame.inputs import FrameInput
from calcdoc.calculations.plane.inputs import with_groups

TYPE = CalculationType(FrameInput, run, with_groups, generate=generate)
