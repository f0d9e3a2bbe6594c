# A load-bearing wall with a window, from the site's snow and wind to the screws.
format: 1
project:
  name: Load-bearing stud wall
  description: >-
    The long wall of a one-story building, 60 ft by 20 ft and 12 ft high, with a window 6 ft wide.
    Each roof joist stands on a stud. Shear walls and the roof diaphragm are designed elsewhere.
units: us
package: {detail: concise}

site:
  standard: asce-7-22
  risk_category: II
  snow: {ground: 40 psf, winter_wind: 0.45}
  wind: {speed: 107 mph, exposure: C}

defaults:
  standard: aisi-s100-16
  method: asd
  material: ST50H
  height: 12 ft
  plan: [60 ft, 20 ft]
  enclosure: enclosed
  screw: No. 12
  strength: {shear: 2.0 kip}      # Of the screws, to be confirmed by their maker

values:
  spacing: 24 in
  bridging: {y: 4 ft, flange: 4 ft}
  sway: {wind: L/360, wind_factor: 0.42}

calculations:
  - {id: SN, title: Roof snow, chapter: Loads, type: snow, C_e: 1, C_t: 1.2, eave_to_ridge: 20 ft, shape: monoslope}
  - {id: WR, title: Wind on the roof, chapter: Loads, type: cladding, surface: roof}
  - {id: WW, title: Wind on the wall, chapter: Loads, type: cladding, surface: wall}

  - id: J1
    title: Roof joist
    chapter: Framing
    type: beam
    section: lightest 1000S
    span: 20 ft
    bracing: {top: continuous, bottom: [5 ft, 10 ft, 15 ft]}
    bearing: none                 # Through web stiffeners
    loads:
      - {case: D, area: 15 psf, width: $spacing}
      - {case: Lr, area: 20 psf, width: $spacing}
      - {load: SN, width: $spacing}
      - {load: WR, zone: 2, width: $spacing}
    deflection: roof-nonplaster

  - id: S1
    title: Typical stud, in the corner zone
    chapter: Framing
    type: column
    detail: full
    section: 600S162-54
    length: 12 ft
    unbraced: $bridging
    fastened: true
    bearing: 1 in                 # On the track's flange
    loads:
      - {reaction: J1.left}
      - {case: D, axial: 240 lb, note: wall at 10 psf}
      - {load: WW, zone: 5, width: $spacing}
    deflection: $sway

  - id: H1
    title: Header over the window
    chapter: Opening
    type: beam
    section: 600S162-54 boxed
    punchouts: false
    span: 6 ft
    bracing: none
    bearing: none                 # Through clips at the jambs
    loads:
      - {reaction: J1.left, at: [1 ft, 3 ft, 5 ft], bearing: none}
      - {case: D, line: 40 plf, note: wall above}

  - id: T1
    title: Head and sill tracks, under wind
    chapter: Opening
    type: beam
    notes: Each takes half of the window and half of the wall beyond it, which is at most 4.5 ft.
    section: 600T125-54
    span: 6 ft
    bracing: [1 ft, 3 ft, 5 ft]   # The cripple studs
    bearing: none
    self_weight: false
    loads:
      - {load: WW, zone: 4, width: 4.5 ft}
    deflection: $sway

  - id: K1
    title: Jamb
    chapter: Opening
    type: column
    notes: >-
      The tracks bring the wind from the opening. It is spread over the height, as half of the
      opening and half of a stud space.
    section: 600S162-54 back-to-back
    length: 12 ft
    unbraced: {y: 6 ft, flange: 6 ft}
    bearing: none                 # Through clips
    loads:
      - {reaction: H1.left, eccentricity: {y: 1.625 in}}
      - {reaction: J1.left}
      - {case: D, axial: 480 lb, note: wall at 10 psf}
      - {load: WW, zone: 4, width: 4 ft}
    deflection: $sway

  - id: C1
    title: Stud to track, under the roof's uplift
    chapter: Screws
    type: screwed-joint
    notes: There is a screw in each flange. One alone takes the joist's whole uplift.
    parts:
      - {name: track, thickness: 0.0566 in}
      - {name: stud, thickness: 0.0566 in}
    end_distance: 0.6 in
    edge_distance: 0.75 in
    shear: $J1.R_min

  - id: C2
    title: Header to its clips
    chapter: Screws
    type: screwed-joint
    notes: The same again joins the clips to the jamb.
    parts:
      - {name: clip, thickness: 0.0713 in}
      - {name: header, thickness: 0.0566 in}
    along: 3
    pitch: 1.5 in
    across: 2
    gauge: 1 in
    end_distance: 1 in
    edge_distance: 0.5 in
    shear: $H1.R_max

  - id: C3
    title: Head and sill tracks to the jamb
    chapter: Screws
    type: screwed-joint
    parts:
      - {name: clip, thickness: 0.0566 in}
      - {name: track, thickness: 0.0566 in}
    along: 2
    pitch: 3 in
    end_distance: 1 in
    edge_distance: 0.75 in
    shear: $T1.V_max

  - id: C4
    title: Jamb to its clips, under wind
    chapter: Screws
    type: screwed-joint
    parts:
      - {name: clip, thickness: 0.0713 in}
      - {name: jamb, thickness: 0.0566 in}
    along: 3
    pitch: 1.5 in
    end_distance: 1 in
    edge_distance: 0.75 in
    shear: $K1.V_max

  - id: TH
    title: Wall heights for studs that carry no roof
    chapter: Table
    type: column
    notes: The pressures are at strength level, as the site gives them.
    section: 600S162-54
    unbraced: $bridging
    fastened: true
    bearing: 1 in
    loads:
      - {case: W, area: 30 psf, width: 16 in}
    deflection: $sway
    greatest:
      of: height
      rows: {section: [362S162-54, 600S162-54], spacing: [16 in, 24 in]}
      columns: {wind load: [20 psf, 30 psf]}
