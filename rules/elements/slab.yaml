# One rectangular panel, spanning one way or both.

categories:
  all_edges:
    values:
      hinged: {fr: articulés, en: hinged, aliases: [articulé, simples, simply supported]}
      restrained: {fr: encastrés en rive, en: restrained, aliases: [encastré, encastrés]}
      continuous: {fr: continus, en: continuous, aliases: [continu]}
      columns: {fr: sur poteaux, en: on columns, aliases: [poteaux]}
  one_edge:
    values:
      hinged: {fr: articulé, en: hinged, aliases: [simple, simply supported]}
      restrained: {fr: encastré en rive, en: restrained, aliases: [encastré]}
      continuous: {fr: continu, en: continuous}
      free: {fr: libre, en: free}

kinds:
  slab_outline:
    inputs:
      lx:
        title: {fr: Portée entre nus des appuis ouest et est, en: Clear span from west to east}
        unit: m
        example: 4.30 m
        essential: true
        aliases: [portée x, span x]
        usual: [0.8 m, 15 m]
      ly:
        title: {fr: Portée entre nus des appuis sud et nord, en: Clear span from south to north}
        unit: m
        example: 5.60 m
        essential: true
        aliases: [portée y, span y]
        usual: [0.8 m, 40 m]
      edges:
        title: {fr: Conditions d'appui, en: Support conditions}
        category: all_edges
        essential: true
        aliases: [appuis, bords, supports]

  slab:
    title: {fr: Dalle pleine, en: Solid slab}
    aliases: [dalle]
    includes: [slab_outline, panel, floor]
    inputs:
      point_moment_x:
        title:
          fr: Moment au centre dû à la charge concentrée non pondérée, sens lx (abaques de Pigeaud)
          en: Centre moment from the unfactored concentrated load, along lx (Pigeaud charts)
        unit: kN.m/m
        needs: [point_load]
    swap:
      when: (support_w.is_free and support_e.is_free) or (lx > ly and not free_sides)
      pairs: [[lx, ly], [_x, _y], [_w, _s], [_e, _n]]
      note:
        fr: >-
          La dalle porte suivant le ly donné : dans les résultats, x et y sont échangés, ainsi que ouest et sud,
          est et nord.
        en: The slab spans along the given ly. In the results, x and y are exchanged, and so are west and south, east and north.
    places:
      support_w: {is: slab_edge}
      support_e: {is: slab_edge}
      support_s: {is: slab_edge}
      support_n: {is: slab_edge}
      uls: {is: slab_state}
      sls: {is: slab_state}

  slab_state:
    places:
      x: {is: panel_span_forces, values: {M_point: point_moment_x}}
      y: {is: panel_span_forces, values: {M_point: point_moment_y}}
      west: {is: edge_forces}
      east: {is: edge_forces}
      south: {is: edge_forces}
      north: {is: edge_forces}

  slab_edge:
    includes: [panel_edge]
    inputs:
      edge:
        title: {fr: Condition d'appui, en: Support condition}
        category: one_edge
        absent: {fr: Un bord qui n'est pas décrit à part a la condition d'appui commune., en: An edge that is not described on its own has the common support condition.}
      neighbour:
        title: {fr: Portées du panneau voisin, en: Spans of the next panel}
        record: next_panel
        example: 6.90 m x 8.85 m
        absent:
          fr: Le panneau voisin d'un bord continu n'a pas un moment Mx plus grand, ou il est vérifié à part.
          en: The panel beyond a continuous edge has no larger moment Mx, or it is audited on its own.
    values:
      is_hinged: edge == "hinged" if given(edge) else edges == "hinged"
      is_restrained: edge == "restrained" if given(edge) else edges == "restrained"
      is_continuous: edge == "continuous" if given(edge) else edges == "continuous"
      is_free: given(edge) and edge == "free"
      on_columns: not given(edge) and edges == "columns"
      next_moment_per_load: neighbour.moment_per_load if given(neighbour) else 0[m2]

  next_panel:
    title: {fr: panneau voisin, en: next panel}
    results:
      moment_per_load: {title: {fr: Moment Mx par unité de charge, en: Moment Mx per unit load}, unit: m2}
    notation:
      - pattern: "{lx} (x|×) {ly}"
    inputs:
      lx: {title: {fr: Une portée du panneau voisin, en: One span of the next panel}, unit: m}
      ly: {title: {fr: L'autre portée du panneau voisin, en: The other span of the next panel}, unit: m}
