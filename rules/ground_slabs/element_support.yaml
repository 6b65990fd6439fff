# What a ground slab rests on, and how it is cut into panels.

categories:
  ground_plate:
    values:
      westergaard: {fr: Westergaard (75 cm), en: Westergaard (75 cm)}
      lcpc: {fr: LCPC (60 cm), en: LCPC (60 cm)}
  ground_transfer:
    ordered: true
    values:
      none: {fr: aucun, en: none}
      pour_stops: {fr: arrêts de coulage seuls, en: pour stops only, aliases: [arrêts de coulage]}
      all: {fr: tous, en: all}
  ground_tie:
    values:
      free: {fr: désolidarisé, en: free}
      one_side: {fr: solidarisé sur un côté, en: tied on one side}
      threshold: {fr: lié à un seuil ou à un quai, en: tied to a threshold or dock, aliases: [seuil, quai]}
      perimeter: {fr: solidarisé en périphérie, en: tied all round, aliases: [solidarisé]}

kinds:
  ground_support:
    inputs:
      Kw:
        title: {fr: Module de Westergaard du support, en: Westergaard modulus of the support}
        unit: MPa/m
        example: 60 MPa/m
        essential: true
      plate_sinkage:
        title: {fr: "Enfoncement de la plaque sous 0,07 MPa", en: Sinkage of the plate under 0.07 MPa}
        unit: mm
        excludes: [Kw]
        needs: [plate]
      plate: {title: {fr: Plaque d'essai, en: Test plate}, category: ground_plate}
      Es:
        title: {fr: Module de déformation à long terme d'un sol homogène, en: Long-term modulus of a uniform soil}
        unit: MPa
        example: 30 MPa
        essential: true
      soil_layers:
        title:
          fr: Couches du support, du haut jusqu'au substratum
          en: Layers of the support, from the top down to firm ground
        list: ground_layer
        min_items: 1
        excludes: [Es]
        example: "[{thickness: 1.5 m, Es: 28 MPa}, {thickness: 2 m, Es: 24 MPa}]"
      Kw_natural:
        title: {fr: Module de Westergaard du terrain sous la forme, en: Westergaard modulus of the ground below the sub-base}
        unit: MPa/m
        absent: {fr: Le terrain en place a le module Kw du support., en: The natural ground has the modulus Kw of the support.}
      subbase:
        title: {fr: Épaisseur de la forme, en: Thickness of the sub-base}
        unit: cm
        sign: non_negative
      unstable_soil:
        title: {fr: Sol sujet au retrait ou au gonflement, en: Soil that shrinks or swells}
        boolean: true
        assume: false
        absent: {fr: Le sol n'est sujet ni au retrait ni au gonflement., en: The soil neither shrinks nor swells.}
      softening_soil:
        title: {fr: Sol moins raide en profondeur, en: Soil that softens with depth}
        boolean: true
        assume: false
        absent: {fr: La raideur du sol ne diminue pas avec la profondeur., en: The soil does not soften with depth.}
      sliding_layer:
        title:
          fr: Couche de glissement (20 mm de sable ; un film n'en est pas une)
          en: Sliding layer (20 mm of sand; a film is not one)
        boolean: true
        assume: false
        absent: {fr: Pas de couche de glissement., en: No sliding layer.}
      friction:
        title: {fr: Coefficient de frottement mesuré (Règles de 1990), en: Measured friction coefficient (1990 rules)}
        unit: "-"
        absent: {fr: "Coefficient de frottement de 1,5.", en: A friction coefficient of 1.5.}
      insulation:
        title: {fr: Épaisseur de l'isolant sous le dallage, en: Thickness of the insulation below the slab}
        unit: cm
        absent: {fr: Pas d'isolant sous le dallage., en: No insulation below the slab.}
      insulation_Rcs:
        title: {fr: Résistance de service en compression de l'isolant, en: Service compressive strength of the insulation}
        unit: MPa
        needs: [insulation]
      insulation_ds:
        title: {fr: Déformation de service moyenne de l'isolant, en: Mean service strain of the insulation}
        unit: "%"
        needs: [insulation]
      insulation_K:
        title: {fr: Module de réaction de l'isolant, en: Modulus of reaction of the insulation}
        unit: MPa/m
        needs: [insulation]
      on_rock:
        title: {fr: Isolant posé sur un sol rocheux, en: Insulation laid on rock}
        boolean: true
        assume: false
        absent: {fr: L'isolant repose sur un sol meuble., en: The insulation lies on soft ground.}
    values:
      layered: given(soil_layers)
      insulated: given(insulation) or cold_room
    places:
      short_term: {is: ground_response, title: {fr: court terme, en: short term}, values: {lasting: false}}
      long_term: {is: ground_response, title: {fr: long terme, en: long term}, values: {lasting: true}}
      # A corner of a loaded rectangle settles a quarter as much as the centre of a rectangle twice its size.
      centre: {is: ground_point, title: {fr: centre, en: centre}, values: {xi: 0.0, scale: 1, share: 1}}
      mid_edge:
        is: [ground_point, ground_rim]
        title: {fr: du centre au bord, en: centre to edge}
        values: {xi: 0.5, scale: 1, share: 1, L2: {value: short_side / 2, unit: m}, is_corner: false}
      far_corner:
        is: [ground_point, ground_rim]
        title: {fr: du centre à l'angle, en: centre to corner}
        values: {xi: 0.0, scale: 2, share: 0.25, L2: {value: sqrt(length**2 + width**2) / 2, unit: m}, is_corner: true}

  # The slab and its support together, for one duration of load.
  ground_response: {}
  ground_point: {}
  ground_rim: {}

  ground_layer:
    title: {fr: couche, en: layer}
    inputs:
      thickness: {title: {fr: Épaisseur de la couche, en: Thickness of the layer}, unit: m}
      Es: {title: {fr: Module de déformation à long terme, en: Long-term modulus}, unit: MPa}
    values:
      z_top: {value: sum(layer.thickness for layer in preceding), unit: m}
      z_base: {value: z_top + thickness, unit: m}
      softer: position > (2 if given(Kw_natural) else 1) and Es < previous.Es

  ground_joints:
    inputs:
      panel:
        title:
          fr: Plus grand panneau entre joints (tout le dallage s'il n'en a pas)
          en: Largest panel between joints (the whole slab if it has none)
        record: ground_panel
        example: 6 m x 6 m
        essential: true
      load_transfer:
        title: {fr: Joints conjugués, en: Joints that transfer load}
        category: ground_transfer
        essential: true
      adjacent_corners:
        title:
          fr: Angles voisins conjugués (0 à 3) de l'angle le moins soutenu que les charges atteignent
          en: Corners (0 to 3) that share the load of the least supported corner that loads can reach
        unit: "-"
        whole: true
        sign: non_negative
        assume: 0
        absent:
          fr: Les charges concentrées atteignent un angle et un bord libres.
          en: Concentrated loads reach a free corner and a free edge.
      tie:
        title: {fr: Liaison à la structure, en: Tie to the structure}
        category: ground_tie
        assume: free
        absent: {fr: Le dallage est désolidarisé de la structure., en: The slab is free of the structure.}
      pour_spacing:
        title:
          fr: Plus grande distance entre arrêts de coulage, dans les deux sens
          en: Largest distance between pour stops, either way
        unit: m
        absent: {fr: Le dallage est coulé d'un seul tenant., en: The slab is cast in one pour.}
      expansion_spacing:
        title: {fr: Plus grande distance entre joints de dilatation, en: Largest distance between expansion joints}
        unit: m
        absent: {fr: Pas de joint de dilatation., en: No expansion joint.}
      free_length:
        title:
          fr: Distance entre joints admise dans la région par l'article B.5.1 du BAEL
          en: Joint distance that BAEL B.5.1 allows in the region
        unit: m
        absent: {fr: Le retrait n'est pas négligé., en: Shrinkage is not ignored.}
      cast_under_cover:
        title: {fr: Dallage couvert lors de son exécution, en: Slab under cover when it is cast}
        boolean: true
        assume: false
        absent: {fr: Le dallage est coulé à découvert., en: The slab is cast in the open.}
      perimeter_panel:
        title: {fr: Le panneau décrit est en périphérie, en: The panel described is on the perimeter}
        boolean: true
        assume: false
        absent: {fr: Le panneau décrit est un panneau courant., en: The panel described is an inner one.}
      sawn_joints:
        title: {fr: Le dallage a des joints de retrait, en: The slab has shrinkage joints}
        boolean: true
        assume: true
        absent: {fr: Les joints comprennent des joints de retrait sciés., en: The joints include sawn shrinkage joints.}
      joints_clear_of_traffic:
        title:
          fr: Le marché place les joints hors des zones de charges roulantes
          en: The contract puts the joints outside the zones of rolling loads
        boolean: true
        assume: false
        absent: {fr: Des charges roulantes peuvent franchir les joints., en: Rolling loads may cross the joints.}
    values:
      has_joints: panel.long < long_side or panel.short < short_side
      pour_length: {value: pour_spacing if given(pour_spacing) else long_side, unit: m}
      block_length: {value: expansion_spacing if given(expansion_spacing) else long_side, unit: m}
      helping_corners: adjacent_corners if adjacent_corners > 0 and has_joints and load_transfer == "all" else 0
      # With fewer than three corners around it, a loaded panel has a free edge.
      edges_transfer: helping_corners == 3

  ground_panel:
    title: {fr: panneau, en: panel}
    notation:
      - pattern: "{lx} (x|×) {ly}"
    inputs:
      lx: {title: {fr: Un côté du panneau, en: One side of the panel}, unit: m}
      ly: {title: {fr: L'autre côté du panneau, en: The other side of the panel}, unit: m}
    values:
      long: {value: "max(lx, ly)", unit: m}
      short: {value: "min(lx, ly)", unit: m}

  ground_test:
    title: {fr: Essai du support, en: Test of the support}
    inputs:
      D: {title: {fr: Diamètre de la plaque, en: Diameter of the plate}, unit: m}
      Kw: {title: {fr: Module de réaction mesuré, en: Measured modulus of reaction}, unit: MPa/m}
      p25: {title: {fr: "Pression du piston à 2,5 mm", en: Piston pressure at 2.5 mm}, unit: MPa}
      p5: {title: {fr: Pression du piston à 5 mm, en: Piston pressure at 5 mm}, unit: MPa}
