# The supports of a panel. Each type defines `is_hinged`, `is_restrained`, `is_continuous` and `is_free` for them.

categories:
  support_material:
    values:
      masonry: {fr: maçonnerie, en: masonry}
      concrete: {fr: béton, en: concrete, aliases: [poutre, voile]}

kinds:
  # Where bottom steel reaches a support.
  bearing:
    inputs:
      support_width:
        title: {fr: Largeur de l'appui, en: Width of the support}
        unit: cm
        absent: {fr: La portée utile ajoute h/2 à chaque extrémité., en: The effective span adds h/2 at each end.}
      embedment:
        title: {fr: Longueur des aciers inférieurs au-delà du nu d'un appui intermédiaire, en: Length of the bottom steel past the face of an inner support}
        unit: cm
        sign: non_negative
      hook_mandrel:
        title: {fr: Mandrin de leur crochet, en: Mandrel of their hook}
        unit: mm
        absent: {fr: Les aciers inférieurs sont droits sur les appuis intermédiaires., en: The bottom steel is straight at inner supports.}

  panel_support:
    includes: [loaded_strip, own_top_steel, bearing]
    inputs:
      ka_adopted:
        key: ka
        title:
          fr: Moment adopté sur l'appui, rapporté au plus grand moment isostatique Mx voisin
          en: Support moment adopted, over the larger simply supported moment Mx beside it
        unit: "-"
        sign: non_negative
        computed: true
        example: "0.5"
      l1:
        key: top_length
        title: {fr: Longueur des chapeaux depuis le nu de l'appui, en: Reach of the top steel from the face of the support}
        unit: m
      l2:
        key: top_short_length
        title: {fr: Longueur du lit de chapeaux le plus court, en: Reach of the shorter top layer}
        unit: m
        absent: {fr: Tous les chapeaux d'un appui ont la même longueur., en: All the top steel of a support has one length.}
      short_sheet:
        title: {fr: "Panneau court, s'il est d'un autre type que le long", en: "The short sheet, if it is not of the same type as the long one"}
        category: mesh
        needs: [top_short_length]
        example: ST 20
        absent: {fr: Les deux lits de chapeaux sont du même type., en: Both top layers are of one type.}
      support_material:
        title: {fr: Nature de l'appui de rive, en: Material of the end support}
        category: support_material
      first_weld:
        title: {fr: Distance de la première soudure inférieure en arrière du nu, en: Distance of the first bottom weld behind the face}
        unit: cm
        sign: any
      wires_anchor:
        title: {fr: Les fils inférieurs ancrent seuls l'effort sur appui, en: The bottom wires alone anchor the tension at the support}
        boolean: true
        assume: false
        absent: {fr: L'ancrage sur appui de rive compte sur les soudures., en: The anchorage at an end support relies on the welds.}
      support_welds:
        title: {fr: Soudures inférieures sur l'appui intermédiaire, en: Bottom welds over the inner support}
        unit: "-"
        whole: true
        sign: non_negative
    values:
      face_cover: top_cover
      has_own_top: given(own_top)
      own_bars: own_top.main
      bars: own_bars if has_own_top else panel_bars
      has_steel: not is_free and (has_own_top or has_panel_top) and bars.exists
      is_mesh: has_steel and bars.parent.has_mesh
      has_cross_wires: (has_own_top or top_by_direction or free_sides) and cross_wires.exists
      ka_given: given(ka_adopted)
      M_uls: forces.Ma
      Ma: forces.Ma
      partner_forces_given: span.forces_given and (is_restrained or is_continuous)

  x_support:
    includes: [panel_support]
    values:
      span: span_x
      is_main: true
      has_panel_top: given(top_x) or given(top)
      panel_bars: top_x.main if top_by_direction else top.main
      phi_outer: 0[mm]

  y_support:
    includes: [panel_support]
    values:
      span: span_y
      is_main: false
      has_panel_top: given(top_y) or given(top)
      panel_bars: top_y.main if top_by_direction else top.cross
      phi_outer: 0[mm] if has_own_top else top_x.main.phi if given(top_x) else top.main.phi if given(top) else 0[mm]

  # A support whose moment is a share of that of its panel.
  panel_edge:
    values:
      next_moment_per_load: 0[m2]
