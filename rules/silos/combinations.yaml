# The combinations, for one force at a time. `W` is the normal wind of NV 65, which counts 1.2 times at the ULS.
# Snow is counted in `Q`, with or without wind, which is on the safe side.

- id: silos.combinations.uls_fundamental
  clause: &clause via C 2 315, 8.1.7.2
  source: &source "perchat, 8.1.7.2"
  title: {fr: Combinaisons fondamentales C1 à C3, en: Fundamental combinations C1 to C3}
  for: silo_effect
  defines: {name: Sf, unit: &force [kN/m, kN.m/m]}
  let:
    Wu: {value: 1.2 * W, unit: *force}
    C1: {value: 1.35 * G + 1.5 * Q + Wu + T, unit: *force}
    C2: {value: G + 1.5 * Q + Wu + T, unit: *force}
    C3: {value: G + 1.5 * Wu + 1.3 * Q + T, unit: *force}
  value: max(C1, C2, C3)
  examples:
    - at: silo.vertical_steel.push
      given: &actions {G: 100 kN/m, Q: 200 kN/m, W: 50 kN/m, T: 10 kN/m, E: 300 kN/m}
      expect: {value: 505.0 kN/m, C2: 470.0 kN/m, C3: 460.0 kN/m}
    - {at: silo.vertical_steel.pull, given: {G: -100 kN/m, Q: 0 kN/m, W: 80 kN/m}, expect: 44.0 kN/m}

- id: silos.combinations.uls_accidental
  clause: *clause
  source: *source
  title: {fr: Combinaison accidentelle C4, en: Accidental combination C4}
  for: silo_effect
  defines: {name: C4, unit: *force}
  value: G + Q + E + T
  examples:
    - {at: silo.vertical_steel.push, given: *actions, expect: 610.0 kN/m}

# C4 keeps the material factors of the fundamental combinations, which is on the safe side.
- id: silos.combinations.uls_accidental.envelope
  clause: *clause
  source: *source
  title: {fr: Sollicitation ultime, en: Ultimate force}
  for: silo_effect
  defines: {name: Su, unit: *force}
  value: max(Sf, C4)
  examples:
    - {at: silo.vertical_steel.push, given: *actions, expect: 610.0 kN/m}
    - {at: silo.vertical_steel.push, given: {<<: *actions, E: 0 kN/m}, expect: 505.0 kN/m}

- id: silos.combinations.uls_accidental.situation
  clause: *clause
  source: *source
  title:
    fr: Coefficients de sécurité des combinaisons fondamentales
    en: Material factors of the fundamental combinations
  subject: analysis
  for: silo_wall
  applies: given(situation)
  scope: situation == "fundamental"
  otherwise:
    fr: Retirer « situation » ; le séisme se donne par seismic_moment et seismic_hoop_force.
    en: Remove 'situation'; give an earthquake by seismic_moment and seismic_hoop_force.
  examples:
    - {given: {situation: fundamental}, expect: pass}
    - {given: {situation: accidental}, expect: out_of_scope}

- id: silos.combinations.uls_accidental.round
  clause: *clause
  source: *source
  title: {fr: Séisme sur une cellule circulaire, en: Earthquake on a circular cell}
  subject: analysis
  for: silo
  applies: given(Nh_E)
  scope: is_round
  otherwise:
    fr: Vérifier à part la flexion sismique des parois planes.
    en: Check the seismic bending of flat walls separately.
  examples:
    - {given: {diameter: 8 m, seismic_moment: 900 kN.m, seismic_hoop_force: 50 kN/m}, expect: pass}
    - {given: {width: 3 m, seismic_moment: 900 kN.m, seismic_hoop_force: 50 kN/m}, expect: out_of_scope}

- id: silos.combinations.sls
  clause: *clause
  source: *source
  title: {fr: Combinaison de service C5, en: Service combination C5}
  for: silo_effect
  defines: {name: Sser, unit: *force}
  value: G + Q + W + T
  examples:
    - {at: silo.vertical_steel.push, given: *actions, expect: 360.0 kN/m}
    - {at: silo.vertical_steel.push, given: {Nv_G: 100 kN/m, Nv_Q: 200 kN/m, Nv_W: 0 kN/m}, expect: 300.0 kN/m}
    - {at: silo.vertical_steel.pull, given: {Nv_G: 100 kN/m, Nv_Q: 200 kN/m, Nv_W: 150 kN/m}, expect: 50.0 kN/m}
