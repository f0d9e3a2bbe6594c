# B1 is the parapet roof beam of AISC Design Example III-1, which passes with its 6 in overhang.
# B2 is a W18x40 with or without its overhang.
project: {name: Short overhang}
defaults: {standard: aisc-360-22, method: lrfd, material: A992}
calculations:
  - {id: B1, type: beam, section: W21x44, spans: [6 in, 30 ft], supports: [free, pin, pin], self_weight: false,
     bracing: [6.5 ft, 12.5 ft, 18.5 ft, 24.5 ft], deflection: {live: L/240, total: none},
     loads: [{case: D, line: 0.75 klf}, {case: S, line: 1.22 klf}]}
  - {id: B2, type: beam, section: lightest W, spans: [30 ft, 6 in], supports: [pin, pin, free], bracing: continuous,
     loads: [{case: D, line: 0.6 klf}, {case: L, line: 0.8 klf}]}
