# A ribbed, waffle or precast floor, through one of its ribs: loads and forces are those of one rib.

kinds:
  ribbed_slab:
    title: {fr: Plancher nervuré, en: Ribbed slab}
    includes: [flexural_member]
    inputs:
      rib_spacing:
        title: {fr: Entraxe des nervures, en: "Rib spacing, centre to centre"}
        unit: cm
        example: 60 cm
        essential: true
      flange_thickness:
        title: {fr: Épaisseur de la table, en: Thickness of the flange}
        unit: cm
        example: 5 cm
        essential: true
        absent: {fr: Le plancher n'a pas de dalle de compression., en: The floor has no topping.}
      infill_blocks:
        title: {fr: Entrevous permanents, en: Permanent infill blocks}
        boolean: true
        assume: false
        absent: {fr: Pas d'entrevous permanents., en: No permanent infill blocks.}
      transverse_rib_spacing:
        title: {fr: Distance libre entre nervures transversales, en: Clear distance between transverse ribs}
        unit: m
        absent: {fr: Pas de nervure transversale entre les appuis., en: No transverse rib between the supports.}
      transverse_redistribution:
        title:
          fr: Le plancher redistribue les charges transversalement
          en: The floor redistributes loads transversely
        boolean: true
        essential: true
      precast:
        title: {fr: Nervures ou éléments préfabriqués, en: Precast ribs or units}
        boolean: true
        essential: true
      joint_surface:
        title: {fr: État de surface des éléments préfabriqués, en: Surface of the precast units}
        category: joint_surface
      dynamic_loads:
        title: {fr: Fatigue ou charges dynamiques, en: Fatigue or dynamic loads}
        boolean: true
      joint_steel_ratio:
        title: {fr: Pourcentage d'armatures de couture, en: Ratio of steel across the joint}
        unit: "-"
        sign: non_negative
        assume: 0
        absent: {fr: Aucune armature ne traverse la reprise., en: No steel crosses the joint.}
      diaphragm_shear:
        title: {fr: Cisaillement moyen des joints d'un diaphragme, en: Mean shear stress in the joints of a diaphragm}
        unit: MPa
        sign: non_negative
        absent: {fr: Les joints ne travaillent pas en diaphragme., en: The joints do not work as a diaphragm.}
      friction:
        title: {fr: Conditions du frottement compté sur appuis, en: Conditions of the friction counted at the bearings}
        record: friction
        absent: {fr: Aucun frottement n'est compté., en: No friction is counted.}
    values:
      is_ribbed: true
      flange_left: (rib_spacing - bw) / 2
      flange_right: flange_left

  friction:
    title: {fr: frottement, en: friction}
    inputs:
      seismic:
        title: {fr: Zone sismique, en: Seismic zone}
        boolean: true
      sole_restraint:
        title: {fr: La stabilité repose sur le seul frottement, en: Stability rests on friction alone}
        boolean: true
      slip_accumulates:
        title: {fr: Les glissements peuvent se cumuler, en: Slip can accumulate}
        boolean: true
      heavy_impact:
        title: {fr: Un choc important est possible, en: A heavy impact is possible}
        boolean: true
