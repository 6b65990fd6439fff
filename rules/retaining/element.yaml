# A wall in L or inverted T, by the metre. Abscissas run from the front edge of the toe towards the fill.

categories:
  retaining_method:
    values:
      envelope: {fr: enveloppe, en: envelope}
      adets: {fr: ADETS, en: ADETS, aliases: [ADETS 2005]}
      perchat: {fr: Perchat, en: Perchat}
  retaining_case:
    values:
      c1: {fr: C1, en: C1}
      c2: {fr: C2, en: C2}
      c3: {fr: C3, en: C3}
      c4: {fr: C4, en: C4}
      behind: {fr: charge en arrière, en: surcharge behind}
      uls: {fr: ELU, en: ULS}
  battered_face:
    values:
      earth: {fr: côté terre, en: earth face, aliases: [arrière, amont, back]}
      exposed: {fr: face vue, en: exposed face, aliases: [avant, aval, front]}

kinds:
  retaining_outline:
    inputs:
      H:
        title:
          fr: "Hauteur totale, du dessous de la semelle à la tête"
          en: "Total height, from the underside to the top"
        unit: m
        example: 5 m
        essential: true
        usual: [0.8 m, 10 m]
        aliases: [Hauteur, Hauteur totale, Hauteur du mur]
      b:
        title: {fr: Largeur de la semelle, en: Width of the footing}
        unit: m
        example: 3.20 m
        essential: true
        usual: [0.5 m, 10 m]
        aliases: [Largeur semelle]
      b1:
        title: {fr: Longueur du patin, en: Length of the toe}
        unit: m
        sign: non_negative
        example: 0.70 m
        essential: true
        usual: [0 m, 5 m]
        aliases: [Patin]
      e0:
        title: {fr: Épaisseur du voile en tête, en: Thickness of the stem at its top}
        unit: cm
        example: 20 cm
        essential: true
        usual: [10 cm, 80 cm]
        aliases: [Épaisseur en tête]
      e1:
        title: {fr: Épaisseur du voile à sa base, en: Thickness of the stem at its base}
        unit: cm
        example: 40 cm
        essential: true
        usual: [12 cm, 150 cm]
        aliases: [Épaisseur à la base, Épaisseur en pied]
      e2:
        title: {fr: Épaisseur de la semelle au patin, en: Thickness of the footing at the toe}
        unit: cm
        example: 40 cm
        essential: true
        usual: [15 cm, 150 cm]
        aliases: [Épaisseur semelle]
      heel_thickness:
        key: e3
        title: {fr: Épaisseur du talon, en: Thickness of the heel}
        unit: cm
        absent: {fr: La semelle a une épaisseur constante., en: The footing has one thickness.}
        usual: [15 cm, 150 cm]
      batter:
        title: {fr: Face qui porte le fruit du voile, en: Face of the stem that is battered}
        category: battered_face
        excludes: [front_batter]
        example: exposed
        essential: true
        aliases: [Fruit]
      front_batter:
        title:
          fr: Fruit de la face vue, si les deux faces en ont un
          en: Batter of the exposed face, if both are battered
        unit: "%"
        sign: non_negative
        example: 2 %
      key_depth:
        title: {fr: Hauteur de la bêche sous la semelle, en: Depth of the key below the footing}
        unit: m
        needs: [key_position]
        excludes: [base_slope]
        absent: &plain_base
          fr: Le dessous de la semelle est horizontal et sans bêche, sauf mention contraire.
          en: The underside of the footing is level and has no key, unless stated.
        usual: [0.1 m, 2 m]
        aliases: [Bêche]
      key_position:
        title: {fr: Position de la bêche, en: Position of the key}
        category: retaining_key_position
        needs: [key_depth]
      base_slope:
        title:
          fr: Pente du dessous de la semelle, qui s'enfonce vers le talon (H et épaisseurs comptés au niveau du patin)
          en: Slope of the underside, which deepens towards the heel (H and thicknesses taken to the level of the toe)
        unit: deg
        absent: *plain_base
        usual: [1 deg, 15 deg]
    values:
      e3: {value: heel_thickness if given(heel_thickness) else e2, unit: cm}
      hs: {value: H - e3, unit: m, title: {fr: Hauteur du voile, en: Height of the stem}}
      b3:
        value: b - b1 - e1 if b > b1 + e1 else 0[m]
        unit: m
        title: {fr: Longueur du talon, en: Length of the heel}
      t_front:
        value: >-
          front_batter * hs if given(front_batter) else 0[m] if e1 == e0 else e1 - e0 if batter == "exposed" else 0[m]
        unit: cm
        title: {fr: Retrait de la face vue, en: Set-back of the exposed face}
      t_back:
        value: 0[m] if e1 == e0 + t_front else e1 - e0 - t_front
        unit: cm
        title: {fr: Retrait de la face côté terre, en: Set-back of the earth face}
      x_v:
        value: b3 + t_back
        unit: m
        title:
          fr: Distance de la tête du voile à l'écran fictif
          en: Distance from the top of the stem to the virtual back
      has_key: given(key_depth)
      # A key at the front would work by passive resistance, which is never counted. With no toe, the stem is there.
      key_is_in_front: key_position == "toe" or (key_position == "stem" and b1 <= 0)
      slides_below: given(base_slope) or (has_key and not key_is_in_front)
      h_k:
        value: b * tan(base_slope) if given(base_slope) else key_depth
        unit: m
        title: {fr: Profondeur du plan de glissement sous le talon, en: Depth of the sliding plane below the heel}

  retaining_wall:
    title: {fr: Mur de soutènement, en: Retaining wall}
    aliases: [soutènement, mur en T, mur en L, mur cantilever]
    includes:
      [retaining_outline, retained_ground, retaining_base, cast_concrete, surroundings, retaining_steel,
       retaining_works, detailed, mesh_user]
    inputs:
      # As for any element, with the examples of one that stands outdoors.
      environment:
        title: {fr: Environnement, en: Environment}
        category: environment
        example: weather
        essential: true
      cracking: {title: {fr: Fissuration, en: Cracking}, category: cracking, example: detrimental, essential: true}
      cover:
        title: {fr: "Enrobage, au nu de l'armature", en: Clear cover}
        unit: cm
        sign: non_negative
        example: 3 cm
        essential: true
        usual: [2 cm, 10 cm]
        aliases: [Enrobage]
      method:
        title: {fr: "Source suivie, là où les deux diffèrent", en: "Source followed, where the two differ"}
        category: retaining_method
        assume: envelope
        absent:
          fr: >-
            Là où le guide ADETS et Perchat diffèrent, le plus défavorable est retenu : pour les aciers, la poussée de
            service est majorée de 20 % (terres) et de 10 % (charges). La charge peut aussi ne pas peser sur le talon.
          en: >-
            Where the ADETS handbook and Perchat differ, the less favourable is taken: for the steel, the service thrust
            is increased by 20 % (fill) and 10 % (loads). The surcharge may also stay clear of the heel.
      counterforts:
        title: {fr: Contreforts, en: Counterforts}
        record: retaining_counterforts
        example: "{spacing: 3 m, thickness: 30 cm, depth: 2.5 m, bars: 4HA25 + 4HA25, links: HA12 e=15cm 2 brins}"
        absent: {fr: Le mur n'a pas de contreforts., en: The wall has no counterforts.}
    values:
      has_counterforts: given(counterforts)
      x_q1:
        value: clamp(b - x_v + q_distance, b - b3, b)
        unit: m
        title: {fr: Début de la charge sur le talon, en: Start of the surcharge over the heel}
      x_q2:
        value: clamp(b - x_v + q_distance + q_width, b - b3, b) if is_strip_load else b
        unit: m
        title: {fr: Fin de la charge sur le talon, en: End of the surcharge over the heel}
      service: c1 if method == "adets" else c4
    places:
      back:
        is: [retaining_face, retaining_plane]
        title: {fr: écran fictif, en: virtual back}
        values: {is_virtual: true, x_p: x_v, x_f: x_v, lam: "0[deg]", L: {value: H + y_p, unit: m}}
        places:
          deep:
            is: retaining_plane
            title: {fr: jusqu'au plan de glissement, en: down to the sliding plane}
            values: {L: {value: H + y_p + h_k, unit: m}}
      c1:
        is: [retaining_stability, retaining_footing_load]
        title: {fr: C1, en: C1}
        values: {combination: {value: '"c1"', category: retaining_case}}
      c2:
        is: retaining_stability
        title: {fr: "C2, terres aval enlevées", en: "C2, no soil over the toe"}
        values: {combination: {value: '"c2"', category: retaining_case}}
      c3:
        is: retaining_stability
        title: {fr: "C3, sans charge d'exploitation", en: "C3, no surcharge"}
        values: {combination: {value: '"c3"', category: retaining_case}}
      behind:
        is: retaining_stability
        title: {fr: charge en arrière du talon seulement, en: surcharge behind the heel only}
        values:
          combination: {value: '"behind"', category: retaining_case}
          is_due: method == "envelope" and (q > 0 or has_point_load)
      c4:
        is: retaining_footing_load
        title: {fr: "C4, poussées majorées", en: "C4, increased thrusts"}
        values: {combination: {value: '"c4"', category: retaining_case}}
      uls:
        is: retaining_footing_load
        title: {fr: ELU, en: ULS}
        values: {combination: {value: '"uls"', category: retaining_case}}
    sketch:
      - {draw: solid, x: b1 / 2, y: e2 / 2, width: b1, height: e2, when: b1 > 0}
      - draw: solid
        x: (b1 + b) / 2
        y: e3 / 2
        width: b - b1
        height: e3
        label: {fr: "Semelle : {b}", en: "Footing: {b}"}
      - draw: solid
        x: b1 + e1 / 2
        y: e3 + hs / 2
        width: e1
        height: hs
        label: {fr: "Voile : {e1} à la base, {e0} en tête", en: "Stem: {e1} at the base, {e0} at the top"}
      - {draw: dimension, x: "b + 0.3[m]", y: H / 2, height: H, label: {fr: "H = {H}", en: "H = {H}"}}

  # Where the earth pushes: the virtual back or the real face. Its top is `x_p` behind the top of the stem, its foot
  # `x_f`, and it leans by `lam`.
  retaining_face:
    values:
      on_slope: beta > 0 and not (has_platform and slope_length <= x_p)
      beta_p: {value: "beta if on_slope else 0[deg]", unit: deg, title: {fr: Pente du terrain, en: Slope of the ground}}
      y_p:
        value: (min(x_p, slope_length) if has_platform else x_p) * tan(beta)
        unit: m
        title: {fr: Niveau du terrain au-dessus de la tête du voile, en: Ground level above the top of the stem}

  retaining_stem_face:
    includes: [retaining_face]
    values:
      is_virtual: false
      x_p: 0[m]
      x_f: t_back
      lam: {value: atan(t_back / hs), unit: deg, title: {fr: Inclinaison du parement, en: Lean of the face}}

  # A face from the ground down to the depth `L`. Moments are about its foot.
  retaining_plane: {}

  # The actions on the whole wall under one `combination`.
  retaining_combination:
    values:
      f_G0: retaining_factors(combination).f_G0
      f_G1: retaining_factors(combination).f_G1
      f_G2: retaining_factors(combination).f_G2
      f_Q: retaining_factors(combination).f_Q
      f_PG: retaining_factors(combination).f_PG
      f_PQ: retaining_factors(combination).f_PQ

  retaining_stability:
    includes: [retaining_combination]
    checked_when: is_due
    values: {is_due: true}

  retaining_footing_load:
    includes: [retaining_combination]
