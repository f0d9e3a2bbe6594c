# G1: a post stands on the girder directly over its middle support, so both flanges are loaded.
#   J10.5 gives 0.9*24*0.3^3*sqrt(29000*50)/16.05 = 43.8 kip against the pair of 92 kip: 2.10.
# G2: a point load where only the top flange is braced.
#   J10.4(b), with (h/tw)/(Lb/bf) = 0.868, gives 5.7 kip against 20.8 kip: 3.65.
# Source: AISC 360-22 J10.4, J10.5.
project: {name: Web limit states}
defaults: {standard: aisc-360-22, method: lrfd, material: A992}
calculations:
  - {id: G1, type: beam, section: W18x35, spans: [20 ft, 20 ft], bracing: {top: continuous, bottom: continuous}, bearing: 8 in,
     loads: [{case: D, line: 0.4 klf}, {case: L, line: 0.4 klf},
             {case: D, point: 30 kip, at: 20 ft, bearing: 8 in}, {case: L, point: 35 kip, at: 20 ft, bearing: 8 in}]}
  - {id: G2, type: beam, section: W16x26, span: 30 ft, bracing: {top: [5 ft, 10 ft, 15 ft, 20 ft, 25 ft]}, bearing: 4 in,
     deflection: roof-no-ceiling,
     loads: [{case: D, point: 6 kip, at: 15 ft, bearing: 4 in}, {case: L, point: 8.5 kip, at: 15 ft, bearing: 4 in}]}
