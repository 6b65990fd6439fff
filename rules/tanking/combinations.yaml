# The combinations. A permanent action that helps has a factor of 1, and a variable one that helps is left out. The
# largest moment is taken with the largest tension, and again with the largest compression.

- id: tanking.combinations.uls_fundamental.permanent_water
  clause: Perchat 7.6.1
  source: "perchat, 7.6.1"
  unconfirmed: true
  title: {fr: Coefficient de la part permanente de l'eau, en: Factor on the permanent part of the water}
  for: tanking
  defines: {name: gamma_EB, unit: "-"}
  value: 1.3
  editions:
    "2000":
      clause: ADETS ch. 7, 3.1,4 a
      source: "adets-2005, ch. 7, 3.1,4 a"
      unconfirmed: false
      value: 1.35
  examples:
    - {edition: "1987", expect: 1.30}
    - {edition: "2000", expect: 1.35}

# Water leads, or else accompanies the other variable actions with BAEL's 1.3 ψ0.
- id: tanking.combinations.uls_fundamental
  clause: Perchat 7.6.1
  source: "perchat, 7.6.1"
  title: {fr: Combinaison fondamentale, en: Fundamental combination}
  for: tanking_effect
  defines: {name: S_uls, unit: [kN.m/m, kN/m]}
  let:
    S_permanent: max(1.35 * S_G, S_G) + max(gamma_EB * S_EB, S_EB)
    S_rise: max(S_EH - S_EB, 0)
  value: S_permanent + max(1.5 * S_rise + 1.3 * 0.77 * max(S_Q, 0), 1.3 * 0.77 * S_rise + 1.5 * max(S_Q, 0))
  editions:
    "2000": &adets {clause: "ADETS ch. 7, 3.1,4 a", source: "adets-2005, ch. 7, 3.1,4 a"}
  examples:
    - edition: "1987"
      at: moment
      given: &water_leads {S_G: -10 kN.m/m, S_EB: 20 kN.m/m, S_EH: 40 kN.m/m, S_Q: 10 kN.m/m}
      expect: 56.0 kN.m/m
    - {edition: "2000", at: moment, given: *water_leads, expect: 57.0 kN.m/m}
    - {at: moment, given: {S_G: 10 kN.m/m, S_EB: 0 kN.m/m, S_EH: 10 kN.m/m, S_Q: 20 kN.m/m}, expect: 53.5 kN.m/m}

- id: tanking.combinations.uls_accidental
  clause: Perchat 7.6.1
  source: "perchat, 7.6.1"
  title: {fr: Combinaison accidentelle avec l'eau au niveau E, en: Accidental combination with water at level E}
  for: tanking_effect
  defines: {name: S_acc, unit: [kN.m/m, kN/m]}
  value: S_G + (S_EE if water == "water_table" else S_EB) + 0.77 * max(S_Q, 0)
  editions: {"2000": *adets}
  examples:
    - {at: moment, given: {water: water_table, S_G: -10 kN.m/m, S_EE: 50 kN.m/m, S_Q: 10 kN.m/m}, expect: 47.7 kN.m/m}
    - {at: moment, given: {water: seepage, S_G: 10 kN.m/m, S_EB: 5 kN.m/m, S_Q: -10 kN.m/m}, expect: 15.0 kN.m/m}

# For `ferrule eval`: no other accidental action is audited.
- id: tanking.combinations.uls_accidental.accompanying
  clause: Perchat 7.6.1
  source: "perchat, 7.6.1"
  title:
    fr: Effet de l'eau accompagnant une autre action accidentelle
    en: Effect of water beside another accidental action
  for: tanking_effect
  defines: {name: S_beside, unit: [kN.m/m, kN/m]}
  value: S_EB + max(S_EH - S_EB, 0)
  editions: {"2000": *adets}
  examples:
    - {at: moment, given: {S_EB: 20 kN.m/m, S_EH: 40 kN.m/m}, expect: 40.0 kN.m/m}

- id: tanking.combinations.uls_accidental.concrete_factor
  document: &bael BAEL 91
  clause: A.4.3,41
  source: "adets-2005, ch. 1, 2.1,2"
  title: {fr: Coefficient γb en situation accidentelle, en: Factor γb in the accidental situation}
  for: tanking_accident
  defines: {name: gamma_b, unit: "-"}
  value: concrete_factors("accidental").gamma_b
  examples:
    - {expect: 1.15}

- id: tanking.combinations.uls_accidental.concrete
  document: *bael
  clause: A.4.3,41
  source: "adets-2005, ch. 1, 2.1,2"
  title: {fr: Résistance du béton en situation accidentelle, en: Concrete strength in the accidental situation}
  for: tanking_accident
  defines: {name: fbu, unit: MPa}
  value: parent.fbu * parent.gamma_b / gamma_b
  examples:
    - {given: {fc28: 25 MPa}, expect: 18.48 MPa}

- id: tanking.combinations.uls_accidental.steel
  document: *bael
  clause: A.4.3,2
  source: "adets-2005, ch. 1, 2.2,1"
  title: {fr: Résistance de l'acier en situation accidentelle, en: Steel strength in the accidental situation}
  for: tanking_accident
  defines: {name: fsu, unit: MPa}
  value: fe
  examples:
    - {given: {fe: 500 MPa}, expect: 500 MPa}

- id: tanking.combinations.uls_accidental.neutral_axis
  document: *bael
  clause: A.4.3,3
  source: mechanics
  basis: recalled
  title:
    fr: Hauteur comprimée limite en situation accidentelle
    en: Limiting neutral-axis depth in the accidental situation
  for: tanking_accident
  defines: {name: alpha_l, unit: "-"}
  value: 3.5 / (3.5 + 1000 * fsu / Es)
  examples:
    - {given: {fe: 500 MPa}, expect: 0.583}

- id: tanking.combinations.sls
  clause: Perchat 7.6.1
  source: "perchat, 7.6.1"
  title: {fr: Moment de service, en: Service moment}
  for: tanking_service
  defines: {name: M, unit: kN.m/m}
  value: moment.S_G + M_water + 0.77 * max(moment.S_Q, 0)
  editions: {"2000": *adets}
  examples:
    - {given: {moment.S_G: -10 kN.m/m, M_water: 30 kN.m/m, moment.S_Q: 10 kN.m/m}, expect: 27.7 kN.m/m}
    - {at: inside, given: {positive_face: outer, M_G: -10 kN.m/m, M_water: 30 kN.m/m}, expect: 40.0 kN.m/m}

- id: tanking.combinations.sls.tension
  clause: Perchat 7.6.1
  source: "perchat, 7.6.1"
  title: {fr: Traction de service, en: Service tension}
  for: tanking_service
  defines: {name: "N", unit: kN/m}
  value: axial.S_G + N_water + 0.77 * max(axial.S_Q, 0)
  editions: {"2000": *adets}
  examples:
    - {given: {tension_G: -10 kN/m, N_water: 30 kN/m, tension_Q: 10 kN/m}, expect: 27.7 kN/m}

- id: tanking.combinations.sls.compression
  clause: Perchat 7.6.1
  source: "perchat, 7.6.1"
  title: {fr: Effort normal de service le plus comprimé, en: Most compressive service force}
  for: tanking_pressed
  defines: {name: "N", unit: kN/m}
  value: -(thrust.S_G + max(thrust.S_EB, thrust.S_EH, thrust.S_EE) + 0.77 * thrust.S_Q)
  editions: {"2000": *adets}
  examples:
    - given:
        {tension_G: -100 kN/m, tension_Q: -100 kN/m, thrust.S_EB: 0 kN/m, thrust.S_EH: 10 kN/m, thrust.S_EE: 20 kN/m}
      expect: -197.0 kN/m
