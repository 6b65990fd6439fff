# From the moments of a hinged panel to those of its sections. The rule of 1.25 is French custom, not a Eurocode clause.

- id: ec2.slab.continuity_moments.support_share
  document: ADETS EC2
  clause: ch. 2, 2.1,5.2 a)
  source: "adets-ec2, ch. 2, 2.1,5.2 a)"
  title: {fr: Part de Mx reprise sur l'appui, en: Share of Mx taken at the support}
  for: panel_edge
  defines: {name: ka, unit: "-"}
  value: ka_adopted if ka_given else 0.50 if is_continuous else 0.30 if is_restrained else 0
  examples:
    - {given: {edges: continuous}, expect: 0.50}
    - {given: {edges: restrained}, expect: 0.30}
    - {given: {edges: continuous, ka_w: 0.49}, expect: 0.49}

- id: ec2.slab.continuity_moments.next_panel
  document: ADETS EC2
  clause: ch. 2, 2.1,5.2 a)
  source: "adets-ec2, ch. 2, 2.1,5.2 a)"
  title: {fr: Moment Mx du panneau voisin par unité de charge, en: Moment Mx of the next panel per unit load}
  for: next_panel
  assumes:
    fr: Le panneau voisin a la même épaisseur et les mêmes charges réparties.
    en: The next panel has the same thickness and the same uniform loads.
  let:
    short: min(lx, ly) + h
    ratio: short / (max(lx, ly) + h)
  defines: {name: moment_per_load, unit: m2}
  value: (plate_moments(ratio).mu_x if ratio >= 0.40 else 1/8) * short**2
  examples:
    - {given: {neighbour_w: 5.8 m x 8.85 m, h: 20 cm}, expect: 2.641 m2}
    - {given: {neighbour_w: 1.8 m x 8.85 m, h: 20 cm}, expect: 0.500 m2}
    - {given: {neighbour_w: 3.8 m x 9.8 m, h: 20 cm}, expect: 1.762 m2}

- id: ec2.slab.continuity_moments.support
  document: ADETS EC2
  clause: ch. 2, 2.1,5.2 a)
  source: "adets-ec2, ch. 2, 2.1,5.2 a)"
  title: {fr: Moment sur appui d'un panneau, en: Support moment of a panel}
  for: edge_forces
  let:
    ka: at_support.ka
  defines: {name: Ma, unit: kN.m/m}
  value: ka * max(x.M0, p * at_support.next_moment_per_load) if ka > 0 else 0
  examples:
    - {given: {edges: restrained, Mx: 36.65 kN.m/m, p: 13.83 kN/m2}, expect: 10.995 kN.m/m}

- id: ec2.slab.continuity_moments.end_support
  document: ADETS EC2
  clause: ch. 2, 2.1,5.2 a)
  source: "adets-ec2, ch. 2, 2.1,5.2 a)"
  title: {fr: Moment sur un appui de rive simple, en: Moment at a simple end support}
  for: line_forces
  applies: at_support.is_end
  defines: {name: Ma, unit: kN.m/m}
  value: 0
  examples:
    - {given: {spans: [4 m, 4 m]}, expect: 0 kN.m/m}

- id: ec2.slab.continuity_moments.midspan
  document: ADETS EC2
  clause: ch. 2, 2.1,5.2 a)
  source: "adets-ec2, ch. 2, 2.1,5.2 a)"
  title: {fr: Moment à mi-portée d'un panneau, en: Midspan moment of a panel}
  for: panel_span_forces
  let:
    ka_mean: (left.at_support.ka + right.at_support.ka) / 2
    kt: at_span.kt_adopted if at_span.kt_given else max(1.25 - ka_mean, 0.75) if ka_mean > 0 else 1
  defines: {name: M_mid, unit: kN.m/m}
  value: kt * M0
  examples:
    - {given: {edges: continuous, ka_w: 0.29986, ka_e: 0.49004, Mx: 36.65 kN.m/m}, expect: 31.34 kN.m/m}
    - {given: {edges: hinged, Mx: 36.65 kN.m/m}, expect: 36.65 kN.m/m}
    - {given: {edges: continuous, ka_w: 0.6, ka_e: 0.6, Mx: 40 kN.m/m}, expect: 30.0 kN.m/m}

- id: ec2.slab.max_span_moment
  document: ADETS EC2
  clause: ch. 2, 2.1,5.2 b)
  source: "adets-ec2, ch. 2, 2.1,5.2 b)"
  basis: reconstructed
  force: should
  title: {fr: Plus grand moment en travée, en: Largest span moment}
  for: panel_span_forces
  let:
    rise: M_mid + (Mw + Me) / 2
    x_peak: lx_eff / 2 + lx_eff * (Mw - Me) / (8 * rise)
  defines: {name: Mt, unit: kN.m/m}
  value: M_mid + (Mw - Me) ** 2 / (16 * rise) if M_mid > 0 else 0
  misprint:
    fr: L'exemple du guide place le moment maximal à 3,03 m. La statique redonne ses 31,40 kN·m/m, mais à 2,89 m.
    en: The handbook's example puts the largest moment at 3.03 m. Statics gives its 31.40 kN·m/m, but at 2.89 m.
  examples:
    - given: {M_mid: 31.337 kN.m/m, Mw: 10.99 kN.m/m, Me: 17.96 kN.m/m, lx_eff: 6 m}
      expect: {value: 31.40 kN.m/m, x_peak: 2.886 m}
    - {given: {M_mid: 30 kN.m/m, Mw: 0 kN.m/m, Me: 20 kN.m/m, lx_eff: 6 m}, expect: 30.625 kN.m/m}

- id: ec2.slab.continuity_moments
  document: ADETS EC2
  clause: ch. 2, 2.1,5.2 a)
  source: "adets-ec2, ch. 2, 2.1,5.2 a)"
  force: should
  title: {fr: Somme des moments en travée et sur appuis, en: Sum of the span and support moments}
  subject: analysis
  for: slab
  at: [span_x, span_y]
  applies: not forces_given and from_loads and Mw + Me > 0 and M0 > 0
  check: forces.M_mid + (Mw + Me) / 2 >= 1.25 * M0
  otherwise: {fr: Adopter des moments plus grands en travée ou sur appuis., en: Adopt larger span or support moments.}
  examples:
    - given: {edges: continuous, alpha: 0.7, M0: 40 kN.m/m, uls.x.M_mid: 30 kN.m/m, Mw: 20 kN.m/m, Me: 20 kN.m/m}
      expect: pass
    - given: {edges: continuous, alpha: 0.7, M0: 40 kN.m/m, uls.x.M_mid: 29 kN.m/m, Mw: 20 kN.m/m, Me: 20 kN.m/m}
      expect: fail

- id: ec2.slab.continuity_moments.equilibrium
  clause: 5.5(3)
  source: en
  basis: outside
  title: {fr: Équilibre des moments adoptés, en: Equilibrium of the moments adopted}
  subject: analysis
  for: slab
  at: [span_x, span_y]
  applies: kt_given and not forces_given
  check: forces.M_mid + (Mw + Me) / 2 >= M0
  otherwise: {fr: Adopter des moments plus grands en travée ou sur appuis., en: Adopt larger span or support moments.}
  examples:
    - {given: {edges: hinged, uls.Mx: 40 kN.m/m, kt_x: 1}, expect: pass}
    - {given: {edges: hinged, uls.Mx: 40 kN.m/m, kt_x: 0.85}, expect: fail}
    - given: {edges: continuous, uls.Mx: 40 kN.m/m, kt_x: 0.7, Mw: 12 kN.m/m, Me: 12 kN.m/m}
      expect: {status: pass, value: 40.0 kN.m/m}

# The moments of a span and of its supports balance each other, so once one is given, the others must be too.
- id: ec2.slab.bending_steel.ultimate_moment
  clause: "6.1"
  source: "adets-ec2, ch. 2, 2.1,1.2"
  title: {fr: Moment ultime de la section, en: Ultimate moment of the section}
  for: loaded_strip
  applies: from_loads and not partner_forces_given
  defines: {name: Mu, unit: kN.m/m}
  value: M_uls
  examples:
    - {given: {lx_eff: 3 m, ly_eff: 9 m, edges: hinged, g: 5 kN/m2, q: 2 kN/m2}, expect: 10.97 kN.m/m}
    - {given: {lx_eff: 3 m, ly_eff: 9 m, edges: continuous}, expect: not_applicable}

- id: ec2.slab.bending_steel.service_moment
  clause: "7.2"
  source: "adets-ec2, ch. 2, 2.1,5.7"
  title: {fr: Moment caractéristique de la section, en: Characteristic moment of the section}
  for: loaded_strip
  applies: from_loads and not partner_forces_given
  defines: {name: Mser, unit: kN.m/m}
  value: M_sls
  examples:
    - {given: {lx_eff: 3 m, ly_eff: 9 m, edges: hinged, g: 5 kN/m2, q: 2 kN/m2}, expect: 7.875 kN.m/m}

- id: ec2.slab.bending_steel.quasi_permanent_moment
  clause: "7.2"
  source: "adets-ec2, ch. 2, 2.1,5.7"
  title: {fr: Moment quasi permanent de la section, en: Quasi-permanent moment of the section}
  for: loaded_strip
  applies: not forces_given
  defines: {name: Mqp, unit: kN.m/m}
  value: Mser * p_qp / (g + q)
  examples:
    - {given: {span_x.Mser: 22.25 kN.m/m, g: 5.8 kN/m2, q: 4 kN/m2, psi2: 0.3}, expect: 15.89 kN.m/m}

- id: ec2.slab.bending_steel.given_service_moment
  clause: "7.2"
  source: "adets-ec2, ch. 2, 2.1,5.7"
  title: {fr: "Moment quasi permanent, faute d'être donné", en: "Quasi-permanent moment, when it is not given"}
  for: strip
  applies: forces_given
  assumes:
    fr: Un moment quasi permanent qui n'est ni donné ni déduit des charges vaut le moment caractéristique.
    en: A quasi-permanent moment that is neither given nor derived from the loads equals the characteristic one.
  defines: {name: Mqp, unit: kN.m/m}
  value: Mser
  examples:
    - {given: {Mu_x: 30 kN.m/m, Mser_x: 22 kN.m/m}, expect: 22.0 kN.m/m}

- id: ec2.slab.effective_depth
  document: ADETS EC2
  clause: ch. 2, 2.1,1.2
  source: "adets-ec2, ch. 2, 2.1,1.2"
  title: {fr: Hauteur utile, en: Effective depth}
  for: strip
  assumes:
    fr: >-
      Les fils porteurs suivent la portée principale et sont les plus proches de la paroi ; des panneaux superposés
      comptent à la même hauteur utile.
    en: The main wires run along the main span and lie nearest the face; stacked sheets count at one effective depth.
  defines: {name: d, unit: cm}
  value: h - c - phi / 2
  examples:
    - {at: span_x, given: {h: 20 cm, cover: 2 cm, bottom_x: HA10 e=15cm, bottom_y: HA8 e=20cm}, expect: 17.5 cm}
    - {at: span_y, given: {h: 20 cm, cover: 2 cm, bottom_x: HA10 e=15cm, bottom_y: HA8 e=20cm}, expect: 16.6 cm}
    - {at: span_x, given: {h: 20 cm, cover: 2 cm, bottom_x: HA16 e=15cm, bottom_y: HA8 e=20cm}, expect: 172.0 mm}

- id: ec2.slab.effective_depth.within_slab
  document: ADETS EC2
  clause: ch. 2, 2.1,1.2
  source: "adets-ec2, ch. 2, 2.1,1.2"
  title: {fr: Armatures logées dans l'épaisseur, en: Steel that lies within the thickness}
  subject: bending
  for: strip
  applies: has_steel
  scope: d > 0
  guards: [d]
  otherwise: {fr: Vérifier l'épaisseur et l'enrobage., en: Check the thickness and the cover.}
  examples:
    - {given: {h: 18 cm, cover: 2 cm, bottom: ST 25 C}, expect: pass}
    - {given: {h: 18 cm, cover: 20 cm, bottom: ST 25 C}, expect: out_of_scope}
