# A straight flight whose waist spans as an inclined one-way slab. Loads and spans are on plan.

categories:
  stair_ends:
    values:
      simple: {fr: appuis simples, en: simply supported, aliases: [articulé, hinged, isostatique]}
      partly_fixed: {fr: encastrement partiel, en: partly fixed, aliases: [semi-encastré]}
      leaning: {fr: appui haut à réaction horizontale, en: leaning on its top support, aliases: [adossé]}

kinds:
  stair_steps:
    inputs:
      hv:
        key: height
        title: {fr: Hauteur de la volée, en: Height of the flight}
        unit: m
        aliases: [hv, hauteur à monter]
        usual: [0.3 m, 4.5 m]
        example: 1.53 m
        essential: true
      lm:
        key: run
        title:
          fr: Distance en plan de la première à la dernière contremarche
          en: Plan distance from the first riser to the last
        unit: m
        excludes: [going]
        aliases: [lm, reculement]
        usual: [0.4 m, 7 m]
        example: 2.40 m
        essential: true
      going:
        title: {fr: Giron, en: Going}
        unit: cm
        needs: [risers]
        usual: [20 cm, 45 cm]
        example: 30 cm
      risers:
        title: {fr: Nombre de contremarches, en: Number of risers}
        unit: "-"
        whole: true
        example: "9"
        essential: true
        absent:
          fr: Les marches suivent la relation de Blondel, gm + 2 hm = 0,64 m.
          en: The steps follow Blondel's relation, gm + 2 hm = 0.64 m.

  stair:
    title: {fr: Volée d'escalier, en: Flight of stairs}
    aliases: [escalier, volée, paillasse]
    includes: [stair_steps, materials, surroundings, mesh_user]
    inputs:
      clear_span:
        key: span
        title: {fr: "Portée en plan, paliers compris", en: "Span on plan, landings included"}
        unit: m
        aliases: [portée]
        usual: [0.8 m, 8 m]
        example: 2.70 m
        essential: true
        absent:
          fr: La volée est portée à son pied et à sa tête ; aucun palier n'allonge sa portée.
          en: The flight is borne at its foot and its head; no landing adds to its span.
      h:
        title: {fr: Épaisseur de la paillasse, en: Thickness of the waist}
        unit: cm
        aliases: [épaisseur, ép]
        usual: [6 cm, 35 cm]
        example: 14 cm
        essential: true
      ends:
        title: {fr: Conditions d'appui, en: Support conditions}
        category: stair_ends
        aliases: [appuis]
        example: simple
        essential: true
      stringers:
        title: {fr: La volée a des limons, en: The flight has stringers}
        boolean: true
        assume: false
        absent: {fr: La volée n'a pas de limons., en: The flight has no stringers.}
      finishes:
        title:
          fr: Charge permanente en plan, hors poids de la paillasse et des marches
          en: Permanent load on plan, other than the waist and the steps
        unit: kN/m2
        sign: non_negative
        aliases: [revêtements]
        usual: [0 kN/m2, 5 kN/m2]
        example: 1.2 kN/m2
        essential: true
      g:
        title:
          fr: "Charge permanente en plan, poids propre compris"
          en: "Permanent load on plan, self-weight included"
        unit: kN/m2
        excludes: [finishes]
        usual: [3 kN/m2, 18 kN/m2]
        example: 7.5 kN/m2
      q:
        title: {fr: Charge d'exploitation en plan, en: Imposed load on plan}
        unit: kN/m2
        sign: non_negative
        usual: [2.5 kN/m2, 10 kN/m2]
        example: 2.5 kN/m2
        essential: true
      use:
        title: {fr: Bâtiment et local, en: Building and room}
        category: building_use
        example: housing_stairs
        absent:
          fr: La charge d'exploitation n'est comparée qu'au minimum normalisé d'un escalier de logements.
          en: The imposed load is compared only with the standard's minimum for stairs in housing.
      brittle_finishes:
        title:
          fr: Cloisons ou revêtements que la flèche fissurerait
          en: Partitions or finishes that deflection would crack
        boolean: true
        essential: true
        assume: true
        absent: {fr: La volée porte un revêtement fragile., en: The flight carries a brittle finish.}
      g_before_partitions:
        title:
          fr: Charge permanente portée par la volée à la pose du revêtement
          en: Permanent load that the flight carries when its finish is laid
        unit: kN/m2
        sign: non_negative
        absent:
          fr: La volée est décoffrée et porte son poids propre à la pose du revêtement.
          en: The flight is struck, and carries its own weight, when its finish is laid.
      bottom:
        title: {fr: Aciers inférieurs suivant la pente, en: Bottom steel along the slope}
        record: mat
        aliases: [aciers principaux]
        example: HA10 e=15cm
        essential: true
      distribution:
        title: {fr: Aciers de répartition, en: Distribution steel}
        record: mat
        aliases: [répartition]
        example: HA8 e=25cm
        essential: true
        absent:
          fr: Les fils transversaux du treillis inférieur servent d'aciers de répartition.
          en: The cross wires of the bottom mesh serve as distribution steel.
      top:
        title: {fr: Chapeaux aux deux extrémités, en: Top steel at both ends}
        record: mat
        aliases: [chapeaux]
        example: HA8 e=20cm
        essential: true
        absent: {fr: Pas de chapeaux., en: No top steel.}
      construction_joint:
        title: {fr: Reprise de bétonnage dans l'épaisseur, en: Construction joint through the depth}
        boolean: true
        assume: false
        absent:
          fr: La paillasse est bétonnée sans reprise dans son épaisseur.
          en: The waist is cast with no joint through its depth.
      x:
        title: {fr: Abscisse en plan depuis le pied, en: Plan distance from the foot}
        unit: m
        sign: non_negative
        assume: 0 m
        absent: {fr: M(x) et N(x) sont donnés au pied de la volée., en: M(x) and N(x) are given at the foot.}
    values:
      b: {value: "1[m/m]", title: {fr: Bande de 1 m, en: Strip of 1 m}}
      has_point_load: false
      is_main: true
      partner_forces_given: false
      face_cover: cover
      g_before_partitions: self_weight
      uses_mesh: bottom.has_mesh or (given(top) and top.has_mesh) or (given(distribution) and distribution.has_mesh)
    places:
      midspan:
        is: [loaded_strip, exposed_face]
        title: {fr: travée, en: span}
        values:
          bars: bottom.main
          has_steel: bars.exists
          has_cross_wires: given(distribution) and cross_wires.exists
          phi_outer: 0[mm]
          M_uls: uls.Mt
          M_sls: sls.Mt
      support:
        is: loaded_strip
        suffix: _a
        title: {fr: appuis, en: supports}
        values:
          bars: top.main
          has_steel: given(top) and bars.exists
          has_cross_wires: cross_wires.exists
          phi_outer: 0[mm]
          M_uls: uls.Ma
          M_sls: sls.Ma
      across:
        is: strip
        title: {fr: répartition, en: distribution steel}
        values:
          bars: distribution.main if given(distribution) or not bottom.has_mesh else bottom.cross
          has_steel: bars.exists
          is_main: false
          phi_outer: midspan.phi
          Mu: 0[kN.m/m]
          Mser: 0[kN.m/m]
        suffix: _y
      uls: {is: stair_state, title: {fr: ELU, en: ULS}, values: {combination: '"uls"'}}
      sls: {is: stair_state, title: {fr: ELS, en: SLS}, values: {combination: '"sls"'}}
      deflection:
        is: deflected_span
        values: {l: l_slope, b0: b, Mp: midspan.Mser}
    sketch:
      - {draw: solid, y: h / 2, width: "1[m]", height: h}
      - draw: bars
        when: midspan.has_steel
        y: cover + midspan.phi / 2
        width: 1[m]
        diameter: midspan.phi
        spacing: midspan.spacing
        label: {fr: "Inférieurs : {midspan.A}", en: "Bottom: {midspan.A}"}
      - draw: bars
        when: support.has_steel
        y: h - cover - support.phi / 2
        width: 1[m]
        diameter: support.phi
        spacing: support.spacing
        label: {fr: "Chapeaux : {support.A}", en: "Top: {support.A}"}

  stair_state: {}

symbols:
  pitch_angle: theta
  risers: n
  l_slope: L
  support.: {fr: appui, en: support}
