# The entrance canopy to the current standards. It is 12 ft deep, with frames at 10 ft, and stands
# against a one-story building. Sheeting spans onto purlins, which rest on beams, which rest on
# posts that are welded to their base plates.
format: 1
project:
  name: Entrance canopy
  number: 26-042
  description: >-
    A typical interior frame under dead load, roof live load, snow and wind. The building's eave is
    level with the canopy, so no drift forms. The posts are cantilevers that resist the wind on the
    fascia. Base plates, anchors and footings are designed separately.
units: {system: us, show: {force: lb, moment: lb-ft, line_load: plf}}

site:
  standard: asce-7-22
  risk_category: II
  snow: {ground: 40 psf, winter_wind: 0.45}
  wind: {speed: 107 mph, exposure: C}

defaults:
  standard: adm-2020
  method: asd
  material: {alloy: 6061-T6, product: extrusion}

values:
  bay: 10 ft
  spacing: 4 ft
  dead: 2 psf
  post: 9 ft

calculations:
  - {id: LR, title: Roof live load, type: live, occupancy: roof}
  - {id: SN, title: Snow, type: snow, C_e: 1, C_t: 1.2, shape: monoslope, eave_to_ridge: 12 ft}

  - id: CW
    title: Wind on the canopy
    type: cladding
    height: 10 ft
    plan: [60 ft, 40 ft]
    enclosure: enclosed
    surface: canopy
    canopy_height: 10 ft

  - id: FW
    title: Wind on the fascia
    type: cladding
    height: 10 ft
    plan: [60 ft, 40 ft]
    enclosure: enclosed
    surface: wall
    zone: 5
    area: 10 ft2

  - id: S1
    title: Roof sheeting, one 6 in rib
    notes: >-
      The concentrated roof live load of 300 lb is spread over a 2.5 ft square, which is 48 psf.
      It is worse here than the uniform 20 psf.
    type: beam
    material: {alloy: 3004-H34, product: sheet}
    section:
      shape: profile
      repeats: true
      thickness: 0.032 in
      radius: 1/16 in
      points:
        - [0 in, 0 in]
        - [1.5 in, 0 in]
        - [2.25 in, 1.25 in]
        - [3.75 in, 1.25 in]
        - [4.5 in, 0 in]
        - [6 in, 0 in]
    span: $spacing
    bracing: none                   # a wide sheet cannot buckle sideways
    bearing: 2 in
    loads:
      - {case: Lr, area: 48 psf, width: 6 in, start: 9 in, end: 39 in, note: worker}
      - {load: SN, width: 6 in}
      - {load: CW, width: 6 in}
    deflection: {live: L/120, total: L/120}

  - id: P1
    title: Purlin
    type: beam
    material: {alloy: 6063-T6, product: extrusion}
    section: lightest CS
    load_height: top
    span: $bay
    bracing: continuous             # the sheeting holds the top flange; uplift compresses the bottom
    bearing: 2 in
    loads:
      - {case: D, area: $dead, width: $spacing}
      - {load: LR, width: $spacing}
      - {load: SN, width: $spacing}
      - {load: CW, width: $spacing}
    deflection: {live: L/180, total: L/120}

  - id: B1
    title: Roof beam
    type: beam
    section: lightest I
    span: 12 ft
    bracing: {top: [4 ft, 8 ft]}
    load_height: top
    bearing: 3 in
    loads:
      - {reaction: P1.left, count: 2, at: [4 ft, 8 ft], bearing: 2 in}
    deflection: {live: L/180, total: L/120}

  - id: C1
    title: Post, welded to its base
    type: column
    material: {alloy: 6061-T6, product: extrusion, filler: 5356}
    section: RT 5x5x3/16
    welded: ends
    length: $post
    supports: cantilever
    bearing: none
    loads:
      - {reaction: B1.left}
      - {reaction: P1.left, note: edge purlins}
      - {case: W, area: $FW.p_out, width: $bay, start: 8 ft, note: wind on the fascia}
    deflection: {wind: L/120}

  - {id: T1, title: The post's section, type: section, section: RT 5x5x3/16}

  - id: M1
    title: Second-order moment at the base
    notes: The greatest moment is taken with the greatest compression, on the safe side.
    type: sheet
    steps:
      - {given: M = $C1.M_x_base, note: First-order moment}
      - {given: P = $C1.P_max, note: Compression}
      - {given: L = $post, note: Length}
      - {given: I = $T1.I_x, note: Inertia}
      - {given: E = 10100 ksi, note: Modulus of elasticity}
      - {let: P_e = pi**2 * 0.8 * E * I / (2.1 * L)**2, note: Buckling load, clause: ADM 2020 C.2}
      - {let: M_r = (M + P * L / 500) / (1 - 1.6 * P / P_e), note: With the lean, clause: ADM 2020 C.2}

  - id: W1
    title: Post to base plate
    type: fillet-weld
    material: {alloy: 6061-T6, product: extrusion, filler: 5356}
    other: {alloy: 6061-T6, product: plate}
    size: 3/16 in
    around: {depth: 5 in, width: 5 in}
    thickness: 3/16 in
    axial: $C1.P_max
    moment_x: $M1.M_r
    shear: $C1.V_max
