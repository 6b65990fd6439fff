# The forces in a tank: those that the liquid gives in a wall, and those of an analysis.

kinds:
  tank_forces:
    includes: [liquid_case]
    inputs:
      Mser:
        title: {fr: Moment de service, en: Service moment}
        unit: kN.m/m
        sign: any
        usual: [-2000 kN.m/m, 2000 kN.m/m]
        computed: true
      tension:
        title:
          fr: Effort normal de service, positif en traction
          en: Service axial force, positive in tension
        unit: kN/m
        sign: any
        aliases: [traction]
        usual: [-5000 kN/m, 5000 kN/m]
        computed: true
      Vu:
        title: {fr: Effort tranchant ultime, en: Ultimate shear}
        unit: kN/m
        sign: non_negative
        usual: [0 kN/m, 2000 kN/m]
        computed: true
      Mu:
        title: {fr: Moment ultime, en: Ultimate moment}
        unit: kN.m/m
        sign: any
        absent:
          fr: L'ELU de flexion ne gouverne pas une paroi mouillée qui n'est pas comprimée.
          en: The ULS in bending does not govern a wetted wall that is not in compression.
      tension_u:
        title: {fr: "Effort normal ultime, positif en traction", en: "Ultimate axial force, positive in tension"}
        unit: kN/m
        sign: any
        computed: true
      fixed_span:
        title:
          fr: Moment en travée d'un panneau calculé parfaitement encastré, non encore majoré
          en: Span moment of a panel analysed with fully fixed edges, not yet increased
        boolean: true
        assume: false
        absent:
          fr: Les moments en travée donnés tiennent compte de la rotation des appuis, ou sont déjà majorés de 25 %.
          en: The span moments given allow for the rotation of the supports, or are already increased by 25 %.

  tank_analysis:
    includes: [tank_forces]
    inputs:
      method:
        title: {fr: Calcul des efforts d'une paroi, en: Method for the forces in a wall}
        category: tank_method
        aliases: [méthode]
        assume: slices
        absent:
          fr: La paroi est calculée par tranches horizontales, en anneaux ou en cadres.
          en: The wall is analysed in horizontal slices, as rings or frames.
      gamma_liquid:
        title: {fr: Poids volumique du liquide, en: Unit weight of the liquid}
        unit: kN/m3
        usual: [9 kN/m3, 15 kN/m3]
        computed: true
      slice_depth:
        title:
          fr: Profondeur de la base de la tranche sous le liquide
          en: Depth of the foot of the slice in the liquid
        unit: m
        absent: {fr: La tranche vérifiée est la plus basse., en: The slice checked is the lowest.}
      slice_height:
        title: {fr: "Hauteur d'un anneau (0,50 m ou 1 m)", en: Height of a ring (0.5 m or 1 m)}
        unit: m
        assume: 0.5 m
        absent: {fr: "Les anneaux ont 0,50 m de haut.", en: The rings are 0.5 m high.}
      h_return:
        title: {fr: Épaisseur des parois en retour, en: Thickness of the return walls}
        unit: cm
        usual: [10 cm, 200 cm]
        absent: {fr: Les quatre parois ont la même épaisseur., en: The four walls are equally thick.}
      cases:
        title: {fr: "Efforts donnés, par section et par combinaison", en: "Given forces, by section and combination"}
        list: tank_case
        min_items: 1
        inherits: true
        one_by_default: true
    values:
      from_liquid: is_wall and method != "given"
      by_rings: is_wall and method == "slices" and is_round
      by_frames: is_wall and method == "slices" and not is_round
      by_cantilever: is_wall and method == "cantilever"
      # The rules compute neither the earth's pressure, nor a floor or a roof, nor the corners of a cantilever wall.
      y_due: not is_shaft and (not from_liquid or buried)
      x_due: y_due or by_cantilever
      z: {value: slice_depth if given(slice_depth) else liquid_depth, unit: m, title: {fr: Profondeur, en: Depth}}
      r: {value: radius + h / 2, unit: m, title: {fr: Rayon du feuillet moyen, en: Mid-surface radius}}
    places:
      full_x:
        is: tank_full
        title: {fr: "cuve pleine, sens horizontal", en: "tank full, horizontally"}
        values:
          is_x: true
          is_active: by_rings or by_frames
          N: {value: N_hoop if is_round else N_frame, unit: kN/m}
          M_liquid_inner: {value: 0 if is_round else -M_corner, unit: kN.m/m}
          M_liquid_outer: {value: 0 if is_round else M_mid, unit: kN.m/m}
          V_liquid: {value: 0 if is_round else p * length / 2, unit: kN/m}
      full_y:
        is: tank_full
        title: {fr: "cuve pleine, sens vertical", en: "tank full, vertically"}
        values:
          is_x: false
          is_active: from_liquid
          N: 0[kN/m]
          M_liquid_inner: {value: 0 if base != "fixed" else M_slice if by_rings else M_foot, unit: kN.m/m}
          M_liquid_outer: {value: M_span if by_rings and base != "sliding" else 0, unit: kN.m/m}
          V_liquid: {value: 0 if base == "sliding" else V_ring if by_rings else V_foot, unit: kN/m}

  # One direction under one set of forces. Its place defines `M_inner`, `M_outer`, `N`, `Vu` and the ultimate forces,
  # and `M_least`, the least moment when the temperature is even.
  tank_strip:
    values:
      way: steel_x if is_x else steel_y
      is_ring: is_x and is_wall and is_round
      is_loaded: is_active and (M_inner != 0 or M_outer != 0 or N != 0)
      near_axial: is_active and M_least < abs(N) * h / 2
      minimum_suffices: not is_active or (inside.minimum_suffices and outside.minimum_suffices)
    places:
      inside:
        is: tank_section
        title: {fr: face intérieure, en: inner face}
        values: {is_inner: true, face: inner_face, M: M_inner, Mu_face: Mu_inner + M_T}
      outside:
        is: tank_section
        title: {fr: face extérieure, en: outer face}
        values: {is_inner: false, face: outer_face, M: M_outer, Mu_face: M_T - Mu_inner}
      shear:
        is: liquid_shear
        title: {fr: effort tranchant, en: shear}
        values:
          d: inside.d if M_inner > M_outer else outside.d if M_outer > M_inner else min(inside.d, outside.d)

  tank_full:
    includes: [tank_strip]
    values:
      has_uls: false
      Mu_inner: 0[kN.m/m]
      M_T: M_thermal
      M_least: min(abs(M_liquid_inner), abs(M_liquid_outer))

  tank_case:
    title: {fr: cas, en: case}
    includes: [tank_forces, tank_strip]
    values:
      is_active: x_due or given(Mser) or given(tension) or given(Vu) or given(Mu) or given(tension_u)
      is_x: direction == "x"
      N: tension
      M_given: {value: 0 if Mser == 0 else k_span * (Mser if positive_face == "inner" else -Mser), unit: kN.m/m}
      M_T: {value: M_thermal if given(M_thermal) else 0, unit: kN.m/m}
      M_inner: M_given + M_T
      M_outer: M_T - M_given
      M_least: abs(Mser)
      has_uls: is_active and (is_roof or tension < 0 or given(Mu) or given(tension_u))
      Mu_inner: 0 if Mu == 0 else k_span * (Mu if positive_face == "inner" else -Mu)

  tank_section:
    includes: [liquid_section, liquid_service]
    checked_when: is_active
    values:
      is_wet: face.is_wet
      is_stretched: partly_tensioned or N > 0
      held_to_class: is_roof and not is_inner
    places:
      ultimate:
        is: liquid_ultimate
        title: {fr: ELU, en: ULS}
        values: {is_active: has_uls, Mu: Mu_face}

  tank_actions:
    title: {fr: Effets des actions sur un réservoir, en: Effects of the actions on a tank}
    inputs:
      G: {title: {fr: Effet des actions permanentes, en: Effect of the permanent actions}, unit: "-", sign: any}
      Q: {title: {fr: Effet du liquide contenu, en: Effect of the contents}, unit: "-", sign: any}
      W:
        title: {fr: Effet du vent normal des Règles NV 65, en: Effect of the normal wind of NV 65}
        unit: "-"
        sign: any
      Sn: {title: {fr: Effet de la neige, en: Effect of snow}, unit: "-", sign: any}
      T: {title: {fr: Effet de la température, en: Effect of temperature}, unit: "-", sign: any}
      FA: {title: {fr: Effet de l'action accidentelle, en: Effect of the accidental action}, unit: "-", sign: any}
