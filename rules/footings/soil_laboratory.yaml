# The bearing capacity from the cohesion and the angle of friction. Under an eccentric load, b_eff is b - 2 e.

- id: footings.soil.bearing_factors
  document: ADETS 2005
  clause: annexe, A.2,1,1, tableau A.1
  source: "adets-2005, annexe, A.2,1,1"
  title: {fr: Coefficients de portance, en: Bearing factors}
  table: {name: soil_bearing_factors, file: bearing_factors.csv, axes: {phi: key}}
  examples:
    - {given: {phi: 0 deg}, expect: {Nc: 5.14, Nq: 1.00}}
    - {given: {phi: 30 deg}, expect: {Nc: 30.0, Ngamma: 18.1, Ngamma_caquot_kerisel: 21.8, Nq: 18.4}}
    - {given: {phi: 50 deg}, expect: {Nc: 267, Ngamma: 720, Nq: 319}}
    - {given: {phi: 51 deg}, expect: out_of_scope}

# The factors grow about exponentially, so their logarithms are interpolated. A straight line between two rows would
# overstate Nγ by 10 %.
- id: footings.soil.bearing_factors.cohesion
  document: ADETS 2005
  clause: annexe, A.2,1,1, tableau A.1
  source: "adets-2005, annexe, A.2,1,1"
  title: {fr: Coefficient du terme de cohésion, en: Factor of the cohesion term}
  for: footing_soil
  defines: {name: N_c, unit: "-"}
  value: soil_bearing_factors(phi_below).Nc ** (1 - k_phi) * soil_bearing_factors(phi_above).Nc ** k_phi
  examples:
    - {given: {soil_test: laboratory, friction_angle: 0 deg}, expect: 5.14}
    - {given: {soil_test: laboratory, friction_angle: 32 deg}, expect: 35.59}
    - {given: {soil_test: laboratory, friction_angle: 50.5 deg}, expect: out_of_scope}

- id: footings.soil.bearing_factors.weight
  document: ADETS 2005
  clause: annexe, A.2,1,1, tableau A.1
  source: "adets-2005, annexe, A.2,1,1"
  title: {fr: Coefficient du terme de surface, en: Factor of the weight term}
  for: footing_soil
  defines: {name: N_gamma, unit: "-"}
  value: soil_bearing_factors(phi_below).Ngamma ** (1 - k_phi) * soil_bearing_factors(phi_above).Ngamma ** k_phi
  examples:
    - {given: {soil_test: laboratory, friction_angle: 0 deg}, expect: 0.00}
    - {given: {soil_test: laboratory, friction_angle: 30 deg}, expect: 18.10}
    - {given: {soil_test: laboratory, friction_angle: 32 deg}, expect: 25.13}

- id: footings.soil.bearing_factors.depth
  document: ADETS 2005
  clause: annexe, A.2,1,1, tableau A.1
  source: "adets-2005, annexe, A.2,1,1"
  title: {fr: Coefficient du terme de profondeur, en: Factor of the depth term}
  for: footing_soil
  defines: {name: N_q, unit: "-"}
  value: soil_bearing_factors(phi_below).Nq ** (1 - k_phi) * soil_bearing_factors(phi_above).Nq ** k_phi
  examples:
    - {given: {soil_test: laboratory, friction_angle: 32 deg}, expect: 23.33}
    - {given: {soil_test: laboratory, friction_angle: 50 deg}, expect: 319.0}

- id: footings.soil.shape_factors
  document: ADETS 2005
  clause: annexe, A.2,1,1, formule A2
  source: "adets-2005, annexe, A.2,1,1 a et c"
  title: {fr: Coefficient de forme du terme de cohésion, en: Shape factor of the cohesion term}
  for: footing_bearing
  defines: {name: s_c, unit: "-"}
  value: 1 + 0.2 * b_over_l
  examples:
    - {given: {b_over_l: 0.5}, expect: 1.100}
    - {at: pad_footing.cases, given: {lx: 2 m, ly: 2 m, Nu: 500 kN, Mu_y: 100 kN.m}, expect: 1.160}

- id: footings.soil.shape_factors.weight
  document: ADETS 2005
  clause: annexe, A.2,1,1, formule A2
  source: "adets-2005, annexe, A.2,1,1 a et c"
  title: {fr: Coefficient de forme du terme de surface, en: Shape factor of the weight term}
  for: footing_bearing
  defines: {name: s_gamma, unit: "-"}
  value: 1 - 0.2 * b_over_l
  examples:
    - {given: {b_over_l: 0.5}, expect: 0.900}

- id: footings.soil.inclination_factors
  document: ADETS 2005
  clause: annexe, A.2,1,1 b
  source: "adets-2005, annexe, A.2,1,1 b"
  basis: outside
  title:
    fr: Coefficient d'inclinaison des termes de cohésion et de profondeur
    en: Inclination factor of the cohesion and depth terms
  for: footing_bearing
  defines: {name: i_q, unit: "-"}
  value: max(1 - 2 * delta / pi, 0)**2
  examples:
    - {given: {delta: 10 deg}, expect: 0.7901}

- id: footings.soil.inclination_factors.weight
  document: ADETS 2005
  clause: annexe, A.2,1,1 b
  source: "adets-2005, annexe, A.2,1,1 b"
  basis: outside
  title: {fr: Coefficient d'inclinaison du terme de surface, en: Inclination factor of the weight term}
  for: footing_bearing
  misprint:
    fr: >-
      L'annexe imprime (1 − 2 δ/φ)², qui s'annule à φ/2 puis remonte. La règle prend (1 − δ/φ)², le coefficient de
      Meyerhof, à qui le guide attribue ces coefficients.
    en: >-
      The annex prints (1 − 2 δ/φ)², which falls to zero at φ/2 and rises again. The rule takes (1 − δ/φ)², the factor
      of Meyerhof, whom the handbook credits with these factors.
  defines: {name: i_gamma, unit: "-"}
  value: 1 if delta == 0 else (1 - delta / phi_soil)**2 if delta < phi_soil else 0
  examples:
    - {given: {delta: 10 deg, soil_test: laboratory, friction_angle: 30 deg}, expect: 0.4444}
    - {given: {delta: 25 deg, soil_test: laboratory, friction_angle: 20 deg}, expect: 0.000}
    - {given: {delta: 0 deg}, expect: 1.000}

- id: footings.soil.spt_scope
  document: ADETS 2005
  clause: annexe, A.2,3,3
  source: "adets-2005, annexe, A.2,3,3"
  title: {fr: SPT dans un sol pulvérulent, en: SPT in cohesionless soil}
  subject: soil_bearing
  for: footing_soil
  applies: given(soil_test) and soil_test == "spt"
  scope: C == 0
  otherwise: {fr: Employer un autre essai dans un sol cohérent., en: Use another test in cohesive soil.}
  examples:
    - {given: {soil_test: spt, cohesion: 0 kPa}, expect: pass}
    - {given: {soil_test: spt, cohesion: 5 kPa}, expect: out_of_scope}

- id: footings.soil.ultimate_from_lab_tests.terms
  document: ADETS 2005
  clause: annexe, A.2,1,1, formule A1
  source: "adets-2005, annexe, A.2,1,1"
  basis: reconstructed
  title: {fr: Termes de cohésion et de profondeur, en: Cohesion and depth terms}
  for: footing_bearing
  within: [footings.soil.spt_scope]
  defines: {name: q_cq, unit: kPa}
  value: q0 * N_q_read if soil_test == "spt" else s_c * C * N_c + q0 * N_q
  examples:
    - given: &ground
        {soil_test: laboratory, cohesion: 10 kPa, friction_angle: 30 deg, soil_weight: 18 kN/m3, depth: 1 m,
         b_eff: 2 m, b_over_l: 0.5}
      expect: 661.2 kPa

- id: footings.soil.ultimate_from_lab_tests.weight_term
  document: ADETS 2005
  clause: annexe, A.2,1,1, formule A1
  source: "adets-2005, annexe, A.2,1,1"
  basis: reconstructed
  title: {fr: Terme de surface, en: Weight term}
  for: footing_bearing
  defines: {name: q_gamma, unit: kPa}
  value: 0.5 * s_gamma * gamma_soil * b_eff * (N_gamma_read if soil_test == "spt" else N_gamma)
  examples:
    - {given: *ground, expect: 293.2 kPa}

- id: footings.soil.ultimate_from_lab_tests
  document: ADETS 2005
  clause: annexe, A.2,1,1, formule A1
  source: "adets-2005, annexe, A.2,1,1"
  basis: reconstructed
  title: {fr: Contrainte de rupture d'après C et φ, en: Ultimate bearing stress from C and φ}
  for: footing_bearing
  applies: given(soil_test) and soil_test in ("laboratory", "spt")
  assumes:
    fr: Le sol est homogène et horizontal ; C et φ sont ceux, du court ou du long terme, qui portent le moins.
    en: The ground is uniform and level; C and φ are those, short or long term, that carry the least.
  defines: {name: qu, unit: MPa}
  value: i_q * q_cq + i_gamma * q_gamma
  examples:
    - {given: *ground, expect: 0.9544 MPa}
    - {given: {<<: *ground, delta: 10 deg}, expect: 0.6527 MPa}
    - {given: {<<: *ground, soil_test: spt, cohesion: 0 kPa, spt_N_gamma: 20, spt_N_q: 19}, expect: 0.6660 MPa}

# The ultimate stress is taken for a vertical load, so that the inclination counts once.
- id: footings.soil.service_from_lab_tests
  document: ADETS 2005
  clause: annexe, A.2,1,2, formule A3
  source: "adets-2005, annexe, A.2,1,2"
  basis: reconstructed
  force: should
  unconfirmed: true
  title: {fr: Contrainte limite en service d'après C et φ, en: Service stress limit from C and φ}
  for: footing_ground
  applies: soil_test in ("laboratory", "spt")
  defines: {name: q_ser, unit: kPa}
  value: (q_cq + q_gamma - q0) * i_q / gamma_m + q0
  examples:
    - {given: {<<: *ground, delta: 0 deg, gamma_m: 3}, expect: 330.1 kPa}
    - {given: {<<: *ground, delta: 10 deg, gamma_m: 3}, expect: 264.6 kPa}
    - {given: {soil_test: cone}, expect: not_applicable}

- id: footings.soil.service_inclined_load
  document: ADETS 2005
  clause: annexe, A.2,1,2, formules A4 et A5
  source: "adets-2005, annexe, A.2,1,2"
  basis: reconstructed
  force: should
  unconfirmed: true
  title: {fr: Contrainte limite en service sous une charge inclinée, en: Service stress limit under an inclined load}
  for: footing_ground
  misprint:
    fr: >-
      La formule A4 imprime exp(−(1 − 0,156 C) δ) : au-delà de C = 6,4 kPa, incliner la charge augmenterait la portance.
      La règle prend exp(−δ), la formule A5, quelle que soit la cohésion.
    en: >-
      Formula A4 prints exp(−(1 − 0.156 C) δ): above C = 6.4 kPa, an inclined load would raise the capacity. The rule
      takes exp(−δ), formula A5, whatever the cohesion.
  defines: {name: sigma_ser, unit: kPa}
  let:
    q_v: {value: "q_ser if soil_test == \"pressuremeter\" else (q_cq + q_gamma - q0) / gamma_m + q0", unit: kPa}
  value: q_v * exp(-delta)
  examples:
    - {given: {<<: *ground, delta: 10 deg, gamma_m: 3}, expect: 277.3 kPa}
    - {given: {soil_test: pressuremeter, q_ser: 200 kPa, delta: 10 deg}, expect: 168.0 kPa}
