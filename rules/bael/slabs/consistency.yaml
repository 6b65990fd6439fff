# Inputs that contradict each other. No verdict can rest on them.

# Fixed edges move moment from one direction to the other, so a two-way panel is taken as a whole, each direction
# weighted by its virtual work. The hinged panel gives the least sum.
- id: bael.slab.restrained_moment_sum.given_moments
  clause: A.8.2,32
  source: "adets-2005, ch. 2, 2.1,2"
  basis: reconstructed
  title: {fr: Moments donnés au moins égaux à ceux des charges, en: Given moments that carry the loads}
  subject: analysis
  for: panel
  applies: moments_stated and loads_stated and situation == "fundamental"
  let:
    across: alpha**2 if two_way else 0
    ultimate:
      value: span_x.Mu + (support_w.Mu + support_e.Mu) / 2 + across * (span_y.Mu + (support_s.Mu + support_n.Mu) / 2)
      unit: kN.m/m
    service:
      value: >-
        span_x.Mser + (support_w.Mser + support_e.Mser) / 2 + across * (span_y.Mser + (support_s.Mser + support_n.Mser) / 2)
      unit: kN.m/m
  scope: ultimate >= uls.Mx + across * uls.My and service >= sls.Mx + across * sls.My
  otherwise: {fr: Corriger les moments ou les charges., en: Correct the moments or the loads.}
  examples:
    - {given: {lx: 4 m, ly: 12 m, edges: hinged, g: 6 kN/m2, q: 2 kN/m2, Mu_x: 22.2 kN.m/m, Mser_x: 16 kN.m/m}, expect: pass}
    - {given: {lx: 4 m, ly: 12 m, edges: hinged, g: 6 kN/m2, q: 2 kN/m2, Mu_x: 22 kN.m/m, Mser_x: 16 kN.m/m}, expect: out_of_scope}
    - {given: {lx: 4 m, ly: 12 m, edges: hinged, g: 6 kN/m2, q: 2 kN/m2, Mu_x: 23 kN.m/m, Mser_x: 15 kN.m/m}, expect: out_of_scope}
    - given:
        {lx: 4 m, ly: 5 m, edges: continuous, g: 6 kN/m2, q: 2 kN/m2, Mu_x: 8 kN.m/m, Mser_x: 6 kN.m/m, Mu_y: 5 kN.m/m,
         Mser_y: 4 kN.m/m, Mu_w: 5 kN.m/m, Mser_w: 4 kN.m/m, Mu_e: 5 kN.m/m, Mser_e: 4 kN.m/m, Mu_s: 4 kN.m/m,
         Mser_s: 3 kN.m/m, Mu_n: 4 kN.m/m, Mser_n: 3 kN.m/m}
      expect: {status: pass, ultimate: 18.76 kN.m/m, service: 14.48 kN.m/m}

- id: bael.slab.restrained_support_moments.next_panel.continuous
  clause: A.8.2,32
  source: "adets-2005, ch. 2, 2.1,2"
  title: {fr: Continuité avec le panneau voisin, en: Continuity with the next panel}
  subject: analysis
  for: slab_edge
  applies: given(neighbour)
  scope: is_continuous
  otherwise: {fr: "Décrire cet appui comme continu, ou retirer le panneau voisin.", en: "Describe this edge as continuous, or remove the next panel."}
  examples:
    - {given: {edges: continuous, neighbour_w: 4 m x 5 m}, expect: pass}
    - {given: {edges: hinged, neighbour_w: 4 m x 5 m}, expect: out_of_scope}

- id: bael.slab.forfaitaire_support_minimum.one_moment
  clause: annexe E1
  source: "adets-2005, ch. 2, 5.3,1"
  title: {fr: Même moment adopté des deux côtés d'un appui, en: One moment adopted on both sides of a support}
  subject: analysis
  for: line_support
  applies: not is_end and ka_given and other_side.ka_given
  scope: ka_adopted == other_side.ka_adopted
  otherwise: {fr: Ne donner ka que d'un côté., en: Give ka on one side only.}
  examples:
    - {at: "spans[1].support_e", given: {spans: [{lx: 4 m, ka_e: 0.6}, {lx: 4 m, ka_w: 0.6}]}, expect: pass}
    - {at: "spans[1].support_e", given: {spans: [{lx: 4 m, ka_e: 0.6}, {lx: 4 m, ka_w: 1}]}, expect: out_of_scope}
