# A support moment compresses the brims, 6.4 cm from the axis: the ratio is 1.007, and it fails.
# SP 6(5) Example 7, span OA; IS 801 6.7.
project: {name: Fault}
units: mks
calculations:
  - id: SA
    type: member
    standard: is-801-1975
    material: St 34
    section: {shape: hat, depth: 120 mm, width: 108 mm, flange: 40 mm, thickness: 4 mm, radius: 4 mm}
    length: 172.3 cm
    unbraced: {y: 0 m, flange: 0 m}
    forces: {compression: 13250 kgf, moment_x: -163.6 kgf-m}
