# Readings of the charts that the rules do not hold.

kinds:
  ground_charts:
    inputs:
      point_lambda_r:
        title:
          fr: λr moyen par charge fixe, au point le plus sollicité (guide ADETS, fig. 6.14)
          en: Mean λr of the fixed loads, at the worst point (ADETS handbook, fig. 6.14)
        unit: "-"
      point_lambda_t:
        title:
          fr: λt moyen par charge fixe, là où il est le plus négatif (guide ADETS, fig. 6.14)
          en: Mean λt of the fixed loads, where it is most negative (ADETS handbook, fig. 6.14)
        unit: "-"
        sign: any
      wheel_lambda_r:
        title:
          fr: λr moyen par roue, au point le plus sollicité (guide ADETS, fig. 6.14)
          en: Mean λr of the wheels, at the worst point (ADETS handbook, fig. 6.14)
        unit: "-"
      wheel_lambda_t:
        title:
          fr: λt moyen par roue, là où il est le plus négatif (guide ADETS, fig. 6.14)
          en: Mean λt of the wheels, where it is most negative (ADETS handbook, fig. 6.14)
        unit: "-"
        sign: any
      point_kc: {title: {fr: "kc de la charge fixe (C 2 315, fig. 20)", en: "kc of the fixed load (C 2 315, fig. 20)"}, unit: "-"}
      point_eta_c:
        title: {fr: Rapport h/r auquel kc de la charge fixe a été lu, en: Ratio h/r at which kc of the fixed load was read}
        unit: "-"
      wheel_kc: {title: {fr: "kc de la roue (C 2 315, fig. 20)", en: "kc of the wheel (C 2 315, fig. 20)"}, unit: "-"}
      wheel_eta_c:
        title: {fr: Rapport h/r auquel kc de la roue a été lu, en: Ratio h/r at which kc of the wheel was read}
        unit: "-"
      kr:
        title:
          fr: kr de la charge répartie, en m⁻¹ (C 2 315, fig. 21)
          en: kr of the distributed load, in m⁻¹ (C 2 315, fig. 21)
        unit: "-"
      eta_r: {title: {fr: Rapport h/L auquel kr a été lu, en: Ratio h/L at which kr was read}, unit: "-"}

  ground_load_group:
    title: {fr: Charges concentrées autour d'un point, en: Concentrated loads around a point}
    inputs:
      h: {title: {fr: Épaisseur du dallage, en: Thickness of the slab}, unit: cm}
      loads:
        title: {fr: Charges, en: Loads}
        list: ground_placed_load
        min_items: 1

  ground_placed_load:
    title: {fr: charge, en: load}
    inputs:
      Q: {title: {fr: Charge de calcul, en: Design load}, unit: kN}
      lambda_r:
        title: {fr: "λr (guide ADETS, fig. 6.14)", en: "λr (ADETS handbook, fig. 6.14)"}
        unit: "-"
        sign: any
      lambda_t:
        title: {fr: "λt (guide ADETS, fig. 6.14)", en: "λt (ADETS handbook, fig. 6.14)"}
        unit: "-"
        sign: any
      psi:
        title: {fr: Angle entre la droite de référence et la charge, en: Angle from the reference line to the load}
        unit: deg
        sign: any
