# A hanger's base lifts G1, which does not pass. From H1.top it pulls down: about 387 kip-ft.
# Source: statics.
project: {name: Hanger}
defaults: {standard: aisc-360-22, method: lrfd, material: A992}
calculations:
  - {id: H1, type: column, section: HSS3x3x1/4, material: A500 Gr. C, length: 10 ft,
     loads: [{case: D, tension: 8 kip}, {case: L, tension: 10 kip}]}
  - {id: G1, type: beam, section: lightest W, span: 30 ft, bracing: {top: continuous, bottom: [15 ft]},
     loads: [{case: D, line: 0.6 klf}, {case: L, line: 0.6 klf}, {reaction: H1.base, at: 15 ft}]}
