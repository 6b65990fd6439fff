# A continuous footing of constant depth under a wall. Forces and transverse steel are per metre of wall.

categories:
  footing_starter:
    values:
      straight: {fr: droites, en: straight, aliases: [droit, droite]}
      bent: {fr: retour d'équerre, en: right-angle leg, aliases: [équerre]}
      hairpin:
        fr: épingles descendues jusqu'aux armatures de la semelle
        en: hairpins that reach the footing's steel
        aliases: [épingle, épingles]

kinds:
  strip_footing_outline:
    inputs:
      B:
        key: width
        title: {fr: Largeur de la semelle, en: Width of the footing}
        unit: m
        example: 1.50 m
        essential: true
        usual: [0.3 m, 6 m]
        aliases: [largeur, largeur semelle]
      b:
        key: wall_thickness
        title: {fr: Épaisseur du mur, en: Thickness of the wall}
        unit: cm
        example: 20 cm
        essential: true
        usual: [10 cm, 100 cm]
        aliases: [mur, voile, épaisseur mur]

  strip_footing_forces:
    includes: [footing_forces]
    inputs:
      Nu:
        title:
          fr: Charge ultime en pied de mur, sans le poids de la semelle
          en: Ultimate load at the foot of the wall, without the footing's weight
        unit: kN/m
        sign: any
        example: 220 kN/m
        essential: true
        usual: [5 kN/m, 5000 kN/m]
        aliases: [pu, charge ELU]
      Mu:
        title:
          fr: Moment ultime en pied de mur, second ordre compris
          en: Ultimate moment at the foot of the wall, second order included
        unit: kN.m/m
        sign: any
        absent: {fr: Aucun moment en pied de mur., en: No moment at the foot of the wall.}
      Hu:
        title: {fr: Effort horizontal ultime en pied de mur, en: Ultimate horizontal force at the foot of the wall}
        unit: kN/m
        sign: any
        absent: {fr: Aucun effort horizontal., en: No horizontal force.}

  strip_footing:
    title: {fr: Semelle filante, en: Strip footing}
    aliases: [semelle filante, semelle continue, semelle sous mur, SF]
    includes: [strip_footing_outline, strip_footing_forces, shallow_footing]
    inputs:
      G:
        title:
          fr: Charge permanente centrée en pied de mur, sans le poids de la semelle
          en: Centred permanent load at the foot of the wall, without the footing's weight
        unit: kN/m
        needs: [Q]
        excludes: [Nu, Mu, Hu, Nser, combination, cases]
        usual: [5 kN/m, 4000 kN/m]
      Q:
        title: {fr: Charge d'exploitation centrée en pied de mur, en: Centred imposed load at the foot of the wall}
        unit: kN/m
        sign: non_negative
        needs: [G]
        excludes: [Nu, Mu, Hu, Nser, combination, cases]
      Nser:
        title: {fr: Charge de service en pied de mur, en: Service load at the foot of the wall}
        unit: kN/m
      cases:
        title: {fr: "Cas de charge, s'il y en a plusieurs", en: "Load cases, if there are several"}
        list: strip_footing_case
        min_items: 1
        inherits: true
        one_by_default: true
      starter_shape:
        title: {fr: Forme des attentes du mur, en: Shape of the wall's starter bars}
        category: footing_starter
        absent: {fr: Le mur n'a pas d'attentes., en: The wall has no starter bars.}
      starter_phi:
        title: {fr: Diamètre des attentes, en: Diameter of the starter bars}
        unit: mm
        needs: [starter_shape]
      starter_length:
        title:
          fr: Longueur ancrée des attentes droites, ou longueur de leur retour d'équerre
          en: Embedded length of straight starter bars, or length of their leg
        unit: cm
        needs: [starter_shape]
    values:
      W: {value: "1[m/m]", title: {fr: Bande de 1 m, en: Strip of 1 m}}
      B_min: {value: B, unit: m}
      plan_ratio: {value: 0, unit: "-"}
      phi_max: max(transverse.phi, lengthwise.phi)
      area: {value: B * W, unit: m2/m}
      backfilled_area: {value: (B - b) * W, unit: m2/m}
      d: {value: transverse.d, unit: cm, title: {fr: Hauteur utile, en: Effective depth}}
      d0: {value: transverse.d0, unit: m, title: {fr: Débord, en: Overhang}}
      A_long:
        value: lengthwise.A * B
        unit: cm2
        title: {fr: Section totale des aciers filants inférieurs, en: Total area of the bottom longitudinal steel}
      uses_mesh: transverse.bottom.has_mesh or (lengthwise.has_own and lengthwise.longitudinal.has_mesh)
    places:
      transverse:
        is: footing_bed
        title: {fr: sens transversal, en: across the wall}
        inputs:
          bottom:
            title: {fr: "Armatures inférieures (ou « aucune »)", en: "Bottom steel (or 'none')"}
            record: footing_mat
            example: HA10 e=20cm
            essential: true
            aliases: [aciers transversaux, aciers principaux]
        values: {bars: bottom.main, phi_outer: "0[mm]", l_bars: "1[m]", countable: false}
      lengthwise:
        is: strip_footing_ties
        title: {fr: sens longitudinal, en: along the wall}
    sketch:
      - {draw: solid, y: h / 2, width: B, height: h}
      - draw: link
        when: transverse.has_steel
        y: cover + transverse.phi / 2
        width: B - 2 * c_lat
        diameter: transverse.phi
        label:
          fr: "Transversaux : {transverse.A}, Ø max. {transverse.phi}"
          en: "Transverse: {transverse.A}, max. Ø {transverse.phi}"
      - draw: bars
        when: lengthwise.has_steel
        y: lengthwise.c + lengthwise.phi / 2
        width: B - 2 * c_lat - lengthwise.phi
        count: max(floor(lengthwise.n_metre * B / 1[m]), 1)
        diameter: lengthwise.phi
        label:
          fr: "Filants : {A_long}, Ø max. {lengthwise.phi}"
          en: "Longitudinal: {A_long}, max. Ø {lengthwise.phi}"
      - draw: dimension
        x: 0.4 * B
        y: cover / 2
        height: cover
        label: {fr: "Enrobage : {cover}", en: "Cover: {cover}"}

  # The cross wires of the bottom sheets, and the steel added along the wall.
  strip_footing_ties:
    inputs:
      longitudinal:
        title: {fr: Aciers filants inférieurs, en: Bottom longitudinal steel}
        record: footing_mat
        example: 4HA10
        essential: true
        aliases: [filants, aciers filants, chaînage, répartition]
        absent:
          fr: Seuls les fils de répartition du treillis filent le long du mur.
          en: Only the cross wires of the mesh run along the wall.
    values:
      l_bars: B
      countable: true
      sheet_wires: transverse.bottom.cross
      has_own: given(longitudinal) or not sheet_wires.exists
      has_steel: sheet_wires.exists or longitudinal.main.exists
      A:
        value: sheet_wires.A + (longitudinal.main.A if has_own else 0)
        unit: cm2/m
        title: {fr: Section d'acier en place, en: Steel area provided}
      n_metre: sheet_wires.n_metre + (longitudinal.main.n_metre if has_own else 0)
      phi: {value: "max(sheet_wires.phi, longitudinal.main.phi) if has_own else sheet_wires.phi", unit: mm}
      phi_face:
        value: sheet_wires.phi_face if sheet_wires.exists else longitudinal.main.phi_face
        unit: mm
        title: {fr: Diamètre des armatures les plus proches de la paroi, en: Diameter of the bars nearest the face}
      c: {value: cover + transverse.phi, unit: cm, title: {fr: Enrobage de ce lit, en: Cover of this bed}}

  strip_footing_case:
    includes: [strip_footing_forces, footing_case, footing_loaded_direction]
    values:
      bed: transverse
      M: {value: "abs(Mu) if given(Mu) else 0[kN.m/m]", unit: kN.m/m}
      H: {value: "abs(Hu) if given(Hu) else 0[kN/m]", unit: kN/m}
      H_along: {value: H, unit: kN/m}
      is_centred: {value: M == 0 and H == 0, title: {fr: Charge centrée, en: Centred load}}
      is_biaxial: false
      relative_e: e / B
      b_eff: {value: B - 2 * e, unit: m}
      b_over_l: {value: 0, unit: "-"}
      S_eff: {value: (B - 2 * e) * W, unit: m2/m}
