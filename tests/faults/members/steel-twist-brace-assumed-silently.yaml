# Girts at 4 ft. The page says that they stop twist. If they do not, Eq. E4-2 over 24 ft gives
# 95.3 kip, a ratio of 2.21. Source: AISC 360-22 E4, recomputed.
project: {name: Twist}
defaults: {standard: aisc-360-22, method: lrfd, material: A992}
calculations:
  - {id: C1, type: column, section: W16x26, length: 24 ft, unbraced: {y: 4 ft}, loads: [{case: D, axial: 150 kip}]}
