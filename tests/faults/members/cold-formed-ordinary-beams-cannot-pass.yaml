# All three pass. ZEE is a zee and COVERED an I, though their flanges are unequal, and the clause sets
# no limit for a hat. AISI 1956 3.3.
project: {name: Fault}
defaults: {standard: aisi-1956, material: Grade C, self_weight: false, deflection: none, bearing: none}
calculations:
  - id: ZEE
    type: beam
    section:
      shape: profile
      thickness: 0.06 in
      radius: 0.1 in
      points: [[-2.8 in, 0.6 in], [-2.25 in, 0 in], [0 in, 0 in], [0 in, 8 in], [2.4 in, 8 in], [2.95 in, 7.4 in]]
    span: 16 ft
    bracing: {top: continuous, bottom: [8 ft]}
    loads: [{case: D, line: 10 plf}, {case: W, line: -50 plf}]
  - id: COVERED
    type: beam
    section:
      shape: built-up
      parts:
        - {shape: channel, depth: 8 in, flange: 2 in, thickness: 0.105 in, radius: 3/16 in, mirror: true}
        - {shape: channel, depth: 8 in, flange: 2 in, thickness: 0.105 in, radius: 3/16 in, at: [2 in, 0 in]}
        - {shape: plate, width: 4 in, thickness: 0.105 in, at: [0 in, 8 in]}
      welds: [[1 in, 8 in], [3 in, 8 in], [2 in, 1 in], [2 in, 7 in]]
    span: 16 ft
    bracing: none
    loads: [{case: L, line: 50 plf}]
  - id: HAT
    type: beam
    section: hat 6x3x14ga
    span: 6 ft
    bracing: continuous
    loads: [{case: D, line: 10 plf}, {case: W, line: -30 plf}]
