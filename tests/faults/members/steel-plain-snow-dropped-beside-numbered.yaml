# Both roofs have snow at once: (1.2 x 4.224 + 19.2) x 10 kip-ft on G1, and its own weight.
# C1 has W with W1: 20 - 0.9 x 4 = 16.4 kip. Source: statics; ASCE 7-22 2.3.1.
project: {name: Plain and numbered cases}
defaults: {standard: aisc-360-22, method: lrfd, material: A992}
calculations:
  - {id: B1, type: beam, section: W16x26, span: 24 ft, bracing: continuous, deflection: roof-no-ceiling,
     loads: [{case: D, area: 15 psf, width: 10 ft}, {case: S, area: 80 psf, width: 10 ft}]}
  - {id: B2, type: beam, section: W16x26, span: 24 ft, bracing: continuous, deflection: roof-no-ceiling,
     loads: [{case: D, area: 15 psf, width: 10 ft}, {case: S1, area: 80 psf, width: 10 ft},
             {case: S2, area: 80 psf, width: 10 ft, end: 12 ft}, {case: S2, area: 40 psf, width: 10 ft, start: 12 ft}]}
  - {id: G1, type: beam, section: lightest W, span: 30 ft, bracing: continuous, deflection: roof-no-ceiling,
     loads: [{reaction: B1.right, at: [10 ft, 20 ft]}, {reaction: B2.left, at: [10 ft, 20 ft]}]}
  - {id: C1, type: column, section: W8x31, length: 12 ft,
     loads: [{case: D, axial: 4 kip}, {case: W, axial: -10 kip}, {case: W1, axial: -10 kip}, {case: W2, axial: 3 kip}]}
