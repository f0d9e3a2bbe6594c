# Worked examples of the Aluminum Design Manual 2020, Part VII. The Manual mostly asks for a
# strength; here each member is given a force a little below it.
format: 1
project:
  name: Aluminum Design Manual examples
  description: >-
    Members and joints from Part VII of the Aluminum Design Manual 2020 (The Aluminum Association),
    by allowable strength design. The numbers of the calculations are those of the examples.
units: {system: us, show: {moment: kip-in, span: in}}

defaults:
  standard: adm-2020
  method: asd
  material: {alloy: 6061-T6, product: extrusion}

calculations:
  - id: E4
    title: Square tube in bending
    type: member
    material: {alloy: 6063-T6, product: extrusion}
    section: RT 3x3x0.095
    length: 40 in
    forces: {moment_x: 16 kip-in, shear: 0.8 kip}

  - id: E4A
    title: Its webs at a support
    type: member
    material: {alloy: 6063-T6, product: extrusion}
    section: RT 3x3x0.095
    length: 40 in
    forces: {}
    bearing: {force: 0.8 kip, length: 0.1 in}

  - id: E5
    title: Pipe post, welded at its base
    type: member
    section: Pipe 2-1/2 Sch 40
    welded: ends
    length: 42 in
    K: 2.1
    forces: {moment_x: 12 kip-in, shear: 0.286 kip}

  - id: E7
    title: Rivet in sheet
    type: riveted-joint
    material: {alloy: 5052-H36, product: sheet}
    rivet: {alloy: 2117-T4, diameter: 3/16 in, hole: 0.191 in}
    part: {thickness: 0.063 in, edge: 0.375 in}
    base: {thickness: 0.063 in, edge: 0.375 in}
    shear: 0.3 kip

  - id: E8
    title: Pin
    notes: The pin is the example's. The parts and the force are not.
    type: pinned-joint
    material: {alloy: 6063-T5, product: extrusion}
    pin: {diameter: 7/16 in, material: {alloy: 6061-T6, product: rolled-bar}}
    planes: 1
    part: {thickness: 0.125 in, edge: 1 in}
    base: {thickness: 0.25 in, edge: 1 in}
    shear: 0.8 kip

  - id: E9
    title: I-beam as a column, braced about its weak axis
    type: member
    section: I 8x6.18
    length: 96 in
    unbraced: {y: 0 in, z: 96 in}
    K: {z: 0.5}
    forces: {compression: 90 kip}

  - id: E11
    title: The same column, with a weld at midheight
    type: member
    section: I 8x6.18
    welded: span
    length: 96 in
    unbraced: {y: 0 in, z: 96 in}
    K: {z: 0.5}
    forces: {compression: 42 kip}

  - id: E12
    title: Thin square tube as a column
    type: member
    material: {alloy: 3003-H14, product: sheet}
    section: {shape: tube, depth: 4 in, width: 4 in, thickness: 0.063 in}
    length: 48 in
    forces: {compression: 5.5 kip}

  - id: E14
    title: Round tube as a column
    type: member
    section: OD 6x0.188
    length: 18 in
    forces: {compression: 70 kip}

  - id: E15
    title: I-beam in bending
    type: member
    section: I 5x3.70
    length: 48 in
    forces: {moment_x: 90 kip-in, shear: 3.75 kip}

  - id: E18
    title: Pipe in bending
    type: member
    section: Pipe 6 Sch 40
    length: 120 in
    forces: {moment_x: 210 kip-in}

  - id: E19
    title: Bar in bending
    type: member
    material: {alloy: 5052-H34, product: plate}
    section: {shape: bar, depth: 1.5 in, width: 0.5 in}
    length: 36 in
    Cb: 1.41
    forces: {moment_x: 2.25 kip-in}

  - id: E20
    title: Rectangular tube in bending
    type: member
    material: {alloy: 6063-T5, product: extrusion}
    section: RT 4x2x3/16
    local_buckling: limiting
    length: 144 in
    forces: {moment_x: 20 kip-in, shear: 0.6 kip}

  - id: E23
    title: Channel with its tips compressed
    type: member
    material: {alloy: 6063-T6, product: extrusion}
    section: {shape: channel, depth: 2.5 in, flange: 2 in, thickness: 0.125 in, turn: 90 deg}
    length: 48 in
    forces: {moment_x: 3.7 kip-in}

  - id: E26
    title: Braced I-beam
    type: member
    section: I 8x6.18
    length: 120 in
    unbraced: {flange: 0 in}
    forces: {moment_x: 300 kip-in, shear: 10 kip}

  - id: E27
    title: Fillet welds on a plate
    type: fillet-weld
    material: {alloy: 6061-T6, product: plate, filler: 4043}
    size: 3/8 in
    length: [4 in, 6 in, 6 in]
    across: 4 in
    thickness: 0.5 in
    shear: 26 kip

  - id: E30
    title: Tapping screw
    type: screwed-joint
    material: {alloy: 3003-H16, product: sheet}
    screw: {size: 1/4-20, alloy: 7075-T73, head: 5/8 in, hole: 9/32 in}
    part: {thickness: 0.06 in, edge: 0.5 in}
    base: {thickness: 0.06 in, edge: 0.5 in, material: {alloy: 5052-H32, product: sheet}}
    shear: 0.1 kip
    tension: 0.05 kip
