# a.csv and b.csv are refused, as $dead would hide a column. A merged cell stands in both rows.
project: {name: Fault}
defaults: {standard: aisc-360-22, method: asd, material: A992, bracing: continuous}
values: {dead: 100 plf}
calculations:
- id: S1
  schedule: a.csv
  type: beam
  section: $section
  span: $span
  loads: [{case: D, line: $dead}]
- id: S2
  schedule: b.csv
  type: beam
  section: $section
  span: $span
  loads: [{case: D, line: $dead}]
- id: S3
  schedule: merged.xlsx
  type: beam
  section: $section
  span: $span
  loads: [{case: D, line: $dead}]
