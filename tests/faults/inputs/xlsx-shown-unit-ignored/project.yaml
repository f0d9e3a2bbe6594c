# The cell's number format shows 1.4 klf, which wins over the heading's plf.
project: {name: Fault}
defaults: {standard: aisc-360-22, method: asd, material: A992, bracing: continuous}
calculations:
- id: S
  schedule: b.xlsx
  type: beam
  section: $section
  span: $span
  loads: [{case: D, line: $dead}]
