# The words in which a building over a sinkhole is described.

categories:
  sinkhole_use:
    values:
      house: {fr: maison individuelle, en: detached house, aliases: [maison, pavillon]}
      farm: {fr: bâtiment agricole, en: farm building, aliases: [agricole]}
      rarely_occupied: {fr: bâtiment peu fréquenté, en: rarely occupied building, aliases: [peu fréquenté]}
      residential: {fr: logements ou hôtel, en: flats or hotel, aliases: [logements, hôtel, flats]}
      offices: {fr: bureaux, en: offices}
      industrial: {fr: industriel, en: industrial}
      retail: {fr: commerce de détail, en: retail, aliases: [commerce]}
      education: {fr: enseignement, en: education, aliases: [école]}
      public: {fr: recevant du public, en: open to the public, aliases: [ERP]}
      hospital: {fr: hôpital, en: hospital}
      car_park: {fr: parking, en: car park}
      high_risk: {fr: "large public, stade ou produits dangereux", en: "large crowds, stadium or hazardous substances"}
  sinkhole_consequences:
    ordered: true
    values:
      class_1: {fr: classe 1, en: class 1}
      class_2a: {fr: classe 2a, en: class 2a}
      class_2b: {fr: classe 2b, en: class 2b}
      class_3: {fr: classe 3, en: class 3}
  sinkhole_works:
    values:
      new: {fr: construction neuve, en: new building, aliases: [neuf, neuve]}
      strengthening: {fr: renforcement de l'existant, en: strengthening of an existing building, aliases: [existant]}
      alteration: {fr: transformation ou surélévation, en: alteration or added storey, aliases: [surélévation]}
      exceptional: {fr: ouvrage exceptionnel, en: exceptional structure}
  sinkhole_structure:
    values:
      ordinary: {fr: courante, en: ordinary}
      unsymmetrical: {fr: nettement dissymétrique, en: markedly unsymmetrical}
      clustered_columns: {fr: poteaux groupés, en: clustered columns}
      other_materials: {fr: "composite, précontrainte ou mixte", en: "composite, prestressed or mixed"}
      strengthened: {fr: renforts particuliers, en: special strengthening}
      special_loads: {fr: combinaisons particulières, en: special load combinations}
      special_members: {fr: "massif de machine, réservoir ou poutre-cloison", en: "machine base, tank or deep beam"}
  sinkhole_walls:
    values:
      masonry: {fr: maçonnerie, en: masonry}
      concrete: {fr: béton banché, en: cast concrete, aliases: [béton]}
  sinkhole_storeys:
    values:
      heavy_1: {fr: "1 niveau, toiture lourde", en: "1 level, heavy roof"}
      heavy_2: {fr: "2 niveaux, toiture lourde", en: "2 levels, heavy roof"}
      heavy_3: {fr: "3 niveaux, toiture lourde", en: "3 levels, heavy roof"}
      light_1: {fr: "1 niveau, toiture légère", en: "1 level, light roof"}
      light_2: {fr: "2 niveaux, toiture légère", en: "2 levels, light roof"}
      light_3: {fr: "3 niveaux, toiture légère", en: "3 levels, light roof"}
  sinkhole_blocks:
    values:
      hollow_concrete: {fr: blocs creux de béton, en: hollow concrete blocks, aliases: [parpaings creux, agglos creux]}
      solid_concrete: {fr: blocs pleins de béton, en: solid concrete blocks, aliases: [parpaings pleins, agglos pleins]}
      perforated_concrete: {fr: blocs de béton à perforations verticales, en: concrete blocks with vertical holes}
      hollow_clay: {fr: briques creuses, en: hollow clay bricks}
      solid_clay: {fr: briques pleines, en: solid clay bricks}
      perforated_clay: {fr: briques à perforations verticales, en: clay blocks with vertical holes}
      aerated: {fr: béton cellulaire, en: aerated concrete}
      stone: {fr: pierre, en: stone}
  sinkhole_side:
    values:
      west: {fr: ouest, en: west}
      east: {fr: est, en: east}
      south: {fr: sud, en: south}
      north: {fr: nord, en: north}
      symmetrical: {fr: symétrique, en: symmetrical}
  sinkhole_bank_side:
    values:
      above: {fr: en amont, en: above, aliases: [amont]}
      below: {fr: en aval, en: below, aliases: [aval]}
  sinkhole_tie_direction:
    values:
      vertical: {fr: vertical, en: vertical}
      horizontal: {fr: horizontal, en: horizontal}
  sinkhole_zone:
    values:
      whole: {fr: toute la longueur, en: whole length}
      end: {fr: zone extrême, en: end zone, aliases: [extrémité]}
      central: {fr: zone centrale, en: central zone, aliases: [centrale]}
  sinkhole_load_zone:
    values:
      over: {fr: sur le fontis, en: over the sinkhole}
      elsewhere: {fr: hors du fontis, en: off the sinkhole}
  sinkhole_basement:
    values:
      concrete: {fr: béton armé, en: reinforced concrete}
      masonry: {fr: maçonnerie, en: masonry}
      plain_concrete: {fr: béton non armé, en: plain concrete}
  sinkhole_footing_case:
    values:
      concrete_central: {fr: "T renversé, centre d'un mur long", en: "inverted T, middle of a long wall"}
      concrete_end: {fr: "T renversé, extrémité d'un mur long", en: "inverted T, end of a long wall"}
      concrete_short: {fr: "T renversé, mur court", en: "inverted T, short wall"}
      masonry_central: {fr: "semelle seule, centre d'un mur long", en: "footing alone, middle of a long wall"}
      masonry_end: {fr: "semelle seule, extrémité d'un mur long", en: "footing alone, end of a long wall"}
      masonry_short: {fr: "semelle seule, mur court", en: "footing alone, short wall"}
  sinkhole_pile_section:
    values:
      solid: {fr: section pleine ou tube fermé, en: solid or closed tube, aliases: [plein, pleine]}
      open: {fr: tube ouvert ou palpieu, en: open tube or box pile}
      h_pile: {fr: pieu H, en: H pile}
      sheet: {fr: palplanche, en: sheet pile}
  sinkhole_pile_soil:
    values:
      clay: {fr: argile, en: clay, aliases: [argiles]}
      sand: {fr: sable, en: sand, aliases: [sables, graves]}
