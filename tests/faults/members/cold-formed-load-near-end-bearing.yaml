# The clear distance to the end bearing is 14 - 0.75 - 3 = 10.25 in, under 1.5 h = 11.78 in.
# So the end rule applies: 723 lb, ratio 1.80. AISI 1956 3.5.
project: {name: Fault}
defaults: {standard: aisi-1956, material: Grade C, self_weight: false}
calculations:
  - id: B
    type: beam
    section: lipped-channel 8x3x14ga
    span: 8 ft
    bracing: continuous
    bearing: 6 in
    loads: [{case: L, point: 1300 lb, at: 14 in, bearing: 1.5 in}]
    deflection: none
