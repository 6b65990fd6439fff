# A one-way slab that runs over several spans, from west to east, and ends on simple supports.

categories:
  sides:
    values:
      hinged: {fr: articulés, en: hinged, aliases: [appuyés, supported]}
      free: {fr: libres, en: free}
  method:
    values:
      forfaitaire: {fr: méthode forfaitaire, en: forfaitaire method}
      caquot: {fr: méthode de Caquot, en: Caquot's method}

kinds:
  row_of_spans:
    inputs:
      spans:
        title: {fr: "Travées, d'ouest en est", en: "Spans, from west to east"}
        list: span
        min_items: 2
        inherits: true
        example: "[4.00 m, 3.50 m, 3.75 m]"
        essential: true
      ly:
        title: {fr: Longueur des lignes d'appui, en: Length of the lines of support}
        unit: m
        example: 12 m
        essential: true
      sides:
        title: {fr: Bords parallèles à la portée, en: Edges parallel to the spans}
        category: sides
        essential: true

  continuous_slab:
    title: {fr: Dalle continue portant dans un sens, en: Continuous one-way slab}
    includes: [row_of_spans, floor_build_up, floor]
    inputs:
      method:
        title: {fr: Méthode de calcul, en: Method of analysis}
        category: method
        absent:
          fr: Méthode forfaitaire si ses conditions sont remplies, méthode de Caquot sinon.
          en: The forfaitaire method if its conditions hold, otherwise Caquot's.
      caquot_factor:
        title: {fr: Minoration des charges permanentes sur appuis (Caquot minoré), en: Factor on permanent loads at supports (reduced Caquot)}
        unit: "-"
        needs: [method]
        absent: {fr: La méthode de Caquot n'est pas minorée., en: Caquot's method is not reduced.}

  span:
    title: {fr: travée, en: span}
    includes: [span_length, panel]
    shorthand: lx
    places:
      span_x:
        title: {fr: sens x, en: x direction}
        values:
          M_uls: max(uls.x.Mt, uls_light.x.Mt)
          partner_forces_given: >-
            support_w.forces_given or support_e.forces_given or support_w.given_beyond or support_e.given_beyond
      span_y:
        title: {fr: sens y, en: y direction}
      support_w:
        is: line_support
        values: {is_west: true, is_end: is_first, other_side: previous.support_e}
      support_e:
        is: line_support
        values: {is_west: false, is_end: is_last, other_side: next.support_w}
      support_s: {is: span_side}
      support_n: {is: span_side}
      span_top:
        is: span_top
        suffix: _top
        title: {fr: aciers supérieurs à mi-portée, en: top steel at midspan}
      uls:
        is: span_state
        values: {before: previous.uls, after: next.uls}
      sls:
        is: span_state
        values: {before: previous.sls, after: next.sls}
      uls_light:
        is: [load_state, span_state]
        title: {fr: "ELU, charges permanentes favorables", en: "ULS, permanent loads favourable"}
        values: {combination: '"uls_light"', before: previous.uls_light, after: next.uls_light}
    inputs:
      top_span:
        title: {fr: Aciers supérieurs filants à mi-portée, en: Top steel that runs through midspan}
        record: mat
        example: ST 25

  span_length:
    inputs:
      lx:
        title: {fr: Portée entre nus, en: Clear span}
        unit: m

  # What one side of an inner support says of its steel or of `ka` holds for the other side too.
  line_support:
    values:
      is_hinged: is_end
      is_restrained: false
      is_continuous: not is_end
      is_free: false
      top_given_here: given(own_top)
      has_own_top: top_given_here or (not is_end and other_side.top_given_here)
      own_bars: own_top.main if top_given_here else other_side.own_top.main
      given_beyond: not is_end and other_side.forces_given
      partner_forces_given: not is_end and (span.forces_given or given_beyond)

  span_side:
    includes: [panel_edge]
    values:
      is_hinged: sides == "hinged"
      is_restrained: false
      is_continuous: false
      is_free: sides == "free"

  # A short span between loaded ones may hog over its whole length.
  span_top:
    includes: [loaded_strip]
    values:
      is_main: true
      bars: top_span.main
      face_cover: top_cover
      phi_outer: 0[mm]
      has_steel: (Mu > 0 or Mser > 0) and bars.exists
      has_cross_wires: cross_wires.exists
      M_uls: max(uls.x.M_hogging, uls_light.x.M_hogging)
      M_sls: sls.x.M_hogging
      partner_forces_given: span_x.forces_given

  span_state:
    places:
      x: {is: continuous_span_forces}
      y: {is: panel_span_forces, values: {M_point: point_moment_y}}
      west:
        is: line_forces
        values: {beyond: before, far_end: east}
      east:
        is: line_forces
        values: {beyond: after, far_end: west}
      south: {is: edge_forces}
      north: {is: edge_forces}

  continuous_span_forces:
    results:
      M_hogging: {title: {fr: Moment négatif à mi-portée, en: Hogging moment at midspan}, unit: kN.m/m}

  line_forces: {}
