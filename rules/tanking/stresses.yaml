# The service stresses of a coated or a relatively watertight structure. One behind a flexible lining follows BAEL.

- id: tanking.wall.steel_stress_limit.water_face
  clause: Perchat 7.6.1
  source: "perchat, 7.6.1"
  title:
    fr: Coefficient α du côté de l'eau d'un cuvelage revêtu
    en: Coefficient α on the water face of a coated structure
  for: tanking_service
  applies: is_coated and not is_inner and two_layers
  defines: {name: alpha, unit: "-"}
  value: 320 * sqrt(rank)
  editions:
    "2000":
      clause: ADETS ch. 7, 3.1,4 b
      source: "adets-2005, ch. 7, 3.1,4 b"
  examples:
    - {at: outside.at_EB, expect: 320.0}
    - {at: outside.at_EH, expect: 452.5}
    - {at: outside.at_EE, expect: 554.3}

# The handbook omits this value: that of 1987 is kept for 2000.
- id: tanking.wall.steel_stress_limit.general
  clause: Perchat 7.6.1
  source: "perchat, 7.6.1"
  title: {fr: Coefficient α général, en: General coefficient α}
  for: tanking_service
  applies: not (is_coated and not is_inner and two_layers)
  defines: {name: alpha, unit: "-"}
  value: 320
  editions:
    "2000": {unconfirmed: true}
  examples:
    - {at: inside.at_EE, expect: 320}

- id: tanking.wall.steel_stress_limit
  clause: Perchat 7.6.1
  source: "perchat, 7.6.1"
  title: {fr: Contrainte limite de l'acier d'un cuvelage, en: Steel stress limit in a tanked structure}
  for: tanking_service
  defines: {name: sigma_s_lim, unit: MPa}
  let:
    sigma_bonus: 0[MPa] if environment in ("aggressive", "marine") else 30[MPa] * eta
  value: min(alpha * sqrt(eta * ft28 * 1[MPa] * 1[mm] / phi) + sigma_bonus, 2/3 * fe)
  editions:
    "2000": {clause: "7.3.1.1", source: "adets-2005, ch. 7, 3.1,4 b, formule 7.25"}
  examples:
    - {given: {environment: liquid, fc28: 25 MPa, fe: 500 MPa, eta: 1.6, phi: 12 mm}, expect: 217.3 MPa}
    - {given: {environment: aggressive, fc28: 25 MPa, fe: 500 MPa, eta: 1.6, phi: 12 mm}, expect: 169.3 MPa}
    - {given: {environment: liquid, fc28: 25 MPa, fe: 500 MPa, eta: 1.6, phi: 12 mm, alpha: 554.3}, expect: 333.3 MPa}

- id: tanking.wall.steel_stress
  clause: Perchat 7.6.1
  source: "perchat, 7.6.1"
  title: {fr: Contrainte de l'acier en service, en: Steel stress in service}
  subject: stresses
  for: tanking_service
  applies: not follows_bael and (partly_tensioned or N > 0)
  check: sigma_s <= sigma_s_lim
  otherwise:
    fr: Augmenter la section d'acier, de préférence en barres plus fines et plus serrées, ou l'épaisseur.
    en: Add steel, best as thinner bars set closer, or thickness.
  editions:
    "2000": {clause: "ADETS ch. 7, 3.1,4 a et b", source: "adets-2005, ch. 7, 3.1,4 a et b"}
  examples:
    - {given: {sigma_s: 217 MPa, environment: liquid, fc28: 25 MPa, fe: 500 MPa, eta: 1.6, phi: 12 mm}, expect: pass}
    - {given: {sigma_s: 218 MPa, environment: liquid, fc28: 25 MPa, fe: 500 MPa, eta: 1.6, phi: 12 mm}, expect: fail}
    - {given: {system: lined}, expect: not_applicable}
    - {given: {partly_tensioned: false, N: -10 kN/m}, expect: not_applicable}
    - {at: inside.at_EB, given: {water: seepage, sigma_s: 218 MPa, sigma_s_lim: 217 MPa, system: coated}, expect: fail}
    - {at: inside.at_EH, given: {water: seepage, system: coated}, expect: not_applicable}

- id: tanking.wall.theta
  clause: Perchat 7.6.1
  source: "perchat, 7.6.1"
  title: {fr: Coefficient θ de la traction du béton, en: Coefficient θ for the tension of the concrete}
  for: tanking_service
  defines: {name: theta_t, unit: "-"}
  let:
    e0: {value: abs(M / N), unit: cm}
  value: 1 + 4 * e0 / (3 * h) if N > 0 and e0 <= 0.5 * h else 5/3
  editions:
    "2000": &adets {clause: "ADETS ch. 7, 3.1,4 c", source: "adets-2005, ch. 7, 3.1,4 c"}
  examples:
    - {given: {M: 0 kN.m/m, N: 100 kN/m, h: 20 cm}, expect: 1.000}
    - {given: {M: 9.5 kN.m/m, N: 100 kN/m, h: 20 cm}, expect: 1.633}
    - {given: {M: 10.5 kN.m/m, N: 100 kN/m, h: 20 cm}, expect: 1.667}

- id: tanking.wall.concrete_tension
  clause: Perchat 7.6.1
  source: "perchat, 7.6.1"
  title: {fr: Contrainte de traction du béton, en: Tensile stress of the concrete}
  subject: cracking
  for: tanking_service
  applies: is_inner and not follows_bael and ((N > 0 and abs(M) <= 0.5 * h * N) or (is_coated and is_bent))
  check: sigma_bt <= 1.1 * theta_t * ft28
  otherwise: {fr: Épaissir la paroi ou prendre un béton plus résistant., en: Add thickness or use stronger concrete.}
  editions: {"2000": *adets}
  examples:
    - {given: {sigma_bt: 2.3 MPa, theta_t: 1, fc28: 25 MPa}, expect: {status: pass, limit: 2.310 MPa}}
    - given: {system: coated, sigma_bt: 3.9 MPa, M: 9 kN.m/m, N: 0 kN/m, fc28: 25 MPa}
      expect: {status: fail, limit: 3.850 MPa}
    - {given: {system: relatively_watertight, M: 10.5 kN.m/m, N: 100 kN/m, h: 20 cm}, expect: not_applicable}
    - given: {system: relatively_watertight, M: 10 kN.m/m, N: 100 kN/m, h: 20 cm, sigma_bt: 4 MPa, fc28: 25 MPa}
      expect: fail
    - {at: outside.at_EE, expect: not_applicable}
