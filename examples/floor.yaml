ferrule: 1
project: Plancher haut du rez-de-chaussée
rules: [bael]                   # the newest edition; or bael@1991
defaults:
  concrete: C25/30              # or fc28: 25 MPa
  steel: B500                   # or fe: 500 MPa
elements:
  - id: D1
    type: slab
    lx: 4.30 m
    ly: 5.60 m
    h: 18 cm
    edges: hinged
    g: 5.5 kN/m2                # permanent load, self-weight included; or finishes: 1 kN/m2
    q: 2.5 kN/m2
    environment: indoor
    cracking: not_detrimental   # or FPP
    brittle_finishes: false     # no partitions or tiling that deflection would crack
    cover: 2 cm
    bottom: ST 40 C             # or ST 25 + ST 25 C; or bottom_x: HA10 e=15cm, with bottom_y
    top: ST 25 C
