# The buildings that the guide's ready-made provisions are for.

- id: sinkhole.scope.diameter
  clause: "1.2 et 4.7"
  source: "cstb, 1.2, 4.7"
  title: {fr: Diamètre du fontis couvert par le guide, en: Sinkhole diameter that the guide covers}
  subject: sinkhole_field
  for: house_facts
  scope: D <= 5[m]
  otherwise:
    fr: Faire étudier l'ouvrage par un bureau d'études spécialisé.
    en: Have a specialist design office study the building.
  examples:
    - {given: {sinkhole_diameter: 5 m}, expect: pass}
    - {given: {sinkhole_diameter: 5.1 m}, expect: out_of_scope}

- id: sinkhole.scope.new_building
  clause: "1.2 et 4.7"
  source: "cstb, 1.2, 4.7"
  title: {fr: Bâtiment courant neuf, en: A new ordinary building}
  subject: sinkhole_field
  for: house_facts
  scope: works == "new"
  otherwise: &study {fr: Une étude particulière est nécessaire., en: A specific study is needed.}
  examples:
    - {given: {works: new}, expect: pass}
    - {given: {works: alteration}, expect: out_of_scope}

- id: sinkhole.scope.consequence_class.table
  clause: "2.1, tableau 2.1"
  source: "cstb, 2.1"
  title: {fr: Classes de conséquences de la NF EN 1991-1-7, en: Consequence classes of NF EN 1991-1-7}
  table:
    name: sinkhole_classes
    file: consequence_classes.csv
    axes: {use: key, levels: up, S: up}
    categories: {use: sinkhole_use, consequences: sinkhole_consequences}

# Where the printed ranges overlap, the lower class is taken.
- id: sinkhole.scope.consequence_class
  clause: "2.1, tableau 2.1"
  source: "cstb, 2.1"
  title: {fr: Classe de conséquences, en: Consequence class}
  for: house_facts
  defines: {name: consequences, category: sinkhole_consequences}
  let:
    too_near: use == "rarely_occupied" and clear_distance < 1.5 * overall_height
    large_shop: use == "retail" and levels <= 3 and S >= 1000[m2]
  value: >-
    "class_3" if too_near or (large_shop and levels < 3) else "class_2b" if large_shop
    else sinkhole_classes(use, levels, S).consequences
  examples:
    - {given: {use: house, levels: 4, floor_area: 80 m2}, expect: class_1}
    - {given: {use: house, levels: 5, floor_area: 80 m2}, expect: class_2a}
    - {given: {use: offices, levels: 5, floor_area: 300 m2}, expect: class_2b}
    - {given: {use: retail, levels: 3, floor_area: 999 m2}, expect: class_2a}
    - {given: {use: retail, levels: 3, floor_area: 1000 m2}, expect: class_2b}
    - {given: {use: retail, levels: 2, floor_area: 1000 m2}, expect: class_3}
    - {given: {use: public, levels: 2, floor_area: 2000 m2}, expect: class_2a}
    - {given: {use: public, levels: 2, floor_area: 2100 m2}, expect: class_2b}
    - {given: {use: offices, levels: 16, floor_area: 300 m2}, expect: class_3}
    - {given: &shed {use: rarely_occupied, levels: 1, floor_area: 50 m2, overall_height: 4 m, clear_distance: 6 m},
       expect: class_1}
    - {given: {<<: *shed, clear_distance: 5.9 m}, expect: class_3}

- id: sinkhole.scope.simple_structure
  clause: "2.1 et 2.2"
  source: "cstb, 2.1, 2.2"
  title: {fr: "Structure simple : classe 1, régulière, courante", en: "Simple structure: class 1, regular, ordinary"}
  subject: sinkhole_field
  for: house_facts
  defines: {name: is_simple, boolean: true}
  scope: consequences == "class_1" and structure == "ordinary" and is_regular
  otherwise: *study
  examples:
    - {given: {consequences: class_1, is_regular: true}, expect: pass}
    - {given: {consequences: class_2a, is_regular: true}, expect: out_of_scope}
    - {given: {consequences: class_1, is_regular: false}, expect: out_of_scope}
    - {given: {consequences: class_1, is_regular: true, structure: clustered_columns}, expect: out_of_scope}

- id: sinkhole.scope.levels
  clause: "4.3.3, annexes 3 et 4"
  source: "cstb, 4.3.3, annexes 3 et 4"
  basis: reconstructed
  title: {fr: Nombre de niveaux couvert par les tableaux, en: Number of levels that the tables cover}
  subject: sinkhole_field
  for: house_facts
  scope: levels <= 3
  otherwise: *study
  examples:
    - {given: {levels: 3}, expect: pass}
    - {given: {levels: 4}, expect: out_of_scope}

# The guide lists these as the hypotheses of its tables. They are read here as bounds.
- id: sinkhole.scope.table_assumptions
  clause: annexe 1
  source: "cstb, annexe 1"
  unconfirmed: true
  title: {fr: Charges et hauteur d'étage admises par les tableaux, en: Loads and storey height that the tables assume}
  subject: sinkhole_field
  for: house_facts
  scope: floor_load <= 8.75[kN/m2] and imposed_load <= 1.5[kN/m2] and roof_load <= 6[kN/m2] and storey_height <= 3[m]
  otherwise: *study
  examples:
    - given: &heaviest {floor_load: 8.75 kN/m2, imposed_load: 1.5 kN/m2, roof_load: 6 kN/m2, storey_height: 3 m}
      expect: pass
    - {given: {<<: *heaviest, floor_load: 8.8 kN/m2}, expect: out_of_scope}
    - {given: {<<: *heaviest, imposed_load: 1.6 kN/m2}, expect: out_of_scope}
    - {given: {<<: *heaviest, roof_load: 6.1 kN/m2}, expect: out_of_scope}
    - {given: {<<: *heaviest, storey_height: 3.05 m}, expect: out_of_scope}

- id: sinkhole.scope.table_assumptions.walls
  clause: annexe 1.2
  source: "cstb, annexe 1.2"
  unconfirmed: true
  title: {fr: Résistance des murs admise par les tableaux, en: Strength of the walls that the tables assume}
  subject: sinkhole_field
  for: house_facts
  applies: not rigid_raft
  scope: fk >= 1.84[MPa] if is_masonry else fc28 >= 25[MPa]
  otherwise: *study
  examples:
    - {given: {walls: masonry, fk: 1.84 MPa}, expect: pass}
    - {given: {walls: masonry, fk: 1.8 MPa}, expect: out_of_scope}
    - {given: {walls: concrete, fc28: 25 MPa}, expect: pass}
    - {given: {walls: concrete, fc28: 24 MPa}, expect: out_of_scope}

- id: sinkhole.scope.table_assumptions.storeys
  clause: annexe 1.1
  source: "cstb, annexe 1.1"
  title: {fr: Niveaux et toiture pour la lecture des tableaux, en: Levels and roof by which the tables are read}
  for: house_facts
  within: [sinkhole.scope.levels, sinkhole.scope.table_assumptions]
  defines: {name: storeys, category: sinkhole_storeys}
  value: >-
    ("light_1" if levels == 1 else "light_2" if levels == 2 else "light_3") if roof_load <= 2.3[kN/m2]
    else ("heavy_1" if levels == 1 else "heavy_2" if levels == 2 else "heavy_3")
  examples:
    - {given: {<<: *heaviest, levels: 1, roof_load: 2.3 kN/m2}, expect: light_1}
    - {given: {<<: *heaviest, levels: 2, roof_load: 2.3 kN/m2}, expect: light_2}
    - {given: {<<: *heaviest, levels: 3, roof_load: 2.3 kN/m2}, expect: light_3}
    - {given: {<<: *heaviest, levels: 1, roof_load: 2.4 kN/m2}, expect: heavy_1}
    - {given: {<<: *heaviest, levels: 2}, expect: heavy_2}
    - {given: {<<: *heaviest, levels: 3}, expect: heavy_3}

# Too small a floor, or a wall counted twice, would inflate the wall ratio. A convex outline holds the walls, and
# fills at least half of the rectangle round it.
- id: sinkhole.scope.simple_structure.consistent
  clause: "2.2"
  source: "cstb, 2.2"
  basis: reconstructed
  title: {fr: Surfaces et murs compatibles avec les dimensions, en: Areas and walls that agree with the sizes}
  subject: sinkhole_field
  for: house_facts
  let:
    walls_fit: >-
      all(wall.aligned_length <= length and wall.axis_position <= width for wall in along_x.lines)
      and all(wall.aligned_length <= width and wall.axis_position <= length for wall in along_y.lines)
    setbacks_fit: all(step.size_below <= step.base_size for step in setbacks)
    plan_area: {value: "max(along_x.enclosed_area, along_y.enclosed_area, length * width / 2)", unit: m2}
  scope: S <= length * width and S + recessed_area >= plan_area and S_min <= S and walls_fit and setbacks_fit
  otherwise:
    fr: Corriger les dimensions, les surfaces (murs compris), les retraits ou la liste des murs.
    en: Correct the sizes, the areas (walls included), the setbacks or the list of walls.
  examples:
    - given: &plan
        length: 10 m
        width: 8 m
        floor_area: 80 m2
        wall_thickness: 20 cm
        walls_x: 10 m at 0.1 m + 10 m at 4 m + 10 m at 7.9 m
        walls_y: 8 m at 0.1 m + 8 m at 5 m + 8 m at 9.9 m
        recesses: none
        setbacks: none
      expect: pass
    - {given: {<<: *plan, floor_area: 78.4 m2}, expect: {status: pass, plan_area: 78.40 m2}}
    - {given: {<<: *plan, floor_area: 78 m2}, expect: out_of_scope}
    - {given: {<<: *plan, floor_area: 72 m2, recesses: [7 m2]}, expect: pass}
    - given: &piers {<<: *plan, walls_x: 2 m at 0 m + 2 m at 8 m, walls_y: 2 m at 0 m, floor_area: 40 m2}
      expect: pass
    - {given: {<<: *piers, floor_area: 39 m2}, expect: out_of_scope}
    # Trapezoids of (10 + 9) / 2 x 3, (9 + 8) / 2 x 2 and (8 + 6) / 2 x 3.
    - given: {<<: *piers, walls_x: 10 m at 0 m + 9 m at 3 m + 8 m at 5 m + 6 m at 8 m, floor_area: 70 m2}
      expect: {status: pass, plan_area: 66.50 m2}
    - {given: {<<: *plan, setbacks: [{side: symmetrical, depth: 1 m, size_below: 10 m}], S_min: 72 m2}, expect: pass}
    - {given: {<<: *plan, floor_area: 81 m2}, expect: out_of_scope}
    - {given: {<<: *plan, smallest_floor_area: 81 m2}, expect: out_of_scope}
    - {given: {<<: *plan, walls_x: 6 m at 4 m + 6 m at 4.1 m}, expect: out_of_scope}
    - {given: {<<: *plan, walls_y: 8 m at 0.1 m + 8 m at 11 m}, expect: out_of_scope}
    - {given: {<<: *plan, setbacks: [{side: south, depth: 1 m, size_below: 10 m}]}, expect: out_of_scope}

- id: sinkhole.scope.simple_structure.building
  clause: "2.1 et 4.7"
  source: "cstb, 2.1, 4.7"
  title: {fr: Bâtiment dans le domaine du guide, en: Building within the field of the guide}
  for: house_facts
  within:
    - sinkhole.scope.diameter
    - sinkhole.scope.new_building
    - sinkhole.scope.simple_structure
    - sinkhole.scope.simple_structure.consistent
    - sinkhole.scope.levels
  defines: {name: in_guide, boolean: true}
  value: true
  examples:
    - given: &house {<<: *plan, sinkhole_diameter: 3 m, levels: 1, use: house, continuous_supports: true}
      expect: true
    - {given: {<<: *house, sinkhole_diameter: 6 m}, expect: out_of_scope}

- id: sinkhole.scope.simple_structure.member
  clause: "2.1 et 4.7"
  source: "cstb, 2.1, 4.7"
  title: {fr: Dispositions types du guide applicables, en: The guide's ready-made provisions apply}
  subject: sinkhole_field
  for: [house, sinkhole_member]
  scope: in_guide
  examples:
    - {given: *house, expect: pass}
    - {given: {<<: *house, levels: 4}, expect: out_of_scope}
    - {at: house_tie, given: {building: {<<: *house, sinkhole_diameter: 5.1 m}}, expect: out_of_scope}

- id: sinkhole.scope.simple_structure.element_type
  clause: "1.2 et 2.1"
  source: "cstb, 1.2, 2.1"
  title: {fr: Type d'élément traité par le guide fontis, en: A type of element that the sinkhole guide treats}
  subject: sinkhole_field
  for: grades
  scope: guide_treats_type
  otherwise: *study
  examples:
    - {at: house_tie, given: {}, expect: pass}
    - {at: retaining_wall, given: {}, expect: out_of_scope}
