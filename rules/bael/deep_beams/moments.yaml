# The moments of the ties: M0u for one span, and the forfaitaire shares of it for several.

- id: bael.deep_beam.reference_actions.forfaitaire
  clause: annexes E1 et E5
  source: "adets-2005, ch. 7, 2.4,4 2 b et ch. 2, 5.3,1"
  title: {fr: Conditions de la méthode forfaitaire, en: Conditions of the forfaitaire method}
  subject: analysis
  for: deep_beam
  applies: is_continuous and not moments_given
  scope: >-
    q <= 2 * g and 0.8 <= next_span / l <= 1.25 and cracking == "not_detrimental"
    and span_count >= (2 if system == "end_span" else 3)
  otherwise:
    fr: Vérifier le nombre de travées, ou donner Mu, Mser, Mu_a et Mser_a.
    en: Check the number of spans, or give Mu, Mser, Mu_a and Mser_a.
  examples:
    - given: {system: end_span, span_count: 2, g: 50 kN/m, q: 100 kN/m, l: 4 m, next_span: 5 m, cracking: FPP}
      expect: pass
    - given: {system: end_span, span_count: 2, g: 50 kN/m, q: 9 kN/m, l: 5 m, next_span: 4 m, cracking: FPP}
      expect: pass
    - {given: {system: end_span, g: 50 kN/m, q: 101 kN/m}, expect: out_of_scope}
    - {given: {system: end_span, l: 4 m, next_span: 5.1 m}, expect: out_of_scope}
    - {given: {system: end_span, l: 5 m, next_span: 3.9 m}, expect: out_of_scope}
    - {given: {system: end_span, cracking: FP}, expect: out_of_scope}
    - {given: {system: interior_span, span_count: 2}, expect: out_of_scope}
    - {given: {system: end_span, span_count: 1}, expect: out_of_scope}
    - given: {system: interior_span, span_count: 3, g: 50 kN/m, q: 9 kN/m, l: 5 m, next_span: 5 m, cracking: FPP}
      expect: pass

# 0.5 serves the central supports of a long wall too, where 0.4 would be allowed.
- id: bael.deep_beam.reference_actions.support_share
  clause: annexes E1 et E5
  source: "adets-2005, ch. 7, 2.4,4 2 b et ch. 2, 5.3,1"
  title: {fr: Part de M0u sur un appui intermédiaire, en: Share of M0u at an inner support}
  for: deep_beam
  within: [bael.deep_beam.reference_actions.forfaitaire]
  assumes:
    fr: >-
      Les travées voisines ont la même section et les mêmes charges, et la plus courte a au moins 0,8 fois la portée.
    en: The adjacent spans have the same section and loads, and the shorter is at least 0.8 times this one.
  defines: {name: ka, unit: "-"}
  value: 0.6 if span_count == 2 else 0.5
  examples:
    - given: {system: end_span, span_count: 2, g: 50 kN/m, q: 9 kN/m, l: 4 m, next_span: 4 m, cracking: FPP}
      expect: 0.60
    - given: {system: end_span, span_count: 3, g: 50 kN/m, q: 9 kN/m, l: 4 m, next_span: 4 m, cracking: FPP}
      expect: 0.50

# With these support shares, the least span moments of the method, (1.2 + 0.3 α) / 2 and (1 + 0.3 α) / 2, never govern.
- id: bael.deep_beam.reference_actions.share
  clause: annexes E1 et E5
  source: "adets-2005, ch. 7, 2.4,4 2 et ch. 2, 5.3,1"
  basis: reconstructed
  title: {fr: Part de M0u de ce tirant, en: Share of M0u for this tie}
  for: deep_beam_tie
  defines: {name: k_tie, unit: "-"}
  let:
    k_sum: max(1 + 0.3 * q / (g + q), 1.05)
  value: >-
    (0 if is_upper else 1) if not is_continuous
    else ka * max(next_span / l, 1)**2 if is_upper
    else k_sum - (ka / 2 if system == "end_span" else ka)
  examples:
    - {at: lower_tie, given: {system: simply_supported}, expect: 1.00}
    - {at: lower_tie, given: {system: end_span, ka: 0.6, g: 50 kN/m, q: 50 kN/m}, expect: 0.850}
    - {at: lower_tie, given: {system: interior_span, ka: 0.5, g: 50 kN/m, q: 5 kN/m}, expect: 0.550}
    - {at: upper_tie, given: {system: end_span, ka: 0.5, l: 5 m, next_span: 6 m}, expect: 0.720}
    - {at: upper_tie, given: {system: end_span, ka: 0.5, l: 5 m, next_span: 4.5 m}, expect: 0.500}

# Once one moment of a continuous wall is given, the other is due too.
- id: bael.deep_beam.reference_actions.ultimate_moment
  clause: annexe E5
  source: "adets-2005, ch. 7, 2.4,4 2"
  title: {fr: Moment ultime du tirant, en: Ultimate moment of the tie}
  for: deep_beam_tie
  applies: not (is_continuous and moments_given)
  defines: {name: Mu, unit: kN.m}
  value: k_tie * M0u
  examples:
    - {at: lower_tie, given: {system: simply_supported, M0u: 1454 kN.m}, expect: 1454 kN.m}

- id: bael.deep_beam.reference_actions.service_moment
  clause: annexe E5 et A.4.5
  source: "adets-2005, ch. 7, 2.4,4 2"
  title: {fr: Moment de service du tirant, en: Service moment of the tie}
  for: deep_beam_tie
  applies: not (is_continuous and moments_given)
  assumes:
    fr: Les contraintes de service sont celles d'une section de hauteur utile z, ce qui est défavorable.
    en: The service stresses are those of a section whose effective depth is z, which errs on the safe side.
  defines: {name: Mser, unit: kN.m}
  value: k_tie * (g + q) * l**2 / 8
  examples:
    - {at: lower_tie, given: {system: simply_supported, g: 60 kN/m, q: 20 kN/m, l: 5 m}, expect: 250.0 kN.m}

# Fully fixed ends would still leave a third of the moment in the span.
- id: bael.deep_beam.reference_actions.given_moments
  clause: annexe E5
  source: "adets-2005, ch. 7, 2.4,4 2"
  title: {fr: Moments donnés au moins égaux à ceux des charges, en: Given moments that carry the loads}
  subject: analysis
  for: deep_beam
  applies: moments_given
  let:
    k: 0 if not is_continuous else 0.5 if system == "end_span" else 1
    M0ser: {value: (g + q) * l**2 / 8, unit: kN.m}
  scope: >-
    lower_tie.Mu + k * upper_tie.Mu >= M0u and lower_tie.Mser + k * upper_tie.Mser >= M0ser
    and lower_tie.Mu >= M0u / 3 and lower_tie.Mser >= M0ser / 3
  otherwise: {fr: Corriger les moments ou les charges., en: Correct the moments or the loads.}
  examples:
    - given:
        {system: end_span, g: 100 kN/m, q: 0 kN/m, l: 4 m, Mu: 200 kN.m, Mser: 150 kN.m, Mu_a: 140 kN.m,
         Mser_a: 100 kN.m}
      expect: pass
    - given:
        {system: end_span, g: 100 kN/m, q: 0 kN/m, l: 4 m, Mu: 199 kN.m, Mser: 150 kN.m, Mu_a: 140 kN.m,
         Mser_a: 100 kN.m}
      expect: out_of_scope
    - given:
        {system: end_span, g: 100 kN/m, q: 0 kN/m, l: 4 m, Mu: 200 kN.m, Mser: 149 kN.m, Mu_a: 140 kN.m,
         Mser_a: 100 kN.m}
      expect: out_of_scope
    - given: &inner
        {system: interior_span, g: 150 kN/m, q: 0 kN/m, l: 4 m, Mu: 136 kN.m, Mser: 101 kN.m, Mu_a: 270 kN.m,
         Mser_a: 200 kN.m}
      expect: pass
    - {given: {<<: *inner, Mu_a: 268 kN.m}, expect: out_of_scope}
    - {given: {<<: *inner, Mu: 134 kN.m, Mu_a: 300 kN.m}, expect: out_of_scope}
    - {given: {<<: *inner, Mser: 99 kN.m, Mser_a: 250 kN.m}, expect: out_of_scope}
