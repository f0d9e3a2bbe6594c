# These spellings are all understood. The Markdown file is in Windows-1251, and is named.
project: {name: Fault}
defaults: {standard: aisc-360-22, method: asd, material: A992, bracing: continuous}
calculations:
- {id: B1, type: beam, section: W410x39, span: 6 m, loads: [{case: D, line: 5 kN/m}]}
- {id: B2, type: beam, section: W16x26, material: A992 Gr. 50, span: 20 ft, loads: [{case: D, line: 400 plf}]}
- {id: B3, Type: Beam, section: W16x26, span: 20 ft, loads: [{case: D, line: 400 plf}]}
- {id: B4, type: beam, section: W16x26, span: 20 ft, deflection: L/360, loads: [{case: DL, line: 400 plf}]}
- {id: S1, type: sheet, steps: [{given: alpha = 6.5e-6 1/°F}]}
- {id: N1, type: text, file: n.md}
