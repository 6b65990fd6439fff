# A rectangular raft. The soil pushes upwards: the top steel works in the spans, the bottom steel under the supports.

categories:
  raft_supports:
    values:
      walls: {fr: voiles, en: walls, aliases: [murs]}
      ribs: {fr: nervures, en: ribs, aliases: [nervuré]}
      columns: {fr: poteaux, en: columns, aliases: [plancher-dalle]}
  raft_stiffness:
    values:
      rigid: {fr: rigide, en: rigid}
      flexible: {fr: souple, en: flexible}

kinds:
  raft:
    title: {fr: Radier, en: Raft}
    aliases: [radier, radier général]
    includes: [materials, surroundings, raft_loading, raft_steel]
    inputs:
      length:
        title: {fr: "Longueur du radier, débords compris", en: "Length of the raft, overhangs included"}
        unit: m
        aliases: [longueur]
        usual: [2 m, 150 m]
        example: 18 m
        essential: true
      width:
        title: {fr: "Largeur du radier, débords compris", en: "Width of the raft, overhangs included"}
        unit: m
        aliases: [largeur]
        usual: [2 m, 150 m]
        example: 12 m
        essential: true
      h:
        title: {fr: Épaisseur de la dalle, en: Thickness of the slab}
        unit: cm
        aliases: [épaisseur, ép]
        usual: [15 cm, 250 cm]
        example: 40 cm
        essential: true
      cover:
        title: {fr: "Enrobage, au nu de l'armature", en: Clear cover}
        unit: cm
        sign: non_negative
        aliases: [enrobage]
        usual: [3 cm, 10 cm]
        example: 4 cm
        essential: true
      stiffness:
        title: {fr: Radier rigide ou souple, en: Rigid or flexible raft}
        category: raft_stiffness
        example: rigid
        essential: true
      carries:
        title: {fr: Éléments qui chargent la dalle, en: What bears on the slab}
        category: raft_supports
        example: walls
        essential: true
      lx:
        title:
          fr: Petite portée du plus grand panneau, entre axes des voiles, nervures ou poteaux
          en: Short span of the largest panel, between the axes of walls, ribs or columns
        unit: m
        usual: [1.5 m, 12 m]
        example: 4.50 m
        essential: true
      ly:
        title:
          fr: Grande portée de ce panneau, s'il est bordé sur ses quatre côtés
          en: Long span of that panel, if it is borne on all four sides
        unit: m
        usual: [1.5 m, 30 m]
        example: 6 m
        absent: {fr: La dalle ne porte que suivant lx., en: The slab spans along lx alone.}
      overhang:
        title: {fr: Plus grand débord de la dalle, en: Greatest overhang of the slab}
        unit: m
        sign: non_negative
        aliases: [débord]
        usual: [0 m, 3 m]
        example: 0.50 m
        essential: true
      rib_depth:
        title: {fr: Hauteur totale des nervures, en: Overall depth of the ribs}
        unit: cm
        usual: [30 cm, 300 cm]
        example: 70 cm
      rib_span:
        title: {fr: Entraxe des poteaux le long des nervures, en: Spacing of the columns along the ribs}
        unit: m
        usual: [2 m, 15 m]
        example: 6 m
      Vu:
        title: {fr: Plus grand effort tranchant ultime de la dalle, en: Greatest ultimate shear in the slab}
        unit: kN/m
        computed: true
      construction_joint:
        title: {fr: Reprise de bétonnage dans l'épaisseur, en: Construction joint through the depth}
        boolean: true
        assume: false
        absent:
          fr: La dalle est bétonnée sans reprise dans son épaisseur.
          en: The slab is cast with no joint through its depth.
    values:
      b: {value: "1[m/m]", title: {fr: Bande de 1 m, en: Strip of 1 m}}
      S: {value: length * width, unit: m2, title: {fr: Surface du radier, en: Area of the raft}}
      has_point_load: carries == "columns"
      is_inverted_floor: stiffness == "rigid" and carries != "columns"
      moments_given: span_x.forces_given or span_y.forces_given or support_x.forces_given or support_y.forces_given
    sketch:
      - {draw: solid, y: h / 2, width: "1[m]", height: h}
      - draw: bars
        when: span_x.has_steel
        y: h - cover - span_x.phi / 2
        width: 1[m]
        diameter: span_x.phi
        spacing: span_x.spacing
        label: {fr: "Supérieurs x : {span_x.A}", en: "Top x: {span_x.A}"}
      - draw: bars
        when: support_x.has_steel
        y: cover + support_x.phi / 2
        width: 1[m]
        diameter: support_x.phi
        spacing: support_x.spacing
        label: {fr: "Inférieurs x : {support_x.A}", en: "Bottom x: {support_x.A}"}

  raft_steel:
    includes: [mesh_user]
    inputs:
      top:
        title: {fr: "Nappe supérieure, dans les deux sens", en: "Top steel, both ways"}
        record: grid
        excludes: [top_x, top_y]
        aliases: [nappe supérieure]
        example: HA16 e=10cm
        essential: true
      top_x: {title: {fr: Aciers supérieurs parallèles à lx, en: Top steel along lx}, record: mat, example: HA16 e=10cm}
      top_y: {title: {fr: Aciers supérieurs parallèles à ly, en: Top steel along ly}, record: mat, example: HA12 e=15cm}
      bottom:
        title: {fr: "Nappe inférieure, dans les deux sens", en: "Bottom steel, both ways"}
        record: grid
        excludes: [bottom_x, bottom_y]
        aliases: [nappe inférieure]
        example: HA16 e=15cm
        essential: true
      bottom_x:
        title: {fr: Aciers inférieurs parallèles à lx, en: Bottom steel along lx}
        record: mat
        example: HA16 e=15cm
      bottom_y:
        title: {fr: Aciers inférieurs parallèles à ly, en: Bottom steel along ly}
        record: mat
        example: HA12 e=15cm
    values:
      top_by_direction: given(top_x) or given(top_y)
      bottom_by_direction: given(bottom_x) or given(bottom_y)
      uses_mesh: span_x.is_mesh or span_y.is_mesh or support_x.is_mesh or support_y.is_mesh
    places:
      span_x:
        is: [raft_strip, exposed_face]
        suffix: _x
        title: {fr: "travée x, nappe supérieure", en: "span x, top steel"}
        values: {is_main: true, is_span: true, phi_outer: "0[mm]", bars: top_x.main if top_by_direction else top.main}
      span_y:
        is: raft_strip
        suffix: _y
        title: {fr: "travée y, nappe supérieure", en: "span y, top steel"}
        values:
          is_main: false
          is_span: true
          phi_outer: span_x.phi
          bars: top_y.main if top_by_direction else top.cross
      support_x:
        is: [raft_strip, exposed_face]
        suffix: _ax
        title: {fr: "appuis x, nappe inférieure", en: "supports x, bottom steel"}
        values:
          is_main: true
          is_span: false
          phi_outer: 0[mm]
          bars: bottom_x.main if bottom_by_direction else bottom.main
      support_y:
        is: raft_strip
        suffix: _ay
        title: {fr: "appuis y, nappe inférieure", en: "supports y, bottom steel"}
        values:
          is_main: false
          is_span: false
          phi_outer: support_x.phi
          bars: bottom_y.main if bottom_by_direction else bottom.cross

  raft_strip:
    includes: [strip]
    values:
      face_cover: cover
      has_steel: bars.exists
      is_mesh: bars.parent.has_mesh

symbols:
  Mu_length: M_u_L
  Mu_width: M_u_B
  is_inverted_floor: {fr: plancher renversé, en: inverted floor}
  is_pair: {fr: blocs associés, en: paired blocks}
  is_submerged: {fr: sous la nappe, en: under groundwater}
  support_x.: {fr: appui x, en: support x}
  support_y.: {fr: appui y, en: support y}
  load_case.: "-"
  block.: "-"
