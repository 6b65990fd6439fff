ferrule: 1
project: Soutènement de la cour haute
rules: [bael]
defaults:
  concrete: C25/30
  steel: B500
  environment: weather
  cracking: detrimental
  cover: 3 cm
  fill: sand_and_gravel
  phi_fill: 30 deg
  gamma_fill: 20 kN/m3
  drained: true
  phi_soil: 35 deg              # the ground under the footing
  q_ser: 200 kPa                # or pl and kp, or qu
elements:
  - id: M1
    type: retaining_wall
    H: 5 m                      # from the underside of the footing
    b: 3.20 m
    b1: 0.70 m                  # the toe
    e0: 20 cm                   # the stem, at its top and at its base
    e1: 40 cm
    e2: 40 cm                   # the footing
    batter: exposed
    Df: 0.80 m
    beta: 0 deg
    q: 10 kN/m2
    stem_back: HA20 e=11cm
    stem_back_s5: HA20 e=22cm   # every other bar stops below mid-height
    stem_back_horizontal: HA10 e=15cm
    stem_front: ST 50 C
    toe_bottom: HA12 e=20cm
    heel_top: HA20 e=12cm
    footing_distribution: HA10 e=15cm

  - id: M2                      # under a slope that rises to a car park, with a key
    type: retaining_wall
    H: 3 m
    b: 2.20 m
    b1: 0.50 m
    e0: 20 cm
    e1: 30 cm
    e2: 30 cm
    batter: exposed
    Df: 0.70 m
    beta: 20 deg
    slope_length: 3 m
    q: 5 kN/m2
    q_distance: 3 m
    key_depth: 0.40 m
    key_position: heel
    gamma_soil: 19 kN/m3
    stem_back: HA14 e=15cm
    stem_back_horizontal: HA8 e=15cm
    toe_bottom: ST 40 C
    heel_top: HA14 e=12cm
    footing_distribution: HA8 e=15cm
