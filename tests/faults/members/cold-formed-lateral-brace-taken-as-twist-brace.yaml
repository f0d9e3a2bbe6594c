# TIES passes only if its braces also stop twist, so its page requires that. Free to twist over 3 m,
# as TWIST is, it carries 11.0 kN: ratio 1.82. IS 801 6.6.1.2.
project: {name: Fault}
units: si
defaults:
  standard: is-801-1975
  material: St 34
  section: {shape: lipped-channel, depth: 100 mm, flange: 50 mm, lip: 15 mm, thickness: 1.6 mm, radius: 2.4 mm}
calculations:
  - {id: TIES, type: member, length: 3 m, unbraced: {y: 1 m}, forces: {compression: 20 kN}}
  - {id: TWIST, type: member, length: 3 m, unbraced: {y: 1 m, z: 3 m}, forces: {compression: 20 kN}}
