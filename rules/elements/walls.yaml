# A wall, by the metre: a member in compression, bent out of its plane.

kinds:
  wall_forces:
    inputs:
      Nu:
        title: {fr: Effort normal ultime de compression, en: Ultimate axial compression}
        unit: kN/m
        example: 400 kN/m
        usual: [5 kN/m, 10000 kN/m]
        aliases: [effort normal, charge ultime, NEd]
        essential: true
      Mu:
        title: {fr: "Moment ultime du premier ordre, hors plan", en: "First-order ultimate moment, out of plane"}
        unit: kN.m/m
        sign: any
        absent: {fr: Aucun moment du premier ordre dans ce plan., en: No first-order moment in that plane.}

  wall_outline:
    inputs:
      h:
        title: {fr: Épaisseur, en: Thickness}
        unit: cm
        example: 18 cm
        usual: [10 cm, 80 cm]
        aliases: [ép, épaisseur du voile]
        essential: true
      length:
        title: {fr: Longueur, en: Length}
        unit: m
        example: 4 m
        usual: [0.4 m, 60 m]
        aliases: [longueur du voile]
        essential: true
      is_reinforced:
        title: {fr: Les armatures comptent dans la résistance, en: The steel counts in the resistance}
        boolean: true
        key: reinforced
        aliases: [armé, voile armé]
        essential: true
      mesh:
        title: {fr: "Nappe de chaque face, fils porteurs verticaux", en: "Mat on each face, main wires vertical"}
        record: grid
        excludes: [vertical, horizontal]
        example: ST 25 C
        essential: true
        absent: {fr: Un voile non armé n'a pas de nappe à enrober., en: A plain wall has no mat to cover.}
      vertical:
        title: {fr: Aciers verticaux de chaque face, en: Vertical steel on each face}
        record: mat
        example: HA10 e=20cm
      horizontal:
        title: {fr: Aciers horizontaux de chaque face, en: Horizontal steel on each face}
        record: mat
        example: HA8 e=25cm

  wall:
    title: {fr: Voile, en: Wall}
    aliases: [voile, mur, mur banché, voile en béton, refend]
    includes:
      [wall_outline, wall_forces, compressed_member, mesh_user, wall_situation, wall_plane_forces, wall_restraints,
       wall_trimming]
    inputs:
      cases:
        title: {fr: "Cas de charge, s'il y en a plusieurs", en: "Load cases, if there are several"}
        list: wall_case
        min_items: 1
        inherits: true
        one_by_default: true
      held_sides:
        title:
          fr: Bords verticaux tenus, sans grande ouverture
          en: Vertical edges that are held, with no large opening
        unit: "-"
        whole: true
        sign: non_negative
        assume: 0
        absent: {fr: Aucun bord vertical n'est tenu., en: No vertical edge is held.}
      vertical_outside:
        title: {fr: Les aciers verticaux sont les plus proches des parois, en: The vertical steel is nearest the faces}
        boolean: true
      cross_ties:
        title: {fr: Épingles par mètre carré, en: Cross ties per square metre}
        unit: 1/m2
        sign: non_negative
    values:
      b: {value: "1[m/m]", title: {fr: Bande de 1 m, en: Strip of 1 m}}
      by_direction: given(vertical) or given(horizontal)
      has_mats: is_reinforced or by_direction or given(mesh)
      uses_mesh: has_mats and (vertical.has_mesh or horizontal.has_mesh if by_direction else mesh.has_mesh)
      is_round: false
      Ac: {value: b * h, unit: cm2/m}
      As: 2 * vertical_bars.A
      # The vertical steel is taken as the inner layer for resistance, and as the outer one for cover.
      d1: {value: cover + horizontal_bars.phi + vertical_bars.phi / 2, unit: cm}
    places:
      vertical_bars:
        is: steel_bed
        title: {fr: aciers verticaux, en: vertical steel}
        values:
          bars: vertical.main if by_direction else mesh.main
          has_steel: has_mats and bars.exists
          face_cover: cover
          phi_outer: 0[mm]
      horizontal_bars:
        is: steel_bed
        title: {fr: aciers horizontaux, en: horizontal steel}
        values:
          bars: horizontal.main if by_direction else mesh.cross
          has_steel: has_mats and bars.exists
          face_cover: cover
          phi_outer: 0[mm]
    sketch:
      - {draw: solid, y: h / 2, width: "1[m]", height: h}
      - draw: link
        when: horizontal_bars.has_steel
        y: cover + horizontal_bars.phi / 2
        width: 0.98[m]
        diameter: horizontal_bars.phi
      - draw: bars
        when: vertical_bars.has_steel
        y: d1
        width: 1[m]
        diameter: vertical_bars.phi
        spacing: vertical_bars.spacing
      - draw: link
        when: horizontal_bars.has_steel
        y: h - (cover + horizontal_bars.phi / 2)
        width: 0.98[m]
        diameter: horizontal_bars.phi
        label:
          fr: "Horizontaux, par face : {horizontal_bars.A}, Ø max. {horizontal_bars.phi}"
          en: "Horizontal, each face: {horizontal_bars.A}, max. Ø {horizontal_bars.phi}"
      - draw: bars
        when: vertical_bars.has_steel
        y: h - (d1)
        width: 1[m]
        diameter: vertical_bars.phi
        spacing: vertical_bars.spacing
        label:
          fr: "Verticaux, par face : {vertical_bars.A}, Ø max. {vertical_bars.phi}"
          en: "Vertical, each face: {vertical_bars.A}, max. Ø {vertical_bars.phi}"
      - draw: dimension
        when: has_mats
        x: 0.4[m]
        y: cover / 2
        height: cover
        label: {fr: "Enrobage : {cover}", en: "Cover: {cover}"}

  wall_case:
    title: {fr: cas, en: case}
    includes: [wall_forces, wall_plane_forces, bending_plane]
    values:
      depth: h
      width: b
      M02: abs(Mu) if given(Mu) else 0[kN.m/m]
      rm: 1
      As_face: vertical_bars.A
