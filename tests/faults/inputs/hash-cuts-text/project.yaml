# A # straight before a digit is part of the text.
project: {name: Fault}
comments: comments.yaml
calculations:
- id: S1
  title: Lintel with #5 bars
  type: sheet
  steps:
    - given: s = 12 in
    - assume: Bars are #5 at 12 in or closer
