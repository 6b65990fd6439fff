# A large precast wall panel, solid or ribbed.

categories:
  precast_rib_role:
    values:
      perimeter: {fr: périphérique, en: perimeter}
      intermediate: {fr: intermédiaire, en: intermediate}
      opening: {fr: encadrement de baie, en: around an opening, aliases: [appui de baie, sill]}
  precast_facing:
    values:
      smooth: {fr: lisse, en: smooth}
      exposed_aggregate: {fr: granulats apparents, en: exposed aggregate}
      bonded: {fr: revêtement scellé, en: bonded facing}
      relief: {fr: revêtement scellé à reliefs, en: bonded facing in relief}

kinds:
  precast_panel:
    title: {fr: Panneau préfabriqué, en: Precast wall panel}
    aliases: [panneau préfabriqué, mur préfabriqué, panneau de façade]
    includes: [materials, mesh_user]
    inputs:
      length:
        title: {fr: Longueur, en: Length}
        unit: m
        example: 4 m
        essential: true
        usual: [0.5 m, 12 m]
      height:
        title: {fr: Hauteur, en: Height}
        unit: m
        example: 2.80 m
        essential: true
        usual: [0.5 m, 6 m]
      h:
        title: {fr: "Épaisseur totale, nervures comprises", en: "Overall thickness, ribs included"}
        unit: cm
        example: 15 cm
        essential: true
        usual: [10 cm, 50 cm]
        aliases: [ép, épaisseur]
      load_bearing:
        title: {fr: Le panneau est porteur ou contrevente, en: The panel bears load or braces the building}
        boolean: true
        example: "false"
        essential: true
        aliases: [porteur]
      environment:
        title: {fr: Environnement de la face extérieure, en: Environment of the outer face}
        category: environment
        example: weather
        essential: true
      cover:
        title: {fr: Enrobage de la face extérieure, en: Cover to the outer face}
        unit: cm
        sign: non_negative
        example: 3 cm
        essential: true
        aliases: [enrobage]
      cover_inside:
        title: {fr: Plus petit enrobage de la face intérieure, en: Least cover to the inner face}
        unit: cm
        sign: non_negative
        example: 2 cm
        essential: true
      mesh:
        title: {fr: Treillis du panneau ou de son voile, en: Mesh of the panel or of its web}
        record: grid
        example: ST 10
        essential: true
        aliases: [treillis]
      handling_age:
        title: {fr: Âge du béton à la manutention, en: Age of the concrete when it is handled}
        unit: day
        example: 3 day
        essential: true
      lifting_loops:
        title: {fr: "Boucles de levage (ou « aucune »)", en: "Lifting loops (or 'none')"}
        list: precast_loop
        example: "[{number: 2, phi: 14 mm, steel: FeE235, anchorage: 90 cm, F: 27 kN}]"
        essential: true
      perimeter_tie:
        title: {fr: Barres du chaînage périphérique, en: Bars of the perimeter tie}
        record: bars
        example: 1HA8
      perimeter_tie_mesh:
        title: {fr: Section des fils retournés dans ce chaînage, en: Area of the wires folded back into that tie}
        unit: cm2
        sign: non_negative
        assume: 0 cm2
        absent: {fr: Aucun fil de treillis ne compte dans le chaînage., en: No mesh wire counts in the tie.}
      panel_openings:
        title: {fr: Baies, en: Openings}
        list: precast_opening
        absent: {fr: Le panneau n'a pas de baie., en: The panel has no opening.}
      joints_suit_thin_panel:
        title:
          fr: Les joints et la position du panneau permettent moins de 15 cm
          en: The joints and the position of the panel allow less than 15 cm
        boolean: true
        assume: false
        absent: {fr: Rien ne justifie un panneau de moins de 15 cm., en: Nothing justifies a panel under 15 cm.}
      web:
        title: {fr: Épaisseur du voile d'un panneau nervuré, en: Thickness of the web of a ribbed panel}
        unit: cm
        needs: [ribs]
        absent: {fr: Le panneau est plein., en: The panel is solid.}
      ribs:
        title: {fr: Nervures de chaque sorte, en: Ribs of each sort}
        list: precast_rib
        min_items: 1
        needs: [web]
        absent: {fr: Le panneau est plein., en: The panel is solid.}
      vertical_rib_spacing:
        title: {fr: Plus grand entraxe des nervures verticales, en: Largest distance between vertical rib centres}
        unit: m
        needs: [web]
      horizontal_rib_distance:
        title: {fr: Distance entre les nervures haute et basse, en: Distance between the top and bottom ribs}
        unit: m
        needs: [web]
      middle_rib:
        title: {fr: Nervure horizontale intermédiaire, en: Intermediate horizontal rib}
        boolean: true
        needs: [web]
      rib_share:
        title: {fr: Part des nervures en saillie dans le volume, en: Share of the volume in projecting ribs}
        unit: "%"
        needs: [web]
      rib_steel_in_web:
        title: {fr: Acier des nervures situé dans le voile, en: Rib steel that lies within the web}
        unit: kg/m2
        sign: non_negative
        needs: [web]
        assume: 0 kg/m2
        absent: {fr: Seul le treillis compte dans la masse d'acier., en: The mesh alone counts in the mass of steel.}
      panel_facing:
        title: {fr: Parement, en: Facing}
        category: precast_facing
      fire_rating:
        title: {fr: Durée de stabilité au feu exigée, en: Fire resistance required}
        unit: h
        absent: {fr: Aucune durée de stabilité au feu n'est exigée., en: No fire resistance is required.}
      slump:
        title: {fr: Affaissement au cône d'Abrams, en: Slump}
        unit: cm
        sign: non_negative
      panel_survey:
        title: {fr: Relevé du panneau, en: Survey of the panel}
        record: precast_survey
    values:
      age: {value: handling_age, unit: day}
      is_ribbed: given(web)
      uses_mesh: mesh.has_mesh
      e: {value: web if is_ribbed else h, unit: cm, title: {fr: Épaisseur courante, en: Thickness between ribs}}
      has_openings: given(panel_openings) and count(panel_openings) > 0
      B_net:
        value: length * height - (sum(o.width * o.height for o in panel_openings) if has_openings else 0)
        unit: m2
        title: {fr: Surface hors baies, en: Area without the openings}
    sketch:
      - {draw: solid, y: e / 2, width: "1[m]", height: e}
      - {draw: link, when: mesh.main.exists, y: cover + mesh.cross.phi / 2, width: "0.98[m]", diameter: mesh.cross.phi}
      - draw: bars
        when: mesh.main.exists
        y: cover + mesh.cross.phi + mesh.main.phi / 2
        width: 1[m]
        diameter: mesh.main.phi
        spacing: mesh.main.spacing
        label: {fr: "Treillis : {mesh.main.A}", en: "Mesh: {mesh.main.A}"}
      - draw: dimension
        x: "0.4[m]"
        y: cover / 2
        height: cover
        label: {fr: "Enrobage : {cover}", en: "Cover: {cover}"}

  precast_loop:
    title: {fr: boucle, en: loop}
    inputs:
      number: {title: {fr: Nombre de boucles semblables, en: Number of like loops}, unit: "-", whole: true}
      phi: {title: {fr: Diamètre, en: Diameter}, unit: mm}
      loop_steel: {key: steel, title: {fr: Nuance de la boucle, en: Steel grade of the loop}, category: steel_grade}
      anchorage:
        title: {fr: Longueur d'ancrage de chaque brin à crochet, en: Embedded length of each hooked leg}
        unit: cm
      F: {title: {fr: Effort dans une boucle, en: Force on one loop}, unit: kN}

  precast_opening:
    title: {fr: baie, en: opening}
    inputs:
      width: {title: {fr: Largeur de la baie, en: Width of the opening}, unit: m}
      height: {title: {fr: Hauteur de la baie, en: Height of the opening}, unit: m}
      bars:
        title: {fr: Barres de chaque bord d'un panneau plein, en: Bars along each edge in a solid panel}
        record: bars
        example: 2HA8

  precast_rib:
    title: {fr: nervure, en: rib}
    inputs:
      role: {title: {fr: Rôle de la nervure, en: Role of the rib}, category: precast_rib_role}
      width: {title: {fr: Largeur moyenne, en: Mean width}, unit: cm}
      depth: {title: {fr: "Hauteur, voile compris", en: "Depth, web included"}, unit: cm}
      bars: {title: {fr: Barres longitudinales, en: Longitudinal bars}, record: bars, example: 2HA10}
    values:
      B: {value: width * depth, unit: cm2}

  precast_survey:
    title: {fr: relevé, en: survey}
    inputs:
      size_error: {title: {fr: Écart sur la longueur ou la hauteur, en: Error in length or height}, unit: mm, sign: any}
      diagonal_error: {title: {fr: Écart sur une diagonale, en: Error in a diagonal}, unit: mm, sign: any}
      opening_error:
        title: {fr: Écart sur la taille ou la position d'une baie, en: Error in the size or position of an opening}
        unit: mm
        sign: any
      thickness_error: {title: {fr: Écart sur l'épaisseur, en: Error in the thickness}, unit: mm, sign: any}
      edge_bow: {title: {fr: Défaut de rectitude des arêtes, en: Bow of the edges}, unit: mm, sign: non_negative}
      warp: {title: {fr: Gauchissement, en: Warp}, unit: mm, sign: non_negative}
      gap_2m: {title: {fr: Écart sous la règle de 2 m, en: Gap under the 2 m rule}, unit: mm, sign: non_negative}
      gap_20cm:
        title: {fr: "Écart sous le réglet de 0,20 m", en: Gap under the 0.20 m rule}
        unit: mm
        sign: non_negative
