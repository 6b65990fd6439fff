# What beams and columns may say beyond their outline and their ultimate forces. A code with no rule for one of these
# inputs must lose nothing by it, or else put it out of scope.

categories:
  column_loading_age:
    values:
      after_90_days:
        fr: moitié des charges au moins après 90 jours
        en: at least half of the load after 90 days
        aliases: [après 90 jours]
      28_to_90_days:
        fr: plus de la moitié avant 90 jours
        en: more than half before 90 days
        aliases: [avant 90 jours]
      before_28_days:
        fr: majeure partie avant 28 jours
        en: most of it before 28 days
        aliases: [avant 28 jours]

kinds:
  load_history:
    inputs:
      permanent_share:
        title: {fr: Part permanente du moment de service, en: Permanent share of the service moment}
        unit: "-"
        sign: non_negative
        assume: 1
        absent:
          fr: Faute de charges, tout le moment est tenu pour permanent, ce qui est défavorable.
          en: Where no loads tell otherwise, all of the moment is permanent, which is the worst case.
      loading_age:
        title: {fr: Âge du béton à l'application des charges, en: Age of the concrete when the loads come on}
        category: column_loading_age
        absent:
          fr: La majeure partie des charges est appliquée après 28 jours.
          en: Most of the load comes on after 28 days.

  beam_details:
    includes: [load_history]
    inputs:
      direct_support:
        title:
          fr: Les charges agissent sur le dessus et la poutre repose sur ses appuis
          en: The loads act on top and the beam rests on its supports
        boolean: true
        assume: false
        absent:
          fr: Aucune charge n'est transmise directement aux appuis.
          en: No load goes straight into the supports.
      infill_blocks:
        title: {fr: Poutrelle d'un plancher à entrevous, en: Joist of a floor with infill blocks}
        boolean: true
        assume: false
        absent: {fr: La poutre n'est pas une poutrelle à entrevous., en: The beam is not a joist between infill blocks.}
      g_before_partitions:
        title:
          fr: Charge permanente en place à la pose des cloisons
          en: Permanent load in place when partitions are built
        unit: kN/m
        sign: non_negative
        needs: [g]
        absent:
          fr: Aucune flèche n'est acquise avant la pose des cloisons, ce qui est défavorable.
          en: No deflection has occurred before partitions are built, which is the worst case.
      skin_steel:
        title:
          fr: "Armatures de peau d'une face, par mètre de hauteur"
          en: "Skin steel of one face, per metre of depth"
        unit: cm2/m
        sign: non_negative
      strut_length:
        title: {fr: Longueur d'appui de la bielle d'about, en: Bearing length of the end strut}
        unit: cm
        needs: [support_width]
        absent:
          fr: La bielle porte sur la largeur de l'appui, moins l'enrobage et 2 cm.
          en: The strut bears on the width of the support, less the cover and 2 cm.
      first_link:
        title:
          fr: Distance du premier cadre au nu de l'appui
          en: Distance from the face of the support to the first link
        unit: cm
        sign: non_negative

  column_service_forces:
    inputs:
      Nser:
        title: {fr: Effort normal de service, en: Axial compression in service}
        unit: kN
        aliases: [Ns]
        absent: &when_bent
          fr: En compression centrée, l'effort de service ne dépasse pas Nu / 1,35 et son moment est négligé.
          en: In centred compression, the service force is at most Nu / 1.35 and its moment is left out.
      Mser_h:
        title: {fr: "Moment de service, dans le plan de h", en: "Service moment, in the plane of h"}
        unit: kN.m
        sign: any
        absent: *when_bent
      Mser_b:
        title: {fr: "Moment de service, dans le plan de b", en: "Service moment, in the plane of b"}
        unit: kN.m
        sign: any
        absent: *when_bent

  column_details:
    includes: [load_history]
    inputs:
      loading_day:
        title: {fr: Âge du béton sous la majeure partie des charges, en: Age of the concrete under most of the load}
        unit: day
        absent: {fr: L'âge au chargement est celui de sa classe., en: The age at loading is that of its class.}
      links_in_lap:
        title: {fr: Cours de cadres dans un recouvrement, en: Sets of links within a lap}
        unit: "-"
        whole: true
        sign: non_negative
      nested_cage:
        title: {fr: Cage en deux U emboîtés, en: Cage of two nested U shapes}
        record: nested_cage
        absent: {fr: La cage n'est pas faite de deux U emboîtés., en: The cage is not made of two nested U shapes.}
      bow:
        title: {fr: Défaut de rectitude mesuré, en: Measured out-of-straightness}
        unit: mm
        sign: non_negative

  nested_cage:
    title: {fr: U emboîtés, en: nested U shapes}
    includes: [bar]
    inputs:
      a1: {title: {fr: Largeur d'un U, en: Width of a U}, unit: cm}
      b1: {title: {fr: Longueur de ses branches, en: Length of its legs}, unit: cm}
    values:
      phi: links.phi
