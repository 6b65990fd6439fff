# A cap on two or four piles, under one column. `b`, `length`, `bottom` and the moment lie along `pile_spacing`.

kinds:
  pile_cap_forces:
    inputs:
      Nu:
        title: {fr: Effort normal ultime en pied de poteau, en: Ultimate axial force at the foot of the column}
        unit: kN
        sign: any
        aliases: [Pu, N ELU]
        usual: [50 kN, 30000 kN]
        example: 750 kN
        essential: true
      Mu:
        title:
          fr: Moment ultime au niveau des têtes de pieux, suivant leur entraxe
          en: Ultimate moment at the pile heads, along their spacing
        unit: kN.m
        sign: any
        assume: 0 kN.m
        example: 80 kN.m
        absent: {fr: La charge est centrée., en: The load is centred.}

  pile_cap_case:
    title: {fr: cas, en: case}
    includes: [pile_cap_forces]
    places:
      along:
        is: pile_cap_section
        title: {fr: suivant l'entraxe, en: along the spacing}
        values: {Mu: "0[kN.m] if by_struts else Ms1", b: b0 if on_two else B_across, A: bottom.A}
      across:
        is: pile_cap_section
        title: {fr: dans l'autre sens, en: the other way}
        values:
          Mu: Ms1_a if on_four and not by_struts else 0[kN.m]
          b: B
          d: d_across
          A: bottom_across.A

  # The section S1 of the general method: `Mu`, `b`, `d` and `A`.
  pile_cap_section:
    includes: [ultimate_section]

  pile_cap:
    title: {fr: Semelle sur pieux, en: Pile cap}
    aliases: [semelle sur pieux, massif sur pieux]
    includes: [materials, surroundings, pile_cap_forces]
    inputs:
      piles:
        title: {fr: "Nombre de pieux, 2 ou 4", en: "Number of piles, 2 or 4"}
        unit: "-"
        whole: true
        aliases: [pieux, nombre de pieux]
        example: "2"
        essential: true
      phi_p:
        key: pile_diameter
        title: {fr: Diamètre des pieux, en: Diameter of the piles}
        unit: cm
        usual: [15 cm, 250 cm]
        example: 40 cm
        essential: true
      B:
        key: pile_spacing
        title: {fr: Entraxe des pieux, en: "Spacing of the piles, centre to centre"}
        unit: m
        aliases: [entraxe]
        usual: [0.4 m, 8 m]
        example: 1.50 m
        essential: true
      B_across:
        key: pile_spacing_across
        title: {fr: Entraxe de quatre pieux dans l'autre sens, en: Spacing of four piles the other way}
        unit: m
        usual: [0.4 m, 8 m]
        example: 1.50 m
      a:
        title: {fr: Côté du poteau en travers de l'entraxe, en: Side of the column across the spacing}
        unit: cm
        usual: [15 cm, 200 cm]
        example: 40 cm
        essential: true
      b:
        title: {fr: Côté du poteau suivant l'entraxe, en: Side of the column along the spacing}
        unit: cm
        usual: [15 cm, 200 cm]
        example: 40 cm
        essential: true
      length:
        title: {fr: "Longueur de la semelle, suivant l'entraxe", en: "Length of the cap, along the spacing"}
        unit: m
        aliases: [longueur]
        usual: [0.6 m, 12 m]
        example: 2.25 m
        essential: true
      b0:
        key: width
        title: {fr: Largeur de la semelle, en: Width of the cap}
        unit: m
        aliases: [largeur]
        usual: [0.3 m, 12 m]
        example: 0.75 m
        essential: true
      h:
        title: {fr: Hauteur de la semelle, en: Depth of the cap}
        unit: cm
        aliases: [hauteur]
        usual: [30 cm, 400 cm]
        example: 75 cm
        essential: true
      cover:
        title: {fr: "Enrobage, depuis la sous-face de la semelle", en: "Clear cover, from the underside of the cap"}
        unit: cm
        sign: non_negative
        aliases: [enrobage]
        usual: [3 cm, 20 cm]
        example: 5 cm
        essential: true
      d:
        title:
          fr: Hauteur utile, si les barres inférieures sont sur plusieurs lits
          en: Effective depth, if the bottom bars lie in several layers
        unit: cm
        example: 65 cm
        absent:
          fr: Les aciers inférieurs suivant l'entraxe sont sur un seul lit, le plus bas.
          en: The bottom steel along the spacing lies in one layer, the lowest.
      backfill:
        title: {fr: Poids du remblai sur la semelle, en: Weight of the fill on the cap}
        unit: kN
        sign: non_negative
        assume: 0 kN
        absent: {fr: La semelle ne porte pas de remblai., en: The cap carries no fill.}
      cases:
        title: {fr: "Cas de charge, s'il y en a plusieurs", en: "Load cases, if there are several"}
        list: pile_cap_case
        min_items: 1
        inherits: true
        one_by_default: true
      method:
        title: {fr: Méthode de calcul, en: Design method}
        category: footing_method
        absent:
          fr: >-
            La méthode des bielles sert si la charge est centrée et la semelle symétrique ; sinon, la méthode générale.
          en: The strut method serves for a centred load on a symmetric cap, and the general method otherwise.
      bottom:
        title:
          fr: Tous les aciers inférieurs suivant l'entraxe, fils du treillis compris
          en: All the bottom steel along the spacing, mesh wires included
        record: bars
        aliases: [tirant, aciers inférieurs]
        example: 6HA16
        essential: true
      bottom_across:
        title: {fr: Aciers inférieurs dans l'autre sens (quatre pieux), en: Bottom steel the other way (four piles)}
        record: bars
        example: 12HA20
      top:
        title: {fr: Aciers supérieurs (deux pieux), en: Top steel (two piles)}
        record: bars
        aliases: [aciers supérieurs]
        example: 4HA10
        essential: true
      links:
        title: {fr: Cadres verticaux (deux pieux), en: Vertical links (two piles)}
        record: links
        aliases: [cadres]
        example: HA8 e=15cm 2 brins
        essential: true
      face_steel:
        title: {fr: Aciers horizontaux de chaque face (deux pieux), en: Horizontal steel of each face (two piles)}
        record: mat
        example: HA8 e=20cm
        essential: true
      deep:
        title: {fr: La semelle sur quatre pieux est relativement haute, en: The cap on four piles is fairly deep}
        boolean: true
        assume: true
        absent: {fr: La semelle compte comme relativement haute., en: The cap counts as fairly deep.}
      intermediate:
        title:
          fr: Nappe intermédiaire, dans chaque sens (quatre pieux)
          en: Intermediate layer, in each direction (four piles)
        record: bars
        example: 8HA10
        absent: {fr: Pas de nappe intermédiaire., en: No intermediate layer.}
      extension:
        title:
          fr: Longueur des aciers inférieurs au-delà de l'axe d'un pieu
          en: Reach of the bottom steel past the axis of a pile
        unit: cm
        sign: non_negative
        example: 30 cm
      hooked:
        title: {fr: Les aciers inférieurs ont des crochets normaux, en: The bottom steel has standard hooks}
        boolean: true
        assume: false
        absent: {fr: Les aciers inférieurs sont droits., en: The bottom steel is straight.}
    values:
      on_two: piles == 2
      on_four: piles == 4
      is_centred: all(load_case.Mu == 0 for load_case in cases)
      is_symmetric: on_two or (B_across == B and a == b)
      d_across:
        value: d - (bottom.phi + bottom_across.phi) / 2
        unit: cm
        title: {fr: Hauteur utile du second lit, en: Depth of the upper layer}
      phi_link: links.phi if on_two else 0[mm]
    places:
      tie:
        is: pile_cap_tie
        title: {fr: aciers inférieurs, en: bottom steel}
        values: {has_steel: bottom.exists, phi: bottom.phi, c: cover + phi_link}
      face:
        is: exposed_face
        title: {fr: parement, en: face}
        values: {has_steel: true, phi: links.phi if on_two else bottom.phi, c: cover}
    sketch:
      - {draw: solid, y: h / 2, width: b0, height: h}
      - draw: link
        when: on_two
        y: h / 2
        width: b0 - 2 * cover - links.phi
        height: h - 2 * cover - links.phi
        diameter: links.phi
        label: {fr: "Cadres Ø {links.phi}, e = {links.spacing}", en: "Links Ø {links.phi} at {links.spacing}"}
      - draw: bars
        when: bottom.exists
        y: tie.c + bottom.phi / 2
        width: b0 - 2 * tie.c - bottom.phi
        count: bottom.number
        diameter: bottom.phi
        label: {fr: "Inférieurs : {bottom.A}", en: "Bottom: {bottom.A}"}

  pile_cap_tie:
    includes: [covered_steel, bar]

symbols:
  B_across: A
  on_two: {fr: deux pieux, en: two piles}
  on_four: {fr: quatre pieux, en: four piles}
  is_symmetric: {fr: semelle symétrique, en: symmetric cap}
  d_across: d_2
  along.: "-"
  tie.: "-"
  bottom_across.: {fr: inf. transv., en: bottom across}
  face_steel.: face
