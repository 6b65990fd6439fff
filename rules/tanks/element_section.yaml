# A metre of wall or slab that holds a liquid in or out, with a mat near each face. Tanks and tanking share it.

categories:
  liquid_side:
    values:
      inner: {fr: intérieure, en: inner, aliases: [intérieur, int]}
      outer: {fr: extérieure, en: outer, aliases: [extérieur, ext]}
  liquid_axis:
    values:
      x: {fr: x, en: x, aliases: [horizontal, horizontale, cerces]}
      "y": {fr: "y", en: "y", aliases: [vertical, verticale]}

kinds:
  # Its type defines `follows_bael`, which is true where no text on liquids replaces the BAEL rules on cracking.
  # `has_bael_minimum`, `has_bael_bars` and, on a face, `has_bael_spacing` say the same of the rules on detailing.
  liquid_barrier:
    includes: [cast_concrete, surroundings, detailed, mesh_user]
    inputs:
      environment:
        title: {fr: Environnement de la face extérieure, en: Environment of the outer face}
        category: environment
        aliases: [environnement]
        example: liquid
        essential: true
      cover:
        title: {fr: "Enrobage, au nu de l'armature", en: Clear cover}
        unit: cm
        sign: non_negative
        aliases: [enrobage]
        usual: [2 cm, 12 cm]
        example: 4 cm
        essential: true
      cover_outer:
        title: {fr: "Enrobage de la face extérieure, s'il diffère", en: "Cover of the outer face, if it differs"}
        unit: cm
        sign: non_negative
        usual: [2 cm, 12 cm]
        absent: {fr: Les deux faces ont le même enrobage., en: Both faces have the same cover.}
      h:
        title: {fr: Épaisseur, en: Thickness}
        unit: cm
        aliases: [h0, ép, ep]
        usual: [10 cm, 200 cm]
        example: 25 cm
        essential: true
      watertight:
        title:
          fr: La face extérieure doit être étanche selon le BAEL
          en: The outer face must be watertight under BAEL
        boolean: true
        assume: false
        absent:
          fr: Seul l'environnement fixe la fissuration minimale de la face extérieure.
          en: The environment alone sets the least cracking class of the outer face.
      inner:
        title: {fr: "Nappe intérieure, fils porteurs suivant x", en: "Inner mat, main wires along x"}
        record: grid
        excludes: [inner_x, inner_y]
        aliases: [nappe intérieure]
        example: HA12 e=12cm
        essential: true
      inner_x:
        title:
          fr: Aciers intérieurs suivant x (horizontaux dans un mur)
          en: Inner steel along x (horizontal in a wall)
        record: mat
        example: HA12 e=15cm
      inner_y:
        title: {fr: Aciers intérieurs suivant y (verticaux dans un mur), en: Inner steel along y (vertical in a wall)}
        record: mat
        example: HA10 e=15cm
      outer:
        title: {fr: "Nappe extérieure, fils porteurs suivant x", en: "Outer mat, main wires along x"}
        record: grid
        excludes: [outer_x, outer_y]
        aliases: [nappe extérieure]
        example: HA12 e=12cm
        essential: true
      outer_x:
        title:
          fr: Aciers extérieurs suivant x (horizontaux dans un mur)
          en: Outer steel along x (horizontal in a wall)
        record: mat
        example: HA12 e=15cm
      outer_y:
        title: {fr: Aciers extérieurs suivant y (verticaux dans un mur), en: Outer steel along y (vertical in a wall)}
        record: mat
        example: HA10 e=15cm
      nearest_bars:
        title: {fr: Sens des aciers les plus proches des parements, en: Direction of the bars nearest the faces}
        category: liquid_axis
        assume: x
        absent:
          fr: Les aciers suivant x (horizontaux dans un mur) sont les plus proches des parements.
          en: The bars along x (horizontal in a wall) lie nearest the faces.
    values:
      b: {value: "1[m/m]", title: {fr: Bande de 1 m, en: Strip of 1 m}}
      uses_mesh: inner_face.has_mesh or outer_face.has_mesh
    places:
      inner_face:
        is: liquid_face
        title: {fr: face intérieure, en: inner face}
        values:
          is_inner: true
          opposite: outer_face
          face_cover: cover
          by_direction: given(inner_x) or given(inner_y)
          bars_x: inner_x.main if by_direction else inner.main
          bars_y: inner_y.main if by_direction else inner.cross
          has_mesh: inner_x.has_mesh or inner_y.has_mesh if by_direction else inner.has_mesh
      outer_face:
        is: liquid_face
        title: {fr: face extérieure, en: outer face}
        values:
          is_inner: false
          opposite: inner_face
          face_cover: cover_outer if given(cover_outer) else cover
          by_direction: given(outer_x) or given(outer_y)
          bars_x: outer_x.main if by_direction else outer.main
          bars_y: outer_y.main if by_direction else outer.cross
          has_mesh: outer_x.has_mesh or outer_y.has_mesh if by_direction else outer.has_mesh
      steel_x:
        is: liquid_direction
        title: {fr: sens x, en: along x}
        values: {is_x: true}
      steel_y:
        is: liquid_direction
        title: {fr: sens y, en: along y}
        values: {is_x: false}
    sketch:
      - {draw: solid, y: h / 2, width: "1[m]", height: h}
      - draw: link
        when: inner_face.x.has_steel
        y: inner_face.x.d
        width: 0.98[m]
        diameter: inner_face.x.phi
        label: {fr: "Intérieurs, x : {inner_face.x.A}", en: "Inner, x: {inner_face.x.A}"}
      - draw: bars
        when: inner_face.y.has_steel
        y: inner_face.y.d
        width: 1[m]
        diameter: inner_face.y.phi
        spacing: inner_face.y.spacing
        label: {fr: "Intérieurs, y : {inner_face.y.A}", en: "Inner, y: {inner_face.y.A}"}
      - draw: bars
        when: outer_face.y.has_steel
        y: h - outer_face.y.d
        width: 1[m]
        diameter: outer_face.y.phi
        spacing: outer_face.y.spacing
        label: {fr: "Extérieurs, y : {outer_face.y.A}", en: "Outer, y: {outer_face.y.A}"}
      - draw: link
        when: outer_face.x.has_steel
        y: h - outer_face.x.d
        width: 0.98[m]
        diameter: outer_face.x.phi
        label: {fr: "Extérieurs, x : {outer_face.x.A}", en: "Outer, x: {outer_face.x.A}"}

  # A face with no mat of its own covers the other one.
  liquid_face:
    includes: [exposed_face]
    values:
      has_mat: x.has_steel or y.has_steel
      has_steel: has_mat or opposite.has_mat
      mat_depth: {value: face_cover + x.phi + y.phi if has_mat else 0, unit: cm}
      c: {value: face_cover if has_mat else h - opposite.mat_depth, unit: cm, title: {fr: Enrobage, en: Cover}}
      phi: max(x.phi, y.phi) if has_mat else max(opposite.x.phi, opposite.y.phi)
    places:
      x:
        is: liquid_bed
        title: {fr: sens x, en: along x}
        values: {is_x: true, bars: bars_x, across: parent.y, way: steel_x}
      "y":
        is: liquid_bed
        title: {fr: sens y, en: along y}
        values: {is_x: false, bars: bars_y, across: parent.x, way: steel_y}

  liquid_bed:
    values:
      has_steel: bars.exists
      A: {value: bars.A, title: {fr: Section d'acier en place, en: Steel area provided}}
      phi: {value: bars.phi, title: {fr: Plus gros diamètre, en: Largest diameter}}
      phi_min: {value: bars.phi_min, title: {fr: Plus petit diamètre, en: Smallest diameter}}
      spacing: {value: bars.spacing, unit: cm, title: {fr: Espacement, en: Spacing}}
      phi_outer: 0[mm] if (nearest_bars == "x" if is_x else nearest_bars == "y") else across.phi
      is_main: way.is_loaded or A >= across.A
    places:
      as_slab:
        is: steel_bed
        title: {fr: règles BAEL, en: BAEL rules}
        values:
          has_steel: follows_bael and parent.has_steel
      # It carries no moment: it only lends the coefficient and the stress limit that BAEL defines on a section.
      as_section:
        is: section
        title: {fr: limites du BAEL, en: BAEL limits}
        values: {Mu: "0[kN.m/m]", Mser: "0[kN.m/m]"}

  # The steel of both faces in one direction. Its type defines `is_loaded`.
  liquid_direction:
    values:
      inner_bed: inner_face.x if is_x else inner_face.y
      outer_bed: outer_face.x if is_x else outer_face.y
      A: {value: inner_bed.A + outer_bed.A, unit: cm2/m, title: {fr: Aciers des deux faces, en: Steel of both faces}}
      two_layers: inner_bed.has_steel and outer_bed.has_steel

  # A section seen from one face. Its place defines `is_inner` and `way`, a direction. A single layer serves both faces.
  liquid_section:
    values:
      own: way.inner_bed if is_inner else way.outer_bed
      far: way.outer_bed if is_inner else way.inner_bed
      two_layers: way.two_layers
      bed: own if own.has_steel else far
      A: {value: bed.A, unit: cm2/m, title: {fr: Section d'acier tendu, en: Tension steel}}
      phi: bed.phi
      phi_min: bed.phi_min
      eta: bed.as_section.eta
      d: {value: own.d if own.has_steel else h - far.d, unit: cm, title: {fr: Hauteur utile, en: Effective depth}}
      A_far: {value: far.A if two_layers else 0, unit: cm2/m, title: {fr: Aciers de l'autre face, en: Far steel}}
      a: {value: d - h / 2, unit: cm, title: {fr: Distance des aciers au feuillet moyen, en: Steel from the mid-plane}}
      a_far: {value: far.d - h / 2, unit: cm}
      # A ring cannot curve, so its tension is shared by area: it acts at the centre of the steel.
      a_pull: {value: A_far * (a + a_far) / (A + A_far) if is_ring else a, unit: cm}

  # Service forces at mid-thickness: `M` is positive if it stretches this face, and `N` is positive in tension.
  liquid_service:
    checked_when: is_active
    values:
      is_bent: M > 0

  # The same at the ULS, with `Mu` and `Nu`.
  liquid_ultimate:
    checked_when: is_active
    places:
      bending:
        is: section
        title: {fr: flexion simple équivalente, en: equivalent simple bending}
        values: {A: A_bending, Mu: "0[kN.m/m]", Mser: "0[kN.m/m]"}

  # An ultimate shear `Vu`, with a tension `Nu`, across a depth `d`.
  liquid_shear:
    checked_when: is_active and Vu > 0

  # How the forces of a case are written.
  liquid_case:
    inputs:
      direction:
        title: {fr: Sens des aciers que ces efforts sollicitent, en: Direction of the steel that these forces load}
        category: liquid_axis
        aliases: [sens]
      positive_face:
        title: {fr: Face que tend un moment positif, en: Face that a positive moment stretches}
        category: liquid_side
        aliases: [face tendue]
