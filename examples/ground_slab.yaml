# The chart readings (lambda_r, lambda_t, kc, kr) only illustrate the inputs: read your own on the charts.
ferrule: 1
project: Dallages d'une maison, d'un magasin et d'un entrepôt
rules: [ground_slabs]           # DTU 13.3; or ground_slabs@1990
defaults:
  concrete: C25/30
  steel: B500
  environment: indoor
  cracking: not_detrimental
elements:
  - id: Maison
    type: ground_slab
    premises: house
    length: 11 m
    width: 8 m
    panel: 11 m x 8 m           # no joints
    h: 12 cm
    reinforced: true
    middle: ST 25 C             # one mat at mid-depth
    Kw: 40 MPa/m
    Es: 15 MPa
    q: 2.5 kN/m2
    point_lambda_r: 1.0         # for the point load that the DTU sets by default
    point_lambda_t: -0.19
    kr: 450                     # 1990 only, in 1/m, with the h/L at which it was read
    eta_r: 0.0109

  - id: Magasin
    type: ground_slab
    premises: commercial
    length: 24 m
    width: 15 m
    panel: 4.8 m x 5 m
    load_transfer: all
    h: 15 cm
    reinforced: false
    covering: paint
    bottom: ST 25 C
    cover: 3 cm
    Kw: 60 MPa/m
    Es: 25 MPa
    q: 5 kN/m2
    point_lambda_r: 1.0
    point_lambda_t: -0.19
    kr: 300                     # 1990 only
    eta_r: 0.03

  - id: Entrepôt
    type: ground_slab
    premises: industrial
    length: 48 m
    width: 24 m
    panel: 24 m x 24 m
    pour_spacing: 24 m
    free_length: 25 m           # BAEL B.5.1, for the region
    load_transfer: all
    adjacent_corners: 3         # the trucks keep away from the perimeter
    h: 18 cm
    reinforced: true
    bottom: ST 50 C
    top: ST 40 C
    cover: 3 cm
    Kw: 70 MPa/m
    soil_layers: [{thickness: 2 m, Es: 25 MPa}, {thickness: 6 m, Es: 40 MPa}]
    q: 20 kN/m2
    point_load: 0 kN
    wheel_load: 30 kN
    wheel_pressure: 6 MPa
    wheel_spacing: 1.20 m
    passes_per_day: 150
    wheel_lambda_r: 0.79
    wheel_lambda_t: -0.165
    speed: 10 km/h              # 1990 only, as are the next four
    wheel_kc: 0.12
    wheel_eta_c: 4.5
    kr: 250
    eta_r: 0.0075
