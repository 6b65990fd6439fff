# Which method a continuous one-way slab may use. A design that gives the forces of every span needs neither.

# The source asks both bounds on q. Some public programs read the code as q <= max(2 g, 5 kN/m2), which is laxer.
- id: bael.slab.forfaitaire_scope.moderate_load
  clause: B.6.2,2
  source: "adets-2005, ch. 2, 2.1,3,1"
  title: {fr: Charge d'exploitation modérée, en: Moderate imposed load}
  subject: analysis
  for: continuous_slab
  applies: given(caquot_factor) or (given(method) and method == "forfaitaire")
  defines: {name: moderate_load, boolean: true}
  let:
    K: max(span.q / span.g for span in spans)
  scope: K <= 2 and max(span.q for span in spans) <= 5[kN/m2]
  guards: [analysis]
  otherwise: {fr: "Employer la méthode de Caquot, sans minoration.", en: "Use Caquot's method, with no reduction."}
  examples:
    - {given: {method: forfaitaire, spans: [4 m, 4 m], g: 2.5 kN/m2, q: 5 kN/m2}, expect: pass}
    - {given: {method: forfaitaire, spans: [4 m, 4 m], g: 2.4 kN/m2, q: 5 kN/m2}, expect: out_of_scope}
    - {given: {method: forfaitaire, spans: [4 m, 4 m], g: 12.5 kN/m2, q: 5.1 kN/m2}, expect: out_of_scope}
    - given: {method: forfaitaire, spans: [4 m, {lx: 4 m, q: 4.5 kN/m2}], g: 2 kN/m2, q: 2 kN/m2}
      expect: out_of_scope
    - {given: {method: forfaitaire, spans: [4 m, {lx: 4 m, q: 6 kN/m2}], g: 5 kN/m2, q: 2 kN/m2}, expect: out_of_scope}

# "Cracking that harms neither partitions nor finishes" is read as the class not_detrimental.
- id: bael.slab.forfaitaire_scope
  clause: B.6.2,2 et annexe E1
  source: "adets-2005, ch. 2, 2.1,3,1"
  title: {fr: Domaine de la méthode forfaitaire, en: Scope of the forfaitaire method}
  subject: analysis
  for: continuous_slab
  applies: given(method) and method == "forfaitaire"
  defines: {name: regular_spans, boolean: true}
  let:
    ratio_max: max(span.lx / span.previous.lx for span in spans if not span.is_first)
    ratio_min: min(span.lx / span.previous.lx for span in spans if not span.is_first)
  scope: ratio_max <= 1.25 and ratio_min >= 0.80 and cracking == "not_detrimental"
  guards: [analysis]
  otherwise: {fr: Employer la méthode de Caquot., en: Use Caquot's method.}
  examples:
    - {given: {method: forfaitaire, spans: [4 m, 5 m, 4 m], cracking: FPP}, expect: pass}
    - {given: {method: forfaitaire, spans: [4 m, 5.1 m], cracking: FPP}, expect: out_of_scope}
    - {given: {method: forfaitaire, spans: [5 m, 3.9 m], cracking: FPP}, expect: out_of_scope}
    - {given: {method: forfaitaire, spans: [4 m, 4 m], cracking: FP}, expect: out_of_scope}
    - {given: {method: forfaitaire, spans: [4 m, 4 m, 5.1 m], cracking: FPP}, expect: out_of_scope}
    - {given: {method: forfaitaire, spans: [5 m, 5 m, 3.9 m], cracking: FPP}, expect: out_of_scope}

- id: bael.slab.forfaitaire_scope.method
  clause: B.6.2,2
  source: "adets-2005, ch. 2, 2.1,3,1 et 2.1,3,2"
  title: {fr: Méthode de calcul des moments, en: Method for the moments}
  for: continuous_slab
  defines: {name: analysis, category: method}
  value: method if given(method) else "forfaitaire" if moderate_load and regular_spans else "caquot"
  examples:
    - {given: {spans: [4 m, 4.5 m], g: 5 kN/m2, q: 2.5 kN/m2, cracking: FPP}, expect: forfaitaire}
    - {given: {spans: [4 m, 4.5 m], g: 5 kN/m2, q: 6 kN/m2, cracking: FPP}, expect: caquot}
    - {given: {spans: [3 m, 4.5 m], g: 5 kN/m2, q: 2.5 kN/m2, cracking: FPP}, expect: caquot}

# The formulas of both methods are those for uniform loads and one thickness.
- id: bael.slab.caquot_scope
  clause: annexes E1 et E2
  source: "adets-2005, ch. 2, 2.1,3,2 et 5.4"
  title: {fr: Charges réparties et épaisseur constante, en: Uniform loads and one thickness}
  subject: analysis
  for: continuous_slab
  applies: not all(span.span_x.forces_given for span in spans)
  scope: not has_point_load and max(span.h for span in spans) == min(span.h for span in spans)
  guards: [analysis]
  otherwise: {fr: Donner les moments et l'effort tranchant de chaque travée., en: Give the moments and the shear of each span.}
  examples:
    - {given: {spans: [4 m, 6 m], h: 20 cm}, expect: pass}
    - {given: {spans: [4 m, {lx: 6 m, h: 22 cm}], h: 20 cm}, expect: out_of_scope}
    - {given: {spans: [4 m, 6 m], h: 20 cm, point_load: 10 kN}, expect: out_of_scope}

- id: bael.slab.caquot_scope.no_adopted_moments
  clause: annexe E2
  source: "adets-2005, ch. 2, 5.4"
  title: {fr: Moments de Caquot sans coefficients adoptés, en: Caquot's moments with no adopted shares}
  subject: analysis
  for: continuous_slab
  applies: analysis == "caquot"
  scope: not any(span.span_x.kt_given or span.support_w.ka_given or span.support_e.ka_given for span in spans)
  guards: [analysis]
  otherwise: {fr: "kt_x, ka_w et ka_e ne valent qu'en méthode forfaitaire.", en: "kt_x, ka_w and ka_e belong to the forfaitaire method."}
  examples:
    - {given: {method: caquot, spans: [4 m, 6 m]}, expect: pass}
    - {given: {method: caquot, spans: [4 m, {lx: 6 m, ka_w: 0.6}]}, expect: out_of_scope}

- id: bael.slab.caquot_reduced.range
  clause: B.6.2,210
  source: public
  basis: outside
  unconfirmed: true
  title: {fr: Minoration admise des charges permanentes, en: Reduction allowed on the permanent loads}
  subject: analysis
  for: continuous_slab
  applies: given(caquot_factor)
  scope: 2/3 <= caquot_factor <= 1
  guards: [analysis]
  examples:
    - {given: {method: caquot, caquot_factor: 0.67}, expect: pass}
    - {given: {method: caquot, caquot_factor: 0.66}, expect: out_of_scope}
    - {given: {method: caquot, caquot_factor: 1.01}, expect: out_of_scope}

- id: bael.slab.one_way.continuous_shear
  clause: B.6.2,2
  source: "adets-2005, ch. 2, 2.1,3,1 et 2.1,3,2"
  title: {fr: Effort tranchant ultime d'une travée, en: Ultimate shear of a span}
  for: span
  applies: not span_x.forces_given
  defines: {name: Vu, unit: kN/m}
  value: max(uls.west.V, uls.east.V, uls_light.west.V, uls_light.east.V)
  examples:
    - given: {method: caquot, spans: [4 m, 4 m], sides: free, ly: 5 m, h: 16 cm, g: 5 kN/m2, q: 2 kN/m2}
      expect: 24.09 kN/m
