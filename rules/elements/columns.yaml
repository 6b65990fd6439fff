# Columns, and what they share with other members in compression.

categories:
  end_conditions:
    values:
      pinned: {fr: articulé aux deux extrémités, en: pinned at both ends}
      cantilever: {fr: encastré et libre, en: fixed and free}
      fixed_pinned: {fr: encastré et articulé, en: fixed and pinned}
      fixed: {fr: encastré aux deux extrémités, en: fixed at both ends}
      fixed_sway: {fr: encastré aux deux extrémités et déplaçable, en: fixed at both ends and free to sway}

kinds:
  compressed_member:
    includes: [cast_concrete, surroundings, linked, detailed]
    inputs:
      height:
        title: {fr: Hauteur libre, en: Clear height}
        unit: m
        example: 2.80 m
        essential: true
      braced:
        title: {fr: Élément contreventé, en: Braced member}
        boolean: true
        essential: true
      ends:
        title: {fr: Liaisons aux extrémités, en: End conditions}
        category: end_conditions
        excludes: [l0, k1, k2]
        essential: true
      l0:
        title:
          fr: Longueur de flambement, la plus grande des deux plans
          en: Buckling length, the larger of the two planes
        unit: m
        aliases: [lf]
        excludes: [k1, k2]
      k1:
        title: {fr: Souplesse relative d'une extrémité, en: Relative flexibility of one end}
        unit: "-"
        sign: non_negative
        needs: [k2]
      k2:
        title: {fr: Souplesse relative de l'autre, en: Relative flexibility of the other}
        unit: "-"
        sign: non_negative
        needs: [k1]
      phi_ef:
        title: {fr: Coefficient de fluage effectif, en: Effective creep ratio}
        unit: "-"
        sign: non_negative
        absent:
          fr: La limite d'élancement prend la valeur forfaitaire du fluage.
          en: The slenderness limit takes the standard allowance for creep.

  column_forces:
    inputs:
      Nu:
        title: {fr: Effort normal ultime de compression, en: Ultimate axial compression}
        unit: kN
        usual: [5 kN, 50000 kN]
        example: 900 kN
        essential: true
      Mu_h:
        title:
          fr: Plus grand moment ultime du premier ordre, dans le plan de h
          en: Largest first-order ultimate moment, in the plane of h
        unit: kN.m
        sign: any
        absent: {fr: Aucun moment du premier ordre dans ce plan., en: No first-order moment in that plane.}
      Mu_b:
        title:
          fr: Plus grand moment ultime du premier ordre, dans le plan de b
          en: Largest first-order ultimate moment, in the plane of b
        unit: kN.m
        sign: any
        absent: {fr: Aucun moment du premier ordre dans ce plan., en: No first-order moment in that plane.}
      rm_h:
        title:
          fr: Rapport M01/M02 des moments d'extrémité, dans le plan de h
          en: Ratio M01/M02 of the end moments, in the plane of h
        unit: "-"
        sign: any
        assume: 1
        absent: {fr: Le moment est constant sur la hauteur., en: The moment is constant over the height.}
      rm_b:
        title:
          fr: Rapport M01/M02 des moments d'extrémité, dans le plan de b
          en: Ratio M01/M02 of the end moments, in the plane of b
        unit: "-"
        sign: any
        assume: 1
        absent: {fr: Le moment est constant sur la hauteur., en: The moment is constant over the height.}

  column_outline:
    inputs:
      b:
        title: {fr: Un côté, en: One side}
        unit: cm
        usual: [15 cm, 200 cm]
        example: 30 cm
        essential: true
      h:
        title: {fr: L'autre côté, en: The other side}
        unit: cm
        usual: [15 cm, 200 cm]
        example: 30 cm
        essential: true
      diameter:
        title: {fr: Diamètre d'un poteau circulaire, en: Diameter of a circular column}
        unit: cm
        usual: [20 cm, 200 cm]
        excludes: [b, h]
      bars:
        title: {fr: Barres longitudinales, en: Longitudinal bars}
        record: bars
        aliases: [barres, armatures]
        example: 4HA16
        essential: true

  column:
    title: {fr: Poteau, en: Column}
    aliases: [poteau]
    includes: [column_outline, column_forces, column_service_forces, compressed_member, column_details]
    inputs:
      links:
        title: {fr: Cadres, en: Links}
        record: links
        example: HA8 e=20cm
        essential: true
        absent: {fr: Pas d'armatures transversales., en: No links.}
      cases:
        title: {fr: "Cas de charge, s'il y en a plusieurs", en: "Load cases, if there are several"}
        list: column_case
        min_items: 1
        inherits: true
        one_by_default: true
      bars_along_b:
        title: {fr: Barres de chaque face de largeur b, en: Bars on each face of width b}
        unit: "-"
        whole: true
        assume: 2
        absent:
          fr: Seules les barres d'angle résistent aux moments ; les autres comptent au centre.
          en: Only the corner bars resist moments; the others count at the centre.
      bars_along_h:
        title: {fr: Barres de chaque face de largeur h, en: Bars on each face of width h}
        unit: "-"
        whole: true
        assume: 2
        absent:
          fr: Seules les barres d'angle résistent aux moments ; les autres comptent au centre.
          en: Only the corner bars resist moments; the others count at the centre.
      end_link_spacing:
        title:
          fr: Espacement des cadres près des planchers et dans les recouvrements
          en: Spacing of the links near floors and along laps
        unit: cm
      unheld_distance:
        title: {fr: Plus grande distance d'une barre à une barre tenue, en: Largest distance from a bar to a held bar}
        unit: cm
        sign: non_negative
    values:
      is_round: given(diameter)
      Ac: {value: pi * diameter**2 / 4 if is_round else b * h, unit: cm2}
      As: bars.A
      small_side: diameter if is_round else min(b, h)
      large_side: diameter if is_round else max(b, h)
      d1: {value: cover + phi_link + bars.phi / 2, unit: cm, title: {fr: Distance d'axe des barres, en: Axis distance of the bars}}
      is_reinforced: true
    places:
      main_bars:
        is: column_bars
        title: {fr: barres longitudinales, en: longitudinal bars}
      link_face:
        is: exposed_face
        title: {fr: cadres, en: links}
        values: {has_steel: has_links, c: cover, phi: links.phi}
    sketch:
      - {draw: solid, when: not is_round, y: h / 2, width: b, height: h}
      - {draw: solid, when: is_round, round: true, y: diameter / 2, width: diameter, height: diameter}
      - draw: link
        when: has_links and not is_round
        y: h / 2
        width: b - 2 * cover - links.phi
        height: h - 2 * cover - links.phi
        diameter: links.phi
        label: &links {fr: "Cadres : Ø {links.phi}, e = {links.spacing}", en: "Links: Ø {links.phi} at {links.spacing}"}
      - draw: link
        when: has_links and is_round
        round: true
        y: diameter / 2
        width: diameter - 2 * cover - links.phi
        diameter: links.phi
        label: *links
      - draw: bars
        when: not is_round
        y: h - d1
        width: b - 2 * d1
        count: bars_along_b
        diameter: bars.phi
        label: &bars {fr: "En tout : {bars.number} barres, Ø max. {bars.phi}, {As}", en: "In all: {bars.number} bars, max. Ø {bars.phi}, {As}"}
      - {draw: bars, when: not is_round, y: d1, width: b - 2 * d1, count: bars_along_b, diameter: bars.phi}
      - {draw: bars, when: not is_round, x: d1 - b / 2, y: h / 2, height: h - 2 * d1, count: bars_along_h, diameter: bars.phi}
      - {draw: bars, when: not is_round, x: b / 2 - d1, y: h / 2, height: h - 2 * d1, count: bars_along_h, diameter: bars.phi}
      - draw: bars
        when: is_round
        round: true
        y: diameter / 2
        width: diameter - 2 * d1
        count: bars.number
        diameter: bars.phi
        label: *bars
      - draw: dimension
        x: 0
        y: cover / 2
        height: cover
        label: {fr: "Enrobage : {cover}", en: "Cover: {cover}"}

  column_bars:
    includes: [covered_steel]
    values:
      has_steel: bars.exists
      c: cover + phi_link
      phi: bars.phi
      pitch: >-
        (diameter - 2 * d1) * sin(180[deg] / max(bars.number, 2)) if is_round
        else min((b - 2 * d1) / max(bars_along_b - 1, 1), (h - 2 * d1) / max(bars_along_h - 1, 1), 2 * (b + h - 4 * d1) / bars.number)
      clear_gap: {value: pitch - phi, unit: mm}

  column_case:
    title: {fr: cas, en: case}
    includes: [column_forces, column_service_forces]
    values:
      is_centred: plane_h.M02 == 0 and plane_b.M02 == 0
      has_service_forces: given(Nser) or given(Mser_h) or given(Mser_b)
      N_stated: Nser if given(Nser) else 0[kN]
      Mh_stated: abs(Mser_h) if given(Mser_h) else 0[kN.m]
      Mb_stated: abs(Mser_b) if given(Mser_b) else 0[kN.m]
    places:
      plane_h:
        is: column_plane
        title: {fr: plan de h, en: plane of h}
        values:
          depth: diameter if is_round else h
          width: b
          M02: abs(Mu_h) if given(Mu_h) else 0[kN.m]
          rm: rm_h
          face_bars: bars_along_b
      plane_b:
        is: column_plane
        title: {fr: plan de b, en: plane of b}
        values:
          depth: diameter if is_round else b
          width: h
          M02: abs(Mu_b) if given(Mu_b) else 0[kN.m]
          rm: rm_b
          face_bars: bars_along_h

  # A plane of bending. It defines `depth`, `width`, `M02`, `rm` and `As_face`, the steel on each of its two faces.
  bending_plane: {}

  column_plane:
    includes: [bending_plane]
    values:
      As_face: {value: "min(face_bars, bars.number / 2) * pi * bars.phi_min**2 / 4", unit: cm2}
