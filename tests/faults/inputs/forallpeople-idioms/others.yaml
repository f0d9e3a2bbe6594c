# .value, a lambda and an inner @handcalc function.
project: {name: Fault}
calculations:
- {id: P1, type: python, file: c.py, function: by_value, inputs: {h: 0.3 m}}
- {id: P2, type: python, file: c.py, function: by_lambda, inputs: {A: 4 m2}}
- {id: P3, type: python, file: c.py, function: nested, inputs: {w: 2 kN/m, L: 4 m}}
