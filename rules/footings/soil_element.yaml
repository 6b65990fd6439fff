# The ground under a footing: a stress from the soil report, or the results of the tests behind it.

categories:
  footing_soil_class:
    values:
      sound_rock: {fr: roche saine peu fissurée, en: sound rock, aliases: [roche, rocher]}
      dense_granular: {fr: sol non cohérent à bonne compacité, en: dense granular soil}
      medium_granular: {fr: sol non cohérent à compacité moyenne, en: medium dense granular soil}
      clay: {fr: argile (sauf très plastique), en: clay (unless very plastic), aliases: [argile]}
  footing_soil_test:
    values:
      laboratory: {fr: essais de laboratoire, en: laboratory tests, aliases: [laboratoire]}
      pressuremeter: {fr: pressiomètre, en: pressuremeter}
      cone: {fr: pénétromètre statique, en: static cone, aliases: [CPT]}
      dynamic_probe: {fr: pénétromètre dynamique, en: dynamic probe}
      spt: {fr: SPT, en: SPT}
  footing_soil_nature:
    values:
      peat: {fr: tourbe, en: peat}
      clay: {fr: argile, en: clay}
      silt: {fr: limon, en: silt}
      sand: {fr: sable, en: sand}
      sand_and_gravel: {fr: sable et gravier, en: sand and gravel, aliases: [grave]}

kinds:
  footing_soil:
    inputs:
      D:
        key: depth
        title: {fr: Profondeur d'assise sous le sol fini, en: Depth of the base below finished ground}
        unit: m
        example: 1.00 m
        essential: true
        usual: [0.3 m, 8 m]
        aliases: [profondeur, profondeur d'assise, ancrage]
      soil_stress:
        title:
          fr: Contrainte de calcul du sol à l'ELU (q du DTU 13.12)
          en: Design stress of the soil at the ULS (q of DTU 13.12)
        unit: MPa
        excludes: [qu, soil_test]
        example: 0.25 MPa
        essential: true
        usual: [0.03 MPa, 1.5 MPa]
        aliases: [contrainte du sol ELU, q ELU]
      qu_stated:
        key: qu
        title: {fr: Contrainte de rupture du sol, en: Ultimate bearing stress of the soil}
        unit: MPa
        excludes: [soil_test]
        usual: [0.06 MPa, 3 MPa]
      settlement_stress:
        title:
          fr: Contrainte ELU qui dispense de tenir compte des tassements différentiels
          en: ULS stress up to which differential settlement may be ignored
        unit: MPa
        absent:
          fr: Les tassements différentiels ne réduisent pas la contrainte de calcul du sol.
          en: Differential settlement does not lower the design stress of the soil.
      soil_class:
        title: {fr: "Classe du sol, pour situer sa contrainte", en: "Class of the soil, to compare its stress with"}
        category: footing_soil_class
        absent:
          fr: La contrainte du sol n'est pas comparée aux valeurs usuelles.
          en: The soil stress is not compared with the usual values.
      soil_test:
        title: {fr: Essai d'où se déduit la portance, en: Test from which the bearing capacity is derived}
        category: footing_soil_test
      gamma_soil:
        key: soil_weight
        title: {fr: "Poids volumique du sol, déjaugé sous l'eau", en: "Unit weight of the soil, buoyant under water"}
        unit: kN/m3
        example: 18 kN/m3
        usual: [6 kN/m3, 24 kN/m3]
      C:
        key: cohesion
        title: {fr: Cohésion du sol, en: Cohesion of the soil}
        unit: kPa
        sign: non_negative
        needs: [soil_test]
        usual: [0 kPa, 300 kPa]
      phi_soil:
        key: friction_angle
        title: {fr: Angle de frottement interne du sol, en: Angle of internal friction of the soil}
        unit: deg
        sign: non_negative
        needs: [soil_test]
        usual: [0 deg, 45 deg]
      N_gamma_read:
        key: spt_N_gamma
        title:
          fr: Nγ lu sur l'abaque du SPT (figure A.7 du guide ADETS)
          en: Nγ read from the SPT chart (figure A.7 of the ADETS handbook)
        unit: "-"
        needs: [soil_test]
      N_q_read:
        key: spt_N_q
        title:
          fr: Nq lu sur l'abaque du SPT (figure A.7 du guide ADETS)
          en: Nq read from the SPT chart (figure A.7 of the ADETS handbook)
        unit: "-"
        needs: [soil_test]
      pl:
        title: {fr: Pression limite d'un sol homogène, en: Limit pressure of uniform ground}
        unit: MPa
        usual: [0.1 MPa, 8 MPa]
      p0:
        title:
          fr: Pression horizontale totale des terres au repos, dans ce sol homogène
          en: Total horizontal stress at rest, in that uniform ground
        unit: kPa
        sign: non_negative
        computed: true
      ple_stated:
        key: ple
        title: {fr: Pression limite nette équivalente, en: Equivalent net limit pressure}
        unit: MPa
        needs: [soil_test]
        excludes: [pressuremeter_log]
        usual: [0.1 MPa, 8 MPa]
      pressuremeter_log:
        title: {fr: Sondage pressiométrique, en: Pressuremeter log}
        list: footing_pressuremeter_reading
        min_items: 1
      Kp0:
        title:
          fr: Facteur de portance d'une semelle filante, lu sur l'abaque du DTU 13.12 (figure A.3 du guide ADETS)
          en: Bearing factor of a strip, read from the chart of DTU 13.12 (figure A.3 of the ADETS handbook)
        unit: "-"
        usual: ["0.7", "2.5"]
      Kp1:
        title:
          fr: Facteur de portance d'une semelle carrée, lu sur l'abaque du DTU 13.12 (figure A.3 du guide ADETS)
          en: Bearing factor of a square, read from the chart of DTU 13.12 (figure A.3 of the ADETS handbook)
        unit: "-"
        usual: ["0.7", "3.5"]
      qce_stated:
        key: qce
        title: {fr: Résistance de pointe équivalente, en: Equivalent cone resistance}
        unit: MPa
        needs: [soil_test]
        excludes: [cone_log]
      cone_log:
        title: {fr: Sondage au pénétromètre statique, en: Static cone log}
        list: footing_cone_reading
        min_items: 1
      kc:
        title:
          fr: Coefficient de portance kc, lu sur l'abaque du DTU 13.12 (figure A.6 du guide ADETS)
          en: Bearing factor kc, read from the chart of DTU 13.12 (figure A.6 of the ADETS handbook)
        unit: "-"
        usual: ["0.05", "0.8"]
      qd:
        title: {fr: Résistance dynamique de pointe, en: Dynamic point resistance}
        unit: MPa
        needs: [soil_test]
      qd_divisor:
        title:
          fr: "Diviseur de la résistance dynamique, de 5 à 7"
          en: "Divisor of the dynamic resistance, from 5 to 7"
        unit: "-"
        assume: 7
        absent: {fr: La résistance dynamique est divisée par 7., en: The dynamic resistance is divided by 7.}
    values:
      q0:
        value: gamma_soil * D
        unit: kPa
        title: {fr: Poids des terres au niveau d'assise, en: Overburden at the base}
      phi_below:
        value: 5[deg] * floor(phi_soil / 5[deg])
        unit: deg
        title: {fr: Ligne précédente du tableau, en: Row below in the table}
      phi_above:
        value: 5[deg] * ceil(phi_soil / 5[deg])
        unit: deg
        title: {fr: Ligne suivante du tableau, en: Row above in the table}
      k_phi:
        value: max(phi_soil - phi_below, 0) / 5[deg]
        title: {fr: Position entre ces deux lignes, en: Position between these two rows}

  footing_reading:
    title: {fr: mesure, en: reading}
    inputs:
      z:
        title: {fr: Profondeur sous le sol fini, en: Depth below finished ground}
        unit: m

  footing_pressuremeter_reading:
    includes: [footing_reading]
    inputs:
      pl: {title: {fr: Pression limite, en: Limit pressure}, unit: MPa}
      p0:
        title: {fr: Pression horizontale totale des terres au repos, en: Total horizontal stress at rest}
        unit: kPa
        sign: non_negative
        computed: true

  footing_cone_reading:
    includes: [footing_reading]
    inputs:
      qc: {title: {fr: Résistance de pointe, en: Cone resistance}, unit: MPa}

  # The ground under one resultant. Its place defines the width `b_eff`, `b_over_l`, the inclination `delta`
  # and `i_delta`.
  footing_bearing: {}

  footing_ground:
    title: {fr: Sol de fondation, en: Foundation soil}
    includes: [footing_soil, footing_bearing]
    inputs:
      b_eff: {title: {fr: "Largeur de la semelle, moins 2 e", en: "Width of the footing, less 2 e"}, unit: m}
      b_over_l:
        title: {fr: "Largeur sur longueur, 0 pour une semelle filante", en: "Width over length, 0 for a strip"}
        unit: "-"
        sign: non_negative
      delta:
        title: {fr: Inclinaison de la charge sur la verticale, en: Inclination of the load to the vertical}
        unit: deg
        sign: non_negative
      i_delta:
        title:
          fr: Coefficient d'inclinaison iδ, lu sur l'abaque du DTU 13.12 (figure A.4 du guide ADETS)
          en: Inclination factor iδ, read from the chart of DTU 13.12 (figure A.4 of the ADETS handbook)
        unit: "-"
      gamma_m:
        title: {fr: Coefficient de sécurité sur la portance nette, en: Safety factor on the net bearing capacity}
        unit: "-"
    values:
      B_min: b_eff
