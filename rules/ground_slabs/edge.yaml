# Concentrated loads at the edge of a panel.

# The group lies along the joint, where each run of loads is tried, or across it. Across a joint that transfers load,
# the neighbours stand on the next panel, which brings them nearer and passes on half of their load.
- id: ground_slabs.edge.equivalent_load.group
  since: "2005"
  clause: via ADETS ch. 6, 3.6,1-2, formules 6.30 et 6.31
  source: "adets-2005, ch. 6, 3.6,1-2, formules 6.30 et 6.31"
  basis: reconstructed
  title: {fr: "Charge équivalente en bordure, du groupe seul", en: "Equivalent load at an edge, from the group alone"}
  for: ground_load_state
  within: [ground_slabs.settlement.concentrated_load_scope]
  defines: {name: Qe_group, unit: kN}
  let:
    omega: 0.5 if edges_transfer else 0
    alone: {value: "(1 - omega) * Qd * max(0, 1 - setback / Ls)", unit: kN}
    along:
      value: alone * max(6 * h / (n.s + 6 * h) * (1 + count(m for m in neighbours if m.s <= n.s)) for n in neighbours)
      unit: kN
    across:
      value: >-
        alone + (1 - omega) * Qd
        * sum(max(0, 1 - (abs(n.s - setback) if edges_transfer else n.s + setback) / Ls) for n in neighbours)
      unit: kN
  value: max(along, across) if grouped else alone
  examples:
    - at: wheel.uls
      given:
        {wheel_load: 30 kN, wheel_pressure: 6 MPa, wheel_spacing: 1.2 m, traffic: heavy, h: 18 cm, Ls: 1.08 m, helping_corners: 3,
         short_term.Deq: 4.16 m}
      expect: {value: 35.04 kN, along: 33.2 kN}
    - at: fixed.sls
      given:
        {point_load: 40 kN, point_size_x: 10 cm, point_size_y: 10 cm, point_spacing: [0.3 m, 3 m], h: 20 cm, Ls: 1 m,
         long_term.Deq: 3 m}
      expect: {value: 64.0 kN, along: 60.8 kN}
    - at: fixed.sls
      given:
        {point_load: 40 kN, point_size_x: 10 cm, point_size_y: 20 cm, point_spacing: none, Ls: 1 m, long_term.Deq: 3 m}
      expect: 38.0 kN

# The other group adds its own equivalent load, less what the clearance takes off along or across the joint.
- id: ground_slabs.edge.equivalent_load
  since: "2005"
  clause: via ADETS ch. 6, 3.1,1 et 3.6,1-2
  source: "adets-2005, ch. 6, 3.1,1 et 3.6,1-2"
  basis: reconstructed
  title: {fr: Charge équivalente en bordure, en: Equivalent load at an edge}
  for: ground_load_state
  defines: {name: Qe_edge, unit: kN}
  let:
    nearness: max(6 * h / (load_clearance + 6 * h), 1 - load_clearance / Ls)
  value: Qe_group + nearness * of_other.Qe_group if other.present else Qe_group
  examples:
    - {at: wheel.sls, given: {Qe_group: 35 kN, point_load: 0 kN}, expect: 35 kN}
    - at: wheel.sls
      given: {Qe_group: 35 kN, point_load: 20 kN, fixed.sls.Qe_group: 10 kN, load_clearance: 0.3 m, h: 20 cm, Ls: 1 m}
      expect: 43.0 kN
    - at: wheel.sls
      given:
        {Qe_group: 35 kN, point_load: 20 kN, fixed.sls.Qe_group: 10 kN, load_clearance: 0.1 m, h: 15 cm, Ls: 1.25 m}
      expect: 44.2 kN

- id: ground_slabs.edge.stress
  since: "2005"
  clause: via ADETS ch. 6, 3.6,2, formules 6.35 à 6.37
  source: "adets-2005, ch. 6, 3.6,2, formules 6.35 à 6.37"
  title: {fr: Traction en face supérieure d'un bord chargé, en: Tension on top of a loaded edge}
  for: ground_load_state
  defines: {name: sigma_edge_top, unit: MPa}
  let:
    M: {value: "min(Qe_edge, Qs_edge) / 2 * Ls / (3 * h + Ls) + 0.20 * max(0, Qe_edge - Qs_edge)", unit: kN.m/m}
  value: 6 * M / h**2 if present else 0
  examples:
    - {given: {point_load: 50 kN, Qe_edge: 35.1 kN, Qs_edge: 75.7 kN, Ls: 1.07 m, h: 18 cm}, expect: {M: 11.66 kN.m/m}}
    - {given: {point_load: 50 kN, Qe_edge: 100 kN, Qs_edge: 80 kN, Ls: 1 m, h: 20 cm}, expect: {value: 4.35 MPa, M: 29.0 kN.m/m}}

- id: ground_slabs.edge.stress.bottom
  since: "2005"
  clause: via ADETS ch. 6, 3.6,2
  source: "adets-2005, ch. 6, 3.6,2"
  title: {fr: Traction en face inférieure d'un bord chargé, en: Tension under a loaded edge}
  for: ground_load_state
  defines: {name: sigma_edge_bottom, unit: MPa}
  let:
    M: {value: 0.32 * Qe_edge, unit: kN.m/m}
  value: 6 * M / h**2 if present else 0
  examples:
    - {given: {point_load: 50 kN, Qe_edge: 35 kN, h: 20 cm}, expect: {value: 1.68 MPa, M: 11.2 kN.m/m}}

- id: ground_slabs.edge.deformation
  since: "2005"
  clause: via ADETS ch. 6, 3.6,1-4
  source: "adets-2005, ch. 6, 3.6,1-4"
  title: {fr: "Déformation complémentaire d'un bord chargé, vers le bas", en: "Further movement of a loaded edge, downwards"}
  for: ground_load
  defines: {name: w_edge, unit: mm}
  let:
    Qe: {value: sls.Qe_edge, unit: kN}
  value: -wsb * (1 - Qe / Qs_edge) ** 2 if Qe <= Qs_edge else 2.5 * (Qe - Qs_edge) * softness
  examples:
    - {given: {Qe: 40 kN, Qs_edge: 80 kN, wsb: 2 mm}, expect: -0.50 mm}
    - {given: {Qe: 100 kN, Qs_edge: 80 kN, softness: 15 mm/MN}, expect: 0.75 mm}

- id: ground_slabs.edge.deformation.without_curling
  since: "2005"
  clause: via ADETS ch. 6, 3.6,1-4
  source: "adets-2005, ch. 6, 3.6,1-4"
  title:
    fr: Tassement complémentaire d'un bord, le tuilage ayant disparu
    en: Further settlement of an edge once curling has faded
  for: ground_load
  defines: {name: w_edge_flat, unit: mm}
  value: 2.5 * sls.Qe_edge * softness
  examples:
    - {given: {sls.Qe_edge: 40 kN, softness: 15 mm/MN}, expect: 1.50 mm}
