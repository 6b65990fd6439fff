# A wall or a raft of a basement that lies below the water.

categories:
  tanking_system:
    values:
      coated: {fr: revêtement d'imperméabilisation, en: rigid inner coat, aliases: [imperméabilisation]}
      relatively_watertight:
        fr: structure relativement étanche
        en: relatively watertight
        aliases: [relativement étanche]
      lined: {fr: revêtement d'étanchéité, en: flexible outer lining, aliases: [étanchéité]}
  tanking_part:
    values:
      raft: {fr: radier, en: raft}
      wall: {fr: voile, en: wall, aliases: [mur, paroi]}
      diaphragm_wall: {fr: paroi moulée, en: diaphragm wall}
  tanking_water:
    values:
      water_table: {fr: nappe, en: water table, aliases: [nappe phréatique]}
      seepage: {fr: infiltration ou ruissellement, en: seepage or run-off, aliases: [infiltration, ruissellement]}

kinds:
  tanking_outline:
    inputs:
      system:
        title: {fr: Type de cuvelage, en: Kind of tanking}
        category: tanking_system
        example: coated
        essential: true
      part:
        title: {fr: Partie de l'ouvrage, en: Part of the structure}
        category: tanking_part
        aliases: [partie]
        example: raft
        essential: true
      water:
        title: {fr: Origine de l'eau, en: Source of the water}
        category: tanking_water
        aliases: [eau]
        example: water_table
        essential: true
      underside:
        title:
          fr: Cote de la sous-face du radier ou du pied du mur
          en: Level of the underside of the raft or the foot of the wall
        unit: m
        sign: any
        aliases: [sous-face]
        example: 30 m
        essential: true
      EB:
        title: {fr: Cote des plus basses eaux, en: Lowest level of the water}
        unit: m
        sign: any
        example: 30.50 m
        essential: true
      EH:
        title: {fr: Cote de la crue décennale, en: Level of the ten-year flood}
        unit: m
        sign: any
        example: 31.50 m
        essential: true
      highest_water:
        title:
          fr: Cote des plus hautes eaux connues ou prévisibles, sans marge
          en: Highest known or foreseeable level, with no margin
        unit: m
        sign: any
        aliases: [PHE]
        example: 32 m
        essential: true
      analysed_level:
        title: {fr: Cote de l'eau pour les efforts donnés, en: Water level of the given forces}
        unit: m
        sign: any
        aliases: [niveau de calcul]
        example: 32.50 m
        essential: true
      shrinkage_precautions:
        title:
          fr: Coulé avec clavetages, en alternance ou avec d'autres précautions contre le retrait
          en: Cast with closure strips, in alternate bays or with other care against shrinkage
        boolean: true
        assume: false
        absent: {fr: Aucune précaution ne limite le retrait gêné., en: Nothing limits restrained shrinkage.}

  tanking_bearing:
    inputs:
      G:
        title: {fr: Charge permanente descendante du point porteur, en: Permanent downward load at the bearing point}
        unit: kN
        absent: {fr: Le soulèvement se vérifie avec le radier., en: Flotation is checked with the raft.}
        usual: [20 kN, 100000 kN]
        example: 900 kN
        essential: true
      tributary_area:
        title: {fr: Aire de radier revenant au point porteur, en: Area of raft that falls to the bearing point}
        unit: m2
        aliases: [surface d'influence]
        usual: [1 m2, 5000 m2]
        example: 30 m2
        essential: true

  tanking_point:
    title: {fr: point porteur, en: bearing point}
    includes: [tanking_bearing]

  tanking:
    title: {fr: Cuvelage, en: Tanked basement}
    aliases: [cuvelage]
    includes: [tanking_outline, liquid_barrier, tanking_bearing, tanking_forces]
    inputs:
      h:
        title: {fr: Épaisseur, en: Thickness}
        unit: cm
        aliases: [h0, ép, ep]
        usual: [15 cm, 300 cm]
        example: 35 cm
        essential: true
      cracking:
        title:
          fr: Fissuration (elle ne fixe les contraintes que sous un revêtement d'étanchéité)
          en: Cracking class (it sets the stresses only behind a flexible lining)
        category: cracking
        aliases: [fissuration]
        example: detrimental
        essential: true
      environment_inner:
        title: {fr: Environnement de la face intérieure, en: Environment of the inner face}
        category: environment
        absent:
          fr: La face intérieure a l'environnement de la face extérieure.
          en: The inner face has the environment of the outer one.
      bearing_points:
        title: {fr: "Points porteurs, s'il y en a plusieurs", en: "Bearing points, if there are several"}
        list: tanking_point
        min_items: 1
        inherits: true
        one_by_default: true
      cases:
        title: {fr: "Sections, s'il y en a plusieurs", en: "Sections, if there are several"}
        list: tanking_case
        min_items: 1
        inherits: true
        one_by_default: true
    values:
      is_raft: part == "raft"
      is_coated: system == "coated"
      follows_bael: system == "lined"
      has_bael_minimum: follows_bael
      has_bael_bars: true
    places:
      inner_face:
        is: tanking_face
        values:
          c_min: covers(environment_inner).cover if given(environment_inner) else parent.c_min
        places: {x: {is: tanking_bed}, "y": {is: tanking_bed}}
      outer_face: {is: tanking_face, places: {x: {is: tanking_bed}, "y": {is: tanking_bed}}}
      steel_x: {is: tanking_direction}
      steel_y: {is: tanking_direction}

  tanking_face:
    values:
      has_bael_spacing: follows_bael or not is_detailed

  tanking_bed:
    values:
      is_stretched: >-
        any((case.inside.is_stretched if is_inner else case.outside.is_stretched)
        for case in cases if (case.is_x if is_x else not case.is_x))

  tanking_direction:
    values:
      is_loaded: any(case.is_x if is_x else not case.is_x for case in cases)

symbols:
  EB: EB
  EH: EH
  EE: EE
  tension_G: N_G
  tension_Q: N_Q
  tension_w: N_w
  tension_EB: N_EB
  tension_EH: N_EH
  tributary_area: S
  M_water: M_w
  N_water: N_w
  moment.: M
  axial.: "N"
  at_EB.: EB
  at_EH.: EH
  at_EE.: EE
  thrust.: {fr: compression, en: compression}
