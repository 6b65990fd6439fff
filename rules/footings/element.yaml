# What strip and pad footings share.

categories:
  footing_method:
    values:
      struts: {fr: méthode des bielles, en: strut method, aliases: [bielles]}
      general: {fr: méthode générale, en: general method, aliases: [générale, moments]}
  footing_combination:
    values:
      a: {fr: "a (G et Q)", en: "a (G and Q)"}
      b: {fr: "b (Q de base, vent ou neige)", en: "b (Q leads, with wind or snow)"}
      c: {fr: "c (vent ou neige de base, Q)", en: "c (wind or snow leads, with Q)"}
      d: {fr: "d (G, vent ou neige)", en: "d (G, with wind or snow)"}
      e: {fr: e (accidentelle), en: e (accidental), aliases: [accidentelle, accidental]}
  footing_climate:
    values:
      temperate: {fr: tempéré, en: temperate, aliases: [pays tempéré, plaine]}
      mountain: {fr: montagne, en: mountain, aliases: [montagneux, site montagneux]}
      frost_free: {fr: sol jamais exposé au gel, en: ground that never freezes, aliases: [sans gel]}
  footing_ends:
    ordered: true
    values:
      staggered: {fr: en portefeuille, en: staggered, aliases: [portefeuille, alternées]}
      straight: {fr: droites, en: straight, aliases: [droit, droits, droite]}
      hooked: {fr: crochets, en: hooked, aliases: [crochet, crosses, hooks]}
  footing_diagram:
    values:
      uniform: {fr: uniforme (Meyerhof), en: uniform (Meyerhof), aliases: [uniforme, Meyerhof]}
      linear: {fr: linéaire, en: linear}

kinds:
  # Its type defines `B_min`, the smaller side; `plan_ratio`, that side over the other; `area`; `backfilled_area`;
  # `phi_max`; and `plain_footing`, whether it does without bending steel.
  shallow_footing:
    includes: [footing_settlement, footing_soil, materials, surroundings, mesh_user]
    inputs:
      h:
        title: {fr: Hauteur de la semelle, en: Depth of the footing}
        unit: cm
        example: 45 cm
        essential: true
        usual: [15 cm, 250 cm]
        aliases: [hauteur, ht, épaisseur]
      cover:
        title: {fr: "Enrobage, au nu de l'armature", en: Clear cover}
        unit: cm
        sign: non_negative
        example: 5 cm
        essential: true
        usual: [2 cm, 10 cm]
        aliases: [enrobage]
      climate:
        title: {fr: Exposition du sol au gel, en: Exposure of the ground to frost}
        category: footing_climate
        example: temperate
        essential: true
        aliases: [gel, climat]
      backfill_weight:
        title:
          fr: Poids volumique du remblai sur les débords (0 sans remblai)
          en: Unit weight of the backfill on the overhangs (0 if there is none)
        unit: kN/m3
        sign: non_negative
        example: 18 kN/m3
        essential: true
        usual: [0 kN/m3, 25 kN/m3]
        aliases: [remblai, poids des terres]
      bar_ends:
        title: {fr: Extrémités des armatures inférieures, en: Ends of the bottom bars}
        category: footing_ends
        example: hooked
        essential: true
        aliases: [extrémités, arrêt des barres]
      end_cover:
        title: {fr: Enrobage en bout des barres, en: Cover at the ends of the bars}
        unit: cm
        sign: non_negative
        absent: {fr: L'enrobage est le même en bout des barres., en: The cover is the same at the ends of the bars.}
      method:
        title: {fr: Méthode de calcul, en: Design method}
        category: footing_method
        computed: true
      pressure_diagram:
        title: {fr: Diagramme des réactions du sol, en: Diagram of the soil reaction}
        category: footing_diagram
        assume: uniform
        absent: {fr: La portance se vérifie par la méthode de Meyerhof., en: Bearing is checked by Meyerhof's method.}
      member_offset:
        key: offset
        title:
          fr: Décalage entre l'axe de l'élément porté et celui de la semelle
          en: Offset between the axis of the supported member and that of the footing
        unit: cm
        sign: non_negative
        absent:
          fr: Le mur ou le poteau est dans l'axe de la semelle.
          en: The wall or column is centred on the footing.
      step_height:
        title: {fr: Dénivelée avec la semelle voisine, en: Difference in level with the next footing}
        unit: m
        sign: non_negative
        needs: [step_distance]
        absent:
          fr: Aucune semelle voisine n'est fondée à un autre niveau sur un sol qui peut glisser.
          en: No neighbouring footing lies at another level on ground that may slip.
      step_distance:
        title:
          fr: Distance horizontale entre les arêtes inférieures les plus proches
          en: Horizontal distance between the nearest bottom edges
        unit: m
        sign: non_negative
        needs: [step_height]
      blinding:
        title: {fr: Épaisseur du béton de propreté, en: Thickness of the blinding}
        unit: cm
        sign: non_negative
        example: 10 cm
      anchorages:
        title: {fr: "Ancrages (ou « aucun »)", en: "Anchorages (or 'none')"}
        list: anchorage
      laps:
        title: {fr: "Recouvrements (ou « aucun »)", en: "Laps (or 'none')"}
        list: lap
      bends:
        title: {fr: "Pliages (ou « aucun »)", en: "Bends (or 'none')"}
        list: bend
    values:
      c_lat: {value: end_cover if given(end_cover) else cover, unit: cm}
      all_centred:
        value: all(case.is_centred for case in cases)
        title: {fr: Charge toujours centrée, en: The load is always centred}
      by_struts:
        value: not plain_footing and method == "struts"
        title: {fr: Calcul par les bielles, en: Designed by struts}
      by_moments:
        value: not plain_footing and method == "general"
        title: {fr: Calcul par la méthode générale, en: Designed by the general method}
    places:
      outer_face:
        is: exposed_face
        title: {fr: sous-face et flancs, en: underside and sides}
        values: {has_steel: true, c: "min(cover, c_lat)", phi: phi_max}

  footing_forces:
    inputs:
      combination:
        title: {fr: Combinaison dont viennent les efforts, en: Combination that the forces come from}
        category: footing_combination
        assume: a
        absent:
          fr: Ni le vent ni la neige ne sont l'action de base ; la contrainte du sol n'est pas majorée.
          en: Neither wind nor snow leads; the soil stress is not increased.
      i_delta:
        title:
          fr: Coefficient d'inclinaison iδ, lu sur l'abaque du DTU 13.12 (figure A.4 du guide ADETS)
          en: Inclination factor iδ, read from the chart of DTU 13.12 (figure A.4 of the ADETS handbook)
        unit: "-"
        example: "0.8"
        absent:
          fr: Aucun coefficient d'inclinaison lu sur l'abaque ne réduit la contrainte du sol.
          en: No inclination factor read from the chart lowers the soil stress.

  # One ultimate combination. Its type defines `is_centred`, `is_biaxial`, `H`, `S_eff` and `relative_e`,
  # the largest e/B.
  footing_case:
    title: {fr: cas, en: case}
    includes: [footing_forces, footing_bearing]

  # One direction under one combination. It defines `B`, `b`, `W`, the forces `M` and `H_along`, and its steel, `bed`.
  footing_loaded_direction:
    includes: [anchored_bar]
    values:
      d: {value: bed.d, unit: cm, title: {fr: Hauteur utile, en: Effective depth}}
      d0: {value: bed.d0, unit: m, title: {fr: Débord, en: Overhang}}
      A: {value: bed.A, unit: cm2/m, title: {fr: Section d'acier en place, en: Steel area provided}}
      phi: {value: bed.phi, unit: mm, title: {fr: Plus gros diamètre, en: Largest diameter}}
      k_bond: {value: bed.k_bond, title: {fr: Coefficient d'adhérence, en: Bond coefficient}}
      areas_known: true
    places:
      s1:
        is: ultimate_section
        title: {fr: section S1, en: section S1}
        values: {b: W, Mu: Ms1 if by_moments else 0}

  footing_actions:
    title: {fr: Actions sur une fondation, en: Actions on a foundation}
    inputs:
      combination: {title: {fr: Combinaison, en: Combination}, category: footing_combination}
      G: {title: {fr: Charge permanente, en: Permanent load}, unit: kN, sign: any}
      Q: {title: {fr: Charge d'exploitation, en: Imposed load}, unit: kN, sign: any}
      W:
        title: {fr: Vent normal des Règles NV 65, en: Normal wind of the NV 65 rules}
        unit: kN
        sign: any
        excludes: [Sn]
      Sn: {title: {fr: Neige, en: Snow}, unit: kN, sign: any}
      FA: {title: {fr: Action accidentelle, en: Accidental action}, unit: kN, sign: any}
      special_use:
        title:
          fr: Local pour lequel le BAEL (D.2.2) porte ψ0 à 0,9
          en: Premises for which BAEL (D.2.2) raises ψ0 to 0.9
        boolean: true
        assume: false
        absent: {fr: Les locaux sont d'usage courant., en: The premises are in ordinary use.}
