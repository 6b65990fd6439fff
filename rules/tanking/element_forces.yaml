# The effect of each action at a section of a tanked basement, unfactored.

kinds:
  tanking_forces:
    includes: [liquid_case]
    inputs:
      direction:
        title: {fr: Sens des aciers que ces efforts sollicitent, en: Direction of the steel that these forces load}
        category: liquid_axis
        aliases: [sens]
        example: x
        essential: true
      positive_face:
        title: {fr: Face que tend un moment positif, en: Face that a positive moment stretches}
        category: liquid_side
        aliases: [face tendue]
        example: inner
        essential: true
      M_w:
        title: {fr: Moment sous l'effet de l'eau au niveau de calcul, en: Moment from water at the analysed level}
        unit: kN.m/m
        sign: any
        usual: [-3000 kN.m/m, 3000 kN.m/m]
        example: 60 kN.m/m
        essential: true
      V_w:
        title:
          fr: Effort tranchant sous l'effet de l'eau au niveau de calcul
          en: Shear from water at the analysed level
        unit: kN/m
        sign: any
        usual: [-2000 kN/m, 2000 kN/m]
        example: 70 kN/m
        essential: true
      tension_w:
        title: {fr: Traction sous l'effet de l'eau au niveau de calcul, en: Tension from water at the analysed level}
        unit: kN/m
        sign: any
        absent: &no_axial
          fr: Un effort normal qui n'est pas donné est nul.
          en: An axial force that is not given is nil.
      M_G:
        title:
          fr: Moment sous l'effet des charges permanentes et des terres
          en: Moment from the permanent loads and the earth
        unit: kN.m/m
        sign: any
        usual: [-3000 kN.m/m, 3000 kN.m/m]
        example: -15 kN.m/m
        essential: true
      V_G:
        title:
          fr: Effort tranchant sous l'effet des charges permanentes et des terres
          en: Shear from the permanent loads and the earth
        unit: kN/m
        sign: any
        usual: [-2000 kN/m, 2000 kN/m]
        example: -18 kN/m
        essential: true
      tension_G:
        title:
          fr: Traction sous l'effet des charges permanentes et des terres
          en: Tension from the permanent loads and the earth
        unit: kN/m
        sign: any
        absent: *no_axial
      M_Q:
        title: {fr: Moment sous l'effet des autres actions variables, en: Moment from the other variable actions}
        unit: kN.m/m
        sign: any
        needs: [V_Q]
        absent: &no_other {fr: L'eau est la seule action variable., en: Water is the only variable action.}
      V_Q:
        title:
          fr: Effort tranchant sous l'effet des autres actions variables
          en: Shear from the other variable actions
        unit: kN/m
        sign: any
        needs: [M_Q]
        absent: *no_other
      tension_Q:
        title: {fr: Traction sous l'effet des autres actions variables, en: Tension from the other variable actions}
        unit: kN/m
        sign: any
        absent: *no_axial
      M_EB:
        title: {fr: Moment sous l'effet de l'eau au niveau EB, en: Moment from water at level EB}
        unit: kN.m/m
        sign: any
        computed: true
      V_EB:
        title: {fr: Effort tranchant sous l'effet de l'eau au niveau EB, en: Shear from water at level EB}
        unit: kN/m
        sign: any
        computed: true
      tension_EB:
        title: {fr: Traction sous l'effet de l'eau au niveau EB, en: Tension from water at level EB}
        unit: kN/m
        sign: any
        computed: true
      M_EH:
        title: {fr: Moment sous l'effet de l'eau au niveau EH, en: Moment from water at level EH}
        unit: kN.m/m
        sign: any
        computed: true
      V_EH:
        title: {fr: Effort tranchant sous l'effet de l'eau au niveau EH, en: Shear from water at level EH}
        unit: kN/m
        sign: any
        computed: true
      tension_EH:
        title: {fr: Traction sous l'effet de l'eau au niveau EH, en: Tension from water at level EH}
        unit: kN/m
        sign: any
        computed: true

  tanking_case:
    title: {fr: section, en: section}
    includes: [tanking_forces]
    values:
      is_active: true
      is_ring: false
      is_x: direction == "x"
      way: steel_x if is_x else steel_y
    places:
      inside:
        is: tanking_side
        title: {fr: face intérieure, en: inner face}
        values: {is_inner: true, sign: 1 if positive_face == "inner" else -1}
      outside:
        is: tanking_side
        title: {fr: face extérieure, en: outer face}
        values: {is_inner: false, sign: -inside.sign}
      axial:
        is: tanking_effect
        title: {fr: effort normal, en: axial force}
        values:
          S_G: tension_G if given(tension_G) else 0[kN/m]
          S_Q: tension_Q if given(tension_Q) else 0[kN/m]
          S_w: tension_w if given(tension_w) else 0[kN/m]
          EB_stated: given(tension_EB)
          EH_stated: given(tension_EH)
          S_EB_stated: tension_EB
          S_EH_stated: tension_EH
      thrust:
        is: tanking_effect
        title: {fr: compression, en: compression}
        values:
          S_G: -axial.S_G
          S_Q: -axial.S_Q
          S_w: -axial.S_w
          EB_stated: axial.EB_stated
          EH_stated: axial.EH_stated
          S_EB_stated: -tension_EB
          S_EH_stated: -tension_EH
      shear_uls:
        is: tanking_shear
        title: {fr: ELU, en: ULS}
        values: {Vu: "max(inside.shear.S_uls, outside.shear.S_uls)", Nu: axial.S_uls}
      shear_flood:
        is: [tanking_shear, tanking_accident]
        title: {fr: ELU accidentel, en: accidental ULS}
        values: {Vu: "max(inside.shear.S_acc, outside.shear.S_acc)", Nu: axial.S_acc}

  tanking_shear:
    includes: [liquid_shear]
    values:
      d: min(inside.d if inside.is_loaded else h, outside.d if outside.is_loaded else h, max(inside.d, outside.d))

  tanking_side:
    includes: [liquid_section]
    values:
      is_loaded: moment.S_uls > 0 or moment.S_acc > 0 or axial.S_uls > 0 or axial.S_acc > 0
      is_stretched: is_loaded or at_EE.M > 0 or at_EE.N > 0
    places:
      moment:
        is: tanking_effect
        title: {fr: moment, en: moment}
        values:
          S_G: sign * M_G
          S_Q: sign * M_Q if given(M_Q) else 0[kN.m/m]
          S_w: sign * M_w
          EB_stated: given(M_EB)
          EH_stated: given(M_EH)
          S_EB_stated: sign * M_EB
          S_EH_stated: sign * M_EH
      shear:
        is: tanking_effect
        title: {fr: effort tranchant, en: shear}
        values:
          S_G: sign * V_G
          S_Q: sign * V_Q if given(V_Q) else 0[kN/m]
          S_w: sign * V_w
          EB_stated: given(V_EB)
          EH_stated: given(V_EH)
          S_EB_stated: sign * V_EB
          S_EH_stated: sign * V_EH
      at_EB:
        is: tanking_service
        title: {fr: eau à EB, en: water at EB}
        values: {rank: 1, M_water: moment.S_EB, N_water: axial.S_EB}
      at_EH:
        is: tanking_service
        title: {fr: eau à EH, en: water at EH}
        values: {rank: 2, M_water: moment.S_EH, N_water: axial.S_EH}
      at_EE:
        is: tanking_service
        title: {fr: eau à EE, en: water at EE}
        values: {rank: 3, M_water: moment.S_EE, N_water: axial.S_EE}
      uls:
        is: liquid_ultimate
        title: {fr: ELU, en: ULS}
        values: {Mu: moment.S_uls, Nu: axial.S_uls}
      flood:
        is: [liquid_ultimate, tanking_accident]
        title: {fr: ELU accidentel, en: accidental ULS}
        values: {Mu: moment.S_acc, Nu: axial.S_acc}
      # The same moments with the largest compression. Only a variable one alters the service and accidental cases.
      pressed:
        is: tanking_pressed
        title: {fr: "ELS, compression maximale", en: "SLS, largest compression"}
      uls_pressed:
        is: liquid_ultimate
        title: {fr: "ELU, compression maximale", en: "ULS, largest compression"}
        values: {is_active: thrust.S_uls > 0, Mu: moment.S_uls, Nu: -thrust.S_uls}
      flood_pressed:
        is: [liquid_ultimate, tanking_accident]
        title: {fr: "ELU accidentel, compression maximale", en: "accidental ULS, largest compression"}
        values: {is_active: thrust.S_Q > 0, Mu: moment.S_acc, Nu: -thrust.S_acc}

  tanking_pressed:
    includes: [liquid_service]
    values:
      is_active: thrust.S_Q > 0
      held_to_class: false
      has_bael_minimum: false
      M: max(at_EB.M, at_EH.M if at_EH.is_active else at_EB.M, at_EE.M if at_EE.is_active else at_EB.M)

  # A moment, a shear or an axial force, positive in the sense that is checked.
  tanking_effect: {}

  tanking_accident: {}

  # `rank` orders the levels of the water: EB, EH, EE.
  tanking_service:
    includes: [liquid_service]
    checked_when: is_active
    values:
      up_to_E: rank == 1 or water == "water_table"
      is_active: rank < 3 if follows_bael else up_to_E or (is_coated and not is_inner)
      held_to_class: follows_bael
