# One element of each of the other kinds of floor.
ferrule: 1
project: Autres planchers
rules: [bael]
defaults:
  concrete: C25/30
  steel: B500
  environment: indoor
  cracking: FPP
  cover: 2 cm
elements:
  - id: couloir                 # one-way, as its short span is under 0.4 of the long one
    type: slab
    lx: 2.40 m
    ly: 9 m
    h: 14 cm
    edges: hinged
    finishes: 1.5 kN/m2
    q: 2.5 kN/m2
    use: offices_corridors
    bottom_x: HA8 e=15cm
    bottom_y: HA6 e=25cm
    top: ST 15 C

  - id: bureaux                 # regular spans and a moderate load: the forfaitaire method
    type: continuous_slab
    spans: [4.00 m, 3.50 m, 3.75 m, 4.50 m]
    ly: 12 m
    sides: hinged
    h: 18 cm
    finishes: 1.5 kN/m2
    q: 2.5 kN/m2
    use: offices_rooms
    brittle_finishes: false
    bottom: ST 50
    top: ST 25 C

  - id: archives                # a heavy load and unequal spans: Caquot's method
    type: continuous_slab
    spans:
      - {lx: 4.50 m, top_e: HA10 e=15cm}
      - {lx: 2.50 m, top_e: HA10 e=15cm, top_span: ST 35}
      - 4.50 m
    ly: 6 m
    sides: free
    h: 20 cm
    finishes: 1 kN/m2
    q: 6 kN/m2
    brittle_finishes: false
    bottom: ST 60
    top: ST 25 C

  - id: predalles
    type: slab
    lx: 4.20 m
    ly: 11 m
    h: 21 cm
    edges: hinged
    finishes: 1 kN/m2
    q: 1.5 kN/m2
    use: housing_dwellings
    brittle_finishes: false
    fire_rating: 1 h
    plank_thickness: 6 cm
    rough_interface: true
    dynamic_loads: false
    bottom: ST 35
    top: ST 15 C

  - id: hourdis
    type: topping
    h: 5 cm
    cast_on: blocks
    rib_spacing: 60 cm
    reinforcement: PAF R

  - id: chape
    type: floating_slab
    h: 6 cm
    reinforcement: PAF C
