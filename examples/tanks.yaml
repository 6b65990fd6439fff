# A round reservoir, a buried box, a pool, the shaft of a water tower and a tanked basement. See docs/tanks.md.
ferrule: 1
project: Ouvrages hydrauliques et cuvelage
rules: [bael]
defaults:
  concrete: C30/37
  steel: B500
  structure: tank
  liquid: water
  watertightness: A
  near_sea: false
  permanently_wet: true
  environment: weather
  cracking: detrimental
  cover: 4 cm
elements:
  - id: R1-paroi
    type: tank
    part: wall
    shape: circular
    radius: 6 m
    liquid_depth: 4.50 m
    base: fixed
    buried: false
    M_thermal: 5 kN.m/m
    h: 25 cm
    inner_x: HA12 e=10cm
    outer_x: HA12 e=10cm
    inner_y: HA12 e=12cm
    outer_y: HA10 e=20cm

  - id: R1-radier
    type: tank
    part: raft
    monolithic_raft: true
    ground_water: fresh
    G_empty: 2400 kN
    water_head: 1.20 m
    plan_area: 133 m2
    environment: liquid
    h: 30 cm
    inner: HA12 e=12cm
    outer: HA12 e=15cm
    positive_face: inner
    cases:
      - {direction: x, Mser: 22 kN.m/m, tension: 40 kN/m, Vu: 45 kN/m}
      - {direction: y, Mser: 22 kN.m/m, tension: 40 kN/m, Vu: 45 kN/m}
      - {direction: y, Mser: -15 kN.m/m, tension: 0 kN/m, Vu: 30 kN/m}

  - id: R1-couverture
    type: tank
    part: roof
    h: 20 cm
    cover: 3 cm
    inner: HA10 e=12cm
    outer: HA10 e=15cm
    positive_face: inner
    tension: 0 kN/m
    tension_u: 0 kN/m
    Vu: 35 kN/m
    cases:
      - {direction: x, Mser: 15 kN.m/m, Mu: 21 kN.m/m}
      - {direction: y, Mser: -14 kN.m/m, Mu: -19.5 kN.m/m}

  - id: B1-grand-côté
    type: tank
    part: wall
    shape: rectangular
    length: 4 m
    width: 3 m
    liquid_depth: 2.50 m
    base: fixed
    buried: true
    ground_water: dry
    counts_passive_pressure: false
    M_thermal: 0 kN.m/m
    h: 25 cm
    inner: HA12 e=10cm
    outer: HA12 e=15cm
    positive_face: outer
    cases:                    # the empty tank, under the earth
      - {direction: x, Mser: 20 kN.m/m, tension: -28 kN/m, Mu: 28 kN.m/m, tension_u: -38 kN/m, Vu: 52 kN/m}
      - {direction: y, Mser: 14 kN.m/m, tension: 0 kN/m, Vu: 35 kN/m}

  - id: P1-bajoyer
    type: tank
    structure: pool
    part: wall
    shape: rectangular
    method: cantilever
    length: 25 m
    closure_spacing: 8 m
    liquid_depth: 2 m
    base: fixed
    buried: false
    M_thermal: 2 kN.m/m
    environment: condensation
    h: 20 cm
    inner: HA10 e=10cm
    outer: HA8 e=15cm
    direction: x              # at the corners
    positive_face: inner
    Mser: 8 kN.m/m
    tension: 16 kN/m
    Vu: 24 kN/m

  - id: CE1-tour
    type: tank
    part: shaft
    radius: 3 m
    h: 20 cm
    N_full: 11000 kN
    N_empty: 5500 kN
    M_wind: 5200 kN.m
    inner: HA10 e=20cm
    outer: HA10 e=20cm

  - id: SS2-radier
    type: tanking
    system: coated
    part: raft
    water: water_table
    underside: 30 m
    EB: 30.50 m
    EH: 31.50 m
    highest_water: 32 m
    analysed_level: 32 m      # the level of the water in the analysis that gave M_w and V_w
    environment: liquid
    h: 35 cm
    inner: HA14 e=12cm
    outer: HA14 e=15cm
    bearing_points:
      - {G: 900 kN, tributary_area: 30 m2}
      - {G: 420 kN, tributary_area: 15 m2}
    positive_face: inner
    cases:
      - {direction: x, M_w: 55 kN.m/m, M_G: -14 kN.m/m, V_w: 0 kN/m, V_G: 0 kN/m}
      - {direction: x, M_w: -75 kN.m/m, M_G: 20 kN.m/m, V_w: 60 kN/m, V_G: -16 kN/m}
      - {direction: y, M_w: 45 kN.m/m, M_G: -12 kN.m/m, V_w: 50 kN/m, V_G: -13 kN/m}

  - id: SS2-voile
    type: tanking
    system: relatively_watertight
    part: wall
    water: water_table
    underside: 30 m
    EB: 29.50 m
    EH: 31.50 m
    highest_water: 32 m
    analysed_level: 32.50 m
    environment: liquid
    h: 25 cm
    inner: HA10 e=15cm
    outer: HA12 e=15cm
    direction: y              # at the foot
    positive_face: outer
    M_G: 12 kN.m/m
    V_G: 25 kN/m
    M_w: 10 kN.m/m
    V_w: 24 kN/m
    M_EH: 3.5 kN.m/m
    V_EH: 10 kN/m
