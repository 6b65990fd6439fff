# Beams and ribs: their forces, their flange and their bars.

- id: ec2.beam.definition
  clause: 5.3.1(3)
  source: en
  basis: outside
  title: {fr: "Poutre, et non poutre-cloison", en: "A beam, not a deep beam"}
  subject: analysis
  for: beam
  scope: l_eff * (2 if system == "cantilever" else 1) >= 3 * h
  examples:
    - {given: {system: simply_supported, l_eff: 3 m, h: 1 m}, expect: pass}
    - {given: {system: simply_supported, l_eff: 2.9 m, h: 1 m}, expect: out_of_scope}

- id: ec2.slab.effective_span.beam
  clause: 5.3.2.2(1)
  source: en
  basis: outside
  title: {fr: Portée utile de la poutre, en: Effective span of the beam}
  for: flexural_member
  defines: {name: l_eff, unit: m}
  value: clear_span + 2 * a_support
  examples:
    - {given: {span: 5 m, h: 50 cm, support_width: 20 cm}, expect: 5.20 m}

- id: ec2.slab.design_load.beam_moment
  document: NF EN 1990
  clause: combinaisons
  source: "adets-ec2, ch. 2, 2.1,5.2"
  title: {fr: Moment ultime d'une poutre sur appuis simples, en: Ultimate moment of a simply supported beam}
  for: beam_case
  applies: given(g) and system == "simply_supported"
  defines: {name: Mu, unit: kN.m}
  value: (gamma_G * g + gamma_Q * q) * l_eff**2 / 8
  examples:
    - {given: {system: simply_supported, g: 20 kN/m, q: 10 kN/m, l_eff: 4 m}, expect: 84.0 kN.m}

- id: ec2.slab.design_load.beam_shear
  document: NF EN 1990
  clause: combinaisons
  source: "adets-ec2, ch. 2, 2.1,5.2"
  title: {fr: Effort tranchant ultime d'une poutre sur appuis simples, en: Ultimate shear of a simply supported beam}
  for: beam_case
  applies: given(g) and system == "simply_supported"
  defines: {name: Vu, unit: kN}
  value: (gamma_G * g + gamma_Q * q) * clear_span / 2
  examples:
    - {given: {system: simply_supported, g: 20 kN/m, q: 10 kN/m, span: 4 m}, expect: 84.0 kN}

- id: ec2.slab.design_load.beam_service_moment
  document: NF EN 1990
  clause: combinaisons
  source: "adets-ec2, ch. 2, 2.1,5.7"
  title:
    fr: Moment caractéristique d'une poutre sur appuis simples
    en: Characteristic moment of a simply supported beam
  for: beam_case
  applies: given(g) and system == "simply_supported"
  defines: {name: Mser, unit: kN.m}
  value: (g + q) * l_eff**2 / 8
  examples:
    - {given: {system: simply_supported, g: 20 kN/m, q: 10 kN/m, l_eff: 4 m}, expect: 60.0 kN.m}

- id: ec2.slab.design_load.beam_quasi_permanent_moment
  document: NF EN 1990
  clause: combinaisons
  source: "adets-ec2, ch. 2, 2.1,5.7"
  title: {fr: Moment quasi permanent de la poutre, en: Quasi-permanent moment of the beam}
  for: beam_case
  assumes:
    fr: Un moment quasi permanent qui n'est ni donné ni déduit des charges vaut le moment caractéristique.
    en: A quasi-permanent moment that is neither given nor derived from the loads equals the characteristic one.
  defines: {name: Mqp, unit: kN.m}
  value: Mser if moment_given else Mser * p_qp / (g + q)
  examples:
    - {given: {Mser: 60 kN.m}, expect: 60.0 kN.m}
    - {given: {system: simply_supported, g: 20 kN/m, q: 10 kN/m, psi2: 0.3, l_eff: 4 m}, expect: 46.0 kN.m}

# A continuous beam that is given one moment only would leave one face unchecked.
- id: ec2.bending.resistance.both_faces
  clause: "6.1"
  source: en
  basis: outside
  title: {fr: Moments en travée et sur appui donnés, en: Span and support moments given}
  subject: bending
  for: flexural_member
  scope: (system == "cantilever" or bottom_face.Mu > 0) and (system == "simply_supported" or top_face.Mu > 0)
  otherwise:
    fr: Donner sous « cases » un moment positif en travée et un moment négatif sur chaque appui continu ou encastré.
    en: Give, under 'cases', a positive span moment and a negative one at each continuous or fixed support.
  examples:
    - {given: {system: end_span, cases: [{Mu: 80 kN.m}, {Mu: -90 kN.m}]}, expect: pass}
    - {given: {system: end_span, Mu: 80 kN.m}, expect: out_of_scope}
    - {given: {system: cantilever, Mu: 80 kN.m}, expect: out_of_scope}

- id: ec2.bending.resistance.same_sign
  clause: "6.1"
  source: en
  basis: outside
  title: {fr: Moments ultime et de service de même signe, en: Ultimate and service moments of one sign}
  subject: bending
  for: beam_case
  scope: Mu >= 0 and Mser >= 0 and Mqp >= 0 or Mu <= 0 and Mser <= 0 and Mqp <= 0
  otherwise:
    fr: Un moment sur appui est négatif à l'ELU comme à l'ELS. S'il s'inverse, donner deux cas.
    en: A hogging moment is negative at both limit states. If it reverses, give two cases.
  examples:
    - {given: {Mu: -160 kN.m, Mser: -115 kN.m}, expect: pass}
    - {given: {Mu: -160 kN.m, Mser: 115 kN.m}, expect: out_of_scope}

- id: ec2.bending.resistance.within_section
  clause: "6.1"
  source: en
  basis: outside
  title: {fr: Armatures logées dans la section, en: Steel that lies within the section}
  subject: bending
  for: beam_face
  applies: has_steel
  scope: d > 0
  guards: [d]
  otherwise: {fr: Vérifier la hauteur et l'enrobage., en: Check the depth and the cover.}
  examples:
    - {given: {h: 50 cm, cover: 3 cm, bottom: 3HA16 + 2HA12}, expect: {status: pass, value: 44.8 cm}}
    - {given: {h: 50 cm, cover: 50 cm, bottom: 3HA16}, expect: out_of_scope}

# The lengths between points of zero moment assume adjacent spans in a ratio from 2/3 to 1.5.
- id: ec2.beam.effective_flange_width.zero_moments
  clause: 5.3.2.1(2)
  source: en
  basis: outside
  title: {fr: Distance entre points de moment nul, en: Distance between points of zero moment}
  for: flexural_member
  defines: {name: l_zero, unit: m}
  value: l_eff * (0.85 if system == "end_span" else 0.7 if system in ("interior_span", "flat_slab") else 1)
  examples:
    - {given: {system: end_span, l_eff: 6 m}, expect: 5.10 m}
    - {given: {system: interior_span, l_eff: 6 m}, expect: 4.20 m}

- id: ec2.beam.effective_flange_width.left
  clause: 5.3.2.1(3)
  source: en
  basis: outside
  title: {fr: Débord participant gauche, en: Effective left overhang}
  for: flexural_member
  defines: {name: beff_left, unit: cm}
  value: clamp(flange_left, 0, min(0.2 * flange_left + 0.1 * l_zero, 0.2 * l_zero))
  examples:
    - {given: {flange_thickness: 10 cm, flange_left: 1 m, l_zero: 5 m}, expect: 70 cm}
    - {given: {flange_thickness: 10 cm, flange_left: 4 m, l_zero: 5 m}, expect: 100 cm}

- id: ec2.beam.effective_flange_width.right
  clause: 5.3.2.1(3)
  source: en
  basis: outside
  title: {fr: Débord participant droit, en: Effective right overhang}
  for: flexural_member
  defines: {name: beff_right, unit: cm}
  value: clamp(flange_right, 0, min(0.2 * flange_right + 0.1 * l_zero, 0.2 * l_zero))
  examples:
    - {given: {flange_thickness: 10 cm, flange_right: 1 m, l_zero: 5 m}, expect: 70 cm}
    - {given: {flange_thickness: 10 cm, flange_right: 4 m, l_zero: 5 m}, expect: 100 cm}

- id: ec2.beam.effective_flange_width
  clause: "5.3.2.1"
  source: en
  basis: outside
  force: should
  title: {fr: Largeur participante de la table, en: Effective width of the flange}
  for: flexural_member
  defines: {name: beff, unit: cm}
  value: bw + beff_left + beff_right
  examples:
    - {given: {b: 25 cm, flange_thickness: 10 cm, flange_left: 1 m, flange_right: 30 cm, l_zero: 5 m}, expect: 125 cm}

- id: ec2.bars.clear_spacing.between_layers
  clause: 8.2(2)
  source: en
  basis: outside
  title: {fr: Distance libre entre deux lits, en: Clear distance between two layers}
  for: flexural_member
  let:
    largest: max(bottom.phi, top.phi) if given(top) else bottom.phi
  defines: {name: layer_gap, unit: mm}
  value: max(largest, (aggregate if given(aggregate) else 32[mm]) + 5[mm], 20[mm])
  examples:
    - {given: {bottom: 3HA16}, expect: 37 mm}
    - {given: {bottom: 3HA25, aggregate: 16 mm}, expect: 25 mm}
    - {given: {bottom: 3HA16, aggregate: 10 mm}, expect: 20 mm}

# Without the size of the aggregate, only the other two bounds are known to hold.
- id: ec2.bars.clear_spacing
  clause: 8.2(2)
  source: en
  basis: outside
  title: {fr: Distance libre entre barres, en: Clear distance between bars}
  subject: spacing
  for: [beam_face, column_bars]
  applies: has_steel
  check: clear_gap >= max(phi, 20[mm])
  unit: mm
  otherwise:
    fr: Élargir l'âme, ou répartir les barres sur deux lits (« 3HA14 + 2HA14 »).
    en: Widen the web, or spread the bars over two layers ('3HA14 + 2HA14').
  examples:
    - {given: {b: 25 cm, cover: 3 cm, bottom: 5HA12}, expect: {status: pass, value: 32.5 mm, limit: 20 mm}}
    - {at: main_bars, given: {b: 20 cm, h: 50 cm, cover: 25 mm, links: HA8 e=20cm, bars: 12HA20, bars_along_b: 6}, expect: {status: fail, value: 2.8 mm}}
    - {given: {b: 25 cm, cover: 3 cm, bottom: 5HA25}, expect: {status: fail, limit: 25 mm}}

# The size of the aggregate is asked for only where one of 32 mm would not pass.
- id: ec2.bars.clear_spacing.aggregate
  clause: 8.2(2)
  source: en
  basis: outside
  title: {fr: Passage des granulats entre les barres, en: Room for the aggregate between bars}
  subject: spacing
  for: [beam_face, column_bars]
  applies: has_steel
  check: clear_gap >= (32[mm] if clear_gap >= 37[mm] and not given(aggregate) else aggregate) + 5[mm]
  unit: mm
  otherwise:
    fr: Écarter les barres ou réduire la dimension des granulats.
    en: Space the bars or use a smaller aggregate.
  examples:
    - {given: {clear_gap: 25 mm, aggregate: 20 mm}, expect: pass}
    - {given: {clear_gap: 24 mm, aggregate: 20 mm}, expect: fail}
    - {given: {clear_gap: 37 mm}, expect: pass}
    - {given: {clear_gap: 36 mm}, expect: missing_data}

- id: ec2.beam.partial_fixity
  clause: 9.2.1.2(1) et 9.3.1.2(2)
  source: en
  basis: outside
  title: {fr: Chapeaux d'un appui simple monolithique, en: Top steel at a monolithic simple support}
  subject: detailing
  for: flexural_member
  at: top_face
  applies: monolithic and system in ("simply_supported", "end_span")
  check: M_Rd >= 0.15 * bottom_face.Mu and (is_ribbed or A >= A_min)
  otherwise: {fr: Ajouter des barres supérieures sur les appuis de rive., en: Add top bars at the end supports.}
  examples:
    - given: {system: simply_supported, Mu: 100 kN.m, M_Rd: 15 kN.m, A: 2 cm2, A_min: 1.5 cm2}
      expect: {status: pass, limit: 15.0 kN.m}
    - {at: beam.top_face, given: {system: simply_supported, Mu: 100 kN.m, M_Rd: 30 kN.m, A: 1 cm2, A_min: 1.5 cm2}, expect: fail}

- id: ec2.beam.lateral_stability
  clause: 5.9(3)
  source: en
  basis: outside
  title: {fr: Proportions dispensant du déversement, en: Proportions that waive lateral buckling}
  subject: bending
  for: beam
  force: should
  applies: not held_by_slab
  defines: {name: buckling_waived, boolean: true}
  let:
    l0t: restraint_spacing if given(restraint_spacing) else l_eff * (2 if system == "cantilever" else 1)
    width: beff if has_flange and system != "cantilever" else bw
  check: l0t / width <= 50 / (h / width) ** (1/3) and h / width <= 2.5
  otherwise:
    fr: Élargir la poutre, la tenir latéralement (held_by_slab) ou faire un calcul au second ordre.
    en: Widen the beam, hold it sideways (held_by_slab) or run a second-order analysis.
  examples:
    - {given: {b: 25 cm, h: 50 cm, restraint_spacing: 9 m}, expect: {status: pass, limit: 39.7}}
    - {given: {b: 20 cm, h: 60 cm, restraint_spacing: 3 m}, expect: {status: fail, limit: 2.5}}
    - {given: {b: 15 cm, h: 90 cm, flange_thickness: 12 cm, beff: 60 cm, system: cantilever, restraint_spacing: 2 m}, expect: fail}

- id: ec2.beam.lateral_stability.analysis
  clause: 5.9(1)
  source: en
  basis: outside
  title: {fr: Déversement, en: Lateral buckling}
  subject: bending
  for: beam
  applies: not held_by_slab
  scope: buckling_waived
  otherwise:
    fr: Le calcul au second ordre qui est dû n'est pas encodé.
    en: The second-order analysis that is due is not encoded.
  examples:
    - {given: {buckling_waived: true}, expect: pass}
    - {given: {buckling_waived: false}, expect: out_of_scope}

- id: ec2.beam.other_detailing
  clause: 9.2.1.2(2), 9.2.1.3(1) et 9.2.5
  source: en
  basis: outside
  stage: drawings
  force: should
  title: {fr: Autres dispositions d'une poutre, en: Other detailing of a beam}
  subject: detailing
  for: beam
  manual:
    fr: >-
      Confirmer que les chapeaux d'une poutre en T sont répartis sur la table, que les barres couvrent l'enveloppe
      décalée et que des suspentes reprennent les appuis indirects.
    en: >-
      Confirm that the top steel of a T-beam is spread over the flange, that the bars cover the shifted envelope and
      that hangers carry indirect supports.
