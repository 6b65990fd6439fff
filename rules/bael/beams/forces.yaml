# The loads of a beam, and the forces that follow from them where it is statically determinate.

- id: bael.column.continuity_factor
  document: ADETS 2005
  clause: ch. 7, 2.1,1,2
  source: "adets-2005, ch. 7, 2.1,1,2 et 2.2,1 a"
  title: {fr: Majoration des charges pour continuité, en: Increase of the loads for continuity}
  table:
    name: continuity_factors
    file: continuity_factor.csv
    axes: {continuity: key}
    categories: {continuity: continuity}
  examples:
    - {given: {continuity: central_of_two_spans}, expect: 1.15}
    - {given: {continuity: next_to_edge}, expect: 1.10}
    - {given: {continuity: other}, expect: 1.00}

- id: bael.beam.load_transfer.moderate_load
  document: ADETS 2005
  clause: ch. 7, 2.2,1 a
  source: "adets-2005, ch. 7, 2.2,1 a"
  title: {fr: Charge d'exploitation modérée du plancher porté, en: Moderate imposed load on the floor that is carried}
  subject: loads
  for: beam
  applies: continuity != "other"
  scope: given(g) and floor_q <= min(2 * floor_g, 5[kN/m2])
  otherwise:
    fr: Donner des charges ou des efforts qui tiennent compte de la continuité des poutrelles, et retirer continuity.
    en: Give loads or forces that allow for the continuity of the joists, and remove continuity.
  examples:
    - given: {continuity: next_to_edge, g: 20 kN/m, q: 10 kN/m, floor_g: 3 kN/m2, floor_q: 5 kN/m2}
      expect: {status: pass, limit: 5.0 kN/m2}
    - given: {continuity: next_to_edge, g: 20 kN/m, q: 10 kN/m, floor_g: 2 kN/m2, floor_q: 4.1 kN/m2}
      expect: out_of_scope
    - {given: {continuity: next_to_edge, floor_g: 3 kN/m2, floor_q: 2 kN/m2}, expect: out_of_scope}

- id: bael.beam.load_transfer
  document: ADETS 2005
  clause: ch. 7, 2.2,1 a
  source: "adets-2005, ch. 7, 2.2,1 a"
  title: {fr: Majoration des charges de la poutre, en: Increase of the beam's loads}
  for: beam
  within: [bael.beam.load_transfer.moderate_load]
  defines: {name: k_c, unit: "-"}
  value: continuity_factors(continuity).factor
  examples:
    - given: {continuity: central_of_two_spans, g: 20 kN/m, q: 10 kN/m, floor_g: 3 kN/m2, floor_q: 2.5 kN/m2}
      expect: 1.15

# With 1.35 G + 1.5 Q, these are the handbook's three combinations. The accidental ones are not in it.
- id: bael.beam.load_combinations
  document: ADETS 2005
  clause: ch. 7, 2.2,1 b
  source: "adets-2005, ch. 7, 2.2,1 b"
  title: {fr: Charge répartie ultime, en: Ultimate uniform load}
  for: beam
  applies: situation == "fundamental"
  defines: {name: pu, unit: kN/m}
  let:
    gamma_g: load_factors("uls").gamma_g
    gamma_q: load_factors("uls").gamma_q
  value: gamma_g * k_c * g + max(gamma_q * k_c * q + w, gamma_q * w + k_c * q)
  examples:
    - {given: {g: 24.2 kN/m, q: 37 kN/m}, expect: 88.17 kN/m}
    - {given: {g: 20 kN/m, q: 10 kN/m, w: 4 kN/m}, expect: 46.0 kN/m}
    - {given: {g: 20 kN/m, q: 2 kN/m, w: 10 kN/m, k_c: 1.1}, expect: 46.9 kN/m}

# The source gives no service combination with wind: taking all of it is the safe side.
- id: bael.beam.load_combinations.service
  clause: B.6.1
  source: "adets-2005, ch. 2, 2.1,1,1"
  title: {fr: Charge répartie de service, en: Uniform load in service}
  for: beam
  defines: {name: p_ser, unit: kN/m}
  value: k_c * (g + q) + w
  examples:
    - {given: {g: 20 kN/m, q: 10 kN/m, w: 4 kN/m, k_c: 1.1}, expect: 37.0 kN/m}

# A case that gives one force gives all three: what made it differ from the uniform load changes the others too.
- id: bael.beam.load_combinations.moment
  clause: B.6.1
  source: "adets-2005, ch. 7, 2.2,1"
  title: {fr: Moment ultime d'une poutre isostatique, en: Ultimate moment of a determinate beam}
  for: bael_beam_case
  applies: &determinate given(g) and not forces_given and not is_continuous and situation == "fundamental"
  assumes:
    fr: >-
      La charge est uniforme et la portée se compte entre nus. Sur maçonnerie ou sur appareils d'appui, donner la
      portée entre les points d'application des réactions.
    en: >-
      The load is uniform and the span is the clear one. On masonry or on bearings, give the span between the points
      where the reactions act.
  defines: {name: Mu, unit: kN.m}
  value: -pu * l**2 / 2 if system == "cantilever" else pu * l**2 / 8
  examples:
    - {given: {system: simply_supported, span: 4 m, g: 20 kN/m, q: 10 kN/m}, expect: 84.0 kN.m}
    - {given: {system: cantilever, span: 1.5 m, g: 20 kN/m, q: 10 kN/m}, expect: -47.25 kN.m}

- id: bael.beam.load_combinations.service_moment
  clause: B.6.1
  source: "adets-2005, ch. 7, 2.2,1"
  title: {fr: Moment de service d'une poutre isostatique, en: Service moment of a determinate beam}
  for: bael_beam_case
  applies: *determinate
  defines: {name: Mser, unit: kN.m}
  value: -p_ser * l**2 / 2 if system == "cantilever" else p_ser * l**2 / 8
  examples:
    - {given: {system: simply_supported, span: 4 m, g: 20 kN/m, q: 10 kN/m}, expect: 60.0 kN.m}
    - {given: {system: cantilever, span: 1.5 m, g: 20 kN/m, q: 10 kN/m}, expect: -33.75 kN.m}

- id: bael.beam.load_combinations.shear
  clause: B.6.1
  source: "adets-2005, ch. 7, 2.2,1"
  title: {fr: Effort tranchant ultime d'une poutre isostatique, en: Ultimate shear of a determinate beam}
  for: bael_beam_case
  applies: *determinate
  defines: {name: Vu, unit: kN}
  value: pu * l if system == "cantilever" else pu * l / 2
  examples:
    - {given: {system: simply_supported, span: 4 m, g: 20 kN/m, q: 10 kN/m}, expect: 84.0 kN}
    - {given: {system: cantilever, span: 1.5 m, g: 20 kN/m, q: 10 kN/m}, expect: 63.0 kN}

# The envelope at l/4, where the imposed load may cover any length: Vu,max (1 - 2x/l) + qu x/4.
- id: bael.beam.shear_envelope
  document: ADETS 2005
  clause: ch. 7, 2.2,2 b
  source: "adets-2005, ch. 7, 2.2,2 b"
  basis: reconstructed
  force: should
  title: {fr: Effort tranchant au quart de la portée, en: Shear at the quarter of the span}
  for: beam
  applies: given(g) and system == "simply_supported" and all(case.shear_from_loads for case in cases)
  defines: {name: Vu_quarter, unit: kN}
  let:
    qu: {value: pu - load_factors("uls").gamma_g * k_c * g, unit: kN/m}
  value: pu * l / 4 + qu * l / 16
  examples:
    - {given: {system: simply_supported, span: 4 m, g: 24.2 kN/m, q: 37 kN/m}, expect: 102.0 kN}
