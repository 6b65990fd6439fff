ferrule: 1
rules: [bael]
elements:
  - id: D1
    type: slab
    lx: 4.30 m
    ly: 5.60 m
    h: 14 cm
    edges: hinged
    g: 5.5 kN/m2
    q: 5 kN/m2
    concrete: C25/30
    steel: B500
    environment: weather
    cracking: FP
    cover: 2 cm
    bottom: ST 25 C
    top: ST 25 C
