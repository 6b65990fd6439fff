# What a raft carries, and what the soil and the water do under it. The loads leave out the weight of its slab.

kinds:
  raft_forces:
    inputs:
      Nu:
        title:
          fr: Charge verticale ultime totale, hors poids de la dalle du radier
          en: Total ultimate vertical load, without the weight of the raft's slab
        unit: kN
        sign: any
        aliases: [Pu, N ELU]
        usual: [200 kN, 2000000 kN]
        example: 14000 kN
        essential: true
      Mu_length:
        title:
          fr: Moment ultime au centre du radier, qui déplace la résultante suivant sa longueur
          en: Ultimate moment at the centre of the raft, which moves the resultant along its length
        unit: kN.m
        sign: any
        assume: 0 kN.m
        example: 5000 kN.m
        absent: {fr: La résultante est centrée sur la longueur., en: The resultant is centred on the length.}
      Mu_width:
        title:
          fr: Moment ultime au centre du radier, qui déplace la résultante suivant sa largeur
          en: Ultimate moment at the centre of the raft, which moves the resultant along its width
        unit: kN.m
        sign: any
        assume: 0 kN.m
        example: 3000 kN.m
        absent: {fr: La résultante est centrée sur la largeur., en: The resultant is centred on the width.}

  raft_case:
    title: {fr: cas, en: case}
    includes: [raft_forces]
    values:
      P:
        value: sum(load.Nu for load in loads) if has_loads else Nu
        unit: kN
        title: {fr: Résultante des charges, en: Resultant of the loads}
      M_L:
        value: sum(load.Nu * load.x for load in loads) if has_loads else Mu_length
        unit: kN.m
        title: {fr: Moment suivant la longueur, en: Moment along the length}
      M_B:
        value: sum(load.Nu * load.y for load in loads) if has_loads else Mu_width
        unit: kN.m
        title: {fr: Moment suivant la largeur, en: Moment along the width}

  raft_loading:
    includes: [raft_forces]
    inputs:
      cases:
        title: {fr: "Cas de charge, s'il y en a plusieurs", en: "Load cases, if there are several"}
        list: raft_case
        min_items: 1
        inherits: true
        one_by_default: true
      loads:
        title: {fr: "Toutes les charges, une à une", en: "All the loads, one by one"}
        list: raft_load
        min_items: 1
        excludes: [Nu, Mu_length, Mu_width, cases]
      Nser:
        title:
          fr: Plus grande charge verticale de service, hors poids de la dalle du radier
          en: Greatest vertical service load, without the weight of the raft's slab
        unit: kN
        aliases: [Ns, Pser, N ELS]
        usual: [150 kN, 1500000 kN]
        example: 10100 kN
        essential: true
      soil_stress:
        title:
          fr: Contrainte de calcul du sol à l'ELU (q du DTU 13.12)
          en: Design stress of the soil at the ULS (q of DTU 13.12)
        unit: MPa
        excludes: [qu]
        aliases: [contrainte du sol ELU, q ELU]
        usual: [0.03 MPa, 1.5 MPa]
        example: 0.12 MPa
        essential: true
      qu:
        title: {fr: Contrainte de rupture du sol, en: Ultimate bearing stress of the soil}
        unit: MPa
        usual: [0.06 MPa, 3 MPa]
        example: 0.24 MPa
      blocks:
        title: {fr: Blocs de réaction d'un radier souple, en: Reaction blocks of a flexible raft}
        list: raft_block
        absent: {fr: La réaction d'un radier rigide est plane., en: The reaction under a rigid raft is a plane.}
        min_items: 1
      columns:
        title: {fr: Poteaux posés sur la dalle, en: Columns that stand on the slab}
        list: raft_column
        absent:
          fr: Sous des voiles ou des nervures, aucun poteau ne repose directement sur la dalle.
          en: Under walls or ribs, no column stands directly on the slab.
        min_items: 1
      groundwater:
        title: {fr: La nappe peut atteindre le radier, en: Groundwater may reach the raft}
        boolean: true
        aliases: [nappe phréatique]
        example: "false"
        essential: true
      water_height:
        title:
          fr: Niveau des plus hautes eaux prévisibles au-dessus de la sous-face
          en: Highest foreseeable water level above the underside
        unit: m
        sign: any
        usual: [-1 m, 20 m]
        example: 1.50 m
        absent: {fr: Le niveau de l'eau ne sert que sous la nappe., en: The water level serves only under groundwater.}
      G_min:
        title:
          fr: Poids minimal de l'ouvrage à vide, radier compris
          en: Least weight of the empty structure, raft included
        unit: kN
        example: 9000 kN
      anchored:
        title: {fr: Le radier est ancré par des tirants, en: The raft is held down by ground anchors}
        boolean: true
        assume: false
        absent: {fr: Seul le poids résiste à la sous-pression., en: Weight alone resists the water pressure.}
      supports:
        title: {fr: Points d'appui à vérifier au soulèvement, en: Supports to check for uplift}
        list: raft_support
        min_items: 1
    values:
      has_loads: given(loads)
      P_max:
        value: max(load_case.P for load_case in cases)
        unit: kN
        title: {fr: Plus grande charge ultime, en: Greatest ultimate load}
      is_submerged: groundwater or given(water_height)

  raft_load:
    title: {fr: charge, en: load}
    inputs:
      Nu: {title: {fr: Charge ultime, en: Ultimate load}, unit: kN}
      x:
        title: {fr: "Abscisse depuis le centre, suivant la longueur", en: "Distance from the centre, along the length"}
        unit: m
        sign: any
      y:
        title: {fr: "Ordonnée depuis le centre, suivant la largeur", en: "Distance from the centre, along the width"}
        unit: m
        sign: any

  raft_column:
    title: {fr: poteau, en: column}
    inputs:
      Qu: {key: Nu, title: {fr: Charge ultime du poteau, en: Ultimate load of the column}, unit: kN}
      a: {title: {fr: Un côté du poteau, en: One side of the column}, unit: cm, usual: [15 cm, 200 cm]}
      b: {title: {fr: L'autre côté du poteau, en: The other side of the column}, unit: cm, usual: [15 cm, 200 cm]}
      edge_distance:
        title: {fr: Distance du nu au bord le plus proche, en: Distance from its face to the nearest edge}
        unit: m
        sign: non_negative

  raft_support:
    title: {fr: point d'appui, en: support}
    inputs:
      G_min:
        title:
          fr: Charge minimale du point d'appui, avec sa part de radier
          en: Least load of the support, with its share of the raft
        unit: kN
      area: {title: {fr: Surface de radier qui lui est affectée, en: Area of raft assigned to it}, unit: m2}

  # One block under its wall, or two adjacent blocks that balance each other. Loads are per metre of wall.
  raft_block:
    title: {fr: bloc, en: block}
    inputs:
      P1: {title: {fr: Charge ultime du bloc, en: Ultimate load of the block}, unit: kN/m}
      l1: {title: {fr: Longueur du bloc, en: Length of the block}, unit: m}
      P2:
        title: {fr: Charge ultime du bloc associé, en: Ultimate load of the paired block}
        unit: kN/m
        needs: [l2, e1, e2]
        absent: {fr: La charge d'un bloc isolé est centrée., en: The load of a lone block is centred.}
      l2: {title: {fr: Longueur du bloc associé, en: Length of the paired block}, unit: m, needs: [P2]}
      e1:
        title:
          fr: Excentricité de P1 sur son bloc, positive en s'éloignant de l'autre
          en: Offset of P1 from the centre of its block, positive away from the other
        unit: m
        sign: any
        needs: [P2]
      e2:
        title:
          fr: Excentricité de P2 sur son bloc, positive en s'éloignant de l'autre
          en: Offset of P2 from the centre of its block, positive away from the other
        unit: m
        sign: any
        needs: [P2]
    values:
      is_pair: given(P2)
