# What a house has beside the facts that its elements read: its masonry, its openings and its surroundings.

kinds:
  house:
    title: {fr: Maison en zone de fontis, en: House over a sinkhole hazard}
    aliases: [maison, maison individuelle, pavillon]
    includes: [grades, house_facts, sinkhole_ductile]
    inputs:
      steel:
        title:
          fr: Nuance de l'acier des chaînages, avec sa classe de ductilité
          en: Steel grade of the ties, with its ductility class
        category: steel_grade
        excludes: [fe]
        example: B500B
        essential: true
      cement: {title: {fr: Dosage en ciment, en: Cement content}, unit: kg/m3}
      vertical_ties:
        title: {fr: Chaînages verticaux aux extrémités des murs, en: Vertical ties in the end zones of the walls}
        record: house_vertical_ties
        example: "{b: 15 cm, h: 15 cm, bars: 4HA10, links: HA6 e=15cm, tie_spacing: 1.50 m}"
        essential: true
      horizontal_ties:
        title: {fr: Chaînages horizontaux, en: Horizontal ties}
        record: house_horizontal_ties
        example: "{b: 15 cm, h: 20 cm, bars: 4HA10, links: HA6 e=15cm, tie_spacing: 2.80 m}"
        essential: true
      blocks:
        title: {fr: Éléments de maçonnerie, en: Masonry units}
        category: sinkhole_blocks
        example: hollow_concrete
        essential: true
        aliases: [blocs]
      block_strength:
        title: {fr: Résistance des éléments (6 MPa pour B60), en: Strength of the units (6 MPa for B60)}
        unit: MPa
        example: 6 MPa
        essential: true
        usual: [2 MPa, 40 MPa]
      inner_web:
        title: {fr: Les blocs creux ont une cloison parallèle au mur, en: Hollow units have a web parallel to the wall}
        boolean: true
      held_at_top:
        title: {fr: Les murs sont maintenus en tête, en: The walls are held at the top}
        boolean: true
        assume: true
        absent: {fr: Les murs sont maintenus en tête., en: The walls are held at the top.}
      steelwork_fy:
        title: {fr: Limite d'élasticité de la charpente métallique, en: Yield strength of the steelwork}
        unit: MPa
        absent: {fr: Pas de charpente métallique., en: No steelwork.}
      mortar_sand: {title: {fr: Plus gros grain du sable du mortier, en: Largest sand grain of the mortar}, unit: mm}
      mortar_joint: {title: {fr: Épaisseur des joints de mortier, en: Thickness of the mortar joints}, unit: mm}
      openings:
        title: {fr: "Ouvertures des murs porteurs (ou « aucune »)", en: "Openings in the bearing walls (or 'none')"}
        list: house_opening
      banks:
        title: {fr: "Talus voisins (ou « aucun »)", en: "Banks nearby (or 'none')"}
        list: house_bank
        example: none
        essential: true
      neighbours:
        title: {fr: "Constructions voisines (ou « aucune »)", en: "Buildings nearby (or 'none')"}
        list: house_neighbour
        example: none
        essential: true
      slender_objects:
        title: {fr: "Arbres, mâts et lampadaires (ou « aucun »)", en: "Trees, masts and lamp posts (or 'none')"}
        list: house_slender_object
        example: none
        essential: true
    values:
      guide_treats_type: true
    sketch:
      - {draw: solid, in: along_x.lines, y: axis_position, width: l, height: t}
      - {draw: solid, in: along_y.lines, x: axis_position - length / 2, y: width / 2, width: t, height: l}

  house_opening:
    title: {fr: ouverture, en: opening}
    inputs:
      area: {title: {fr: Aire de l'ouverture, en: Area of the opening}, unit: m2}
      jamb_bars:
        title: {fr: Barres verticales de chaque bord, en: Vertical bars at each side}
        record: bars
        example: 2HA8
      edge_bars:
        title: {fr: "Barres horizontales, en haut comme en bas", en: "Horizontal bars, above and below alike"}
        record: bars
        example: 2HA8
      jamb_length: {title: {fr: Longueur des barres verticales, en: Length of the vertical bars}, unit: cm}
      exterior:
        title: {fr: En façade ou en pignon sans bardage, en: In a facade or gable with no cladding}
        boolean: true
      in_bracing_wall: {title: {fr: Dans un mur de contreventement, en: In a bracing wall}, boolean: true}
      edge_distance:
        title: {fr: Distance au bord du mur le plus proche, en: Distance to the nearest edge of the wall}
        unit: m
        sign: non_negative

  house_bank:
    title: {fr: talus, en: bank}
    inputs:
      H: {key: height, title: {fr: Hauteur du talus, en: Height of the bank}, unit: m}
      gradient: {key: slope, title: {fr: Pente du talus, en: Slope of the bank}, unit: "%"}
      side: {title: {fr: Position du bâtiment, en: Where the building stands}, category: sinkhole_bank_side}
      distance:
        title: {fr: Distance à la crête ou au pied, en: Distance to the crest or to the toe}
        unit: m
        sign: non_negative

  house_neighbour:
    title: {fr: construction voisine, en: building nearby}
    inputs:
      H: {key: height, title: {fr: Hauteur de la construction voisine, en: Height of the other building}, unit: m}
      distance: {title: {fr: Distance entre les constructions, en: Gap between them}, unit: m, sign: non_negative}
      tied:
        title: {fr: Les deux structures sont liées, en: The two structures are tied together}
        boolean: true
        assume: false
        absent: {fr: Les constructions voisines sont indépendantes., en: The buildings nearby stand on their own.}

  house_slender_object:
    title: {fr: objet élancé, en: slender object}
    inputs:
      H: {key: height, title: {fr: Hauteur de l'objet, en: Height of the object}, unit: m}
      distance: {title: {fr: Distance au bâtiment, en: Distance to the building}, unit: m, sign: non_negative}
