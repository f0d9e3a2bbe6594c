# Tension raises Cb, so the least tension governs: H1 is at 1.15 under 0.9D + W, and T1 at 1.25
# without the live load at its apex. Source: AISC 360-22 H1.2 and F2.2, recomputed.
project: {name: Tension and lateral buckling}
defaults: {standard: aisc-360-22, method: lrfd, material: A992}
calculations:
  - {id: H1, type: column, section: W12x26, length: 30 ft, deflection: none,
     loads: [{case: D, tension: 3 kip}, {case: L, tension: 40 kip}, {case: W, line: 380 plf}]}
  - id: T1
    type: truss
    deflection: none
    joints: {A: [0 ft, 0 ft], C: [30 ft, 0 ft], D: [15 ft, 6 ft]}
    supports: {A: pin, C: roller}
    groups:
      rafters: {members: [A-D, D-C], section: W8x31}
      tie: {members: A-C, section: W12x26, continuous: true}
    loads:
      - {case: D, line: 150 plf, on: tie}
      - {case: L, line: 130 plf, on: tie}
      - {case: D, point: 2 kip, at: D}
      - {case: L, point: 25 kip, at: D}
