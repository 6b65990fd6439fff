# The combinations of loads on a floor.

- id: bael.slab.load_combinations.factors
  clause: B.6.1
  source: "adets-2005, ch. 2, 2.1,1,1"
  title: {fr: Coefficients des combinaisons d'actions, en: Factors of the load combinations}
  table: {name: load_factors, file: load_factors.csv, axes: {combination: key}}
  examples:
    - {given: {combination: uls}, expect: {gamma_g: 1.35, gamma_q: 1.5}}
    - {given: {combination: uls_light}, expect: {gamma_g: 1, gamma_q: 1.5}}

# The accidental combinations are not in the source: their forces must be given.
- id: bael.slab.load_combinations.permanent_factor
  clause: B.6.1
  source: "adets-2005, ch. 2, 2.1,1,1"
  title: {fr: "Coefficient des charges permanentes, en situation fondamentale", en: "Factor on permanent loads, in a fundamental situation"}
  for: load_state
  applies: situation == "fundamental"
  defines: {name: gamma_g, unit: "-"}
  value: load_factors(combination).gamma_g
  examples:
    - {at: uls, expect: 1.35}
    - {given: {situation: accidental}, expect: not_applicable}

- id: bael.slab.load_combinations.imposed_factor
  clause: B.6.1
  source: "adets-2005, ch. 2, 2.1,1,1"
  title: {fr: Coefficient des charges d'exploitation, en: Factor on imposed loads}
  for: load_state
  defines: {name: gamma_q, unit: "-"}
  value: load_factors(combination).gamma_q
  examples:
    - {at: uls, expect: 1.5}

- id: bael.slab.load_combinations
  clause: B.6.1
  source: "adets-2005, ch. 2, 2.1,1,1"
  title: {fr: Charge répartie de calcul, en: Design uniform load}
  for: load_state
  defines: {name: p, unit: kN/m2}
  value: gamma_g * g + gamma_q * q
  examples:
    - {at: uls, given: {g: 5.8 kN/m2, q: 4 kN/m2}, expect: 13.83 kN/m2}
    - {at: sls, given: {g: 5.8 kN/m2, q: 4 kN/m2}, expect: 9.80 kN/m2}
    - {at: uls_light, given: {g: 5.8 kN/m2, q: 4 kN/m2}, expect: 11.80 kN/m2}

- id: bael.slab.load_combinations.concentrated
  clause: B.6.1
  source: "adets-2005, ch. 2, 2.1,1,1"
  title: {fr: Charge concentrée ultime, en: Ultimate concentrated load}
  for: panel
  defines: {name: Qu, unit: kN}
  value: uls.gamma_q * point_load
  examples:
    - {given: {point_load: 20 kN}, expect: 30 kN}
