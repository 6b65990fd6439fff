# The names of the tables' rows, and the inputs of the load calculators.

categories:
  material: {table: unit_weights}
  floor_type: {table: floor_weights}
  floor_finish: {table: floor_finishes}
  roofing: {table: roofings}
  room: {table: loads_by_room}
  building_use: {table: loads_by_building}
  area_mark:
    values:
      none: {fr: sans marque, en: unmarked}
      one_star: {fr: "*", en: "*"}
      two_stars: {fr: "**", en: "**"}
      garage: {fr: garage, en: car park}
  occupancy:
    values:
      housing: {fr: habitation ou hébergement, en: housing or lodging, aliases: [habitation]}
      offices: {fr: bureaux, en: offices}
      shops: {fr: commerce ou industrie, en: shops or industry, aliases: [commerce]}
      other: {fr: autre, en: other}

kinds:
  loaded_area:
    inputs:
      S: {title: {fr: Surface chargée, en: Loaded area}, unit: m2}
      mark: {title: {fr: Marque de la charge dans son tableau, en: Mark of the load in its table}, category: area_mark}

  storeys:
    inputs:
      Q0: {title: {fr: Charge d'exploitation de la toiture, en: Imposed load of the roof}, unit: kN/m2, sign: non_negative}
      floors: {title: {fr: "Étages, à partir du haut", en: "Floors, from the top"}, list: storey, min_items: 1, inherits: true}
      occupancy: &occupancy {title: {fr: Destination, en: Occupancy}, category: occupancy}

  storey:
    title: {fr: étage, en: floor}
    shorthand: Q
    inputs:
      Q: {title: {fr: Charge d'exploitation, en: Imposed load}, unit: kN/m2, sign: non_negative}
      occupancy: *occupancy

  partitions:
    inputs:
      weight: {title: {fr: Poids des cloisons par mètre, en: Weight of the partitions per metre run}, unit: kN/m}
      occupancy: *occupancy
      close_cross_walls:
        title: {fr: Refends porteurs rapprochés, en: Closely spaced load-bearing cross walls}
        boolean: true
        assume: false
        absent: {fr: Pas de refends porteurs rapprochés., en: No closely spaced load-bearing cross walls.}
