# The gravity frame of a two-storey office, from the roof to the column bases.
#
#        1          2          3          4
#   A    +----------+----------+----------+      Girders run along lines A, B and C.
#        |  .   .   |  .   .   |  .   .   | 28 ft
#   B    +----------+----------+----------+      Beams span between them, at 10 ft centres.
#        |  .   .   |  .   .   |  .   .   | 24 ft
#   C    +----------+----------+----------+      Lines 3 and 4 mirror lines 2 and 1.
#           30 ft      30 ft      30 ft
#
# A beam's left end is toward line A, and a girder's toward line 1.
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
units: us
package:
  detail: governing       # but the members marked `full`, which show every kind of step

defaults:
  standard: aisc-360-22
  method: lrfd
  material: A992
  section: lightest W
  bracing: continuous

values:
  roof_dead: 22 psf       # deck, insulation, roofing, ceiling and services
  roof_live: 20 psf
  snow: 30 psf            # on the flat roof, at the strength level of ASCE 7-22
  floor_dead: 62 psf      # slab on deck, finishes, ceiling and services
  floor_live: 80 psf      # as for corridors throughout, which covers offices with partitions
  parapet: 60 plf
  wall: 200 plf           # the upper storey's cladding
  # Girders are bolted to the columns' flanges, and beams to their webs.
  near_flange: {x: 7 in}
  far_flange: {x: -7 in}
  near_web: {y: 3 in}
  far_web: {y: -3 in}

calculations:
  - id: RB1
    title: Roof beam, A to B
    chapter: Roof framing
    type: beam
    span: 28 ft
    deflection: roof-nonplaster
    loads:
      - {case: D, area: $roof_dead, width: 10 ft}
      - {case: Lr, area: $roof_live, width: 10 ft}
      - {case: S, area: $snow, width: 10 ft}

  - id: RB2
    title: Roof edge beam, A to B
    chapter: Roof framing
    type: beam
    span: 28 ft
    deflection: roof-nonplaster
    loads:
      - {case: D, area: $roof_dead, width: 5 ft}
      - {case: Lr, area: $roof_live, width: 5 ft}
      - {case: S, area: $snow, width: 5 ft}
      - {case: D, line: $parapet, note: parapet}

  - id: RB3
    title: Roof beam, B to C
    chapter: Roof framing
    type: beam
    span: 24 ft
    deflection: roof-nonplaster
    loads:
      - {case: D, area: $roof_dead, width: 10 ft}
      - {case: Lr, area: $roof_live, width: 10 ft}
      - {case: S, area: $snow, width: 10 ft}

  - id: RB4
    title: Roof edge beam, B to C
    chapter: Roof framing
    type: beam
    span: 24 ft
    deflection: roof-nonplaster
    loads:
      - {case: D, area: $roof_dead, width: 5 ft}
      - {case: Lr, area: $roof_live, width: 5 ft}
      - {case: S, area: $snow, width: 5 ft}
      - {case: D, line: $parapet, note: parapet}

  - id: RG1
    title: Roof girder, line A
    chapter: Roof framing
    type: beam
    span: 30 ft
    deflection: roof-nonplaster
    loads:
      - {reaction: RB1.left, at: [10 ft, 20 ft]}
      - {case: D, line: $parapet, note: parapet}

  - id: RG2
    title: Roof girder, line B
    chapter: Roof framing
    type: beam
    span: 30 ft
    deflection: roof-nonplaster
    loads:
      - {reaction: RB1.right, at: [10 ft, 20 ft]}
      - {reaction: RB3.left, at: [10 ft, 20 ft]}

  - id: RG3
    title: Roof girder, line C
    chapter: Roof framing
    type: beam
    span: 30 ft
    deflection: roof-nonplaster
    loads:
      - {reaction: RB3.right, at: [10 ft, 20 ft]}
      - {case: D, line: $parapet, note: parapet}

  - id: FB1
    title: Floor beam, A to B
    chapter: Floor framing
    detail: full
    type: beam
    span: 28 ft
    live_load_reduction: true
    loads:
      - {case: D, area: $floor_dead, width: 10 ft}
      - {case: L, area: $floor_live, width: 10 ft}

  - id: FB2
    title: Floor edge beam, A to B
    chapter: Floor framing
    type: beam
    span: 28 ft
    live_load_reduction: true
    loads:
      - {case: D, area: $floor_dead, width: 5 ft}
      - {case: L, area: $floor_live, width: 5 ft}
      - {case: D, line: $wall, note: wall}

  - id: FB3
    title: Floor beam, B to C
    chapter: Floor framing
    type: beam
    span: 24 ft
    live_load_reduction: true
    loads:
      - {case: D, area: $floor_dead, width: 10 ft}
      - {case: L, area: $floor_live, width: 10 ft}

  - id: FB4
    title: Floor edge beam, B to C
    chapter: Floor framing
    type: beam
    span: 24 ft
    live_load_reduction: true
    loads:
      - {case: D, area: $floor_dead, width: 5 ft}
      - {case: L, area: $floor_live, width: 5 ft}
      - {case: D, line: $wall, note: wall}

  - id: FG1
    title: Floor girder, line A
    chapter: Floor framing
    type: beam
    span: 30 ft
    live_load_reduction: true
    loads:
      - {reaction: FB1.left, at: [10 ft, 20 ft]}
      - {case: D, line: $wall, note: wall}

  - id: FG2
    title: Floor girder, line B
    chapter: Floor framing
    detail: full
    type: beam
    span: 30 ft
    live_load_reduction: true
    loads:
      - {reaction: FB1.right, at: [10 ft, 20 ft]}
      - {reaction: FB3.left, at: [10 ft, 20 ft]}

  - id: FG3
    title: Floor girder, line C
    chapter: Floor framing
    type: beam
    span: 30 ft
    live_load_reduction: true
    loads:
      - {reaction: FB3.right, at: [10 ft, 20 ft]}
      - {case: D, line: $wall, note: wall}

  - id: A1-2
    title: Upper column, A1 and A4
    chapter: Upper columns
    type: column
    section: lightest W8
    length: 13 ft
    loads:
      - {reaction: RG1.left, eccentricity: $near_flange}
      - {reaction: RB2.left, eccentricity: $near_web}

  - id: A2-2
    title: Upper column, A2 and A3
    chapter: Upper columns
    type: column
    section: lightest W8
    length: 13 ft
    loads:
      - {reaction: RG1.left, eccentricity: $near_flange}
      - {reaction: RG1.right, eccentricity: $far_flange}
      - {reaction: RB1.left, eccentricity: $near_web}

  - id: B1-2
    title: Upper column, B1 and B4
    chapter: Upper columns
    type: column
    section: lightest W8
    length: 13 ft
    loads:
      - {reaction: RG2.left, eccentricity: $near_flange}
      - {reaction: RB2.right, eccentricity: $far_web}
      - {reaction: RB4.left, eccentricity: $near_web}

  - id: B2-2
    title: Upper column, B2 and B3
    chapter: Upper columns
    type: column
    section: lightest W8
    length: 13 ft
    loads:
      - {reaction: RG2.left, eccentricity: $near_flange}
      - {reaction: RG2.right, eccentricity: $far_flange}
      - {reaction: RB1.right, eccentricity: $far_web}
      - {reaction: RB3.left, eccentricity: $near_web}

  - id: C1-2
    title: Upper column, C1 and C4
    chapter: Upper columns
    type: column
    section: lightest W8
    length: 13 ft
    loads:
      - {reaction: RG3.left, eccentricity: $near_flange}
      - {reaction: RB4.right, eccentricity: $far_web}

  - id: C2-2
    title: Upper column, C2 and C3
    chapter: Upper columns
    type: column
    section: lightest W8
    length: 13 ft
    loads:
      - {reaction: RG3.left, eccentricity: $near_flange}
      - {reaction: RG3.right, eccentricity: $far_flange}
      - {reaction: RB3.right, eccentricity: $far_web}

  - id: A1-1
    title: Lower column, A1 and A4
    chapter: Lower columns
    type: column
    section: lightest W8
    length: 14 ft
    live_load_reduction: true
    loads:
      - {reaction: A1-2.base}
      - {reaction: FG1.left, eccentricity: $near_flange}
      - {reaction: FB2.left, eccentricity: $near_web}

  - id: A2-1
    title: Lower column, A2 and A3
    chapter: Lower columns
    type: column
    section: lightest W8
    length: 14 ft
    live_load_reduction: true
    loads:
      - {reaction: A2-2.base}
      - {reaction: FG1.left, eccentricity: $near_flange}
      - {reaction: FG1.right, eccentricity: $far_flange}
      - {reaction: FB1.left, eccentricity: $near_web}

  - id: B1-1
    title: Lower column, B1 and B4
    chapter: Lower columns
    type: column
    section: lightest W8
    length: 14 ft
    live_load_reduction: true
    loads:
      - {reaction: B1-2.base}
      - {reaction: FG2.left, eccentricity: $near_flange}
      - {reaction: FB2.right, eccentricity: $far_web}
      - {reaction: FB4.left, eccentricity: $near_web}

  - id: B2-1
    title: Lower column, B2 and B3
    chapter: Lower columns
    detail: full
    type: column
    section: lightest W8
    length: 14 ft
    live_load_reduction: true
    loads:
      - {reaction: B2-2.base}
      - {reaction: FG2.left, eccentricity: $near_flange}
      - {reaction: FG2.right, eccentricity: $far_flange}
      - {reaction: FB1.right, eccentricity: $far_web}
      - {reaction: FB3.left, eccentricity: $near_web}

  - id: C1-1
    title: Lower column, C1 and C4
    chapter: Lower columns
    type: column
    section: lightest W8
    length: 14 ft
    live_load_reduction: true
    loads:
      - {reaction: C1-2.base}
      - {reaction: FG3.left, eccentricity: $near_flange}
      - {reaction: FB4.right, eccentricity: $far_web}

  - id: C2-1
    title: Lower column, C2 and C3
    chapter: Lower columns
    type: column
    section: lightest W8
    length: 14 ft
    live_load_reduction: true
    loads:
      - {reaction: C2-2.base}
      - {reaction: FG3.left, eccentricity: $near_flange}
      - {reaction: FG3.right, eccentricity: $far_flange}
      - {reaction: FB3.right, eccentricity: $far_web}
