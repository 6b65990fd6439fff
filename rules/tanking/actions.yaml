# The levels of the water, their effects, and flotation.

- id: tanking.general.types
  clause: Perchat 7.6
  source: "perchat, 7.6"
  title: {fr: Partie immergée d'un bâtiment, en: Part of a building that lies below water}
  subject: tank_field
  for: tanking
  scope: EE > underside and (follows_bael or environment in ("liquid", "aggressive", "marine"))
  otherwise:
    fr: >-
      Vérifier les cotes. Sans revêtement d'étanchéité, l'environnement de la face extérieure est celui de l'eau :
      liquid, aggressive, ou marine si elle est saumâtre.
    en: >-
      Check the levels. With no outer lining, the environment of the outer face is that of the water: liquid,
      aggressive, or marine if it is brackish.
  editions:
    "2000": {clause: "ADETS ch. 7, 3.1,4", source: "adets-2005, ch. 7, 3.1,4"}
  examples:
    - given: {EB: 31 m, EH: 31 m, highest_water: 32 m, analysed_level: 32 m, underside: 30 m, system: lined}
      expect: pass
    - {given: {EB: 31 m, EH: 31 m, highest_water: 31 m, analysed_level: 33 m, underside: 32 m}, expect: out_of_scope}
    - {given: {system: coated, environment: indoor}, expect: out_of_scope}

- id: tanking.water.levels.order
  clause: Perchat 7.6
  source: "perchat, 7.6"
  title: {fr: Niveaux d'eau croissants, en: Levels of the water in rising order}
  subject: loads
  for: tanking
  scope: EB <= EH <= highest_water and analysed_level > underside
  guards: [EE]
  otherwise:
    fr: Donner des cotes comptées vers le haut, et non des profondeurs.
    en: Give levels measured upwards, not depths.
  editions:
    "2000": &adets {clause: "ADETS ch. 7, 3.1,4 a", source: "adets-2005, ch. 7, 3.1,4 a"}
  examples:
    - {given: {underside: 30 m, EB: 29 m, EH: 31 m, highest_water: 32 m, analysed_level: 32 m}, expect: pass}
    - {given: {underside: 6 m, EB: 5 m, EH: 4 m, highest_water: 3 m, analysed_level: 3 m}, expect: out_of_scope}

- id: tanking.water.levels
  clause: Perchat 7.6
  source: "perchat, 7.6"
  title: {fr: Niveau exceptionnel EE, en: Exceptional level EE}
  for: tanking
  defines: {name: EE, unit: m}
  value: highest_water + 0.50[m]
  editions:
    "2000": {clause: "ADETS ch. 7, 3.1,4 a", source: "adets-2005, ch. 7, 3.1,4 a", value: highest_water}
  examples:
    - edition: "1987"
      given: &levels {underside: 0 m, EB: 0 m, EH: 1 m, highest_water: 2 m, analysed_level: 2 m}
      expect: 2.50 m
    - {edition: "2000", given: *levels, expect: 2.00 m}

- id: tanking.water.levels.design
  clause: Perchat 7.6
  source: "perchat, 7.6"
  title: {fr: Niveau retenu E, en: Design level E}
  for: tanking
  defines: {name: E, unit: m}
  value: EE if water == "water_table" else EB
  editions: {"2000": *adets}
  examples:
    - {given: {water: seepage, EB: 1 m}, expect: 1.00 m}

# The pressure under a raft is uniform, so its effects follow the head. That on a wall changes shape with the level.
- id: tanking.water.levels.analysed
  clause: Perchat 7.6
  source: mechanics
  basis: recalled
  title: {fr: Mur calculé avec l'eau à EE au moins, en: Wall analysed with water at EE or above}
  subject: loads
  for: tanking
  applies: not is_raft
  scope: analysed_level >= EE
  otherwise: {fr: Refaire le calcul du mur avec l'eau à EE., en: Analyse the wall again with water at EE.}
  editions:
    "2000": &level_clause {clause: "ADETS ch. 7, 3.1,4 a"}
  examples:
    - {given: {part: wall, underside: 0 m, EB: 0 m, EH: 1 m, highest_water: 2 m, analysed_level: 2.5 m}, expect: pass}
    - given: {part: wall, underside: 0 m, EB: 0 m, EH: 1 m, highest_water: 2 m, analysed_level: 1.9 m}
      expect: out_of_scope

- id: tanking.water.levels.some_effect
  clause: Perchat 7.6.1
  source: "perchat, 7.6.1"
  title: {fr: Effets de l'eau donnés, en: Effects of the water given}
  subject: analysis
  for: tanking
  scope: any(case.M_w != 0 for case in cases) and any(case.V_w != 0 for case in cases) and situation == "fundamental"
  otherwise:
    fr: Donner le moment et l'effort tranchant dus à l'eau, sans fixer la situation, que chaque combinaison choisit.
    en: Give the moment and the shear from the water, and leave out the situation, which each combination sets.
  editions: {"2000": *adets}
  examples:
    - {given: {M_w: -5 kN.m/m, V_w: 5 kN/m}, expect: pass}
    - {given: {M_w: -5 kN.m/m, V_w: 0 kN/m}, expect: out_of_scope}
    - {given: {M_w: 0 kN.m/m}, expect: out_of_scope}
    - {given: {M_w: 5 kN.m/m, situation: accidental}, expect: out_of_scope}

# Water under a raft always stretches its top somewhere: a description with no such section has a wrong sign or a gap.
- id: tanking.water.levels.raft_span
  clause: Perchat 7.6.1
  source: mechanics
  basis: recalled
  title: {fr: Section où l'eau tend le dessus du radier, en: A section where the water stretches the top of the raft}
  subject: analysis
  for: tanking
  applies: is_raft
  scope: any(case.inside.moment.S_w > 0 for case in cases)
  otherwise:
    fr: Décrire aussi une section en travée, ou corriger positive_face.
    en: Describe a section in the span too, or correct positive_face.
  editions: {"2000": *level_clause}
  examples:
    - {given: {part: raft, positive_face: outer, M_w: -5 kN.m/m}, expect: pass}
    - {given: {part: raft, positive_face: outer, M_w: 5 kN.m/m}, expect: out_of_scope}

- id: tanking.water.levels.effect_low
  clause: Perchat 7.6
  source: mechanics
  basis: recalled
  title: {fr: Effet de l'eau à EB, en: Effect of water at EB}
  for: tanking_effect
  defines: {name: S_EB, unit: [kN.m/m, kN/m]}
  let:
    share: max(EB - underside, 0) / (analysed_level - underside)
  value: S_EB_stated if EB_stated or (not is_raft and 0 < share < 1 and S_w != 0) else share * S_w
  editions: {"2000": *level_clause}
  examples:
    - at: moment
      given: {part: raft, underside: 30 m, EB: 31 m, analysed_level: 34 m, S_w: 80 kN.m/m}
      expect: 20.0 kN.m/m
    - at: moment
      given: {part: wall, underside: 30 m, EB: 29 m, analysed_level: 34 m, S_w: 80 kN.m/m}
      expect: 0 kN.m/m
    - at: moment
      given: {part: wall, underside: 30 m, EB: 31 m, analysed_level: 34 m, S_w: 80 kN.m/m}
      expect: missing_data
    - at: moment
      given: {part: wall, underside: 30 m, EB: 33.8 m, analysed_level: 34 m, S_w: 80 kN.m/m}
      expect: missing_data
    - at: moment
      given: {part: wall, underside: 30 m, EB: 34 m, analysed_level: 34 m, S_w: 80 kN.m/m}
      expect: 80.0 kN.m/m

- id: tanking.water.levels.effect_high
  clause: Perchat 7.6
  source: mechanics
  basis: recalled
  title: {fr: Effet de l'eau à EH, en: Effect of water at EH}
  for: tanking_effect
  defines: {name: S_EH, unit: [kN.m/m, kN/m]}
  let:
    share: max(EH - underside, 0) / (analysed_level - underside)
  value: S_EH_stated if EH_stated or (not is_raft and 0 < share < 1 and S_w != 0) else share * S_w
  editions: {"2000": *level_clause}
  examples:
    - at: moment
      given: {part: raft, underside: 30 m, EH: 33 m, analysed_level: 34 m, S_w: 80 kN.m/m}
      expect: 60.0 kN.m/m
    - at: moment
      given: {part: wall, underside: 30 m, EH: 33 m, analysed_level: 34 m, S_w: 80 kN.m/m}
      expect: missing_data
    - at: moment
      given: {part: wall, underside: 30 m, EH: 33.8 m, analysed_level: 34 m, S_w: 80 kN.m/m}
      expect: missing_data
    - at: moment
      given: {part: wall, underside: 30 m, EH: 34 m, analysed_level: 34 m, S_w: 80 kN.m/m}
      expect: 80.0 kN.m/m

- id: tanking.water.levels.effect_exceptional
  clause: Perchat 7.6
  source: mechanics
  basis: recalled
  title: {fr: Effet de l'eau à EE, en: Effect of water at EE}
  for: tanking_effect
  within: [tanking.water.levels.analysed]
  defines: {name: S_EE, unit: [kN.m/m, kN/m]}
  value: S_w * max(EE - underside, 0) / (analysed_level - underside) if is_raft else S_w
  editions: {"2000": *level_clause}
  examples:
    - at: moment
      given:
        part: raft
        underside: 30 m
        EB: 30 m
        EH: 31 m
        highest_water: 32 m
        EE: 35 m
        analysed_level: 34 m
        S_w: 80 kN.m/m
      expect: 100.0 kN.m/m

- id: tanking.stability.uplift
  clause: Perchat 7.6.1
  source: "perchat, 7.6.1"
  title: {fr: Soulèvement d'un point porteur, en: Flotation at a bearing point}
  subject: flotation
  for: tanking_point
  applies: is_raft or given(G)
  let:
    U: {value: "10[kN/m3] * max(E - underside, 0) * tributary_area", unit: kN}
  check: G >= 1.05 * U
  otherwise:
    fr: "Lester l'ouvrage, ou justifier à part des tirants."
    en: "Add ballast, or design anchors separately."
  editions: {"2000": *adets}
  examples:
    - {given: {G: 630 kN, E: 32 m, underside: 30 m, tributary_area: 30 m2}, expect: {status: pass, limit: 630 kN}}
    - {given: {G: 625 kN, E: 32 m, underside: 30 m, tributary_area: 30 m2}, expect: fail}
    - {given: {part: wall, G: 625 kN, E: 32 m, underside: 30 m, tributary_area: 30 m2}, expect: fail}
