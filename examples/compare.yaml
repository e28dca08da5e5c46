# One wall with the inputs of every code, for `wall compare`. Each code takes those that it uses.
name: Core wall
code: Eurocode
units: SI
concrete: { strength: 35 }
steel: { yield: 420, class: C }
height: 28 m
storeys: 8
section: { shape: rectangle, length: 6 m, thickness: 400 }
seismic: { SDS: 0.8, redundancy: 1, designDisplacement: 250, ductility: DCH, q0: 4, T1: 0.8, TC: 0.5, spectrumRatio: 1.6 }
loads:
  cases:
    - { name: D, type: dead, P: 4000 }
    - { name: L, type: live, P: 1000 }
    - { name: E, type: earthquake, M: 22000, V: 1100 }
