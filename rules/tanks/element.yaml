# One part of a tank, a pool or a water tower.

categories:
  tank_structure:
    values:
      tank: {fr: réservoir, en: tank, aliases: [cuve, bassin, bâche, château d'eau, water tower, décanteur, digesteur]}
      pool: {fr: piscine, en: pool}
      canal: {fr: canal ou aqueduc, en: canal or aqueduct, aliases: [aqueduc, aqueduct]}
  tank_liquid:
    values:
      water: {fr: eau, en: water, aliases: [eau douce, eau potable]}
      sea_water: {fr: eau de mer, en: sea water}
      wine: {fr: vin, en: wine}
      slurry: {fr: lisier, en: slurry}
      chemical: {fr: hydrocarbure ou produit chimique, en: hydrocarbon or chemical, aliases: [hydrocarbure]}
  tank_part:
    values:
      wall: {fr: paroi, en: wall, aliases: [voile, mur]}
      raft: {fr: radier, en: floor on the ground}
      suspended_floor: {fr: fond porté, en: suspended floor}
      roof: {fr: couverture, en: roof, aliases: [coupole]}
      shaft: {fr: tour, en: shaft, aliases: [fût]}
  tank_class:
    values:
      A: {fr: A (béton seul), en: A (concrete alone)}
      B: {fr: B (béton et revêtement d'imperméabilisation), en: B (concrete and a rigid coat)}
      C_bonded: {fr: C (revêtement d'étanchéité adhérent), en: C (bonded lining), aliases: [C adhérent]}
      C_loose: {fr: C (revêtement d'étanchéité indépendant), en: C (loose lining), aliases: [C indépendant]}
      D: {fr: D (éléments préfabriqués), en: D (precast units)}
  tank_shape:
    values:
      circular: {fr: circulaire, en: circular, aliases: [cylindrique]}
      rectangular: {fr: rectangulaire, en: rectangular, aliases: [parallélépipédique]}
  tank_method:
    values:
      slices: {fr: tranches horizontales, en: horizontal slices, aliases: [anneaux, cadres, rings, frames]}
      cantilever: {fr: console, en: cantilever}
      given: {fr: efforts donnés, en: given forces}
  tank_base:
    values:
      fixed: {fr: encastré, en: fixed, aliases: [encastrée]}
      hinged: {fr: articulé, en: hinged, aliases: [articulée]}
      sliding: {fr: glissant, en: sliding, aliases: [glissante]}
  tank_ground_water:
    values:
      dry: {fr: hors nappe, en: dry, aliases: [aucune, none]}
      fresh: {fr: douce, en: fresh}
      aggressive: {fr: saumâtre ou agressive, en: brackish or aggressive, aliases: [saumâtre, agressive, brackish]}

kinds:
  tank_outline:
    inputs:
      structure:
        title: {fr: Ouvrage, en: Structure}
        category: tank_structure
        example: tank
        essential: true
      part:
        title: {fr: Partie de l'ouvrage, en: Part of the structure}
        category: tank_part
        aliases: [partie]
        example: wall
        essential: true
      liquid:
        title: {fr: Liquide contenu, en: Liquid held}
        category: tank_liquid
        aliases: [liquide]
        example: water
        essential: true
      watertightness:
        title: {fr: Classe d'étanchéité, en: Watertightness class}
        category: tank_class
        aliases: [classe]
        example: A
        essential: true
      shape:
        title: {fr: Forme en plan, en: Shape in plan}
        category: tank_shape
        aliases: [forme]
        example: circular
        essential: true
      radius:
        title: {fr: Rayon intérieur, en: Inner radius}
        unit: m
        excludes: [length, width]
        aliases: [rayon]
        usual: [1 m, 40 m]
        example: 5 m
        essential: true
      length:
        title:
          fr: Longueur de la paroi entre axes, ou du bassin pour un radier
          en: Length of the wall between centres, or of the pool for a floor
        unit: m
        aliases: [longueur]
        usual: [1 m, 100 m]
      width:
        title:
          fr: Longueur des parois en retour, ou largeur du bassin pour un radier
          en: Length of the return walls, or width of the pool for a floor
        unit: m
        aliases: [largeur]
        usual: [1 m, 100 m]
      liquid_depth:
        title: {fr: Hauteur de liquide, en: Depth of liquid}
        unit: m
        aliases: [hauteur d'eau]
        usual: [0.5 m, 20 m]
        example: 4 m
        essential: true
      base:
        title: {fr: Liaison de la paroi au fond, en: Joint between the wall and the floor}
        category: tank_base
        aliases: [pied]
        example: fixed
        essential: true
      M_thermal:
        title:
          fr: Moment de service dû à la température, compté sur chaque face et dans chaque sens
          en: Service moment from temperature, counted on each face and in each direction
        unit: kN.m/m
        sign: non_negative
        absent:
          fr: Les efforts donnés comprennent l'effet de la température.
          en: The given forces include the effect of temperature.
        usual: [0 kN.m/m, 300 kN.m/m]
        example: 5 kN.m/m
        essential: true
      buried:
        title: {fr: Paroi au contact des terres, en: Wall against the earth}
        boolean: true
        aliases: [enterré]
        example: "false"
        essential: true
      near_sea:
        title: {fr: À la mer ou à moins de 5 km, en: At sea or within 5 km of it}
        boolean: true
        example: "false"
        essential: true
      permanently_wet:
        title:
          fr: En contact permanent avec l'eau ou une atmosphère saturée
          en: Always in contact with water or saturated air
        boolean: true
        assume: false
        absent: {fr: La paroi peut sécher., en: The wall may dry out.}
        example: "true"
        essential: true

  tank:
    title: {fr: Réservoir, en: Tank}
    aliases: [réservoir, cuve, piscine, château d'eau]
    includes: [tank_outline, liquid_barrier, tank_analysis, tank_ground, tank_works, tank_shaft]
    inputs:
      cracking:
        title: {fr: Fissuration de la face non mouillée, en: Cracking class of the dry face}
        category: cracking
        aliases: [fissuration]
        example: detrimental
        essential: true
      alpha_tested:
        title: {fr: Coefficient α établi par essais du revêtement, en: Coefficient α from tests of the lining}
        unit: "-"
        absent: {fr: Aucun essai de revêtement ne relève α., en: No test of a lining raises α.}
    values:
      is_wall: part == "wall"
      is_raft: part == "raft"
      is_roof: part == "roof"
      is_shaft: part == "shaft"
      is_pool: structure == "pool"
      is_round: shape == "circular"
      holds_liquid: not is_roof and not is_shaft
      follows_bael: is_roof or is_shaft
      has_bael_minimum: true
      has_bael_bars: follows_bael
      is_lined: watertightness in ("C_bonded", "C_loose")
      in_ground: is_raft or (is_wall and buried)
      in_ground_water: in_ground and (ground_water != "dry" or (given(water_head) and not floodable))
      two_mats: steel_x.two_layers and steel_y.two_layers
    places:
      inner_face: {is: tank_face, places: {x: {is: tank_bed}, "y": {is: tank_bed}}}
      outer_face: {is: tank_face, places: {x: {is: tank_bed}, "y": {is: tank_bed}}}
      steel_x: {is: tank_direction}
      steel_y: {is: tank_direction}

  tank_face:
    values:
      is_wet: holds_liquid and (is_inner or environment in ("liquid", "marine") or in_ground_water)
      has_bael_spacing: follows_bael

  tank_bed:
    checked_when: holds_liquid

  tank_direction:
    checked_when: not is_roof
    values:
      computed: full_x if is_x else full_y
      is_loaded: computed.is_loaded or any(case.is_loaded and (case.is_x if is_x else not case.is_x) for case in cases)
