# Where the method holds, and inputs that contradict each other.

- id: retaining.scope.height_and_water
  document: Projet de Règles de calcul des soutènements (1992)
  clause: domaine d'application
  source: "adets-2005, ch. 5, 3.0"
  title: {fr: Mur de 8 m au plus et sans poussée d'eau, en: Wall of 8 m at most with no water pressure}
  subject: analysis
  for: retaining_wall
  let:
    z_dry: {value: "H + (h_k if slides_below else 0[m])", unit: m}
  scope: H <= 8[m] and drained and (water_depth >= z_dry if given(water_depth) else true)
  otherwise: {fr: Drainer le remblai ou justifier le mur à part., en: Drain the fill or design the wall separately.}
  examples:
    - {given: {H: 8 m, drained: true}, expect: {status: pass, limit: 8.0 m}}
    - {given: {H: 8.01 m, drained: true}, expect: out_of_scope}
    - {given: {H: 5 m, drained: false}, expect: out_of_scope}
    - {given: {H: 5 m, drained: true, water_depth: 4.9 m}, expect: out_of_scope}
    - {given: {H: 5 m, drained: true, water_depth: 5 m}, expect: pass}

# The combinations are fundamental ones: the material factors of an accident must not serve with them.
- id: retaining.scope.actions
  document: ADETS 2005
  clause: ch. 5, 4.2,1
  source: "adets-2005, ch. 5, 3.1 et 4.2,1"
  title: {fr: Actions couvertes par la méthode, en: Actions that the method covers}
  subject: loads
  for: retaining_wall
  scope: >-
    situation == "fundamental" and not given(fire_rating) and not (given(loaded_areas) and count(loaded_areas) > 0)
    and not (given(interfaces) and count(interfaces) > 0)
  otherwise:
    fr: Justifier à part une situation accidentelle, le feu, une charge posée sur le mur ou une reprise cisaillée.
    en: Check separately an accidental situation, fire, a load that bears on the wall or a joint in shear.
  examples:
    - {expect: pass}
    - {given: {situation: accidental}, expect: out_of_scope}
    - {given: {fire_rating: 1 h}, expect: out_of_scope}
    - {given: {loaded_areas: [{Fu: 100 kN}]}, expect: out_of_scope}
    - {given: {interfaces: [{}]}, expect: out_of_scope}

- id: retaining.scope.level_backfill
  document: Perchat, C 2 315
  clause: 5.3.1
  source: "perchat, 5.3.1"
  title: {fr: Terre-plein horizontal, en: Level backfill}
  subject: analysis
  for: retaining_wall
  applies: method == "perchat"
  scope: beta <= 0[deg]
  otherwise: {fr: Retirer « method » pour un talus., en: Leave out 'method' for a slope.}
  examples:
    - {given: {method: perchat, beta: 0 deg}, expect: pass}
    - {given: {method: perchat, beta: 1 deg}, expect: out_of_scope}
    - {given: {beta: 10 deg}, expect: not_applicable}

- id: retaining.scope.geometry
  document: ADETS 2005
  clause: ch. 5, 1.2,1
  source: "adets-2005, ch. 5, 1.2,1"
  title: {fr: Dimensions d'un mur en L ou en T renversé, en: Sizes of a wall in L or inverted T}
  subject: thickness
  for: retaining_wall
  scope: b >= b1 + e1 and e1 >= e0 and H > max(e2, e3)
  guards: [hs, b3]
  otherwise:
    fr: Le patin et le voile doivent tenir sur la semelle, et le voile ne pas s'épaissir vers le haut.
    en: The toe and the stem must fit on the footing, and the stem must not thicken upwards.
  examples:
    - {given: &fits {H: 3 m, b: 1 m, b1: 0.7 m, e0: 30 cm, e1: 30 cm, e2: 30 cm}, expect: pass}
    - {given: {<<: *fits, b1: 0.71 m}, expect: out_of_scope}
    - {given: {<<: *fits, e0: 31 cm}, expect: out_of_scope}
    - {given: {<<: *fits, e3: 3 m}, expect: out_of_scope}

- id: retaining.scope.geometry.batter
  document: ADETS 2005
  clause: ch. 5, 7
  source: "adets-2005, ch. 5, 7"
  title: {fr: Face côté terre sans surplomb, en: Earth face with no overhang}
  subject: thickness
  for: retaining_wall
  applies: given(front_batter)
  scope: e0 + t_front <= e1
  guards: [t_back]
  otherwise: {fr: Réduire le fruit de la face vue., en: Reduce the batter of the exposed face.}
  examples:
    - {given: {<<: *fits, H: 5.3 m, e0: 20 cm, front_batter: 2 %}, expect: pass}
    - {given: {<<: *fits, H: 5.3 m, e0: 20 cm, front_batter: 2.1 %}, expect: out_of_scope}

# 45° is the largest angle that the source gives for any soil.
- id: retaining.scope.ground
  document: ADETS 2005
  clause: ch. 5, 8, tableau 5.5
  source: "adets-2005, ch. 5, 8"
  title: {fr: Données plausibles du sol d'assise, en: Plausible data for the foundation soil}
  subject: wall_sliding
  for: retaining_wall
  scope: phi_soil <= 45[deg] and Df < H and (base_slope < phi_soil if given(base_slope) else true)
  guards: [phi_soil, Df]
  otherwise:
    fr: Vérifier l'angle de frottement, la profondeur d'assise et la pente de la semelle.
    en: Check the friction angle, the depth of the footing and the slope of its underside.
  examples:
    - {given: {phi_soil: 45 deg, Df: 1 m, H: 5 m}, expect: pass}
    - {given: {phi_soil: 46 deg, Df: 1 m, H: 5 m}, expect: out_of_scope}
    - {given: {phi_soil: 30 deg, Df: 5 m, H: 5 m}, expect: out_of_scope}
    - {given: {phi_soil: 30 deg, Df: 1 m, H: 5 m, base_slope: 30 deg}, expect: out_of_scope}
    - {given: {phi_soil: 30 deg, Df: 1 m, H: 5 m, base_slope: 29 deg}, expect: pass}

- id: retaining.scope.local_load
  document: SETRA MUR 73
  clause: méthode de Krey
  source: "adets-2005, ch. 5, 2.2,5"
  title: {fr: Charge locale en arrière du talon, en: Local load behind the heel}
  subject: earth_pressure
  for: retaining_wall
  applies: has_point_load
  scope: point_distance > x_v and point_joint_distance <= panel_length
  otherwise:
    fr: Une charge sur le talon se décrit en bande chargée. La charge locale doit se trouver devant le plot étudié.
    en: Describe a load over the heel as a loaded strip. The local load must lie along the panel that is checked.
  examples:
    - {given: &local {point_load: 60 kN, point_distance: 2.05 m, x_v: 2 m, panel_length: 6 m}, expect: pass}
    - {given: {<<: *local, point_distance: 2 m}, expect: out_of_scope}
    - {given: {<<: *local, point_joint_distance: 6.1 m}, expect: out_of_scope}
