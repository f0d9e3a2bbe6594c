# A compressed stem buckles at the elastic moment of a singly symmetrical beam (4.9).
# With beta near 0.9 d, T1's is 23.6 kip-in, so Ma under uplift is about 14 kip-in. A1 and A2 agree.
format: 1
project: {name: Fault}
units: us
defaults: {standard: aa-1967, material: {alloy: 6061-T6, product: extrusion}}
calculations:
  - {id: T1, type: beam, section: {shape: tee, depth: 4 in, flange: 3 in, thickness: 1/4 in}, span: 6 ft, bracing: continuous, loads: [{case: S, line: 100 plf}, {case: W, line: -60 plf}]}
  - {id: A1, type: beam, section: {shape: angle, depth: 3 in, flange: 3 in, thickness: 1/4 in}, restrained: true, span: 4 ft, bracing: none, loads: [{case: L, line: 100 plf}]}
  - {id: A2, type: beam, section: {shape: angle, depth: 2.99 in, flange: 3 in, thickness: 1/4 in}, restrained: true, span: 4 ft, bracing: none, loads: [{case: L, line: 100 plf}]}
