# External stability, under unfactored actions: bearing, overturning and settlement.

- id: retaining.stability.resultant.within_base
  document: ADETS 2005
  clause: ch. 5, 3.2
  source: "adets-2005, ch. 5, 3.2"
  basis: reconstructed
  title: {fr: Résultante à l'intérieur de la semelle, en: Resultant within the footing}
  subject: wall_overturning
  for: retaining_stability
  check: abs(eG) < b / 2
  otherwise: {fr: "Le mur bascule : élargir la semelle.", en: "The wall overturns: widen the footing."}
  examples:
    - {given: {b: 2.8 m, eA: 0.01 m}, expect: {status: pass, limit: 1.40 m}}
    - {given: {b: 2.8 m, eA: 0 m}, expect: fail}

- id: retaining.stability.resultant.compressed_width
  document: ADETS 2005
  clause: ch. 5, 3.2
  source: "adets-2005, ch. 5, 3.2"
  basis: reconstructed
  title: {fr: Largeur de sol comprimée, en: Width of ground in compression}
  for: retaining_stability
  defines: {name: b_c, unit: m}
  value: b if abs(eG) < b / 6 else max(0, 1.5 * (b - 2 * abs(eG)))
  examples:
    - {given: {b: 3 m, eG: 0.49 m}, expect: 3.00 m}
    - {given: {b: 3 m, eG: 0.52 m}, expect: 2.94 m}

- id: retaining.stability.resultant.inclination
  document: ADETS 2005
  clause: ch. 5, 3.2
  source: "adets-2005, ch. 5, 3.2"
  basis: reconstructed
  title: {fr: Inclinaison de la résultante, en: Inclination of the resultant}
  for: retaining_stability
  defines: {name: delta_R, unit: rad}
  value: atan(RH / RV)
  examples:
    - {given: {RH: 99.9 kN/m, RV: 254.69 kN/m}, expect: 0.3738 rad}

- id: retaining.stability.middle_third
  document: ADETS 2005
  clause: ch. 5, 3.2
  source: "adets-2005, ch. 5, 3.2"
  force: should
  title: {fr: Résultante dans le tiers central, en: Resultant in the middle third}
  subject: wall_bearing
  for: retaining_stability
  check: abs(eG) < b / 6
  otherwise: {fr: Élargir la semelle pour qu'elle soit toute comprimée., en: Widen the footing so that all of it bears.}
  examples:
    - {given: {b: 3 m, eG: 0.49 m}, expect: {status: pass, limit: 0.500 m}}
    - {given: {b: 3 m, eG: -0.5 m}, expect: fail}

# The sources treat only a resultant on the toe side. Behind the centre, their formulas in eA would give less than the
# mean pressure.
- id: retaining.stability.reference_stress
  document: ADETS 2005
  clause: ch. 5, 3.2, formules 5.12 et 5.13
  source: "adets-2005, ch. 5, 3.2"
  basis: reconstructed
  title: {fr: Contrainte de référence sur le sol, en: Reference pressure on the ground}
  for: retaining_stability
  applies: abs(eG) < b / 2
  defines: {name: sigma_ref, unit: kPa}
  value: RV / b * (1 + 3 * abs(eG) / b) if abs(eG) < b / 6 and method != "perchat" else RV / (b - 2 * abs(eG))
  examples:
    - {given: &trapezoid {RV: 300 kN/m, b: 3 m, eG: 0.25 m}, expect: 125.0 kPa}
    - {given: {<<: *trapezoid, eG: -0.25 m}, expect: 125.0 kPa}
    - {given: {<<: *trapezoid, eG: 0.47 m}, expect: 147.0 kPa}
    - {given: {<<: *trapezoid, eG: 0.53 m}, expect: 154.6 kPa}
    - {given: {<<: *trapezoid, method: perchat}, expect: 120.0 kPa}
    - {given: {<<: *trapezoid, eG: 1.4 m}, expect: 1500 kPa}
    - {given: {<<: *trapezoid, eG: 1.5 m}, expect: not_applicable}

- id: retaining.stability.allowable_pressure.overburden
  document: ADETS 2005
  clause: ch. 5, 3.7,1
  source: "adets-2005, ch. 5, 3.7,1"
  basis: reconstructed
  title: {fr: Poids des terres au niveau d'assise, en: Overburden at the underside}
  for: retaining_wall
  defines: {name: q0, unit: kPa}
  value: gamma_soil * Df
  examples:
    - {given: {gamma_soil: 20 kN/m3, Df: 0.8 m, H: 5 m, phi_soil: 37 deg}, expect: 16.0 kPa}

- id: retaining.stability.allowable_pressure
  document: ADETS 2005
  clause: ch. 5, 3.7,1, formule A7
  source: "adets-2005, ch. 5, 3.7,1"
  basis: reconstructed
  title: {fr: Contrainte admissible d'après le pressiomètre, en: Allowable pressure from the pressuremeter}
  for: retaining_wall
  applies: given(pl)
  within: [retaining.stability.allowable_pressure.above_overburden]
  defines: {name: q_ser, unit: kPa}
  let:
    p0: {value: 0.5 * q0, unit: kPa}
  value: q0 + kp / 3 * (pl - p0)
  examples:
    - {given: {pl: 700 kPa, kp: 0.8, q0: 16 kPa}, expect: {value: 200.53 kPa, p0: 8.0 kPa}}

- id: retaining.stability.allowable_pressure.from_failure
  document: Perchat, C 2 315
  clause: 5.3.2
  source: "perchat, 5.3.2"
  basis: reconstructed
  title: {fr: Contrainte admissible d'après la rupture, en: Allowable pressure from the failure pressure}
  for: retaining_wall
  applies: given(qu)
  within: [retaining.stability.allowable_pressure.above_overburden]
  defines: {name: q_ser, unit: kPa}
  value: q0 + (qu - q0) / 3
  examples:
    - {given: {qu: 616 kPa, q0: 16 kPa}, expect: 216.0 kPa}

- id: retaining.stability.allowable_pressure.above_overburden
  document: Perchat, C 2 315
  clause: 5.3.2
  source: "perchat, 5.3.2"
  title: {fr: Résistance du sol supérieure au poids des terres, en: Ground stronger than its overburden}
  subject: wall_bearing
  for: retaining_wall
  applies: given(pl) or given(qu)
  scope: (pl if given(pl) else qu) > q0
  otherwise: {fr: Vérifier les données du sol et leurs unités., en: Check the soil data and their units.}
  examples:
    - {given: {qu: 17 kPa, q0: 16 kPa}, expect: pass}
    - {given: {pl: 16 kPa, kp: 0.8, q0: 16 kPa}, expect: out_of_scope}

# The cohesion of formula 5.10 has no stated unit, so it is taken as nil. This factor stands in for those of the rules
# for footings.
- id: retaining.stability.bearing
  document: SETRA FOND 72
  clause: charge inclinée
  source: "adets-2005, ch. 5, 3.2, formule 5.11"
  basis: reconstructed
  title: {fr: Non-poinçonnement du sol d'assise, en: Bearing of the ground}
  subject: wall_bearing
  for: retaining_stability
  let:
    i_delta: exp(-delta_R)
  check: sigma_ref <= q_ser * i_delta
  otherwise: {fr: "Élargir la semelle, de préférence côté patin.", en: "Widen the footing, preferably at the toe."}
  examples:
    - given: {sigma_ref: 137 kPa, q_ser: 200 kPa, delta_R: 0.3738 rad}
      expect: {status: pass, limit: 137.62 kPa, i_delta: 0.6881}
    - {given: {sigma_ref: 138 kPa, q_ser: 200 kPa, delta_R: 0.3738 rad}, expect: fail}

- id: retaining.stability.overturning
  document: ADETS 2005
  clause: ch. 5, 3.4, formule 5.16
  source: "adets-2005, ch. 5, 3.4"
  title: {fr: Non-renversement, en: Overturning}
  subject: wall_overturning
  for: retaining_stability
  misprint:
    fr: >-
      Pour C3, Perchat retranche le moment des terres sur le talon de celui du mur. Ces deux poids stabilisent : leurs
      moments sont ajoutés, comme dans sa condition générale.
    en: >-
      For C3, Perchat subtracts the moment of the soil over the heel from that of the wall. Both weights stabilise:
      their moments are added, as in his general condition.
  applies: on_rock
  check: M_S >= 1.5 * M_R
  otherwise: {fr: Élargir la semelle., en: Widen the footing.}
  examples:
    - {given: {M_S: 150 kN.m/m, M_R: 100 kN.m/m}, expect: {status: pass, limit: 150.0 kN.m/m}}
    - {given: {M_S: 149 kN.m/m, M_R: 100 kN.m/m, on_rock: true}, expect: fail}
    - {given: {on_rock: false}, expect: not_applicable}

# Permanent actions alone: C3. The sources set no limit on settlement.
- id: retaining.stability.settlement_pressure
  document: ADETS 2005
  clause: ch. 5, 3.5, formule 5.17
  source: "adets-2005, ch. 5, 3.5"
  force: should
  title: {fr: Contrainte uniforme pour le calcul des tassements, en: Uniform pressure for the calculation of settlement}
  for: retaining_wall
  at: c3
  applies: abs(eG) < b / 2
  defines: {name: sigma_e, unit: kPa}
  let:
    b_e: {value: b - 2 * abs(eG), unit: m}
  value: RV / b_e
  examples:
    - {given: *trapezoid, expect: {value: 120.0 kPa, b_e: 2.50 m}}
    - {given: {<<: *trapezoid, eG: 1.4 m}, expect: 1500 kPa}
    - {given: {<<: *trapezoid, eG: 1.5 m}, expect: not_applicable}

- id: retaining.stability.settlement_pressure.least
  document: ADETS 2005
  clause: ch. 5, 3.5
  source: "adets-2005, ch. 5, 3.5"
  force: should
  title: {fr: "Contrainte minimale, pour la rotation du mur", en: "Least pressure, for the tilt of the wall"}
  for: retaining_wall
  at: c3
  defines: {name: sigma_min, unit: kPa}
  value: max(0, RV / b * (1 - 6 * abs(eG) / b))
  examples:
    - {given: *trapezoid, expect: 50.0 kPa}
    - {given: {<<: *trapezoid, eG: 0.6 m}, expect: 0 kPa}

- id: retaining.stability.global_slip
  document: ADETS 2005
  clause: ch. 5, 3.6
  source: "adets-2005, ch. 5, 3.6"
  title: {fr: Grand glissement, en: Global slip}
  subject: wall_sliding
  for: retaining_wall
  manual:
    fr: >-
      Sur un sol argileux, des couches médiocres ou une fondation peu enterrée, confirmer par un calcul de cercles de
      glissement un coefficient de sécurité supérieur à 1,5.
    en: >-
      On clay, over weak layers or with a shallow footing, confirm by a slip-circle analysis a factor of safety above
      1.5.
