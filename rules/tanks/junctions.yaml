# Laps and haunches, as the drawings show them.

- id: tanks.wall.lap_stagger.minimum_suffices
  clause: Perchat 7.5.1
  source: "perchat, 7.5.1"
  title: {fr: Le pourcentage minimal suffit aux efforts, en: The minimum ratio suffices for the forces}
  for: tank_section
  defines: {name: minimum_suffices, boolean: true}
  value: not is_stretched or sigma_s * A <= sigma_s_lim * (0.00125 if two_layers else 0.0025) * b * h
  editions:
    "1998": {clause: "ADETS ch. 7, 3.1,2 d", source: "adets-2005, ch. 7, 3.1,2 d"}
  examples:
    - {given: {N: 1 kN/m, sigma_s: 80 MPa, A: 5 cm2/m, sigma_s_lim: 160 MPa, two_layers: true, h: 20 cm}, expect: true}
    - {given: {N: 1 kN/m, sigma_s: 81 MPa, A: 5 cm2/m, sigma_s_lim: 160 MPa, two_layers: true, h: 20 cm}, expect: false}
    - given: {N: 1 kN/m, sigma_s: 97 MPa, A: 5 cm2/m, sigma_s_lim: 160 MPa, two_layers: false, h: 12 cm}
      expect: false
    - {given: {N: 1 kN/m, sigma_s: 96 MPa, A: 5 cm2/m, sigma_s_lim: 160 MPa, two_layers: false, h: 12 cm}, expect: true}

- id: tanks.wall.lap_stagger
  clause: Perchat 7.5.1
  source: "perchat, 7.5.1"
  stage: drawings
  title: {fr: Décalage des recouvrements, en: Stagger of the laps}
  subject: anchorage
  for: tank
  applies: holds_liquid
  check: lapped_share < 1
  otherwise: {fr: Décaler davantage les recouvrements., en: Stagger the laps more.}
  editions:
    "1998":
      clause: ADETS ch. 7, 3.1,2 c et d
      source: "adets-2005, ch. 7, 3.1,2 c et d"
      let:
        small_eccentricity: full_x.near_axial or any(case.near_axial for case in cases)
        set_by_minimum: is_raft and all(case.minimum_suffices for case in cases)
      check: lapped_share <= (1 if set_by_minimum else 1/3 if small_eccentricity else 1/2)
  examples:
    - {edition: "1990", given: {lapped_share: 0.95}, expect: pass}
    - {edition: "1990", given: {lapped_share: 1}, expect: fail}
    - edition: "1998"
      given: {part: wall, small_eccentricity: false, lapped_share: 0.5}
      expect: {status: pass, limit: 0.50}
    - edition: "1998"
      given: {part: wall, small_eccentricity: true, lapped_share: 0.34}
      expect: {status: fail, limit: 0.333}
    - {edition: "1998", given: {lapped_share: 1, set_by_minimum: true}, expect: pass}
    - {edition: "1998", given: {lapped_share: 1.05, set_by_minimum: true}, expect: fail}
    - edition: "1998"
      given: {part: suspended_floor, h: 20 cm, Mser: 9.5 kN.m/m, tension: 100 kN/m, lapped_share: 0.5}
      expect: fail
    - edition: "1998"
      given: {part: wall, shape: rectangular, p: 30 kN/m2, length: 3 m, width: 4 m, h: 20 cm, lapped_share: 0.5}
      expect: fail

- id: tanks.wall.haunch.due
  clause: Perchat 7.5.1
  source: "perchat, 7.5.1"
  force: should
  title: {fr: "Paroi mince, tenue par son encastrement", en: A thin wall that stands by its fixity}
  for: tank
  defines: {name: haunch_due, boolean: true}
  value: is_wall and not is_round and wall_height > 1.30[m] and h_junction < 20[cm]
  editions: &until_1998 {"1998": {removed: true}}
  examples:
    - {given: {part: wall, shape: rectangular, wall_height: 1.35 m, h_junction: 19 cm}, expect: true}
    - {given: {part: wall, shape: rectangular, wall_height: 1.30 m}, expect: false}
    - {given: {part: wall, shape: rectangular, wall_height: 3 m, h_junction: 20 cm}, expect: false}

# The height under which no haunch is needed is printed as a range, 1.30 m to 2 m.
- id: tanks.wall.haunch
  clause: Perchat 7.5.1
  source: "perchat, 7.5.1"
  force: should
  stage: drawings
  title: {fr: Goussets aux encastrements, en: Haunches at fixed junctions}
  subject: detailing
  for: tank
  applies: haunch_due and wall_height > 2[m]
  check: has_haunch
  otherwise:
    fr: Prévoir des goussets, ou porter localement le radier et la paroi à 20 cm.
    en: Provide haunches, or thicken the floor and the wall locally to 20 cm.
  editions: *until_1998
  examples:
    - {given: {haunch_due: true, wall_height: 2.1 m, haunch: true}, expect: pass}
    - {given: {haunch_due: true, wall_height: 2.1 m, haunch: false}, expect: fail}
    - {given: {haunch_due: true, wall_height: 2 m}, expect: not_applicable}

- id: tanks.wall.haunch.low_wall
  clause: Perchat 7.5.1
  source: "perchat, 7.5.1"
  force: should
  stage: drawings
  title: {fr: Paroi basse sans gousset, en: Low wall with no haunch}
  subject: detailing
  for: tank
  applies: haunch_due and wall_height <= 2[m] and not has_haunch
  manual:
    fr: Entre 1,30 m et 2 m de hauteur, juger si la paroi peut se passer de goussets.
    en: Between 1.30 m and 2 m high, judge whether the wall can do without haunches.
  editions: *until_1998
  examples:
    - {given: {haunch_due: true, wall_height: 1.9 m, haunch: false}, expect: manual}
    - {given: {haunch_due: true, wall_height: 2.1 m, haunch: false}, expect: not_applicable}

- id: tanks.wall.haunch_dimensions
  clause: Perchat 7.5.1, figures 38 à 40
  source: "perchat, 7.5.1"
  force: should
  stage: drawings
  basis: lost
  title: {fr: Dimensions des goussets et aciers des jonctions, en: Size of the haunches and bars at junctions}
  subject: detailing
  for: tank
  applies: is_wall and not is_round
  manual:
    fr: Confirmer les dimensions des goussets, le ferraillage des jonctions de parois et le dressage des barres.
    en: Confirm the size of the haunches, the bars at the junctions of the walls, and that the bars are straight.
  editions: *until_1998
