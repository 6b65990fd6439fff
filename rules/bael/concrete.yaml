# Concrete: where the rules hold, its strengths and its stiffness.

- id: bael.concrete.minimum_cement
  clause: A.1.1
  source: "adets-2005, ch. 1, 2.1"
  title: {fr: Dosage minimal en ciment, en: Minimum cement content}
  subject: materials
  for: materials
  applies: given(cement)
  scope: cement >= 300[kg/m3]
  guards: [fc28]
  examples:
    - {given: {cement: 300 kg/m3}, expect: pass}
    - {given: {cement: 299 kg/m3}, expect: out_of_scope}

- id: bael.concrete.strength_range
  clause: A.2.1,12
  source: "adets-2005, ch. 1, 2.1,1 b"
  title: {fr: Résistances de béton couvertes par le règlement, en: Concrete strengths that the code covers}
  subject: materials
  for: materials
  scope: fc28 <= 60[MPa]
  guards: [fc28]
  otherwise:
    fr: Seule l'annexe F, ajoutée en 1999, va de 60 à 80 MPa ; ses règles ne sont pas encodées.
    en: Only annex F, added in 1999, goes from 60 to 80 MPa; its rules are not encoded.
  examples:
    - {given: {concrete: C60/75}, expect: pass}
    - {given: {fc28: 61 MPa}, expect: out_of_scope}

- id: bael.concrete.strength_at_age
  clause: A.2.1,1
  source: "adets-2005, ch. 1, 2.1,1 a"
  basis: reconstructed
  title: {fr: Résistance du béton à j jours, en: Concrete strength at j days}
  for: materials
  defines: {name: fcj, unit: MPa}
  let:
    j: age / 1[day]
    ratio: 1 if j >= 28 else j / (4.76 + 0.83 * j) if fc28 <= 40[MPa] else j / (1.40 + 0.95 * j)
  value: ratio * fc28
  misprint:
    fr: >-
      Le guide imprime fcj des deux côtés de la formule du béton jeune. La règle prend fc28 à droite, comme le montre
      son tableau de rapports.
    en: >-
      The handbook prints fcj on both sides of the formula for young concrete. The rule takes fc28 on the right, as its
      table of ratios shows.
  examples:
    - {given: {fc28: 25 MPa, age: 3 day}, expect: {ratio: 0.414}}
    - {given: {fc28: 40 MPa, age: 14 day}, expect: 34.19 MPa}
    - {given: {fc28: 50 MPa, age: 7 day}, expect: {ratio: 0.870}}
    - {given: {fc28: 25 MPa, age: 90 day}, expect: 25.00 MPa}
    - {given: {fc28: 42 MPa, age: 7 day}, expect: {ratio: 0.870}}
    - {given: {fc28: 25 MPa, age: 30 day}, expect: 25.00 MPa}

- id: bael.concrete.tensile_strength.range
  clause: A.2.1,12
  source: "adets-2005, ch. 1, 2.1,1 b"
  title: {fr: Domaine des formules en fcj, en: Range of the formulas in fcj}
  subject: materials
  for: materials
  scope: 0 < fcj <= 60[MPa]
  guards: [fcj]
  examples:
    - {given: {fcj: 60 MPa}, expect: pass}
    - {given: {fcj: 65 MPa}, expect: out_of_scope}

- id: bael.concrete.tensile_strength
  clause: A.2.1,12
  source: "adets-2005, ch. 1, 2.1,1 b"
  title: {fr: Résistance du béton à la traction, en: Tensile strength of concrete}
  for: materials
  defines: {name: ftj, unit: MPa}
  value: 0.6[MPa] + 0.06 * fcj
  misprint:
    fr: Un tirage du guide donne ft28 = 4,0 MPa pour fc28 = 60 MPa. La formule et l'autre tirage donnent 4,2 MPa.
    en: >-
      One printing of the handbook gives ft28 = 4.0 MPa for fc28 = 60 MPa. The formula and the other printing give 4.2
      MPa.
  examples:
    - {given: {fc28: 25 MPa}, expect: 2.10 MPa}
    - {given: {fcj: 60 MPa}, expect: 4.20 MPa}
    - {given: {fc28: 70 MPa}, expect: out_of_scope}

- id: bael.concrete.tensile_strength.at_28_days
  clause: A.2.1,12
  source: "adets-2005, ch. 1, 2.1,1 b"
  title: {fr: Résistance du béton à la traction à 28 jours, en: Tensile strength of concrete at 28 days}
  for: materials
  defines: {name: ft28, unit: MPa}
  value: 0.6[MPa] + 0.06 * fc28
  examples:
    - {given: {concrete: C30/37}, expect: 2.40 MPa}

- id: bael.concrete.service_stress_limit
  clause: A.4.5,2
  source: "adets-2005, ch. 1, 2.1,2"
  title: {fr: Contrainte limite du béton en service, en: Concrete stress limit in service}
  for: materials
  defines: {name: sigma_bc_lim, unit: MPa}
  value: 0.6 * fcj
  examples:
    - {given: {fc28: 25 MPa}, expect: 15.0 MPa}

- id: bael.concrete.load_duration_factor
  clause: A.4.3,41
  source: "adets-2005, ch. 1, 2.1,2"
  title: {fr: Coefficient θ selon la durée des charges, en: Factor θ by duration of the loads}
  table: {name: load_durations, file: load_duration.csv, axes: {load_duration: up}}
  examples:
    - {given: {load_duration: 1 h}, expect: 0.85}
    - {given: {load_duration: 24 h}, expect: 0.90}
    - {given: {load_duration: 25 h}, expect: 1.00}

- id: bael.concrete.load_duration_factor.value
  clause: A.4.3,41
  source: "adets-2005, ch. 1, 2.1,2"
  title: {fr: Coefficient de durée des charges, en: Load duration factor}
  for: materials
  defines: {name: theta, unit: "-"}
  value: load_durations(load_duration).theta if given(load_duration) else 1
  examples:
    - {given: {load_duration: 61 min}, expect: 0.90}
    - {expect: 1.00}

- id: bael.concrete.partial_factor
  clause: A.4.3,41
  source: "adets-2005, ch. 1, 2.1,2"
  title: {fr: Coefficient γb selon la situation, en: Factor γb by situation}
  table:
    name: concrete_factors
    file: concrete_partial_factor.csv
    axes: {situation: key}
    categories: {situation: situation}
  examples:
    - {given: {situation: accidental}, expect: 1.15}

- id: bael.concrete.partial_factor.value
  clause: A.4.3,41
  source: "adets-2005, ch. 1, 2.1,2"
  title: {fr: Coefficient de sécurité du béton, en: Partial factor for concrete}
  for: materials
  defines: {name: gamma_b, unit: "-"}
  value: concrete_factors(situation).gamma_b
  examples:
    - {expect: 1.50}

- id: bael.concrete.design_strength
  clause: A.4.3,41
  source: "adets-2005, ch. 1, 2.1,2 et ch. 2, 5.1,1"
  basis: reconstructed
  title: {fr: Résistance de calcul du béton, en: Design strength of concrete}
  for: materials
  defines: {name: fbu, unit: MPa}
  value: 0.85 * fc28 / (theta * gamma_b)
  examples:
    - {given: {fc28: 25 MPa}, expect: 14.17 MPa}
    - {given: {fc28: 25 MPa, situation: accidental, load_duration: 30 min}, expect: 21.74 MPa}

- id: bael.concrete.instantaneous_modulus
  clause: A.2.1,21
  source: "adets-2005, ch. 1, 2.1,3"
  title: {fr: Module instantané du béton, en: Instantaneous modulus of concrete}
  for: materials
  defines: {name: Eij, unit: MPa}
  value: 11000[MPa] * (fcj / 1[MPa]) ** (1/3)
  examples:
    - {given: {fcj: 25 MPa}, expect: 32.16 GPa}
    - {given: {fcj: 60 MPa}, expect: 43.06 GPa}

- id: bael.concrete.long_term_modulus
  clause: A.2.1,22
  source: "adets-2005, ch. 1, 2.1,3"
  title: {fr: Module différé du béton, en: Long-term modulus of concrete}
  for: materials
  defines: {name: Evj, unit: MPa}
  value: 3700[MPa] * (fcj / 1[MPa]) ** (1/3)
  examples:
    - {given: {fcj: 25 MPa}, expect: 10.82 GPa}

- id: bael.concrete.poisson_ratio
  clause: A.2.1,3
  source: "adets-2005, ch. 1, 2.1,3"
  title: {fr: Coefficient de Poisson pour les sollicitations, en: Poisson's ratio for internal forces}
  for: materials
  defines: {name: nu, unit: "-"}
  value: 0
  examples:
    - {expect: 0}

- id: bael.concrete.poisson_ratio.deformations
  clause: A.2.1,3
  source: "adets-2005, ch. 1, 2.1,3"
  title: {fr: Coefficient de Poisson pour les déformations, en: Poisson's ratio for deformations}
  for: materials
  defines: {name: nu_def, unit: "-"}
  value: 0.2
  examples:
    - {expect: 0.20}
