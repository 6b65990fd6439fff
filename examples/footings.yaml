# The footings of a small building: two under walls, two under columns.
ferrule: 1
project: Fondations du bâtiment A
rules: [bael]
defaults:
  concrete: C25/30
  steel: B500
  environment: liquid
  cracking: detrimental
  cover: 5 cm
  depth: 1.00 m
  climate: temperate
  backfill_weight: 18 kN/m3
  soil_stress: 0.25 MPa
  bar_ends: hooked
elements:
  # Deep enough to need no transverse steel.
  - id: SF1
    type: strip_footing
    width: 0.50 m
    wall_thickness: 20 cm
    h: 30 cm
    G: 55 kN/m
    Q: 15 kN/m
    bottom: none
    longitudinal: 3HA10

  # Strut method.
  - id: SF2
    type: strip_footing
    width: 1.20 m
    wall_thickness: 20 cm
    h: 35 cm
    Nu: 250 kN/m
    bottom: HA8 e=15cm
    longitudinal: 5HA8

  # Strut method, with the bearing capacity and the settlement from pressuremeter tests.
  - id: S1
    type: pad_footing
    lx: 1.60 m
    ly: 1.60 m
    column_x: 30 cm
    column_y: 30 cm
    h: 45 cm
    G: 380 kN
    Q: 110 kN
    bottom: 10HA10
    soil_test: pressuremeter
    soil_weight: 18 kN/m3
    pl: 0.7 MPa
    Kp1: 1.0
    EM: 8 MPa
    soil_nature: clay
    settlement_limit: 20 mm

  # General method: wind leads in the second case.
  - id: S2
    type: pad_footing
    lx: 2.20 m
    ly: 1.70 m
    column_x: 50 cm
    column_y: 40 cm
    h: 50 cm
    bottom_x: 12HA10
    bottom_y: HA10 e=20cm
    cases:
      - {Nu: 620 kN, Mu_x: 40 kN.m}
      - {Nu: 480 kN, Mu_x: 150 kN.m, Hu_x: 35 kN, combination: c}
