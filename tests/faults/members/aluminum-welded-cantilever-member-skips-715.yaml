# 7.1.5 applies to a cantilever welded at its root, whether it is typed by K or by its supports.
# Lb/(1.2 ry) = 62.4, Lw/r = 88.8, F = 7.66 ksi and Ma = 54.8 kip-in, so both fail at 1.37.
format: 1
project: {name: Fault}
units: us
defaults: {standard: aa-1967, material: {alloy: 6061-T6, product: extrusion}}
calculations:
  - {id: M1, type: member, section: {shape: I, depth: 6 in, flange: 4 in, flange_thickness: 0.29 in, web_thickness: 0.19 in}, length: 6 ft, K: 2.1, welded: ends, forces: {moment_x: 75 kip-in}}
  - {id: REF, type: column, section: {shape: I, depth: 6 in, flange: 4 in, flange_thickness: 0.29 in, web_thickness: 0.19 in}, length: 6 ft, supports: cantilever, welded: ends, loads: [{case: L, lateral: 1.04 kip, at: 6 ft}], deflection: L/20}
