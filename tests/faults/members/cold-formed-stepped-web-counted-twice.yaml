# A web with a step in it is one web. DECK has two a pitch, with h/t about 85, and no rule for their
# crippling. ZEE has h/t = 249, and carries 592 lb in shear. AISI 1956 2.3.4, 3.4.1, 3.5.
project: {name: Fault}
defaults: {standard: aisi-1956, material: Grade C, self_weight: false}
calculations:
  - id: DECK
    type: member
    section:
      shape: profile
      thickness: 20 ga
      radius: 0.06 in
      repeats: true
      points: [[0 in, 0 in], [1 in, 0 in], [1.25 in, 1.4 in], [1.55 in, 1.6 in], [1.8 in, 3 in],
               [6.2 in, 3 in], [6.45 in, 1.6 in], [6.75 in, 1.4 in], [7 in, 0 in], [8 in, 0 in]]
    length: 10 ft
    forces: {}
    bearing: {force: 900 lb, length: 1.5 in}
  - id: ZEE
    type: beam
    section:
      shape: profile
      thickness: 0.048 in
      radius: 0.06 in
      points: [[-2.5 in, 0.7 in], [-2.5 in, 0 in], [0 in, 0 in], [0 in, 5.9 in], [0.15 in, 6.1 in],
               [0.15 in, 12 in], [2.65 in, 12 in], [2.65 in, 11.3 in]]
    span: 10 ft
    bracing: continuous
    bearing: 2 in
    loads: [{case: L, line: 130 plf}]
