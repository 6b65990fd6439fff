# The bearing capacity from pressuremeter tests. The charts of the DTU are not in the source: their readings are inputs.

- id: footings.soil.pressuremeter_parameters
  document: ADETS 2005
  clause: annexe, A.2,2,1
  source: "adets-2005, annexe, A.2,2,1"
  title: {fr: Pression horizontale des terres au repos, en: Horizontal stress at rest}
  for: footing_soil
  assumes: &dry {fr: Le sol est hors d'eau au niveau de l'essai., en: There is no water at the level of the test.}
  defines: {name: p0, unit: kPa}
  value: 0.5 * q0
  examples:
    - {given: {soil_weight: 20 kN/m3, depth: 0.8 m}, expect: 8.00 kPa}

- id: footings.soil.pressuremeter_parameters.reading
  document: ADETS 2005
  clause: annexe, A.2,2,1
  source: "adets-2005, annexe, A.2,2,1"
  title: {fr: Pression horizontale des terres au niveau de l'essai, en: Horizontal stress at the level of the test}
  for: footing_pressuremeter_reading
  assumes: *dry
  defines: {name: p0, unit: kPa}
  value: 0.5 * gamma_soil * z
  examples:
    - {given: {soil_weight: 20 kN/m3, z: 3 m}, expect: 30.0 kPa}

- id: footings.soil.pressuremeter_parameters.net
  document: ADETS 2005
  clause: annexe, A.2,2,1
  source: "adets-2005, annexe, A.2,2,1"
  title: {fr: Pression limite nette, en: Net limit pressure}
  for: [footing_soil, footing_pressuremeter_reading]
  defines: {name: pl_net, unit: MPa}
  value: pl - p0
  examples:
    - {given: {pl: 700 kPa, soil_weight: 20 kN/m3, depth: 0.8 m}, expect: 0.692 MPa}

- id: footings.soil.pressuremeter_parameters.modulus
  document: ADETS 2005
  clause: annexe, A.2,2,1
  source: "adets-2005, annexe, A.2,2,1"
  title: {fr: Module pressiométrique, en: Pressuremeter modulus}
  for: footing_pressuremeter_test
  defines: {name: EM, unit: MPa}
  value: K * dp / dV
  examples:
    - {given: {K: 2000 cm3, dp: 300 kPa, dV: 60 cm3}, expect: 10.0 MPa}

- id: footings.soil.equivalent_limit_pressure.reach
  document: ADETS 2005
  clause: annexe, A.2,2,2 a
  source: "adets-2005, annexe, A.2,2,2 a"
  title:
    fr: Sondage pressiométrique descendu à 1,5 b sous l'assise
    en: Pressuremeter log down to 1.5 b below the base
  subject: soil_bearing
  for: footing_soil
  applies: given(pressuremeter_log)
  scope: max(test.z for test in pressuremeter_log) >= D + 1.5 * B_min
  otherwise: {fr: Donner les mesures plus profondes., en: Give the deeper readings.}
  examples:
    - {given: {depth: 1 m, width: 2 m, pressuremeter_log: [{z: 2 m}, {z: 4 m}]}, expect: {status: pass, limit: 4.00 m}}
    - {given: {depth: 1 m, width: 2 m, pressuremeter_log: [{z: 2 m}, {z: 3.9 m}]}, expect: out_of_scope}

# The source may mean to cap each reading or their mean. Capping each never gives more.
- id: footings.soil.equivalent_limit_pressure
  document: ADETS 2005
  clause: annexe, A.2,2,2 a
  source: "adets-2005, annexe, A.2,2,2 a"
  title: {fr: Pression limite nette équivalente, en: Equivalent net limit pressure}
  for: footing_bearing
  applies: given(pressuremeter_log)
  within: [footings.soil.equivalent_limit_pressure.reach]
  assumes:
    fr: Les mesures du sondage sont régulièrement espacées, et aucune n'est omise.
    en: The readings of the log are evenly spaced, and none is left out.
  defines: {name: ple, unit: MPa}
  let:
    z_max: D + 1.5 * b_eff
    pl_min: min(test.pl_net for test in pressuremeter_log if D <= test.z <= z_max)
    n_z: count(test for test in pressuremeter_log if D <= test.z <= z_max)
  value: sum(min(test.pl_net, 1.5 * pl_min) for test in pressuremeter_log if D <= test.z <= z_max) / n_z
  examples:
    - given: &log
        depth: 1.5 m
        width: 2 m
        Nu: 100 kN/m
        soil_weight: 20 kN/m3
        pressuremeter_log:
          [{z: 0.5 m, pl: 405 kPa}, {z: 2.5 m, pl: 625 kPa}, {z: 3.5 m, pl: 835 kPa}, {z: 4.5 m, pl: 1545 kPa},
           {z: 4.7 m, pl: 300 kPa}]
      expect: 0.7667 MPa

- id: footings.soil.equivalent_limit_pressure.without_log
  document: ADETS 2005
  clause: annexe, A.2,2,2 a et A.2,2,3
  source: "adets-2005, annexe, A.2,2,2 a et A.2,2,3"
  title: {fr: Pression limite nette équivalente, en: Equivalent net limit pressure}
  for: footing_bearing
  applies: not given(pressuremeter_log)
  defines: {name: ple, unit: MPa}
  value: ple_stated if given(ple_stated) else pl_net
  examples:
    - {given: {soil_test: pressuremeter, ple: 0.9 MPa}, expect: 0.900 MPa}
    - {given: {pl: 700 kPa, p0: 8 kPa}, expect: 0.692 MPa}

# Without readings above the base, the DTU allows the founding depth, which is slightly unsafe.
- id: footings.soil.equivalent_embedment
  document: ADETS 2005
  clause: annexe, A.1
  source: "adets-2005, annexe, A.1"
  basis: reconstructed
  force: should
  title: {fr: Hauteur d'encastrement équivalente, en: Equivalent embedment}
  for: footing_bearing
  defines: {name: he, unit: m}
  let:
    n_p: count(test for test in pressuremeter_log if test.z < D) if given(pressuremeter_log) else 0
    n_c: count(test for test in cone_log if test.z < D) if given(cone_log) else 0
    k_e: >-
      sum(test.pl_net for test in pressuremeter_log if test.z < D) / (n_p * ple) if n_p > 0
      else sum(test.qc for test in cone_log if test.z < D) / (n_c * qce) if n_c > 0 else 1
  value: min(k_e, 1) * D
  examples:
    - {given: *log, expect: 0.783 m}
    - given: {depth: 1 m, width: 1 m, Nu: 100 kN/m, cone_log: [{z: 0.5 m, qc: 1 MPa}, {z: 2.5 m, qc: 4 MPa}]}
      expect: 0.250 m
    - given: {depth: 1 m, width: 1 m, Nu: 100 kN/m, cone_log: [{z: 0.5 m, qc: 5 MPa}, {z: 2.5 m, qc: 4 MPa}]}
      expect: 1.000 m
    - {given: {depth: 0.8 m}, expect: 0.800 m}
    - given:
        {depth: 1 m, width: 1 m, Nu: 100 kN/m,
         cone_log: [{z: 0.5 m, qc: 1 MPa}, {z: 2 m, qc: 4 MPa}, {z: 2.5 m, qc: 4 MPa}]}
      expect: 0.250 m

- id: footings.soil.pressuremeter_bearing_factor
  document: ADETS 2005
  clause: annexe, A.2,2,2 a
  source: "adets-2005, annexe, A.2,2,2 a"
  basis: reconstructed
  title: {fr: Facteur de portance, en: Bearing factor}
  for: footing_bearing
  defines: {name: Kp, unit: "-"}
  value: Kp0 if b_over_l == 0 else Kp1 if b_over_l == 1 else Kp1 * b_over_l + Kp0 * (1 - b_over_l)
  examples:
    - {given: {b_over_l: 0.25, Kp0: 1.0, Kp1: 1.4}, expect: 1.100}
    - {given: {b_over_l: 0, Kp0: 0.8}, expect: 0.800}
    - {given: {b_over_l: 1, Kp1: 1.4}, expect: 1.400}

- id: footings.soil.ultimate_from_pressuremeter.inclination
  document: ADETS 2005
  clause: annexe, A.2,2,2 b
  source: "adets-2005, annexe, A.2,2,2 b"
  basis: lost
  title: {fr: Coefficient d'inclinaison lu sur l'abaque, en: Inclination factor read from the chart}
  subject: soil_bearing
  for: [footing_case, footing_ground]
  applies: given(soil_test) and soil_test in ("pressuremeter", "cone") and delta > 0
  scope: i_delta < 1
  guards: [i_delta]
  otherwise:
    fr: Une charge inclinée réduit la portance ; relire l'abaque.
    en: An inclined load lowers the capacity; read the chart again.
  examples:
    - {given: {soil_test: cone, delta: 5 deg, i_delta: 0.99}, expect: pass}
    - {given: {soil_test: cone, delta: 5 deg, i_delta: 1}, expect: out_of_scope}
    - {given: {soil_test: laboratory, delta: 5 deg}, expect: not_applicable}

- id: footings.soil.ultimate_from_pressuremeter
  document: ADETS 2005
  clause: annexe, A.2,2,2, formule A6
  source: "adets-2005, annexe, A.2,2,2"
  title: {fr: Contrainte de rupture d'après le pressiomètre, en: Ultimate bearing stress from the pressuremeter}
  for: footing_bearing
  applies: given(soil_test) and soil_test == "pressuremeter"
  defines: {name: qu, unit: MPa}
  value: Kp * ple * (i_delta if delta > 0 else 1) + q0
  examples:
    - given: &uniform
        {soil_test: pressuremeter, pl: 700 kPa, soil_weight: 20 kN/m3, depth: 0.8 m, Kp0: 0.8, b_over_l: 0}
      expect: 0.5696 MPa
    - {given: {<<: *uniform, delta: 10 deg, i_delta: 0.5}, expect: 0.2928 MPa}

- id: footings.soil.service_from_pressuremeter
  document: ADETS 2005
  clause: annexe, A.2,2,3, formule A7
  source: "adets-2005, annexe, A.2,2,3"
  basis: reconstructed
  force: should
  title: {fr: Contrainte limite en service d'après le pressiomètre, en: Service stress limit from the pressuremeter}
  for: footing_ground
  applies: soil_test == "pressuremeter"
  defines: {name: q_ser, unit: kPa}
  value: Kp * ple / gamma_m + gamma_soil * he
  examples:
    - {given: {<<: *uniform, gamma_m: 3}, expect: 200.5 kPa}
