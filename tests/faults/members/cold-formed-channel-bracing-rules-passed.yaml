# POST and BEAM have no braces at their quarter points, so both fail at 4.0, whatever the axial force.
# OFF has its whole load 2 ft from a brace, against L/24 = 8 in, so it fails at 3.0. AISI 1956 5.2.1.
project: {name: Fault}
defaults: {standard: aisi-1956, material: Grade C, self_weight: false, deflection: none, section: lipped-channel 8x3x12ga}
calculations:
  - {id: POST, type: column, length: 12 ft, loads: [{case: W, line: 150 plf}, {case: D, axial: 1 lb}]}
  - {id: BEAM, type: beam, span: 12 ft, bracing: none, bearing: none, loads: [{case: W, line: 150 plf}]}
  - id: OFF
    type: beam
    span: 16 ft
    bracing: [4 ft, 8 ft, 12 ft]
    bearing: 3 in
    loads: [{case: L, point: 1400 lb, at: 6 ft, bearing: 3 in}]
