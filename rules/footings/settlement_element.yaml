# What the settlement of a footing is computed from, and compared with.

kinds:
  footing_settlement:
    inputs:
      settlement_limit:
        title: {fr: Tassement admissible de la semelle, en: Allowable settlement of the footing}
        unit: mm
        example: 20 mm
        usual: [2 mm, 100 mm]
        absent: {fr: Le calcul du tassement n'est pas demandé., en: No calculation of settlement is asked for.}
      EM:
        title: {fr: Module pressiométrique d'un sol homogène, en: Pressuremeter modulus of uniform ground}
        unit: MPa
        needs: [settlement_limit]
        excludes: [slices]
        usual: [1 MPa, 200 MPa]
      soil_nature:
        title: {fr: "Nature du sol, pour le coefficient rhéologique", en: "Kind of soil, for the rheological factor"}
        category: footing_soil_nature
      slices:
        title:
          fr: Tranches de sol compressible, en descendant depuis l'assise
          en: Slices of compressible ground, from the base downwards
        list: footing_slice
        min_items: 1
        needs: [settlement_limit]
        absent: {fr: Aucun essai œdométrique n'est utilisé., en: No oedometer test is used.}
      differential_settlement:
        title: {fr: Tassement différentiel calculé, en: Computed differential settlement}
        unit: mm
        sign: non_negative
        needs: [support_distance]
        absent: {fr: Aucun tassement différentiel n'a été calculé., en: No differential settlement was computed.}
      support_distance:
        title:
          fr: Distance entre éléments porteurs intérieurs et extérieurs
          en: Distance between the inner and outer bearing members
        unit: m
        needs: [differential_settlement]
      settlement_analysed:
        title:
          fr: Le calcul de la structure tient compte du tassement différentiel
          en: The analysis of the structure includes the differential settlement
        boolean: true
    places:
      service:
        is: footing_bearing
        title: {fr: ELS, en: SLS}
        values: {b_eff: B_min, b_over_l: plan_ratio, delta: "0[deg]", i_delta: 1}

  footing_sample:
    inputs:
      Cc: {title: {fr: Indice de compression, en: Compression index}, unit: "-"}
      e0: {title: {fr: Indice des vides initial, en: Initial void ratio}, unit: "-"}

  footing_slice:
    title: {fr: tranche, en: slice}
    includes: [footing_sample]
    inputs:
      dz:
        key: thickness
        title: {fr: Épaisseur de la tranche, en: Thickness of the slice}
        unit: m
      sigma_pc:
        key: preconsolidation
        title: {fr: Pression de préconsolidation, en: Preconsolidation pressure}
        unit: kPa
    values:
      z:
        value: sum(above.dz for above in preceding) + dz / 2
        unit: m
        title: {fr: Profondeur sous l'assise, en: Depth below the base}

  footing_oedometer_test:
    title: {fr: Essai œdométrique, en: Oedometer test}
    includes: [footing_sample]
    inputs:
      sigma: {title: {fr: Contrainte effective, en: Effective stress}, unit: kPa}

  footing_pressuremeter_test:
    title: {fr: Essai pressiométrique, en: Pressuremeter test}
    inputs:
      K:
        title: {fr: "Constante de la sonde, voisine de 2 000 cm³", en: "Constant of the probe, about 2000 cm³"}
        unit: cm3
      dp: {title: {fr: Accroissement de pression pseudo-élastique, en: Pseudo-elastic rise in pressure}, unit: kPa}
      dV: {title: {fr: Accroissement de volume correspondant, en: Matching rise in volume}, unit: cm3}

  footing_point_load:
    title: {fr: Charge concentrée sur un massif, en: Point load on a half-space}
    inputs:
      P: {title: {fr: Charge concentrée, en: Point load}, unit: kN}
      z: {title: {fr: Profondeur, en: Depth}, unit: m}
      theta:
        title: {fr: Angle avec la verticale de la charge, en: Angle from the line of the load}
        unit: deg
        sign: non_negative
