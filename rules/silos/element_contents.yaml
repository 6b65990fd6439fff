# What is stored, the space that holds it, and how it is drawn off. Depths run down from the mean fill plane.

categories:
  silo_product: {table: silo_products}
  silo_grain:
    values:
      powder: {fr: poudre, en: powder}
      small_grain: {fr: petits grains, en: small grains}
      coarse_grain: {fr: gros grains, en: coarse grains}
      special: {fr: oléagineux ou riz, en: oilseeds or rice}
  silo_wall_finish:
    values:
      bare: {fr: béton non revêtu, en: bare concrete, aliases: [B, brut]}
      fluted: {fr: cannelures horizontales, en: horizontal flutes, aliases: [A, cannelé]}
      painted: {fr: béton peint, en: painted concrete, aliases: [C, peint]}
  silo_discharge:
    values:
      gravity: {fr: "par gravité, au fond", en: "by gravity, through the floor", aliases: [gravité, gravitaire]}
      from_top: {fr: reprise par le haut, en: from the top, aliases: [par le haut]}
      side_outlet: {fr: orifice latéral, en: side outlet}
      mechanical: {fr: extracteur ou air soufflé, en: extractor or blown air, aliases: [mécanique]}
      obstructed: {fr: structure dans la cellule, en: structure inside the cell}

kinds:
  # Its element defines `H`, the depth of the outlet.
  bulk_store:
    inputs:
      product:
        title: {fr: Produit ensilé, en: Stored product}
        aliases: [produit, matière]
        category: silo_product
        essential: true
      wall_finish:
        title: {fr: "Nature de la paroi (A, B ou C)", en: "Kind of wall (A, B or C)"}
        aliases: [paroi]
        category: silo_wall_finish
        essential: true
      D:
        key: diameter
        title: {fr: Diamètre intérieur, en: Inner diameter}
        aliases: [diamètre]
        unit: m
        excludes: [width, length]
        example: 8 m
        usual: [2 m, 60 m]
        essential: true
      width:
        title: {fr: Largeur intérieure d'un plan rectangulaire, en: Inner width of a rectangular plan}
        aliases: [largeur]
        unit: m
        usual: [1 m, 80 m]
      length:
        title: {fr: Longueur intérieure d'un plan rectangulaire, en: Inner length of a rectangular plan}
        aliases: [longueur]
        unit: m
        usual: [1 m, 300 m]
      hb:
        key: stored_height
        title:
          fr: Hauteur de produit nivelé au-dessus du plan de base
          en: Height of the levelled product above the base plane
        aliases: [hauteur stockée]
        unit: m
        example: 20 m
        usual: [2 m, 80 m]
        essential: true
      beta:
        key: heap_slope
        title:
          fr: Pente du talus d'une cellule circulaire remplie au centre
          en: Slope of the heap in a circular cell filled at its centre
        unit: deg
        sign: non_negative
        excludes: [edge_depth]
        example: 25 deg
        usual: [0 deg, 45 deg]
        essential: true
      h_prime:
        key: edge_depth
        title:
          fr: Profondeur de la rive de remplissage sous le niveau moyen
          en: Depth below the mean level at which the heap meets the wall
        unit: m
        sign: non_negative
        example: 0.6 m
    values:
      is_round: not (given(width) or given(length))
      R: {value: D / 2, unit: m, title: {fr: Rayon intérieur, en: Inner radius}}
      a: {value: "min(width, length) / 2", unit: m, title: {fr: Demi-largeur, en: Half the short side}}
      b: {value: "max(width, length) / 2", unit: m, title: {fr: Demi-longueur, en: Half the long side}}
      studied: false

  # A cell that follows the formulas for silos. Its element defines `z`, and `zb`, which is never below the base plane.
  silo_cell:
    includes: [bulk_store]
    inputs:
      discharge:
        title: {fr: Mode de vidange, en: Discharge}
        aliases: [vidange]
        category: silo_discharge
        essential: true
      d_o:
        key: outlet
        title:
          fr: Diamètre du cercle qui contient tous les orifices de vidange
          en: Diameter of the circle that holds all the outlets
        unit: m
        example: 0.60 m
        usual: [0.1 m, 12 m]
        essential: true
      e_o:
        key: outlet_offset
        title:
          fr: Excentrement de ce cercle (suivant le petit côté d'un rectangle)
          en: Offset of that circle (along the short side of a rectangle)
        unit: m
        sign: non_negative
        assume: 0 m
        absent: &centred {fr: La vidange est centrée., en: The outlet is centred.}
      e_ob:
        key: outlet_offset_long
        title: {fr: Son excentrement suivant le grand côté, en: Its offset along the long side}
        unit: m
        sign: non_negative
        needs: [width]
        assume: 0 m
        absent: *centred
    places:
      state_1: {is: silo_state, title: {fr: état 1, en: state 1}, values: {is_state_1: true}}
      state_2: {is: silo_state, title: {fr: état 2, en: state 2}, values: {is_state_1: false}}

  silo_state: {}

symbols:
  h_prime: "h′"
  h_second: "h″"
  grain: {fr: granularité}
  is_squat: {fr: silo-réservoir, en: squat silo}
  is_state_1: {fr: état 1, en: state 1}
  normal_discharge: {fr: vidange normale}
  studied: {fr: pression donnée, en: pressure given}
  state_1.: "1"
  state_2.: "2"
