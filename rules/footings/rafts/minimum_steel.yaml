# The least steel of a raft, which is that of a slab, and its room in the thickness.

- id: footings.raft.slab_thickness.minimum_steel
  document: BAEL 91
  clause: B.7.4
  source: "adets-2005, ch. 2, 2.1,1,2 a"
  title: {fr: Pourcentage minimal, en: Minimum steel}
  subject: minimum_steel
  for: raft_strip
  check: A >= ((3 - alpha) / 2 if is_main else 1) * slab_minimum_ratios(fe).ratio * b * h
  otherwise: {fr: Renforcer cette nappe., en: Add steel to this mat.}
  examples:
    - at: span_x
      given: {h: 40 cm, fe: 500 MPa, lx: 4 m, ly: 8 m, A: 3 cm2/m}
      expect: {status: pass, limit: 3.00 cm2/m}
    - {at: support_y, given: {h: 40 cm, fe: 500 MPa, A: 2.3 cm2/m}, expect: {status: fail, limit: 2.40 cm2/m}}

- id: footings.raft.slab_thickness.transverse_steel
  document: BAEL 91
  clause: A.8.2,41
  source: "adets-2005, ch. 2, 2.1,1,2 b"
  basis: reconstructed
  unconfirmed: true
  title: {fr: Aciers de répartition, en: Distribution steel}
  subject: minimum_steel
  for: raft
  check: span_y.A >= span_x.A / (3 if has_point_load else 4) * span_x.d / span_y.d
  otherwise: {fr: Augmenter les aciers supérieurs parallèles à ly., en: Add top steel along ly.}
  examples:
    - given: {carries: walls, top: ST 35, span_x.d: 35 cm, span_y.d: 34 cm}
      expect: {status: pass, limit: 0.991 cm2/m}
    - given: {carries: columns, top: ST 35, span_x.d: 35 cm, span_y.d: 34 cm}
      expect: {status: fail, limit: 1.321 cm2/m}

- id: footings.raft.slab_thickness.room
  document: ADETS 2005
  clause: ch. 3, 6.2
  source: "adets-2005, ch. 3, 6.2"
  title: {fr: Deux nappes logées dans l'épaisseur, en: Two mats that fit in the thickness}
  subject: cover
  for: raft
  scope: h >= span_y.c + span_y.phi + support_y.c + support_y.phi
  otherwise: {fr: Vérifier l'épaisseur et l'enrobage., en: Check the thickness and the cover.}
  examples:
    - {given: {h: 14 cm, cover: 5 cm, top: HA10 e=15cm, bottom: HA10 e=15cm}, expect: pass}
    - {given: {h: 13.9 cm, cover: 5 cm, top: HA10 e=15cm, bottom: HA10 e=15cm}, expect: out_of_scope}
