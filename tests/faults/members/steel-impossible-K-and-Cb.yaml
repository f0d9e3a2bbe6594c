# No restraint gives K below 0.5; at K = 1, C1 is at 6.1. B1's diagram gives Cb = 1.14, and 2.45.
# Source: AISC 360-22 App. 7.2.3(a) and Eq. F1-1.
project: {name: Implausible factors}
defaults: {standard: aisc-360-22, method: lrfd, material: A992}
calculations:
  - {id: C1, type: column, section: W8x31, length: 30 ft, K: 0.1, loads: [{case: D, axial: 280 kip}]}
  - {id: B1, type: beam, section: W16x26, span: 24 ft, bracing: none, Cb: 4.5, loads: [{case: D, line: 0.8 klf}]}
