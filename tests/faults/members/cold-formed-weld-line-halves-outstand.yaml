# The strip does not hold the flange, which is an outstand from the web: w/t = 29.8, f_c = 8340 psi,
# and M_a is at most 29,500 in-lb, so it fails. AISI 1956 2.2(d), 3.2(b).
project: {name: Fault}
defaults: {standard: aisi-1956, material: Grade C, self_weight: false}
calculations:
  - id: COVER
    type: member
    length: 8 ft
    unbraced: {flange: 0 ft}
    forces: {moment_x: 45000 in-lb}
    section:
      shape: built-up
      parts:
        - {shape: channel, depth: 8 in, flange: 1.94 in, thickness: 0.06 in, radius: 3/32 in, mirror: true}
        - {shape: channel, depth: 8 in, flange: 1.94 in, thickness: 0.06 in, radius: 3/32 in, at: [1.94 in, 0 in]}
        - {shape: plate, width: 2.4 in, thickness: 0.036 in, at: [0.74 in, 8 in]}
      welds: [[0.9 in, 8 in], [2.98 in, 8 in], [1.94 in, 1 in], [1.94 in, 7 in]]
