# What BAEL adds to a beam. The new inputs change the forces or the strength, and no other code reads them:
# under another code they are refused, not ignored.

categories:
  continuity:
    values:
      central_of_two_spans: {fr: appui central de deux travées, en: middle support of two spans}
      next_to_edge: {fr: appui voisin de rive de trois travées ou plus, en: first inner support of three or more spans}
      other: {fr: autre appui, en: other support}

kinds:
  # A member whose loads may have been taken down as if each span of the floor were simply supported.
  floor_support:
    inputs:
      continuity:
        title:
          fr: Position sous un plancher continu, si les charges sont celles de travées indépendantes
          en: Position under a continuous floor, if the loads are those of separate spans
        category: continuity
        assume: other
        absent:
          fr: Les charges données tiennent compte de la continuité du plancher porté.
          en: The given loads allow for the continuity of the floor that is carried.

  beam_axial_forces:
    inputs:
      Nu:
        title: {fr: "Effort normal ultime, positif en compression", en: "Ultimate axial force, compression positive"}
        unit: kN
        sign: any
        needs: [Nser]
        absent: &no_axial_force {fr: Aucun effort normal., en: No axial force.}
      Nser:
        title: {fr: Effort normal de service, en: Service axial force}
        unit: kN
        sign: any
        needs: [Nu]
        absent: *no_axial_force

  # A load case of a `beam`. A rib's cases are plain `beam_case`s.
  bael_beam_case:
    includes: [beam_case, beam_axial_forces, eccentric_case]
    values:
      N: {value: "Nu if given(Nu) else 0[kN]", unit: kN, title: {fr: Effort normal ultime, en: Ultimate axial force}}
      is_combined: given(Nu) and (Nu != 0 or Nser != 0)
      shear_from_loads: not given(Vu)
      first_way: sagging_way
      second_way: hogging_way
    places:
      sagging_way:
        is: beam_way
        title: {fr: moment positif, en: sagging}
        values: {face: bottom_face, A_other: top_face.A}
      hogging_way:
        is: beam_way
        title: {fr: moment négatif, en: hogging}
        values: {face: top_face, A_other: A_support}

  beam:
    adds: true
    includes: [beam_axial_forces, floor_support, eccentric_member, bael_member]
    inputs:
      cases:
        title: {fr: "Cas de charge, s'il y en a plusieurs", en: "Load cases, if there are several"}
        list: bael_beam_case
        min_items: 1
        inherits: true
        one_by_default: true
      w:
        title:
          fr: Charge de vent descendante W (1,2 fois le vent normal des règles NV 65)
          en: Downward wind load W (1.2 times the normal wind of the NV 65 rules)
        unit: kN/m
        sign: non_negative
        needs: [g]
        assume: 0 kN/m
        absent: {fr: Aucune charge de vent., en: No wind load.}
      floor_g:
        title: {fr: Poids propre du hourdis porté, en: Self-weight of the slab that is carried}
        unit: kN/m2
      floor_q:
        title: {fr: Charge d'exploitation du plancher porté, en: Imposed load of the floor that is carried}
        unit: kN/m2
        sign: non_negative
      construction_joint:
        title:
          fr: Reprise de bétonnage dans l'âme, sans indentations d'au moins 5 mm
          en: Construction joint in the web, with no indentations of 5 mm or more
        boolean: true
        assume: false
        absent:
          fr: L'âme n'a pas de reprise de bétonnage, ou celle-ci a des indentations d'au moins 5 mm.
          en: The web has no construction joint, or one with indentations of at least 5 mm.
      link_steel:
        title: {fr: Nuance de l'acier des cadres, en: Steel grade of the links}
        category: steel_grade
        example: FeE235
        absent:
          fr: Les cadres sont de la même nuance que les barres.
          en: The links are of the same grade as the bars.
      span_links:
        title: {fr: Cadres de la moitié centrale de la portée, en: Links of the middle half of the span}
        record: links
        needs: [links]
        example: HA8 e=30cm 2 brins
        absent: {fr: Les cadres sont les mêmes sur toute la portée., en: The links are the same over the whole span.}
      Vu_quarter:
        title:
          fr: Plus grand effort tranchant ultime dans la moitié centrale
          en: Largest ultimate shear in the middle half
        unit: kN
        needs: [span_links]
        computed: true
      layer_clearance:
        title:
          fr: Distance libre entre deux lits ; 0 pour des barres superposées en paquets
          en: Clear distance between two layers; 0 for bars stacked in bundles
        unit: mm
        sign: non_negative
        absent: {fr: Les lits sont à la distance libre minimale., en: The layers are at the least clear distance.}
      bars_abreast:
        title: {fr: Barres accolées côte à côte dans un lit, en: Bars that touch side by side in a layer}
        unit: "-"
        whole: true
        assume: 1
        absent: {fr: Les barres d'un lit ne sont pas accolées., en: The bars of a layer do not touch.}
      peak_distance:
        title:
          fr: Distance du plus grand moment positif à l'axe de l'appui de rive
          en: Distance from the largest sagging moment to the axis of the end support
        unit: m
        needs: [flange_thickness]
        absent:
          fr: Le plus grand moment positif est à plus de 0,15 l d'un appui de rive.
          en: The largest sagging moment is more than 0.15 l from an end support.
      support_width:
        title: {fr: Largeur de l'appui, en: Width of the support}
        unit: cm
        example: 25 cm
        essential: true
      stopped_share:
        title:
          fr: Part des barres inférieures arrêtée avant les appuis
          en: Share of the bottom bars that stops short of the supports
        unit: "-"
        sign: non_negative
        example: "0"
        essential: true
      Ru:
        title: {fr: Réaction ultime d'un appui intermédiaire, en: Ultimate reaction of an inner support}
        unit: kN
        computed: true
    values:
      l: clear_span
      lf: l * (2 if system == "cantilever" else 1)
      b0: bw
      is_continuous: system not in ("simply_supported", "cantilever")
      is_stacked: given(layer_clearance) and layer_clearance == 0
      phi_link: (max(links.phi, span_links.phi) if given(span_links) else links.phi) if has_links else 0[mm]
      st_max: max(links.spacing, span_links.spacing) if given(span_links) else links.spacing
      sigma_s_lim: bottom_face.sigma_s_lim
      Vu_max: worst(abs(case.Vu) for case in cases)
      Tu_max: worst(abs(case.Tu) for case in cases)
      Nt_max: worst(max(-case.N, 0) for case in cases)
      d_web:
        value: >-
          top_face.d if not bottom_face.is_stretched else bottom_face.d if not top_face.is_stretched
          else min(bottom_face.d, top_face.d)
        unit: cm
        title: {fr: Hauteur utile, en: Effective depth}
    places:
      bottom_face:
        is: bael_beam_face
        values: {opposite: top_face}
      top_face:
        is: bael_beam_face
        values: {opposite: bottom_face}
      link_face:
        is: [exposed_face, crack_controlled_bars]
        values:
          phi: phi_link
          phi_min: min(links.phi, span_links.phi) if given(span_links) else links.phi
      web:
        is: link_zone
        title: {fr: âme, en: web}
        values:
          is_described: true
          set: links
          tau_t: worst(case.tau_u - case.tau_0 for case in cases)
      mid_web:
        is: link_zone
        title: {fr: "âme, moitié centrale", en: "web, middle half"}
        values:
          is_described: given(span_links)
          set: span_links
          tau_t: Vu_quarter / (b0 * d_web) - min(case.tau_0 for case in cases)
      sideways:
        is: centred_strut
        title: {fr: flambement latéral, en: sideways buckling}
        values: {is_round: false, diameter: "0[cm]", small_side: "min(b0, h)", large_side: "max(b0, h)"}
      deflection:
        is: beam_deflection
        title: {fr: flèche, en: deflection}
        values:
          midspan: top_face if system == "cantilever" else bottom_face
