# The hopper under a cell. Its "vertical" steel runs down the slope.

kinds:
  silo_hopper:
    title: {fr: Trémie de silo, en: Silo hopper}
    aliases: [trémie]
    includes: [silo_cell, silo_wall]
    inputs:
      alpha:
        key: slope
        title: {fr: Pente de la trémie sur l'horizontale, en: Slope of the hopper to the horizontal}
        aliases: [pente]
        unit: deg
        example: 55 deg
        usual: [30 deg, 75 deg]
        essential: true
      H_pyramid:
        key: hopper_height
        title: {fr: Hauteur d'une trémie pyramidale, en: Height of a pyramidal hopper}
        unit: m
        needs: [width]
      g:
        title:
          fr: Poids de la trémie et de ses équipements, par m² de paroi
          en: Weight of the hopper and its equipment, per m² of wall
        unit: kN/m2
        example: 5 kN/m2
        usual: [2 kN/m2, 30 kN/m2]
        essential: true
    values:
      Hh:
        value: (R - d_o / 2) * tan(alpha) if is_round else H_pyramid
        unit: m
        title: {fr: Hauteur de la trémie, en: Height of the hopper}
      H: {value: hb + Hh, unit: m, title: {fr: Profondeur de l'orifice, en: Depth of the outlet}}
      zb: {value: hb, unit: m}
      r: {value: R + h / (2 * sin(alpha)), unit: m, title: {fr: Rayon moyen en tête, en: Mean radius at the top}}
      Nh_E: 0[kN/m]
      Nv_W: 0[kN/m]
      Nv_E: 0[kN/m]
      Mh_e: 0[kN.m/m]
      Mh_i: 0[kN.m/m]
      Mh_W: 0[kN.m/m]
      Mv_e: 0[kN.m/m]
      Mv_i: 0[kN.m/m]
      Mv_W: 0[kN.m/m]
    places:
      state_1: {is: hopper_state}
      state_2: {is: hopper_state}

  hopper_state: {}

symbols:
  _pyramid: {fr: pyramide}
