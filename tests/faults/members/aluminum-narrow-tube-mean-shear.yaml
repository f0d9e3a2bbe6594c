# The shear in a narrow tube peaks well above its mean (2.2).
# VQ/(I t) = 12.8 ksi against the 11.1 ksi of 3.4.20, so the member fails.
format: 1
project: {name: Fault}
units: us
defaults: {standard: aa-1967, material: {alloy: 6061-T6, product: extrusion}}
calculations:
  - {id: M1, type: member, section: {shape: tube, depth: 6 in, width: 1 in, thickness: 1/8 in}, length: 1 ft, forces: {shear: 14 kip}}
