# Beams, columns and a tie under BAEL.
ferrule: 1
project: Ossature d'un petit immeuble
rules: [bael]
defaults:
  concrete: C25/30
  steel: B500
  environment: indoor
  cracking: not_detrimental
  cover: 25 mm
elements:
  - id: B1                      # forces computed from the loads
    type: beam
    span: 5.00 m
    system: simply_supported
    b: 25 cm
    h: 50 cm
    g: 18 kN/m
    q: 7 kN/m
    bottom: 3HA16
    top: 3HA10
    links: HA8 e=25cm 2 brins
    support_width: 25 cm
    stopped_share: 0

  - id: B2                      # a T; forces from an analysis, and a negative moment goes to the top steel
    type: beam
    span: 5.50 m
    system: end_span
    b: 30 cm
    h: 55 cm
    flange_thickness: 15 cm
    flange_left: 2 m
    flange_right: 2 m
    cases:
      - {Mu: 135 kN.m, Mser: 97 kN.m, Vu: 120 kN}
      - {Mu: -160 kN.m, Mser: -115 kN.m, Vu: 175 kN}
    bottom: 4HA16
    top: 3HA20
    links: HA8 e=20cm 2 brins
    support_width: 30 cm
    stopped_share: 0

  - id: B3                      # a cantilever in the weather
    type: beam
    span: 1.60 m
    system: cantilever
    environment: weather
    cracking: detrimental
    cover: 3 cm
    b: 25 cm
    h: 40 cm
    g: 16 kN/m
    q: 10 kN/m
    bottom: 2HA10
    top: 3HA14
    links: HA6 e=20cm 2 brins
    support_width: 25 cm

  - id: P1                      # centred compression
    type: column
    b: 30 cm
    h: 30 cm
    height: 2.80 m
    ends: fixed
    braced: true
    loading_age: 28_to_90_days
    G: 650 kN
    Q: 200 kN
    bars: 4HA14
    links: HA6 e=20cm

  - id: P2                      # bent in the plane of h
    type: column
    b: 30 cm
    h: 40 cm
    height: 3.20 m
    ends: fixed_pinned
    braced: true
    loading_age: 28_to_90_days
    cases:
      - {Nu: 700 kN, Mu_h: 85 kN.m, Nser: 500 kN, Mser_h: 60 kN.m}
      - {Nu: 300 kN, Mu_h: 80 kN.m, Nser: 280 kN, Mser_h: 55 kN.m}
    bars: 4HA16
    links: HA8 e=20cm

  - id: T1                      # centred tension
    type: tension_member
    b: 20 cm
    h: 20 cm
    Nu: 200 kN
    Nser: 145 kN
    bars: 4HA14
    links: HA6 e=20cm
