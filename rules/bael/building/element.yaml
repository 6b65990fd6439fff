# One block of a building, between expansion joints. Its title keeps a pass from reading as that of the building.

categories:
  joint_region:
    values:
      mediterranean: {fr: départements méditerranéens, en: Mediterranean, aliases: [méditerranée]}
      east:
        fr: "Est, Alpes et Massif central"
        en: "East, Alps and Massif Central"
        aliases: [est, alpes, massif central]
      paris_north: {fr: région parisienne et Nord, en: Paris region and North, aliases: [paris, nord]}
      west: {fr: Ouest, en: West}
      elsewhere: {fr: autre région ou pays, en: another region or country, aliases: [autre, other]}

kinds:
  building:
    title: {fr: Joints de dilatation d'un bâtiment, en: Expansion joints of a building}
    aliases: [bâtiment, bloc]
    inputs:
      length:
        title:
          fr: Plus grande dimension en plan entre joints de dilatation
          en: Greatest plan length between expansion joints
        unit: m
        aliases: [longueur]
        usual: [5 m, 150 m]
        example: 24 m
        essential: true
      region:
        title: {fr: Région, en: Region}
        category: joint_region
        example: paris_north
        essential: true
      ordinary_concrete:
        title:
          fr: Ossature courante en béton, sur appuis de flexibilité normale, sans maçonnerie porteuse
          en: Ordinary concrete structure on normally flexible supports, with no load-bearing masonry
        boolean: true
        example: "true"
        essential: true
      project_length:
        title:
          fr: Longueur admise par le projet, là où le règlement donne une fourchette
          en: Length that the project allows, where the code gives a range
        unit: m
        example: 35 m
        absent: {fr: Le bas de la fourchette est retenu., en: The low end of a range is taken.}
      effects_ignored:
        title:
          fr: La note de calcul néglige le retrait et la température
          en: The calculation note ignores shrinkage and temperature
        boolean: true
        example: "true"
        absent:
          fr: Un bloc trop long a son calcul du retrait et de la température, à vérifier à part.
          en: A block that is too long has its calculation of shrinkage and temperature, to be checked separately.
