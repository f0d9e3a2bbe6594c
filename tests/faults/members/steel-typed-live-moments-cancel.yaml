# With one live load absent the ratio is 1.09, as with eccentricities of 6 in.
# Source: ASCE 7-22 4.3.3; AISC 360-22 Eq. H1-1a.
project: {name: Live moments}
defaults: {standard: aisc-360-22, method: lrfd, material: A992}
calculations:
  - {id: C1, type: column, section: W8x31, length: 14 ft,
     loads: [{case: D, axial: 60 kip}, {case: L, axial: 40 kip, moment_y: 20 kip-ft}, {case: L, axial: 40 kip, moment_y: -20 kip-ft}]}
