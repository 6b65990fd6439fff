# Slender hollow shafts, and what they share with silos.

categories:
  tower_use:
    values:
      water_tower: {fr: fût de château d'eau, en: water-tower shaft, aliases: [château d'eau]}
      radio: {fr: tour hertzienne, en: microwave tower, aliases: [hertzienne]}
      control: {fr: tour de contrôle, en: control tower}
      lighthouse: {fr: phare, en: lighthouse}
      building_core: {fr: noyau d'immeuble, en: core of a building, aliases: [noyau]}
      cooling: {fr: réfrigérant, en: cooling tower}
  shaft_formwork:
    values:
      slip: {fr: glissant, en: slip form}
      climbing: {fr: grimpant, en: climbing form}
      other: {fr: autre, en: other}
  chimney_category:
    ordered: true
    values:
      category_b: {fr: catégorie B, en: category B, aliases: [B]}
      category_a: {fr: catégorie A, en: category A, aliases: [A]}
  wall_stress_state:
    values:
      compressed: {fr: entièrement comprimée, en: fully compressed}
      bent: {fr: partiellement tendue, en: partly in tension}
      stretched: {fr: entièrement tendue, en: fully in tension}

kinds:
  # A thin tube that bends as a beam: `is_round`, and then `r`, the radius of its mid-surface.
  thin_tube: {}

  # A metre of wall whose faces differ by `dT`. Its place defines `stress_state`, `I_bent` and `I_steel`.
  thermal_strip: {}

  heated_wall:
    title: {fr: Paroi sous gradient thermique, en: Wall under a thermal gradient}
    includes: [materials, thermal_strip]
    inputs:
      h: {title: {fr: Épaisseur, en: Thickness}, unit: cm}
      dT:
        key: dt
        title: {fr: Écart de température entre les deux faces, en: Temperature difference between the faces}
        unit: degC
        sign: non_negative
      stress_state: {title: {fr: État de la section, en: State of the section}, category: wall_stress_state}
      I_bent: {title: {fr: Inertie de la section fissurée, en: Second moment of the cracked section}, unit: cm4/m}
      I_steel: {title: {fr: Inertie des seules armatures, en: Second moment of the steel alone}, unit: cm4/m}

  tall_shaft:
    includes: [thin_tube]
    inputs:
      D:
        key: diameter
        title: {fr: Diamètre intérieur de la section vérifiée, en: Inner diameter of the section checked}
        unit: m
        example: 6 m
        usual: [1 m, 50 m]
        essential: true
      h:
        title: {fr: Épaisseur de la paroi, en: Wall thickness}
        unit: cm
        example: 25 cm
        usual: [10 cm, 150 cm]
        essential: true
      formwork:
        title: {fr: Coffrage, en: Formwork}
        category: shaft_formwork
        essential: true
      Nser:
        title: {fr: Effort normal d'ensemble en service, en: Overall axial force in service}
        unit: kN
        absent: {fr: Les contraintes d'ensemble ne sont pas calculées., en: Overall stresses are not computed.}
      Mser:
        title: {fr: Moment d'ensemble en service, en: Overall moment in service}
        unit: kN.m
        sign: any
        needs: [Nser]
      sigma_b_adm:
        key: allowable_concrete_stress
        title:
          fr: Compression admissible du béton sous les actions d'ensemble (Règles de 1971)
          en: Allowable concrete compression under overall actions (1971 rules)
        unit: MPa
        usual: [3 MPa, 25 MPa]
        needs: [Nser]
      sigma_s_adm:
        key: allowable_steel_stress
        title:
          fr: Traction admissible de l'acier sous les actions d'ensemble (Règles de 1971)
          en: Allowable steel tension under overall actions (1971 rules)
        unit: MPa
        usual: [80 MPa, 340 MPa]
        needs: [Nser]
      vertical:
        title: {fr: Aciers verticaux de chaque face, en: Vertical steel on each face}
        record: mat
        example: HA14 e=15cm
        needs: [Nser]
    values:
      strength_is_computed: false
      is_round: true
      r: {value: (D + h) / 2, unit: m, title: {fr: Rayon du feuillet moyen, en: Radius of the mid-surface}}
    sketch:
      - draw: solid
        y: h / 2
        width: 1[m]
        height: h
        label: {fr: "Épaisseur : {h}", en: "Thickness: {h}"}

  tower:
    title: {fr: Tour, en: Tower}
    aliases: [fût]
    includes: [tall_shaft]
    inputs:
      purpose:
        title: {fr: Nature de la tour, en: Kind of tower}
        category: tower_use
        essential: true
      theta_top:
        key: rotation
        title:
          fr: Rotation à l'antenne (soleil, vent et fondation)
          en: Rotation at the dish (sun, wind and foundation)
        unit: rad
        sign: any
        example: 0.003 rad

  chimney:
    title: {fr: Cheminée, en: Chimney}
    includes: [tall_shaft]
    inputs:
      H:
        key: height
        title: {fr: Hauteur totale, en: Overall height}
        unit: m
        example: 80 m
        usual: [10 m, 400 m]
        essential: true
      slenderness:
        title:
          fr: Plus grand rapport de la hauteur au-dessus d'une section à son diamètre
          en: Largest ratio of the height above a section to its diameter
        unit: "-"
        example: "13"
        usual: [3, 40]
        essential: true
      owner_asks_a:
        title: {fr: Le maître d'ouvrage impose la catégorie A, en: The owner asks for category A}
        boolean: true
        assume: false
        absent: {fr: Le maître d'ouvrage n'impose pas la catégorie A., en: The owner does not ask for category A.}
      adopted_category:
        key: chimney_category
        title: {fr: Catégorie retenue, en: Category adopted}
        category: chimney_category
        essential: true

  cooling_tower:
    title: {fr: Réfrigérant atmosphérique, en: Cooling tower}
    aliases: [réfrigérant, aéroréfrigérant]
    inputs:
      cracking:
        title: {fr: Fissuration, en: Cracking}
        category: cracking
        example: detrimental
        essential: true
    values:
      strength_is_computed: false

symbols:
  strength_is_computed: {fr: résistance calculée, en: strength computed}
  dT: {fr: Δθ, en: Δθ}
  EI: {fr: EI, en: EI}
  due_category: {fr: catégorie requise, en: category required}
  stress_state: {fr: état de la section, en: state of the section}
  _bent: {fr: fissurée, en: cracked}
