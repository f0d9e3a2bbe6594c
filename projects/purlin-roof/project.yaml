# A line of lapped Z purlins on a metal building, from the site's snow and wind to the bolts.
format: 1
project:
  name: Purlin roof
  description: >-
    An unheated storage building, 100 ft by 60 ft, with frames at 25 ft and a roof at 1/2:12 of
    through-fastened panels. The purlins are continuous over four bays, and lapped at the frames.
units: us

site:
  standard: asce-7-22
  risk_category: II
  snow: {ground: 30 psf, winter_wind: 0.45}
  wind: {speed: 125 mph, exposure: C}

defaults: {standard: aisi-s100-16, method: asd, material: Grade 55}

values:
  spacing: 5 ft
  purlin: 0.085 in                # Its thickness

calculations:
  - id: SN
    title: Roof snow
    chapter: Loads
    type: snow
    C_e: 1
    C_t: 1.2
    slope: 0.5:12
    eave_to_ridge: 30 ft

  - id: WR
    title: Wind on the roof
    chapter: Loads
    type: cladding
    surface: roof
    height: 16 ft
    plan: [100 ft, 60 ft]
    slope: 0.5:12
    enclosure: enclosed

  - id: WF
    title: Wind on one screw's area of panel, at a corner
    chapter: Loads
    type: cladding
    surface: roof
    height: 16 ft
    plan: [100 ft, 60 ft]
    slope: 0.5:12
    enclosure: enclosed
    zone: 3
    area: 5 ft2

  - id: LR
    title: Roof live load
    chapter: Loads
    type: live
    occupancy: roof
    slope: 0.5:12

  - id: P1
    title: Typical purlin
    chapter: Purlins
    notes: Uplift governs its strength, and snow its deflection.
    type: beam
    section: 10ZS2.75x085
    spans: [25 ft, 25 ft, 25 ft, 25 ft]
    laps: 3 ft
    through_fastened: true
    bracing: {top: continuous, bottom: [17 ft, 33 ft, 42 ft, 58 ft, 67 ft, 83 ft]}
    bearing: none                 # The webs are bolted to clips
    loads:
      - {case: D, area: 3 psf, width: $spacing, note: panels and lights}
      - {load: LR, width: $spacing}
      - {load: SN, width: $spacing}
      - {load: WR, zone: 2, width: $spacing}
    deflection: {live: L/150, total: none}

  - id: F1
    title: Forces on the connections
    chapter: Connections
    type: sheet
    steps:
      - {given: p = $WF.p_out, note: Wind pressure}
      - {given: s = $spacing, note: Spacing of the purlins}
      - {given: a = 12 in, note: Spacing of the screws}
      - {let: T = 0.6 * abs(p) * s * a, unit: kip, note: Uplift on one screw, clause: ASCE 7-22 2.4.1}
      - {given: R_down = $P1.R_max, note: Greatest reaction}
      - {given: R_up = $P1.R_min, note: Least reaction}
      - {let: 'R = max(R_down, abs(R_up))', note: On the bolts at a frame}

  - id: B1
    title: Bolts at the end of a lap
    chapter: Connections
    type: bolted-joint
    parts:
      - {name: outer web, thickness: $purlin}
      - {name: inner web, thickness: $purlin}
    diameter: 1/2 in
    grade: A307
    along: 2
    pitch: 4 in
    end_distance: 3 in
    edge_distance: 1.5 in
    shear: $P1.P_lap

  - id: B2
    title: Bolts from the webs to the clip at a frame
    chapter: Connections
    type: bolted-joint
    notes: The whole reaction is taken on one web.
    parts:
      - {name: web, thickness: $purlin}
      - {name: clip, thickness: 3/16 in, material: {Fy: 36 ksi, Fu: 58 ksi}}
    diameter: 1/2 in
    grade: A307
    along: 2
    across: 2
    pitch: 4 in
    gauge: 3 in
    end_distance: 1.5 in
    edge_distance: 1 in
    shear: $F1.R

  - id: S1
    title: Screws from the panel to the purlin
    chapter: Connections
    type: screwed-joint
    parts:
      - {name: panel, thickness: 0.0239 in, material: Grade 50}
      - {name: flange, thickness: $purlin}
    screw: No. 12
    head: 0.415 in
    washer: {diameter: 5/8 in, thickness: 0.05 in}
    strength: {tension: 2.5 kip}
    tension: $F1.T
