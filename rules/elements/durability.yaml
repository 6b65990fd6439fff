# Exposure classes, and what else bears on cover, cracking and fire.

categories:
  exposure_class:
    values:
      X0: {fr: X0, en: X0, aliases: [XO]}
      XC1: {fr: XC1, en: XC1}
      XC2: {fr: XC2, en: XC2}
      XC3: {fr: XC3, en: XC3}
      XC4: {fr: XC4, en: XC4}
      XD1: {fr: XD1, en: XD1}
      XD2: {fr: XD2, en: XD2}
      XD3: {fr: XD3, en: XD3}
      XS1: {fr: XS1, en: XS1}
      XS2: {fr: XS2, en: XS2}
      XS3: {fr: XS3, en: XS3}
      XF1: {fr: XF1, en: XF1}
      XF2: {fr: XF2, en: XF2}
      XF3: {fr: XF3, en: XF3}
      XF4: {fr: XF4, en: XF4}
      XA1: {fr: XA1, en: XA1}
      XA2: {fr: XA2, en: XA2}
      XA3: {fr: XA3, en: XA3}
  abrasion:
    values:
      XM1: {fr: XM1, en: XM1}
      XM2: {fr: XM2, en: XM2}
      XM3: {fr: XM3, en: XM3}
  cover_control:
    values:
      ordinary: {fr: courant, en: ordinary}
      measured: {fr: enrobages mesurés, en: cover is measured}
      precise: {fr: mesure précise et rebut, en: precise measurement and rejection}
  casting_surface:
    values:
      formwork: {fr: coffrage, en: formwork}
      blinding: {fr: sol préparé ou béton de propreté, en: prepared ground or blinding}
      soil: {fr: sol, en: soil}
  use_category:
    values:
      A: {fr: habitation, en: residential}
      B: {fr: bureaux, en: offices}
      C: {fr: lieux de réunion, en: assembly}
      D: {fr: commerces, en: shops}
      other: {fr: autre, en: other}

kinds:
  durability:
    inputs:
      exposure_class:
        title: {fr: Classes d'exposition, en: Exposure classes}
        list: exposure
        separator: +
        min_items: 1
        example: XC4 + XF1
        essential: true
      design_life:
        title: {fr: Durée d'utilisation de projet, en: Design working life}
        unit: year
        assume: 50 year
        absent: {fr: Durée d'utilisation de 50 ans., en: A working life of 50 years.}
      quality_control:
        title: {fr: Maîtrise particulière de la qualité du béton, en: Special quality control of the concrete}
        boolean: true
        assume: false
        absent:
          fr: Aucune mesure particulière ne réduit ni n'augmente l'enrobage.
          en: No special measure reduces or increases the cover.
      compact_cover:
        title: {fr: Enrobage compact, en: Compact cover}
        boolean: true
        assume: false
        absent:
          fr: Aucune mesure particulière ne réduit ni n'augmente l'enrobage.
          en: No special measure reduces or increases the cover.
      cover_control:
        title: {fr: Contrôle des enrobages, en: Control of the cover}
        category: cover_control
        assume: ordinary
        absent:
          fr: Aucune mesure particulière ne réduit ni n'augmente l'enrobage.
          en: No special measure reduces or increases the cover.
      uneven_finish:
        title: {fr: Parement irrégulier, en: Uneven finish}
        boolean: true
        assume: false
        absent:
          fr: Aucune mesure particulière ne réduit ni n'augmente l'enrobage.
          en: No special measure reduces or increases the cover.
      abrasion:
        title:
          fr: Classe d'abrasion couverte par une épaisseur sacrificielle
          en: Abrasion class met by a sacrificial layer
        category: abrasion
        absent:
          fr: Aucune mesure particulière ne réduit ni n'augmente l'enrobage.
          en: No special measure reduces or increases the cover.
      cast_against:
        title: {fr: Surface contre laquelle le béton est coulé, en: What the concrete is cast against}
        category: casting_surface
        assume: formwork
        absent: {fr: Le béton est coulé dans un coffrage., en: The concrete is cast in formwork.}
      measured_cover:
        title: {fr: Enrobage mesuré sur l'ouvrage, en: Cover measured on the built member}
        unit: cm
        sign: non_negative
        absent: {fr: L'enrobage n'a pas été mesuré sur l'ouvrage., en: The cover was not measured on the built member.}
      crack_width_limit:
        title: {fr: Ouverture de fissure maximale du marché, en: Largest crack width in the contract}
        unit: mm
        absent:
          fr: Le marché ne demande pas de calcul d'ouverture des fissures.
          en: The contract asks for no calculation of crack widths.
      restraint_cracking:
        title: {fr: La fissuration vient surtout de déformations gênées, en: Cracking comes mainly from restraint}
        boolean: true
        assume: false
        absent: {fr: La fissuration vient surtout des charges., en: Cracking comes mainly from loads.}
      use_category:
        title: {fr: Catégorie d'usage du bâtiment, en: Use category of the building}
        category: use_category
        assume: other
        absent:
          fr: La catégorie d'usage ne dispense d'aucun calcul de fissuration.
          en: The use category waives no crack calculation.
      fire_rating:
        title: {fr: Durée de stabilité au feu exigée, en: Fire resistance required}
        unit: h
        absent: {fr: Aucune durée de stabilité au feu n'est exigée., en: No fire resistance is required.}

  exposure:
    title: {fr: classe d'exposition, en: exposure class}
    shorthand: name
    inputs:
      name:
        title: {fr: Classe d'exposition, en: Exposure class}
        category: exposure_class
