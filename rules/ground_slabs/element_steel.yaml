# The steel of a ground slab: a bottom and a top mat, or one mat at mid-depth.

kinds:
  ground_steel:
    includes: [mesh_user]
    inputs:
      bottom:
        title: {fr: Nappe inférieure (ou « aucune »), en: Bottom mat (or 'none')}
        record: grid
        example: ST 40 C
        essential: true
      top:
        title: {fr: Nappe supérieure d'un dallage armé, en: Top mat of a reinforced slab}
        record: grid
        example: ST 40 C
        essential: true
      middle:
        title: {fr: Nappe unique à mi-épaisseur, en: Single mat at mid-depth}
        record: grid
        excludes: [bottom, top]
        example: ST 25 C
      cover:
        title: {fr: "Enrobage, au nu de l'armature", en: Clear cover}
        unit: cm
        sign: non_negative
        example: 3 cm
        essential: true
      cover_top:
        title: {fr: Enrobage de la nappe supérieure, en: Cover of the top mat}
        unit: cm
        sign: non_negative
        absent: {fr: Les deux nappes ont le même enrobage., en: Both mats have the same cover.}
      edge_top:
        title: {fr: "Chapeaux de rive, perpendiculaires au bord", en: Top steel across the edges}
        record: mat
        example: HA8 e=20cm
      steel_fibres:
        title: {fr: Béton de fibres métalliques, en: Steel-fibre concrete}
        boolean: true
        assume: false
        absent: {fr: Le béton n'est pas fibré., en: The concrete has no fibres.}
      seismic_ties:
        title: {fr: Tirants parasismiques dans le dallage, en: Seismic ties in the slab}
        boolean: true
        assume: false
        absent: {fr: Pas de tirants parasismiques dans le dallage., en: No seismic ties in the slab.}
      ducts:
        title: {fr: Canalisations ou câbles incorporés, en: Embedded pipes or cables}
        list: ground_duct
        absent: {fr: Ni canalisation ni câble dans le dallage., en: No pipe or cable in the slab.}
      phasing:
        title: {fr: Phasage du coulage, en: Phasing of the pours}
        record: ground_phasing
        absent: {fr: Le coulage n'est pas phasé par petits panneaux., en: The slab is not poured in small phased panels.}
    values:
      single_mat: given(middle)
      lower_mat: middle if single_mat else bottom
      upper_mat: middle if single_mat else top
      has_ducts: given(ducts) and count(ducts) > 0
      uses_mesh: lower_mat.has_mesh or (reinforced and upper_mat.has_mesh)
    # The wires may run either way on plan, so both directions take the same forces. Main wires lie nearer the face.
    places:
      main_wires:
        is: ground_direction
        title: {fr: fils porteurs, en: main wires}
        values: {below: lower_mat.main, above: upper_mat.main, is_inner: false}
      cross_wires:
        is: ground_direction
        title: {fr: fils transversaux, en: cross wires}
        values: {below: lower_mat.cross, above: upper_mat.cross, is_inner: true}
    sketch:
      - {draw: solid, y: h / 2, width: "1[m]", height: h}
      - draw: link
        when: cross_wires.lower.bars.exists
        y: main_wires.lower.c + main_wires.lower.phi + cross_wires.lower.phi / 2
        width: 0.98[m]
        diameter: cross_wires.lower.phi
        label:
          fr: "Fils de répartition : {cross_wires.lower.A}, Ø max. {cross_wires.lower.phi}"
          en: "Cross wires: {cross_wires.lower.A}, max. Ø {cross_wires.lower.phi}"
      - draw: bars
        when: main_wires.lower.bars.exists
        y: main_wires.lower.c + main_wires.lower.phi / 2
        width: 1[m]
        diameter: main_wires.lower.phi
        spacing: main_wires.lower.bars.spacing
        label:
          fr: "Fils porteurs : {main_wires.lower.A}, Ø max. {main_wires.lower.phi}"
          en: "Main wires: {main_wires.lower.A}, max. Ø {main_wires.lower.phi}"
      - draw: link
        when: cross_wires.upper.bars.exists and reinforced and not single_mat
        y: cross_wires.upper.d
        width: 0.98[m]
        diameter: cross_wires.upper.phi
        label:
          fr: "Fils de répartition : {cross_wires.upper.A}, Ø max. {cross_wires.upper.phi}"
          en: "Cross wires: {cross_wires.upper.A}, max. Ø {cross_wires.upper.phi}"
      - draw: bars
        when: main_wires.upper.bars.exists and reinforced and not single_mat
        y: main_wires.upper.d
        width: 1[m]
        diameter: main_wires.upper.phi
        spacing: main_wires.upper.bars.spacing
        label:
          fr: "Fils porteurs : {main_wires.upper.A}, Ø max. {main_wires.upper.phi}"
          en: "Main wires: {main_wires.upper.A}, max. Ø {main_wires.upper.phi}"
      - draw: dimension
        when: not single_mat
        x: 0.4[m]
        y: cover / 2
        height: cover
        label: {fr: "Enrobage : {cover}", en: "Cover: {cover}"}

  ground_direction:
    values:
      A_total:
        value: below.A if single_mat else below.A + above.A
        unit: cm2/m
        title: {fr: Section d'acier des deux nappes, en: Steel area of both mats}
    places:
      lower:
        is: ground_face
        title: {fr: face inférieure, en: bottom face}
        values: {bars: below, sheet: lower_mat, face_cover: cover, is_top: false}
      upper:
        is: ground_face
        title: {fr: face supérieure, en: top face}
        values: {bars: above, sheet: upper_mat, face_cover: cover_top if given(cover_top) else cover, is_top: true}

  ground_face:
    results:
      A: {title: {fr: Section d'acier, en: Steel area}, unit: cm2/m}
    values:
      A: bars.A
      phi: {value: bars.phi, unit: mm}
      c:
        value: (h - sheet.main.phi - sheet.cross.phi) / 2 if single_mat else face_cover
        unit: cm
        title: {fr: Enrobage de la nappe, en: Cover of the mat}
      # Either set of wires of a single mat may be the one farther from the face in tension.
      d:
        value: (h - max(sheet.main.phi, sheet.cross.phi)) / 2 if single_mat else h - c - (sheet.main.phi if is_inner else 0) - phi / 2
        unit: cm
        title: {fr: Hauteur utile, en: Effective depth}
      Mu: {value: uls.M_top if is_top else uls.M_bottom, unit: kN.m/m, title: {fr: Moment ultime, en: Ultimate moment}}
      Mser: {value: sls.M_top if is_top else sls.M_bottom, unit: kN.m/m, title: {fr: Moment de service, en: Service moment}}

  ground_duct:
    title: {fr: canalisation, en: duct}
    inputs:
      diameter: {title: {fr: Diamètre, en: Diameter}, unit: mm}
      depth:
        title: {fr: Enrobage en partie supérieure, en: Cover above it}
        unit: mm
        sign: non_negative

  ground_phasing:
    title: {fr: phasage, en: phasing}
    inputs:
      pour_area: {title: {fr: Superficie du plus grand panneau coulé, en: Area of the largest pour}, unit: m2}
      month_apart: {title: {fr: Un mois entre deux panneaux adjacents, en: A month between adjacent pours}, boolean: true}
      plan_handed:
        title: {fr: Plan de phasage remis au maître d'œuvre, en: Phasing plan handed to the supervisor}
        boolean: true
