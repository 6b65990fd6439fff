# A wheat silo, checked at its foot and half-way up, with its hopper; a square cell; and the wall of a flat store.
ferrule: 1
project: Stockage de blé
rules: [bael]
defaults:
  concrete: C30/37
  steel: B500
  environment: weather
  cover: 3 cm
  crack_category: 2
  product: wheat
  wall_finish: bare
  discharge: gravity
  outlet: 0.60 m
  dt: 10 degC
  ovalling_moment: 1 kN.m/m
  roof_g: 10 kN/m
  roof_q: 5 kN/m
elements:
  - &cell
    id: S1 bas
    type: silo
    diameter: 8 m
    stored_height: 20 m
    wall_height: 21 m
    hopper_height: 5.30 m
    heap_slope: 25 deg
    wind_moment: 1500 kN.m
    vertical_moment: 4 kN.m/m # where the hopper joins
    h: 18 cm
    outer_horizontal: HA10 e=14cm
    inner_horizontal: HA10 e=16cm
    outer_vertical: HA8 e=20cm
    inner_vertical: HA8 e=20cm
  - <<: *cell
    id: S1 haut
    depth: 8 m
    vertical_moment: 0 kN.m/m
    wind_moment: 300 kN.m
    outer_horizontal: HA10 e=18cm
    inner_horizontal: HA8 e=15cm
  - id: T1
    type: silo_hopper
    diameter: 8 m
    stored_height: 20 m
    heap_slope: 25 deg
    slope: 55 deg
    h: 20 cm
    g: 5.5 kN/m2
    outer: HA12 e=12cm
    inner: HA12 e=12cm
  - id: S2
    type: silo
    width: 3 m
    length: 3 m
    stored_height: 12 m
    wall_height: 12.5 m
    hopper_height: 0 m
    edge_depth: 0.30 m
    vertical_moment: 8 kN.m/m
    wind_moment: 300 kN.m
    h: 20 cm
    outer: HA10 e=12cm
    inner: HA10 e=12cm
  - id: M1
    type: store_wall
    width: 24 m
    length: 60 m
    stored_height: 5 m
    edge_depth: 1.50 m
    wall_height: 4 m
    K_slope: 0.50
    K_level: 0.33
    tunnel_discharge: false
    stem_wind_moment: 6 kN.m/m
    h: 25 cm
    outer: HA10 e=20cm
    inner_horizontal: HA10 e=20cm
    inner_vertical: HA12 e=12cm
