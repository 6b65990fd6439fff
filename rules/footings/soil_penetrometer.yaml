# The bearing capacity from a static cone or a dynamic probe.

- id: footings.soil.equivalent_cone_resistance.reach
  document: ADETS 2005
  clause: annexe, A.2,3,1
  source: "adets-2005, annexe, A.2,3,1"
  title:
    fr: Sondage pénétrométrique descendu à 1,5 b sous l'assise
    en: Cone log down to 1.5 b below the base
  subject: soil_bearing
  for: footing_soil
  applies: given(cone_log)
  scope: max(test.z for test in cone_log) >= D + 1.5 * B_min
  otherwise: {fr: Donner les mesures plus profondes., en: Give the deeper readings.}
  examples:
    - {given: {depth: 1 m, width: 2 m, cone_log: [{z: 2 m}, {z: 4 m}]}, expect: {status: pass, limit: 4.00 m}}
    - {given: {depth: 1 m, width: 2 m, cone_log: [{z: 2 m}, {z: 3.9 m}]}, expect: out_of_scope}

- id: footings.soil.equivalent_cone_resistance
  document: ADETS 2005
  clause: annexe, A.2,3,1
  source: "adets-2005, annexe, A.2,3,1"
  title: {fr: Résistance de pointe équivalente, en: Equivalent cone resistance}
  for: footing_bearing
  applies: given(cone_log)
  within: [footings.soil.equivalent_cone_resistance.reach]
  assumes:
    fr: Les mesures du sondage sont régulièrement espacées, et aucune n'est omise.
    en: The readings of the log are evenly spaced, and none is left out.
  defines: {name: qce, unit: MPa}
  let:
    z_max: D + 1.5 * b_eff
    n_z: count(test for test in cone_log if D <= test.z <= z_max)
    qcm: sum(test.qc for test in cone_log if D <= test.z <= z_max) / n_z
  value: sum(min(test.qc, 1.3 * qcm) for test in cone_log if D <= test.z <= z_max) / n_z
  examples:
    - given:
        depth: 1 m
        width: 2 m
        Nu: 100 kN/m
        cone_log:
          [{z: 0.5 m, qc: 9 MPa}, {z: 2 m, qc: 2 MPa}, {z: 3 m, qc: 3 MPa}, {z: 4 m, qc: 7 MPa}, {z: 4.2 m, qc: 9 MPa}]
      expect: {value: 3.400 MPa, qcm: 4.00 MPa}

- id: footings.soil.equivalent_cone_resistance.without_log
  document: ADETS 2005
  clause: annexe, A.2,3,1
  source: "adets-2005, annexe, A.2,3,1"
  title: {fr: Résistance de pointe équivalente, en: Equivalent cone resistance}
  for: footing_bearing
  applies: not given(cone_log)
  defines: {name: qce, unit: MPa}
  value: qce_stated
  examples:
    - {given: {soil_test: cone, qce: 3 MPa}, expect: 3.00 MPa}

- id: footings.soil.ultimate_from_cone
  document: ADETS 2005
  clause: annexe, A.2,3,1
  source: "adets-2005, annexe, A.2,3,1"
  title: {fr: Contrainte de rupture d'après le pénétromètre statique, en: Ultimate bearing stress from the static cone}
  for: footing_bearing
  applies: given(soil_test) and soil_test == "cone"
  defines: {name: qu, unit: MPa}
  value: kc * qce * (i_delta if delta > 0 else 1) + q0
  examples:
    - {given: &cone {soil_test: cone, qce: 3 MPa, kc: 0.2, soil_weight: 20 kN/m3, depth: 1 m}, expect: 0.620 MPa}
    - {given: {<<: *cone, delta: 10 deg, i_delta: 0.5}, expect: 0.320 MPa}

# The source asks for the study above 0.5 MPa, which nearly every soil exceeds. It may mean below.
- id: footings.soil.cone_further_study
  document: ADETS 2005
  clause: annexe, A.2,3,1
  source: "adets-2005, annexe, A.2,3,1"
  unconfirmed: true
  title: {fr: Étude complémentaire au pénétromètre statique, en: Further study beside the static cone}
  subject: soil_bearing
  for: footing_soil
  applies: given(soil_test) and soil_test == "cone"
  manual:
    fr: >-
      Au vu de qce, confirmer qu'une étude complémentaire est faite ou inutile. Le guide la demande pour qce > 0,5 MPa,
      et veut sans doute dire qce < 0,5 MPa.
    en: >-
      In view of qce, confirm that a further study is made or needless. The handbook asks for one if qce > 0.5 MPa, and
      probably means qce < 0.5 MPa.

- id: footings.soil.cone_further_study.soft_ground
  document: ADETS 2005
  clause: annexe, A.2,3,1
  source: "adets-2005, annexe, A.2,3,1"
  force: should
  unconfirmed: true
  title:
    fr: Résistance de pointe équivalente d'au moins 0,5 MPa
    en: Equivalent cone resistance of at least 0.5 MPa
  subject: soil_bearing
  for: footing_case
  applies: given(soil_test) and soil_test == "cone"
  check: qce >= 0.5[MPa]
  otherwise:
    fr: Le sol est très mou ; faire une étude complémentaire.
    en: The ground is very soft; make a further study.
  examples:
    - {given: {soil_test: cone, qce: 0.5 MPa}, expect: pass}
    - {given: {soil_test: cone, qce: 0.49 MPa}, expect: fail}

- id: footings.soil.ultimate_from_dynamic_probe.divisor
  document: ADETS 2005
  clause: annexe, A.2,3,2
  source: "adets-2005, annexe, A.2,3,2"
  title: {fr: Diviseur de la résistance dynamique, en: Divisor of the dynamic resistance}
  subject: soil_bearing
  for: footing_soil
  applies: given(soil_test) and soil_test == "dynamic_probe"
  scope: 5 <= qd_divisor <= 7
  guards: [qd_divisor]
  examples:
    - {given: {soil_test: dynamic_probe, qd_divisor: 5}, expect: pass}
    - {given: {soil_test: dynamic_probe, qd_divisor: 4.9}, expect: out_of_scope}
    - {given: {soil_test: dynamic_probe, qd_divisor: 7.1}, expect: out_of_scope}
    - {given: {soil_test: dynamic_probe, qd_divisor: 7}, expect: pass}

- id: footings.soil.ultimate_from_dynamic_probe
  document: ADETS 2005
  clause: annexe, A.2,3,2
  source: "adets-2005, annexe, A.2,3,2"
  force: should
  title:
    fr: Contrainte de rupture d'après le pénétromètre dynamique
    en: Ultimate bearing stress from the dynamic probe
  for: footing_bearing
  applies: given(soil_test) and soil_test == "dynamic_probe"
  assumes:
    fr: La résistance dynamique vient d'une interprétation prudente de l'essai.
    en: The dynamic resistance comes from a cautious reading of the test.
  defines: {name: qu, unit: MPa}
  value: qd / qd_divisor
  examples:
    - {given: {soil_test: dynamic_probe, qd: 3.5 MPa}, expect: 0.500 MPa}
    - {given: {soil_test: dynamic_probe, qd: 3.5 MPa, qd_divisor: 5}, expect: 0.700 MPa}
