# Two piles, three pile caps and two rafts.
ferrule: 1
project: Pieux et radiers
rules: [bael]
defaults:
  concrete: C25/30
  steel: B500
  environment: weather
  cracking: FP
elements:
  - id: P1
    type: pile
    execution: bored_cased
    diameter: 60 cm
    length: 12 m
    Nu: 1100 kN
    Nser: 800 kN
    capacity_uls: 1400 kN    # from the soil report
    capacity_sls: 950 kN
    fc_pile: 18 MPa
    cover: 7 cm
    bars: 6HA12
    links: HA8 e=25cm

  - id: P2
    type: pile
    execution: driven_cast
    diameter: 60 cm
    length: 14 m
    cases:
      - {Nu: 1100 kN, Mu: 120 kN.m, Vu: 80 kN}
      - {Nu: -150 kN, Mu: 60 kN.m, Vu: 40 kN}
    Nser: 800 kN
    capacity_uls: 1400 kN
    capacity_sls: 950 kN
    capacity_tension: 300 kN
    fc_pile: 18 MPa
    cover: 7 cm
    bars: 8HA16
    links: HA8 e=20cm
    cage_length: 14 m

  - id: S1
    type: pile_cap
    piles: 2
    pile_diameter: 40 cm
    pile_spacing: 1.50 m
    a: 40 cm
    b: 40 cm
    length: 2.25 m
    width: 75 cm
    h: 75 cm
    Nu: 750 kN
    cover: 5 cm
    bottom: 6HA16
    top: 4HA10
    links: HA8 e=15cm 2 brins
    face_steel: HA8 e=20cm

  - id: S2
    type: pile_cap
    piles: 2
    pile_diameter: 40 cm
    pile_spacing: 1.50 m
    a: 40 cm
    b: 40 cm
    length: 2.25 m
    width: 75 cm
    h: 75 cm
    Nu: 800 kN
    Mu: 150 kN.m
    cover: 5 cm
    bottom: 7HA16
    top: 4HA10
    links: HA8 e=20cm 4 brins
    face_steel: HA8 e=20cm

  - id: S3
    type: pile_cap
    piles: 4
    pile_diameter: 50 cm
    pile_spacing: 1.50 m
    pile_spacing_across: 1.50 m
    a: 50 cm
    b: 50 cm
    length: 2.30 m
    width: 2.30 m
    h: 105 cm
    Nu: 2800 kN
    cover: 5 cm
    bottom: 12HA20
    bottom_across: 12HA20
    intermediate: 8HA10

  - id: R1
    type: raft
    length: 18 m
    width: 12 m
    h: 40 cm
    stiffness: rigid
    carries: walls
    lx: 4.50 m
    ly: 6 m
    overhang: 50 cm
    Nu: 14000 kN
    Nser: 10100 kN
    soil_stress: 0.12 MPa
    groundwater: false
    cover: 4 cm
    top: HA14 e=15cm
    bottom: HA12 e=20cm

  - id: R2
    type: raft
    length: 18 m
    width: 12 m
    h: 40 cm
    stiffness: rigid
    carries: ribs
    rib_depth: 80 cm
    rib_span: 6 m
    lx: 4 m
    overhang: 0 m
    Nu: 14000 kN
    Mu_width: 3000 kN.m
    Nser: 10100 kN
    soil_stress: 0.12 MPa
    groundwater: true
    water_height: 1.50 m
    G_min: 9000 kN
    supports:
      - {G_min: 800 kN, area: 24 m2}
      - {G_min: 380 kN, area: 12 m2}
    cover: 4 cm
    top_x: HA16 e=12cm
    top_y: HA10 e=15cm
    bottom_x: HA14 e=15cm
    bottom_y: HA10 e=20cm
