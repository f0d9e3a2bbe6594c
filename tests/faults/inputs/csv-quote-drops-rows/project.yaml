# A ditto mark, or a quote that is never closed, is refused at its line.
project: {name: Fault}
defaults: {standard: aisc-360-22, method: asd, material: A992, bracing: continuous}
calculations:
- id: S1
  schedule: ditto.csv
  type: beam
  section: $section
  span: $span
  loads: [{case: D, line: $dead}]
- id: S2
  schedule: open.csv
  type: beam
  section: $section
  span: $span
  loads: [{case: D, line: $dead}]
