# A curtain wall's vertical mullion, drawn in mullion.dxf with the glass at the top. Reading the
# drawing needs an extra: pip install 'calcdoc[dxf]'.
format: 1
project:
  name: Curtain wall mullion
  number: 26-058
  description: >-
    A custom extrusion that spans 12 ft between floors at 5 ft centers, in the corner zone of the
    wall. It hangs from its head. The transoms, glass and anchors to the slab are designed separately.
units: {system: us, show: {force: lb, moment: lb-ft, line_load: plf}}

site:
  standard: asce-7-22
  risk_category: II
  wind: {speed: 107 mph, exposure: C}

defaults:
  standard: adm-2020
  method: asd
  material: {alloy: 6063-T6, product: extrusion}

values:
  story: 12 ft
  spacing: 5 ft

calculations:
  - id: CW
    title: Wind on the wall
    type: cladding
    height: 30 ft
    plan: [120 ft, 90 ft]
    enclosure: enclosed
    surface: wall
    zone: 5
    span: $story
    width: $spacing

  - id: M1
    title: Mullion
    type: column
    section:
      dxf: mullion.dxf
      elements:                     # two points in each wall, as the drawing's x and y
        - {name: side wall, from: [1.2, 0.5], to: [1.2, 4.5]}
        - {name: side wall, from: [-1.2, 0.5], to: [-1.2, 4.5]}
        - {name: back wall, from: [-0.9, 0.08], to: [0.9, 0.08]}
        - {name: front wall, from: [-0.9, 4.92], to: [0.9, 4.92]}
        - {name: tongue, from: [0.18, 5.45], to: [0.18, 5.8]}
        - {name: tongue, from: [-0.18, 5.45], to: [-0.18, 5.8]}
    length: $story
    hanger: true
    bearing: none                   # the ends are screwed to clips
    loads:
      - {case: D, area: 8 psf, tributary: 60 ft2, eccentricity: 3 in, note: glass and transoms}
      - {load: CW, width: $spacing}
    deflection: {wind: L/175}       # under the whole pressure; wind_factor: 0.42 would lower it

  - id: J1
    title: Mullion to its anchor clips
    notes: Three screws through each side wall, for the wind's reaction and all the weight together.
    type: screwed-joint
    screw: {size: 1/4-20, alloy: 7075-T73}
    count: 6
    spacing: 1 in
    part: {thickness: 0.1 in, edge: 1 in}
    base: {thickness: 1/4 in, edge: 1 in, material: {alloy: 6061-T6, product: extrusion}}
    shear: $R1.R

  - id: R1
    title: Resultant at the head
    type: sheet
    steps:
      - {given: V = $M1.V_max, note: Wind}
      - {given: T = $M1.T_max, note: Weight}
      - {let: R = sqrt(V**2 + T**2), note: Resultant, clause: statics}
