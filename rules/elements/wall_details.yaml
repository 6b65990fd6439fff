# Where a wall stands in its building, and the steel that it has whatever its loads.

categories:
  wall_role:
    values:
      inner: {fr: refend, en: inner wall, aliases: [intérieur, intermédiaire, cross wall]}
      shaft: {fr: mur de cage, en: shaft wall, aliases: [cage d'escalier, gaine, trémie]}
      at_joint: {fr: mur de joint, en: at a movement joint, aliases: [joint de dilatation]}
      facade: {fr: façade, en: facade}
      gable: {fr: pignon, en: gable}
      against_earth: {fr: contre terre, en: against earth, aliases: [enterré]}
  wall_rain_barrier:
    values:
      bare: {fr: sans coupure de capillarité, en: no capillary break, aliases: [type I]}
      insulation: {fr: isolant non hydrophile, en: non-hydrophilic insulation, aliases: [type IIa]}
      air_gap: {fr: lame d'air, en: air gap, aliases: [type IIb]}
      drained_air_gap: {fr: lame d'air drainée, en: drained air gap, aliases: [type III]}
      cladding: {fr: bardage étanche, en: watertight cladding, aliases: [type IV, bardage]}
  wall_site:
    values:
      a: {fr: centre d'une grande ville, en: centre of a large city}
      b: {fr: ville moyenne ou périphérie, en: town or outskirts}
      c: {fr: isolé en rase campagne, en: isolated in open country}
      d: {fr: littoral, en: coast}

kinds:
  wall_situation:
    inputs:
      wall_role:
        title: {fr: Rôle du voile dans le bâtiment, en: Role of the wall in the building}
        category: wall_role
        essential: true
        example: inner
        absent:
          fr: Le voile n'est pas contre terre. Pour le DTU 23.1, c'est un mur de rive, exposé selon son environnement.
          en: The wall is not against earth. For DTU 23.1 it is an edge wall, exposed as its environment says.
      top_storey:
        title: {fr: Étage sous terrasse, en: Storey under a flat roof}
        boolean: true
      rain_barrier:
        title: {fr: Barrière à la pluie d'une façade, en: Rain barrier of a facade}
        category: wall_rain_barrier
        assume: bare
        absent: {fr: La façade est du type I., en: The facade is of type I.}
      bonded_render:
        title: {fr: Enduit d'étanchéité adhérent, en: Bonded waterproof render}
        boolean: true
        assume: false
        absent: {fr: Le voile n'a pas d'enduit d'étanchéité adhérent., en: The wall has no bonded waterproof render.}
      added_protection:
        title:
          fr: Protection complémentaire efficace de l'acier et du béton
          en: Effective added protection of the steel and the concrete
        boolean: true
        assume: false
        absent: {fr: Rien d'autre que l'enrobage ne protège l'acier., en: Nothing but its cover protects the steel.}
      facade_site:
        title: {fr: Situation de la construction, en: Situation of the building}
        category: wall_site
      facade_height:
        title: {fr: Hauteur de la façade au-dessus du sol, en: Height of the facade above the ground}
        unit: m
      facade_sheltered:
        title: {fr: Façade abritée, en: Sheltered facade}
        boolean: true
        assume: false
        absent: {fr: La façade n'est pas abritée., en: The facade is not sheltered.}
      seafront:
        title: {fr: Façade en front de mer, en: Facade on the seafront}
        boolean: true
      balconies:
        title: {fr: Façade à balcons ou loggias, en: Facade with balconies or loggias}
        boolean: true
      fair_faced:
        title: {fr: Le béton de la façade reste apparent, en: The concrete of the facade stays exposed}
        boolean: true

  wall_trimming:
    inputs:
      skin:
        title:
          fr: Armature de peau de la face extérieure d'un voile non armé, fils porteurs verticaux
          en: Skin steel on the outer face of a plain wall, main wires vertical
        record: grid
        excludes: [mesh, vertical, horizontal]
        example: PAF V
      floor_tie:
        title: {fr: Chaînage horizontal du plancher haut (CH), en: Horizontal tie in the floor above (CH)}
        record: bars
        example: 2HA10
      floor_tie_mesh:
        title: {fr: Section des fils de treillis comptés dans ce chaînage, en: Area of mesh wires counted in that tie}
        unit: cm2
        sign: non_negative
        assume: 0 cm2
        absent: {fr: Aucun fil de treillis ne compte dans le chaînage., en: No mesh wire counts in the tie.}
      floor_tie_offset:
        title:
          fr: Distance au nu du voile de l'acier de chaînage le plus éloigné (0 s'il est dans le voile)
          en: Distance from the face of the wall to the furthest steel of the tie (0 if it is within the wall)
        unit: cm
        sign: non_negative
      floor_width:
        title:
          fr: Largeur de plancher portée, les deux côtés ajoutés
          en: Width of floor carried, both sides added
        unit: m
        sign: non_negative
      floor_thickness:
        title: {fr: Épaisseur du plancher, en: Thickness of the floor}
        unit: cm
      solid_floor:
        title: {fr: Le plancher est une dalle pleine, en: The floor is a solid slab}
        boolean: true
      roof_steel:
        title:
          fr: Renfort horizontal dans les 0,50 m sous la terrasse (RH)
          en: Horizontal bars within 0.50 m below the roof slab (RH)
        record: bars
        example: 3HA10
      wall_openings:
        title: {fr: "Baies (ou « aucune »)", en: "Openings (or 'none')"}
        list: wall_opening
      skin_lapped:
        title: {fr: Les nappes se recouvrent d'étage à étage, en: The mats lap from storey to storey}
        boolean: true
      starters:
        title:
          fr: Attentes du plancher bas côté extérieur (AT)
          en: Starters at the floor below on the outer side (AT)
        record: mat
        example: HA6 e=30cm
      starter_length:
        title: {fr: Longueur de ces attentes, en: Length of those starters}
        unit: m
      cross_tie_spacing:
        title: {fr: Plus grand espacement des épingles, en: Largest spacing of the cross ties}
        unit: cm
      cross_tie_phi:
        title: {fr: Diamètre des épingles, en: Diameter of the cross ties}
        unit: mm
      every_bar_tied:
        title: {fr: Chaque barre verticale est tenue par des épingles, en: Every vertical bar is held by cross ties}
        boolean: true

  wall_opening:
    title: {fr: baie, en: opening}
    inputs:
      opening_width: {key: width, title: {fr: Largeur de la baie, en: Width of the opening}, unit: m}
      opening_height: {key: height, title: {fr: Hauteur de la baie, en: Height of the opening}, unit: m}
      side_bars:
        title: {fr: Renfort vertical de chaque côté (RV), en: Vertical trimmers on each side (RV)}
        record: bars
        example: 3HA6
      side_bar_length:
        title:
          fr: "Longueur de baie qu'il borde, ancrage non compris"
          en: "Its run along the opening, without its anchorage"
        unit: m
      edge_bars:
        title:
          fr: Renfort horizontal de chaque bord, linteau compris (RH1)
          en: Horizontal trimmers on each edge, the lintel included (RH1)
        record: bars
        example: 2HA8
      downstand:
        title: {fr: Il reste une retombée au-dessus de la baie, en: There is a downstand over the opening}
        boolean: true
