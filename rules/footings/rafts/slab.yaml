# The slab of a raft. A rigid one on walls or ribs is an inverted floor; the forces of any other must be given.
# Its strips take the section, cover, cracking and spacing rules of any slab.

- id: footings.raft.rib_depth
  document: ADETS 2005
  clause: ch. 3, 6.2,1
  source: "adets-2005, ch. 3, 6.2,1"
  force: should
  title: {fr: Hauteur usuelle des nervures, en: Usual depth of the ribs}
  subject: thickness
  for: raft
  applies: stiffness == "rigid" and carries == "ribs"
  check: rib_depth >= rib_span / 10
  otherwise: &stiffen
    fr: Épaissir, ou montrer à part que le radier est rigide.
    en: Deepen it, or show separately that the raft is rigid.
  examples:
    - {given: {rib_depth: 60 cm, rib_span: 6 m}, expect: {status: pass, limit: 60.0 cm}}
    - {given: {rib_depth: 59 cm, rib_span: 6 m}, expect: fail}
    - {given: {stiffness: rigid, carries: walls}, expect: not_applicable}
    - {given: {stiffness: flexible, carries: ribs}, expect: not_applicable}

- id: footings.raft.slab_thickness
  document: ADETS 2005
  clause: ch. 3, 6.2,1
  source: "adets-2005, ch. 3, 6.2,1"
  force: should
  title: {fr: Épaisseur usuelle de la dalle, en: Usual thickness of the slab}
  subject: thickness
  for: raft
  applies: stiffness == "rigid"
  check: h >= (ly if carries == "columns" and given(ly) else lx) / 20
  otherwise: *stiffen
  examples:
    - {given: {h: 25 cm, lx: 5 m, carries: walls}, expect: {status: pass, limit: 25.0 cm}}
    - {given: {h: 29 cm, lx: 5 m, ly: 6 m, carries: columns}, expect: {status: fail, limit: 30.0 cm}}
    - {given: {stiffness: flexible}, expect: not_applicable}

# A raft that is safe from uplift presses harder than the water does, so the water adds no case.
- id: footings.raft.plane_pressure.design_load
  document: ADETS 2005
  clause: ch. 3, 6.2,1 et 6.3
  source: "adets-2005, ch. 3, 6.2,1 et 6.3"
  title: {fr: Charge ultime du plancher renversé, en: Ultimate load of the inverted floor}
  for: raft
  within: [footings.raft.layout.sizes]
  assumes:
    fr: La plus grande réaction du sol charge tout le panneau. En service, elle est réduite dans le rapport Nser / Nu.
    en: The greatest soil reaction loads the whole panel. In service, it is scaled by Nser / Nu.
  defines: {name: pu, unit: kN/m2}
  value: max(load_case.sigma_max for load_case in cases)
  examples:
    - given:
        {length: 20 m, width: 10 m, h: 40 cm, lx: 4 m, groundwater: false,
         cases: [{Nu: 10000 kN}, {Nu: 9000 kN, Mu_length: 4000 kN.m}]}
      expect: 51.0 kN/m2

- id: footings.raft.plane_pressure.span_ratio
  document: BAEL 91
  clause: annexe E3
  source: "adets-2005, ch. 2, 5.2,1"
  title:
    fr: "Rapport des portées, nul si la dalle porte dans un sens"
    en: "Ratio of the spans, zero if the slab spans one way"
  for: raft
  defines: {name: alpha, unit: "-"}
  value: lx / ly if given(ly) and lx / ly >= 0.4 else 0
  examples:
    - {given: {lx: 4 m, ly: 10 m}, expect: 0.40}
    - {given: {lx: 3.9 m, ly: 10 m}, expect: 0}

- id: footings.raft.plane_pressure.panel_moment
  document: BAEL 91
  clause: annexe E3
  source: "adets-2005, ch. 2, 5.2,1"
  title: {fr: Moment isostatique du panneau suivant lx, en: Simply supported moment of the panel along lx}
  for: raft
  defines: {name: M0, unit: kN.m/m}
  value: (moment_coefficients(alpha).mu_x if alpha > 0 else 1 / 8) * pu * lx**2
  examples:
    - {given: {lx: 4 m, pu: 50 kN/m2}, expect: 100.0 kN.m/m}
    - {given: {lx: 4 m, ly: 4 m, pu: 50 kN/m2}, expect: 29.4 kN.m/m}

# Walls are pinned on the raft, so an end panel has no moment at its outer edge: its span keeps the whole of M0.
- id: footings.raft.plane_pressure.moment
  document: BAEL 91
  clause: A.8.2,32 et annexe E1
  source: "adets-2005, ch. 3, 6.2,1 et ch. 2, 2.1,2"
  basis: reconstructed
  title: {fr: Moment ultime du plancher renversé, en: Ultimate moment of the inverted floor}
  for: raft_strip
  applies: is_inverted_floor and not moments_given
  assumes:
    fr: Les travées reprennent M0, et les appuis 0,5 M0, ou 0,6 M0 si la dalle porte dans un sens.
    en: The spans take M0, and the supports 0.5 M0, or 0.6 M0 if the slab spans one way.
  defines: {name: Mu, unit: kN.m/m}
  let:
    kt: 1 if is_main else moment_coefficients(alpha).mu_y if alpha > 0 else 0
    ka: 0.5 if alpha > 0 else 0.6 if is_main else 0.5 if given(ly) else 0
  value: kt * M0 if is_span else max(ka * M0, pu * overhang**2 / 2)
  examples:
    - {at: span_x, given: {M0: 100 kN.m/m}, expect: 100.0 kN.m/m}
    - {at: span_y, given: {M0: 100 kN.m/m, lx: 4 m, ly: 4 m}, expect: 100.0 kN.m/m}
    - {at: support_x, given: {M0: 100 kN.m/m, lx: 4 m, pu: 50 kN/m2, overhang: 1 m}, expect: 60.0 kN.m/m}
    - {at: support_y, given: {M0: 100 kN.m/m, lx: 4 m, pu: 50 kN/m2, overhang: 1 m}, expect: 25.0 kN.m/m}
    - {at: support_y, given: {M0: 100 kN.m/m, lx: 4 m, ly: 5 m, pu: 50 kN/m2, overhang: 1 m}, expect: 50.0 kN.m/m}
    - {at: support_y, given: {M0: 100 kN.m/m, lx: 4 m, ly: 15 m, pu: 50 kN/m2, overhang: 1 m}, expect: 50.0 kN.m/m}
    - {at: support_x, given: {M0: 100 kN.m/m, lx: 4 m, ly: 5 m, pu: 50 kN/m2, overhang: 1 m}, expect: 50.0 kN.m/m}
    - {at: support_x, given: {M0: 100 kN.m/m, lx: 4 m, pu: 50 kN/m2, overhang: 2 m}, expect: 100.0 kN.m/m}

- id: footings.raft.plane_pressure.service_moment
  document: BAEL 91
  clause: A.4.5
  source: "adets-2005, ch. 3, 6.2,1"
  title: {fr: Moment de service du plancher renversé, en: Service moment of the inverted floor}
  for: raft_strip
  applies: is_inverted_floor and not moments_given
  within: [footings.raft.plane_pressure.service_load]
  defines: {name: Mser, unit: kN.m/m}
  value: Mu * Nser / P_max
  examples:
    - at: span_x
      given: {stiffness: rigid, carries: walls, M0: 140 kN.m/m, Nu: 14000 kN, Nser: 10000 kN}
      expect: 100.0 kN.m/m

# Whatever the analysis, a span and its supports together carry the mean reaction: all of it each way on columns.
# Fully fixed edges would still leave a third of the moment in the short span.
- id: footings.raft.plane_pressure.given_moments
  document: ADETS 2005
  clause: ch. 3, 6.2
  source: "adets-2005, ch. 3, 6.2"
  title: {fr: Moments donnés en équilibre avec la réaction moyenne, en: Given moments that balance the mean reaction}
  subject: analysis
  for: raft
  applies: stiffness == "rigid" and moments_given
  let:
    on_four_sides: alpha > 0 and carries != "columns"
    M0x: {value: "(moment_coefficients(alpha).mu_x if on_four_sides else 1 / 8) * P_max / S * lx**2", unit: kN.m/m}
    M0y:
      value: >-
        moment_coefficients(alpha).mu_y * M0x if on_four_sides
        else P_max / S * (ly if given(ly) else lx)**2 / 8 if carries == "columns" else 0
      unit: kN.m/m
  scope: >-
    span_x.Mu + support_x.Mu >= M0x and span_x.Mser + support_x.Mser >= M0x * Nser / P_max and span_x.Mu >= M0x / 3
    and span_y.Mu + support_y.Mu >= M0y and span_y.Mser + support_y.Mser >= M0y * Nser / P_max
  otherwise: &moments {fr: Corriger les moments ou les charges., en: Correct the moments or the loads.}
  examples:
    - given: &given
        {stiffness: rigid, carries: walls, lx: 4 m, S: 200 m2, Nu: 14000 kN, Nser: 10000 kN, Mu_x: 80 kN.m/m,
         Mser_x: 60 kN.m/m, Mu_ax: 60 kN.m/m, Mser_ax: 40 kN.m/m, Mu_y: 0 kN.m/m, Mser_y: 0 kN.m/m, Mu_ay: 0 kN.m/m,
         Mser_ay: 0 kN.m/m}
      expect: {status: pass, M0x: 140.0 kN.m/m}
    - {given: {<<: *given, Mu_x: 79 kN.m/m}, expect: out_of_scope}
    - {given: {<<: *given, Mser_x: 59 kN.m/m}, expect: out_of_scope}
    - {given: {<<: *given, Mu_x: 47 kN.m/m, Mu_ax: 100 kN.m/m}, expect: pass}
    - {given: {<<: *given, Mu_x: 46 kN.m/m, Mu_ax: 100 kN.m/m}, expect: out_of_scope}
    - {given: {<<: *given, ly: 4 m}, expect: {status: out_of_scope, M0y: 41.2 kN.m/m}}
    - {given: {<<: *given, ly: 4 m, Mu_y: 42 kN.m/m, Mser_y: 30 kN.m/m}, expect: pass}
    - {given: {<<: *given, ly: 4 m, Mu_y: 41 kN.m/m, Mser_y: 30 kN.m/m}, expect: out_of_scope}
    - {given: {<<: *given, ly: 4 m, Mu_y: 42 kN.m/m, Mser_y: 29 kN.m/m}, expect: out_of_scope}
    - {given: {<<: *given, ly: 6 m, carries: columns}, expect: {status: out_of_scope, M0y: 315.0 kN.m/m}}

- id: footings.raft.plane_pressure.given_moments.overhang
  document: ADETS 2005
  clause: ch. 3, 6.2
  source: "adets-2005, ch. 3, 6.2"
  title: {fr: Moments donnés qui portent le débord, en: Given moments that carry the overhang}
  subject: analysis
  for: raft
  applies: stiffness == "rigid" and moments_given
  scope: max(support_x.Mu, support_y.Mu) >= P_max / S * overhang**2 / 2
  otherwise: *moments
  examples:
    - {given: {<<: *given, overhang: 1.3 m}, expect: {status: pass, limit: 59.15 kN.m/m}}
    - {given: {<<: *given, overhang: 1.32 m}, expect: out_of_scope}

- id: footings.raft.plane_pressure.given_moments.service
  document: ADETS 2005
  clause: ch. 3, 3.2
  source: "adets-2005, ch. 3, 3.2"
  title: {fr: Moment de service en accord avec le moment ultime, en: A service moment that agrees with the ultimate one}
  subject: analysis
  for: raft_strip
  applies: forces_given and situation == "fundamental"
  scope: Mser >= Mu / 1.5
  otherwise: *moments
  examples:
    - {at: span_x, given: {Mu_x: 90 kN.m/m, Mser_x: 60 kN.m/m}, expect: {status: pass, limit: 60.0 kN.m/m}}
    - {at: span_x, given: {Mu_x: 90 kN.m/m, Mser_x: 59 kN.m/m}, expect: out_of_scope}

# A block that is centred under its wall is a double cantilever. The outer end of a paired block is a cantilever too.
- id: footings.raft.flexible_blocks.given_forces
  document: ADETS 2005
  clause: ch. 3, 6.2,2
  source: "adets-2005, ch. 3, 6.2,2"
  title: {fr: Sollicitations données en équilibre avec les blocs, en: Given forces that balance the blocks}
  subject: analysis
  for: raft
  applies: stiffness == "flexible"
  let:
    M: {value: "max(support_x.Mu, support_y.Mu)", unit: kN.m/m}
  scope: >-
    all(M >= block.P1 * block.l1 / 8 and Vu >= block.P1 / 2 for block in blocks if not block.is_pair)
    and all(M >= max(block.sigma_1 * (block.l1 / 2 - block.e1)**2, block.sigma_2 * (block.l2 / 2 - block.e2)**2) / 2
    and Vu >= max(block.P1, block.P2) / 2 for block in blocks if block.is_pair)
  otherwise:
    fr: Corriger les blocs, l'effort tranchant ou les moments sous les appuis, Mu_ax et Mu_ay.
    en: Correct the blocks, the shear or the moments under the supports, Mu_ax and Mu_ay.
  examples:
    - given: &lone
        {stiffness: flexible, support_x.Mu: 150 kN.m/m, support_y.Mu: 0 kN.m/m, Vu: 150 kN/m,
         blocks: [{P1: 300 kN/m, l1: 4 m}]}
      expect: pass
    - {given: {<<: *lone, M: 149 kN.m/m}, expect: out_of_scope}
    - {given: {<<: *lone, Vu: 149 kN/m}, expect: out_of_scope}
    - given: &pair
        {stiffness: flexible, M: 172 kN.m/m, Vu: 200 kN/m,
         blocks: [{P1: 200 kN/m, l1: 2 m, e1: 0.5 m, P2: 400 kN/m, l2: 4 m, e2: 0.1 m}]}
      expect: pass
    - {given: {<<: *pair, Vu: 199 kN/m}, expect: out_of_scope}
    - {given: {<<: *pair, M: 171 kN.m/m}, expect: out_of_scope}
    - given: &turned {<<: *pair, blocks: [{P1: 400 kN/m, l1: 4 m, e1: 0.1 m, P2: 200 kN/m, l2: 2 m, e2: 0.5 m}]}
      expect: pass
    - {given: {<<: *turned, M: 171 kN.m/m}, expect: out_of_scope}

- id: footings.raft.slab_shear.force
  document: ADETS 2005
  clause: ch. 2, 2.1,3,1 et 5.2,3
  source: "adets-2005, ch. 2, 2.1,3,1 et 5.2,3"
  title: {fr: Effort tranchant du plancher renversé, en: Shear of the inverted floor}
  for: raft
  applies: is_inverted_floor
  defines: {name: Vu, unit: kN/m}
  value: pu * max(lx / (2 + alpha) if alpha > 0 else 1.15 * lx / 2, overhang)
  examples:
    - {given: {pu: 50 kN/m2, lx: 4 m, overhang: 1 m}, expect: 115.0 kN/m}
    - {given: {pu: 50 kN/m2, lx: 4 m, ly: 8 m, overhang: 1 m}, expect: 80.0 kN/m}
    - {given: {pu: 50 kN/m2, lx: 4 m, ly: 8 m, overhang: 2 m}, expect: 100.0 kN/m}

- id: footings.raft.slab_shear.given_force
  document: ADETS 2005
  clause: ch. 3, 6.2
  source: "adets-2005, ch. 3, 6.2"
  title:
    fr: Effort tranchant donné en équilibre avec la réaction moyenne
    en: A given shear that balances the mean reaction
  subject: analysis
  for: raft
  applies: stiffness == "rigid" and given(Vu)
  scope: Vu >= P_max / S * max(lx / (2 + alpha), overhang)
  otherwise: {fr: Corriger l'effort tranchant ou les charges., en: Correct the shear or the loads.}
  examples:
    - {given: &shear {stiffness: rigid, Vu: 140 kN/m, lx: 4 m, overhang: 1 m, S: 200 m2, Nu: 14000 kN}, expect: pass}
    - {given: {<<: *shear, Vu: 139 kN/m}, expect: out_of_scope}
    - {given: {<<: *shear, overhang: 2.1 m}, expect: out_of_scope}

- id: footings.raft.slab_shear
  document: BAEL 91
  clause: A.5.2,2
  source: "adets-2005, ch. 3, 6.2,1"
  title: {fr: Effort tranchant sans armatures d'âme, en: Shear without links}
  subject: shear
  for: raft
  let:
    d: {value: "min(span_y.d, support_y.d)", unit: cm}
  check: Vu <= 0.07 * d * fc28 / gamma_b and not construction_joint
  otherwise: &thicken
    fr: Épaissir le radier et le bétonner sans reprise.
    en: Thicken the raft and cast it with no joint.
  examples:
    - {given: {Vu: 420 kN/m, d: 36 cm, fc28: 25 MPa}, expect: {status: pass, limit: 420.0 kN/m}}
    - {given: {Vu: 421 kN/m, d: 36 cm, fc28: 25 MPa}, expect: fail}
    - {given: {Vu: 421 kN/m, span_y.d: 37 cm, support_y.d: 36 cm, fc28: 25 MPa}, expect: fail}

# Near an edge the perimeter is that of a corner column. The soil within it is not counted.
- id: footings.raft.slab_shear.punching_perimeter
  document: BAEL 91
  clause: A.5.2,42
  source: "adets-2005, ch. 2, 2.1,1,2"
  basis: reconstructed
  title: {fr: Périmètre de poinçonnement, en: Punching perimeter}
  for: raft_column
  defines: {name: uc, unit: m}
  value: min(2 * (a + b + 2 * h), a + b + h + 2 * edge_distance)
  examples:
    - {given: {a: 40 cm, b: 60 cm, h: 50 cm, edge_distance: 4 m}, expect: 4.00 m}
    - {given: {a: 40 cm, b: 60 cm, h: 50 cm, edge_distance: 0.5 m}, expect: 2.50 m}

- id: footings.raft.slab_shear.punching
  document: BAEL 91
  clause: A.5.2,42
  source: "adets-2005, ch. 2, 2.1,1,2"
  basis: reconstructed
  title: {fr: Poinçonnement sous les poteaux, en: Punching under the columns}
  subject: punching
  for: raft
  applies: carries == "columns" or given(columns)
  check: worst(column.Qu / column.uc for column in columns) <= 0.045 * h * fc28 / gamma_b
  unit: kN/m
  otherwise: *thicken
  examples:
    - given: {h: 50 cm, fc28: 25 MPa, columns: [{Nu: 1500 kN, a: 40 cm, b: 60 cm, edge_distance: 4 m}]}
      expect: {status: pass, limit: 375.0 kN/m}
    - {given: {h: 50 cm, fc28: 25 MPa, columns: [{Nu: 1510 kN, a: 40 cm, b: 60 cm, edge_distance: 4 m}]}, expect: fail}
    - {given: {carries: walls}, expect: not_applicable}
