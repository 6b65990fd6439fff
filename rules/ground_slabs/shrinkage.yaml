# Shrinkage and temperature: friction on the support, and curling.

# The friction of a reinforced slab builds up from one pour stop to the next, since its steel crosses any saw cut.
- id: ground_slabs.stress.shrinkage
  clause: via C 2 315, 4.4.2.3
  source: "perchat, 4.4.2.3"
  basis: reconstructed
  title: {fr: Traction due au retrait, en: Tension from shrinkage}
  for: ground_slab
  defines: {name: sigma_r, unit: MPa}
  let:
    mu: friction if given(friction) else 1.5
    L: {value: block_length, unit: m}
    p: {value: gamma * h + (psi2 if given(psi2) else 1) * q, unit: kN/m2}
  value: 0.5 * mu * L * p / h
  editions:
    "2005":
      clause: via ADETS ch. 6, 3.4,1, formule 6.11
      source: "adets-2005, ch. 6, 3.4,1, formule 6.11"
      let:
        mu: 0.5 if sliding_layer or cold_room else 1.5
        L: {value: '(1 if tie == "free" else 2) * (pour_length if reinforced else panel.long)', unit: m}
        p: {value: gamma * h + (psi2 if given(psi2) else 0.5) * q, unit: kN/m2}
      value: 0 if not reinforced and sliding_layer and panel_ok else 0.5 * mu * L * p / h
  examples:
    - edition: "1990"
      given: {reinforced: true, h: 20 cm, q: 10 kN/m2, psi2: 0.8, expansion_spacing: 20 m}
      expect: 0.975 MPa
    - {edition: "2005", given: {reinforced: false, h: 20 cm, q: 10 kN/m2, panel: 6 m x 5 m}, expect: 0.2205 MPa}
    - {edition: "2005", given: {reinforced: true, h: 20 cm, q: 10 kN/m2, pour_spacing: 20 m, tie: one_side}, expect: 1.50 MPa}
    - {edition: "2005", given: {reinforced: false, sliding_layer: true, environment: indoor, panel: 6 m x 5 m}, expect: 0 MPa}
    - {edition: "1990", given: {reinforced: true, h: 20 cm, q: 10 kN/m2, expansion_spacing: 20 m}, expect: 1.125 MPa}
    - edition: "2005"
      given: {reinforced: true, sliding_layer: true, h: 20 cm, q: 10 kN/m2, pour_spacing: 20 m}
      expect: 0.250 MPa

# B.5.1 allows no more than 50 m in any region.
- id: ground_slabs.steel.shrinkage_area.waiver
  since: "2005"
  clause: via ADETS ch. 6, 3.4,1
  source: "adets-2005, ch. 6, 3.4,1"
  force: should
  subject: joints
  title: {fr: Arrêts de coulage assez proches pour négliger le retrait, en: Pour stops close enough to ignore shrinkage}
  for: ground_slab
  applies: reinforced and given(free_length)
  defines: {name: short_pours, boolean: true}
  check: pour_length < min(free_length, 50[m])
  otherwise:
    fr: L'effort de retrait est donc compté dans les aciers.
    en: The shrinkage force is therefore counted in the steel.
  examples:
    - {given: {pour_spacing: 24 m, free_length: 25 m}, expect: pass}
    - {given: {pour_spacing: 30 m, free_length: 25 m}, expect: fail}
    - {given: {pour_spacing: 52 m, free_length: 60 m}, expect: {status: fail, limit: 50 m}}

- id: ground_slabs.steel.shrinkage_area.force
  clause: via C 2 315, 4.4.2.3
  source: "perchat, 4.4.2.3"
  title: {fr: Effort de retrait dans un dallage armé, en: Shrinkage force in a reinforced slab}
  for: ground_slab
  defines: {name: Nr, unit: kN/m}
  value: sigma_r * h
  editions:
    "2005":
      clause: via ADETS ch. 6, 3.4,1
      source: "adets-2005, ch. 6, 3.4,1"
      value: 0 if given(free_length) and short_pours else sigma_r * h
  examples:
    - {given: {sigma_r: 0.75 MPa, h: 20 cm}, expect: 150 kN/m}
    - {edition: "2005", given: {pour_spacing: 24 m, free_length: 25 m}, expect: 0 kN/m}

- id: ground_slabs.shrinkage.joint_opening
  since: "2005"
  clause: via ADETS ch. 6, 3.3,1
  source: "adets-2005, ch. 6, 3.3,1"
  title: {fr: Ouverture maximale d'un joint, en: Largest opening of a joint}
  for: ground_slab
  defines: {name: joint_opening, unit: mm}
  value: eps_r * pour_length
  examples:
    - {given: {pour_spacing: 24 m}, expect: 9.6 mm}

- id: ground_slabs.temperature.range
  since: "2005"
  clause: via ADETS ch. 6, 3.3,1
  source: "adets-2005, ch. 6, 3.3,1"
  title: {fr: Écart de température de calcul, en: Design temperature range}
  for: ground_slab
  defines: {name: temperature_range, unit: degC}
  value: air_range / 2 + (0 if sheltered else 30[degC])
  examples:
    - {given: {air_range: 40 degC, environment: indoor}, expect: 20 degC}
    - {given: {air_range: 40 degC, environment: weather}, expect: 50 degC}

- id: ground_slabs.temperature.range.special_study
  since: "2005"
  clause: via ADETS ch. 6, 3.3,1
  source: "adets-2005, ch. 6, 3.3,1"
  subject: loads
  title: {fr: Étude thermique particulière, en: Special thermal study}
  for: ground_slab
  applies: thermal_use != "ordinary"
  manual:
    fr: Confirmer qu'une étude particulière traite les effets de la température, et que dt en provient.
    en: Confirm that a special study covers the effects of temperature, and that dt comes from it.
  examples:
    - {given: {thermal_use: heated}, expect: manual}

# A heated slab or a cold room must give its own dt. The handbook's example gives dt = 0 for a closed building.
- id: ground_slabs.temperature.gradient
  since: "2005"
  clause: via ADETS ch. 6, 3.3,3
  source: "adets-2005, ch. 6, 3.3,3"
  title: {fr: Écart de température entre les deux faces, en: Temperature difference between the faces}
  for: ground_slab
  applies: thermal_use == "ordinary"
  defines: {name: dt, unit: degC}
  value: (20[degC/m] if shaded else 70[degC/m]) * h
  examples:
    - {given: {environment: indoor, h: 18 cm}, expect: 3.6 degC}
    - {given: {environment: weather, h: 20 cm}, expect: 14 degC}

- id: ground_slabs.stress.thermal_gradient
  since: "2005"
  clause: via ADETS ch. 6, 3.4,2, formule 6.13
  source: "adets-2005, ch. 6, 3.4,2, formule 6.13"
  title: {fr: Contrainte due au gradient thermique, en: Stress from the thermal gradient}
  for: ground_slab
  defines: {name: sigma_gradient, unit: MPa}
  value: 0.5 * long_term.Eb * dt / 1[degC] * 1e-5
  examples:
    - {given: {long_term.Eb: 10800 MPa, dt: 14 degC}, expect: 0.756 MPa}

# The source has no 1990 formula: a slab in the sun, heated or cooled must give this stress.
- id: ground_slabs.actions.combinations.temperature
  clause: via C 2 315, 4.4.1 et 4.4.2.3
  source: "perchat, 4.4.1 et 4.4.2.3"
  title: {fr: Contrainte de flexion due à la température, en: Bending stress from temperature}
  for: ground_slab
  applies: shaded and thermal_use == "ordinary" and not (given(dt) and dt > 0)
  defines: {name: sigma_T, unit: MPa}
  assumes: {fr: Pas de gradient thermique sous abri et à l'ombre., en: No thermal gradient under shelter and out of the sun.}
  value: 0[MPa]
  editions: {"2005": {removed: true}}
  examples:
    - {given: {environment: indoor}, expect: 0 MPa}
    - {given: {environment: indoor, dt: 5 degC}, expect: not_applicable}
