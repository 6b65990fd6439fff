# The shear of a slab, which has no links.

- id: bael.slab.shear_uniform_load
  document: ADETS 2005
  clause: ch. 2, 5.2,3
  source: "adets-2005, ch. 2, 5.2,3"
  basis: reconstructed
  title: {fr: Effort tranchant au milieu d'un grand côté, en: Shear at the middle of a long side}
  for: slab
  defines: {name: Vx, unit: kN/m}
  let:
    pu: uls.p
  value: pu * lx / (2 + (alpha if two_way else 0))
  examples:
    - {given: {pu: 10 kN/m2, lx: 4 m, ly: 5 m, edges: hinged}, expect: 14.29 kN/m}
    - {given: {pu: 10 kN/m2, lx: 3 m, ly: 9 m, edges: hinged}, expect: 15.00 kN/m}

- id: bael.slab.shear_uniform_load.short_side
  document: ADETS 2005
  clause: ch. 2, 5.2,3
  source: "adets-2005, ch. 2, 5.2,3"
  basis: reconstructed
  title: {fr: Effort tranchant au milieu d'un petit côté, en: Shear at the middle of a short side}
  for: panel
  defines: {name: Vy, unit: kN/m}
  let:
    pu: uls.p
  value: pu * lx / 3
  examples:
    - {given: {pu: 10 kN/m2, lx: 4 m, ly: 5 m}, expect: 13.33 kN/m}

- id: bael.slab.shear_concentrated_load
  document: ADETS 2005
  clause: ch. 2, 5.2,3
  source: "adets-2005, ch. 2, 5.2,3"
  basis: reconstructed
  title: {fr: "Effort tranchant dû à la charge concentrée, sens x", en: "Shear from the concentrated load, along x"}
  for: panel
  within: [bael.slab.punching.away_from_edges]
  defines: {name: Va, unit: kN/m}
  value: Qu / (2 * impact_b + impact_a) if impact_a <= impact_b else Qu / (3 * impact_a)
  examples:
    - {given: {Qu: 30 kN, impact_a: 40 cm, impact_b: 50 cm}, expect: 21.43 kN/m}
    - {given: {Qu: 30 kN, impact_a: 50 cm, impact_b: 40 cm}, expect: 20.00 kN/m}

- id: bael.slab.shear_concentrated_load.y
  document: ADETS 2005
  clause: ch. 2, 5.2,3
  source: "adets-2005, ch. 2, 5.2,3"
  basis: reconstructed
  title: {fr: "Effort tranchant dû à la charge concentrée, sens y", en: "Shear from the concentrated load, along y"}
  for: panel
  within: [bael.slab.punching.away_from_edges]
  defines: {name: Vb, unit: kN/m}
  value: Qu / (3 * impact_b) if impact_a <= impact_b else Qu / (2 * impact_a + impact_b)
  examples:
    - {given: {Qu: 30 kN, impact_a: 40 cm, impact_b: 50 cm}, expect: 20.00 kN/m}
    - {given: {Qu: 30 kN, impact_a: 50 cm, impact_b: 40 cm}, expect: 21.43 kN/m}

- id: bael.slab.shear_uniform_load.total_x
  document: ADETS 2005
  clause: ch. 2, 5.2,3
  source: "adets-2005, ch. 2, 5.2,3"
  title: {fr: "Effort tranchant ultime, sens x", en: "Ultimate shear, along x"}
  for: slab
  defines: {name: Vu, unit: kN/m}
  value: Vx + Va if has_point_load else Vx
  examples:
    - {given: {Vx: 15 kN/m, Va: 20 kN/m, point_load: 20 kN}, expect: 35 kN/m}

- id: bael.slab.shear_uniform_load.total_y
  document: ADETS 2005
  clause: ch. 2, 5.2,3
  source: "adets-2005, ch. 2, 5.2,3"
  title: {fr: "Effort tranchant ultime, sens y", en: "Ultimate shear, along y"}
  for: panel
  defines: {name: Vu_y, unit: kN/m}
  value: Vy + Vb if has_point_load else Vy
  examples:
    - {given: {Vy: 15 kN/m, Vb: 20 kN/m, point_load: 20 kN}, expect: 35 kN/m}

- id: bael.slab.shear_without_links.depth_x
  clause: A.5.2,2
  source: "adets-2005, ch. 2, 2.1,1,2"
  title: {fr: "Plus petite hauteur utile d'acier tendu, sens x", en: "Least effective depth of tension steel, along x"}
  for: panel
  defines: {name: dx, unit: cm}
  value: min(span_x.d, support_w.d if support_w.Mu > 0 else h, support_e.d if support_e.Mu > 0 else h)
  examples:
    - {given: {h: 20 cm, span_x.d: 17 cm, support_w.d: 16 cm, support_w.Mu: 5 kN.m/m, edges: hinged}, expect: 16 cm}
    - {given: {h: 20 cm, span_x.d: 17 cm, support_w.d: 16 cm, edges: hinged}, expect: 17 cm}
    - {given: {h: 20 cm, span_x.d: 17 cm, support_e.d: 16 cm, support_e.Mu: 5 kN.m/m, edges: hinged}, expect: 16 cm}

- id: bael.slab.shear_without_links.depth_y
  clause: A.5.2,2
  source: "adets-2005, ch. 2, 2.1,1,2"
  title: {fr: "Plus petite hauteur utile d'acier tendu, sens y", en: "Least effective depth of tension steel, along y"}
  for: panel
  defines: {name: dy, unit: cm}
  value: min(span_y.d, support_s.d if support_s.Mu > 0 else h, support_n.d if support_n.Mu > 0 else h)
  examples:
    - {given: {h: 20 cm, span_y.d: 17 cm, support_n.d: 16 cm, support_n.Mu: 5 kN.m/m, edges: hinged}, expect: 16 cm}
    - {given: {h: 20 cm, span_y.d: 17 cm, support_s.d: 16 cm, support_s.Mu: 5 kN.m/m, edges: hinged}, expect: 16 cm}

# The limit is 0.0467 fc28, not the 0.05 fc28 of many textbooks.
- id: bael.slab.shear_without_links
  clause: A.5.2,2
  source: "adets-2005, ch. 2, 2.1,1,2"
  basis: reconstructed
  title: {fr: Effort tranchant sans armatures d'âme, en: Shear without links}
  subject: shear
  for: panel
  within: [bael.slab.shear_without_links.no_links]
  check: Vu <= 0.07 * dx * fc28 / gamma_b and (has_planks or not construction_joint)
  otherwise: &thicken
    fr: Épaissir la dalle et la bétonner sans reprise, ou justifier à part des armatures d'âme (A.5.2,3, A.5.3,12).
    en: Thicken the slab and cast it with no joint, or design links separately (A.5.2,3, A.5.3,12).
  examples:
    - {given: {Vu: 210 kN/m, dx: 18 cm, fc28: 25 MPa}, expect: {status: pass, limit: 210.0 kN/m}}
    - {given: {Vu: 211 kN/m, dx: 18 cm, fc28: 25 MPa}, expect: fail}
    - {given: {Vu: 20 kN/m, dx: 18 cm, fc28: 25 MPa, construction_joint: true}, expect: fail}

- id: bael.slab.shear_without_links.y
  clause: A.5.2,2
  source: "adets-2005, ch. 2, 2.1,1,2"
  basis: reconstructed
  title: {fr: "Effort tranchant sans armatures d'âme, sens y", en: "Shear without links, along y"}
  subject: shear
  for: panel
  applies: not free_sides or given(Vu_y)
  within: [bael.slab.shear_without_links.no_links]
  check: Vu_y <= 0.07 * dy * fc28 / gamma_b
  otherwise: *thicken
  examples:
    - {given: {Vu_y: 210 kN/m, dy: 18 cm, fc28: 25 MPa, lx: 4 m, ly: 5 m}, expect: {status: pass, limit: 210.0 kN/m}}
    - {given: {Vu_y: 211 kN/m, dy: 18 cm, fc28: 25 MPa, lx: 4 m, ly: 5 m}, expect: fail}

- id: bael.slab.shear_without_links.no_links
  clause: A.5.2,3
  source: "adets-2005, ch. 2, 2.1,1,2"
  title: {fr: Dalle qui ne compte pas sur ses armatures d'âme, en: A slab that does not rely on its links}
  subject: shear
  for: panel
  applies: has_links
  scope: Vu <= 0.07 * dx * fc28 / gamma_b and Vu_y <= 0.07 * dy * fc28 / gamma_b and not construction_joint
  otherwise: {fr: Justifier à part les armatures d'âme., en: Check the links separately.}
  examples:
    - {given: {links: HA6 e=10cm, Vu: 210 kN/m, Vu_y: 90 kN/m, dx: 18 cm, dy: 17 cm, fc28: 25 MPa}, expect: pass}
    - {given: {links: HA6 e=10cm, Vu: 211 kN/m, Vu_y: 90 kN/m, dx: 18 cm, dy: 17 cm, fc28: 25 MPa}, expect: out_of_scope}
    - given: {links: HA6 e=10cm, Vu: 90 kN/m, Vu_y: 199 kN/m, dx: 18 cm, dy: 17 cm, fc28: 25 MPa}
      expect: out_of_scope

- id: bael.slab.one_way_link_ratio
  clause: A.5.2,2, commentaire
  source: "adets-2005, ch. 2, 2.1,3,3"
  stage: drawings
  force: should
  title: {fr: Armatures d'effort tranchant d'une poutre-dalle, en: Shear steel of a one-way slab}
  subject: shear
  for: panel
  applies: not two_way
  check: link_ratio >= 0.0001 and (edge_link_ratio >= 0.001 if free_sides else true)
  otherwise:
    fr: Prévoir ce minimum, et dix fois plus sur une bande de h/2 le long des bords libres.
    en: Provide this minimum, and ten times as much in a strip h/2 wide along the free edges.
  examples:
    - {given: {link_ratio: 0.0001}, expect: {status: pass, limit: 0.0001}}
    - {given: {link_ratio: 0.0002, edge_link_ratio: 0.0009, edge_s: free, edge_n: free}, expect: {status: fail, limit: 0.001}}
