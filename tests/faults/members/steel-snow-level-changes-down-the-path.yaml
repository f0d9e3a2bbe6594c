# Snow at service level keeps its weight in a carrier under ASCE 7-22: G1 has 246.7 kip-ft, 1.39.
# Source: ASCE 7-16 2.3.1 (3) and ASCE 7-22 2.3.1 (3a).
project: {name: Mixed load levels}
defaults: {standard: aisc-360-22, method: lrfd, material: A992}
calculations:
  - {id: B1, type: beam, section: W16x26, span: 24 ft, bracing: continuous, combinations: asce-7-16, deflection: none,
     loads: [{case: D, area: 15 psf, width: 10 ft}, {case: S, area: 50 psf, width: 10 ft}]}
  - {id: G1, type: beam, section: W14x30, span: 30 ft, bracing: continuous, deflection: none,
     loads: [{reaction: B1.right, count: 2, at: [10 ft, 20 ft]}]}
  - {id: B2, type: beam, standard: simplified-asd, section: W16x26, span: 24 ft, bracing: continuous, deflection: none,
     loads: [{case: D, area: 15 psf, width: 10 ft}, {case: S, area: 50 psf, width: 10 ft}]}
  - {id: G2, type: beam, method: asd, section: W16x31, span: 30 ft, bracing: continuous, deflection: none,
     loads: [{reaction: B2.right, count: 2, at: [10 ft, 20 ft]}]}
