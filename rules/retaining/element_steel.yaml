# The steel of a wall, and the sections at which it is checked. S1 to S6 are those of the ADETS handbook.

kinds:
  retaining_steel:
    inputs:
      stem_back:
        title:
          fr: "Aciers verticaux côté terre, à la base du voile"
          en: "Vertical steel of the earth face, at the base"
        record: mat
        example: HA20 e=12cm
        essential: true
        aliases: [Aciers voile]
      stem_back_horizontal:
        title: {fr: Aciers horizontaux côté terre, en: Horizontal steel of the earth face}
        record: mat
        example: HA10 e=15cm
        essential: true
        absent: &cross_wires_only
          fr: Sans barres de répartition décrites, seuls comptent les fils transversaux d'un treillis.
          en: Where no distribution bars are described, only the cross wires of a mesh count.
      stem_front:
        title: {fr: Aciers verticaux de la face vue, en: Vertical steel of the exposed face}
        record: mat
        example: ST 50 C
        essential: true
        absent: {fr: La face vue n'a pas d'aciers verticaux., en: The exposed face has no vertical steel.}
      stem_front_horizontal:
        title: {fr: Aciers horizontaux de la face vue, en: Horizontal steel of the exposed face}
        record: mat
        example: HA8 e=15cm
        absent: *cross_wires_only
      toe_bottom:
        title: {fr: Aciers inférieurs du patin, en: Bottom steel of the toe}
        record: mat
        example: HA12 e=20cm
        essential: true
        aliases: [Aciers patin]
      heel_top:
        title: {fr: Aciers supérieurs du talon, en: Top steel of the heel}
        record: mat
        example: HA20 e=12cm
        essential: true
        aliases: [Aciers talon]
      heel_bottom:
        title:
          fr: Aciers inférieurs du talon, si son moment change de signe
          en: Bottom steel of the heel, if its moment is reversed
        record: mat
        example: HA10 e=20cm
      footing_distribution:
        title: {fr: Aciers de répartition du patin et du talon, en: Distribution steel of the toe and of the heel}
        record: mat
        example: HA10 e=15cm
        essential: true
        absent: *cross_wires_only
      cover_footing:
        title: {fr: Enrobage dans la semelle, en: Cover in the footing}
        unit: cm
        sign: non_negative
        absent: {fr: La semelle a l'enrobage du voile., en: The footing has the cover of the stem.}
      made_to_order:
        title:
          fr: Aciers principaux et de répartition soudés en panneaux sur devis
          en: Main and distribution steel welded into made-to-order sheets
        boolean: true
        assume: false
        absent: {fr: Pas de panneaux sur devis., en: No made-to-order sheets.}
      top_tie:
        title: {fr: Section du chaînage en tête du voile, en: Area of the tie at the top of the stem}
        unit: cm2
        sign: non_negative
      top_rib:
        title: {fr: Nervure de raidissement armée en tête, en: Reinforced stiffening rib at the top}
        boolean: true
        assume: false
        absent: {fr: Pas de nervure en tête du voile., en: No rib at the top of the stem.}
    values:
      uses_mesh: >-
        made_to_order or stem.s1.is_mesh or stem.s4.is_mesh or stem.s5.is_mesh or stem.s6.is_mesh or front.is_mesh
        or toe.is_mesh or heel.is_mesh
    places:
      stem:
        is: retaining_stem_face
        title: {fr: voile, en: stem}
        places:
          s1:
            is: retaining_stem_section
            title: {fr: base (S1), en: base (S1)}
            values:
              L: hs
              sheet: stem_back
              has_across: given(stem_back_horizontal)
              across: stem_back_horizontal
          s4:
            is: retaining_upper_section
            suffix: _s4
            title: {fr: tiers de la hauteur (S4), en: a third of the height (S4)}
            values: {L: 2 * hs / 3, below: s1}
          s5:
            is: retaining_upper_section
            suffix: _s5
            title: {fr: mi-hauteur (S5), en: mid-height (S5)}
            values: {L: hs / 2, below: s4}
          s6:
            is: retaining_upper_section
            suffix: _s6
            title: {fr: deux tiers de la hauteur (S6), en: two thirds of the height (S6)}
            values: {L: hs / 3, below: s5}
      front:
        is: [retaining_mat, exposed_face]
        title: {fr: face vue, en: exposed face}
        values:
          has_steel: given(stem_front) and sheet.main.exists
          sheet: stem_front
          has_across: given(stem_front_horizontal)
          across: stem_front_horizontal
          h_min: e0
          c: cover
          phi: sheet.main.phi
      toe:
        is: retaining_footing_section
        title: {fr: patin (S2), en: toe (S2)}
        values: {h: e2, sheet: toe_bottom, is_bent: b1 > 0}
      heel:
        is: retaining_heel_section
        title: {fr: talon (S3), en: heel (S3)}
        values: {sheet: heel_top, sign: 1}
      heel_underside:
        is: retaining_heel_section
        title: {fr: "talon (S3), face inférieure", en: "heel (S3), underside"}
        values: {sheet: heel_bottom, sign: -1}

  # The steel of one face: a `sheet` if `has_steel`, and bars `across` it if `has_across`.
  retaining_mat:
    values:
      is_mesh: has_steel and sheet.has_mesh
      has_bars_across: has_across and across.main.exists
      A_across:
        value: (sheet.cross.A if is_mesh else 0[cm2/m]) + (across.main.A if has_across else 0[cm2/m])
        unit: cm2/m
        title: {fr: Aciers de répartition en place, en: Distribution steel provided}
      s_across:
        value: >-
          min(sheet.cross.spacing, across.main.spacing) if is_mesh and has_bars_across
          else sheet.cross.spacing if is_mesh else across.main.spacing if has_bars_across else 0[cm]
        unit: cm
        title: {fr: Espacement des aciers de répartition, en: Spacing of the distribution steel}

  # A metre of wall in bending, if `is_bent`. Distribution steel is exempt from the least diameter for cracking.
  retaining_strip:
    includes: [steel_bed, exposed_face, non_brittle_section]
    checked_when: is_bent
    values:
      b: {value: "1[m/m]", title: {fr: Bande de 1 m, en: Strip of 1 m}}
      bars: sheet.main
      has_steel: is_bent and bars.exists
      face_cover: cover
      phi_outer: 0[mm]

  retaining_stem_section:
    includes: [retaining_plane, retaining_strip, retaining_mat]
    values:
      is_bent: not has_counterforts
      h: {value: e0 + (e1 - e0) * L / hs, unit: cm, title: {fr: Épaisseur, en: Thickness}}
      h_min: e0

  retaining_upper_section:
    includes: [retaining_stem_section]
    inputs:
      own_sheet:
        key: stem_back
        title: {fr: Aciers verticaux côté terre, en: Vertical steel of the earth face}
        record: mat
        example: HA20 e=24cm
        absent: &from_below
          fr: Une section du voile qui n'a pas ses propres aciers reçoit ceux de la section du dessous.
          en: A section of the stem with no steel of its own takes that of the section below.
      own_across:
        key: stem_back_horizontal
        title: {fr: Aciers horizontaux côté terre, en: Horizontal steel of the earth face}
        record: mat
        example: HA8 e=12cm
        absent: *from_below
    values:
      sheet: own_sheet if given(own_sheet) else below.sheet
      has_across: given(own_across) or below.has_across
      across: own_across if given(own_across) else below.across

  retaining_footing_section:
    includes: [retaining_strip, retaining_mat]
    checked_when: is_bent
    values:
      face_cover: cover_footing if given(cover_footing) else cover
      has_across: given(footing_distribution)
      across: footing_distribution
      h_min: h

  # `sign` is 1 for the top face of the heel and -1 for its underside.
  retaining_heel_section:
    includes: [retaining_footing_section]
    values:
      h: e3
      is_cantilever: b3 > 0 and not has_counterforts
      is_bent: Mu > 0 or Mser > 0
