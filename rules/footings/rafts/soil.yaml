# The soil and the water under a raft.

- id: footings.raft.layout
  document: ADETS 2005
  clause: ch. 3, 6.1 et 6.2
  source: "adets-2005, ch. 3, 6.1 et 6.2"
  title: {fr: Conception d'ensemble du radier, en: Overall design of the raft}
  subject: analysis
  for: raft
  manual:
    fr: >-
      Confirmer les tassements, général et différentiels ; le centrage de la résultante sur un sol très compressible ;
      des joints là où le sol ou la raideur de la structure changent ; des appuis articulés sur le radier ; et, pour
      un plancher renversé, que chaque appui apporte à peu près la réaction de sa part de radier.
    en: >-
      Confirm the settlements, overall and differential; a centred resultant on very compressible soil; joints where
      the soil or the stiffness of the structure changes; supports pinned on the raft; and, for an inverted floor,
      that each support brings about the reaction of its share of the raft.

- id: footings.raft.layout.sizes
  document: ADETS 2005
  clause: ch. 3, 6.2
  source: "adets-2005, ch. 3, 6.2"
  title: {fr: Panneau et charges situés sur le radier, en: A panel and loads that lie on the raft}
  subject: thickness
  for: raft
  scope: >-
    (lx <= ly <= max(length, width) and lx <= min(length, width) if given(ly) else lx <= max(length, width))
    and (not has_loads or all(abs(load.x) <= length / 2 and abs(load.y) <= width / 2 for load in loads))
  otherwise:
    fr: Prendre la petite portée pour lx, et mesurer la position des charges depuis le centre du radier.
    en: Take the short span as lx, and measure the position of the loads from the centre of the raft.
  examples:
    - {given: {length: 18 m, width: 12 m, lx: 4 m, ly: 6 m, Nu: 9000 kN}, expect: pass}
    - {given: {length: 18 m, width: 12 m, lx: 6 m, ly: 4 m}, expect: out_of_scope}
    - {given: {length: 18 m, width: 12 m, lx: 4 m, loads: [{Nu: 900 kN, x: 9.1 m, y: 0 m}]}, expect: out_of_scope}
    - {given: {length: 18 m, width: 12 m, lx: 12 m, ly: 18 m, Nu: 9000 kN}, expect: pass}
    - {given: {length: 18 m, width: 12 m, lx: 12.1 m, ly: 18 m}, expect: out_of_scope}
    - {given: {length: 18 m, width: 12 m, lx: 17 m, loads: [{Nu: 900 kN, x: -9 m, y: 6 m}]}, expect: pass}
    - {given: {length: 18 m, width: 12 m, lx: 4 m, loads: [{Nu: 900 kN, x: 0 m, y: -6.1 m}]}, expect: out_of_scope}

- id: footings.raft.plane_pressure.service_load
  document: ADETS 2005
  clause: ch. 3, 3.2
  source: "adets-2005, ch. 3, 3.2"
  title: {fr: Charge de service en accord avec la charge ultime, en: A service load that agrees with the ultimate one}
  subject: loads
  for: raft
  applies: situation == "fundamental"
  scope: Nser <= P_max and 1.5 * Nser >= P_max
  otherwise: {fr: Corriger Nu ou Nser., en: Correct Nu or Nser.}
  examples:
    - {given: {Nu: 15000 kN, Nser: 10000 kN}, expect: pass}
    - {given: {Nu: 15000 kN, Nser: 9900 kN}, expect: out_of_scope}
    - {given: {Nu: 15000 kN, Nser: 15100 kN}, expect: out_of_scope}

- id: footings.raft.plane_pressure.self_weight
  document: ADETS 2005
  clause: ch. 3, 3.4
  source: "adets-2005, ch. 3, 3.4"
  title: {fr: Poids propre de la dalle du radier, en: Self-weight of the raft's slab}
  for: raft
  defines: {name: self_weight, unit: kN/m2}
  value: unit_weights("reinforced_concrete").high * h
  examples:
    - {given: {h: 40 cm}, expect: 10.0 kN/m2}

- id: footings.raft.plane_pressure.tilt
  document: ADETS 2005
  clause: ch. 3, 6.2,1 b
  source: "adets-2005, ch. 3, 6.2,1 b"
  basis: reconstructed
  title: {fr: Écart de la réaction entre le centre et un angle, en: Change in the reaction from the centre to a corner}
  for: raft_case
  defines: {name: sigma_M, unit: kN/m2}
  value: 6 * (abs(M_L) / length + abs(M_B) / width) / S
  examples:
    - {given: {length: 20 m, width: 10 m, Nu: 9000 kN, Mu_length: -4000 kN.m, Mu_width: 1000 kN.m}, expect: 9.00 kN/m2}
    - given: {length: 20 m, width: 10 m, loads: [{Nu: 600 kN, x: 5 m, y: 1 m}, {Nu: 400 kN, x: -5 m, y: 1 m}]}
      expect: 4.50 kN/m2

# The weight of the slab helps here, so it is not factored.
- id: footings.raft.plane_pressure.full_contact
  document: ADETS 2005
  clause: ch. 3, 6.2,1 b
  source: "adets-2005, ch. 3, 6.2,1 b"
  basis: reconstructed
  title: {fr: Sol comprimé sous tout le radier, en: Soil in compression under the whole raft}
  subject: analysis
  for: raft_case
  let:
    u: {value: "10[kN/m3] * max(water_height, 0) if is_submerged and sigma_M > 0 else 0", unit: kN/m2}
  scope: P > 0 and sigma_M <= P / S + self_weight - u
  otherwise:
    fr: Recentrer la résultante, ou justifier à part un radier en partie soulevé.
    en: Bring the resultant nearer the centre, or check a partly lifted raft separately.
  examples:
    - {given: {Nu: 8000 kN, S: 200 m2, h: 40 cm, sigma_M: 50 kN/m2, groundwater: false}, expect: pass}
    - {given: {Nu: 8000 kN, S: 200 m2, h: 40 cm, sigma_M: 51 kN/m2, groundwater: false}, expect: out_of_scope}
    - {given: {Nu: 8000 kN, S: 200 m2, h: 40 cm, sigma_M: 30 kN/m2, water_height: 2 m}, expect: pass}
    - {given: {Nu: 8000 kN, S: 200 m2, h: 40 cm, sigma_M: 31 kN/m2, water_height: 2 m}, expect: out_of_scope}

- id: footings.raft.plane_pressure
  document: ADETS 2005
  clause: ch. 3, 6.2,1 b
  source: "adets-2005, ch. 3, 6.2,1 b"
  basis: reconstructed
  title:
    fr: "Plus grande réaction du sol, hors poids de la dalle"
    en: "Greatest soil reaction, without the weight of the slab"
  for: raft_case
  within: [footings.raft.plane_pressure.full_contact]
  defines: {name: sigma_max, unit: kN/m2}
  value: P / S + sigma_M
  examples:
    - given: {length: 20 m, width: 10 m, h: 40 cm, Nu: 9000 kN, Mu_length: 4000 kN.m, groundwater: false}
      expect: 51.0 kN/m2

- id: footings.raft.plane_pressure.soil_stress
  document: ADETS 2005
  clause: ch. 3, 3.3,1 b
  source: "adets-2005, ch. 3, 3.3,1 b"
  basis: reconstructed
  title: {fr: Contrainte de calcul du sol, en: Design stress of the soil}
  for: raft
  defines: {name: sigma_q, unit: MPa}
  value: qu / 2 if given(qu) else soil_stress
  examples:
    - {given: {qu: 0.3 MPa}, expect: 0.150 MPa}
    - {given: {soil_stress: 0.3 MPa}, expect: 0.300 MPa}

# The linear diagram is read a quarter of the way down from its peak, as under a footing.
- id: footings.raft.plane_pressure.bearing
  document: ADETS 2005
  clause: ch. 3, 3.3,1 b
  source: "adets-2005, ch. 3, 3.3,1 b et 6.2,1 b"
  basis: reconstructed
  title: {fr: Portance du sol, en: Bearing capacity of the soil}
  subject: soil_bearing
  for: raft_case
  check: sigma_max - sigma_M / 2 + 1.35 * self_weight <= sigma_q
  unit: MPa
  otherwise: &enlarge
    fr: Agrandir le radier ou changer de mode de fondation.
    en: Enlarge the raft or use another foundation.
  examples:
    - given: {sigma_max: 90 kN/m2, sigma_M: 8 kN/m2, h: 40 cm, sigma_q: 0.1 MPa}
      expect: {status: pass, value: 0.0995 MPa}
    - {given: {sigma_max: 91 kN/m2, sigma_M: 8 kN/m2, h: 40 cm, sigma_q: 0.1 MPa}, expect: fail}

- id: footings.raft.flexible_blocks.second
  document: ADETS 2005
  clause: ch. 3, 6.2,2
  source: "adets-2005, ch. 3, 6.2,2"
  basis: reconstructed
  title: {fr: Réaction sous le bloc associé, en: Reaction under the paired block}
  for: raft_block
  defines: {name: sigma_2, unit: kN/m2}
  let:
    m: {value: (l1 + l2) / 2, unit: m}
  value: (P2 * (m + e2) - P1 * e1) / (l2 * m) if is_pair else 0
  examples:
    - {given: {P1: 200 kN/m, l1: 2 m, e1: 0.5 m, P2: 400 kN/m, l2: 4 m, e2: 0.1 m}, expect: 95.0 kN/m2}

- id: footings.raft.flexible_blocks
  document: ADETS 2005
  clause: ch. 3, 6.2,2
  source: "adets-2005, ch. 3, 6.2,2"
  basis: reconstructed
  title: {fr: Réaction sous le premier bloc, en: Reaction under the first block}
  for: raft_block
  defines: {name: sigma_1, unit: kN/m2}
  value: (P1 + P2 - sigma_2 * l2) / l1 if is_pair else P1 / l1
  examples:
    - {given: {P1: 200 kN/m, l1: 2 m, e1: 0.5 m, P2: 400 kN/m, l2: 4 m, e2: 0.1 m}, expect: 110.0 kN/m2}
    - {given: {P1: 300 kN/m, l1: 4 m}, expect: 75.0 kN/m2}

- id: footings.raft.flexible_blocks.in_contact
  document: ADETS 2005
  clause: ch. 3, 6.2,2
  source: "adets-2005, ch. 3, 6.2,2"
  title: {fr: Sol comprimé sous chaque bloc, en: Soil in compression under each block}
  subject: analysis
  for: raft
  applies: stiffness == "flexible" or given(blocks)
  scope: all(block.sigma_1 >= 0 and block.sigma_2 >= 0 for block in blocks)
  otherwise: {fr: Choisir d'autres blocs., en: Choose other blocks.}
  examples:
    - given: {stiffness: flexible, blocks: [{P1: 200 kN/m, l1: 2 m, e1: 0.5 m, P2: 50 kN/m, l2: 2 m, e2: 0 m}]}
      expect: pass
    - given: {stiffness: flexible, blocks: [{P1: 200 kN/m, l1: 2 m, e1: 0.5 m, P2: 49 kN/m, l2: 2 m, e2: 0 m}]}
      expect: out_of_scope
    - {given: {stiffness: rigid}, expect: not_applicable}

- id: footings.raft.flexible_blocks.whole_load
  document: ADETS 2005
  clause: ch. 3, 6.2,2
  source: "adets-2005, ch. 3, 6.2,2"
  title: {fr: Un bloc au moins atteint la réaction moyenne, en: One block at least reaches the mean reaction}
  subject: analysis
  for: raft
  applies: stiffness == "flexible"
  scope: max(max(block.sigma_1, block.sigma_2) for block in blocks) >= P_max / S
  unit: kN/m2
  otherwise: {fr: Donner les blocs les plus chargés., en: Give the most loaded blocks.}
  examples:
    - given: &blocks
        {stiffness: flexible, Nu: 15000 kN, S: 200 m2, blocks: [{P1: 100 kN/m, l1: 4 m}, {P1: 300 kN/m, l1: 4 m}]}
      expect: {status: pass, limit: 75.0 kN/m2}
    - {given: {<<: *blocks, Nu: 15100 kN}, expect: out_of_scope}

- id: footings.raft.flexible_blocks.bearing
  document: ADETS 2005
  clause: ch. 3, 6.2,2
  source: "adets-2005, ch. 3, 6.2,2"
  basis: reconstructed
  title: {fr: Portance du sol sous les blocs, en: Bearing capacity under the blocks}
  subject: soil_bearing
  for: raft
  applies: stiffness == "flexible" or given(blocks)
  within: [footings.raft.flexible_blocks.in_contact]
  check: worst(max(block.sigma_1, block.sigma_2) for block in blocks) + 1.35 * self_weight <= sigma_q
  unit: MPa
  otherwise: *enlarge
  examples:
    - given: {stiffness: flexible, blocks: [{P1: 344 kN/m, l1: 4 m}], h: 40 cm, sigma_q: 0.1 MPa}
      expect: {status: pass, value: 0.0995 MPa}
    - {given: {stiffness: flexible, blocks: [{P1: 348 kN/m, l1: 4 m}], h: 40 cm, sigma_q: 0.1 MPa}, expect: fail}
    - {given: {stiffness: rigid}, expect: not_applicable}
