# Caquot's method. Support moments are magnitudes. Each comes from the two spans beside it: this one and the one `beyond`.

- id: bael.slab.caquot_reduced
  clause: B.6.2,210
  source: public
  basis: outside
  unconfirmed: true
  title: {fr: Charge permanente minorée pour les moments sur appuis, en: Permanent load reduced for the support moments}
  for: span
  defines: {name: g_reduced, unit: kN/m2}
  value: caquot_factor * g
  examples:
    - {given: {method: caquot, caquot_factor: 0.8, g: 5 kN/m2}, expect: 4.00 kN/m2}

- id: bael.slab.caquot_support_moment.unloaded
  clause: annexe E2
  source: "adets-2005, ch. 2, 5.4,1"
  title: {fr: Charge d'une travée déchargée, en: Load on an unloaded span}
  for: span_state
  defines: {name: p_unloaded, unit: kN/m2}
  value: gamma_g * (g_reduced if given(caquot_factor) else g)
  examples:
    - {given: {g: 5 kN/m2}, expect: 6.75 kN/m2}
    - {given: {g: 5 kN/m2, method: caquot, caquot_factor: 0.8}, expect: 5.40 kN/m2}

- id: bael.slab.caquot_support_moment.loaded
  clause: annexe E2
  source: "adets-2005, ch. 2, 5.4,1"
  title: {fr: Charge d'une travée chargée, en: Load on a loaded span}
  for: span_state
  defines: {name: p_loaded, unit: kN/m2}
  value: p_unloaded + gamma_q * q
  examples:
    - {given: {g: 5 kN/m2, q: 2 kN/m2}, expect: 9.75 kN/m2}

- id: bael.slab.caquot_support_moment.reduced_span
  clause: annexe E2
  source: "adets-2005, ch. 2, 5.4,1"
  title: {fr: Portée fictive, en: Reduced span}
  for: span
  defines: {name: l_reduced, unit: m}
  value: lx if is_first or is_last else 0.8 * lx
  examples:
    - {at: "spans[2]", given: {spans: [4 m, 5 m, 4 m]}, expect: 4.00 m}
    - {at: "spans[2]", given: {spans: [4 m, 5 m]}, expect: 5.00 m}

- id: bael.slab.caquot_support_moment.divisor
  clause: annexe E2
  source: "adets-2005, ch. 2, 5.4,1"
  basis: reconstructed
  title: {fr: Diviseur de la formule de Caquot, en: Divisor of Caquot's formula}
  for: line_forces
  applies: not at_support.is_end
  defines: {name: divisor, unit: m}
  value: 8.5 * (l_reduced + beyond.l_reduced)
  examples:
    - {at: east, given: {spans: [4 m, 6 m]}, expect: 85.0 m}

- id: bael.slab.caquot_support_moment
  clause: annexe E2
  source: "adets-2005, ch. 2, 5.4,1"
  basis: reconstructed
  title: {fr: "Moment de Caquot, les deux travées chargées", en: "Caquot's moment, both spans loaded"}
  for: line_forces
  applies: analysis == "caquot"
  defines: {name: Ma, unit: kN.m/m}
  value: 0 if at_support.is_end else (p_loaded * l_reduced**3 + beyond.p_loaded * beyond.l_reduced**3) / divisor
  examples:
    - {at: east, given: {spans: [4 m, 6 m], g: 5 kN/m2, q: 2 kN/m2}, expect: 32.12 kN.m/m}
    - {at: west, given: {spans: [4 m, 6 m], g: 5 kN/m2, q: 2 kN/m2}, expect: 0 kN.m/m}

- id: bael.slab.caquot_support_moment.this_span_loaded
  clause: annexe E2
  source: "adets-2005, ch. 2, 5.4,1"
  basis: reconstructed
  title: {fr: "Moment de Caquot, cette travée seule chargée", en: "Caquot's moment, this span alone loaded"}
  for: line_forces
  defines: {name: Ma_this, unit: kN.m/m}
  value: 0 if at_support.is_end else (p_loaded * l_reduced**3 + beyond.p_unloaded * beyond.l_reduced**3) / divisor
  examples:
    - {at: east, given: {spans: [4 m, 6 m], g: 5 kN/m2, q: 2 kN/m2}, expect: 24.49 kN.m/m}

- id: bael.slab.caquot_support_moment.next_span_loaded
  clause: annexe E2
  source: "adets-2005, ch. 2, 5.4,1"
  basis: reconstructed
  title: {fr: "Moment de Caquot, la travée voisine seule chargée", en: "Caquot's moment, the next span alone loaded"}
  for: line_forces
  defines: {name: Ma_next, unit: kN.m/m}
  value: 0 if at_support.is_end else (p_unloaded * l_reduced**3 + beyond.p_loaded * beyond.l_reduced**3) / divisor
  examples:
    - {at: east, given: {spans: [4 m, 6 m], g: 5 kN/m2, q: 2 kN/m2}, expect: 29.86 kN.m/m}

- id: bael.slab.caquot_span_moment
  clause: annexe E2
  source: "adets-2005, ch. 2, 5.4,1"
  basis: reconstructed
  title: {fr: Plus grand moment en travée par la méthode de Caquot, en: Largest span moment by Caquot's method}
  for: continuous_span_forces
  applies: analysis == "caquot"
  defines: {name: Mt, unit: kN.m/m}
  let:
    Mw: west.Ma_this
    Me: east.Ma_this
    x0: {value: "clamp(lx / 2 + (Mw - Me) / (p * lx), 0, lx)", unit: m}
  value: max(p * x0 * (lx - x0) / 2 - Mw * (1 - x0 / lx) - Me * x0 / lx, 0)
  examples:
    - {given: {spans: [4 m, 6 m], g: 5 kN/m2, q: 2 kN/m2}, expect: {value: 9.176 kN.m/m, x0: 1.372 m}}
    - {given: {spans: [1 m, 6 m], g: 5 kN/m2, q: 2 kN/m2}, expect: 0 kN.m/m}
    - at: "spans[2].uls.x"
      given: {method: caquot, sides: free, h: 16 cm, g: 5 kN/m2, q: 2 kN/m2, spans: [4 m, 5 m, 4 m]}
      expect: 14.94 kN.m/m

# Taken at midspan, which the top steel of the supports cannot be counted on to reach.
- id: bael.slab.caquot_span_moment.hogging
  clause: annexe E2
  source: "adets-2005, ch. 2, 5.4,1"
  basis: reconstructed
  title: {fr: Moment négatif à mi-portée d'une travée déchargée, en: Hogging moment at the middle of an unloaded span}
  for: continuous_span_forces
  applies: analysis == "caquot"
  defines: {name: M_hogging, unit: kN.m/m}
  value: max((west.Ma_next + east.Ma_next) / 2 - gamma_g * g * lx**2 / 8, 0)
  examples:
    - {given: {spans: [4 m, 6 m], g: 5 kN/m2, q: 2 kN/m2}, expect: 1.429 kN.m/m}
    - {given: {spans: [4 m, 4 m], g: 5 kN/m2, q: 2 kN/m2}, expect: 0 kN.m/m}

# Up to midspan: past it, the top steel must run through.
- id: bael.slab.caquot_span_moment.hogging_reach
  clause: annexe E2
  source: "adets-2005, ch. 2, 5.4,1"
  basis: reconstructed
  title: {fr: Étendue du moment négatif dans une travée déchargée, en: Reach of the hogging moment in an unloaded span}
  for: line_forces
  applies: analysis == "caquot"
  defines: {name: hogging_reach, unit: m}
  let:
    w: gamma_g * g
    V0: {value: w * lx / 2 + (Ma_next - far_end.Ma_next) / lx, unit: kN/m}
  value: lx / 2 if V0 <= 0 or V0**2 < 2 * w * Ma_next else min((V0 - sqrt(V0**2 - 2 * w * Ma_next)) / w, lx / 2)
  examples:
    - {at: "spans[1].uls.east", given: {method: caquot, spans: [5 m, 5 m], sides: free, g: 6 kN/m2, q: 6 kN/m2}, expect: 1.830 m}
    - at: "spans[1].uls.east"
      given: {method: caquot, sides: free, h: 16 cm, g: 5 kN/m2, q: 2 kN/m2, spans: [4 m, 6 m]}
      expect: 2.000 m
    - at: "spans[2].uls.east"
      given: {method: caquot, sides: free, h: 16 cm, g: 5 kN/m2, q: 2 kN/m2, spans: [5 m, 5 m, 5 m]}
      expect: 2.500 m
    - at: "spans[2].uls.east"
      given: {method: caquot, sides: free, h: 16 cm, g: 5 kN/m2, q: 2 kN/m2, spans: [5 m, 5.2 m, 5 m]}
      expect: 2.078 m

- id: bael.slab.caquot_shear
  clause: annexe E2
  source: "adets-2005, ch. 2, 2.1,3,2"
  basis: reconstructed
  title: {fr: Effort tranchant par la méthode de Caquot, en: Shear by Caquot's method}
  for: line_forces
  applies: analysis == "caquot"
  defines: {name: V, unit: kN/m}
  value: abs(p * lx / 2 + (Ma - far_end.Ma_this) / lx)
  examples:
    - {at: east, given: {spans: [4 m, 6 m], g: 5 kN/m2, q: 2 kN/m2, Ma: 32.118 kN.m/m}, expect: 27.53 kN/m}
    - {at: west, given: {spans: [4 m, 6 m], g: 5 kN/m2, q: 2 kN/m2, Ma: 0 kN.m/m}, expect: 13.38 kN/m}
