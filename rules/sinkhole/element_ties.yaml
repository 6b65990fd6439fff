# What every element of a house has, and the two that are the guide's own: a tie, and a wall over a corner sinkhole.

kinds:
  # Anything of concrete is outside the guide, unless it includes `sinkhole_element` after its materials.
  grades:
    adds: true
    values:
      guide_treats_type: false

  sinkhole_element:
    inputs:
      building:
        title: {fr: Repère de la maison (élément de type house), en: Id of the house (an element of type house)}
        record: house_facts
        refers_to: house
        example: M1
        essential: true
        aliases: [bâtiment, maison]
    values:
      guide_treats_type: true

  # Where the guide's clauses run: the element itself, or its place `sinkhole` when another code owns the type.
  sinkhole_member:
    title: {fr: fontis, en: sinkhole}
    values:
      in_guide: building.in_guide
      D: {value: building.D, unit: m, title: {fr: Diamètre du fontis, en: Sinkhole diameter}}
      site_mixed: building.site_mixed
      rigid_raft: building.rigid_raft

  # Something whose bars must be ductile. The mesh of a floor need not be.
  sinkhole_ductile:
    inputs:
      Agt:
        title:
          fr: Allongement garanti de l'acier sous charge maximale (treillis, ou barres sans classe de ductilité)
          en: Guaranteed elongation of the steel at maximum load (mesh, or bars with no ductility class)
        unit: "%"
        usual: [2 %, 15 %]
    values:
      of_mesh: false
  sinkhole_ductile_member:
    includes: [sinkhole_member, sinkhole_ductile]

  # A member in a wall, or under one. It defines `wall_length`.
  sinkhole_zoned:
    inputs:
      zone:
        title: {fr: Zone d'un mur long (figure 4.5 du guide), en: Zone of a long wall (figure 4.5 of the guide)}
        category: sinkhole_zone
        assume: whole
        absent: {fr: Mêmes dispositions sur toute la longueur du mur., en: The same provisions all along the wall.}
    values:
      longest_wall: building.longest_wall

  # A tie, for which annex 3 asks four bars of `phi_table`: one of the house's own, or an element.
  sinkhole_tie:
    inputs:
      b: {title: {fr: Un côté, en: One side}, unit: cm, example: 15 cm, essential: true, usual: [10 cm, 60 cm]}
      h:
        title: {fr: L'autre côté, en: The other side}
        unit: cm
        example: 15 cm
        essential: true
        usual: [10 cm, 60 cm]
      bars:
        title: {fr: Barres longitudinales, en: Longitudinal bars}
        record: bars
        example: 4HA10
        essential: true
        aliases: [armatures, filants]
      links: {title: {fr: Cadres, en: Links}, record: links, example: HA6 e=15cm, essential: true}
      tie_spacing:
        title: {fr: Plus grande distance au chaînage parallèle voisin, en: Largest distance to the next parallel tie}
        unit: m
        example: 1.50 m
        essential: true
        aliases: [entraxe]
        usual: [0.5 m, 6 m]
      at_facade_roof:
        title:
          fr: Chaînage d'un plancher-terrasse, en façade ou en pignon sans bardage
          en: Tie of a flat roof, in a facade or gable with no cladding
        boolean: true
        assume: true
        absent:
          fr: Un chaînage horizontal de voile est traité comme celui d'une terrasse en façade.
          en: A horizontal tie in a concrete wall is taken as that of a flat roof in a facade.
      lap_length: {title: {fr: Longueur des recouvrements, en: Length of the laps}, unit: cm, sign: non_negative}
    values:
      A: {value: bars.A, unit: cm2, title: {fr: Section d'acier en place, en: Steel area provided}}
  house_vertical_ties:
    title: {fr: chaînages verticaux, en: vertical ties}
    includes: [sinkhole_tie]
    values: {is_vertical: true, in_central_zone: false, phi_table: phi_vertical}
  house_horizontal_ties:
    title: {fr: chaînages horizontaux, en: horizontal ties}
    includes: [sinkhole_tie]
    values: {is_vertical: false, in_central_zone: false, phi_table: phi_horizontal}

  house_tie:
    title: {fr: Chaînage, en: Tie of a house}
    aliases: [chaînage, raidisseur]
    includes: [materials, surroundings, sinkhole_element, sinkhole_ductile_member, sinkhole_zoned, sinkhole_tie]
    inputs:
      steel: &ductile_steel
        title: {fr: "Nuance de l'acier, avec sa classe de ductilité", en: "Steel grade, with its ductility class"}
        category: steel_grade
        excludes: [fe]
        example: B500B
        essential: true
      direction:
        title: {fr: Sens du chaînage, en: Direction of the tie}
        category: sinkhole_tie_direction
        example: vertical
        essential: true
        aliases: [sens]
      wall_length: {title: {fr: Longueur du mur, en: Length of the wall}, unit: m, usual: [1 m, 40 m]}
    values:
      is_vertical: direction == "vertical"
      is_masonry: building.is_masonry
      t: building.t
      in_central_zone: zone == "central" and is_long_wall
      phi_table: building.phi_vertical if is_vertical else building.phi_horizontal
      d1: cover + links.phi + bars.phi / 2
    places:
      main_bars:
        is: covered_steel
        title: {fr: barres longitudinales, en: longitudinal bars}
        values: {has_steel: bars.exists, c: cover + links.phi, phi: bars.phi}
      link_face:
        is: [covered_steel, exposed_face]
        title: {fr: cadres, en: links}
        values: {has_steel: true, c: cover, phi: links.phi}
    sketch:
      - {draw: solid, y: h / 2, width: b, height: h}
      - draw: link
        y: h / 2
        width: b - 2 * cover - links.phi
        height: h - 2 * cover - links.phi
        diameter: links.phi
        label: {fr: "Cadres : Ø {links.phi}, e = {links.spacing}", en: "Links: Ø {links.phi} at {links.spacing}"}
      - draw: bars
        y: h - d1
        width: b - 2 * d1
        count: floor(bars.number / 2)
        diameter: bars.phi
        label: {fr: "En tout : {bars.number} barres, {A}", en: "In all: {bars.number} bars, {A}"}
      - {draw: bars, y: d1, width: b - 2 * d1, count: ceil(bars.number / 2), diameter: bars.phi}
      - draw: dimension
        y: cover / 2
        height: cover
        label: {fr: "Enrobage : {cover}", en: "Cover: {cover}"}

  corner_wall:
    title: {fr: Mur chaîné sur un fontis d'angle, en: Tied wall over a corner sinkhole}
    aliases: [mur d'angle, mur chaîné]
    includes: [grades, sinkhole_element, sinkhole_ductile_member]
    inputs:
      steel: *ductile_steel
      wall_length:
        title: {fr: Longueur du mur, en: Length of the wall}
        unit: m
        example: 8 m
        essential: true
        aliases: [longueur]
        usual: [2 m, 40 m]
      H_panel:
        key: height
        title: {fr: Distance entre les chaînages horizontaux, en: Distance between the horizontal ties}
        unit: m
        example: 2.80 m
        essential: true
        aliases: [hauteur]
        usual: [2 m, 4 m]
      L:
        key: tie_spacing
        title: {fr: Distance entre les chaînages verticaux, en: Distance between the vertical ties}
        unit: m
        example: 1.50 m
        essential: true
        aliases: [entraxe]
        usual: [0.5 m, 6 m]
      G:
        title: {fr: "Charge permanente, poids du mur compris", en: "Permanent load, the wall's weight included"}
        unit: kN/m
        example: 14 kN/m
        essential: true
        usual: [5 kN/m, 200 kN/m]
      Q:
        title: {fr: Action variable principale, en: Leading variable action}
        unit: kN/m
        sign: non_negative
        example: 2 kN/m
        essential: true
      Q2:
        title: {fr: Action variable d'accompagnement, en: Accompanying variable action}
        unit: kN/m
        needs: [psi]
        absent: {fr: Pas d'action variable d'accompagnement., en: No accompanying variable action.}
      psi:
        title: {fr: Son coefficient ψ1 ou ψ2, en: Its factor ψ1 or ψ2}
        unit: "-"
        sign: non_negative
        needs: [Q2]
        usual: ["0", "1"]
      vertical_bars:
        title: {fr: Barres de chaque chaînage vertical, en: Bars of each vertical tie}
        record: bars
        example: 4HA10
        essential: true
      horizontal_bars:
        title: {fr: Barres du chaînage horizontal supérieur, en: Bars of the top horizontal tie}
        record: bars
        example: 4HA10
        essential: true
      strut_angle:
        title: {fr: Inclinaison des bielles sur l'horizontale, en: Angle of the struts to the horizontal}
        unit: deg
        absent:
          fr: Les bielles suivent la diagonale du panneau, sans dépasser l'inclinaison admise.
          en: The struts follow the diagonal of the panel, up to the steepest angle allowed.
      cement: {title: {fr: Dosage en ciment, en: Cement content}, unit: kg/m3}
    values:
      is_masonry: building.is_masonry
      t: {value: building.t, unit: cm, title: {fr: Épaisseur du mur, en: Thickness of the wall}}
      fk: building.fk
      longest_wall: building.longest_wall
      storey_height: building.storey_height
      diagonal_angle: {value: atan(H_panel / L), unit: deg}
