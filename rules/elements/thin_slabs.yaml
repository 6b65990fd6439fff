# Thin slabs with a single mat, which carry their loads to ribs close by or to a layer below.

categories:
  topping_base:
    values:
      blocks: {fr: entrevous en terre cuite ou en béton, en: clay or concrete blocks, aliases: [entrevous, hourdis, corps creux]}
      light_blocks: {fr: entrevous légers ou isolants, en: light or insulating blocks}
      formwork: {fr: coffrage, en: formwork}
      planks: {fr: prédalles, en: planks}
      steel_deck: {fr: bac acier non collaborant, en: "steel deck, not connected"}
      composite_deck: {fr: bac acier collaborant, en: composite steel deck}

kinds:
  thin_slab:
    includes: [cast_concrete, surroundings, detailed, mesh_user]
    inputs:
      h:
        title: {fr: Épaisseur, en: Thickness}
        unit: cm
        example: 5 cm
        essential: true
      reinforcement:
        title: {fr: "Nappe, fils porteurs en travers des nervures s'il y en a", en: "Mat, main wires across the ribs if there are any"}
        record: grid
        example: PAF C
        essential: true
    values:
      uses_mesh: reinforcement.has_mesh
    places:
      main_wires:
        is: steel_bed
        title: {fr: fils porteurs, en: main wires}
        values: {bars: reinforcement.main, has_steel: bars.exists, face_cover: cover, phi_outer: "0[mm]"}
      distribution_wires:
        is: steel_bed
        title: {fr: fils de répartition, en: distribution wires}
        values: {bars: reinforcement.cross, has_steel: bars.exists, face_cover: cover, phi_outer: "0[mm]"}
    sketch:
      - {draw: solid, y: h / 2, width: "1[m]", height: h}
      - draw: link
        when: distribution_wires.has_steel
        y: cover + main_wires.phi + distribution_wires.phi / 2
        width: 0.98[m]
        diameter: distribution_wires.phi
        label:
          fr: "Fils de répartition : {distribution_wires.A}, Ø max. {distribution_wires.phi}"
          en: "Cross wires: {distribution_wires.A}, max. Ø {distribution_wires.phi}"
      - draw: bars
        when: main_wires.has_steel
        y: cover + main_wires.phi / 2
        width: 1[m]
        diameter: main_wires.phi
        spacing: main_wires.spacing
        label:
          fr: "Fils porteurs : {main_wires.A}, Ø max. {main_wires.phi}"
          en: "Main wires: {main_wires.A}, max. Ø {main_wires.phi}"
      - draw: dimension
        x: 0.4[m]
        y: cover / 2
        height: cover
        label: {fr: "Enrobage : {cover}", en: "Cover: {cover}"}

  topping:
    title: {fr: Dalle de compression, en: Topping}
    includes: [thin_slab]
    inputs:
      cast_on:
        title: {fr: Support de la dalle, en: What the topping is cast on}
        category: topping_base
        essential: true
      rib_spacing:
        title: {fr: Entraxe des nervures, en: "Rib spacing, centre to centre"}
        unit: cm
        example: 60 cm
        essential: true

  floating_slab:
    title: {fr: Dalle flottante, en: Floating slab}
    includes: [thin_slab]
