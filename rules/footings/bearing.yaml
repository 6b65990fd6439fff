# The pressure on the soil, against what the soil may carry.

- id: footings.shallow.reference_pressure.resultant
  document: ADETS 2005
  clause: ch. 3, 3.3,1 b
  source: "adets-2005, ch. 3, 3.3,1 b"
  title: {fr: Résultante à l'intérieur de la semelle, en: Resultant within the base}
  subject: footing_stability
  for: footing_case
  applies: not is_centred
  scope: relative_e < 0.5
  guards: [S_eff, b_eff]
  otherwise: {fr: La semelle se renverse ; l'élargir., en: The footing overturns; widen it.}
  examples:
    - {given: {width: 2 m, Nu: 100 kN/m, Mu: 99 kN.m/m}, expect: pass}
    - {given: {width: 2 m, Nu: 100 kN/m, Mu: 100 kN.m/m}, expect: out_of_scope}

# Beyond e = B/6 the linear diagram is a triangle, whose reference stress is Meyerhof's.
- id: footings.shallow.reference_pressure
  document: ADETS 2005
  clause: ch. 3, 3.3,1 b
  source: "adets-2005, ch. 3, 3.3,1 b"
  basis: reconstructed
  title: {fr: Contrainte de référence sur le sol, en: Reference pressure on the soil}
  for: footing_case
  defines: {name: sigma_p, unit: MPa}
  let:
    N_base: Nu + 1.35 * G0
  value: >-
    N_base / area * (1 + 3 * relative_e) if pressure_diagram == "linear" and relative_e <= 1/6
    else N_base / S_eff
  examples:
    - {given: {width: 2.5 m, Nu: 200 kN/m, Mu: 50 kN.m/m, G0: 37.5 kN/m}, expect: 0.1253 MPa}
    - {given: {lx: 2 m, ly: 1.6 m, Nu: 500 kN, Mu_x: 150 kN.m, G0: 36 kN}, expect: 0.2449 MPa}
    - {given: {width: 2.5 m, Nu: 200 kN/m, Mu: 80 kN.m/m, G0: 37.5 kN/m, pressure_diagram: linear}, expect: 0.1484 MPa}
    - {given: {width: 2.5 m, Nu: 200 kN/m, Mu: 90 kN.m/m, G0: 37.5 kN/m, pressure_diagram: linear}, expect: 0.1566 MPa}

- id: footings.shallow.design_soil_stress
  document: ADETS 2005
  clause: ch. 3, 3.3,1 b
  source: "adets-2005, ch. 3, 3.3,1 b"
  basis: reconstructed
  title: {fr: Contrainte de calcul du sol, en: Design stress of the soil}
  for: footing_case
  within: [footings.shallow.scope]
  defines: {name: sigma_q, unit: MPa}
  let:
    q_d: qu / 2 if given(qu_stated) or given(soil_test) else soil_stress
  value: min(q_d, settlement_stress) if given(settlement_stress) else q_d
  examples:
    - {given: {depth: 1 m, qu: 0.35 MPa}, expect: 0.175 MPa}
    - {given: {depth: 1 m, soil_stress: 0.35 MPa}, expect: 0.350 MPa}
    - {given: {depth: 1 m, qu: 0.35 MPa, settlement_stress: 0.15 MPa}, expect: 0.150 MPa}

- id: footings.shallow.design_soil_stress.stated_ultimate
  document: ADETS 2005
  clause: ch. 3, 3.3,1 b
  source: "adets-2005, ch. 3, 3.3,1 b"
  title: {fr: Contrainte de rupture du sol, en: Ultimate bearing stress of the soil}
  for: footing_bearing
  applies: not given(soil_test)
  defines: {name: qu, unit: MPa}
  value: qu_stated
  examples:
    - {given: {qu: 4 bar}, expect: 0.400 MPa}

- id: footings.shallow.design_soil_stress.inclined_load
  document: ADETS 2005
  clause: annexe, A.2
  source: "adets-2005, annexe, A.2"
  title: {fr: Contrainte du sol sous une charge inclinée, en: Soil stress under an inclined load}
  subject: soil_bearing
  for: footing_case
  applies: H > 0 and (not given(soil_test) or soil_test == "dynamic_probe")
  manual:
    fr: Confirmer que la contrainte du sol est déjà réduite pour l'inclinaison de la charge.
    en: Confirm that the soil stress is already reduced for the inclination of the load.

- id: footings.shallow.design_soil_stress.chart_reading
  document: ADETS 2005
  clause: annexe, A.2,2,2 b et A.2,3,1
  source: "adets-2005, annexe, A.2,2,2 b et A.2,3,1"
  title:
    fr: Coefficient iδ réservé au pressiomètre et au pénétromètre statique
    en: Factor iδ for the pressuremeter and the static cone alone
  subject: soil_bearing
  for: footing_case
  applies: given(i_delta) and H > 0
  scope: given(soil_test) and soil_test in ("pressuremeter", "cone")
  otherwise:
    fr: i_delta ne réduit pas cette contrainte du sol. Le retirer, et donner une contrainte déjà réduite s'il y a lieu.
    en: i_delta does not lower this soil stress. Remove it, and give a stress that is already reduced where need be.
  examples:
    - {given: {Hu: 10 kN/m, i_delta: 0.8, soil_test: pressuremeter}, expect: pass}
    - {given: {Hu: 10 kN/m, i_delta: 0.8, soil_test: cone}, expect: pass}
    - {given: {Hu: 10 kN/m, i_delta: 0.8, soil_test: laboratory}, expect: out_of_scope}
    - {given: {Hu: 10 kN/m, i_delta: 0.8, soil_stress: 0.2 MPa}, expect: out_of_scope}

- id: footings.shallow.typical_soil_stress
  document: ADETS 2005
  clause: ch. 3, 3.3,1 b
  source: "adets-2005, ch. 3, 3.3,1 b"
  force: should
  title: {fr: Contraintes de calcul usuelles, en: Usual design stresses}
  table:
    name: typical_soil_stresses
    file: typical_soil_stress.csv
    axes: {soil: key}
    categories: {soil: footing_soil_class}
  examples:
    - {given: {soil: sound_rock}, expect: {sigma_q_min: 0.75 MPa, sigma_q_max: 4.5 MPa}}
    - {given: {soil: dense_granular}, expect: {sigma_q_min: 0.35 MPa, sigma_q_max: 0.75 MPa}}
    - {given: {soil: medium_granular}, expect: {sigma_q_min: 0.20 MPa, sigma_q_max: 0.40 MPa}}
    - {given: {soil: clay}, expect: {sigma_q_min: 0.10 MPa, sigma_q_max: 0.30 MPa}}

- id: footings.shallow.typical_soil_stress.adopted
  document: ADETS 2005
  clause: ch. 3, 3.3,1 b
  source: "adets-2005, ch. 3, 3.3,1 b"
  force: should
  title: {fr: Contrainte de calcul usuelle pour ce sol, en: Design stress usual for this soil}
  subject: soil_bearing
  for: footing_case
  applies: given(soil_class)
  check: sigma_q <= typical_soil_stresses(soil_class).sigma_q_max
  otherwise: {fr: Vérifier la contrainte dans le rapport de sol., en: Check the stress against the soil report.}
  examples:
    - {given: {soil_class: clay, sigma_q: 0.30 MPa}, expect: pass}
    - {given: {soil_class: clay, sigma_q: 0.31 MPa}, expect: fail}

# The source grants the increase whether wind or snow leads. The DTU may grant it for wind alone.
- id: footings.shallow.allowable_pressure
  document: ADETS 2005
  clause: ch. 3, 3.3,1 b
  source: "adets-2005, ch. 3, 3.3,1 b"
  unconfirmed: true
  title: {fr: "Contrainte limite, vent ou neige en action de base", en: "Pressure limit, when wind or snow leads"}
  for: footing_case
  applies: combination in ("c", "d")
  defines: {name: sigma_p_lim, unit: MPa}
  value: 1.33 * sigma_q
  examples:
    - {given: {combination: c, sigma_q: 0.2 MPa}, expect: 0.266 MPa}
    - {given: {combination: d, sigma_q: 0.2 MPa}, expect: 0.266 MPa}

- id: footings.shallow.allowable_pressure.ordinary
  document: ADETS 2005
  clause: ch. 3, 3.3,1 b
  source: "adets-2005, ch. 3, 3.3,1 b"
  title: {fr: Contrainte limite sur le sol, en: Limit of the pressure on the soil}
  for: footing_case
  applies: combination in ("a", "b", "e")
  defines: {name: sigma_p_lim, unit: MPa}
  value: sigma_q
  examples:
    - {given: {sigma_q: 0.2 MPa}, expect: 0.200 MPa}
    - {given: {combination: e, sigma_q: 0.2 MPa}, expect: 0.200 MPa}
    - {given: {combination: b, sigma_q: 0.2 MPa}, expect: 0.200 MPa}
    - {given: {combination: c, sigma_q: 0.2 MPa}, expect: not_applicable}

- id: footings.shallow.allowable_pressure.all_combinations
  document: ADETS 2005
  clause: ch. 3, 3.2,1 et 3.3,1 b
  source: "adets-2005, ch. 3, 3.2,1 et 3.3,1 b"
  title: {fr: Portance vérifiée aussi sans majoration, en: Bearing checked without the increase too}
  subject: loads
  for: shallow_footing
  applies: any(case.combination in ("c", "d") for case in cases)
  scope: any(case.combination in ("a", "b") for case in cases)
  otherwise:
    fr: Ajouter le cas 1,35 G + 1,5 Q, qui peut gouverner la portance.
    en: Add the case 1.35 G + 1.5 Q, which may govern bearing.
  examples:
    - {given: {cases: [{combination: a}, {combination: c}]}, expect: pass}
    - {given: {combination: d}, expect: out_of_scope}
    - {given: {combination: c}, expect: out_of_scope}
    - {given: {cases: [{combination: b}, {combination: d}]}, expect: pass}
    - {given: {combination: a}, expect: not_applicable}

- id: footings.strip.bearing
  document: ADETS 2005
  clause: ch. 3, 3.3,1 b, 4.2,1 et 4.3,1
  source: "adets-2005, ch. 3, 3.3,1 b, 4.2,1 et 4.3,1"
  basis: reconstructed
  title: {fr: Portance du sol, en: Bearing on the soil}
  subject: soil_bearing
  for: strip_footing_case
  check: sigma_p <= sigma_p_lim and relative_e < 0.5
  otherwise: {fr: Élargir la semelle., en: Widen the footing.}
  examples:
    - given: {width: 1.5 m, depth: 1 m, Nu: 220 kN/m, G0: 30.45 kN/m, qu: 0.35 MPa}
      expect: {status: pass, value: 0.1741 MPa, limit: 0.175 MPa}
    - given: {width: 0.4 m, depth: 1 m, Nu: 40 kN/m, G0: 2 kN/m, qu: 0.2 MPa}
      expect: {status: fail, value: 0.1068 MPa}
    - {given: {width: 1 m, Nu: 40 kN/m, Mu: 21 kN.m/m}, expect: {status: fail, limit: 0.500}}

- id: footings.pad.bearing
  document: ADETS 2005
  clause: ch. 3, 3.3,1 b, 4.4,1 a et 4.5,1 a
  source: "adets-2005, ch. 3, 3.3,1 b, 4.4,1 a et 4.5,1 a"
  basis: reconstructed
  title: {fr: Portance du sol, en: Bearing on the soil}
  subject: soil_bearing
  for: pad_footing_case
  check: sigma_p <= sigma_p_lim and relative_e < 0.5
  otherwise: {fr: Agrandir la semelle., en: Enlarge the footing.}
  examples:
    - given: {lx: 2 m, ly: 1.6 m, depth: 1 m, Nu: 500 kN, Mu_x: 150 kN.m, G0: 36 kN, qu: 0.5 MPa}
      expect: {status: pass, value: 0.2449 MPa, limit: 0.250 MPa}
    - given: {lx: 2 m, ly: 1.6 m, depth: 1 m, Nu: 500 kN, Mu_y: 150 kN.m, G0: 36 kN, qu: 0.5 MPa}
      expect: {status: fail, value: 0.2743 MPa}
    - {given: {lx: 2 m, ly: 1.6 m, Nu: 100 kN, Mu_y: 85 kN.m}, expect: {status: fail, limit: 0.500}}
