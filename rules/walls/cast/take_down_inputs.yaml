kinds:
  wall_take_down:
    inputs:
      S: {title: {fr: Surface de plancher reprise à chaque niveau, en: Floor area carried at each level}, unit: m2}
      g_roof: {title: {fr: Charge permanente de la toiture, en: Permanent load of the roof}, unit: kN/m2}
      g_floor: {title: {fr: Charge permanente d'un plancher, en: Permanent load of a floor}, unit: kN/m2}
      floors_above:
        title: {fr: "Planchers portés, hors toiture", en: "Floors carried, without the roof"}
        unit: "-"
        whole: true
        sign: non_negative
      q_sum:
        title: {fr: Somme des charges d'exploitation après dégression, en: Sum of the imposed loads after reduction}
        unit: kN/m2
      h: {title: {fr: Épaisseur du mur, en: Thickness of the wall}, unit: cm}
      developed_length: {title: {fr: "Longueur développée, retours compris", en: Length with its returns}, unit: m}
      height_above: {title: {fr: Hauteur de mur au-dessus de la section, en: Height of wall above the section}, unit: m}

  wall_wind:
    inputs:
      q10: {title: {fr: Pression dynamique de base, en: Basic dynamic pressure}, unit: kN/m2}
      H: {title: {fr: Hauteur au-dessus du sol, en: Height above the ground}, unit: m}
      k_s: {title: {fr: Coefficient de site, en: Site factor}, unit: "-"}
      beta: {title: {fr: Coefficient dynamique, en: Dynamic factor}, unit: "-"}
      delta: {title: {fr: Coefficient de réduction pour les dimensions, en: Size factor}, unit: "-"}
      c_t: {title: {fr: Coefficient global de traînée, en: Overall drag factor}, unit: "-"}
      exposed_width: {title: {fr: Largeur de façade reprise, en: Width of facade carried}, unit: m}
      wind_forces: {title: {fr: Efforts du vent aux planchers, en: Wind forces at the floors}, list: wall_wind_force, min_items: 1}

  wall_wind_force:
    title: {fr: effort, en: force}
    inputs:
      F: {title: {fr: Effort horizontal, en: Horizontal force}, unit: kN}
      z: {title: {fr: Hauteur au-dessus de la section, en: Height above the section}, unit: m}
