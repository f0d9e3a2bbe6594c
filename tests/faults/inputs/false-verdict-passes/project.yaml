# A false comparison makes the calculation incomplete, however it is returned.
project: {name: Fault}
calculations:
- {id: P1, type: python, file: v.py, function: by_locals, inputs: {M_u: 150 kip-ft, M_r: 100 kip-ft}}
- {id: P2, type: python, file: v.py, function: by_dict, inputs: {M_u: 150 kip-ft, M_r: 100 kip-ft}}
- {id: P3, type: python, file: v.py, function: by_tuple, inputs: {M_u: 150 kip-ft, M_r: 100 kip-ft}}
