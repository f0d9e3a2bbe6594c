# A welded guard, 42 in high, with posts at 4 ft. The weld at a post's base takes over half
# of its strength, just where its moment is greatest.
format: 1
project:
  name: Balcony guard
  number: 26-057
  description: >-
    The top rail, pickets, posts and post welds of an aluminum guard. The rail and posts take 50 plf,
    or 200 lb at any point. The bottom rail, base plates and anchors are designed separately.
units: {system: us, show: {force: lb, moment: lb-in, line_load: plf, span: in}}

site: {standard: asce-7-22, risk_category: II}

defaults:
  standard: adm-2020
  method: asd
  material: {alloy: 6061-T6, product: extrusion, filler: 5356}

values:
  spacing: 4 ft
  height: 42 in

calculations:
  - {id: GL, title: Load on the guard, type: live, occupancy: guard}
  - {id: IL, title: Load on the infill, type: live, occupancy: guard-infill}

  - id: R1
    title: Top rail
    notes: The rail is round, so this downward load, with its own weight, covers any direction.
    type: beam
    section: Pipe 1-1/2 Sch 40
    welded: span                    # to the pickets and the posts
    span: $spacing
    bracing: none
    bearing: none
    loads:
      - {load: GL, bearing: none}
    deflection: {live: L/96, total: none}

  - id: K1
    title: Picket
    notes: One picket takes the whole load on the infill.
    type: beam
    section: {shape: tube, depth: 3/4 in, width: 3/4 in, thickness: 1/8 in}
    welded: ends
    span: 36 in
    bracing: none
    bearing: none
    self_weight: false
    loads:
      - {load: IL, bearing: none}
    deflection: {live: L/96, total: none}

  - id: P1
    title: Post, welded to its base
    notes: The post is square, so this load covers one along the rail too.
    type: column
    section: RT 2-1/2x2-1/2x3/16
    welded: span                    # at the base, and to both rails
    length: $height
    supports: cantilever
    bearing: none
    loads:
      - {case: D, axial: 20 lb, note: rails and pickets}
      - {load: GL, at: $height, width: $spacing, bearing: none}
    deflection: {live: L/96, total: none}

  - id: W1
    title: Post to base plate
    notes: The post carries so little weight that second-order effects add under 1 % to its moment.
    type: fillet-weld
    other: {alloy: 6061-T6, product: plate}
    size: 1/4 in
    around: {depth: 2.5 in, width: 2.5 in}
    thickness: 3/16 in
    axial: $P1.P_max
    moment_x: $P1.M_x_base
    shear: $P1.V_max
