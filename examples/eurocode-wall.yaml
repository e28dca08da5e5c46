# A DCM wall with the size, materials and bars of the Calcpad worksheet "Shear Wall Detailing for DCM": see docs/eurocode.md.
# The worksheet has no shear, so V and the horizontal bars are ours.
name: DCM wall
code: Eurocode
units: SI
concrete: { grade: C25/30 }
steel: { yield: 500, class: B }
height: 19 m
storeys: 6
section: { shape: rectangle, length: 4 m, thickness: 300 }
reinforcement:
  cover: 42
  vertical: { bar: 10mm, spacing: 250 }
  horizontal: { bar: 12mm, spacing: 200 }
  ends:
    bar: 25mm
    along: 6
    across: 2
    spacing: 150
    hoops: { bar: 8mm, spacing: 104, legsAlong: 2, legsAcross: 6 }
seismic: { ductility: DCM, q0: 3, T1: 0.6795, TC: 0.4 }
options: { unsupportedHeight: 3820 }
loads:
  factored:
    - { name: earthquake, P: 2254, M: 9591, V: 750, seismic: true, reversible: true }
