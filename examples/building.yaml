# Un petit immeuble R+2, de la terrasse aux fondations. Son emprise est de 9 m × 10 m : des voiles en façade et, au
# milieu, une file de poutres sur un poteau. Le porche et la chaufferie, sur remblai, en sont séparés par un joint.
ferrule: 1
project: Résidence des Tilleuls
rules: [bael]
defaults:
  concrete: C25/30
  steel: B500
  environment: intérieur
  cracking: FPP
elements:
  - id: D3                      # terrasse
    type: slab
    lx: 4,25 m
    ly: 9,70 m
    h: 18 cm
    edges: articulé
    edge_e: continu
    neighbour_e: 4,25 m x 9,70 m
    finishes: 2,5 kN/m2         # pente, isolant, étanchéité : g = 7,0 kN/m²
    q: 1 kN/m2
    brittle_finishes: false
    cover: 2 cm
    bottom: ST 40 C
    top: ST 15 C
    top_e: ST 25 C

  - id: D1                      # étage courant, deux niveaux
    type: slab
    lx: 4,25 m
    ly: 9,70 m
    h: 18 cm
    edges: articulé
    edge_e: continu
    neighbour_e: 4,25 m x 9,70 m
    finishes: 1,5 kN/m2         # sols et cloisons légères : g = 6,0 kN/m²
    q: 1,5 kN/m2
    brittle_finishes: false
    cover: 2 cm
    bottom: ST 40 C
    top: ST 15 C
    top_e: ST 25 C

  - id: N1                      # poutre d'étage : 4,50 m de plancher, majorés de 15 % pour la continuité, soit 5,2 m
    type: beam
    span: 4,70 m
    system: simply_supported
    b: 25 cm
    h: 50 cm
    g: 33,2 kN/m                # 5,2 × 6,0 + 2,0 de retombée ; 38,4 kN/m sous la terrasse
    q: 7,8 kN/m                 # 5,2 × 1,5 ; 5,2 kN/m sous la terrasse
    cover: 2,5 cm
    bottom: 3HA20
    top: 3HA10
    links: HA8 e=20cm 2 brins
    support_width: 30 cm
    stopped_share: 0

  - id: E1                      # une volée et son palier
    type: stair
    height: 1,40 m
    going: 28 cm
    risers: 8
    span: 3,40 m
    h: 15 cm
    ends: simple
    finishes: 1 kN/m2
    q: 2,5 kN/m2
    use: housing_stairs
    cover: 2 cm
    bottom: HA10 e=15cm
    distribution: HA8 e=25cm
    top: HA8 e=25cm

  - id: P1                      # poteau du rez-de-chaussée : 5 m de poutre par niveau
    type: column
    b: 30 cm
    h: 30 cm
    height: 2,80 m
    ends: fixed
    braced: true
    loading_age: after_90_days
    G: 543 kN                   # 5 × (38,4 + 2 × 33,2) + 19 de poids propre
    Q: 104 kN                   # 5 × (5,2 + 2 × 7,8)
    cover: 2,5 cm
    bars: 4HA14
    links: HA6 e=20cm

  - id: V1                      # façade au rez-de-chaussée : 2,30 m de plancher par niveau
    type: wall
    wall_role: facade
    h: 16 cm
    length: 10 m
    height: 2,62 m
    ends: fixed
    braced: true
    reinforced: false
    Nu: 119 kN/m                # 1,35 G + 1,5 Q de la semelle SF1
    environment: intempéries
    cracking: FP
    cover: 3 cm
    skin: PAF V

  - id: SF1                     # sous V1
    type: strip_footing
    width: 0,70 m
    wall_thickness: 16 cm
    h: 25 cm
    depth: 1 m
    G: 77,3 kN/m                # 2,30 × (7,0 + 2 × 6,0) + 33,6 de voile
    Q: 9,2 kN/m                 # 2,30 × (1,0 + 2 × 1,5)
    soil_stress: 0,25 MPa
    backfill_weight: 18 kN/m3
    climate: temperate
    environment: liquid
    cracking: FP
    cover: 5 cm
    bottom: HA8 e=20cm
    longitudinal: 4HA8
    bar_ends: hooked

  - id: S1                      # sous P1
    type: pad_footing
    lx: 2,10 m
    ly: 2,10 m
    column_x: 30 cm
    column_y: 30 cm
    h: 55 cm
    depth: 1 m
    G: 543 kN
    Q: 104 kN
    soil_stress: 0,25 MPa
    backfill_weight: 18 kN/m3
    climate: temperate
    environment: liquid
    cracking: FP
    cover: 5 cm
    bottom: 11HA12
    bar_ends: hooked

  - id: M1                      # sous le poteau du porche
    type: pile_cap
    piles: 2
    pile_diameter: 40 cm
    pile_spacing: 1,20 m
    a: 30 cm
    b: 30 cm
    length: 1,95 m
    width: 70 cm
    h: 65 cm
    Nu: 380 kN
    environment: liquid
    cracking: FP
    cover: 5 cm
    bottom: 5HA14
    top: 4HA8
    links: HA8 e=15cm 2 brins
    face_steel: HA8 e=20cm

  - id: R1                      # sous la chaufferie
    type: raft
    length: 5,60 m
    width: 4,20 m
    h: 30 cm
    stiffness: rigid
    carries: walls
    lx: 3,20 m
    ly: 4,60 m
    overhang: 30 cm
    Nu: 900 kN
    Nser: 660 kN
    soil_stress: 0,06 MPa
    groundwater: false
    environment: liquid
    cracking: FP
    cover: 4 cm
    top: HA10 e=15cm
    bottom: HA10 e=20cm
