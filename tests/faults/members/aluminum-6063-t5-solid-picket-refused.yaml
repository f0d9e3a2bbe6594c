# A 3/4 in solid picket of 6063-T5, whose Ftu is illegible in Table 3.3.1a, is checked.
# By 3.4.4, yield governs for any Ftu over 16.3 ksi: Ma = 1.3 x 15/1.65 x 0.0703 = 0.831 kip-in.
format: 1
project: {name: Fault}
units: us
defaults: {standard: aa-1967, material: {alloy: 6061-T6, product: extrusion}}
calculations:
  - {id: M1, type: member, material: 6063-T5, section: {shape: bar, width: 3/4 in, depth: 3/4 in}, length: 3 ft, forces: {moment_x: 0.45 kip-in}}
