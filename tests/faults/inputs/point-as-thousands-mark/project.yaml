# 6.000 and 1.440 are ambiguous in these files, and are refused. In YAML a point is decimal.
project: {name: Fault}
defaults: {standard: aisc-360-22, method: asd, material: A992, bracing: continuous}
calculations:
- id: S1
  schedule: semi.csv
  type: beam
  section: $section
  span: $span
  loads: [{case: D, line: $dead}]
- id: S2
  schedule: text.xlsx
  type: beam
  section: $section
  span: $span
  loads: [{case: D, line: $dead}]
- {id: Y1, type: beam, section: W8x10, span: 8.500 mm, loads: [{case: D, line: 12 kN/m}]}
