# Beams and ribs: spans, forces and effective widths.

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
    - {given: {system: cantilever, l_eff: 1.45 m, h: 1 m}, expect: out_of_scope}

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
    - {given: {system: cantilever, Mu: -80 kN.m}, expect: pass}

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
    - {given: {Mu: 160 kN.m, Mser: 115 kN.m, Mqp: 90 kN.m}, expect: pass}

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
    - {given: {system: simply_supported, l_eff: 6 m}, expect: 6.00 m}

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
