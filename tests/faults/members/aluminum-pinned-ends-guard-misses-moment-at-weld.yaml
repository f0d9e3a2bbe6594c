# An end that carries moment has the stresses at a weld (7.1.2), about either axis, although it is
# called pinned. F = 0.9 x 24/1.95 = 11.08 ksi: Ma is 48.9 and 6.11 kip-in, and all fail at 1.37.
format: 1
project: {name: Fault}
units: us
defaults: {standard: aa-1967, material: {alloy: 6061-T6, product: extrusion}}
calculations:
  - {id: C1, type: column, section: {shape: tube, depth: 4 in, width: 4 in, thickness: 1/4 in}, length: 8 ft, supports: [fixed, pin], welded: pinned-ends, loads: [{case: D, axial: 0.5 kip}, {case: L, line: 700 plf, axis: y}], deflection: L/120}
  - {id: REFX, type: column, section: {shape: tube, depth: 4 in, width: 4 in, thickness: 1/4 in}, length: 8 ft, supports: [fixed, pin], welded: pinned-ends, loads: [{case: D, axial: 0.5 kip}, {case: L, line: 700 plf, axis: x}], deflection: L/120}
  - {id: M1, type: member, section: {shape: tube, depth: 2 in, width: 2 in, thickness: 1/8 in}, length: 42 in, K: 2.1, welded: pinned-ends, forces: {moment_x: 8.4 kip-in}}
  - {id: REFY, type: member, section: {shape: tube, depth: 2 in, width: 2 in, thickness: 1/8 in}, length: 42 in, K: 2.1, welded: pinned-ends, forces: {moment_y: 8.4 kip-in}}
