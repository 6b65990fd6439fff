# The forfaitaire method. Moments are magnitudes. A design may adopt its own shares, kt and ka: they are then checked.

- id: bael.slab.forfaitaire_load_ratio
  clause: annexe E1
  source: "adets-2005, ch. 2, 5.3,1"
  basis: reconstructed
  title: {fr: Part de la charge d'exploitation, en: Share of the imposed load}
  for: span
  defines: {name: alpha0, unit: "-"}
  value: q / (g + q)
  examples:
    - {given: {g: 12.5 kN/m2, q: 8.75 kN/m2}, expect: 0.4118}

- id: bael.slab.forfaitaire_support_minimum.share
  clause: annexe E1
  source: "adets-2005, ch. 2, 5.3,1"
  title: {fr: Plus petite part de M0 sur un appui, en: Least share of M0 at a support}
  for: line_support
  defines: {name: ka_min, unit: "-"}
  let:
    next_to_an_end: is_first or is_last or other_side.is_first or other_side.is_last
  value: 0 if is_end else 0.60 if count(spans) == 2 else 0.50 if next_to_an_end else 0.40
  examples:
    - {at: "spans[1].support_w", given: {spans: [4 m, 4 m]}, expect: 0}
    - {at: "spans[1].support_e", given: {spans: [4 m, 4 m]}, expect: 0.60}
    - {at: "spans[2].support_e", given: {spans: [4 m, 4 m, 4 m]}, expect: 0.50}
    - {at: "spans[2].support_w", given: {spans: [4 m, 4 m, 4 m, 4 m]}, expect: 0.50}
    - {at: "spans[2].support_e", given: {spans: [4 m, 4 m, 4 m, 4 m]}, expect: 0.40}

- id: bael.slab.forfaitaire_support_minimum.moment
  clause: annexe E1
  source: "adets-2005, ch. 2, 5.3,1"
  title: {fr: Moment sur appui par la méthode forfaitaire, en: Support moment by the forfaitaire method}
  for: line_forces
  applies: analysis == "forfaitaire"
  defines: {name: Ma, unit: kN.m/m}
  let:
    adopted_beyond: not at_support.is_end and at_support.other_side.ka_given
    ka: >-
      at_support.ka_adopted if at_support.ka_given
      else at_support.other_side.ka_adopted if adopted_beyond else at_support.ka_min
  value: ka * (Mx if at_support.is_end else max(Mx, beyond.Mx))
  examples:
    - at: spans[2].west
      given: {method: forfaitaire, spans: [4 m, 3.5 m, 4 m], sides: free, ly: 5 m, h: 16 cm, g: 5 kN/m2, q: 2.5 kN/m2, cracking: FPP}
      expect: 10.50 kN.m/m
    - at: spans[2].west
      given: {method: forfaitaire, spans: [{lx: 4 m, ka_e: 0.7}, 4 m], sides: free, ly: 5 m, h: 16 cm, g: 5 kN/m2, q: 2.5 kN/m2, cracking: FPP}
      expect: 14.70 kN.m/m

- id: bael.slab.forfaitaire_support_minimum
  clause: annexe E1
  source: "adets-2005, ch. 2, 5.3,1"
  title: {fr: Moment minimal sur un appui intermédiaire, en: Minimum moment at an inner support}
  subject: analysis
  for: line_support
  applies: not is_end and not forces_given and analysis == "forfaitaire"
  let:
    M0_here: uls.Mx
    M0_beyond: other_side.uls.Mx
  check: Ma >= ka_min * max(M0_here, M0_beyond)
  otherwise: {fr: Adopter un moment plus grand sur cet appui., en: Adopt a larger moment at this support.}
  examples:
    - {at: support_e, given: {spans: [4 m, 4 m], M0_here: 60 kN.m/m, M0_beyond: 46 kN.m/m, Ma: 36 kN.m/m}, expect: pass}
    - {at: support_e, given: {spans: [4 m, 4 m], M0_here: 46 kN.m/m, M0_beyond: 60 kN.m/m, Ma: 35 kN.m/m}, expect: fail}
    - {at: support_e, given: {method: caquot, spans: [4 m, 4 m], sides: free, h: 16 cm}, expect: not_applicable}

- id: bael.slab.forfaitaire_moment_sum.share
  clause: annexe E1
  source: "adets-2005, ch. 2, 5.3,1"
  basis: reconstructed
  title: {fr: "Plus petite somme des moments d'une travée, rapportée à M0", en: "Least sum of the moments of a span, over M0"}
  for: span
  defines: {name: k_sum_forfaitaire, unit: "-"}
  value: max(1 + 0.3 * alpha0, 1.05)
  examples:
    - {given: {alpha0: 0.5}, expect: 1.15}
    - {given: {alpha0: 0.1}, expect: 1.05}

- id: bael.slab.forfaitaire_span_minimum.share
  clause: annexe E1
  source: "adets-2005, ch. 2, 5.3,1"
  basis: reconstructed
  title: {fr: Plus petite part de M0 en travée, en: Least share of M0 in the span}
  for: span
  defines: {name: kt_forfaitaire, unit: "-"}
  value: ((1.2 if is_first or is_last else 1) + 0.3 * alpha0) / 2
  examples:
    - {at: "spans[2]", given: {spans: [4 m, 4 m, 4 m], alpha0: 0.4118}, expect: 0.562}
    - {at: "spans[3]", given: {spans: [4 m, 4 m, 4 m], alpha0: 0.4118}, expect: 0.662}

- id: bael.slab.forfaitaire_span_moment
  clause: annexe E1
  source: "adets-2005, ch. 2, 5.3,3 et 5.3,4"
  basis: reconstructed
  title: {fr: Moment en travée par la méthode forfaitaire, en: Span moment by the forfaitaire method}
  for: continuous_span_forces
  applies: analysis == "forfaitaire"
  defines: {name: Mt, unit: kN.m/m}
  value: >-
    at_span.kt_adopted * M0 if at_span.kt_given
    else max(k_sum_forfaitaire * M0 - (Mw + Me) / 2, kt_forfaitaire * M0)
  examples:
    - {given: {alpha0: 0.411765, M0: 60 kN.m/m, Mw: 9 kN.m/m, Me: 30 kN.m/m}, expect: 47.91 kN.m/m}
    - {given: {alpha0: 0.5, M0: 60 kN.m/m, Mw: 40 kN.m/m, Me: 40 kN.m/m}, expect: 40.50 kN.m/m}
    - {given: {method: caquot, spans: [4 m, 4 m], sides: free, h: 16 cm}, expect: not_applicable}

- id: bael.slab.forfaitaire_moment_sum
  clause: annexe E1
  source: "adets-2005, ch. 2, 5.3,1"
  basis: reconstructed
  title: {fr: Somme des moments d'une travée, en: Sum of the moments of a span}
  subject: analysis
  for: span
  at: span_x
  applies: not forces_given and analysis == "forfaitaire"
  check: Mt + (Mw + Me) / 2 >= k_sum_forfaitaire * M0
  otherwise: {fr: Adopter des moments plus grands en travée ou sur appuis., en: Adopt larger span or support moments.}
  examples:
    - {given: {alpha0: 0.411765, M0: 60 kN.m/m, Mt: 48 kN.m/m, Mw: 9 kN.m/m, Me: 30 kN.m/m}, expect: pass}
    - {given: {alpha0: 0.411765, M0: 45.9375 kN.m/m, Mt: 25.8 kN.m/m, Mw: 30 kN.m/m, Me: 21.1 kN.m/m}, expect: fail}
    - {given: {method: caquot, spans: [4 m, 4 m], sides: free, h: 16 cm}, expect: not_applicable}

- id: bael.slab.forfaitaire_span_minimum
  clause: annexe E1
  source: "adets-2005, ch. 2, 5.3,1"
  basis: reconstructed
  title: {fr: Moment minimal d'une travée, en: Minimum moment of a span}
  subject: analysis
  for: span
  at: span_x
  applies: not forces_given and analysis == "forfaitaire"
  check: Mt >= kt_forfaitaire * M0
  otherwise: {fr: Adopter un moment plus grand en travée., en: Adopt a larger span moment.}
  examples:
    - {given: {alpha0: 0.5, M0: 60 kN.m/m, Mt: 40.5 kN.m/m}, expect: pass}
    - {given: {alpha0: 0.5, M0: 60 kN.m/m, Mt: 40 kN.m/m}, expect: fail}
    - {given: {method: caquot, spans: [4 m, 4 m], sides: free, h: 16 cm}, expect: not_applicable}

- id: bael.slab.moment_envelope_cover.midspan
  clause: annexe E1
  source: "adets-2005, ch. 2, 5.3,2"
  title: {fr: Moment négatif de l'enveloppe forfaitaire à mi-portée, en: Hogging moment of the forfaitaire envelope at midspan}
  for: continuous_span_forces
  applies: analysis == "forfaitaire"
  defines: {name: M_hogging, unit: kN.m/m}
  value: max((Mw + Me) / 2 - M0, 0)
  examples:
    - {given: {M0: 20 kN.m/m, Mw: 30 kN.m/m, Me: 14 kN.m/m}, expect: 2.00 kN.m/m}
    - {given: {M0: 20 kN.m/m, Mw: 10 kN.m/m, Me: 10 kN.m/m}, expect: 0 kN.m/m}

# The source takes 15 % for any number of spans, which is the safe side.
- id: bael.slab.forfaitaire_shear
  clause: annexe E1
  source: "adets-2005, ch. 2, 2.1,3,1"
  title: {fr: Effort tranchant par la méthode forfaitaire, en: Shear by the forfaitaire method}
  for: line_forces
  applies: analysis == "forfaitaire"
  defines: {name: V, unit: kN/m}
  let:
    V0: p * lx / 2
  value: 1.15 * V0 if (is_first or is_last) and not at_support.is_end else V0
  examples:
    - {at: "spans[1].east", given: {spans: [4 m, 4 m, 4 m], p: 10 kN/m2}, expect: 23.0 kN/m}
    - {at: "spans[1].west", given: {spans: [4 m, 4 m, 4 m], p: 10 kN/m2}, expect: 20.0 kN/m}
    - {at: "spans[2].west", given: {spans: [4 m, 4 m, 4 m], p: 10 kN/m2}, expect: 20.0 kN/m}
