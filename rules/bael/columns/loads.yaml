# The load of a column, its buckling length, and whether it counts as centred.

# These are the largest forces. Under a moment the least compression may govern, so each case then gives its own.
- id: bael.column.axial_load.combined
  document: ADETS 2005
  clause: ch. 7, 2.1,1,3, formules 7.1
  source: "adets-2005, ch. 7, 2.1,1,3"
  title: {fr: Effort normal ultime dû aux charges, en: Ultimate axial force from the loads}
  for: column
  defines: {name: Nu_loads, unit: kN}
  let:
    k: continuity_factors(continuity).factor
    gamma_g: load_factors("uls").gamma_g
    gamma_q: load_factors("uls").gamma_q
  value: gamma_g * k * G + max(gamma_q * k * Q + W, gamma_q * W + k * Q)
  examples:
    - {given: {G: 1200 kN, Q: 730 kN}, expect: 2715 kN}
    - {given: {G: 1000 kN, Q: 200 kN, W: 100 kN, continuity: next_to_edge}, expect: 1915 kN}
    - {given: {G: 1000 kN, Q: 100 kN, W: 300 kN}, expect: 1900 kN}

- id: bael.column.axial_load
  document: ADETS 2005
  clause: ch. 7, 2.1,1,3, formules 7.1
  source: "adets-2005, ch. 7, 2.1,1,3"
  title: {fr: Effort normal ultime, en: Ultimate axial force}
  for: column_case
  applies: given(G) and not has_moment and situation == "fundamental"
  defines: {name: Nu, unit: kN}
  value: Nu_loads
  examples:
    - {given: {G: 1200 kN, Q: 730 kN}, expect: 2715 kN}

- id: bael.column.axial_load.given_forces
  document: ADETS 2005
  clause: ch. 7, 2.1,1,3, formules 7.1
  source: "adets-2005, ch. 7, 2.1,1,3"
  title: {fr: Efforts au moins égaux à ceux des charges, en: Forces that carry the loads}
  subject: analysis
  for: column
  applies: given(G) and situation == "fundamental"
  scope: worst(case.Nu for case in cases) >= Nu_loads
  otherwise: {fr: Corriger les efforts ou les charges., en: Correct the forces or the loads.}
  examples:
    - {given: {G: 1200 kN, Q: 730 kN, Nu: 2715 kN}, expect: pass}
    - {given: {G: 1200 kN, Q: 730 kN, Nu: 2700 kN}, expect: out_of_scope}
    - {given: {G: 1200 kN, Q: 730 kN, cases: [{Nu: 1200 kN}, {Nu: 2715 kN}]}, expect: pass}

- id: bael.column.continuity_factor.loads
  document: ADETS 2005
  clause: ch. 7, 2.1,1,2
  source: "adets-2005, ch. 7, 2.1,1,2"
  title: {fr: Charges à majorer pour continuité, en: Loads to increase for continuity}
  subject: loads
  for: column
  applies: continuity != "other"
  scope: given(G)
  otherwise:
    fr: Donner G et Q, ou compter la majoration dans les efforts et retirer continuity.
    en: Give G and Q, or include the increase in the forces and remove continuity.
  examples:
    - {given: {continuity: next_to_edge, G: 100 kN, Q: 50 kN}, expect: pass}
    - {given: {continuity: next_to_edge, Nu: 210 kN}, expect: out_of_scope}

- id: bael.column.axial_load.no_uplift
  document: ADETS 2005
  clause: ch. 7, 2.1,1,3
  source: "adets-2005, ch. 7, 2.1,1,3"
  title: {fr: Poteau comprimé quand le vent s'inverse, en: A column still compressed when the wind turns}
  subject: analysis
  for: column
  applies: given(W)
  scope: G >= load_factors("uls").gamma_q * W
  otherwise: {fr: Vérifier aussi le poteau comme un tirant., en: Check the column as a tension member too.}
  examples:
    - {given: {G: 150 kN, Q: 0 kN, W: 100 kN}, expect: pass}
    - {given: {G: 149 kN, Q: 0 kN, W: 100 kN}, expect: out_of_scope}

# A case of least compression may have an ultimate force below its service force: only the largest are compared.
- id: bael.column.axial_load.service_forces
  clause: A.3.3
  source: public
  basis: recalled
  title:
    fr: Sollicitations de service en accord avec celles de l'ELU
    en: Service forces that agree with the ultimate ones
  subject: analysis
  for: column
  applies: situation == "fundamental" and any(case.has_service_forces for case in cases)
  scope: >-
    max(case.N_stated for case in cases) <= max(case.Nu for case in cases)
    and all(case.Mh_stated <= case.plane_h.M02 and case.Mb_stated <= case.plane_b.M02 for case in cases)
  otherwise:
    fr: Un effort de service ne dépasse pas l'effort ultime. Corriger l'un ou l'autre.
    en: A service force does not exceed the ultimate one. Correct one or the other.
  examples:
    - {given: {Nu: 700 kN, Nser: 700 kN, Mu_h: 50 kN.m, Mser_h: -50 kN.m}, expect: pass}
    - {given: {Nu: 700 kN, Nser: 701 kN}, expect: out_of_scope}
    - {given: {Nu: 700 kN, Nser: 500 kN, Mser_b: 5 kN.m}, expect: out_of_scope}
    - given: {Mu_h: 50 kN.m, Mser_h: 35 kN.m, cases: [{Nu: 400 kN, Nser: 420 kN}, {Nu: 700 kN, Nser: 500 kN}]}
      expect: pass
    - {given: {cases: [{Nu: 400 kN, Nser: 300 kN}, {Nu: 700 kN, Nser: 701 kN}]}, expect: out_of_scope}

- id: bael.column.buckling_length
  document: ADETS 2005
  clause: ch. 7, 2.1,1,4
  source: "adets-2005, ch. 7, 2.1,1,4"
  title: &lf {fr: Longueur de flambement, en: Buckling length}
  for: column
  applies: braced and not given(l0) and (given(k1) or ends in ("pinned", "fixed_pinned", "fixed"))
  assumes:
    fr: >-
      Une extrémité encastrée l'est dans un massif de fondation, ou dans des poutres au moins aussi raides que le poteau
      et qui le traversent, dans les deux plans.
    en: >-
      A fixed end is fixed in a foundation block, or in beams at least as stiff as the column that run right through it,
      in both planes.
  defines: {name: lf, unit: m}
  value: 0.7 * l if not given(k1) and ends == "fixed" else l
  examples:
    - {given: {height: 3.5 m, braced: true, ends: fixed}, expect: 2.450 m}
    - {given: {height: 3.5 m, braced: true, ends: fixed_pinned}, expect: 3.500 m}

# The handbook's "every other case" is among columns whose ends are held in place.
- id: bael.column.buckling_length.sway
  clause: B.8.3,2
  source: public
  basis: recalled
  unconfirmed: true
  title: *lf
  for: column
  applies: not given(l0) and not given(k1) and ends in ("cantilever", "fixed_sway")
  defines: {name: lf, unit: m}
  value: 2 * l if ends == "cantilever" else l
  examples:
    - {given: {height: 3 m, ends: cantilever}, expect: 6.00 m}
    - {given: {height: 3 m, ends: fixed_sway}, expect: 3.00 m}

- id: bael.column.buckling_length.given
  clause: B.8.3
  source: public
  basis: recalled
  title: *lf
  for: column
  applies: given(l0)
  defines: {name: lf, unit: m}
  value: l0
  examples:
    - {given: {height: 3 m, braced: true, l0: 2.4 m}, expect: 2.40 m}

- id: bael.column.buckling_length.possible
  clause: B.8.3
  source: public
  basis: recalled
  title: {fr: Liaisons en accord avec le contreventement, en: End conditions that agree with the bracing}
  subject: analysis
  for: column
  scope: >-
    l0 >= (l / 2 if braced else l) if given(l0) else braced or not given(k1) and ends in ("cantilever", "fixed_sway")
  otherwise:
    fr: Donner une longueur de flambement l0 d'au moins l/2, ou d'au moins l si le poteau n'est pas contreventé.
    en: Give a buckling length l0 of at least l/2, or of at least l if the column is not braced.
  examples:
    - {given: {height: 3 m, braced: true, l0: 1.5 m}, expect: pass}
    - {given: {height: 3 m, braced: true, l0: 1.4 m}, expect: out_of_scope}
    - {given: {height: 3 m, braced: false, l0: 2.9 m}, expect: out_of_scope}
    - {given: {braced: false, ends: fixed}, expect: out_of_scope}

# The bound of a twelfth of the side, half the kern, is a guide; for a circle, half the kern is a sixteenth of the
# diameter. A case beyond it, or a column that braces the building, is checked under axial force and bending as well.
- id: bael.column.centred_scope
  clause: B.8.2,10
  source: "adets-2005, ch. 7, 2.1,1,1"
  title: {fr: Compression réputée centrée, en: Compression deemed centred}
  for: column_case
  assumes:
    fr: Les éléments liés au poteau ne comptent pas sur les petits moments d'une compression centrée.
    en: The members that meet the column do not rely on the small moments of a centred compression.
  defines: {name: is_nominally_centred, boolean: true}
  let:
    e_h: {value: plane_h.M02 / Nu, unit: cm}
    e_b: {value: plane_b.M02 / Nu, unit: cm}
  value: braced and (sqrt(e_h**2 + e_b**2) <= diameter / 16 if is_round else e_h <= h / 12 and e_b <= b / 12)
  examples:
    - {given: {braced: true, b: 24 cm, h: 36 cm, Nu: 1000 kN, Mu_h: 30 kN.m, Mu_b: -20 kN.m}, expect: true}
    - {given: {braced: true, b: 24 cm, h: 36 cm, Nu: 1000 kN, Mu_h: 31 kN.m}, expect: false}
    - {given: {braced: true, b: 24 cm, h: 36 cm, Nu: 1000 kN, Mu_b: 21 kN.m}, expect: false}
    - {given: {braced: true, diameter: 32 cm, Nu: 1000 kN, Mu_b: 20 kN.m}, expect: true}
    - {given: {braced: true, diameter: 32 cm, Nu: 1000 kN, Mu_b: 21 kN.m}, expect: false}
    - {given: {braced: false}, expect: false}
    - {given: {braced: true, diameter: 32 cm, Nu: 1000 kN, Mu_h: 17 kN.m, Mu_b: 12 kN.m}, expect: false}

- id: bael.column.centred_scope.rectangle
  clause: B.8.2,10
  source: "adets-2005, ch. 7, 2.1,1,1"
  title: {fr: Section rectangulaire en flexion composée, en: A rectangular section under axial force and bending}
  subject: analysis
  for: column
  applies: any(case.is_combined for case in cases)
  scope: not is_round and d1 < small_side / 2
  otherwise:
    fr: Un poteau circulaire n'est vérifié qu'en compression centrée. Vérifier aussi l'enrobage.
    en: A circular column is checked in centred compression only. Check the cover too.
  examples:
    - {given: {braced: false, b: 20 cm, h: 30 cm, d1: 9.9 cm}, expect: pass}
    - {given: {braced: false, b: 20 cm, h: 30 cm, d1: 10 cm}, expect: out_of_scope}
    - {given: {braced: false, diameter: 30 cm}, expect: out_of_scope}

- id: bael.column.centred_scope.bar_depth
  clause: A.4.3
  source: public
  basis: outside
  title: {fr: Distance d'axe des barres d'une face, en: Axis distance of the bars of a face}
  for: column
  within: [bael.column.centred_scope.rectangle]
  assumes:
    fr: >-
      Le premier groupe de barres occupe les angles, s'il en compte au moins quatre. Un cadre ou une épingle tient
      chaque barre comptée.
    en: >-
      The first group of bars is in the corners, if it has at least four. A link or a cross tie holds each bar that is
      counted.
  defines: {name: d_bars, unit: cm}
  value: d1
  examples:
    - {given: {braced: false, b: 20 cm, h: 30 cm, cover: 3 cm, links: HA8 e=20cm, bars: 4HA16}, expect: 4.60 cm}

# The forces that a section resists form a convex set, so any mix of the two resisting moments is resisted. The
# condition is sufficient, not necessary. The additional eccentricity acts in one plane at a time.
- id: bael.combined.bending_uls.biaxial_ratio
  clause: A.4.3
  source: public
  basis: recalled
  title: {fr: Somme des taux de flexion des deux plans, en: Sum of the bending ratios of both planes}
  for: column_case
  defines: {name: r_hb, unit: "-"}
  let:
    r_ea: Nu * first_way.ea / max(first_way.MR_G, second_way.MR_G, 0.001[kN.m])
  value: first_way.r_uls + second_way.r_uls - r_ea if is_biaxial else 0
  examples:
    - given:
        {braced: true, height: 3 m, b: 30 cm, h: 40 cm, Nu: 500 kN, Mu_h: 50 kN.m, Mu_b: 20 kN.m,
         plane_h.bent.r_uls: 0.5, plane_b.bent.r_uls: 0.4, plane_h.bent.MR_G: 125 kN.m, plane_b.bent.MR_G: 100 kN.m}
      expect: 0.820

- id: bael.combined.bending_uls.biaxial
  clause: A.4.3
  source: public
  basis: recalled
  title: {fr: Flexion déviée couverte par l'interaction linéaire, en: Biaxial bending within the linear interaction}
  subject: bending
  for: column
  applies: any(case.is_biaxial for case in cases)
  scope: worst(case.r_hb for case in cases) <= 1
  otherwise:
    fr: Agrandir la section, augmenter les armatures, ou justifier à part par un diagramme d'interaction.
    en: Enlarge the section, add steel, or check it separately with an interaction diagram.
  examples:
    - given:
        {braced: true, ends: pinned, height: 3 m, b: 30 cm, h: 40 cm, d1: 5 cm, bars: 4HA16, Nu: 700 kN, fc28: 25 MPa,
         loading_age: after_90_days, fe: 500 MPa, Mu_h: 30 kN.m, Mu_b: 20 kN.m}
      expect: pass
    - given:
        {braced: true, ends: pinned, height: 3 m, b: 30 cm, h: 40 cm, d1: 5 cm, bars: 4HA16, Nu: 700 kN, fc28: 25 MPa,
         loading_age: after_90_days, fe: 500 MPa, Mu_h: 90 kN.m, Mu_b: 60 kN.m}
      expect: out_of_scope
    - given:
        {braced: true, ends: pinned, height: 3 m, b: 30 cm, h: 40 cm, d1: 5 cm, bars: 4HA16, Nu: 700 kN, fc28: 25 MPa,
         fe: 500 MPa, loading_age: after_90_days, Mu_b: 20 kN.m, cases: [{Mu_h: 30 kN.m}, {Mu_h: 35 kN.m}]}
      expect: out_of_scope

# Adding the stresses of two planes understates those of a cracked corner. Each plane therefore also takes both relative
# eccentricities, which is exact until the section cracks. Near the limits, a fibre model gives up to 17 % more,
# hence the factor 1.2. That margin belongs to this method, not to the code.
- id: bael.combined.service_stresses.biaxial
  clause: A.4.5,1
  source: public
  basis: recalled
  unconfirmed: true
  title: {fr: Contraintes de service majorées en flexion déviée, en: Upper estimate of the service stresses in biaxial bending}
  subject: stresses
  for: column_case
  applies: is_biaxial
  let:
    sigma_bc_max: {value: "1.2 * max(plane_h.skewed.sigma_bc, plane_b.skewed.sigma_bc)", unit: MPa}
    sigma_s_max: {value: "1.2 * max(plane_h.skewed.sigma_s, plane_b.skewed.sigma_s)", unit: MPa}
  scope: sigma_bc_max <= sigma_bc_lim and (cracking == "not_detrimental" or sigma_s_max <= sigma_s_lim)
  otherwise:
    fr: Agrandir la section, augmenter les armatures, ou calculer à part la section fissurée en flexion déviée.
    en: Enlarge the section, add steel, or calculate the cracked section in biaxial bending separately.
  examples:
    - given:
        {is_biaxial: true, fcj: 25 MPa, cracking: FP, sigma_s_lim: 250 MPa, plane_h.skewed.sigma_bc: 12.4 MPa,
         plane_b.skewed.sigma_bc: 12 MPa, plane_h.skewed.sigma_s: 200 MPa, plane_b.skewed.sigma_s: 208 MPa}
      expect: {status: pass, sigma_bc_max: 14.88 MPa, sigma_s_max: 249.6 MPa}
    - {given: {is_biaxial: true, fcj: 25 MPa, cracking: FPP, sigma_bc_max: 15.1 MPa}, expect: out_of_scope}
    - given: {is_biaxial: true, fcj: 25 MPa, cracking: FP, sigma_s_lim: 250 MPa, sigma_bc_max: 9 MPa, sigma_s_max: 251 MPa}
      expect: out_of_scope
