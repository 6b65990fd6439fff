# The steel that the moments ask for, in the spans and over the supports.

# The moments of a span and of its supports balance each other, so once one is given, the others must be too.
- id: bael.slab.flexural_steel.ultimate_moment
  clause: A.4.3
  source: "adets-2005, ch. 2, 2.1,1,2 b"
  title: {fr: Moment ultime de la section, en: Ultimate moment of the section}
  for: loaded_strip
  applies: not partner_forces_given
  defines: {name: Mu, unit: kN.m/m}
  value: M_uls
  examples:
    - {given: {lx: 3 m, ly: 9 m, edges: hinged, g: 5 kN/m2, q: 2 kN/m2}, expect: 10.97 kN.m/m}
    - {given: {Mu_w: 10 kN.m/m, Mser_w: 7 kN.m/m}, expect: not_applicable}
    - at: "spans[1].span_x"
      given: {method: caquot, sides: free, h: 16 cm, g: 5 kN/m2, q: 2 kN/m2, spans: [4 m, 6 m]}
      expect: 9.176 kN.m/m
    - at: "spans[1].span_top"
      given: {method: caquot, sides: free, h: 16 cm, g: 5 kN/m2, q: 2 kN/m2, spans: [4 m, 6 m]}
      expect: 2.047 kN.m/m

- id: bael.slab.flexural_steel.service_moment
  clause: A.4.5
  source: "adets-2005, ch. 2, 2.1,1,2 b"
  title: {fr: Moment de service de la section, en: Service moment of the section}
  for: loaded_strip
  applies: not partner_forces_given
  defines: {name: Mser, unit: kN.m/m}
  value: M_sls
  examples:
    - {given: {lx: 3 m, ly: 9 m, edges: hinged, g: 5 kN/m2, q: 2 kN/m2}, expect: 7.875 kN.m/m}

- id: bael.slab.effective_depth_y
  document: ADETS 2005
  clause: ch. 2, 2.1,1,2 b
  source: "adets-2005, ch. 2, 2.1,1,2 b"
  basis: reconstructed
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
    - {at: support_s, given: {h: 20 cm, cover: 2 cm, cover_top: 3 cm, top: ST 20}, expect: 16.05 cm}
    - {at: span_y, given: {h: 20 cm, cover: 2 cm, bottom: ST 50 + ST 15 C}, expect: 16.80 cm}

- id: bael.slab.effective_depth_y.within_slab
  document: ADETS 2005
  clause: ch. 2, 2.1,1,2 b
  source: "adets-2005, ch. 2, 2.1,1,2 b"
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

- id: bael.slab.flexural_steel.required
  clause: A.4.3 et A.4.5
  source: "adets-2005, ch. 2, 2.1,1,2 b"
  title: {fr: Section d'acier nécessaire, en: Steel area required}
  for: strip
  defines: {name: A_required, unit: cm2/m}
  value: A_uls if cracking == "not_detrimental" else max(A_uls, A_sls)
  examples:
    - {given: {cracking: FPP, A_uls: 4 cm2/m}, expect: 4 cm2/m}
    - {given: {cracking: FP, A_uls: 4 cm2/m, A_sls: 5 cm2/m}, expect: 5 cm2/m}
    - {given: {cracking: FP, A_uls: 4 cm2/m, A_sls: 3 cm2/m}, expect: 4 cm2/m}

- id: bael.slab.flexural_steel
  clause: A.4.3 et A.4.5
  source: "adets-2005, ch. 2, 2.1,1,2 b"
  title: {fr: Armatures de flexion, en: Flexural steel}
  subject: bending
  for: strip
  applies: Mu > 0 or Mser > 0
  check: A >= A_required
  otherwise: {fr: Augmenter la section d'acier ou épaissir la dalle., en: Add steel or thicken the slab.}
  examples:
    - given: {bottom: ST 25 + ST 25 C, d: 18.5 cm, Mu: 30.8765 kN.m/m, Mser: 21.8792 kN.m/m, cracking: FPP, fc28: 25 MPa, fe: 500 MPa}
      expect: {status: pass, limit: 3.97 cm2/m}
    - edition: "1999"
      given: {bottom: ST 25 + ST 25 C, d: 18.5 cm, Mu: 30.8765 kN.m/m, Mser: 21.8792 kN.m/m, cracking: FP, fc28: 25 MPa, fe: 500 MPa}
      expect: {status: fail, value: 5.14 cm2/m, limit: 5.16 cm2/m}
    - edition: "1991"
      given: {bottom: ST 60, d: 18.5 cm, Mu: 30.8765 kN.m/m, Mser: 21.8792 kN.m/m, cracking: FP, fc28: 25 MPa, fe: 500 MPa}
      expect: fail
    - {given: {A: 2 cm2/m, A_required: 3 cm2/m, Mu: 20 kN.m/m, Mser: 0 kN.m/m}, expect: fail}
    - {given: {A: 2 cm2/m, A_required: 3 cm2/m, Mu: 0 kN.m/m, Mser: 15 kN.m/m}, expect: fail}

- id: bael.slab.edge_top_moment
  clause: A.8.2,43
  source: "adets-2005, ch. 2, 2.1,5,1"
  force: should
  title: {fr: Chapeaux sur un appui de rive, en: Top steel at an end support}
  subject: detailing
  for: panel_support
  applies: not is_continuous and not is_free
  let:
    Mx: uls.x.M0
  check: Mr >= 0.15 * Mx
  otherwise: {fr: Prévoir des chapeaux sur cet appui., en: Provide top steel at this support.}
  examples:
    - {given: {edges: hinged, Mx: 60 kN.m/m, Mr: 9 kN.m/m}, expect: {status: pass, limit: 9.00 kN.m/m}}
    - {given: {edges: hinged, Mx: 60 kN.m/m, top: PAF C, h: 16 cm, cover: 2 cm, fc28: 25 MPa, fe: 500 MPa}, expect: fail}
