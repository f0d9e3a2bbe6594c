# Sections and members of the AISI Cold-Formed Steel Design Manual (D100-17), then everyday framing.
# Where the manual asks what a member can carry, it is given a load a little under the answer.
format: 1
project:
  name: AISI S100 worked examples
  description: >-
    Cold-formed steel members by effective widths and by direct strength: examples of the AISI
    Design Manual, then a wall stud, a joist, a header and a purlin.
units: us

defaults:
  standard: aisi-s100-16
  method: asd
  material: ST50H

calculations:
  - id: I-8B
    title: C purlin by direct strength, fully braced
    type: section
    section: 9CS2.5x059
    material: Grade 55
    procedure: direct-strength

  - id: II-4A
    title: Track as a beam, braced at 36 in
    type: member
    section: 550T125-54
    material: ST33H
    length: 72 in
    unbraced: {flange: 36 in}
    Cb: 1.3
    forces: {moment_x: 10 kip-in}

  - id: II-5
    title: Distortional buckling of a sheathed joist
    type: member
    section: 800S200-54
    punchouts: false
    length: 10 ft
    unbraced: {flange: 0 ft}
    rotational_restraint: {top: 0.0957 kip}       # kip-in per radian, per inch
    forces: {moment_x: 38 kip-in}

  - id: II-10
    title: Shear and end crippling of a punched joist
    type: member
    section: 400S162-68
    punchouts: {clear: 8.25 in}
    fastened: true
    length: 4 ft
    forces: {shear: 1.2 kip}
    bearing: {force: 1.2 kip, length: 3 in}

  - id: III-3
    title: Stud in compression, by effective widths
    type: member
    section: 362S162-54
    punchouts: false
    length: 10 ft
    unbraced: {y: 5 ft}
    forces: {compression: 3.6 kip}

  - id: III-4
    title: Punched stud in compression, by direct strength
    type: member
    section: 550S162-33
    material: ST33H
    procedure: direct-strength
    length: 8 ft
    unbraced: {y: 4 ft}
    forces: {compression: 1.9 kip}

  - id: W1
    title: Load-bearing wall stud, bridged at 4 ft
    type: column
    section: lightest 600S
    length: 12 ft
    unbraced: {y: 4 ft, flange: 4 ft}     # bridging holds both flanges
    bearing: 1.25 in                      # the track's flange
    fastened: true
    loads:
      - {case: D, axial: 0.9 kip}
      - {case: S, axial: 1.6 kip}
      - {case: W, area: 32 psf, width: 16 in}
    deflection: {wind: L/240}

  - id: J1
    title: Floor joist
    type: beam
    section: lightest 800S
    span: 15 ft
    bracing: continuous
    bearing: 3.5 in
    fastened: true
    loads:
      - {case: D, area: 15 psf, width: 16 in}
      - {case: L, area: 40 psf, width: 16 in}
    deflection: {live: L/480, total: L/240}

  - id: H1
    title: Boxed header over a 6 ft opening
    type: beam
    section: 800S162-54 boxed
    punchouts: false
    connectors: 12 in
    span: 6 ft
    bracing: none
    bearing: none                         # clipped to the jamb studs
    loads:
      - {case: D, line: 400 plf}
      - {case: S, line: 600 plf}

  - id: P1
    title: Through-fastened Z purlin, snow and uplift
    type: beam
    section: lightest 8ZS
    material: Grade 55
    through_fastened: true
    span: 20 ft
    bracing: continuous
    bearing: none                         # bolted to cleats
    loads:
      - {case: D, area: 3 psf, width: 5 ft}
      - {case: S, area: 14 psf, width: 5 ft}
      - {case: W, area: -30 psf, width: 5 ft}
    deflection: {live: L/150, total: L/120}
