"""`type: beam`."""

from calcdoc.calculations.base import CalculationType, Context, with_section
from calcdoc.calculations.beam.calculation import BeamCalculation
from calcdoc.calculations.beam.inputs import BeamInput
from calcdoc.record import Calculation


def run(context: Context, spec: BeamInput) -> Calculation:
    if spec.composite is None:
        return BeamCalculation(context, spec).run()
    from calcdoc.calculations.beam.composite import CompositeBeam

    return CompositeBeam(context, spec, spec.composite).run()


TYPE = CalculationType(BeamInput, run, with_section)
