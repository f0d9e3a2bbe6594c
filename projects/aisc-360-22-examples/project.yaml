# Members from the AISC Design Examples, version 16.0, each under its example's number.
# The comment above each gives the published result.
format: 1
project:
  name: AISC 360-22 design examples
  description: >-
    Tension members, columns, beams, beam-columns and composite beams from the AISC Design
    Examples v16.0, checked by LRFD. Forces given to a member are factored.
units: us

defaults:
  standard: aisc-360-22
  method: lrfd
  material: A992

calculations:
  # 211 kip
  - id: D.1
    title: W shape in tension, bolted through its flanges
    type: member
    section: W8x21
    length: 25 ft
    net_area: 4.76 in2
    shear_lag: 0.908
    forces: {tension: 180 kip}

  # 140 kip in rupture, with U = 0.869
  - id: D.2
    title: Single angle in tension, bolted by one leg
    type: member
    section: L4x4x1/2
    material: A572 Gr. 50
    length: 19 ft
    ends: {connected: leg, bolts: {count: 4, lines: 1, diameter: 3/4 in}}
    forces: {tension: 120 kip}

  # 245 kip in rupture, with U = 0.860
  - id: D.3
    title: Tee in tension, welded by its flange
    type: member
    section: WT6x20
    length: 30 ft
    ends: {connected: flange, weld: {length: 16 in}}
    forces: {tension: 240 kip}

  # 248 kip in rupture, with U = 0.919
  - id: D.4
    title: Rectangular HSS in tension, slotted onto a gusset
    type: member
    section: HSS6x4x3/8
    material: A500 Gr. C
    length: 30 ft
    ends: {connected: slot, gusset: 1/2 in, weld: {length: 16 in}}
    forces: {tension: 224 kip}

  # U = 0.991
  - id: D.5
    title: Round HSS in tension, slotted onto a gusset
    type: member
    section: HSS6.000x0.500
    material: A500 Gr. C
    length: 30 ft
    ends: {connected: slot, gusset: 1/2 in, weld: {length: 16 in}}
    forces: {tension: 240 kip}

  # 927 kip
  - id: E.1D
    title: W shape column, braced about y at mid-height
    type: member
    section: W14x90
    length: 30 ft
    unbraced: {y: 15 ft}
    forces: {compression: 840 kip}

  # 157 kip
  - id: E.5
    title: Double angle in compression
    type: member
    section: 2L4x3-1/2x3/8x3/4LLBB
    material: A572 Gr. 50
    length: 8 ft
    connectors: {spacing: 32 in}
    forces: {compression: 120 kip}

  # 73.8 kip
  - id: E.6
    title: Double angle with slender legs
    type: member
    section: 2L5x3x1/4x3/4LLBB
    material: A572 Gr. 50
    length: 8 ft
    connectors: {spacing: 32 in}
    forces: {compression: 60 kip}

  # 128 kip
  - id: E.7
    title: Tee in compression
    type: member
    section: WT7x34
    length: 20 ft
    forces: {compression: 120 kip}

  # 177 kip
  - id: E.10
    title: HSS column with slender walls
    type: member
    section: HSS12x8x3/16
    material: A500 Gr. C
    length: 18 ft
    forces: {compression: 154 kip}

  # 52.3 kip
  - id: E.14A
    title: Single angle in compression, connected by its long leg
    type: member
    section: L5x3x1/2
    material: A572 Gr. 50
    length: 5 ft
    ends: {connected: long-leg, bolts: {count: 2, lines: 1, diameter: 3/4 in}}
    forces: {compression: 45 kip}

  # Cb = 1.01 in the middle third and 1.46 in the end thirds; 304 kip-ft with Cb rounded to 1.01
  - id: F.1-2B
    title: W shape beam, braced at third points
    type: beam
    section: W18x50
    span: 35 ft
    bracing: [11 ft 8 in, 23 ft 4 in]
    self_weight: false
    loads:
      - {case: D, line: 0.45 klf}
      - {case: L, line: 0.75 klf}
    deflection: {live: L/360, total: L/180}

  # 59.7 kip-ft
  - id: F.7B
    title: HSS beam with noncompact flanges
    type: beam
    section: HSS10x6x3/16
    material: A500 Gr. C
    span: 21 ft
    bracing: none
    self_weight: false
    loads:
      - {case: D, line: 0.15 klf}
      - {case: L, line: 0.4 klf}
    deflection: {live: L/240, total: L/180}

  # 45.4 kip-ft
  - id: F.8B
    title: HSS beam with slender flanges
    type: member
    section: HSS8x8x3/16
    material: A500 Gr. C
    length: 21 ft
    unbraced: {flange: 0 ft}
    forces: {moment_x: 41.3 kip-ft}

  # 7.32 kip·ft
  - id: F.10
    title: Tee in bending, with its stem in tension
    type: member
    section: WT5x6
    length: 6 ft
    unbraced: {flange: 0 ft}
    forces: {moment_x: 2.16 kip-ft}

  # 3.69 kip·ft
  - id: F.11A
    title: Single angle in bending, braced at its ends
    type: beam
    section: L4x4x1/4
    material: A572 Gr. 50
    span: 6 ft
    bracing: none
    self_weight: false
    loads: [{case: D, line: 0.05 klf}, {case: L, line: 0.15 klf}]

  # Lateral-torsional buckling at 66.3 kip·in, nominal
  - id: F.11B
    title: The same angle, braced at midspan
    type: beam
    section: L4x4x1/4
    material: A572 Gr. 50
    span: 6 ft
    bracing: [3 ft]
    self_weight: false
    loads: [{case: D, line: 0.05 klf}, {case: L, line: 0.15 klf}]

  # 0.292
  - id: F.11C
    title: The same angle, bent about both axes
    type: member
    section: L4x4x1/4
    material: A572 Gr. 50
    length: 6 ft
    Cb: 1.14
    forces: {moment_x: 0.945 kip-ft, moment_y: 0.54 kip-ft}

  # 70.4 kip·ft
  - id: F.12
    title: Rectangular bar in bending
    type: member
    section: {shape: bar, depth: 5 in, width: 3 in}
    material: A572 Gr. 50
    length: 12 ft
    unbraced: {flange: 6 ft}
    forces: {moment_x: 47.5 kip-ft}

  # 0.590 kip·ft
  - id: F.13
    title: Round bar in bending
    type: member
    section: {shape: rod, diameter: 1 in}
    material: A572 Gr. 50
    length: 2.5 ft
    forces: {moment_x: 0.325 kip-ft}

  # 7880 kip·ft and 440 kip. The forces are ours.
  - id: F.14
    title: Plate girder in bending
    type: member
    section:
      shape: welded-i
      web: {depth: 62 in, thickness: 1/2 in}
      flange: {width: 14 in, thickness: 2 in}
    material: A572 Gr. 50
    length: 50 ft
    unbraced: {flange: 12.5 ft}
    Cb: 1.25
    forces: {moment_x: 7000 kip-ft, shear: 400 kip}

  # 306 kip
  - id: G.1B
    title: W shape in shear
    type: member
    section: W24x62
    length: 20 ft
    forces: {shear: 290 kip}

  # 33.8 kip
  - id: G.3
    title: Angle in shear
    type: member
    section: L5x3x1/4
    material: A572 Gr. 50
    length: 5 ft
    forces: {shear: 21 kip}

  # 232 kip
  - id: G.5
    title: Round HSS in shear
    type: member
    section: HSS16.000x0.375
    material: A500 Gr. C
    length: 32 ft
    forces: {shear: 180 kip}

  # 217 kip in the end panel, and 185 kip in the next. The stiffeners' size is ours.
  - id: G.8B
    title: Plate girder in shear, with a tension field
    type: member
    section:
      shape: welded-i
      web: {depth: 33 in, thickness: 5/16 in}
      flange: {width: 16 in, thickness: 1.5 in}
    material: A572 Gr. 50
    length: 56 ft
    stiffeners: {spacing: 90 in, end_spacing: 42 in, width: 5 in, thickness: 3/8 in}
    forces: {shear: 184 kip}

  # 0.929
  - id: H.1B
    title: Beam-column with second-order forces
    type: member
    section: W14x99
    length: 14 ft
    forces: {compression: 400 kip, moment_x: 250 kip-ft, moment_y: 80 kip-ft}

  # 0.873
  - id: H.3
    title: Tension with bending about both axes
    type: member
    section: W14x82
    length: 30 ft
    Cb: 1.14
    forces: {tension: 174 kip, moment_x: 192 kip-ft, moment_y: 67.6 kip-ft}

  # B1 = 1.02 and 1.09; 0.979
  - id: H.4
    title: Beam-column with first-order forces
    type: member
    section: W10x33
    length: 14 ft
    Cb: 1.14
    second_order: B1
    forces: {compression: 30 kip, moment_x: 90 kip-ft, moment_y: 12 kip-ft}

  # 0.166
  - id: H.5C
    title: HSS in torsion and shear, at its support
    type: member
    section: HSS6x4x1/4
    material: A500 Gr. C
    length: 8 ft
    forces: {shear: 11 kip, torsion: 66.2 kip-in}

  # 769 kip·ft with a camber of 2 in
  - id: I.1
    title: Composite beam
    type: beam
    section: W21x50
    span: 45 ft
    bracing: continuous
    composite:
      slab: {thickness: 7.5 in, f_c: 4 ksi, deck: {height: 3 in}}
      ribs: across
      spacing: 10 ft
      studs: {count: 46}
    loads:
      - {case: D, area: 75 psf, width: 10 ft, note: slab and deck}
      - {case: D, area: 10 psf, width: 10 ft, superimposed: true}
      - {case: L, area: 100 psf, width: 10 ft}

  # 1280 kip·ft. The book has three studs in the middle third; four keep them within 36 in.
  - id: I.2
    title: Composite girder
    type: beam
    section: W24x76
    span: 30 ft
    bracing: continuous
    composite:
      slab: {thickness: 7.5 in, f_c: 4 ksi, deck: {height: 3 in}}
      ribs: along
      spacing: 45 ft
      studs: {count: [26, 4, 26]}
      construction: {bracing: [10 ft, 20 ft]}
    loads:
      - {reaction: I.1.right, count: 2, at: [10 ft, 20 ft]}

  # Not in the book: the bay of I.1 and I.2 as an office.
  - id: I.2V
    title: Walking vibration of that bay
    type: vibration
    beam: {of: I.1, span: 45 ft, spacing: 10 ft, continuous: true}
    girder: {of: I.2, span: 30 ft}
    slab: {thickness: 7.5 in, f_c: 4 ksi, deck: {height: 3 in}}
    weight: 87 psf
    width: 150 ft
    length: 135 ft
    damping: 0.03
