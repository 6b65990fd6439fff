# A rectangular panel of floor: a whole slab, or one span of a continuous one.
# It spans lx from west to east, and ly from south to north.

kinds:
  panel:
    includes: [floor_build_up, mesh_user, sagging]
    inputs:
      Vu:
        key: Vu_x
        title: {fr: "Effort tranchant ultime, appuis ouest et est", en: "Ultimate shear, west and east supports"}
        unit: kN/m
        sign: non_negative
        computed: true
      Vu_y:
        title: {fr: "Effort tranchant ultime, appuis sud et nord", en: "Ultimate shear, south and north supports"}
        unit: kN/m
        sign: non_negative
        computed: true
    values:
      is_ribbed: false
      b: {value: "1[m/m]", title: {fr: Bande de 1 m, en: Strip of 1 m}}
      Ax: span_x.A
      Ay: span_y.A
      free_sides: support_s.is_free and support_n.is_free
      loads_stated: given(g) or given(finishes)
      moments_stated: >-
        span_x.forces_given or span_y.forces_given or support_w.forces_given or support_e.forces_given
        or support_s.forces_given or support_n.forces_given
      bottom_by_direction: given(bottom_x) or given(bottom_y)
      top_by_direction: given(top_x) or given(top_y)
      uses_mesh: >-
        span_x.is_mesh or span_y.is_mesh or support_w.is_mesh or support_e.is_mesh or support_s.is_mesh
        or support_n.is_mesh
    places:
      span_x:
        is: panel_span
        suffix: _x
        title: {fr: travée x, en: span x}
        values:
          is_main: true
          bars: bottom_x.main if bottom_by_direction else bottom.main
          phi_outer: 0[mm]
          forces: uls.x
          M_sls: sls.x.Mt
          partner_forces_given: support_w.forces_given or support_e.forces_given
      span_y:
        is: panel_span
        suffix: _y
        title: {fr: travée y, en: span y}
        values:
          is_main: false
          bars: bottom_y.main if bottom_by_direction else bottom.cross
          phi_outer: span_x.phi
          forces: uls.y
          M_sls: sls.y.Mt
          partner_forces_given: support_s.forces_given or support_n.forces_given
      support_w:
        is: x_support
        suffix: _w
        title: {fr: appui ouest, en: west support}
        values: {forces: uls.west, M_sls: sls.west.Ma}
      support_e:
        is: x_support
        suffix: _e
        title: {fr: appui est, en: east support}
        values: {forces: uls.east, M_sls: sls.east.Ma}
      support_s:
        is: y_support
        suffix: _s
        title: {fr: appui sud, en: south support}
        values: {forces: uls.south, M_sls: sls.south.Ma}
      support_n:
        is: y_support
        suffix: _n
        title: {fr: appui nord, en: north support}
        values: {forces: uls.north, M_sls: sls.north.Ma}
      uls:
        is: load_state
        title: {fr: ELU, en: ULS}
        values: {combination: '"uls"'}
      sls:
        is: load_state
        title: {fr: ELS, en: SLS}
        values: {combination: '"sls"'}
      deflection:
        is: deflected_span
        values: {l: lx, b0: b, midspan: span_x}
      link_face:
        is: covered_steel
        title: {fr: cadres, en: links}
        values: {has_steel: has_links, c: cover, phi: links.phi}
      plank_joint:
        is: bar
        title: {fr: joint entre prédalles, en: joint between planks}
        values: {phi: joint_bars.main.phi}
    sketch:
      - {draw: solid, y: h / 2, width: "1[m]", height: h}
      - draw: link
        when: span_y.has_steel
        y: span_y.c + span_y.phi / 2
        width: 0.98[m]
        diameter: span_y.phi
        label:
          fr: "Inférieurs y : {span_y.A}, Ø max. {span_y.phi}"
          en: "Bottom y: {span_y.A}, max. Ø {span_y.phi}"
      - draw: bars
        when: span_x.has_steel
        y: span_x.c + span_x.phi / 2
        width: 1[m]
        diameter: span_x.phi
        spacing: span_x.spacing
        label:
          fr: "Inférieurs x : {span_x.A}, Ø max. {span_x.phi}"
          en: "Bottom x: {span_x.A}, max. Ø {span_x.phi}"
      - draw: bars
        when: support_w.has_steel and not (support_e.has_steel and support_e.A > support_w.A)
        y: h - support_w.c - support_w.phi / 2
        width: 1[m]
        diameter: support_w.phi
        spacing: support_w.spacing
        label:
          fr: "Chapeaux ouest : {support_w.A}, Ø max. {support_w.phi}"
          en: "Top west: {support_w.A}, max. Ø {support_w.phi}"
      - draw: bars
        when: support_e.has_steel and not (support_w.has_steel and support_w.A >= support_e.A)
        y: h - support_e.c - support_e.phi / 2
        width: 1[m]
        diameter: support_e.phi
        spacing: support_e.spacing
        label:
          fr: "Chapeaux est : {support_e.A}, Ø max. {support_e.phi}"
          en: "Top east: {support_e.A}, max. Ø {support_e.phi}"
      - draw: dimension
        x: 0.4[m]
        y: cover / 2
        height: cover
        label: {fr: "Enrobage : {cover}", en: "Cover: {cover}"}

  panel_span:
    includes: [loaded_strip]
    inputs:
      kt_adopted:
        key: kt
        title: {fr: "Moment adopté en travée, rapporté au moment isostatique", en: "Span moment adopted, over the simply supported moment"}
        unit: "-"
        computed: true
        example: "0.85"
      stopped_share:
        title: {fr: Part des aciers arrêtée avant les appuis, en: Share of the steel that stops short of the supports}
        unit: "-"
        sign: non_negative
        example: "0.5"
      stop_distance:
        title: {fr: Distance de cet arrêt au nu de l'appui, en: Distance from that stop to the face of the support}
        unit: cm
        sign: non_negative
    values:
      face_cover: cover + phi_link
      has_steel: bars.exists
      is_mesh: bars.parent.has_mesh
      has_cross_wires: bottom_by_direction and cross_wires.exists
      kt_given: given(kt_adopted)
      M_uls: forces.Mt
      M0: forces.M0
      Mt: forces.Mt
      Mw: forces.Mw
      Me: forces.Me

  # The forces under one combination of loads.
  load_state:
    results:
      Mx: {title: {fr: "Moment isostatique sous charge répartie, sens x", en: "Simply supported moment under uniform load, along x"}, unit: kN.m/m}
      My: {title: {fr: "Moment isostatique sous charge répartie, sens y", en: "Simply supported moment under uniform load, along y"}, unit: kN.m/m}
    places:
      x:
        is: span_forces
        title: {fr: sens x, en: x direction}
        values: {at_span: span_x, left: west, right: east, M_uniform: Mx}
      y:
        is: span_forces
        title: {fr: sens y, en: y direction}
        values: {at_span: span_y, left: south, right: north, M_uniform: My}
      west:
        is: support_forces
        title: {fr: appui ouest, en: west support}
        values: {at_support: support_w}
      east:
        is: support_forces
        title: {fr: appui est, en: east support}
        values: {at_support: support_e}
      south:
        is: support_forces
        title: {fr: appui sud, en: south support}
        values: {at_support: support_s}
      north:
        is: support_forces
        title: {fr: appui nord, en: north support}
        values: {at_support: support_n}

  span_forces:
    results:
      M0: {title: {fr: Moment isostatique, en: Simply supported moment}, unit: kN.m/m}
      Mt: {title: {fr: Moment en travée, en: Span moment}, unit: kN.m/m}
    values:
      Mw: left.Ma
      Me: right.Ma
      M_point: 0[kN.m/m]

  # A direction whose moments are shares of those of the panel hinged on its edges.
  panel_span_forces: {}
  edge_forces: {}

  support_forces:
    results:
      Ma: {title: {fr: "Moment sur appui, en valeur absolue", en: "Support moment, as a magnitude"}, unit: kN.m/m}
