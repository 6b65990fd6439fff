# A single-storey house in hollow blocks over a 3 m sinkhole: the house, its ties, a footing and the lowest floor.
ferrule: 1
project: Maison en zone d'aléa fontis
rules: [bael, sinkhole]
defaults:
  building: M1
  concrete: C25/30
  steel: B500B
  environment: indoor
  cracking: not_detrimental
  cover: 2.5 cm
elements:
  - id: M1
    type: house
    sinkhole_diameter: 3 m
    use: house
    levels: 1
    length: 10 m
    width: 8 m
    floor_area: 80 m2
    storey_height: 2.80 m
    floor_load: 8.5 kN/m2
    imposed_load: 1.5 kN/m2
    roof_load: 2 kN/m2
    walls: masonry
    wall_thickness: 20 cm
    fk: 2.6 MPa
    blocks: hollow_concrete
    block_strength: 6 MPa
    walls_x: 10 m at 0.10 m + 10 m at 4 m + 10 m at 7.90 m
    walls_y: 8 m at 0.10 m + 8 m at 5 m + 8 m at 9.90 m
    vertical_ties: {b: 15 cm, h: 15 cm, bars: 4HA10, links: HA6 e=15cm, tie_spacing: 1.50 m}
    horizontal_ties: {b: 15 cm, h: 20 cm, bars: 4HA10, links: HA6 e=15cm, tie_spacing: 2.80 m}
    continuous_supports: true
    recesses: none
    setbacks: none
    banks: none
    neighbours: none
    slender_objects:
      - {height: 6 m, distance: 7 m}

  - id: CV
    type: house_tie
    direction: vertical
    b: 15 cm
    h: 15 cm
    bars: 4HA10
    links: HA6 e=15cm
    tie_spacing: 1.50 m

  - id: CH
    type: house_tie
    direction: horizontal
    b: 15 cm
    h: 20 cm
    bars: 4HA10
    links: HA6 e=15cm
    tie_spacing: 2.80 m

  - id: PIGNON
    type: corner_wall
    wall_length: 8 m
    height: 2.80 m
    tie_spacing: 1.50 m
    G: 14 kN/m
    Q: 2 kN/m
    vertical_bars: 4HA10
    horizontal_bars: 4HA10

  - id: SF1
    type: strip_footing
    width: 50 cm
    h: 30 cm
    wall_thickness: 20 cm
    depth: 80 cm
    G: 26 kN/m
    Q: 3 kN/m
    climate: temperate
    backfill_weight: 18 kN/m3
    soil_stress: 0.2 MPa
    cover: 4 cm
    bottom: HA8 e=20cm
    longitudinal: 4HA10
    wall_length: 10 m
    basement_wall: concrete
    basement_height: 70 cm
    top_bars: 4HA10
    links: HA6 e=20cm 2 brins

  - id: PB
    type: topping
    h: 5 cm
    cast_on: blocks
    rib_spacing: 60 cm
    reinforcement: ST 15 C
    cover: 2 cm
