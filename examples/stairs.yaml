# Two flights of stairs, two deep beams, and the block that holds them.
ferrule: 1
project: Escaliers et parois fléchies
rules: [bael]
defaults:
  concrete: C25/30
  steel: B500
  environment: indoor
  cracking: FPP
  cover: 2 cm
elements:
  - id: E1
    type: stair
    height: 1.53 m
    going: 30 cm
    risers: 9
    span: 3.90 m             # the flight and one landing
    h: 17 cm
    ends: simple
    finishes: 1.2 kN/m2
    q: 2.5 kN/m2
    use: housing_stairs
    bottom: HA12 e=15cm
    distribution: HA8 e=20cm
    top: HA8 e=20cm

  - id: E2
    type: stair
    height: 1.62 m
    run: 2.16 m
    risers: 9
    h: 12 cm
    ends: partly_fixed
    finishes: 0.5 kN/m2
    q: 4 kN/m2
    use: school_corridors
    bottom: ST 25
    top: ST 15 C

  - id: PV1
    type: deep_beam
    system: simply_supported
    span: 4.85 m
    axis_span: 5 m
    b: 15 cm
    h: 3 m
    g: 11.25 kN/m
    q: 300 kN/m
    top_loaded: true
    stiffeners: true
    bottom: 10HA12 + 12HA7   # bars, and the mesh wires of the bottom band
    vertical: HA7 e=10cm
    horizontal: HA7 e=7.5cm
    horizontal_upper: HA7 e=12.5cm

  - id: PV2
    type: deep_beam
    system: end_span
    span_count: 3
    span: 5.60 m
    axis_span: 6 m
    next_span: 6 m
    b: 20 cm
    h: 3.20 m
    g: 180 kN/m
    q: 60 kN/m
    top_loaded: true
    stiffeners: true
    bottom: 8HA20
    top: 6HA14
    vertical: HA8 e=15cm
    horizontal: HA8 e=15cm

  - id: Bloc A
    type: building
    length: 36 m
    region: paris_north
    ordinary_concrete: true
