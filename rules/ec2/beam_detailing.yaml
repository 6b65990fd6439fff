# Beams and ribs: spacing of the bars, top steel and lateral stability.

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
    - {given: {bottom: 3HA16, top: 3HA25, aggregate: 16 mm}, expect: 25 mm}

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
    - {given: {system: simply_supported, Mu: 100 kN.m, M_Rd: 14 kN.m, A: 2 cm2, A_min: 1.5 cm2}, expect: fail}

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
    - {given: {b: 25 cm, h: 50 cm, system: simply_supported, l_eff: 9 m}, expect: {status: pass, l0t: 9.00 m}}
    - {given: {b: 25 cm, h: 50 cm, system: cantilever, l_eff: 5 m}, expect: {status: fail, l0t: 10.0 m}}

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
