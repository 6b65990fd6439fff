# A layer of sprayed concrete.

categories:
  shotcrete_use:
    values:
      repair: {fr: réparation de surface, en: surface repair, aliases: [réparation]}
      strengthening: {fr: renforcement, en: strengthening, aliases: [réparation structurale]}
      temporary_support: {fr: soutènement provisoire, en: temporary support}
      permanent_support: {fr: soutènement définitif, en: permanent support}
      shell: {fr: coque, en: shell}
  spraying_process:
    values:
      dry: {fr: voie sèche, en: dry process, aliases: [sèche]}
      wet: {fr: voie mouillée, en: wet process, aliases: [mouillée]}

kinds:
  # The BAEL material rules stay out: they ask for more cement than sprayed concrete needs.
  shotcrete:
    title: {fr: Béton projeté, en: Shotcrete}
    aliases: [gunitage]
    includes: [grades, plain_exposure, mesh_user]
    inputs:
      purpose:
        title: {fr: Rôle du béton projeté, en: Purpose of the shotcrete}
        category: shotcrete_use
        essential: true
      process:
        title: {fr: Procédé de projection, en: Spraying process}
        category: spraying_process
        essential: true
      cement:
        title: {fr: Dosage en ciment, en: Cement content}
        unit: kg/m3
        example: 350 kg/m3
        usual: [200 kg/m3, 600 kg/m3]
        essential: true
      h:
        title: {fr: Épaisseur projetée, en: Sprayed thickness}
        unit: cm
        example: 7 cm
        usual: [1.5 cm, 40 cm]
        essential: true
      reinforcement:
        title: {fr: "Armatures ajoutées (ou « aucun »)", en: "Added steel (or 'none')"}
        record: grid
        example: ST 25 C
        essential: true
      fc28_old:
        key: existing_fc28
        title: {fr: Résistance du béton existant, en: Strength of the existing concrete}
        unit: MPa
        example: 25 MPa
        usual: [10 MPa, 80 MPa]
        essential: true
      fe_old:
        key: existing_fe
        title: {fr: Limite d'élasticité des aciers existants, en: Yield strength of the existing steel}
        unit: MPa
        example: 400 MPa
        usual: [200 MPa, 600 MPa]
        essential: true
      on_retaining_wall:
        title: {fr: Le support est un mur de soutènement, en: The substrate is a retaining wall}
        boolean: true
        assume: false
        absent: {fr: Le support n'est pas un mur de soutènement., en: The substrate is not a retaining wall.}
      e1:
        key: first_layer
        title: {fr: Première couche sous le treillis, en: First layer under the mesh}
        unit: mm
        sign: non_negative
        example: 20 mm
      e_mat:
        key: standoff
        title: {fr: Distance de la nappe à la surface de projection, en: Distance from the mat to the surface sprayed}
        unit: mm
        sign: non_negative
        example: 20 mm
      trowelled:
        title: {fr: Le parement est taloché, en: The face is trowelled}
        boolean: true
      ef:
        key: finish_layer
        title: {fr: Épaisseur de la couche de finition, en: Thickness of the finishing layer}
        unit: mm
        sign: non_negative
        needs: [trowelled]
      dl:
        key: nozzle_distance
        title: {fr: Distance de la lance à la surface, en: Distance from the nozzle to the surface}
        unit: m
    values:
      has_steel: reinforcement.main.exists
      uses_mesh: reinforcement.has_mesh
      is_repair: purpose in ("repair", "strengthening")
      phi_1: {value: reinforcement.main.phi, unit: mm}
      phi_2: {value: reinforcement.cross.phi, unit: mm}
      phi_mat:
        value: phi_1 + phi_2
        unit: mm
        title: {fr: Épaisseur de la nappe, en: Thickness of the mat}
    places:
      added_bars:
        is: exposed_face
        title: {fr: armatures ajoutées, en: added steel}
        values:
          c: cover
          phi: max(phi_1, phi_2)
    sketch:
      - draw: solid
        y: h / 2
        width: 1[m]
        height: h
        label: {fr: "Épaisseur : {h}", en: "Thickness: {h}"}
      - draw: bars
        when: has_steel
        y: h - cover - phi_1 / 2
        width: 1[m]
        diameter: phi_1
        spacing: reinforcement.main.spacing
        label: {fr: "Armatures ajoutées : {reinforcement.main.A}", en: "Added steel: {reinforcement.main.A}"}

symbols:
  is_repair: {fr: sur ouvrage existant, en: on an existing structure}
  _mat: {fr: nappe}
  _old: {fr: existant, en: existing}
