# The weights on a metre of wall, their moments about the front edge of the toe, and their combinations.

- id: retaining.stability.combinations.concrete
  document: ADETS 2005
  clause: ch. 5, 3.1
  source: "adets-2005, ch. 5, 3.1"
  title: {fr: Poids volumique du béton armé, en: Unit weight of reinforced concrete}
  for: retaining_wall
  defines: {name: gamma_wall, unit: kN/m3}
  value: 25[kN/m3]
  examples:
    - {expect: 25.0 kN/m3}

- id: retaining.stability.combinations.wall
  document: ADETS 2005
  clause: ch. 5, 3.1
  source: "adets-2005, ch. 5, 3.1 et 3.7,1"
  title: {fr: Poids du mur, en: Weight of the wall}
  for: retaining_wall
  defines: {name: G0, unit: kN/m}
  value: gamma_wall * (b1 * e2 + (b - b1) * e3 + hs * (e0 + e1) / 2)
  examples:
    - given: &wall {H: 5 m, b: 2.8 m, b1: 0.65 m, e0: 20 cm, e1: 35 cm, e2: 35 cm, batter: earth}
      expect: 56.47 kN/m
    - {given: {<<: *wall, e2: 25 cm, e3: 35 cm}, expect: 54.84 kN/m}

- id: retaining.stability.combinations.wall.moment
  document: ADETS 2005
  clause: ch. 5, 3.1
  source: "adets-2005, ch. 5, 3.7,1"
  title: {fr: Moment du poids du mur, en: Moment of the weight of the wall}
  for: retaining_wall
  defines: {name: M_G0, unit: kN.m/m}
  let:
    S_footing: {value: (e2 * b1**2 + e3 * (b**2 - b1**2)) / 2, unit: m3}
    S_stem:
      value: hs * (e1 * (b1 + e1 / 2) - t_front * (b1 + t_front / 3) / 2 - t_back * (b1 + e1 - t_back / 3) / 2)
      unit: m3
  value: gamma_wall * (S_footing + S_stem)
  examples:
    - {given: *wall, expect: 59.58 kN.m/m}
    - {given: {<<: *wall, batter: exposed}, expect: 61.76 kN.m/m}

- id: retaining.stability.combinations.slope
  document: ADETS 2005
  clause: ch. 5, 3.1
  source: "adets-2005, ch. 5, 2.2,1 et 3.1"
  title: {fr: Poids du talus au-dessus de la tête du voile, en: Weight of the slope above the top of the stem}
  for: retaining_wall
  defines: {name: G_t, unit: kN/m}
  value: gamma_fill * back.y_p * (x_v - (min(x_v, slope_length) if has_platform else x_v) / 2)
  examples:
    - {given: &slope {b: 4 m, x_v: 3 m, beta: 20 deg, gamma_fill: 20 kN/m3}, expect: 32.76 kN/m}
    - {given: {<<: *slope, slope_length: 1 m}, expect: 18.20 kN/m}

- id: retaining.stability.combinations.slope.moment
  document: ADETS 2005
  clause: ch. 5, 3.1
  source: "adets-2005, ch. 5, 2.2,1 et 3.1"
  title: {fr: Moment du poids du talus, en: Moment of the weight of the slope}
  for: retaining_wall
  defines: {name: M_Gt, unit: kN.m/m}
  let:
    x_t: {value: "min(x_v, slope_length) if has_platform else x_v", unit: m}
  value: G_t * (b - x_v) + gamma_fill * back.y_p * (x_v**2 / 2 - x_t**2 / 6)
  examples:
    - {given: *slope, expect: 98.27 kN.m/m}
    - {given: {<<: *slope, slope_length: 1 m}, expect: 49.74 kN.m/m}

- id: retaining.stability.combinations.fill
  document: ADETS 2005
  clause: ch. 5, 3.1
  source: "adets-2005, ch. 5, 3.1 et 3.7,1"
  title: {fr: Poids du remblai amont, en: Weight of the fill over the heel}
  for: retaining_wall
  defines: {name: G1, unit: kN/m}
  value: gamma_fill * hs * (b3 + t_back / 2) + G_t
  examples:
    - {given: &filled {<<: *wall, gamma_fill: 20 kN/m3, beta: 0 deg}, expect: 174.4 kN/m}
    - {given: {<<: *filled, G_t: 10 kN/m}, expect: 184.4 kN/m}

- id: retaining.stability.combinations.fill.moment
  document: ADETS 2005
  clause: ch. 5, 3.1
  source: "adets-2005, ch. 5, 3.7,1"
  title: {fr: Moment du poids du remblai amont, en: Moment of the fill over the heel}
  for: retaining_wall
  defines: {name: M_G1, unit: kN.m/m}
  value: gamma_fill * hs * (b3 * (b - b3 / 2) + t_back * (b - b3 - t_back / 3) / 2) + M_Gt
  examples:
    - {given: *filled, expect: 324.69 kN.m/m}

- id: retaining.stability.combinations.toe_soil
  document: ADETS 2005
  clause: ch. 5, 3.1
  source: "adets-2005, ch. 5, 3.1 et 3.7,1"
  title: {fr: Poids des terres sur le patin, en: Weight of the soil over the toe}
  for: retaining_wall
  defines: {name: G2, unit: kN/m}
  value: gamma_fill * b1 * max(0, Df - e2)
  examples:
    - {given: {<<: *filled, Df: 0.8 m, phi_soil: 37 deg}, expect: 5.85 kN/m}
    - {given: {<<: *filled, Df: 0.2 m, phi_soil: 37 deg}, expect: 0 kN/m}

- id: retaining.stability.combinations.surcharge
  document: ADETS 2005
  clause: ch. 5, 3.1
  source: "adets-2005, ch. 5, 3.1 et 3.7,1"
  title: {fr: Charge d'exploitation à l'aplomb du talon, en: Surcharge over the heel}
  for: retaining_wall
  defines: {name: Q, unit: kN/m}
  value: q * (x_q2 - x_q1)
  examples:
    - {given: &loaded {<<: *wall, q: 10 kN/m2}, expect: 18.00 kN/m}
    - {given: {<<: *loaded, q_distance: 0.5 m, q_width: 1 m}, expect: 10.00 kN/m}
    - {given: {<<: *loaded, q_distance: 3 m}, expect: 0 kN/m}

- id: retaining.stability.combinations.surcharge.moment
  document: ADETS 2005
  clause: ch. 5, 3.1
  source: "adets-2005, ch. 5, 3.7,1"
  title: {fr: Moment de la charge à l'aplomb du talon, en: Moment of the surcharge over the heel}
  for: retaining_wall
  defines: {name: M_Q, unit: kN.m/m}
  value: Q * (x_q1 + x_q2) / 2
  examples:
    - {given: *loaded, expect: 34.20 kN.m/m}
    - {given: {<<: *loaded, q_distance: 0.5 m, q_width: 1 m}, expect: 18.50 kN.m/m}

# C1, C2 and C3 serve stability, and C1, C4 (Perchat) and `uls` strength. Neither source has `behind`: a surcharge that
# pushes on the wall without weighing on its heel, which is the worst case for sliding.
- id: retaining.strength.combinations
  document: ADETS 2005 ; Perchat, C 2 315
  clause: ch. 5, 3.1 et 4.2,1 ; 5.4
  source: "adets-2005, ch. 5, 3.1 et 4.2,1"
  title: {fr: Coefficients des combinaisons d'actions, en: Factors of the combinations of actions}
  table:
    name: retaining_factors
    file: factors.csv
    axes: {combination: key}
    categories: {combination: retaining_case}
  examples:
    - {given: {combination: c3}, expect: {f_G0: 1, f_G1: 1, f_G2: 0, f_Q: 0, f_PG: 1, f_PQ: 0}}
    - {given: {combination: c4}, expect: {f_G0: 1, f_G1: 1.1, f_G2: 0, f_Q: 1, f_PG: 1.2, f_PQ: 1.1}}
    - {given: {combination: uls}, expect: {f_G0: 1.35, f_G1: 1.35, f_G2: 1.35, f_Q: 1.5, f_PG: 1.35, f_PQ: 1.5}}

- id: retaining.stability.resultant.thrust_on_heel
  document: ADETS 2005
  clause: ch. 5, 3.2
  source: "adets-2005, ch. 5, 3.2"
  basis: reconstructed
  title: {fr: Poussée verticale au bout du talon, en: Vertical thrust at the end of the heel}
  for: retaining_combination
  defines: {name: P_V, unit: kN/m}
  value: f_PG * back.PG_V + f_PQ * back.PQ_V if back.on_slope else 0[kN/m]
  examples:
    - {at: uls, given: {beta: 10 deg, back.PG_V: 20 kN/m, back.PQ_V: 2 kN/m}, expect: 30.00 kN/m}

- id: retaining.stability.resultant.vertical
  document: ADETS 2005
  clause: ch. 5, 3.2
  source: "adets-2005, ch. 5, 3.2"
  basis: reconstructed
  title: {fr: Résultante verticale, en: Vertical resultant}
  for: retaining_combination
  within: &valid [retaining.scope.height_and_water, retaining.scope.level_backfill]
  defines: {name: RV, unit: kN/m}
  value: f_G0 * G0 + f_G1 * G1 + f_G2 * G2 + f_Q * Q + P_V
  examples:
    - at: c1
      given: &all {<<: *filled, q: 10 kN/m2, Df: 0.8 m, phi_fill: 30 deg, phi_soil: 37 deg, drained: true}
      expect: 254.69 kN/m
    - {at: c3, given: {<<: *all, P_V: 10 kN/m}, expect: 240.84 kN/m}
    - {at: uls, given: *all, expect: 346.54 kN/m}

- id: retaining.stability.resultant.horizontal
  document: ADETS 2005
  clause: ch. 5, 3.2
  source: "adets-2005, ch. 5, 3.2"
  basis: reconstructed
  title: {fr: Résultante horizontale, en: Horizontal resultant}
  for: retaining_combination
  within: *valid
  defines: {name: RH, unit: kN/m}
  value: f_PG * back.PG + f_PQ * back.PQ
  examples:
    - {at: c1, given: *all, expect: 99.90 kN/m}
    - {at: uls, given: *all, expect: 137.36 kN/m}

- id: retaining.stability.resultant.stabilising
  document: ADETS 2005
  clause: ch. 5, 3.2
  source: "adets-2005, ch. 5, 3.2 et 3.4"
  basis: reconstructed
  title: {fr: Moment stabilisateur, en: Stabilising moment}
  for: retaining_combination
  within: *valid
  defines: {name: M_S, unit: kN.m/m}
  value: f_G0 * M_G0 + f_G1 * M_G1 + f_G2 * G2 * b1 / 2 + f_Q * M_Q + P_V * b
  examples:
    - {at: c1, given: *all, expect: 420.37 kN.m/m}
    - {at: c3, given: {<<: *all, P_V: 10 kN/m}, expect: 412.27 kN.m/m}

- id: retaining.stability.resultant.overturning
  document: ADETS 2005
  clause: ch. 5, 3.2
  source: "adets-2005, ch. 5, 3.2 et 3.4"
  basis: reconstructed
  title: {fr: Moment de renversement, en: Overturning moment}
  for: retaining_combination
  within: *valid
  defines: {name: M_R, unit: kN.m/m}
  value: f_PG * back.M_PG + f_PQ * back.M_PQ
  examples:
    - {at: c1, given: *all, expect: 180.375 kN.m/m}

- id: retaining.stability.resultant
  document: ADETS 2005
  clause: ch. 5, 3.2
  source: "adets-2005, ch. 5, 3.2"
  basis: reconstructed
  title: {fr: Distance de la résultante à l'arête aval, en: Distance from the resultant to the edge of the toe}
  for: retaining_combination
  defines: {name: eA, unit: m}
  let:
    MA: {value: M_S - M_R, unit: kN.m/m}
  value: MA / RV
  examples:
    - {at: c1, given: *all, expect: {value: 0.9423 m, MA: 240.0 kN.m/m}}

- id: retaining.stability.resultant.eccentricity
  document: ADETS 2005
  clause: ch. 5, 3.2
  source: "adets-2005, ch. 5, 3.2"
  basis: reconstructed
  title: {fr: Excentricité de la résultante vers le patin, en: Eccentricity of the resultant towards the toe}
  for: retaining_combination
  defines: {name: eG, unit: m}
  value: b / 2 - eA
  examples:
    - {given: {b: 2.8 m, eA: 0.94 m}, expect: 0.460 m}
