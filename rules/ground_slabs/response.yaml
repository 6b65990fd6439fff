# How the jointless slab and its support answer a concentrated load.

- id: ground_slabs.settlement.equivalent_diameter.concrete_modulus
  document: BAEL 91
  clause: A.2.1,21 et A.2.1,22
  source: "adets-2005, ch. 1, 2.1,3"
  title: {fr: Module de déformation du béton, en: Modulus of the concrete}
  for: ground_response
  defines: {name: Eb, unit: MPa}
  value: (3700[MPa] if lasting else 11000[MPa]) * (fc28 / 1[MPa]) ** (1/3)
  misprint:
    fr: >-
      L'exemple du sol multicouche (ch. 6, 3.2,3) écrit Eb = fc28^(1/3) = 33 000 MPa. Son résultat suppose le facteur 11
      000, que la règle rétablit.
    en: >-
      The example on layered soil (ch. 6, 3.2,3) writes Eb = fc28^(1/3) = 33000 MPa. Its result needs the factor 11000,
      which the rule restores.
  examples:
    - {at: short_term, given: {fc28: 27 MPa}, expect: 33000 MPa}
    - {at: long_term, given: {fc28: 27 MPa}, expect: 11100 MPa}

- id: ground_slabs.analysis.elastic_length
  clause: via C 2 315, 4.7.3
  source: "perchat, 4.7.3"
  basis: reconstructed
  title: {fr: Longueur élastique, en: Elastic length}
  for: ground_response
  defines: {name: le, unit: m}
  value: (Eb * h**3 / (3 * K)) ** (1/4)
  editions: {"2005": {removed: true}}
  misprint:
    fr: >-
      L'exemplaire consulté porte quatre fois une racine carrée. La règle prend une racine quatrième, qui seule donne
      une longueur.
    en: The copy consulted shows four times a square root. The rule takes a fourth root, as only that gives a length.
  examples:
    - {given: {Eb: 30000 MPa, h: 20 cm, Kw: 80 MPa/m}, expect: 1.000 m}
    - {given: {Eb: 30000 MPa, h: 20 cm, Kw: 50 MPa/m}, expect: 1.125 m}

- id: ground_slabs.settlement.influence_table
  since: "2005"
  clause: via ADETS ch. 6, 3.2,3 et annexe, tableau A.4
  source: "adets-2005, ch. 6, 3.2,3 et annexe, tableau A.4"
  title: {fr: Coefficients d'influence de Boussinesq, en: Boussinesq influence factors}
  table: {name: ground_influence, file: influence.csv, axes: {xi: linear, zeta: linear}}
  misprint:
    fr: >-
      Le tableau A.4 imprime .552 pour ξ = 0,2 et ζ = 8. La règle prend 0,0552, que donne une intégration numérique ;
      les 728 autres cases concordent à 0,0001 près.
    en: >-
      Table A.4 prints .552 at ξ = 0.2, ζ = 8. The rule takes 0.0552, which numerical integration gives; the 728 other
      cells agree within 0.0001.
  examples:
    - {given: {xi: 0.144, zeta: 0}, expect: 0.9762}
    - {given: {xi: 0, zeta: 0.5}, expect: 0.6395}
    - {given: {xi: 0.2, zeta: 8}, expect: 0.0552}

- id: ground_slabs.settlement.equivalent_diameter
  since: "2005"
  clause: via ADETS ch. 6, 3.2,3, formule 6.2
  source: "adets-2005, ch. 6, 3.2,3, formule 6.2"
  title: {fr: Diamètre d'impact équivalent, en: Equivalent diameter of impact}
  for: ground_response
  within: [ground_slabs.analysis.method.soil, ground_slabs.cold_room.insulation_modulus.counted]
  defines: {name: Deq, unit: m}
  value: Deq_layers if layered else 1.97 * h * (Eb / Es) ** (1/3)
  examples:
    - {given: {h: 18 cm, Eb: 32200 MPa, Es: 20 MPa}, expect: 4.16 m}

# The table ends at 1600, where its factors are as good as nil.
- id: ground_slabs.settlement.equivalent_diameter.layers
  since: "2005"
  clause: via ADETS ch. 6, 3.2,3, formule 6.5
  source: "adets-2005, ch. 6, 3.2,3, formule 6.5"
  title: {fr: Diamètre d'impact équivalent sur un support multicouche, en: Equivalent diameter on a layered support}
  for: ground_response
  defines: {name: Deq_layers, unit: m}
  assumes:
    fr: Le terrain est indéformable sous la dernière couche décrite.
    en: The ground below the last layer described is rigid.
  value: >-
    root(lambda D: (D / h) ** 3 - 7.68 * Eb * sum(
    (ground_influence(0, min(layer.z_top / D, 1600)).I - ground_influence(0, min(layer.z_base / D, 1600)).I) / layer.Es
    for layer in soil_layers), h, 200 * h)
  examples:
    - given: {h: 20 cm, fc28: 27 MPa, soil_layers: &layers [{thickness: 1.5 m, Es: 28 MPa}, {thickness: 2 m, Es: 24 MPa}]}
      expect: 3.594 m
    # A layer that runs past the table stands for uniform soil, where formula 6.2 gives 4.66 m.
    - {given: {h: 20 cm, fc28: 27 MPa, soil_layers: &bottomless [{thickness: 10000 m, Es: 20 MPa}]}, expect: 4.66 m}

- id: ground_slabs.settlement.reaction_modulus
  since: "2005"
  clause: via ADETS ch. 6, 3.2,3, formules 6.3 bis et 6.6
  source: "adets-2005, ch. 6, 3.2,3, formules 6.3 bis et 6.6"
  title: {fr: Module de réaction conventionnel, en: Conventional modulus of reaction}
  for: ground_response
  defines: {name: KDeq, unit: MPa/m}
  value: 8.75 * Eb / (Deq * (Deq / h) ** 3) if layered else 1.14 * Es / Deq
  misprint:
    fr: >-
      L'exemple du sol multicouche omet le facteur 8,75. La règle le garde : son résultat, 13,8 MPa/m, le contient.
    en: >-
      The example on layered soil leaves out the factor 8.75. The rule keeps it: the example's result, 13.8 MPa/m,
      includes it.
  examples:
    - {given: {Deq: 4.16 m, Es: 20 MPa}, expect: 5.48 MPa/m}
    - {given: {h: 20 cm, fc28: 27 MPa, soil_layers: *layers}, expect: 13.85 MPa/m}

- id: ground_slabs.settlement.concentrated_load_scope
  since: "2005"
  clause: via ADETS ch. 6, 3.2,3 et 3.2,5
  source: "adets-2005, ch. 6, 3.2,3 et 3.2,5"
  subject: loads
  title: {fr: Impact assez petit pour une charge concentrée, en: Contact area small enough for a concentrated load}
  for: ground_load
  applies: present
  scope: max(a, b) <= response.Deq / 8
  unit: cm
  otherwise: {fr: Décomposer la charge en charges espacées de Deq/8 au plus., en: Split the load into loads at most Deq/8 apart.}
  examples:
    - {given: {point_load: 40 kN, point_size_x: 30 cm, point_size_y: 20 cm, long_term.Deq: 2.4 m}, expect: pass}
    - {given: {point_load: 40 kN, point_size_x: 20 cm, point_size_y: 31 cm, long_term.Deq: 2.4 m}, expect: out_of_scope}

- id: ground_slabs.settlement.point_load.per_unit
  since: "2005"
  clause: via ADETS ch. 6, 3.2,3, formules 6.4 et 6.7
  source: "adets-2005, ch. 6, 3.2,3, formules 6.4 et 6.7"
  title: {fr: Tassement par unité de charge concentrée, en: Settlement per unit of concentrated load}
  for: ground_response
  defines: {name: compliance, unit: mm/MN}
  within: [ground_slabs.analysis.method.soil, ground_slabs.cold_room.insulation_modulus.counted]
  value: 1.273 / (Deq**2 * KDeq) if layered else 0.57 / (h * (Eb * Es**2) ** (1/3))
  misprint:
    fr: >-
      La formule 6.7 est imprimée sans parenthèses. La règle divise par KDeq : sur sol homogène, elle retrouve alors
      0,567 pour le coefficient 0,57 du guide.
    en: >-
      Formula 6.7 is printed without its brackets. The rule divides by KDeq: on uniform soil it then gives 0.567 for the
      handbook's factor of 0.57.
  examples:
    - {given: {h: 18 cm, Eb: 32200 MPa, Es: 20 MPa}, expect: 13.51 mm/MN}
    - {given: {Deq: 3.6 m, KDeq: 13.8 MPa/m, soil_layers: *layers}, expect: 7.118 mm/MN}

- id: ground_slabs.settlement.point_load
  since: "2005"
  clause: via ADETS ch. 6, 3.2,3, formules 6.4 et 6.7
  source: "adets-2005, ch. 6, 3.2,3, formules 6.4 et 6.7"
  title: {fr: Tassement sous une charge en partie courante, en: Settlement under one load in the interior}
  for: ground_load
  defines: {name: w_one, unit: mm}
  let:
    edge_bound: {value: 3.5 * Qc * response.compliance, unit: mm}
    corner_bound: {value: 7 * Qc * response.compliance, unit: mm}
  value: Qc * response.compliance
  examples:
    - at: wheel
      given: {Qc: 48.3 kN, h: 18 cm, short_term.Eb: 32200 MPa, Es: 20 MPa}
      expect: {value: 0.652 mm, edge_bound: 2.28 mm, corner_bound: 4.57 mm}

- id: ground_slabs.settlement.propagation.factor
  since: "2005"
  clause: via ADETS ch. 6, 3.2,4, formule 6.8
  source: "adets-2005, ch. 6, 3.2,4, formule 6.8"
  basis: reconstructed
  title: {fr: Coefficient de propagation, en: Propagation factor}
  for: ground_offset
  defines: {name: C, unit: "-"}
  let:
    D: {value: response.Deq, unit: m}
    xi: min(x / D, 1600)
    aside: >-
      sum((ground_influence(xi, min(layer.z_top / D, 1600)).I - ground_influence(xi, min(layer.z_base / D, 1600)).I) / layer.Es
      for layer in soil_layers)
    below: >-
      sum((ground_influence(0, min(layer.z_top / D, 1600)).I - ground_influence(0, min(layer.z_base / D, 1600)).I) / layer.Es
      for layer in soil_layers)
  value: aside / below if layered else ground_influence(xi, 0).I
  misprint:
    fr: >-
      Dans l'exemplaire consulté, la formule 6.8 n'a plus qu'un signe somme. La règle prend le rapport de deux sommes,
      qui donne 1 sous la charge.
    en: >-
      In the copy consulted, formula 6.8 keeps only one of its sums. The rule takes a ratio of two sums, which gives 1
      under the load.
  examples:
    - {at: wheel_spacing.half_way, given: {wheel_spacing: 1.2 m, D: 4.16 m, Es: 20 MPa}, expect: 0.976}
    - at: wheel_spacing.whole_way
      given: {wheel_spacing: 1.2 m, D: 3 m, soil_layers: *layers}
      expect: 0.7495
    - {at: wheel_spacing.whole_way, given: {wheel_spacing: 1.2 m, D: 3 m, soil_layers: *bottomless}, expect: 0.812}

# The worst point is under a load or half-way to its neighbours.
- id: ground_slabs.settlement.propagation
  since: "2005"
  clause: via ADETS ch. 6, 3.2,4 et 3.2,5
  source: "adets-2005, ch. 6, 3.2,4 et 3.2,5"
  basis: reconstructed
  title: {fr: Tassement sous un groupe de charges, en: Settlement under a group of loads}
  for: ground_load
  defines: {name: w_group, unit: mm}
  let:
    under_one: 1 + sum(max(0, n.whole_way.C) for n in neighbours)
    between: max(n.half_way.C for n in neighbours) + sum(max(0, n.half_way.C) for n in neighbours)
  value: 0 if not present else w_one * max(under_one, between) if grouped else w_one
  examples:
    - {at: wheel, given: {wheel_load: 30 kN, wheel_spacing: 1.2 m, w_one: 0.65 mm, short_term.Deq: 4.16 m, Es: 20 MPa}, expect: 1.27 mm}
    - at: wheel
      given: {wheel_load: 30 kN, wheel_spacing: [0.4 m, 1.6 m], w_one: 0.65 mm, short_term.Deq: 4 m, Es: 20 MPa}
      expect: {value: 1.917 mm, under_one: 2.802}
