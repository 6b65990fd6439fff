# The concrete and the steel of an element.

categories:
  concrete_class: {table: concrete_classes}
  steel_grade: {table: steel_grades}
  situation:
    values:
      fundamental: {fr: fondamentale, en: fundamental, aliases: [durable, persistent]}
      accidental: {fr: accidentelle, en: accidental}
  aggregate_type:
    values:
      quartzite: {fr: quartzite, en: quartzite}
      limestone: {fr: calcaire, en: limestone}
      sandstone: {fr: grès, en: sandstone}
      basalt: {fr: basalte, en: basalt}
  cement_class:
    values:
      "32.5": {fr: "32,5", en: "32.5", aliases: ["32.5R", "32,5R"]}
      "42.5": {fr: "42,5", en: "42.5", aliases: ["42.5R", "42,5R"]}
  production:
    values:
      ordinary: {fr: courante, en: ordinary}
      controlled: {fr: auto-contrôle surveillé, en: supervised self-control}

kinds:
  # No code lays its rules on this kind: it serves packs that have their own material laws.
  grades:
    inputs:
      concrete:
        title: {fr: Classe du béton, en: Concrete class}
        category: concrete_class
        excludes: [fc28]
        example: C25/30
        essential: true
        aliases: [béton, classe de béton]
      fc28:
        title: {fr: Résistance du béton à 28 jours, en: Concrete strength at 28 days}
        unit: MPa
        aliases: [fck]
        usual: [12 MPa, 90 MPa]
      steel:
        title: {fr: Nuance de l'acier, en: Steel grade}
        category: steel_grade
        excludes: [fe]
        example: B500
        essential: true
        aliases: [acier, nuance, nuance d'acier]
      fe:
        title: {fr: Limite d'élasticité de l'acier, en: Yield strength of the steel}
        unit: MPa
        aliases: [fy, fyk]
        usual: [215 MPa, 600 MPa]
    values:
      fc28: concrete_classes(concrete).fc28
      fe: steel_grades(steel).fe

  materials:
    includes: [grades]
    inputs:
      situation:
        title: {fr: Situation de calcul, en: Design situation}
        category: situation
        assume: fundamental
        absent: {fr: Combinaison fondamentale., en: Fundamental combination.}
      load_duration:
        title: {fr: Durée d'application des charges, en: Duration of the loads}
        unit: h
        absent: {fr: Charges appliquées plus de 24 h., en: Loads last more than 24 h.}
      aggregate:
        title: {fr: Dimension du plus gros granulat, en: Size of the largest aggregate}
        unit: mm
        absent: {fr: Le plus gros granulat ne dépasse pas 32 mm., en: The largest aggregate is no more than 32 mm.}
      aggregate_type:
        title: {fr: Nature des granulats, en: Kind of aggregate}
        category: aggregate_type
        assume: quartzite
        absent: {fr: Granulats de quartzite., en: Quartzite aggregate.}
      cement:
        title: {fr: Dosage en ciment, en: Cement content}
        unit: kg/m3
        absent: {fr: Le dosage en ciment atteint le minimum du règlement., en: The cement content meets the code's minimum.}
    values:
      age: {value: "28[day]", title: {fr: Âge du béton, en: Age of the concrete}}

  # What is known once the concrete is on site.
  cast_concrete:
    includes: [materials]
    inputs:
      cement_class:
        title: {fr: Classe du ciment, en: Cement class}
        category: cement_class
      production:
        title: {fr: Conditions de fabrication du béton, en: Production of the concrete}
        category: production
      samples:
        title: {fr: Résultats des prélèvements d'un lot, en: Test results of a batch}
        list: sample
        min_items: 1
        example: "[27 MPa, 29 MPa, 26.5 MPa]"

  sample:
    title: {fr: prélèvement, en: sample}
    shorthand: fc
    inputs:
      fc:
        title: {fr: Résistance mesurée, en: Measured strength}
        unit: MPa

  steel_fibre:
    title: {fr: Fibre d'acier, en: Steel fibre}
    includes: [materials]
    inputs:
      strain:
        title: {fr: Allongement relatif, en: Strain}
        unit: "-"
        sign: non_negative
