# Beams, and the ribs of a ribbed floor. A sagging moment is positive; a negative one is checked against the top steel.

categories:
  system:
    values:
      simply_supported: {fr: sur appuis simples, en: simply supported, aliases: [isostatique]}
      end_span: {fr: travée de rive, en: end span}
      interior_span: {fr: travée intermédiaire, en: interior span}
      cantilever: {fr: console, en: cantilever}
      flat_slab: {fr: plancher-dalle, en: flat slab}

kinds:
  beam_outline:
    inputs:
      clear_span:
        title: {fr: Portée entre nus, en: Clear span}
        unit: m
        aliases: [portée, L]
        usual: [0.8 m, 20 m]
        key: span
        example: 5.50 m
        essential: true
      system:
        title: {fr: Système statique, en: Structural system}
        category: system
        essential: true
      bw:
        title: {fr: Largeur de l'âme, en: Width of the web}
        unit: cm
        aliases: [largeur, b0]
        usual: [8 cm, 150 cm]
        key: b
        example: 25 cm
        essential: true
      h:
        title: {fr: Hauteur totale, en: Overall depth}
        unit: cm
        aliases: [hauteur, ht]
        usual: [12 cm, 250 cm]
        example: 50 cm
        essential: true
      bottom:
        title:
          fr: Barres inférieures, un lit par groupe à partir de la paroi
          en: Bottom bars, one layer a group from the face
        record: bars
        aliases: [aciers inférieurs, lit inférieur]
        example: 3HA16 + 2HA12
        essential: true
      top:
        title:
          fr: Barres supérieures, un lit par groupe à partir de la paroi
          en: Top bars, one layer a group from the face
        record: bars
        aliases: [aciers supérieurs, chapeaux]
        example: 3HA12
        essential: true
        absent: {fr: Pas de barres supérieures., en: No top bars.}
      g:
        title: {fr: "Charge permanente, poids propre compris", en: "Permanent load, self-weight included"}
        unit: kN/m
        usual: [0.5 kN/m, 500 kN/m]
        needs: [q]
        absent: {fr: Les sollicitations sont données., en: The forces are given.}
      q:
        title: {fr: Charge d'exploitation, en: Imposed load}
        unit: kN/m
        sign: non_negative
        needs: [g]

  beam_forces:
    inputs:
      Mu:
        title: {fr: "Moment ultime, négatif sur appui", en: "Ultimate moment, negative when hogging"}
        unit: kN.m
        example: 110 kN.m
        sign: any
        computed: true
        essential: true
      Mser:
        title: {fr: Moment de service caractéristique, en: Characteristic service moment}
        unit: kN.m
        example: 80 kN.m
        aliases: [Ms]
        sign: any
        computed: true
        essential: true
      Vu:
        title: {fr: Effort tranchant ultime au nu de l'appui, en: Ultimate shear at the face of the support}
        unit: kN
        example: 90 kN
        sign: any
        computed: true
        essential: true
      Mqp:
        title: {fr: Moment quasi permanent, en: Quasi-permanent moment}
        unit: kN.m
        sign: any
        computed: true
      Tu:
        title: {fr: Moment de torsion ultime, en: Ultimate torque}
        unit: kN.m
        sign: any
        assume: 0 kN.m
        absent: {fr: L'équilibre ne dépend pas de la torsion., en: Equilibrium does not rely on torsion.}

  beam_case:
    title: {fr: cas, en: case}
    includes: [beam_forces]
    inputs:
      near_load_shear:
        title:
          fr: Part de l'effort tranchant due à une charge proche de l'appui
          en: Part of the shear from a load near the support
        unit: kN
        needs: [near_load_distance, Vu]
        absent:
          fr: L'effort tranchant n'est pas réduit près des appuis.
          en: The shear is not reduced near the supports.
      near_load_distance:
        title: {fr: Distance de cette charge au nu de l'appui, en: Distance from that load to the face of the support}
        unit: cm
        needs: [near_load_shear]
    values:
      moment_given: given(Mser)
      forces_given: given(Mu) or given(Mser) or given(Vu)

  flexural_member:
    includes: [beam_outline, beam_forces, cast_concrete, surroundings, spanning_member, sagging, sheared, bearing, detailed]
    inputs:
      cases:
        title: {fr: "Cas de charge, s'il y en a plusieurs", en: "Load cases, if there are several"}
        list: beam_case
        min_items: 1
        inherits: true
        one_by_default: true
      flange_thickness:
        title: {fr: Épaisseur de la table, en: Thickness of the flange}
        unit: cm
        aliases: [h0]
        usual: [4 cm, 40 cm]
        absent: {fr: La section est rectangulaire., en: The section is rectangular.}
      flange_steel:
        title: {fr: Armatures de couture de la table, en: Steel across the junction of web and flange}
        unit: cm2/m
        sign: non_negative
        needs: [flange_thickness]
      anchored_steel:
        title:
          fr: Aciers tendus prolongés de lbd + d au-delà des appuis
          en: Tension steel that runs lbd + d past the supports
        unit: cm2
        sign: non_negative
        assume: 0 cm2
        absent:
          fr: Aucun acier longitudinal ne compte dans la résistance à l'effort tranchant.
          en: No longitudinal steel counts in the shear resistance.
      stopped_share:
        title:
          fr: Part des barres inférieures arrêtée avant les appuis
          en: Share of the bottom bars that stops short of the supports
        unit: "-"
        sign: non_negative
    results:
      layer_gap: {title: {fr: Distance libre entre deux lits, en: Clear distance between two layers}, unit: mm}
      beff: {title: {fr: Largeur participante de la table, en: Effective width of the flange}, unit: cm}
    values:
      has_flange: given(flange_thickness)
    places:
      bottom_face:
        is: beam_face
        title: {fr: aciers inférieurs, en: bottom steel}
        values:
          sign: 1
          bars: bottom
          has_steel: bars.exists
          b: beff if has_flange else bw
          hf: flange_thickness if has_flange else h
      top_face:
        is: beam_face
        title: {fr: aciers supérieurs, en: top steel}
        values: {sign: -1, bars: top, has_steel: given(top) and bars.exists, b: bw, hf: h}
      link_face:
        is: covered_steel
        title: {fr: cadres, en: links}
        values: {has_steel: has_links, c: cover, phi: links.phi}
    sketch:
      - {draw: solid, y: h / 2, width: bw, height: h}
      - draw: solid
        when: has_flange
        x: (flange_right - flange_left) / 2
        y: h - flange_thickness / 2
        width: flange_left + bw + flange_right
        height: flange_thickness
      - draw: link
        when: has_links
        y: h / 2
        width: bw - 2 * cover - links.phi
        height: h - 2 * cover - links.phi
        diameter: links.phi
        label:
          fr: "Cadres : Ø {links.phi}, e = {links.spacing}, {links.legs} brins"
          en: "Links: Ø {links.phi} at {links.spacing}, {links.legs} legs"
      - draw: bars
        in: bottom.groups
        y: cover + phi_link + phi / 2 + sum(outer.phi + layer_gap for outer in preceding)
        width: bw - 2 * (cover + phi_link) - phi
        count: number
        diameter: phi
        label: {fr: "Inférieurs : {number} Ø {phi}, {A}", en: "Bottom: {number} Ø {phi}, {A}"}
      - draw: bars
        in: top.groups
        y: h - (cover + phi_link + phi / 2 + sum(outer.phi + layer_gap for outer in preceding))
        width: bw - 2 * (cover + phi_link) - phi
        count: number
        diameter: phi
        label: {fr: "Supérieurs : {number} Ø {phi}, {A}", en: "Top: {number} Ø {phi}, {A}"}
      - draw: dimension
        x: bw / 4
        y: cover / 2
        height: cover
        label: {fr: "Enrobage : {cover}", en: "Cover: {cover}"}

  # Each group of bars is a layer of its own, which is the safe reading of `3HA14 + 2HA12`.
  beam_face:
    includes: [section, covered_steel]
    values:
      Mu: worst(max(sign * case.Mu, 0) for case in cases)
      Mser: worst(max(sign * case.Mser, 0) for case in cases)
      Mqp: worst(max(sign * case.Mqp, 0) for case in cases)
      A: bars.A
      phi: bars.phi
      phi_min: bars.phi_min
      c: cover + phi_link
      centroid:
        value: >-
          sum(group.A * (group.phi / 2 + sum(outer.phi + layer_gap for outer in group.preceding)) for group in bars.groups)
          / A if bars.exists else 0[mm]
        unit: mm
      d: {value: h - c - centroid, unit: cm, title: {fr: Hauteur utile, en: Effective depth}}
      spacing: min((bw - 2 * c - group.phi) / max(group.number - 1, 1) for group in bars.groups if group.is_first)
      clear_gap: >-
        min((bw - 2 * c - group.number * group.phi) / max(group.number - 1, 1) for group in bars.groups)

  beam:
    title: {fr: Poutre, en: Beam}
    aliases: [poutre, poutrelle, linteau]
    includes: [flexural_member, beam_details]
    inputs:
      links:
        title: {fr: Armatures transversales, en: Links}
        record: links
        aliases: [cadres, étriers]
        example: HA8 e=15cm 2 brins
        essential: true
        absent: {fr: Pas d'armatures transversales., en: No links.}
      flange_left:
        title:
          fr: Débord gauche de la table, ou demi-distance libre à l'âme voisine
          en: Left overhang of the flange, or half the clear distance to the next web
        unit: cm
        sign: non_negative
        needs: [flange_thickness]
      flange_right:
        title:
          fr: Débord droit de la table, ou demi-distance libre à l'âme voisine
          en: Right overhang of the flange, or half the clear distance to the next web
        unit: cm
        sign: non_negative
        needs: [flange_thickness]
      held_by_slab:
        title: {fr: Une dalle tient la membrure comprimée, en: A slab holds the compressed flange}
        boolean: true
        assume: false
        absent:
          fr: La poutre n'est tenue au déversement que sur ses appuis.
          en: The beam is held against lateral buckling only at its supports.
      restraint_spacing:
        title: {fr: Distance entre maintiens au déversement, en: Distance between torsional restraints}
        unit: m
        absent:
          fr: La poutre n'est tenue au déversement que sur ses appuis.
          en: The beam is held against lateral buckling only at its supports.
      lintel:
        title: {fr: Linteau d'importance mineure, en: Minor lintel}
        boolean: true
        assume: false
        absent: {fr: La poutre n'est pas un linteau mineur., en: The beam is not a minor lintel.}
      side_steel:
        title:
          fr: Armatures de peau de la zone tendue, les deux faces
          en: Side steel of the tension zone, both faces
        unit: cm2
        sign: non_negative
      torsion_steel:
        title: {fr: Barres longitudinales ajoutées pour la torsion, en: Longitudinal bars added for torsion}
        unit: cm2
        sign: non_negative
      torsion_bar_spacing:
        title: {fr: Plus grand espacement des barres sur le pourtour, en: Largest spacing of the bars round the section}
        unit: cm
      compression_steel:
        title: {fr: Le calcul compte des aciers comprimés, en: The design counts compression steel}
        boolean: true
        assume: false
        absent: {fr: Aucun acier comprimé n'est compté., en: No compression steel is counted.}
    values:
      is_ribbed: false
