# Metric names of shapes and grades, and a pipe by its schedule.
# W410x39 is W16x26, schedule 40 is Pipe4STD, and Grade 345 is Grade 50.
# Source: AISC Shapes Database v16.0, ASME B36.10, ASTM A572/A572M.
project: {name: Metric names}
units: si
defaults: {standard: aisc-360-22, method: lrfd, material: A992, span: 6 m, bracing: continuous, loads: [{case: D, line: 5 kN/m}]}
calculations:
  - {id: B1, type: beam, section: W410x39}
  - {id: B2, type: beam, section: Pipe4SCH40}
  - {id: B3, type: beam, section: W16x26, material: A572 Gr 345}
  - {id: B4, type: beam, section: W16x26, material: A992/A992M}
