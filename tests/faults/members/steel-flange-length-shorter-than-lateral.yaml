# Free sideways for 28 ft, so L_b = 28 ft and phi Mn = 126.7 kip-ft: M1 is at 1.74 and C1 at 1.69.
# Source: AISC 360-22 F2.2, recomputed.
project: {name: Flange length}
defaults: {standard: aisc-360-22, method: lrfd, material: A992}
calculations:
  - {id: M1, type: member, section: W14x48, length: 14 ft, unbraced: {y: 28 ft}, forces: {moment_x: 220 kip-ft}}
  - {id: C1, type: column, section: W14x48, length: 14 ft, unbraced: {y: 28 ft},
     loads: [{case: D, axial: 15 kip, moment_x: {top: 150 kip-ft, base: 150 kip-ft}}]}
