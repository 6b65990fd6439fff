# The wall of a flat store.

kinds:
  store_wall:
    title: {fr: Voile de magasin de stockage, en: Wall of a flat store}
    aliases: [magasin de stockage]
    includes: [bulk_store, silo_wall]
    inputs:
      D:
        key: diameter
        title: {fr: Diamètre intérieur, en: Inner diameter}
        unit: m
        excludes: [width, length]
        example: 30 m
        usual: [6 m, 100 m]
        essential: true
      hb:
        key: stored_height
        title: {fr: Hauteur de produit nivelé au-dessus du sol, en: Height of the levelled product above the floor}
        unit: m
        example: 4 m
        usual: [1 m, 20 m]
        essential: true
      beta:
        key: heap_slope
        title:
          fr: Pente du talus d'un magasin circulaire rempli au centre
          en: Slope of the heap in a circular store filled at its centre
        unit: deg
        sign: non_negative
        excludes: [edge_depth]
        example: 15 deg
        usual: [0 deg, 45 deg]
        essential: true
      Hw:
        key: wall_height
        title: {fr: Hauteur du voile, en: Height of the wall}
        unit: m
        example: 3 m
        usual: [1 m, 15 m]
        essential: true
      K_slope:
        title:
          fr: Coefficient de poussée horizontale sous talus infini, lu dans les tables de poussée
          en: Horizontal active coefficient under an endless slope, read from earth-pressure tables
        unit: "-"
        example: "0.44"
        usual: [0.2, 1]
        essential: true
      K_level:
        title:
          fr: Coefficient de poussée horizontale sans talus, lu dans les tables de poussée
          en: Horizontal active coefficient under level fill, read from earth-pressure tables
        unit: "-"
        example: "0.33"
        usual: [0.15, 0.7]
        essential: true
      tunnel_discharge:
        title: {fr: Vidange par galerie enterrée, en: Emptied through a tunnel below}
        boolean: true
        essential: true
      Mv_W:
        key: stem_wind_moment
        title: {fr: Moment en pied de voile sous le vent normal, en: Moment at the foot under the normal wind}
        unit: kN.m/m
        sign: non_negative
        example: 0 kN.m/m
        essential: true
      z_floor:
        key: height_above
        title: {fr: Hauteur de produit au-dessus d'un point du sol, en: Height of product above a point of the floor}
        unit: m
    values:
      is_ring: false
      H: {value: hb, unit: m}
      z: {value: hb, unit: m}
      Nh_G: 0[kN/m]
      Nh_Q: 0[kN/m]
      Nh_E: 0[kN/m]
      Nv_W: 0[kN/m]
      Nv_E: 0[kN/m]
      Mh_e: 0[kN.m/m]
      Mh_i: 0[kN.m/m]
      Mh_W: 0[kN.m/m]
      Mv_e: 0[kN.m/m]

symbols:
  _floor: {fr: sol}
  _level: {fr: plat}
  _slope: {fr: talus}
