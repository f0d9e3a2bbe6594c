# Two moments on a pipe act as their resultant (2.2).
# M = 35.4 kip-in against the 41.7 kip-in of 3.4.3, so both pass at 0.849.
format: 1
project: {name: Fault}
units: us
defaults: {standard: aa-1967, material: {alloy: 6061-T6, product: extrusion}}
calculations:
  - {id: M1, type: member, section: &P {shape: pipe, diameter: 3.5 in, thickness: 0.216 in}, length: 4 ft, forces: {moment_x: 25 kip-in, moment_y: 25 kip-in}}
  - {id: REF, type: member, section: *P, length: 4 ft, forces: {moment_x: 35.36 kip-in}}
