# What may shorten an anchorage or a lap, or ease a bend. Whatever is left out is taken at its worst.

categories:
  transverse_position:
    values:
      corner: {fr: barre dans l'angle d'un cadre, en: bar in the corner of a link}
      outside: {fr: entre la barre et la paroi, en: between the bar and the face}
      inside: {fr: derrière la barre, en: behind the bar}
  bent_up_zone:
    values:
      tension: {fr: zone tendue, en: tension zone}
      compression: {fr: zone comprimée, en: compression zone}

kinds:
  bond_details:
    inputs:
      in_compression:
        title: {fr: Barre comprimée, en: Bar in compression}
        boolean: true
        assume: false
        absent: {fr: La barre est tendue., en: The bar is in tension.}
      twin:
        title: {fr: Fils doubles, en: Twin wires}
        boolean: true
        assume: false
        absent: {fr: Les fils sont simples., en: The wires are single.}
      inclined:
        title: {fr: Barre inclinée de 45° à 90° au bétonnage, en: Bar at 45° to 90° when cast}
        boolean: true
        assume: false
        absent: {fr: "La barre est horizontale, en partie haute.", en: "The bar is horizontal, near the top."}
      level:
        title:
          fr: Hauteur de la barre au-dessus du fond de coffrage
          en: Height of the bar above the bottom of the form
        unit: cm
        sign: non_negative
        absent: {fr: "La barre est horizontale, en partie haute.", en: "The bar is horizontal, near the top."}
      slip_formed:
        title: {fr: Coffrage glissant, en: Slip-formed}
        boolean: true
        assume: false
        absent: {fr: Le coffrage n'est pas glissant., en: The form does not slip.}
      clear_spacing:
        title: {fr: Distance libre entre barres, en: Clear distance between bars}
        unit: mm
        needs: [side_cover]
        absent: {fr: Aucun confinement ne raccourcit l'ancrage., en: No confinement shortens the anchorage.}
      side_cover:
        title: {fr: Enrobage latéral, en: Side cover}
        unit: mm
        needs: [clear_spacing]
      transverse_steel:
        title: {fr: Armatures transversales le long de la barre, en: Transverse steel along the bar}
        unit: cm2
        sign: non_negative
        assume: 0 cm2
        absent: {fr: Aucun confinement ne raccourcit l'ancrage., en: No confinement shortens the anchorage.}
      transverse_position:
        title: {fr: Position de ces armatures, en: Position of that steel}
        category: transverse_position
        assume: inside
        absent: {fr: Aucun confinement ne raccourcit l'ancrage., en: No confinement shortens the anchorage.}
      pressure:
        title: {fr: Pression transversale, en: Transverse pressure}
        unit: MPa
        sign: non_negative
        assume: 0 MPa
        absent: {fr: Aucun confinement ne raccourcit l'ancrage., en: No confinement shortens the anchorage.}

  anchorage_details:
    inputs:
      phi_t:
        title: {fr: Diamètre des fils transversaux soudés, en: Diameter of the welded cross wires}
        unit: mm
      weld_force:
        title: {fr: Les soudures comptent par leur effort résistant, en: The welds count by their capacity}
        boolean: true
        assume: false
        absent: {fr: Les soudures comptent par le coefficient α4., en: The welds count by the factor α4.}
      cross_bar_length:
        title: {fr: Longueur de barre transversale par barre ancrée, en: Length of cross bar for each anchored bar}
        unit: cm
      bent_up:
        title: {fr: Zone d'ancrage d'une barre relevée, en: Anchorage zone of a bent-up bar}
        category: bent_up_zone
        absent: {fr: La barre n'est pas une barre relevée., en: The bar is not a bent-up bar.}

  lap_details:
    inputs:
      lapped_share:
        title: {fr: Part des aciers en recouvrement dans la section, en: Share of the steel lapped in one section}
        unit: "-"
        assume: 1
        absent: {fr: Tous les aciers se recouvrent dans la même section., en: All the steel is lapped in one section.}
      layer_count:
        title: {fr: Nombre de lits, en: Number of layers}
        unit: "-"
        whole: true
      lap_gap:
        title: {fr: Distance longitudinale entre recouvrements voisins, en: Lengthwise gap between neighbouring laps}
        unit: cm
        sign: non_negative
      lap_clearance:
        title:
          fr: Distance libre entre barres de recouvrements voisins
          en: Clear distance between the bars of neighbouring laps
        unit: mm
        sign: non_negative
      transverse_spacing:
        title:
          fr: Espacement des armatures transversales du recouvrement
          en: Spacing of the transverse steel of the lap
        unit: cm
      mesh_area:
        title: {fr: Section des fils porteurs, en: Area of the main wires}
        unit: cm2/m
      stagger:
        title: {fr: Décalage des recouvrements d'un lit à l'autre, en: Stagger of the laps from one layer to the next}
        unit: cm
        sign: non_negative
      main_pitch:
        title: {fr: Espacement des fils porteurs, en: Spacing of the main wires}
        unit: cm
      sheets:
        title: {fr: Nombre de panneaux, en: Number of sheets}
        unit: "-"
        needs: [sheet_width, covered_length, lap_count]
        absent: {fr: La longueur de recouvrement est donnée directement., en: The lap length is given directly.}
      sheet_width:
        title: {fr: Largeur d'un panneau, en: Width of a sheet}
        unit: m
        needs: [sheets]
      covered_length:
        title: {fr: Longueur à couvrir, en: Length to cover}
        unit: m
        needs: [sheets]
      lap_count:
        title: {fr: Nombre de recouvrements, en: Number of laps}
        unit: "-"
        whole: true
        needs: [sheets]

  bend_details:
    inputs:
      weld_clear:
        title:
          fr: Soudures hors de la courbe et à 3 φ d'elle, ou selon EN ISO 17660
          en: Welds outside the bend and 3 φ from it, or to EN ISO 17660
        boolean: true
        assume: false
        absent: {fr: Une soudure peut se trouver dans la courbe., en: A weld may lie within the bend.}
      ab:
        title:
          fr: Demi-entraxe des barres pliées, ou distance d'axe à la paroi
          en: Half the pitch of the bent bars, or their axis distance to the face
        unit: mm
      short_anchorage:
        title: {fr: L'ancrage demande au plus 5 φ après la courbe, en: The anchorage needs at most 5 φ past the bend}
        boolean: true
        assume: false
        absent: {fr: Rien ne soulage le béton dans la courbe., en: Nothing relieves the concrete inside the bend.}
      cross_bar:
        title:
          fr: Barre loin du bord, avec une barre transversale d'au moins φ dans la courbe
          en: Bar away from the edge, with a cross bar of at least φ inside the bend
        boolean: true
        assume: false
        absent: {fr: Rien ne soulage le béton dans la courbe., en: Nothing relieves the concrete inside the bend.}
