# Counterforts, and the horizontal strips of stem that span between them.

kinds:
  retaining_counterforts:
    title: {fr: contreforts, en: counterforts}
    includes: [retaining_stem_face]
    inputs:
      l_c: {key: spacing, title: {fr: Entraxe des contreforts, en: Spacing of the counterforts}, unit: m}
      b_c: {key: thickness, title: {fr: Épaisseur d'un contrefort, en: Thickness of a counterfort}, unit: cm}
      h_c: {key: depth, title: {fr: Saillie sur le voile à la base, en: Projection from the stem at the base}, unit: m}
      edge_bars:
        key: bars
        title: {fr: "Barres du parement incliné, un lit par groupe", en: "Bars of the sloping edge, one layer a group"}
        record: bars
      links:
        title: {fr: "Cadres horizontaux, suspentes comprises", en: "Horizontal links, hangers included"}
        record: links
      in_front:
        title: {fr: Contreforts placés à l'avant, en: Counterforts in front of the stem}
        boolean: true
        assume: false
        absent:
          fr: Les contreforts sont côté remblai, et vont en diminuant jusqu'à la tête du voile.
          en: The counterforts are in the fill, and taper to the top of the stem.
    places:
      rib:
        is: [retaining_rib, exposed_face, non_brittle_section]
        title: {fr: base d'un contrefort, en: base of a counterfort}
      foot:
        is: [retaining_strip, retaining_foot]
        title: {fr: "première bande, en console", en: "bottom strip, as a cantilever"}
        values: {L: {value: "hs - 0.5[m]", unit: m}, sheet: stem_back, is_bent: true, h: e1}
      lower:
        is: retaining_band
        title: {fr: deuxième bande, en: second strip}
        values: {L: {value: "hs - 1.5[m]", unit: m}, back_bars: stem_back_horizontal, back_sheet: stem_back}
      upper:
        is: retaining_band
        title: {fr: bande de tête, en: top strip}
        values: {L: "0.5[m]", back_bars: stem.s6.across, back_sheet: stem.s6.sheet}

  # The rib alone, as a rectangle: the stem that would act as its flange is not counted.
  retaining_rib:
    includes: [retaining_plane]
    values:
      L: hs
      theta_c:
        value: atan((h_c + t_back) / hs)
        unit: deg
        title: {fr: Inclinaison du parement arrière, en: Lean of the back edge}
      b: b_c
      has_steel: edge_bars.exists
      phi: edge_bars.phi
      phi_min: edge_bars.phi_min
      c: cover
      # Layers lie one diameter apart.
      d:
        value: e1 + h_c - (cover + links.phi + (count(edge_bars.groups) - 1/2) * phi) / cos(theta_c)
        unit: cm
        title: {fr: Hauteur utile, en: Effective depth}
      A:
        value: edge_bars.A * cos(theta_c)
        unit: cm2
        title: {fr: Section d'acier projetée sur la verticale, en: Steel area resolved vertically}

  # A strip 1 m high, whose middle is at the depth `L`.
  retaining_loaded_band:
    includes: [retaining_plane]

  retaining_foot:
    includes: [retaining_loaded_band]

  retaining_band:
    includes: [retaining_loaded_band]
    values:
      h: {value: e0 + (e1 - e0) * L / hs, unit: cm, title: {fr: Épaisseur, en: Thickness}}
    places:
      span:
        is: retaining_band_section
        title: {fr: "en travée, face vue", en: "span, exposed face"}
        values: {sheet: stem_front_horizontal, phi_outer: "front.phi if front.has_steel else 0[mm]"}
      support:
        is: retaining_band_section
        title: {fr: "sur appui, côté terre", en: "support, earth face"}
        values: {sheet: back_bars, phi_outer: back_sheet.main.phi}

  retaining_band_section:
    includes: [retaining_strip]
    values: {is_bent: true}
