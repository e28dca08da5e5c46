# The wall of Borra, Nanduri and Naga Raju (2015), with that article's loads, method and bars. It fails on bending and on
# horizontal steel: see docs/ebcs.md. Remove `vertical` and `horizontal`, and `wall design` finds bars that pass.
name: EBCS example
code: EBCS 1995
units: SI
concrete: { strength: 25 }  # on cylinders; `grade: C30` would give a cube grade
steel: { yield: 415 }
height: 4 m
storeys: 1
section: { shape: rectangle, length: 5 m, thickness: 300 }
reinforcement:
  cover: 25
  vertical: { bar: 14mm, spacing: 250 }
  horizontal: { bar: 8mm, spacing: 300 }
options:
  bending: equivalent-eccentricity
  effectiveHeight: 2800
  effectiveDepth: 4750
loads:
  factored:
    - { name: design set, P: 2500, V: 960, M: 6750 }
