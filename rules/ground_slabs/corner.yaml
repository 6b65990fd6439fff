# Concentrated loads at a corner. One load touches both joints, and its neighbours line up along one of them.

- id: ground_slabs.corner.equivalent_load.transfer
  since: "2005"
  clause: via ADETS ch. 6, 3.5,1-2, fig. 6.17
  source: "adets-2005, ch. 6, 3.5,1-2, fig. 6.17"
  title: {fr: Part de la charge transmise aux angles voisins, en: Share of the load passed to the next corners}
  table: {name: ground_corner_transfer, file: corner_transfer.csv, axes: {corners: key}}
  examples:
    - {given: {corners: 2}, expect: 0.30}
    - {given: {corners: 4}, expect: out_of_scope}

# When the other kind of load holds the corner, this group comes as near as the clearance lets it.
- id: ground_slabs.corner.equivalent_load.beside
  since: "2005"
  clause: via ADETS ch. 6, 3.1,1 et 3.5,1-2
  source: "adets-2005, ch. 6, 3.1,1 et 3.5,1-2"
  title: {fr: Apport du groupe à un angle occupé par l'autre charge, en: What the group adds at a corner held by the other load}
  for: ground_load
  defines: {name: Q_beside, unit: kN}
  let:
    others: sum(max(0, 1 - max(load_clearance, n.s - load_clearance) / Ls) for n in neighbours) if grouped else 0
  value: Qc * (max(0, 1 - load_clearance / Ls) + others) if present else 0
  examples:
    - {at: wheel, given: {wheel_load: 30 kN, Qc: 40 kN, wheel_spacing: 1.2 m, load_clearance: 0.4 m, Ls: 1 m}, expect: 32.0 kN}

# The handbook's example multiplies by omega, which is right only because it is 0.5.
- id: ground_slabs.corner.equivalent_load
  since: "2005"
  clause: via ADETS ch. 6, 3.5,1-2, formule 6.23
  source: "adets-2005, ch. 6, 3.5,1-2, formule 6.23"
  title: {fr: Charge équivalente au sommet de l'angle, en: Equivalent load at the tip of the corner}
  for: ground_load_state
  within: [ground_slabs.settlement.concentrated_load_scope]
  defines: {name: Qe_corner, unit: kN}
  let:
    omega: ground_corner_transfer(helping_corners).omega
    d1: {value: sqrt(a**2 + b**2) / 2, unit: cm}
    others: sum(max(0, 1 - sqrt((setback + n.s) ** 2 + setback**2) / Ls) for n in neighbours) if grouped else 0
  value: (1 - omega) * (Qd * (max(0, 1 - d1 / Ls) + others) + gamma_Q * other.Q_beside)
  misprint:
    fr: >-
      L'exemple du guide (3.7) multiplie Qe par ω, ce qui ne vaut que pour ω = 0,5. La règle prend 1 − ω, comme la
      formule 6.23.
    en: >-
      The handbook's example (3.7) multiplies Qe by ω, which holds only for ω = 0.5. The rule takes 1 − ω, as formula
      6.23 does.
  examples:
    - at: wheel.sls
      given:
        {wheel_load: 30 kN, wheel_pressure: 6 MPa, wheel_spacing: 1.2 m, traffic: heavy, point_load: 0 kN, Ls: 1.10 m,
         helping_corners: 3, short_term.Deq: 4.16 m}
      expect: {value: 23.05 kN, d1: 5.00 cm}
    - at: fixed.uls
      given:
        {point_load: 40 kN, point_size_x: 10 cm, point_size_y: 10 cm, point_spacing: 0.3 m, wheel.Q_beside: 10 kN, Ls: 1 m,
         long_term.Deq: 3 m}
      expect: 109.5 kN

- id: ground_slabs.corner.stress.after_contact
  since: "2005"
  clause: via ADETS ch. 6, 3.5,2-1, formules 6.25 et 6.26
  source: "adets-2005, ch. 6, 3.5,2-1, formules 6.25 et 6.26"
  unconfirmed: true
  title: {fr: Moment complémentaire d'un angle revenu au contact, en: Further moment of a corner back on its support}
  for: ground_load_state
  defines: {name: Mc, unit: kN.m/m}
  let:
    D: {value: response.Deq, unit: m}
    first: max(0, 1 - 1.64 * sqrt(sqrt(a**2 + b**2) / 2 / D))
    others: >-
      sum(max(0, 1 - 1.64 * sqrt(sqrt((setback + n.s) ** 2 + setback**2) / D))
      for n in neighbours if sqrt((setback + n.s) ** 2 + setback**2) < Ls) if grouped else 0
    beside: {value: of_other.Qd * other.delta_beside if other.present else 0, unit: kN}
  value: (1 - ground_corner_transfer(helping_corners).omega) * (1 - Qs_corner / Qe_corner) * (Qd * (first + others) + beside) / 2
  misprint:
    fr: >-
      Quand 1,64 √(d / Deq) dépasse 1, le guide (3.5,2) imprime δ = 1, ce qui donnerait son plein effet à une charge
      lointaine. La règle y lit un plafond de ce terme, d'où δ = 0. Aucun exemple chiffré ne le confirme.
    en: >-
      Where 1.64 √(d / Deq) exceeds 1, the handbook (3.5,2) prints δ = 1, which would give a remote load its full
      effect. The rule reads a cap on that term, so δ = 0. No printed number confirms it.
  examples:
    - at: fixed.sls
      given:
        {point_load: 80 kN, point_size_x: 10 cm, point_size_y: 10 cm, point_spacing: 0.3 m, wheel_load: 0 kN, Ls: 1 m, D: 3 m,
         Qs_corner: 50 kN, Qe_corner: 125 kN}
      expect: 28.45 kN.m/m
    # The neighbour stands 0.806 m from the corner, just past the lifted length.
    - at: fixed.sls
      given:
        {point_load: 80 kN, point_size_x: 20 cm, point_size_y: 20 cm, point_spacing: 0.7 m, wheel_load: 0 kN,
         Ls: 0.805 m, D: 3 m, Qs_corner: 50 kN, Qe_corner: 66 kN}
      expect: 6.244 kN.m/m

- id: ground_slabs.corner.stress.after_contact.beside
  since: "2005"
  clause: via ADETS ch. 6, 3.5,2-1, formule 6.26
  source: "adets-2005, ch. 6, 3.5,2-1, formule 6.26"
  unconfirmed: true
  title:
    fr: Somme des δ du groupe à un angle occupé par l'autre charge
    en: Sum of δ of the group at a corner held by the other load
  for: ground_load
  defines: {name: delta_beside, unit: "-"}
  let:
    others: >-
      sum(max(0, 1 - 1.64 * sqrt(max(load_clearance, n.s - load_clearance) / response.Deq))
      for n in neighbours if n.s - load_clearance < Ls) if grouped else 0
  value: max(0, 1 - 1.64 * sqrt(load_clearance / response.Deq)) + others if load_clearance < Ls else 0
  examples:
    - {at: wheel, given: {wheel_spacing: 2 m, load_clearance: 0.25 m, Ls: 1 m, short_term.Deq: 4 m}, expect: 0.590}
    - {at: wheel, given: {wheel_spacing: 1 m, load_clearance: 0.25 m, Ls: 1 m, short_term.Deq: 4 m}, expect: 0.880}

# The sketches of the 1990 table of alpha are lost, and 2/3 survives in one of its two columns: it is kept for a corner
# held on all sides.
- id: ground_slabs.corner.stress
  clause: via C 2 315, 4.4.2.1, formule 6 et tableau 6
  source: "perchat, 4.4.2.1, formule 6 et tableau 6"
  unconfirmed: true
  title: {fr: Traction en face supérieure d'un angle chargé, en: Tension on top of a loaded corner}
  for: ground_load_state
  within: [ground_slabs.corner.stress.contact_radius, ground_slabs.corner.stress.chart_reading]
  defines: {name: sigma_corner, unit: MPa}
  value: kc * (2/3 if edges_transfer else 1) * Qd / r**2 if present else 0
  editions:
    "2005":
      clause: via ADETS ch. 6, 3.5,2-1, formules 6.25 et 6.26
      source: "adets-2005, ch. 6, 3.5,2-1, formules 6.25 et 6.26"
      unconfirmed: false
      within: []
      let:
        M: {value: Qe_corner / 2 if Qe_corner <= Qs_corner else Qs_corner / 2 + Mc, unit: kN.m/m}
      value: 6 * M / h**2 if present else 0
  examples:
    - edition: "1990"
      at: fixed.sls
      given: {point_load: 30 kN, r: 5 cm, h: 20 cm, point_kc: 0.15, point_eta_c: 4}
      expect: 2.16 MPa
    - edition: "1990"
      at: fixed.uls
      given:
        {point_load: 30 kN, r: 5 cm, h: 20 cm, point_kc: 0.15, point_eta_c: 4, adjacent_corners: 3, has_joints: true,
         load_transfer: all}
      expect: 1.80 MPa
    - {edition: "2005", given: {point_load: 30 kN, Qe_corner: 23.05 kN, Qs_corner: 53.7 kN, h: 18 cm}, expect: 2.13 MPa}
    - {edition: "2005", given: {point_load: 80 kN, Qe_corner: 70 kN, Qs_corner: 50 kN, Mc: 5 kN.m/m, h: 20 cm}, expect: 4.50 MPa}

# A shortcut: the corner stress is checked by the method of part 1 in any case.
- id: ground_slabs.corner.min_thickness_part2
  since: "2005"
  clause: via ADETS ch. 6, 3.5,2-2, formule 6.27
  source: "adets-2005, ch. 6, 3.5,2-2, formule 6.27"
  basis: reconstructed
  force: should
  subject: thickness
  title: {fr: Épaisseur dispensant du calcul de l'angle, en: Thickness that waives the calculation of the corner}
  for: ground_slab
  applies: not reinforced and slab_class == "part_2"
  check: h >= sqrt(3 * max(fixed.Qc, wheel.Qc) / sigma_lim)
  otherwise:
    fr: L'angle est donc justifié par la méthode de la partie 1.
    en: The corner therefore rests on the method of part 1.
  examples:
    - {given: {slab_class: part_2, h: 13 cm, fc28: 25 MPa, point_load: 10 kN}, expect: {status: pass, limit: 12.93 cm}}
    - {given: {slab_class: part_2, h: 13 cm, fc28: 25 MPa, q: 5 kN/m2, wheel_load: 10 kN}, expect: fail}

- id: ground_slabs.corner.deformation
  since: "2005"
  clause: via ADETS ch. 6, 3.5,1-4
  source: "adets-2005, ch. 6, 3.5,1-4"
  title: {fr: "Déformation complémentaire d'un angle chargé, vers le bas", en: "Further movement of a loaded corner, downwards"}
  for: ground_load
  defines: {name: w_corner, unit: mm}
  let:
    Qe: {value: sls.Qe_corner, unit: kN}
  value: -wsa * (1 - Qe / Qs_corner) ** 2 if Qe <= Qs_corner else 6 * (Qe - Qs_corner) * softness
  examples:
    - {given: {Qe: 25 kN, Qs_corner: 50 kN, wsa: 4 mm}, expect: -1.00 mm}
    - {given: {Qe: 60 kN, Qs_corner: 50 kN, softness: 15 mm/MN}, expect: 0.90 mm}

# Once a fixed load shares the joint, the whole equivalent load is taken as lasting.
- id: ground_slabs.corner.deformation.compliance
  since: "2005"
  clause: via ADETS ch. 6, 3.5,1-4 et 3.6,1-4
  source: "adets-2005, ch. 6, 3.5,1-4 et 3.6,1-4"
  title: {fr: Tassement par unité de charge équivalente, en: Settlement per unit of equivalent load}
  for: ground_load
  defines: {name: softness, unit: mm/MN}
  value: long_term.compliance if fixed.present else short_term.compliance
  examples:
    - {at: wheel, given: {point_load: 0 kN, short_term.compliance: 13.5 mm/MN}, expect: 13.5 mm/MN}

- id: ground_slabs.corner.deformation.without_curling
  since: "2005"
  clause: via ADETS ch. 6, 3.5,1-4
  source: "adets-2005, ch. 6, 3.5,1-4"
  title:
    fr: Tassement complémentaire d'un angle, le tuilage ayant disparu
    en: Further settlement of a corner once curling has faded
  for: ground_load
  defines: {name: w_corner_flat, unit: mm}
  value: 6 * sls.Qe_corner * softness
  examples:
    - {given: {sls.Qe_corner: 25 kN, softness: 15 mm/MN}, expect: 2.25 mm}
