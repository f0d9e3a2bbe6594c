# No stiffener at 48 ft lies in a 10 ft member, so the web is unstiffened (3.4.20).
# F = pi^2 E/(1.65 (1.25 x 115)^2) = 2.92 ksi and Va = 13.4 kip, so both fail at 1.34.
format: 1
project: {name: Fault}
units: us
defaults: {standard: aa-1967, material: {alloy: 6061-T6, product: extrusion}}
calculations:
  - {id: M1, type: member, section: &G {shape: I, depth: 24 in, flange: 8 in, flange_thickness: 0.5 in, web_thickness: 0.2 in}, length: 10 ft, stiffeners: {spacing: 48 ft, vertical: {width: 0.3 in, thickness: 0.125 in}}, forces: {shear: 18 kip}}
  - {id: REF, type: member, section: *G, length: 10 ft, forces: {shear: 18 kip}}
