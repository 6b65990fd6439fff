# What a tank may need beside its section: the ground, the way that it is built, the shaft that carries it.

kinds:
  tank_ground:
    inputs:
      ground_water:
        title: {fr: Eau du terrain autour d'une partie enterrée, en: Ground water round a buried part}
        category: tank_ground_water
        aliases: [nappe phréatique]
      floodable:
        title: {fr: Terrain inondable, en: Ground that can flood}
        boolean: true
        assume: false
        absent: {fr: Le terrain n'est pas inondable., en: The ground does not flood.}
      dewatered:
        title: {fr: La nappe est rabattue avant toute vidange, en: The water table is lowered before any emptying}
        boolean: true
        assume: false
        absent: {fr: L'ouvrage peut être vidé sans rabattement., en: The tank may be emptied with no dewatering.}
      G_empty:
        title: {fr: Poids permanent de l'ouvrage vide, en: Permanent weight of the empty structure}
        unit: kN
      plan_area:
        title: {fr: Aire de la sous-face du radier, en: Area of the underside of the floor}
        unit: m2
      water_head:
        title:
          fr: Hauteur maximale de l'eau extérieure sur cette sous-face
          en: Highest outside water above that underside
        unit: m
        usual: [0.1 m, 20 m]
        excludes: [dewatered]
      counts_passive_pressure:
        title:
          fr: Le calcul compte sur la butée des terres contre le liquide
          en: The design counts on passive earth pressure against the liquid
        boolean: true
      monolithic_raft:
        title: {fr: Radier sans joint et solidaire des parois, en: Floor with no joint and continuous with the walls}
        boolean: true
        aliases: [monolithe]
      uncovered:
        title: {fr: Bassin sans couverture permanente, en: Pool with no permanent roof}
        boolean: true
        assume: true
        absent: {fr: Le bassin n'est pas couvert en permanence., en: The pool has no permanent roof.}
      joint_spacing:
        title:
          fr: Distance entre les joints d'un radier désolidarisé
          en: Distance between the joints of a separate floor
        unit: m
        usual: [2 m, 60 m]
      on_film:
        title: {fr: Radier sur film de polyéthylène et lit de sable, en: Floor on polyethylene film and a bed of sand}
        boolean: true
        assume: false
        absent: {fr: Le radier ne repose pas sur un film., en: The floor does not lie on a film.}
      finishes:
        title: {fr: Poids des formes et revêtements du radier, en: Weight of the screeds and finishes of the floor}
        unit: kN/m2
        sign: non_negative
        absent: {fr: Le radier ne porte ni forme ni chape., en: The floor carries no screed.}

  tank_works:
    inputs:
      lapped_share:
        title: {fr: Part des aciers en recouvrement dans une même section, en: Share of the steel lapped in one section}
        unit: "-"
        sign: non_negative
      wall_height: {title: {fr: Hauteur de la paroi, en: Height of the wall}, unit: m, usual: [0.5 m, 25 m]}
      has_haunch:
        key: haunch
        title: {fr: Goussets coulés avec le radier, en: Haunches cast with the floor}
        boolean: true
        aliases: [gousset]
      h_junction:
        title:
          fr: Plus petite épaisseur du radier et de la paroi à leur jonction
          en: Least thickness of the floor and the wall where they meet
        unit: cm
      top_tie:
        title: {fr: Aciers filants du chaînage de tête, en: Continuous bars of the tie at the top}
        record: bars
        aliases: [chaînage]
        example: 4HA12
      closure_spacing:
        title: {fr: Distance entre joints de clavetage, en: Distance between closure joints}
        unit: m
        usual: [2 m, 60 m]
        absent: {fr: La paroi n'a pas de joint de clavetage., en: The wall has no closure joint.}
      shrinkage_method:
        title: {fr: Une technique spéciale limite le retrait, en: A special method limits shrinkage}
        boolean: true
        assume: false
        absent: {fr: Aucune technique spéciale ne limite le retrait., en: No special method limits shrinkage.}
      cast_in_bays:
        title: {fr: Bétonnage par plots, en: Cast in bays}
        boolean: true
        assume: false
        absent: {fr: Le bétonnage se fait par bandes., en: The concrete is cast in strips.}
      strip_width: {title: {fr: Largeur des bandes de bétonnage, en: Width of the casting strips}, unit: m}
      closure_width:
        title: {fr: Largeur des raccords, en: Width of the closure gaps}
        unit: cm
        sign: non_negative
      closure_delay:
        title: {fr: Délai avant le coulage des raccords, en: Wait before the gaps are filled}
        unit: day
        sign: non_negative

  tank_shaft:
    inputs:
      N_full:
        title: {fr: "Charge de service sur la tour, cuve pleine", en: "Service load on the shaft, tank full"}
        unit: kN
      N_empty:
        title: {fr: "Charge permanente sur la tour, cuve vide", en: "Permanent load on the shaft, tank empty"}
        unit: kN
      M_wind:
        title: {fr: Moment du vent normal dans la tour, en: Moment of the normal wind in the shaft}
        unit: kN.m
      small_tower:
        title: {fr: Réservoir de faible capacité sur tour peu haute, en: Small tank on a low shaft}
        boolean: true
        assume: false
        absent: {fr: Le château d'eau est un ouvrage important., en: The water tower is a large one.}
      slip_formed:
        title: {fr: Coffrage glissant, en: Slip-formed}
        boolean: true
        assume: true
        absent: {fr: La tour est coulée en coffrage glissant., en: The shaft is slip-formed.}
