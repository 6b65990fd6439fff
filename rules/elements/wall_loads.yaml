# The loads of a wall in its own plane, and what holds it against buckling.

categories:
  wall_loading_age:
    values:
      after_90_days:
        fr: moitié des charges au moins après 90 jours
        en: at least half of the load after 90 days
        aliases: [après 90 jours]
      28_to_90_days:
        fr: plus de la moitié avant 90 jours
        en: more than half before 90 days
        aliases: [avant 90 jours]
      before_28_days:
        fr: majeure partie avant 28 jours
        en: most of it before 28 days
        aliases: [avant 28 jours]
  wall_floor_continuity:
    values:
      middle_of_two: {fr: mur central de deux travées, en: middle wall of two spans}
      next_to_edge: {fr: mur voisin du mur de rive, en: next to the edge wall}
      other: {fr: autre mur, en: other wall}
  wall_floor_end:
    values:
      fixed: {fr: encastré, en: fixed, aliases: [continu, continuous]}
      hinged: {fr: appui simple, en: simply supported, aliases: [articulé]}
      free: {fr: libre, en: free, aliases: [console, porte-à-faux, cantilever]}

kinds:
  # Each of these forms takes the place of `Nu`, so that a code which reads `Nu` alone cannot overlook them.
  wall_plane_forces:
    inputs:
      Nu_uniform:
        title:
          fr: Charge ultime répartie, hors la réaction Ru
          en: Ultimate uniform load, apart from the reaction Ru
        unit: kN/m
        excludes: [Nu, Pu, Pg]
        example: 300 kN/m
        usual: [5 kN/m, 10000 kN/m]
      Ru:
        title: {fr: Réaction ultime d'une poutre ou d'un linteau, en: Ultimate reaction of a beam or a lintel}
        unit: kN
        excludes: [Nu]
        needs: [Ru_width, Ru_clearance]
        usual: [5 kN, 10000 kN]
        absent: {fr: Le voile ne reçoit aucune charge localisée., en: The wall takes no concentrated load.}
      Ru_width:
        title: {fr: "Largeur d'appui de Ru, le long du voile", en: "Bearing width of Ru, along the wall"}
        unit: cm
        needs: [Ru]
      Ru_clearance:
        title:
          fr: Du nu de cet appui au bord libre le plus proche, ou à mi-distance de l'appui voisin
          en: From the face of that bearing to the nearest free edge, or half-way to the next bearing
        unit: m
        sign: non_negative
        needs: [Ru]
      Pu:
        title:
          fr: Effort normal ultime du voile entier, au centre de gravité
          en: Ultimate axial force on the whole wall, at its centroid
        unit: kN
        excludes: [Nu, Pg]
        example: 2800 kN
        usual: [10 kN, 200000 kN]
      Mu_plane:
        title: {fr: Moment ultime dans le plan du voile, en: Ultimate moment in the plane of the wall}
        unit: kN.m
        sign: any
        needs: [Pu, Vu_plane]
        absent:
          fr: Le voile n'est ni fléchi ni cisaillé dans son plan.
          en: The wall has no moment or shear in its plane.
      Vu_plane:
        title: {fr: Effort tranchant ultime dans le plan du voile, en: Ultimate shear in the plane of the wall}
        unit: kN
        sign: any
        needs: [Mu_plane]
      Pg:
        title:
          fr: Charge permanente du voile entier, poids propre compris
          en: Permanent load on the whole wall, self-weight included
        unit: kN
        excludes: [Nu]
        needs: [Pq]
        example: 1800 kN
        usual: [10 kN, 150000 kN]
      Pq:
        title: {fr: Charge d'exploitation du voile entier, en: Imposed load on the whole wall}
        unit: kN
        sign: non_negative
        needs: [Pg]
      floor_continuity:
        title:
          fr: Position du voile sous un plancher continu, si Pg et Pq sont calculées en travées indépendantes
          en: Position of the wall under a continuous floor, if Pg and Pq come from simple spans
        category: wall_floor_continuity
        needs: [Pg]
        absent:
          fr: Les charges tiennent déjà compte de la continuité des planchers.
          en: The loads already allow for the continuity of the floors.
      M_wind:
        title:
          fr: Moment du vent W dans le plan du voile (W = 1,2 fois le vent normal des NV 65)
          en: Moment of the wind W in the plane of the wall (W = 1.2 times the normal wind of NV 65)
        unit: kN.m
        sign: any
        needs: [Pg, V_wind]
        absent: {fr: Le voile ne reprend pas de vent., en: The wall carries no wind.}
      V_wind:
        title: {fr: Effort tranchant du vent W dans le plan du voile, en: Shear of the wind W in the plane of the wall}
        unit: kN
        sign: any
        needs: [M_wind]
      M_seismic:
        title: {fr: Moment sismique dans le plan du voile, en: Seismic moment in the plane of the wall}
        unit: kN.m
        sign: any
        excludes: [M_wind]
        needs: [Pg, V_seismic, gamma_A]
      V_seismic:
        title: {fr: Effort tranchant sismique dans le plan du voile, en: Seismic shear in the plane of the wall}
        unit: kN
        sign: any
        needs: [M_seismic]
      gamma_A:
        title:
          fr: Part de la charge d'exploitation qui accompagne le séisme
          en: Share of the imposed load that goes with the earthquake
        unit: "-"
        sign: non_negative
        needs: [M_seismic]
    values:
      has_plane_forces: given(Nu_uniform) or given(Pu) or given(Pg)

  wall_restraints:
    inputs:
      loading_age:
        title: {fr: Âge du béton à l'application des charges, en: Age of the concrete when the loads come on}
        category: wall_loading_age
        assume: 28_to_90_days
        absent:
          fr: La majeure partie des charges est appliquée après 28 jours et, pour le DTU 23.1, avant 90 jours.
          en: Most of the load comes on after 28 days and, for DTU 23.1, before 90 days.
      loading_day:
        title: {fr: Âge du béton s'il est chargé avant 28 jours, en: Age of the concrete if it is loaded before 28 days}
        unit: day
        absent: {fr: Le béton n'est pas chargé avant 28 jours., en: The concrete is not loaded before 28 days.}
      lateral_pressure:
        title:
          fr: L'équilibre demande au voile de résister à une poussée normale à son plan
          en: Equilibrium needs the wall to resist a pressure normal to its plane
        boolean: true
        absent:
          fr: Aucune poussée des terres ou de l'eau ne s'ajoute aux efforts donnés.
          en: No earth or water pressure adds to the given forces.
      stiffener_depth:
        title:
          fr: Dimension des raidisseurs normale au voile, épaisseur de celui-ci comprise
          en: Size of the stiffeners normal to the wall, its thickness included
        unit: cm
        needs: [held_sides]
        usual: [30 cm, 1000 cm]
        absent: {fr: Aucun raidisseur ne réduit le flambement., en: No stiffener shortens the buckling length.}
      stiffener_thickness:
        title:
          fr: Épaisseur des raidisseurs comptés dans la section, comprise dans la longueur du voile
          en: Thickness of stiffeners that count in the section, which is part of the length of the wall
        unit: cm
        needs: [stiffener_depth]
        absent: {fr: La section en plan est un rectangle., en: The section in plan is a rectangle.}
      joint_top:
        title: {fr: Mur et planchers du nœud supérieur, en: Wall and floors at the top joint}
        record: wall_joint
        needs: [joint_bottom]
        example: "{wall_h: 15 cm, wall_height: 2.80 m, floors: [{h: 20 cm, span: 4.30 m, far_end: fixed}]}"
        absent:
          fr: Les étages sont semblables, et la longueur de flambement est forfaitaire.
          en: The storeys are alike, and the buckling length is the standard one.
      joint_bottom:
        title: {fr: Mur et planchers du nœud inférieur, en: Wall and floors at the bottom joint}
        record: wall_joint
        needs: [joint_top]
      end_steel:
        title: {fr: Barres verticales de chaque extrémité, en: Vertical bars at each end}
        record: bars
        example: 4HA10
        absent: {fr: Les extrémités n'ont pas de barres verticales., en: The ends have no vertical bars.}

  wall_joint:
    title: {fr: nœud, en: joint}
    inputs:
      wall_h:
        title: {fr: Épaisseur de l'autre mur du nœud, en: Thickness of the other wall at the joint}
        unit: cm
        needs: [wall_height]
        absent: {fr: Aucun autre mur n'aboutit à ce nœud., en: No other wall meets this joint.}
      wall_height:
        title: {fr: Hauteur libre de cet autre mur, en: Clear height of that other wall}
        unit: m
        needs: [wall_h]
      wall_reinforced:
        title: {fr: Cet autre mur est armé, en: That other wall is reinforced}
        boolean: true
        needs: [wall_h]
        assume: false
        absent: {fr: L'autre mur du nœud n'est pas armé., en: The other wall at the joint is plain.}
      floors:
        title: {fr: Planchers aboutissant au nœud, en: Floors that meet at the joint}
        list: wall_joint_floor
        min_items: 1

  wall_joint_floor:
    title: {fr: plancher, en: floor}
    inputs:
      h: {title: {fr: Épaisseur de la dalle pleine, en: Thickness of the solid slab}, unit: cm}
      span: {title: {fr: Portée libre, en: Clear span}, unit: m}
      far_end: {title: {fr: Appui opposé, en: Far end}, category: wall_floor_end}
