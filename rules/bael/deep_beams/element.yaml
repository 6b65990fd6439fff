# One span of a wall that bridges between point supports. Distributed steel is given for one face; both are alike.

kinds:
  deep_beam:
    title: {fr: Paroi fléchie, en: Deep beam}
    aliases: [paroi fléchie, poutre-voile, poutre-cloison]
    includes: [materials, surroundings, deep_beam_steel]
    inputs:
      l0:
        key: span
        title: {fr: Portée entre nus, en: Clear span}
        unit: m
        aliases: [portée, l0]
        usual: [1 m, 20 m]
        example: 4.85 m
        essential: true
      lt:
        key: axis_span
        title: {fr: Portée entre axes des appuis, en: Span between the axes of the supports}
        unit: m
        aliases: [entraxe, lt]
        usual: [1 m, 20 m]
        example: 5 m
        essential: true
      system:
        title: {fr: Système statique, en: Structural system}
        category: system
        example: simply_supported
        essential: true
      b0:
        key: b
        title: {fr: Épaisseur de la paroi, en: Thickness of the wall}
        unit: cm
        aliases: [épaisseur, ép, b0]
        usual: [12 cm, 80 cm]
        example: 18 cm
        essential: true
      ht:
        key: h
        title: {fr: Hauteur de la paroi, en: Height of the wall}
        unit: m
        aliases: [hauteur]
        usual: [1 m, 20 m]
        example: 3 m
        essential: true
      g:
        title: {fr: "Charge permanente, poids propre compris", en: "Permanent load, self-weight included"}
        unit: kN/m
        usual: [5 kN/m, 2000 kN/m]
        example: 160 kN/m
        essential: true
      q:
        title: {fr: Charge d'exploitation, en: Imposed load}
        unit: kN/m
        sign: non_negative
        usual: [0 kN/m, 1000 kN/m]
        example: 60 kN/m
        essential: true
      top_loaded:
        title:
          fr: Toutes les charges sont uniformes et agissent en tête ; aucun plancher n'est suspendu
          en: All the loads are uniform and act on top; no floor hangs from the wall
        boolean: true
        example: "true"
        essential: true
      stiffeners:
        title: {fr: Des raidisseurs sont prévus au droit des appuis, en: There are stiffeners at the supports}
        boolean: true
        aliases: [raidisseurs, montants]
        example: "true"
        essential: true
      span_count:
        title: {fr: Nombre de travées d'une paroi continue, en: Number of spans of a continuous wall}
        unit: "-"
        whole: true
        example: "3"
      next_span:
        title: {fr: Portée de calcul de la plus longue travée voisine, en: Design span of the longer adjacent span}
        unit: m
        usual: [1 m, 20 m]
        example: 5 m
    values:
      is_continuous: system != "simply_supported"
      moments_given: lower_tie.forces_given or upper_tie.forces_given
    places:
      lower_tie:
        is: deep_beam_tie
        title: {fr: travée, en: span}
        values: {bars: bottom, is_upper: false}
      upper_tie:
        is: deep_beam_tie
        suffix: _a
        title: {fr: appui intermédiaire, en: inner support}
        values: {bars: top, is_upper: true}
    sketch:
      - {draw: solid, y: ht / 2, width: b0, height: ht}
      - draw: link
        y: ht / 2
        width: b0 - 2 * cover - uprights.phi
        height: ht - 2 * cover - uprights.phi
        diameter: uprights.phi
        label: {fr: "Verticaux, par face : {uprights.A}", en: "Vertical, each face: {uprights.A}"}

  deep_beam_steel:
    includes: [mesh_user]
    inputs:
      bottom:
        title:
          fr: Aciers filants de la bande inférieure de 0,15 ha, fils des deux faces compris
          en: Through steel of the bottom band of 0.15 ha, the wires of both faces included
        record: bars
        aliases: [tirant, aciers inférieurs]
        example: 6HA20
        essential: true
      top:
        title:
          fr: Aciers sur appuis d'une paroi continue, entre les niveaux 0,9 ha et ha
          en: Support steel of a continuous wall, between the levels 0.9 ha and ha
        record: bars
        aliases: [chapeaux]
        example: 6HA16
      vertical:
        title: {fr: Aciers verticaux de chaque face, en: Vertical steel of each face}
        record: mat
        aliases: [aciers verticaux]
        example: HA8 e=15cm
        essential: true
      horizontal:
        title:
          fr: Aciers horizontaux de chaque face, de 0,15 ha à 0,55 ha
          en: Horizontal steel of each face, from 0.15 ha to 0.55 ha
        record: mat
        aliases: [aciers horizontaux]
        example: HA8 e=15cm
        essential: true
      horizontal_centre:
        title: {fr: "Les mêmes, réduits au milieu de la travée", en: "The same, reduced in the middle of the span"}
        record: mat
        needs: [centre_length]
        example: HA8 e=20cm
        absent:
          fr: Le réseau horizontal inférieur est le même sur toute la portée.
          en: The lower horizontal steel is the same along the whole span.
      centre_length:
        title: {fr: Longueur de cette zone centrale, en: Length of that middle zone}
        unit: m
        needs: [horizontal_centre]
      horizontal_upper:
        title:
          fr: "Aciers horizontaux de chaque face, au-dessus de 0,55 ha"
          en: Horizontal steel of each face above 0.55 ha
        record: mat
        example: HA8 e=20cm
        absent:
          fr: Le réseau horizontal supérieur est le même que l'inférieur.
          en: The upper horizontal steel is the same as the lower.
      vertical_above:
        title:
          fr: "Aciers verticaux de chaque face, au-dessus du niveau l"
          en: Vertical steel of each face above the level l
        record: mat
        example: HA8 e=25cm
        absent: &above
          fr: Les aciers répartis montent sans changement jusqu'en haut de la paroi.
          en: The distributed steel runs unchanged to the top of the wall.
      horizontal_above:
        title:
          fr: Aciers horizontaux de chaque face, au-dessus du niveau l
          en: Horizontal steel of each face above the level l
        record: mat
        example: HA8 e=25cm
        absent: *above
    values:
      uses_mesh: vertical.has_mesh or horizontal.has_mesh
    places:
      uprights:
        is: [deep_beam_web, exposed_face]
        title: {fr: aciers verticaux, en: vertical steel}
        values: {bars: vertical.main, has_steel: bars.exists, phi_outer: "0[mm]"}
      lower_web:
        is: deep_beam_web
        title: {fr: réseau horizontal inférieur, en: lower horizontal steel}
        values: {bars: horizontal.main, has_steel: bars.exists}
      centre_web:
        is: deep_beam_web
        title: {fr: "réseau inférieur, zone centrale", en: "lower steel, middle zone"}
        values: {bars: horizontal_centre.main, has_steel: given(horizontal_centre) and bars.exists}
      upper_web:
        is: deep_beam_web
        title: {fr: réseau horizontal supérieur, en: upper horizontal steel}
        values:
          bars: horizontal_upper.main if given(horizontal_upper) else horizontal.main
          has_steel: given(horizontal_upper) and bars.exists
      uprights_above:
        is: deep_beam_web
        title: {fr: aciers verticaux au-dessus de l, en: vertical steel above l}
        values:
          bars: vertical_above.main if given(vertical_above) else vertical.main
          has_steel: given(vertical_above) and bars.exists
          phi_outer: 0[mm]
      web_above:
        is: deep_beam_web
        title: {fr: aciers horizontaux au-dessus de l, en: horizontal steel above l}
        values:
          bars: horizontal_above.main if given(horizontal_above) else upper_web.bars
          has_steel: given(horizontal_above) and bars.exists

  # The steel of one face, one way. For the cracking rules, `h` is the thickness.
  deep_beam_web:
    includes: [steel_bed]
    checked_when: has_steel
    values: {h: b0, face_cover: cover, phi_outer: uprights.phi}

  # A tie is a section whose depth is cut to the lever arm, so that the service rules apply on the safe side.
  deep_beam_tie:
    includes: [section, covered_steel]
    inputs:
      Mu:
        title: {fr: "Moment ultime, en valeur absolue", en: "Ultimate moment, as a magnitude"}
        unit: kN.m
        computed: true
        needs: [Mser]
      Mser:
        title: {fr: "Moment de service, en valeur absolue", en: "Service moment, as a magnitude"}
        unit: kN.m
        computed: true
        needs: [Mu]
    values:
      forces_given: given(Mu)
      has_steel: (is_continuous or not is_upper) and bars.exists
      A: {value: bars.A, unit: cm2, title: {fr: Section d'acier en place, en: Steel area provided}}
      phi: bars.phi
      phi_min: bars.phi_min
      c: cover + uprights.phi
      b: b0
      d: z

symbols:
  is_upper: {fr: tirant supérieur, en: top tie}
  k_tie: k
  lower_tie.: {fr: travée, en: span}
  upper_tie.: {fr: appui, en: support}
  uprights.: vert.
  lower_web.: {fr: horiz. inf., en: lower horiz.}
  centre_web.: {fr: horiz. centre, en: middle horiz.}
  upper_web.: {fr: horiz. sup., en: upper horiz.}
  uprights_above.: {fr: vert. haut, en: high vert.}
  web_above.: {fr: horiz. haut, en: high horiz.}
