# How differential shrinkage and the thermal gradient lift the edges and corners of a panel.

# Heat from above relieves the curling only while it lasts.
- id: ground_slabs.shrinkage.curling_strain
  since: "2005"
  clause: via ADETS ch. 6, 3.3,2 et 3.3,4, formules 6.9 et 6.10
  source: "adets-2005, ch. 6, 3.3,2 et 3.3,4, formules 6.9 et 6.10"
  title: {fr: Retrait différentiel équivalent, en: Equivalent differential shrinkage}
  for: ground_slab
  defines: {name: eps2, unit: "-"}
  let:
    eps1: eps_r * (1 + screed / (screed + 0.15 * h))
    radius: {value: h / (0.9 * eps_r), unit: m}
    with_gradient: eps1 + (-1 if heat_above else 1) * 1.1e-5 * dt / 1[degC]
  value: max(eps1, with_gradient)
  examples:
    - {given: {h: 18 cm, dt: 0 degC}, expect: {value: 0.000400, radius: 500 m}}
    - {given: {h: 20 cm, screed: 3 cm, dt: 4 degC}, expect: 0.000644}
    - {given: {h: 20 cm, dt: 4 degC, heat_above: true}, expect: {value: 0.000400, with_gradient: 0.000356}}

- id: ground_slabs.curling.lifted_length
  since: "2005"
  clause: via ADETS ch. 6, 3.5,1, formule 6.22
  source: "adets-2005, ch. 6, 3.5,1, formule 6.22"
  title: {fr: Longueur soulevée, en: Lifted length}
  for: ground_slab
  defines: {name: Ls, unit: m}
  value: sqrt(0.0375 * eps2 * long_term.Eb * h / gamma)
  misprint:
    fr: L'exemple du guide (3.7) prend Ls = 1,07 m. La formule donne 1,08 m.
    en: The handbook's example (3.7) takes Ls = 1.07 m. The formula gives 1.08 m.
  examples:
    - {given: {eps2: 0.0004, long_term.Eb: 10800 MPa, h: 18 cm, reinforced: false}, expect: 1.102 m}

# The formula turns negative on very soft ground, where nothing lifts.
- id: ground_slabs.curling.free_uplift
  since: "2005"
  clause: via ADETS ch. 6, 3.6,1, formules 6.28 et 6.29
  source: "adets-2005, ch. 6, 3.6,1, formules 6.28 et 6.29"
  title: {fr: Soulèvement d'un bord non chargé, en: Uplift of an unloaded edge}
  for: ground_slab
  defines: {name: wsb, unit: mm}
  let:
    Esq: {value: 7.645 * long_term.Eb * (h / long_term.Deq) ** 3, unit: MPa}
    U: 2.26 * Ls / long_term.Deq
  value: max(0, 0.0675 * eps2**2 * long_term.Eb / gamma - 1.975 * gamma * h * Ls / Esq * (2 + 3 * U + 2 * U**2))
  examples:
    - given: {eps2: 0.0004, long_term.Eb: 10800 MPa, long_term.Deq: 2.89 m, h: 18 cm, reinforced: true}
      expect: 1.798 mm
    - {given: {eps2: 0.0004, long_term.Eb: 10800 MPa, long_term.Deq: 6 m, h: 18 cm, reinforced: true}, expect: 0 mm}

- id: ground_slabs.curling.free_uplift.corner
  since: "2005"
  clause: via ADETS ch. 6, 3.5,1
  source: "adets-2005, ch. 6, 3.5,1"
  title: {fr: Soulèvement d'un angle non chargé, en: Uplift of an unloaded corner}
  for: ground_slab
  defines: {name: wsa, unit: mm}
  value: 2 * wsb
  examples:
    - {given: {wsb: 1.8 mm}, expect: 3.6 mm}

# Curling is slow: it takes the long-term diameter even under a wheel.
- id: ground_slabs.curling.closing_line_load
  since: "2005"
  clause: via ADETS ch. 6, 3.6,1, formule 6.33 bis
  source: "adets-2005, ch. 6, 3.6,1, formule 6.33 bis"
  basis: reconstructed
  title: {fr: Charge linéaire annulant le soulèvement, en: Line load that closes the uplift}
  for: ground_slab
  defines: {name: Qsl, unit: kN/m}
  value: 0.13 * (long_term.Eb * eps2) ** 2 * (h / long_term.Deq) ** 3 / gamma
  examples:
    - {given: {eps2: 0.0004, long_term.Eb: 10800 MPa, long_term.Deq: 2.89 m, h: 18 cm, reinforced: false}, expect: 24.4 kN/m}

- id: ground_slabs.corner.closing_load
  since: "2005"
  clause: via ADETS ch. 6, 3.5,1-3, formule 6.24
  source: "adets-2005, ch. 6, 3.5,1-3, formule 6.24"
  title: {fr: Charge annulant le soulèvement d'un angle, en: Load that closes the uplift of a corner}
  for: ground_slab
  defines: {name: Qs_corner, unit: kN}
  value: 2 * Ls * Qsl
  examples:
    - {given: {Ls: 1.10 m, Qsl: 24.4 kN/m}, expect: 53.7 kN}

- id: ground_slabs.edge.closing_load
  since: "2005"
  clause: via ADETS ch. 6, 3.6,1-3, formule 6.32
  source: "adets-2005, ch. 6, 3.6,1-3, formule 6.32"
  basis: reconstructed
  title: {fr: Charge annulant le soulèvement d'un bord, en: Load that closes the uplift of an edge}
  for: ground_slab
  defines: {name: Qs_edge, unit: kN}
  value: Qsl * (2 * Ls + 6 * h)
  examples:
    - {given: {Ls: 1.07 m, Qsl: 23.5 kN/m, h: 18 cm}, expect: 75.7 kN}
