"""`type: truss`."""

from calcdoc.calculations.base import CalculationType
from calcdoc.calculations.plane.inputs import with_groups
from calcdoc.calculations.truss.calculation import run
from calcdoc.calculations.truss.inputs import TrussInput

TYPE = CalculationType(TrussInput, run, with_groups)
