# b.csv is Windows-1250. Unless that is named, a notice says which code page was assumed.
project: {name: X}
defaults: {standard: simplified-asd, material: A992, bracing: continuous}
calculations:
  - {id: bs, title: $place, type: beam, schedule: b.csv, section: W14x22, span: 20 ft, loads: [{case: D, line: 0.5 klf}]}
