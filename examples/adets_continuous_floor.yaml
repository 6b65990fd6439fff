# The continuous floor of the ADETS handbook (2005, ch. 2, 2.1,5,2), with detrimental cracking.
# The handbook accepts 5.14 cm2/m in the first span, where 5.16 is required: a strict check fails it.
# Its ST 20 top sheets fail too, for their cross wires at 30 cm.
ferrule: 1
project: Plancher continu du guide ADETS
rules: [bael]
defaults:
  concrete: C25/30
  steel: B500
  ly: 8.85 m
  h: 20 cm
  finishes: 0.8 kN/m2
  q: 4 kN/m2
  environment: indoor
  cracking: detrimental
  brittle_finishes: false       # the handbook calculates no deflection
  cover: 11.5 mm                # gives the handbook's effective depth, 18.5 cm
  bottom: ST 25 + ST 25 C
  edges: hinged
  top_s: ST 20
  top_n: ST 20
elements:
  - id: P1
    type: slab
    lx: 6.20 m
    edge_w: restrained
    top_w: ST 20
    edge_e: continuous
    neighbour_e: 6.90 m x 8.85 m
    top_e: ST 20 + ST 20
  - id: P2
    type: slab
    lx: 6.90 m
    edge_w: continuous
    top_w: ST 20 + ST 20
    edge_e: continuous
    top_e: ST 20 + ST 20
