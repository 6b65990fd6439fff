# What a pool changes in the rules for tanks.

- id: tanks.pool.analysis
  document: Recommandations professionnelles Réservoirs 1990
  clause: Perchat 7.5.3
  source: "perchat, 7.5.3"
  force: should
  title: {fr: Calcul des parois d'une piscine, en: Analysis of the walls of a pool}
  subject: analysis
  for: tank
  applies: holds_liquid and is_pool and is_wall
  manual:
    fr: >-
      Confirmer le modèle (en général une console, avec des aciers pour la traction horizontale), et que le type de
      piscine (enterrée, en superstructure, fortement chauffée) ne demande pas de contraintes plus faibles.
    en: >-
      Confirm the model (usually a cantilever, with steel for the horizontal tension), and that the kind of pool
      (buried, raised, strongly heated) does not call for lower stresses.

- id: tanks.pool.min_thickness
  clause: Perchat 7.5.3
  source: "perchat, 7.5.3"
  title: {fr: Épaisseur minimale dans une piscine, en: Minimum thickness in a pool}
  subject: thickness
  for: tank
  applies: is_pool and holds_liquid
  check: h >= (12[cm] if is_raft else 15[cm])
  otherwise: {fr: Augmenter l'épaisseur., en: Increase the thickness.}
  editions:
    "1998":
      clause: ADETS ch. 7, 3.1,3
      source: "adets-2005, ch. 7, 3.1,3"
      check: h >= (10[cm] if is_raft else 12[cm])
  examples:
    - {edition: "1990", given: {part: raft, h: 12 cm}, expect: {status: pass, limit: 12.0 cm}}
    - {edition: "1990", given: {part: wall, h: 14 cm}, expect: {status: fail, limit: 15.0 cm}}
    - {edition: "1998", given: {part: wall, watertightness: A, h: 12 cm}, expect: {status: pass, limit: 12.0 cm}}
    - {edition: "1998", given: {part: raft, watertightness: A, h: 9 cm}, expect: {status: fail, limit: 10.0 cm}}

- id: tanks.pool.two_layers
  clause: Perchat 7.5.3
  source: "perchat, 7.5.3"
  title: {fr: Une nappe sur chaque face d'une paroi de piscine, en: A mat on each face of a pool wall}
  subject: detailing
  for: tank
  applies: holds_liquid and is_pool and is_wall
  check: two_mats
  otherwise: {fr: Armer chaque face dans les deux sens., en: Reinforce each face both ways.}
  editions:
    "1998": &adets {clause: "ADETS ch. 7, 3.1,3", source: "adets-2005, ch. 7, 3.1,3"}
  examples:
    - {given: {inner: ST 50 C, outer: ST 50 C}, expect: pass}
    - {given: {inner: ST 50 C, outer_x: HA8 e=15cm, outer_y: none}, expect: fail}

# 1998: the numerators of the reduced ratio are lost; lc and ft28 make it meet the general one at 15 m.
- id: tanks.pool.wall_min_steel
  clause: Perchat 7.5.3
  source: "perchat, 7.5.3"
  basis: reconstructed
  unconfirmed: true
  title: {fr: Armatures minimales d'une paroi de piscine, en: Minimum steel of a pool wall}
  subject: minimum_steel
  for: tank_direction
  applies: holds_liquid and is_pool and is_wall
  let:
    lc: closure_spacing if given(closure_spacing) else 2 * pi * r if is_round else length
  check: A >= max(0.1[cm2/m] * lc / 3[m], 2.4[cm2/m])
  unit: cm2/m
  otherwise: &add_steel {fr: Augmenter la section d'acier., en: Add steel.}
  editions:
    "1998":
      clause: ADETS ch. 7, 3.1,3
      source: "adets-2005, ch. 7, 3.1,3"
      applies: holds_liquid and is_pool and is_wall and is_x
      let:
        lc: min(closure_spacing, 15[m]) if given(closure_spacing) else 15[m]
      check: A >= max(lc / 15[m] * ft28 / fe, 0.002) * b * h
  examples:
    - {edition: "1990", given: {A: 2.4 cm2/m, closure_spacing: 10 m}, expect: {status: pass, limit: 2.40 cm2/m}}
    - {edition: "1990", given: {A: 2.9 cm2/m, closure_spacing: 90 m}, expect: {status: fail, limit: 3.00 cm2/m}}
    - edition: "1998"
      given: {A: 8.3 cm2/m, h: 20 cm, fc28: 25 MPa, fe: 500 MPa}
      expect: {status: fail, limit: 8.40 cm2/m}
    - edition: "1998"
      given: {A: 5.6 cm2/m, h: 20 cm, fc28: 25 MPa, fe: 500 MPa, closure_spacing: 10 m}
      expect: {status: pass, limit: 5.60 cm2/m}
    - edition: "1998"
      given: {A: 3.9 cm2/m, h: 20 cm, fc28: 25 MPa, fe: 500 MPa, closure_spacing: 5 m}
      expect: {status: fail, limit: 4.00 cm2/m}
    - {edition: "1990", given: {A: 3.2 cm2/m, shape: circular, r: 15 m}, expect: {status: pass, limit: 3.142 cm2/m}}
    - edition: "1998"
      given: {A: 8.4 cm2/m, h: 20 cm, fc28: 25 MPa, fe: 500 MPa, closure_spacing: 20 m}
      expect: {status: pass, limit: 8.40 cm2/m}

# As an area, 0.1 lc / 3 would govern only beyond 72 m. As a percentage, it gives 0.5 % at 15 m, near the 1998 rule.
- id: tanks.pool.wall_min_steel.as_percentage
  clause: Perchat 7.5.3
  source: "perchat, 7.5.3"
  force: should
  basis: reconstructed
  unconfirmed: true
  title:
    fr: Armatures horizontales d'une paroi de piscine, si 0,1 lc/3 est un pourcentage
    en: Horizontal steel of a pool wall, if 0.1 lc/3 is a percentage
  subject: minimum_steel
  for: tank_direction
  applies: holds_liquid and is_pool and is_wall and is_x
  let:
    lc: closure_spacing if given(closure_spacing) else 2 * pi * r if is_round else length
  check: A >= 0.001 * lc / 3[m] * b * h
  unit: cm2/m
  otherwise:
    fr: La formule imprimée est douteuse ; consulter le texte d'origine, ou rapprocher les joints de clavetage.
    en: The printed formula is doubtful; consult the original text, or bring the closure joints closer.
  editions: &until_1998 {"1998": {removed: true}}
  examples:
    - {given: {A: 10 cm2/m, h: 20 cm, closure_spacing: 15 m}, expect: {status: pass, limit: 10.0 cm2/m}}
    - {given: {A: 9.9 cm2/m, h: 20 cm, closure_spacing: 15 m}, expect: fail}
    - {given: {A: 12 cm2/m, h: 20 cm, shape: circular, r: 3 m}, expect: {status: fail, limit: 12.57 cm2/m}}

- id: tanks.pool.top_tie
  clause: Perchat 7.5.3
  source: "perchat, 7.5.3"
  stage: drawings
  title: {fr: Chaînage en tête des murs, en: Tie at the top of the walls}
  subject: detailing
  for: tank
  applies: holds_liquid and is_pool and is_wall and base != "sliding"
  check: top_tie.A >= h**2 / 100
  unit: cm2
  otherwise: {fr: Augmenter les aciers filants du chaînage., en: Add continuous bars to the tie.}
  editions: {"1998": *adets}
  examples:
    - {given: {top_tie: 4HA12, h: 21 cm}, expect: {status: pass, limit: 4.41 cm2}}
    - {given: {top_tie: 4HA12, h: 22 cm}, expect: fail}
    - {given: {base: sliding}, expect: not_applicable}

- id: tanks.pool.raft_monolithic
  since: "1998"
  clause: ADETS ch. 7, 3.1,3
  source: "adets-2005, ch. 7, 3.1,3"
  title: {fr: Radier de piscine monolithe, en: Jointless pool floor}
  subject: detailing
  for: tank
  applies: holds_liquid and is_pool and is_raft
  check: monolithic_raft
  otherwise:
    fr: Lier le radier aux parois et supprimer ses joints.
    en: Tie the floor to the walls and leave out its joints.
  examples:
    - {given: {monolithic_raft: true}, expect: pass}
    - {given: {monolithic_raft: false}, expect: fail}

- id: tanks.pool.raft_min_steel.table
  clause: Perchat 7.5.3
  source: "perchat, 7.5.3"
  title: {fr: Nappe supérieure d'un radier selon la longueur du bassin, en: Top mat of a floor by length of pool}
  table: {name: pool_floor_steel, file: pool_floor_steel.csv, axes: {length: linear}}
  editions: *until_1998
  examples:
    - {given: {length: 35 m}, expect: 3.84 cm2/m}
    - {given: {length: 20 m}, expect: out_of_scope}

- id: tanks.pool.raft_min_steel
  clause: Perchat 7.5.3
  source: "perchat, 7.5.3"
  title: {fr: Armatures minimales d'un radier de piscine, en: Minimum steel of a pool floor}
  subject: minimum_steel
  for: tank_direction
  applies: holds_liquid and is_pool and is_raft
  let:
    L: 2 * radius if is_round else max(length, width)
  check: inner_bed.A >= pool_floor_steel(L).A
  unit: cm2/m
  otherwise: *add_steel
  editions:
    "1998":
      clause: ADETS ch. 7, 3.1,3
      source: "adets-2005, ch. 7, 3.1,3"
      check: A >= max(0.0025 * b * h, 6[cm2/m] if uncovered and L > 50[m] else 0)
  examples:
    - {edition: "1990", given: {inner: ST 25 C, L: 25 m}, expect: {status: pass, limit: 2.40 cm2/m}}
    - {edition: "1990", given: {inner: ST 50 C, L: 50 m}, expect: {status: fail, limit: 6.00 cm2/m}}
    - {edition: "1998", given: {A: 5 cm2/m, h: 20 cm, L: 50 m}, expect: {status: pass, limit: 5.00 cm2/m}}
    - {edition: "1998", given: {A: 5 cm2/m, h: 20 cm, L: 51 m}, expect: {status: fail, limit: 6.00 cm2/m}}
    - {edition: "1998", given: {A: 5 cm2/m, h: 20 cm, L: 51 m, uncovered: false}, expect: pass}
    - {edition: "1998", given: {A: 5 cm2/m, h: 20 cm, shape: circular, radius: 25 m}, expect: pass}
    - {edition: "1998", given: {A: 5 cm2/m, h: 20 cm, shape: rectangular, length: 20 m, width: 51 m}, expect: fail}

- id: tanks.pool.bar_spacing
  clause: Perchat 7.5.3, tableau 7
  source: "perchat, 7.5.3"
  title: {fr: Espacements maximaux dans une paroi de piscine, en: Largest spacings in a pool wall}
  table: {name: pool_spacings, file: pool_spacing.csv, axes: {h: down}}
  editions: *until_1998
  examples:
    - {given: {h: 14 cm}, expect: {main: 15 cm, distribution: 20 cm}}
    - {given: {h: 15 cm}, expect: {main: 20 cm, distribution: 25 cm}}
    - {given: {h: 30 cm}, expect: {main: 25 cm, distribution: 25 cm}}

- id: tanks.pool.bar_spacing.provided
  clause: Perchat 7.5.3, tableau 7
  source: "perchat, 7.5.3"
  title: {fr: Espacement des armatures d'une paroi de piscine, en: Spacing of the bars of a pool wall}
  subject: spacing
  for: tank_bed
  applies: has_steel and is_pool and is_wall
  check: spacing <= (pool_spacings(h).main if is_main else pool_spacings(h).distribution)
  otherwise: {fr: Resserrer les armatures., en: Set the bars closer.}
  editions: *until_1998
  examples:
    - {given: {spacing: 25 cm, h: 20 cm, is_main: false}, expect: pass}
    - {given: {spacing: 21 cm, h: 29 cm, is_main: true}, expect: fail}

- id: tanks.pool.casting_strips
  clause: Perchat 7.5.3
  source: "perchat, 7.5.3"
  stage: drawings
  title: {fr: Bétonnage par bandes ou par plots, en: Casting in strips or bays}
  subject: detailing
  for: tank
  let:
    area: {value: pi * radius**2 if is_round else length * width, unit: m2}
    L: 2 * pi * r if is_round else length
  applies: is_pool and holds_liquid and not shrinkage_method and (L > 18[m] if is_wall else area > 100[m2])
  assumes:
    fr: Les bandes d'un radier sont parallèles au petit côté du bassin.
    en: The strips of a floor run parallel to the short side of the pool.
  check: >-
    (cast_in_bays or 5[m] <= strip_width <= 10[m]) and 25[cm] <= closure_width <= 50[cm] and closure_delay >= 5[day]
  otherwise:
    fr: Couler par bandes de 5 à 10 m ou par plots, avec des raccords de 25 à 50 cm coulés cinq jours plus tard.
    en: Cast in strips of 5 to 10 m or in bays, with gaps of 25 to 50 cm filled five days later.
  editions: *until_1998
  examples:
    - {given: {strip_width: 10 m, closure_width: 25 cm, closure_delay: 5 day}, expect: pass}
    - {given: {strip_width: 5 m, closure_width: 50 cm, closure_delay: 5 day}, expect: pass}
    - {given: {part: raft, area: 101 m2, strip_width: 10.5 m}, expect: fail}
    - {given: {part: wall, L: 18.5 m, cast_in_bays: true, closure_width: 24 cm}, expect: fail}
    - {given: {cast_in_bays: true, closure_width: 30 cm, closure_delay: 4.6 day}, expect: fail}
    - {given: {part: raft, area: 100 m2}, expect: not_applicable}
    - {given: {part: wall, L: 18 m}, expect: not_applicable}
    - {given: {strip_width: 4.9 m, closure_width: 30 cm, closure_delay: 5 day}, expect: fail}
    - {given: {strip_width: 6 m, closure_width: 51 cm, closure_delay: 5 day}, expect: fail}
    - {given: {part: raft, shape: circular, radius: 5.6 m}, expect: not_applicable}
    - {given: {part: wall, shape: circular, r: 2.8 m}, expect: not_applicable}
