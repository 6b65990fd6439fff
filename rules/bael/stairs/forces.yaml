# The shape of a flight, its loads and its forces.

- id: bael.stair.scope
  document: ADETS 2005
  clause: ch. 7, 2.3
  source: "adets-2005, ch. 7, 2.3 à 2.3,2"
  title: {fr: Volée droite à simple paillasse, en: A straight flight with no stringers}
  subject: analysis
  for: stair
  scope: not stringers and situation == "fundamental"
  otherwise:
    fr: Entre limons, décrire la paillasse comme une dalle. Les combinaisons accidentelles ne sont pas encodées.
    en: Between stringers, describe the waist as a slab. Accidental combinations are not encoded.
  examples:
    - {given: {stringers: false}, expect: pass}
    - {given: {stringers: true}, expect: out_of_scope}
    - {given: {situation: accidental}, expect: out_of_scope}

# The larger root of the equation that gm + 2 hm = 0.64 m gives.
- id: bael.stair.riser_count
  document: ADETS 2005
  clause: ch. 7, 2.3,3
  source: "adets-2005, ch. 7, 2.3,3"
  basis: reconstructed
  force: should
  title: {fr: Nombre de contremarches, en: Number of risers}
  for: stair
  defines: {name: risers, unit: "-"}
  let:
    k: 1 + (2 * hv + lm) / 0.64[m]
    n_0: (k + sqrt(k**2 - 4 * 3.125 * hv / 1[m])) / 2
  value: ceil(n_0)
  examples:
    - {given: {height: 1.62 m, run: 1.84 m}, expect: {value: 9, n_0: 8.33}}

- id: bael.stair.geometry.steps
  document: ADETS 2005
  clause: ch. 7, 2.3,3
  source: "adets-2005, ch. 7, 2.3,3"
  title: {fr: Volée d'au moins deux contremarches, en: A flight of at least two risers}
  subject: thickness
  for: stair
  scope: risers >= 2
  guards: [hm, gm]
  examples:
    - {given: {risers: 2}, expect: pass}
    - {given: {risers: 1}, expect: out_of_scope}

- id: bael.stair.geometry.rise
  document: ADETS 2005
  clause: ch. 7, 2.3,3
  source: "adets-2005, ch. 7, 2.3,3"
  basis: reconstructed
  title: {fr: Hauteur d'une marche, en: Rise of a step}
  for: stair
  defines: {name: hm, unit: cm}
  value: hv / risers
  examples:
    - {given: {height: 1.62 m, risers: 9}, expect: 18.0 cm}

- id: bael.stair.geometry.going
  document: ADETS 2005
  clause: ch. 7, 2.3,3
  source: "adets-2005, ch. 7, 2.3,3"
  basis: reconstructed
  title: {fr: Giron, en: Going}
  for: stair
  defines: {name: gm, unit: cm}
  value: going if given(going) else lm / (risers - 1)
  examples:
    - {given: {run: 1.84 m, risers: 9}, expect: 23.0 cm}
    - {given: {going: 28 cm, risers: 9}, expect: 28.0 cm}

- id: bael.stair.geometry
  document: ADETS 2005
  clause: ch. 7, 2.3,3
  source: "adets-2005, ch. 7, 2.3,3"
  basis: reconstructed
  title: {fr: Inclinaison de la paillasse, en: Slope of the waist}
  for: stair
  defines: {name: pitch_angle, unit: deg}
  value: atan(hm / gm)
  examples:
    - {given: {height: 1.62 m, run: 1.84 m}, expect: 38.05 deg}

- id: bael.stair.geometry.span_holds_steps
  document: ADETS 2005
  clause: ch. 7, 2.3,3
  source: "adets-2005, ch. 7, 2.3,3"
  title: {fr: Portée au moins égale à la longueur des marches, en: A span at least as long as the steps}
  subject: analysis
  for: stair
  applies: given(clear_span)
  scope: clear_span >= (risers - 1) * gm
  otherwise: {fr: Corriger la portée ou les marches., en: Correct the span or the steps.}
  examples:
    - {given: {span: 2.4 m, going: 30 cm, risers: 9}, expect: pass}
    - {given: {span: 2.39 m, going: 30 cm, risers: 9}, expect: out_of_scope}

# lm + gm in the source, whose landings bear the flight. A longer span takes the load of the flight throughout.
- id: bael.stair.geometry.span
  document: ADETS 2005
  clause: ch. 7, 2.3,3
  source: "adets-2005, ch. 7, 2.3,3"
  basis: reconstructed
  title: {fr: Portée de calcul en plan, en: Design span on plan}
  for: stair
  within: [bael.stair.geometry.span_holds_steps]
  defines: {name: l, unit: m}
  value: max(clear_span, risers * gm) if given(clear_span) else risers * gm
  examples:
    - {given: {height: 1.62 m, run: 1.84 m}, expect: 2.07 m}
    - {given: {height: 1.62 m, run: 1.84 m, span: 3.2 m}, expect: 3.20 m}

- id: bael.stair.minimum_going
  document: ADETS 2005
  clause: ch. 7, 2.3,3
  source: "adets-2005, ch. 7, 2.3,3"
  force: should
  title: {fr: Giron minimal, en: Minimum going}
  subject: thickness
  for: stair
  check: gm >= 23[cm]
  otherwise: {fr: Allonger la volée., en: Lengthen the flight.}
  examples:
    - {given: {run: 1.84 m, risers: 9}, expect: {status: pass, limit: 23.0 cm}}
    - {given: {run: 1.83 m, risers: 9}, expect: fail}

- id: bael.stair.self_weight
  document: ADETS 2005
  clause: ch. 7, 2.3,3
  source: "adets-2005, ch. 7, 2.3,3"
  basis: reconstructed
  title: {fr: Poids propre en plan, en: Self-weight on plan}
  for: stair
  defines: {name: self_weight, unit: kN/m2}
  let:
    rm: {value: sqrt(gm**2 + hm**2), unit: m}
  value: unit_weights("reinforced_concrete").high * (h + gm * hm / (2 * rm)) / cos(pitch_angle)
  examples:
    - {given: {height: 1.62 m, run: 1.84 m, h: 8 cm}, expect: {value: 4.79 kN/m2, rm: 0.292 m}}

- id: bael.stair.self_weight.total
  document: ADETS 2005
  clause: ch. 7, 2.3,3
  source: "adets-2005, ch. 7, 2.3,3"
  title: {fr: Charge permanente en plan, en: Permanent load on plan}
  for: stair
  applies: given(finishes)
  defines: {name: g, unit: kN/m2}
  value: self_weight + finishes
  examples:
    - {given: {self_weight: 4.8 kN/m2, finishes: 1 kN/m2}, expect: 5.80 kN/m2}

- id: bael.stair.self_weight.included
  document: ADETS 2005
  clause: ch. 7, 2.3,3
  source: "adets-2005, ch. 7, 2.3,3"
  title: {fr: Poids propre compris dans la charge permanente, en: Self-weight included in the permanent load}
  subject: loads
  for: stair
  applies: given(g)
  check: g >= self_weight
  otherwise:
    fr: Compter dans g la paillasse et les marches, en projection, ou donner « finishes ».
    en: Count the waist and the steps in g, on plan, or give 'finishes'.
  examples:
    - {given: {height: 1.62 m, run: 1.84 m, h: 8 cm, g: 4.8 kN/m2}, expect: pass}
    - {given: {height: 1.62 m, run: 1.84 m, h: 8 cm, g: 4.7 kN/m2}, expect: fail}

- id: bael.stair.design_load.imposed
  document: NF P 06-001
  clause: valeurs minimales
  source: "adets-2005, ch. 1, 3.3,2 a"
  title: {fr: Charge d'exploitation minimale, en: Minimum imposed load}
  subject: loads
  for: stair
  check: q >= max(loads_by_building(use).q if given(use) else 0, loads_by_building("housing_stairs").q)
  otherwise: {fr: Refaire le calcul avec au moins la charge normalisée., en: Design for at least the standard's load.}
  examples:
    - {given: {use: school_corridors, q: 4 kN/m2}, expect: {status: pass, limit: 4.0 kN/m2}}
    - {given: {use: housing_dwellings, q: 2.4 kN/m2}, expect: {status: fail, limit: 2.5 kN/m2}}
    - {given: {q: 1.5 kN/m2}, expect: {status: fail, limit: 2.5 kN/m2}}

- id: bael.stair.design_load
  document: ADETS 2005
  clause: ch. 7, 2.3,2
  source: "adets-2005, ch. 7, 2.3,2"
  basis: reconstructed
  title: {fr: Charge de calcul en plan, en: Design load on plan}
  for: stair_state
  within: [bael.stair.scope]
  defines: {name: p, unit: kN/m2}
  value: load_factors(combination).gamma_g * g + load_factors(combination).gamma_q * q
  examples:
    - {at: uls, given: {g: 4.79 kN/m2, q: 5 kN/m2}, expect: 13.97 kN/m2}
    - {at: sls, given: {g: 4.79 kN/m2, q: 5 kN/m2}, expect: 9.79 kN/m2}
