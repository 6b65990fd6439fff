# A rectangular footing of constant depth under one rectangular column.

categories:
  footing_axis:
    values:
      x: {fr: x, en: x}
      y: {fr: y, en: y}

kinds:
  pad_footing_outline:
    inputs:
      lx:
        title: {fr: Côté de la semelle suivant x, en: Side of the footing along x}
        unit: m
        example: 1.60 m
        essential: true
        usual: [0.4 m, 8 m]
        aliases: [semelle x]
      ly:
        title: {fr: Côté de la semelle suivant y, en: Side of the footing along y}
        unit: m
        example: 1.60 m
        essential: true
        usual: [0.4 m, 8 m]
        aliases: [semelle y]
      column_x:
        title: {fr: Côté du poteau suivant x, en: Side of the column along x}
        unit: cm
        example: 30 cm
        essential: true
        usual: [15 cm, 200 cm]
        aliases: [poteau x]
      column_y:
        title: {fr: Côté du poteau suivant y, en: Side of the column along y}
        unit: cm
        example: 30 cm
        essential: true
        usual: [15 cm, 200 cm]
        aliases: [poteau y]

  pad_footing_forces:
    includes: [footing_forces]
    inputs:
      Nu:
        title:
          fr: Charge ultime en pied de poteau, sans le poids de la semelle
          en: Ultimate load at the foot of the column, without the footing's weight
        unit: kN
        sign: any
        example: 500 kN
        essential: true
        usual: [10 kN, 30000 kN]
        aliases: [Pu, charge ELU]
      Mu_x:
        title:
          fr: Moment ultime qui excentre la charge suivant x, second ordre compris
          en: Ultimate moment that shifts the load along x, second order included
        unit: kN.m
        sign: any
        absent: &no_moment {fr: Aucun moment dans ce plan., en: No moment in that plane.}
      Mu_y:
        title:
          fr: Moment ultime qui excentre la charge suivant y, second ordre compris
          en: Ultimate moment that shifts the load along y, second order included
        unit: kN.m
        sign: any
        absent: *no_moment
      Hu_x:
        title: {fr: Effort horizontal ultime suivant x, en: Ultimate horizontal force along x}
        unit: kN
        sign: any
        absent: &no_force {fr: Aucun effort horizontal dans ce sens., en: No horizontal force that way.}
      Hu_y:
        title: {fr: Effort horizontal ultime suivant y, en: Ultimate horizontal force along y}
        unit: kN
        sign: any
        absent: *no_force

  pad_footing:
    title: {fr: Semelle isolée, en: Pad footing}
    aliases: [semelle isolée, semelle sous poteau, SI]
    includes: [pad_footing_outline, pad_footing_forces, shallow_footing]
    inputs:
      bottom:
        title: {fr: "Armatures inférieures, dans les deux sens", en: "Bottom steel, both ways"}
        record: footing_grid
        excludes: [bottom_x, bottom_y]
        example: HA12 e=15cm
        essential: true
        aliases: [nappe inférieure, ferraillage]
      lowest_layer:
        title:
          fr: Sens du lit le plus bas, et des fils porteurs d'un treillis
          en: Direction of the lowest layer, and of the main wires of a mesh
        category: footing_axis
        absent:
          fr: Le lit le plus bas et les fils porteurs suivent le grand débord, ou x si les débords sont égaux.
          en: The lowest layer and the main wires run along the larger overhang, or along x if the two are equal.
      G:
        title:
          fr: Charge permanente centrée en pied de poteau, sans le poids de la semelle
          en: Centred permanent load at the foot of the column, without the footing's weight
        unit: kN
        needs: [Q]
        excludes: &forces [Nu, Mu_x, Mu_y, Hu_x, Hu_y, Nser, combination, cases]
        usual: [10 kN, 20000 kN]
      Q:
        title: {fr: Charge d'exploitation centrée en pied de poteau, en: Centred imposed load at the foot of the column}
        unit: kN
        sign: non_negative
        needs: [G]
        excludes: *forces
      Nser:
        title: {fr: Charge de service en pied de poteau, en: Service load at the foot of the column}
        unit: kN
      cases:
        title: {fr: "Cas de charge, s'il y en a plusieurs", en: "Load cases, if there are several"}
        list: pad_footing_case
        min_items: 1
        inherits: true
        one_by_default: true
    values:
      B_min: {value: "min(lx, ly)", unit: m}
      plan_ratio: B_min / max(lx, ly)
      phi_max: max(bed_x.phi, bed_y.phi)
      plain_footing: false
      area: {value: lx * ly, unit: m2}
      backfilled_area: {value: lx * ly - column_x * column_y, unit: m2}
      d01: {value: "max(bed_x.d0, bed_y.d0)", unit: m, title: {fr: Grand débord, en: Larger overhang}}
      d02: {value: "min(bed_x.d0, bed_y.d0)", unit: m, title: {fr: Petit débord, en: Smaller overhang}}
      d1:
        value: "max(bed_x.d, bed_y.d)"
        unit: cm
        title: {fr: Hauteur utile du lit inférieur, en: Depth of the lower layer}
      d2:
        value: "min(bed_x.d, bed_y.d)"
        unit: cm
        title: {fr: Hauteur utile du second lit, en: Depth of the upper layer}
      x_lowest: lowest_layer == "x" if given(lowest_layer) else lx - column_x >= ly - column_y
      by_direction: bed_x.has_own or bed_y.has_own
      has_band:
        value: bed_x.is_banded or bed_y.is_banded
        title: {fr: Second lit partiel, en: Partial second layer}
      l_bars: lx
      countable: lx == ly
      uses_mesh: bed_x.bars.parent.has_mesh or bed_y.bars.parent.has_mesh
    places:
      bed_x:
        is: pad_footing_bed
        suffix: _x
        title: {fr: sens x, en: x direction}
        values: {B: lx, b: column_x, W: ly, a: column_y, is_lowest: x_lowest, other: bed_y}
      bed_y:
        is: pad_footing_bed
        suffix: _y
        title: {fr: sens y, en: y direction}
        values: {B: ly, b: column_y, W: lx, a: column_x, is_lowest: not x_lowest, other: bed_x}
    sketch:
      - {draw: solid, y: h / 2, width: lx, height: h}
      - draw: link
        when: bed_x.has_steel
        y: bed_x.c + bed_x.phi / 2
        width: lx - 2 * c_lat
        diameter: bed_x.phi
        label: {fr: "Sens x : {bed_x.A}, Ø max. {bed_x.phi}", en: "Along x: {bed_x.A}, max. Ø {bed_x.phi}"}
      - draw: bars
        when: bed_y.has_steel
        y: bed_y.c + bed_y.phi / 2
        width: lx - 2 * c_lat - bed_y.phi
        count: max(floor(bed_y.n_metre * lx / 1[m]), 1)
        diameter: bed_y.phi
        label: {fr: "Sens y : {bed_y.A}, Ø max. {bed_y.phi}", en: "Along y: {bed_y.A}, max. Ø {bed_y.phi}"}
      - draw: dimension
        x: 0.4 * lx
        y: cover / 2
        height: cover
        label: {fr: "Enrobage : {cover}", en: "Cover: {cover}"}

  pad_footing_bed:
    includes: [footing_bed]
    inputs:
      own:
        key: bottom
        title: {fr: Armatures inférieures, en: Bottom steel}
        record: footing_mat
        example: 10HA12
      own_ends:
        key: bar_ends
        title: {fr: Extrémités des armatures inférieures, en: Ends of the bottom bars}
        category: footing_ends
        absent:
          fr: Les barres d'un sens qui n'est pas décrit à part ont les extrémités communes.
          en: The bars of a direction that is not described on its own have the common ends.
      band:
        title:
          fr: Largeur de la bande centrale doublée, mesurée dans ce sens
          en: Width of the doubled central band, measured this way
        unit: cm
        absent: {fr: Les armatures sont réparties uniformément., en: The steel is spread evenly.}
    values:
      has_own: given(own)
      is_banded: given(band)
      l_bars: W
      countable: true
      bars: own.main if by_direction else bottom.main if is_lowest else bottom.cross
      phi_outer: 0[mm] if is_lowest else other.phi
      bed_ends: own_ends if given(own_ends) else bar_ends

  pad_footing_case:
    includes: [pad_footing_forces, footing_case]
    values:
      H: {value: sqrt(x.H_along**2 + y.H_along**2), unit: kN}
      is_centred: {value: not x.is_bent and not y.is_bent, title: {fr: Charge centrée, en: Centred load}}
      is_biaxial: {value: x.is_bent and y.is_bent, title: {fr: Flexion déviée, en: Bending about both axes}}
      relative_e: max(x.e / lx, y.e / ly)
      b_eff: {value: "min(lx - 2 * x.e, ly - 2 * y.e)", unit: m}
      b_over_l: b_eff / max(lx - 2 * x.e, ly - 2 * y.e)
      S_eff: {value: (lx - 2 * x.e) * (ly - 2 * y.e), unit: m2}
    places:
      x:
        is: pad_footing_direction
        title: {fr: sens x, en: x direction}
        values:
          bed: bed_x
          M: {value: "abs(Mu_x) if given(Mu_x) else 0[kN.m]", unit: kN.m}
          H_along: {value: "abs(Hu_x) if given(Hu_x) else 0[kN]", unit: kN}
      y:
        is: pad_footing_direction
        title: {fr: sens y, en: y direction}
        values:
          bed: bed_y
          M: {value: "abs(Mu_y) if given(Mu_y) else 0[kN.m]", unit: kN.m}
          H_along: {value: "abs(Hu_y) if given(Hu_y) else 0[kN]", unit: kN}

  pad_footing_direction:
    includes: [footing_loaded_direction]
    values:
      B: {value: bed.B, unit: m, title: {fr: Côté de la semelle dans ce sens, en: Side of the footing this way}}
      W:
        value: bed.W
        unit: m
        title: {fr: Côté de la semelle dans l'autre sens, en: Side of the footing the other way}
      b: {value: bed.b, unit: m, title: {fr: Côté du poteau dans ce sens, en: Side of the column this way}}
      a: {value: bed.a, unit: m, title: {fr: Côté du poteau dans l'autre sens, en: Side of the column the other way}}
      As: {value: A * W, unit: cm2, title: {fr: Section totale en place, en: Total area provided}}
      is_bent:
        value: M > 0 or H_along > 0
        title: {fr: Charge excentrée dans ce sens, en: The load is off centre this way}
      in_plane:
        value: is_bent or (is_centred and bed.is_lowest)
        title: {fr: Sens principal de flexion, en: Main direction of bending}
