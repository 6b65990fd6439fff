# A wall with counterforts. Its source gives no method for the footing between them, so it never gets a pass.

- id: retaining.counterfort.when_needed
  document: Perchat, C 2 315
  clause: "5.5"
  source: "perchat, 5 et 5.5"
  force: should
  title: {fr: Hauteur économique d'un mur sans contreforts, en: Economical height of a wall with no counterforts}
  subject: thickness
  for: retaining_wall
  applies: not has_counterforts
  check: H <= 6[m]
  otherwise: {fr: Envisager des contreforts., en: Consider counterforts.}
  examples:
    - {given: {H: 6 m}, expect: {status: pass, limit: 6.0 m}}
    - {given: {H: 6.1 m}, expect: fail}

- id: retaining.counterfort.footing
  document: Perchat, C 2 315
  clause: "5.5"
  source: "perchat, 5.5"
  title: {fr: Semelle calculée en console, en: Footing designed as a cantilever}
  subject: bending
  for: retaining_wall
  scope: not has_counterforts
  otherwise:
    fr: Justifier à part la semelle, qui porte entre les contreforts, et sa liaison avec eux.
    en: Design separately the footing, which spans between the counterforts, and its ties to them.
  examples:
    - {expect: pass}
    - {given: {counterforts: {spacing: 3 m}}, expect: out_of_scope}

- id: retaining.counterfort.geometry
  document: Perchat, C 2 315
  clause: 5.5 b
  source: "perchat, 5.5 b"
  title: {fr: Contreforts arrière portés par le talon, en: Rear counterforts that stand on the heel}
  subject: analysis
  for: retaining_counterforts
  scope: not in_front and h_c <= b3 and b_c < l_c and hs >= 2[m]
  otherwise:
    fr: Seuls sont traités des contreforts arrière, sur un voile d'au moins deux bandes de 1 m.
    en: Only rear counterforts are covered, on a stem of at least two strips of 1 m.
  examples:
    - given: &wall {H: 6.5 m, b: 4 m, b1: 1 m, e0: 30 cm, e1: 30 cm, e2: 50 cm, phi_fill: 30 deg, gamma_fill: 20 kN/m3,
        beta: 0 deg, q: 10 kN/m2, drained: true, concrete: C25/30, steel: B500, cracking: FP, cover: 3 cm,
        counterforts: &rib {spacing: 3 m, thickness: 30 cm, depth: 2.5 m, bars: 3HA25, links: HA12 e=15cm 2 brins}}
      expect: pass
    - {given: {<<: *wall, counterforts: {<<: *rib, depth: 2.8 m}}, expect: out_of_scope}
    - {given: {<<: *wall, counterforts: {<<: *rib, in_front: true}}, expect: out_of_scope}
    - {given: {<<: *wall, H: 2.5 m}, expect: pass}
    - {given: {<<: *wall, H: 2.45 m}, expect: out_of_scope}

- id: retaining.counterfort.spacing
  document: Perchat, C 2 315
  clause: "5.5"
  source: "perchat, 5.5"
  force: should
  title: {fr: Espacement des contreforts, en: Spacing of the counterforts}
  subject: spacing
  for: retaining_counterforts
  check: 2.5[m] <= l_c <= 5[m]
  examples:
    - {given: {counterforts: {spacing: 2.5 m}}, expect: pass}
    - {given: {counterforts: {spacing: 5 m}}, expect: pass}
    - {given: {counterforts: {spacing: 2.4 m}}, expect: fail}
    - {given: {counterforts: {spacing: 5.1 m}}, expect: fail}

- id: retaining.counterfort.stem_strips.imposed
  document: Perchat, C 2 315
  clause: 5.5 a
  source: "perchat, 5.5 a"
  force: should
  title: {fr: Plus forte poussée unitaire des charges d'exploitation, en: Largest pressure from the imposed loads}
  for: retaining_counterforts
  defines: {name: p_Q, unit: kN/m2}
  value: p_q + q_max if has_point_load else p_q
  examples:
    - {given: *wall, expect: 3.33 kN/m2}
    - {given: {<<: *wall, point_load: 60 kN, point_distance: 4 m, panel_length: 9 m}, expect: 10.83 kN/m2}

- id: retaining.counterfort.stem_strips
  document: Perchat, C 2 315
  clause: 5.5 a
  source: "perchat, 5.5 a"
  force: should
  title: {fr: Pression de service à mi-hauteur de la bande, en: Service pressure at mid-height of the strip}
  for: retaining_loaded_band
  within: &valid [retaining.scope.height_and_water, retaining.scope.level_backfill, retaining.counterfort.geometry]
  defines: {name: p_ser, unit: kN/m2}
  value: service.f_PG * p_G + service.f_PQ * p_Q
  examples:
    - {at: lower, given: *wall, expect: 39.63 kN/m2}
    - {at: upper, given: *wall, expect: 7.659 kN/m2}

- id: retaining.counterfort.stem_strips.ultimate
  document: Perchat, C 2 315
  clause: 5.5 a
  source: "perchat, 5.5 a"
  force: should
  title: {fr: Pression ultime, en: Ultimate pressure}
  for: [retaining_loaded_band, retaining_rib]
  within: *valid
  defines: {name: p_u, unit: kN/m2}
  value: uls.f_PG * p_G + uls.f_PQ * p_Q
  examples:
    - {at: lower, given: *wall, expect: 45.45 kN/m2}

# The source asks for a continuous beam and gives no coefficients. p l² / 8 and 5 p l / 8 bound any number of spans.
- id: retaining.counterfort.stem_strips.service_moment
  document: Perchat, C 2 315
  clause: 5.5 a
  source: "perchat, 5.5 a"
  force: should
  basis: reconstructed
  title: {fr: Moment de service de la bande, en: Service moment of the strip}
  for: retaining_band_section
  assumes:
    fr: Les bandes du voile prennent p l²/8 en travée et sur appui, et ne débordent pas en console d'un contrefort.
    en: The strips of the stem take p l²/8 in the span and at the supports, and do not overhang a counterfort.
  defines: {name: Mser, unit: kN.m/m}
  value: p_ser * l_c**2 / 8
  examples:
    - {at: lower.span, given: *wall, expect: 44.58 kN.m/m}

- id: retaining.counterfort.stem_strips.ultimate_moment
  document: Perchat, C 2 315
  clause: 5.5 a
  source: "perchat, 5.5 a"
  force: should
  basis: reconstructed
  title: {fr: Moment ultime de la bande, en: Ultimate moment of the strip}
  for: retaining_band_section
  defines: {name: Mu, unit: kN.m/m}
  value: p_u * l_c**2 / 8
  examples:
    - {at: lower.span, given: *wall, expect: 51.14 kN.m/m}

- id: retaining.counterfort.stem_strips.shear
  document: Perchat, C 2 315
  clause: 5.5 a
  source: "perchat, 5.5 a"
  force: should
  basis: reconstructed
  title: {fr: Effort tranchant ultime de la bande, en: Ultimate shear of the strip}
  for: retaining_band_section
  defines: {name: Vu, unit: kN/m}
  value: 5 * p_u * l_c / 8
  examples:
    - {at: lower.span, given: *wall, expect: 85.23 kN/m}

- id: retaining.counterfort.stem_strips.foot_service
  document: Perchat, C 2 315
  clause: 5.5 a
  source: "perchat, 5.5 a"
  force: should
  title: {fr: Moment de service de la première bande, en: Service moment of the bottom strip}
  for: retaining_foot
  defines: {name: Mser, unit: kN.m/m}
  value: p_ser / 2 * 1[m]**2 / 2
  examples:
    - {given: *wall, expect: 11.90 kN.m/m}

- id: retaining.counterfort.stem_strips.foot_ultimate
  document: Perchat, C 2 315
  clause: 5.5 a
  source: "perchat, 5.5 a"
  force: should
  title: {fr: Moment ultime de la première bande, en: Ultimate moment of the bottom strip}
  for: retaining_foot
  defines: {name: Mu, unit: kN.m/m}
  value: p_u / 2 * 1[m]**2 / 2
  examples:
    - {given: *wall, expect: 13.61 kN.m/m}
