# The toe and the heel, as cantilevers from the stem, on the uniform ground reaction of Meyerhof.

- id: retaining.strength.ground_reaction
  document: ADETS 2005
  clause: ch. 5, 4.3
  source: "adets-2005, ch. 5, 4.3 et 4.5,2"
  basis: reconstructed
  title: {fr: Réaction uniforme du sol, en: Uniform ground reaction}
  for: retaining_footing_load
  within: [retaining.strength.ground_reaction.exists]
  defines: {name: sigma, unit: kPa}
  value: RV / (b - 2 * abs(eG))
  examples:
    - {given: {RV: 254.69 kN/m, b: 2.8 m, eA: 0.9423 m}, expect: 135.14 kPa}
    - {given: {RV: 260 kN/m, b: 2.8 m, eA: 1.5 m}, expect: 100.0 kPa}

- id: retaining.strength.ground_reaction.exists
  document: ADETS 2005
  clause: ch. 5, 4.3
  source: "adets-2005, ch. 5, 4.3"
  basis: reconstructed
  title: {fr: Réaction du sol sous la semelle, en: Ground reaction under the footing}
  subject: analysis
  for: retaining_footing_load
  applies: combination != "c4" or method != "adets"
  scope: abs(eG) < b / 2
  otherwise: {fr: Élargir la semelle., en: Widen the footing.}
  examples:
    - {given: {b: 2.8 m, eA: 0.01 m}, expect: pass}
    - {given: {b: 2.8 m, eA: 0 m}, expect: out_of_scope}
    - {at: c4, given: {method: adets}, expect: not_applicable}
    - {at: c4, given: {b: 2.8 m, eA: 0 m}, expect: out_of_scope}

# With the resultant behind the centre, the uniform reaction would leave the toe unloaded, although it bears. The toe
# then takes the mean pressure, which is its upper bound.
- id: retaining.strength.ground_reaction.toe
  document: ADETS 2005
  clause: ch. 5, 4.5,2 a
  source: "adets-2005, ch. 5, 4.5,2 a"
  basis: reconstructed
  title: {fr: Réaction du sol sous le patin, en: Ground reaction under the toe}
  for: retaining_footing_load
  defines: {name: R_2, unit: kN/m}
  value: sigma * min(b1, 2 * eA) if eG >= 0 else RV * b1 / b
  examples:
    - {given: &toe {RV: 240 kN/m, b: 3 m, b1: 0.8 m, e2: 40 cm, eA: 1 m}, expect: 96.0 kN/m}
    - {given: {<<: *toe, eA: 0.3 m}, expect: 240.0 kN/m}
    - {given: {<<: *toe, eA: 2 m}, expect: 64.0 kN/m}

# Perchat deducts the weight of the toe, and the ADETS handbook does not.
- id: retaining.strength.toe_moment
  document: ADETS 2005 ; Perchat, C 2 315
  clause: ch. 5, 4.5,2 a ; 5.4.2
  source: "adets-2005, ch. 5, 4.5,2 a"
  basis: reconstructed
  title: {fr: Moment d'encastrement du patin, en: Moment at the root of the toe}
  for: retaining_footing_load
  defines: {name: M_2, unit: kN.m/m}
  value: R_2 * (b1 - min(b1 / 2, eA)) - (gamma_wall * e2 * b1**2 / 2 if combination == "c4" else 0)
  examples:
    - {at: c1, given: *toe, expect: 38.40 kN.m/m}
    - {at: c4, given: *toe, expect: 35.20 kN.m/m}
    - {at: c1, given: {<<: *toe, eA: 0.3 m}, expect: 120.0 kN.m/m}

- id: retaining.strength.ground_reaction.heel
  document: ADETS 2005
  clause: ch. 5, 4.5,2 b
  source: "adets-2005, ch. 5, 4.5,2 b"
  basis: reconstructed
  title: {fr: Longueur de réaction sous le talon, en: Length of reaction under the heel}
  for: retaining_footing_load
  defines: {name: l_3, unit: m}
  value: max(0, b3 - 2 * eG) if eG >= 0 else min(b3, b + 2 * eG)
  examples:
    - given: &heel {<<: &outline {H: 5.4 m, b: 3 m, b1: 0.6 m, e0: 20 cm, e1: 40 cm, e2: 40 cm}, eA: 1 m}
      expect: 1.00 m
    - {given: {<<: *heel, eA: 0.4 m}, expect: 0 m}
    - {given: {<<: *heel, eA: 1.6 m}, expect: 2.00 m}
    - {given: {<<: *heel, eA: 2.2 m}, expect: 1.60 m}

- id: retaining.strength.heel_moment.load
  document: Perchat, C 2 315
  clause: 5.4.2
  source: "perchat, 5.4.2"
  basis: reconstructed
  title: {fr: Charge permanente uniforme sur le talon, en: Uniform permanent load on the heel}
  for: retaining_footing_load
  misprint:
    fr: >-
      Le guide ADETS compte le poids du talon dans la réaction du sol, mais non dans sa charge, ce qui sous-estime son
      moment (114,0 pour 128,2 kN.m/m dans l'exemple). Ce poids est toujours compté, comme le fait Perchat.
    en: >-
      The ADETS handbook counts the weight of the heel in the ground reaction but not in its load, which underestimates
      its moment (114.0 for 128.2 kN.m/m in the example). That weight always counts here, as it does for Perchat.
  defines: {name: w, unit: kPa}
  value: f_G1 * gamma_fill * hs + f_G0 * gamma_wall * e3
  examples:
    - {at: c4, given: {<<: *heel, gamma_fill: 20 kN/m3}, expect: 120.0 kPa}
    - {at: uls, given: {<<: *heel, gamma_fill: 20 kN/m3, method: adets}, expect: 148.5 kPa}

# To compare with a note that follows the handbook. No verdict uses it.
- id: retaining.strength.heel_moment.load.fill_only
  document: ADETS 2005
  clause: ch. 5, 4.5,2 b
  source: "adets-2005, ch. 5, 4.5,2 b"
  basis: reconstructed
  title: {fr: Moment du talon sans son poids propre, en: Moment of the heel without its own weight}
  for: retaining_footing_load
  defines: {name: M_3a, unit: kN.m/m}
  value: M_3 - f_G0 * gamma_wall * e3 * b3**2 / 2
  examples:
    - {at: uls, given: {<<: *heel, M_3: 200 kN.m/m}, expect: 173.0 kN.m/m}

- id: retaining.strength.heel_moment
  document: ADETS 2005 ; Perchat, C 2 315
  clause: ch. 5, 4.5,2 b ; 5.4.2
  source: "adets-2005, ch. 5, 4.5,2 b"
  basis: reconstructed
  title:
    fr: "Moment d'encastrement du talon, face supérieure tendue"
    en: "Moment at the root of the heel, top in tension"
  for: retaining_footing_load
  misprint:
    fr: >-
      L'exemple du guide ADETS prend un talon de 1,90 m et imprime 133,4 kN.m/m. Ses cotes donnent 2,80 − 0,65 − 0,35 =
      1,80 m, longueur retenue, soit 114,0 kN.m/m par sa formule.
    en: >-
      The example of the ADETS handbook takes a heel of 1.90 m and prints 133.4 kN.m/m. Its dimensions give 2.80 − 0.65
      − 0.35 = 1.80 m, which is taken, hence 114.0 kN.m/m by its formula.
  defines: {name: M_3, unit: kN.m/m}
  let:
    M_down:
      value: w * b3**2 / 2 + f_Q * (M_Q - Q * (b - b3)) + f_G1 * (M_Gt - G_t * (b - b3)) + P_V * b3
      unit: kN.m/m
    M_up: {value: "sigma * l_3 * (l_3 / 2 if eG >= 0 else b3 - l_3 / 2)", unit: kN.m/m}
  value: M_down - M_up
  examples:
    - at: c1
      given: &loaded {<<: *heel, batter: exposed, gamma_fill: 20 kN/m3, beta: 0 deg, q: 10 kN/m2, RV: 280 kN/m}
      expect: 170.0 kN.m/m
    - {at: c1, given: {<<: *loaded, eA: 2.2 m}, expect: -96.0 kN.m/m}
    - {at: c1, given: {<<: *loaded, beta: 20 deg, P_V: 30 kN/m}, expect: 249.4 kN.m/m}

- id: retaining.strength.toe_moment.service
  document: ADETS 2005 ; Perchat, C 2 315
  clause: ch. 5, 4.2,1 ; 5.4.2
  source: "adets-2005, ch. 5, 4.5,2 a"
  title: {fr: Moment de service du patin, en: Service moment of the toe}
  for: retaining_wall
  at: toe
  defines: {name: Mser, unit: kN.m/m}
  value: max(0, service.M_2, c1.M_2 if method == "envelope" else 0)
  examples:
    - {given: &moments {c1.M_2: 30 kN.m/m, c4.M_2: 28 kN.m/m}, expect: 30 kN.m/m}
    - {given: {<<: *moments, method: perchat}, expect: 28 kN.m/m}
    - {given: {<<: *moments, c4.M_2: 35 kN.m/m}, expect: 35 kN.m/m}
    - {given: {<<: *moments, c4.M_2: 35 kN.m/m, method: adets}, expect: 30 kN.m/m}

- id: retaining.strength.toe_moment.ultimate
  document: ADETS 2005
  clause: ch. 5, 4.2,1
  source: "adets-2005, ch. 5, 4.5,2 a"
  title: {fr: Moment ultime du patin, en: Ultimate moment of the toe}
  for: retaining_wall
  at: toe
  defines: {name: Mu, unit: kN.m/m}
  value: uls.M_2
  examples:
    - {given: {uls.M_2: 39 kN.m/m}, expect: 39 kN.m/m}

- id: retaining.strength.heel_moment.service
  document: ADETS 2005 ; Perchat, C 2 315
  clause: ch. 5, 4.2,1 ; 5.4.2
  source: "adets-2005, ch. 5, 4.5,2 b"
  title: {fr: Moment de service du talon, en: Service moment of the heel}
  for: retaining_heel_section
  defines: {name: Mser, unit: kN.m/m}
  value: max(0, sign * service.M_3, sign * c1.M_3 if method == "envelope" else 0) if is_cantilever else 0[kN.m/m]
  examples:
    - {at: heel, given: &reversed {<<: *outline, c1.M_3: -5 kN.m/m, c4.M_3: 8 kN.m/m}, expect: 8 kN.m/m}
    - {at: heel_underside, given: *reversed, expect: 5 kN.m/m}
    - {at: heel_underside, given: {<<: *reversed, method: perchat}, expect: 0 kN.m/m}

- id: retaining.strength.heel_moment.ultimate
  document: ADETS 2005
  clause: ch. 5, 4.2,1
  source: "adets-2005, ch. 5, 4.5,2 b"
  title: {fr: Moment ultime du talon, en: Ultimate moment of the heel}
  for: retaining_heel_section
  defines: {name: Mu, unit: kN.m/m}
  value: max(0, sign * uls.M_3) if is_cantilever else 0[kN.m/m]
  examples:
    - {at: heel, given: {<<: *outline, uls.M_3: 158 kN.m/m}, expect: 158 kN.m/m}
    - {at: heel_underside, given: {<<: *outline, uls.M_3: 158 kN.m/m}, expect: 0 kN.m/m}

- id: retaining.strength.footing_shear.toe
  document: Perchat, C 2 315
  clause: 5.4.2
  source: "perchat, 5.4.2"
  basis: reconstructed
  title: {fr: Effort tranchant ultime du patin, en: Ultimate shear of the toe}
  for: retaining_wall
  at: toe
  defines: {name: Vu, unit: kN/m}
  value: uls.R_2
  examples:
    - {given: {uls.R_2: 121 kN/m}, expect: 121 kN/m}

# The shear of a heel is often larger where the reaction ends than at its root.
- id: retaining.strength.footing_shear.heel
  document: Perchat, C 2 315
  clause: 5.4.2
  source: "perchat, 5.4.2"
  basis: reconstructed
  title: {fr: Effort tranchant ultime du talon, en: Ultimate shear of the heel}
  for: retaining_heel_section
  defines: {name: Vu, unit: kN/m}
  let:
    V_3: {value: uls.w * b3 + uls.f_Q * Q + uls.f_G1 * G_t + uls.P_V - uls.sigma * uls.l_3, unit: kN/m}
    l_0: {value: b3 - uls.l_3, unit: m}
    V_0:
      value: uls.w * l_0 + uls.f_Q * min(Q, q * l_0) + uls.f_G1 * min(G_t, gamma_fill * back.y_p * l_0) + uls.P_V
      unit: kN/m
  value: max(abs(V_3), V_0)
  examples:
    - at: heel
      given: &shear {<<: *outline, batter: exposed, gamma_fill: 20 kN/m3,
        beta: 0 deg, q: 10 kN/m2, uls.eA: 1 m, uls.RV: 380 kN/m}
      expect: {value: 163.5 kN/m, V_3: 137.0 kN/m}
    - {at: heel, given: {<<: *shear, uls.RV: 300 kN/m}, expect: 177.0 kN/m}
    - {at: heel, given: {<<: *shear, beta: 20 deg, uls.eA: 1.25 m, uls.P_V: 0 kN/m}, expect: {V_0: 91.58 kN/m}}

- id: retaining.strength.footing_shear
  document: BAEL 91
  clause: A.5.2,2
  source: "adets-2005, ch. 5, 4.5,1"
  basis: reconstructed
  title: {fr: Effort tranchant de la semelle sans armatures d'âme, en: Shear of the footing without links}
  subject: shear
  for: retaining_footing_section
  check: Vu <= 0.07 * d * fc28 / gamma_b
  otherwise: {fr: Épaissir la semelle., en: Thicken the footing.}
  examples:
    - at: toe
      given: &section {b1: 1 m, e2: 35 cm, cover: 2.5 cm, toe_bottom: HA10 e=15cm, fc28: 25 MPa, Vu: 373 kN/m}
      expect: {status: pass, limit: 373.3 kN/m}
    - {at: toe, given: {<<: *section, Vu: 374 kN/m}, expect: fail}
