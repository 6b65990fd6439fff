# What BAEL adds to a column, and the tie. The loads declared here are refused under another code, not ignored.

kinds:
  # A section that may buckle over `lf`: `is_round` and `diameter`, or `small_side` and `large_side`.
  centred_strut: {}

  column:
    adds: true
    includes: [centred_strut, floor_support, eccentric_member, bael_member]
    inputs:
      G:
        title: {fr: "Charge permanente, poids propre compris", en: "Permanent load, self-weight included"}
        unit: kN
        needs: [Q]
        absent: {fr: Les efforts sont donnés., en: The forces are given.}
      Q:
        title: {fr: Charge d'exploitation, en: Imposed load}
        unit: kN
        sign: non_negative
        needs: [G]
      W:
        title:
          fr: Effort normal de vent W (1,2 fois le vent normal des règles NV 65)
          en: Axial force from the wind W (1.2 times the normal wind of the NV 65 rules)
        unit: kN
        sign: non_negative
        needs: [G]
        assume: 0 kN
        absent: {fr: Aucune charge de vent., en: No wind load.}
      loading_age:
        title: {fr: Âge du béton à l'application des charges, en: Age of the concrete when the loads come on}
        category: column_loading_age
        example: 28_to_90_days
        essential: true
    values:
      l: height
      age: {value: 'loading_day if loading_age == "before_28_days" else 28[day]', unit: day}
      sigma_s_lim: main_bars.sigma_s_lim
      n_placed: 2 * (max(bars_along_b, 2) + max(bars_along_h, 2)) - 4
      A_thin: {value: pi * bars.phi_min**2 / 4, unit: cm2}
      # The first group fills the corners if it can. Otherwise any bar may be there, and the thinnest counts.
      phi_corner: >-
        max(group.phi if group.is_first and group.number >= 4 else bars.phi_min for group in bars.groups)
        if bars.exists else 0[mm]
      A_corners:
        value: min(bars.number, 4) * pi * phi_corner**2 / 4
        unit: cm2
        title: {fr: Barres d'angle, en: Corner bars}
    places:
      main_bars:
        is: [spaced_bars, crack_controlled_bars, unbent_section]
        values: {A: As, phi_min: bars.phi_min, eh: clear_gap, phi_w: phi, is_alone: false}
      link_face:
        is: crack_controlled_bars
        values: {phi_min: phi}

  column_case:
    adds: true
    includes: [eccentric_case]
    values:
      has_moment: given(Mu_h) or given(Mu_b)
      is_combined: not is_nominally_centred
      is_biaxial: is_combined and plane_h.M02 > 0 and plane_b.M02 > 0
      first_way: plane_h.bent
      second_way: plane_b.bent
      # Under two moments the stresses of both planes add up, the axial force counting once. Cracking makes them larger
      # still: bael.combined.service_stresses.biaxial bounds them from above.
      sigma_bc: >-
        first_way.sigma_bc + second_way.sigma_bc - Nser / (Ac + n * As) if is_biaxial
        else max(first_way.sigma_bc, second_way.sigma_bc)
      sigma_s: first_way.sigma_s + second_way.sigma_s
    places:
      plane_h: {values: {M_ser: abs(Mser_h), M_across: abs(Mser_b)}}
      plane_b: {values: {M_ser: abs(Mser_b), M_across: abs(Mser_h)}}

  column_plane:
    adds: true
    places:
      bent:
        is: column_section
        title: {fr: flexion composée, en: axial force and bending}
        values: {M_sls: M_ser}
      skewed:
        is: column_section
        title: {fr: les deux excentricités ramenées dans ce plan, en: both eccentricities brought into this plane}
        values: {M_sls: M_ser + M_across * depth / width}

  # The steel of the two faces across the plane resists; the bars between them are left out.
  column_section:
    includes: [eccentric_section]
    values:
      is_acted_on: is_combined and (M02 > 0 or not braced)
      at_sls: is_acted_on and M02 > 0
      b: width
      h: depth
      d: {value: depth - d_comp, unit: cm}
      d_comp: d_bars
      A: {value: "min(A_corners / 2 + max(face_bars - 2, 0) * A_thin, As / 2)", unit: cm2}
      A_comp: A
      A_other: A
      fbu: parent.fbu * fcj / fc28
      N_uls: Nu
      N_sls: Nser
      M1: M02

  tension_member:
    adds: true
    includes: [bael_member]
    places:
      main_bars:
        is: [exposed_face, spaced_bars, crack_controlled_bars, unbent_section]
        title: {fr: barres longitudinales, en: longitudinal bars}
        values:
          has_steel: bars.exists
          A: bars.A
          c: cover + phi_link
          phi: bars.phi
          phi_min: bars.phi_min
          phi_w: phi
          is_alone: bars.number == 1
          # Up to two bars may lie on the axis; more are spread round the section.
          eh:
            value: >-
              min(b, h) - 2 * d1 if is_alone or min(b, h) < 2 * d1
              else max(b, h) - 2 * d1 - phi if bars.number == 2
              else min(min(b, h) - 2 * d1, 2 * (b + h - 4 * d1) / bars.number) - phi
            unit: mm
      link_face:
        is: [exposed_face, crack_controlled_bars]
        title: {fr: cadres, en: links}
        values: {has_steel: has_links, c: cover, phi: links.phi, phi_min: phi}
