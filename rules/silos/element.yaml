# The wall of a cell.

kinds:
  silo:
    title: {fr: Paroi de silo, en: Silo wall}
    aliases: [cellule de silo, silo-réservoir]
    includes: [silo_cell, silo_wall, thin_tube]
    inputs:
      Hw:
        key: wall_height
        title: {fr: Hauteur de la paroi au-dessus du plan de base, en: Height of the wall above the base plane}
        aliases: [hauteur]
        unit: m
        example: 21 m
        usual: [2 m, 80 m]
        essential: true
      Hh:
        key: hopper_height
        title: {fr: Hauteur de la trémie (0 pour un fond plat), en: Height of the hopper (0 for a flat floor)}
        unit: m
        sign: non_negative
        example: 0 m
        essential: true
      z_band:
        key: depth
        title:
          fr: Profondeur du bas de la bande vérifiée sous le niveau moyen
          en: Depth below the mean level of the foot of the band checked
        unit: m
        absent:
          fr: La paroi est vérifiée au plan de base ; son ferraillage règne sur toute la hauteur.
          en: The wall is checked at the base plane; its steel is the same all the way up.
      g_roof:
        key: roof_g
        title: {fr: Charge permanente en tête de paroi, en: Permanent load on top of the wall}
        unit: kN/m
        sign: non_negative
        example: 10 kN/m
        usual: [0 kN/m, 500 kN/m]
        essential: true
      q_roof:
        key: roof_q
        title: {fr: Charge d'exploitation ou de neige en tête de paroi, en: Imposed or snow load on top of the wall}
        unit: kN/m
        sign: non_negative
        example: 5 kN/m
        usual: [0 kN/m, 500 kN/m]
        essential: true
      M_wind:
        key: wind_moment
        title:
          fr: Moment de renversement de la cellule sous le vent normal (NV 65)
          en: Overturning moment of the cell under the normal wind (NV 65)
        unit: kN.m
        sign: non_negative
        example: 1500 kN.m
        essential: true
      Mh_W:
        key: ovalling_moment
        title: {fr: Moment d'ovalisation sous le vent normal, en: Ovalling moment under the normal wind}
        unit: kN.m/m
        sign: non_negative
        computed: true
        example: 1 kN.m/m
        essential: true
      grouped:
        title: {fr: La cellule est liée à d'autres (batterie), en: The cell is joined to others}
        boolean: true
        assume: false
        absent: {fr: La cellule est isolée., en: The cell stands alone.}
      Nh_extra:
        key: extra_hoop_force
        title:
          fr: Traction horizontale ajoutée par les liaisons, non pondérée
          en: Hoop force added by the links between cells, unfactored
        unit: kN/m
        sign: non_negative
        computed: true
      Mh_extra:
        key: extra_hoop_moment
        title:
          fr: Moment horizontal ajouté par les liaisons ou une vidange anormale, non pondéré
          en: Hoop moment added by links between cells or by abnormal discharge, unfactored
        unit: kN.m/m
        sign: non_negative
        computed: true
      Mv:
        key: vertical_moment
        title:
          fr: Moment vertical dû à un encastrement ou à une console, non pondéré
          en: Vertical moment from a fixed edge or a corbel, unfactored
        unit: kN.m/m
        sign: non_negative
        example: 5 kN.m/m
        usual: [0 kN.m/m, 500 kN.m/m]
        essential: true
      M_quake:
        key: seismic_moment
        title: {fr: Moment de renversement sismique, en: Seismic overturning moment}
        unit: kN.m
        sign: non_negative
        needs: [seismic_hoop_force]
        assume: 0 kN.m
        absent: &no_quake {fr: Aucune action sismique., en: No earthquake.}
      Nh_E:
        key: seismic_hoop_force
        title: {fr: Traction horizontale sismique, en: Seismic hoop force}
        unit: kN/m
        sign: non_negative
        needs: [seismic_moment]
        assume: 0 kN/m
        absent: *no_quake
      nc:
        key: pressure
        title:
          fr: Poussée corrigée non pondérée, tirée d'une étude
          en: "Corrected wall pressure, unfactored, from a study"
        aliases: [poussée]
        unit: kN/m2
        excludes: [product]
        usual: [5 kN/m2, 400 kN/m2]
        computed: true
      Tf:
        key: friction
        title:
          fr: Frottement cumulé sur la paroi, tiré de la même étude
          en: Friction summed down the wall, from the same study
        unit: kN/m
        sign: non_negative
        needs: [pressure]
        computed: true
    values:
      studied: given(nc)
      H: {value: hb + Hh, unit: m, title: {fr: Profondeur de l'orifice, en: Depth of the outlet}}
      z: {value: z_band if given(z_band) else hb, unit: m, title: {fr: Profondeur vérifiée, en: Depth checked}}
      zb: {value: z, unit: m}
      r: {value: R + h / 2, unit: m, title: {fr: Rayon du feuillet moyen, en: Radius of the mid-surface}}
      la: {value: 2 * a + h, unit: m, title: {fr: Petit côté entre axes, en: Short side between axes}}
      lb: {value: 2 * b + h, unit: m, title: {fr: Grand côté entre axes, en: Long side between axes}}
      Nh_G: 0[kN/m]
      Nh_Q: {value: Nh + Nh_extra, unit: kN/m}
      Mh_e: {value: Mh_extra if is_round else M_span + Mh_extra, unit: kN.m/m}
      Mh_i: {value: Mh_extra if is_round else M_corner + Mh_extra, unit: kN.m/m}
      Nv_Q: {value: Tf + q_roof, unit: kN/m}
      Nv_W: {value: M_wind / W_tube, unit: kN/m}
      Nv_E: {value: M_quake / W_tube, unit: kN/m}
      Mv_e: Mv
      Mv_i: Mv
      Mv_W: 0[kN.m/m]

symbols:
  _band: {fr: bande}
  _extra: {fr: ajouté, en: added}
  _quake: {fr: séisme, en: seismic}
  _roof: {fr: tête, en: top}
  _wind: {fr: vent}
