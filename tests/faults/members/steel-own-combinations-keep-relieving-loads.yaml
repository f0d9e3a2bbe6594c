# Without the uplift, the first combination gives 180.7 kip-ft, a ratio of 1.09. Source: statics.
project: {name: Own combinations}
defaults: {standard: aisc-360-22, method: lrfd, material: A992}
calculations:
  - {id: B1, type: beam, section: W16x26, span: 24 ft, bracing: continuous, deflection: none,
     combinations: [1.35D + 1.5S + 0.9W, D + 1.5W],
     loads: [{case: D, line: 0.5 klf}, {case: S, line: 1.2 klf}, {case: W, line: -0.4 klf}]}
