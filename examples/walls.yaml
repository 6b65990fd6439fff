# Walls of a block of flats, a precast facade panel and a form, under BAEL with DTU 23.1 and DTU 22.1.
ferrule: 1
project: Voiles d'un immeuble d'habitation
rules: [bael]
defaults:
  concrete: C30/37
  steel: B500
  environment: indoor
  cracking: not_detrimental
  cover: 2 cm
  braced: true
elements:
  - id: V1                      # a plain inner wall
    type: wall
    wall_role: inner
    h: 16 cm
    length: 5 m
    height: 2.50 m
    ends: fixed
    reinforced: false
    Nu: 600 kN/m

  - id: V2                      # a gable under the roof, described down to its drawings
    type: wall
    wall_role: gable
    environment: weather
    cracking: detrimental
    cover: 3 cm
    h: 16 cm
    length: 9 m
    height: 2.50 m
    ends: fixed
    reinforced: false
    Nu: 60 kN/m
    skin: PAF V
    skin_lapped: true
    top_storey: true
    floor_tie: 2HA10
    floor_tie_offset: 0 cm
    end_steel: 3HA8
    roof_steel: 3HA10
    wall_openings:
      - {side_bars: 3HA6, side_bar_length: 60 cm, edge_bars: 2HA8, downstand: true}
    facade_site: b
    facade_height: 25 m
    fair_faced: false
    anchorages: none
    laps: none
    bends: none

  - id: V3                      # the bracing wall of the ADETS handbook, chapter 4, with a return at one end
    type: wall
    wall_role: inner
    h: 15 cm
    length: 3.65 m
    height: 3.80 m
    held_sides: 1
    stiffener_depth: 50 cm
    stiffener_thickness: 15 cm
    joint_top:
      wall_h: 15 cm
      wall_height: 2.80 m
      wall_reinforced: true
      floors: [{h: 20 cm, span: 4.30 m, far_end: fixed}, {h: 20 cm, span: 5.50 m, far_end: fixed}]
    joint_bottom:
      wall_h: 20 cm
      wall_height: 2.30 m
      wall_reinforced: true
      floors: [{h: 20 cm, span: 4.30 m, far_end: fixed}, {h: 20 cm, span: 5.50 m, far_end: fixed}]
    loading_age: after_90_days
    Pg: 1845 kN
    Pq: 285 kN
    M_wind: 1332.5 kN.m
    V_wind: 115 kN
    reinforced: true
    mesh: ST 20
    end_steel: 4HA10

  - id: V4                      # a reinforced wall under a beam
    type: wall
    wall_role: inner
    h: 20 cm
    length: 4 m
    height: 3.00 m
    ends: pinned
    reinforced: true
    mesh: ST 25 C
    Nu_uniform: 900 kN/m
    Ru: 450 kN
    Ru_width: 30 cm
    Ru_clearance: 1.20 m

  - id: PF1
    type: precast_panel
    length: 4 m
    height: 2.80 m
    h: 15 cm
    load_bearing: false
    environment: weather
    cover: 3 cm
    cover_inside: 2 cm
    mesh: ST 10
    handling_age: 3 day
    lifting_loops:
      - {number: 2, phi: 14 mm, steel: FeE235, anchorage: 90 cm, F: 27 kN}
    perimeter_tie: 1HA8

  - id: B1
    type: wall_formwork
    rated_pressure: 80 kN/m2
    height: 3.80 m
    h: 15 cm
    form_mix: portland
    form_placing: from_above
    slump: 10 cm
    concrete_temperature: 15 °C
    filling_rate: 2 m/h
