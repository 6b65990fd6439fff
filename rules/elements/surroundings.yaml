# What an element is exposed to, and how its steel is protected.

categories:
  environment:
    values:
      indoor: {fr: intérieur, en: indoor, aliases: [couvert et clos]}
      condensation: {fr: condensations, en: condensation}
      weather: {fr: intempéries, en: weather, aliases: [extérieur]}
      liquid: {fr: contact d'un liquide, en: contact with a liquid, aliases: [liquide]}
      aggressive: {fr: milieu agressif, en: aggressive surroundings, aliases: [agressif]}
      marine:
        fr: mer, embruns ou atmosphère très agressive
        en: sea, spray or very aggressive air
        aliases: [marin, mer, embruns]
  cracking:
    ordered: true
    values:
      not_detrimental: {fr: peu préjudiciable, en: not detrimental, aliases: [FPP, FPN, peu nuisible]}
      detrimental: {fr: préjudiciable, en: detrimental, aliases: [FP]}
      very_detrimental: {fr: très préjudiciable, en: very detrimental, aliases: [FTP]}

kinds:
  surroundings:
    includes: [durability]
    inputs:
      environment:
        title: {fr: Environnement, en: Environment}
        category: environment
        essential: true
        aliases: [milieu, ambiance]
      cracking:
        title: {fr: Fissuration, en: Cracking}
        category: cracking
        essential: true
        aliases: [classe de fissuration]
      cover:
        title: {fr: "Enrobage, au nu de l'armature", en: Clear cover}
        unit: cm
        sign: non_negative
        example: 2 cm
        essential: true
        aliases: [enrobage]
        usual: [1 cm, 8 cm]
      watertight:
        title: {fr: L'élément doit être étanche, en: The element must be watertight}
        boolean: true
        assume: false
        absent: {fr: L'élément n'assure pas d'étanchéité., en: The element need not be watertight.}

  # An element that may stand in the weather on several faces: a balcony, a loggia, a parapet.
  outdoor_part:
    inputs:
      exposed:
        title: {fr: Exposé aux intempéries sur plusieurs faces, en: Exposed to the weather on several faces}
        boolean: true
        assume: false
        absent:
          fr: L'élément n'est pas exposé aux intempéries sur plus d'une face.
          en: No more than one face is exposed to the weather.
      exposed_steel:
        title: {fr: Armatures longitudinales de l'élément exposé, en: Longitudinal steel of the exposed element}
        record: mat
        needs: [exposed]
        example: ST 25
      exposed_ratio:
        title:
          fr: Pourcentage minimal lu sur les figures 1.17 et 1.18 du guide ADETS (0,002 à 0,003 en général)
          en: Minimum ratio read from figures 1.17 and 1.18 of the ADETS handbook (usually 0.002 to 0.003)
        unit: "-"
        needs: [exposed]
        example: "0.0025"
