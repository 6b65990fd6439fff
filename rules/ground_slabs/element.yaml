# A ground-bearing slab, or one zone of it. The same description serves both editions.

categories:
  ground_premises:
    values:
      house: {fr: maison individuelle, en: detached house, aliases: [maison, pavillon]}
      industrial: {fr: industriel, en: industrial, aliases: [usine, atelier, entrepôt, stockage, laboratoire, warehouse, factory]}
      canteen:
        fr: cantine, buanderie ou salle d'opération
        en: canteen, laundry or operating theatre
        aliases: [cantine, buanderie, salle d'opération, laundry]
      certified_sports: {fr: surface sportive homologuée, en: certified sports surface}
      commercial: {fr: commercial, en: commercial, aliases: [commerce, magasin, boutique, hall, réserve, shop]}
      sports_hall: {fr: salle de sport, en: sports hall, aliases: [gymnase]}
      other: {fr: autre local, en: other premises, aliases: [logements, bureaux, école, santé, parking, agricole, offices, flats]}
  ground_class:
    values:
      part_1: {fr: partie 1, en: part 1}
      part_2: {fr: partie 2, en: part 2}
      part_3: {fr: partie 3, en: part 3}
      dwelling: {fr: habitation, en: dwelling}
      industrial_light: {fr: industriel léger, en: light industrial}
      industrial_ordinary: {fr: industriel courant, en: ordinary industrial}
      industrial_heavy: {fr: industriel lourd, en: heavy industrial}
  ground_special_case:
    values:
      ordinary: {fr: courant, en: ordinary}
      precast: {fr: préfabriqué, en: precast}
      prestressed: {fr: précontraint, en: prestressed}
      pavement: {fr: routier ou aéroportuaire, en: road or airfield}
      ice_rink: {fr: patinoire, en: ice rink}
      machinery: {fr: "vibrations, chocs ou tolérances de service sévères", en: "vibration, shock or tight service tolerances"}
      flexible: {fr: souple, en: flexible}
  ground_thermal_use:
    values:
      ordinary: {fr: courant, en: ordinary}
      heated: {fr: dallage chauffant ou fonderie, en: heated slab or foundry, aliases: [chauffant, fonderie]}
      cold_room: {fr: chambre froide, en: cold room}
  ground_covering:
    values:
      bare: {fr: aucun, en: none, aliases: [nu, sans]}
      paint: {fr: peinture, en: paint}
      unbonded: {fr: non adhérent, en: unbonded, aliases: [désolidarisé]}
      bonded: {fr: scellé adhérent, en: bedded and bonded, aliases: [adhérent]}
      glued: {fr: collé, en: glued}

kinds:
  ground_outline:
    inputs:
      premises:
        title: {fr: Destination des locaux, en: Use of the premises}
        category: ground_premises
        essential: true
      length:
        title: {fr: Longueur du rectangle enveloppe, en: Length of the enclosing rectangle}
        unit: m
        example: 48 m
        essential: true
      width:
        title: {fr: Largeur du rectangle enveloppe, en: Width of the enclosing rectangle}
        unit: m
        example: 24 m
        essential: true
      area:
        title: {fr: Superficie du dallage, en: Area of the slab}
        unit: m2
        absent: {fr: Le dallage remplit son rectangle enveloppe., en: The slab fills its enclosing rectangle.}
      h:
        title: {fr: Épaisseur nominale, en: Nominal thickness}
        unit: cm
        example: 18 cm
        essential: true
      reinforced:
        title: {fr: Dallage armé (les aciers sont comptés dans le calcul), en: Reinforced slab (the design counts the steel)}
        boolean: true
        essential: true
      environment:
        title: {fr: Environnement, en: Environment}
        category: environment
        essential: true
      cracking:
        title: {fr: Fissuration, en: Cracking}
        category: cracking
        essential: true
      covering: {title: {fr: Revêtement de sol, en: Floor covering}, category: ground_covering}
      special_case:
        title: {fr: Dallage particulier, en: Special kind of slab}
        category: ground_special_case
        assume: ordinary
        absent:
          fr: Dallage de bâtiment rigide, coulé en place, sans précontrainte, vibrations, chocs ni tolérances de service sévères.
          en: A rigid floor of a building, cast in place, with no prestress, vibration, shock or tight service tolerances.
      watertight:
        title: {fr: Le dallage doit être étanche, en: The slab must be watertight}
        boolean: true
        assume: false
        absent: {fr: Le dallage n'assure pas d'étanchéité., en: The slab need not be watertight.}
      under_shelter:
        title: {fr: Dallage sous abri, en: Slab under shelter}
        boolean: true
        absent:
          fr: Le dallage n'est sous abri que si l'environnement est « intérieur » ou « condensations ».
          en: The slab is under shelter only if its environment is 'indoor' or 'condensation'.
      sunlit:
        title: {fr: Soleil direct sur un dallage couvert, en: Direct sun on a covered slab}
        boolean: true
        assume: false
        absent: {fr: Un dallage sous abri ne reçoit pas le soleil., en: A slab under shelter gets no direct sun.}
      thermal_use:
        title: {fr: Usage thermique, en: Thermal use}
        category: ground_thermal_use
        assume: ordinary
        absent: {fr: "Ni dallage chauffant, ni fonderie, ni chambre froide.", en: "Not a heated slab, a foundry or a cold room."}
      screed:
        title: {fr: Épaisseur de la chape, en: Thickness of the screed}
        unit: cm
        sign: non_negative
        assume: 0 cm
        absent: {fr: Pas de chape., en: No screed.}
      brittle_finishes:
        title: {fr: Cloisons ou ouvrages fragiles, en: Partitions or fragile works}
        boolean: true
        assume: true
        absent: {fr: Le dallage porte des cloisons ou des ouvrages fragiles., en: The slab carries partitions or fragile works.}
    values:
      long_side: {value: "max(length, width)", unit: m, title: {fr: Grand côté du dallage, en: Long side of the slab}}
      short_side: {value: "min(length, width)", unit: m, title: {fr: Petit côté du dallage, en: Short side of the slab}}
      S: {value: area if given(area) else length * width, unit: m2, title: {fr: Superficie, en: Area}}
      sheltered: under_shelter if given(under_shelter) else environment in ("indoor", "condensation")
      shaded: sheltered and not sunlit
      cold_room: thermal_use == "cold_room"

  ground_slab:
    title: {fr: Dallage, en: Ground slab}
    includes: [ground_outline, grades, ground_steel, ground_support, ground_loading, ground_joints, ground_works]
