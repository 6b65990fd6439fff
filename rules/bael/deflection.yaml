# The part of a span's deflection that harms partitions and finishes. The whole method is second-hand.

- id: bael.deflection.fictitious_inertia.uncracked
  clause: B.6.5,2
  source: public
  basis: outside
  title: {fr: Inertie de la section homogène, en: Second moment of the uncracked section}
  for: deflected_span
  defines: {name: I0, unit: cm4/m}
  let:
    A: midspan.A
    d: midspan.d
    y: {value: (b * h**2 / 2 + n * A * d) / (b * h + n * A), unit: cm}
  value: b * h**3 / 12 + b * h * (y - h / 2) ** 2 + n * A * (d - y) ** 2
  examples:
    - {given: {h: 20 cm, A: 10 cm2/m, d: 17 cm}, expect: {value: 73504 cm4/m, y: 10.49 cm}}

- id: bael.deflection.harmful_part.load_order
  clause: B.6.5,2
  source: public
  basis: outside
  title: {fr: Charge en place à la pose des cloisons, en: Load in place when partitions are built}
  subject: deflection
  for: deflected_span
  applies: deflection_due and given(g_before_partitions)
  scope: g_before_partitions <= g
  examples:
    - {given: {g: 5 kN/m2, g_before_partitions: 5 kN/m2}, expect: pass}
    - {given: {g: 5 kN/m2, g_before_partitions: 6 kN/m2}, expect: out_of_scope}

# Each level takes its share of the service moment. Under alternate loading that overstates Mg, which is the safe side.
- id: bael.deflection.harmful_part.moment
  clause: B.6.5,2
  source: public
  basis: outside
  title: {fr: Moment sous ce niveau de charge, en: Moment under this level of load}
  for: load_level
  defines: {name: M, unit: [kN.m/m, kN.m]}
  value: share * Mp
  examples:
    - {at: permanent, given: {Mp: 20 kN.m/m, g: 6 kN/m2, q: 2 kN/m2}, expect: 15.0 kN.m/m}
    - {at: total, given: {Mp: 20 kN.m/m}, expect: 20.0 kN.m/m}
    - {at: beam.deflection.total, given: {Mp: 60 kN.m}, expect: 60.0 kN.m}

- id: bael.deflection.fictitious_inertia
  clause: B.6.5,2
  source: public
  basis: outside
  title: {fr: Inertie fictive instantanée, en: Instantaneous fictitious second moment}
  for: load_level
  defines: {name: Ifi, unit: [cm4/m, cm4]}
  value: 1.1 * I0 / (1 + cracking_term)
  examples:
    - {given: {I0: 70000 cm4/m, cracking_term: 1.2}, expect: 35000 cm4/m}

- id: bael.deflection.fictitious_inertia.long_term
  clause: B.6.5,2
  source: public
  basis: outside
  title: {fr: Inertie fictive différée, en: Long-term fictitious second moment}
  for: load_level
  defines: {name: Ifv, unit: [cm4/m, cm4]}
  value: 1.1 * I0 / (1 + 0.4 * cracking_term)
  examples:
    - {given: {I0: 70000 cm4/m, cracking_term: 1}, expect: 55000 cm4/m}

- id: bael.deflection.fictitious_inertia.cracking
  clause: B.6.5,2
  source: public
  basis: outside
  title: {fr: Terme de fissuration λi μ, en: Cracking term λi μ}
  for: load_level
  defines: {name: cracking_term, unit: "-"}
  let:
    rho: midspan.A / (b0 * midspan.d)
    sigma_s: M / (midspan.A * midspan.d * (1 - midspan.alpha_1 / 3))
    lambda_i: 0.05 * ft28 / ((2 + 3 * b0 / b) * rho * 1[MPa])
    mu: max(0, 1 - 1.75 * ft28 / (4 * rho * sigma_s + ft28))
  value: lambda_i * mu
  examples:
    - {given: {rho: 0.005, sigma_s: 250 MPa, fc28: 25 MPa}, expect: {value: 2.026, lambda_i: 4.20, mu: 0.4824}}
    - {given: {rho: 0.005, sigma_s: 50 MPa, fc28: 25 MPa}, expect: 0}
    - {given: {M: 21.879 kN.m/m, span_x.A: 5.14 cm2/m, span_x.d: 18.5 cm, fc28: 25 MPa}, expect: {sigma_s: 251.0 MPa}}

- id: bael.deflection.harmful_part
  clause: B.6.5,2
  source: public
  basis: outside
  title: {fr: Flèche nuisible, en: Harmful deflection}
  for: deflected_span
  within: [bael.deflection.harmful_part.load_order]
  defines: {name: delta_f, unit: mm}
  let:
    fji: {value: at_partitions.M * l**2 / (10 * Eij * at_partitions.Ifi), unit: mm}
    fgi: {value: permanent.M * l**2 / (10 * Eij * permanent.Ifi), unit: mm}
    fgv: {value: permanent.M * l**2 / (10 * Evj * permanent.Ifv), unit: mm}
    fpi: {value: total.M * l**2 / (10 * Eij * total.Ifi), unit: mm}
  value: fgv - fji + fpi - fgi
  examples:
    - given:
        {l: 5 m, Eij: 30 GPa, Evj: 10 GPa, at_partitions.M: 6 kN.m/m, permanent.M: 12 kN.m/m, total.M: 18 kN.m/m,
         at_partitions.Ifi: 50000 cm4/m, permanent.Ifi: 40000 cm4/m, permanent.Ifv: 50000 cm4/m, total.Ifi: 30000 cm4/m}
      expect: {value: 7.50 mm, fji: 1.00 mm, fgi: 2.50 mm, fgv: 6.00 mm, fpi: 5.00 mm}

- id: bael.deflection.limit
  clause: B.6.5,3
  source: public
  basis: outside
  title: {fr: Flèche admissible, en: Deflection limit}
  subject: deflection
  for: deflected_span
  applies: deflection_due
  check: delta_f <= (l / 500 if l <= 5[m] else 0.5[cm] + l / 1000)
  otherwise:
    fr: Épaissir la dalle, ajouter de l'acier, ou donner la charge en place à la pose des cloisons (g_before_partitions).
    en: Thicken the slab, add steel, or give the load in place when partitions are built (g_before_partitions).
  examples:
    - {given: {l: 4 m, delta_f: 8 mm}, expect: {status: pass, limit: 8.00 mm}}
    - {given: {l: 6 m, delta_f: 11.5 mm}, expect: {status: fail, limit: 11.00 mm}}
    - {given: {l: 5.4 m, delta_f: 10.5 mm}, expect: {status: fail, limit: 10.40 mm}}
