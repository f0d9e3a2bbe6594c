# Connections of a small steel building, and then those of the AISC Design Examples v16.0.
format: 1
project: {name: Steel connections, number: 26-031}
defaults: {standard: aisc-360-22, method: lrfd, material: A992, detail: concise}

calculations:
  # Each connection here names its member, and is left to be designed.
  - id: B1
    chapter: A floor bay
    title: Floor beam
    type: beam
    section: lightest W
    span: 28 ft
    bracing: continuous
    detail: summary
    loads:
      - {case: D, area: 60 psf, width: 8 ft}
      - {case: L, area: 80 psf, width: 8 ft}
  - id: G1
    chapter: A floor bay
    title: Girder
    type: beam
    section: lightest W
    span: 24 ft
    bracing: [8 ft, 16 ft]
    detail: summary
    loads:
      - {reaction: B1.right, count: 2, at: [8 ft, 16 ft]}
  - id: C1
    chapter: A floor bay
    title: Column
    type: column
    section: W10x33
    length: 14 ft
    detail: summary
    loads:
      - {reaction: G1.right, count: 2}
      - {reaction: B1.right, count: 2}
      - {case: W, point: -95 kip, note: Overturning}
  - {id: J1, chapter: A floor bay, title: Beam to girder, type: single-plate, reaction: B1.right, support: G1}
  - {id: J2, chapter: A floor bay, title: Girder to column, type: double-angle, reaction: G1.right, support: C1}
  - id: BP1
    chapter: A floor bay
    title: Column base
    type: base-plate
    reaction: C1.base
    f_c: 4 ksi
    pier: {length: 48 in, width: 48 in}
    anchors: {diameter: 3/4 in, embedment: 12 in}
  - id: BR1
    chapter: A floor bay
    title: Brace
    type: member
    section: HSS4x4x1/4
    material: A500 Gr. C
    length: 14 ft
    detail: summary
    forces: {tension: 60 kip, compression: 45 kip}
  - id: J3
    chapter: A floor bay
    title: Brace to gusset
    type: gusset
    member: BR1
    welds: {size: 3/16 in}
    plate: {free_length: 6 in}
    edge: {length: 16 in, angle: 45 deg, weld: 1/4 in}

  - id: II.A-4
    chapter: AISC Design Examples
    title: All-bolted double angles in a coped beam
    type: double-angle
    section: W18x50
    forces: {shear: 60 kip}
    bolts: {rows: 3}
    angles: {thickness: 1/4 in, material: A572 Gr. 50, a: 2-1/8 in}
    cope: {length: 4 in, top: 2 in}
    support: {thickness: 0.4 in, material: A992, both_sides: false}
  - id: II.A-17A
    chapter: AISC Design Examples
    title: Conventional single plate
    type: single-plate
    section: W16x50
    forces: {shear: 49.6 kip}
    bolts: {rows: 4}
    plate: {thickness: 1/4 in, material: A572 Gr. 50}
    support: {section: W14x90, material: A992, part: flange}
  - id: II.A-24
    chapter: AISC Design Examples
    title: Eccentric bolt group
    type: bolt-group
    bolts: {rows: 6, columns: 2, pitch: 3 in, gauge: 5-1/2 in, diameter: 7/8 in, grade: A325}
    force: {shear: 80 kip, eccentricity: 16 in}
  - id: II.A-26
    chapter: AISC Design Examples
    title: Eccentric weld group
    type: weld-group
    welds: {shape: C, length: 10 in, width: 5 in, size: 3/8 in}
    force: {shear: 80 kip, eccentricity: 8.75 in}
  - id: II.C-3
    chapter: AISC Design Examples
    title: Wide-flange brace between two gussets
    type: gusset
    section: W14x61
    forces: {tension: 300 kip}
    bolts: {rows: 5, columns: 2, gauge: 5-1/2 in, diameter: 1 in, end: 2 in, slip: A}
    plate: {thickness: 3/8 in, material: A572 Gr. 50}
  - id: J.6
    chapter: AISC Design Examples
    title: Base plate in compression
    type: base-plate
    section: W12x96
    forces: {compression: 690 kip}
    f_c: 3 ksi
    plate: {length: 22 in, width: 22 in, material: A572 Gr. 50}
    pier: {length: 24 in, width: 24 in}
  - id: DG1
    chapter: AISC Design Examples
    title: Base plate with a large moment, after Design Guide 1 example 4.7-11
    type: base-plate
    section: W12x87
    forces: {compression: 376 kip, moment_x: 3600 kip-in}
    f_c: 4 ksi
    plate: {length: 24 in, width: 22 in, material: A572 Gr. 50}
    pier: {length: 24 in, width: 22 in}
    anchors: {diameter: 1-1/2 in, embedment: 18 in, spacing: [18.5 in, 10 in], reinforcement: 72 kip}
