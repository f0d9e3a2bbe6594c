# Three stories, with moment frames along x and braced frames along y. Each frame takes its members
# and gravity loads from the floors, and half of each level's wind and earthquake.
format: 1
project: {name: Three-story frame, number: 26-045}
units: us
defaults: {standard: aisc-360-22, method: lrfd, material: A992}
site:
  standard: asce-7-22
  risk_category: II
  snow: {ground: 40 psf, winter_wind: 0.45}
  wind: {speed: 107 mph, exposure: C}
  seismic: {S_DS: 0.13, S_D1: 0.096, S_1: 0.06, T_L: 12 s}
values:
  grid: {x: {1: 0 ft, 2: 30 ft, 3: 60 ft, 4: 90 ft}, y: {A: 0 ft, B: 24 ft, C: 48 ft, D: 72 ft}}
  beams: {along: y, spacing: 10 ft}
  office: [{case: D, area: 70 psf}, {case: L, area: 65 psf}]

calculations:
  - {id: SN, type: snow, C_e: 1, C_t: 1.2, slope: 0 deg, eave_to_ridge: 45 ft}
  - id: WN
    type: wind
    plan: [90 ft, 72 ft]
    height: 40 ft
    slope: 0 deg
    enclosure: enclosed
    levels: [{name: L2, height: 14 ft}, {name: L3, height: 27 ft}, {name: Roof, height: 40 ft}]
  - id: EQ
    type: seismic
    system: steel-not-detailed
    levels:
      - {name: L2, height: 14 ft, weight: 620 kip}
      - {name: L3, height: 27 ft, weight: 620 kip}
      - {name: Roof, height: 40 ft, weight: 220 kip}

  - {id: Roof, type: floor, grid: $grid, beams: $beams, height: 13 ft,
     loads: [{case: D, area: 25 psf}, {load: SN}]}
  - {id: L3, type: floor, grid: $grid, beams: $beams, height: 13 ft, above: Roof, loads: $office}
  - {id: L2, type: floor, grid: $grid, beams: $beams, height: 14 ft, above: L3, loads: $office}

  - &moment
    id: MA
    title: Moment frame
    detail: concise
    type: frame
    floors: [L2, L3, Roof]
    line: A
    base: fixed
    share: 0.5
    groups:
      columns: {section: lightest W12}
      beams: &girders {section: lightest W, unbraced: {y: 10 ft, flange: 10 ft}}
      Roof beams: *girders
    loads: [{load: WN}, {load: EQ}]
  - {<<: *moment, id: MD, line: D, detail: summary}
  - &braced
    id: B1
    title: Braced frame
    detail: concise
    type: frame
    floors: [L2, L3, Roof]
    line: B1-C1
    braced: chevron
    share: 0.5
    groups:
      columns: {section: lightest W10}
      beams: {section: lightest W}
      braces: {section: lightest HSS, material: A500 Gr. C, shear_lag: 0.8}
    loads: [{load: WN}, {load: EQ}]
  - {<<: *braced, id: B4, line: B4-C4, detail: summary}
