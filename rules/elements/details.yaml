# The anchorages, laps and bends that the drawings show.

categories:
  bar_role:
    values:
      main_wire: {fr: fil porteur, en: main wire}
      distribution_wire: {fr: fil de répartition, en: distribution wire}
      bar: {fr: barre, en: bar}
  bar_end:
    values:
      straight: {fr: droit, en: straight}
      standard_hook: {fr: crochet normal, en: standard hook}
      hook: {fr: crochet, en: hook}
  bend_use:
    values:
      link: {fr: cadre ou étrier, en: link, aliases: [cadre, étrier, épingle]}
      anchorage: {fr: ancrage, en: anchorage}
      bend: {fr: coude, en: bend}
  cross_wire_side:
    values:
      inside: {fr: intérieur, en: inside}
      outside: {fr: extérieur, en: outside}
      none: {fr: aucun, en: none}

kinds:
  detailed:
    inputs:
      anchorages:
        title: {fr: "Ancrages (ou « aucun »)", en: "Anchorages (or 'none')"}
        list: anchorage
      laps:
        title: {fr: "Recouvrements (ou « aucun »)", en: "Laps (or 'none')"}
        list: lap
      bends:
        title: {fr: "Pliages (ou « aucun »)", en: "Bends (or 'none')"}
        list: bend
      ties:
        title: {fr: "Chaînages (ou « aucun »)", en: "Ties (or 'none')"}
        list: tie
      loaded_areas:
        title: {fr: Pressions localisées, en: Partially loaded areas}
        list: loaded_patch
        absent: {fr: Aucune pression localisée., en: No partially loaded area.}
      interfaces:
        title: {fr: Reprises de bétonnage cisaillées, en: Construction joints in shear}
        list: described_interface
        absent: {fr: Aucune autre reprise de bétonnage ne travaille au cisaillement., en: No other construction joint works in shear.}

  # A bar that may carry less than its full strength: `A_required` and `A`, when `areas_known`.
  anchored_bar:
    includes: [bar]

  bar_detail:
    includes: [anchored_bar, bond_details]
    inputs:
      phi: {title: {fr: Diamètre, en: Diameter}, unit: mm}
      role: {title: {fr: Nature de l'armature, en: Kind of bar}, category: bar_role}
      length: {title: {fr: Longueur disponible, en: Length provided}, unit: cm, sign: non_negative}
      A_required:
        title: {fr: Section d'acier nécessaire, en: Steel area required}
        unit: cm2/m
        needs: [A_provided]
        absent: {fr: L'armature travaille à pleine capacité., en: The bar works at its full strength.}
      A:
        key: A_provided
        title: {fr: Section d'acier en place, en: Steel area provided}
        unit: cm2/m
        needs: [A_required]
    values:
      areas_known: given(A_required)

  anchorage:
    title: {fr: ancrage, en: anchorage}
    includes: [bar_detail, anchorage_details]
    inputs:
      end: {title: {fr: Extrémité, en: End}, category: bar_end}
      welds:
        title: {fr: Soudures dans la longueur ancrée, en: Welds within the anchored length}
        unit: "-"
        whole: true
        sign: non_negative
        assume: 0
        absent: {fr: Aucune soudure ne participe à l'ancrage., en: No weld helps the anchorage.}
      angle: {title: {fr: Angle du crochet, en: Angle of the hook}, unit: deg}
      tail: {title: {fr: Retour droit, en: Straight tail}, unit: mm, sign: non_negative}

  lap:
    title: {fr: recouvrement, en: lap}
    includes: [bar_detail, lap_details]
    inputs:
      offset:
        title: {fr: Distance entre les axes des deux fils, en: Distance between the axes of the two wires}
        unit: mm
        sign: non_negative

  bend:
    title: {fr: pliage, en: bend}
    includes: [bar, bend_details]
    inputs:
      phi: {title: {fr: Diamètre du fil plié, en: Diameter of the bent wire}, unit: mm}
      D: {title: {fr: Diamètre du mandrin, en: Mandrel diameter}, unit: mm}
      purpose: {title: {fr: Rôle du pliage, en: Purpose of the bend}, category: bend_use}
      angle: {title: {fr: Angle du pliage, en: Angle of the bend}, unit: deg}
      tail: {title: {fr: Retour droit, en: Straight tail}, unit: mm, sign: non_negative}
      n_sheets: {title: {fr: Nappes pliées autour du même centre, en: Sheets bent about one centre}, unit: "-", whole: true}
      er:
        title: {fr: Distance du centre de courbure à la paroi la plus proche, en: Distance from the centre of the bend to the nearest face}
        unit: mm
      sigma_s:
        title: {fr: Contrainte ultime de l'acier à l'origine de la courbe, en: Ultimate steel stress where the curve starts}
        unit: MPa
        computed: true
      standard_hook:
        title: {fr: Crochet normal, en: Standard hook}
        boolean: true
        assume: false
        absent:
          fr: L'acier atteint sa limite d'élasticité à l'origine de la courbe.
          en: The steel is at its yield strength where the curve starts.
      cross_wires: {title: {fr: Position des fils transversaux, en: Side of the cross wires}, category: cross_wire_side}
      E: {title: {fr: "Cote E des figures 1.10 et 1.11 du guide ADETS", en: Dimension E of figures 1.10 and 1.11 of the ADETS handbook}, unit: mm}
      phi_t: {title: {fr: Diamètre des fils transversaux, en: Diameter of the cross wires}, unit: mm}
      notched_mandrel:
        title: {fr: Mandrin à encoche, en: Notched mandrel}
        boolean: true
        assume: false
        absent: {fr: Le mandrin n'a pas d'encoche., en: The mandrel has no notch.}
      n_wires:
        title: {fr: Fils de la nappe courbée ou en boucles, en: Wires of a sheet that is curved or looped}
        unit: "-"
        whole: true
        absent: {fr: Le pliage n'est ni une boucle ni une nappe courbée., en: The bend is neither a loop nor a curved sheet.}
      width: {title: {fr: Largeur de l'élément, en: Width of the element}, unit: cm, needs: [n_wires]}
