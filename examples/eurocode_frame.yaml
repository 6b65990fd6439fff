# One element of each kind that Eurocode 2 covers, under the French annex.
ferrule: 1
project: Ossature d'un petit immeuble
rules: [ec2]                    # or ec2@recommended
defaults:
  concrete: C25/30
  steel: B500B
  exposure_class: XC1
  cover: 25 mm
elements:
  - id: D1
    type: slab
    lx: 4.30 m
    ly: 5.60 m
    h: 18 cm
    edges: hinged
    g: 5.5 kN/m2
    q: 2.5 kN/m2
    bottom: ST 40 C
    top: ST 25 C

  - id: N1                      # loads and forces are those of one rib
    type: ribbed_slab
    span: 4.20 m
    system: simply_supported
    b: 12 cm
    h: 25 cm
    rib_spacing: 60 cm
    flange_thickness: 5 cm
    precast: false
    transverse_redistribution: true
    g: 2.8 kN/m
    q: 0.9 kN/m
    bottom: 2HA12
    top: 1HA8

  - id: B1                      # forces computed from the loads
    type: beam
    span: 5.00 m
    system: simply_supported
    b: 25 cm
    h: 50 cm
    g: 18 kN/m
    q: 7 kN/m
    bottom: 3HA16 + 2HA12
    top: 3HA10
    links: HA8 e=25cm 2 brins

  - id: B2                      # forces from an analysis; a negative moment goes to the top steel
    type: beam
    span: 5.50 m
    system: end_span
    b: 30 cm
    h: 55 cm
    cases:
      - {Mu: 135 kN.m, Mser: 97 kN.m, Vu: 120 kN}
      - {Mu: -160 kN.m, Mser: -115 kN.m, Vu: 175 kN}
    bottom: 4HA16
    top: 3HA20
    links: HA8 e=20cm 2 brins

  - id: P1                      # centred compression
    type: column
    b: 30 cm
    h: 30 cm
    height: 2.80 m
    ends: pinned
    braced: true
    Nu: 950 kN
    bars: 4HA14
    links: HA8 e=20cm

  - id: P2                      # bent in the plane of h
    type: column
    b: 30 cm
    h: 40 cm
    height: 3.20 m
    ends: fixed_pinned
    braced: true
    Nu: 700 kN
    Mu_h: 85 kN.m
    phi_ef: 1.5
    bars: 4HA16
    links: HA8 e=25cm

  - id: V1
    type: wall
    h: 18 cm
    length: 5 m
    height: 2.70 m
    ends: fixed
    braced: true
    reinforced: false
    Nu: 600 kN/m

  - id: V2
    type: wall
    h: 20 cm
    length: 4 m
    height: 3.00 m
    ends: pinned
    braced: true
    reinforced: true
    Nu: 900 kN/m
    Mu: 20 kN.m/m
    phi_ef: 1.5
    mesh: ST 40 C

  - id: PD1                     # a flat slab around one interior column
    type: flat_slab
    lx: 5 m
    ly: 5 m
    h: 25 cm
    position: interior
    c1: 40 cm
    c2: 40 cm
    head_or_opening: false
    braced: true
    span_ratio: 1
    Vu: 360 kN
    Mu_x: 28 kN.m/m
    Mser_x: 20 kN.m/m
    Mu_y: 28 kN.m/m
    Mser_y: 20 kN.m/m
    Mu_column_x: 70 kN.m/m
    Mser_column_x: 50 kN.m/m
    Mu_column_y: 70 kN.m/m
    Mser_column_y: 50 kN.m/m
    bottom: ST 50 C
    top: HA14 e=15cm
