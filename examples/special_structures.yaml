# Works for which the sources give few figures. The surface repair passes; the others can fail but stay incomplete.
ferrule: 1
project: Ouvrages particuliers
rules: [bael]
defaults:
  concrete: C30/37
  steel: B500
  environment: weather
  cracking: detrimental
  cover: 3 cm
elements:
  - id: R1
    type: shotcrete
    purpose: repair
    process: dry
    cement: 350 kg/m3
    h: 7 cm
    reinforcement: ST 25 C
    existing_fc28: 25 MPa
    existing_fe: 400 MPa
  - id: C1
    type: chimney
    height: 80 m
    slenderness: 13
    chimney_category: B
    formwork: slip
    diameter: 5.75 m
    h: 25 cm
    Nser: 9000 kN
    Mser: 20000 kN.m
    allowable_concrete_stress: 7 MPa
    allowable_steel_stress: 160 MPa
    vertical: HA12 e=15cm
  - id: T1
    type: tower
    purpose: radio
    formwork: climbing
    diameter: 6 m
    h: 30 cm
    rotation: 0.003 rad
  - id: A1
    type: cooling_tower
  - id: P1
    type: crane_runway
    duty: workshop
    bridge_factor: 1.30
    braked_wheels_load: 140 kN
    wheels_load: 220 kN
    dynamic_factor: 1.15
    braking_along: 20 kN
    braking_across: 22 kN
  - id: V1
    type: shell
    form: barrel_vault
  - id: G1
    type: tunnel_lining
    load_bearing: false
    h: 15 cm
    reinforcement: ST 40 C
