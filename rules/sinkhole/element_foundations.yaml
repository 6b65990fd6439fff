# What the guide adds to footings, piles and rafts.

kinds:
  # `D` is the depth of a footing, and the diameter of the sinkhole in its place `sinkhole`.
  sinkhole_footing:
    includes: [sinkhole_ductile_member]
    values:
      of_mesh: uses_mesh
      base_depth: {value: parent.D, unit: m, title: {fr: Profondeur d'assise, en: Depth of the base}}

  pad_footing:
    adds: true
    includes: [sinkhole_element]
    places: {sinkhole: {is: sinkhole_pad}}
  sinkhole_pad:
    includes: [sinkhole_footing]
    inputs:
      bridged:
        title: {fr: Des longrines relient la semelle aux autres, en: Ground beams tie the pad to the other footings}
        boolean: true
        example: "true"
        essential: true

  strip_footing:
    adds: true
    includes: [sinkhole_element]
    places: {sinkhole: {is: sinkhole_strip}}
  sinkhole_strip:
    includes: [sinkhole_footing, sinkhole_zoned]
    inputs:
      wall_length:
        title: {fr: Longueur du mur porté, en: Length of the wall carried}
        unit: m
        example: 10 m
        essential: true
        usual: [1 m, 40 m]
      under_columns:
        title: {fr: La semelle porte des poteaux, en: The footing carries columns}
        boolean: true
        assume: false
        absent: {fr: La semelle ne porte qu'un mur., en: The footing carries only a wall.}
      footing_length:
        title: {fr: Longueur de la semelle, en: Length of the footing}
        unit: m
        usual: [1 m, 40 m]
        absent: {fr: La semelle a la longueur du mur., en: The footing is as long as the wall.}
      basement_wall:
        title: {fr: Mur de soubassement, en: Basement wall}
        category: sinkhole_basement
        example: concrete
        essential: true
        aliases: [soubassement]
      basement_height:
        title:
          fr: Hauteur du soubassement en béton armé, de la semelle au-dessus du premier chaînage
          en: Height of a concrete basement wall, from the footing to the top of the first tie
        unit: cm
        example: 70 cm
        essential: true
        usual: [20 cm, 300 cm]
      top_bars:
        title:
          fr: Aciers filants supérieurs, en tête du soubassement s'il est en béton armé
          en: Top longitudinal bars, at the top of the basement wall if it is of concrete
        record: bars
        example: 4HA12
        essential: true
      links:
        title: {fr: Cadres de la semelle ou du T renversé, en: Links of the footing or of the inverted T}
        record: links
        example: HA8 e=20cm 2 brins
        essential: true
        absent: {fr: Pas d'armatures transversales., en: No links.}
      pile_spacing:
        title: {fr: Entraxe des pieux qui portent la semelle, en: Spacing of the piles that carry the footing}
        unit: m
        usual: [0.5 m, 6 m]
        absent: {fr: La semelle repose sur le sol., en: The footing bears on the ground.}
    values:
      is_inverted_t: basement_wall == "concrete"
      storeys: building.storeys
      levels: building.levels
      rho_20: {value: building.rho_20, unit: "%"}
      D_table: {value: pile_spacing if given(pile_spacing) else D, unit: m}

  pile_cap:
    adds: true
    includes: [sinkhole_element]
    places: {sinkhole: {is: sinkhole_ductile_member}}

  pile:
    adds: true
    includes: [sinkhole_element]
    places: {sinkhole: {is: sinkhole_pile}}
  sinkhole_pile:
    includes: [sinkhole_ductile_member]
    inputs:
      end_bearing:
        title: {fr: La pointe est ancrée dans un substratum résistant, en: The tip bears in a strong stratum}
        boolean: true
        example: "true"
        essential: true
      tip_soil:
        title: {fr: Nature du sol d'ancrage, en: Soil at the tip}
        category: sinkhole_pile_soil
        example: sand
        essential: true
      qpu:
        title: {fr: Contrainte limite de pointe, en: Ultimate pressure at the tip}
        unit: MPa
        excludes: [kp, pl]
        example: 5 MPa
        essential: true
        usual: [0.2 MPa, 20 MPa]
      kp: {title: {fr: Facteur de portance, en: Bearing factor}, unit: "-", usual: ["0.8", "4.2"]}
      pl:
        title: {fr: Pression limite sous la pointe, en: Limit pressure at the tip}
        unit: MPa
        usual: [0.2 MPa, 8 MPa]
      dragging_layers:
        title:
          fr: Couches du terrain naturel au point neutre (le toit du substratum, si les cavités sont mal connues)
          en: Layers from the surface to the neutral point (the top of the stratum, unless the cavities are known)
        list: sinkhole_dragging_layer
        min_items: 1
        example: "[{thickness: 9 m, unit_weight: 19 kN/m3, K_tan_delta: 0.15}]"
        essential: true
      bearing_layers:
        title: {fr: Couches du point neutre à la pointe, en: Layers from the neutral point to the tip}
        list: sinkhole_bearing_layer
        example: "[{thickness: 3 m, qs: 0.12 MPa}]"
        essential: true
      head_depth:
        title: {fr: Profondeur de la tête du pieu, en: Depth of the head of the pile}
        unit: m
        sign: non_negative
        assume: 0 m
        absent: {fr: La tête du pieu est au niveau du terrain., en: The head of the pile is at ground level.}
      pile_section:
        title: {fr: Forme de la section, en: Shape of the section}
        category: sinkhole_pile_section
        assume: solid
        absent: {fr: La section du pieu est pleine., en: The pile is solid.}
      pile_spacing:
        title: {fr: Entraxe des pieux sous une semelle filante, en: Spacing of the piles under a strip footing}
        unit: m
        usual: [0.5 m, 6 m]
        absent: {fr: Le pieu n'est pas dans une file sous un mur., en: The pile is not one of a row under a wall.}
      inactive_soil:
        title: {fr: Le sol autour du pieu peut devenir inactif, en: The soil round the pile may become inactive}
        boolean: true
        assume: false
        absent: {fr: Le sol tient encore le pieu au flambement., en: The soil still holds the pile against buckling.}
      k_soil: {title: {fr: Module de réaction du sol, en: Modulus of subgrade reaction}, unit: MN/m3}
      EI: {title: {fr: "Rigidité de flexion, sans les aciers", en: "Bending stiffness, without the steel"}, unit: MN.m2}
      pinned_ends:
        title: {fr: "Pieu bi-articulé, et non très élancé", en: "Pile pinned at both ends, and not very slender"}
        boolean: true
        assume: false
        absent: {fr: Le pieu est traité comme très élancé., en: The pile is taken as very slender.}
    values:
      qpu: kp * pl
      perimeter: {value: pi * diameter if is_round else 2 * (thickness + width), unit: m}
      B: {value: "diameter if is_round else min(thickness, width)", unit: m}
      storeys: building.storeys
  sinkhole_dragging_layer:
    title: {fr: couche, en: layer}
    inputs:
      l: {key: thickness, title: {fr: Épaisseur de la couche, en: Thickness of the layer}, unit: m}
      unit_weight: {title: {fr: Poids volumique, en: Unit weight}, unit: kN/m3, usual: [8 kN/m3, 24 kN/m3]}
      K_tan_delta: {title: {fr: Coefficient K tan δ, en: Factor K tan δ}, unit: "-", usual: ["0.05", "1"]}
    values:
      sigma_v:
        value: sum(above.unit_weight * above.l for above in preceding) + unit_weight * l / 2
        unit: kPa
        title: {fr: Contrainte verticale à mi-couche, en: Vertical stress at mid-layer}
  sinkhole_bearing_layer:
    title: {fr: couche, en: layer}
    inputs:
      l: {key: thickness, title: {fr: Longueur du pieu dans la couche, en: Length of the pile in the layer}, unit: m}
      qs:
        title: {fr: Frottement latéral limite, en: Ultimate shaft friction}
        unit: MPa
        sign: non_negative
        usual: [0 MPa, 0.4 MPa]

  raft:
    adds: true
    includes: [sinkhole_element]
    places: {sinkhole: {is: sinkhole_raft}}
  sinkhole_raft:
    includes: [sinkhole_ductile_member]
    inputs:
      bottom_in_span:
        title: {fr: "Nappe inférieure en travée, dans les deux sens", en: "Bottom steel in the spans, both ways"}
        record: grid
        example: HA10 e=20cm
        absent: {fr: La nappe inférieure règne sur tout le radier., en: The bottom steel runs over the whole raft.}
    values:
      of_mesh: uses_mesh
      levels: building.levels
      A_top: {value: "min(span_x.A, span_y.A)", unit: cm2/m, title: {fr: Aciers supérieurs, en: Top steel}}
      A_walls:
        value: min(support_x.A, support_y.A)
        unit: cm2/m
        title: {fr: Aciers inférieurs sous les murs, en: Bottom steel under the walls}
      A_span:
        value: min(bottom_in_span.main.A, bottom_in_span.cross.A) if given(bottom_in_span) else A_walls
        unit: cm2/m
        title: {fr: Aciers inférieurs en travée, en: Bottom steel in the spans}
