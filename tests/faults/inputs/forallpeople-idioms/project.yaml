# As Python gives them: V_c = 127.5 kN, and W = 981 N.
project: {name: Fault}
calculations:
- {id: P1, type: python, file: c.py, function: shear, inputs: {f_c: 25 MPa, b: 300 mm, d: 500 mm}}
- {id: P2, type: python, file: c.py, function: weight, inputs: {M: 100 kg}}
