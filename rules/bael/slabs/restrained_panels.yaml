# A panel whose edges are restrained or continuous: its moments are shares of those of the hinged panel.

- id: bael.slab.restrained_support_moments.share
  clause: A.8.2,32
  source: "adets-2005, ch. 2, 2.1,2"
  basis: reconstructed
  title: {fr: Part de Mx reprise sur l'appui, en: Share of Mx taken at the support}
  for: panel_edge
  defines: {name: ka, unit: "-"}
  value: ka_adopted if ka_given else 0.50 if is_continuous else 0.30 if is_restrained else 0
  examples:
    - {given: {edges: continuous}, expect: 0.50}
    - {given: {edges: restrained}, expect: 0.30}
    - {given: {edges: hinged}, expect: 0}
    - {given: {edges: continuous, ka_w: 0.4}, expect: 0.40}

- id: bael.slab.restrained_support_moments.next_panel
  clause: A.8.2,32
  source: "adets-2005, ch. 2, 2.1,2"
  title: {fr: Moment Mx du panneau voisin par unité de charge, en: Moment Mx of the next panel per unit load}
  for: next_panel
  assumes: {fr: Le panneau voisin porte les mêmes charges réparties., en: The next panel carries the same uniform loads.}
  defines: {name: moment_per_load, unit: m2}
  value: (moment_coefficients(alpha).mu_x if alpha >= alpha_two_way else 1/8) * min(lx, ly) ** 2
  examples:
    - {given: {neighbour_w: 6.90 m x 8.85 m}, expect: 2.787 m2}
    - {given: {neighbour_w: 12 m x 4 m}, expect: 2.000 m2}

# On the short sides too, the share is of Mx and not of My.
- id: bael.slab.restrained_support_moments
  clause: A.8.2,32
  source: "adets-2005, ch. 2, 2.1,2"
  basis: reconstructed
  title: {fr: Moment sur appui d'un panneau, en: Support moment of a panel}
  for: edge_forces
  defines: {name: Ma, unit: kN.m/m}
  let:
    ka: at_support.ka
  value: ka * max(x.M0, p * at_support.next_moment_per_load) if ka > 0 else 0
  examples:
    - {given: {lx: 6.20 m, ly: 8.85 m, edges: restrained, p: 10 kN/m2}, expect: 7.880 kN.m/m}
    - {given: {lx: 6.20 m, ly: 8.85 m, edges: continuous, neighbour_w: 6.90 m x 8.85 m, p: 10 kN/m2}, expect: 13.94 kN.m/m}
    - {at: south, given: {lx: 6.20 m, ly: 8.85 m, edges: continuous, p: 10 kN/m2}, expect: 13.13 kN.m/m}

- id: bael.slab.restrained_support_moments.minimum
  clause: A.8.2,32
  source: "adets-2005, ch. 2, 2.1,2"
  force: should
  title: {fr: Moment adopté sur un appui continu, en: Moment adopted at a continuous edge}
  subject: analysis
  for: panel_edge
  applies: is_continuous and ka_given
  check: ka >= 0.40
  otherwise: {fr: "Adopter de 0,40 à 0,50 Mx.", en: Adopt 0.40 to 0.50 Mx.}
  examples:
    - {given: {edges: continuous, ka_w: 0.40}, expect: pass}
    - {given: {edges: continuous, ka_w: 0.39}, expect: fail}

- id: bael.slab.restrained_span_moment.share
  clause: A.8.2,32
  source: "adets-2005, ch. 2, 2.1,2"
  basis: reconstructed
  title: {fr: Plus petite part du moment isostatique admise en travée, en: Least share of the simply supported moment allowed in the span}
  for: panel_span_forces
  defines: {name: kt_min, unit: "-"}
  value: 0.75 if two_way and Mw > 0 and Me > 0 and not (left.at_support.is_hinged or right.at_support.is_hinged) else 1
  examples:
    - {given: {lx: 4 m, ly: 5 m, edges: continuous, p: 10 kN/m2}, expect: 0.75}
    - {given: {lx: 4 m, ly: 5 m, edges: continuous, edge_w: hinged, p: 10 kN/m2}, expect: 1.00}
    - {given: {lx: 4 m, ly: 5 m, edges: hinged, ka_w: 0.15, ka_e: 0.15, p: 10 kN/m2}, expect: 1.00}

- id: bael.slab.restrained_moment_sum.share
  clause: A.8.2,32
  source: "adets-2005, ch. 2, 2.1,2"
  basis: reconstructed
  title: {fr: "Plus petite somme des moments, rapportée au moment isostatique", en: "Least sum of the moments, over the simply supported moment"}
  for: panel_span_forces
  defines: {name: k_sum, unit: "-"}
  value: 1.25 if two_way and Mw + Me > 0 and not (left.at_support.is_hinged and right.at_support.is_hinged) else 1
  examples:
    - {given: {lx: 4 m, ly: 5 m, edges: restrained, p: 10 kN/m2}, expect: 1.25}
    - {given: {lx: 4 m, ly: 5 m, edges: hinged, p: 10 kN/m2}, expect: 1.00}
    - {given: {lx: 4 m, ly: 5 m, edges: hinged, ka_w: 0.15, ka_e: 0.15, p: 10 kN/m2}, expect: 1.00}

# Unless the design adopts its own, the least span moment that both conditions allow: 0.85 with 0.30 and 0.50.
- id: bael.slab.restrained_span_moment.adopted
  clause: A.8.2,32
  source: "adets-2005, ch. 2, 2.1,2"
  basis: reconstructed
  title: {fr: Moment en travée d'un panneau, en: Span moment of a panel}
  for: panel_span_forces
  defines: {name: Mt, unit: kN.m/m}
  let:
    ka_mean: (left.at_support.ka + right.at_support.ka) / 2
    kt: at_span.kt_adopted if at_span.kt_given else max(k_sum - ka_mean, kt_min)
  value: kt * M0
  examples:
    - {given: {lx: 6.20 m, ly: 8.85 m, edges: continuous, edge_w: restrained, p: 13.83 kN/m2}, expect: {value: 30.88 kN.m/m, kt: 0.85}}
    - {given: {lx: 4 m, ly: 5 m, edges: continuous, p: 10 kN/m2}, expect: {kt: 0.75}}
    - {given: {lx: 4 m, ly: 5 m, edges: continuous, edge_w: hinged, p: 10 kN/m2}, expect: {kt: 1.00}}
    - {given: {lx: 4 m, ly: 5 m, edges: restrained, edge_w: hinged, p: 10 kN/m2}, expect: {kt: 1.10}}
    - {given: {lx: 4 m, ly: 5 m, edges: hinged, p: 10 kN/m2}, expect: {kt: 1.00}}

- id: bael.slab.restrained_span_moment
  clause: A.8.2,32
  source: "adets-2005, ch. 2, 2.1,2"
  basis: reconstructed
  title: {fr: Moment minimal en travée, en: Minimum span moment}
  subject: analysis
  for: slab
  at: [span_x, span_y]
  applies: not forces_given and (kt_given or (two_way and Mw + Me > 0))
  check: Mt >= forces.kt_min * M0
  otherwise: {fr: Adopter un moment plus grand en travée., en: Adopt a larger span moment.}
  examples:
    - {given: {lx: 4 m, ly: 5 m, edges: continuous, g: 5 kN/m2, q: 2 kN/m2, kt_x: 0.75}, expect: pass}
    - {given: {lx: 4 m, ly: 5 m, edges: continuous, g: 5 kN/m2, q: 2 kN/m2, kt_x: 0.74}, expect: fail}
    - {given: {lx: 4 m, ly: 5 m, edges: hinged, g: 5 kN/m2, q: 2 kN/m2, kt_x: 0.85}, expect: fail}
    - {given: {lx: 4 m, ly: 5 m, edges: continuous, g: 5 kN/m2, q: 2 kN/m2}, expect: pass}

- id: bael.slab.restrained_moment_sum
  clause: A.8.2,32
  source: "adets-2005, ch. 2, 2.1,2"
  basis: reconstructed
  title: {fr: Somme des moments en travée et sur appuis, en: Sum of the span and support moments}
  subject: analysis
  for: slab
  at: [span_x, span_y]
  applies: not forces_given and two_way and Mw + Me > 0
  let:
    ratio: (Mt + (Mw + Me) / 2) / M0
  check: Mt + (Mw + Me) / 2 >= forces.k_sum * M0
  otherwise: {fr: Adopter des moments plus grands en travée ou sur appuis., en: Adopt larger span or support moments.}
  examples:
    - given: {lx: 4 m, ly: 5 m, edges: continuous, edge_w: restrained, g: 5 kN/m2, q: 2 kN/m2, kt_x: 0.85}
      expect: {status: pass, ratio: 1.25}
    - {given: {lx: 4 m, ly: 5 m, edges: continuous, edge_w: restrained, g: 5 kN/m2, q: 2 kN/m2, kt_x: 0.80}, expect: fail}

- id: bael.slab.edge_restraint_detail
  document: ADETS 2005
  clause: ch. 2, 2.1,2
  source: "adets-2005, ch. 2, 2.1,2"
  title: {fr: Encastrement d'un appui de rive, en: Restraint at an end support}
  subject: analysis
  for: panel_support
  applies: not is_continuous and (is_restrained or ka_given or forces_given) and Mu > 0
  manual:
    fr: >-
      Confirmer que les chapeaux sont totalement ancrés dans un appui capable de reprendre ce moment. Un appui de rive
      courant ne reprend que 0 à 0,2 M0, et une dalle simplement posée, rien.
    en: >-
      Confirm that the top steel is fully anchored in a support that can take this moment. An ordinary end support takes
      only 0 to 0.2 M0, and a slab that merely sits on it, none.
  examples:
    - {given: {edges: restrained, Mu: 5 kN.m/m}, expect: manual}
    - {given: {edges: hinged}, expect: not_applicable}

- id: bael.slab.edge_restraint_detail.share
  document: ADETS 2005
  clause: ch. 2, 2.1,2
  source: "adets-2005, ch. 2, 2.1,2"
  title: {fr: Moment adopté sur un appui de rive, en: Moment adopted at an end support}
  subject: analysis
  for: panel_support
  applies: ka_given and not is_continuous
  scope: ka_adopted <= (0.30 if is_restrained else 0 if is_free else 0.20)
  otherwise: {fr: "Réduire ka, ou décrire l'appui tel qu'il est.", en: "Lower ka, or describe the support as it is."}
  examples:
    - {given: {edges: hinged, ka_w: 0.2}, expect: pass}
    - {given: {edges: hinged, ka_w: 0.3}, expect: out_of_scope}
    - {given: {edges: restrained, ka_w: 0.3}, expect: pass}
    - {given: {edges: restrained, ka_w: 0.4}, expect: out_of_scope}
    - {given: {edges: hinged, ka_w: 0.21}, expect: out_of_scope}
    - {given: {edges: restrained, ka_w: 0.31}, expect: out_of_scope}
