# A free-topped column under gravity alone (K = 2.1), at 0.952 in compression.
# The notional load of 0.002 of the gravity load fails it. Its drift ratio is above the 1.5 that the
# effective length method allows, so it is checked by the direct analysis method too.
# Source: AISC 360-22 C2.2b, C2.3, App. 7.2.1(b) and 7.2.2.
project: {name: Flagpole}
defaults: {standard: aisc-360-22, method: lrfd, material: A992}
calculations:
  - {id: C1, type: column, section: HSS6x6x1/4, material: A500 Gr. C, length: 12 ft, supports: cantilever,
     loads: [{case: D, axial: 20 kip}, {case: L, axial: 27 kip}]}
