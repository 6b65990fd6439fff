# Ties, partially loaded areas and construction joints.

categories:
  tie_role:
    values:
      peripheral: {fr: périphérique, en: peripheral}
      internal: {fr: intérieur réparti, en: internal and spread}
      grouped: {fr: intérieur regroupé, en: internal and grouped}
      edge_column: {fr: poteau de rive, en: edge column}
      edge_wall: {fr: voile de rive, en: edge wall}
  joint_surface:
    values:
      very_smooth: {fr: très lisse, en: very smooth}
      smooth: {fr: lisse, en: smooth}
      rough: {fr: rugueuse, en: rough}
      indented: {fr: avec indentations, en: indented}

kinds:
  tie:
    title: {fr: chaînage, en: tie}
    inputs:
      role:
        title: {fr: Rôle du chaînage, en: Role of the tie}
        category: tie_role
      area:
        title: {fr: Section d'acier, en: Steel area}
        unit: cm2
        sign: non_negative
      l1:
        title: {fr: "Travée de rive, ou première travée voisine", en: "End span, or first adjoining span"}
        unit: m
      l2:
        title: {fr: Seconde travée voisine, en: Second adjoining span}
        unit: m
      width:
        title: {fr: Largeur de plancher ou de façade concernée, en: Width of floor or of facade served}
        unit: m

  loaded_patch:
    title: {fr: pression localisée, en: loaded area}
    inputs:
      Fu:
        title: {fr: Effort ultime, en: Ultimate force}
        unit: kN
      b1:
        title: {fr: Largeur de l'aire chargée, en: Width of the loaded area}
        unit: cm
      d1:
        title: {fr: Longueur de l'aire chargée, en: Length of the loaded area}
        unit: cm
      b2:
        title:
          fr: Largeur disponible pour la diffusion, centrée sur la charge
          en: Width available for spreading, centred on the load
        unit: cm
      d2:
        title:
          fr: Longueur disponible pour la diffusion, centrée sur la charge
          en: Length available for spreading, centred on the load
        unit: cm
      depth:
        title: {fr: Hauteur disponible pour la diffusion, en: Depth available for spreading}
        unit: cm

  # A joint between two concretes. It defines `v_Edi`, `surface`, `sigma_n`, `rho`, `angle` and `dynamic`.
  interface: {}

  described_interface:
    title: {fr: reprise, en: construction joint}
    includes: [interface]
    inputs:
      Vu:
        title: {fr: Effort tranchant ultime, en: Ultimate shear}
        unit: kN
      z:
        title: {fr: Bras de levier de la section composite, en: Lever arm of the composite section}
        unit: cm
      width:
        title: {fr: Largeur de la reprise, en: Width of the joint}
        unit: cm
      surface:
        title: {fr: État de surface, en: Surface}
        category: joint_surface
      share:
        title:
          fr: Part de l'effort longitudinal dans le béton de reprise
          en: Share of the longitudinal force in the new concrete
        unit: "-"
        assume: 1
        absent: {fr: Tout l'effort longitudinal traverse la reprise., en: All the longitudinal force crosses the joint.}
      sigma_n:
        title:
          fr: Contrainte normale minimale, compression positive
          en: Least normal stress, compression positive
        unit: MPa
        sign: any
        assume: 0 MPa
        absent: {fr: Aucun effort normal sur la reprise., en: No normal force on the joint.}
      rho:
        title: {fr: Pourcentage d'armatures de couture, en: Ratio of steel across the joint}
        unit: "-"
        sign: non_negative
        assume: 0
        absent: {fr: Aucune armature ne traverse la reprise., en: No steel crosses the joint.}
      angle:
        title: {fr: Inclinaison de ces armatures, en: Angle of that steel}
        unit: deg
        assume: 90 deg
        absent: {fr: Les armatures de couture sont droites., en: The steel crosses the joint at right angles.}
      dynamic:
        title: {fr: Fatigue ou charges dynamiques, en: Fatigue or dynamic loads}
        boolean: true
    values:
      v_Edi: {value: share * Vu / (z * width), unit: MPa}
