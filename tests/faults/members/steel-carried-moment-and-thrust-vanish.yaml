# C1 carries a cantilever's fixed end, whose moment is 93.3 kip-ft. C2 carries a two-pinned truss,
# whose thrust of 8.7 kip bends it by 104 kip-ft. Source: statics.
project: {name: Forces left behind}
defaults: {standard: aisc-360-22, method: lrfd, material: A992}
calculations:
  - {id: B1, type: beam, section: W14x30, span: 8 ft, supports: [fixed, free], bracing: continuous, deflection: L/180,
     loads: [{case: D, line: 0.8 klf}, {case: L, line: 1.2 klf}]}
  - {id: C1, type: column, section: lightest W, length: 12 ft, loads: [{reaction: B1.left}]}
  - id: T1
    type: truss
    material: A500 Gr. C
    joints: {A: [0 ft, 0 ft], C: [24 ft, 0 ft], D: [12 ft, 5 ft]}
    supports: {A: pin, C: pin}
    groups: {rafters: {members: [A-D, D-C], section: HSS7x3x1/8, continuous: true}}
    loads:
      - {case: D, area: 15 psf, width: 12 ft, on: rafters, per: slope}
      - {case: S, area: 30 psf, width: 12 ft, on: rafters, per: plan}
  - {id: C2, type: column, section: W6x15, length: 12 ft, supports: cantilever, loads: [{reaction: T1.left}]}
