# The settlement that a structure can take, and the pressure that causes it.

- id: footings.shallow.settlement
  document: ADETS 2005
  clause: ch. 3, 3.3,2 b
  source: "adets-2005, ch. 3, 3.3,2 b"
  title: {fr: Tassements acceptables, en: Acceptable settlement}
  subject: footing_settlement
  for: shallow_footing
  manual:
    fr: Confirmer que l'ouvrage, son usage et ses voisins supportent les tassements totaux et différentiels en service.
    en: Confirm that the structure, its use and its neighbours can take the total and differential service settlements.

- id: footings.shallow.settlement.computed
  document: ADETS 2005
  clause: ch. 3, 3.3,2 b
  source: "adets-2005, ch. 3, 3.3,2 b"
  title: {fr: Tassement calculé, en: Computed settlement}
  subject: footing_settlement
  for: shallow_footing
  applies: given(settlement_limit)
  check: s_total <= settlement_limit
  otherwise: {fr: Agrandir la semelle ou la fonder plus bas., en: Enlarge the footing or found it deeper.}
  examples:
    - {given: {s_total: 20 mm, settlement_limit: 20 mm}, expect: pass}
    - {given: {s_total: 20.1 mm, settlement_limit: 20 mm}, expect: fail}

# Under G and Q, the ultimate load is 1.35 to 1.5 times the service load.
- id: footings.shallow.settlement.service_load
  document: ADETS 2005
  clause: ch. 3, 3.2
  source: "adets-2005, ch. 3, 3.2"
  basis: reconstructed
  title:
    fr: Charge de service cohérente avec les charges ultimes
    en: Service load that agrees with the ultimate loads
  subject: loads
  for: shallow_footing
  applies: given(Nser)
  scope: >-
    Nser <= max(case.Nu for case in cases)
    and all(case.Nu <= 1.5 * Nser for case in cases if case.combination == "a")
  guards: [Nser]
  otherwise:
    fr: Corriger les charges ou la combinaison de chaque cas.
    en: Correct the loads or the combination of each case.
  examples:
    - {given: {Nu: 300 kN/m, Nser: 200 kN/m}, expect: pass}
    - {given: {Nu: 301 kN/m, Nser: 200 kN/m}, expect: out_of_scope}
    - {given: {Nu: 199 kN/m, Nser: 200 kN/m}, expect: out_of_scope}
    - {given: {cases: [{Nu: 280 kN/m}, {Nu: 120 kN/m, combination: d}], Nser: 200 kN/m}, expect: pass}

- id: footings.shallow.settlement.added_pressure
  document: ADETS 2005
  clause: annexe, A.3,2
  source: "adets-2005, annexe, A.3,2"
  title: {fr: Pression moyenne ajoutée en service, en: Mean pressure added in service}
  for: shallow_footing
  within: [footings.shallow.scope]
  assumes:
    fr: Le tassement est celui de cette semelle seule sous sa pression moyenne ; sa rotation n'est pas calculée.
    en: The settlement is that of this footing alone under its mean pressure; its tilt is not computed.
  defines: {name: p_net, unit: kPa}
  value: max((Nser + G0) / area - gamma_soil * service.he, 0)
  examples:
    - {given: {G: 700 kN, Q: 100 kN, G0: 80 kN, lx: 2 m, ly: 2 m, depth: 1 m, soil_weight: 20 kN/m3}, expect: 200.0 kPa}

- id: footings.shallow.differential_settlement
  document: BAEL 91 mod. 99
  clause: B.5.2
  source: "adets-2005, ch. 3, 3.3,2 b"
  force: should
  title: {fr: Tassement différentiel négligeable, en: Differential settlement that may be ignored}
  subject: footing_settlement
  for: shallow_footing
  applies: given(differential_settlement)
  assumes: {fr: La construction est courante ou industrielle., en: The building is an ordinary or an industrial one.}
  defines: {name: settlement_negligible, boolean: true}
  check: differential_settlement <= support_distance / 500
  otherwise: {fr: En tenir compte dans le calcul de la structure., en: Include it in the analysis of the structure.}
  examples:
    - {given: {differential_settlement: 10 mm, support_distance: 5 m}, expect: {status: pass, limit: 10.0 mm}}
    - {given: {differential_settlement: 10.1 mm, support_distance: 5 m}, expect: fail}

- id: footings.shallow.differential_settlement.analysed
  document: BAEL 91 mod. 99
  clause: B.5.2
  source: "adets-2005, ch. 3, 3.3,2 b"
  title: {fr: Tassement différentiel compté dans la structure, en: Differential settlement included in the analysis}
  subject: footing_settlement
  for: shallow_footing
  applies: given(differential_settlement) and not settlement_negligible
  check: settlement_analysed
  otherwise:
    fr: Reprendre le calcul de la structure avec ce tassement.
    en: Analyse the structure again with this settlement.
  examples:
    - {given: {differential_settlement: 11 mm, support_distance: 5 m, settlement_analysed: true}, expect: pass}
    - {given: {differential_settlement: 11 mm, support_distance: 5 m, settlement_analysed: false}, expect: fail}
    - {given: {differential_settlement: 11 mm, support_distance: 5 m}, expect: missing_data}

- id: footings.settlement.rheological_factor
  document: ADETS 2005
  clause: annexe, A.3,2, tableau A.2
  source: "adets-2005, annexe, A.3,2"
  title: {fr: Coefficient rhéologique selon EM/pl, en: Rheological factor by EM/pl}
  table:
    name: rheological_factors
    file: rheological_factor.csv
    axes: {soil: key}
    categories: {soil: footing_soil_nature}
  examples:
    - {given: {soil: clay}, expect: {least: 7.0, normal_from: 9.0, normal_to: 16.0}}
    - {given: {soil: silt}, expect: {least: 5.0, normal_from: 8.0, normal_to: 14.0, alpha_dense: 0.667}}
    - {given: {soil: sand}, expect: {least: 5.0, normal_from: 7.0, normal_to: 12.0, alpha_normal: 0.333}}
    - {given: {soil: sand_and_gravel}, expect: {least: 6.0, normal_to: 10.0, alpha_normal: 0.250, alpha_dense: 0.333}}

- id: footings.settlement.rheological_factor.range
  document: ADETS 2005
  clause: annexe, A.3,2, tableau A.2
  source: "adets-2005, annexe, A.3,2"
  title: {fr: Rapport EM/pl couvert par le tableau, en: Ratio EM/pl that the table covers}
  subject: footing_settlement
  for: shallow_footing
  applies: given(EM)
  scope: EM / pl >= rheological_factors(soil_nature).least
  otherwise: {fr: Vérifier l'essai et la nature du sol., en: Check the test and the kind of soil.}
  examples:
    - {given: &clay {settlement_limit: 20 mm, soil_nature: clay, EM: 7 MPa, pl: 1 MPa}, expect: pass}
    - {given: {<<: *clay, EM: 6.9 MPa}, expect: out_of_scope}

# A clay at exactly 9 is in two printed ranges: it is taken as normally consolidated.
- id: footings.settlement.rheological_factor.value
  document: ADETS 2005
  clause: annexe, A.3,2, tableau A.2
  source: "adets-2005, annexe, A.3,2"
  title: {fr: Coefficient rhéologique, en: Rheological factor}
  for: shallow_footing
  within: [footings.settlement.rheological_factor.range]
  defines: {name: alpha_soil, unit: "-"}
  value: >-
    rheological_factors(soil_nature).alpha_dense if EM / pl > rheological_factors(soil_nature).normal_to
    else rheological_factors(soil_nature).alpha_normal if EM / pl >= rheological_factors(soil_nature).normal_from
    else rheological_factors(soil_nature).alpha_loose
  examples:
    - {given: *clay, expect: 0.500}
    - {given: {<<: *clay, EM: 9 MPa}, expect: 0.667}
    - {given: {<<: *clay, EM: 16 MPa}, expect: 0.667}
    - {given: {<<: *clay, EM: 16.1 MPa}, expect: 1.000}
    - {given: {<<: *clay, soil_nature: peat, EM: 2 MPa}, expect: 1.000}

- id: footings.settlement.shape_factors
  document: ADETS 2005
  clause: annexe, A.3,2, tableau A.3
  source: "adets-2005, annexe, A.3,2"
  title: {fr: Coefficients de forme pour le tassement, en: Shape factors for settlement}
  table: {name: settlement_shapes, file: settlement_shape.csv, axes: {shape: key, l_over_b: linear}}
  examples:
    - {given: {shape: circle, l_over_b: 1}, expect: {lambda_c: 1.00, lambda_d: 1.00}}
    - {given: {shape: rectangle, l_over_b: 2}, expect: {lambda_c: 1.20, lambda_d: 1.53}}
    - {given: {shape: rectangle, l_over_b: 4}, expect: {lambda_c: 1.35, lambda_d: 1.96}}

# The factor 1.2 is Ménard's allowance for imperfect embedment. A strip takes the last row of the table.
- id: footings.settlement.pressuremeter
  document: ADETS 2005
  clause: annexe, A.3,2
  source: "adets-2005, annexe, A.3,2"
  basis: reconstructed
  title: {fr: Tassement d'après le pressiomètre, en: Settlement from the pressuremeter}
  for: shallow_footing
  applies: not given(slices)
  assumes: {fr: Le sol est homogène sous la semelle., en: The ground under the footing is uniform.}
  misprint:
    fr: La formule du tassement total porte un signe moins. La règle prend 1,2 (sc + sd), d'où cette formule est tirée.
    en: The formula for the total settlement has a minus sign. The rule takes 1.2 (sc + sd), from which it is derived.
  defines: {name: s_total, unit: mm}
  let:
    R: B_min / 2
    l_over_b: 1 / max(plan_ratio, 1/20)
    lambda_c: settlement_shapes("rectangle", l_over_b).lambda_c
    lambda_d: settlement_shapes("rectangle", l_over_b).lambda_d
    s_c: {value: 2 * alpha_soil * lambda_c * p_net * R / (9 * EM), unit: mm}
    s_d: {value: "1.2[m] * p_net / (9 * EM) * (lambda_d * 2 * R / 0.6[m])**alpha_soil", unit: mm}
  value: 1.2 * (s_c + s_d)
  examples:
    - given: {<<: *clay, EM: 10 MPa, p_net: 200 kPa, lx: 2 m, ly: 2 m}
      expect: {value: 11.61 mm, s_c: 3.259 mm, s_d: 6.418 mm}
    - {given: {<<: *clay, EM: 10 MPa, p_net: 200 kPa, width: 1 m}, expect: 11.28 mm}
