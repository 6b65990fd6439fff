# A building as a whole. `house_facts` is what its elements read of it, through `building`.

kinds:
  house_facts:
    title: {fr: bâtiment, en: building}
    inputs:
      D:
        key: sinkhole_diameter
        title: {fr: Diamètre du fontis selon l'étude d'aléa, en: Sinkhole diameter from the hazard study}
        unit: m
        example: 3 m
        essential: true
        aliases: [fontis, diamètre du fontis]
        usual: [1 m, 10 m]
      use:
        title: {fr: Destination du bâtiment, en: Use of the building}
        category: sinkhole_use
        example: house
        essential: true
        aliases: [usage, destination]
      levels:
        title: {fr: "Nombre de niveaux, sous-sol compris", en: "Number of levels, basement included"}
        unit: "-"
        whole: true
        example: "1"
        essential: true
        aliases: [niveaux]
      length:
        title: {fr: "Dimension hors tout suivant x, d'ouest en est", en: "Overall size along x, from west to east"}
        unit: m
        example: 10 m
        essential: true
        aliases: [longueur]
        usual: [3 m, 40 m]
      width:
        title: {fr: "Dimension hors tout suivant y, du sud au nord", en: "Overall size along y, from south to north"}
        unit: m
        example: 8 m
        essential: true
        aliases: [largeur]
        usual: [3 m, 40 m]
      S:
        key: floor_area
        title: {fr: "Surface du plus grand plancher, murs compris", en: "Area of the largest floor, walls included"}
        unit: m2
        example: 80 m2
        essential: true
        aliases: [surface]
        usual: [10 m2, 1000 m2]
      storey_height:
        title: {fr: Plus grande hauteur d'étage, en: Largest storey height}
        unit: m
        example: 2.80 m
        essential: true
        aliases: [hauteur d'étage]
        usual: [2 m, 5 m]
      floor_load:
        title:
          fr: Charge permanente d'un niveau, murs et cloisons compris
          en: Permanent load of one level, walls and partitions included
        unit: kN/m2
        example: 8.5 kN/m2
        essential: true
        usual: [3 kN/m2, 15 kN/m2]
      imposed_load:
        title: {fr: Charge d'exploitation des planchers, en: Imposed load on the floors}
        unit: kN/m2
        example: 1.5 kN/m2
        essential: true
        usual: [1 kN/m2, 5 kN/m2]
      roof_load:
        title: {fr: Charge permanente de la toiture, en: Permanent load of the roof}
        unit: kN/m2
        example: 2 kN/m2
        essential: true
        aliases: [toiture]
        usual: [0.3 kN/m2, 10 kN/m2]
      walls:
        title: {fr: Matériau des murs porteurs, en: Material of the bearing walls}
        category: sinkhole_walls
        example: masonry
        essential: true
        aliases: [murs]
      t:
        key: wall_thickness
        title: {fr: Épaisseur du mur porteur le plus mince, en: Thickness of the thinnest bearing wall}
        unit: cm
        example: 20 cm
        essential: true
        aliases: [épaisseur des murs]
        usual: [12 cm, 60 cm]
      fk:
        title:
          fr: Résistance caractéristique en compression de la maçonnerie
          en: Characteristic compressive strength of the masonry
        unit: MPa
        example: 2.6 MPa
        essential: true
        usual: [1 MPa, 10 MPa]
      concrete:
        title: {fr: Classe du béton des chaînages et des murs banchés, en: Concrete class of the ties and cast walls}
        category: concrete_class
        excludes: [fc28]
        example: C25/30
        essential: true
      fc28: {title: {fr: Résistance de ce béton, en: Strength of that concrete}, unit: MPa}
      continuous_supports:
        title:
          fr: Tous les porteurs verticaux sont continus des fondations à la toiture
          en: Every vertical member runs from the foundations to the roof
        boolean: true
        example: "true"
        essential: true
      recesses:
        title: {fr: "Retraits en plan (ou « aucun »)", en: "Recesses on plan (or 'none')"}
        list: house_recess
        example: none
        essential: true
      setbacks:
        title: {fr: "Retraits en élévation (ou « aucun »)", en: "Setbacks in elevation (or 'none')"}
        list: house_setback
        example: none
        essential: true
      S_min:
        key: smallest_floor_area
        title:
          fr: Surface du plus petit plancher, hors vide sanitaire et dallage
          en: Area of the smallest floor, other than over a crawl space or on the ground
        unit: m2
      column_length:
        title:
          fr: Longueur de mur équivalente à tous les poteaux (figure 4.3 du guide)
          en: Wall length that stands for all the columns (figure 4.3 of the guide)
        unit: m
        sign: non_negative
        assume: 0 m
        absent: {fr: Aucun poteau ne compte parmi les porteurs., en: No column counts among the bearing members.}
      works:
        title: {fr: Nature des travaux, en: Kind of works}
        category: sinkhole_works
        assume: new
        absent:
          fr: Bâtiment courant neuf, chaîné, sur fondations en béton armé.
          en: A new, ordinary, tied building on reinforced-concrete foundations.
      structure:
        title: {fr: Particularité de la structure, en: Special feature of the structure}
        category: sinkhole_structure
        assume: ordinary
        absent:
          fr: Structure à peu près symétrique, aux porteurs bien répartis, sans matériau, renfort ni élément spécial.
          en: A roughly symmetrical structure, evenly supported, with no special material, strengthening or member.
      overall_height:
        title: {fr: Hauteur totale du bâtiment, en: Overall height of the building}
        unit: m
        usual: [2 m, 50 m]
      clear_distance:
        title:
          fr: Distance d'un bâtiment peu fréquenté aux autres et aux zones fréquentées
          en: Distance from a rarely occupied building to others and to busy areas
        unit: m
        sign: non_negative
      site_mixed:
        title: {fr: Béton fait sur chantier, en: Concrete mixed on site}
        boolean: true
        assume: false
        absent: {fr: Le béton est prêt à l'emploi., en: The concrete is ready-mixed.}
      rigid_raft:
        title:
          fr: Un radier rigide dispense la superstructure des renforts contre le fontis
          en: A rigid raft spares the superstructure its sinkhole measures
        boolean: true
        assume: false
        absent:
          fr: La superstructure participe au franchissement du fontis.
          en: The superstructure helps to bridge the sinkhole.
    values:
      fc28: concrete_classes(concrete).fc28
      is_masonry: walls == "masonry"
      longest_wall: {value: "max(along_x.longest, along_y.longest)", unit: m}
    places:
      along_x:
        is: house_direction
        suffix: _x
        title: {fr: murs parallèles à x, en: walls along x}
        values: {size_along: length, size_across: width}
      along_y:
        is: house_direction
        suffix: _y
        title: {fr: murs parallèles à y, en: walls along y}
        values: {size_along: width, size_across: length}

  house_direction:
    inputs:
      lines:
        key: walls
        title:
          fr: Longueur de chaque mur porteur, et distance de son axe à la façade sud ou ouest
          en: Length of each bearing wall, and distance from its axis to the south or west face
        list: house_wall_line
        min_items: 1
        separator: +
        example: 8 m at 0.10 m + 8 m at 4 m + 8 m at 7.90 m
        essential: true
    values:
      total_length: {value: sum(wall.l for wall in lines), unit: m}
      longest: {value: max(wall.l for wall in lines), unit: m}
      wall_spread:
        value: max(wall.axis_position for wall in lines) - min(wall.axis_position for wall in lines)
        unit: m
        title: {fr: Distance des deux murs les plus éloignés, en: Distance between the two outermost walls}
      wall_gap:
        value: max(wall.to_next for wall in lines)
        unit: m
        title: {fr: Plus grande distance entre murs successifs, en: Largest distance between successive walls}
      enclosed_area:
        value: sum(wall.l * cos(wall.skew) * (wall.to_previous + wall.to_next) / 2 for wall in lines)
        unit: m2
        title: {fr: Aire comprise entre les murs, en: Area between the walls}
      wall_angle: {value: max(wall.skew for wall in lines) - min(wall.skew for wall in lines), unit: deg}

  house_wall_line:
    title: {fr: mur, en: wall}
    hint:
      fr: Écrivez par exemple « 8 m à 0,10 m + 6 m à 4 m ».
      en: Write, say, '8 m at 0.10 m + 6 m at 4 m'.
    notation:
      - pattern: "{length} (at|à|@) {offset}"
    inputs:
      l: {key: length, title: {fr: Longueur du mur, en: Length of the wall}, unit: m}
      axis_position:
        key: offset
        title: {fr: Distance de l'axe à la façade sud ou ouest, en: Distance from its axis to the south or west face}
        unit: m
        sign: non_negative
      skew:
        title: {fr: Biais du mur, en: Skew of the wall}
        unit: deg
        sign: any
        assume: 0 deg
        absent: {fr: Les murs suivent les axes du bâtiment., en: The walls follow the axes of the building.}
    values:
      to_next: >-
        min(wall.axis_position - axis_position for wall in lines if wall.axis_position > axis_position)
        if any(wall.axis_position > axis_position for wall in lines) else 0[m]
      to_previous: >-
        min(axis_position - wall.axis_position for wall in lines if wall.axis_position < axis_position)
        if any(wall.axis_position < axis_position for wall in lines) else 0[m]
      aligned_length: sum(wall.l for wall in lines if abs(wall.axis_position - axis_position) < t)

  house_recess:
    title: {fr: retrait, en: recess}
    shorthand: area
    inputs:
      area:
        title: {fr: Aire entre le contour et son polygone convexe, en: Area between the outline and its convex hull}
        unit: m2
      level:
        title: {fr: Niveau, en: Level}
        unit: "-"
        whole: true
        sign: non_negative
        absent: {fr: Un retrait sans niveau règne à tous les niveaux., en: A recess with no level is at every level.}
    values:
      everywhere: not given(level)
      level_count: count(other for other in recesses if other.everywhere or (not everywhere and other.level == level))
      level_area: >-
        sum(other.area for other in recesses if other.everywhere or (not everywhere and other.level == level))

  house_setback:
    title: {fr: retrait, en: setback}
    inputs:
      side: {title: {fr: Façade en retrait, en: Face that steps back}, category: sinkhole_side}
      step_depth:
        key: depth
        title:
          fr: "Retrait, des deux côtés en tout s'il est symétrique"
          en: "Setback, both sides added if symmetrical"
        unit: m
      size_below:
        title: {fr: Dimension du niveau inférieur dans ce sens, en: Size of the level below in that direction}
        unit: m
    values:
      is_symmetrical: side == "symmetrical"
      side_depth: sum(other.step_depth for other in setbacks if other.side == side)
      base_size: max(length, width) if is_symmetrical else length if side in ("west", "east") else width
