# The worked examples of the AISI Light Gage Cold-Formed Steel Design Manual, 1956, Part III.
# Where the manual asks for a section, a load or a spacing, `lightest` or `greatest` finds it.
# The posts of Example 9 and the bearings of Example 14 are given a load just under the answer.
# `bearing: none` stands where the book does not check the web at the supports.
format: 1
project:
  name: AISI 1956 worked examples
  description: >-
    The sixteen examples of the 1956 design manual. That edition is superseded: it serves to assess
    existing construction, not to design new.
units: us

defaults:
  standard: aisi-1956
  material: Grade C
  self_weight: false

values:
  deck:                           # Examples 6 and 7
    shape: hat
    depth: 1.5 in
    width: 9 in
    flange: 0.5 in
    thickness: 0.06 in
    radius: 0.06 in
    corners: square
  post:                           # Example 9: a hat closed by a plate
    shape: built-up
    parts:
      - {shape: hat, depth: 2 in, width: 2 in, flange: 0.87 in, thickness: 0.06 in, radius: 3/32 in, at: [0 in, 0.048 in]}
      - {shape: plate, width: 3.62 in, thickness: 0.048 in}
    welds: [[0.435 in, 0.048 in], [3.185 in, 0.048 in]]
  stud: {shape: channel, depth: 6 in, flange: 2 in, thickness: 0.06 in, radius: 0.06 in, back_to_back: true}
  panel:                          # Example 14: a trough under a plate with interlocking edges
    shape: built-up
    parts:
      - shape: profile
        thickness: 0.06 in
        radius: 0 in
        corners: square
        at: [0 in, 5.75 in]
        heading: -90 deg
        path:
          - {flat: 0.4 in}
          - {bend: 180 deg, radius: 0.101 in}
          - {flat: 0.65 in}
          - {bend: -90 deg}
          - {flat: 11.778 in}
          - {bend: -90 deg}
          - {flat: 0.562 in}
      - shape: hat
        depth: 6 in
        width: 8.15 in
        flange: 1.075 in
        thickness: 0.075 in
        radius: 0.075 in
        corners: square
        turn: 180 deg
        at: [1.055 in, 0 in]
    welds: [[1.63 in, 6 in], [10.63 in, 6 in]]

calculations:
  - id: EX1
    title: Example 1, I beam with stiffened flanges
    type: beam
    section: lightest double-lipped-channel
    span: 12 ft
    bracing: continuous
    bearing: none
    loads:
      - {case: D, line: 40 plf, note: beam included}
      - {case: L, line: 120 plf}
    deflection: {live: L/360, total: none}

  - id: EX2
    title: Example 2, I beam with unstiffened flanges
    type: beam
    section: lightest double-channel
    span: 12 ft
    bracing: continuous
    bearing: none
    loads:
      - {case: D, line: 40 plf, note: beam included}
      - {case: L, line: 120 plf}
    deflection: {live: L/360, total: none}

  - id: EX3
    title: Example 3, two angles with their joined legs up
    type: beam
    section: lightest double-angle
    span: 6 ft
    bracing: continuous
    bearing: none
    self_weight: true
    loads:
      - {case: L, line: 120 plf}
    deflection: {live: L/240, total: none}

  - id: EX3-down
    title: Example 3, two angles with their joined legs down
    type: beam
    section: {shape: angle, depth: 3.055 in, flange: 3.055 in, thickness: 12 ga, radius: 3/16 in, back_to_back: true, turn: 180 deg}
    span: 6 ft
    bracing: continuous
    bearing: none
    self_weight: true
    loads:
      - {case: L, line: 120 plf}
    deflection: {live: L/240, total: none}

  - id: EX4
    title: Example 4, hat with its closed flange in compression
    type: beam
    section: lightest hat
    span: 12 ft
    bracing: continuous
    bearing: none
    loads:
      - {case: D, line: 40 plf, note: beam included}
      - {case: L, line: 400 plf}
    deflection: {live: L/240, total: none}

  - id: EX4-down
    title: Example 4, hat with its closed flange in tension
    type: beam
    section: {shape: hat, depth: 8 in, width: 12 in, flange: 1.55 in, thickness: 12 ga, radius: 3/16 in, turn: 180 deg}
    span: 12 ft
    bracing: continuous
    bearing: none
    loads:
      - {case: D, line: 40 plf, note: beam included}
      - {case: L, line: 400 plf}
    deflection: {live: L/240, total: none}

  - id: EX5-lightest
    title: Example 5, the lightest zee
    type: beam
    notes: The manual lists this among the zees that are strong enough, and goes on with a heavier one.
    detail: concise
    material: {Fy: 50 ksi, fb: 27000 psi}
    section: lightest lipped-zee
    span: 16 ft
    bracing: [4 ft, 8 ft, 12 ft]
    bearing: 1 in
    self_weight: true
    loads:
      - {case: L, point: 1500 lb, at: 8 ft}
    deflection: none

  - id: EX5
    title: Example 5, the manual's zee with its web and the greatest spacing of its braces
    type: beam
    material: {Fy: 50 ksi, fb: 27000 psi}
    section: lipped-zee 7x2.75x12ga
    span: 16 ft
    greatest: brace spacing
    bearing: 1 in
    self_weight: true
    loads:
      - {case: L, point: 1500 lb, at: 8 ft}
    deflection: none

  - id: EX5-braces
    title: Example 5, braces of the zee beam
    type: beam-bracing
    material: {Fy: 50 ksi}
    section: lipped-zee 7x2.75x12ga
    span: 16 ft
    braces: 3
    loads:
      - {point: 1500 lb, at: 8 ft}
      - {line: 4.86 plf}

  - id: EX6
    title: Example 6, resisting moment of a roof deck
    type: section
    section: $deck

  - id: EX7
    title: Example 7, stiffness of that deck at its resisting moment
    type: beam
    section: $deck
    span: 4 ft
    bracing: continuous
    bearing: none
    loads:
      - {case: L, line: 107 plf}
    deflection: none

  - id: EX8-lightest
    title: Example 8, the lightest column of two lipped channels
    type: member
    notes: The manual asks only for a suitable section, and stops at its first trial, which is heavier.
    section: lightest double-lipped-channel
    length: 12'-6"
    forces: {compression: 30000 lb}

  - id: EX8
    title: Example 8, the greatest load on the manual's column
    type: member
    section: double-lipped-channel 7x5.5x10ga
    length: 12'-6"
    greatest: compression

  - id: EX9a-I
    title: Example 9a, built-up post of Grade C, 10 ft
    type: member
    section: $post
    length: 10 ft
    forces: {compression: 3200 lb}

  - id: EX9a-II
    title: Example 9a, built-up post of Grade C, 6 ft
    type: member
    section: $post
    length: 6 ft
    forces: {compression: 6900 lb}

  - id: EX9b-I
    title: Example 9b, built-up post of Grade A, 10 ft
    type: member
    material: Grade A
    section: $post
    length: 10 ft
    forces: {compression: 3200 lb}

  - id: EX9b-II
    title: Example 9b, built-up post of Grade A, 6 ft
    type: member
    material: Grade A
    section: $post
    length: 6 ft
    forces: {compression: 5600 lb}

  - id: EX9c-I
    title: Example 9c, built-up post of 50 ksi steel, 10 ft
    type: member
    material: {Fy: 50 ksi}
    section: $post
    length: 10 ft
    forces: {compression: 3200 lb}

  - id: EX9c-II
    title: Example 9c, built-up post of 50 ksi steel, 6 ft
    type: member
    notes: The manual's 9,950 lb is a slip of arithmetic; its formula gives 8,870 lb.
    material: {Fy: 50 ksi}
    section: $post
    length: 6 ft
    forces: {compression: 8800 lb}

  - id: EX10
    title: Example 10, column in compression and bending
    type: member
    section: lightest double-channel
    length: 8'-4"
    unbraced: {y: 0 ft, flange: 0 ft}
    forces: {compression: 10000 lb, moment_x: 25000 in-lb}

  - id: EX11-load
    title: Example 11, the greatest load on a wall stud
    type: member
    material: {Fy: 40 ksi}
    section: $stud
    length: 15 ft
    unbraced: {y: 0 ft}
    greatest: compression

  - id: EX11
    title: Example 11, the greatest spacing of the sheathing's attachments
    type: wall-stud
    notes: >-
      The manual rounds its 29.2 in up to 30 in; here the spacing is rounded down.
      The manual gives no attachment strength; 120 lb is assumed.
    material: {Fy: 40 ksi}
    section: $stud
    length: 15 ft
    compression: $EX11-load.greatest
    k: 1000 lb/in
    strength: 120 lb
    greatest: {of: spacing, step: 1/4 in}

  - id: EX12a
    title: Example 12a, section modulus in Grade A
    type: section
    material: Grade A
    section: double-lipped-channel 7x5.5x16ga

  - id: EX12b
    title: Example 12b, form factor in 40 ksi steel
    type: section
    material: {Fy: 40 ksi}
    section: lipped-zee 9x3.25x14ga

  - id: EX13
    title: Example 13, channel by the linear method
    type: section
    section: {shape: channel, depth: 6 in, flange: 1.486 in, thickness: 0.105 in, radius: 3/16 in}

  - id: EX14
    title: Example 14, properties of a built-up panel
    type: section
    section: $panel

  - id: EX14-end
    title: Example 14, end reaction on 3 in of bearing
    type: member
    section: $panel
    length: 20 ft
    forces: {}
    bearing: {force: 2150 lb, length: 3 in}

  - id: EX14-interior
    title: Example 14, interior reaction on 3 in of bearing
    type: member
    section: $panel
    length: 20 ft
    forces: {}
    bearing: {force: 3650 lb, length: 3 in, distance: 10 ft}

  - id: EX14-welds
    title: Example 14, welds between the plate and the channel
    type: connector-spacing
    notes: The shear is the panel's allowable end reaction.
    material: Grade C
    thickness: 0.060 in
    base_thickness: 0.075 in
    spacing: 2 5/8 in
    rows: 2
    shear: 2190 lb
    inertia: 13.417 in4
    first_moment: 1.401 in3

  - id: EX15
    title: Example 15, lipped channel by the linear method
    type: section
    section: {shape: lipped-channel, depth: 7 in, flange: 2.75 in, lip: 0.7 in, thickness: 0.075 in, radius: 3/32 in}

  - id: EX16
    title: Example 16, wall siding with circular elements
    type: section
    material: {Fy: 30 ksi}
    section:
      shape: profile
      thickness: 0.024 in
      radius: 0.113 in
      repeats: true
      path:
        - {flat: 6.302 in}
        - {bend: -76.73 deg}
        - {flat: 1.047 in}
        - {bend: 153.46 deg, radius: 0.488 in}
        - {flat: 1.047 in}
        - {bend: -76.73 deg}
