# The least steel that a slab holds, whatever its moments.

# The source gives the row for 500 MPa. The others are second-hand.
- id: bael.slab.minimum_steel_y.ratio
  clause: B.7.4
  source: "adets-2005, ch. 2, 2.1,1,2 a"
  title: {fr: Pourcentage minimal selon la nuance d'acier, en: Minimum ratio by steel grade}
  table: {name: slab_minimum_ratios, file: slab_minimum_ratio.csv, axes: {fe: down}}
  examples:
    - {given: {fe: 500 MPa}, expect: 0.0006}
    - {given: {fe: 450 MPa}, expect: 0.0008}
    - {given: {fe: 235 MPa}, expect: 0.0012}

- id: bael.slab.minimum_steel_y.area
  clause: B.7.4
  source: "adets-2005, ch. 2, 2.1,1,2 a"
  title: {fr: Section minimale suivant la grande portée, en: Minimum area along the long span}
  for: panel
  defines: {name: Ay_min, unit: cm2/m}
  value: slab_minimum_ratios(fe).ratio * b * h
  examples:
    - {given: {h: 20 cm, fe: 500 MPa}, expect: 1.20 cm2/m}

- id: bael.slab.minimum_steel_y
  clause: B.7.4
  source: "adets-2005, ch. 2, 2.1,1,2 a"
  title: {fr: Pourcentage minimal suivant la grande portée, en: Minimum steel along the long span}
  subject: minimum_steel
  for: panel
  check: Ay >= Ay_min
  otherwise: {fr: Augmenter les aciers inférieurs parallèles à ly., en: Add bottom steel along ly.}
  examples:
    - {given: {h: 18 cm, fe: 500 MPa, bottom: ST 40 C}, expect: {status: pass, value: 3.85 cm2/m, limit: 1.08 cm2/m}}
    - {given: {h: 22 cm, fe: 500 MPa, bottom: ST 35}, expect: fail}

- id: bael.slab.minimum_steel_x.area
  clause: B.7.4
  source: "adets-2005, ch. 2, 2.1,1,2 a"
  basis: reconstructed
  title: {fr: Section minimale suivant la petite portée, en: Minimum area along the short span}
  for: panel
  defines: {name: Ax_min, unit: cm2/m}
  value: (3 - (alpha if two_way else 0)) / 2 * Ay_min
  examples:
    - {given: {h: 20 cm, fe: 500 MPa, lx: 6.20 m, ly: 8.85 m, edges: hinged}, expect: 1.38 cm2/m}
    - {given: {h: 20 cm, fe: 500 MPa, lx: 3.5 m, ly: 10 m, edges: hinged}, expect: 1.80 cm2/m}

- id: bael.slab.minimum_steel_x
  clause: B.7.4
  source: "adets-2005, ch. 2, 2.1,1,2 a"
  basis: reconstructed
  title: {fr: Pourcentage minimal suivant la petite portée, en: Minimum steel along the short span}
  subject: minimum_steel
  for: panel
  check: Ax >= Ax_min
  otherwise: {fr: Augmenter les aciers inférieurs parallèles à lx., en: Add bottom steel along lx.}
  examples:
    - {given: {h: 20 cm, fe: 500 MPa, lx: 6.20 m, ly: 8.85 m, edges: hinged, bottom: ST 15 C}, expect: pass}
    - {given: {h: 20 cm, fe: 500 MPa, lx: 3.5 m, ly: 10 m, edges: hinged, bottom: ST 15 C}, expect: fail}

# The source does not say that the minimum holds over the supports, and its example goes under it there.
- id: bael.slab.minimum_steel_x.supports
  clause: B.7.4
  source: "adets-2005, ch. 2, 2.1,1,2 a"
  force: should
  unconfirmed: true
  title: {fr: Pourcentage minimal sur un appui fléchi, en: Minimum steel over a support that takes a moment}
  subject: minimum_steel
  for: panel_support
  applies: Mu > 0
  check: A >= (Ax_min if is_main else Ay_min)
  otherwise: {fr: Augmenter les chapeaux., en: Add top steel.}
  examples:
    - {at: support_w, given: {Mu: 5 kN.m/m, A: 1.42 cm2/m, Ax_min: 1.38 cm2/m}, expect: pass}
    - {at: support_s, given: {Mu: 5 kN.m/m, A: 1 cm2/m, Ay_min: 1.2 cm2/m}, expect: fail}

# The source does not say whether Ax is the steel required or provided. Provided is the safe reading.
- id: bael.slab.transverse_steel_ratio
  clause: A.8.2,41
  source: "adets-2005, ch. 2, 2.1,1,2 b"
  basis: reconstructed
  unconfirmed: true
  title: {fr: Aciers de répartition, en: Distribution steel}
  subject: minimum_steel
  for: panel
  let:
    dx: span_x.d
    dy: span_y.d
  check: Ay >= Ax / (3 if has_point_load else 4) * dx / dy
  otherwise: {fr: Augmenter les aciers inférieurs parallèles à ly., en: Add bottom steel along ly.}
  examples:
    - {given: {bottom: ST 35, dx: 18.5 cm, dy: 17.8 cm}, expect: {status: pass, limit: 1.000 cm2/m}}
    - {given: {bottom: ST 35, dx: 18.5 cm, dy: 17.8 cm, point_load: 10 kN}, expect: {status: fail, limit: 1.334 cm2/m}}
