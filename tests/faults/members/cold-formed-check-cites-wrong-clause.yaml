# STRUT is governed by torsional-flexural buckling, IS 801† 6.6.1.2.
# FLANGE is governed by its unstiffened flange, AISI 1956 3.2(b).
project: {name: Fault}
calculations:
  - id: STRUT
    type: member
    standard: is-801-1975
    material: St 34
    section: {shape: lipped-channel, depth: 100 mm, flange: 50 mm, lip: 15 mm, thickness: 1.6 mm, radius: 4 mm}
    length: 190.6 cm
    forces: {compression: 2140 kgf}
  - id: FLANGE
    type: member
    standard: aisi-1956
    material: Grade C
    section: double-channel 8x4x16ga
    length: 8 ft
    unbraced: {flange: 0 ft}
    forces: {moment_x: 20000 in-lb}
