# The end reaction is 600 lb. On a 1.25 in track the web carries 4/3 x 289 = 385 lb, so SAME fails at
# 1.56. STUD gives no bearing, so its crippling is NOT CHECKED. AISI 1956 3.5(a)(1), 3.8.
project: {name: Fault}
defaults: {standard: aisi-1956, material: Grade C, self_weight: false}
calculations:
  - id: STUD
    type: column
    section: lipped-channel 5x2x18ga
    length: 8 ft
    role: stud
    unbraced: {y: 0 ft, flange: 0 ft}
    loads: [{case: W, line: 150 plf}, {case: D, axial: 100 lb}]
    deflection: none
  - id: SAME
    type: beam
    section: lipped-channel 5x2x18ga
    span: 8 ft
    bracing: continuous
    bearing: 1.25 in
    loads: [{case: W, line: 150 plf}]
    deflection: none
