# The ground behind and under a wall, and what is known of the works.

categories:
  retaining_fill:
    values:
      compacted_earth: {fr: terre compactée, en: compacted earth}
      sand_and_gravel: {fr: sable et gravier, en: sand and gravel, aliases: [grave]}
      clayey_sand: {fr: sable argileux, en: clayey sand}
      dune_sand: {fr: sable de dune, en: dune sand}
      silt: {fr: vase, en: silt}
      peat: {fr: tourbe, en: peat}
      clay: {fr: argile, en: clay}
      marl: {fr: marne, en: marl}
      scree: {fr: éboulis, en: scree}
      other: {fr: autre sol non argileux, en: "other, not clay", aliases: [autre]}
  retaining_fill_state:
    values:
      dry: {fr: sec, en: dry}
      moist: {fr: humide, en: moist}
      submerged: {fr: immergé, en: submerged}
  retaining_key_position:
    values:
      heel: {fr: sous le talon, en: under the heel, aliases: [talon, arrière]}
      stem: {fr: sous le voile, en: under the stem, aliases: [voile]}
      toe: {fr: sous le patin, en: under the toe, aliases: [patin, avant]}

kinds:
  retained_ground:
    inputs:
      fill:
        title: {fr: Nature du remblai, en: Kind of fill}
        category: retaining_fill
        example: sand_and_gravel
        essential: true
        aliases: [Remblai]
      phi_fill: &phi_fill
        title: {fr: Angle de frottement interne du remblai, en: Friction angle of the fill}
        unit: deg
        example: 30 deg
        essential: true
        usual: [20 deg, 45 deg]
        aliases: [phi remblai, Angle de frottement]
      gamma_fill:
        title: {fr: Poids volumique du remblai, en: Unit weight of the fill}
        unit: kN/m3
        example: 20 kN/m3
        essential: true
        usual: [14 kN/m3, 24 kN/m3]
        aliases: [gamma remblai, Poids volumique]
      beta:
        title: {fr: Pente du talus derrière le mur, en: Slope of the fill behind the wall}
        unit: deg
        sign: non_negative
        example: 0 deg
        essential: true
        aliases: [Talus, Pente du talus]
      slope_length:
        title:
          fr: Longueur horizontale du talus jusqu'au terre-plein
          en: Horizontal length of the slope to the platform
        unit: m
        absent: {fr: Le terrain garde sa pente indéfiniment., en: The ground keeps its slope without end.}
      drained:
        title: {fr: Le remblai est efficacement drainé, en: The fill is effectively drained}
        boolean: true
        example: "true"
        essential: true
        aliases: [Drainé]
      water_depth:
        title: {fr: Profondeur de la nappe sous la tête du mur, en: Depth of the water table below the top of the wall}
        unit: m
        sign: non_negative
        absent: {fr: Aucune nappe n'atteint le mur., en: No water table reaches the wall.}
      gamma_sub:
        title: {fr: Poids volumique déjaugé du remblai, en: Submerged unit weight of the fill}
        unit: kN/m3
        needs: [water_depth]
      q:
        title: {fr: Charge d'exploitation sur le remblai, en: Surcharge on the fill}
        unit: kN/m2
        sign: non_negative
        example: 10 kN/m2
        essential: true
        usual: [0 kN/m2, 100 kN/m2]
        aliases: [Surcharge]
      q_distance:
        title:
          fr: Distance de la tête du voile au début de cette charge
          en: Distance from the top of the stem to that surcharge
        unit: m
        sign: non_negative
        assume: 0 m
        absent: {fr: La charge d'exploitation commence au mur., en: The surcharge starts at the wall.}
      q_width:
        title: {fr: Largeur de la bande chargée, en: Width of the loaded strip}
        unit: m
        absent: {fr: La charge d'exploitation s'étend indéfiniment., en: The surcharge has no far edge.}
      point_load:
        title: {fr: "Charge locale sur le remblai, au total", en: "Local load on the fill, in all"}
        unit: kN
        needs: [point_distance]
        absent: {fr: Pas de charge locale., en: No local load.}
        usual: [1 kN, 1000 kN]
      point_distance:
        title:
          fr: Distance de la tête du voile au bord de la charge locale
          en: Distance from the top of the stem to the local load
        unit: m
        sign: non_negative
        needs: [point_load]
      point_size_x:
        title: {fr: Côté de la charge locale perpendiculaire au mur, en: Side of the local load across the wall}
        unit: m
        needs: [point_load, point_size_y]
        absent: &point {fr: La charge locale est ponctuelle., en: The local load is a point.}
      point_size_y:
        title: {fr: Côté de la charge locale le long du mur, en: Side of the local load along the wall}
        unit: m
        needs: [point_size_x]
        absent: *point
      point_is_close:
        title:
          fr: La charge locale est large devant sa distance au mur
          en: The local load is wide compared with its distance from the wall
        boolean: true
        assume: false
        absent:
          fr: La charge locale se diffuse depuis son bord le plus proche, ce qui est défavorable.
          en: The local load spreads from its near edge, which is the worse case.
      point_joint_distance:
        title:
          fr: Distance de l'axe de la charge locale au joint
          en: Distance from the axis of the local load to the joint
        unit: m
        sign: non_negative
        assume: 0 m
        absent: {fr: La charge locale peut se trouver au droit d'un joint., en: The local load may stand at a joint.}
      panel_length:
        title: {fr: Longueur de mur entre deux joints, en: Length of wall between two joints}
        unit: m
    values:
      has_platform: given(slope_length)
      has_point_load: given(point_load)
      has_impact_area: given(point_size_x)
      is_strip_load: given(q_width)
      y_q:
        value: (min(q_distance, slope_length) if has_platform else q_distance) * tan(beta)
        unit: m
        title: {fr: Niveau du début de la charge, en: Level at which the surcharge starts}
      y_Q:
        value: (min(point_distance, slope_length) if has_platform else point_distance) * tan(beta)
        unit: m
        title: {fr: Niveau de la charge locale, en: Level of the local load}

  retaining_base:
    inputs:
      Df:
        title: {fr: Profondeur d'assise sous le terrain aval, en: Depth of the underside below the ground in front}
        unit: m
        sign: non_negative
        example: 0.80 m
        essential: true
        usual: [0.3 m, 4 m]
        aliases: [Encastrement, Profondeur d'assise]
      phi_soil:
        title: {fr: Angle de frottement drainé du sol d'assise, en: Drained friction angle of the foundation soil}
        unit: deg
        example: 35 deg
        essential: true
        usual: [15 deg, 42 deg]
        aliases: [phi sol]
      c_soil:
        title: {fr: Cohésion drainée du sol d'assise, en: Drained cohesion of the foundation soil}
        unit: kPa
        sign: non_negative
        absent: {fr: La cohésion du sol d'assise est négligée., en: The cohesion of the foundation soil is ignored.}
        usual: [0 kPa, 50 kPa]
        aliases: [Cohésion]
      gamma_soil:
        title: {fr: Poids volumique du terrain naturel, en: Unit weight of the natural ground}
        unit: kN/m3
        usual: [14 kN/m3, 24 kN/m3]
        aliases: [gamma sol]
      q_ser:
        title: {fr: Contrainte admissible du sol en service, en: Allowable ground pressure in service}
        unit: kPa
        excludes: [pl, qu]
        example: 200 kPa
        essential: true
        usual: [50 kPa, 1500 kPa]
        aliases: [q adm, Contrainte admissible]
      pl:
        title: {fr: Pression limite au pressiomètre, en: Pressuremeter limit pressure}
        unit: kPa
        needs: [kp]
        excludes: [qu]
        usual: [200 kPa, 6000 kPa]
      kp:
        title: {fr: Facteur de portance pressiométrique, en: Pressuremeter bearing factor}
        unit: "-"
        needs: [pl]
        usual: ["0.8", "2.5"]
      qu:
        title: {fr: Contrainte de rupture du sol, en: Failure pressure of the ground}
        unit: kPa
        usual: [150 kPa, 5000 kPa]
      on_rock:
        title: {fr: Le terrain d'assise est rocheux, en: The wall stands on rock}
        boolean: true
        assume: true
        absent:
          fr: Le renversement est vérifié comme sur un terrain rocheux.
          en: Overturning is checked as it is on rock.

  retaining_works:
    inputs:
      uneven_base:
        title:
          fr: Semelle en pente le long du mur, ou tassements différentiels notables
          en: Footing that slopes along the wall, or notable differential settlement
        boolean: true
      dry_joint_spacing: {title: {fr: Distance entre joints secs, en: Spacing of the dry joints}, unit: m}
      joint_spacing: {title: {fr: Distance entre joints ouverts, en: Spacing of the open joints}, unit: m}
      joint_width: {title: {fr: Largeur des joints ouverts, en: Width of the open joints}, unit: cm}
      fill_layer: {title: {fr: Épaisseur des couches de remblai, en: Thickness of the layers of fill}, unit: cm}
      light_compaction:
        title:
          fr: Compactage léger près du mur, sans déversement en masse
          en: Light compaction near the wall, with no mass tipping
        boolean: true

  retaining_contact:
    title: {fr: Contact entre le remblai et un parement, en: Contact between fill and a face}
    inputs:
      phi_fill: *phi_fill
      rough_face: {title: {fr: Parement rugueux (coffrage en planches), en: Rough face (board forms)}, boolean: true}
      wall_settles:
        title: {fr: Le mur peut tasser plus que le remblai, en: The wall may settle more than the fill}
        boolean: true
