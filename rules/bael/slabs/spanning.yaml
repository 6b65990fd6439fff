# Which way a panel spans, and the supports for which these rules hold.

- id: bael.slab.span_ratio
  clause: A.5.2,1
  source: "adets-2005, ch. 2, 2.1,1"
  basis: reconstructed
  title: {fr: Rapport des portées, en: Ratio of the spans}
  for: [panel, next_panel]
  defines: {name: alpha, unit: "-"}
  value: min(lx, ly) / max(lx, ly)
  examples:
    - {given: {lx: 6.20 m, ly: 8.85 m}, expect: 0.7006}
    - {given: {lx: 8.85 m, ly: 6.90 m}, expect: 0.7797}

- id: bael.slab.span_ratio.limit
  clause: A.5.2,1
  source: "adets-2005, ch. 2, 2.1,1"
  basis: reconstructed
  title: {fr: Rapport des portées à partir duquel une dalle porte dans les deux sens, en: Span ratio from which a slab spans both ways}
  for: floor
  defines: {name: alpha_two_way, unit: "-"}
  value: 0.40
  examples:
    - {expect: 0.40}

- id: bael.slab.span_ratio.two_way
  clause: A.5.2,1
  source: "adets-2005, ch. 2, 2.1,1"
  basis: reconstructed
  title: {fr: La dalle porte dans les deux sens, en: The slab spans both ways}
  for: panel
  defines: {name: two_way, boolean: true}
  value: not free_sides and alpha >= alpha_two_way
  examples:
    - {given: {lx: 2.8 m, ly: 7 m}, expect: true}
    - {given: {lx: 2.79 m, ly: 7 m}, expect: false}
    - {given: {lx: 4 m, ly: 5 m, edge_s: free, edge_n: free}, expect: false}

- id: bael.slab.flat_slab
  clause: annexe E4
  source: "adets-2005, ch. 2, 2.2"
  title: {fr: Dalle portée par des murs ou des poutres, en: Slab carried by walls or beams}
  subject: analysis
  for: slab
  scope: not (support_w.on_columns or support_e.on_columns or support_s.on_columns or support_n.on_columns)
  guards: [two_way]
  otherwise:
    fr: Les planchers-dalles et planchers-champignons relèvent de l'annexe E4, qui n'est pas encodée.
    en: Flat slabs, with or without column heads, fall under annex E4, which is not encoded.
  examples:
    - {given: {edges: hinged}, expect: pass}
    - {given: {edges: columns}, expect: out_of_scope}

- id: bael.slab.one_way
  clause: A.5.2,1
  source: "adets-2005, ch. 2, 2.1,3"
  title: {fr: Bords libres d'une poutre-dalle, en: Free edges of a one-way slab}
  subject: analysis
  for: panel
  applies: support_w.is_free or support_e.is_free or support_s.is_free or support_n.is_free
  scope: free_sides and not support_w.is_free and not support_e.is_free and ly >= 3 * h
  guards: [two_way]
  otherwise:
    fr: Il faut deux bords libres opposés, distants d'au moins 3 h. Les consoles et les dalles sur trois côtés ne sont pas encodées.
    en: Two opposite free edges are needed, at least 3 h apart. Cantilevers and slabs on three sides are not encoded.
  examples:
    - {given: {edge_s: free, edge_n: free, lx: 4 m, ly: 60 cm, h: 20 cm}, expect: pass}
    - {given: {edge_s: free, edge_n: free, lx: 4 m, ly: 59 cm, h: 20 cm}, expect: out_of_scope}
    - {given: {edge_s: free, lx: 4 m, ly: 5 m, h: 20 cm}, expect: out_of_scope}

- id: bael.slab.one_way.simple_supports
  clause: A.5.2,1 et B.6.2,2
  source: "adets-2005, ch. 2, 2.1,3"
  title: {fr: Poutre-dalle sur appuis simples, en: One-way slab on simple supports}
  subject: analysis
  for: slab
  applies: not two_way and not (span_x.forces_given and given(Vu))
  scope: support_w.is_hinged and support_e.is_hinged and not support_w.ka_given and not support_e.ka_given
  guards: [two_way]
  otherwise:
    fr: Décrire toutes les travées dans un élément continuous_slab, ou donner les moments et Vu_x.
    en: Describe all the spans in a continuous_slab element, or give the moments and Vu_x.
  examples:
    - {given: {lx: 3 m, ly: 9 m, edges: hinged}, expect: pass}
    - {given: {lx: 3 m, ly: 9 m, edges: continuous}, expect: out_of_scope}

- id: bael.slab.one_way.continuous
  clause: A.5.2,1
  source: "adets-2005, ch. 2, 2.1,3"
  title: {fr: Travées portant dans un seul sens, en: Spans that carry one way only}
  subject: analysis
  for: continuous_slab
  applies: sides != "free"
  scope: max(span.lx for span in spans) / ly < alpha_two_way
  guards: [analysis]
  otherwise:
    fr: Décrire chaque panneau comme un élément slab, avec ses bords continus.
    en: Describe each panel as a slab element, with its continuous edges.
  examples:
    - {given: {sides: hinged, spans: [3 m, 3.9 m], ly: 10 m}, expect: pass}
    - {given: {sides: hinged, spans: [3 m, 4 m], ly: 10 m}, expect: out_of_scope}
