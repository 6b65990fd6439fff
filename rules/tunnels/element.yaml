# The lining of a tunnel, by the metre.

kinds:
  tunnel_lining:
    title: {fr: Revêtement de tunnel, en: Tunnel lining}
    aliases: [tunnel, galerie]
    includes: [materials, surroundings, mesh_user]
    inputs:
      h:
        title: {fr: Épaisseur, en: Thickness}
        unit: cm
        example: 15 cm
        usual: [8 cm, 120 cm]
        essential: true
      load_bearing:
        title: {fr: Le revêtement est une voûte porteuse, en: The lining is a load-bearing vault}
        boolean: true
        essential: true
      reinforcement:
        title:
          fr: Toutes les nappes, fils porteurs dans le sens transversal
          en: All the mats, main wires round the tunnel
        record: grid
        excludes: [transverse, longitudinal]
        example: ST 40 C
        essential: true
      transverse:
        title: {fr: Aciers transversaux des deux faces, en: "Steel round the tunnel, both faces"}
        record: mat
        example: HA10 e=20cm
      longitudinal:
        title: {fr: Aciers longitudinaux des deux faces, en: "Steel along the tunnel, both faces"}
        record: mat
        example: HA8 e=20cm
    values:
      strength_is_computed: false
      by_direction: given(transverse) or given(longitudinal)
      uses_mesh: transverse.has_mesh or longitudinal.has_mesh if by_direction else reinforcement.has_mesh
    places:
      round_bars:
        is: [steel_bed, exposed_face]
        title: {fr: aciers transversaux, en: steel round the tunnel}
        values:
          bars: transverse.main if by_direction else reinforcement.main
          has_steel: bars.exists
          face_cover: cover
          phi_outer: 0[mm]
      long_bars:
        is: steel_bed
        title: {fr: aciers longitudinaux, en: steel along the tunnel}
        values:
          bars: longitudinal.main if by_direction else reinforcement.cross
          has_steel: bars.exists
          face_cover: cover
          phi_outer: 0[mm]
    sketch:
      - draw: solid
        y: h / 2
        width: 1[m]
        height: h
        label: {fr: "Épaisseur : {h}", en: "Thickness: {h}"}
      - draw: bars
        when: round_bars.has_steel
        y: h - cover - round_bars.phi / 2
        width: 1[m]
        diameter: round_bars.phi
        spacing: round_bars.spacing
        label: {fr: "Transversaux : {round_bars.A}", en: "Round the tunnel: {round_bars.A}"}

symbols:
  strength_is_computed: {fr: résistance calculée, en: strength computed}
  long_bars.: long.
  round_bars.: transv.
