# The frame of project.yaml, described as two floors. It gives the same forces.
format: 1
project:
  name: Two-story office
  number: 26-027
  description: >-
    Gravity design of a steel frame, 90 ft by 52 ft, with a roof and one suspended floor. The deck
    braces the top flange of every beam, which is not composite. All connections are simple.
    Braced bays resist wind and earthquake, and are designed separately.
  revisions:
    - {mark: A, date: 2026-12-01, description: First issue}

defaults:
  standard: aisc-360-22
  method: lrfd
  material: A992
  grid:
    x: {1: 0 ft, 2: 30 ft, 3: 60 ft, 4: 90 ft}
    y: {A: 0 ft, B: 28 ft, C: 52 ft}
  beams: {along: y, spacing: 10 ft}
  girders: {bracing: continuous}
  columns: {section: lightest W8}

calculations:
  - id: Roof
    title: Roof framing
    type: floor
    height: 13 ft
    deflection: roof-nonplaster
    loads:
      - {case: D, area: 22 psf}
      - {case: Lr, area: 20 psf}
      - {case: S, area: 30 psf}
      - {case: D, line: 60 plf, along: edge, note: parapet}

  - id: L2
    title: Second floor framing
    type: floor
    height: 14 ft
    above: Roof
    live_load_reduction: true
    loads:
      - {case: D, area: 62 psf}
      - {case: L, area: 80 psf}
      - {case: D, line: 200 plf, along: edge, note: wall}
