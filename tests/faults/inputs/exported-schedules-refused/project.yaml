# Mark names the rows, a units row may hold Text or Unitless, and Deck 1 is no date.
project: {name: Fault}
defaults: {standard: aisc-360-22, method: asd, material: A992, bracing: continuous}
calculations:
- id: S1
  schedule: mark.csv
  type: beam
  section: $section
  span: $span
  loads: [{case: D, line: $dead}]
- id: S2
  schedule: units.csv
  type: beam
  section: $section
  span: $span
  loads: [{case: D, line: $dead}]
- id: S3
  schedule: text.csv
  type: beam
  section: $section
  span: $span
  loads: [{case: D, line: $dead}]
- id: S4
  schedule: deck.csv
  type: beam
  section: $section
  span: $span
  loads: [{case: D, line: $dead}]
