# Fty is given as 16 ksi against the table's 35, so Fcy falls with it to 16 ksi.
# By 3.4.7, Pa is at most 16/(1.12 x 1.65) x 3.75 = 32.5 kip, and the member fails.
format: 1
project: {name: Fault}
units: us
defaults: {standard: aa-1967, material: {alloy: 6061-T6, product: extrusion}}
calculations:
  - {id: M1, type: member, material: {alloy: 6061-T6, product: extrusion, Fty: 16 ksi, Ftu: 26 ksi}, section: {shape: tube, depth: 4 in, width: 4 in, thickness: 1/4 in}, length: 2 ft, forces: {compression: 60 kip}}
