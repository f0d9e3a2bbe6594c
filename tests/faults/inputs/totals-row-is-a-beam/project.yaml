# The totals row is passed over, with a notice.
project: {name: Fault}
defaults: {standard: aisc-360-22, method: asd, material: A992, bracing: continuous}
calculations:
- id: S
  schedule: b.csv
  type: beam
  section: lightest W
  span: $span
  loads: [{case: D, line: $dead}]
