# Tension in a beam is on the net section (3.4.2), with or without axial force.
# Sn = 7.149 - 0.65 x 3 = 5.20 in3 and F = 19.49 ksi, so both fail at 1.28.
format: 1
project: {name: Fault}
units: us
defaults: {standard: aa-1967, material: {alloy: 6061-T6, product: extrusion}}
calculations:
  - {id: M1, type: member, section: {shape: I, depth: 6 in, flange: 4 in, flange_thickness: 0.29 in, web_thickness: 0.19 in}, length: 2 ft, net_area: 2.7 in2, forces: {moment_x: 130 kip-in}}
  - {id: REF, type: member, section: {shape: I, depth: 6 in, flange: 4 in, flange_thickness: 0.29 in, web_thickness: 0.19 in}, length: 2 ft, net_area: 2.7 in2, forces: {moment_x: 130 kip-in, tension: 0.001 kip}}
