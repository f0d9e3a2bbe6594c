# An angle in degrees beside a bare number is refused, in a sheet and in Python.
project: {name: Fault}
calculations:
- id: S1
  type: sheet
  steps:
    - given: theta = 45 deg
    - let: beta = 90 - theta
    - check: theta <= 30
- {id: P1, type: python, file: roof.py, inputs: {slope: 50 deg}}
