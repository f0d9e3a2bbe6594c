# 150 psf on one floor, however typed, is not reduced: 765 kip-ft, a ratio of 1.15.
# Source: ASCE 7 4.7.3.
project: {name: Heavy live load}
defaults: {standard: aisc-360-22, method: lrfd, material: A992, section: W24x68, span: 40 ft, bracing: continuous, deflection: none}
calculations:
  - {id: B1, type: beam, live_load_reduction: true,
     loads: [{case: D, area: 60 psf, width: 12 ft}, {case: L, area: 100 psf, width: 12 ft}, {case: L, area: 50 psf, width: 12 ft}]}
  - {id: B2, type: beam, live_load_reduction: {area: 480 ft2}, loads: [{case: D, line: 720 plf}, {case: L, line: 1800 plf}]}
